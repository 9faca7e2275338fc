//! BBlib's static methods, which are operators and statements rather than calls.

use super::Lifter;
use super::frame::Value;
use crate::{Action, Expr, Op, Sort};
use byteback_classfile::{GhostKind, MethodRef, Relation, SPEC, Type};
use byteback_hierarchy::{Obstacle, Result};

impl Lifter<'_> {
    /// Says whether the call was one of BBlib's.
    pub(super) fn bblib_call(&mut self, method: &MethodRef) -> Result<bool> {
        let Some(class @ ("Contract" | "Operator" | "Quantifier" | "Binding" | "Special" | "Spec")) =
            method.class.strip_prefix(if &*method.class == SPEC { "byteback/" } else { "byteback/annotations/" })
        else {
            return Ok(false);
        };
        if class == "Spec" && matches!(&*method.name, "elementsOf" | "contentsOf") {
            return self.span(method).map(|()| true);
        }
        let args = self.pop_arguments(&method.signature.parameters)?;
        if takes_lambda(method) {
            return Err(Obstacle::invalid(format!("`{}` is not given a lambda, or is not in a header", method.name))
                .help("write the lambda in place; `ensures` belongs at the start of a method's body"));
        }
        let unknown = || {
            Obstacle::unsupported(format!("`{class}.{}` is not in this version of BBlib", method.name))
                .help("use the same version of BBlib and of the verifier")
        };
        let Some(ty) = &method.signature.result else {
            let kind = match &*method.name {
                "assertion" => GhostKind::Assertion,
                "assumption" => GhostKind::Assumption,
                "invariant" => GhostKind::Invariant,
                "decreases" => GhostKind::Decreases,
                "lemma" => GhostKind::Lemma,
                "requires" | "raises" | "mayRaise" | "modifies" => {
                    return Err(Obstacle::invalid(format!("`{}` is not in the header of a method", method.name))
                        .help("move it to the start of a method's body"));
                }
                _ => return Err(unknown()),
            };
            let operand = match kind {
                GhostKind::Decreases => {
                    Some(Expr::new(Op::Measure, [vec![Expr::bool(true)], args].concat(), Sort::Long))
                }
                _ => args.into_iter().next(),
            };
            self.emit(Action::Ghost(kind, operand.filter(|_| self.in_ghost()).ok_or_else(unknown)?));
            return Ok(true);
        };
        if class == "Binding" {
            let mut binder = Value::of(Expr::leaf(Op::Binder(self.index, None), Sort::of(ty)));
            binder.known.binder = Some(binder.expr.clone());
            self.push(binder);
            return Ok(true);
        }
        let result = operator(&method.name, &args).filter(|result| result.sort == Sort::of(ty)).ok_or_else(unknown)?;
        if matches!(result.op, Op::Old | Op::IsFresh | Op::Quantifier { .. }) && !self.in_ghost() {
            self.body.logic_only = self.body.logic_only.or(Some(self.line()));
        }
        self.push(Value::typed(result, ty));
        Ok(true)
    }

    fn span(&mut self, method: &MethodRef) -> Result<()> {
        let holder = self.stack.iter().rev().nth(method.signature.parameters.len().saturating_sub(1));
        let element = holder.and_then(|holder| holder.known.element.as_deref().cloned());
        if element.is_some() != (&*method.name == "elementsOf") {
            return Err(Obstacle::invalid(format!("`{}` is given the wrong kind of object", method.name))
                .help("pass an array to `elementsOf`, and a collection to `contentsOf`"));
        }
        if !self.source.is_location {
            return Err(Obstacle::invalid(format!("`{}` has no value", method.name)).help("pass it to `modifies`"));
        }
        let args = self.pop_arguments(&method.signature.parameters)?;
        self.push(Value::of(Expr::new(Op::Span(element), args, Sort::Ref)));
        Ok(())
    }
}

/// Whether the call still takes a lambda, which is so only if none could be copied in.
fn takes_lambda(method: &MethodRef) -> bool {
    let is_function =
        |name: &str| ["java/util/function/", "java/lang/Runnable", SPEC].iter().any(|it| name.starts_with(it));
    matches!(method.signature.parameters.last(), Some(Type::Class(name)) if is_function(name))
}

fn operator(name: &str, args: &[Expr]) -> Option<Expr> {
    Some(match (name, args) {
        ("not", [a]) => a.not(),
        ("and", [a, b]) => a.and(b),
        ("or", [a, b]) => a.or(b),
        ("implies", [a, b]) => a.not().or(b),
        ("iff" | "identical", [a, b]) => a.same(b),
        ("eq", [a, b]) => a.compare(Relation::Equal, b),
        ("neq", [a, b]) => a.compare(Relation::NotEqual, b),
        ("lt", [a, b]) => a.less(b),
        ("lte", [a, b]) => a.at_most(b),
        ("gt", [a, b]) => b.less(a),
        ("gte", [a, b]) => b.at_most(a),
        ("isVoid", [exception]) => exception.is_null(),
        ("conditional", [condition, then, otherwise]) => condition.choose(then, otherwise),
        ("old", [value]) => Expr::new(Op::Old, args.to_vec(), value.sort),
        ("isFresh", [object]) => Expr::test(Op::IsFresh, &[object]),
        ("forall", [from, to, k, body]) => {
            operator(name, &[k.clone(), from.at_most(k).and(&k.less(to)).not().or(body)])?
        }
        ("exists", [from, to, k, body]) => operator(name, &[k.clone(), from.at_most(k).and(&k.less(to)).and(body)])?,
        ("forall" | "exists", [binder, body]) => {
            Expr::test(Op::Quantifier { universal: name == "forall" }, &[binder, body])
        }
        _ => return None,
    })
}

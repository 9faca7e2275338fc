//! BBlib's static methods, which are operators and statements rather than calls.

use super::Lifter;
use super::frame::Value;
use crate::{Action, Expr, Op, Sort};
use byteback_classfile::{GhostKind, MethodRef, Relation};
use byteback_hierarchy::{Obstacle, Result};

impl Lifter<'_> {
    /// Says whether the call was one of BBlib's.
    pub(super) fn bblib_call(&mut self, method: &MethodRef) -> Result<bool> {
        let Some(class @ ("Contract" | "Operator" | "Quantifier" | "Binding" | "Special")) =
            method.class.strip_prefix("byteback/annotations/")
        else {
            return Ok(false);
        };
        let args = self.pop_arguments(&method.signature.parameters)?;
        let unknown = || {
            Obstacle::unsupported(format!("`{class}.{}` is not in this version of BBlib", method.name))
                .help("use the same version of BBlib and of the verifier")
        };
        let Some(ty) = &method.signature.result else {
            let kind = match &*method.name {
                "assertion" => GhostKind::Assertion,
                "assumption" => GhostKind::Assumption,
                "invariant" => GhostKind::Invariant,
                _ => return Err(unknown()),
            };
            let condition = args.into_iter().next().filter(|_| self.in_ghost()).ok_or_else(unknown)?;
            self.emit(Action::Ghost(kind, condition));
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
        ("forall" | "exists", [binder, body]) => {
            Expr::test(Op::Quantifier { universal: name == "forall" }, &[binder, body])
        }
        _ => return None,
    })
}

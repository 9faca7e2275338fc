//! A specification as a Java expression. It needs nothing of BBlib, which erased classes come without.

mod earlier;
mod operations;

use crate::helpers::Helper;
use crate::literals::string;
use crate::members::Term;
use crate::statements::Java;
use byteback_classfile::{Class, Instruction, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, STRING};
use byteback_interpreter::Value;
use byteback_languages::instructions;
use byteback_vimp::{Callee, ELEMENTS, Expr, Fold, Op, Region, Sort};
use std::collections::BTreeSet;
use std::sync::Arc;

/// A larger one would not be read, and might not compile.
const MAX_SIZE: u32 = 2_000;

pub struct Conditions<'j, 'a> {
    java: &'j mut Java<'a>,
    /// What a quantifier without plain bounds goes through: the numbers up to this far from 0.
    reach: u64,
    /// The specifications that have become methods of the test, each with its name.
    functions: Vec<(MethodId, String)>,
    /// What variables hold of the earlier state.
    copies: Vec<(Expr, Term)>,
    pub methods: Vec<String>,
    /// Whether it looks at the earlier state in more than a variable, and these static fields then count.
    pub uses_snapshot: bool,
    pub statics: BTreeSet<FieldId>,
}

#[derive(Clone, Default)]
struct Scope {
    variables: Vec<Term>,
    /// The variables that are set, and not null, before the call.
    given: Vec<bool>,
    /// Each with the variable that stands for it, or for the element that it is the index of.
    bound: Vec<(Expr, Term)>,
    /// Under `old`, the arrays whose elements are read from copies.
    arrays: Vec<(Expr, Term)>,
}

impl<'j, 'a> Conditions<'j, 'a> {
    pub fn new(java: &'j mut Java<'a>, farthest_index: u64) -> Self {
        let (functions, copies, methods, statics) = Default::default();
        Conditions { java, reach: farthest_index + 16, functions, copies, methods, uses_snapshot: false, statics }
    }

    /// `None` if Java cannot say it. `operands` tell whether each is there before the call.
    pub fn write(&mut self, condition: &Expr, operands: Vec<(Term, bool)>) -> Option<String> {
        let (variables, given) = operands.into_iter().unzip();
        let outermost = match &condition.op {
            Op::Call(callee) if let Some(value) = self.definition(callee) => {
                value.replace(&mut |part| condition.args.get(part.as_var()?.0 as usize).cloned())
            }
            _ => condition.clone(),
        };
        self.only_demands_freshness(&outermost, Some(true), &mut Vec::new()).then_some(())?;
        Some(self.term(&outermost, &Scope { variables, given, ..Scope::default() })?.text)
    }

    /// A test takes for fresh what it has not seen, so it could go on failing a condition that forbids freshness.
    /// `wanted` is the value of the expression that helps the condition to hold.
    fn only_demands_freshness(&self, expr: &Expr, wanted: Option<bool>, met: &mut Vec<(Callee, Option<bool>)>) -> bool {
        let is_fine = match &expr.op {
            Op::IsFresh => wanted == Some(true),
            Op::Call(callee) if !met.contains(&(callee.clone(), wanted)) => {
                met.push((callee.clone(), wanted));
                self.definition(callee).is_none_or(|value| self.only_demands_freshness(&value, wanted, met))
            }
            _ => true,
        };
        let of_part = |index| match expr.op {
            Op::Not => wanted.map(|it| !it),
            Op::And | Op::Or | Op::Quantifier { .. } => wanted,
            Op::IfThenElse if index > 0 => wanted,
            _ => None,
        };
        is_fine
            && expr.args.iter().enumerate().all(|(index, part)| self.only_demands_freshness(part, of_part(index), met))
    }

    /// Whether a call in Java may run an override, where the specification means this very method.
    fn is_overridden(&self, callee: &Callee) -> bool {
        let (hierarchy, method) = (&self.java.names.program.hierarchy, &callee.method);
        let inherits = |class: &Arc<Class>| hierarchy.select(class, method).is_ok_and(|it| it.as_ref() == Some(method));
        !callee.dispatched
            && method.is_virtual()
            && !hierarchy.subtypes(&method.class).is_ok_and(|all| all.iter().all(inherits))
    }

    /// The members of an `@Attach` class stand for those of its target, which is no instance of it.
    fn is_attaching(&self, class: &Class) -> bool {
        self.java.names.program.contracts.attached_class(class).is_some()
    }

    /// What a pure method means, if it cannot simply be called.
    fn definition(&self, callee: &Callee) -> Option<Expr> {
        let program = self.java.names.program;
        let meaning = program.meaning(callee).ok()?;
        let [only] = meaning.defined().collect::<Vec<_>>()[..] else { return None };
        let definition = program.definition(only).ok().filter(|_| !program.hierarchy.is_system(&only.class.name))?;
        let calls_users =
            |it: &Instruction| matches!(it, Instruction::Invoke(_, callee) if !program.hierarchy.in_jdk(&callee.class));
        let is_plain = only.clause().is_none()
            && !self.is_attaching(&only.class)
            && !self.is_overridden(callee)
            && !instructions(only).iter().any(calls_users);
        Some(definition.logic.value.clone())
            .filter(|value| !is_plain && meaning.leaves().count() == 1 && value.size() < MAX_SIZE)
    }

    fn term(&mut self, expr: &Expr, scope: &Scope) -> Option<Term> {
        if let Some((_, variable)) = scope.bound.iter().rfind(|(own, _)| own == expr) {
            return Some(variable.clone());
        }
        let (ty, args) = (&expr.sort.widest(), &expr.args);
        Some(match &expr.op {
            Op::Bool(value) => Term::tight(value.to_string(), ty),
            Op::Integer(value) => self.java.literal(ty, Value::Long(*value)),
            Op::Floating(bits) => self.java.literal(ty, Value::Double(f64::from_bits(*bits))),
            Op::Null => Term::null(),
            Op::Text(text) => Term::tight(string(text), &Type::class(STRING)),
            Op::ClassLiteral(ty) => Term::tight(self.java.class_of(ty), &Type::class("java/lang/Class")),
            Op::Var(var) => scope.variables.get(var.0 as usize)?.clone(),
            Op::Old if let Some(copied) = self.with_copies(&args[0], scope) => self.term(&args[0], &copied)?,
            Op::Old => {
                self.uses_snapshot = true;
                let earlier = self.term(&args[0], &Scope { given: Vec::new(), ..scope.clone() })?;
                let held = Term::tight(format!("before.value(() -> {})", earlier.text), &Type::class(OBJECT));
                self.java.cast(held, &earlier.ty.unwrap_or(ty.clone()))
            }
            Op::Quantifier { universal } => self.quantifier(*universal, &args[0], &args[1], scope)?,
            Op::Fold(kind) => {
                let (from, to) = (self.term(&args[1], scope)?.text, self.term(&args[2], scope)?.text);
                let (index, inner) = self.binding(&args[0], scope);
                let term = self.term(&args[3], &inner)?.text;
                let range = format!("{}.range({from}, {to})", self.java.names.of_class("java/util/stream/IntStream"));
                match kind {
                    Fold::Sum => Term::tight(format!("{range}.mapToLong({index} -> {term}).sum()"), ty),
                    Fold::Count => Term::loose(format!("(int) {range}.filter({index} -> {term}).count()"), ty),
                    Fold::Bag => Term::tight(
                        format!("{}({range}.mapToObj({index} -> {term}))", self.java.helper(Helper::Bag)),
                        &Type::class("java/util/Map"),
                    ),
                }
            }
            _ => {
                let mut operands = args.iter().map(|arg| self.term(arg, scope)).collect::<Option<Vec<_>>>()?;
                if let Some((_, copy)) = scope
                    .arrays
                    .iter()
                    .find(|(array, _)| matches!(expr.op, Op::Read(Region::Elements(_))) && *array == args[0])
                {
                    operands[0] = copy.clone();
                }
                self.operation(expr, operands)?
            }
        })
    }

    /// The scope in which variables stand for all that the expression reads of the earlier state, if they can.
    fn with_copies(&mut self, expr: &Expr, scope: &Scope) -> Option<Scope> {
        let mut inner = scope.clone();
        for (part, is_array) in earlier::parts_to_copy(expr, &scope.given)? {
            let known = self.copies.iter().find(|(own, _)| *own == part && !is_array).map(|(_, copy)| copy.clone());
            let copy = match known {
                Some(copy) => copy,
                None => {
                    let value = self.term(&part, scope)?;
                    let name = format!(
                        "{}Before",
                        value.text.rsplit('.').next().filter(|it| it.len() < 24).unwrap_or("value")
                    );
                    let cloned = format!("{0} == null ? null : {0}.clone()", value.operand());
                    (!is_array || matches!(value.ty, Some(Type::Array(_)))).then_some(())?;
                    self.java.declare(&name, if is_array { Term { text: cloned, ..value } } else { value })
                }
            };
            if is_array { &mut inner.arrays } else { &mut inner.bound }.push((part.clone(), copy.clone()));
            self.copies.extend((!is_array).then_some((part, copy)));
        }
        Some(inner)
    }

    fn binding(&mut self, binder: &Expr, scope: &Scope) -> (String, Scope) {
        let (name, mut inner) = (self.java.names.variable("k"), scope.clone());
        inner.bound.push((binder.clone(), Term::tight(name.clone(), &Type::Int)));
        (name, inner)
    }

    /// The body keeps its own tests of the index, so any range will do that includes theirs.
    fn quantifier(&mut self, universal: bool, binder: &Expr, body: &Expr, scope: &Scope) -> Option<Term> {
        (binder.sort == Sort::Int && self.reach < 10_000).then_some(())?;
        let (index, mut inner) = self.binding(binder, scope);
        // Under `old`, an element is still the one that the collection has now.
        let is_element = |it: &Expr| {
            matches!(&it.op, Op::Call(callee) if callee.method.is(ELEMENTS, "element")) && it.args[1] == *binder
        };
        let mut element = None;
        body.visit(&mut |part| element = element.take().or(is_element(part).then(|| part.clone())));
        let (helper, reach) = (self.java.helper(if universal { Helper::All } else { Helper::Any }), self.reach);
        let Some(element) = element else {
            return Some(Term::tight(
                format!("{helper}({reach}, {index} -> {})", self.term(body, &inner)?.text),
                &Type::Boolean,
            ));
        };
        let (value, name) = (self.term(&element, &inner)?.text, self.java.names.variable("each"));
        inner.bound.push((element, Term::tight(name.clone(), &Type::class(OBJECT))));
        let (object, body) = (self.java.names.of_class(OBJECT), self.term(body, &inner)?.text);
        Some(Term::tight(
            format!("{helper}({reach}, {index} -> {{ {object} {name} = {value}; return {body}; }})"),
            &Type::Boolean,
        ))
    }
}

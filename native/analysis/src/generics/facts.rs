//! What the inferred types make certain, and how a body comes to say it.

use super::graph::{Graph, Ty};
use super::walk::cast_in;
use crate::Program;
use byteback_classfile::{Kind, Type};
use byteback_hierarchy::{MethodId, OBJECT};
use byteback_vimp::{Action, BlockId, Body, Lambda, Op, Region, Statement};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::sync::Arc;

/// A statement of a lifted body, by its block and its index there.
pub(super) type Site = (BlockId, usize);

pub(super) enum Question {
    /// Has the value a narrower class than this, which the JVM guarantees?
    Class(Ty, Type),
    Cast(Ty, Type),
    /// Has the argument at this index the class of the receiver's keys, which come from the second source?
    Key(usize, Ty, Ty),
    /// Are the elements or keys of the operand at this index of one class?
    Elements(usize, Ty),
    /// Do a lambda's arguments pass its casts?
    Arguments(Vec<(Ty, Type)>),
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fact {
    Class(Type),
    CastSucceeds,
    KeySuits(usize),
    Holds(usize, Type),
    WellTyped,
}

pub(super) type Known = BTreeSet<(Site, Fact)>;
pub(super) type Facts = FxHashMap<MethodId, Known>;

impl Graph<'_> {
    fn all_are(&mut self, value: Ty, ty: &Type) -> bool {
        ty.kind() != Kind::Reference
            || *ty == Type::class(OBJECT)
            || self.sources(value).into_iter().all(|source| self.part_that_is(source, ty).is_some())
    }

    /// The class of all the values, if it is final or an enum, and so fixes how they compare.
    fn only_class(&mut self, values: Ty) -> Option<Type> {
        let ty = self.erasure(*self.sources(values).first()?)?;
        let Type::Class(name) = &ty else { return None };
        let access = self.program.shape(name)?.class.access;
        ((access.is_final() || access.is_enum()) && self.all_are(values, &ty)).then_some(ty)
    }

    pub fn answer(&mut self, question: &Question) -> Option<Fact> {
        match question {
            Question::Class(value, declared) => {
                let candidates: Vec<Type> =
                    self.sources(*value).into_iter().filter_map(|each| self.erasure(each)).collect();
                let is_news = |ty: &Type| !self.program.hierarchy.is_subtype(declared, ty).unwrap_or(true);
                let candidates: Vec<Type> = candidates.into_iter().filter(is_news).collect();
                candidates.into_iter().find(|ty| self.all_are(*value, ty)).map(Fact::Class)
            }
            Question::Cast(value, ty) => self.all_are(*value, ty).then_some(Fact::CastSucceeds),
            Question::Key(index, key, keys) => {
                self.only_class(*keys).filter(|ty| self.all_are(*key, ty)).map(|_| Fact::KeySuits(*index))
            }
            Question::Elements(index, elements) => self.only_class(*elements).map(|ty| Fact::Holds(*index, ty)),
            Question::Arguments(all) => {
                all.iter().all(|(value, ty)| self.all_are(*value, ty)).then_some(Fact::WellTyped)
            }
        }
    }
}

/// Whether a fact could matter. If none does in any body that is proved, nothing is inferred.
pub(super) fn may_gain(program: &Program, body: &Body) -> bool {
    let is_variable = |signature: Option<&str>| signature.is_some_and(|text| text.starts_with('T'));
    body.statements().any(|statement| match &statement.action {
        Action::Check(_, condition) => cast_in(condition).is_some(),
        Action::Lambda(_, lambda, _) => lambda.instantiated.parameters != lambda.signatures[0].parameters,
        Action::Call(_, callee, _) => {
            let result = callee.method.generic_signature.as_deref().and_then(|text| text.rsplit(')').next());
            is_variable(result) || !program.containers_in(callee).is_empty()
        }
        Action::Assign(_, value) => {
            matches!(&value.op, Op::Read(Region::Field(field)) if is_variable(field.generic_signature.as_deref()))
        }
        _ => false,
    })
}

pub(super) fn stated(program: &Program, lifted: &Body, facts: &Known) -> Arc<Body> {
    let mut body = lifted.clone();
    // From the end, so that no site moves before its turn. At one site, what follows the statement goes in first.
    let mut facts: Vec<_> = facts.iter().collect();
    facts.sort_by_key(|(site, fact)| (*site, matches!(fact, Fact::Class(_))));
    for ((block, index), fact) in facts.into_iter().rev() {
        let statement = &lifted.blocks[*block].statements[*index];
        let (offset, known) = match (fact, &statement.action) {
            (Fact::Class(ty), action) => (1, action.assigned().map(|var| lifted.value(var).null_or(ty))),
            (Fact::CastSucceeds, Action::Check(_, condition)) => (0, Some(condition.clone())),
            (Fact::KeySuits(key), Action::Call(_, _, operands)) => (0, program.suits(&operands[0], &operands[*key])),
            (Fact::Holds(at, ty), Action::Call(_, _, operands)) => (0, program.holds(&operands[*at], ty)),
            (Fact::WellTyped, Action::Lambda(var, lambda, captured)) => {
                let lambda = Arc::new(Lambda { is_well_typed: true, ..Lambda::clone(lambda) });
                body.blocks[*block].statements[*index].action = Action::Lambda(*var, lambda, captured.clone());
                continue;
            }
            _ => continue,
        };
        if let Some(known) = known {
            let known = Statement { action: Action::Known(known), ..*statement };
            body.blocks[*block].statements.insert(index + offset, known);
        }
    }
    Arc::new(body)
}

//! What the inferred types make certain, and how a body comes to say it.

use super::doubts::{Doubt, Slot};
use super::graph::{FILLER, Graph, JUNK, Node, Range, Ty};
use super::walk::cast_in;
use crate::Program;
use byteback_classfile::{Kind, Name, Type};
use byteback_hierarchy::{MethodId, OBJECT};
use byteback_vimp::{Action, BlockId, Body, Callee, Expr, Lambda, Op, Region, Sort, Statement};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::sync::Arc;

/// A statement of a lifted body, by its block and its index there.
pub(super) type Site = (BlockId, usize);

/// Where a fact about the whole body stands.
pub(super) const ENTRY: Site = (0, 0);

pub(super) enum Question {
    /// Has the value a narrower class than this, which the JVM guarantees?
    Class(Ty, Type),
    Cast(Ty, Type),
    /// Has the argument at this index the type of the receiver's keys?
    Key(usize, Ty, Range),
    /// What are the elements of the operand at this index, if it is a collection?
    Holds(usize, Ty),
    /// Do a lambda's arguments pass its casts?
    Arguments(Name, Vec<(Ty, Type)>),
    /// Does the whole body keep to its types?
    Regular,
}

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Fact {
    Class(Type),
    CastSucceeds,
    KeySuits(usize),
    /// The classes of its elements, or of its keys and its values.
    Holds(usize, Vec<Option<Type>>),
    WellTyped,
    Regular,
}

byteback_reads::digestible!(plain Fact);

pub(super) type Known = BTreeSet<(Site, Fact)>;
pub(super) type Facts = FxHashMap<MethodId, Known>;

impl Graph<'_> {
    pub(super) fn all_are(&mut self, value: Ty, ty: &Type) -> bool {
        ty.kind() != Kind::Reference
            || *ty == Type::class(OBJECT)
            || self.sources(value).into_iter().all(|source| self.part_that_is(source, ty).is_some())
    }

    /// Whether every key that the receiver may hold is of a type that the argument has too.
    fn suits(&mut self, key: Ty, keys: Range) -> bool {
        let (mut sinks, mut next) = (vec![keys.sink], 0);
        while let Some(sink) = sinks.get(next) {
            match self.node(*sink) {
                Node::Bottom(_) => return false,
                Node::Unknown(index) => {
                    let further = self.unknowns[*index].sinks.iter().filter(|each| !sinks.contains(each));
                    sinks.extend(further.copied().collect::<Vec<_>>());
                }
                _ => {}
            }
            next += 1;
        }
        self.sources(keys.source).into_iter().all(|held| match *self.node(held) {
            Node::Rigid(index, _) => self.sources(key).into_iter().all(|key| self.is_rigid(key, index, 0)),
            _ => ![JUNK, FILLER].contains(&held) && self.erasure(held).is_some_and(|ty| self.all_are(key, &ty)),
        })
    }

    pub fn answer(&mut self, question: &Question) -> Option<Fact> {
        match question {
            Question::Class(value, declared) => {
                let parts: Vec<Ty> = self.sources(*value).into_iter().flat_map(|each| self.parts(each)).collect();
                let candidates: Vec<Type> = parts.into_iter().filter_map(|part| self.erasure(part)).collect();
                let is_news = |ty: &Type| !self.program.hierarchy.is_subtype(declared, ty).unwrap_or(true);
                let candidates: Vec<Type> = candidates.into_iter().filter(is_news).collect();
                candidates.into_iter().find(|ty| self.all_are(*value, ty)).map(Fact::Class)
            }
            Question::Cast(value, ty) => self.all_are(*value, ty).then_some(Fact::CastSucceeds),
            Question::Key(index, key, keys) => self.suits(*key, *keys).then_some(Fact::KeySuits(*index)),
            Question::Holds(index, value) => self.held_by(*value).map(|types| Fact::Holds(*index, types)),
            Question::Arguments(interface, all) => {
                let fit = all.iter().all(|(value, ty)| self.all_are(*value, ty));
                self.raised.extend((!fit).then(|| Doubt::Polluted(Slot::Lambdas(interface.clone()))));
                fit.then_some(Fact::WellTyped)
            }
            Question::Regular => (!self.is_irregular).then_some(Fact::Regular),
        }
    }
}

impl Program {
    /// The index of the argument that a call looks for among its receiver's keys, with the receiver as 0.
    pub(super) fn key_of(&self, callee: &Callee) -> Option<usize> {
        let method = &callee.method;
        let may_have_keys = method.has_receiver() && method.class.generic_signature.is_some();
        if !may_have_keys || method.signature.parameters.is_empty() || !self.hierarchy.is_system(&method.class.name) {
            return None;
        }
        let is_keyed = ["merge", "compute", "computeIfAbsent", "computeIfPresent"].contains(&&*method.name)
            && self.hierarchy.is_subclass(&method.class, "java/util/Map").ok()?;
        let stated = || self.contracts.of(method).ok()?.declarations().find_map(|declaration| declaration.key);
        is_keyed.then_some(0).or_else(stated).map(|parameter| parameter + 1)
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
            is_variable(result) || program.key_of(callee).is_some() || program.may_touch_items(callee)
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
    let mut facts: Vec<_> = facts.iter().filter(|(_, fact)| *fact != Fact::Regular).collect();
    facts.sort_by_key(|(site, fact)| (*site, matches!(fact, Fact::Class(_))));
    for ((block, index), fact) in facts.into_iter().rev() {
        let statement = &lifted.blocks[*block].statements[*index];
        let (offset, known) = match (fact, &statement.action) {
            (Fact::Class(ty), action) => (1, action.assigned().map(|var| lifted.value(var).null_or(ty))),
            (Fact::CastSucceeds, Action::Check(_, condition)) => (0, Some(condition.clone())),
            (Fact::KeySuits(key), Action::Call(_, _, operands)) => {
                let pair = vec![operands[0].clone(), operands[*key].clone()];
                let suits = program.contracts.library.suits(&program.hierarchy);
                (0, suits.map(|suits| Expr::new(Op::Call(Callee::direct(&suits)), pair, Sort::Bool)))
            }
            (Fact::Holds(operand, types), Action::Call(_, callee, operands)) => {
                (0, program.declared_items(callee, &operands[*operand], types))
            }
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

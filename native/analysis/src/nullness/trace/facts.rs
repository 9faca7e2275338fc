//! What is known on the way to one place.

use super::{Source, Tracer, ValueId};
use byteback_hierarchy::FieldId;
use byteback_vimp::{Expr, Op, Sort, Var};
use rustc_hash::FxHashSet;
use std::collections::BTreeMap;

/// A larger expression is a value of which nothing is known.
pub(super) const MAX_SIZE: u32 = 24;
/// Past these, a path learns no more and remembers no more, which keeps a huge method from taking quadratic time.
const MAX_FACTS: usize = 512;
pub(super) const MAX_FIELDS: usize = 64;

#[derive(Clone)]
pub(super) struct Held {
    pub value: Expr,
    /// If not, the field may have been given another value since, but not null.
    pub is_same: bool,
}

#[derive(Clone, Default)]
pub(super) struct Path {
    pub variables: BTreeMap<Var, Expr>,
    pub facts: FxHashSet<Expr>,
    /// By field and object.
    pub fields: BTreeMap<(FieldId, Option<ValueId>), Held>,
    /// For a new array, the index below which each element has been set.
    pub filled: BTreeMap<ValueId, Expr>,
    pub keys: Vec<super::keys::Entry>,
    /// Whether anything may have been written.
    pub has_effects: bool,
}

/// The reference that the condition says is not null.
pub(super) fn said_non_null(condition: &Expr) -> Option<&Expr> {
    let test = condition.args.first().filter(|test| condition.op == Op::Not && test.op == Op::Same)?;
    (test.args[1].op == Op::Null).then(|| &test.args[0])
}

fn id_of(value: &Expr) -> Option<ValueId> {
    value.as_var().map(|var| var.0 as usize)
}

impl Tracer<'_> {
    pub(super) fn identity(&self, value: &Expr) -> Option<ValueId> {
        id_of(value).map(|id| self.values[id].same_as)
    }

    pub(super) fn non_null(&self, id: ValueId) -> Expr {
        Expr::var(Var(self.values[id].same_as as u32), Sort::Ref).non_null()
    }

    pub(super) fn is_non_null(&self, path: &Path, id: ValueId) -> bool {
        let is_made = |step: usize| self.steps.get(step).is_some_and(|step| self.makes_object(step.spot));
        match self.values[self.values[id].same_as].source {
            Source::Object => true,
            Source::Step(step) if is_made(step) => true,
            _ => path.facts.contains(&self.non_null(id)),
        }
    }

    /// Adds a condition and what follows from it. False if it cannot hold.
    pub(super) fn learn(&self, path: &mut Path, condition: &Expr) -> bool {
        if let Some(id) = said_non_null(condition).and_then(id_of) {
            path.facts.extend((path.facts.len() < 4 * MAX_FACTS).then(|| self.non_null(id)));
            return !matches!(self.values[self.values[id].same_as].source, Source::Null);
        }
        let (test, holds) = if condition.op == Op::Not { (&condition.args[0], false) } else { (condition, true) };
        let side = |index: usize| if holds { test.args[index].clone() } else { test.args[index].not() };
        match &test.op {
            Op::Bool(value) => return *value,
            Op::And | Op::Or if (test.op == Op::And) == holds => {
                return self.learn(path, &side(0)) && self.learn(path, &side(1));
            }
            Op::InstanceOf(_) if holds => return self.learn(path, &test.args[0].non_null()),
            Op::Same if holds && test.args[0].sort == Sort::Ref => {
                let is_object = |each: &Expr| id_of(each).map_or(each.op != Op::Null, |id| self.is_non_null(path, id));
                return !test.args.iter().any(is_object) || test.args.iter().all(|it| self.learn(path, &it.non_null()));
            }
            Op::Var(var) if let Some(implied) = self.implied.get(var) => {
                let Some(facts) = &implied[usize::from(holds)] else { return false };
                if !path.facts.contains(condition) && !facts.iter().all(|fact| self.learn(path, fact)) {
                    return false;
                }
            }
            _ => {}
        }
        path.facts.extend((path.facts.len() < MAX_FACTS).then(|| condition.clone()));
        !path.facts.contains(&condition.not())
    }

    pub(super) fn note_tested(&mut self, condition: &Expr) {
        condition.visit(&mut |part| {
            if let Some(id) = said_non_null(&part.not()).and_then(id_of) {
                let first = self.values[id].same_as;
                (self.values[id].is_tested, self.values[first].is_tested) = (true, true);
            }
        });
    }

    /// Forgets what unknown code may change.
    pub(super) fn let_anything_happen(&self, path: &mut Path) {
        path.has_effects = true;
        path.keys.clear();
        path.fields.retain(|(field, _), held| {
            let is_fixed = field.access.is_final() && self.program.is_fixed(field);
            held.is_same &= is_fixed;
            is_fixed || held.value.sort == Sort::Ref && (self.keeps)(field)
        });
    }
}

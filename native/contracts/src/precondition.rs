//! What a method asks of its callers.

use crate::{Declaration, Predicate};
use byteback_hierarchy::MethodId;
use std::sync::Arc;

/// Holds if all predicates of one alternative do. Each comes with the method that names it.
#[derive(Clone, Debug, PartialEq)]
pub struct Precondition(pub Vec<Vec<(Predicate, MethodId)>>);

impl Default for Precondition {
    fn default() -> Self {
        Precondition(vec![Vec::new()])
    }
}

impl Precondition {
    pub fn is_trivial(&self) -> bool {
        self.0.iter().any(Vec::is_empty)
    }

    pub(crate) fn of(declarations: &[Arc<Declaration>]) -> Precondition {
        let clauses = declarations.iter().flat_map(|d| d.requires.iter().map(|p| (p.clone(), d.source.clone())));
        Precondition(vec![clauses.collect()])
    }

    pub(crate) fn any<'a>(preconditions: impl Iterator<Item = &'a Precondition>) -> Precondition {
        let mut either = Precondition(Vec::new());
        for alternative in preconditions.flat_map(|precondition| &precondition.0) {
            if !either.0.contains(alternative) {
                either.0.push(alternative.clone());
            }
        }
        if either.0.is_empty() || either.is_trivial() { Precondition::default() } else { either }
    }
}

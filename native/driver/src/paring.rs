//! Finds few of a finished proof's guesses that prove as much as all that it kept, for a programmer to read.

use crate::attempt::Attempt;
use byteback_analysis::Program;
use byteback_encode::{Claim, Encoded};
use byteback_engines::Outcome;
use byteback_guesses::listing;
use byteback_hierarchy::{MethodId, Result};
use byteback_proof::GuessId;
use std::collections::BTreeSet;

pub struct Paring {
    dropped: BTreeSet<GuessId>,
    /// Each is left out for a try, and halved if it is missed. The last comes first.
    groups: Vec<Vec<GuessId>>,
}

impl Paring {
    pub fn new(attempt: &Attempt) -> Paring {
        let mut dropped = attempt.dropped().clone();
        // Where the solver gave up, nothing says that the guesses hold.
        if attempt.answer.undecided.is_some() {
            dropped.extend((0..attempt.proof.guesses).map(GuessId));
        }
        let mut kept: Vec<_> = attempt.proof.conjectures.iter().filter(|each| !dropped.contains(&each.guess)).collect();
        kept.sort_by_key(|each| each.condition.size());
        let kept: Vec<GuessId> = kept.iter().map(|each| each.guess).collect();
        Paring { dropped, groups: Vec::from_iter((!kept.is_empty()).then_some(kept)) }
    }

    pub fn question(&self, program: &Program, attempt: &Attempt) -> Result<Option<Encoded>> {
        let without = |group: &Vec<GuessId>| self.dropped.iter().chain(group).copied().collect();
        self.groups.last().map(|group| attempt.without(program, &without(group))).transpose()
    }

    pub fn accept(&mut self, attempt: &Attempt, question: &Encoded, outcome: &Outcome) {
        let mut group = self.groups.pop().unwrap_or_default();
        let mut failed = outcome.failures.iter().map(|failure| question.claims[failure.assertion.0 as usize]);
        let is_known = |claim| matches!(claim, Claim::Obligation(id) if attempt.answer.failed.contains(&id));
        if outcome.undecided.is_none() && failed.all(is_known) {
            self.dropped.extend(group);
        } else if group.len() > 1 {
            let longer = group.split_off(group.len() / 2);
            self.groups.extend([group, longer]);
        }
    }

    pub fn listing(&self, program: &Program, method: &MethodId, attempt: &Attempt) -> String {
        let kept: Vec<_> =
            attempt.proof.conjectures.iter().filter(|each| !self.dropped.contains(&each.guess)).collect();
        listing(program, method, &kept)
    }
}

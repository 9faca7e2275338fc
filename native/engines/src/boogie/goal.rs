//! A unit, and what the runs of Boogie have found out about it so far.

use super::batch::Reply;
use super::output::Verdict;
use crate::limits::{Limits, Tuning};
use crate::{Attempt, commands};
use byteback_boogie::{AssertionId, Command, Printed, Type, Unit, Variant, print_variant};

/// What Z3 spends to start on a procedure. With less left, none is tried.
const START: u32 = 1000;
/// What it spends on each command of an ordinary procedure that it decides.
const PER_COMMAND: u32 = 100;

/// How much one procedure may cost.
#[derive(Clone, Copy)]
pub enum Effort {
    Quick,
    Long,
    /// Boogie's limit is for all the errors of a procedure together.
    AllErrors,
}

pub struct Goal<'a> {
    pub unit: &'a Unit,
    limits: Limits,
    pub attempt: Attempt,
    /// Whether its last verdict added one.
    pub has_new_failure: bool,
}

impl<'a> Goal<'a> {
    pub fn new(unit: &'a Unit, limits: &Limits) -> Self {
        let mut attempt = Attempt::default();
        attempt.outcome.undecided = Some(limits.out_of_resources());
        Goal { unit, limits: limits.of(unit), attempt, has_new_failure: false }
    }

    fn left(&self) -> u32 {
        self.limits.whole.saturating_sub(self.attempt.outcome.spent)
    }

    pub fn is_affordable(&self) -> bool {
        self.left() >= START
    }

    pub fn allowance(&self, effort: Effort) -> u32 {
        self.left().min(match effort {
            Effort::Quick => self.limits.quick,
            Effort::Long => self.limits.long,
            Effort::AllErrors => 2 * self.limits.long,
        })
    }

    /// Boogie 2.4.1 does not tell what Z3 spent, and its times depend on the load, so an answer is priced by size.
    pub fn charge(&mut self, effort: Effort, reply: &Reply) {
        let is_answer = reply
            .as_ref()
            .is_ok_and(|it| it.verdict == Verdict::Verified || it.verdict == Verdict::Errors && !it.errors.is_empty());
        let by_size = u32::try_from(self.unit.size()).unwrap_or(u32::MAX).saturating_mul(PER_COMMAND);
        let cost = if is_answer { by_size.saturating_add(START) } else { u32::MAX };
        self.attempt.outcome.spent += cost.min(self.allowance(effort));
    }

    /// Once a guess has failed, the others are asked about again anyway.
    pub fn is_open(&self) -> bool {
        let Attempt { outcome, transient } = &self.attempt;
        outcome.undecided.is_some()
            && !transient
            && self.is_affordable()
            && (!self.unit.is_tentative || outcome.failures.is_empty())
    }

    /// If only one assertion is left, its own verdict tells as much as a list of errors.
    pub fn lacks_details(&self) -> bool {
        self.is_affordable() && (!self.unit.observed.is_empty() || self.unrefuted().len() > 1)
    }

    /// With [`Tuning::Paths`], Z3 4.8.12 can loop on the simplest bit-vector goal without counting resources.
    pub fn suits(&self, tuning: Tuning) -> bool {
        tuning == Tuning::Numbers || !self.unit.variables.iter().any(|variable| matches!(variable.ty, Type::Bits(_)))
    }

    /// The assertions that are not known to fail.
    pub fn unrefuted(&self) -> Vec<AssertionId> {
        let failures = &self.attempt.outcome.failures;
        let unrefuted = commands(self.unit).filter_map(|command| match command {
            Command::Assert(id, _) => failures.binary_search_by_key(id, |it| it.assertion).is_err().then_some(*id),
            _ => None,
        });
        unrefuted.collect()
    }

    pub fn print_unrefuted(&self, prefix: &str, attributes: &str) -> Printed {
        let only = (!self.attempt.outcome.failures.is_empty()).then(|| self.unrefuted());
        print_variant(self.unit, prefix, Variant { only: only.as_deref(), attributes, ..Variant::default() })
    }
}

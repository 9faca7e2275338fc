//! A unit, and what the runs of Boogie have found out about it so far.

use crate::limits::{Limits, Tuning};
use crate::{Attempt, commands};
use byteback_boogie::{AssertionId, Command, Printed, Type, Unit, Variant, print_variant};

pub struct Goal<'a> {
    pub unit: &'a Unit,
    pub attempt: Attempt,
    /// Whether its last verdict added one.
    pub has_new_failure: bool,
}

impl<'a> Goal<'a> {
    pub fn new(unit: &'a Unit, limits: &Limits) -> Self {
        let mut attempt = Attempt::default();
        attempt.outcome.undecided = Some(limits.out_of_resources());
        Goal { unit, attempt, has_new_failure: false }
    }

    /// Once a guess has failed, the others are asked about again anyway.
    pub fn is_open(&self) -> bool {
        let Attempt { outcome, transient } = &self.attempt;
        outcome.undecided.is_some() && !transient && (!self.unit.is_tentative || outcome.failures.is_empty())
    }

    /// If only one assertion is left, its own verdict tells as much as a list of errors.
    pub fn lacks_details(&self) -> bool {
        !self.unit.observed.is_empty() || self.unrefuted().len() > 1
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

    pub fn print_unrefuted(&self, prefix: &str) -> Printed {
        let only = (!self.attempt.outcome.failures.is_empty()).then(|| self.unrefuted());
        print_variant(self.unit, prefix, Variant { only: only.as_deref(), ..Variant::default() })
    }
}

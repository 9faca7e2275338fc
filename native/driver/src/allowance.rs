//! Bounds the solver's work on inference for one method. It counts what is asked and answered, and never time, so that
//! load changes no verdict.

use byteback_boogie::Unit;
use byteback_engines::Outcome;
use std::time::Duration;

/// A question costs its commands for each model that it takes, which is some tens of microseconds for each.
const PER_SECOND: f64 = 40_000.0;
/// What it costs besides if the solver gives up on it: on guesses, and on anything else.
const GIVING_UP: (usize, usize) = (20_000, 200_000);
/// A shorter timeout still bounds each question.
const LEAST: Duration = Duration::from_secs(4);

#[derive(Clone, Copy)]
pub struct Allowance(usize);

/// Of a question with so many claims, of which a third may be expected to fail.
pub fn likely_cost(unit: &Unit, claims: usize) -> usize {
    unit.size() * (1 + claims / 3)
}

impl Allowance {
    /// For a proof that is only for nullness.
    pub const BRIEF: Allowance = Allowance(4_000);

    pub fn new(timeout: Duration) -> Allowance {
        Allowance((timeout.max(LEAST).as_secs_f64() * PER_SECOND) as usize)
    }

    pub fn covers(self, unit: &Unit, claims: usize) -> bool {
        likely_cost(unit, claims) <= self.0
    }

    pub fn spend(&mut self, unit: &Unit, outcome: &Outcome) {
        let giving_up = if unit.is_tentative { GIVING_UP.0 } else { GIVING_UP.1 };
        let cost = unit.size() * (1 + outcome.failures.len()) + outcome.undecided.as_ref().map_or(0, |_| giving_up);
        self.0 = self.0.saturating_sub(cost);
    }
}

//! Boogie as the first of two engines: one quick run, whose only use is what it proves.

use super::goal::{Effort, Goal};
use super::{Boogie, batch};
use crate::limits::{Limits, Tuning};
use crate::{Attempt, Error, Prover};
use byteback_boogie::Unit;
use byteback_model::{Cancellation, EngineSettings};
use std::time::Duration;

/// Long enough for the quick limit, and a Boogie that hangs is given up sooner than under the user's.
const TIMEOUT: Duration = Duration::from_secs(1);

pub struct Screen {
    boogie: Boogie,
    /// Those of the second engine, whose conclusions are remembered through this one.
    limits: Limits,
}

impl Screen {
    pub fn new(settings: &EngineSettings, cancellation: &Cancellation) -> Result<Self, Error> {
        let hasty = EngineSettings { timeout: settings.timeout.min(TIMEOUT), ..settings.clone() };
        Ok(Screen { boogie: Boogie::new(&hasty, cancellation)?, limits: Limits::new(settings.timeout) })
    }
}

impl Prover for Screen {
    fn name(&self) -> &'static str {
        self.boogie.name()
    }

    /// One thread also does the slow proofs of a batch, so a large one would leave the others idle.
    fn batch_size(&self) -> usize {
        60
    }

    fn options(&self) -> String {
        format!("screen {} {}", self.boogie.options(), self.limits.describe())
    }

    fn installation(&self) -> String {
        self.boogie.installation()
    }

    fn version(&self) -> Result<String, Error> {
        self.boogie.version()
    }

    fn warning(&self) -> Option<String> {
        self.boogie.warning()
    }

    fn attempt(&self, units: &[&Unit]) -> Result<Vec<Attempt>, Error> {
        let limits = &self.boogie.0.limits;
        let mut goals: Vec<_> = units.iter().map(|unit| Goal::new(unit, limits)).collect();
        let mut asked: Vec<_> = goals.iter_mut().filter(|goal| goal.is_open() && goal.suits(Tuning::Paths)).collect();
        self.boogie.verdicts(batch::verify_once, &mut asked, Tuning::Paths, Effort::Quick)?;
        Ok(goals.into_iter().map(|goal| goal.attempt).collect())
    }
}

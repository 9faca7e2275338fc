//! `--engine auto` where Boogie is installed: Boogie has the first try at each method, and `builtin` all the rest.
//!
//! Each further question would start Boogie anew, and only Boogie's proofs count. So it fails no method that `builtin`
//! alone would pass.

use crate::{Engine, Error, Outcome, lock};
use byteback_boogie::Unit;
use byteback_model::Cancellation;
use rustc_hash::FxHashSet;
use std::sync::{Mutex, OnceLock};

/// Boogie costs some 30 ms for each method, many times what `builtin` does. One that nobody named gets no larger run.
pub const MOST_METHODS: usize = 100;

pub struct Auto {
    boogie: Box<dyn Engine>,
    builtin: Box<dyn Engine>,
    /// The names of the units that were asked about.
    seen: Mutex<FxHashSet<String>>,
    /// Why Boogie was given up.
    fault: OnceLock<Error>,
    cancellation: Cancellation,
}

impl Auto {
    pub fn new(boogie: Box<dyn Engine>, builtin: Box<dyn Engine>, cancellation: &Cancellation) -> Self {
        Auto { boogie, builtin, seen: Mutex::default(), fault: OnceLock::new(), cancellation: cancellation.clone() }
    }

    fn is_for_boogie(&self, unit: &Unit) -> bool {
        self.fault.get().is_none()
            && lock(&self.seen).insert(unit.name.clone())
            && !unit.is_tentative
            && unit.observed.is_empty()
    }

    /// An outcome for each unit that Boogie proves.
    fn screen(&self, units: &[&Unit]) -> Result<Vec<Option<Outcome>>, Error> {
        let (indices, asked): (Vec<usize>, Vec<&Unit>) =
            units.iter().copied().enumerate().filter(|(_, unit)| self.is_for_boogie(unit)).unzip();
        let mut proved = vec![None; units.len()];
        match self.boogie.prove(&asked) {
            Ok(outcomes) => {
                for (index, outcome) in indices.into_iter().zip(outcomes) {
                    proved[index] = (outcome.failures.is_empty() && outcome.undecided.is_none()).then_some(outcome);
                }
            }
            Err(error) if self.cancellation.is_cancelled() => return Err(error),
            Err(error) => _ = self.fault.set(error),
        }
        Ok(proved)
    }
}

impl Engine for Auto {
    fn name(&self) -> &'static str {
        if self.fault.get().is_some() { self.builtin.name() } else { self.boogie.name() }
    }

    fn batch_size(&self) -> usize {
        self.boogie.batch_size()
    }

    fn prove(&self, units: &[&Unit]) -> Result<Vec<Outcome>, Error> {
        let finish = |(proved, unit): (Option<Outcome>, &&Unit)| match proved {
            Some(outcome) => Ok(outcome),
            None => self.prove_one(unit),
        };
        self.screen(units)?.into_iter().zip(units).map(finish).collect()
    }

    fn prove_one(&self, unit: &Unit) -> Result<Outcome, Error> {
        self.builtin.prove_one(unit)
    }

    fn recall(&self, key: &[u8; 32]) -> Option<Vec<u8>> {
        self.boogie.recall(key)
    }

    /// A run that recalled what was done without Boogie would claim to have used it, and give no warning.
    fn remember(&self, key: &[u8; 32], value: &[u8]) {
        if self.fault.get().is_none() {
            self.boogie.remember(key, value);
        }
    }

    fn warning(&self) -> Option<String> {
        let fault = self.fault.get().map(|fault| format!("the `builtin` engine was used, since {fault}"));
        let warnings: Vec<_> = fault.into_iter().chain(self.builtin.warning().or(self.boogie.warning())).collect();
        (!warnings.is_empty()).then(|| warnings.join(". "))
    }
}

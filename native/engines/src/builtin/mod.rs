//! The engine that makes its own verification conditions, for a pool of Z3 processes.

mod condition;
pub mod location;
mod search;
mod session;
mod smt;
mod solver;
mod worker;

pub use worker::run_z3_worker;

use crate::limits::Limits;
use crate::process::End;
use crate::{Attempt, Error, Prover, lock, tools};
use byteback_boogie::Unit;
use byteback_model::{Cancellation, EngineSettings};
use condition::Condition;
use location::Choice;
use search::Search;
use session::Session;
use solver::Fault;
use std::sync::Mutex;
use std::time::Instant;

pub struct Builtin {
    solver: Choice,
    limits: Limits,
    cancellation: Cancellation,
    /// There are never more sessions than threads that proved at once.
    idle: Mutex<Vec<Session>>,
}

impl Builtin {
    pub fn new(settings: &EngineSettings, cancellation: &Cancellation) -> Result<Self, Error> {
        let (solver, limits) = (Choice::find(settings)?, Limits::new(settings.timeout));
        Ok(Builtin { solver, limits, cancellation: cancellation.clone(), idle: Mutex::default() })
    }

    fn session(&self) -> Result<Session, Error> {
        if self.cancellation.is_cancelled() {
            return Err(Error::cancelled());
        }
        let idle = lock(&self.idle).pop();
        match idle.filter(|session| session.solver.process.is_running()) {
            Some(session) => Ok(session),
            None => Ok(Session::new(self.solver.start(&self.cancellation)?)),
        }
    }

    fn attempt_one(&self, unit: &Unit) -> Result<Attempt, Error> {
        let mut session = self.session()?;
        let (start, limits, mut attempt) = (Instant::now(), self.limits.of(unit), Attempt::default());
        let condition = &Condition::new(unit);
        session.solver.process.allow(Some(limits.wall_clock));
        let result = Search { unit, condition, limits, session: &mut session, outcome: &mut attempt.outcome }.run();
        attempt.outcome.spent = session.spent();
        match result {
            Ok(()) => {
                session.solver.process.allow(None);
                lock(&self.idle).push(session);
            }
            Err(Fault::Ended(End::Cancelled, _)) => return Err(Error::cancelled()),
            Err(Fault::Ended(End::Deadline, _)) => attempt.interrupt(limits.out_of_time()),
            Err(Fault::Ended(End::Exited, said)) => {
                attempt.interrupt(format!("the solver died ({})", tools::excerpt(&said)))
            }
            Err(Fault::Ended(End::Flooded, said) | Fault::Unexpected(said)) => {
                attempt.interrupt(format!("the solver gave an unexpected answer: {}", tools::excerpt(&said)));
            }
        }
        attempt.outcome.time = start.elapsed();
        Ok(attempt)
    }
}

impl Prover for Builtin {
    fn name(&self) -> &'static str {
        "builtin"
    }

    fn batch_size(&self) -> usize {
        1
    }

    fn options(&self) -> String {
        self.limits.describe()
    }

    fn installation(&self) -> String {
        self.solver.stamp()
    }

    fn warning(&self) -> Option<String> {
        self.solver.warning()
    }

    fn version(&self) -> Result<String, Error> {
        let session = self.session()?;
        let version = session.solver.version.clone();
        lock(&self.idle).push(session);
        Ok(version)
    }

    fn attempt(&self, units: &[&Unit]) -> Result<Vec<Attempt>, Error> {
        units.iter().map(|unit| self.attempt_one(unit)).collect()
    }
}

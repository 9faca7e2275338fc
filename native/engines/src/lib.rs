//! Proves Boogie units and says which assertions failed. Knows nothing of the JVM.

#![allow(clippy::disallowed_types, clippy::disallowed_methods, reason = "an engine sees units, and never the program")]

mod auto;
mod boogie;
mod builtin;
mod cache;
#[cfg(test)]
#[path = "../../classfile/tests/support/fuzz.rs"]
mod fuzz;
mod library;
mod limits;
mod process;
mod tools;
mod value;

pub use limits::{out_of_resources, resources};

use byteback_boogie::{AssertionId, Command, Unit, VariableId};
use byteback_model::{Cancellation, EngineChoice, EngineSettings};
use std::ffi::OsString;
use std::process::ExitCode;

/// The run cannot be made. Names the cause and the remedy.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub String);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Bool(bool),
    Int(i128),
    Bits(u64),
    /// A float, a double, or the nearest to a real.
    Float(f64),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Failure {
    pub assertion: AssertionId,
    /// The observed variables that the solver gave a value.
    pub model: Vec<(VariableId, Value)>,
}

/// If `undecided` is `None`, each assertion that is not among the `failures` is proved, given those before it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Outcome {
    /// The solver found a countermodel, or ran out of things to try, within its limits. Sorted.
    pub failures: Vec<Failure>,
    /// Why the other assertions may not all be proved: a limit was hit or the solver died. In a user's words.
    pub undecided: Option<String>,
    /// The unit has a `Cover`, and it is proved that no run reaches one. Only tried if all else is proved.
    pub uncovered: bool,
    pub cached: bool,
    pub time: std::time::Duration,
    /// What it cost, in the measure of [`Unit::limit`]. Load does not change it.
    pub spent: u32,
}

/// Called from many rayon threads at once. Dropping it ends its processes.
pub trait Engine: Send + Sync {
    /// `boogie` or `builtin`.
    fn name(&self) -> &'static str;
    /// How many units it likes to be given at once.
    fn batch_size(&self) -> usize;
    /// One outcome for each unit, in order.
    fn prove(&self, units: &[&Unit]) -> Result<Vec<Outcome>, Error>;
    /// For a question that cannot wait for a batch.
    fn prove_one(&self, unit: &Unit) -> Result<Outcome, Error> {
        Ok(self.prove(&[unit])?.remove(0))
    }
    /// What was remembered under the key with this solver and these limits, if there is a cache.
    fn recall(&self, _key: &[u8; 32]) -> Option<Vec<u8>> {
        None
    }
    /// Keeps a conclusion drawn from outcomes, as long as the cache has room.
    fn remember(&self, _key: &[u8; 32], _value: &[u8]) {}
    /// What the user should know of the solver that has run.
    fn warning(&self) -> Option<String>;
}

/// The engine that the settings ask for, behind the proof cache if there is one. No solver starts until it is needed.
pub fn start(settings: &EngineSettings, cancellation: &Cancellation) -> Result<Box<dyn Engine>, Error> {
    let engine = |prover: Box<dyn Prover>| -> Result<Box<dyn Engine>, Error> {
        Ok(match &settings.cache_dir {
            Some(folder) => Box::new(cache::Cached::open(prover, folder)?),
            None => Box::new(Uncached(prover)),
        })
    };
    let boogie = || engine(Box::new(boogie::Boogie::new(settings, cancellation)?));
    let builtin = || engine(Box::new(builtin::Builtin::new(settings, cancellation)?));
    match settings.choice {
        EngineChoice::Builtin => builtin(),
        EngineChoice::Boogie => boogie(),
        EngineChoice::Auto if settings.boogie.is_none() && tools::on_path("boogie").is_none() => builtin(),
        EngineChoice::Auto => {
            let screen = boogie::Screen::new(settings, cancellation)?;
            match builtin::location::Choice::search(settings)? {
                Some(_) => Ok(Box::new(auto::Auto::new(engine(Box::new(screen))?, builtin()?, cancellation))),
                // Boogie may have a Z3 of its own.
                None => boogie(),
            }
        }
    }
}

/// As [`start`], for a run that selects so many methods.
pub fn start_for(
    methods: usize,
    settings: &EngineSettings,
    cancellation: &Cancellation,
) -> Result<Box<dyn Engine>, Error> {
    let is_unasked = settings.choice == EngineChoice::Auto && settings.boogie.is_none();
    if is_unasked && methods > auto::MOST_METHODS && builtin::location::Choice::search(settings)?.is_some() {
        return start(&EngineSettings { choice: EngineChoice::Builtin, ..settings.clone() }, cancellation);
    }
    start(settings, cancellation)
}

/// Serves as Z3, if an engine or Boogie started this process for that. The arguments are without the program's name.
pub fn run_as_solver(arguments: &[OsString]) -> Option<ExitCode> {
    match arguments.split_first() {
        Some((first, rest)) if first == "z3-worker" => Some(builtin::run_z3_worker(rest)),
        _ => boogie::run_as_z3(arguments),
    }
}

/// An outcome, and whether it may be cached.
#[derive(Clone, Debug, Default)]
struct Attempt {
    outcome: Outcome,
    /// The wall clock or a fault had a part in it, so another run may do better.
    transient: bool,
}

impl Attempt {
    fn interrupt(&mut self, reason: String) {
        self.outcome.undecided = Some(reason);
        self.transient = true;
    }
}

/// An engine, with what the cache must know of it.
trait Prover: Send + Sync {
    fn name(&self) -> &'static str;
    fn batch_size(&self) -> usize;
    /// The options and limits that bear on an outcome.
    fn options(&self) -> String;
    /// Changes when the solver's files do. Cheap.
    fn installation(&self) -> String;
    /// The same on every machine that has this solver. May start it.
    fn version(&self) -> Result<String, Error>;
    fn attempt(&self, units: &[&Unit]) -> Result<Vec<Attempt>, Error>;
    fn warning(&self) -> Option<String> {
        None
    }
}

struct Uncached(Box<dyn Prover>);

impl Engine for Uncached {
    fn name(&self) -> &'static str {
        self.0.name()
    }

    fn batch_size(&self) -> usize {
        self.0.batch_size()
    }

    fn prove(&self, units: &[&Unit]) -> Result<Vec<Outcome>, Error> {
        Ok(self.0.attempt(units)?.into_iter().map(|attempt| attempt.outcome).collect())
    }

    fn warning(&self) -> Option<String> {
        self.0.warning()
    }
}

impl Error {
    fn cancelled() -> Self {
        Error("the run was cancelled".into())
    }
}

fn commands(unit: &Unit) -> impl Iterator<Item = &Command> {
    unit.blocks.iter().flat_map(|block| &block.commands)
}

fn has_cover(unit: &Unit) -> bool {
    commands(unit).any(|command| matches!(command, Command::Cover))
}

/// None of this crate's locks guards an invariant that a panic could leave broken.
fn lock<T>(mutex: &std::sync::Mutex<T>) -> std::sync::MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(std::sync::PoisonError::into_inner)
}

//! Proves Boogie units and says which assertions failed. Knows nothing of the JVM.

use byteback_boogie::{AssertionId, Unit, VariableId};
use byteback_model::{Cancellation, EngineSettings};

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

/// Every assertion is proved only if `failures` is empty and `undecided` is `None`.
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
}

/// Called from many rayon threads at once. Dropping it ends its processes.
pub trait Engine: Send + Sync {
    /// `boogie` or `builtin`.
    fn name(&self) -> &'static str;
    /// How many units it likes to be given at once.
    fn batch_size(&self) -> usize;
    /// One outcome for each unit, in order.
    fn prove(&self, units: &[&Unit]) -> Result<Vec<Outcome>, Error>;
}

/// The engine that the settings ask for, behind the proof cache if there is one.
pub fn start(_settings: &EngineSettings, _cancellation: &Cancellation) -> Result<Box<dyn Engine>, Error> {
    unimplemented!()
}

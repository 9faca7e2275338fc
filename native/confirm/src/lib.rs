//! Searches for a real run that breaks a contract in the way that a finding says.
//!
//! A candidate is a [`Plan`]: calls that build the input, and the call under test. The interpreter runs it under a monitor
//! of the contracts. The solver's counterexample only suggests where to start, so nothing here rests on a proof.

mod inputs;
mod monitor;
mod search;
mod trial;
mod witness;

pub use inputs::plan::{Answer, Call, Form, Input, InputId, Made, Plan, Reply, Step};
pub use inputs::seeds::Seed;
pub use search::{Leads, glance, search};
pub use witness::{Check, IfThrown, Operand, Shown, Witness, has_namesake};

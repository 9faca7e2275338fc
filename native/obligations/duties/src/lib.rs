//! What code owes beyond its statements' own checks, and the proofs that hold it to that.
//!
//! Each duty is a type of its own that is told what the code does. [`method`] lists those of a method.

mod class_invariants;
mod contract;
mod defaults;
mod descent;
mod frames;
mod initialisers;
mod lambdas;
mod method;
mod termination;

pub use initialisers::succeeds_with;
pub use method::{prove_adapter, prove_in_caller, prove_method};
pub use termination::{prove_termination, unfounded};

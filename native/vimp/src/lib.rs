//! Vimp: typed blocks of statements over logic expressions. Knows neither files nor solvers.
//!
//! [`lift`] runs the passes in order: bytecode to blocks, with implicit exceptions as explicit checks and with
//! booleans recovered; ghost statements aggregated into single expressions; loops found and given their invariants.

mod aggregate;
mod body;
mod expr;
mod ghosts;
mod lift;
mod loops;
mod print;
mod rebuild;

pub use aggregate::{Executed, Logic, LogicCall, aggregate};
pub use body::*;
pub use expr::*;
pub use lift::{ArgumentCast, ELEMENTS, Source, argument_casts, enums_in_labels, lift};
pub use loops::{LastRound, Loop, may_repeat};
pub use rebuild::rebuild;

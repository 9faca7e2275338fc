//! Records what each result was computed from, so that a later run can tell whether it still holds.
//!
//! The accessors of the classes under verification note each [`Input`] that they hand out, in a log of the thread's
//! own. A result that is kept for others must bring its part of the log with it, so [`Memo`] and [`Once`] are the only
//! shared tables that Clippy allows. `docs/architecture.md` has the argument.

#![allow(clippy::disallowed_types, clippy::disallowed_macros, reason = "the tables that stand in for them are here")]

mod digest;
mod graph;
mod input;
mod log;
mod tables;

pub use digest::{Digest, Digester, Digestible, digest_of};
pub use graph::{Graph, Node, Writer};
pub use input::{Input, Inputs};
pub use log::{Answer, Reads, capture};
pub use tables::{Memo, Once};

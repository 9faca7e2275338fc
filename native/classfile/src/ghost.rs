//! Finds ghost statements. The verifier and the eraser must agree on them, so both ask here.

use crate::{Code, Index};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum GhostKind {
    Assertion,
    Assumption,
    Invariant,
}

/// A call of `assertion`, `assumption` or `invariant`, with the instructions that compute its argument.
///
/// Control enters only at `start` and leaves only after `call`, with the stack as it was at `start`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct GhostStatement {
    pub kind: GhostKind,
    pub start: Index,
    pub call: Index,
}

/// A ghost statement that cannot be taken out without changing what the code around it does.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{reason}")]
pub struct EntangledGhost {
    pub call: Index,
    /// Says what to change.
    pub reason: String,
}

/// The reachable ghost statements of a method, ascending and disjoint.
pub fn ghost_statements(_code: &Code) -> Result<Vec<GhostStatement>, EntangledGhost> {
    unimplemented!()
}

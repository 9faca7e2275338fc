//! Why a proof knew less than a run would.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum CauseKind {
    /// A loop has no invariant about something that it changes.
    NoInvariant,
    WeakInvariant,
    NoContract,
    WeakContract,
    /// A contract or a model does not cover this use of its method.
    Uncovered,
    /// Code that nothing names, such as the target of a dynamic call.
    UnknownCode,
    Initialiser,
    /// An operation on numbers that is known only within bounds.
    Approximation,
}

impl CauseKind {
    pub fn name(self) -> &'static str {
        match self {
            CauseKind::NoInvariant => "no-invariant",
            CauseKind::WeakInvariant => "weak-invariant",
            CauseKind::NoContract => "no-contract",
            CauseKind::WeakContract => "weak-contract",
            CauseKind::Uncovered => "uncovered",
            CauseKind::UnknownCode => "unknown-code",
            CauseKind::Initialiser => "initialiser",
            CauseKind::Approximation => "approximation",
        }
    }
}

/// A loss of knowledge on which a failed proof depends.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Cause {
    pub kind: CauseKind,
    /// The callee, the class, or the variables of the loop. It may be empty.
    pub subject: String,
    pub message: String,
    /// May run to several lines.
    pub remedy: String,
}

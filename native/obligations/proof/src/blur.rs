//! The places at which a proof knows less than a run would.

use byteback_classfile::Name;
use byteback_hierarchy::{FieldId, MethodId};

/// A loop or a call across which knowledge is lost.
pub enum Blur {
    /// With its line, and whether it has an invariant.
    Loop(Option<u32>, bool),
    Contract(MethodId),
    /// A library method without a contract.
    Unspecified(MethodId),
    /// A library method whose model does not take the place of this call.
    Unmodelled(MethodId),
    /// One whose model does, and leaves some runs to unknown code. There may be none.
    FallsBack(MethodId),
    /// A user's method without a contract, and why it is not inlined.
    NotInlined(MethodId, &'static str),
    /// A library method, and a verified class to which its contract does not apply.
    Overridden(MethodId, Name),
    Opaque(String),
    /// A generic method whose implementations may cast its arguments.
    Casts(MethodId),
    /// A pure method whose contract a specification could not use, with the reason and the remedy.
    Withheld(MethodId, String, Option<String>),
    /// A class initialiser that writes more than its own class.
    Initialiser(MethodId),
    /// A constant that may not be set yet.
    Unset(FieldId),
    /// A call that hides nothing worth a hint.
    Clear,
}

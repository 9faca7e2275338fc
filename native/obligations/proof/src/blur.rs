//! The places at which a proof knows less than a run would.

use crate::BlockId;
use byteback_classfile::{Name, Type};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_vimp::{Expr, Region, Var};

/// A loop or a call across which knowledge is lost.
#[derive(Clone)]
pub enum Blur {
    /// With its line, and whether it has an invariant.
    Loop(Option<u32>, bool),
    /// A loop of a callee that is run in place, or of its model.
    LoopIn(MethodId),
    Contract(MethodId),
    Lemma(MethodId),
    /// A library method that is known by the contract that ByteBack ships.
    Shipped(MethodId),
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

/// What an unknown of the proof stands for.
#[derive(Clone)]
pub enum Lost {
    Result,
    /// A result that a definition gives, or that only reads an object of the library.
    Defined,
    Exception,
    Local(Name),
    /// With the object, if only one is written.
    Written(Region, Option<Expr>),
    /// It is lost along with the whole heap.
    Swept(Region),
    Other,
}

/// A call that gave a value.
pub struct Returned {
    pub method: MethodId,
    pub args: Vec<Expr>,
    pub ty: Type,
    pub value: Expr,
}

/// A blur, with its place and the unknowns that it brings into the proof.
pub struct Loss {
    pub blur: Blur,
    pub block: BlockId,
    /// How many of the block's commands come before it.
    pub commands: usize,
    pub unknowns: Vec<(Var, Lost)>,
    pub returned: Option<Returned>,
}

/// A block that is entered by a decision of the code, or because something throws.
pub struct Guard {
    pub block: BlockId,
    pub condition: Expr,
    pub throws: bool,
}

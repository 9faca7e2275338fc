//! The interface between running code and what it owes.

use crate::{Activation, Departure, Execution};
use byteback_analysis::{CallPlan, Effects, Place, Spot};
use byteback_classfile::Class;
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::Variables;
use byteback_model::Position;
use byteback_vimp::{Expr, Lambda, LoopId};
use std::sync::Arc;

/// Something that code owes. It makes its obligations, and its assumptions, as it is told what happens.
pub trait Duty {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()>;
}

/// They are told in this order.
pub type Duties = Vec<Box<dyn Duty>>;

/// One passage through a loop. An inlined loop has one for each call.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct CutId(pub(crate) usize);

pub enum Event<'a> {
    /// The arguments are known, and the precondition is yet to be assumed.
    Called,
    /// The first statement comes next.
    Entry,
    /// The statement, or the end of a block, is about to run.
    Statement(&'a Statement<'a>),
    /// The place is about to be written.
    Write(&'a Place, &'a Position),
    /// An instance of the class has been made, and no constructor has run on it yet.
    Allocated(&'a Expr, &'a Arc<Class>),
    /// A call meets its precondition, and is about to be made. The use of a lemma counts as one.
    Invoke {
        plan: &'a CallPlan,
        args: &'a [Expr],
        is_inlined: bool,
        at: &'a Position,
    },
    /// A callee whose body is not run is about to take effect.
    Call(&'a Call<'a>),
    /// A callee's body is about to be run in place of the call.
    Inline {
        plan: &'a CallPlan,
        name: &'a str,
        args: &'a [Expr],
        at: &'a Position,
    },
    /// All paths through that body are done.
    Inlined,
    /// A callee has returned or thrown, unless it is a compiler's helper.
    Back {
        callee: &'a MethodId,
        args: &'a [Expr],
        has_returned: bool,
    },
    /// A loop is about to start, and may write these places, among others if it calls unknown code.
    LoopEntry {
        cut: CutId,
        activation: &'a Activation<'a>,
        id: LoopId,
        places: &'a [Place],
    },
    /// The state is now that before any one iteration.
    LoopHead(CutId),
    /// An iteration has ended, and another is to follow.
    LoopRepeat(CutId, &'a Position),
    /// A lambda or method reference has been made.
    Lambda {
        maker: &'a Activation<'a>,
        line: u32,
        lambda: &'a Lambda,
        object: &'a Expr,
        captured: &'a [Expr],
    },
    Exit(&'a Departure),
}

pub struct Statement<'a> {
    pub activation: &'a Activation<'a>,
    pub spot: Spot,
    pub line: u32,
    pub variables: &'a Variables,
}

pub struct Call<'a> {
    /// `None` for code of which nothing is known.
    pub callee: Option<&'a MethodId>,
    /// How messages name it.
    pub name: &'a str,
    pub args: &'a [Expr],
    pub effects: &'a Effects,
    /// The places of its frame, for these arguments.
    pub places: &'a [Place],
    pub at: &'a Position,
    /// Whether it is only thought of, so that no analysis of the statement tells what it is passed.
    pub is_lemma: bool,
}

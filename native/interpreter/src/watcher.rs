//! What the interpreter tells of the users' code as it runs.

use crate::{Machine, Mark, Object, Routine, Run, Scope, Value};
use byteback_classfile::GhostKind;
use byteback_hierarchy::MethodId;
use byteback_model::{Check, Finding};
use byteback_vimp::{BlockId, Callee, Expr, Region};

/// A call that is under way.
pub struct Frame<'a> {
    pub routine: &'a Routine,
    /// The first are its arguments.
    pub variables: Vec<Value>,
    pub entry: Mark,
    pub block: BlockId,
    /// The index of the present statement in the block, or their number at its end.
    pub statement: usize,
    pub line: u32,
}

impl Frame<'_> {
    /// A proof runs a lambda's body or a compiler's helper in place, where `old` may refer to another method's entry.
    pub fn scope(&self) -> Scope<'_> {
        let entry = (!self.routine.is_generated).then_some(self.entry);
        Scope { is_blurred: self.routine.is_blurred, ..Scope::new(&self.variables, entry) }
    }
}

pub enum Event<'a> {
    Entry,
    /// Control is about to go to the block, also if that is a handler.
    Edge(BlockId),
    /// With the result, or the exception.
    Exit(Result<Value, Object>),
    Call(&'a Callee, &'a [Value]),
    /// With the object and the index, as far as the region has them.
    Write(&'a Region, &'a [Value]),
    Ghost(GhostKind, &'a Expr),
    /// What `--nullness` asks for here is false.
    Null(&'a Finding),
    Overflow,
    AssertFails,
    /// The condition is false, so the JVM is about to throw.
    Implicit(Check, &'a Expr),
    /// An exception comes from the present statement, and from this callee if there is one.
    Raise(Object, Option<&'a MethodId>),
}

pub trait Watcher {
    /// Nothing is told of the library's code, or of a specification's. An error ends the run.
    fn observe(&self, machine: &mut Machine, frame: &Frame, event: Event) -> Run<()>;

    /// What a stand-in does when it is called. `args` start with the stand-in.
    fn answer(&self, machine: &mut Machine, stand_in: usize, method: &MethodId, args: &[Value]) -> Run<Value>;
}

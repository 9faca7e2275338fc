//! A method's code as blocks of statements.

use crate::{Callee, Expr, LogicCall, Loop, Region, Sort, Var};
use byteback_classfile::{Class, Dispatch, GhostKind, MethodRef, Name, Signature, Type};
use byteback_hierarchy::MethodId;
use byteback_model::{Check, Finding};
use std::sync::Arc;

pub type BlockId = usize;
pub type LoopId = usize;

#[derive(Clone, Debug)]
pub struct Variable {
    pub sort: Sort,
    /// The JVM's local slot, for a variable that the source declares.
    pub slot: Option<u16>,
}

#[derive(Clone, Debug)]
pub struct Body {
    /// The first `parameters` are the receiver and the parameters, which are never assigned.
    pub variables: Vec<Variable>,
    pub parameters: usize,
    /// Where a handler finds its exception.
    pub caught: Var,
    /// The first is the entry.
    pub blocks: Vec<Block>,
    /// The reachable blocks, each after its predecessors but for back edges.
    pub order: Vec<BlockId>,
    /// Outer loops come before the loops in them.
    pub loops: Vec<Loop>,
    /// The calls that its ghost statements make.
    pub ghost_calls: Vec<LogicCall>,
    /// The first line that uses `old`, `isFresh` or a quantifier outside a ghost statement.
    pub logic_only: Option<u32>,
    /// Whether the JVM checks anything in it, even if the check is plain to succeed and has no statement.
    pub has_checks: bool,
    /// Lines of `invariant` statements that are in no loop, and count as assertions.
    pub stray_invariants: Vec<u32>,
    /// The class whose initialisation has begun whenever it runs.
    pub initialised: Option<Arc<Class>>,
}

impl Body {
    pub fn add_variable(&mut self, sort: Sort) -> Var {
        self.variables.push(Variable { sort, slot: None });
        Var(self.variables.len() as u32 - 1)
    }

    pub fn value(&self, var: Var) -> Expr {
        Expr::var(var, self.variables[var.0 as usize].sort)
    }

    pub fn statements(&self) -> impl Iterator<Item = &Statement> {
        self.order.iter().flat_map(|block| &self.blocks[*block].statements)
    }

    /// The loops around a block, from the inside out.
    pub fn loops_around(&self, block: BlockId) -> impl Iterator<Item = LoopId> {
        std::iter::successors(self.blocks[block].innermost_loop, |inner| self.loops[*inner].parent)
    }
}

#[derive(Clone, Debug)]
pub struct Block {
    pub statements: Vec<Statement>,
    pub end: End,
    /// The line of `end`; 0 if unknown.
    pub line: u32,
    /// Where exceptions go, in the order in which they are tried. Empty if the block raises none.
    pub handlers: Vec<Handler>,
    /// The variables that hold something on entry, apart from the parameters. `None` passes on all.
    pub defined: Option<Vec<Var>>,
    /// The locals that it reads as booleans, since they hold 0 or 1 on entry.
    pub booleans: Vec<Var>,
    pub innermost_loop: Option<LoopId>,
    /// The method whose work it does, if it comes from that method's model. Its checks are then the callee's own.
    pub modelled: Option<Modelled>,
    /// Whether it is from the code of a `lemma` statement, which is kept for analyses and never runs.
    pub is_shadow: bool,
}

#[derive(Clone, Debug)]
pub struct Modelled {
    pub method: MethodId,
    pub is_shipped: bool,
}

impl Block {
    pub fn new(statements: Vec<Statement>, end: End, line: u32) -> Block {
        let (handlers, defined, booleans, innermost_loop, modelled) = Default::default();
        Block { statements, end, line, handlers, defined, booleans, innermost_loop, modelled, is_shadow: false }
    }

    pub fn successors(&self) -> impl Iterator<Item = BlockId> {
        self.end.targets().into_iter().chain(self.handlers.iter().map(|handler| handler.target))
    }
}

#[derive(Clone, Debug)]
pub struct Handler {
    /// `None` catches everything.
    pub class: Option<Name>,
    pub target: BlockId,
    /// Made by the compiler to clean up and throw again, so the exception still counts as thrown where it first was.
    pub passes_on: bool,
}

#[derive(Clone, Debug)]
pub enum End {
    Goto(BlockId),
    If(Expr, BlockId, BlockId),
    Switch(Expr, Vec<(i32, BlockId)>, BlockId),
    Return(Option<Expr>),
    /// Of a reference that is not null.
    Throw(Expr),
}

impl End {
    pub fn targets(&self) -> Vec<BlockId> {
        match self {
            End::Goto(target) => vec![*target],
            End::If(_, then, otherwise) => vec![*then, *otherwise],
            End::Switch(_, cases, default) => cases.iter().map(|case| case.1).chain([*default]).collect(),
            End::Return(_) | End::Throw(_) => Vec::new(),
        }
    }

    /// Each target, with the condition for going there. `operand` is the value that it branches on.
    pub fn edges(&self, operand: Option<&Expr>) -> Vec<(BlockId, Expr)> {
        match (self, operand) {
            (End::If(_, then, otherwise), Some(holds)) => vec![(*then, holds.clone()), (*otherwise, holds.not())],
            (End::Switch(_, cases, default), Some(key)) => {
                let (mut edges, mut no_earlier) = (Vec::new(), Expr::bool(true));
                for (value, target) in cases {
                    let matches = key.same(&Expr::int(*value));
                    edges.push((*target, no_earlier.and(&matches)));
                    no_earlier = no_earlier.and(&matches.not());
                }
                edges.into_iter().chain([(*default, no_earlier)]).collect()
            }
            _ => self.targets().into_iter().map(|target| (target, Expr::bool(true))).collect(),
        }
    }

    pub fn targets_mut(&mut self) -> Vec<&mut BlockId> {
        match self {
            End::Goto(target) => vec![target],
            End::If(_, then, otherwise) => vec![then, otherwise],
            End::Switch(_, cases, default) => cases.iter_mut().map(|case| &mut case.1).chain([default]).collect(),
            End::Return(_) | End::Throw(_) => Vec::new(),
        }
    }

    pub fn operand(&self) -> Option<&Expr> {
        match self {
            End::If(operand, ..) | End::Switch(operand, ..) | End::Throw(operand) => Some(operand),
            End::Return(result) => result.as_ref(),
            End::Goto(_) => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Statement {
    pub action: Action,
    /// 0 if unknown.
    pub line: u32,
    /// The index of the instruction that it comes from.
    pub instruction: usize,
}

#[derive(Clone, Debug)]
pub enum Action {
    Assign(Var, Expr),
    /// Raises the implicit exception unless the condition holds.
    Check(Check, Expr),
    /// An obligation of `checked` arithmetic: the condition says that an operation wraps around.
    Overflow(Expr),
    /// An obligation of `--nullness`, with what to report if the condition may be false.
    Owed(Expr, Arc<Finding>),
    /// What the JVM or the compiler guarantees.
    Known(Expr),
    /// With the object and the index, as far as the region has them, and the value.
    Write(Region, Vec<Expr>, Expr),
    /// An object, or an array with the given lengths.
    New(Var, Type, Vec<Expr>),
    CloneArray(Var, Type, Expr),
    /// `System.arraycopy` between arrays of the given element type, with its five arguments.
    CopyArray(Type, Vec<Expr>),
    Call(Option<Var>, Callee, Vec<Expr>),
    /// Code of which nothing is known but its name and the type of its result. It runs if `when` holds.
    Opaque {
        result: Option<(Var, Type)>,
        name: String,
        when: Expr,
        args: Vec<Expr>,
    },
    /// Any value of the type, perhaps a new object.
    Arbitrary(Var, Type),
    Lambda(Var, Arc<Lambda>, Vec<Expr>),
    Ghost(GhostKind, Expr),
    /// A Java `assert` is about to throw.
    AssertFails,
}

impl Action {
    pub fn may_raise(&self) -> bool {
        matches!(self, Action::Check(..) | Action::CopyArray(..) | Action::Call(..) | Action::Opaque { .. })
    }

    pub fn assigned(&self) -> Option<Var> {
        match self {
            Action::Assign(var, _)
            | Action::New(var, ..)
            | Action::CloneArray(var, ..)
            | Action::Arbitrary(var, _)
            | Action::Lambda(var, ..) => Some(*var),
            Action::Call(result, ..) => *result,
            Action::Opaque { result, .. } => result.as_ref().map(|result| result.0),
            _ => None,
        }
    }

    pub fn assigned_mut(&mut self) -> Option<&mut Var> {
        match self {
            Action::Assign(var, _)
            | Action::New(var, ..)
            | Action::CloneArray(var, ..)
            | Action::Arbitrary(var, _)
            | Action::Lambda(var, ..) => Some(var),
            Action::Call(result, ..) => result.as_mut(),
            Action::Opaque { result, .. } => result.as_mut().map(|result| &mut result.0),
            _ => None,
        }
    }

    pub fn operands_mut(&mut self) -> Vec<&mut Expr> {
        match self {
            Action::Assign(_, operand)
            | Action::Check(_, operand)
            | Action::Overflow(operand)
            | Action::Owed(operand, _)
            | Action::Known(operand)
            | Action::CloneArray(_, _, operand)
            | Action::Ghost(_, operand) => vec![operand],
            Action::Write(_, args, last) | Action::Opaque { when: last, args, .. } => {
                args.iter_mut().chain([last]).collect()
            }
            Action::New(_, _, args)
            | Action::CopyArray(_, args)
            | Action::Call(_, _, args)
            | Action::Lambda(_, _, args) => args.iter_mut().collect(),
            Action::Arbitrary(..) | Action::AssertFails => Vec::new(),
        }
    }

    pub fn operands(&self) -> Vec<&Expr> {
        match self {
            Action::Assign(_, operand)
            | Action::Check(_, operand)
            | Action::Overflow(operand)
            | Action::Owed(operand, _)
            | Action::Known(operand)
            | Action::CloneArray(_, _, operand)
            | Action::Ghost(_, operand) => vec![operand],
            Action::Write(_, args, last) | Action::Opaque { when: last, args, .. } => {
                args.iter().chain([last]).collect()
            }
            Action::New(_, _, args)
            | Action::CopyArray(_, args)
            | Action::Call(_, _, args)
            | Action::Lambda(_, _, args) => args.iter().collect(),
            Action::Arbitrary(..) | Action::AssertFails => Vec::new(),
        }
    }
}

/// A lambda or method reference, as `LambdaMetafactory` is told of it.
#[derive(Clone, Debug)]
pub struct Lambda {
    /// The functional interface, then any marker interfaces.
    pub interfaces: Vec<Name>,
    pub name: Name,
    /// The erased signature of the interface's method, then those of any bridges.
    pub signatures: Vec<Arc<Signature>>,
    /// The same signature with the type arguments filled in.
    pub instantiated: Arc<Signature>,
    pub captured: Vec<Type>,
    pub implementation: Arc<MethodRef>,
    /// `None` for a constructor reference.
    pub dispatch: Option<Dispatch>,
    pub is_serializable: bool,
    /// The library calls it only with arguments of its `instantiated` types.
    pub is_well_typed: bool,
}

byteback_reads::digestible!(Lambda {
    interfaces,
    name,
    signatures,
    instantiated,
    captured,
    implementation,
    dispatch,
    is_serializable,
    is_well_typed
});

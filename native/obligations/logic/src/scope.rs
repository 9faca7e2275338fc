//! What an expression is evaluated in.

use byteback_state::HeapId;
use byteback_vimp::{Expr, Op, Var};
use rustc_hash::FxHashMap;

pub type Variables = FxHashMap<Var, Expr>;

#[derive(Clone)]
pub struct Scope<'a> {
    pub variables: &'a Variables,
    pub heap: HeapId,
    /// What `old` refers to.
    pub entry: HeapId,
    pub in_old: bool,
    pub binders: Vec<Binder>,
    /// How many quantifiers are around.
    pub depth: u8,
    pub budget: Budget,
}

/// A `Binding` that is bound here.
#[derive(Clone)]
pub struct Binder {
    pub id: usize,
    pub value: Expr,
    /// The heap in which it was bound, and whether that was under `old`.
    pub(crate) place: (HeapId, bool),
}

/// How far facts about the functions in an expression may lead to facts about further ones.
#[derive(Clone, Copy)]
pub struct Budget {
    pub unfoldings: u8,
    pub contracts: u8,
}

impl Budget {
    pub const FULL: Budget = Budget { unfoldings: 2, contracts: 2 };
    pub const NONE: Budget = Budget { unfoldings: 0, contracts: 0 };
}

impl<'a> Scope<'a> {
    pub fn new(variables: &'a Variables, heap: HeapId, entry: HeapId) -> Scope<'a> {
        Scope { variables, heap, entry, in_old: false, binders: Vec::new(), depth: 0, budget: Budget::FULL }
    }

    pub fn bind(&mut self, id: usize, value: Expr) {
        self.binders.push(Binder { id, value, place: (self.heap, self.in_old) });
    }

    pub(crate) fn binder(&self, expr: &Expr) -> Option<&Binder> {
        self.binders.iter().rfind(|binder| matches!(expr.op, Op::Binder(id, _) if id == binder.id))
    }
}

pub fn as_parameters(args: &[Expr]) -> Variables {
    args.iter().enumerate().map(|(index, arg)| (Var(index as u32), arg.clone())).collect()
}

//! What an expression is evaluated in.

use byteback_state::HeapId;
use byteback_vimp::{Expr, Var};
use rustc_hash::FxHashMap;

pub type Variables = FxHashMap<Var, Expr>;

#[derive(Clone)]
pub struct Scope<'a> {
    pub variables: &'a Variables,
    pub heap: HeapId,
    /// What `old` refers to.
    pub entry: HeapId,
    pub in_old: bool,
    /// The values of the `Binding`s that are bound here, and how many quantifiers are around.
    pub binders: Vec<(usize, Expr)>,
    pub depth: u8,
    pub budget: Budget,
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
}

pub fn as_parameters(args: &[Expr]) -> Variables {
    args.iter().enumerate().map(|(index, arg)| (Var(index as u32), arg.clone())).collect()
}

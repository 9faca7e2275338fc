//! Expressions. They have no effects and throw nothing.

mod build;
mod numbers;
mod operation;

pub use operation::*;

use rustc_hash::{FxHashMap, FxHashSet, FxHasher};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

/// Larger trees are equal only to themselves: comparing two copies of a much-shared one takes exponential time.
const COMPARABLE_SIZE: u32 = 20_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct Var(pub u32);

#[derive(Debug)]
pub struct Node {
    pub op: Op,
    pub args: Vec<Expr>,
    /// For a map, the sort of its values.
    pub sort: Sort,
    hash: u64,
    size: u32,
    free: u64,
}

/// A shared, immutable tree. The constructors in `build` and `numbers` simplify as they go.
#[derive(Clone, Debug)]
pub struct Expr(Arc<Node>);

impl std::ops::Deref for Expr {
    type Target = Node;

    #[inline]
    fn deref(&self) -> &Node {
        &self.0
    }
}

impl PartialEq for Expr {
    fn eq(&self, other: &Expr) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || self.hash == other.hash
                && self.size < COMPARABLE_SIZE
                && (self.sort, &self.op, &self.args) == (other.sort, &other.op, &other.args)
    }
}

impl Eq for Expr {}

impl Hash for Expr {
    fn hash<H: Hasher>(&self, state: &mut H) {
        state.write_u64(self.hash);
    }
}

impl Expr {
    /// A node just as given.
    pub fn new(op: Op, args: Vec<Expr>, sort: Sort) -> Expr {
        let mut hasher = FxHasher::default();
        (&op, &args, sort).hash(&mut hasher);
        let size = args.iter().fold(1u32, |size, arg| size.saturating_add(arg.size));
        let free = args.iter().fold(0, |free, arg| free | arg.free);
        let free = match &op {
            Op::Bound(level) => 1 << level,
            Op::Quantified { bound, .. } => bound.iter().fold(free, |free, (level, _)| free & !(1 << level)),
            _ => free,
        };
        Expr(Arc::new(Node { op, args, sort, hash: hasher.finish(), size, free }))
    }

    pub fn leaf(op: Op, sort: Sort) -> Expr {
        Expr::new(op, Vec::new(), sort)
    }

    pub fn var(var: Var, sort: Sort) -> Expr {
        Expr::leaf(Op::Var(var), sort)
    }

    pub fn as_var(&self) -> Option<Var> {
        if let Op::Var(var) = self.op { Some(var) } else { None }
    }

    /// The number of nodes, counting shared ones each time.
    pub fn size(&self) -> u32 {
        self.size
    }

    /// Whether no [`Op::Bound`] variable is free in it.
    pub fn is_closed(&self) -> bool {
        self.free == 0
    }

    /// Whether the [`Op::Bound`] variable of this level is free in it.
    pub fn mentions(&self, level: u8) -> bool {
        self.free >> level & 1 == 1
    }

    /// Visits each distinct subterm once, parents first.
    pub fn visit(&self, visitor: &mut impl FnMut(&Expr)) {
        self.any(|expr| {
            visitor(expr);
            false
        });
    }

    pub fn any(&self, mut test: impl FnMut(&Expr) -> bool) -> bool {
        if self.size < 32 {
            return self.any_repeating(&mut test);
        }
        let (mut seen, mut pending) = (FxHashSet::with_capacity_and_hasher(64, Default::default()), vec![self]);
        while let Some(expr) = pending.pop() {
            if seen.insert(Arc::as_ptr(&expr.0)) {
                if test(expr) {
                    return true;
                }
                pending.extend(expr.args.iter().rev());
            }
        }
        false
    }

    fn any_repeating(&self, test: &mut impl FnMut(&Expr) -> bool) -> bool {
        test(self) || self.args.iter().any(|arg| arg.any_repeating(test))
    }

    /// Replaces the outermost subterms for which `replacement` has an answer, and simplifies.
    pub fn replace(&self, replacement: &mut impl FnMut(&Expr) -> Option<Expr>) -> Expr {
        self.replace_once(replacement, &mut FxHashMap::default())
    }

    fn replace_once(
        &self,
        replacement: &mut impl FnMut(&Expr) -> Option<Expr>,
        done: &mut FxHashMap<*const Node, Expr>,
    ) -> Expr {
        if let Some(known) = done.get(&Arc::as_ptr(&self.0)).cloned().or_else(|| replacement(self)) {
            return known;
        }
        if self.args.is_empty() {
            return self.clone();
        }
        let result = self.with_args(self.args.iter().map(|arg| arg.replace_once(replacement, done)).collect());
        done.insert(Arc::as_ptr(&self.0), result.clone());
        result
    }
}

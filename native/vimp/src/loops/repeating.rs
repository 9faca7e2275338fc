//! What must hold at the head of a loop for it to go round again.

use super::is_defined_at_head;
use crate::{Action, BlockId, Body, Expr, LoopId, Op, Region, Var};
use byteback_classfile::Class;
use rustc_hash::FxHashMap;

/// Past this many blocks, or a value of this size, nothing more is looked for.
const MAX_BLOCKS: usize = 48;
const MAX_SIZE: u32 = 64;

/// What the variables that were assigned since the head hold, where that is known.
#[derive(Clone, Default)]
struct Path {
    values: FxHashMap<Var, Option<Expr>>,
    has_left_heap: bool,
}

struct Search<'a> {
    class: &'a Class,
    body: &'a Body,
    id: LoopId,
    until: Option<BlockId>,
    visited: usize,
}

/// A condition on the state at the head. Where it is false, the loop is left before it repeats or gets to `until`.
pub fn may_repeat(class: &Class, body: &Body, id: LoopId, until: Option<BlockId>) -> Expr {
    let condition = Search { class, body, id, until, visited: 0 }.from(body.loops[id].head, Path::default());
    if is_defined_at_head(body, id, &condition) { condition } else { Expr::bool(true) }
}

impl Search<'_> {
    fn is_inside(&self, block: BlockId) -> bool {
        self.body.loops_around(block).any(|around| around == self.id)
    }

    fn from(&mut self, id: BlockId, mut path: Path) -> Expr {
        let (body, block) = (self.body, &self.body.blocks[id]);
        self.visited += 1;
        let may_catch = block.handlers.iter().any(|handler| self.is_inside(handler.target));
        if self.until == Some(id) || may_catch || self.visited > MAX_BLOCKS {
            return Expr::bool(true);
        }
        block.statements.iter().for_each(|statement| self.step(&statement.action, &mut path));
        let end = body.end_of(id);
        let operand = end.operand().and_then(|operand| path.value(operand));
        let mut ways = Vec::new();
        for (target, taken) in end.edges(operand.as_ref()) {
            let goes_on = match body.blocks[target].innermost_loop {
                _ if !self.is_inside(target) => Expr::bool(false),
                Some(inner) if body.loops[inner].head == target => Expr::bool(true),
                _ => self.from(target, path.clone()),
            };
            ways.push((taken, goes_on));
        }
        if !ways.is_empty() && ways.iter().all(|(_, goes_on)| goes_on.is_true()) {
            return Expr::bool(true);
        }
        Expr::either(ways.iter().map(|(taken, goes_on)| taken.and(goes_on)))
    }

    fn step(&self, action: &Action, path: &mut Path) {
        // Another class's static field may start its initialiser.
        let may_start =
            |part: &Expr| matches!(&part.op, Op::Read(Region::Static(field)) if field.class.name != self.class.name);
        let is_still = matches!(
            action,
            Action::Assign(..) | Action::Check(..) | Action::Overflow(_) | Action::Owed(..) | Action::Known(_)
        );
        path.has_left_heap |= !is_still || action.operands().iter().any(|operand| operand.any(may_start));
        let value = if let Action::Assign(_, value) = action { path.value(value) } else { None };
        path.values.extend(action.assigned().map(|var| (var, value)));
    }
}

impl Path {
    fn value(&self, expr: &Expr) -> Option<Expr> {
        let is_unknown = |part: &Expr| match &part.op {
            Op::Var(var) => self.values.get(var).is_some_and(Option::is_none),
            Op::Read(_) => self.has_left_heap,
            _ => false,
        };
        let value =
            (!expr.any(is_unknown)).then(|| expr.replace(&mut |part| self.values.get(&part.as_var()?)?.clone()));
        value.filter(|value| value.size() <= MAX_SIZE)
    }
}

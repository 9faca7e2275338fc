//! Turns the code of a ghost statement into one statement.
//!
//! A lemma also leaves a shadow: its code as it was, on a branch that no run takes. The analyses that follow objects
//! from callers to callees then see a call that may or may not be made. They allow for what the lemma is passed, and
//! conclude nothing from its having run.

use crate::aggregate::ghost_operand;
use crate::loops::{depth_first_order, predecessors};
use crate::{Action, Block, BlockId, Body, End, Expr, Op, Sort, Statement, Var};
use byteback_classfile::{Class, GhostKind, Type};
use byteback_hierarchy::{Obstacle, Result, position};
use rustc_hash::FxHashMap;
use std::borrow::Cow;

fn ghost_in(block: &Block) -> Option<&Statement> {
    block.statements.iter().find(|statement| matches!(statement.action, Action::Ghost(..)))
}

/// Replaces the blocks that compute a ghost statement's operand, from `entry` on, by the statement alone.
pub(crate) fn aggregate(class: &Class, body: &mut Body, entry: BlockId, on_entry: &FxHashMap<Var, Expr>) -> Result<()> {
    let onward =
        |id: BlockId| if ghost_in(&body.blocks[id]).is_some() { Vec::new() } else { body.blocks[id].end.targets() };
    let (blocks, _) = depth_first_order(entry, onward);
    let is_lemma =
        |block: &Block| matches!(ghost_in(block).map(|it| &it.action), Some(Action::Ghost(GhostKind::Lemma, _)));
    let Some(last) = blocks.iter().copied().find(|id| is_lemma(&body.blocks[*id])) else {
        return replace(class, body, entry, on_entry);
    };
    let sources = predecessors(&blocks, onward);
    let mut shadow: Vec<Block> =
        blocks.iter().map(|id| Block { is_shadow: true, ..body.blocks[*id].clone() }).collect();
    make_call_the_operand(class, body, last, &sources)?;
    replace(class, body, entry, on_entry)?;

    let first = body.blocks.len();
    for block in &mut shadow {
        block.statements.retain(|statement| !matches!(statement.action, Action::Ghost(..)));
        for target in block.end.targets_mut() {
            *target = blocks.iter().position(|id| id == target).map_or(*target, |index| first + index);
        }
    }
    // A loop may start with the statement that follows the lemma, or with the lemma itself.
    shadow[blocks.iter().position(|id| *id == last).unwrap_or(0)].end = body.blocks[entry].end.clone();
    body.blocks.extend(shadow);
    let (is_run, block) = (body.add_variable(Sort::Bool), &mut body.blocks[entry]);
    if let (End::Goto(next), Some(lemma)) = (&block.end, block.statements.last()) {
        block.end = End::If(Expr::var(is_run, Sort::Bool), first, *next);
        block.statements.push(Statement { action: Action::Arbitrary(is_run, Type::Boolean), ..*lemma });
    }
    Ok(())
}

fn replace(class: &Class, body: &mut Body, entry: BlockId, on_entry: &FxHashMap<Var, Expr>) -> Result<()> {
    let (operand, last, calls) = ghost_operand(class, body, entry)?;
    let operand = operand.replace(&mut |part| {
        (part.op == Op::Old).then(|| part.replace(&mut |inner| on_entry.get(&inner.as_var()?).cloned()))
    });
    let Block { statements, end, line, .. } = body.blocks[last].clone();
    let with_operand = |statement: Statement| match statement.action {
        Action::Ghost(kind, _) => Some(Statement { action: Action::Ghost(kind, operand.clone()), ..statement }),
        _ => None,
    };
    let statements = statements.into_iter().filter_map(with_operand).collect();
    let block = &mut body.blocks[entry];
    (block.statements, block.end, block.line) = (statements, end, line);
    body.ghost_calls.extend(calls);
    Ok(())
}

/// The last call is the lemma, and every way to the statement in `last` must make it.
fn make_call_the_operand(
    class: &Class,
    body: &mut Body,
    last: BlockId,
    sources: &FxHashMap<BlockId, Vec<BlockId>>,
) -> Result<()> {
    let (held, mut id) = (body.add_variable(Sort::Bool), last);
    let at = position(class, ghost_in(&body.blocks[last]).map_or(0, |lemma| lemma.line));
    for statement in &mut body.blocks[last].statements {
        if let Action::Ghost(_, operand) = &mut statement.action {
            *operand = Expr::var(held, Sort::Bool);
        }
    }
    loop {
        for statement in body.blocks[id].statements.iter_mut().rev() {
            if let Action::Call(_, callee, args) = &statement.action
                && !callee.method.is_constructor()
            {
                statement.action = Action::Assign(held, Expr::new(Op::Call(callee.clone()), args.clone(), Sort::Bool));
                return Ok(());
            }
        }
        match sources.get(&id).map(Vec::as_slice) {
            Some(&[only]) if matches!(body.blocks[only].end, End::Goto(_)) => id = only,
            _ => {
                return Err(Obstacle::invalid("the lambda of `lemma` is not one call of a method")
                    .help("write `lemma(() -> method(arguments))`, and put any condition around the whole statement")
                    .at(at));
            }
        }
    }
}

impl Body {
    /// How a block ends in a run, which enters no shadow.
    pub fn end_of(&self, id: BlockId) -> Cow<'_, End> {
        match &self.blocks[id].end {
            End::If(_, shadow, next) if self.blocks[*shadow].is_shadow && !self.blocks[id].is_shadow => {
                Cow::Owned(End::Goto(*next))
            }
            end => Cow::Borrowed(end),
        }
    }

    /// The statements outside the shadows of lemmas.
    pub fn real_statements(&self) -> impl Iterator<Item = &Statement> {
        self.order
            .iter()
            .map(|id| &self.blocks[*id])
            .filter(|block| !block.is_shadow)
            .flat_map(|block| &block.statements)
    }
}

/// For code without loops.
pub(crate) fn without_shadows(body: &Body) -> Cow<'_, Body> {
    let mut real = Cow::Borrowed(body);
    for &id in &body.order {
        if let Cow::Owned(end) = body.end_of(id) {
            let block = &mut real.to_mut().blocks[id];
            block.statements.pop_if(|last| matches!(last.action, Action::Arbitrary(..)));
            block.end = end;
        } else if body.blocks[id].is_shadow {
            real.to_mut().order.retain(|other| *other != id);
        }
    }
    real
}

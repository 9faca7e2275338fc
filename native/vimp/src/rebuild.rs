//! Completes a body that was put together from the blocks of others.

use crate::{Action, Block, BlockId, Body, End, Expr, Op, Var, loops};
use byteback_classfile::Class;
use byteback_hierarchy::Result;
use std::collections::BTreeSet;

type Variables = BTreeSet<Var>;

/// Works out which variables each block is passed, and finds the loops. What a block already has as `defined` is passed
/// to it, needed or not. `guesses` are likely invariants, each with the head of its loop.
pub fn rebuild(class: &Class, body: &mut Body, guesses: &[(BlockId, Expr)]) -> Result<()> {
    let (order, _) = loops::depth_first_order(0, |id| body.blocks[id].successors().collect());
    let mut needed: Vec<Variables> =
        body.blocks.iter().map(|block| block.defined.iter().flatten().copied().collect()).collect();
    guesses.iter().for_each(|(head, guess)| add_reads(guess, &mut needed[*head]));
    let mut has_grown = true;
    while std::mem::take(&mut has_grown) {
        for &id in order.iter().rev() {
            let (found, before) = (needed_by(&body.blocks[id], body.caught, &needed).0, needed[id].len());
            needed[id].extend(found);
            has_grown |= needed[id].len() > before;
        }
    }
    for &id in &order {
        let mut is_dead = needed_by(&body.blocks[id], body.caught, &needed).1;
        body.blocks[id].statements.retain(|_| is_dead.pop() != Some(true));
    }
    for (block, needed) in body.blocks.iter_mut().zip(needed) {
        block.defined = Some(needed.into_iter().filter(|var| var.0 as usize >= body.parameters).collect());
    }
    loops::find(class, body)?;
    for each in &mut body.loops {
        each.guesses.extend(guesses.iter().filter(|(head, _)| *head == each.head).map(|(_, guess)| guess.clone()));
    }
    Ok(())
}

fn add_reads(expr: &Expr, variables: &mut Variables) {
    expr.visit(&mut |part| variables.extend(part.as_var()));
}

/// The variables whose values on entry may be read, given those that the other blocks need. With them, for each
/// statement from the last to the first, whether it only copies a value that nothing reads.
fn needed_by(block: &Block, caught: Var, needed: &[Variables]) -> (Variables, Vec<bool>) {
    let by_handlers =
        || block.handlers.iter().flat_map(|handler| &needed[handler.target]).filter(|var| **var != caught);
    let mut live: Variables = block.end.targets().iter().flat_map(|target| &needed[*target]).copied().collect();
    if matches!(block.end, End::Throw(_)) {
        live.extend(by_handlers());
    }
    block.end.operand().into_iter().for_each(|operand| add_reads(operand, &mut live));
    let mut are_dead = Vec::new();
    for action in block.statements.iter().rev().map(|statement| &statement.action) {
        let is_plain = |value: &Expr| value.args.is_empty() && !matches!(value.op, Op::Read(_) | Op::Text(_));
        let is_dead = matches!(action, Action::Assign(var, value) if !live.contains(var) && is_plain(value));
        are_dead.push(is_dead);
        if is_dead {
            continue;
        }
        action.assigned().into_iter().for_each(|var| _ = live.remove(&var));
        if action.may_raise() {
            live.extend(by_handlers());
        }
        action.operands().into_iter().for_each(|operand| add_reads(operand, &mut live));
    }
    (live, are_dead)
}

//! Reads invariants as they were meant in loops that a compiler has reshaped.

use super::{is_defined_at_head, predecessors};
use crate::{Action, BlockId, Body, End, Expr, LastRound, LogicCall, LoopId, Op, Statement, Var};
use byteback_classfile::Operator;
use rustc_hash::FxHashSet;

/// The invariant, with what the compiler stored on the way from the loop's head in place of its temporaries.
/// `x in a..b` starts with such stores, and so does the body of `repeat`. Unless the compiler `reshapes` loops, only
/// copies count, such as a lambda needs of a variable that changes.
pub(super) fn without_temporaries(
    body: &mut Body,
    id: LoopId,
    mut block: BlockId,
    invariant: Statement,
    reshapes: bool,
) -> Statement {
    let Action::Ghost(kind, mut condition) = invariant.action.clone() else { return invariant };
    let real: Vec<BlockId> = body.order.iter().copied().filter(|block| !body.blocks[*block].is_shadow).collect();
    let sources = predecessors(&real, |block| body.blocks[block].successors().collect());
    let mut calls = Vec::new();
    while !is_defined_at_head(body, id, &condition) && block != body.loops[id].head {
        let Some(&[source]) = sources.get(&block).map(Vec::as_slice) else { break };
        block = source;
        for statement in body.blocks[block].statements.iter().rev() {
            let Some(var) = statement.action.assigned().filter(|var| condition.any(|part| part.as_var() == Some(*var)))
            else {
                continue;
            };
            let value = match &statement.action {
                _ if is_defined_at_head(body, id, &body.value(var)) => continue,
                Action::Assign(_, value) if reshapes || is_copy(value) => value.clone(),
                Action::Call(_, callee, args) if reshapes => {
                    calls.push(LogicCall {
                        callee: callee.clone(),
                        args: args.clone(),
                        line: statement.line,
                        compared: Vec::new(),
                    });
                    Expr::new(Op::Call(callee.clone()), args.clone(), body.value(var).sort)
                }
                _ => return invariant,
            };
            condition = condition.replace(&mut |part| (part.as_var() == Some(var)).then(|| value.clone()));
        }
    }
    body.ghost_calls.extend(calls);
    // A copy of a parameter stands for the parameter under `old` too.
    let on_entry = |part: &Expr| {
        body.blocks[0].statements.iter().find_map(|statement| match &statement.action {
            Action::Assign(var, value) if part.as_var() == Some(*var) => Some(value.clone()),
            _ => None,
        })
    };
    let condition = condition.replace(&mut |part| (part.op == Op::Old).then(|| part.replace(&mut |it| on_entry(it))));
    Statement { action: Action::Ghost(kind, condition), ..invariant }
}

/// A `boolean` is read by comparing it with zero.
fn is_copy(value: &Expr) -> bool {
    let is_flag = |test: &Expr| matches!(test.op, Op::Var(_) | Op::Not | Op::Same | Op::FromBool | Op::Integer(0));
    value.as_var().is_some() || value.op == Op::FromBool && !value.any(|part| !is_flag(part))
}

impl LastRound {
    /// The condition after one more step. One that speaks of the counter asks nothing if that step would overflow.
    pub fn after_step(&self, condition: &Expr) -> Expr {
        let stepped = condition.replace(&mut |part| (part.as_var() == Some(self.counter)).then(|| self.next.clone()));
        if stepped == *condition {
            return stepped;
        }
        Expr::test(Op::Overflows(Operator::Add), &[&self.next.args[0], &self.next.args[1]]).or(&stepped)
    }
}

/// Finds `if (i == last) break; i += step` at the end of a loop whose counter does not outlive it.
pub(super) fn last_round(body: &Body, id: LoopId) -> Option<LastRound> {
    let this = &body.loops[id];
    this.blocks.iter().find_map(|&block| {
        let End::If(condition, exit, step) = &body.blocks[block].end else { return None };
        let step = &body.blocks[*step];
        let mut actions = step.statements.iter().map(|statement| &statement.action);
        let (Some(Action::Assign(counter, next)), None) =
            (actions.find(|action| !matches!(action, Action::Overflow(_))), actions.next())
        else {
            return None;
        };
        let is_last_round = condition.op == Op::Same
            && condition.args.contains(&body.value(*counter))
            && next.op == Op::Arithmetic(Operator::Add)
            && body.blocks[block].handlers.is_empty()
            && matches!(step.end, End::Goto(target) if target == this.head)
            && !is_read_from(body, *exit, *counter);
        is_last_round.then(|| LastRound { block, counter: *counter, next: next.clone() })
    })
}

/// Whether some path from the start of a block reads the variable before it assigns to it.
fn is_read_from(body: &Body, start: BlockId, var: Var) -> bool {
    let reads = |expr: &Expr| expr.any(|part| part.as_var() == Some(var));
    let (mut pending, mut seen) = (vec![start], FxHashSet::from_iter([start]));
    while let Some(id) = pending.pop() {
        let block = &body.blocks[id];
        let assignment = block.statements.iter().position(|statement| statement.action.assigned() == Some(var));
        let before = &block.statements[..assignment.map_or(block.statements.len(), |index| index + 1)];
        if before.iter().flat_map(|statement| statement.action.operands()).any(reads) {
            return true;
        }
        if assignment.is_none() {
            if block.end.operand().is_some_and(reads) {
                return true;
            }
            pending.extend(block.successors().filter(|next| seen.insert(*next)));
        }
    }
    false
}

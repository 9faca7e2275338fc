//! Guesses the bounds of loop counters. A guess counts only once it is proved.

use super::{is_defined_at_head, predecessors};
use crate::{Action, Body, End, Expr, LoopId, Op, Var};
use byteback_classfile::Operator;
use rustc_hash::FxHashMap;

/// A condition that must hold for the loop to go on.
struct Guard {
    condition: Expr,
    /// Whether the loop tests it before all else, as `while` and `for` do.
    is_first: bool,
}

pub(super) fn counter_bounds(body: &Body, id: LoopId) -> Vec<Expr> {
    let (assignments, guards) = survey(body, id);
    let mut guesses = Vec::new();
    for &var in &body.loops[id].assigned {
        let counter = body.value(var);
        let mut steps =
            assignments.iter().filter(|(assigned, _)| *assigned == var).map(|(_, value)| step(&counter, value));
        let Some(Some(direction)) = steps.next().filter(|first| steps.all(|other| other == *first)) else { continue };
        let start = Expr::new(Op::Old, vec![counter.clone()], counter.sort);
        // Read for a counter that goes up; one that goes down swaps the operands.
        let ordered = |low: &Expr, high: &Expr| {
            if direction > 0 { (low.clone(), high.clone()) } else { (high.clone(), low.clone()) }
        };
        let at_most = |low: &Expr, high: &Expr| if direction > 0 { low.at_most(high) } else { high.at_most(low) };
        guesses.push(at_most(&start, &counter));
        for Guard { condition, is_first } in &guards {
            let (limit, inclusive) = match (&condition.op, condition.args.as_slice()) {
                (Op::Less | Op::LessOrEqual, [left, right]) if follows(&counter, &ordered(left, right).0) => {
                    (ordered(left, right).1, condition.op == Op::LessOrEqual)
                }
                (Op::Not, [same]) if same.op == Op::Same && same.args.contains(&counter) => {
                    (same.args[usize::from(same.args[0] == counter)].clone(), false)
                }
                _ => continue,
            };
            let is_offset = !condition.args.contains(&counter) && condition.op != Op::Not;
            let below = at_most(&limit, &counter).not();
            let reached = at_most(&counter, &limit);
            let passed = reached.or(&counter.plus(-direction).same(&limit));
            let limit_moves = limit.any(|part| part.as_var().is_some_and(|var| body.loops[id].assigned.contains(&var)));
            let bounds = [
                (is_offset || !is_first && !inclusive).then_some(below),
                (!is_first || !inclusive).then_some(reached),
                (inclusive || limit_moves).then_some(passed),
            ];
            // A loop that never runs may start beyond its limit.
            guesses.extend(bounds.into_iter().flatten().map(|bound| bound.or(&counter.same(&start))));
        }
    }
    let mut distinct = Vec::new();
    for guess in guesses {
        if is_defined_at_head(body, id, &guess) && !distinct.contains(&guess) {
            distinct.push(guess);
        }
    }
    distinct
}

/// Whether an operand is the counter, give or take a constant.
fn follows(counter: &Expr, operand: &Expr) -> bool {
    operand == counter || step(counter, operand).is_some()
}

/// The sign of the constant that `value` adds to the counter.
fn step(counter: &Expr, value: &Expr) -> Option<i64> {
    let sign = match (&value.op, value.args.as_slice()) {
        (Op::Arithmetic(Operator::Add), [base, amount] | [amount, base]) if base == counter => {
            amount.as_integer()?.signum()
        }
        (Op::Arithmetic(Operator::Subtract), [base, amount]) if base == counter => -amount.as_integer()?.signum(),
        (Op::Convert(_), [narrowed]) if value.sort == counter.sort => return step(counter, narrowed),
        _ => return None,
    };
    Some(sign).filter(|sign| *sign != 0)
}

/// The loop's assignments and guards, with temporaries replaced by what they hold.
fn survey(body: &Body, id: LoopId) -> (Vec<(Var, Expr)>, Vec<Guard>) {
    let this = &body.loops[id];
    let sources = predecessors(&this.blocks, |block| body.blocks[block].successors().collect());
    let (mut assignments, mut guards) = (Vec::new(), Vec::new());
    let mut held_after: FxHashMap<_, FxHashMap<Var, Expr>> = FxHashMap::default();
    for &block in &this.blocks {
        let mut held = match sources.get(&block).map(Vec::as_slice) {
            Some([only]) if block != this.head => held_after.get(only).cloned().unwrap_or_default(),
            _ => FxHashMap::default(),
        };
        if let Some(defined) = &body.blocks[block].defined {
            held.retain(|var, _| defined.contains(var));
        }
        let expand =
            |expr: &Expr, held: &FxHashMap<Var, Expr>| expr.replace(&mut |part| held.get(&part.as_var()?).cloned());
        for statement in &body.blocks[block].statements {
            let Some(var) = statement.action.assigned() else { continue };
            let value = match &statement.action {
                Action::Assign(_, value) => expand(value, &held),
                Action::Call(_, callee, args) => {
                    let args = args.iter().map(|arg| expand(arg, &held)).collect();
                    Expr::new(Op::Call(callee.clone()), args, body.value(var).sort)
                }
                _ => body.value(var),
            };
            if this.assigned.contains(&var) {
                assignments.push((var, value));
            } else if value.size() < 32 {
                held.insert(var, value);
            } else {
                held.remove(&var);
            }
        }
        if let End::If(condition, then, otherwise) = &body.blocks[block].end {
            let stays = |target: &usize| body.loops_around(*target).any(|around| around == id);
            if stays(then) != stays(otherwise) {
                let condition = expand(condition, &held);
                let is_first = assignments.is_empty();
                guards.push(Guard { condition: if stays(then) { condition } else { condition.not() }, is_first });
            }
        }
        held_after.insert(block, held);
    }
    (assignments, guards)
}

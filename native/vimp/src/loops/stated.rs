//! Takes `invariant` and `decreases` statements out of their blocks, since they speak of the head of their loop.

use super::{is_defined_at_head, may_repeat, reshaped};
use crate::{Action, BlockId, Body, LoopId, Statement, Var};
use byteback_classfile::{Class, GhostKind};
use byteback_hierarchy::{Obstacle, Result, position};
use byteback_languages::Dialect;

const PLACING: &str = "move it to the start of the method's or the loop's body; what leads only to `break`, `return` \
                       or `throw` is outside the loop";
const JOINING: &str =
    "write one with several parts; if two loops start at the same place, begin the outer one with its own";

fn is_measure(statement: &Statement) -> bool {
    matches!(statement.action, Action::Ghost(GhostKind::Decreases, _))
}

pub(super) fn take(class: &Class, body: &mut Body) -> Result<()> {
    for id in body.order.clone() {
        let is_stated = |statement: &mut Statement| {
            matches!(statement.action, Action::Ghost(GhostKind::Invariant | GhostKind::Decreases, _))
        };
        let Some(owner) = body.blocks[id].innermost_loop else {
            leave_stray(class, body, id)?;
            continue;
        };
        for statement in body.blocks[id].statements.extract_if(.., is_stated).collect::<Vec<_>>() {
            let statement = at_head(class, body, owner, id, statement)?;
            if is_measure(&statement) {
                set_measure(class, body, owner, id, statement)?;
            } else {
                body.loops[owner].invariants.push(statement);
            }
        }
    }
    Ok(())
}

fn leave_stray(class: &Class, body: &mut Body, id: BlockId) -> Result<()> {
    for statement in &mut body.blocks[id].statements {
        if is_measure(statement) {
            return Err(Obstacle::invalid("`decreases` is neither in the header of a method nor in a loop")
                .help(PLACING)
                .at(position(class, statement.line)));
        }
        if let Action::Ghost(kind @ GhostKind::Invariant, _) = &mut statement.action {
            *kind = GhostKind::Assertion;
            body.stray_invariants.push(statement.line);
        }
    }
    Ok(())
}

/// The statement from block `id`, in the variables at the head.
fn at_head(class: &Class, body: &mut Body, owner: LoopId, id: BlockId, statement: Statement) -> Result<Statement> {
    let statement = reshaped::without_temporaries(body, owner, id, statement, Dialect::of(class).reshapes_loops);
    let (what, operands) = (if is_measure(&statement) { "measure" } else { "invariant" }, statement.action.operands());
    let refuse = |problem: &str, help: &str| {
        Err(Obstacle::invalid(format!("the {what} {problem}")).help(help).at(position(class, statement.line)))
    };
    if !operands.iter().all(|operand| is_defined_at_head(body, owner, operand)) {
        return refuse(
            "reads a variable that has no value at the head of its loop",
            "declare and initialise the variable before the loop",
        );
    }
    let at_head = &body.blocks[body.loops[owner].head].booleans;
    let is_misread = |var: Var| body.blocks[id].booleans.contains(&var) && !at_head.contains(&var);
    if operands.iter().any(|operand| operand.any(|part| part.as_var().is_some_and(is_misread))) {
        return refuse(
            "comes after its variable was set to a constant, but is about the head of the loop",
            "move it to the top of the loop's body",
        );
    }
    Ok(statement)
}

fn set_measure(class: &Class, body: &mut Body, owner: LoopId, id: BlockId, mut statement: Statement) -> Result<()> {
    match &body.loops[owner].measure {
        // A copy of the same code.
        Some(other) if other.instruction == statement.instruction => return Ok(()),
        Some(_) => {
            return Err(Obstacle::invalid("the loop has more than one `decreases`")
                .help(JOINING)
                .at(position(class, statement.line)));
        }
        None => {}
    }
    let starts = may_repeat(class, body, owner, Some(id));
    for measure in statement.action.operands_mut() {
        let mut args = measure.args.clone();
        args[0] = args[0].and(&starts);
        *measure = measure.with_args(args);
    }
    body.loops[owner].measure = Some(statement);
    Ok(())
}

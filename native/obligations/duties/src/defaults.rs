//! What the proof of a stub for default arguments takes from its clients: they meet the function's precondition.

use crate::method::Debtor;
use byteback_execution::{Duty, Event, Execution, Statement};
use byteback_hierarchy::Result;
use byteback_logic::{Logic, Scope};
use byteback_vimp::{Action, Body, Callee, Expr};
use std::rc::Rc;

pub struct Defaults(pub Rc<Debtor>);

impl Duty for Defaults {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        let &Event::Statement(&Statement { activation, spot: (block, index), variables, .. }) = event else {
            return Ok(());
        };
        let (logic, stub, body) = (&mut execution.logic, &self.0.method, activation.body);
        if !stub.access.is_synthetic() || activation.method != Some(stub) || activation.call_site.is_some() {
            return Ok(());
        }
        let Some(last) = logic.program.call_after_defaults(stub, body) else { return Ok(()) };
        let Action::Call(_, callee, operands) = &last.action else { return Ok(()) };
        if (block, index) == (0, 0) {
            let given = &self.0.invocation.args;
            if callee.method.has_receiver() {
                logic.state.assume(given[0].non_null());
            }
            if logic.program.are_defaults_still(body, last)? {
                // The precondition is going to hold of the given arguments and of some values, which may be new.
                logic.state.let_time_pass();
                let mut args = Vec::new();
                for (operand, ty) in operands.iter().zip(&callee.method.argument_types()) {
                    args.push(match parameter_in(body, operand) {
                        Some(position) => given[position].clone(),
                        None => logic.arbitrary("default", ty)?,
                    });
                }
                assume_precondition(logic, callee, &args)?;
            }
        }
        if body.blocks[block].statements.get(index).is_some_and(|next| std::ptr::eq(next, last)) {
            let scope = Scope::new(variables, logic.state.heap(), logic.state.heap());
            let args = operands.iter().map(|each| logic.evaluate(each, &scope)).collect::<Result<Vec<_>>>()?;
            assume_precondition(logic, callee, &args)?;
        }
        Ok(())
    }
}

/// The parameter whose value on entry the operand has on every path. The body has no loop.
fn parameter_in(body: &Body, operand: &Expr) -> Option<usize> {
    let var = operand.as_var()?;
    let mut assignments = body.statements().map(|each| &each.action).filter(|each| each.assigned() == Some(var));
    match (assignments.next(), assignments.next(), (var.0 as usize) < body.parameters) {
        (None, _, true) => Some(var.0 as usize),
        (Some(Action::Assign(_, value)), None, false) => parameter_in(body, value),
        _ => None,
    }
}

fn assume_precondition(logic: &mut Logic, callee: &Callee, args: &[Expr]) -> Result<()> {
    let (plan, invocation) = (logic.program.plan(callee, None)?, logic.invocation(&callee.method, args));
    let holds = logic.precondition(&plan.precondition, &invocation)?;
    logic.state.assume(holds);
    Ok(())
}

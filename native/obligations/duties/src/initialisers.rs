//! Whether a class initialiser plainly succeeds. No solver is asked, since nothing fails for want of an answer.

use byteback_analysis::Program;
use byteback_classfile::Type;
use byteback_contracts::Contract;
use byteback_execution::{Activation, Code, Duty, Event, Execution, Run, Statement};
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::{Context, Logic, Scope};
use byteback_model::Check;
use byteback_vimp::{Action, Expr, Op, Region};
use std::cell::Cell;
use std::collections::{BTreeSet, HashMap};
use std::rc::Rc;

struct Throws(Rc<Cell<bool>>);

impl Duty for Throws {
    fn observe(&mut self, _: &mut Execution, event: &Event) -> Result<()> {
        if matches!(event, Event::Exit(exit) if exit.is_exceptional()) {
            self.0.set(true);
        }
        Ok(())
    }
}

/// Settles the checks of filling a new array, which most initialisers do.
#[derive(Default)]
struct Filling {
    lengths: HashMap<Expr, Expr>,
    types: HashMap<Expr, Type>,
}

impl Duty for Filling {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        let Event::Statement(Statement { activation, spot: (block, index), variables, .. }) = event else {
            return Ok(());
        };
        let (logic, statements) = (&mut execution.logic, &activation.body.blocks[*block].statements);
        if let Some(previous) = index.checked_sub(1).map(|previous| &statements[previous].action)
            && let Some(value) = previous.assigned().and_then(|var| variables.get(&var))
        {
            self.note(previous, value);
        }
        if let Some(Action::Check(Check::Bounds | Check::ArrayStore, holds)) =
            statements.get(*index).map(|each| &each.action)
        {
            let heap = logic.state.heap();
            let holds = logic.evaluate(holds, &Scope::new(variables, heap, heap))?;
            if holds.replace(&mut |part| self.value_of(logic, part)).is_true() {
                logic.state.learn(&holds);
            }
        }
        Ok(())
    }
}

impl Filling {
    fn note(&mut self, action: &Action, value: &Expr) {
        let ty = match action {
            Action::New(_, _, lengths) => {
                let length = lengths.first().filter(|length| length.as_integer().is_some());
                return self.lengths.extend(length.map(|length| (value.clone(), length.clone())));
            }
            Action::Assign(_, read) if let Op::Read(Region::Static(field)) = &read.op => Some(field.ty.clone()),
            Action::Call(_, callee, _) => callee.method.signature.result.clone(),
            _ => None,
        };
        self.types.extend(ty.map(|ty| (value.clone(), ty)));
    }

    fn value_of(&self, logic: &Logic, part: &Expr) -> Option<Expr> {
        match (&part.op, part.args.as_slice()) {
            (Op::Length, [array]) => self.lengths.get(array).cloned(),
            (Op::Storable, [array, value]) => {
                let Type::Array(element) = logic.state.exact_class(array)? else { return None };
                let ty = logic.state.exact_class(value).or(self.types.get(value))?;
                logic.program.hierarchy.is_subtype(ty, element).ok()?.then(|| Expr::bool(true))
            }
            _ => None,
        }
    }
}

/// If no path through the initialiser ends with an exception, the initialisers on which that counts in turn.
pub fn succeeds_with(program: &Program, initialiser: &MethodId) -> Option<BTreeSet<MethodId>> {
    let (body, throws) = (program.body(initialiser).ok()?, Rc::new(Cell::new(false)));
    let mut execution = Execution::new(Logic::new(program, initialiser, Context::default()));
    let (class, method) = (&initialiser.class, initialiser);
    let activation =
        Activation { class, method: Some(method), body: &body, is_own: false, call_site: None, implicit: &Check::ALL };
    let (contract, invocation) = (&Contract::default(), &execution.logic.invocation(method, &[]));
    let run = Run { method, contract, invocation, code: Code::Body(&activation, &[]), is_root: true };
    execution.perform(&run, vec![Box::new(Filling::default()), Box::new(Throws(throws.clone()))]).ok()?;
    let ledger = execution.logic.state.ledger;
    (!throws.get() && !ledger.ignores_implicit).then_some(ledger.initialisers)
}

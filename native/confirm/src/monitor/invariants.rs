//! Class invariants: they hold of every object in the input, and must hold again when other code can look.

use super::clauses::{Invocation, Outcome};
use super::{Monitor, Place};
use crate::{Check, IfThrown, Operand};
use byteback_analysis::{Program, predicate_callee};
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, simple_name};
use byteback_interpreter::{Frame, Machine, Mark, Object, Run, Stop, Value};
use byteback_model::{Finding, FindingKind};
use byteback_vimp::{Callee, Expr, Op, Sort, Var};

pub fn is_owning(program: &Program, field: &FieldId) -> bool {
    program.invariants().iter().any(|invariant| invariant.reads.owning.contains_key(field))
}

/// The object's invariants, each with whether it holds.
fn judge(machine: &mut Machine, object: Object) -> Run<Vec<(usize, Option<bool>)>> {
    let (program, mut judged) = (machine.program, Vec::new());
    for (index, invariant) in program.invariants().iter().enumerate() {
        if machine.is_instance(Value::Ref(object), &Type::Class(invariant.class.name.clone()))? == Some(true) {
            let predicate = invariant.predicate.clone()?;
            let invocation = Invocation::new(&predicate.method, &[Value::Ref(object)], machine.mark());
            judged.push((index, invocation.condition(machine, Some(&predicate))?));
        }
    }
    Ok(judged)
}

/// The objects with invariants that were made since. Ends the run unless all those are known to hold.
pub fn holding_since(machine: &mut Machine, start: Mark) -> Run<Vec<Object>> {
    let (mut guarded, has_any) = (Vec::new(), !machine.program.invariants().is_empty());
    for object in start.objects_until(machine.mark()).filter(|_| has_any) {
        let judged = judge(machine, object)?;
        judged.iter().all(|(_, holds)| *holds == Some(true)).then_some(()).ok_or(Stop::Unknown)?;
        guarded.extend((!judged.is_empty()).then_some(object));
    }
    Ok(guarded)
}

fn broken(machine: &mut Machine, object: Object) -> Run<impl Iterator<Item = usize> + use<>> {
    Ok(judge(machine, object)?.into_iter().filter(|(_, holds)| *holds == Some(false)).map(|(index, _)| index))
}

/// The other findings of an invariant are about what might happen to it later.
fn is_about(program: &Program, finding: &Finding, index: usize, is_at_call: bool) -> bool {
    let invariant = &program.invariants()[index];
    let rest = finding.subject.strip_prefix(&format!("{} {}", simple_name(&invariant.class.name), invariant.name));
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with(' '))
        && finding.message.contains("may not hold when")
        && finding.message.ends_with("is called") == is_at_call
}

impl Monitor {
    pub(super) fn check_invariants_at_exit(
        &self,
        machine: &mut Machine,
        frame: &Frame,
        outcome: Outcome,
        place: &Place,
    ) -> Run<()> {
        let (program, method) = (machine.program, &frame.routine.method);
        let receiver = frame.variables.first().and_then(|it| it.object()).filter(|_| method.has_receiver());
        let made = outcome.ok().and_then(|result| if method.is_constructor() { receiver } else { result.object() });
        let mut objects = self.state.borrow().guarded.clone();
        objects.extend(made.filter(|it| !objects.contains(it) && !program.invariants().is_empty()));
        // A private method leaves its receiver to its caller.
        objects.retain(|it| !method.access.is_private() || method.is_constructor() || Some(*it) != receiver);
        let thrown = |raised: &&super::matching::Raised| Err(raised.exception) == outcome;
        let mut places: Vec<Place> =
            self.state.borrow().raised.iter().filter(thrown).map(|it| it.place.clone()).collect();
        places.extend(outcome.is_ok().then(|| place.clone()));
        for object in objects {
            for index in broken(machine, object)? {
                let is_it = |it: &Finding| {
                    is_about(program, it, index, false) && it.message.ends_with("returns") == outcome.is_ok()
                };
                let finding = places.iter().find_map(|place| self.find(FindingKind::ClassInvariant, place, is_it));
                let operand = self
                    .input_for(Value::Ref(object))
                    .map(Operand::Input)
                    .or((Some(object) == made).then_some(Operand::Result));
                let predicate = program.invariants()[index].predicate.clone()?;
                let invocation = Invocation::new(&predicate.method, &[Value::Ref(object)], machine.mark());
                let operand = operand.filter(|_| invocation.is_testable(machine, &predicate, None, &[]));
                let callee = predicate_callee(&predicate);
                let holds = Expr::new(Op::Call(callee), vec![Expr::var(Var(0), Sort::Ref)], Sort::Bool);
                let if_thrown = if operand == Some(Operand::Result) { IfThrown::Excused } else { IfThrown::Due };
                let check = operand.map(|operand| Check::Holds(holds, vec![operand], if_thrown));
                self.hit(finding, check, |hit| self.describe_outcome(frame, outcome, hit));
            }
        }
        Ok(())
    }

    /// Only where the callee certainly gets to see the object: it is code of another's, or is handed it in the open.
    pub(super) fn check_invariants_at_call(
        &self,
        machine: &mut Machine,
        place: &Place,
        callee: &Callee,
        args: &[Value],
    ) -> Run<()> {
        if self.findings_at(FindingKind::ClassInvariant, place).next().is_none() {
            return Ok(());
        }
        let (program, method) = (machine.program, &callee.method);
        let is_foreign = callee.dispatched && args[0].object().is_some_and(|it| machine.is_stand_in(it));
        let is_open =
            program.hierarchy.is_subject(&method.class.name) && !method.access.is_private() && !method.is_constructor();
        let guarded = self.state.borrow().guarded.clone();
        for object in guarded.into_iter().filter(|it| is_foreign || is_open && args.contains(&Value::Ref(*it))) {
            for index in broken(machine, object)? {
                let is_it =
                    |it: &Finding| is_about(program, it, index, true) && it.message.contains(&method.qualified_name());
                self.hit(self.find(FindingKind::ClassInvariant, place, is_it), None, |_| {});
            }
        }
        Ok(())
    }
}

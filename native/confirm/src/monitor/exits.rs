//! The entry and the exits of the code that has a contract to keep.

use super::clauses::{Clause, Duties, Invocation, Outcome, Owed, both};
use super::{Hit, Monitor, Place, frames};
use crate::{Check, IfThrown, Operand};
use byteback_analysis::{is_lambda_body, predicate_callee};
use byteback_classfile::Type;
use byteback_contracts::{Contract, Predicate, promise};
use byteback_hierarchy::simple_name;
use byteback_interpreter::{Frame, Machine, NULL, Run, Stop};
use byteback_model::{Finding, FindingKind};
use byteback_vimp::{Expr, Op, Region, Sort, Var};
use std::rc::Rc;

/// The predicate's call, on variables that stand for the operands: the arguments, the result and the exception.
fn as_check(predicate: &Predicate, invocation: &Invocation, arguments: &[Operand], outcome: Outcome) -> Check {
    let (method, count) = (&invocation.method, arguments.len());
    let variable = |index: usize, sort| Expr::var(Var(index as u32), sort);
    let args: Vec<Expr> =
        method.argument_types().iter().enumerate().map(|(at, ty)| variable(at, Sort::of(ty))).collect();
    let result = method.signature.result.as_ref().map(|ty| variable(count, Sort::of(ty)));
    let companion = predicate.companion.clone().map(|field| Expr::read(Region::Static(field), Vec::new()));
    let args =
        predicate.arguments(companion, method.has_receiver(), &args, result.as_ref(), &variable(count + 1, Sort::Ref));
    let call = Expr::new(Op::Call(predicate_callee(predicate)), args, Sort::Bool);
    let if_thrown = match outcome {
        _ if predicate.is_from_header() => IfThrown::Excused,
        Ok(_) => IfThrown::Due,
        Err(_) => IfThrown::Broken,
    };
    Check::Holds(call, [arguments, &[Operand::Result, Operand::Exception]].concat(), if_thrown)
}

impl Monitor {
    /// Ends a run in which the call is not known to be a fair one. Gives its duties if it `is_held` to them.
    pub(super) fn admit(&self, machine: &mut Machine, frame: &Frame, is_held: bool) -> Run<Option<Rc<Duties>>> {
        let (routine, program) = (frame.routine, machine.program);
        let contract = match &routine.lambda {
            Some((_, contract)) => contract.without_shipped(),
            None => program.contracts.of(&routine.method)?.without_shipped(),
        };
        let invocation = Invocation::new(&routine.method, &frame.variables, frame.entry);
        match invocation.meets(machine, &contract.precondition)? {
            Some(true) if is_held => {}
            Some(true) => return Ok(None),
            Some(false) if is_held && routine.lambda.is_none() => {
                return self.check_inherited(machine, &invocation, &contract).and(Err(Stop::Unknown));
            }
            _ => return Err(Stop::Unknown),
        }
        let mut duties = Duties::on_entry(machine, &routine.method, &contract, &invocation.args, frame.entry)?;
        if self.has_findings(&[FindingKind::Frame]) {
            duties.frames = frames::stated(machine, &invocation, &contract)?;
        }
        if self.has_findings(&[FindingKind::Termination]) {
            let parts = program.stated_measure(&routine.method).unwrap_or_default();
            duties.measure = parts.iter().map(|part| invocation.value(machine, part, None)).collect::<Run<_>>()?;
        }
        Ok(Some(Rc::new(duties)))
    }

    /// For a call that does not meet the precondition, but may meet that of a method which is overridden.
    fn check_inherited(&self, machine: &mut Machine, invocation: &Invocation, contract: &Contract) -> Run<()> {
        let place = Place { class: self.subject.class.clone(), line: self.subject.position().line.unwrap_or(0) };
        for inherited in &contract.inherited {
            let binds = invocation.is_on(machine, inherited.subclass.as_ref())?;
            if both(binds, invocation.meets(machine, &inherited.precondition)?) == Some(true) {
                let overridden = format!("{:?}", inherited.method);
                self.hit(self.find(FindingKind::Precondition, &place, |it| it.subject == overridden), None, |_| {});
            }
        }
        Ok(())
    }

    /// The arguments of the call under test, if that is the frame's.
    pub(super) fn operands(&self, frame: &Frame) -> Option<Vec<Operand>> {
        let (state, method) = (self.state.borrow(), &frame.routine.method);
        let (called, operands) = state.call.as_ref().filter(|_| state.stack.len() == 1)?;
        (called.name == method.name && called.signature == method.signature).then(|| operands.clone())
    }

    pub(super) fn leave(&self, machine: &mut Machine, frame: &Frame, outcome: Outcome) -> Run<()> {
        if let (Err(exception), Some(_)) = (outcome, self.operands(frame)) {
            let state = &mut *self.state.borrow_mut();
            let causes = state
                .raised
                .iter()
                .filter(|it| it.exception == exception)
                .filter_map(|it| it.finding)
                .collect::<Vec<_>>();
            for hit in state.hits.iter_mut().filter(|hit| causes.contains(&hit.finding)) {
                hit.check = Some(Check::Avoids(machine.type_of(exception).clone()));
            }
        }
        let Some(place) = self.own_place(frame) else { return Ok(()) };
        if outcome == Ok(NULL) && self.operands(frame).is_some() {
            let is_of_result =
                |it: &Finding| it.kind == FindingKind::Nullness && place.is_at(it) && it.subject.ends_with("()");
            let check = Check::Holds(Expr::var(Var(0), Sort::Ref).non_null(), vec![Operand::Result], IfThrown::Excused);
            let mut state = self.state.borrow_mut();
            let hits = state.hits.iter_mut().filter(|hit| is_of_result(&self.findings[hit.finding]));
            hits.for_each(|hit| hit.check = Some(check.clone()));
        }
        let returned = self.state.borrow_mut().returned.take().filter(|_| frame.routine.lambda.is_some());
        if is_lambda_body(&frame.routine.method) {
            self.state.borrow_mut().returned = Some(place.clone());
        }
        let Some(duties) = self.state.borrow().stack.last().and_then(|it| it.duties.clone()) else { return Ok(()) };
        let places: Vec<Place> = returned.into_iter().chain([place]).collect();
        for (owed, holds) in duties.judge(machine, outcome)? {
            if holds == Some(false) {
                self.note_broken(machine, frame, &duties.invocation, owed, outcome, &places);
            }
        }
        if frame.routine.lambda.is_none() && self.operands(frame).is_some() {
            self.check_invariants_at_exit(machine, frame, outcome, &places[0])?;
            self.show_frames(machine, frame)?;
        }
        Ok(())
    }

    fn note_broken(
        &self,
        machine: &mut Machine,
        frame: &Frame,
        invocation: &Invocation,
        owed: &Owed,
        outcome: Outcome,
        places: &[Place],
    ) {
        let name = |when: &Option<Predicate>| when.as_ref().map_or(String::new(), |it| it.method.name.to_string());
        let promised =
            |annotation, predicate: Option<&Predicate>| Some(promise(&owed.declaration.source, annotation, predicate));
        let operands = self.operands(frame).filter(|_| match &owed.clause {
            Clause::Ensures(predicate) => {
                let given = &invocation.args[usize::from(invocation.method.is_constructor())..];
                invocation.is_testable(machine, predicate, Some(outcome), given)
            }
            _ => true,
        });
        let (kind, promise, start, check) = match &owed.clause {
            Clause::Returns(when) => {
                (FindingKind::Return, promised("Return", when.as_ref()), name(when), Check::Returns(Vec::new()))
            }
            Clause::ThrowsOnly(allowed) => {
                let allowed = allowed.iter().filter(|(_, when)| *when != Some(false)).map(|(class, _)| class.clone());
                (FindingKind::Return, promised("Return", None), String::new(), Check::Returns(allowed.collect()))
            }
            Clause::Raises(class, when) => {
                let start =
                    format!("{} {}", if let Type::Class(class) = class { simple_name(class) } else { "" }, name(when));
                (FindingKind::Raise, promised("Raise", when.as_ref()), start, Check::Raises(class.clone()))
            }
            Clause::Ensures(predicate) => {
                let check = as_check(predicate, invocation, operands.as_deref().unwrap_or_default(), outcome);
                (
                    FindingKind::Postcondition,
                    promised("Ensure", Some(predicate)),
                    predicate.method.name.to_string(),
                    check,
                )
            }
        };
        fn rest<'a>(finding: &'a Finding, start: &str) -> Option<&'a str> {
            finding.subject.strip_prefix(start.trim()).map(str::trim)
        }
        let finding = match outcome {
            Ok(_) => places
                .iter()
                .find_map(|at| self.find(kind, at, |it| it.promise == promise && rest(it, &start) == Some(""))),
            Err(exception) => {
                self.find_thrown(machine, kind, exception, |it| rest(it, &start).filter(|_| it.promise == promise))
            }
        };
        self.hit(finding, operands.map(|_| check), |hit| self.describe_outcome(frame, outcome, hit));
    }

    pub(super) fn describe_outcome(&self, frame: &Frame, outcome: Outcome, hit: &mut Hit) {
        match (outcome, &frame.routine.method.signature.result) {
            (Ok(result), Some(ty)) => hit.values.push(("result".to_owned(), ty.clone(), result)),
            (Ok(_), None) => {}
            (Err(exception), _) => hit.cause = self.state.borrow().story.cause_of(exception),
        }
    }
}

//! Holds a method's measure to every call that may lead back to the method.

use crate::method::Debtor;
use byteback_analysis::{CallPlan, Link, Measure, Targets};
use byteback_classfile::Type;
use byteback_execution::{Call, Duty, Event, Execution, Progress, is_below, shown_measures};
use byteback_guesses::courses_of_recursion;
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::{Logic, as_parameters};
use byteback_model::{Finding, FindingKind, Position, Promise};
use byteback_proof::Blur;
use byteback_vimp::Expr;
use std::rc::Rc;
use std::sync::Arc;

pub struct Descent {
    debtor: Rc<Debtor>,
    /// How things stood on entry, if anything is owed.
    start: Option<Progress>,
    cycle: Arc<[MethodId]>,
    promise: Option<Promise>,
    /// Whether the callee that is about to take effect answers by itself for any unknown code that it runs.
    is_answered_for: bool,
}

impl Duty for Descent {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        match *event {
            // A lambda is called from elsewhere, and that call answers for it.
            Event::Entry if !self.debtor.is_adapter => self.enter(execution),
            Event::Invoke { plan, args, is_inlined, at } if self.start.is_some() => {
                let program = execution.logic.program;
                let answers = |target: &MethodId| {
                    self.cycle.contains(target) && program.proved_measure(target).is_some()
                        || program.has_visible_body(target) && !program.effects(target).frame.everything
                };
                self.is_answered_for = !is_inlined && plan.targets.known().is_some_and(|all| all.iter().all(answers));
                let links = program.links(plan);
                let mut back = links.iter().filter(|link| !is_inlined && self.cycle.contains(&link.method));
                back.try_for_each(|link| self.descend(execution, plan, link, args, at))
            }
            Event::Call(call) if self.promise.is_some() => {
                self.check_unknown_code(&mut execution.logic, call);
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

/// The measure of a call that starts now.
fn value_of(logic: &mut Logic, method: &MethodId, measure: &Measure, args: &[Expr]) -> Result<Vec<Expr>> {
    let parts = match measure {
        Measure::Stated(parts) => parts,
        Measure::Argument(index) => return Ok(vec![args[*index].clone()]),
    };
    let invocation = logic.invocation(method, args);
    let value = |part| logic.holds(part, &invocation, None).map(|value| logic.state.named("measure", value));
    parts.iter().map(value).collect()
}

impl Descent {
    pub fn new(debtor: Rc<Debtor>) -> Descent {
        Descent { debtor, start: None, cycle: Arc::default(), promise: None, is_answered_for: false }
    }

    fn enter(&mut self, execution: &mut Execution) -> Result<()> {
        let (program, Debtor { method, invocation, .. }) = (execution.logic.program, &*self.debtor);
        let measure = program.measure_of(method);
        if measure.is_none() && !execution.must_end || !method.has_body() {
            return Ok(());
        }
        if !matches!(measure, Some(Measure::Stated(_))) && program.is_ending_definition(method) {
            execution.logic.depend_on(&*program.definition(method)?);
            return Ok(());
        }
        self.cycle = program.cycle_of(method);
        if let Some(Measure::Stated(parts)) = &measure {
            self.promise = Some(Promise::in_header(parts[0].method.position(), "decreases"));
        }
        self.start = match &measure {
            Some(measure) => Some(Progress::Stated(value_of(&mut execution.logic, method, measure, &invocation.args)?)),
            None if self.cycle.is_empty() => None,
            None if program.shares_recursion(method) => Some(Progress::Guessed(Vec::new())),
            None => {
                let (frame, arithmetic) = (&program.effects(method).frame, execution.logic.state.arithmetic);
                let courses = courses_of_recursion(program, method, frame, arithmetic);
                Some(execution.follow_courses(courses, &as_parameters(&invocation.args))?)
            }
        };
        Ok(())
    }

    fn descend(
        &self,
        execution: &mut Execution,
        plan: &CallPlan,
        link: &Link,
        args: &[Expr],
        at: &Position,
    ) -> Result<()> {
        let (program, callee, name) = (execution.logic.program, &link.method, &self.debtor.name);
        let may_run = match plan.targets {
            Targets::Several(_) | Targets::Unknown if link.is_direct => {
                execution.logic.instance_of(&args[0], &Type::Class(callee.class.name.clone()))?
            }
            _ => Expr::bool(true),
        };
        let (called, mut shown) = (callee.short_name(), Vec::new());
        let (holds, message, help) = match (&self.start, program.measure_of(callee)) {
            _ if !link.is_direct => (
                Expr::bool(false),
                format!("the call may run a lambda that leads back to {name}"),
                "a lambda has no measure: call a method in its place".to_owned(),
            ),
            (Some(Progress::Stated(own)), Some(measure)) => {
                let next = value_of(&mut execution.logic, callee, &measure, args)?;
                execution.logic.state.ledger.endings.insert(callee.clone());
                shown = shown_measures(own, &next);
                let message = format!("the measure of {name} may be negative, or no smaller in the call of `{called}`");
                let is_guessed = self.promise.is_none() || matches!(measure, Measure::Argument(_));
                let help = if is_guessed {
                    "the first number was taken for a measure: give each method a `decreases`"
                } else {
                    ""
                };
                // A call can go on to a supertype's method only so often, as from a compiler's forwarder.
                let own_class = &self.debtor.method.class;
                let is_upward = own_class.name != callee.class.name
                    && next.iter().map(|part| part.sort).eq(own.iter().map(|part| part.sort))
                    && program.hierarchy.is_subclass(own_class, &callee.class.name)?;
                let same_parts = next.iter().zip(own).filter(|_| is_upward).map(|(later, earlier)| later.same(earlier));
                let is_passed_on = Expr::bool(is_upward).and(&Expr::all(same_parts));
                (is_below(&next, own).or(&is_passed_on), message, help.to_owned())
            }
            (Some(Progress::Guessed(courses)), _)
                if *callee == self.debtor.method || program.measure_of(callee).is_some() =>
            {
                (
                    execution.has_advanced(courses, &as_parameters(args), &may_run)?,
                    format!("the recursion of {name} may never end"),
                    format!("if it does end, add `decreases` to the header of {name}"),
                )
            }
            _ => (
                Expr::bool(false),
                format!("`{called}` may lead back to {name}, and has no measure"),
                format!("give `{called}` a header with `decreases`"),
            ),
        };
        // What a callee without a contract does may yet be seen by running it in place.
        if holds.is_false() && !plan.contract.has_clauses() {
            execution.logic.state.blur(Blur::NotInlined(callee.clone(), "is not known by its body here"));
        }
        execution.logic.state.assert_aside(&may_run.implies(&holds), shown, || Finding {
            subject: called,
            label: "this call may make no progress".to_owned(),
            promise: self.promise.clone(),
            help: Vec::from_iter((!help.is_empty()).then_some(help)),
            ..Finding::new(FindingKind::Termination, at.clone(), message)
        });
        Ok(())
    }

    /// Unknown code may call any lambda, and any override of a library's method.
    fn check_unknown_code(&self, logic: &mut Logic, call: &Call) {
        let is_answered_for = call.callee.is_some_and(|callee| self.is_answered_for || callee.is_initialiser());
        if !call.effects.frame.everything || is_answered_for || !logic.program.may_be_called_back(&self.debtor.method) {
            return;
        }
        let message = format!("{} may run a lambda or an override that leads back to {}", call.name, self.debtor.name);
        logic.state.assert_aside(&Expr::bool(false), Vec::new(), || Finding {
            subject: call.name.replace('`', ""),
            label: "it may run unknown code".to_owned(),
            promise: self.promise.clone(),
            help: vec!["give the callee a frame, with `modifies` or `@Modifies`".to_owned()],
            ..Finding::new(FindingKind::Termination, call.at.clone(), message)
        });
    }
}

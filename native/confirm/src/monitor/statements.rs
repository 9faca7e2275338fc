//! What one statement can break: a ghost statement, a callee's precondition, and the checks that options turn on.

use super::clauses::Invocation;
use super::loops::is_below;
use super::matching::Raised;
use super::{Monitor, Place, story};
use byteback_analysis::is_generated;
use byteback_classfile::{GhostKind, Operator, Type};
use byteback_contracts::{checks_in_place, promise};
use byteback_hierarchy::simple_name;
use byteback_interpreter::{Event, Frame, Machine, Run, Stop, Value};
use byteback_model::{Check, FindingKind};
use byteback_vimp::{Action, Callee, Expr, Op, Sort};

/// As the subject of its finding has it.
fn operation(wraps: &Expr) -> String {
    let name = match wraps.op {
        Op::Overflows(Operator::Add) => "addition",
        Op::Overflows(Operator::Multiply) => "multiplication",
        Op::Overflows(Operator::Divide) => "division",
        _ if wraps.args[0].as_integer() == Some(0) => "negation",
        _ => "subtraction",
    };
    format!("{} {name}", wraps.args[0].sort.widest())
}

impl Monitor {
    pub(super) fn check_statement(&self, machine: &mut Machine, frame: &Frame, event: Event) -> Run<()> {
        match event {
            Event::Ghost(GhostKind::Assumption, condition) => {
                let holds = machine.specified(condition, &frame.scope())?.truth() == Some(true);
                return holds.then_some(()).ok_or(Stop::Unknown);
            }
            Event::Implicit(check, _) if self.is_assumed_away(machine, frame, check) => return Err(Stop::Unknown),
            Event::Call(..) => {
                self.state.borrow_mut().stack.last_mut().into_iter().for_each(|it| it.place.line = frame.line)
            }
            _ => {}
        }
        let Some(place) = self.own_place(frame) else { return Ok(()) };
        let statement = frame.routine.body.blocks[frame.block].statements.get(frame.statement);
        match event {
            Event::Ghost(GhostKind::Assertion | GhostKind::Invariant, condition) => {
                let finding = self.find(FindingKind::Assertion, &place, |it| it.subject.is_empty());
                if finding.is_some() && machine.specified(condition, &frame.scope())?.truth() == Some(false) {
                    self.hit(finding, None, |hit| hit.values = story::locals_in(frame, condition));
                }
            }
            Event::Ghost(GhostKind::Lemma, call) if let Op::Call(callee) = &call.op => {
                let args =
                    call.args.iter().map(|arg| machine.specified(arg, &frame.scope())).collect::<Run<Vec<_>>>()?;
                self.check_call(machine, &place, callee, &args)?;
            }
            Event::Call(callee, args) => {
                self.check_call(machine, &place, callee, args)?;
                self.check_invariants_at_call(machine, &place, callee, args)?;
            }
            Event::Overflow => {
                let action = &frame.routine.body.blocks[frame.block].statements[frame.statement].action;
                let Action::Overflow(wraps) = action else { return Ok(()) };
                let finding = self.find(FindingKind::Overflow, &place, |it| it.subject == operation(wraps));
                self.hit(finding, None, |hit| hit.values = story::locals_in(frame, wraps));
            }
            Event::AssertFails => {
                self.note_thrower(self.find(FindingKind::Assertion, &place, |it| it.subject == "assert"), None)
            }
            // What a type argument allows is inferred from uses that this run may never get to.
            Event::Null(owed) if !owed.subject.ends_with("<>") => {
                let finding = self.find(owed.kind, &place, |it| it.message == owed.message);
                self.hit(finding, None, |_| {});
                self.note_null_use(finding.zip(statement.map(|it| it.instruction)));
            }
            Event::Implicit(check, holds) => {
                let finding = self
                    .find(FindingKind::ImplicitException, &place, |it| it.subject == simple_name(check.exception()));
                let cause = self.is_telling.get().then(|| story::why(machine, frame, check, holds));
                self.note_thrower(finding, cause);
            }
            Event::Raise(exception, callee) => {
                let callee = callee.filter(|it| !is_generated(it)).map(|it| it.qualified_name());
                let is_copy = statement.is_some_and(|it| matches!(it.action, Action::CopyArray(..)));
                let callee = callee.or(is_copy.then(|| "System.arraycopy".to_owned()));
                let mut state = self.state.borrow_mut();
                // A null is to blame only for what the very instruction that got it says of a null.
                let null_use = state.stack.last_mut().and_then(|it| it.null_use.take()).filter(|(_, instruction)| {
                    statement.is_some_and(|it| it.instruction == *instruction)
                        && *machine.type_of(exception) == Type::class(Check::Null.exception())
                });
                let finding = state.thrower.take().filter(|_| callee.is_none()).or(null_use.map(|it| it.0));
                state.raised.push(Raised { exception, place, callee, finding });
            }
            _ => {}
        }
        Ok(())
    }

    pub(super) fn note_null_use(&self, null_use: Option<(usize, usize)>) {
        self.state.borrow_mut().stack.last_mut().into_iter().for_each(|it| it.null_use = null_use);
    }

    fn note_thrower(&self, finding: Option<usize>, cause: Option<String>) {
        self.hit(finding, None, |hit| hit.cause = cause);
        let thrower = &mut self.state.borrow_mut().thrower;
        *thrower = finding.or(*thrower);
    }

    fn is_assumed_away(&self, machine: &Machine, frame: &Frame, check: Check) -> bool {
        let of_run = &machine.program.semantics.implicit;
        let is_own = self.state.borrow().stack.last().is_some_and(|it| it.is_own);
        !if is_own {
            self.implicit.contains(&check)
        } else {
            checks_in_place(&frame.routine.method, of_run).contains(&check)
        }
    }

    fn check_call(&self, machine: &mut Machine, place: &Place, callee: &Callee, args: &[Value]) -> Run<()> {
        let invocation = || Invocation::new(&callee.method, args, machine.mark());
        let (program, name) = (machine.program, || callee.method.short_name());
        if self.findings_at(FindingKind::Precondition, place).next().is_some() {
            let (invocation, plan) = (invocation(), program.plan(callee, None)?);
            let mut broken = Vec::new();
            if let [clauses] = &plan.precondition.0[..] {
                for clause in clauses {
                    broken.extend((invocation.condition(machine, Some(&clause.0))? == Some(false)).then_some(clause));
                }
            } else if invocation.meets(machine, &plan.precondition)? == Some(false) {
                broken.extend(plan.precondition.0.iter().find_map(|clauses| clauses.first()));
            }
            for (predicate, source) in broken {
                let promised = Some(promise(source, "Require", Some(predicate)));
                let finding = self.find(FindingKind::Precondition, place, |it| {
                    it.promise == promised && it.subject.starts_with(&name())
                });
                let given = callee.method.argument_names().into_iter().zip(callee.method.argument_types()).zip(args);
                let given = given.filter(|((_, ty), arg)| Sort::of(ty) != Sort::Ref || arg.object().is_none());
                self.hit(finding, None, |hit| {
                    hit.values = given.map(|((own, ty), arg)| (format!("{own} of {}", name()), ty, *arg)).collect()
                });
            }
        }
        let finding = self.find(FindingKind::Termination, place, |it| it.subject == name() && it.promise.is_some());
        let duties = self.state.borrow().stack.last().and_then(|it| it.duties.clone());
        if let Some(duties) =
            duties.filter(|it| finding.is_some() && !it.measure.is_empty() && it.invocation.method == callee.method)
        {
            let (invocation, parts) =
                (Invocation::new(&callee.method, args, machine.mark()), program.stated_measure(&callee.method));
            let next =
                parts.iter().flatten().map(|part| invocation.value(machine, part, None)).collect::<Run<Vec<_>>>()?;
            let runs_itself = !callee.dispatched
                || machine.implementation(args[0].object().ok_or(Stop::Unknown)?, &callee.method)? == callee.method;
            if runs_itself && is_below(&next, &duties.measure) == Some(false) {
                self.hit(finding, None, |hit| hit.values = super::loops::shown(&duties.measure, &next));
            }
        }
        Ok(())
    }
}

//! One run of a plan: builds the input, checks that it is a fair one, and makes the call.

use crate::inputs::{nulls, types};
use crate::monitor::clauses::Invocation;
use crate::monitor::{Monitor, invariants};
use crate::{Call, Form, Input, InputId, Plan, Reply, Step};
use byteback_analysis::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, STRING};
use byteback_interpreter::{Machine, NULL, Run, Stop, Value};
use byteback_vimp::{Callee, Sort};

/// The library's classes that one plan may have initialised.
const MAX_RESTARTS: usize = 80;

/// Hears of the state in which the call under test starts, with its arguments.
pub type Ready<'a> = &'a mut dyn FnMut(&mut Machine, &[Value]) -> Run<()>;

/// What the run has broken is left in the monitor. Gives why it did not come to an end, if so.
pub fn run(machine: &mut Machine, monitor: &Monitor, plan: &mut Plan, ready: Ready) -> Run<()> {
    let fuel = machine.fuel;
    if may_share_what_is_adopted(machine.program, plan) {
        monitor.reset();
        return Err(Stop::Unknown);
    }
    for _ in 0..MAX_RESTARTS {
        machine.reset();
        monitor.reset();
        (machine.fuel, machine.has_asserts) = (fuel, plan.has_asserts);
        machine.may_precede_injection = false;
        match (Trial { machine, monitor, plan }).perform(ready) {
            Err(Stop::Wants(class)) if machine.prepare(&class) => {}
            Err(Stop::Wants(class)) => plan.initialised.push(class),
            outcome => return outcome,
        }
    }
    monitor.reset();
    Err(Stop::Unknown)
}

/// The callers of a private method are proved to pass nothing that it adopts under a second name.
fn may_share_what_is_adopted(program: &Program, plan: &Plan) -> bool {
    let is_shared = |it: &&Input| matches!(it.form, Form::Same(_)) && it.ty.erasure() != Some(Type::class(STRING));
    plan.call.method.access.is_private() && program.has_owners() && plan.inputs().iter().any(is_shared)
}

struct Trial<'a, 'm> {
    machine: &'a mut Machine<'m>,
    monitor: &'a Monitor,
    plan: &'a Plan,
}

impl Trial<'_, '_> {
    fn perform(&mut self, ready: Ready) -> Run<()> {
        let (plan, start) = (self.plan, self.machine.mark());
        plan.initialised.iter().try_for_each(|class| self.machine.initialise(class))?;
        plan.steps.iter().try_for_each(|step| self.step(None, step))?;
        let args = self.values(&plan.call.args)?;
        let guarded = invariants::holding_since(self.machine, start)?;
        nulls::check_fields(self.machine, start)?;
        ready(self.machine, &args)?;
        self.monitor.start(&plan.call, guarded);
        self.machine.may_precede_injection = plan.call.method.is_constructor();
        self.call(&plan.call.method, args).map(drop)
    }

    fn values(&mut self, inputs: &[Input]) -> Run<Vec<Value>> {
        inputs.iter().map(|input| self.value(input)).collect()
    }

    fn named(&mut self, id: InputId, value: Value) -> Value {
        self.monitor.name(id, value);
        value
    }

    fn value(&mut self, input: &Input) -> Run<Value> {
        self.machine.fuel = self.machine.fuel.saturating_sub(2);
        nulls::has_marks_of(self.machine.program, input, input).then_some(()).ok_or(Stop::Unknown)?;
        let value = match &input.form {
            Form::Null => NULL,
            Form::Primitive(value) => return self.machine.is_meant(*value).then_some(*value).ok_or(Stop::Unknown),
            Form::Text(text) => self.machine.literal(text)?,
            Form::CopyOfText(text) => self.machine.new_string(text)?,
            Form::Array(ty, elements) => {
                let elements = self.values(elements)?;
                self.machine.array_of(ty, elements)?
            }
            // The earlier input may have been made again, as something else.
            Form::Same(earlier) => {
                let original = self.plan.inputs().into_iter().find(|it| it.id == *earlier).ok_or(Stop::Unknown)?;
                let fits = types::is_assignable(&self.machine.program.hierarchy, &original.own_type(), &input.ty)
                    && nulls::has_marks_of(self.machine.program, original, input);
                return self.monitor.value_of(*earlier).filter(|it| fits && *it != NULL).ok_or(Stop::Unknown);
            }
            Form::Constant(field) => self.machine.load_static(field)?,
            Form::Made(made) => {
                let object = self.prepare(None, &made.call)?;
                object.object().ok_or(Stop::Unknown)?;
                self.named(input.id, object);
                made.steps.iter().try_for_each(|step| self.step(Some(object), step))?;
                return Ok(object);
            }
            Form::StandIn(interface, answers) => {
                let mut replies = Vec::new();
                for answer in answers {
                    let reply = match &answer.reply {
                        Reply::Returns(value) => {
                            Reply::Returns(value.as_ref().map_or(Ok(Value::Unknown), |it| self.value(it))?)
                        }
                        Reply::Throws => Reply::Throws,
                    };
                    replies.push((answer.method.clone(), reply));
                }
                self.machine.new_stand_in(interface, self.monitor.add_stand_in(replies))
            }
        };
        let is_fit = value.object().is_some() || value == NULL && input.nulls.itself;
        is_fit.then(|| self.named(input.id, value)).ok_or(Stop::Unknown)
    }

    fn step(&mut self, object: Option<Value>, step: &Step) -> Run<()> {
        match step {
            Step::Call(call) => self.prepare(object, call).map(drop),
            Step::Set(field, input) => {
                let value = self.value(input)?;
                // Other code is assumed not to share what an instance owns.
                if Sort::of(&field.ty) == Sort::Ref && invariants::is_owning(self.machine.program, field) {
                    return Err(Stop::Unknown);
                }
                self.machine.store(object.unwrap_or(NULL), field, value)
            }
        }
    }

    /// A call that is part of building the input. It has to be allowed, and to return.
    fn prepare(&mut self, object: Option<Value>, call: &Call) -> Run<Value> {
        let args: Vec<Value> = object.into_iter().chain(self.values(&call.args)?).collect();
        self.admit_to_library(&call.method, &args)?;
        match self.call(&call.method, args) {
            Err(Stop::Throw(_)) => Err(Stop::Unknown),
            outcome => outcome,
        }
    }

    /// The monitor hears nothing of the library's code, to which users may have attached preconditions.
    fn admit_to_library(&mut self, method: &MethodId, args: &[Value]) -> Run<()> {
        let program = self.machine.program;
        if !program.hierarchy.is_system(&method.class.name) {
            return Ok(());
        }
        let unmade = method.is_constructor().then_some(Value::Unknown);
        let args: Vec<Value> = unmade.into_iter().chain(args.iter().copied()).collect();
        let invocation = Invocation::new(method, &args, self.machine.mark());
        for case in program.contracts.of(method)?.cases.iter().filter(|it| !it.declaration.is_shipped()) {
            (invocation.meets(self.machine, &case.precondition)? == Some(true)).then_some(()).ok_or(Stop::Unknown)?;
        }
        Ok(())
    }

    fn call(&mut self, method: &MethodId, args: Vec<Value>) -> Run<Value> {
        if method.is_constructor() {
            return self.machine.construct(method, &args);
        }
        self.machine.call(&Callee::dispatched(method), args)
    }
}

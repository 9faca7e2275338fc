//! Calls, and the exceptions that the JVM itself throws.

use crate::routines::Target;
use crate::value::Known;
use crate::{Machine, NULL, Run, Stop, Value};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, THROWABLE};
use byteback_vimp::Callee;

/// Far from where a JVM's stack overflows.
const MAX_DEPTH: usize = 500;

impl Machine<'_> {
    /// Gives `Unknown` for a method without a result.
    pub fn call(&mut self, callee: &Callee, args: Vec<Value>) -> Run<Value> {
        let target = self.target(callee, &args)?;
        if !callee.method.has_receiver() {
            self.initialise(&callee.method.class)?;
        }
        self.enter(&target, args)
    }

    pub(crate) fn target(&mut self, callee: &Callee, args: &[Value]) -> Run<Target> {
        // The final methods of a sink are its own too.
        let receiver = callee.method.has_receiver().then(|| args[0].object().known()).transpose()?;
        match receiver.filter(|it| callee.dispatched || self.is_sink(*it)) {
            Some(receiver) => self.selected(receiver, &callee.method),
            None => self.direct(&callee.method),
        }
    }

    pub(crate) fn enter(&mut self, target: &Target, mut args: Vec<Value>) -> Run<Value> {
        self.deeper(|machine| match target {
            Target::Native(..) if !args.iter().all(|it| machine.is_meant(*it)) => Err(Stop::Unknown),
            Target::Native(method, native) => native(machine, method, &args),
            Target::StandIn(method) => {
                let number = machine.heap.slots(args[0].object().known()?)[0].integer().known()?;
                machine.watcher.clone().known()?.answer(machine, number as usize, method, &args)
            }
            Target::Code(routine) => {
                if routine.lambda.is_some() {
                    args.extend_from_slice(machine.heap.slots(args[0].object().known()?));
                }
                machine.run(routine, args)
            }
        })
    }

    pub(crate) fn deeper(&mut self, work: impl FnOnce(&mut Self) -> Run<Value>) -> Run<Value> {
        self.spend(4)?;
        if self.depth >= MAX_DEPTH {
            return Err(Stop::Unknown);
        }
        self.depth += 1;
        let outcome = work(self);
        self.depth -= 1;
        outcome
    }

    /// Makes an instance, and runs the constructor on it.
    pub fn construct(&mut self, constructor: &MethodId, args: &[Value]) -> Run<Value> {
        self.initialise(&constructor.class)?;
        let object = Value::Ref(self.allocate(&Type::Class(constructor.class.name.clone()))?);
        self.call(&Callee::direct(constructor), [&[object], args].concat())?;
        Ok(object)
    }

    pub fn method_named(&self, class: &str, name: &str, descriptor: &str) -> Run<MethodId> {
        let class = self.program.hierarchy.class(class)?;
        MethodId::find(&class, |method| &*method.name == name && &*method.signature.descriptor == descriptor).known()
    }

    pub fn call_named(&mut self, class: &str, name: &str, descriptor: &str, args: &[Value]) -> Run<Value> {
        self.call(&Callee::dispatched(&self.method_named(class, name, descriptor)?), args.to_vec())
    }

    /// Throws a new exception of a class of the JDK, with a message that is not known.
    pub fn throw<T>(&mut self, class: &str) -> Run<T> {
        let exception = self.construct(&self.method_named(class, "<init>", "()V")?, &[])?;
        self.store(exception, &self.field_named(THROWABLE, "detailMessage")?, Value::Unknown)?;
        Err(Stop::Throw(exception.object().known()?))
    }

    /// The object, or else the JVM's exception.
    pub(crate) fn require(&mut self, value: Value) -> Run<crate::Object> {
        if value == NULL { self.throw("java/lang/NullPointerException") } else { value.object().known() }
    }
}

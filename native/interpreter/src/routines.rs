//! Finds what runs for a call: a body, or a function of the interpreter's own.

use crate::classes::{ClassId, Nature};
use crate::identity::compares_new_objects;
use crate::library::{self, Native};
use crate::value::Known;
use crate::{Machine, Object, Run, Stop};
use byteback_analysis::is_generated;
use byteback_classfile::{Method, Type};
use byteback_contracts::Contract;
use byteback_hierarchy::{MethodId, OBJECT};
use byteback_vimp::Body;
use rustc_hash::FxHashMap;
use std::rc::Rc;
use std::sync::Arc;

pub struct Routine {
    /// For a lambda, the interface's method.
    pub method: MethodId,
    pub body: Arc<Body>,
    /// For a lambda, the method that makes it, and what it has to keep.
    pub lambda: Option<(MethodId, Contract)>,
    pub(crate) is_library: bool,
    pub(crate) is_generated: bool,
    /// Whether it [compares new objects](compares_new_objects).
    pub(crate) is_blurred: bool,
}

#[derive(Clone)]
pub(crate) enum Target {
    Code(Rc<Routine>),
    Native(MethodId, Native),
    StandIn(MethodId),
}

/// By the addresses of methods, which are kept so that those stay theirs. `None` for what cannot be run.
#[derive(Default)]
pub(crate) struct Routines {
    direct: FxHashMap<*const Method, (MethodId, Option<Target>)>,
    selected: FxHashMap<(ClassId, *const Method), (MethodId, Option<Target>)>,
}

impl Target {
    pub fn method(&self) -> &MethodId {
        match self {
            Target::Code(routine) => &routine.method,
            Target::Native(method, _) | Target::StandIn(method) => method,
        }
    }
}

/// Kotlin's `suspend` functions and lambdas follow a protocol that their class files' types do not show.
fn is_of_coroutine(method: &MethodId) -> bool {
    let is_machinery = |class: &str| class.starts_with("kotlin/coroutines/");
    is_machinery(&method.class.name)
        || method.class.superclass.as_deref().is_some_and(is_machinery)
        || method.signature.parameters.iter().any(|it| matches!(it, Type::Class(class) if is_machinery(class)))
}

impl Machine<'_> {
    pub(crate) fn direct(&mut self, method: &MethodId) -> Run<Target> {
        let key = std::ptr::from_ref::<Method>(method);
        if let Some((_, known)) = self.routines.direct.get(&key) {
            return known.clone().known();
        }
        let target = self.load(method).ok();
        self.routines.direct.insert(key, (method.clone(), target.clone()));
        target.known()
    }

    fn load(&self, method: &MethodId) -> Run<Target> {
        let hierarchy = &self.program.hierarchy;
        if let Some(native) = library::native_for(hierarchy, method) {
            return Ok(Target::Native(method.clone(), native));
        }
        if !library::may_run(hierarchy, &method.class) || is_of_coroutine(method) {
            return Err(Stop::Unknown);
        }
        // An `@Attach` stub stands for another method, and its own body means nothing.
        if self.program.contracts.stub_target(method)?.is_some() {
            return Err(Stop::Unknown);
        }
        let owes_nullness = self.program.semantics.nullness && hierarchy.is_subject(&method.class.name);
        let body = if owes_nullness { self.program.with_nullness(method) } else { self.program.lifted(method) }?;
        let is_library = hierarchy.is_system(&method.class.name);
        let (is_generated, is_blurred) =
            (!is_library && is_generated(method), !is_library && compares_new_objects(self.program, method));
        let routine = Routine { method: method.clone(), body, lambda: None, is_library, is_generated, is_blurred };
        Ok(Target::Code(Rc::new(routine)))
    }

    pub(crate) fn selected(&mut self, receiver: Object, method: &MethodId) -> Run<Target> {
        let key = (self.heap.class_of(receiver), std::ptr::from_ref::<Method>(method));
        if let Some((_, known)) = self.routines.selected.get(&key) {
            return known.clone().known();
        }
        let target = self.select(receiver, method).ok();
        self.routines.selected.insert(key, (method.clone(), target.clone()));
        target.known()
    }

    /// The method that a dispatched call runs.
    pub fn implementation(&mut self, receiver: Object, method: &MethodId) -> Run<MethodId> {
        self.selected(receiver, method).map(|target| target.method().clone())
    }

    fn select(&mut self, receiver: Object, method: &MethodId) -> Run<Target> {
        let (runtime, program) = (self.runtime_class(receiver).clone(), self.program);
        if self.is_instance(crate::Value::Ref(receiver), &Type::Class(method.class.name.clone()))? != Some(true) {
            return Err(Stop::Unknown);
        }
        let class = program.hierarchy.class(if let Type::Class(name) = &runtime.ty { name } else { OBJECT })?;
        let inherited = program.hierarchy.select(&class, method)?;
        match &runtime.nature {
            Nature::Sink => Ok(Target::Native(method.clone(), library::sink)),
            Nature::Lambda(lambda, maker, line)
                if lambda.name == method.name && lambda.signatures.contains(&method.signature) =>
            {
                let mut adapters = program.lambda_adapters(&maker.class, *line, lambda)?.into_iter();
                let fits = |own: &MethodId| own.name == method.name && own.signature == method.signature;
                let adapter = adapters.find(|adapter| fits(&adapter.method)).known()?;
                Ok(Target::Code(Rc::new(Routine {
                    method: adapter.method,
                    body: Arc::new(adapter.body),
                    lambda: Some((maker.clone(), adapter.contract)),
                    is_library: program.hierarchy.is_system(&maker.class.name),
                    is_generated: true,
                    is_blurred: false,
                })))
            }
            Nature::StandIn if inherited.is_none() && !is_of_coroutine(method) => Ok(Target::StandIn(method.clone())),
            _ => self.direct(&inherited.known()?),
        }
    }
}

//! Where the calls of an initialiser may lead: by dispatch, through lambdas, and back from a library.

use super::Scan;
use crate::adapters::number_methods_in;
use crate::holds_no_objects;
use crate::initialisers::lambdas::{implementation, interfaces_of};
use crate::initialisers::library::LibraryCall;
use byteback_classfile::{CallSite, Class, Dispatch, Handle, MethodRef};
use byteback_hierarchy::{OBJECT, Result};
use byteback_languages::makes_lambda;
use byteback_vimp::{Callee, Lambda};
use std::sync::Arc;

impl Scan<'_> {
    pub(super) fn make(&mut self, class: &Arc<Class>) {
        if self.program.hierarchy.is_system(&class.name) || self.made.iter().any(|made| made.name == class.name) {
            return;
        }
        self.made.push(class.clone());
        if !self.reach.is_open {
            self.dispatched.clone().iter().for_each(|callee| self.dispatch_to(class, callee));
        }
        if self.calls_back {
            self.call_back(class);
        }
        self.call_when_made(class);
        self.mark_adopted(|adopter| *adopter == class.name);
    }

    /// A library's constructor may call an override, as `Throwable`'s does, although its contract states a frame.
    fn call_when_made(&mut self, class: &Arc<Class>) {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        for (above, name) in &program.contracts.library.called_when_made {
            if hierarchy.is_subclass(class, above).unwrap_or(true) {
                match program.callbacks(class, |name| hierarchy.is_system(name)) {
                    Ok(all) => all.iter().filter(|each| each.name == *name).for_each(|each| self.run(each)),
                    Err(_) => self.run_unknown(),
                }
            }
        }
    }

    pub(super) fn invoke(&mut self, caller: Option<&Arc<Class>>, dispatch: Dispatch, callee: &MethodRef) -> Result<()> {
        let hierarchy = &self.program.hierarchy;
        if callee.class.starts_with('[') && &*callee.name == "clone" {
            return Ok(());
        }
        let named = hierarchy.class(if callee.class.starts_with('[') { OBJECT } else { &callee.class })?;
        let method = hierarchy.resolve_method(&named, callee)?;
        match dispatch {
            Dispatch::Static => self.run_static(&method),
            Dispatch::Virtual | Dispatch::Interface if method.is_overridable() => {
                self.dispatch(&Callee { method, class: named.name.clone(), dispatched: true });
            }
            // `super.m()` starts at the direct superclass, whichever ancestor the instruction names.
            Dispatch::Special if method.is_virtual() && !named.access.is_interface() => {
                let parent = caller.and_then(|caller| caller.superclass.as_ref()).unwrap_or(&named.name);
                hierarchy.resolve_method(&hierarchy.class(parent)?, callee).iter().for_each(|each| self.run(each));
                self.run(&method);
            }
            _ => self.run(&method),
        }
        Ok(())
    }

    fn dispatch(&mut self, callee: &Callee) {
        if !self.dispatched.insert(callee.clone()) {
            return;
        }
        self.mark(&callee.method);
        if self.program.hierarchy.is_system(&callee.class) {
            self.call_library(callee);
        }
        if self.reach.is_open {
            self.dispatch_to_any(callee);
        } else {
            self.made.clone().iter().for_each(|class| self.dispatch_to(class, callee));
        }
        let called = self.lambdas.iter().filter(|site| site.name == callee.method.name);
        called.cloned().collect::<Vec<_>>().iter().for_each(|site| self.run_lambda(site));
    }

    fn dispatch_to(&mut self, class: &Arc<Class>, callee: &Callee) {
        let hierarchy = &self.program.hierarchy;
        let select = |is_below| if is_below { hierarchy.select(class, &callee.method) } else { Ok(None) };
        match hierarchy.is_subclass(class, &callee.class).and_then(select) {
            Ok(selected) => selected.iter().for_each(|selected| self.run(selected)),
            Err(_) => self.run_unknown(),
        }
    }

    pub(super) fn dispatch_to_any(&mut self, callee: &Callee) {
        let hierarchy = &self.program.hierarchy;
        // A library's method that cannot call back has no override among the verified classes either.
        if hierarchy.is_system(&callee.class) {
            return self.made.clone().iter().for_each(|class| self.dispatch_to(class, callee));
        }
        let Ok(named) = hierarchy.class(&callee.class) else { return self.run_unknown() };
        let Ok(classes) = hierarchy.subtypes(&named) else { return self.run_unknown() };
        classes.iter().for_each(|class| self.dispatch_to(class, callee));
        if !hierarchy.is_closed(&named) {
            self.run_unknown();
        }
    }

    pub(super) fn call_library(&mut self, callee: &Callee) {
        self.reach.recalls |= self.program.contracts.library.recalls(&callee.method);
        match self.program.library_call(callee) {
            LibraryCall::Inert => {}
            LibraryCall::Shares => self.open(),
            LibraryCall::CallsBack => self.let_call_back(),
            LibraryCall::Unknown => {
                self.let_call_back();
                self.run_unknown();
            }
        }
    }

    fn let_call_back(&mut self) {
        if self.reach.is_open {
            self.run_unknown();
        }
        if !std::mem::replace(&mut self.calls_back, true) {
            self.made.clone().iter().for_each(|class| self.call_back(class));
            self.lambdas.clone().iter().for_each(|site| self.run_lambda(site));
        }
    }

    fn call_back(&mut self, class: &Arc<Class>) {
        let hierarchy = &self.program.hierarchy;
        match self.program.callbacks(class, |name| hierarchy.is_system(name)) {
            Ok(callbacks) => callbacks.iter().for_each(|callback| self.run(callback)),
            Err(_) => self.run_unknown(),
        }
    }

    pub(super) fn link(&mut self, site: &Arc<CallSite>) -> Result<()> {
        if makes_lambda(site) {
            self.lambdas.push(site.clone());
            // The JVM initialises the lambda's class, and with it the interfaces that have default methods.
            for interface in interfaces_of(site) {
                let interface = self.program.hierarchy.class(interface)?;
                self.program.initialisers_above(&interface).iter().for_each(|initialiser| self.start(initialiser));
                self.make(&interface);
            }
            if self.calls_back || self.dispatched.iter().any(|callee| callee.method.name == site.name) {
                self.run_lambda(site);
            }
            return Ok(());
        }
        let factory = if let Handle::Invoke(_, bootstrap) = &site.bootstrap.method { &*bootstrap.class } else { "" };
        match factory {
            "java/lang/runtime/SwitchBootstraps" => {}
            "java/lang/invoke/StringConcatFactory" if site.signature.parameters.iter().all(holds_no_objects) => {}
            "java/lang/invoke/StringConcatFactory" | "java/lang/runtime/ObjectMethods" => self.let_call_back(),
            _ => self.run_unknown(),
        }
        Ok(())
    }

    /// The JVM gets a number out of a reference's generic result by a method of `Number`, which a user may override.
    fn unbox_result(&mut self, site: &CallSite) -> Result<()> {
        for method in Lambda::made_at(site).iter().flat_map(number_methods_in) {
            self.invoke(None, Dispatch::Virtual, &method)?;
        }
        Ok(())
    }

    pub fn run_lambda(&mut self, site: &CallSite) {
        self.mark_lambda_promises(site).and_then(|()| self.unbox_result(site)).unwrap_or_else(|_| self.run_unknown());
        let outcome = match implementation(site) {
            Some(Handle::Invoke(dispatch, body)) => self.invoke(None, *dispatch, body),
            Some(Handle::New(constructor)) => self.program.hierarchy.class(&constructor.class).and_then(|class| {
                self.construct(&class);
                self.invoke(None, Dispatch::Special, constructor)
            }),
            _ => return self.run_unknown(),
        };
        outcome.unwrap_or_else(|_| self.run_unknown());
    }
}

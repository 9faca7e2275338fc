//! Overrides and lambdas: code that is called through the declaration of another method.

use super::doubts::{Doubt, Slot};
use super::graph::{JUNK, NOTHING, Ty};
use super::inference::Inference;
use super::members::{Fallout, Port};
use super::untyped::handed_to;
use crate::Program;
use crate::adapters::boxed;
use byteback_classfile::{Class, Dispatch, Type};
use byteback_hierarchy::MethodId;
use byteback_vimp::Lambda;
use std::sync::Arc;

const COMPARABLE: &str = "java/lang/Comparable";

impl Program {
    /// The declaration whose types a call of a bridge goes by.
    pub(super) fn bridged(&self, method: &MethodId) -> Option<MethodId> {
        let overridden = method.access.is_bridge().then(|| self.hierarchy.overridden(method).ok()).flatten()?;
        overridden.into_iter().find(|each| !each.access.is_bridge())
    }

    /// Each declaration, with the method that the class is the first to run in its place.
    pub(super) fn overrides_in(&self, class: &Arc<Class>) -> Vec<(MethodId, MethodId)> {
        let hierarchy = &self.hierarchy;
        let mut pairs = Vec::new();
        for own in MethodId::all(class).filter(MethodId::is_virtual) {
            let overridden = hierarchy.overridden(&own).unwrap_or_default();
            pairs.extend(overridden.into_iter().filter(MethodId::is_virtual).map(|declared| (declared, own.clone())));
        }
        let ancestors = hierarchy.supertypes(class).ok().filter(|_| !class.interfaces.is_empty());
        for interface in ancestors.iter().flat_map(|all| &all[1..]).filter(|each| each.access.is_interface()) {
            for declared in MethodId::all(interface).filter(MethodId::is_virtual) {
                let is_adopted = |inherited: &MethodId| {
                    inherited.class.name != class.name
                        && !hierarchy.is_subclass(&inherited.class, &interface.name).unwrap_or(false)
                };
                let adopted = hierarchy.select(class, &declared).ok().flatten().filter(is_adopted);
                pairs.extend(adopted.map(|inherited| (declared, inherited)));
            }
        }
        pairs.retain(|(declared, _)| self.bridged(declared).is_none());
        pairs
    }

    /// The methods that a lambda is called through.
    pub(super) fn implemented_by(&self, lambda: &Lambda) -> Option<Vec<MethodId>> {
        let mut methods = Vec::new();
        for interface in &lambda.interfaces {
            for ancestor in self.shape(interface)?.ancestors.iter() {
                let same = MethodId::all(ancestor).filter(|method| method.name == lambda.name && method.is_virtual());
                methods.extend(same.filter(|method| lambda.signatures.contains(&method.signature)));
            }
        }
        methods.retain(|method| self.bridged(method).is_none());
        Some(methods).filter(|methods| !methods.is_empty())
    }
}

impl Inference<'_> {
    /// Gives the arguments that callers of `declared` pass to `this`, and takes `result` as what they get back.
    fn implement(&mut self, this: Ty, declared: &MethodId, result: Ty, fallout: &Fallout) -> Vec<Ty> {
        self.entries.push(declared.clone());
        let (graph, header) = (&mut self.graph, self.program.header(declared));
        let mut scope = graph.open(this, &declared.class.name);
        graph.declare(&header.variables, &Slot::MethodBounds(declared.clone()), &mut scope);
        let mut arguments = Vec::new();
        for (index, (ty, erased)) in header.parameters.iter().zip(&declared.signature.parameters).enumerate() {
            let slot = graph.slot_of(declared, &header, Slot::Argument(declared.clone(), index + 1));
            let mut fallout = fallout.clone();
            fallout.doubts.extend(slot.is_none().then(|| Doubt::Spoiling(handed_to(declared))));
            let given = graph.read(&Port { slot, ty, erased, scope: &scope, fallout: &fallout });
            arguments.push(if declared.is(COMPARABLE, "compareTo") { graph.blindly_compared(given) } else { given });
        }
        if let (Some(ty), Some(erased)) = (&header.result, &declared.signature.result) {
            let slot = graph.slot_of(declared, &header, Slot::Result(declared.clone()));
            graph.supply(result, &Port { slot, ty, erased, scope: &scope, fallout });
            if !self.program.hierarchy.is_subject(&declared.class.name) {
                graph.leave(result, ty);
            }
        }
        arguments
    }

    pub fn check_override(&mut self, class: &Arc<Class>, declared: &MethodId, own: &MethodId) {
        let doubts = vec![Doubt::Polluted(Slot::Instances(class.name.clone()))];
        let is_subject = self.program.hierarchy.is_subject(&declared.class.name);
        let fallout = Fallout { doubts: doubts.clone(), ..Fallout::default() };
        let scope = self.class_scope(class);
        let this = self.own_instance(class, &scope, None, &fallout);
        let slot = is_subject.then(|| Slot::Argument(declared.clone(), 0));
        let receiver = self.own_instance(class, &scope, slot, &fallout);
        let fallout = Fallout { doubts: if is_subject { Vec::new() } else { doubts }, ..Fallout::default() };
        let result = self.graph.unknown();
        let arguments = [vec![receiver], self.implement(this, declared, result, &fallout)].concat();
        let value = match self.program.bridged(own) {
            Some(_) if self.program.hierarchy.is_subject(&own.class.name) => self.run(own, &arguments),
            _ => self.invoke(own, &arguments),
        };
        self.graph.flow(value, result);
    }

    /// The lambda's object, and its arguments before any cast.
    pub fn lambda(&mut self, lambda: &Lambda, captured: &[Ty]) -> Option<(Ty, Vec<Ty>)> {
        let program = self.program;
        let is_plain = |name| program.shape(name).is_some_and(|shape| shape.class.generic_signature.is_none());
        lambda.interfaces[1..].iter().all(is_plain).then_some(())?;
        let object = self.graph.new_object(&Type::Class(lambda.interfaces[0].clone()));
        let (value, result) = (self.graph.union([object]), self.graph.unknown());
        let given: Vec<Ty> = lambda.instantiated.parameters.iter().map(|_| self.graph.unknown()).collect();
        for declared in program.implemented_by(lambda)? {
            let mut fallout = Fallout::default();
            if !program.hierarchy.is_subject(&declared.class.name) {
                fallout = Fallout { result: Some(value), operands: vec![object], doubts: Vec::new() };
            }
            let arguments = self.implement(object, &declared, result, &fallout);
            arguments.into_iter().zip(&given).for_each(|(argument, all)| self.graph.flow(argument, *all));
        }
        let mut arguments = captured.to_vec();
        for (argument, ty) in given.iter().zip(&lambda.instantiated.parameters) {
            arguments.push(match boxed(ty) {
                Some(its_box) => self.graph.new_object(&its_box),
                None => self.graph.cast(*argument, ty),
            });
        }
        let produced = self.forward(lambda, arguments)?;
        self.graph.flow(produced, result);
        Some((self.graph.cast(value, &Type::Class(lambda.interfaces[0].clone())), given))
    }

    fn forward(&mut self, lambda: &Lambda, mut arguments: Vec<Ty>) -> Option<Ty> {
        let (hierarchy, named) = (&self.program.hierarchy, &lambda.implementation);
        if named.class.starts_with('[') {
            arguments.iter().for_each(|argument| self.graph.flow(*argument, NOTHING));
            return Some(JUNK);
        }
        let target = hierarchy.resolve_method(&hierarchy.class(&named.class).ok()?, named).ok()?;
        (target.has_receiver() != (lambda.dispatch == Some(Dispatch::Static))).then_some(())?;
        let made = lambda.dispatch.is_none().then(|| self.new_instance(&Type::Class(named.class.clone())));
        arguments.splice(..0, made);
        let result = self.invoke(&target, &arguments);
        let its_box = target.signature.result.as_ref().and_then(boxed);
        Some(made.or(its_box.map(|ty| self.graph.new_object(&ty))).unwrap_or(result))
    }
}

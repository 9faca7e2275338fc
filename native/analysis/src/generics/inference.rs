//! Which code is checked in one graph, and with which types it starts.

use super::declared::{Binding, Scope};
use super::doubts::Slot;
use super::facts::{Question, Site};
use super::graph::{Graph, Node, Ty};
use super::members::{Fallout, Port};
use crate::{Program, is_generated};
use byteback_classfile::{Class, Name, Type};
use byteback_hierarchy::MethodId;
use std::sync::Arc;

/// Infers the types in one method, and in the lambdas and helpers that it uses, which have no signatures.
pub(super) struct Inference<'a> {
    pub program: &'a Program,
    pub graph: Graph<'a>,
    /// For each run through a body, what a proof may want to know there.
    pub questions: Vec<(MethodId, Vec<(Site, Question)>)>,
    /// The declarations through which its code is called.
    pub entries: Vec<MethodId>,
    pub depth: usize,
}

impl Program {
    /// Whether the method takes its types from each place that uses it.
    pub(super) fn is_transparent(&self, method: &MethodId) -> bool {
        let has_no_source = || is_generated(method) || method.is_constructor() && self.is_anonymous(&method.class);
        !method.is_virtual() && self.hierarchy.is_subject(&method.class.name) && has_no_source()
    }

    /// Whether the method is checked against its own declaration.
    pub(super) fn has_own_types(&self, method: &MethodId) -> bool {
        let is_plumbing = &*method.name == "$deserializeLambda$" || self.bridged(method).is_some();
        method.has_body() && !is_plumbing && !self.is_transparent(method)
    }
}

impl<'a> Inference<'a> {
    pub fn new(graph: Graph<'a>) -> Inference<'a> {
        Inference { program: graph.program, graph, questions: Vec::new(), entries: Vec::new(), depth: 0 }
    }

    pub fn class_scope(&mut self, class: &Arc<Class>) -> Vec<(Name, Binding)> {
        let (mut scope, shape) = (Vec::new(), self.graph.shape(&class.name));
        self.graph.declare(&shape.parameters, &Slot::ClassBounds(class.name.clone()), &mut scope);
        scope
    }

    pub fn own_instance(&mut self, class: &Arc<Class>, scope: &Scope, slot: Option<Slot>, fallout: &Fallout) -> Ty {
        let (ty, erased) = (&self.program.own_type(&class.name), &Type::Class(class.name.clone()));
        self.graph.read(&Port { slot, ty, erased, scope, fallout })
    }

    /// Holds a method's code to its own declaration.
    pub fn check_method(&mut self, method: &MethodId) {
        let scope = if method.has_receiver() { self.class_scope(&method.class) } else { Vec::new() };
        let slot = Some(Slot::Argument(method.clone(), 0));
        let this = method.has_receiver().then(|| self.own_instance(&method.class, &scope, slot, &Fallout::default()));
        self.check_in(method, this, scope);
    }

    /// With the methods of its class, if that is anonymous.
    pub fn new_instance(&mut self, ty: &Type) -> Ty {
        let (program, object) = (self.program, self.graph.new_object(ty));
        if let Node::Class(shape, ranges, _) = self.graph.node(object).clone()
            && program.is_anonymous(&shape.class)
        {
            let names = shape.parameters.iter().map(|parameter| parameter.name.clone());
            let scope: Vec<_> = names.zip(ranges.iter().copied().map(Binding::Range)).collect();
            for method in MethodId::all(&shape.class).filter(|each| each.has_receiver() && program.has_own_types(each))
            {
                self.check_in(&method, Some(object), scope.clone());
            }
        }
        object
    }

    fn check_in(&mut self, method: &MethodId, this: Option<Ty>, mut scope: Vec<(Name, Binding)>) {
        let (header, fallout) = (self.program.header(method), &Fallout::default());
        let mut arguments = Vec::from_iter(this);
        self.entries.push(method.clone());
        self.graph.declare(&header.variables, &Slot::MethodBounds(method.clone()), &mut scope);
        for (ty, erased) in header.parameters.iter().zip(&method.signature.parameters) {
            let slot = Some(Slot::Argument(method.clone(), arguments.len()));
            arguments.push(self.graph.read(&Port { slot, ty, erased, scope: &scope, fallout }));
        }
        let result = self.run(method, &arguments);
        if let (Some(ty), Some(erased)) = (&header.result, &method.signature.result) {
            let slot = Some(Slot::Result(method.clone()));
            self.graph.supply(result, &Port { slot, ty, erased, scope: &scope, fallout });
        }
    }

    pub fn invoke(&mut self, method: &MethodId, arguments: &[Ty]) -> Ty {
        if self.program.is_transparent(method) {
            return self.run(method, arguments);
        }
        self.graph.call(&self.program.bridged(method).unwrap_or_else(|| method.clone()), arguments)
    }
}

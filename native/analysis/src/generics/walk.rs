//! The flows that the statements of a body make.

use super::declared::{Binding, Scope};
use super::doubts::{Doubt, Slot};
use super::facts::{Question, Site};
use super::graph::{Graph, JUNK, NOBODY, NOTHING, Node, Range, STRANGER, Ty};
use super::members::{Fallout, Port};
use crate::adapters::boxed;
use crate::{Program, is_generated};
use byteback_classfile::{Class, Name, Type};
use byteback_hierarchy::{MethodId, OBJECT, STRING, THROWABLE};
use byteback_vimp::{Action, BlockId, Body, End, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// Lambdas and helpers nest far less deeply than this, unless they are recursive.
const MAX_DEPTH: usize = 24;

/// Infers the types in one method, and in the lambdas and helpers that it uses, which have no signatures.
pub(super) struct Inference<'a> {
    pub program: &'a Program,
    pub graph: Graph<'a>,
    /// For each run through a body, what a proof may want to know there.
    pub questions: Vec<(MethodId, Vec<(Site, Question)>)>,
    /// The declarations through which its code is called.
    pub entries: Vec<MethodId>,
    depth: usize,
}

/// One run through a body.
struct Walk<'b> {
    body: &'b Body,
    arguments: &'b [Ty],
    block: BlockId,
    /// For each block, the values that it gives to variables, in order.
    assigned: Vec<Vec<(Var, Ty)>>,
    on_entry: FxHashMap<(BlockId, Var), Ty>,
    /// Those of `on_entry` that no flow leads to yet.
    unlinked: Vec<(BlockId, Var, Ty)>,
    questions: Vec<(Site, Question)>,
}

impl Walk<'_> {
    fn at_end(&mut self, graph: &mut Graph, block: BlockId, var: Var) -> Ty {
        let last = self.assigned[block].iter().rev().find(|(assigned, _)| *assigned == var).map(|(_, ty)| *ty);
        last.unwrap_or_else(|| self.at_start(graph, block, var))
    }

    fn at_start(&mut self, graph: &mut Graph, block: BlockId, var: Var) -> Ty {
        if let Some(argument) = self.arguments.get(var.0 as usize) {
            return *argument;
        }
        *self.on_entry.entry((block, var)).or_insert_with(|| {
            let unknown = graph.unknown();
            self.unlinked.push((block, var, unknown));
            unknown
        })
    }
}

/// The value and the type, if the condition is that of a cast.
pub(super) fn cast_in(condition: &Expr) -> Option<(&Expr, &Type)> {
    let test = condition.args.iter().find(|part| matches!(part.op, Op::InstanceOf(_)))?;
    let Op::InstanceOf(ty) = &test.op else { return None };
    (test.args[0].null_or(ty) == *condition).then_some((&test.args[0], ty))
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

    /// Goes through a body with these arguments, and gives its result.
    pub fn run(&mut self, method: &MethodId, arguments: &[Ty]) -> Ty {
        let body = self.program.lifted(method).ok().filter(|body| body.parameters == arguments.len());
        let Some(body) = body.filter(|_| self.depth < MAX_DEPTH && !self.graph.is_lost) else {
            self.graph.is_lost = true;
            return NOTHING;
        };
        let typed = arguments.iter().zip(method.argument_types());
        let arguments: Vec<Ty> = typed.map(|(argument, ty)| self.graph.cast(*argument, &ty)).collect();
        let mut walk = Walk {
            body: &body,
            arguments: &arguments,
            block: 0,
            assigned: vec![Vec::new(); body.blocks.len()],
            on_entry: FxHashMap::default(),
            unlinked: Vec::new(),
            questions: Vec::new(),
        };
        let result = self.graph.unknown();
        self.depth += 1;
        for &block in &body.order {
            walk.block = block;
            for (index, statement) in body.blocks[block].statements.iter().enumerate() {
                let value = self.step(&mut walk, (block, index), &statement.action);
                let assigned = statement.action.assigned().filter(|var| body.value(*var).sort == Sort::Ref);
                walk.assigned[block].extend(assigned.map(|var| (var, value)));
            }
            let (End::Return(Some(value)) | End::Throw(value)) = &body.blocks[block].end else { continue };
            let value = self.value(&mut walk, value);
            self.graph.flow(value, if matches!(body.blocks[block].end, End::Throw(_)) { NOTHING } else { result });
        }
        self.depth -= 1;
        self.link(&mut walk);
        self.questions.push((method.clone(), walk.questions));
        result
    }

    /// Leads the values of variables from block to block.
    fn link(&mut self, walk: &mut Walk) {
        let (graph, body) = (&mut self.graph, walk.body);
        let mut edges = vec![Vec::new(); body.blocks.len()];
        for &from in &body.order {
            body.blocks[from].end.targets().into_iter().for_each(|to| edges[to].push((from, None)));
            body.blocks[from].handlers.iter().for_each(|handler| edges[handler.target].push((from, Some(handler))));
        }
        while let Some((block, var, unknown)) = walk.unlinked.pop().filter(|_| !graph.is_lost) {
            for &(from, handler) in &edges[block] {
                let values = match handler {
                    None => vec![walk.at_end(graph, from, var)],
                    Some(handler) if var == body.caught => {
                        vec![graph.cast(JUNK, &Type::class(handler.class.as_deref().unwrap_or(THROWABLE)))]
                    }
                    Some(_) => {
                        let start = walk.at_start(graph, from, var);
                        let later = walk.assigned[from].iter().filter(|(assigned, _)| *assigned == var);
                        later.map(|(_, ty)| *ty).chain([start]).collect()
                    }
                };
                values.into_iter().for_each(|value| graph.flow(value, unknown));
            }
        }
    }

    fn values(&mut self, walk: &mut Walk, operands: &[Expr]) -> Vec<Ty> {
        operands.iter().map(|operand| self.value(walk, operand)).collect()
    }

    fn value(&mut self, walk: &mut Walk, expr: &Expr) -> Ty {
        match &expr.op {
            _ if expr.sort != Sort::Ref => NOTHING,
            Op::Null => NOTHING,
            Op::Var(var) => walk.at_end(&mut self.graph, walk.block, *var),
            Op::Text(_) => self.graph.new_object(&Type::class(STRING)),
            Op::ClassLiteral(ty) => self.class_object(Some(ty)),
            Op::ClassOf => self.class_object(None),
            Op::Binder(..) => STRANGER,
            Op::Read(region) => {
                let object = expr.args.first().map(|object| self.value(walk, object));
                match region {
                    Region::Field(field) | Region::Static(field) => self.graph.access(field, object, None),
                    Region::Elements(_) => self.graph.elements(object.unwrap_or(JUNK)).source,
                }
            }
            Op::Old => self.value(walk, &expr.args[0]),
            _ => {
                self.values(walk, &expr.args).into_iter().for_each(|operand| self.graph.flow(operand, NOTHING));
                JUNK
            }
        }
    }

    /// A class's object holds no values, so it takes any.
    fn class_object(&mut self, of: Option<&Type>) -> Ty {
        let source = match of {
            Some(ty) => {
                // A library may use it to hand back any object that it was given.
                let blame = self.graph.blame(vec![Doubt::Exposed(self.graph.nest.clone(), OBJECT.into())], Vec::new());
                self.graph.raw(&boxed(ty).unwrap_or_else(|| ty.clone()), blame)
            }
            None => STRANGER,
        };
        let shape = self.graph.shape(&"java/lang/Class".into());
        self.graph.add(Node::Class(shape, [Range { sink: JUNK, source }].into(), NOBODY))
    }

    /// Gives the value that the action assigns.
    fn step(&mut self, walk: &mut Walk, site: Site, action: &Action) -> Ty {
        match action {
            Action::Assign(_, expr) => {
                let value = self.value(walk, expr);
                if let (Op::Read(region), Sort::Ref) = (&expr.op, expr.sort) {
                    walk.questions.push((site, Question::Class(value, region.ty().clone())));
                }
                return value;
            }
            Action::Check(_, condition) | Action::Known(condition) => {
                let Some((operand, ty)) = cast_in(condition) else { return NOTHING };
                let value = self.value(walk, operand);
                if let Action::Check(..) = action {
                    walk.questions.push((site, Question::Cast(value, ty.clone())));
                }
                let narrowed = self.graph.cast(value, ty);
                walk.assigned[walk.block].extend(operand.as_var().map(|var| (var, narrowed)));
            }
            Action::Write(region, keys, value) if value.sort == Sort::Ref => {
                let (object, value) = (keys.first().map(|object| self.value(walk, object)), self.value(walk, value));
                if let Region::Field(field) | Region::Static(field) = region {
                    self.graph.access(field, object, Some(value));
                } else {
                    let elements = self.graph.elements(object.unwrap_or(JUNK));
                    self.graph.flow(value, elements.sink);
                }
            }
            Action::New(_, ty, _) => return self.new_instance(ty),
            Action::CloneArray(_, _, array) => return self.value(walk, array),
            Action::CopyArray(_, operands) => {
                let (from, to) = (self.value(walk, &operands[0]), self.value(walk, &operands[2]));
                self.graph.copy_elements(from, to);
            }
            Action::Call(_, callee, operands) => {
                let arguments = self.values(walk, operands);
                let result = self.invoke(&callee.method, &arguments);
                let declared = callee.method.signature.result.clone().filter(|_| result != NOTHING);
                walk.questions.extend(declared.map(|declared| (site, Question::Class(result, declared))));
                walk.questions
                    .extend(self.graph.about_containers(callee, &arguments).into_iter().map(|each| (site, each)));
                return result;
            }
            // A record's `equals`, `hashCode` and `toString` only call those of its components.
            Action::Opaque { result: None, when, .. } if !when.is_true() => {}
            Action::Opaque { result, args, .. } => {
                self.values(walk, args).into_iter().for_each(|operand| self.graph.flow(operand, NOTHING));
                return result.as_ref().map_or(NOTHING, |(_, ty)| self.graph.cast(JUNK, ty));
            }
            Action::Arbitrary(_, ty) => return self.graph.cast(JUNK, ty),
            Action::Lambda(_, lambda, captured) => {
                let captured = self.values(walk, captured);
                let made = self.lambda(lambda, &captured);
                self.graph.is_lost |= made.is_none();
                let (object, given) = made.unwrap_or((JUNK, Vec::new()));
                let arguments = given.into_iter().zip(lambda.instantiated.parameters.iter().cloned()).collect();
                walk.questions.push((site, Question::Arguments(arguments)));
                return object;
            }
            Action::Write(..) | Action::Overflow(_) | Action::Ghost(..) | Action::AssertFails => {}
        }
        NOTHING
    }
}

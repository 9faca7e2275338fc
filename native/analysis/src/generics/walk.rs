//! The flows that the statements of a body make.

use super::declared::Binding;
use super::doubts::{Doubt, Slot};
use super::facts::{ENTRY, Question, Site};
use super::graph::{Graph, JUNK, NOBODY, NOTHING, Node, Range, STRANGER, Ty};
use super::inference::Inference;
use crate::adapters::boxed;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, OBJECT, STRING, THROWABLE};
use byteback_vimp::{Action, BlockId, Body, End, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashMap;

/// Lambdas and helpers nest far less deeply than this, unless they are recursive.
const MAX_DEPTH: usize = 24;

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

/// The type that an `instanceof` has found the variable to have, if the branch goes to this block.
fn tested_on_the_way(end: &End, block: BlockId, var: Var) -> Option<&Type> {
    let End::If(condition, then, otherwise) = end else { return None };
    let (test, passed) = if condition.op == Op::Not { (&condition.args[0], otherwise) } else { (condition, then) };
    let Op::InstanceOf(ty) = &test.op else { return None };
    (*passed == block && then != otherwise && test.args[0].as_var() == Some(var)).then_some(ty)
}

impl Inference<'_> {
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
            questions: vec![(ENTRY, Question::Regular)],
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
                    None => {
                        let value = walk.at_end(graph, from, var);
                        vec![
                            tested_on_the_way(&body.blocks[from].end, block, var)
                                .map_or(value, |ty| graph.cast(value, ty)),
                        ]
                    }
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
            Op::ClassLiteral(ty) => self.class_object(ty),
            Op::ClassOf => self.class_object(&Type::class(OBJECT)),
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
    fn class_object(&mut self, of: &Type) -> Ty {
        // A library may use it to hand back any object that it was given.
        let blame = self.graph.blame(vec![Doubt::Exposed(self.graph.nest.clone(), OBJECT.into())], Vec::new());
        let source = self.graph.raw(&boxed(of).unwrap_or_else(|| of.clone()), blame);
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
                if self.program.may_touch_items(callee) {
                    let operands = arguments.iter().enumerate().filter(|(index, _)| operands[*index].sort == Sort::Ref);
                    walk.questions.extend(operands.map(|(index, value)| (site, Question::Holds(index, *value))));
                }
                if let Some(index) = self.program.key_of(callee) {
                    let scope = self.graph.open(arguments[0], &callee.method.class.name);
                    if let (Some((_, Binding::Range(keys))), Some(key)) = (scope.first(), arguments.get(index)) {
                        walk.questions.push((site, Question::Key(index, *key, *keys)));
                    }
                }
                return result;
            }
            // A record's `equals`, `hashCode` and `toString` only call those of its components.
            Action::Opaque { result: None, when, args, .. } if !when.is_true() => {
                let components = self.values(walk, args);
                self.graph.hand_over(&Slot::Handed, &components);
            }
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
                walk.questions.push((site, Question::Arguments(lambda.interfaces[0].clone(), arguments)));
                return object;
            }
            Action::Write(..) | Action::Overflow(_) | Action::Owed(..) | Action::Ghost(..) | Action::AssertFails => {}
        }
        NOTHING
    }
}

//! The nodes for a declared type.

use super::doubts::Slot;
use super::graph::{Blame, Graph, JUNK, NOTHING, Node, Range, STRANGER, Ty};
use super::shapes::Shape;
use super::variance::{self, Variance, is_read_only, variance};
use byteback_classfile::{ClassType, Generic, Name, Type, TypeArgument, TypeParameter};
use byteback_hierarchy::OBJECT;
use rustc_hash::FxHashMap;
use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Side {
    Source,
    Sink,
}

impl Side {
    fn other(self) -> Side {
        if self == Side::Source { Side::Sink } else { Side::Source }
    }
}

#[derive(Clone, Copy)]
pub(super) enum Binding {
    Range(Range),
    Rigid(usize),
}

/// A later variable hides an earlier one.
pub(super) type Scope = [(Name, Binding)];

/// A type variable of the code at hand, which stands for a type that it does not know.
#[derive(Clone)]
pub(super) struct Rigid {
    bounds: Rc<[Generic]>,
    scope: Rc<Scope>,
}

/// One declared type, while it is turned into nodes.
struct Reading<'a> {
    scope: &'a Scope,
    blame: Blame,
    /// By where a part stands in the type. An argument is needed for both sides, which would double the work at each level.
    done: FxHashMap<(*const ClassType, Side), Ty>,
}

fn look_up(scope: &Scope, name: &Name) -> Option<Binding> {
    scope.iter().rev().find(|(bound, _)| bound == name).map(|(_, binding)| *binding)
}

/// `Object` for a variable, whose array need not be of the variable's own class.
fn runtime_type(ty: &Generic) -> Type {
    match ty {
        Generic::Array(element) => Type::Array(runtime_type(element).into()),
        _ => ty.erasure().unwrap_or_else(|| Type::class(OBJECT)),
    }
}

/// Whether the class is declared in a method, so that its name is all that a signature has of its type.
fn is_local(name: &str) -> bool {
    name.split('$').skip(1).any(|part| part.starts_with(|first: char| first.is_ascii_digit()))
}

impl Graph<'_> {
    /// `Object`'s, if the class is missing.
    pub fn shape(&mut self, name: &Name) -> Arc<Shape> {
        let found = self.program.shape(name);
        self.is_lost |= found.is_none();
        found.unwrap_or_else(|| self.object.clone())
    }

    /// Adds rigid variables to a scope. Their bounds count unless the slot is doubted.
    pub fn declare(&mut self, variables: &[TypeParameter], slot: &Slot, scope: &mut Vec<(Name, Binding)>) {
        if variables.is_empty() {
            return;
        }
        self.is_irregular |= match slot {
            Slot::ClassBounds(class) => self.is_polluted(&Slot::Clients(class.clone())),
            Slot::MethodBounds(method) => self.is_polluted(&Slot::Clients(method.class.name.clone())),
            _ => true,
        };
        let (are_kept, numbered) = (!self.is_polluted(slot), variables.iter().zip(self.rigid.len()..));
        scope.extend(numbered.map(|(variable, index)| (variable.name.clone(), Binding::Rigid(index))));
        let scope: Rc<Scope> = scope.as_slice().into();
        for variable in variables {
            let bounds = variable.bounds.iter().filter(|_| are_kept).cloned().collect();
            self.rigid.push(Rigid { bounds, scope: scope.clone() });
        }
    }

    pub fn bounds_of(&mut self, ty: Ty) -> Rc<[Ty]> {
        let Node::Rigid(index, blame) = *self.node(ty) else { return Rc::new([]) };
        if let Some(known) = self.bounds.get(&ty) {
            return known.clone();
        }
        let Rigid { bounds, scope } = self.rigid[index].clone();
        let mut bounds: Vec<Ty> =
            bounds.iter().map(|bound| self.declared(bound, &scope, Side::Source, blame)).collect();
        // The variable may stand for a subtype with arguments of its own.
        bounds.push(self.any_object(blame));
        self.bounds.entry(ty).or_insert(bounds.into()).clone()
    }

    fn any_object(&mut self, blame: Blame) -> Ty {
        self.add(Node::Class(self.object.clone(), Rc::new([]), blame))
    }

    pub fn wildcard(&mut self, blame: Blame) -> Range {
        Range { sink: self.add(Node::Bottom(blame)), source: self.any_object(blame) }
    }

    pub fn raw(&mut self, ty: &Type, blame: Blame) -> Ty {
        match ty {
            // An `Object[]` may be a `List<String>[]`, which the JVM lets any list into.
            Type::Array(element) if !self.says_all(element) => {
                let range = Range { sink: self.add(Node::Bottom(blame)), source: self.raw(element, blame) };
                self.add(Node::Array(ty.clone(), range, blame))
            }
            _ => self.declared(&Generic::raw(ty), &[], Side::Source, blame),
        }
    }

    /// Whether no generic type can say more of an instance.
    fn says_all(&mut self, ty: &Type) -> bool {
        match ty {
            Type::Array(element) => self.says_all(element),
            Type::Class(name) => {
                let (program, shape) = (self.program, self.shape(name));
                let is_leaf = shape.class.access.is_final()
                    || program.hierarchy.is_subject(name)
                        && !shape.class.access.is_interface()
                        && program.hierarchy.class_path.direct_subtypes(name).is_empty();
                let mut ancestors = shape.ancestors.iter().filter_map(|class| program.shape(&class.name));
                is_leaf && shape.parameters.is_empty() && !ancestors.any(|each| each.fixes_arguments(program))
            }
            _ => true,
        }
    }

    pub fn declared(&mut self, ty: &Generic, scope: &Scope, side: Side, blame: Blame) -> Ty {
        self.node_for(ty, side, &mut Reading { scope, blame, done: FxHashMap::default() })
    }

    fn node_for(&mut self, ty: &Generic, side: Side, reading: &mut Reading) -> Ty {
        let (scope, blame) = (reading.scope, reading.blame);
        match ty {
            _ if self.is_lost => NOTHING,
            Generic::Primitive(_) => NOTHING,
            Generic::Variable(name) => match look_up(scope, name) {
                Some(Binding::Range(range)) if side == Side::Source => range.source,
                Some(Binding::Range(range)) => range.sink,
                Some(Binding::Rigid(index)) => self.add(Node::Rigid(index, blame)),
                None => self.any_object(blame),
            },
            Generic::Array(element) => {
                let mut range = self.invariant(element, side, reading);
                if side == Side::Source {
                    // The JVM checks the class of what is stored.
                    range.sink = self.add(Node::Cast(runtime_type(element), range.sink));
                }
                self.add(Node::Array(runtime_type(ty), range, blame))
            }
            Generic::Class(class) if &*class.name == variance::NOTHING => self.add(Node::Bottom(blame)),
            Generic::Class(class) if let Some(known) = reading.done.get(&(std::ptr::from_ref(class), side)) => *known,
            Generic::Class(class) => {
                let shape = self.shape(&class.name);
                let argument = |index| {
                    let argument = self.written_argument(class, &shape, index, scope);
                    let mut range = self.range(argument.as_deref(), side, reading);
                    match variance(&class.name, index, shape.own) {
                        _ if is_read_only(&class.name) && !shape.hides_arguments(self.program) => {
                            range.sink = if side == Side::Source { JUNK } else { NOTHING }
                        }
                        Variance::Covariant => range.sink = self.add(Node::Bottom(blame)),
                        Variance::Contravariant => range.source = self.any_object(blame),
                        Variance::Invariant => {}
                    }
                    if side == Side::Source { Range { source: self.exposed(range.source), ..range } } else { range }
                };
                let arguments = (0..shape.parameters.len()).map(argument).collect();
                let node = self.add(Node::Class(shape, arguments, blame));
                reading.done.extend((!class.arguments.is_empty()).then_some(((std::ptr::from_ref(class), side), node)));
                node
            }
        }
    }

    /// `None` where the type is raw.
    fn written_argument<'t>(
        &mut self,
        ty: &'t ClassType,
        shape: &Shape,
        index: usize,
        scope: &Scope,
    ) -> Option<Cow<'t, TypeArgument>> {
        if ty.arguments.len() == shape.parameters.len() || index < shape.own && ty.arguments.len() == shape.own {
            return ty.arguments.get(index).map(Cow::Borrowed);
        }
        let name = &shape.parameters.get(index).filter(|_| index >= shape.own)?.name;
        for outer in std::iter::successors(ty.outer.as_deref(), |outer| outer.outer.as_deref()) {
            let around = self.shape(&outer.name);
            if let Some(position) = around.parameters[..around.own].iter().position(|each| each.name == *name) {
                return outer.arguments.get(position).map(Cow::Borrowed);
            }
        }
        let is_in_scope = is_local(&ty.name) && look_up(scope, name).is_some();
        is_in_scope.then(|| Cow::Owned(TypeArgument::Exactly(Generic::Variable(name.clone()))))
    }

    fn invariant(&mut self, ty: &Generic, side: Side, reading: &mut Reading) -> Range {
        Range { sink: self.node_for(ty, side.other(), reading), source: self.node_for(ty, side, reading) }
    }

    fn range(&mut self, argument: Option<&TypeArgument>, side: Side, reading: &mut Reading) -> Range {
        let blame = reading.blame;
        // An unchecked `T[]` is an `Object[]`, which a receiver that takes a `String[]` would refuse.
        if let Some(TypeArgument::Exactly(ty @ Generic::Array(_)) | TypeArgument::Super(ty @ Generic::Array(_))) =
            argument
        {
            self.is_irregular |= ty.erasure().is_none();
        }
        match argument {
            Some(TypeArgument::Exactly(ty)) => self.invariant(ty, side, reading),
            Some(TypeArgument::Extends(ty)) => {
                Range { sink: self.add(Node::Bottom(blame)), source: self.node_for(ty, side, reading) }
            }
            Some(TypeArgument::Super(ty)) => {
                Range { sink: self.node_for(ty, side.other(), reading), source: self.any_object(blame) }
            }
            // Unverified code that gets an object by a raw type may put into it what it takes to be right.
            None if side == Side::Sink => Range { sink: STRANGER, source: self.any_object(blame) },
            Some(TypeArgument::Any) | None => self.wildcard(blame),
        }
    }
}

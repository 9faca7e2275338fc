//! What follows when the values of a source get to a sink.

use super::declared::{Binding, Side};
use super::doubts::{Doubt, Slot};
use super::graph::{BLIND, Blame, COMPARED, FILLER, Graph, JUNK, NOBODY, NOTHING, Node, Range, Role, STRANGER, Ty};
use super::shapes::is_self_typed;
use byteback_classfile::{Generic, Kind, Name, Type};
use byteback_hierarchy::OBJECT;
use std::rc::Rc;

/// A type argument of junk.
const ANY: Range = Range { sink: BLIND, source: JUNK };

impl Graph<'_> {
    pub fn follow(&mut self, source: Ty, sink: Ty) {
        self.is_irregular |= source == FILLER;
        match (self.node(source).clone(), self.node(sink).clone()) {
            (Node::Unknown(index), _) => {
                self.unknowns[index].sinks.push(sink);
                self.unknowns[index].sources.clone().into_iter().for_each(|each| self.flow(each, sink));
            }
            (_, Node::Unknown(index)) => {
                self.unknowns[index].sources.push(source);
                self.unknowns[index].sinks.clone().into_iter().for_each(|each| self.flow(source, each));
            }
            (_, Node::Cast(ty, next)) => {
                let narrowed = self.narrow(source, &ty);
                self.flow(narrowed, next);
            }
            (Node::Rigid(..), Node::Erase(next, blame)) => {
                self.break_promise(blame);
                self.flow(source, next);
            }
            (_, Node::Erase(next, blame)) => {
                let erased = self.erasure(source).unwrap_or_else(|| Type::class(OBJECT));
                let erased = self.raw(&erased, blame);
                self.flow(erased, next);
            }
            (_, Node::Expose(unknown)) if self.is_exposed(source) => self.flow(FILLER, unknown),
            (_, Node::Confuse(next)) if self.may_be_generic(source) => self.flow(FILLER, next),
            (_, Node::Expose(_) | Node::Confuse(_)) => {}
            (Node::Stranger, _) => self.arguments(sink).iter().for_each(|range| self.flow(STRANGER, range.source)),
            (_, Node::Bottom(NOBODY)) => self.spoil(source),
            (_, Node::Class(shape, ..)) if &**shape.name() == OBJECT => {}
            (_, Node::Class(shape, wanted, blame)) => {
                match self.part_that_is(source, &Type::Class(shape.name().clone())) {
                    Some(part) if !wanted.is_empty() => {
                        let (given, is_doubted) = self.view(part, shape.name());
                        given.iter().zip(&*wanted).for_each(|(given, wanted)| self.contain(*given, *wanted));
                        if is_doubted {
                            (self.writes, self.is_irregular) = (true, true);
                            self.flow(part, NOTHING);
                            self.fill(sink, ANY);
                        }
                    }
                    Some(_) => {}
                    None => self.mismatch(source, sink, blame),
                }
            }
            (_, Node::Array(ty, wanted, blame)) => match self.part_that_is(source, &ty) {
                Some(part) => self.arguments(part).iter().for_each(|given| self.contain(*given, wanted)),
                None => self.mismatch(source, sink, blame),
            },
            (_, Node::Rigid(index, _)) if self.is_rigid(source, index, self.rigid.len()) => {}
            (_, Node::Rigid(_, blame) | Node::Bottom(blame)) => self.mismatch(source, sink, blame),
            (_, Node::Stranger | Node::Both(..)) => self.is_lost = true,
        }
    }

    fn contain(&mut self, given: Range, wanted: Range) {
        if self.role(self.blame_of(wanted.sink)) == Role::Supplied {
            self.allowed.insert((wanted.sink, given.sink));
        }
        self.flow(wanted.sink, given.sink);
        self.flow(given.source, wanted.source);
    }

    fn mismatch(&mut self, source: Ty, sink: Ty, blame: Blame) {
        self.is_irregular = true;
        if self.allowed.contains(&(source, sink)) {
            self.mistype(self.blame_of(source));
        } else if source != FILLER {
            self.writes |= self.role(blame) == Role::Read;
            self.mistype(blame);
        }
        self.break_promise(blame);
        self.flow(source, NOTHING);
        self.fill(sink, if source == FILLER { Range { sink: NOTHING, source } } else { ANY });
    }

    fn fill(&mut self, sink: Ty, any: Range) {
        self.arguments(sink).iter().for_each(|wanted| self.contain(any, *wanted));
    }

    fn arguments(&self, ty: Ty) -> Rc<[Range]> {
        match self.node(ty) {
            Node::Class(_, arguments, _) => arguments.clone(),
            Node::Array(_, element, _) => Rc::new([*element]),
            _ => Rc::new([]),
        }
    }

    /// Anything may be put into the object, and anything be done to what is in it.
    fn spoil(&mut self, source: Ty) {
        for range in self.arguments(source).iter() {
            self.contain(*range, Range { sink: FILLER, source: NOTHING });
        }
        match self.node(source).clone() {
            Node::Class(shape, _, blame) => {
                let program = self.program;
                let ancestors = shape.ancestors.iter().filter_map(|class| program.shape(&class.name));
                let fixing = ancestors.filter(|each| each.fixes_arguments(program));
                self.raised.extend(fixing.map(|each| Doubt::Polluted(Slot::Supertypes(each.name().clone()))));
                if blame != NOBODY && shape.hides_arguments(program) {
                    self.break_promise(blame);
                }
            }
            Node::Rigid(..) => self.bounds_of(source).iter().for_each(|bound| self.flow(*bound, NOTHING)),
            Node::Both(first, second) => [first, second].into_iter().for_each(|part| self.flow(part, NOTHING)),
            _ => {}
        }
    }

    /// The classes and arrays among the types that all values of a source have.
    pub fn parts(&mut self, source: Ty) -> Vec<Ty> {
        let (mut parts, mut passed, mut pending) = (Vec::new(), Vec::new(), vec![source]);
        while let Some(next) = pending.pop() {
            match *self.node(next) {
                Node::Class(..) | Node::Array(..) => parts.push(next),
                Node::Both(first, second) => pending.extend([second, first]),
                Node::Rigid(index, _) if !passed.contains(&index) => {
                    passed.push(index);
                    pending.extend(self.bounds_of(next).iter().rev());
                }
                _ => {}
            }
        }
        parts
    }

    pub fn part_that_is(&mut self, source: Ty, ty: &Type) -> Option<Ty> {
        if matches!(self.node(source), Node::Class(..) | Node::Array(..)) {
            return self.is_of(source, ty).then_some(source);
        }
        self.parts(source).into_iter().find(|part| self.is_of(*part, ty))
    }

    fn is_of(&self, part: Ty, ty: &Type) -> bool {
        match (self.node(part), ty) {
            (Node::Class(shape, ..), Type::Class(name)) => shape.extends(name),
            (Node::Array(own, ..), _) => self.program.hierarchy.is_subtype(own, ty).unwrap_or(false),
            _ => false,
        }
    }

    pub fn erasure(&mut self, source: Ty) -> Option<Type> {
        let first = *self.parts(source).first()?;
        match self.node(first) {
            Node::Class(shape, ..) => Some(Type::Class(shape.name().clone())),
            Node::Array(ty, ..) => Some(ty.clone()),
            _ => None,
        }
    }

    pub fn is_rigid(&mut self, source: Ty, wanted: usize, depth: usize) -> bool {
        match *self.node(source) {
            Node::Rigid(index, _) if index == wanted => true,
            Node::Rigid(..) if depth > 0 => {
                self.bounds_of(source).iter().any(|bound| self.is_rigid(*bound, wanted, depth - 1))
            }
            Node::Both(first, _) => self.is_rigid(first, wanted, depth),
            _ => false,
        }
    }

    fn is_exposed(&mut self, source: Ty) -> bool {
        let Node::Class(shape, ..) = self.node(source) else { return true };
        let is_related = |name: &Name| {
            shape.extends(name) || self.program.shape(name).is_none_or(|exposed| exposed.extends(shape.name()))
        };
        self.exposed.iter().any(is_related)
    }

    /// The arguments that a class's node gives to one of its supertypes, and whether its instances may ignore them.
    pub fn view(&mut self, mut ty: Ty, ancestor: &Name) -> (Rc<[Range]>, bool) {
        let mut is_doubted = false;
        while let Node::Class(shape, arguments, _) = self.node(ty).clone() {
            is_doubted |= !shape.is_system && self.is_polluted(&Slot::Instances(shape.name().clone()));
            if shape.name() == ancestor {
                return (arguments, is_doubted);
            }
            let leads_there = |name: &Name| self.program.shape(name).is_some_and(|parent| parent.extends(ancestor));
            let Some(index) = shape.supertypes.iter().position(|parent| leads_there(&parent.name)) else { break };
            let is_fixed = shape.fixes_arguments(self.program) && !is_self_typed(&shape.supertypes[index]);
            is_doubted |= is_fixed && self.is_polluted(&Slot::Supertypes(shape.name().clone()));
            ty = self.parent(ty, index);
        }
        self.is_lost = true;
        (Rc::new([]), true)
    }

    fn parent(&mut self, ty: Ty, index: usize) -> Ty {
        if let Some(parent) = self.parents.get(&(ty, index)) {
            return *parent;
        }
        let Node::Class(shape, arguments, own_blame) = self.node(ty).clone() else { return JUNK };
        let blame = match &shape.supertypes[index] {
            parent if is_self_typed(parent) && self.program.compares_generic_objects(parent) => COMPARED,
            parent if is_self_typed(parent) => NOBODY,
            _ if shape.fixes_arguments(self.program) => {
                let doubt = Doubt::Polluted(Slot::Supertypes(shape.name().clone()));
                let known = self.supertypes_blames.get(shape.name()).copied();
                let blame = known.unwrap_or_else(|| self.blame(vec![doubt], Vec::new()));
                *self.supertypes_blames.entry(shape.name().clone()).or_insert(blame)
            }
            _ => own_blame,
        };
        let names = shape.parameters.iter().map(|parameter| parameter.name.clone());
        let scope: Vec<_> = names.zip(arguments.iter().map(|range| Binding::Range(*range))).collect();
        let parent = self.declared(&Generic::Class(shape.supertypes[index].clone()), &scope, Side::Source, blame);
        self.parents.insert((ty, index), parent);
        parent
    }

    /// The values of a source that get through a cast.
    pub fn cast(&mut self, source: Ty, ty: &Type) -> Ty {
        match self.node(source) {
            _ if ty.kind() != Kind::Reference => NOTHING,
            _ if matches!(ty, Type::Class(name) if &**name == OBJECT) => source,
            Node::Bottom(_) => source,
            Node::Unknown(_) => {
                let narrowed = self.unknown();
                let filter = self.add(Node::Cast(ty.clone(), narrowed));
                self.flow(source, filter);
                narrowed
            }
            _ => self.narrow(source, ty),
        }
    }

    fn narrow(&mut self, source: Ty, ty: &Type) -> Ty {
        self.is_irregular |= source == FILLER;
        if source == STRANGER || self.part_that_is(source, ty).is_some() {
            return source;
        }
        if let Some(known) = self.casts.get(&(source, ty.clone())) {
            return *known;
        }
        let parts = self.parts(source);
        let blame = parts.iter().map(|part| self.blame_of(*part)).find(|blame| *blame != NOBODY).unwrap_or(NOBODY);
        let derived = parts.into_iter().find_map(|part| self.downcast(part, ty, blame));
        let narrowed = derived.unwrap_or_else(|| self.raw(ty, blame));
        let both = if [JUNK, FILLER].contains(&source) { narrowed } else { self.add(Node::Both(source, narrowed)) };
        self.casts.insert((source, ty.clone()), both);
        both
    }

    fn blame_of(&self, part: Ty) -> Blame {
        match self.node(part) {
            Node::Class(_, _, blame) | Node::Array(_, _, blame) | Node::Rigid(_, blame) => *blame,
            _ => NOBODY,
        }
    }

    /// The subtype, with the arguments that follow from those of `part`.
    fn downcast(&mut self, part: Ty, ty: &Type, blame: Blame) -> Option<Ty> {
        match (self.node(part).clone(), ty) {
            (Node::Array(_, range, _), Type::Array(element)) => {
                let range = Range { source: self.cast(range.source, element), ..range };
                Some(self.add(Node::Array(ty.clone(), range, blame)))
            }
            (Node::Class(above, given, _), Type::Class(name)) if !given.is_empty() => {
                let shape = Some(self.shape(name)).filter(|shape| shape.extends(above.name()))?;
                let marks: Rc<[Range]> = shape.parameters.iter().map(|_| Range::exactly(self.unknown())).collect();
                let marked = self.add(Node::Class(shape.clone(), marks.clone(), NOBODY));
                let (passed_on, is_doubted) = self.view(marked, above.name());
                if is_doubted {
                    self.flow(part, NOTHING);
                    return None;
                }
                let mut argument = |mark: &Range| {
                    let position = passed_on.iter().position(|each| each.source == mark.source);
                    position.map_or_else(|| self.wildcard(blame), |position| given[position])
                };
                let arguments = marks.iter().map(&mut argument).collect();
                Some(self.add(Node::Class(shape, arguments, blame)))
            }
            _ => None,
        }
    }
}

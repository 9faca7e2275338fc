//! The types of one method's values, and the flows between them that are still to be followed.
//!
//! A node describes either values (a *source*) or what a place accepts (a *sink*). An unknown is both.

use super::declared::Rigid;
use super::doubts::{Doubt, Doubts, Slot};
use super::shapes::Shape;
use crate::Program;
use byteback_classfile::{Name, Type};
use byteback_hierarchy::OBJECT;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;
use std::sync::Arc;

/// Past this many nodes or flows, the method counts as not understood.
const MAX_STEPS: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ty(u32);

/// As a source it has no values. As a sink it takes them out of sight, where anything may be done to them.
pub(super) const NOTHING: Ty = Ty(0);
/// Any value. Whatever generic object it may be has been given up already.
pub(super) const JUNK: Ty = Ty(1);
/// A value that unverified code chose. Nothing is known of it, but it is assumed to fit wherever it goes.
pub(super) const STRANGER: Ty = Ty(2);

/// The sink of a type argument of junk: like `NOTHING`, but what gets here is written to an object of unknown type.
pub(super) const BLIND: Ty = Ty(3);
/// Junk that may have been written to an object which was given up. No write counts for it: that one came first.
pub(super) const FILLER: Ty = Ty(4);

/// A type argument: the sink for what is put into the object, and the source of what comes out.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Range {
    pub sink: Ty,
    pub source: Ty,
}

impl Range {
    pub fn exactly(ty: Ty) -> Range {
        Range { sink: ty, source: ty }
    }
}

/// Which declaration a node comes from, and so what follows if it is broken.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) struct Blame(u32);

pub(super) const NOBODY: Blame = Blame(0);
/// That of junk, and of what is read from it.
const UNTRACED: Blame = Blame(1);
/// That of what a class compares, where its `Comparable` or `Comparator` names a plain class.
pub(super) const COMPARED: Blame = Blame(2);

#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Role {
    /// The code reads from the declaration, so breaking it is a write to an object.
    #[default]
    Read,
    /// The code gives a value to unverified code, which may write to that.
    Lent,
    /// The code gives a value to verified code, whose writes are seen there.
    Supplied,
}

#[derive(Default)]
pub(super) struct Consequences {
    pub role: Role,
    /// The one that is supplied.
    pub slot: Option<Slot>,
    pub doubts: Vec<Doubt>,
    pub flows: Vec<(Ty, Ty)>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Node {
    /// With its index among the unknowns.
    Unknown(usize),
    Class(Arc<Shape>, Rc<[Range]>, Blame),
    /// With the type that the JVM holds it to.
    Array(Type, Range, Blame),
    /// A type variable of the method or its class, by its index among the rigid ones.
    Rigid(usize, Blame),
    Bottom(Blame),
    Stranger,
    /// A source of both types.
    Both(Ty, Ty),
    /// A sink that passes on what gets through a cast.
    Cast(Type, Ty),
    /// A sink that passes on the erasures of its values.
    Erase(Ty, Blame),
    /// A sink that adds junk to an unknown if that may have a type which is exposed to pollution.
    Expose(Ty),
    /// A sink that passes on junk if its values may have type arguments.
    Confuse(Ty),
}

#[derive(Default)]
pub(super) struct Bounds {
    pub sources: Vec<Ty>,
    pub sinks: Vec<Ty>,
}

pub(super) struct Graph<'a> {
    pub program: &'a Program,
    doubts: &'a Doubts,
    /// The top-level class around the code.
    pub nest: Name,
    pub object: Arc<Shape>,
    nodes: Vec<Node>,
    numbers: FxHashMap<Node, Ty>,
    pub unknowns: Vec<Bounds>,
    blames: Vec<Consequences>,
    pending: Vec<(Ty, Ty)>,
    followed: FxHashSet<(Ty, Ty)>,
    pub rigid: Vec<Rigid>,
    pub bounds: FxHashMap<Ty, Rc<[Ty]>>,
    pub parents: FxHashMap<(Ty, usize), Ty>,
    watched: FxHashMap<Ty, Ty>,
    pub supertypes_blames: FxHashMap<Name, Blame>,
    pub casts: FxHashMap<(Ty, Type), Ty>,
    /// The classes whose instances in collections may have been replaced. `Object` stands for all.
    pub exposed: Vec<Name>,
    /// The slots that it asked about, whose doubts it depends on.
    pub asked: Vec<Slot>,
    pub raised: Vec<Doubt>,
    /// Flows that stand for writes which a declaration allows, and which this code does not make.
    pub allowed: FxHashSet<(Ty, Ty)>,
    /// The code, or what it calls, writes to an object through an unchecked use.
    pub writes: bool,
    /// Some value did not fit, or came from a declaration that is doubted.
    pub is_irregular: bool,
    /// The verified classes whose type variables it binds.
    pub served: Vec<Name>,
    /// Something was not understood, so nothing of this graph counts.
    pub is_lost: bool,
}

impl<'a> Graph<'a> {
    pub fn new(program: &'a Program, doubts: &'a Doubts, nest: Name) -> Option<Graph<'a>> {
        let object = program.shape(&OBJECT.into())?;
        let any = |blame| Node::Class(object.clone(), Rc::new([]), blame);
        let nodes = vec![Node::Bottom(NOBODY), any(UNTRACED), Node::Stranger, Node::Bottom(UNTRACED), any(NOBODY)];
        let compared = Consequences { doubts: vec![Doubt::Spoiling(Slot::Handed)], ..Consequences::default() };
        Some(Graph {
            numbers: nodes.iter().cloned().zip([NOTHING, JUNK, STRANGER, BLIND, FILLER]).collect(),
            nodes,
            unknowns: Vec::new(),
            blames: vec![Consequences::default(), Consequences::default(), compared],
            pending: Vec::new(),
            followed: FxHashSet::default(),
            rigid: Vec::new(),
            bounds: FxHashMap::default(),
            parents: FxHashMap::default(),
            watched: FxHashMap::default(),
            supertypes_blames: FxHashMap::default(),
            casts: FxHashMap::default(),
            exposed: doubts.exposed_in(&nest),
            asked: vec![Slot::Nest(nest.clone())],
            raised: Vec::new(),
            allowed: FxHashSet::default(),
            writes: false,
            is_irregular: false,
            served: Vec::new(),
            is_lost: false,
            program,
            doubts,
            nest,
            object,
        })
    }

    pub fn node(&self, ty: Ty) -> &Node {
        &self.nodes[ty.0 as usize]
    }

    /// Equal nodes are one, which ends the unfolding of types such as `T extends Comparable<T>`.
    pub fn add(&mut self, node: Node) -> Ty {
        self.numbers.get(&node).copied().unwrap_or_else(|| {
            let ty = self.push(node.clone());
            self.numbers.insert(node, ty);
            ty
        })
    }

    fn push(&mut self, node: Node) -> Ty {
        if let Node::Class(shape, ..) = &node
            && !shape.is_system
            && !self.served.contains(shape.name())
        {
            self.served.push(shape.name().clone());
        }
        self.is_lost |= self.nodes.len() > MAX_STEPS;
        self.nodes.push(node);
        Ty(self.nodes.len() as u32 - 1)
    }

    pub fn unknown(&mut self) -> Ty {
        self.unknowns.push(Bounds::default());
        self.push(Node::Unknown(self.unknowns.len() - 1))
    }

    pub fn union(&mut self, sources: impl IntoIterator<Item = Ty>) -> Ty {
        let union = self.unknown();
        sources.into_iter().for_each(|source| self.flow(source, union));
        union
    }

    /// The source of a type argument, with whatever may have got into its object through another reference.
    pub fn exposed(&mut self, source: Ty) -> Ty {
        if self.exposed.is_empty() {
            return source;
        }
        if let Some(known) = self.watched.get(&source) {
            return *known;
        }
        let union = if matches!(self.node(source), Node::Unknown(_)) { source } else { self.union([source]) };
        self.watched.insert(source, union);
        let watch = self.add(Node::Expose(union));
        self.flow(union, watch);
        union
    }

    /// A type argument that is to be inferred.
    pub fn argument(&mut self) -> Range {
        let unknown = self.unknown();
        Range::exactly(self.exposed(unknown))
    }

    /// What a node stands for as a source, with no unknown among them.
    pub fn sources(&self, ty: Ty) -> Vec<Ty> {
        match self.node(ty) {
            Node::Unknown(index) => self.unknowns[*index].sources.clone(),
            Node::Bottom(_) => Vec::new(),
            _ => vec![ty],
        }
    }

    pub fn flow(&mut self, source: Ty, sink: Ty) {
        let is_idle = source == sink || matches!(self.node(source), Node::Bottom(_));
        if !is_idle && self.followed.insert((source, sink)) {
            self.is_lost |= self.followed.len() > MAX_STEPS;
            self.pending.push((source, sink));
        }
    }

    pub fn solve(&mut self) {
        while let Some((source, sink)) = self.pending.pop().filter(|_| !self.is_lost) {
            self.follow(source, sink);
        }
    }

    pub fn blame(&mut self, doubts: Vec<Doubt>, flows: Vec<(Ty, Ty)>) -> Blame {
        self.blame_for(Consequences { doubts, flows, ..Consequences::default() })
    }

    pub fn blame_for(&mut self, consequences: Consequences) -> Blame {
        self.blames.push(consequences);
        Blame(self.blames.len() as u32 - 1)
    }

    pub fn role(&self, blame: Blame) -> Role {
        self.blames[blame.0 as usize].role
    }

    pub fn break_promise(&mut self, blame: Blame) {
        let Consequences { doubts, flows, .. } = &mut self.blames[blame.0 as usize];
        let (doubts, flows) = (std::mem::take(doubts), std::mem::take(flows));
        self.raised.extend(doubts);
        flows.into_iter().for_each(|(source, sink)| self.flow(source, sink));
    }

    /// The code gives the declaration an object of another type, and not only one with other contents.
    pub fn mistype(&mut self, blame: Blame) {
        let slot = self.blames[blame.0 as usize].slot.take();
        self.raised.extend(slot.map(Doubt::Mistyped));
    }

    /// What a value that is read from the slot may be, apart from its declared type.
    pub fn stray_in(&mut self, slot: &Slot) -> Option<Ty> {
        self.is_polluted(slot).then(|| if self.doubts.is_mistyped(slot) { JUNK } else { FILLER })
    }

    /// Whether what is read from the slot may lack its declared type.
    pub fn is_polluted(&mut self, slot: &Slot) -> bool {
        self.asked.push(slot.clone());
        self.doubts.is_polluted(slot)
    }

    /// Whether what is put into the slot may be polluted from there.
    pub fn is_spoiling(&mut self, slot: &Slot) -> bool {
        self.asked.push(slot.clone());
        self.doubts.is_spoiling(slot)
    }
}

//! Whether each value, and each inferred type argument, may be null: a graph from where nulls arise to where they may
//! not go.
//!
//! Demands run backwards along the edges between types, and nulls run forwards. A value's edge passes no demand back,
//! since a proof may show that this one value is not null.

use super::places::Place;
use std::rc::Rc;

/// A set of the ways in which something may be null.
pub(super) type Nulls = u64;

pub(super) const NULL: Nulls = 1;
/// Verified code says nothing of it. It may be dereferenced, but nothing may count on it.
pub(super) const UNSPECIFIED: Nulls = 1 << 1;
/// It comes out of a `? super T`.
pub(super) const CAPTURED: Nulls = 1 << 2;
/// The remaining bits are for type variables: it is null only if the variable's argument allows that.
pub(super) const FIRST_VARIABLE: usize = 3;
pub(super) const ANY: Nulls = !0;

pub(super) type Qualifier = usize;

/// Never null. Nothing flows into it.
pub(super) const CLEAN: Qualifier = 0;
/// Takes anything, and gives nothing.
pub(super) const IGNORED: Qualifier = 0;

#[derive(Clone)]
struct Node {
    is_inferred: bool,
    nulls: Nulls,
    /// Where a null comes from: one that is known of, and one that is unspecified.
    origins: [Option<Rc<Place>>; 2],
    /// What a value, and what a type, may bring to it.
    takes: [Nulls; 2],
    demand: Option<Rc<Place>>,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Carrier {
    Value,
    Type,
}

struct Edge<T> {
    from: Qualifier,
    to: Qualifier,
    carrier: Carrier,
    label: T,
}

/// An edge along which a null may get to where it must not.
pub(super) struct Breach<'a, T> {
    pub label: &'a T,
    pub origin: Rc<Place>,
    pub is_unspecified: bool,
    pub demand: Rc<Place>,
}

pub(super) struct Qualifiers<T> {
    nodes: Vec<Node>,
    edges: Vec<Edge<T>>,
}

const BLANK: Node = Node { is_inferred: false, nulls: 0, origins: [None, None], takes: [ANY; 2], demand: None };

impl<T> Qualifiers<T> {
    pub fn new() -> Self {
        Qualifiers { nodes: vec![BLANK], edges: Vec::new() }
    }

    fn add(&mut self, node: Node) -> Qualifier {
        self.nodes.push(node);
        self.nodes.len() - 1
    }

    pub fn inferred(&mut self) -> Qualifier {
        self.add(Node { is_inferred: true, ..BLANK })
    }

    pub fn source(&mut self, nulls: Nulls, origin: &Rc<Place>) -> Qualifier {
        self.add(Node { nulls, origins: [Some(origin.clone()), Some(origin.clone())], ..BLANK })
    }

    /// With what a value, and what a type, may bring to it.
    pub fn sink(&mut self, takes: [Nulls; 2], demand: &Rc<Place>) -> Qualifier {
        self.add(Node { takes, demand: Some(demand.clone()), ..BLANK })
    }

    pub fn connect(&mut self, from: Qualifier, to: Qualifier, carrier: Carrier, label: impl FnOnce() -> T) {
        if from != CLEAN && to != IGNORED && from != to {
            self.edges.push(Edge { from, to, carrier, label: label() });
        }
    }

    pub fn nulls(&self, of: Qualifier) -> Nulls {
        self.nodes[of].nulls
    }

    /// `within` has a variable's bit and that of its bound, for each such pair. What takes the second takes the first.
    pub fn solve(&mut self, within: &[(Nulls, Nulls)]) {
        for takes in self.nodes.iter_mut().flat_map(|node| &mut node.takes) {
            while let Some((bit, _)) = within.iter().find(|(bit, bound)| *takes & bound != 0 && *takes & bit == 0) {
                *takes |= bit;
            }
        }
        self.propagate(
            |edge| (edge.to, edge.from),
            |edge, to, from| {
                let takes = [0, 1].map(|carrier| from.takes[carrier] & to.takes[carrier]);
                let is_news = edge.carrier == Carrier::Type && takes != from.takes;
                is_news.then(|| Node { takes, demand: to.demand.clone(), ..from.clone() })
            },
        );
        self.propagate(
            |edge| (edge.from, edge.to),
            |edge, from, to| {
                let news = from.nulls & to.takes[edge.carrier as usize] & !to.nulls;
                let origin = |at: usize, kind: Nulls| {
                    to.origins[at].clone().or(from.origins[at].clone().filter(|_| news & kind != 0))
                };
                let origins = || [origin(0, !UNSPECIFIED), origin(1, UNSPECIFIED)];
                (news != 0).then(|| Node { nulls: to.nulls | news, origins: origins(), ..to.clone() })
            },
        );
    }

    /// Changes the inferred node at the far end of each edge, until nothing changes any more.
    fn propagate(
        &mut self,
        ends: impl Fn(&Edge<T>) -> (Qualifier, Qualifier),
        changed: impl Fn(&Edge<T>, &Node, &Node) -> Option<Node>,
    ) {
        let mut leaving = vec![Vec::new(); self.nodes.len()];
        let open = self.edges.iter().filter(|edge| self.nodes[ends(edge).1].is_inferred);
        open.for_each(|edge| leaving[ends(edge).0].push(edge));
        let mut pending: Vec<Qualifier> = (0..self.nodes.len()).rev().collect();
        while let Some(near) = pending.pop() {
            for edge in &leaving[near] {
                let far = ends(edge).1;
                if let Some(node) = changed(edge, &self.nodes[near], &self.nodes[far]) {
                    self.nodes[far] = node;
                    pending.push(far);
                }
            }
        }
    }

    pub fn breaches(&self) -> impl Iterator<Item = Breach<'_, T>> {
        self.edges.iter().filter_map(|edge| {
            let (from, to) = (&self.nodes[edge.from], &self.nodes[edge.to]);
            let excess = from.nulls & !to.takes[edge.carrier as usize];
            let is_unspecified = excess == UNSPECIFIED;
            let origin = from.origins[usize::from(is_unspecified)].clone().filter(|_| excess != 0)?;
            Some(Breach { label: &edge.label, origin, is_unspecified, demand: to.demand.clone()? })
        })
    }
}

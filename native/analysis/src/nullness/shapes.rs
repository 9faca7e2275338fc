//! The generic types of values, as far as they lead nulls from one type argument to another.
//!
//! A type argument is a pair: a source for what comes out, and a sink for what may be put in. A type that is not
//! declared is an unknown, which passes each source that reaches it on to each of its sinks.

use super::places::Place;
use super::qualifiers::{ANY, CLEAN, Carrier, IGNORED, Qualifier, Qualifiers, UNSPECIFIED};
use super::trace::Spot;
use byteback_classfile::Name;
use byteback_hierarchy::{Hierarchy, OBJECT, Obstacle, Result, simple_name};
use byteback_nullness::{Declarations, Form, Mark, Variable};
use byteback_vimp::Expr;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Only types that grow without end get there.
const MAX_FLOWS: usize = 200_000;

pub(super) type Shape = usize;

/// It gives nothing, and takes anything.
pub(super) const NOTHING: Ty = Ty { shape: 0, qualifier: CLEAN };
/// An object of which nothing more is known.
pub(super) const OPAQUE: Ty = Ty { shape: 1, qualifier: CLEAN };

#[derive(Clone, Copy)]
pub(super) struct Ty {
    pub shape: Shape,
    pub qualifier: Qualifier,
}

#[derive(Clone, Copy)]
pub(super) struct Range {
    pub source: Ty,
    pub sink: Ty,
}

#[derive(Clone)]
pub(super) enum Node {
    Nothing,
    Class(Name, Rc<[Range]>),
    Array(Range),
    Rigid(Variable),
    Unknown { sources: Vec<Shape>, sinks: Vec<Shape> },
}

/// Where an edge is made, and the condition under which it carries no null after all.
#[derive(Clone, Default)]
pub(super) struct Site {
    pub activation: usize,
    pub spot: Spot,
    pub unless: Option<Expr>,
    /// Set while a parameter is compared with those that it overrides.
    pub parameter: Option<usize>,
}

pub(super) struct Graph<'a> {
    pub hierarchy: &'a Hierarchy,
    pub declarations: &'a Declarations,
    pub qualifiers: Qualifiers<Site>,
    pub site: Site,
    /// The variables of the code itself that may stand for null, in the order of their bits.
    pub variables: Vec<Variable>,
    nodes: Vec<Node>,
    flows: FxHashSet<(Shape, Shape)>,
    plain: FxHashMap<Name, Shape>,
    views: FxHashMap<(Shape, Name), Rc<[Range]>>,
    /// Each is made once, or `T extends Comparable<T>` would never end.
    bounds: FxHashMap<(Variable, usize), Shape>,
}

impl<'a> Graph<'a> {
    pub fn new(hierarchy: &'a Hierarchy, declarations: &'a Declarations) -> Graph<'a> {
        let (nodes, (site, variables, flows, plain, views, bounds)) =
            (vec![Node::Nothing, Node::Class(OBJECT.into(), Rc::default())], Default::default());
        Graph {
            hierarchy,
            declarations,
            qualifiers: Qualifiers::new(),
            site,
            variables,
            nodes,
            flows,
            plain,
            views,
            bounds,
        }
    }

    pub fn add(&mut self, node: Node) -> Shape {
        let next = self.nodes.len();
        let shape = match &node {
            Node::Class(name, ranges) if ranges.is_empty() => *self.plain.entry(name.clone()).or_insert(next),
            _ => next,
        };
        self.nodes.extend((shape == next).then_some(node));
        shape
    }

    pub fn unknown(&mut self) -> Ty {
        let shape = self.add(Node::Unknown { sources: Vec::new(), sinks: Vec::new() });
        Ty { shape, qualifier: self.qualifiers.inferred() }
    }

    /// A type argument that is yet to be inferred.
    pub fn open(&mut self) -> Range {
        let unknown = self.unknown();
        Range { source: unknown, sink: unknown }
    }

    /// The type arguments that a value has as an instance of a class.
    pub fn view(&mut self, value: Shape, class: &Name) -> Result<Rc<[Range]>> {
        let count = self.declarations.shape(class)?.variables.len();
        let ranges: Rc<[Range]> = (0..count).map(|_| Range { source: self.unknown(), sink: self.unknown() }).collect();
        let seen = self.add(Node::Class(class.clone(), ranges.clone()));
        self.flow(value, seen).map(|()| ranges)
    }

    pub fn elements(&mut self, array: Shape) -> Result<Range> {
        if let Node::Array(range) = self.nodes[array] {
            return Ok(range);
        }
        let range = Range { source: self.unknown(), sink: self.unknown() };
        let seen = self.add(Node::Array(range));
        self.flow(array, seen).map(|()| range)
    }

    pub fn link(&mut self, from: Qualifier, to: Qualifier, carrier: Carrier, unless: Option<Expr>) {
        self.qualifiers.connect(from, to, carrier, || Site { unless, ..self.site.clone() });
    }

    /// All that has the one type may get to the other.
    pub fn pass(&mut self, from: Ty, to: Ty) -> Result<()> {
        self.link(from.qualifier, to.qualifier, Carrier::Type, None);
        self.flow(from.shape, to.shape)
    }

    pub fn flow(&mut self, from: Shape, to: Shape) -> Result<()> {
        let takes_all = match &self.nodes[to] {
            Node::Class(_, ranges) => ranges.is_empty(),
            other => matches!(other, Node::Nothing | Node::Rigid(_)),
        };
        if takes_all || from == NOTHING.shape || from == to || !self.flows.insert((from, to)) {
            return Ok(());
        }
        if self.flows.len() > MAX_FLOWS {
            return Err(
                Obstacle::unsupported("its generic types are too large to follow their nullness").help("split it")
            );
        }
        if let Node::Unknown { sources, sinks } = &mut self.nodes[from] {
            sinks.push(to);
            return sources.clone().into_iter().try_for_each(|source| self.flow(source, to));
        }
        if let Node::Unknown { sources, sinks } = &mut self.nodes[to] {
            sources.push(from);
            return sinks.clone().into_iter().try_for_each(|sink| self.flow(from, sink));
        }
        match (self.nodes[from].clone(), self.nodes[to].clone()) {
            (Node::Rigid(variable), _) => self.flow_from_bounds(&variable, to),
            (Node::Array(given), Node::Array(wanted)) => self.fit(given, wanted, false),
            (Node::Class(name, _), Node::Array(wanted)) if &*name == OBJECT || self.is_interface(&name) => {
                let lost = self.lost();
                self.fit(lost, wanted, false)
            }
            (Node::Class(name, ranges), Node::Class(class, wanted)) => {
                let given = match self.views.get(&(from, class.clone())) {
                    Some(known) => known.clone(),
                    None if name == class => ranges,
                    None => self.convert((&name, &ranges), &class)?,
                };
                self.views.insert((from, class.clone()), given.clone());
                let shape = self.declarations.shape(&class)?;
                let mut all = given.iter().zip(wanted.iter()).zip(&shape.excludes_null);
                all.try_for_each(|((given, wanted), excludes_null)| self.fit(*given, *wanted, *excludes_null))
            }
            _ => Ok(()),
        }
    }

    fn fit(&mut self, given: Range, wanted: Range, excludes_null: bool) -> Result<()> {
        for (from, to) in [(given.source, wanted.source), (wanted.sink, given.sink)] {
            self.pass(from, Ty { qualifier: if excludes_null { IGNORED } else { to.qualifier }, ..to })?;
        }
        Ok(())
    }

    fn flow_from_bounds(&mut self, variable: &Variable, to: Shape) -> Result<()> {
        let bounds = self.declarations.bounds_of(variable)?;
        let fits = |form: &Form| match (form, &self.nodes[to]) {
            (Form::Class(name, _), Node::Class(class, _)) => self.is_below(name, class),
            _ => false,
        };
        let at = bounds.iter().position(|bound| fits(&bound.form)).unwrap_or(0);
        let key = (variable.clone(), at);
        let shape = match (self.bounds.get(&key), bounds.get(at)) {
            (Some(known), _) => *known,
            (None, Some(bound)) => {
                self.source(bound, &[], Place::Supertype(self.declarations.name_of(variable)?.to_string()))?.shape
            }
            (None, None) => OPAQUE.shape,
        };
        self.bounds.insert(key, shape);
        self.flow(shape, to)
    }

    fn is_interface(&self, name: &str) -> bool {
        self.hierarchy.class(name).map_or(true, |class| class.access.is_interface())
    }

    fn is_below(&self, name: &str, ancestor: &str) -> bool {
        self.hierarchy.class(name).and_then(|class| self.hierarchy.is_subclass(&class, ancestor)).unwrap_or(false)
    }

    /// What a cast makes up. Nothing is known of what comes out, and what is put in may get to a type that forbids
    /// null.
    fn lost(&mut self) -> Range {
        let place = Rc::new(Place::Cast);
        let (source, sink) =
            (self.qualifiers.source(UNSPECIFIED, &place), self.qualifiers.sink([UNSPECIFIED, ANY], &place));
        Range { source: Ty { qualifier: source, ..OPAQUE }, sink: Ty { qualifier: sink, ..NOTHING } }
    }

    /// The type arguments that an instance has for another class. None if it cannot be of that class.
    fn convert(&mut self, (name, ranges): (&Name, &[Range]), class: &Name) -> Result<Rc<[Range]>> {
        if let Some(arguments) = self.declarations.arguments_for(name, class)? {
            let scope: Vec<_> =
                self.declarations.shape(name)?.variables.iter().cloned().zip(ranges.iter().copied()).collect();
            let place = Rc::new(Place::Part(Rc::new(Place::Supertype(simple_name(name).to_owned()))));
            return arguments.iter().map(|argument| self.range(argument, &scope, &place)).collect();
        }
        let above = self.declarations.arguments_for(class, name)?;
        let is_final = |name: &str| self.hierarchy.class(name).is_ok_and(|class| class.access.is_final());
        let may_be = self.is_interface(name) && !is_final(class) || self.is_interface(class) && !is_final(name);
        if above.is_none() && !may_be && &**name != OBJECT {
            return Ok(Rc::default());
        }
        let (above, shape) = (above.unwrap_or_default(), self.declarations.shape(class)?);
        let range = |variable: &Variable| {
            let passed_on =
                above.iter().zip(ranges).find(|(it, _)| matches!(&it.form, Form::Variable(own) if own == variable));
            let lost = self.lost();
            match passed_on {
                Some((argument, range)) if matches!(argument.mark, Mark::Parametric | Mark::Assumed) => *range,
                Some((_, Range { source, sink })) => Range {
                    source: Ty { shape: source.shape, ..lost.source },
                    sink: Ty { shape: sink.shape, ..lost.sink },
                },
                None => lost,
            }
        };
        Ok(shape.variables.iter().map(range).collect())
    }
}

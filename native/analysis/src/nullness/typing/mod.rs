//! Gives each value of a method its type, and so finds where nulls may go.
//!
//! Lambdas and local classes have no declared types for what they capture, so they are typed with the code that makes
//! them. That is a *unit*, and each body in it an *activation*.

mod arrays;
mod calls;
mod fields;
mod lambdas;
mod overrides;
mod records;
mod statements;

use super::Depth;
use super::notes::Record;
use super::places::Place;
use super::qualifiers::{CLEAN, Carrier, NULL, Qualifier, UNSPECIFIED};
use super::shapes::{Graph, NOTHING, OPAQUE, Site, Ty};
use super::trace::{Source, Spot, Trace, Use};
use crate::{Program, constrains_outcome, is_compiler_helper};
use byteback_classfile::Name;
use byteback_hierarchy::{FieldId, MethodId, Obstacle, Result, position};
use byteback_nullness::{Declarations, Header, Mark, Presence};
use byteback_vimp::Expr;
use rustc_hash::{FxHashMap, FxHashSet};
use std::rc::Rc;

/// Lambdas and helpers nest far less deeply than this, unless they are recursive.
const MAX_NESTING: usize = 32;

struct Activation {
    trace: Option<Rc<Trace>>,
    types: Vec<Ty>,
    /// The values that are only assumed not to be null, and that the code hands on as if they might be.
    doubted: FxHashSet<usize>,
    assumed: FxHashSet<usize>,
    /// Whether a proof of it may count on what is found here.
    is_told: bool,
    /// The parameters of a lambda's body that a library passes to it.
    from_library: std::ops::Range<usize>,
    /// The calls that give what they find, with the test for that and the qualifier of what there is to find.
    finds: Vec<(Spot, Presence, Qualifier)>,
    record: Record,
}

/// Where the compiler passes on what a local class captures.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Cell {
    Field(FieldId),
    Parameter(MethodId, usize),
}

pub(super) struct Typing<'a> {
    program: &'a Program,
    declarations: &'a Declarations,
    depth: Depth,
    graph: Graph<'a>,
    activations: Vec<Activation>,
    local_classes: FxHashSet<Name>,
    cells: FxHashMap<Cell, Ty>,
    nesting: usize,
}

/// A reference that is passed somewhere.
#[derive(Clone)]
struct Given {
    ty: Ty,
    /// As the body has it. Without one, no proof can speak of it.
    written: Option<Expr>,
    used: Option<Use>,
}

impl Given {
    fn of(ty: Ty) -> Given {
        Given { ty, written: None, used: None }
    }
}

impl<'a> Typing<'a> {
    /// One record for each activation in the unit that the method heads.
    pub fn unit(
        program: &'a Program,
        declarations: &'a Declarations,
        root: &MethodId,
        depth: Depth,
    ) -> Result<Vec<Record>> {
        let (graph, (activations, local_classes, cells)) =
            (Graph::new(&program.hierarchy, declarations), Default::default());
        let mut typing = Typing { program, declarations, depth, graph, activations, local_classes, cells, nesting: 0 };
        typing.method(root)?;
        typing.graph.solve()?;
        Ok(typing.into_records())
    }

    fn current(&mut self) -> &mut Activation {
        &mut self.activations[self.graph.site.activation]
    }

    /// Makes a new activation the current one for the time of the work. Its findings go to `owner`.
    fn within(
        &mut self,
        method: &MethodId,
        owner: &MethodId,
        work: impl FnOnce(&mut Self) -> Result<()>,
    ) -> Result<()> {
        if self.nesting > MAX_NESTING {
            return Err(Obstacle::unsupported("its lambdas nest too deeply to follow their nullness").help("split it"));
        }
        let (types, doubted, assumed, finds) = Default::default();
        let record = Record::new(method, owner);
        self.activations.push(Activation {
            trace: None,
            types,
            doubted,
            assumed,
            is_told: true,
            from_library: 0..0,
            finds,
            record,
        });
        let site = Site { activation: self.activations.len() - 1, ..Site::default() };
        let outer = std::mem::replace(&mut self.graph.site, site);
        self.nesting += 1;
        work(self)?;
        (self.nesting, self.graph.site) = (self.nesting - 1, outer);
        Ok(())
    }

    /// Types a method that has a declaration of its own.
    fn method(&mut self, method: &MethodId) -> Result<()> {
        if !self.program.owes_nullness(method) {
            return Ok(());
        }
        self.within(method, method, |this| {
            let header = this.declarations.header(method)?;
            let is_declared = header.parameters.iter().chain(&header.result).any(|ty| ty.states_anything());
            this.current().record.is_concerned = is_declared || this.declarations.is_marked(method)?;
            // A specification may apply such a contract to anything.
            this.current().is_told =
                !this.program.contracts.of(method).is_ok_and(|it| it.is_pure() && constrains_outcome(&it));
            let asks = header.parameters.iter().any(|ty| ty.has(&|mark| mark == Mark::NonNull));
            this.current().record.reliance.parameters.extend((asks && method.has_body()).then(|| method.clone()));
            let mut parameters = this.parameters(method, &header)?;
            let result = header.result.as_ref().map(|ty| this.graph.sink(ty, &[], Place::Result(method.clone())));
            let mut results = Vec::from_iter(result.transpose()?);
            this.check_overrides(method, &header, &mut parameters, &mut results)?;
            if !method.has_body() {
                return Ok(());
            }
            let mut arguments = [Vec::from_iter(this.receiver(method)?), parameters].concat();
            if is_compiler_helper(method) {
                this.type_helper_arguments(method, &mut arguments)?;
            }
            this.body(method, &arguments, &results)
        })
    }

    fn receiver(&mut self, method: &MethodId) -> Result<Option<Ty>> {
        let own = method.has_receiver().then(|| self.declarations.own_type(&method.class)).transpose()?;
        let place = Place::Supertype(byteback_hierarchy::simple_name(&method.class.name).to_owned());
        own.map(|own| self.graph.source(&own, &[], place)).transpose()
    }

    fn parameters(&mut self, method: &MethodId, header: &Header) -> Result<Vec<Ty>> {
        let parameter = |(index, ty)| match self.parameter_cell(method, index)? {
            Some(cell) => Ok(cell),
            None => self.graph.source(ty, &[], Place::Parameter(method.clone(), index)),
        };
        header.parameters.iter().enumerate().map(parameter).collect()
    }

    fn parameter_cell(&mut self, method: &MethodId, index: usize) -> Result<Option<Ty>> {
        let is_added = self.local_classes.contains(&method.class.name)
            && !self.declarations.written_parameters(method)?.contains(&index);
        Ok(is_added.then(|| self.cell(Cell::Parameter(method.clone(), index))))
    }

    fn cell(&mut self, cell: Cell) -> Ty {
        *self.cells.entry(cell).or_insert_with(|| self.graph.unknown())
    }

    /// Types the current activation's code. What it returns goes to each of `results`.
    fn body(&mut self, method: &MethodId, arguments: &[Ty], results: &[Ty]) -> Result<()> {
        let (program, depth) = (self.program, self.depth);
        let keeps = |field: &FieldId| depth == Depth::Deep && program.is_never_cleared(field);
        let trace = Rc::new(program.trace(program.lifted(method)?, &keeps));
        let type_of = |source: &Source| match source {
            Source::Parameter(index) => arguments.get(*index).copied().unwrap_or(NOTHING),
            Source::Join(parts) if !parts.is_empty() => self.graph.unknown(),
            Source::Null => Ty { qualifier: self.graph.nullable(NULL, Place::Literal), ..NOTHING },
            Source::Unknown => self.unspecified(Place::Unknown),
            Source::Step(_) | Source::Object | Source::Join(_) => OPAQUE,
        };
        let types = trace.values.iter().map(|value| &value.source).map(type_of).collect();
        self.current().types = types;
        // A library may pass null where its types do not say so, as `whenComplete` does. A test for it is not dead.
        for index in self.current().from_library.clone().filter(|index| trace.values[*index].is_tested) {
            let (own, unspecified) =
                (self.current().types[index].qualifier, self.unspecified(Place::Unknown).qualifier);
            self.current().types[index].qualifier = self.graph.either(own, unspecified, Carrier::Value);
        }
        self.current().trace = Some(trace.clone());
        let early = program.half_made(self.declarations, method, &trace)?;
        for (index, step) in trace.steps.iter().enumerate() {
            self.graph.site.spot = step.spot;
            let typed = self.step(&trace, step, early.reads.contains(&index), results);
            let ty = typed.map_err(|obstacle| obstacle.at(position(&method.class, trace.line(step.spot))))?;
            step.result.into_iter().for_each(|value| self.current().types[value] = ty);
        }
        self.current().record.is_concerned |= early.has_fields;
        early
            .owed
            .into_iter()
            .for_each(|(spot, holds, finding)| self.current().record.owe(&trace.body, spot, holds, finding));
        self.join_values(&trace)
    }

    fn join_values(&mut self, trace: &Trace) -> Result<()> {
        for (id, value) in trace.values.iter().enumerate() {
            let Source::Join(parts) = &value.source else { continue };
            for part in parts {
                // A conflict that shows only now is placed where the part comes from.
                if let Source::Step(step) = trace.values[part.value].source {
                    self.graph.site.spot = trace.steps[step].spot;
                }
                let (given, joined) = (self.given(*part, None), self.current().types[id]);
                self.give(&given, joined)?;
            }
        }
        Ok(())
    }

    fn unspecified(&mut self, place: Place) -> Ty {
        Ty { qualifier: self.graph.nullable(UNSPECIFIED, place), ..OPAQUE }
    }

    fn given(&mut self, used: Use, written: Option<Expr>) -> Given {
        let ty = self.current().types[used.value];
        Given {
            ty: Ty { qualifier: if used.is_non_null { CLEAN } else { ty.qualifier }, ..ty },
            written,
            used: Some(used),
        }
    }

    /// The value goes to the sink, and so gets out of the method's sight.
    fn give(&mut self, given: &Given, sink: Ty) -> Result<()> {
        self.release(given)?;
        self.demand(given, sink.qualifier);
        self.graph.flow(given.ty.shape, sink.shape)
    }

    fn demand(&mut self, given: &Given, sink: Qualifier) {
        self.graph.link(given.ty.qualifier, sink, Carrier::Value, given.written.as_ref().map(Expr::non_null));
    }
}

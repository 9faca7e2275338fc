//! Declared types as sources and sinks.

use super::places::Place;
use super::qualifiers::{ANY, CAPTURED, CLEAN, Carrier, FIRST_VARIABLE, IGNORED, NULL, Nulls, Qualifier, UNSPECIFIED};
use super::shapes::{Graph, NOTHING, Node, OPAQUE, Range, Ty};
use byteback_hierarchy::Result;
use byteback_nullness::{Argument, Declared, Form, Mark, Variable, Variance};
use std::rc::Rc;

/// What stands for each variable. Any other is one of the code's own.
pub(super) type Scope = [(Variable, Range)];

/// As of a dereference: what is known to be nullable is an obligation, and null does no harm to any type.
pub(super) const USED: [Nulls; 2] = [UNSPECIFIED, ANY];

#[derive(Clone, Copy, PartialEq)]
enum Way {
    Out,
    In,
}

/// A declared type at one use.
#[derive(Clone, Copy)]
struct Reading<'s> {
    scope: &'s Scope,
    place: &'s Rc<Place>,
    way: Way,
    /// What a type may bring to a sink besides what its mark allows.
    tolerates: Nulls,
}

impl Reading<'_> {
    fn reversed(self) -> Self {
        Reading { way: if self.way == Way::Out { Way::In } else { Way::Out }, ..self }
    }
}

impl Graph<'_> {
    pub fn source(&mut self, ty: &Declared, scope: &Scope, place: Place) -> Result<Ty> {
        self.read(ty, Reading { scope, place: &Rc::new(place), way: Way::Out, tolerates: 0 })
    }

    pub fn sink(&mut self, ty: &Declared, scope: &Scope, place: Place) -> Result<Ty> {
        self.read(ty, Reading { scope, place: &Rc::new(place), way: Way::In, tolerates: 0 })
    }

    /// A sink from which nothing comes back, for a parameter that is only read.
    pub fn read_only_sink(&mut self, ty: &Declared, scope: &Scope, place: Place) -> Result<Ty> {
        let place = Rc::new(place);
        let reading = Reading { scope, place: &place, way: Way::In, tolerates: 0 };
        let mut covariant = ty.clone();
        match &mut covariant.form {
            Form::Class(_, arguments) => {
                let silent =
                    arguments.iter_mut().filter(|it| it.variance == Variance::Exact && !it.ty.mark.is_stated());
                silent.for_each(|argument| argument.variance = Variance::Out);
            }
            Form::Array(element) => {
                let source = self.read(element, Reading { place: &Rc::new(Place::Part(place.clone())), ..reading })?;
                let shape = self.add(Node::Array(Range { source, sink: NOTHING }));
                return Ok(Ty { shape, ..self.read(&Declared::object(ty.mark), reading)? });
            }
            Form::Primitive | Form::Variable(_) => {}
        }
        self.read(&covariant, reading)
    }

    pub fn range(&mut self, ty: &Declared, scope: &Scope, place: &Rc<Place>) -> Result<Range> {
        self.exactly(ty, Reading { scope, place, way: Way::Out, tolerates: 0 })
    }

    pub fn nullable(&mut self, nulls: Nulls, place: Place) -> Qualifier {
        self.qualifiers.source(nulls, &Rc::new(place))
    }

    /// Null if either is.
    pub fn either(&mut self, one: Qualifier, other: Qualifier, carrier: Carrier) -> Qualifier {
        let both = self.qualifiers.inferred();
        [one, other].into_iter().for_each(|each| self.link(each, both, carrier, None));
        both
    }

    /// `None` if the code has too many variables to tell them apart.
    fn bit_of(&mut self, variable: &Variable) -> Option<Nulls> {
        let index = self.variables.iter().position(|each| each == variable).unwrap_or(self.variables.len());
        self.variables.extend((index == self.variables.len()).then(|| variable.clone()));
        Nulls::checked_shl(1, (FIRST_VARIABLE + index) as u32)
    }

    pub fn solve(&mut self) -> Result<()> {
        let (mut within, mut next) = (Vec::new(), 0);
        while let Some(variable) = self.variables.get(next).cloned() {
            for bound in self.declarations.bounds_of(&variable)? {
                if let (Form::Variable(above), Mark::Parametric) = (&bound.form, bound.mark) {
                    within.extend(self.bit_of(&variable).zip(self.bit_of(above)));
                }
            }
            next += 1;
        }
        self.qualifiers.solve(&within);
        Ok(())
    }

    fn exactly(&mut self, ty: &Declared, reading: Reading) -> Result<Range> {
        Ok(Range { source: self.read(ty, reading)?, sink: self.read(ty, reading.reversed())? })
    }

    fn argument(&mut self, Argument { variance, ty }: &Argument, reading: Reading) -> Result<Range> {
        // What a wildcard stands for is seen only by the code that has such a value.
        let is_captured = reading.way == Way::Out && ty.mark != Mark::Assumed;
        Ok(match variance {
            Variance::Exact => self.exactly(ty, reading)?,
            Variance::Out => {
                let qualifier = if is_captured && ty.mark.is_stated() {
                    self.qualifiers.sink(USED, reading.place)
                } else {
                    IGNORED
                };
                Range { source: self.read(ty, reading)?, sink: Ty { qualifier, ..NOTHING } }
            }
            Variance::In => {
                let nulls = if ty.mark.is_stated() { CAPTURED } else { UNSPECIFIED };
                let source = match (reading.way, is_captured) {
                    (Way::In, _) => NOTHING,
                    (Way::Out, false) => OPAQUE,
                    (Way::Out, true) => Ty { qualifier: self.qualifiers.source(nulls, reading.place), ..OPAQUE },
                };
                Range { source, sink: self.read(ty, Reading { tolerates: CAPTURED, ..reading.reversed() })? }
            }
        })
    }

    fn read(&mut self, ty: &Declared, reading: Reading) -> Result<Ty> {
        let part = || {
            if matches!(**reading.place, Place::Part(_)) {
                reading.place.clone()
            } else {
                Rc::new(Place::Part(reading.place.clone()))
            }
        };
        let (mut given, mut own) = (None, None);
        let shape = match &ty.form {
            Form::Primitive => return Ok(NOTHING),
            Form::Class(name, arguments) => {
                let place = if arguments.is_empty() { reading.place.clone() } else { part() };
                let inner = Reading { place: &place, tolerates: 0, ..reading };
                let ranges = arguments.iter().map(|argument| self.argument(argument, inner)).collect::<Result<_>>()?;
                self.add(Node::Class(name.clone(), ranges))
            }
            Form::Array(element) => {
                let range = self.exactly(element, Reading { place: &part(), tolerates: 0, ..reading })?;
                self.add(Node::Array(range))
            }
            Form::Variable(variable) => match reading.scope.iter().find(|(each, _)| each == variable) {
                Some((_, range)) => given.insert(if reading.way == Way::Out { range.source } else { range.sink }).shape,
                None => {
                    own = Some(variable);
                    self.add(Node::Rigid(variable.clone()))
                }
            },
        };
        let (given, place) = (given.map(|ty| ty.qualifier), reading.place);
        let qualifier = match (ty.mark, reading.way, given, own) {
            (Mark::Parametric | Mark::Assumed, _, Some(given), _) => given,
            (Mark::Parametric, Way::Out, _, Some(own)) => {
                let nulls = self.bit_of(own).unwrap_or(NULL);
                self.qualifiers.source(nulls, place)
            }
            (Mark::Parametric, Way::In, _, Some(own)) => {
                let takes = self.bit_of(own).unwrap_or(0);
                self.qualifiers.sink([takes, takes | reading.tolerates], place)
            }
            (Mark::Nullable | Mark::Parametric, Way::Out, ..) => self.qualifiers.source(NULL, place),
            (Mark::Unspecified, Way::Out, given, _) => {
                let unspecified = self.qualifiers.source(UNSPECIFIED, place);
                given.map_or(unspecified, |given| self.either(unspecified, given, Carrier::Type))
            }
            (Mark::NonNull | Mark::Assumed | Mark::Refused, Way::Out, ..) => CLEAN,
            (Mark::NonNull | Mark::Parametric, Way::In, ..) => self.qualifiers.sink([0, reading.tolerates], place),
            (Mark::Refused, Way::In, ..) => self.qualifiers.sink(USED, place),
            (Mark::Nullable | Mark::Unspecified | Mark::Assumed, Way::In, ..) => IGNORED,
        };
        Ok(Ty { shape, qualifier })
    }
}

//! Puts a generic type and the annotations on its parts together.

use crate::scopes::{Defaults, Place};
use crate::{Argument, Declarations, Declared, Form, Mark, Owner, Variance};
use byteback_classfile::{Annotation, ClassType, Details, Generic, PathStep, Target, TypeAnnotation, TypeArgument};
use byteback_hierarchy::Result;
use std::sync::Arc;

/// The annotations on a type and its parts, each with the way that is left to go to it.
type Pending<'a> = Vec<(&'a [PathStep], &'a Annotation)>;

/// Reads the types that one class or method declares.
pub(crate) struct Reader<'a> {
    declarations: &'a Declarations,
    owner: Owner,
    details: Arc<Details>,
    pub defaults: Defaults,
}

fn after<'a>(pending: &Pending<'a>, steps: &[PathStep]) -> Pending<'a> {
    pending.iter().filter_map(|(path, annotation)| Some((path.strip_prefix(steps)?, *annotation))).collect()
}

/// Those on the arguments of one of `levels` classes that are written as `Outer<A>.Inner<B>`, from the outermost on.
fn at_level<'a>(pending: &Pending<'a>, level: usize, levels: usize) -> Pending<'a> {
    let within = |(path, annotation): &(&'a [PathStep], &'a Annotation)| {
        let depth = path.iter().take_while(|step| **step == PathStep::Inner).count();
        (depth.min(levels - 1) == level).then_some((&path[depth..], *annotation))
    };
    pending.iter().filter_map(within).collect()
}

impl<'a> Reader<'a> {
    pub fn new(declarations: &'a Declarations, owner: Owner) -> Result<Reader<'a>> {
        let (details, defaults) = (declarations.details(owner.class())?, declarations.defaults_in(&owner)?);
        Ok(Reader { declarations, owner, details, defaults })
    }

    pub fn type_annotations<'d>(details: &'d Details, owner: &Owner) -> &'d [TypeAnnotation] {
        let Owner::Method(method) = owner else { return &details.types };
        details.members.get(&(method.name.clone(), method.signature.descriptor.clone())).map_or(&[], |it| &it.types)
    }

    /// `declared` are the annotations on the declaration that has the type.
    pub fn read(&self, ty: &Generic, target: Target, declared: &[Annotation], place: Place) -> Result<Declared> {
        self.read_with(ty, Self::type_annotations(&self.details, &self.owner), target, declared, place)
    }

    pub fn read_with(
        &self,
        ty: &Generic,
        on_types: &[TypeAnnotation],
        target: Target,
        declared: &[Annotation],
        place: Place,
    ) -> Result<Declared> {
        let own = on_types.iter().filter(|each| each.target == target);
        let mut pending: Pending = own.map(|each| (&each.path[..], &each.annotation)).collect();
        // Before an array, an annotation that fits declarations and types is recorded for the array and its elements.
        // It is meant for the array, unless that has one of its own.
        if !matches!(ty, Generic::Array(_)) || self.written(&pending).is_none() {
            pending.retain(|(path, annotation)| {
                path.iter().any(|step| matches!(step, PathStep::Argument(_)))
                    || declared.iter().all(|each| each.class != annotation.class)
            });
            pending.extend(declared.iter().map(|each| (&[][..], each)));
        }
        self.part(ty, &pending, place)
    }

    fn written(&self, pending: &Pending) -> Option<Mark> {
        let own = pending.iter().filter(|(path, _)| path.iter().all(|step| *step == PathStep::Inner));
        self.declarations.mark_of(own.map(|(_, annotation)| *annotation))
    }

    fn unannotated(&self) -> Mark {
        self.declarations.unannotated(self.owner.class())
    }

    fn part(&self, ty: &Generic, pending: &Pending, place: Place) -> Result<Declared> {
        let mut default = self.defaults.of(place).unwrap_or(self.unannotated());
        let form = match ty {
            Generic::Primitive(_) => return Ok(Declared { mark: Mark::Unspecified, form: Form::Primitive }),
            Generic::Array(element) => {
                Form::Array(Box::new(self.part(element, &after(pending, &[PathStep::Element]), Place::Part)?))
            }
            Generic::Class(class) => {
                // It has no value but null.
                if &*class.name == "java/lang/Void" {
                    default = if default.is_stated() { Mark::Nullable } else { Mark::Unspecified };
                }
                Form::Class(class.name.clone(), self.arguments(class, pending)?)
            }
            Generic::Variable(name) => match self.declarations.variable_in(Some(self.owner.clone()), name)? {
                Some((variable, fixed)) => {
                    default = match (default, fixed) {
                        (Mark::Unspecified | Mark::Nullable, _) => default,
                        (_, Some(fixed)) => fixed,
                        // A default for declarations alone leaves no room for a nullable argument.
                        (Mark::NonNull, None) if self.defaults.of(Place::Part).is_some() => Mark::Parametric,
                        _ => default,
                    };
                    Form::Variable(variable)
                }
                None => return Ok(Declared::object(self.written(pending).unwrap_or(Mark::Unspecified))),
            },
        };
        Ok(Declared { mark: self.written(pending).unwrap_or(default), form })
    }

    fn arguments(&self, ty: &ClassType, pending: &Pending) -> Result<Vec<Argument>> {
        let Some(class) = self.declarations.hierarchy.find(&ty.name)? else { return Ok(Vec::new()) };
        if class.generic_signature.is_none() && !class.name.contains('$') {
            return Ok(Vec::new());
        }
        let levels: Vec<&ClassType> = std::iter::successors(Some(ty), |each| each.outer.as_deref()).collect();
        let mut arguments = Vec::new();
        for variable in self.declarations.variables_of(&class)? {
            let inward = levels.iter().position(|level| level.name == variable.owner.class().name);
            let written = inward.and_then(|at| Some((at, levels[at].arguments.get(variable.index)?)));
            let Some((at, argument)) = written else {
                arguments.push(Argument { variance: Variance::Exact, ty: Declared::object(self.unannotated()) });
                continue;
            };
            let pending = at_level(pending, levels.len() - 1 - at, levels.len());
            let mut argument =
                self.argument(argument, &after(&pending, &[PathStep::Argument(variable.index as u8)]))?;
            if argument.variance == Variance::Exact {
                argument.variance = self.declarations.parameters_of(&variable.owner)?[variable.index].variance;
            }
            arguments.push(argument);
        }
        Ok(arguments)
    }

    fn argument(&self, argument: &TypeArgument, pending: &Pending) -> Result<Argument> {
        let bound = |ty| self.part(ty, &after(pending, &[PathStep::WildcardBound]), Place::Part);
        let (variance, ty) = match argument {
            TypeArgument::Exactly(ty) => (Variance::Exact, self.part(ty, pending, Place::Part)?),
            TypeArgument::Extends(ty) => (Variance::Out, bound(ty)?),
            TypeArgument::Super(ty) => (Variance::In, bound(ty)?),
            TypeArgument::Any => {
                let mark = self.defaults.of(Place::Part).map_or(self.unannotated(), |_| Mark::Nullable);
                (Variance::Out, Declared::object(mark))
            }
        };
        Ok(Argument { variance, ty })
    }
}

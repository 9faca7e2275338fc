//! Type variables, their bounds, and the supertypes of classes.

use crate::reading::Reader;
use crate::scopes::Place;
use crate::{Argument, Declarations, Declared, Form, Mark, Owner, Shape, Variable, Variance, library};
use byteback_classfile::{Class, Generic, Name, Nesting, Target, TypeAnnotation, TypeParameter};
use byteback_hierarchy::Result;
use std::sync::Arc;

pub(crate) struct Parameter {
    pub name: Name,
    /// The mark that each use has, if the bound rules null out.
    pub fixed: Option<Mark>,
    /// As Kotlin declares it.
    pub variance: Variance,
}

fn written(owner: &Owner) -> (Vec<TypeParameter>, Option<&Name>) {
    match owner {
        Owner::Class(class) => (class.generics().variables, class.generic_signature.as_ref()),
        Owner::Method(method) => (method.generics().variables, method.generic_signature.as_ref()),
    }
}

/// Each bound, with the target that its annotations have.
fn bounds_in(owner: &Owner, index: usize) -> Vec<(Generic, Target)> {
    let (mut all, signature) = written(owner);
    let TypeParameter { name, bounds } = all.swap_remove(index);
    let has_no_class =
        signature.is_some_and(|text| ["<", ";"].iter().any(|it| text.contains(&format!("{it}{name}::"))));
    bounds
        .into_iter()
        .zip(u8::from(has_no_class)..=u8::MAX)
        .map(|(ty, at)| (ty, Target::Bound(index as u8, at)))
        .collect()
}

impl Declarations {
    pub(crate) fn parameters_of(&self, owner: &Owner) -> Result<Arc<[Parameter]>> {
        self.parameters.get_or(owner, || {
            let all = written(owner).0;
            let in_kotlin = self.kotlin_parameters(owner).filter(|known| known.len() == all.len());
            let parameter = |(index, each): (usize, &TypeParameter)| {
                let (excludes_null, variance) = match &in_kotlin {
                    Some(known) => (known[index].excludes_null, known[index].variance),
                    None => (self.excludes_null(owner, index, all.len())?, Variance::Exact),
                };
                let is_refused = matches!(owner, Owner::Class(class) if library::refuses_null(&class.name));
                let fixed = excludes_null.then_some(Mark::NonNull).or(is_refused.then_some(Mark::Refused));
                Ok(Parameter { name: each.name.clone(), fixed, variance })
            };
            all.iter().enumerate().map(parameter).collect()
        })
    }

    /// `steps` ends a circle of bounds.
    fn excludes_null(&self, owner: &Owner, index: usize, steps: usize) -> Result<bool> {
        let (details, siblings) = (self.details(owner.class())?, written(owner).0);
        let on = |target: Target| {
            let is_on = |each: &&TypeAnnotation| {
                each.target == target && each.path.iter().all(|step| *step == byteback_classfile::PathStep::Inner)
            };
            self.mark_of(Reader::type_annotations(&details, owner).iter().filter(is_on).map(|each| &each.annotation))
        };
        let is_marked = self.defaults_in(owner)?.of(Place::Bound) == Some(Mark::NonNull);
        for (bound, target) in bounds_in(owner, index) {
            let excludes = match (on(target).or(on(Target::Variable(index as u8))), &bound) {
                (Some(mark), _) => mark == Mark::NonNull,
                (None, _) if !is_marked => false,
                (None, Generic::Variable(name)) => match siblings.iter().position(|each| each.name == *name) {
                    Some(sibling) => steps > 0 && self.excludes_null(owner, sibling, steps - 1)?,
                    None => self.variable_in(self.outside(owner)?, name)?.is_some_and(|(_, fixed)| fixed.is_some()),
                },
                (None, _) => true,
            };
            if excludes {
                return Ok(true);
            }
        }
        Ok(false)
    }

    fn outside(&self, owner: &Owner) -> Result<Option<Owner>> {
        match owner {
            Owner::Method(method) => Ok(Some(Owner::Class(method.class.clone()))),
            Owner::Class(class) => self.around(class),
        }
    }

    /// The variable that a name means in a scope, and its [`Parameter::fixed`].
    pub(crate) fn variable_in(&self, mut scope: Option<Owner>, name: &str) -> Result<Option<(Variable, Option<Mark>)>> {
        while let Some(owner) = scope {
            let all = self.parameters_of(&owner)?;
            if let Some(index) = all.iter().position(|each| &*each.name == name) {
                return Ok(Some((Variable { owner, index }, all[index].fixed)));
            }
            scope = self.outside(&owner)?;
        }
        Ok(None)
    }

    pub(crate) fn own_variables(&self, owner: &Owner) -> Result<Vec<Variable>> {
        Ok((0..self.parameters_of(owner)?.len()).map(|index| Variable { owner: owner.clone(), index }).collect())
    }

    /// Its own, then those of the classes of its outer instances.
    pub(crate) fn variables_of(&self, class: &Arc<Class>) -> Result<Vec<Variable>> {
        let mut all = self.own_variables(&Owner::Class(class.clone()))?;
        if matches!(self.details(class)?.nesting, Nesting::Member { is_static: false, .. })
            && let Some(outer) = self.around(class)?
        {
            all.extend(self.variables_of(outer.class())?);
        }
        Ok(all)
    }

    pub fn name_of(&self, variable: &Variable) -> Result<Name> {
        Ok(self.parameters_of(&variable.owner)?[variable.index].name.clone())
    }

    pub fn bounds_of(&self, variable: &Variable) -> Result<Vec<Declared>> {
        let reader = Reader::new(self, variable.owner.clone())?;
        let bounds = bounds_in(&variable.owner, variable.index);
        bounds.iter().map(|(bound, target)| reader.read(bound, *target, &[], Place::Bound)).collect()
    }

    /// The type of `this` in a class.
    pub fn own_type(&self, class: &Arc<Class>) -> Result<Declared> {
        let argument = |variable: Variable| {
            let owner = &variable.owner;
            let is_marked =
                self.defaults_in(owner)?.of(Place::Part).is_some() || self.kotlin_parameters(owner).is_some();
            let mark = if is_marked { Mark::Parametric } else { self.unannotated(owner.class()) };
            let mark = self.parameters_of(owner)?[variable.index].fixed.unwrap_or(mark);
            Ok(Argument { variance: Variance::Exact, ty: Declared { mark, form: Form::Variable(variable) } })
        };
        let arguments = self.variables_of(class)?.into_iter().map(argument).collect::<Result<_>>()?;
        Ok(Declared { mark: Mark::NonNull, form: Form::Class(class.name.clone(), arguments) })
    }

    pub fn shape(&self, name: &Name) -> Result<Arc<Shape>> {
        self.shapes.get_or(name, || {
            let Some(class) = self.hierarchy.find(name)? else {
                return Ok(Arc::new(Shape {
                    variables: Vec::new(),
                    excludes_null: Vec::new(),
                    supertypes: Vec::new(),
                }));
            };
            let variables = self.variables_of(&class)?;
            let is_fixed = |each: &Variable| Ok(self.parameters_of(&each.owner)?[each.index].fixed.is_some());
            let excludes_null = variables.iter().map(is_fixed).collect::<Result<_>>()?;
            Ok(Arc::new(Shape { variables, excludes_null, supertypes: self.supertypes_of(&class)? }))
        })
    }

    fn supertypes_of(&self, class: &Arc<Class>) -> Result<Vec<Declared>> {
        let (reader, written) = (Reader::new(self, Owner::Class(class.clone()))?, class.generics().supertypes);
        let interfaces = class.interfaces.iter().zip((0..).map(Target::Interface));
        let read = |(name, target): (&Name, Target)| {
            // The JVM does not hold a signature to the real supertypes.
            let declared = written.iter().find(|each| each.name == *name).cloned();
            let generic = Generic::Class(declared.unwrap_or_else(|| byteback_classfile::ClassType::raw(name)));
            let mut ty = reader.read(&generic, target, &[], Place::Part)?;
            self.overlay_supertype(class, &mut ty)?;
            if let Form::Class(_, arguments) = &mut ty.form {
                arguments.iter_mut().for_each(|argument| argument.variance = Variance::Exact);
            }
            Ok(ty)
        };
        class.superclass.iter().map(|name| (name, Target::Superclass)).chain(interfaces).map(read).collect()
    }

    /// The arguments that a class gives to an ancestor, in its own variables.
    pub fn arguments_for(&self, class: &Name, ancestor: &Name) -> Result<Option<Vec<Declared>>> {
        for parent in &self.shape(class)?.supertypes {
            let Form::Class(name, arguments) = &parent.form else { continue };
            if name == ancestor {
                return Ok(Some(arguments.iter().map(|each| each.ty.clone()).collect()));
            }
            let Some(class) = self.hierarchy.find(name)? else { continue };
            if self.hierarchy.is_subclass(&class, ancestor).unwrap_or(true)
                && let Some(above) = self.arguments_for(name, ancestor)?
            {
                let variables = &self.shape(name)?.variables;
                let given =
                    |it: &Variable| Some(arguments.get(variables.iter().position(|own| own == it)?)?.ty.clone());
                return Ok(Some(above.iter().map(|each| each.substituted(&given)).collect()));
            }
        }
        Ok(None)
    }
}

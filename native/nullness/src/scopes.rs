//! What a type means where it has no annotation: the innermost method, class, package or module that says so decides.

use crate::{Declarations, Mark, Owner};
use byteback_classfile::{Class, Nesting};
use byteback_hierarchy::{Cause, MethodId, Obstacle, Result};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Place {
    Parameter,
    Result,
    Field,
    /// A type argument, or an array's element.
    Part,
    /// Of a type variable.
    Bound,
}

impl Place {
    pub const USES: [Place; 4] = [Place::Parameter, Place::Result, Place::Field, Place::Part];
    pub const ALL: [Place; 5] = [Place::Parameter, Place::Result, Place::Field, Place::Part, Place::Bound];

    /// By a constant of `ElementType`, or of Checker's `TypeUseLocation`.
    pub fn named(name: &str) -> Option<Place> {
        match name {
            "PARAMETER" => Some(Place::Parameter),
            "METHOD" | "RETURN" => Some(Place::Result),
            "FIELD" => Some(Place::Field),
            "TYPE_USE" => Some(Place::Part),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Defaults([Option<Mark>; 5]);

impl Defaults {
    pub fn at(places: impl IntoIterator<Item = Place>, mark: Option<Mark>) -> Defaults {
        let mut defaults = Defaults::default();
        places.into_iter().for_each(|place| defaults.0[place as usize] = mark);
        defaults
    }

    pub fn marked() -> Defaults {
        Defaults::at(Place::ALL, Some(Mark::NonNull))
    }

    pub fn or(self, outer: Defaults) -> Defaults {
        Defaults(std::array::from_fn(|place| self.0[place].or(outer.0[place])))
    }

    pub fn of(self, place: Place) -> Option<Mark> {
        self.0[place as usize].filter(|mark| mark.is_stated())
    }
}

impl Declarations {
    /// Whether the method is null-marked.
    pub fn is_marked(&self, method: &MethodId) -> Result<bool> {
        Ok(self.defaults_in(&Owner::Method(method.clone()))?.of(Place::Part) == Some(Mark::NonNull))
    }

    pub(crate) fn defaults_in(&self, owner: &Owner) -> Result<Defaults> {
        match owner {
            Owner::Method(method) => {
                Ok(self.defaults_of(&method.annotations).or(self.defaults_in(&Owner::Class(method.class.clone()))?))
            }
            Owner::Class(class) => self.defaults.get_or(&class.name, || {
                // Kotlin's types are in its metadata, and no scope reaches them.
                if class.language == byteback_classfile::Language::Kotlin {
                    return Ok(Defaults::default());
                }
                let outer = self.around(class)?.map_or_else(|| self.of_package(class), |it| self.defaults_in(&it))?;
                Ok(self.defaults_of(&class.annotations).or(outer))
            }),
        }
    }

    /// The method or class that a class is declared in.
    pub(crate) fn around(&self, class: &Class) -> Result<Option<Owner>> {
        let details = self.details(class)?;
        let (outer, method) = match &details.nesting {
            Nesting::TopLevel => return Ok(None),
            Nesting::Member { outer, .. } => (outer, None),
            Nesting::Local { outer, method, .. } => (outer, method.as_ref()),
        };
        // Every compiler gives the inner class the longer name, so no damaged file leads in a circle.
        let Some(outer) = self.hierarchy.find(outer)?.filter(|outer| outer.name.len() < class.name.len()) else {
            return Ok(None);
        };
        let method = method.and_then(|(name, descriptor)| {
            MethodId::find(&outer, |each| each.name == *name && each.signature.descriptor == *descriptor)
        });
        Ok(Some(method.map_or(Owner::Class(outer), Owner::Method)))
    }

    fn of_package(&self, class: &Arc<Class>) -> Result<Defaults> {
        let package = &class.name[..class.name.rfind('/').map_or(0, |slash| slash + 1)];
        let info = self.hierarchy.find(&format!("{package}package-info"))?;
        let own = info.map(|info| self.defaults_of(&info.annotations)).unwrap_or_default();
        if self.marked_packages.iter().any(|marked| package.starts_with(marked)) {
            return Ok(own.or(Defaults::marked()));
        }
        let module = self.hierarchy.class_path.module_of(&class.name);
        let module = module.map_err(|error| Obstacle::new(Cause::Unreadable, error.0))?;
        Ok(own.or(module.map(|module| self.defaults_of(&module.annotations)).unwrap_or_default()))
    }
}

//! Fills in type variables, so that inputs have their declared generic types. One that is left has no value but null.

use byteback_classfile::{Class, ClassType, Generic, Name, Type, TypeArgument, TypeParameter};
use byteback_hierarchy::{Hierarchy, MethodId, OBJECT, STRING};

#[derive(Clone, Default)]
pub struct Bindings(Vec<(Name, Generic)>);

pub fn class_named(name: &str) -> Generic {
    Generic::raw(&Type::class(name))
}

/// A class as its own code sees it.
pub fn with_own_variables(class: &Class) -> ClassType {
    let variables = class.generics().variables.into_iter();
    let arguments = variables.map(|each| TypeArgument::Exactly(Generic::Variable(each.name))).collect();
    ClassType { arguments, ..ClassType::raw(&class.name) }
}

/// A wildcard's bound is a type that fits it.
fn fitting(argument: &TypeArgument) -> Option<&Generic> {
    match argument {
        TypeArgument::Any => None,
        TypeArgument::Exactly(ty) | TypeArgument::Extends(ty) | TypeArgument::Super(ty) => Some(ty),
    }
}

/// A type that is not known, and so has no value but null.
fn unresolved() -> Generic {
    Generic::Variable("?".into())
}

pub fn has_wildcards(ty: &ClassType) -> bool {
    ty.arguments.iter().any(|it| !matches!(it, TypeArgument::Exactly(_)))
}

/// A type that fits the given one, with an argument for each variable that is within its bounds.
pub fn without_wildcards(hierarchy: &Hierarchy, ty: &ClassType) -> Option<ClassType> {
    let class = hierarchy.class(&ty.name).ok()?;
    let variables = class.generics().variables;
    let given = variables
        .iter()
        .zip(&ty.arguments)
        .filter_map(|(it, argument)| Some((it.name.clone(), fitting(argument)?.clone())));
    let mut bindings = Bindings(given.collect());
    bindings.complete(hierarchy, &variables).then(|| bindings.apply_to_class(&with_own_variables(&class)))
}

impl Bindings {
    /// Of the variables of a class. Nothing is known of one that has a wildcard, or no argument.
    pub fn of(hierarchy: &Hierarchy, ty: &ClassType) -> Bindings {
        let variables = hierarchy.class(&ty.name).map(|class| class.generics().variables).unwrap_or_default();
        let argument = |index| {
            if let Some(TypeArgument::Exactly(ty)) = ty.arguments.get(index) {
                Generic::clone(ty)
            } else {
                unresolved()
            }
        };
        Bindings(variables.into_iter().enumerate().map(|(index, it)| (it.name, argument(index))).collect())
    }

    fn get(&self, variable: &Name) -> Option<&Generic> {
        self.0.iter().rfind(|(name, _)| name == variable).map(|(_, ty)| ty)
    }

    /// Before the variables of a method are bound, which hide those of its class.
    pub fn forget(&mut self, variables: &[TypeParameter]) {
        self.0.retain(|(name, _)| variables.iter().all(|each| each.name != *name));
    }

    /// Chooses a type for each variable that has none. Says whether all are within their bounds.
    pub fn complete(&mut self, hierarchy: &Hierarchy, variables: &[TypeParameter]) -> bool {
        let mut are_within = true;
        for variable in variables {
            let fits = |bindings: &Bindings, ty: &Generic| {
                let tried = Bindings([bindings.0.clone(), vec![(variable.name.clone(), ty.clone())]].concat());
                variable.bounds.iter().all(|bound| is_assignable(hierarchy, ty, &tried.apply(bound)))
            };
            if let Some(bound) = self.get(&variable.name) {
                are_within &= matches!(bound, Generic::Variable(_)) || fits(self, bound);
                continue;
            }
            let first = variable.bounds.first().map(|bound| self.apply(bound)).filter(is_closed);
            let common = [OBJECT, STRING, "java/lang/Integer"].map(class_named);
            let chosen = common.into_iter().chain(first).find(|ty| fits(self, ty));
            self.0.extend(chosen.map(|ty| (variable.name.clone(), ty)));
        }
        are_within
    }

    pub fn apply(&self, ty: &Generic) -> Generic {
        match ty {
            Generic::Primitive(_) => ty.clone(),
            Generic::Class(class) if self.fits_any_outer(class) => Generic::Class(self.apply_to_class(class)),
            Generic::Class(_) => unresolved(),
            Generic::Array(element) => Generic::Array(Box::new(self.apply(element))),
            Generic::Variable(name) => self.get(name).unwrap_or(ty).clone(),
        }
    }

    pub fn apply_to_class(&self, class: &ClassType) -> ClassType {
        let argument = |each: &TypeArgument| match each {
            TypeArgument::Any => TypeArgument::Any,
            TypeArgument::Exactly(ty) => TypeArgument::Exactly(self.apply(ty)),
            TypeArgument::Extends(ty) => TypeArgument::Extends(self.apply(ty)),
            TypeArgument::Super(ty) => TypeArgument::Super(self.apply(ty)),
        };
        ClassType { arguments: class.arguments.iter().map(argument).collect(), ..ClassType::raw(&class.name) }
    }

    /// An outer instance is made without regard to its type arguments, so they must ask nothing of it.
    fn fits_any_outer(&self, class: &ClassType) -> bool {
        let is_object = |it: &TypeArgument| fitting(it).is_none_or(|ty| self.apply(ty) == class_named(OBJECT));
        class.outer.as_ref().is_none_or(|outer| outer.arguments.iter().all(is_object) && self.fits_any_outer(outer))
    }

    /// Binds the `open` variables of the pattern so that it fits the wanted type, if that can be done.
    pub fn unify(&mut self, pattern: &ClassType, wanted: &ClassType, open: &[TypeParameter]) -> bool {
        wanted.arguments.iter().enumerate().all(|(index, wanted)| {
            match (pattern.arguments.get(index), fitting(wanted)) {
                (_, None) => true,
                (Some(TypeArgument::Exactly(own)), Some(wanted)) => self.equate(own, wanted, open),
                _ => false,
            }
        })
    }

    /// Inside a type argument, a wildcard fits only itself.
    fn equate(&mut self, own: &Generic, wanted: &Generic, open: &[TypeParameter]) -> bool {
        match (own, wanted) {
            (Generic::Variable(name), _) if self.get(name).is_none() && open.iter().any(|each| each.name == *name) => {
                self.0.push((name.clone(), wanted.clone()));
                true
            }
            (Generic::Class(own), Generic::Class(wanted)) if !has_wildcards(own) && !has_wildcards(wanted) => {
                (&own.name, own.arguments.len()) == (&wanted.name, wanted.arguments.len())
                    && self.unify(own, wanted, open)
            }
            _ => self.apply(own) == *wanted && is_closed(wanted),
        }
    }

    /// The types of a method's parameters. Those that a compiler has added come first, and have no generic type.
    pub fn parameters(&self, method: &MethodId) -> Vec<Generic> {
        let (declared, erased) = (method.generics().parameters, &method.signature.parameters);
        let added = erased[..erased.len().saturating_sub(declared.len())].iter().map(Generic::raw);
        added.chain(declared.iter().map(|ty| self.apply(ty))).take(erased.len()).collect()
    }
}

pub fn is_closed(ty: &Generic) -> bool {
    match ty {
        Generic::Primitive(_) => true,
        Generic::Class(class) => class.arguments.iter().filter_map(fitting).all(is_closed),
        Generic::Array(element) => is_closed(element),
        Generic::Variable(_) => false,
    }
}

/// The type as one of its supertypes, with that one's arguments.
pub fn view_as(hierarchy: &Hierarchy, ty: &ClassType, ancestor: &str) -> Option<ClassType> {
    if &*ty.name == ancestor {
        return Some(ty.clone());
    }
    let class =
        hierarchy.class(&ty.name).ok().filter(|class| hierarchy.is_subclass(class, ancestor).unwrap_or(false))?;
    let bindings = Bindings::of(hierarchy, ty);
    let mut supertypes = class.generics().supertypes.into_iter();
    supertypes.find_map(|above| view_as(hierarchy, &bindings.apply_to_class(&above), ancestor))
}

pub fn is_assignable(hierarchy: &Hierarchy, ty: &Generic, to: &Generic) -> bool {
    match (ty, to) {
        _ if ty == to => is_closed(ty) || matches!(ty, Generic::Class(_)),
        (Generic::Primitive(_), _) => false,
        (_, Generic::Class(to)) if &*to.name == OBJECT => true,
        (Generic::Class(ty), Generic::Class(to)) => {
            view_as(hierarchy, ty, &to.name).is_some_and(|seen| Bindings::default().unify(&seen, to, &[]))
        }
        (Generic::Array(element), Generic::Array(to)) => is_assignable(hierarchy, element, to),
        _ => false,
    }
}

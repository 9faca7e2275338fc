//! What a parameter of a generic method takes, by the declared type of the receiver.

use crate::Program;
use byteback_classfile::{Class, ClassType, Generic, Name, Type, TypeArgument};
use byteback_hierarchy::MethodId;
use byteback_vimp::Callee;

pub(super) enum Takes {
    /// For `Sink<A>` and `Sink<? super A>`.
    Only(Generic),
    /// For a raw type, `Sink<?>` and `Sink<? extends A>`.
    Nothing,
}

/// The type of `this` in a class.
fn own_type(class: &Class) -> Generic {
    let variables = class.generics().variables.into_iter();
    let arguments = variables.map(|variable| TypeArgument::Exactly(Generic::Variable(variable.name))).collect();
    Generic::Class(ClassType { arguments, ..ClassType::raw(&class.name) })
}

/// `None` for a variable that is not the class's own, or whose bound is another.
fn erasure_in(class: &Class, ty: &Generic) -> Option<Type> {
    match ty {
        Generic::Variable(name) => {
            class.generics().variables.iter().find(|variable| variable.name == *name)?.bounds.first()?.erasure()
        }
        Generic::Array(element) => Some(Type::Array(erasure_in(class, element)?.into())),
        _ => ty.erasure(),
    }
}

/// Whether a type variable of the method has the name of one of its class, so that a name does not tell them apart.
pub(super) fn hides_variable(method: &MethodId) -> bool {
    let of_class = method.class.generics().variables;
    method.generics().variables.iter().any(|own| of_class.iter().any(|other| other.name == own.name))
}

/// `None` where the signature does not tell. A compiler writes no generic types for what it adds itself.
pub(super) fn argument_type(method: &MethodId, index: usize) -> Option<Generic> {
    let Some(parameter) = index.checked_sub(method.has_receiver().into()) else { return Some(own_type(&method.class)) };
    let parameters = method.generics().parameters;
    let may_be_added = method.access.is_synthetic() || method.is_constructor() && method.generic_signature.is_none();
    let is_complete = parameters.len() == method.signature.parameters.len() && !may_be_added;
    parameters.into_iter().nth(parameter).filter(|_| is_complete)
}

/// Whether the argument's type is a variable or an array of one, which an implementation may narrow.
pub(super) fn is_generic(method: &MethodId, index: usize) -> bool {
    method.generic_signature.is_some() && argument_type(method, index).is_some_and(|ty| ty.erasure().is_none())
}

/// The type arguments of a class, by the names of its variables. Those of a raw type are as good as wildcards.
type Bindings = Vec<(Name, TypeArgument)>;

/// What is nested in a class's arguments is dropped, since no cast looks at it.
fn substitute(ty: &Generic, bindings: &Bindings) -> Option<TypeArgument> {
    match ty {
        Generic::Variable(name) => bindings.iter().find(|(bound, _)| bound == name).map(|(_, to)| to.clone()),
        Generic::Array(element) => Some(match substitute(element, bindings)? {
            TypeArgument::Exactly(element) => TypeArgument::Exactly(Generic::Array(Box::new(element))),
            TypeArgument::Super(element) => TypeArgument::Super(Generic::Array(Box::new(element))),
            _ => TypeArgument::Any,
        }),
        _ => Some(TypeArgument::Exactly(Generic::raw(&ty.erasure()?))),
    }
}

impl Program {
    /// Whether each class takes what its declared type says. One that extends a raw type may inherit a narrower bridge.
    pub(super) fn are_types_honest(&self, callee: &Callee, index: usize) -> bool {
        let is_honest = |name: &Name, cast: &Type| {
            let class = self.hierarchy.class(name).ok()?;
            match self.takes(&own_type(&class), &callee.method, index)? {
                Takes::Only(ty) => self.hierarchy.is_subtype(&erasure_in(&class, &ty)?, cast).ok(),
                Takes::Nothing => Some(true),
            }
        };
        self.hidden_casts(callee).is_ok_and(|hidden| {
            hidden.by_class.iter().all(|(name, casts)| {
                casts.iter().all(|(argument, cast)| *argument != index || is_honest(name, cast) == Some(true))
            })
        })
    }

    /// `None` where the types do not tell.
    pub(super) fn takes(&self, receiver: &Generic, method: &MethodId, index: usize) -> Option<Takes> {
        let Generic::Class(receiver) = receiver else { return None };
        let mut bindings = self.bindings_in(receiver, &method.class.name)?;
        let hiding = method.generics().variables;
        bindings.retain(|(name, _)| hiding.iter().all(|variable| variable.name != *name));
        Some(match substitute(&argument_type(method, index)?, &bindings)? {
            TypeArgument::Exactly(ty) | TypeArgument::Super(ty) => Takes::Only(ty),
            TypeArgument::Any | TypeArgument::Extends(_) => Takes::Nothing,
        })
    }

    /// The type arguments that a type gives to one of its supertypes.
    fn bindings_in(&self, ty: &ClassType, ancestor: &str) -> Option<Bindings> {
        let class = self.hierarchy.class(&ty.name).ok()?;
        let generics = class.generics();
        let arguments = ty.arguments.iter().cloned().chain(std::iter::repeat(TypeArgument::Any));
        let bindings: Bindings = generics.variables.into_iter().map(|variable| variable.name).zip(arguments).collect();
        if &*ty.name == ancestor {
            return Some(bindings);
        }
        let leads_there = |parent: &&ClassType| {
            let is_real = class.superclass.iter().chain(&class.interfaces).any(|name| *name == parent.name);
            let parent = self.hierarchy.class(&parent.name);
            is_real && parent.and_then(|parent| self.hierarchy.is_subclass(&parent, ancestor)).unwrap_or(false)
        };
        let parent = generics.supertypes.iter().find(leads_there)?;
        let passed_on = |argument: &TypeArgument| match argument {
            TypeArgument::Exactly(ty) => substitute(ty, &bindings),
            _ => None,
        };
        let arguments = parent.arguments.iter().map(passed_on).collect::<Option<_>>()?;
        self.bindings_in(&ClassType { arguments, ..ClassType::raw(&parent.name) }, ancestor)
    }
}

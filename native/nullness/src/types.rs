//! Generic types with the nullness of each part.

use crate::Behaviour;
use byteback_classfile::{Class, Name};
use byteback_hierarchy::{MethodId, OBJECT};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    NonNull,
    Nullable,
    /// Of a variable: as its argument is.
    Parametric,
    /// Verified code says nothing of it.
    Unspecified,
    /// A library says nothing of it. It is taken to give no null but what a variable's argument allows.
    Assumed,
    /// The library throws if it is given null, and so never holds it.
    Refused,
}

impl Mark {
    /// Whether somebody has declared it.
    pub fn is_stated(self) -> bool {
        matches!(self, Mark::NonNull | Mark::Nullable | Mark::Parametric)
    }
}

#[derive(Clone, Debug)]
pub struct Declared {
    pub mark: Mark,
    pub form: Form,
}

#[derive(Clone, Debug)]
pub enum Form {
    Primitive,
    /// With one argument for each of the class's [`Shape::variables`].
    Class(Name, Vec<Argument>),
    Array(Box<Declared>),
    Variable(Variable),
}

#[derive(Clone, Debug)]
pub struct Argument {
    pub variance: Variance,
    pub ty: Declared,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Variance {
    Exact,
    /// `? extends`
    Out,
    /// `? super`
    In,
}

/// What declares a type variable.
#[derive(Clone, Debug)]
pub enum Owner {
    Class(Arc<Class>),
    Method(MethodId),
}

impl Owner {
    pub fn class(&self) -> &Arc<Class> {
        match self {
            Owner::Class(class) => class,
            Owner::Method(method) => &method.class,
        }
    }

    fn method(&self) -> Option<&MethodId> {
        if let Owner::Method(method) = self { Some(method) } else { None }
    }
}

impl PartialEq for Owner {
    fn eq(&self, other: &Owner) -> bool {
        (&self.class().name, self.method()) == (&other.class().name, other.method())
    }
}

impl Eq for Owner {}

impl Hash for Owner {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (&self.class().name, self.method()).hash(state);
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Variable {
    pub owner: Owner,
    pub index: usize,
}

/// A method's types.
#[derive(Clone)]
pub struct Header {
    pub variables: Vec<Variable>,
    /// One for each parameter of the descriptor.
    pub parameters: Vec<Declared>,
    pub result: Option<Declared>,
    pub behaviour: Behaviour,
}

pub struct Shape {
    /// Its own, then those of the classes of its outer instances.
    pub variables: Vec<Variable>,
    /// For each variable, whether its bound rules null out, so that its argument's mark is of no account.
    pub excludes_null: Vec<bool>,
    /// The direct ones.
    pub supertypes: Vec<Declared>,
}

impl Declared {
    pub fn object(mark: Mark) -> Declared {
        Declared { mark, form: Form::Class(OBJECT.into(), Vec::new()) }
    }

    pub fn is_reference(&self) -> bool {
        !matches!(self.form, Form::Primitive)
    }

    /// Whether any part of it has been declared.
    pub fn states_anything(&self) -> bool {
        self.has(&Mark::is_stated)
    }

    pub fn has(&self, test: &impl Fn(Mark) -> bool) -> bool {
        test(self.mark) || self.parts().any(|part| part.has(test))
    }

    pub fn parts(&self) -> impl Iterator<Item = &Declared> {
        let (element, arguments) = match &self.form {
            Form::Array(element) => (Some(&**element), &[][..]),
            Form::Class(_, arguments) => (None, &arguments[..]),
            Form::Primitive | Form::Variable(_) => (None, &[][..]),
        };
        element.into_iter().chain(arguments.iter().map(|argument| &argument.ty))
    }

    pub(crate) fn parts_mut(&mut self) -> Vec<&mut Declared> {
        match &mut self.form {
            Form::Array(element) => vec![element],
            Form::Class(_, arguments) => arguments.iter_mut().map(|argument| &mut argument.ty).collect(),
            Form::Primitive | Form::Variable(_) => Vec::new(),
        }
    }

    /// With types in the place of variables. A use that has a mark of its own keeps it.
    pub fn substituted(&self, argument: &impl Fn(&Variable) -> Option<Declared>) -> Declared {
        if let Form::Variable(variable) = &self.form
            && let Some(given) = argument(variable)
        {
            let mark = if matches!(self.mark, Mark::Parametric | Mark::Assumed) { given.mark } else { self.mark };
            return Declared { mark, ..given };
        }
        let mut copy = self.clone();
        copy.parts_mut().into_iter().for_each(|part| *part = part.substituted(argument));
        copy
    }
}

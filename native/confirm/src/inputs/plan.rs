//! What code outside the method could do to build its input: only constructors, methods and fields that are not private.

use super::nulls::Nulls;
use byteback_classfile::{Class, ClassType, Generic, Name, Type};
use byteback_hierarchy::{FieldId, MethodId, STRING};
use byteback_interpreter::Value;
use std::rc::Rc;
use std::sync::Arc;

pub type InputId = u32;

#[derive(Clone)]
pub struct Plan {
    /// Whether `assert` statements run.
    pub has_asserts: bool,
    /// The classes to initialise first.
    pub initialised: Vec<Arc<Class>>,
    /// On static members.
    pub steps: Vec<Step>,
    pub call: Call,
}

#[derive(Clone)]
pub struct Call {
    pub method: MethodId,
    /// With the receiver first, unless that is a constructor's or the object of a [`Step`].
    pub args: Vec<Input>,
}

#[derive(Clone)]
pub struct Input {
    pub id: InputId,
    /// As declared, with the type arguments filled in.
    pub ty: Rc<Generic>,
    pub(crate) nulls: Nulls,
    pub form: Form,
}

#[derive(Clone)]
pub enum Form {
    Null,
    Primitive(Value),
    Text(Arc<[u16]>),
    /// A string that is not the literal.
    CopyOfText(Arc<[u16]>),
    /// With the array's own type.
    Array(Type, Vec<Input>),
    /// The object that an earlier input is.
    Same(InputId),
    Constant(FieldId),
    Made(Made),
    /// An implementation of an interface that always gives the same answers.
    StandIn(Name, Vec<Answer>),
}

#[derive(Clone)]
pub struct Made {
    /// A constructor or a factory.
    pub call: Call,
    pub ty: Rc<ClassType>,
    pub steps: Vec<Step>,
}

#[derive(Clone)]
pub enum Step {
    Set(FieldId, Input),
    Call(Call),
}

#[derive(Clone)]
pub struct Answer {
    pub method: MethodId,
    pub reply: Reply<Option<Input>>,
}

#[derive(Clone, Copy)]
pub enum Reply<T> {
    Returns(T),
    /// A `RuntimeException`.
    Throws,
}

/// The same walk by shared and by exclusive reference. Parts come in the order in which they are built.
macro_rules! walks {
    ($parts:ident, $iter:ident, $slice:path, $($mutable:tt)?) => {
        impl Step {
            pub fn $parts(&$($mutable)? self) -> &$($mutable)? [Input] {
                match self {
                    Step::Set(_, value) => $slice(value),
                    Step::Call(call) => &$($mutable)? call.args,
                }
            }
        }

        impl Input {
            pub fn $parts(&$($mutable)? self) -> Vec<&$($mutable)? Input> {
                match &$($mutable)? self.form {
                    Form::Array(_, elements) => elements.$iter().collect(),
                    Form::Made(Made { call, steps, .. }) => {
                        call.args.$iter().chain(steps.$iter().flat_map(Step::$parts)).collect()
                    }
                    Form::StandIn(_, answers) => answers
                        .$iter()
                        .filter_map(|answer| match &$($mutable)? answer.reply {
                            Reply::Returns(Some(value)) => Some(value),
                            _ => None,
                        })
                        .collect(),
                    _ => Vec::new(),
                }
            }
        }

        impl Plan {
            pub fn $parts(&$($mutable)? self) -> Vec<&$($mutable)? Input> {
                self.steps.$iter().flat_map(Step::$parts).chain(self.call.args.$iter()).collect()
            }
        }
    };
}

walks!(parts, iter, std::slice::from_ref,);
walks!(parts_mut, iter_mut, std::slice::from_mut, mut);

impl Input {
    /// As narrow as its form tells.
    pub(crate) fn own_type(&self) -> Generic {
        match &self.form {
            Form::Made(made) => Generic::Class((*made.ty).clone()),
            Form::Array(ty, _) if self.ty.erasure().as_ref() != Some(ty) => Generic::raw(ty),
            Form::Text(_) | Form::CopyOfText(_) => Generic::raw(&Type::class(STRING)),
            _ => (*self.ty).clone(),
        }
    }
}

impl Plan {
    /// All of them, each before its parts.
    pub fn inputs(&self) -> Vec<&Input> {
        let (mut all, mut pending) = (Vec::new(), self.parts());
        pending.reverse();
        while let Some(input) = pending.pop() {
            pending.extend(input.parts().into_iter().rev());
            all.push(input);
        }
        all
    }

    pub(crate) fn input_mut(&mut self, id: InputId) -> Option<&mut Input> {
        let mut pending = self.parts_mut();
        while let Some(input) = pending.pop() {
            if input.id == id {
                return Some(input);
            }
            pending.extend(input.parts_mut());
        }
        None
    }

    pub(crate) fn with(&self, id: InputId, form: Form) -> Plan {
        let mut changed = self.clone();
        changed.input_mut(id).into_iter().for_each(|input| input.form = form.clone());
        changed
    }
}

//! Values, and the ways in which a run ends early.

use byteback_classfile::{Class, Type};
use byteback_hierarchy::Obstacle;
use byteback_vimp::Sort;
use std::sync::Arc;

/// Objects are numbered in the order of their making.
pub type Object = u32;

pub const NULL: Value = Value::Ref(0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    /// Also a `boolean`, a `char` and the narrower integers.
    Int(i32),
    Long(i64),
    Float(f32),
    Double(f64),
    Ref(Object),
    /// Differs between runs, or is undefined in a specification. It may be passed on, but nothing may depend on it.
    Unknown,
}

#[derive(Clone, Debug)]
pub enum Stop {
    Throw(Object),
    /// What a JVM would do is not known, or the run is not one that counts.
    Unknown,
    Exhausted,
    /// The run must start again, with this class initialised beforehand.
    Wants(Arc<Class>),
}

pub type Run<T> = Result<T, Stop>;

impl From<Obstacle> for Stop {
    fn from(_: Obstacle) -> Stop {
        Stop::Unknown
    }
}

impl From<bool> for Value {
    fn from(holds: bool) -> Value {
        Value::Int(holds.into())
    }
}

impl From<Option<bool>> for Value {
    fn from(holds: Option<bool>) -> Value {
        holds.map_or(Value::Unknown, Value::from)
    }
}

impl Value {
    pub fn default_of(ty: &Type) -> Value {
        match Sort::of(ty) {
            Sort::Bool | Sort::Int => Value::Int(0),
            Sort::Long => Value::Long(0),
            Sort::Float => Value::Float(0.0),
            Sort::Double => Value::Double(0.0),
            Sort::Ref => NULL,
        }
    }

    pub fn truth(self) -> Option<bool> {
        self.integer().map(|value| value != 0)
    }

    pub fn integer(self) -> Option<i64> {
        match self {
            Value::Int(value) => Some(value.into()),
            Value::Long(value) => Some(value),
            _ => None,
        }
    }

    pub fn floating(self) -> Option<f64> {
        match self {
            Value::Float(value) => Some(value.into()),
            Value::Double(value) => Some(value),
            _ => None,
        }
    }

    /// Unless it is null.
    pub fn object(self) -> Option<Object> {
        if let Value::Ref(object @ 1..) = self { Some(object) } else { None }
    }

    /// A number that only identical values share. All NaNs are one.
    pub fn bits(self) -> Option<i64> {
        match self {
            Value::Ref(object) => Some(object.into()),
            _ => self.integer().or(self.floating().map(|it| if it.is_nan() { f64::NAN } else { it }.to_bits() as i64)),
        }
    }
}

/// For what a run cannot go on without.
pub(crate) trait Known<T> {
    fn known(self) -> Run<T>;
}

impl<T> Known<T> for Option<T> {
    #[inline]
    fn known(self) -> Run<T> {
        self.ok_or(Stop::Unknown)
    }
}

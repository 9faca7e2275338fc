//! A real run that breaks a contract, as reports and reproducers need it.

use crate::{InputId, Plan};
use byteback_analysis::Program;
use byteback_classfile::{Name, Type};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_interpreter::Value;
use byteback_model::Position;
use byteback_vimp::Expr;

pub struct Witness {
    pub plan: Plan,
    /// The input as the method finds it, and then what the contract saw go wrong.
    pub values: Vec<(String, Shown)>,
    pub path: Vec<(Position, String)>,
    pub cause: Option<String>,
    /// The methods of stand-ins that the run calls.
    pub stood_in: Vec<MethodId>,
    /// `None` if erased classes do not show that anything is broken.
    pub check: Option<Check>,
    /// The users' static fields that the run reads, with the plain values that they have when it starts.
    pub statics: Vec<(FieldId, Value)>,
    /// How far from 0 its quantifiers have to look.
    pub farthest_index: u64,
}

#[derive(Clone)]
pub enum Shown {
    Primitive(Type, Value),
    Null,
    Text(Vec<u16>),
    /// An object that is shown under this name, or an enum's constant.
    Named(String),
    Array(Type, Vec<Shown>),
    Collection(Type, Vec<Shown>),
    /// With its keys and values in turn.
    Map(Type, Vec<Shown>),
    /// An object of the library that is what this input makes.
    Input(InputId),
    /// An object whose fields are shown by themselves, and whether the type is its very class.
    Object(Type, bool),
}

/// What a test can see of the call under test, and that does not hold.
#[derive(Clone)]
pub enum Check {
    /// It throws nothing but these.
    Returns(Vec<Type>),
    Raises(Type),
    Avoids(Type),
    /// A condition on the operands, which are its variables.
    Holds(Expr, Vec<Operand>, IfThrown),
}

/// What becomes of a condition if the call throws.
#[derive(Clone, Copy, PartialEq)]
pub enum IfThrown {
    Excused,
    /// It holds all the same, as far as it can do without the result.
    Due,
    /// The run throws and breaks it, whatever the result is taken to be.
    Broken,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operand {
    Input(InputId),
    /// Also the object that a constructor makes.
    Result,
    Exception,
}

/// Whether the class has another field of that name, so that only a cast tells them apart.
pub fn has_namesake(program: &Program, class: &Name, field: &FieldId) -> bool {
    let is_rival = |it: FieldId| it.name == field.name && it.class.name != field.class.name;
    let supertypes = program.hierarchy.class(class).and_then(|class| program.hierarchy.supertypes(&class));
    supertypes.is_ok_and(|all| all.iter().flat_map(FieldId::all).any(is_rival))
}

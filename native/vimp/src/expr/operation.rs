//! The operations, sorts and heap regions that expressions speak of.

use super::Var;
use byteback_classfile::{Kind, Name, Operator, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT};
use byteback_reads::{Digester, Digestible};
use std::sync::Arc;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Sort {
    Bool,
    Int,
    Long,
    Float,
    Double,
    Ref,
}

impl Sort {
    pub fn of(ty: &Type) -> Sort {
        if *ty == Type::Boolean { Sort::Bool } else { ty.kind().into() }
    }

    pub fn is_integer(self) -> bool {
        matches!(self, Sort::Int | Sort::Long)
    }

    pub fn is_floating(self) -> bool {
        matches!(self, Sort::Float | Sort::Double)
    }

    /// The widest type of this sort.
    pub fn widest(self) -> Type {
        match self {
            Sort::Bool => Type::Boolean,
            Sort::Int => Type::Int,
            Sort::Long => Type::Long,
            Sort::Float => Type::Float,
            Sort::Double => Type::Double,
            Sort::Ref => Type::class(OBJECT),
        }
    }
}

impl From<Kind> for Sort {
    fn from(kind: Kind) -> Sort {
        match kind {
            Kind::Int => Sort::Int,
            Kind::Long => Sort::Long,
            Kind::Float => Sort::Float,
            Kind::Double => Sort::Double,
            Kind::Reference => Sort::Ref,
        }
    }
}

/// The least and greatest value of an integral type.
pub fn range(ty: &Type) -> Option<(i64, i64)> {
    match ty {
        Type::Byte => Some((-128, 127)),
        Type::Char => Some((0, 65_535)),
        Type::Short => Some((-32_768, 32_767)),
        Type::Int => Some((i32::MIN.into(), i32::MAX.into())),
        Type::Long => Some((i64::MIN, i64::MAX)),
        _ => None,
    }
}

/// A part of the heap. No two share a location.
#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Region {
    Static(FieldId),
    Field(FieldId),
    /// The elements of all arrays of one primitive type, or of all arrays of references.
    Elements(Type),
}

impl Digestible for Region {
    fn digest(&self, into: &mut Digester) {
        match self {
            Region::Static(field) => (0u8, field).digest(into),
            Region::Field(field) => (1u8, field).digest(into),
            Region::Elements(ty) => (2u8, ty).digest(into),
        }
    }
}

impl Region {
    pub fn elements(element: &Type) -> Region {
        Region::Elements(if element.kind() == Kind::Reference { Type::class(OBJECT) } else { element.clone() })
    }

    pub fn of_field(field: FieldId) -> Region {
        if field.access.is_static() { Region::Static(field) } else { Region::Field(field) }
    }

    pub fn ty(&self) -> &Type {
        match self {
            Region::Static(field) | Region::Field(field) => &field.ty,
            Region::Elements(ty) => ty,
        }
    }

    pub fn sort(&self) -> Sort {
        Sort::of(self.ty())
    }
}

/// The methods of `Math` whose results IEEE 754 fixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum MathFunction {
    Floor,
    Ceil,
    Rint,
    Sqrt,
}

/// What is made of the terms over a range of indices.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Fold {
    /// Of `long`s, added as `long`s are.
    Sum,
    /// Of conditions, added as `int`s are.
    Count,
    /// A token that two ranges of one length share just if each value is a term of both equally often.
    Bag,
}

/// Whom a call goes to.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Callee {
    pub method: MethodId,
    /// The class that the instruction names, which may be below the method's own.
    pub class: Name,
    /// Whether the receiver's class chooses the body.
    pub dispatched: bool,
}

impl Callee {
    pub fn direct(method: &MethodId) -> Callee {
        Callee { method: method.clone(), class: method.class.name.clone(), dispatched: false }
    }

    pub fn dispatched(method: &MethodId) -> Callee {
        Callee { dispatched: method.is_virtual(), ..Callee::direct(method) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Bool(bool),
    Integer(i64),
    /// The bits of the value as a `double`.
    Floating(u64),
    Null,
    Text(Arc<[u16]>),
    ClassLiteral(Type),
    Var(Var),

    Not,
    /// `And` and `Or` have two operands, in the order of the source.
    And,
    Or,
    IfThenElse,
    /// Identity: NaN is the same as NaN, and the two zeros differ.
    Same,
    /// Java's `==` on floating-point numbers.
    NumericEqual,
    /// `Less` and `LessOrEqual` also order references, by their age.
    Less,
    LessOrEqual,
    /// -1, 0 or 1, and the given value for NaN.
    ThreeWay(i8),
    /// 1 or 0.
    FromBool,
    Arithmetic(Operator),
    Negate,
    /// Of a `double`.
    Math(MathFunction),
    Convert(Type),
    /// Whether the operation wraps around.
    Overflows(Operator),
    InRange(Type),

    Length,
    InstanceOf(Type),
    ClassOf,
    /// array, value: storing the value raises no `ArrayStoreException`.
    Storable,
    /// A string, and the operands of these types that it was joined from. It is only ever the whole of a `Known`.
    Concatenation(Arc<[Type]>),

    // The following speak of the state that they stand in. Building a proof replaces them.
    /// With the object and the index, as far as the region has them.
    Read(Region),
    /// In a frame: the elements of an array with this element type, perhaps between two indices, or else the contents of
    /// a collection.
    Span(Option<Type>),
    Old,
    /// A local that the argument of an `old` reads. It is only ever the whole of a `Known`, until aggregation.
    UnderOld,
    IsFresh,
    Call(Callee),
    /// What a call of `Binding` gives, named by the instruction, with the class that it was cast to.
    Binder(usize, Option<Type>),
    /// binder, body
    Quantifier {
        universal: bool,
    },
    /// A condition without which no round of the loop starts, then the parts of its measure. It is only ever the whole
    /// of a `decreases` statement.
    Measure,
    /// binder, from, to, term
    Fold(Fold),

    // The following occur only in proofs.
    /// A quantified variable, numbered below 64.
    Bound(u8),
    /// The body, and a trigger if there is one.
    Quantified {
        universal: bool,
        bound: Vec<(u8, Sort)>,
        /// More than 1 makes the solver end a chain of instances sooner.
        weight: u8,
    },
    Select,
    Store,
    /// An uninterpreted function of the proof, by its index.
    Apply(usize),
    /// array, value: what is true of a value that the array holds.
    ElementOf,
    /// A number that stands for the operand's class. Like `NumberOf`, it has the sort `Ref`.
    ClassNumber,
    NumberOf(Type),
    /// The reference that is allocated after the operand.
    Next,
    /// a, b, c, d: as mathematical integers, `a - b` is below `c - d`, and that is above a fixed bound.
    Decreases,
    /// A sum, difference or product that may leave its type, so that only `Exact`, `Wrapped` and comparisons take it.
    /// Bit-vectors wrap it all the same.
    Exact(Operator),
    /// An `Exact` value, brought into its type.
    Wrapped,
    /// Whether numbers are represented so that `Exact` never wraps.
    IsExact,
}

impl Op {
    /// Whether its first operand is a [`Op::Binder`] that it binds.
    pub fn binds(&self) -> bool {
        matches!(self, Op::Quantifier { .. } | Op::Fold(_))
    }
}

//! Types and descriptors.

use std::fmt;
use std::sync::Arc;

/// A member's name, or a class's internal name (`java/lang/String`).
pub type Name = Arc<str>;

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Type {
    Boolean,
    Byte,
    Char,
    Short,
    Int,
    Long,
    Float,
    Double,
    Class(Name),
    Array(Arc<Type>),
}

impl Type {
    pub fn class(name: &str) -> Type {
        Type::Class(name.into())
    }

    pub fn kind(&self) -> Kind {
        match self {
            Type::Long => Kind::Long,
            Type::Float => Kind::Float,
            Type::Double => Kind::Double,
            Type::Class(_) | Type::Array(_) => Kind::Reference,
            _ => Kind::Int,
        }
    }
}

/// As in Java source, with binary names: `java.util.Map$Entry[]`.
impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(match self {
            Type::Boolean => "boolean",
            Type::Byte => "byte",
            Type::Char => "char",
            Type::Short => "short",
            Type::Int => "int",
            Type::Long => "long",
            Type::Float => "float",
            Type::Double => "double",
            Type::Class(name) => return f.write_str(&name.replace('/', ".")),
            Type::Array(element) => return write!(f, "{element}[]"),
        })
    }
}

/// The types that the JVM computes with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Kind {
    Int,
    Long,
    Float,
    Double,
    Reference,
}

impl Kind {
    /// The number of local or stack slots that a value takes.
    pub fn slots(self) -> u16 {
        if matches!(self, Kind::Long | Kind::Double) { 2 } else { 1 }
    }
}

/// A method descriptor, parsed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Signature {
    /// `(I)V`
    pub descriptor: Name,
    pub parameters: Vec<Type>,
    pub result: Option<Type>,
}

impl Signature {
    pub fn parse(_descriptor: &str) -> Result<Arc<Signature>, crate::FormatError> {
        unimplemented!()
    }
}

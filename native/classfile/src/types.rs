//! Types and descriptors.

use crate::{FormatError, damaged};
use std::fmt;
use std::sync::Arc;

// Both are the JVM's own limits.
const MAX_DIMENSIONS: usize = 255;
const MAX_PARAMETERS: usize = 255;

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

    /// Parses a field descriptor, such as `[Ljava/lang/String;`.
    pub fn parse(descriptor: &str) -> Result<Type, FormatError> {
        let mut rest = descriptor;
        let ty = take_type(&mut rest).filter(|_| rest.is_empty());
        ty.ok_or_else(|| damaged(format!("{descriptor:?} is not a type descriptor")))
    }

    pub fn descriptor(&self) -> String {
        let primitive = match self {
            Type::Boolean => "Z",
            Type::Byte => "B",
            Type::Char => "C",
            Type::Short => "S",
            Type::Int => "I",
            Type::Long => "J",
            Type::Float => "F",
            Type::Double => "D",
            Type::Class(name) => return format!("L{name};"),
            Type::Array(element) => return format!("[{}", element.descriptor()),
        };
        primitive.into()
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
    pub fn new(parameters: Vec<Type>, result: Option<Type>) -> Arc<Signature> {
        let taken: String = parameters.iter().map(Type::descriptor).collect();
        let descriptor = format!("({taken}){}", result.as_ref().map_or("V".into(), Type::descriptor)).into();
        Arc::new(Signature { descriptor, parameters, result })
    }

    pub fn parse(descriptor: &str) -> Result<Arc<Signature>, FormatError> {
        let parse = || {
            let mut rest = descriptor.strip_prefix('(')?;
            let mut parameters = Vec::new();
            while !rest.starts_with(')') && parameters.len() < MAX_PARAMETERS {
                parameters.push(take_type(&mut rest)?);
            }
            let result = match rest.strip_prefix(')')? {
                "V" => None,
                result => Some(Type::parse(result).ok()?),
            };
            Some(Arc::new(Signature { descriptor: descriptor.into(), parameters, result }))
        };
        parse().ok_or_else(|| damaged(format!("{descriptor:?} is not a method descriptor")))
    }

    /// The slots that the parameters take, without the receiver.
    pub fn parameter_slots(&self) -> u16 {
        self.parameters.iter().map(|ty| ty.kind().slots()).sum()
    }
}

/// Whether the JVM accepts `name` as the internal name of a class. Such a name is also a safe relative path.
pub fn is_class_name(name: &str) -> bool {
    !name.bytes().any(|byte| matches!(byte, b'.' | b';' | b'[')) && name.split('/').all(|part| !part.is_empty())
}

fn take_type(rest: &mut &str) -> Option<Type> {
    let dimensions = rest.bytes().take_while(|&byte| byte == b'[').count();
    let (tag, after) = rest[dimensions..].split_at_checked(1)?;
    *rest = after;
    let element = match tag {
        "Z" => Type::Boolean,
        "B" => Type::Byte,
        "C" => Type::Char,
        "S" => Type::Short,
        "I" => Type::Int,
        "J" => Type::Long,
        "F" => Type::Float,
        "D" => Type::Double,
        "L" => {
            let (name, after) = rest.split_once(';').filter(|(name, _)| is_class_name(name))?;
            *rest = after;
            Type::class(name)
        }
        _ => return None,
    };
    (dimensions <= MAX_DIMENSIONS).then(|| (0..dimensions).fold(element, |ty, _| Type::Array(Arc::new(ty))))
}

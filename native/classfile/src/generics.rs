//! Generic types, from `Signature` attributes.
//!
//! The JVM checks nothing of them, so one that cannot be read counts as missing.

use crate::{Class, Field, MAX_NESTING, Method, Name, Type};

#[derive(Clone, Debug, PartialEq)]
pub enum Generic {
    Primitive(Type),
    Class(ClassType),
    Array(Box<Generic>),
    Variable(Name),
}

#[derive(Clone, Debug, PartialEq)]
pub struct ClassType {
    pub name: Name,
    /// None for a raw type, or a class without type parameters.
    pub arguments: Vec<TypeArgument>,
    /// `Outer<T>` in `Outer<T>.Inner`.
    pub outer: Option<Box<ClassType>>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum TypeArgument {
    Any,
    Exactly(Generic),
    Extends(Generic),
    Super(Generic),
}

#[derive(Clone, Debug, PartialEq)]
pub struct TypeParameter {
    pub name: Name,
    pub bounds: Vec<Generic>,
}

#[derive(Debug, PartialEq)]
pub struct ClassGenerics {
    pub variables: Vec<TypeParameter>,
    /// The superclass, then the interfaces.
    pub supertypes: Vec<ClassType>,
}

#[derive(Debug, PartialEq)]
pub struct MethodGenerics {
    pub variables: Vec<TypeParameter>,
    /// A compiler may leave out the parameters that it added.
    pub parameters: Vec<Generic>,
    pub result: Option<Generic>,
}

impl ClassType {
    pub fn raw(name: &Name) -> ClassType {
        ClassType { name: name.clone(), arguments: Vec::new(), outer: None }
    }
}

impl Generic {
    pub fn parse(signature: &str) -> Option<Generic> {
        let mut reader = Reader(signature);
        reader.generic(0).filter(|_| reader.0.is_empty())
    }

    pub fn raw(ty: &Type) -> Generic {
        match ty {
            Type::Class(name) => Generic::Class(ClassType::raw(name)),
            Type::Array(element) => Generic::Array(Box::new(Generic::raw(element))),
            primitive => Generic::Primitive(primitive.clone()),
        }
    }

    /// `None` for a variable or an array of one, whose erasure depends on where it is declared.
    pub fn erasure(&self) -> Option<Type> {
        match self {
            Generic::Primitive(ty) => Some(ty.clone()),
            Generic::Class(class) => Some(Type::Class(class.name.clone())),
            Generic::Array(element) => Some(Type::Array(element.erasure()?.into())),
            Generic::Variable(_) => None,
        }
    }
}

impl ClassGenerics {
    pub fn parse(signature: &str) -> Option<ClassGenerics> {
        let mut reader = Reader(signature);
        let (variables, mut supertypes) = (reader.variables()?, Vec::new());
        while reader.skip('L') {
            supertypes.push(reader.class(0)?);
        }
        reader.0.is_empty().then_some(ClassGenerics { variables, supertypes })
    }
}

impl MethodGenerics {
    pub fn parse(signature: &str) -> Option<MethodGenerics> {
        let mut reader = Reader(signature);
        let (variables, mut parameters) = (reader.variables()?, Vec::new());
        reader.skip('(').then_some(())?;
        while !reader.skip(')') {
            parameters.push(reader.generic(0)?);
        }
        let result = if reader.skip('V') { None } else { Some(reader.generic(0)?) };
        (reader.0.is_empty() || reader.skip('^')).then_some(MethodGenerics { variables, parameters, result })
    }
}

impl Class {
    /// With raw types if it has no signature.
    pub fn generics(&self) -> ClassGenerics {
        self.generic_signature.as_deref().and_then(ClassGenerics::parse).unwrap_or_else(|| ClassGenerics {
            variables: Vec::new(),
            supertypes: self.superclass.iter().chain(&self.interfaces).map(ClassType::raw).collect(),
        })
    }
}

impl Method {
    /// With raw types if it has no signature, as most methods that a compiler adds have not.
    pub fn generics(&self) -> MethodGenerics {
        // Scala 3 gives a method that returns a context function further parameters, and another result.
        let fits =
            |it: &MethodGenerics| &*self.name == "<init>" || it.parameters.len() == self.signature.parameters.len();
        self.generic_signature.as_deref().and_then(MethodGenerics::parse).filter(fits).unwrap_or_else(|| {
            MethodGenerics {
                variables: Vec::new(),
                parameters: self.signature.parameters.iter().map(Generic::raw).collect(),
                result: self.signature.result.as_ref().map(Generic::raw),
            }
        })
    }
}

impl Field {
    /// Raw if it has no signature.
    pub fn generic_type(&self) -> Generic {
        self.generic_signature.as_deref().and_then(Generic::parse).unwrap_or_else(|| Generic::raw(&self.ty))
    }
}

/// What is left to read.
struct Reader<'a>(&'a str);

impl<'a> Reader<'a> {
    fn skip(&mut self, mark: char) -> bool {
        self.0.strip_prefix(mark).map(|rest| self.0 = rest).is_some()
    }

    fn name(&mut self) -> Option<&'a str> {
        let (name, rest) = self.0.split_at(self.0.find(['.', ';', '[', '<', '>', ':'])?);
        self.0 = rest;
        (!name.is_empty()).then_some(name)
    }

    fn variables(&mut self) -> Option<Vec<TypeParameter>> {
        let (mut variables, has_any) = (Vec::new(), self.skip('<'));
        while has_any && !self.skip('>') {
            let (name, mut bounds) = (self.name()?.into(), Vec::new());
            while self.skip(':') {
                // The place of the class is empty where all bounds are interfaces.
                if !self.0.starts_with(':') {
                    bounds.push(self.generic(0)?);
                }
            }
            variables.push(TypeParameter { name, bounds });
        }
        Some(variables)
    }

    fn generic(&mut self, depth: usize) -> Option<Generic> {
        let (tag, rest) = self.0.split_at_checked(1).filter(|_| depth < MAX_NESTING)?;
        self.0 = rest;
        match tag {
            "L" => self.class(depth).map(Generic::Class),
            "[" => Some(Generic::Array(Box::new(self.generic(depth + 1)?))),
            "T" => self.name().filter(|_| self.skip(';')).map(|name| Generic::Variable(name.into())),
            _ => Type::parse(tag).ok().map(Generic::Primitive),
        }
    }

    fn class(&mut self, mut depth: usize) -> Option<ClassType> {
        let mut class = ClassType { name: self.name()?.into(), arguments: self.arguments(depth)?, outer: None };
        while depth < MAX_NESTING && self.skip('.') {
            depth += 1;
            let name = format!("{}${}", class.name, self.name()?).into();
            class = ClassType { name, arguments: self.arguments(depth)?, outer: Some(Box::new(class)) };
        }
        self.skip(';').then_some(class)
    }

    fn arguments(&mut self, depth: usize) -> Option<Vec<TypeArgument>> {
        let (mut arguments, has_any) = (Vec::new(), self.skip('<'));
        while has_any && !self.skip('>') {
            arguments.push(if self.skip('*') {
                TypeArgument::Any
            } else if self.skip('+') {
                TypeArgument::Extends(self.generic(depth + 1)?)
            } else if self.skip('-') {
                TypeArgument::Super(self.generic(depth + 1)?)
            } else {
                TypeArgument::Exactly(self.generic(depth + 1)?)
            });
        }
        Some(arguments)
    }
}

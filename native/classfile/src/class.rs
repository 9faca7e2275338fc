//! Classes, their members and their annotations.

use crate::decode::LazyCode;
use crate::details::Origin;
use crate::raw::{File, Layout};
use crate::source_map::SourceMap;
use crate::{Clauses, Code, Constant, FormatError, Name, Result, Signature, Type, outline, parse};
use byteback_reads::{Digest, Input};
use std::sync::Arc;

/// Access flags of a class, field or method.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Access(pub u16);

macro_rules! flags {
    ($($test:ident = $bit:literal),*) => {
        impl Access { $(pub fn $test(self) -> bool { self.0 & $bit != 0 })* }
    };
}
flags!(
    is_public = 0x1,
    is_private = 0x2,
    is_protected = 0x4,
    is_static = 0x8,
    is_final = 0x10,
    is_bridge = 0x40,
    is_volatile = 0x40,
    is_native = 0x100,
    is_interface = 0x200,
    is_abstract = 0x400,
    is_synthetic = 0x1000,
    is_enum = 0x4000
);

/// The compiler that a class comes from, as far as its metadata tells.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Language {
    Java,
    Kotlin,
    Scala,
}

#[derive(Debug)]
pub struct Class {
    pub name: Name,
    pub major_version: u16,
    pub access: Access,
    pub superclass: Option<Name>,
    pub interfaces: Vec<Name>,
    /// Not empty for a sealed type.
    pub permitted_subclasses: Vec<Name>,
    /// The class that lists those which share this one's private members, unless that is this one.
    pub nest_host: Option<Name>,
    pub nest_members: Vec<Name>,
    /// Set unless it is a top-level class.
    pub inner: Option<Inner>,
    pub fields: Vec<Field>,
    pub methods: Vec<Method>,
    /// The `Signature` attribute, here and on members. [`Class::generics`] parses it.
    pub generic_signature: Option<Name>,
    /// Visible and invisible ones alike.
    pub annotations: Vec<Annotation>,
    pub source_file: Option<Name>,
    pub language: Language,
    /// Whether its ghost statements have been removed.
    pub is_erased: bool,
    /// Whether its code may call [`SPEC`](crate::SPEC).
    pub uses_spec: bool,
    /// What the eraser kept of its headers. See [`HEADERS_FORMAT`](crate::HEADERS_FORMAT).
    pub erased_headers: Option<Vec<u8>>,
    pub(crate) source_map: SourceMap,
    pub(crate) origin: Origin,
    /// Both are set by [`Class::watch`].
    pub(crate) file: Option<Input>,
    pub(crate) outline: Digest,
}

/// How the source declares a nested class. The JVM checks none of it.
#[derive(Debug, Hash)]
pub struct Inner {
    /// The class of which it is a member, and its simple name. `None` for a local or anonymous class.
    pub member: Option<(Name, Name)>,
    pub access: Access,
}

impl Class {
    pub fn parse(bytes: Vec<u8>) -> Result<Class, FormatError> {
        parse::class(bytes, String::new(), File::layout)
    }

    /// Errors start with the name of the file, also those that show only when a method's code is decoded.
    pub fn parse_named(bytes: Vec<u8>, file: &str) -> Result<Class, FormatError> {
        Self::parse_with(bytes, file, File::layout)
    }

    /// As `parse_named`, also for a class of a Java past `NEWEST_RELEASE`, which must then not be verified itself.
    pub fn parse_of_any_version(bytes: Vec<u8>, file: &str) -> Result<Class, FormatError> {
        Self::parse_with(bytes, file, File::layout_of_any_version)
    }

    fn parse_with(bytes: Vec<u8>, file: &str, layout: fn(&File) -> Result<Layout>) -> Result<Class, FormatError> {
        parse::class(bytes, format!("{file}: "), layout).map_err(|error| FormatError(format!("{file}: {error}")))
    }

    /// Where a line number of this class's code is in the sources. For code that Kotlin inlined, that is the call.
    /// It is 0 for a line that has no place in this class's source file.
    pub fn source_line(&self, line: u32) -> u32 {
        outline::note(self.file);
        self.source_map.source_line(line)
    }
}

#[derive(Debug, Hash)]
pub struct Field {
    pub name: Name,
    pub ty: Type,
    pub access: Access,
    /// The `ConstantValue` attribute of a static field.
    pub constant: Option<Constant>,
    pub generic_signature: Option<Name>,
    pub annotations: Vec<Annotation>,
}

#[derive(Debug)]
pub struct Method {
    pub name: Name,
    pub signature: Arc<Signature>,
    pub generic_signature: Option<Name>,
    pub access: Access,
    pub annotations: Vec<Annotation>,
    /// From `MethodParameters`, else from the local variable table. One for each declared parameter.
    pub parameter_names: Vec<Option<Name>>,
    /// The `throws` clause. Read only in a class that `uses_spec`.
    pub throws: Vec<Name>,
    /// Set once its header has been taken out of its code.
    pub header: Option<Box<Clauses>>,
    pub(crate) code: Option<LazyCode>,
    pub(crate) file: Option<Input>,
}

impl Method {
    /// One that no class file has.
    pub fn made(name: Name, signature: Arc<Signature>, access: Access, code: Code) -> Method {
        Method {
            name,
            parameter_names: vec![None; signature.parameters.len()],
            signature,
            generic_signature: None,
            access,
            annotations: Vec::new(),
            throws: Vec::new(),
            header: None,
            file: None,
            code: Some(LazyCode::Made(Box::new(code))),
        }
    }

    pub fn replace_code(&mut self, code: Code) {
        self.code = Some(LazyCode::Made(Box::new(code)));
    }

    /// Decoded on first use. `None` for abstract and native methods.
    pub fn code(&self) -> Result<Option<&Code>, FormatError> {
        outline::note(self.file);
        self.code.as_ref().map(|code| code.get(self)).transpose()
    }
}

#[derive(Clone, Debug, Hash)]
pub struct Annotation {
    /// Internal name of the annotation's type.
    pub class: Name,
    pub elements: Vec<(Name, ElementValue)>,
}

impl Annotation {
    pub fn element(&self, name: &str) -> Option<&ElementValue> {
        self.elements.iter().find(|(key, _)| &**key == name).map(|(_, value)| value)
    }
}

#[derive(Clone, Debug, Hash)]
pub enum ElementValue {
    String(Name),
    Class(Type),
    /// The name of an enum constant.
    Enum(Name),
    Annotation(Annotation),
    Array(Vec<ElementValue>),
    Int(i32),
    Bool(bool),
    /// Another number or `void.class`, which no contract uses.
    Other,
}

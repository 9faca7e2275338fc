//! The attributes that only the reading of nullness needs: annotations on parameters and types, and what a class is
//! declared in. They are parsed when asked for.

use crate::constants::Pool;
use crate::raw::{Attribute, Member, Reader};
use crate::{Access, Annotation, Class, FormatError, Name, Result, annotation, damaged};
use std::collections::HashMap;
use std::sync::Arc;

/// The class file behind a [`Class`].
pub(crate) struct Origin(pub Arc<Pool>);

impl std::fmt::Debug for Origin {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("Origin").finish_non_exhaustive()
    }
}

#[derive(Default)]
pub struct Details {
    pub nesting: Nesting,
    /// On its bounds and supertypes.
    pub types: Vec<TypeAnnotation>,
    /// By name and descriptor. A member without such annotations is left out.
    pub members: HashMap<(Name, Name), MemberDetails>,
}

#[derive(Default)]
pub enum Nesting {
    #[default]
    TopLevel,
    Member {
        outer: Name,
        is_static: bool,
    },
    /// Declared in code. The method, by name and descriptor, is missing for an initialiser.
    Local {
        outer: Name,
        method: Option<(Name, Name)>,
        is_anonymous: bool,
    },
}

#[derive(Default)]
pub struct MemberDetails {
    pub types: Vec<TypeAnnotation>,
    /// A compiler may leave out the parameters that it added.
    pub parameters: Vec<Vec<Annotation>>,
}

pub struct TypeAnnotation {
    pub target: Target,
    pub path: Vec<PathStep>,
    pub annotation: Annotation,
}

/// A type in a declaration.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    Variable(u8),
    /// Of a variable. The first is the place of a class, so an interface's index is at least 1.
    Bound(u8, u8),
    Superclass,
    Interface(u16),
    /// Of a field, or of a method's result.
    Value,
    /// Counted as in the source.
    Parameter(u8),
    Other,
}

/// A step from a type to a part of it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PathStep {
    Element,
    Inner,
    WildcardBound,
    Argument(u8),
}

impl Class {
    pub fn details(&self) -> Result<Details, FormatError> {
        crate::outline::note(self.file);
        let pool = &self.origin.0;
        read(pool, &self.name).map_err(|error| FormatError(format!("{}{error}", pool.error_prefix)))
    }
}

fn read(pool: &Pool, name: &Name) -> Result<Details> {
    let layout = pool.file.layout_of_any_version()?;
    let mut members = HashMap::new();
    for member in layout.fields.iter().chain(&layout.methods) {
        let details = MemberDetails { types: types(pool, &member.attributes)?, parameters: parameters(pool, member)? };
        if !details.types.is_empty() || !details.parameters.is_empty() {
            members.insert((pool.text(member.name)?, pool.text(member.descriptor)?), details);
        }
    }
    Ok(Details { nesting: nesting(pool, &layout.attributes, name)?, types: types(pool, &layout.attributes)?, members })
}

fn readers<'a>(pool: &'a Pool, attributes: &'a [Attribute], names: [&'a str; 2]) -> impl Iterator<Item = Reader<'a>> {
    names.into_iter().flat_map(|name| pool.file.named(attributes, name)).map(|each| pool.file.reader(&each.body))
}

fn parameters(pool: &Pool, member: &Member) -> Result<Vec<Vec<Annotation>>> {
    let mut all: Vec<Vec<Annotation>> = Vec::new();
    let names = ["RuntimeVisibleParameterAnnotations", "RuntimeInvisibleParameterAnnotations"];
    for mut reader in readers(pool, &member.attributes, names) {
        let count = usize::from(reader.u8()?);
        all.resize(count.max(all.len()), Vec::new());
        for own in &mut all[..count] {
            own.extend(reader.list(|reader| annotation::parse_one(pool, reader))?);
        }
    }
    Ok(all)
}

fn types(pool: &Pool, attributes: &[Attribute]) -> Result<Vec<TypeAnnotation>> {
    let mut all = Vec::new();
    for mut reader in readers(pool, attributes, ["RuntimeVisibleTypeAnnotations", "RuntimeInvisibleTypeAnnotations"]) {
        all.extend(reader.list(|reader| {
            let target = target(reader)?;
            let path = (0..reader.u8()?).map(|_| step(reader)).collect::<Result<_>>()?;
            Ok(TypeAnnotation { target, path, annotation: annotation::parse_one(pool, reader)? })
        })?);
    }
    Ok(all)
}

fn target(reader: &mut Reader) -> Result<Target> {
    let skipped = match reader.u8()? {
        0x00 | 0x01 => return Ok(Target::Variable(reader.u8()?)),
        0x10 => return reader.u16().map(|at| if at == u16::MAX { Target::Superclass } else { Target::Interface(at) }),
        0x11 | 0x12 => return Ok(Target::Bound(reader.u8()?, reader.u8()?)),
        0x13 | 0x14 => return Ok(Target::Value),
        0x16 => return Ok(Target::Parameter(reader.u8()?)),
        0x15 => 0,
        // Some compilers leave the annotations of code on its method.
        0x17 | 0x42..=0x46 => 2,
        0x40 | 0x41 => 6 * usize::from(reader.u16()?),
        0x47..=0x4b => 3,
        unknown => return Err(damaged(format!("a type annotation has the unknown target {unknown}"))),
    };
    reader.take(skipped).map(|_| Target::Other)
}

fn step(reader: &mut Reader) -> Result<PathStep> {
    match (reader.u8()?, reader.u8()?) {
        (0, _) => Ok(PathStep::Element),
        (1, _) => Ok(PathStep::Inner),
        (2, _) => Ok(PathStep::WildcardBound),
        (3, index) => Ok(PathStep::Argument(index)),
        (unknown, _) => Err(damaged(format!("a type annotation has the unknown step {unknown}"))),
    }
}

fn nesting(pool: &Pool, attributes: &[Attribute], name: &Name) -> Result<Nesting> {
    let attribute = |name| pool.file.named(attributes, name).next().map(|each| pool.file.reader(&each.body));
    let entry = |reader: &mut Reader| Ok([reader.u16()?, reader.u16()?, reader.u16()?, reader.u16()?]);
    let entries = attribute("InnerClasses").map_or(Ok(Vec::new()), |mut reader| reader.list(entry))?;
    let own = entries.into_iter().find(|[inner, ..]| pool.class(*inner).is_ok_and(|inner| inner == *name));
    if let Some(mut reader) = attribute("EnclosingMethod") {
        let (outer, method) = (pool.class(reader.u16()?)?, reader.u16()?);
        let method = (method != 0).then(|| pool.name_and_type(method)).transpose()?;
        let method = method.map(|(name, descriptor)| pool.text(descriptor).map(|text| (name, text))).transpose()?;
        return Ok(Nesting::Local { outer, method, is_anonymous: own.is_none_or(|[_, _, simple, _]| simple == 0) });
    }
    Ok(match own {
        Some([_, outer, _, access]) if outer != 0 => {
            Nesting::Member { outer: pool.class(outer)?, is_static: Access(access).is_static() }
        }
        _ => Nesting::TopLevel,
    })
}

//! Parses annotations, also those that the eraser has moved into an attribute of ByteBack's own.
//!
//! That attribute is a format byte, then a table as in `RuntimeVisibleAnnotations` in which each index into the constant
//! pool is replaced by the entry itself. Tools that shade or instrument a class renumber the pool, but copy the attribute.

use crate::constants::Pool;
use crate::raw::{Attribute, Reader, tag};
use crate::{
    Annotation, Constant, ElementValue, FormatError, MAX_NESTING, Name, Result, Type, damaged, text, too_deep,
};

/// The attribute with the contracts of an erased method or field.
pub const MEMBER_CONTRACTS: &str = "ByteBackContracts";
/// The same for a class. The name differs so that an index can find such classes by their constant pools.
pub const TYPE_CONTRACTS: &str = "ByteBackTypeContracts";
pub const CONTRACTS_FORMAT: u8 = 1;
/// On a class, `MEMBER_CONTRACTS` has this format: a class file with the methods whose headers were erased, as they
/// were compiled. A release that knows no headers refuses it, and so does not miss their preconditions.
pub const HEADERS_FORMAT: u8 = 2;
/// An annotation that has no class. Coverage tools pass over what carries one of this simple name.
pub const GENERATED: &str = "byteback/erased/Generated";

/// The visible, invisible and moved annotations among `attributes`.
pub(crate) fn parse_all(pool: &Pool, attributes: &[Attribute]) -> Result<Vec<Annotation>> {
    let mut annotations = Vec::new();
    for name in ["RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations"] {
        for attribute in pool.file.named(attributes, name) {
            annotations
                .extend(pool.file.reader(&attribute.body).list(|reader| Constants::In(pool).annotation(reader, 1))?);
        }
    }
    annotations.retain(|annotation| &*annotation.class != GENERATED);
    for attribute in pool.file.named(attributes, MEMBER_CONTRACTS).chain(pool.file.named(attributes, TYPE_CONTRACTS)) {
        let mut reader = pool.file.reader(&attribute.body);
        match reader.u8()? {
            CONTRACTS_FORMAT => annotations.extend(reader.list(|reader| Constants::Inline.annotation(reader, 1))?),
            HEADERS_FORMAT => {}
            _ => {
                return Err(FormatError(
                    "a newer ByteBack erased the class; upgrade ByteBack to read its contracts".into(),
                ));
            }
        }
    }
    Ok(annotations)
}

pub(crate) fn parse_one<'a>(pool: &'a Pool, reader: &mut Reader<'a>) -> Result<Annotation> {
    Constants::In(pool).annotation(reader, 1)
}

/// Where an annotation keeps its names and values.
#[derive(Clone, Copy)]
enum Constants<'a> {
    In(&'a Pool),
    Inline,
}

impl<'a> Constants<'a> {
    fn annotation(self, reader: &mut Reader<'a>, depth: usize) -> Result<Annotation> {
        let Type::Class(class) = self.field_type(reader)? else {
            return Err(damaged("the type of an annotation is not a class"));
        };
        let elements = reader.list(|reader| Ok((self.text(reader)?, self.value(reader, depth)?)))?;
        Ok(Annotation { class, elements })
    }

    fn value(self, reader: &mut Reader<'a>, depth: usize) -> Result<ElementValue> {
        if depth > MAX_NESTING {
            return Err(too_deep("annotations"));
        }
        Ok(match reader.u8()? {
            b'I' => self.int(reader)?.map_or(ElementValue::Other, ElementValue::Int),
            b'Z' => self.int(reader)?.map_or(ElementValue::Other, |value| ElementValue::Bool(value != 0)),
            b'B' | b'C' | b'D' | b'F' | b'J' | b'S' => self.skip(reader).map(|()| ElementValue::Other)?,
            b's' => {
                let bytes = self.utf8(&mut reader.clone())?;
                ElementValue::String(match self.text(reader) {
                    Ok(text) => text,
                    // Unlike a name, a string may hold unpaired surrogates.
                    Err(_) => String::from_utf16_lossy(&text::utf16(bytes)?).into(),
                })
            }
            b'e' => {
                self.skip(reader)?;
                ElementValue::Enum(self.text(reader)?)
            }
            b'c' if self.utf8(&mut reader.clone())? == b"V" => self.skip(reader).map(|()| ElementValue::Other)?,
            b'c' => ElementValue::Class(self.field_type(reader)?),
            b'@' => ElementValue::Annotation(self.annotation(reader, depth + 1)?),
            b'[' => ElementValue::Array(reader.list(|reader| self.value(reader, depth + 1))?),
            unknown => return Err(damaged(format!("an annotation has a value with the unknown tag {unknown}"))),
        })
    }

    fn skip(self, reader: &mut Reader) -> Result<()> {
        match self {
            Self::In(_) => reader.u16().map(drop),
            Self::Inline => reader.constant().map(drop),
        }
    }

    fn int(self, reader: &mut Reader) -> Result<Option<i32>> {
        Ok(match self {
            Self::In(pool) => match pool.constant(reader.u16()?) {
                Ok(Constant::Int(value)) => Some(value),
                _ => None,
            },
            Self::Inline => match *reader.constant()? {
                [tag::INTEGER, a, b, c, d] => Some(i32::from_be_bytes([a, b, c, d])),
                _ => None,
            },
        })
    }

    fn utf8(self, reader: &mut Reader<'a>) -> Result<&'a [u8]> {
        match self {
            Self::In(pool) => pool.file.utf8(reader.u16()?),
            Self::Inline => match reader.constant()? {
                [tag::UTF8, _, _, bytes @ ..] => Ok(bytes),
                _ => Err(damaged("a contract has a number in place of a text")),
            },
        }
    }

    fn text(self, reader: &mut Reader<'a>) -> Result<Name> {
        match self {
            Self::In(pool) => pool.text(reader.u16()?),
            Self::Inline => text::decode_name(self.utf8(reader)?),
        }
    }

    fn field_type(self, reader: &mut Reader<'a>) -> Result<Type> {
        match self {
            Self::In(pool) => pool.field_type(reader.u16()?),
            Self::Inline => Type::parse(&self.text(reader)?),
        }
    }
}

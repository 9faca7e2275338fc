//! Parses annotations.

use crate::constants::Pool;
use crate::raw::{self, Attribute, Reader};
use crate::{Annotation, ElementValue, MAX_NESTING, Result, Type, damaged, too_deep};

/// The visible and invisible annotations among `attributes`.
pub(crate) fn parse_all(pool: &Pool, attributes: &[Attribute]) -> Result<Vec<Annotation>> {
    let mut annotations = Vec::new();
    for name in ["RuntimeVisibleAnnotations", "RuntimeInvisibleAnnotations"] {
        for attribute in pool.file.named(attributes, name) {
            annotations.extend(pool.file.reader(&attribute.body).list(|reader| annotation(pool, reader, 1))?);
        }
    }
    Ok(annotations)
}

fn annotation(pool: &Pool, reader: &mut Reader, depth: usize) -> Result<Annotation> {
    let Type::Class(class) = pool.field_type(reader.u16()?)? else {
        return Err(damaged("the type of an annotation is not a class"));
    };
    let elements = reader.list(|reader| Ok((pool.text(reader.u16()?)?, value(pool, reader, depth)?)))?;
    Ok(Annotation { class, elements })
}

fn value(pool: &Pool, reader: &mut Reader, depth: usize) -> Result<ElementValue> {
    if depth > MAX_NESTING {
        return Err(too_deep("annotations"));
    }
    Ok(match reader.u8()? {
        b'B' | b'C' | b'D' | b'F' | b'I' | b'J' | b'S' | b'Z' => reader.u16().map(|_| ElementValue::Other)?,
        b's' => {
            let index = reader.u16()?;
            ElementValue::String(match pool.text(index) {
                Ok(text) => text,
                // Unlike a name, a string may hold unpaired surrogates.
                Err(_) => String::from_utf16_lossy(&raw::utf16(pool.file.utf8(index)?)?).into(),
            })
        }
        b'e' => {
            let (_type, name) = (reader.u16()?, reader.u16()?);
            ElementValue::Enum(pool.text(name)?)
        }
        b'c' => match reader.u16()? {
            index if pool.file.utf8(index)? == b"V" => ElementValue::Other,
            index => ElementValue::Class(pool.field_type(index)?),
        },
        b'@' => ElementValue::Annotation(annotation(pool, reader, depth + 1)?),
        b'[' => ElementValue::Array(reader.list(|reader| value(pool, reader, depth + 1))?),
        unknown => return Err(damaged(format!("an annotation has a value with the unknown tag {unknown}"))),
    })
}

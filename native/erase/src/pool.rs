//! Adds to a constant pool, and writes the pieces of a class file.

use byteback_classfile::FormatError;
use byteback_classfile::raw::{File, tag};
use std::collections::HashMap;

pub(crate) type Result<T> = std::result::Result<T, FormatError>;

/// The entries that are added after those of a file.
pub(crate) struct NewConstants {
    pub bytes: Vec<u8>,
    /// Of the old and the new together.
    pub count: u16,
    indices: HashMap<Vec<u8>, u16>,
}

impl NewConstants {
    pub fn after(file: &File) -> Self {
        NewConstants { bytes: Vec::new(), count: file.pool_count(), indices: HashMap::new() }
    }

    pub fn text(&mut self, text: &str) -> Result<u16> {
        // Modified UTF-8 encodes each UTF-16 unit by itself, and 0 in two bytes.
        let mut bytes = Vec::new();
        for unit in text.encode_utf16() {
            let tail = |shift: u16| 0x80 | (unit >> shift & 0x3F) as u8;
            match unit {
                1..0x80 => bytes.push(unit as u8),
                0 | 0x80..0x800 => bytes.extend([0xC0 | (unit >> 6) as u8, tail(0)]),
                _ => bytes.extend([0xE0 | (unit >> 12) as u8, tail(6), tail(0)]),
            }
        }
        self.add([&[tag::UTF8], &narrow(bytes.len())?.to_be_bytes()[..], &bytes].concat())
    }

    pub fn class(&mut self, name: &str) -> Result<u16> {
        let name = self.text(name)?;
        self.add(entry(tag::CLASS, &[name]))
    }

    pub fn name_and_type(&mut self, name: u16, descriptor: u16) -> Result<u16> {
        self.add(entry(tag::NAME_AND_TYPE, &[name, descriptor]))
    }

    fn add(&mut self, entry: Vec<u8>) -> Result<u16> {
        if let Some(&index) = self.indices.get(&entry) {
            return Ok(index);
        }
        let index = self.count;
        self.count = narrow(usize::from(index) + 1)?;
        self.bytes.extend(&entry);
        self.indices.insert(entry, index);
        Ok(index)
    }
}

pub(crate) fn entry(tag: u8, operands: &[u16]) -> Vec<u8> {
    [vec![tag], words(operands)].concat()
}

pub(crate) fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|value| value.to_be_bytes()).collect()
}

pub(crate) fn attribute(name: u16, body: &[u8]) -> Vec<u8> {
    [&name.to_be_bytes()[..], &(body.len() as u32).to_be_bytes(), body].concat()
}

/// The items with their count before them.
pub(crate) fn table(items: &[Vec<u8>]) -> Result<Vec<u8>> {
    Ok([words(&[narrow(items.len())?]), items.concat()].concat())
}

pub(crate) fn narrow(value: usize) -> Result<u16> {
    u16::try_from(value).map_err(|_| too_large())
}

pub(crate) fn too_large() -> FormatError {
    FormatError("erased, the class would be past the limits of the class file format; split it".into())
}

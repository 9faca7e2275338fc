//! The start of a class file: enough to index it.

use crate::raw::{File, tag};
use crate::{Name, Result};

/// A class's place in the hierarchy. Far cheaper than a [`Class`](crate::Class), and not bound to a version.
pub struct Header {
    pub name: Name,
    /// The superclass and the interfaces.
    pub supertypes: Vec<Name>,
    file: File,
}

impl Header {
    pub fn parse(bytes: Vec<u8>) -> Result<Header> {
        let file = File::new(bytes)?;
        let class = |index| file.text(file.expect(index, &[tag::CLASS])?.u16()?);
        let mut reader = file.reader(&(file.pool_end..file.bytes.len()));
        let (_access, name, superclass) = (reader.u16()?, class(reader.u16()?)?, reader.u16()?);
        let mut supertypes = reader.list(|reader| class(reader.u16()?))?;
        if superclass != 0 {
            supertypes.push(class(superclass)?);
        }
        Ok(Header { name, supertypes, file })
    }

    /// The texts of the constant pool, in modified UTF-8.
    pub fn texts(&self) -> impl Iterator<Item = &[u8]> {
        self.file.indices(tag::UTF8).filter_map(|index| self.file.utf8(index).ok())
    }
}

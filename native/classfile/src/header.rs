//! The start of a class file: enough to index it.

use crate::raw::{File, Reader, tag};
use crate::{Name, Result};
use std::collections::BTreeSet;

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
        let name_of = |index| file.expect(index, &[tag::CLASS])?.u16();
        let mut reader = file.reader(&(file.pool_end..file.bytes.len()));
        let (_access, this, superclass) = (reader.u16()?, reader.u16()?, reader.u16()?);
        let classes = reader.list(Reader::u16)?.into_iter().chain((superclass != 0).then_some(superclass));
        let names: BTreeSet<_> = classes.map(name_of).collect::<Result<_>>()?;
        let supertypes = names.into_iter().map(|name| file.text(name)).collect::<Result<_>>()?;
        let name = file.text(name_of(this)?)?;
        Ok(Header { name, supertypes, file })
    }

    /// The texts of the constant pool, in modified UTF-8.
    pub fn texts(&self) -> impl Iterator<Item = &[u8]> {
        self.file.indices(tag::UTF8).filter_map(|index| self.file.utf8(index).ok())
    }
}

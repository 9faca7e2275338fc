//! Where things are in a class file, for those who need its bytes: the parser and the eraser.

use crate::text::decode_name;
use crate::{FormatError, NEWEST_RELEASE, Name, Result, damaged};
use std::ops::Range;

const NEWEST_VERSION: u16 = NEWEST_RELEASE + 44;
/// Java 1.1
const OLDEST_VERSION: u16 = 45;

/// The tags of constant pool entries.
pub mod tag {
    pub const UTF8: u8 = 1;
    pub const INTEGER: u8 = 3;
    pub const FLOAT: u8 = 4;
    pub const LONG: u8 = 5;
    pub const DOUBLE: u8 = 6;
    pub const CLASS: u8 = 7;
    pub const STRING: u8 = 8;
    pub const FIELD: u8 = 9;
    pub const METHOD: u8 = 10;
    pub const INTERFACE_METHOD: u8 = 11;
    pub const NAME_AND_TYPE: u8 = 12;
    pub const METHOD_HANDLE: u8 = 15;
    pub const METHOD_TYPE: u8 = 16;
    pub const DYNAMIC: u8 = 17;
    pub const INVOKE_DYNAMIC: u8 = 18;
    pub const MODULE: u8 = 19;
    pub const PACKAGE: u8 = 20;
}

/// Reads big-endian values from a part of a file. Positions count from the start of the file.
#[derive(Clone)]
pub struct Reader<'a> {
    bytes: &'a [u8],
    position: usize,
}

impl<'a> Reader<'a> {
    pub fn new(bytes: &'a [u8]) -> Self {
        Reader { bytes, position: 0 }
    }

    pub fn position(&self) -> usize {
        self.position
    }

    pub fn is_empty(&self) -> bool {
        self.position == self.bytes.len()
    }

    #[inline]
    pub fn take(&mut self, length: usize) -> Result<&'a [u8]> {
        let taken = self.bytes[self.position..].get(..length).ok_or_else(|| damaged("it is cut short"))?;
        self.position += length;
        Ok(taken)
    }

    #[inline]
    pub fn u8(&mut self) -> Result<u8> {
        Ok(self.take(1)?[0])
    }

    #[inline]
    pub fn u16(&mut self) -> Result<u16> {
        self.take(2).map(|bytes| u16::from_be_bytes([bytes[0], bytes[1]]))
    }

    #[inline]
    pub fn u32(&mut self) -> Result<u32> {
        self.take(4).map(|bytes| u32::from_be_bytes([bytes[0], bytes[1], bytes[2], bytes[3]]))
    }

    /// A 16-bit count, then that many items.
    pub fn list<T>(&mut self, mut item: impl FnMut(&mut Self) -> Result<T>) -> Result<Vec<T>> {
        (0..self.u16()?).map(|_| item(self)).collect()
    }

    /// A whole entry of a constant pool, with its tag.
    pub(crate) fn constant(&mut self) -> Result<&'a [u8]> {
        let start = self.position;
        let length = match self.u8()? {
            tag::UTF8 => self.u16()?.into(),
            tag::CLASS | tag::STRING | tag::METHOD_TYPE | tag::MODULE | tag::PACKAGE => 2,
            tag::METHOD_HANDLE => 3,
            tag::INTEGER | tag::FLOAT | tag::FIELD..=tag::NAME_AND_TYPE | tag::DYNAMIC | tag::INVOKE_DYNAMIC => 4,
            tag::LONG | tag::DOUBLE => 8,
            unknown => return Err(damaged(format!("a constant has the unknown tag {unknown}"))),
        };
        self.take(length)?;
        Ok(&self.bytes[start..self.position])
    }

    /// A 32-bit length, then that many bytes.
    fn block(&mut self) -> Result<Range<usize>> {
        let length = self.u32()? as usize;
        self.take(length)?;
        Ok(self.position - length..self.position)
    }

    fn attributes(&mut self) -> Result<Vec<Attribute>> {
        self.list(|reader| Ok(Attribute { name: reader.u16()?, body: reader.block()? }))
    }

    fn member(&mut self) -> Result<Member> {
        Ok(Member { access: self.u16()?, name: self.u16()?, descriptor: self.u16()?, attributes: self.attributes()? })
    }
}

#[derive(Clone, Debug)]
pub struct Attribute {
    pub name: u16,
    pub body: Range<usize>,
}

#[derive(Debug)]
pub struct Member {
    pub access: u16,
    pub name: u16,
    pub descriptor: u16,
    pub attributes: Vec<Attribute>,
}

/// All that follows the constant pool.
pub struct Layout {
    pub access: u16,
    pub this: u16,
    pub superclass: u16,
    pub interfaces: Vec<u16>,
    pub fields: Vec<Member>,
    pub methods: Vec<Member>,
    /// Where the count of the fields is.
    pub members_start: usize,
    pub attributes: Vec<Attribute>,
}

/// The parts of a `Code` attribute.
pub struct CodeLayout {
    pub max_stack: u16,
    pub max_locals: u16,
    pub bytecode: Range<usize>,
    /// Start, end, target and class.
    pub handlers: Vec<[u16; 4]>,
    pub attributes: Vec<Attribute>,
}

/// A class file whose constant pool has been located.
pub struct File {
    pub bytes: Vec<u8>,
    pub major_version: u16,
    /// Where each entry's tag is; 0 for an index that is no entry.
    entries: Vec<usize>,
    pub pool_end: usize,
}

impl File {
    /// Accepts a version that is too new as long as its constant pool is understood.
    pub fn new(bytes: Vec<u8>) -> Result<File> {
        let mut reader = Reader::new(&bytes);
        if reader.u32()? != 0xCAFE_BABE {
            return Err(FormatError("this is not a class file; remove it or compile it again".into()));
        }
        let (_minor, major_version) = (reader.u16()?, reader.u16()?);
        let entries = locate_entries(&mut reader).or_else(|error| check_version(major_version).and(Err(error)))?;
        Ok(File { pool_end: reader.position, bytes, major_version, entries })
    }

    pub fn reader(&self, range: &Range<usize>) -> Reader<'_> {
        Reader { bytes: &self.bytes[..range.end], position: range.start }
    }

    pub fn layout(&self) -> Result<Layout> {
        check_version(self.major_version)?;
        self.split()
    }

    /// Reads a version that is too new as the newest known one. If that fails, the error blames the version.
    pub(crate) fn layout_of_any_version(&self) -> Result<Layout> {
        if self.major_version > NEWEST_VERSION { self.split().or_else(|_| self.layout()) } else { self.layout() }
    }

    fn split(&self) -> Result<Layout> {
        let mut reader = self.reader(&(self.pool_end..self.bytes.len()));
        let (access, this, superclass) = (reader.u16()?, reader.u16()?, reader.u16()?);
        let (interfaces, members_start) = (reader.list(Reader::u16)?, reader.position);
        let (fields, methods) = (reader.list(Reader::member)?, reader.list(Reader::member)?);
        let attributes = reader.attributes()?;
        if !reader.is_empty() {
            return Err(damaged("it has bytes after its end"));
        }
        Ok(Layout { access, this, superclass, interfaces, fields, methods, members_start, attributes })
    }

    pub fn code_layout(&self, body: &Range<usize>) -> Result<CodeLayout> {
        let mut reader = self.reader(body);
        Ok(CodeLayout {
            max_stack: reader.u16()?,
            max_locals: reader.u16()?,
            bytecode: reader.block()?,
            handlers: reader.list(|reader| Ok([reader.u16()?, reader.u16()?, reader.u16()?, reader.u16()?]))?,
            attributes: reader.attributes()?,
        })
    }

    /// The attributes called `name`.
    pub fn named<'a>(&'a self, attributes: &'a [Attribute], name: &'a str) -> impl Iterator<Item = &'a Attribute> {
        attributes.iter().filter(move |attribute| self.utf8(attribute.name).is_ok_and(|it| it == name.as_bytes()))
    }

    /// One more than the highest index of the constant pool.
    pub fn pool_count(&self) -> u16 {
        self.entries.len() as u16
    }

    /// The constant pool entries that have this tag.
    pub fn indices(&self, tag: u8) -> impl Iterator<Item = u16> {
        let entries = self.entries.iter().enumerate();
        entries.filter(move |&(_, &at)| at != 0 && self.bytes[at] == tag).map(|(index, _)| index as u16)
    }

    /// The tag of a constant pool entry, and a reader of what follows it.
    pub fn entry(&self, index: u16) -> Result<(u8, Reader<'_>)> {
        match self.entries.get(usize::from(index)) {
            None | Some(0) => Err(damaged(format!("there is no constant {index}"))),
            Some(&at) => Ok((self.bytes[at], Reader { bytes: &self.bytes, position: at + 1 })),
        }
    }

    /// The bytes of a constant pool entry, with its tag.
    pub fn constant(&self, index: u16) -> Result<&[u8]> {
        Reader { bytes: &self.bytes, position: self.entry(index)?.1.position - 1 }.constant()
    }

    pub fn expect(&self, index: u16, tags: &[u8]) -> Result<Reader<'_>> {
        let (tag, reader) = self.entry(index)?;
        if tags.contains(&tag) { Ok(reader) } else { Err(wrong_kind(index)) }
    }

    /// The bytes of a text, in the JVM's modified UTF-8.
    pub fn utf8(&self, index: u16) -> Result<&[u8]> {
        let mut reader = self.expect(index, &[tag::UTF8])?;
        let length = reader.u16()?;
        reader.take(length.into())
    }

    pub fn text(&self, index: u16) -> Result<Name> {
        decode_name(self.utf8(index)?)
    }
}

pub(crate) fn wrong_kind(index: u16) -> FormatError {
    damaged(format!("constant {index} is of the wrong kind"))
}

fn check_version(major: u16) -> Result<()> {
    match major {
        ..OLDEST_VERSION => Err(damaged(format!("there is no class file version {major}"))),
        OLDEST_VERSION..=NEWEST_VERSION => Ok(()),
        _ => {
            let (release, newest) = (major - 44, NEWEST_RELEASE);
            Err(FormatError(format!(
                "the class is for Java {release} (class file version {major}), and this ByteBack reads up to Java \
                 {newest}; upgrade ByteBack, or compile for Java {newest} or older"
            )))
        }
    }
}

fn locate_entries(reader: &mut Reader) -> Result<Vec<usize>> {
    let mut entries = vec![0; reader.u16()?.into()];
    let mut index = 1;
    while index < entries.len() {
        entries[index] = reader.position;
        index += if matches!(reader.constant()?[0], tag::LONG | tag::DOUBLE) { 2 } else { 1 };
    }
    Ok(entries)
}

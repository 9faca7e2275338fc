//! Reads `lib/modules`, the image in which a JDK since 9 keeps its classes.

use crate::files::{SharedFile, read_exactly};
use std::io::{self, Read};
use std::path::Path;

const HEADER_BYTES: usize = 28;
const MAGIC: u32 = 0xCAFE_DADA;
/// A minor version only adds attributes and resources: 1.1 has the classes for `--enable-preview` in `META-INF/preview`.
const MAJOR_VERSION: u32 = 1;
const HASH_MULTIPLIER: u32 = 0x0100_0193;
const COMPRESSED_HEADER_BYTES: usize = 29;

/// The index is a perfect hash table from names to locations. Its words are in the machine's byte order.
pub(crate) struct Image {
    file: SharedFile,
    /// The redirects, the offsets of locations, the locations and the strings.
    index: Vec<u8>,
    table_length: usize,
    strings_start: usize,
}

/// A resource called `/module/parent/base.extension`.
#[derive(Clone, Copy)]
pub(crate) struct Location<'a> {
    module: &'a str,
    parent: &'a str,
    base: &'a str,
    extension: &'a str,
    offset: u64,
    compressed_size: u64,
    size: u64,
}

impl Location<'_> {
    fn path(&self) -> String {
        if self.parent.is_empty() { self.base.into() } else { format!("{}/{}", self.parent, self.base) }
    }

    fn name(&self) -> String {
        let (root, dot) =
            (if self.module.is_empty() { "" } else { "/" }, if self.extension.is_empty() { "" } else { "." });
        format!("{root}{}{root}{}{dot}{}", self.module, self.path(), self.extension)
    }
}

impl Image {
    pub fn open(path: &Path) -> io::Result<Image> {
        let file = SharedFile::open(path)?;
        let mut header = [0; HEADER_BYTES];
        file.at(0).read_exact(&mut header)?;
        let field = |number: usize| word(&header, 4 * number).unwrap_or_default();
        if field(0) != MAGIC {
            return Err(damaged());
        }
        if field(1) >> 16 != MAJOR_VERSION {
            return Err(unsupported("the JDK is newer than this ByteBack"));
        }
        let strings_start = 8 * u64::from(field(4)) + u64::from(field(5));
        let size = strings_start + u64::from(field(6));
        let index = read_exactly(file.at(HEADER_BYTES as u64).take(size), size)?;
        Ok(Image { file, index, table_length: field(4) as usize, strings_start: strings_start as usize })
    }

    pub fn find_class(&self, name: &str) -> io::Result<Option<Location<'_>>> {
        let Some((package, _)) = name.rsplit_once('/').filter(|_| !is_metadata(name)) else { return Ok(None) };
        let Some(modules) = self.find(&format!("/packages/{}", package.replace('/', "."))) else { return Ok(None) };
        // Pairs of a flag and a module's name.
        let modules = self.read(modules)?;
        let mut modules = modules.chunks_exact(8).filter_map(|pair| self.string(word(pair, 4)?.into()));
        Ok(modules.find_map(|module| self.find(&format!("/{module}/{name}.class"))))
    }

    pub fn class_names(&self, module: Option<&str>) -> io::Result<Vec<String>> {
        let mut names = Vec::new();
        for number in 0..self.table_length {
            let it = self.location(number).ok_or_else(damaged)?;
            let is_listing = matches!(it.module, "" | "modules" | "packages");
            let is_class = it.extension == "class" && it.base != "module-info" && !is_listing;
            if is_class && !is_metadata(it.parent) && module.is_none_or(|module| module == it.module) {
                names.push(it.path());
            }
        }
        Ok(names)
    }

    pub fn read(&self, location: Location) -> io::Result<Vec<u8>> {
        let start = location.offset.checked_add((HEADER_BYTES + self.index.len()) as u64).ok_or_else(damaged)?;
        let stored = |size| read_exactly(self.file.at(start).take(size), size);
        if location.compressed_size == 0 {
            return stored(location.size);
        }
        let compressed = stored(location.compressed_size)?;
        let (header, body) = compressed.split_at_checked(COMPRESSED_HEADER_BYTES).ok_or_else(damaged)?;
        match word(header, 20).and_then(|name| self.string(name.into())) {
            Some("zip") => read_exactly(flate2::bufread::ZlibDecoder::new(body), location.size),
            _ => Err(unsupported("jlink compressed it with string sharing")),
        }
    }

    fn find(&self, name: &str) -> Option<Location<'_>> {
        let hash = |seed: u32| {
            let hash = name.bytes().fold(seed, |hash, byte| hash.wrapping_mul(HASH_MULTIPLIER) ^ u32::from(byte));
            ((hash & 0x7FFF_FFFF) as usize).checked_rem(self.table_length)
        };
        let number = match word(&self.index, 4 * hash(HASH_MULTIPLIER)?)? as i32 {
            0 => return None,
            direct @ ..0 => !direct as usize,
            seed => hash(seed as u32)?,
        };
        self.location(number).filter(|location| location.name() == name)
    }

    fn location(&self, number: usize) -> Option<Location<'_>> {
        let offset = word(&self.index, 4 * (self.table_length + number))? as usize;
        let mut bytes = self.index.get(8 * self.table_length + offset..self.strings_start)?;
        let mut values = [0; 8];
        // A byte with the attribute's number and length, then its value, until number 0.
        while let (&head @ 8.., rest) = bytes.split_first()? {
            let (value, rest) = rest.split_at_checked(usize::from(head & 7) + 1)?;
            // Later attributes, such as number 8 with the flags for preview classes, do not move a resource.
            if let Some(known) = values.get_mut(usize::from(head >> 3)) {
                *known = value.iter().fold(0, |sum, &byte| sum << 8 | u64::from(byte));
            }
            bytes = rest;
        }
        let [_, module, parent, base, extension, offset, compressed_size, size] = values;
        let [module, parent, base, extension] = [module, parent, base, extension].map(|at| self.string(at));
        Some(Location {
            module: module?,
            parent: parent?,
            base: base?,
            extension: extension?,
            offset,
            compressed_size,
            size,
        })
    }

    fn string(&self, offset: u64) -> Option<&str> {
        let bytes = self.index[self.strings_start..].get(usize::try_from(offset).ok()?..)?;
        std::ffi::CStr::from_bytes_until_nul(bytes).ok()?.to_str().ok()
    }
}

fn is_metadata(path: &str) -> bool {
    path.split('/').next() == Some("META-INF")
}

fn word(bytes: &[u8], at: usize) -> Option<u32> {
    Some(u32::from_ne_bytes(*bytes.get(at..)?.first_chunk()?))
}

fn damaged() -> io::Error {
    io::Error::new(io::ErrorKind::InvalidData, "it is not a JDK's image")
}

fn unsupported(why: &str) -> io::Error {
    io::Error::new(io::ErrorKind::Unsupported, why)
}

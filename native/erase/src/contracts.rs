//! Moves BBlib's annotations into an attribute that only ByteBack reads, because compilers warn of an annotation whose
//! class is missing. Also marks the code that exists only for proofs, so that coverage tools pass over it.

use crate::pool::{NewConstants, Result, attribute, table, too_large, words};
use byteback_classfile::raw::{Attribute, File, Reader};
use byteback_classfile::{CONTRACTS_FORMAT, FormatError, GENERATED, MAX_NESTING, stand_in};

const VISIBLE: &str = "RuntimeVisibleAnnotations";
const INVISIBLE: &str = "RuntimeInvisibleAnnotations";
/// What carries one of these is not meant to run.
const ONLY_FOR_PROOFS: [&str; 3] = ["Contract$Predicate;", "Contract$Attach;", "Contract$AttachLabel;"];
/// For one class. Texts are written out at each use, so a small file could otherwise grow without bound.
const MOST_BYTES: usize = 16 << 20;

/// The attributes of a class or a member.
pub(crate) struct Attributes<'a> {
    file: &'a File,
    /// The name and the body of each.
    pub all: Vec<(u16, Vec<u8>)>,
}

impl<'a> Attributes<'a> {
    pub fn of(file: &'a File, attributes: &[Attribute]) -> Self {
        Attributes { file, all: attributes.iter().map(|it| (it.name, file.bytes[it.body.clone()].to_vec())).collect() }
    }

    pub fn to_table(&self) -> Result<Vec<u8>> {
        table(&self.all.iter().map(|(name, body)| attribute(*name, body)).collect::<Vec<_>>())
    }

    /// Moves the contracts to a new attribute called `target`. `size` counts the bytes moved in the whole class.
    pub fn move_contracts(&mut self, target: &str, constants: &mut NewConstants, size: &mut usize) -> Result<()> {
        let mut moved = Moved { annotations: Vec::new(), size, is_only_for_proofs: false };
        let visible = self.sift(VISIBLE, &mut moved)?;
        let mut invisible = self.sift(INVISIBLE, &mut moved)?;
        if moved.annotations.is_empty() {
            return Ok(());
        }
        if moved.is_only_for_proofs {
            invisible.push(words(&[constants.text(&format!("L{GENERATED};"))?, 0]));
        }
        let file = self.file;
        self.all.retain(|(name, _)| !is_named(file, *name, VISIBLE) && !is_named(file, *name, INVISIBLE));
        for (name, kept) in [(VISIBLE, &visible), (INVISIBLE, &invisible)] {
            if !kept.is_empty() {
                self.all.push((constants.text(name)?, table(kept)?));
            }
        }
        self.all.push((constants.text(target)?, [vec![CONTRACTS_FORMAT], table(&moved.annotations)?].concat()));
        Ok(())
    }

    /// Adds BBlib's annotations in the attributes called `name` to `moved`, and returns the others as they are.
    fn sift(&self, name: &str, moved: &mut Moved) -> Result<Vec<Vec<u8>>> {
        let mut others = Vec::new();
        for (_, body) in self.all.iter().filter(|(index, _)| is_named(self.file, *index, name)) {
            let mut reader = Reader::new(body);
            for _ in 0..reader.u16()? {
                let (start, class) = (reader.position(), self.file.utf8(reader.clone().u16()?)?);
                let ours = class.strip_prefix(b"L").and_then(|it| it.strip_prefix(stand_in::PACKAGE.as_bytes()));
                let mut copy = Inliner { file: self.file, output: ours.map(|_| Vec::new()), size: moved.size };
                copy.annotation(&mut reader, 1)?;
                match copy.output {
                    Some(annotation) => moved.annotations.push(annotation),
                    None => others.push(body[start..reader.position()].to_vec()),
                }
                moved.is_only_for_proofs |= ONLY_FOR_PROOFS.iter().any(|name| ours == Some(name.as_bytes()));
            }
        }
        Ok(others)
    }
}

fn is_named(file: &File, index: u16, name: &str) -> bool {
    file.utf8(index).is_ok_and(|it| it == name.as_bytes())
}

struct Moved<'a> {
    annotations: Vec<Vec<u8>>,
    size: &'a mut usize,
    is_only_for_proofs: bool,
}

/// Reads one annotation. If there is an output, it gets a copy with constants in place of their indices.
struct Inliner<'a> {
    file: &'a File,
    output: Option<Vec<u8>>,
    size: &'a mut usize,
}

impl Inliner<'_> {
    fn annotation(&mut self, reader: &mut Reader, depth: usize) -> Result<()> {
        self.constant(reader)?;
        for _ in 0..self.count(reader)? {
            self.constant(reader)?;
            self.value(reader, depth)?;
        }
        Ok(())
    }

    fn value(&mut self, reader: &mut Reader, depth: usize) -> Result<()> {
        if depth > MAX_NESTING {
            return Err(FormatError("annotations nest too deeply; flatten them".into()));
        }
        let tag = reader.u8()?;
        self.write(&[tag])?;
        match tag {
            b'@' => self.annotation(reader, depth + 1),
            b'[' => (0..self.count(reader)?).try_for_each(|_| self.value(reader, depth + 1)),
            b'e' => self.constant(reader).and_then(|()| self.constant(reader)),
            _ => self.constant(reader),
        }
    }

    fn count(&mut self, reader: &mut Reader) -> Result<u16> {
        let count = reader.u16()?;
        self.write(&count.to_be_bytes()).map(|()| count)
    }

    fn constant(&mut self, reader: &mut Reader) -> Result<()> {
        self.write(self.file.constant(reader.u16()?)?)
    }

    fn write(&mut self, bytes: &[u8]) -> Result<()> {
        if let Some(output) = &mut self.output {
            output.extend(bytes);
            *self.size += bytes.len();
        }
        if *self.size > MOST_BYTES { Err(too_large()) } else { Ok(()) }
    }
}

//! Writes a method's `Code` attribute again, with its edits made.

use crate::edits::{Edit, Edits};
use crate::frames;
use crate::pool::{NewConstants, Result, attribute, narrow, table, too_large, words};
use byteback_classfile::raw::{CodeLayout, File, Reader};
use byteback_classfile::stack_map::{self, Item};
use byteback_classfile::{Code, Index, Instruction, Method, live_before};
use std::collections::BTreeSet;

const TABLESWITCH: u8 = 170;

pub(crate) struct Rewriter<'a> {
    file: &'a File,
    layout: &'a CodeLayout,
    code: &'a Code,
    edits: &'a Edits,
    /// The new offset of each instruction, then of the end. One that is removed has that of the next one that stays.
    offsets: Vec<u16>,
}

impl<'a> Rewriter<'a> {
    pub fn new(file: &'a File, layout: &'a CodeLayout, code: &'a Code, edits: &'a Edits) -> Result<Self> {
        let mut rewriter = Rewriter { file, layout, code, edits, offsets: vec![0] };
        let mut end = 0;
        for (at, edit) in edits.edits.iter().enumerate() {
            end += match (edit, &code.instructions[at]) {
                (Edit::Remove, _) => 0,
                (Edit::Replace(_), _) => 1,
                (Edit::Keep, Instruction::Switch { .. }) => {
                    rewriter.old_bytes(at).len() - padding(code.offsets[at] as usize) + padding(end)
                }
                (Edit::Keep, _) => rewriter.old_bytes(at).len(),
            };
            rewriter.offsets.push(narrow(end)?);
        }
        Ok(rewriter)
    }

    pub fn write(&self, class: &str, method: &Method, constants: &mut NewConstants) -> Result<Vec<u8>> {
        let mut attributes = Vec::new();
        for old in &self.layout.attributes {
            let reader = self.file.reader(&old.body);
            let body = match self.file.utf8(old.name)? {
                b"StackMapTable" => self.frames(reader, class, method, constants)?,
                b"LocalVariableTable" | b"LocalVariableTypeTable" => self.local_variables(reader)?,
                // Lines are written below. Any other, such as a type annotation, has offsets that would now be wrong.
                _ => continue,
            };
            attributes.push(attribute(old.name, &body));
        }
        if let Some(old) = self.file.named(&self.layout.attributes, "LineNumberTable").next() {
            attributes.push(attribute(old.name, &self.lines()?));
        }
        let sizes = [self.layout.max_stack, self.layout.max_locals];
        code_attribute(sizes, &self.bytecode()?, &self.handlers(), &attributes)
    }

    fn old_bytes(&self, at: Index) -> &[u8] {
        let bytecode = &self.file.bytes[self.layout.bytecode.clone()];
        &bytecode
            [self.code.offsets[at] as usize..self.code.offsets.get(at + 1).map_or(bytecode.len(), |&end| end as usize)]
    }

    fn index_at(&self, old_offset: u32) -> Index {
        self.code.offsets.partition_point(|&offset| offset < old_offset)
    }

    fn is_removed(&self, at: Index) -> bool {
        self.edits.edits.get(at).is_none_or(|&edit| edit == Edit::Remove)
    }

    fn bytecode(&self) -> Result<Vec<u8>> {
        let mut bytes = Vec::new();
        for (at, edit) in self.edits.edits.iter().enumerate() {
            match *edit {
                Edit::Remove => {}
                Edit::Replace(opcode) => bytes.push(opcode),
                Edit::Keep => self.copy(at, &mut bytes)?,
            }
        }
        Ok(bytes)
    }

    fn copy(&self, at: Index, bytes: &mut Vec<u8>) -> Result<()> {
        let (old, instruction) = (self.old_bytes(at), &self.code.instructions[at]);
        let distance = |target: Index| i32::from(self.offsets[target]) - i32::from(self.offsets[at]);
        bytes.push(old[0]);
        match (instruction, &instruction.jump_targets()[..]) {
            (Instruction::Switch { cases, default }, _) => {
                let mut values = vec![distance(*default)];
                if old[0] == TABLESWITCH {
                    values.extend([cases[0].0, cases[cases.len() - 1].0]);
                    values.extend(cases.iter().map(|&(_, target)| distance(target)));
                } else {
                    values.push(cases.len() as i32);
                    values.extend(cases.iter().flat_map(|&(key, target)| [key, distance(target)]));
                }
                bytes.resize(bytes.len() + padding(self.offsets[at].into()), 0);
                bytes.extend(values.into_iter().flat_map(i32::to_be_bytes));
            }
            (_, &[target]) if old.len() == 3 => {
                bytes.extend(i16::try_from(distance(target)).map_err(|_| too_large())?.to_be_bytes());
            }
            (_, &[target]) => bytes.extend(distance(target).to_be_bytes()),
            _ => bytes.extend(&old[1..]),
        }
        Ok(())
    }

    fn handlers(&self) -> Vec<Vec<u8>> {
        let handlers = self.code.handlers.iter().zip(&self.layout.handlers).filter_map(|(handler, &[.., class])| {
            let [start, end, target] =
                [handler.range.start, handler.range.end, handler.target].map(|at| self.offsets[at]);
            (start < end && !self.is_removed(handler.target)).then(|| words(&[start, end, target, class]))
        });
        handlers.collect()
    }

    fn lines(&self) -> Result<Vec<u8>> {
        let kept = (0..self.code.lines.len()).filter(|&at| !self.is_removed(at) && self.code.lines[at] != 0);
        let mut entries: Vec<_> = kept.map(|at| [self.offsets[at], self.code.lines[at] as u16]).collect();
        entries.dedup_by_key(|&mut [_, line]| line);
        table(&entries.iter().map(|entry| words(entry)).collect::<Vec<_>>())
    }

    fn local_variables(&self, mut reader: Reader) -> Result<Vec<u8>> {
        let entries = reader.list(|reader| {
            let (start, length) = (u32::from(reader.u16()?), u32::from(reader.u16()?));
            let [start, end] = [start, start + length].map(|offset| self.offsets[self.index_at(offset)]);
            let name_type_and_slot = reader.take(6)?;
            Ok((start < end).then(|| [&words(&[start, end - start]), name_type_and_slot].concat()))
        })?;
        table(&entries.into_iter().flatten().collect::<Vec<_>>())
    }

    fn frames(&self, reader: Reader, class: &str, method: &Method, constants: &mut NewConstants) -> Result<Vec<u8>> {
        let mut frames = stack_map::parse(reader, method)?;
        frames.retain(|frame| !self.is_removed(self.index_at(frame.offset)));
        // A later frame may count on a value that only ghost code stored, although nothing reads it.
        let stored: BTreeSet<_> = self.edits.ghosts.iter().flat_map(|ghost| ghost.stored_slots(self.code)).collect();
        for slot in stored {
            let live = live_before(self.code, slot);
            let dead = frames.iter_mut().filter(|frame| !live[self.index_at(frame.offset)]);
            dead.for_each(|frame| frames::forget(frame, slot));
        }
        for frame in &mut frames {
            frame.offset = self.offsets[self.index_at(frame.offset)].into();
            for item in frame.locals.iter_mut().chain(&mut frame.stack) {
                if let Item::Uninitialized(offset) = item {
                    *offset = self.offsets[self.index_at((*offset).into())];
                }
            }
        }
        frames::encode(&frames, &stack_map::initial_locals(method), &frames::parameter_types(class, method), constants)
    }
}

/// The body of a `Code` attribute. `sizes` are those of the stack and the locals.
pub(crate) fn code_attribute(
    sizes: [u16; 2],
    bytecode: &[u8],
    handlers: &[Vec<u8>],
    attributes: &[Vec<u8>],
) -> Result<Vec<u8>> {
    let length = (bytecode.len() as u32).to_be_bytes();
    Ok([&words(&sizes), &length[..], bytecode, &table(handlers)?, &table(attributes)?].concat())
}

/// The operands of a switch at `offset` start at a multiple of four.
fn padding(offset: usize) -> usize {
    3 - offset % 4
}

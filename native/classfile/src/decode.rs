//! Decodes a `Code` attribute, and checks that all in it is in range.

#![allow(clippy::disallowed_types, reason = "what is kept here comes from one file, and its accessors note that")]

use crate::constants::Pool;
use crate::raw::{CodeLayout, File, Reader};
use crate::stack_map::{self, Item};
use crate::{Code, FormatError, Handler, Index, Instruction, LocalName, Method, Result, damaged, flow, opcode};
use std::ops::Range;
use std::sync::{Arc, OnceLock};

pub(crate) enum LazyCode {
    InFile { pool: Arc<Pool>, body: Range<usize>, decoded: OnceLock<Result<Box<Code>>> },
    Made(Box<Code>),
}

impl LazyCode {
    pub fn new(pool: Arc<Pool>, body: Range<usize>) -> Self {
        LazyCode::InFile { pool, body, decoded: OnceLock::new() }
    }

    pub fn get(&self, method: &Method) -> Result<&Code> {
        match self {
            Self::InFile { pool, body, decoded } => {
                let decoded = decoded.get_or_init(|| decode(pool, body, method).map(Box::new)).as_deref();
                decoded
                    .map_err(|error| FormatError(format!("{}in method `{}`: {error}", pool.error_prefix, method.name)))
            }
            Self::Made(code) => Ok(code),
        }
    }
}

impl std::fmt::Debug for LazyCode {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_struct("LazyCode").finish_non_exhaustive()
    }
}

/// The byte offset of each instruction.
struct Offsets {
    starts: Vec<u32>,
    end: usize,
}

impl Offsets {
    fn exact(&self, offset: usize) -> Result<Index> {
        let index = self.starts.binary_search_by(|&start| (start as usize).cmp(&offset));
        index.map_err(|_| damaged("a jump, handler or frame points at no instruction"))
    }

    /// For debug information, which need not be exact.
    fn at_or_after(&self, offset: usize) -> Index {
        self.starts.partition_point(|&start| (start as usize) < offset)
    }
}

fn decode(pool: &Pool, body: &Range<usize>, method: &Method) -> Result<Code> {
    let layout = pool.file.code_layout(body)?;
    let (instructions, offsets) = instructions(pool, &layout)?;
    if method.signature.parameter_slots() + u16::from(!method.access.is_static()) > layout.max_locals {
        return Err(damaged("the parameters do not fit into the locals"));
    }
    let local_name = |local: LocalVariable| {
        let range = offsets.at_or_after(local.start)..offsets.at_or_after(local.end);
        Ok(LocalName {
            range,
            slot: local.slot,
            name: pool.text(local.name)?,
            is_boolean: &*pool.text(local.descriptor)? == "Z",
        })
    };
    let locals = local_variables(&pool.file, &layout)?;
    let mut code = Code {
        // Scala lets a pattern's variable share the unnamed local of the value that is matched.
        names_all_variables: pool.is_from_java_source && !locals.is_empty(),
        max_locals: layout.max_locals,
        instructions,
        lines: lines(&pool.file, &layout, &offsets)?,
        handlers: layout.handlers.iter().map(|entry| handler(pool, *entry, &offsets)).collect::<Result<_>>()?,
        frames: frames(&pool.file, &layout, method, &offsets)?,
        local_names: locals.into_iter().map(local_name).collect::<Result<_>>()?,
        offsets: offsets.starts,
    };
    close_end(&mut code)?;
    Ok(code)
}

fn instructions(pool: &Pool, layout: &CodeLayout) -> Result<(Vec<Instruction>, Offsets)> {
    let end = layout.bytecode.len();
    if !(1..=usize::from(u16::MAX)).contains(&end) {
        return Err(damaged(format!("the code is {end} bytes long")));
    }
    let mut reader = Reader::new(&pool.file.bytes[layout.bytecode.clone()]);
    let (mut instructions, mut starts) = (Vec::with_capacity(end / 2 + 1), Vec::with_capacity(end / 2 + 1));
    while !reader.is_empty() {
        starts.push(reader.position() as u32);
        instructions.push(opcode::decode(pool, &mut reader)?);
    }
    let offsets = Offsets { starts, end };
    for instruction in &mut instructions {
        use Instruction::*;
        let check_local = |slot: u16, slots: u16| match slot.checked_add(slots) {
            Some(end) if end <= layout.max_locals => Ok(()),
            _ => Err(damaged(format!("there is no local {slot}"))),
        };
        match instruction {
            IfZero(_, _, target) | IfCompare(_, _, target) | Goto(target) | Jsr(target) => {
                *target = offsets.exact(*target)?;
            }
            Switch { cases, default } => {
                for target in cases.iter_mut().map(|case| &mut case.1).chain([default]) {
                    *target = offsets.exact(*target)?;
                }
            }
            Load(kind, slot) | Store(kind, slot) => check_local(*slot, kind.slots())?,
            Increment(slot, _) | Ret(slot) => check_local(*slot, 1)?,
            _ => {}
        }
    }
    Ok((instructions, offsets))
}

/// Before Java 7, dead code may end a method without leaving it. It is given a `throw` that never runs.
fn close_end(code: &mut Code) -> Result<()> {
    let last = code.instructions.len() - 1;
    if code.instructions[last].falls_through() {
        if flow::stack_depths(code).is_none_or(|depths| depths[last].is_some()) {
            return Err(damaged("control runs off the end of the code"));
        }
        code.instructions[last] = Instruction::Throw;
    }
    Ok(())
}

fn handler(pool: &Pool, [start, end, target, class]: [u16; 4], offsets: &Offsets) -> Result<Handler> {
    let end = if usize::from(end) == offsets.end { offsets.starts.len() } else { offsets.exact(end.into())? };
    let range = offsets.exact(start.into())?..end;
    if range.is_empty() {
        return Err(damaged("an exception handler covers nothing"));
    }
    Ok(Handler { range, target: offsets.exact(target.into())?, class: pool.optional_class(class)? })
}

fn lines(file: &File, layout: &CodeLayout, offsets: &Offsets) -> Result<Vec<u32>> {
    let mut lines = vec![0; offsets.starts.len()];
    for table in file.named(&layout.attributes, "LineNumberTable") {
        let mut reader = file.reader(&table.body);
        for _ in 0..reader.u16()? {
            let (start, line) = (reader.u16()?, reader.u16()?);
            if let Some(entry) = lines.get_mut(offsets.at_or_after(start.into())) {
                *entry = line.into();
            }
        }
    }
    for at in 1..lines.len() {
        if lines[at] == 0 {
            lines[at] = lines[at - 1];
        }
    }
    Ok(lines)
}

fn frames(file: &File, layout: &CodeLayout, method: &Method, offsets: &Offsets) -> Result<Vec<(Index, Vec<bool>)>> {
    // Up to Java 6 the JVM ignores a table that is wrong, so it proves nothing there.
    let table = file.named(&layout.attributes, "StackMapTable").next().filter(|_| file.major_version > 50);
    let Some(table) = table else { return Ok(Vec::new()) };
    let usable = |item: &Item| [*item != Item::Top, false].into_iter().take(item.slots());
    let frames = stack_map::parse(file.reader(&table.body), method)?.into_iter().map(|frame| {
        let locals: Vec<_> = frame.locals.iter().flat_map(usable).collect();
        if locals.len() > layout.max_locals.into() {
            return Err(damaged("a stack map frame has too many locals"));
        }
        Ok((offsets.exact(frame.offset as usize)?, locals))
    });
    frames.collect()
}

/// An entry of a `LocalVariableTable`, in byte offsets.
pub(crate) struct LocalVariable {
    pub start: usize,
    pub end: usize,
    pub name: u16,
    pub descriptor: u16,
    pub slot: u16,
}

pub(crate) fn local_variables(file: &File, layout: &CodeLayout) -> Result<Vec<LocalVariable>> {
    let mut locals = Vec::new();
    for table in file.named(&layout.attributes, "LocalVariableTable") {
        let mut reader = file.reader(&table.body);
        for _ in 0..reader.u16()? {
            let (start, length) = (usize::from(reader.u16()?), usize::from(reader.u16()?));
            let (name, descriptor, slot) = (reader.u16()?, reader.u16()?, reader.u16()?);
            locals.push(LocalVariable { start, end: start + length, name, descriptor, slot });
        }
    }
    Ok(locals)
}

//! Builds code out of pieces of other code.

use byteback_classfile::{Code, Constant, Dispatch, Handler, Index, Instruction, LocalName, MethodRef, Signature};
use byteback_languages::retarget;
use std::ops::Range;
use std::sync::Arc;

pub(crate) const TRUE: Instruction = Instruction::Constant(Constant::Int(1));
pub(crate) const FALSE: Instruction = Instruction::Constant(Constant::Int(0));

/// Instructions with their lines and handlers. Indices count from its start, and its length stands for what follows.
#[derive(Clone, Default)]
pub(crate) struct Piece {
    pub instructions: Vec<Instruction>,
    lines: Vec<u32>,
    handlers: Vec<Handler>,
}

impl Piece {
    pub fn on_line(line: u32, instructions: impl IntoIterator<Item = Instruction>) -> Piece {
        let instructions = Vec::from_iter(instructions);
        Piece { lines: vec![line; instructions.len()], instructions, handlers: Vec::new() }
    }

    /// `None` if control may leave the range other than at its end.
    pub fn of(code: &Code, range: Range<Index>) -> Option<Piece> {
        let mut instructions = code.instructions[range.clone()].to_vec();
        let stays = |target: &Index| (range.start..=range.end).contains(target);
        instructions.iter().flat_map(Instruction::jump_targets).all(|target| stays(&target)).then_some(())?;
        instructions.iter_mut().for_each(|instruction| retarget(instruction, |target| target - range.start));
        let inside = code.handlers.iter().filter(|handler| range.contains(&handler.target));
        let moved =
            |it: &Handler| (stays(&it.range.start) && stays(&it.range.end)).then(|| moved(it, |at| at - range.start));
        Some(Piece {
            instructions,
            lines: code.lines[range.clone()].to_vec(),
            handlers: inside.map(moved).collect::<Option<_>>()?,
        })
    }

    pub fn then(mut self, mut next: Piece) -> Piece {
        let start = self.instructions.len();
        next.instructions.iter_mut().for_each(|instruction| retarget(instruction, |target| start + target));
        self.instructions.extend(next.instructions);
        self.lines.extend(next.lines);
        self.handlers.extend(next.handlers.iter().map(|handler| moved(handler, |at| start + at)));
        self
    }

    pub fn with_slots(mut self, moved: impl Fn(u16) -> u16) -> Piece {
        use Instruction::{Increment, Load, Ret, Store};
        for instruction in &mut self.instructions {
            if let Load(_, slot) | Store(_, slot) | Increment(slot, _) | Ret(slot) = instruction {
                *slot = moved(*slot);
            }
        }
        self
    }

    /// It must end in a return.
    pub fn into_code(self, max_locals: u16) -> Code {
        let Piece { instructions, lines, handlers } = self;
        let (offsets, frames, local_names) = (vec![0; instructions.len()], Vec::new(), Vec::new());
        Code { max_locals, instructions, offsets, lines, handlers, frames, local_names, names_all_variables: false }
    }
}

fn moved(handler: &Handler, index: impl Fn(Index) -> Index) -> Handler {
    let range = index(handler.range.start)..index(handler.range.end);
    Handler { range, target: index(handler.target), class: handler.class.clone() }
}

/// The code with a piece, which may be empty, in the place of each instruction for which `replacement` has one.
pub(crate) fn edited(code: &Code, mut replacement: impl FnMut(Index) -> Option<Piece>) -> Code {
    let (mut whole, mut starts, mut kept) = (Piece::default(), Vec::new(), Vec::new());
    for (at, instruction) in code.instructions.iter().enumerate() {
        starts.push(whole.instructions.len());
        if let Some(piece) = replacement(at) {
            whole = whole.then(piece);
        } else {
            kept.push(whole.instructions.len());
            whole.instructions.push(instruction.clone());
            whole.lines.push(code.lines[at]);
        }
    }
    starts.push(whole.instructions.len());
    kept.into_iter().for_each(|at| retarget(&mut whole.instructions[at], |target| starts[target]));
    let is_there = |at: Index| starts[at] < starts[at + 1];
    let handlers = code.handlers.iter().filter(|handler| is_there(handler.target));
    whole.handlers.extend(handlers.map(|it| moved(it, |at| starts[at])).filter(|it| !it.range.is_empty()));
    let frames = code.frames.iter().filter(|(at, _)| is_there(*at)).map(|(at, slots)| (starts[*at], slots.clone()));
    let names = code.local_names.iter();
    let names = names.map(|it| LocalName { range: starts[it.range.start]..starts[it.range.end], ..it.clone() });
    Code {
        frames: frames.collect(),
        local_names: names.collect(),
        names_all_variables: code.names_all_variables,
        ..whole.into_code(code.max_locals)
    }
}

pub(crate) fn static_call(class: &str, name: &str, descriptor: &str) -> Instruction {
    let signature = Signature::parse(descriptor).expect("the descriptors here are constants");
    Instruction::Invoke(Dispatch::Static, Arc::new(MethodRef { class: class.into(), name: name.into(), signature }))
}

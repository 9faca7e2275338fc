//! Helpers that put plainer code in the place of a compiler's idiom. The new code does just what the old does.
//!
//! It is appended and reached by jumps, so the instructions of the method itself keep their indices.

use byteback_classfile::{Code, Handler, Index, Instruction};

pub fn append(code: &mut Code, line: u32, instructions: impl IntoIterator<Item = Instruction>) {
    code.instructions.extend(instructions);
    code.lines.resize(code.instructions.len(), line);
}

/// Gives the code from `entry` on the handlers of the instruction that it replaces, after those of its own.
pub(crate) fn cover_like(code: &mut Code, replaced: Index, entry: Index) {
    let range = entry..code.instructions.len();
    let around = code.handlers.iter().filter(|handler| handler.range.contains(&replaced));
    let around: Vec<Handler> = around.map(|handler| Handler { range: range.clone(), ..handler.clone() }).collect();
    code.handlers.extend(around);
}

pub fn retarget(instruction: &mut Instruction, moved: impl Fn(usize) -> usize) {
    use Instruction::{Goto, IfCompare, IfZero, Jsr, Switch};
    match instruction {
        IfZero(_, _, target) | IfCompare(_, _, target) | Goto(target) | Jsr(target) => *target = moved(*target),
        Switch { cases, default } => {
            cases.iter_mut().map(|case| &mut case.1).chain([default]).for_each(|target| *target = moved(*target));
        }
        _ => {}
    }
}

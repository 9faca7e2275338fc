//! Undoes what Kotlin and Scala make of loops, recursion and resources. The new code does just what the old does.
//!
//! It is appended and reached by jumps, so the instructions of the method itself keep their indices.

mod ranges;
mod resources;
mod tail_calls;

use byteback_classfile::{Code, Handler, Index, Instruction, Language};
use byteback_contracts::is_marked_pure;
use byteback_hierarchy::MethodId;
use std::borrow::Cow;

pub(crate) fn desugared<'a>(method: &MethodId, code: &'a Code) -> Cow<'a, Code> {
    match method.class.language {
        Language::Java => Cow::Borrowed(code),
        _ if is_marked_pure(method) => tail_calls::as_calls(method, code),
        Language::Kotlin => resources::closed_in_place(code),
        Language::Scala => ranges::as_loops(&method.class, code),
    }
}

fn append(code: &mut Code, line: u32, instructions: impl IntoIterator<Item = Instruction>) {
    code.instructions.extend(instructions);
    code.lines.resize(code.instructions.len(), line);
}

/// Gives the code from `entry` on the handlers of the instruction that it replaces, after those of its own.
fn cover_like(code: &mut Code, replaced: Index, entry: Index) {
    let range = entry..code.instructions.len();
    let around = code.handlers.iter().filter(|handler| handler.range.contains(&replaced));
    let around: Vec<Handler> = around.map(|handler| Handler { range: range.clone(), ..handler.clone() }).collect();
    code.handlers.extend(around);
}

fn retarget(instruction: &mut Instruction, moved: impl Fn(usize) -> usize) {
    use Instruction::{Goto, IfCompare, IfZero, Jsr, Switch};
    match instruction {
        IfZero(_, _, target) | IfCompare(_, _, target) | Goto(target) | Jsr(target) => *target = moved(*target),
        Switch { cases, default } => {
            cases.iter_mut().map(|case| &mut case.1).chain([default]).for_each(|target| *target = moved(*target));
        }
        _ => {}
    }
}

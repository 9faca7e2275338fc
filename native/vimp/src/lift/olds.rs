//! Marks the locals that the argument of `old` takes from the code around it.
//!
//! Aggregation puts a local's expression in its place, where `old` would read it again in the old heap. Java would not.

use super::Lifter;
use crate::{Action, Expr, Op};
use byteback_classfile::{Code, Index, Instruction, Kind, SPEC, arguments_start, live_before};

/// Each such local, with the start of the argument.
pub(super) fn locals_under_old(code: &Code) -> Vec<(Index, Kind, u16)> {
    let mut found = Vec::new();
    for (call, instruction) in code.instructions.iter().enumerate() {
        if !matches!(instruction, Instruction::Invoke(_, it) if &*it.class == SPEC && matches!(&*it.name, "old" | "isPermutationOfOld"))
        {
            continue;
        }
        let start = arguments_start(code, call);
        for at in start.unwrap_or(0)..call {
            let (kind, slot) = match code.instructions[at] {
                Instruction::Load(kind, slot) => (kind, slot),
                Instruction::Increment(slot, _) => (Kind::Int, slot),
                _ => continue,
            };
            if start.is_none_or(|start| live_before(code, slot)[start]) {
                found.push((start.unwrap_or(at), kind, slot));
            }
        }
    }
    found
}

impl Lifter<'_> {
    pub(super) fn mark_locals_under_old(&mut self) {
        for index in 0..self.under_old.len() {
            let (start, kind, slot) = self.under_old[index];
            if start == self.index && self.locals.get(usize::from(slot)).is_some_and(Option::is_some) {
                let local = self.load(kind, slot).map(|local| local.expr);
                local.into_iter().for_each(|local| self.emit(Action::Known(Expr::test(Op::UnderOld, &[&local]))));
            }
        }
    }
}

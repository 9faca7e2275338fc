//! The casts with which a bridge or a lambda restores the erased types of its arguments.

use byteback_classfile::{Instruction, Type};

pub struct ArgumentCast {
    pub instruction: usize,
    /// With the receiver as 0.
    pub argument: usize,
    pub ty: Type,
}

/// Those that follow the load of an argument, in straight code that assigns no local.
pub fn argument_casts(code: &[Instruction], arguments: &[Type]) -> Vec<ArgumentCast> {
    if code.iter().any(|each| matches!(each, Instruction::Store(..)) || !each.jump_targets().is_empty()) {
        return Vec::new();
    }
    let slots = arguments.iter().flat_map(|ty| (0..ty.kind().slots()).map(|half| half == 0));
    let firsts: Vec<usize> = slots.enumerate().filter_map(|(slot, is_first)| is_first.then_some(slot)).collect();
    let (mut casts, mut loaded) = (Vec::new(), None);
    for (instruction, each) in code.iter().enumerate() {
        match each {
            Instruction::Load(_, slot) => loaded = firsts.iter().position(|first| *first == usize::from(*slot)),
            Instruction::CheckCast(ty) => {
                casts.extend(loaded.map(|argument| ArgumentCast { instruction, argument, ty: ty.clone() }))
            }
            _ => loaded = None,
        }
    }
    casts
}

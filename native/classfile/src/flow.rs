//! Stack depths and live locals.

use crate::{ArrayKind, Code, Dispatch, Index, Instruction, Kind, Operator, Signature};
use std::ops::Range;

/// The stack slots that an instruction takes, and those that it leaves.
pub(crate) fn stack_effect(instruction: &Instruction) -> (u32, u32) {
    use Instruction::*;
    let size = |kind: &Kind| u32::from(kind.slots());
    let element = |kind: &ArrayKind| if matches!(kind, ArrayKind::Long | ArrayKind::Double) { 2 } else { 1 };
    let call = |signature: &Signature, has_receiver: bool| {
        let result = signature.result.as_ref().map_or(0, |ty| size(&ty.kind()));
        (u32::from(signature.parameter_slots()) + u32::from(has_receiver), result)
    };
    match instruction {
        Nop | Increment(..) | Goto(_) | Ret(_) | Return(None) => (0, 0),
        Constant(constant) => (0, size(&constant.kind())),
        Load(kind, _) => (0, size(kind)),
        Store(kind, _) | Return(Some(kind)) => (size(kind), 0),
        ArrayLoad(kind) => (2, element(kind)),
        ArrayStore(kind) => (2 + element(kind), 0),
        Pop | IfZero(..) | Switch { .. } | Throw | MonitorEnter | MonitorExit => (1, 0),
        Pop2 | IfCompare(..) => (2, 0),
        Dup => (1, 2),
        DupX1 => (2, 3),
        DupX2 => (3, 4),
        Dup2 => (2, 4),
        Dup2X1 => (3, 5),
        Dup2X2 => (4, 6),
        Swap => (2, 2),
        Arithmetic(Operator::ShiftLeft | Operator::ShiftRight | Operator::ShiftRightUnsigned, kind) => {
            (size(kind) + 1, size(kind))
        }
        Arithmetic(_, kind) => (2 * size(kind), size(kind)),
        Negate(kind) => (size(kind), size(kind)),
        Convert(from, to) => (size(from), size(&to.kind())),
        Compare { kind, .. } => (2 * size(kind), 1),
        Jsr(_) | New(_) => (0, 1),
        GetStatic(field) => (0, size(&field.ty.kind())),
        PutStatic(field) => (size(&field.ty.kind()), 0),
        GetField(field) => (1, size(&field.ty.kind())),
        PutField(field) => (1 + size(&field.ty.kind()), 0),
        Invoke(dispatch, method) => call(&method.signature, *dispatch != Dispatch::Static),
        InvokeDynamic(site) => call(&site.signature, false),
        NewArray(_, lengths) => ((*lengths).into(), 1),
        ArrayLength | CheckCast(_) | InstanceOf(_) => (1, 1),
    }
}

/// The depth of the stack before each reachable instruction; `None` if the JVM would reject the depths.
pub fn stack_depths(code: &Code) -> Option<Vec<Option<u32>>> {
    let mut depths = vec![None; code.instructions.len()];
    let mut pending: Vec<(Index, u32)> = vec![(0, 0)];
    let mut handlers: Vec<_> = code.handlers.iter().collect();
    while let Some((at, depth)) = pending.pop() {
        match depths.get_mut(at)?.replace(depth) {
            Some(known) if known == depth => continue,
            Some(_) => return None,
            None => {}
        }
        let instruction = &code.instructions[at];
        let (taken, left) = stack_effect(instruction);
        let after = depth.checked_sub(taken)? + left;
        pending.extend(instruction.jump_targets().into_iter().map(|target| (target, after)));
        if instruction.falls_through() {
            pending.push((at + 1, after));
        } else if matches!(instruction, Instruction::Jsr(_)) && at + 1 < depths.len() {
            pending.push((at + 1, depth));
        }
        pending.extend(handlers.extract_if(.., |handler| handler.range.contains(&at)).map(|it| (it.target, 1)));
    }
    Some(depths)
}

pub fn written_slots(instruction: &Instruction) -> Range<u16> {
    match *instruction {
        Instruction::Store(kind, slot) => slot..slot + kind.slots(),
        Instruction::Increment(slot, _) => slot..slot + 1,
        _ => 0..0,
    }
}

pub fn read_slots(instruction: &Instruction) -> Range<u16> {
    match *instruction {
        Instruction::Load(kind, slot) => slot..slot + kind.slots(),
        Instruction::Increment(slot, _) | Instruction::Ret(slot) => slot..slot + 1,
        _ => 0..0,
    }
}

/// For each instruction, whether the value that `slot` has before it may still be read.
pub fn live_before(code: &Code, slot: u16) -> Vec<bool> {
    let instructions = &code.instructions;
    let mut jumps_to = vec![Vec::new(); instructions.len()];
    let mut returns = Vec::new();
    let mut pending: Vec<Index> = Vec::new();
    for (at, instruction) in instructions.iter().enumerate() {
        instruction.jump_targets().into_iter().for_each(|target| jumps_to[target].push(at));
        returns.extend(matches!(instruction, Instruction::Ret(_)).then_some(at));
        pending.extend(read_slots(instruction).contains(&slot).then_some(at));
    }
    let mut handlers: Vec<_> = code.handlers.iter().collect();
    handlers.sort_by_key(|handler| handler.target);

    let mut live = vec![false; instructions.len()];
    while let Some(at) = pending.pop() {
        if std::mem::replace(&mut live[at], true) {
            continue;
        }
        pending.append(&mut jumps_to[at]);
        match at.checked_sub(1).map(|before| &instructions[before]) {
            Some(Instruction::Jsr(_)) => pending.append(&mut returns),
            Some(before) if before.falls_through() && !written_slots(before).contains(&slot) => pending.push(at - 1),
            _ => {}
        }
        let first = handlers.partition_point(|handler| handler.target < at);
        for handler in handlers[first..].iter().take_while(|handler| handler.target == at) {
            pending.extend(handler.range.clone().filter(|&covered| !live[covered]));
        }
    }
    live
}

/// Whether what one instruction pushes is certain to be the first argument of the call that follows further on.
pub fn pushes_first_argument(code: &Code, push: Index, call: Index) -> bool {
    let Some(depths) = stack_depths(code) else { return false };
    let below = |at: Index| depths[at].map(|depth| depth - stack_effect(&code.instructions[at]).0);
    let enters = |(at, it): (Index, &Instruction)| {
        !(push..call).contains(&at) && it.jump_targets().iter().any(|target| (push + 1..=call).contains(target))
    };
    depths[push] == below(call)
        && (push + 1..call).all(|at| below(at).is_none_or(|depth| Some(depth) > depths[push]))
        && !code.instructions.iter().enumerate().any(enters)
}

/// Whether nothing uses what one instruction pushes before the call that follows further on.
pub fn pushes_argument(code: &Code, push: Index, call: Index) -> bool {
    let Some(depths) = stack_depths(code) else { return false };
    let below = |at: Index| depths[at].map(|depth| depth - stack_effect(&code.instructions[at]).0);
    (push + 1..call).all(|at| below(at).is_none_or(|depth| Some(depth) > below(push)))
}

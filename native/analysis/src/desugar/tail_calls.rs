//! Scala, and Kotlin under `tailrec`, compile a tail call to a jump to the start. A specification needs the call.

use super::{append, retarget};
use byteback_classfile::{Code, Dispatch, Instruction, MethodRef};
use byteback_hierarchy::MethodId;
use std::borrow::Cow;
use std::sync::Arc;

pub(super) fn as_calls<'a>(method: &MethodId, code: &'a Code) -> Cow<'a, Code> {
    if !code.handlers.is_empty() || !code.instructions.iter().any(|each| each.jump_targets().contains(&0)) {
        return Cow::Borrowed(code);
    }
    let mut code = code.clone();
    let call = code.instructions.len();
    for instruction in &mut code.instructions {
        retarget(instruction, |target| if target == 0 { call } else { target });
    }
    let mut slot = 0;
    let arguments = method.argument_types().into_iter().map(|ty| {
        slot += ty.kind().slots();
        Instruction::Load(ty.kind(), slot - ty.kind().slots())
    });
    let dispatch = if method.has_receiver() { Dispatch::Special } else { Dispatch::Static };
    let itself =
        MethodRef { class: method.class.name.clone(), name: method.name.clone(), signature: method.signature.clone() };
    let result = method.signature.result.as_ref().map(|ty| ty.kind());
    let line = code.lines[0];
    append(&mut code, line, arguments);
    append(&mut code, line, [Instruction::Invoke(dispatch, Arc::new(itself)), Instruction::Return(result)]);
    Cow::Owned(code)
}

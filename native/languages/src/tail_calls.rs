//! Scala, and Kotlin under `tailrec`, compile a tail call to a jump to the start. A specification needs the call.

use crate::rewriting::{append, retarget};
use byteback_classfile::{Class, Code, Dispatch, Instruction, Kind, Method, MethodRef, Type};
use std::borrow::Cow;
use std::sync::Arc;

pub(crate) fn as_calls<'a>(class: &Class, method: &Method, code: &'a Code) -> Cow<'a, Code> {
    if !code.handlers.is_empty() || !code.instructions.iter().any(|each| each.jump_targets().contains(&0)) {
        return Cow::Borrowed(code);
    }
    let mut code = code.clone();
    let call = code.instructions.len();
    for instruction in &mut code.instructions {
        retarget(instruction, |target| if target == 0 { call } else { target });
    }
    let line = code.lines[0];
    append(&mut code, line, call_of_itself(class, method));
    Cow::Owned(code)
}

/// Code that calls the method with what its parameters hold now, and returns the result.
pub fn call_of_itself(class: &Class, method: &Method) -> Vec<Instruction> {
    let mut slot = 0;
    let receiver = (!method.access.is_static()).then_some(Kind::Reference);
    let arguments = receiver.into_iter().chain(method.signature.parameters.iter().map(Type::kind)).map(|kind| {
        slot += kind.slots();
        Instruction::Load(kind, slot - kind.slots())
    });
    let dispatch = if receiver.is_some() { Dispatch::Special } else { Dispatch::Static };
    let itself =
        MethodRef { class: class.name.clone(), name: method.name.clone(), signature: method.signature.clone() };
    let result = method.signature.result.as_ref().map(|ty| ty.kind());
    arguments.chain([Instruction::Invoke(dispatch, Arc::new(itself)), Instruction::Return(result)]).collect()
}

//! Plain questions about a method's code.

use byteback_classfile::{Class, Dispatch, FieldRef, Instruction, Method, MethodRef};

/// None if it has no code, or if that cannot be read.
pub fn instructions(method: &Method) -> &[Instruction] {
    method.code().ok().flatten().map_or(&[], |code| &code.instructions)
}

/// Leaves the class aside.
pub(crate) fn names(reference: &MethodRef, method: &Method) -> bool {
    (&reference.name, &reference.signature) == (&method.name, &method.signature)
}

pub fn declared<'a>(class: &'a Class, reference: &MethodRef) -> Option<&'a Method> {
    class.methods.iter().find(|method| names(reference, method))
}

pub fn only_reads_field(method: &Method) -> bool {
    matches!(
        instructions(method),
        [Instruction::Load(_, 0), Instruction::GetField(_), Instruction::Return(_)]
            | [Instruction::GetStatic(_), Instruction::Return(_)]
    )
}

/// How a method that ends by returning what it calls comes by the arguments.
pub(crate) enum Forwarding<'a> {
    /// It is static, and passes its parameters to the object in a static field.
    ToObject(&'a FieldRef),
    /// It is static, and passes its parameters as they are.
    Direct(Dispatch),
    Other,
}

pub(crate) fn forwarding(method: &Method) -> Option<(Forwarding<'_>, &MethodRef)> {
    let [operands @ .., Instruction::Invoke(dispatch, target), Instruction::Return(_)] = instructions(method) else {
        return None;
    };
    let are_parameters = |operands: &[Instruction]| {
        method.access.is_static() && operands.iter().all(|each| matches!(each, Instruction::Load(..)))
    };
    let way = match operands {
        [Instruction::GetStatic(object), arguments @ ..] => {
            are_parameters(arguments).then_some(Forwarding::ToObject(object))?
        }
        _ if are_parameters(operands) => Forwarding::Direct(*dispatch),
        _ => Forwarding::Other,
    };
    Some((way, target))
}

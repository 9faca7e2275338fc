//! Methods that Kotlin and Scala add to pass a call on, and onto which they copy the annotations of its target.
//!
//! The annotations of a forwarder are ignored, so nothing that a user can write may count as one.

use crate::MethodId;
use byteback_classfile::{Code, Dispatch, FieldRef, Instruction, Language, MethodRef, Type};

impl MethodId {
    pub fn is_forwarder(&self) -> bool {
        let language = self.class.language;
        let Some(code) = (language != Language::Java).then(|| self.code().ok().flatten()).flatten() else {
            return false;
        };
        let [operands @ .., Instruction::Invoke(dispatch, target), Instruction::Return(_)] = &code.instructions[..]
        else {
            return false;
        };
        let are_loads = |operands: &[Instruction]| operands.iter().all(|each| matches!(each, Instruction::Load(..)));
        let is_static = self.access.is_static();
        match operands {
            [Instruction::GetStatic(object), arguments @ ..] => {
                is_static && are_loads(arguments) && self.forwards_to_object(object, target)
            }
            _ if is_static && are_loads(operands) => self.forwards_to_interface(*dispatch, target),
            _ => language == Language::Kotlin && self.supplies_defaults(code, target),
        }
    }

    /// Scala's mirror of an object, and Kotlin's `@JvmStatic` in a companion.
    fn forwards_to_object(&self, object: &FieldRef, target: &MethodRef) -> bool {
        let class = &self.class.name;
        let (holder, object_class) = match self.class.language {
            Language::Scala => (format!("{class}$"), format!("{class}$")),
            _ => (class.to_string(), format!("{class}${}", object.name)),
        };
        *object.class == holder
            && object.ty == Type::class(&object_class)
            && (&target.name, &target.signature) == (&self.name, &self.signature)
    }

    /// The static doors to a method with a body in an interface.
    fn forwards_to_interface(&self, dispatch: Dispatch, target: &MethodRef) -> bool {
        if self.class.language == Language::Scala {
            let is_accessor = self.name.strip_suffix('$') == Some(&target.name);
            return is_accessor && dispatch == Dispatch::Special && self.class.access.is_interface();
        }
        self.class.name.strip_suffix("$DefaultImpls") == Some(&target.class)
            && *target.name == format!("access${}$jd", self.name)
    }

    /// An overload from `@JvmOverloads`. One that a user wrote has lines, as the class's other code does.
    fn supplies_defaults(&self, code: &Code, target: &MethodRef) -> bool {
        let has_lines = |code: &Code| code.lines.iter().any(|line| *line != 0);
        let stub_name = if self.is_constructor() { self.name.to_string() } else { format!("{}$default", self.name) };
        let stub = MethodId::find(&self.class, |stub| {
            *stub.name == stub_name && (&stub.name, &stub.signature) == (&target.name, &target.signature)
        });
        !has_lines(code)
            && target.class == self.class.name
            && code.instructions.iter().all(|instruction| instruction.jump_targets().is_empty())
            && stub.is_some_and(|stub| stub.access.is_synthetic() && stub.code().ok().flatten().is_some_and(has_lines))
    }
}

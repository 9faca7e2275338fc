//! Methods that a compiler wrote, whose findings belong to the user's code.

use byteback_classfile::{CallSite, Constant, Handle, Instruction, Language};
use byteback_hierarchy::MethodId;

fn has_lambda_name(method: &MethodId) -> bool {
    let name = &method.name;
    match method.class.language {
        Language::Java => method.access.is_synthetic() && name.starts_with("lambda$"),
        Language::Kotlin => name.contains("$lambda"),
        Language::Scala => name.contains("$anonfun$"),
    }
}

pub(crate) fn instructions(method: &MethodId) -> &[Instruction] {
    method.code().ok().flatten().map_or(&[], |code| &code.instructions)
}

pub(crate) fn makes_lambda(site: &CallSite) -> bool {
    let (Handle::Invoke(_, factory) | Handle::New(factory)) = &site.bootstrap.method else { return false };
    &*factory.class == "java/lang/invoke/LambdaMetafactory"
}

/// Whether the method is only the body of a lambda, and so is verified where the lambda is made.
pub fn is_lambda_body(method: &MethodId) -> bool {
    let names_it = |instruction: &Instruction| match instruction {
        Instruction::InvokeDynamic(site) if makes_lambda(site) => match site.bootstrap.arguments.get(1) {
            Some(Constant::MethodHandle(Handle::Invoke(_, body))) => {
                (&body.class, &body.name, &body.signature) == (&method.class.name, &method.name, &method.signature)
            }
            _ => false,
        },
        _ => false,
    };
    let makes_it = |maker: MethodId| &*maker.name != "$deserializeLambda$" && instructions(&maker).iter().any(names_it);
    has_lambda_name(method) && method.has_body() && MethodId::all(&method.class).any(makes_it)
}

/// Accessors, default-argument stubs and the like. Each is verified as part of its callers, in which it is inlined.
pub fn is_compiler_helper(method: &MethodId) -> bool {
    let is_helper = method.name.starts_with("access$") || method.name.ends_with("$default") || method.is_constructor();
    let is_straight = || {
        instructions(method).iter().enumerate().all(|(index, instruction)| {
            !matches!(instruction, Instruction::InvokeDynamic(_))
                && instruction.jump_targets().iter().all(|to| *to > index)
        })
    };
    method.access.is_synthetic() && is_helper && method.has_body() && method.annotations.is_empty() && is_straight()
        || method.is_forwarder()
}

/// One of the static methods that every enum is given.
pub(crate) fn is_enum_member(method: &MethodId) -> bool {
    let takes = |parameters: &str| method.signature.descriptor.starts_with(parameters);
    method.class.access.is_enum()
        && method.access.is_static()
        && match &*method.name {
            "values" | "$values" => takes("()"),
            "valueOf" => takes("(Ljava/lang/String;)"),
            _ => false,
        }
}

/// The `hashCode` of a data class, which overflows on purpose. Unlike the rest of its class it has no lines.
fn is_generated_hash(method: &MethodId) -> bool {
    let has_lines = |method: MethodId| method.position().line.is_some();
    method.class.language == Language::Kotlin
        && matches!(&*method.name, "hashCode" | "hashCode-impl")
        && !has_lines(method.clone())
        && MethodId::all(&method.class).any(has_lines)
}

/// Code that has no source, and so nothing that a user could prove or mend.
pub fn is_boilerplate(method: &MethodId) -> bool {
    let fills_switch_table = method.class.access.is_synthetic() && method.is_initialiser();
    let is_plumbing = &*method.name == "$deserializeLambda$" || method.name.starts_with("$SWITCH_TABLE$");
    is_enum_member(method)
        || is_compiler_helper(method)
        || is_generated_hash(method)
        || fills_switch_table
        || method.access.is_synthetic() && is_plumbing
}

/// A getter that the compiler wrote for a property or a record component.
pub(crate) fn is_generated_getter(method: &MethodId) -> bool {
    let generates =
        method.class.language != Language::Java || method.class.superclass.as_deref() == Some("java/lang/Record");
    // Scala 3 takes a case class apart with `unapply`, which gives its argument, and `_1`, `_2` and so on.
    let is_scala = method.class.language == Language::Scala;
    match instructions(method) {
        [Instruction::Load(_, 0), Instruction::GetField(_), Instruction::Return(_)]
        | [Instruction::GetStatic(_), Instruction::Return(_)] => generates,
        [Instruction::Load(_, 1), Instruction::Return(_)] => is_scala && &*method.name == "unapply",
        [Instruction::Load(_, 0), Instruction::Invoke(..), Instruction::Return(_)] => {
            is_scala && method.name.strip_prefix('_').is_some_and(|number| number.parse::<u8>().is_ok())
        }
        _ => false,
    }
}

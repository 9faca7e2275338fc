//! Methods that a compiler wrote, whose findings belong to the user's code.

use byteback_classfile::{Field, Instruction, Type};
use byteback_hierarchy::MethodId;
use byteback_languages::{Dialect, in_any_language, instructions};

/// Whether the method is only the body of a lambda, and so is verified where the lambda is made.
pub fn is_lambda_body(method: &MethodId) -> bool {
    byteback_languages::is_lambda_body(&method.class, method)
}

/// Accessors, default-argument stubs and the like. Each is verified as part of its callers, in which it is inlined.
pub fn is_compiler_helper(method: &MethodId) -> bool {
    let is_helper = in_any_language(|marks| (marks.is_accessor)(&method.name)) || may_supply_defaults(method);
    let is_straight = || {
        instructions(method).iter().enumerate().all(|(index, instruction)| {
            !matches!(instruction, Instruction::InvokeDynamic(_))
                && instruction.jump_targets().iter().all(|to| *to > index)
        })
    };
    method.access.is_synthetic() && is_helper && method.has_body() && method.annotations.is_empty() && is_straight()
        || method.is_forwarder()
}

/// Whether it is a constructor that leaves the work to another of its class.
fn delegates(method: &MethodId) -> bool {
    let balance = |instruction: &Instruction| match instruction {
        Instruction::Invoke(_, callee) if callee.class == method.class.name && &*callee.name == "<init>" => 1,
        Instruction::New(made) if *made == method.class.name => -1,
        _ => 0,
    };
    method.is_constructor() && instructions(method).iter().map(balance).sum::<i32>() > 0
}

fn may_supply_defaults(method: &MethodId) -> bool {
    in_any_language(|marks| (marks.supplies_defaults)(&method.name)) || delegates(method)
}

/// A compiler's helper with code of the user's in it, which any client may call.
pub(crate) fn offers_defaults(method: &MethodId) -> bool {
    method.access.is_public() && method.access.is_synthetic() && may_supply_defaults(method)
}

/// Whether it has no proof of its own, and is proved as part of each caller.
pub fn is_generated(method: &MethodId) -> bool {
    is_compiler_helper(method) || is_lambda_body(method)
}

/// A private instance method, which may find and leave its receiver's class invariants broken.
pub fn is_helper(method: &MethodId) -> bool {
    method.has_receiver() && method.access.is_private() && !method.is_constructor()
}

/// Whether only code that is verified together with it can call it.
pub(crate) fn has_only_known_callers(method: &MethodId) -> bool {
    let is_open_to_clients = method.is_forwarder() || offers_defaults(method) && !leads_to_private_constructor(method);
    method.access.is_private() || is_generated(method) && !is_open_to_clients
}

/// Whether it is the compiler's public way to a constructor that is private in the source, which it calls last.
fn leads_to_private_constructor(method: &MethodId) -> bool {
    let last_call = instructions(method).iter().rev().find_map(|instruction| match instruction {
        Instruction::Invoke(_, callee) => Some(callee),
        _ => None,
    });
    let is_inside =
        method.is_constructor() && (Dialect::of(&method.class).is_inside_constructor)(&method.class, method);
    last_call.filter(|callee| is_inside && callee.class == method.class.name).is_some_and(|callee| {
        let declared =
            MethodId::find(&method.class, |own| own.name == callee.name && own.signature == callee.signature);
        declared.is_some_and(|own| own.is_constructor() && own.access.is_private())
    })
}

/// One of the static methods that every enum is given.
pub(crate) fn is_enum_member(method: &MethodId) -> bool {
    let (own, descriptor) = (&method.class.name, &*method.signature.descriptor);
    method.class.access.is_enum()
        && method.access.is_static()
        && match &*method.name {
            "values" => descriptor == format!("()[L{own};"),
            "$values" => method.access.is_synthetic(),
            "valueOf" => descriptor == format!("(Ljava/lang/String;)L{own};"),
            _ => false,
        }
}

/// Whether it initialises a class in which a compiler keeps its own tables, or the one instance of a function.
/// Kotlin also marks the parts of a `@JvmMultifileClass` as synthetic, and those hold the user's properties.
fn fills_compilers_fields(method: &MethodId) -> bool {
    let class = &method.class;
    let is_compilers =
        |field: &Field| field.access.is_synthetic() && field.name.contains('$') || field.ty == Type::class(&class.name);
    method.is_initialiser()
        && class.access.is_synthetic()
        && class.fields.iter().filter(|field| field.access.is_static()).all(is_compilers)
}

/// Code that has no source, and so nothing that a user could prove or mend.
pub fn is_boilerplate(method: &MethodId) -> bool {
    let is_plumbing = &*method.name == "$deserializeLambda$" || method.name.starts_with("$SWITCH_TABLE$");
    is_enum_member(method)
        || is_compiler_helper(method)
        || (Dialect::of(&method.class).is_boilerplate)(&method.class, method)
        || fills_compilers_fields(method)
        || method.access.is_synthetic() && is_plumbing
}

/// A getter that the compiler wrote for a property or a record component.
pub(crate) fn is_generated_getter(method: &MethodId) -> bool {
    (Dialect::of(&method.class).is_generated_getter)(&method.class, method)
}

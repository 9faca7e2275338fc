//! What is special to Kotlin.

mod resources;

use crate::code::{Forwarding, declared, forwarding, instructions, names, only_reads_field};
use crate::{Cell, Companion, Dialect, Marks, Preamble};
use byteback_classfile::{Class, Code, Constant, Dispatch, ElementValue, Instruction, Kind, Method, MethodRef, Type};

/// Of the hash that Kotlin appends to a function that takes or gives a value class.
const HASH_LENGTH: usize = 7;
const INTRINSICS: &str = "kotlin/jvm/internal/Intrinsics";

pub(crate) static KOTLIN: Dialect = Dialect {
    file_extension: "kt",
    source_name: |name| without_suffixes(name).into(),
    has_lambda_name: |method| method.name.contains("$lambda") || method.name.starts_with("lambda$"),
    is_forwarder,
    is_inside_constructor,
    is_generated_getter: |_, method| only_reads_field(method),
    is_boilerplate: is_generated_hash,
    preamble,
    mixes_initialisers: true,
    companion: |class| Some(Companion { holder: class.name.clone(), fields: &["Companion", "INSTANCE"] }),
    opens_private_constructors: false,
    has_objects: true,
    // For targets before JVM 17.
    leaves_sealed_unmarked: true,
    declares_sealed: |_, _| false,
    loops_on_tail_calls: true,
    without_idioms: |_, code| resources::closed_in_place(code),
    reshapes_loops: true,
    names_what_is_read: true,
    catches_to_match: false,
    compares_by_equals: true,
    // In `use`.
    calls_through_supertype: |dispatch, method| {
        dispatch == Dispatch::Interface && &*method.name == "close" && method.class.starts_with("java/")
    },
    cell,
    marks: Marks {
        packages: &["kotlin/"],
        no_case_errors: &["kotlin/NoWhenBranchMatchedException"],
        switch_table_prefixes: &["$EnumSwitchMapping$"],
        object_fields: &["INSTANCE"],
        resource_closers: &[resources::CLOSER],
        is_outer_field: |name| name.starts_with("this$"),
        is_accessor: |name| name.starts_with("access$"),
        supplies_defaults: |name| name.ends_with("$default"),
        is_boxing: |_, _| false,
        is_assertion_flag: |field| &*field.class == "kotlin/_Assertions",
        is_null_test: |class, method| {
            &*class.name == INTRINSICS && method.name.starts_with("check") && method.signature.result.is_none()
        },
    },
};

/// An `internal` member ends in its module's name.
fn without_suffixes(name: &str) -> &str {
    let name = name.split_once('$').filter(|(own, _)| !["", "access"].contains(own)).map_or(name, |(own, _)| own);
    let is_suffix = |text: &str| text == "impl" || text.len() == HASH_LENGTH && !text.contains(' ');
    name.split_once('-').filter(|(_, suffix)| is_suffix(suffix)).map_or(name, |(own, _)| own)
}

fn is_forwarder(class: &Class, method: &Method) -> bool {
    match forwarding(method) {
        // `@JvmStatic` in a companion.
        Some((Forwarding::ToObject(object), target)) => {
            object.class == class.name
                && object.ty == Type::class(&format!("{}${}", class.name, object.name))
                && names(target, method)
        }
        // The static door to a method with a body in an interface.
        Some((Forwarding::Direct(_), target)) => {
            class.name.strip_suffix("$DefaultImpls") == Some(&target.class)
                && *target.name == format!("access${}$jd", method.name)
        }
        Some((Forwarding::Other, target)) => supplies_defaults(class, method, target),
        None => false,
    }
}

/// A public constructor that takes a value class is compiled to a private one and a synthetic way to it, just as a
/// private one is that a companion calls. Only the metadata differs: it names the one that clients are to call.
fn is_inside_constructor(class: &Class, method: &Method) -> bool {
    let descriptor = &*method.signature.descriptor;
    let is_another = |text: &ElementValue| matches!(text, ElementValue::String(text) if &**text != descriptor);
    let metadata = class.annotations.iter().find(|annotation| &*annotation.class == "kotlin/Metadata");
    let strings = metadata.and_then(|metadata| metadata.element("d2"));
    descriptor.ends_with("Lkotlin/jvm/internal/DefaultConstructorMarker;)V")
        && matches!(strings, Some(ElementValue::Array(all)) if !all.is_empty() && all.iter().all(is_another))
}

/// An overload from `@JvmOverloads`. One that a user wrote has lines, as the class's other code does.
fn supplies_defaults(class: &Class, method: &Method, target: &MethodRef) -> bool {
    let stub_name =
        if &*method.name == "<init>" { method.name.to_string() } else { format!("{}$default", method.name) };
    first_line(method).is_none()
        && target.class == class.name
        && *target.name == stub_name
        && instructions(method).iter().all(|instruction| instruction.jump_targets().is_empty())
        && declared(class, target).is_some_and(|stub| stub.access.is_synthetic() && first_line(stub).is_some())
}

/// The `hashCode` of a data class, which overflows on purpose. Unlike the rest of its class it has no lines.
fn is_generated_hash(class: &Class, method: &Method) -> bool {
    let has_source = |method: &Method| first_line(method).is_some_and(|line| class.source_line(line) != 0);
    matches!(&*method.name, "hashCode" | "hashCode-impl") && !has_source(method) && class.methods.iter().any(has_source)
}

fn preamble(method: &Method, code: &Code) -> Preamble {
    use Instruction::{Invoke, Load, Store};
    let (mut preamble, mut rest) = (Preamble::default(), &code.instructions[..]);
    while let [Load(_, slot), Instruction::Constant(Constant::String(_)), Invoke(Dispatch::Static, test), after @ ..] =
        rest
        && &*test.class == INTRINSICS
        && test.name.starts_with("checkNotNullParameter")
    {
        preamble.tested.push(*slot);
        rest = after;
    }
    let is_users = |slot: u16| code.local_names.iter().any(|local| local.slot == slot && &*local.name != "this");
    if let [this @ Load(Kind::Reference, 0), Store(_, copy), after @ ..] = rest
        && !method.access.is_static()
        && !is_users(*copy)
        && !after.contains(this)
    {
        (preamble.receiver_copy, rest) = (Some(*copy), after);
    }
    Preamble { length: code.instructions.len() - rest.len(), ..preamble }
}

fn first_line(method: &Method) -> Option<u32> {
    method.code().ok()??.lines.iter().copied().find(|line| *line != 0)
}

fn cell(_: Dispatch, method: &MethodRef) -> Option<Cell> {
    let is_cell = method.class.starts_with("kotlin/jvm/internal/Ref$") && method.class.ends_with("Ref");
    (is_cell && &*method.name == "<init>" && method.signature.parameters.is_empty()).then_some(Cell::Cleared("element"))
}

//! What is special to Scala.

mod pickle;
mod ranges;
mod spelling;

use crate::code::{Forwarding, forwarding, instructions, names, only_reads_field};
use crate::{Cell, Companion, Dialect, Marks, Preamble};
use byteback_classfile::{Class, Dispatch, FieldRef, Instruction, Method, MethodRef, Type};

const OBJECT_FIELDS: &[&str] = &["MODULE$"];

pub(crate) static SCALA: Dialect = Dialect {
    file_extension: "scala",
    source_name: spelling::in_source,
    has_lambda_name: |method| method.name.contains("$anonfun$"),
    is_forwarder,
    is_inside_constructor: |_, _| false,
    is_generated_getter: |_, method| only_reads_field(method) || takes_case_class_apart(method),
    is_boilerplate: |_, _| false,
    preamble: |_, _| Preamble::default(),
    mixes_initialisers: true,
    companion: |class| Some(Companion { holder: object_class(class).into(), fields: OBJECT_FIELDS }),
    opens_private_constructors: true,
    has_objects: true,
    leaves_sealed_unmarked: true,
    declares_sealed: pickle::declares_sealed,
    loops_on_tail_calls: true,
    without_idioms: ranges::as_loops,
    reshapes_loops: true,
    names_what_is_read: false,
    catches_to_match: true,
    compares_by_equals: true,
    // In `==`.
    calls_through_supertype: |dispatch, method| {
        dispatch == Dispatch::Virtual && (&*method.class, &*method.name) == ("java/lang/Object", "equals")
    },
    cell,
    marks: Marks {
        packages: &["scala/"],
        no_case_errors: &["scala/MatchError"],
        switch_table_prefixes: &[],
        object_fields: OBJECT_FIELDS,
        resource_closers: &[],
        is_outer_field: |name| name == "$outer",
        is_accessor: |_| false,
        supplies_defaults: |_| false,
        is_boxing: |class, method| &*class.name == "scala/runtime/BoxesRunTime" && method.name.starts_with("boxTo"),
        is_assertion_flag: |_| false,
        is_null_test: |_, _| false,
    },
};

fn object_class(class: &Class) -> String {
    format!("{}$", class.name)
}

fn is_forwarder(class: &Class, method: &Method) -> bool {
    match forwarding(method) {
        // The mirror of an object.
        Some((Forwarding::ToObject(object), target)) => {
            let holder = object_class(class);
            *object.class == holder && object.ty == Type::class(&holder) && names(target, method)
        }
        // The static door to a method with a body in a trait.
        Some((Forwarding::Direct(Dispatch::Special), target)) => {
            class.access.is_interface() && method.name.strip_suffix('$') == Some(&target.name)
        }
        _ => false,
    }
}

/// Scala 3 does that with `unapply`, which gives its argument, and with `_1`, `_2` and so on.
fn takes_case_class_apart(method: &Method) -> bool {
    match instructions(method) {
        [Instruction::Load(_, 1), Instruction::Return(_)] => &*method.name == "unapply",
        [Instruction::Load(_, 0), Instruction::Invoke(..), Instruction::Return(_)] => {
            method.name.strip_prefix('_').is_some_and(|number| number.parse::<u8>().is_ok())
        }
        _ => false,
    }
}

fn cell(dispatch: Dispatch, method: &MethodRef) -> Option<Cell> {
    let is_cell = method.class.starts_with("scala/runtime/") && method.class.ends_with("Ref");
    match (dispatch, &*method.name, &method.signature.parameters[..]) {
        (Dispatch::Static, "create", [ty]) if is_cell => {
            Some(Cell::Made(FieldRef { class: method.class.clone(), name: "elem".into(), ty: ty.clone() }))
        }
        _ => None,
    }
}

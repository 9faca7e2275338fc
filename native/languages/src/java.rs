//! What is special to `javac` and the Eclipse compiler.

use crate::code::only_reads_field;
use crate::{Dialect, Marks, Preamble};
use byteback_classfile::{Code, Dispatch, Instruction, Kind, Method};
use std::borrow::Cow;

pub(crate) static JAVA: Dialect = Dialect {
    file_extension: "java",
    source_name: |name| name.into(),
    has_lambda_name: |method| method.access.is_synthetic() && method.name.starts_with("lambda$"),
    is_forwarder: |_, _| false,
    is_inside_constructor: |_, _| false,
    is_generated_getter: |class, method| {
        class.superclass.as_deref() == Some("java/lang/Record") && only_reads_field(method)
    },
    is_boilerplate: |_, _| false,
    preamble,
    mixes_initialisers: false,
    companion: |_| None,
    opens_private_constructors: false,
    has_objects: false,
    leaves_sealed_unmarked: false,
    declares_sealed: |_, _| false,
    loops_on_tail_calls: false,
    without_idioms: |_, code| Cow::Borrowed(code),
    reshapes_loops: false,
    names_what_is_read: false,
    catches_to_match: false,
    compares_by_equals: false,
    calls_through_supertype: |_, _| false,
    cell: |_, _| None,
    marks: Marks {
        packages: &["java/", "javax/", "jdk/", "sun/"],
        no_case_errors: &["java/lang/IncompatibleClassChangeError", "java/lang/MatchException"],
        switch_table_prefixes: &["$SwitchMap$"],
        object_fields: &[],
        resource_closers: &["addSuppressed"],
        is_outer_field: |name| name.starts_with("this$"),
        is_accessor: |name| name.starts_with("access$"),
        supplies_defaults: |_| false,
        is_boxing: |class, method| {
            let takes_primitive = matches!(&method.signature.parameters[..], [only] if only.kind() != Kind::Reference);
            let is_box = class.name.starts_with("java/lang/") && &*class.name != "java/lang/String";
            takes_primitive && is_box && &*method.name == "valueOf"
        },
        is_assertion_flag: |field| &*field.name == "$assertionsDisabled",
        is_null_test: |class, method| {
            (&*class.name, &*method.name, method.signature.parameters.len())
                == ("java/util/Objects", "requireNonNull", 1)
        },
    },
};

/// From version 25 on, javac tests an inner class's outer instance before it calls `super(...)`.
fn preamble(method: &Method, code: &Code) -> Preamble {
    let tests_outer = |code: &[Instruction]| {
        matches!(code, [Instruction::Load(_, 1), Instruction::Dup, Instruction::Invoke(Dispatch::Static, test)]
            if &*test.class == "java/util/Objects" && &*test.name == "requireNonNull")
    };
    let is_tested = &*method.name == "<init>" && code.instructions.windows(3).take(2).any(tests_outer);
    Preamble { tested: Vec::from_iter(is_tested.then_some(1)), ..Preamble::default() }
}

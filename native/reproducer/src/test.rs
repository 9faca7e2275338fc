//! A JUnit 5 test that makes the run, and checks what the run breaks.

use crate::conditions::Conditions;
use crate::helpers::Helper;
use crate::literals::quoted;
use crate::members::Term;
use crate::names::Names;
use crate::statements::Java;
use byteback_analysis::Program;
use byteback_classfile::Type;
use byteback_confirm::{Check, IfThrown, Operand, Witness};
use byteback_hierarchy::{MethodId, THROWABLE};
use byteback_interpreter::Value;
use byteback_model::Reproducer;
use byteback_vimp::{Expr, Sort};

const ASSERTIONS: &str = "org/junit/jupiter/api/Assertions";

/// `name` starts the name of its class. `None` if a test cannot see or say what is broken.
pub fn reproducer(
    program: &Program,
    method: &MethodId,
    witness: &Witness,
    name: &str,
    message: &str,
) -> Option<Reproducer> {
    let (check, plan) = (witness.check.as_ref()?, &witness.plan);
    let mut java = Java::new(Names::for_test(program, &method.class));
    let (test, assertions) = (java.names.of_class("org/junit/jupiter/api/Test"), java.names.of_class(ASSERTIONS));
    if program.semantics.java_asserts || !plan.has_asserts {
        let class = java.class_of(&Type::Class(method.class.name.clone()));
        let top = quoted(&method.class.nest_host.as_ref().unwrap_or(&method.class.name).replace('/', "."));
        java.lines.push(format!("{class}.getClassLoader().setClassAssertionStatus({top}, {});", plan.has_asserts));
    }
    for (field, value) in &witness.statics {
        let value = java.literal(&field.ty, *value);
        let line = java.assignment(None, field, value);
        java.lines.push(line);
    }
    if let Check::Holds(_, operands, _) = check {
        java.shared.extend(operands.iter().filter_map(|it| if let Operand::Input(id) = it { Some(*id) } else { None }));
    }
    java.prepare(plan);
    let (call, message) = (java.call_under_test(&plan.call), quoted(message));
    let (statement, throwable) = (Java::statement(&call), java.names.of_class(THROWABLE));
    let mut methods = Vec::new();
    let caught = |java: &mut Java, classes: &[Type], is_failure: bool| {
        let each: Vec<String> = classes.iter().map(|ty| format!("{}.isInstance(thrown)", java.class_of(ty))).collect();
        let is_wrong = if is_failure { each.join(" || ") } else { format!("!{}", each.join(" && !")) };
        let verdict = format!("    if ({is_wrong}) {assertions}.fail({message}, thrown);");
        [
            "try {".to_owned(),
            format!("    {statement}"),
            format!("}} catch ({throwable} thrown) {{"),
            verdict,
            "}".to_owned(),
        ]
    };
    let checking = match check {
        Check::Returns(allowed) if allowed.is_empty() => {
            vec![format!("{assertions}.assertDoesNotThrow(() -> {{ {statement} }}, {message});")]
        }
        Check::Returns(allowed) => caught(&mut java, allowed, false).into(),
        Check::Avoids(class) => caught(&mut java, std::slice::from_ref(class), true).into(),
        Check::Raises(class) => {
            let raw = if java.names.can_name(class) {
                String::new()
            } else {
                format!("({}) ", java.names.of_class("java/lang/Class"))
            };
            vec![format!(
                "{assertions}.assertThrows({raw}{}, () -> {{ {statement} }}, {message});",
                java.class_of(class)
            )]
        }
        Check::Holds(condition, operands, if_thrown) => {
            let mut lines = after_call(&mut java, witness, &call, condition, operands, *if_thrown, &mut methods)?;
            let holds = lines.pop()?;
            [lines, vec![format!("{assertions}.assertTrue({holds}, {message});")]].concat()
        }
    };
    methods.extend(java.helpers.clone().into_iter().map(|helper| helper.source(&mut java.names)));
    let class = format!("{name}Reproducer");
    let body = indented(&[java.lines.clone(), checking].concat().join("\n"));
    methods.insert(0, format!("@{test}\nvoid keepsItsContract() throws {throwable} {{\n{body}\n}}"));
    let (suppress, package) = (java.names.of_class("java/lang/SuppressWarnings"), &java.names.package);
    let mut source = "// Written by ByteBack.\n".to_owned();
    source.extend((!package.is_empty()).then(|| format!("package {};\n", package.replace('/', "."))));
    source.push('\n');
    source.extend(java.names.imports().iter().map(|import| format!("import {import};\n")));
    source += &format!(
        "\n@{suppress}({{\"rawtypes\", \"unchecked\", \"cast\", \"deprecation\"}})\nclass {class} {{\n{}\n}}\n",
        indented(&methods.join("\n\n"))
    );
    let folder = if package.is_empty() { String::new() } else { format!("{package}/") };
    (!java.names.hides_a_package()).then(|| Reproducer { file: format!("{folder}{class}.java"), source })
}

fn indented(text: &str) -> String {
    text.lines()
        .map(|line| if line.is_empty() { String::new() } else { format!("    {line}") })
        .collect::<Vec<_>>()
        .join("\n")
}

/// The statements that make the call, and last the condition.
fn after_call(
    java: &mut Java,
    witness: &Witness,
    call: &Term,
    condition: &Expr,
    operands: &[Operand],
    if_thrown: IfThrown,
    methods: &mut Vec<String>,
) -> Option<Vec<String>> {
    let (method, exception) = (&witness.plan.call.method, Type::class(THROWABLE));
    let result = java.names.nameable(call.ty.as_ref()?);
    let uses =
        |wanted: Operand| condition.any(|part| part.as_var().is_some_and(|var| operands[var.0 as usize] == wanted));
    let terms = operands.iter().map(|operand| match operand {
        Operand::Input(id) => java.inputs.get(id).map(|term| (term.clone(), term.ty.is_some())),
        Operand::Result => Some((Term::tight("result".to_owned(), &result), false)),
        Operand::Exception => Some((Term::tight("thrown".to_owned(), &exception), false)),
    });
    let terms: Vec<(Term, bool)> = terms.collect::<Option<_>>()?;
    let mut conditions = Conditions::new(java, witness.farthest_index);
    let holds = conditions.write(condition, terms.clone())?;
    methods.append(&mut conditions.methods);
    if conditions.uses_snapshot {
        let statics = std::mem::take(&mut conditions.statics);
        let objects = terms
            .iter()
            .filter(|(it, is_given)| *is_given && it.ty.as_ref().is_some_and(|ty| Sort::of(ty) == Sort::Ref));
        let mut parts: Vec<String> = objects.map(|(it, _)| format!(".add({})", it.text)).collect();
        parts.extend(statics.iter().map(|field| format!(".add({}, null)", java.field_handle(field))));
        let class = java.helper(Helper::Snapshot);
        methods.insert(0, format!("private {class} before;"));
        java.lines.push(format!("before = new {class}(){};", parts.concat()));
    }
    let (ty, throwable) = (java.names.of(&result), java.names.of(&exception));
    let has_result = uses(Operand::Result) && (method.is_constructor() || method.signature.result.is_some());
    // A fix may well be to refuse the input, which a postcondition of normal exits allows.
    let is_checked_anyway =
        if_thrown == IfThrown::Broken || if_thrown == IfThrown::Due && (uses(Operand::Exception) || !has_result);
    let mut lines = Vec::new();
    let (mut making, mut catching) = (Java::statement(call), "return;".to_owned());
    if has_result {
        lines.push(format!("{ty} returned = {};", java.literal(&result, Value::default_of(&result)).text));
        making = format!("returned = {};", call.text);
    }
    if is_checked_anyway {
        lines.extend(uses(Operand::Exception).then(|| format!("{throwable} caught = null;")));
        catching = if uses(Operand::Exception) { "caught = e;" } else { "// The condition has to hold all the same." }
            .to_owned();
    }
    lines.extend([
        "try {".to_owned(),
        format!("    {making}"),
        format!("}} catch ({throwable} e) {{"),
        format!("    {catching}"),
        "}".to_owned(),
    ]);
    lines.extend(has_result.then(|| format!("{ty} result = returned;")));
    lines.extend(
        uses(Operand::Exception)
            .then(|| format!("{throwable} thrown = {};", if is_checked_anyway { "caught" } else { "null" })),
    );
    lines.push(holds);
    Some(lines)
}

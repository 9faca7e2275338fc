//! The findings for what an instance owns, where it gets out or comes in shared.

use super::closing::finding;
use byteback_analysis::{Part, Route};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_logic::Logic;
use byteback_model::{Finding, Position};
use byteback_vimp::Expr;

pub fn type_of(part: &Part) -> &Type {
    (0..part.level).fold(&part.field.ty, |ty, _| if let Type::Array(element) = ty { element } else { ty })
}

fn name_of(part: &Part) -> String {
    format!("{}`{}`", if part.level > 0 { "a row of " } else { "" }, part.field.name)
}

/// How to get a copy of the part. With `may_show`, a view that cannot change it will do.
fn copying(part: &Part, may_show: bool) -> &'static str {
    match type_of(part) {
        Type::Array(element) if matches!(**element, Type::Array(_)) => "`clone()` the array and each of its rows",
        Type::Array(_) => "use `clone()` or `Arrays.copyOf`",
        _ if may_show => "use `new ArrayList<>(list)` or the like, or a view from `Collections.unmodifiableList`",
        _ => "use `new ArrayList<>(list)`, `List.copyOf` or the like",
    }
}

pub fn report_loss(logic: &mut Logic, part: &Part, route: &Route, at: &Position) {
    let (label, remedy) = match route {
        Route::Stored => ("it is stored here".to_owned(), "store a copy"),
        Route::Captured => ("it is captured here".to_owned(), "capture its owner, or a copy"),
        Route::Kept(callee) => (
            format!("{callee} may keep it"),
            "pass a copy; or, if it keeps nothing, give it a contract with `@Modifies`",
        ),
        Route::Filled(callee) => {
            (format!("{callee} may put anyone's rows into it"), "set the rows here, or pass a copy")
        }
        Route::Returned => ("code that is not verified may call this, and get it".to_owned(), "return a copy"),
    };
    let help = format!("{remedy}: {}", copying(part, true));
    report(
        logic,
        part,
        &Expr::bool(false),
        at,
        &format!("reads inside {}, which gets out", name_of(part)),
        label,
        help,
    );
}

/// With `is_parameter`, the value is one that callers pass.
pub fn report_sharing(logic: &mut Logic, part: &Part, is_harmless: &Expr, is_parameter: bool, at: &Position) {
    let claim = format!("reads inside {}, which may be shared", name_of(part));
    let (label, remedy) = if is_parameter {
        ("the caller may still hold this", "make the method private, or put a copy there")
    } else {
        ("this is not known to be new, or other code has been given it", "copy it last, just before it is put there")
    };
    report(logic, part, is_harmless, at, &claim, label.to_owned(), format!("{remedy}: {}", copying(part, false)));
}

pub fn report_inherited_leak(logic: &mut Logic, getter: &MethodId, part: &Part, at: &Position) {
    let claim = format!("reads inside {}, which gets out", name_of(part));
    let label = format!("in this class `{getter:?}` implements an interface that unverified code calls");
    let help = format!("override it to return a copy: {}", copying(part, true));
    report(logic, part, &Expr::bool(false), at, &claim, label, help);
}

pub fn report_cloning(logic: &mut Logic, invariant: usize, at: &Position) {
    let has_parts = !logic.program.invariants()[invariant].reads.owning.is_empty();
    let label =
        if has_parts { "the clone shares what the instance owns" } else { "the clone is not the `this` of its fields" };
    let finding = Finding {
        label: label.to_owned(),
        help: vec!["make the copy with a constructor, instead of `Object.clone`".to_owned()],
        ..finding(logic.program, invariant, at, "may be broken by a clone")
    };
    logic.state.assert_aside(&Expr::bool(false), Vec::new(), || finding);
}

fn report(logic: &mut Logic, part: &Part, holds: &Expr, at: &Position, claim: &str, label: String, help: String) {
    let (program, invariant) = (logic.program, logic.program.invariants_over(part)[0]);
    logic.state.assert_aside(holds, Vec::new(), || {
        let finding = finding(program, invariant, at, claim);
        Finding { subject: format!("{} {}", finding.subject, part.field.name), label, help: vec![help], ..finding }
    });
}

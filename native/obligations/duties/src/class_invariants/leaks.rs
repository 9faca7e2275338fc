//! The findings for what an instance owns, where it gets out or comes in shared.

use super::closing::finding;
use byteback_analysis::{Part, Route};
use byteback_classfile::Type;
use byteback_logic::Logic;
use byteback_model::{Finding, Position};
use byteback_vimp::Expr;

pub fn type_of(part: &Part) -> &Type {
    (0..part.level).fold(&part.field.ty, |ty, _| if let Type::Array(element) = ty { element } else { ty })
}

fn name_of(part: &Part) -> String {
    format!("{}`{}`", if part.level > 0 { "a row of " } else { "" }, part.field.name)
}

/// How to get a copy of the part.
fn copy_of(part: &Part) -> &'static str {
    match type_of(part) {
        Type::Array(element) if matches!(**element, Type::Array(_)) => "a copy, with `clone()` of each row",
        Type::Array(_) => "a copy, made by `clone()` or `Arrays.copyOf`",
        _ => "a copy, such as `new ArrayList<>(list)`",
    }
}

pub fn report_loss(logic: &mut Logic, part: &Part, route: &Route, at: &Position) {
    let (name, copy) = (name_of(part), copy_of(part));
    let (label, help) = match route {
        Route::Stored => ("it is stored here".to_owned(), format!("store {copy}")),
        Route::Captured => ("it is captured here".to_owned(), format!("capture its owner instead, or {copy}")),
        Route::Kept(callee) => (format!("{callee} may keep it"), format!("pass {copy}")),
        Route::Filled(callee) => {
            (format!("{callee} may put anyone's rows into it"), "set the rows here instead".to_owned())
        }
        Route::Returned => ("unverified code may get it from here".to_owned(), format!("return {copy}")),
        Route::Cloned => {
            ("the clone shares it".to_owned(), format!("give {copy} to a constructor, instead of `clone`"))
        }
    };
    report(logic, part, &Expr::bool(false), at, &format!("reads inside {name}, which gets out"), label, help);
}

pub fn report_sharing(logic: &mut Logic, part: &Part, is_harmless: &Expr, at: &Position) {
    let claim = format!("reads inside {}, which may be shared", name_of(part));
    let label = "other code may still hold what is put there".to_owned();
    report(logic, part, is_harmless, at, &claim, label, format!("put {} there", copy_of(part)));
}

fn report(logic: &mut Logic, part: &Part, holds: &Expr, at: &Position, claim: &str, label: String, help: String) {
    let (program, invariant) = (logic.program, logic.program.invariants_over(part)[0]);
    logic.state.assert_aside(holds, Vec::new(), || {
        let finding = finding(program, invariant, at, claim);
        Finding { subject: format!("{} {}", finding.subject, part.field.name), label, help: vec![help], ..finding }
    });
}

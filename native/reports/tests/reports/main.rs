//! Every format, written from results that are made up here, so that no solver is needed.

mod baseline;
mod certainty;
mod formats;
#[path = "../../../classfile/tests/support/fuzz.rs"]
mod fuzz;
mod messages;
mod volume;

use byteback_model::{
    Cause, CauseKind, Confirmation, Finding, FindingKind, MethodResult, Position, Promise, Reproducer, RunResult,
    Semantics, Verdict,
};
use byteback_reports::{Report, Sources, terminal};
use std::path::Path;
use std::time::Duration;
use tempfile::TempDir;

const FILE: &str = "bank/Money.java";
const MONEY: &str = r#"package bank;

class Money {
    @Ensure("nonNegative")
    static int abs(int x) {
        // Déjà vu.

        return x < 0 ? -x : x; // à la Math.abs
    }
}
"#;

fn at(line: u32) -> Position {
    Position { file: FILE.into(), line: Some(line) }
}

fn broken_postcondition() -> Finding {
    let predicate = Some("nonNegative".into());
    Finding {
        subject: "nonNegative".into(),
        label: "this exit breaks it".into(),
        promise: Some(Promise {
            near: at(8),
            member: "abs".into(),
            annotation: "Ensure",
            predicate,
            is_in_header: false,
        }),
        counterexample: vec![("x".into(), "-2147483648".into()), ("result".into(), "-2147483648".into())],
        help: vec!["negation wraps around for Integer.MIN_VALUE".into()],
        ..Finding::new(FindingKind::Postcondition, at(8), "postcondition `nonNegative` may not hold when `abs` returns")
    }
}

fn unproved(line: u32) -> Finding {
    let cause = Cause {
        kind: CauseKind::NoContract,
        subject: "Rates.today".into(),
        message: "`Rates.today` has no contract".into(),
        remedy: "attach one:\nnative int today();".into(),
    };
    Finding { position: at(line), causes: vec![cause], ..broken_postcondition() }
}

fn confirmed(line: u32) -> Finding {
    let confirmation = Confirmation {
        run: vec!["Money.abs(-2147483648);".into()],
        path: vec![(at(7), "the condition is true".into())],
        cause: Some("`-x` wraps around".into()),
        reproducer: Some(Reproducer { file: "bank/AbsReproducer.java".into(), source: String::new() }),
    };
    Finding { confirmation: Some(confirmation), ..unproved(line) }
}

fn method(name: &str, verdict: Verdict, findings: Vec<Finding>) -> MethodResult {
    let (class, name) = name.rsplit_once('.').unwrap_or(("bank.Money", name));
    MethodResult {
        class: class.into(),
        name: name.into(),
        descriptor: "(I)I".into(),
        position: at(8),
        verdict,
        cached: false,
        time: Duration::from_millis(12),
        findings,
        warnings: Vec::new(),
        trusted: Vec::new(),
        assumptions: 0,
        ignores_implicit: false,
        is_unbounded: false,
        rests_on: Default::default(),
        initialisers: Default::default(),
        assumed_to_end: Default::default(),
        assumed_non_null: Default::default(),
        assumed_set: Default::default(),
    }
}

fn failed(name: &str) -> MethodResult {
    method(name, Verdict::Failed, vec![broken_postcondition()])
}

fn verified(name: &str) -> MethodResult {
    method(name, Verdict::Verified, Vec::new())
}

fn report(methods: Vec<MethodResult>) -> Report {
    Report::new(
        RunResult { engine: "builtin", methods, guarantors: Default::default(), warnings: Vec::new() },
        Semantics::default(),
    )
}

fn folder_with(files: &[(&str, &[u8])]) -> TempDir {
    let folder = TempDir::new().unwrap();
    for (name, bytes) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, bytes).unwrap();
    }
    folder
}

fn usual_sources(directory: &Path) -> Sources {
    Sources::new(directory, &[], &[])
}

fn no_sources() -> Sources {
    usual_sources(&folder_with(&[]).path().join("nowhere"))
}

fn written(write: impl FnOnce(&mut Vec<u8>) -> std::io::Result<()>) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes).unwrap();
    String::from_utf8(bytes).unwrap()
}

fn printed(report: &Report, sources: &Sources) -> String {
    written(|out| terminal::findings(report, sources, false, out))
}

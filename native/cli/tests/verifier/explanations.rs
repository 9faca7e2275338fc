//! What a finding says besides its claim: causes, the solver's counterexample, and a precondition.

use crate::project::{MONEY, Project};
use crate::report::{Report, compile, text};
use serde_json::{Value, json};

#[test]
fn an_unproved_finding_has_only_its_own_causes_and_readable_values() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Doubts.java", include_str!("Doubts.java"))]);
    let report = Report::of(&project, "classes");
    let finding = |name: &str| report.finding(&format!("Doubts.{name}"));
    for (method, kind, subject) in [
        ("oneLoopOfTwo", "no-invariant", "product"),
        ("fieldInLoop", "no-invariant", "this.total"),
        ("oneCallOfThree", "no-contract", "Rates.unknown"),
        ("branch", "no-contract", "Deflater.finished"),
        ("weak", "weak-contract", "Rates.today"),
        ("constant", "initialiser", "Plan.FREE.seats"),
        ("frame", "no-contract", "Deflater.reset"),
    ] {
        let causes = finding(method)["causes"].as_array().unwrap().iter();
        let causes: Vec<_> = causes.map(|cause| (text(&cause["kind"]), text(&cause["subject"]))).collect();
        assert_eq!(causes, [(kind, subject)], "{method}");
    }
    assert_eq!(finding("weak")["counterexample"]["rates.today()"], "7");
    let values = &finding("values")["counterexample"];
    let shown = ["task", "map", "text", "list"].map(|name| text(&values[name]));
    assert_eq!(
        shown,
        ["new Runnable() {}", "new HashMap<>()", "\"ok\"", "new ArrayList<>(Arrays.asList(Integer.valueOf(2)))"]
    );
    assert!(["Plan.FREE", "Plan.PRO"].contains(&text(&values["plan"])), "{values}");
    assert!(
        finding("missing").to_string().contains("the null reference is `prices.get(key)`"),
        "{}",
        finding("missing")
    );
}

/// Each method's parameters and body, and the preconditions of its findings.
const NEEDS: [(&str, &str, &[&str]); 8] = [
    ("int a, int b", "return a / b;", &["b != 0"]),
    ("int[] a, int i", "return a[i];", &["a != null", "0 <= i && i < a.length"]),
    ("Needs n", "return n.next.size;", &["n != null && n.next != null"]),
    ("String s", "return s.charAt(0);", &["s != null", "s.length() > 0"]),
    ("java.util.List<String> l", "l.get(0); return 0;", &["l != null", "l.size() > 0"]),
    ("long n", "if (n < 0) throw new Error(); return 0;", &["n >= 0"]),
    // It would rule out one failing run, but not all.
    ("int a", "return 1 / (a % 2);", &[]),
    // No caller could meet it.
    ("int b", "requires(b == 0); return 1 / b;", &[]),
];

fn class(header: impl Fn(usize) -> String) -> String {
    let method = |(index, (parameters, body, _)): (usize, &(&str, &str, _))| {
        format!("static int m{index}({parameters}) {{ {} {body} }}\n", header(index))
    };
    format!(
        "import static byteback.Spec.*; class Needs implements java.util.function.IntUnaryOperator {{\n\
         Needs next; int size; public int applyAsInt(int x) {{ requires(true); return 1 / x; }}\n{}}}",
        String::from_iter(NEEDS.iter().enumerate().map(method))
    )
}

#[test]
fn a_suggested_precondition_makes_the_method_verify() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Needs.java", &class(|_| "requires(true);".into()))]);
    let report = Report::of(&project, "classes");
    assert_eq!(report.finding("Needs.applyAsInt")["precondition"], Value::Null, "an override must not ask more");
    for (index, (.., expected)) in NEEDS.iter().enumerate() {
        let findings = report.0[&format!("Needs.m{index}")]["findings"].as_array().unwrap();
        let mut found: Vec<_> = findings.iter().filter_map(|finding| finding["precondition"].as_str()).collect();
        found.sort_by_key(|condition| !condition.contains("null"));
        assert_eq!((json!(found), findings.is_empty()), (json!(expected), false), "m{index}");
    }
    let required =
        |index: usize| NEEDS[index].2.iter().map(|each| format!("requires({each});")).collect::<Vec<_>>().concat();
    compile(&project, "classes", &[], &[("Needs.java", &class(|index| required(index) + "requires(true);"))]);
    let after = Report::of(&project, "classes");
    assert_eq!(after.with_verdict("failed"), ["Needs.applyAsInt", "Needs.m6", "Needs.m7"]);
    assert_eq!(after.with_verdict("verified").len(), 6);
}

#[test]
fn a_baseline_of_the_release_accepts_the_same_findings() {
    let project = Project::empty();
    compile(&project, "classes", &[], &[("Doubts.java", include_str!("Doubts.java")), ("Money.java", MONEY)]);
    project.write("baseline.txt", include_str!("baseline-0.1.0.txt"));
    project.check("--baseline baseline.txt --json report.json classes").exits(0).prints(" accepted, 0 new");
    assert!(
        project.read("report.json").contains("d7e648859d7f827f86ca10c51dd020cb"),
        "the release's fingerprint for `abs`"
    );
}

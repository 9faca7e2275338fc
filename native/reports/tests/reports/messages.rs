use crate::*;
use byteback_model::{Arithmetic, Check};

const IN_MAVEN: &str = "src/main/java/bank/Money.java";
const MESSAGE: &str = r#"error[postcondition]: not proved: `nonNegative` may not hold when `abs` returns
 --> src/main/java/bank/Money.java:8:9
  |
4 |     @Ensure("nonNegative")
  |     ---------------------- promised here
...
8 |         return x < 0 ? -x : x; // à la Math.abs
  |         ^^^^^^^^^^^^^^^^^^^^^^ this exit breaks it
  |
  = counterexample: x = -2147483648, result = -2147483648
  = help: negation wraps around for Integer.MIN_VALUE

"#;

fn message_for(files: &[(&str, &[u8])], finding: Finding) -> String {
    let report = report(vec![method("abs", Verdict::Failed, vec![finding])]);
    printed(&report, &usual_sources(folder_with(files).path()))
}

#[test]
fn a_source_reads_the_same_however_it_is_saved() {
    let windows = format!("\u{FEFF}{}", MONEY.replace('\n', "\r\n"));
    let saved: [Vec<u8>; 5] = [
        MONEY.into(),
        windows.clone().into(),
        windows.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        MONEY.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        MONEY.chars().map(|latin1| u8::try_from(latin1).unwrap()).collect(),
    ];
    for bytes in saved {
        assert_eq!(message_for(&[(IN_MAVEN, &bytes)], broken_postcondition()), MESSAGE);
    }
}

#[test]
fn tabs_keep_the_underline_in_place() {
    let message = message_for(&[(IN_MAVEN, MONEY.replace("    ", "\t").as_bytes())], broken_postcondition());
    assert_eq!(message, MESSAGE.replace(":8:9", ":8:3"));
}

#[test]
fn without_the_source_the_method_and_its_lines_are_named() {
    let finding = Finding { related: Some((at(6), "thrown here".into())), ..broken_postcondition() };
    let message = message_for(&[], finding);
    for expected in ["--> bank/Money.java:8", "in `bank.Money.abs(int)`", "bank/Money.java:6: thrown here", "x = -2"] {
        assert!(message.contains(expected), "{message}");
    }
}

#[test]
fn without_debug_information_the_contract_is_still_shown() {
    let mut finding = broken_postcondition();
    finding.position.line = None;
    finding.promise.as_mut().unwrap().near.line = None;
    let message = message_for(&[(IN_MAVEN, MONEY.as_bytes())], finding);
    assert!(message.contains("promised here") && message.contains("in `bank.Money.abs(int)`"), "{message}");
    assert!(!message.contains('^'), "{message}");
}

#[test]
fn a_source_that_is_too_short_is_not_quoted() {
    let message = message_for(&[(IN_MAVEN, b"package bank;")], broken_postcondition());
    assert!(message.contains("Money.java:8") && !message.contains("package"), "{message}");
}

#[test]
fn a_file_outside_its_package_folder_is_found_by_its_declaration() {
    let namesake = MONEY.replace("package bank", "package shop");
    let files = [("src/a/Money.java", namesake.as_bytes()), ("src/b/Money.java", MONEY.as_bytes())];
    assert_eq!(message_for(&files, broken_postcondition()), MESSAGE.replace(IN_MAVEN, "src/b/Money.java"));
    assert!(!message_for(&files[..1], broken_postcondition()).contains("return x"));
}

#[test]
fn sources_are_found_beside_the_classes_or_where_the_user_says() {
    let folder = folder_with(&[(&format!("core/{IN_MAVEN}"), MONEY.as_bytes())]);
    let (root, report) = (folder.path(), report(vec![failed("abs")]));
    let expected = MESSAGE.replace("src/main", "core/src/main");
    assert_eq!(printed(&report, &Sources::new(root, &[], &[root.join("core/target/classes")])), expected);
    assert_eq!(printed(&report, &Sources::new(root, &[root.join("core")], &[])), expected);
    assert!(!printed(&report, &usual_sources(root)).contains("return x"));
}

#[test]
fn a_class_file_cannot_have_any_file_quoted() {
    let position = Position { file: "../private.txt".into(), line: Some(1) };
    let files = [("private.txt", &b"not for reports"[..]), ("src/A.java", b"")];
    assert!(!message_for(&files, Finding::new(FindingKind::Assertion, position, "no")).contains("not for reports"));
}

#[test]
fn escape_sequences_come_only_from_colour() {
    let finding = Finding { notes: vec!["\x1b[2J".into()], label: "\x1b[2J".into(), ..broken_postcondition() };
    assert!(!message_for(&[(IN_MAVEN, MONEY.replace('à', "\x1b").as_bytes())], finding).contains('\x1b'));
    assert!(written(|out| terminal::findings(&report(vec![failed("abs")]), &no_sources(), true, out)).contains('\x1b'));
}

#[test]
fn a_verdict_without_a_finding_is_not_silent() {
    let report = report(vec![method("abs", Verdict::Unknown, Vec::new())]);
    assert_eq!(printed(&report, &no_sources()), "error: `bank.Money.abs(int)` is unknown\n\n");
    assert!(!report.passes());
}

#[test]
fn the_summary_states_only_the_assumptions_that_were_chosen() {
    let plain = report(vec![failed("abs"), MethodResult { cached: true, ..verified("max") }]);
    assert_eq!(
        written(|out| terminal::summary(&plain, out)),
        "byteback: 2 methods checked with the builtin engine: 1 verified, 1 failed (1 from the cache)\n"
    );
    let trusting = MethodResult { trusted: vec!["java.lang.Math.abs(int)".into()], assumptions: 2, ..verified("max") };
    let semantics =
        Semantics { arithmetic: Arithmetic::Unbounded, implicit: Check::ALL[2..].into(), ..Semantics::default() };
    let bold = Report::new(
        RunResult { engine: "boogie", methods: vec![trusting], guarantors: Default::default(), warnings: Vec::new() },
        semantics,
    );
    assert_eq!(
        written(|out| terminal::summary(&bold, out)),
        "byteback: 1 method checked with the boogie engine: 1 verified\n\
         byteback: assumed: unbounded arithmetic, so nothing overflows or is rounded; \
         implicit exceptions ignored (null, bounds); 2 `assumption` statements; 1 trusted contract\n"
    );
    let annotated = report(vec![MethodResult { ignores_implicit: true, ..verified("max") }]);
    assert!(written(|out| terminal::summary(&annotated, out)).contains("implicit exceptions ignored in 1 method"));
}

#[test]
fn the_slowest_methods_are_named_unless_they_were_quick_or_cached() {
    let took = |name, millis| MethodResult { time: Duration::from_millis(millis), ..verified(name) };
    let slowest = |methods| written(|out| terminal::slowest(&report(methods), Duration::from_secs(42), out));
    let cached = MethodResult { cached: true, ..took("old", 9000) };
    assert_eq!(slowest(vec![took("quick", 12), cached.clone()]), "");
    assert_eq!(
        slowest(vec![took("min", 400), cached, took("max", 12_340)]),
        "byteback: took 42 s; the slowest methods, by their time in the solver:\n    \
         12.3 s  bank.Money.max(int) (verified)\n     0.4 s  bank.Money.min(int) (verified)\n"
    );
    assert_eq!(slowest(vec![took("many", 400); 9]).lines().count(), 1 + 5);
}

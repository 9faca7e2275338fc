use crate::*;
use byteback_reports::baseline::{Baseline, Scope};

const WHOLE: Scope = Scope { module: "core/classes", covers: &|_| true };
const SHARD: Scope = Scope { module: "core/classes", covers: &|_| false };
const OTHER_MODULE: Scope = Scope { module: "web/classes", covers: &|_| true };

fn record(text: &str, methods: Vec<MethodResult>, scope: &Scope) -> String {
    let mut baseline = Baseline::parse(text.as_bytes()).unwrap();
    baseline.record(&report(methods), scope);
    baseline.to_string()
}

/// Whether the run passes, and what it prints before the summary.
fn gate(text: &str, methods: Vec<MethodResult>, scope: &Scope) -> (bool, String) {
    let mut report = report(methods);
    Baseline::parse(text.as_bytes()).unwrap().apply(&mut report, scope);
    (report.passes(), printed(&report, &no_sources()))
}

fn repeated(times: usize) -> Vec<MethodResult> {
    vec![method("abs", Verdict::Failed, vec![broken_postcondition(); times])]
}

#[test]
fn the_file_is_sorted_text_with_a_version() {
    let text = record("", [vec![failed("max")], repeated(2)].concat(), &WHOLE);
    let expected = [
        "format 1",
        "",
        "[core/classes]",
        "bank.Money.abs | (I)I | postcondition | nonNegative | 2",
        "bank.Money.max | (I)I | postcondition | nonNegative | 1",
    ];
    assert_eq!(text.lines().filter(|line| !line.starts_with('#')).collect::<Vec<_>>(), expected);
}

#[test]
fn the_leading_comment_survives_a_write() {
    let plain = record("", repeated(1), &WHOLE);
    let (header, entries) = plain.split_at(plain.find("format 1").unwrap());
    let licence = "#\n#  © The owners.  \n#\n\n";
    for comment in [licence.to_string(), format!("{licence}{header}"), format!("{header}{licence}")] {
        let expected = format!("{comment}{entries}");
        assert_eq!(record(&format!("{comment}format 1\n# Lost.\n"), repeated(1), &WHOLE), expected);
        assert_eq!(record(&comment.replace('\n', "\r\n"), repeated(1), &WHOLE), expected);
        assert_eq!(record(&expected, repeated(1), &WHOLE), expected);
    }
    assert_eq!(record("\nformat 1\n", repeated(1), &WHOLE), plain);
}

#[test]
fn an_old_finding_passes_wherever_it_moves() {
    let text = record("", repeated(1), &WHOLE);
    let moved = Finding { position: at(80), message: "on line 80".into(), ..broken_postcondition() };
    for scope in [WHOLE, OTHER_MODULE] {
        assert_eq!(gate(&text, vec![method("abs", Verdict::Failed, vec![moved.clone()])], &scope), (true, "".into()));
    }
}

#[test]
fn anything_else_is_new() {
    let text = record("", repeated(1), &WHOLE);
    let changed = [
        failed("max"),
        failed("shop.Money.abs"),
        MethodResult { descriptor: "(J)J".into(), ..failed("abs") },
        method("abs", Verdict::Failed, vec![Finding { subject: "even".into(), ..broken_postcondition() }]),
        method("abs", Verdict::Failed, vec![Finding { kind: FindingKind::Raise, ..broken_postcondition() }]),
        method("abs", Verdict::Unknown, Vec::new()),
    ];
    for method in changed {
        assert!(!gate(&text, vec![method.clone()], &WHOLE).0, "{method:?}");
    }
}

#[test]
fn repeats_are_counted() {
    let text = record("", repeated(2), &WHOLE);
    assert_eq!(gate(&text, repeated(2), &WHOLE), (true, "".into()));
    let (passes, more) = gate(&text, repeated(3), &WHOLE);
    assert!(!passes && more.matches("error[").count() == 1 && more.contains("accepts 2 such findings"), "{more}");
    let (passes, fewer) = gate(&text, repeated(1), &WHOLE);
    assert!(passes && fewer.contains("fixed") && fewer.ends_with("nonNegative | 1\n"), "{fewer}");
}

#[test]
fn an_entry_is_fixed_only_if_the_run_can_tell() {
    let text = record("", repeated(1), &WHOLE);
    let is_fixed = |methods, scope| gate(&text, methods, scope).1.contains("fixed");
    assert!(is_fixed(vec![verified("abs")], &SHARD));
    assert!(is_fixed(Vec::new(), &WHOLE), "the method was deleted");
    assert!(!is_fixed(Vec::new(), &SHARD));
    assert!(!is_fixed(Vec::new(), &OTHER_MODULE));
    assert!(!is_fixed(vec![method("abs", Verdict::Unknown, Vec::new())], &WHOLE));
    let [other, timeout] = [FindingKind::Raise, FindingKind::Timeout].map(|kind| Finding::new(kind, at(8), ""));
    assert!(is_fixed(vec![method("abs", Verdict::Failed, vec![other.clone()])], &WHOLE));
    assert!(!is_fixed(vec![method("abs", Verdict::Failed, vec![other, timeout])], &WHOLE));
}

#[test]
fn shards_and_modules_add_up_in_any_order() {
    let parts = [(failed("abs"), SHARD), (failed("max"), SHARD), (failed("web.Page.size"), OTHER_MODULE)];
    let add = |text: String, (method, scope): &(MethodResult, Scope)| record(&text, vec![method.clone()], scope);
    let text = parts.iter().fold(String::new(), add);
    assert_eq!(text, parts.iter().rev().fold(String::new(), add));
    assert!(gate(&text, parts.map(|(method, _)| method).into(), &WHOLE).0);
}

#[test]
fn the_file_is_emptied_once_all_is_fixed_or_deleted() {
    let text = record("", vec![failed("abs"), failed("max")], &WHOLE);
    assert_eq!(record(&text, vec![verified("abs")], &WHOLE), Baseline::default().to_string());
}

#[test]
fn odd_names_survive_the_file() {
    for name in ["a | b", "50% (é)", "#first.x", " padded.x ", "two\nlines", "[section].x", "=======.x"] {
        let odd = vec![method(name, Verdict::Failed, vec![Finding { subject: name.into(), ..broken_postcondition() }])];
        let text = record("", odd.clone(), &Scope { module: name, covers: &|_| true });
        assert!(gate(&text, odd, &WHOLE).0, "{text}");
    }
}

#[test]
fn how_the_file_is_saved_changes_nothing() {
    let text = record("", vec![failed("café")], &WHOLE);
    let edited = format!("\u{FEFF}{}", text.replace('\n', "  \r\n\r\n").replace(" | ", "\t|"));
    for bytes in [edited.clone().into_bytes(), edited.encode_utf16().flat_map(u16::to_le_bytes).collect()] {
        assert_eq!(Baseline::parse(&bytes).unwrap().to_string(), text);
    }
}

#[test]
fn a_line_that_a_merge_doubled_counts_once() {
    let text = record("", repeated(1), &WHOLE);
    assert!(!gate(&format!("{text}{}\n", text.lines().last().unwrap()), repeated(2), &WHOLE).0);
}

#[test]
fn a_damaged_file_is_refused_with_its_line() {
    let damaged = [
        ("format 2\n", "line 1: this ByteBack reads format 1, not 2"),
        ("\n<project/>\n", "line 2: a baseline begins with `format 1`"),
        ("format 1\n<<<<<<< HEAD\n", "line 2: a merge conflict"),
        ("format 1\na.B.c | ()V | postcond", "line 2: expected `method | descriptor"),
        ("format 1\na.B.c | ()V | post | p | 1", "line 2: `post` is no kind"),
        ("format 1\na.B.c | ()V | raise | p | -1", "line 2: the count `-1`"),
    ];
    for (text, expected) in damaged {
        let error = Baseline::parse(text.as_bytes()).unwrap_err();
        assert!(error.starts_with(expected), "{error}");
    }
}

#[test]
fn a_damaged_file_is_refused_or_can_be_written_again() {
    let text = record("", vec![failed("café"), failed("a | b")], &WHOLE);
    fuzz::survives(3000, |random| {
        let damaged =
            if random.bool() { fuzz::garble(&text, random).into() } else { fuzz::mutate(text.as_bytes(), random) };
        let parsed = Baseline::parse(&damaged);
        parsed.map(|baseline| assert_eq!(Baseline::parse(baseline.to_string().as_bytes()), Ok(baseline))).is_ok()
    });
}

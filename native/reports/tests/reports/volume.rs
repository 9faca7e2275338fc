//! The console, when there are many findings.

use crate::*;

fn many() -> Report {
    let doubts = (1..=40).map(|line| method(&format!("m{line}"), Verdict::Failed, vec![unproved(line)]));
    report(doubts.chain([method("last", Verdict::Failed, vec![confirmed(99)])]).collect())
}

#[test]
fn twenty_five_are_shown_and_the_others_counted() {
    let text = printed(&many(), &no_sources());
    assert!(text.starts_with("error[postcondition]: confirmed: "), "{text}");
    assert_eq!(text.matches("error[").count(), 25);
    assert_eq!(text.matches("native int today();").count(), 1);
    assert!(text.contains("16 more findings not shown:\n    bank.Money: 16 postcondition\n"), "{text}");
    assert_eq!(byteback_reports::json::render(&many()).matches("fingerprint").count(), 41);
}

#[test]
fn the_summary_ends_with_totals() {
    let totals = "byteback: 41 findings: 1 confirmed, 40 not proved
byteback: by kind: 41 postcondition
byteback: by cause: 40 no-contract, 1 confirmed bug
byteback: contracts most missed: Rates.today (40)
";
    let text = written(|out| terminal::summary(&many(), out));
    assert!(text.ends_with(totals), "{text}");
}

//! Each format tells a confirmed finding from one that is not proved.

use crate::*;
use byteback_reports::{github, html, json, junit, sarif};
use serde_json::{Value, json};

const BROKEN: &str = "does not hold when";
const DOUBTED: &str = "may not hold when";

fn both() -> Report {
    let mut report = report(vec![method("abs", Verdict::Failed, vec![unproved(5), confirmed(8)])]);
    report.place_reproducers(Path::new("out"));
    report
}

fn findings_in(report: &Report) -> Value {
    serde_json::from_str::<Value>(&json::render(report)).unwrap()["methods"][0]["findings"].take()
}

#[test]
fn the_confirmed_one_comes_first_with_its_run() {
    let (report, sources) = (both(), no_sources());
    let annotations = written(|out| github::annotations(&report, &sources, out));
    let files = [json::render(&report), sarif::render(&report, &sources), junit::render(&report, &sources)];
    for text in files.into_iter().chain([printed(&report, &sources), html::render(&report, &sources), annotations]) {
        assert!(text.find(BROKEN).unwrap() < text.find(DOUBTED).unwrap(), "{text}");
        for part in
            ["confirmed: ", "not proved: ", "Money.abs(-2147483648);", "condition is true", "AbsReproducer.java"]
        {
            assert!(text.contains(part), "{part}: {text}");
        }
    }
}

#[test]
fn json_has_a_run_or_causes() {
    let findings = findings_in(&both());
    let (bug, doubt) = (&findings[0], &findings[1]);
    assert_eq!((&bug["confirmed"], &doubt["confirmed"]), (&json!(true), &json!(false)));
    assert_eq!(bug["path"], json!([{"file": FILE, "line": 7, "message": "the condition is true"}]));
    assert_eq!((&bug["causes"], &bug["notes"]), (&json!([]), &json!([])));
    assert_eq!(bug["cause"], "`-x` wraps around");
    assert_eq!(doubt["causes"][0]["kind"], "no-contract");
    assert_eq!(doubt["notes"], json!(["`Rates.today` has no contract"]));
    assert_eq!(doubt["help"][0], doubt["causes"][0]["remedy"]);
    assert!(doubt.get("run").is_none());
}

#[test]
fn confirming_changes_no_fingerprint() {
    let before = findings_in(&report(vec![method("abs", Verdict::Failed, vec![unproved(5), unproved(8)])]));
    let after = findings_in(&both());
    assert_ne!(before[0]["fingerprint"], before[1]["fingerprint"]);
    assert_eq!([0, 1].map(|index| &before[index]["fingerprint"]), [1, 0].map(|index| &after[index]["fingerprint"]));
}

#[test]
fn sarif_has_a_code_flow_that_ends_at_the_finding() {
    let log: Value = serde_json::from_str(&sarif::render(&both(), &no_sources())).unwrap();
    let results = &log["runs"][0]["results"];
    let steps = results[0]["codeFlows"][0]["threadFlows"][0]["locations"].as_array().unwrap().iter();
    let lines: Vec<_> = steps.map(|step| &step["location"]["physicalLocation"]["region"]["startLine"]).collect();
    assert_eq!(lines, [7, 8]);
    assert!(results[1].get("codeFlows").is_none());
    assert_eq!([0, 1].map(|index| &results[index]["properties"]["confirmed"]), [true, false]);
}

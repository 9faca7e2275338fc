use crate::*;
use byteback_reports::baseline::{Baseline, Scope};
use byteback_reports::{github, html, json, junit, sarif};
use roxmltree::{Document, Node, ParsingOptions};
use serde_json::{Value, json};

const MARKUP: &str = "<script>\"a\" & ]]> 100%";

/// One method of each verdict, and one whose finding is baselined.
fn mixed() -> Report {
    let other = |name, verdict, kind| method(name, verdict, vec![Finding::new(kind, at(5), MARKUP)]);
    let mut mixed = report(vec![
        failed("abs"),
        failed("old"),
        MethodResult { trusted: vec!["java.lang.Math.max(int, int)".into()], ..verified("<init>") },
        MethodResult { time: Duration::from_secs(9), ..other("slow", Verdict::Unknown, FindingKind::Timeout) },
        other("odd", Verdict::Unsupported, FindingKind::Unsupported),
        other("shop.Cart.ill", Verdict::Invalid, FindingKind::Specification),
        method("shop.Cart.native", Verdict::Trusted, Vec::new()),
        method("shop.Cart.plain", Verdict::Trivial, Vec::new()),
    ]);
    let (mut baseline, scope) = (Baseline::default(), Scope { module: "classes", covers: &|_| true });
    baseline.record(&report(vec![failed("old")]), &scope);
    baseline.apply(&mut mixed, &scope);
    mixed
}

/// Renders from a module that lies inside a repository.
fn in_repository(render: impl Fn(&Report, &Sources) -> String) -> String {
    let folder = folder_with(&[(".git/HEAD", b""), ("my, café/src/bank/Money.java", MONEY.as_bytes())]);
    render(&mixed(), &usual_sources(&folder.path().join("my, café")))
}

fn parse(text: &str) -> Value {
    serde_json::from_str(text).unwrap()
}

fn text_of(node: Node) -> String {
    node.descendants().filter(Node::is_text).filter_map(|node| node.text()).collect()
}

#[test]
fn json_has_the_fixed_fields_and_keeps_a_baselined_method_failed() {
    let run = parse(&json::render(&mixed()));
    assert_eq!([&run["schema"], &run["engine"], &run["passed"]], [&json!(1), &json!("builtin"), &json!(false)]);
    assert_eq!(run["trusted"], json!(["java.lang.Math.max(int, int)"]));
    assert_eq!(run["counts"]["failed"], 2);
    let (new, old) = (&run["methods"][0], &run["methods"][1]);
    for (field, value) in [("class", "bank.Money"), ("name", "abs"), ("descriptor", "(I)I"), ("verdict", "failed")] {
        assert_eq!(new[field], value);
    }
    let finding = &new["findings"][0];
    assert_eq!(
        [&finding["kind"], &finding["file"], &finding["line"]],
        [&json!("postcondition"), &json!(FILE), &json!(8)]
    );
    assert_eq!(finding["counterexample"], json!({"x": "-2147483648", "result": "-2147483648"}));
    assert_eq!(finding["baselined"], false);
    assert_eq!([&old["verdict"], &old["findings"][0]["baselined"]], [&json!("failed"), &json!(true)]);
}

#[test]
fn sarif_points_into_the_repository_and_suppresses_what_is_baselined() {
    let log = parse(&in_repository(sarif::render));
    assert_eq!(log["version"], "2.1.0");
    let run = &log["runs"][0];
    let (rules, results) = (run["tool"]["driver"]["rules"].as_array().unwrap(), run["results"].as_array().unwrap());
    assert_eq!(results.len(), 5);
    assert!(results.iter().all(|result| rules.iter().any(|rule| rule["id"] == result["ruleId"])));
    let (new, old) = (&results[3], &results[4]);
    assert_eq!(
        new["locations"][0]["physicalLocation"],
        json!({
            "artifactLocation": {"uri": "my%2C%20caf%C3%A9/src/bank/Money.java", "uriBaseId": "%SRCROOT%"},
            "region": {"startLine": 8, "startColumn": 9, "endLine": 8, "endColumn": 31},
        })
    );
    assert_eq!(new["relatedLocations"][0]["physicalLocation"]["region"]["startLine"], 4);
    assert_eq!(
        [&new["level"], &new["baselineState"], &new["suppressions"]],
        [&json!("error"), &json!("new"), &json!([])]
    );
    assert_eq!(
        [&old["level"], &old["baselineState"], &old["suppressions"][0]["kind"]],
        ["note", "unchanged", "external"]
    );
}

#[test]
fn fingerprints_survive_moved_lines_and_tell_repeats_apart() {
    let fingerprints = |name, lines: [u32; 2]| {
        let moved = |line| Finding { position: at(line), message: format!("line {line}"), ..broken_postcondition() };
        let log =
            parse(&sarif::render(&report(vec![method(name, Verdict::Failed, lines.map(moved).into())]), &no_sources()));
        [0, 1].map(|index| log["runs"][0]["results"][index]["partialFingerprints"]["byteback/v1"].clone())
    };
    let [first, second] = fingerprints("abs", [8, 9]);
    assert_ne!(first, second);
    assert_ne!(first, fingerprints("other", [8, 9])[0]);
    assert_eq!([first, second], fingerprints("abs", [20, 30]));
}

#[test]
fn junit_passes_only_what_is_proved() {
    let xml = in_repository(junit::render);
    let document = Document::parse(&xml).unwrap();
    let cases = document.descendants().filter(|node| node.has_tag_name("testcase"));
    let outcomes: Vec<_> = cases
        .map(|case| (case.attribute("name").unwrap(), case.first_element_child().map(|child| child.tag_name().name())))
        .collect();
    let expected = [
        ("abs(int)", Some("failure")),
        ("old(int)", Some("skipped")),
        ("<init>(int)", None),
        ("slow(int)", Some("error")),
        ("odd(int)", Some("error")),
        ("ill(int)", Some("error")),
        ("native(int)", Some("skipped")),
    ];
    assert_eq!(outcomes, expected);
    let suite = document.root_element().first_element_child().unwrap();
    let totals = ["name", "tests", "failures", "errors", "skipped", "time"].map(|name| suite.attribute(name).unwrap());
    assert_eq!(totals, ["bank.Money", "5", "1", "2", "1", "9.048"]);
    assert!(document.descendants().any(|node| node.attribute("message") == Some(MARKUP)));
    assert!(text_of(suite).contains("return x < 0 ? -x : x;"));
}

#[test]
fn annotations_are_one_line_each_and_leave_out_the_baselined() {
    let lines = in_repository(|report, sources| written(|out| github::annotations(report, sources, out)));
    let lines: Vec<_> = lines.lines().collect();
    assert_eq!(lines.len(), 4);
    assert!(lines[0].ends_with("100%25"));
    assert_eq!(
        lines[3],
        "::error file=my%2C café/src/bank/Money.java,line=8,title=ByteBack%3A postcondition in bank.Money.abs(int) (not proved)::not proved: \
         postcondition `nonNegative` may not hold when `abs` returns%0A\
         counterexample: x = -2147483648, result = -2147483648%0A\
         help: negation wraps around for Integer.MIN_VALUE"
    );
}

#[test]
fn the_page_is_self_contained_and_shows_findings_in_place() {
    let page = in_repository(html::render);
    let document =
        Document::parse_with_options(&page, ParsingOptions { allow_dtd: true, ..Default::default() }).unwrap();
    let with = |name, value| document.descendants().find(|node| node.attribute(name) == Some(value)).unwrap();
    assert!(!document.descendants().any(|node| node.has_tag_name("script") || node.has_attribute("src")));
    for link in document.descendants().filter_map(|node| node.attribute("href")) {
        with("id", link.strip_prefix('#').unwrap());
    }
    let line = with("data-line", "8");
    assert!(text_of(line).contains("return x < 0"));
    assert!(text_of(line.next_sibling_element().unwrap()).contains("nonNegative may not hold"));
    assert!(text_of(with("id", "findings")).contains(MARKUP));
    assert!(text_of(with("id", "classes")).contains("old(int)failedpostcondition, accepted in the baseline"));
    assert!(text_of(with("id", "slowest")).starts_with("Slowest proofs\n\nbank.Money.slow(int)unknown9.000 s"));
    assert!(text_of(with("id", "trusted")).contains("java.lang.Math.max(int, int)used by 1 proof"));
}

#[test]
fn the_page_shows_findings_without_their_source() {
    assert!(html::render(&mixed(), &no_sources()).contains("<code>bank.Money.abs(int)</code>, line 8"));
}

#[test]
fn no_source_file_breaks_a_format() {
    let (folder, report) = (folder_with(&[(FILE, b"")]), report(vec![failed("abs")]));
    fuzz::survives(500, |random| {
        std::fs::write(folder.path().join(FILE), fuzz::garble(MONEY, random)).unwrap();
        let sources = usual_sources(folder.path());
        roxmltree::Document::parse(&junit::render(&report, &sources)).unwrap();
        serde_json::from_str::<serde_json::Value>(&sarif::render(&report, &sources)).unwrap();
        assert!(html::render(&report, &sources).contains("nonNegative"));
        printed(&report, &sources).contains("promised here")
    });
}

//! JUnit XML: a suite for each class, and a test for each method that has something to prove.

use crate::markup::escape;
use crate::report::Standing;
use crate::{Report, Sources, message, names, wording};
use byteback_model::Verdict;
use std::time::Duration;

#[derive(Clone, Copy, PartialEq)]
enum Outcome {
    Passed,
    Failure,
    Error,
    Skipped,
}

struct Case<'a> {
    class: &'a str,
    outcome: Outcome,
    time: Duration,
    xml: String,
}

pub fn render(report: &Report, sources: &Sources) -> String {
    let cases: Vec<_> = (0..report.run.methods.len()).filter_map(|index| case(report, index, sources)).collect();
    let mut xml = String::from("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml += &format!("<testsuites name=\"ByteBack\" {}>\n", totals(&cases));
    for suite in cases.chunk_by(|a, b| a.class == b.class) {
        let (class, skipped) = (escape(suite[0].class), count(suite, Outcome::Skipped));
        xml += &format!("  <testsuite name=\"{class}\" {} skipped=\"{skipped}\">\n", totals(suite));
        xml.extend(suite.iter().map(|case| case.xml.as_str()));
        xml += "  </testsuite>\n";
    }
    xml + "</testsuites>\n"
}

fn count(cases: &[Case], outcome: Outcome) -> usize {
    cases.iter().filter(|case| case.outcome == outcome).count()
}

fn totals(cases: &[Case]) -> String {
    let (tests, failures, errors) = (cases.len(), count(cases, Outcome::Failure), count(cases, Outcome::Error));
    let seconds = cases.iter().map(|case| case.time).sum::<Duration>().as_secs_f64();
    format!("tests=\"{tests}\" failures=\"{failures}\" errors=\"{errors}\" time=\"{seconds:.3}\"")
}

/// Only a proved method is a test that passed: a trusted or baselined one is skipped.
fn case<'a>(report: &'a Report, index: usize, sources: &Sources) -> Option<Case<'a>> {
    let method = &report.run.methods[index];
    let skipped = |why: &str| (Outcome::Skipped, format!("<skipped message=\"{why}\"/>"));
    let (outcome, body) = match method.verdict {
        Verdict::Trivial => return None,
        Verdict::Verified => (Outcome::Passed, String::new()),
        Verdict::Trusted => skipped("its contract is trusted"),
        _ if report.is_baselined(index) => skipped("the baseline accepts its findings"),
        Verdict::Failed => (Outcome::Failure, problem("failure", report, index, sources)),
        Verdict::Unknown | Verdict::Unsupported | Verdict::Invalid => {
            (Outcome::Error, problem("error", report, index, sources))
        }
    };
    let (class, name, seconds) = (escape(&method.class), escape(&names::signature(method)), method.time.as_secs_f64());
    let xml = format!("    <testcase classname=\"{class}\" name=\"{name}\" time=\"{seconds:.3}\">{body}</testcase>\n");
    Some(Case { class: &method.class, outcome, time: method.time, xml })
}

/// One element for all of a method's findings, because most viewers show only the first.
fn problem(element: &str, report: &Report, index: usize, sources: &Sources) -> String {
    let new: Vec<_> = report.items_of(index).filter(|item| item.standing == Standing::New).collect();
    let verdict = report.run.methods[index].verdict.name();
    let (kind, headline) = new
        .first()
        .map_or((verdict, verdict.into()), |item| (item.finding.kind.name(), wording::headline(item.finding)));
    let messages: Vec<_> = new.iter().map(|&item| message::render(item, sources, false)).collect();
    format!(
        "<{element} type=\"{kind}\" message=\"{}\">{}</{element}>",
        escape(&headline),
        escape(&messages.join("\n\n"))
    )
}

//! SARIF 2.1.0, for code scanning services and editors.

use crate::message::{self, Place};
use crate::report::{Item, Standing};
use crate::{Report, Sources, explain, names, summary};
use byteback_model::FindingKind;
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, utf8_percent_encode};
use serde_json::{Value, json};

const NOT_IN_A_URI: &AsciiSet = &NON_ALPHANUMERIC.remove(b'/').remove(b'.').remove(b'-').remove(b'_').remove(b'$');

pub fn render(report: &Report, sources: &Sources) -> String {
    let notifications = report.run.warnings.iter().map(|text| json!({"level": "warning", "message": plain(text)}));
    let log = json!({
        "$schema": "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json",
        "version": "2.1.0",
        "runs": [{
            "tool": {"driver": {
                "name": "ByteBack",
                "semanticVersion": env!("CARGO_PKG_VERSION"),
                "rules": FindingKind::ALL.map(rule),
            }},
            "invocations": [{"executionSuccessful": true, "toolExecutionNotifications": Value::from_iter(notifications)}],
            "columnKind": "unicodeCodePoints",
            "results": Value::from_iter(report.items().into_iter().map(|item| result(item, report, sources))),
            "properties": {"engine": report.run.engine, "assumptions": summary::assumptions(report)},
        }],
    });
    format!("{log:#}\n")
}

fn rule(kind: FindingKind) -> Value {
    json!({
        "id": kind.name(),
        "shortDescription": {"text": explain::headline(kind)},
        "fullDescription": {"text": explain::headline(kind)},
        "help": {"text": explain::text(kind), "markdown": explain::text(kind)},
        "defaultConfiguration": {"level": "error"},
    })
}

fn result(item: Item, report: &Report, sources: &Sources) -> Value {
    let Item { method, finding, standing, .. } = item;
    let mut primary = location(&Place::of(finding, sources), sources);
    primary["logicalLocations"] = json!([{"kind": "function", "fullyQualifiedName": names::qualified(method)}]);
    let related = Place::others_of(finding, sources).into_iter().zip(1..).map(|(place, id)| {
        let mut related = location(&place, sources);
        related["id"] = json!(id);
        related
    });
    let level = match standing {
        Standing::New => "error",
        Standing::Warning => "warning",
        Standing::Baselined => "note",
    };
    let mut result = json!({
        "ruleId": finding.kind.name(),
        "level": level,
        "message": plain(&message::without_excerpts(item)),
        "locations": [primary],
        "relatedLocations": Value::from_iter(related),
        "partialFingerprints": {"byteback/v1": item.fingerprint()},
        "properties": {"confirmed": item.is_confirmed()},
    });
    if let Some(confirmation) = &finding.confirmation {
        let steps = confirmation.path.iter().map(|(position, words)| Place::on_line(position, words, sources));
        let steps =
            steps.chain([Place::of(finding, sources)]).map(|step| json!({"location": location(&step, sources)}));
        result["codeFlows"] = json!([{"threadFlows": [{"locations": Value::from_iter(steps)}]}]);
    }
    if report.has_baseline {
        let is_accepted = standing == Standing::Baselined;
        result["baselineState"] = json!(if is_accepted { "unchanged" } else { "new" });
        let suppression = json!({"kind": "external", "justification": "accepted in the baseline"});
        result["suppressions"] = Value::from_iter(is_accepted.then_some(suppression));
    }
    result
}

fn location(place: &Place, sources: &Sources) -> Value {
    let uri = utf8_percent_encode(&sources.repository_path(&place.position.file), NOT_IN_A_URI).to_string();
    let mut location = json!({"physicalLocation": {"artifactLocation": {"uri": uri, "uriBaseId": "%SRCROOT%"}}});
    if let Some((source, span)) = &place.excerpt {
        let ((line, column), (end_line, end_column)) = (source.place_of(span.start), source.place_of(span.end));
        location["physicalLocation"]["region"] =
            json!({"startLine": line, "startColumn": column, "endLine": end_line, "endColumn": end_column});
    } else if let Some(line) = place.position.line.filter(|&line| line > 0) {
        location["physicalLocation"]["region"] = json!({"startLine": line});
    }
    if !place.label.is_empty() {
        location["message"] = plain(&place.label);
    }
    location
}

/// In a SARIF message, single braces mark placeholders.
fn plain(text: &str) -> Value {
    json!({"text": text.replace('{', "{{").replace('}', "}}")})
}

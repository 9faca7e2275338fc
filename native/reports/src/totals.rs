//! The new findings of a run, counted by certainty, kind and cause.

use crate::Report;
use crate::report::Standing;
use crate::text::{counted, printable};
use crate::wording::{self, Certainty};
use byteback_model::{CauseKind, Finding};
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// How many of the callees without contracts are named.
const MAX_CALLEES: usize = 5;

/// Each name with its count, the most frequent first.
pub(crate) fn tally<T: Ord>(names: impl Iterator<Item = T>) -> Vec<(T, usize)> {
    let mut counts = BTreeMap::new();
    names.for_each(|name| *counts.entry(name).or_insert(0) += 1);
    let mut counts = Vec::from_iter(counts);
    counts.sort_by_key(|(_, count)| Reverse(*count));
    counts
}

/// `3 return, 1 frame`.
pub(crate) fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    tally(names).into_iter().map(|(name, count)| format!("{count} {name}")).collect::<Vec<_>>().join(", ")
}

/// A finding counts once for each kind of cause that it has.
fn causes_of(finding: &Finding) -> BTreeSet<&'static str> {
    match Certainty::of(finding) {
        Certainty::Confirmed => BTreeSet::from(["confirmed bug"]),
        Certainty::Other => BTreeSet::from([finding.kind.name()]),
        Certainty::NotProved if finding.causes.is_empty() => BTreeSet::from(["no cause found"]),
        Certainty::NotProved => finding.causes.iter().map(|cause| cause.kind.name()).collect(),
    }
}

/// A single finding needs none.
pub(crate) fn lines(report: &Report) -> Vec<String> {
    let new = report.items().into_iter().filter(|item| item.standing == Standing::New);
    let findings: Vec<&Finding> = new.map(|item| item.finding).collect();
    if findings.len() < 2 {
        return Vec::new();
    }
    let count = |wanted| findings.iter().filter(|finding| Certainty::of(finding) == wanted).count();
    let [confirmed, not_proved, other] = [Certainty::Confirmed, Certainty::NotProved, Certainty::Other].map(count);
    let other = if other > 0 { format!(", {other} other") } else { String::new() };
    let mut lines = vec![
        format!("{}: {confirmed} confirmed, {not_proved} not proved{other}", counted(findings.len(), "finding")),
        format!("by kind: {}", listed(findings.iter().map(|finding| finding.kind.name()))),
        format!("by cause: {}", listed(findings.iter().flat_map(|finding| causes_of(finding)))),
    ];
    let causes = findings.iter().flat_map(|finding| wording::causes(finding));
    let callees = tally(causes.filter(|cause| cause.kind == CauseKind::NoContract).map(|cause| &cause.subject));
    if callees.first().is_some_and(|(_, count)| *count > 1) {
        let most = callees.iter().take(MAX_CALLEES).map(|(callee, count)| format!("{} ({count})", printable(callee)));
        lines.push(format!("contracts most missed: {}", most.collect::<Vec<_>>().join(", ")));
    }
    lines
}

//! The JSON report. It holds no times, so that equal runs give equal files.

use crate::report::{Item, Standing};
use crate::unproved::Unproved;
use crate::{Report, summary, wording};
use byteback_model::{FindingKind, Position, Verdict};
use serde::{Serialize, Serializer};
use std::collections::BTreeSet;

const SCHEMA: u32 = 1;

#[derive(Serialize)]
struct Run<'a> {
    schema: u32,
    version: &'a str,
    engine: &'a str,
    passed: bool,
    arithmetic: &'a str,
    #[serde(serialize_with = "as_object")]
    counts: Vec<(Verdict, usize)>,
    assumptions: Vec<String>,
    trusted: Vec<&'a str>,
    unproved: BTreeSet<&'a Unproved>,
    initialisers: BTreeSet<&'a str>,
    termination: bool,
    assumed_to_end: BTreeSet<&'a str>,
    nullness: bool,
    assumed_non_null: BTreeSet<&'a str>,
    assumed_set: BTreeSet<&'a str>,
    warnings: &'a [String],
    fixed: &'a [String],
    methods: Vec<Method<'a>>,
}

#[derive(Serialize)]
struct Method<'a> {
    class: &'a str,
    name: &'a str,
    descriptor: &'a str,
    file: &'a str,
    line: Option<u32>,
    verdict: Verdict,
    cached: bool,
    unbounded: bool,
    trusted: &'a [String],
    unproved: Vec<&'a Unproved>,
    initialisers: &'a BTreeSet<String>,
    assumed_to_end: &'a BTreeSet<String>,
    findings: Vec<Finding<'a>>,
    warnings: Vec<Finding<'a>>,
}

#[derive(Serialize)]
struct Finding<'a> {
    kind: FindingKind,
    file: &'a str,
    line: Option<u32>,
    message: String,
    subject: &'a str,
    confirmed: bool,
    #[serde(serialize_with = "as_object", skip_serializing_if = "Vec::is_empty")]
    counterexample: Vec<(String, String)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    related: Option<Related<'a>>,
    #[serde(flatten)]
    confirmation: Option<Confirmation<'a>>,
    causes: Vec<Cause<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    precondition: Option<&'a str>,
    notes: Vec<&'a str>,
    help: Vec<String>,
    fingerprint: String,
    baselined: bool,
}

#[derive(Serialize)]
struct Confirmation<'a> {
    run: &'a [String],
    path: Vec<Related<'a>>,
    cause: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reproducer: Option<String>,
}

#[derive(Serialize)]
struct Cause<'a> {
    kind: &'a str,
    subject: &'a str,
    message: &'a str,
    remedy: &'a str,
}

#[derive(Serialize)]
struct Related<'a> {
    file: &'a str,
    line: Option<u32>,
    message: &'a str,
}

pub fn render(report: &Report) -> String {
    let run = Run {
        schema: SCHEMA,
        version: env!("CARGO_PKG_VERSION"),
        engine: report.run.engine,
        passed: report.passes(),
        arithmetic: report.semantics.arithmetic.name(),
        counts: Verdict::ALL.into_iter().map(|verdict| (verdict, report.count(verdict))).collect(),
        assumptions: summary::assumptions(report),
        trusted: report.trusted().into_keys().collect(),
        unproved: report.unproved(),
        initialisers: report.initialisers(),
        termination: report.semantics.termination,
        assumed_to_end: report.assumed_to_end(),
        nullness: report.semantics.nullness,
        assumed_non_null: report.assumed_non_null(),
        assumed_set: report.assumed_set(),
        warnings: &report.run.warnings,
        fixed: &report.fixed,
        methods: (0..report.run.methods.len()).map(|index| method(report, index)).collect(),
    };
    serde_json::to_string_pretty(&run).expect("all keys are strings") + "\n"
}

fn method(report: &Report, index: usize) -> Method<'_> {
    let method = &report.run.methods[index];
    let (warnings, findings): (Vec<_>, _) = report.items_of(index).partition(|item| item.standing == Standing::Warning);
    Method {
        class: &method.class,
        name: &method.name,
        descriptor: &method.descriptor,
        file: &method.position.file,
        line: method.position.line,
        verdict: method.verdict,
        cached: method.cached,
        unbounded: method.is_unbounded,
        trusted: &method.trusted,
        unproved: report.unproved.get(&index).into_iter().flatten().collect(),
        initialisers: &method.initialisers,
        assumed_to_end: &method.assumed_to_end,
        findings: findings.into_iter().map(finding).collect(),
        warnings: warnings.into_iter().map(finding).collect(),
    }
}

fn finding(item: Item<'_>) -> Finding<'_> {
    let (finding, causes) = (item.finding, wording::causes(item.finding));
    let help = item.details().into_iter().filter(|(heading, _)| *heading == "help");
    Finding {
        kind: finding.kind,
        file: &finding.position.file,
        line: finding.position.line,
        message: wording::headline(finding),
        subject: &finding.subject,
        confirmed: item.is_confirmed(),
        counterexample: finding.counterexample.clone(),
        related: finding.related.as_ref().map(related),
        confirmation: finding.confirmation.as_ref().map(|confirmation| Confirmation {
            run: &confirmation.run,
            path: confirmation.path.iter().map(related).collect(),
            cause: confirmation.cause.as_deref(),
            reproducer: item.reproducer(),
        }),
        causes: causes.iter().map(cause).collect(),
        precondition: finding.precondition.as_deref(),
        notes: finding.notes.iter().chain(causes.iter().map(|cause| &cause.message)).map(String::as_str).collect(),
        help: help.map(|(_, text)| text).collect(),
        fingerprint: item.fingerprint(),
        baselined: item.standing == Standing::Baselined,
    }
}

fn related((at, message): &(Position, String)) -> Related<'_> {
    Related { file: &at.file, line: at.line, message }
}

fn cause(cause: &byteback_model::Cause) -> Cause<'_> {
    Cause { kind: cause.kind.name(), subject: &cause.subject, message: &cause.message, remedy: &cause.remedy }
}

fn as_object<K: Serialize, V: Serialize, S: Serializer>(pairs: &[(K, V)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(pairs.iter().map(|(key, value)| (key, value)))
}

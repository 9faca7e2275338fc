//! The few lines that close a run: what was found, by which engine, and on which assumptions.

use crate::Report;
use crate::text::{counted, printable};
use crate::unproved::Reason;
use byteback_model::{Arithmetic, Check, Verdict};
use std::collections::BTreeSet;

/// The JSON and HTML reports name them all.
const MAX_NAMED: usize = 3;

/// `3 methods checked with the builtin engine: 2 verified, 1 failed (2 from the cache)`.
pub(crate) fn verdicts(report: &Report) -> String {
    let methods = &report.run.methods;
    let mut line = format!("{} checked with the {} engine", counted(methods.len(), "method"), report.run.engine);
    let counts = Verdict::ALL.into_iter().map(|verdict| (report.count(verdict), verdict.name()));
    let counts: Vec<_> =
        counts.filter(|(count, _)| *count > 0).map(|(count, name)| format!("{count} {name}")).collect();
    if !counts.is_empty() {
        line += &format!(": {}", counts.join(", "));
    }
    match methods.iter().filter(|method| method.cached).count() {
        0 => line,
        cached => format!("{line} ({cached} from the cache)"),
    }
}

/// `2 findings accepted, 1 new`, if there is a baseline.
pub(crate) fn baseline(report: &Report) -> Option<String> {
    let findings: usize = report.run.methods.iter().map(|method| method.findings.len()).sum();
    let accepted = report.accepted.len();
    report.has_baseline.then(|| format!("{} accepted, {} new", counted(accepted, "finding"), findings - accepted))
}

/// The assumptions that this run chose, beyond those of every run.
pub(crate) fn assumptions(report: &Report) -> Vec<String> {
    let methods = &report.run.methods;
    let mut chosen = Vec::new();
    if report.semantics.arithmetic == Arithmetic::Unbounded {
        chosen.push("unbounded arithmetic, so nothing overflows or is rounded".into());
    }
    let unbounded = methods.iter().filter(|method| method.is_unbounded).count();
    chosen.extend((unbounded > 0).then(|| format!("unbounded arithmetic in {}", counted(unbounded, "method"))));
    let ignored = Check::ALL.into_iter().filter(|check| !report.semantics.implicit.contains(check));
    let ignored: Vec<_> = ignored.map(Check::name).collect();
    let ignoring = methods.iter().filter(|method| method.ignores_implicit).count();
    if !ignored.is_empty() {
        chosen.push(format!("implicit exceptions ignored ({})", ignored.join(", ")));
    } else if ignoring > 0 {
        chosen.push(format!("implicit exceptions ignored in {}", counted(ignoring, "method")));
    }
    let statements = methods.iter().map(|method| method.assumptions).sum();
    let counts = [(statements, "`assumption` statement"), (report.trusted().len(), "trusted contract")];
    chosen.extend(counts.into_iter().filter(|(count, _)| *count > 0).map(|(count, noun)| counted(count, noun)));
    let unproved = report.unproved();
    for (reason, cause) in [(Reason::Excluded, "`--exclude` or `--include`"), (Reason::Baselined, "the baseline")] {
        let methods: BTreeSet<_> =
            unproved.iter().filter(|each| each.reason == reason).map(|each| &each.method).collect();
        chosen.extend((!methods.is_empty()).then(|| format!("{} of them left unproved by {cause}", methods.len())));
    }
    let elsewhere = report.left_to_other_shards();
    chosen.extend((elsewhere > 0).then(|| format!("the proofs of {} in other shards", counted(elsewhere, "method"))));
    chosen.extend(named("the success", "class initialiser", report.initialisers()));
    chosen.extend(named("the end", "callee", report.assumed_to_end()));
    chosen.extend(named("the setting", "injected field", report.assumed_set()));
    chosen.extend(named("the non-null result", "unannotated library member", report.assumed_non_null()));
    chosen
}

/// `the end of 2 callees (Shop.wait(), Shop.ask())`, unless there are none.
fn named(what: &str, noun: &str, all: BTreeSet<&str>) -> Option<String> {
    let first = Vec::from_iter(all.iter().copied().take(MAX_NAMED)).join(", ");
    let more = if all.len() > MAX_NAMED { ", ..." } else { "" };
    (!all.is_empty()).then(|| format!("{what} of {} ({}{more})", counted(all.len(), noun), printable(&first)))
}

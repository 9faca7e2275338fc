//! Findings that a project has accepted, so that only new ones fail its build.

mod format;

use crate::Report;
use crate::text::counted;
use crate::unproved::Reason;
use byteback_model::{Finding, FindingKind, MethodResult, Presence, Verdict};
use std::collections::{BTreeMap, HashMap, HashSet};

/// What identifies a finding. It has no position, so that it survives moved lines.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Key {
    /// `bank.Money.abs`.
    method: String,
    descriptor: String,
    kind: FindingKind,
    subject: String,
}

impl Key {
    fn new(method: &MethodResult, finding: &Finding) -> Key {
        let (method, descriptor) = identity(method);
        Key { method, descriptor, kind: finding.kind, subject: finding.subject.clone() }
    }
}

/// Whether an entry accepts all that a library's call may do, and the finding is one of those things. So a call that gains
/// a contract or a model brings no new findings.
fn is_covered(finding: &Finding, subject: &str) -> bool {
    let (clause, callee) = subject.split_once("an exception from ").unwrap_or_default();
    finding.within.iter().any(|called| match finding.kind {
        FindingKind::Frame => subject == "anything",
        // What a lambda breaks is found at each exit of the method that has a model call it.
        FindingKind::ClassInvariant => subject == finding.subject,
        _ => finding.subject.starts_with(clause) && callee.rsplit_once('.').is_some_and(|(_, name)| name == called),
    })
}

fn wider_entry(allowed: &BTreeMap<Key, usize>, key: Key, finding: &Finding) -> Option<(Key, usize)> {
    let first = Key { subject: String::new(), ..key };
    let is_alike =
        |each: &Key| (&each.method, &each.descriptor, each.kind) == (&first.method, &first.descriptor, first.kind);
    let mut alike = allowed.range(&first..).take_while(|(each, _)| is_alike(each));
    alike
        .find(|(each, count)| **count > 0 && is_covered(finding, &each.subject))
        .map(|(each, count)| (each.clone(), *count))
}

fn identity(method: &MethodResult) -> (String, String) {
    (format!("{}.{}", method.class, method.name), method.descriptor.clone())
}

/// What a run can speak for, beside the methods that it checked. Other modules and shards share the file.
pub struct Scope<'a> {
    /// Names the section that the run writes.
    pub module: &'a str,
    /// Whether the run would have checked the module's `package.Class.method`, if it still existed.
    pub covers: &'a dyn Fn(&str) -> bool,
}

#[derive(Debug, Default, PartialEq, Eq)]
pub struct Baseline {
    /// What the user wrote above the format's line, such as a licence header.
    comment: Option<String>,
    /// For each module, how often each finding is accepted.
    modules: BTreeMap<String, BTreeMap<Key, usize>>,
}

impl Baseline {
    /// Marks the report's accepted findings, and lists the entries that are fixed.
    pub fn apply(&self, report: &mut Report, scope: &Scope) {
        let mut allowed = BTreeMap::new();
        for (key, &count) in self.modules.values().flatten() {
            allowed.entry(key.clone()).and_modify(|known| *known = count.max(*known)).or_insert(count);
        }
        let (mut found, mut covering) = (BTreeMap::new(), Vec::new());
        for (index, method) in report.run.methods.iter_mut().enumerate() {
            for place in 0..method.findings.len() {
                let key = Key::new(method, &method.findings[place]);
                let limit = allowed.get(&key).copied().unwrap_or(0);
                let count = found.entry(key.clone()).or_insert(0);
                *count += 1;
                if *count <= limit {
                    report.accepted.insert((index, place));
                } else if let Some((wider, count)) = wider_entry(&allowed, key, &method.findings[place]) {
                    report.accepted.insert((index, place));
                    covering.push((wider, count));
                } else if limit > 0 {
                    let accepted = counted(limit, "such finding");
                    let note =
                        format!("the baseline accepts {accepted} in this method; the new one may be an earlier one");
                    method.findings[place].notes.push(note);
                }
            }
        }
        found.extend(covering);
        report.fixed = self.fixed(report, scope, &found);
        report.has_baseline = true;
        let accepted: HashSet<_> =
            report.accepted.iter().map(|(index, _)| identity(&report.run.methods[*index])).collect();
        let listed: HashSet<_> = allowed.keys().map(|key| (key.method.clone(), key.descriptor.clone())).collect();
        report.assume(Reason::Baselined, |guarantor| {
            let identity = (format!("{}.{}", guarantor.class, guarantor.name), guarantor.descriptor.clone());
            match guarantor.presence {
                Presence::Selected => accepted.contains(&identity),
                Presence::OtherShard => listed.contains(&identity),
                Presence::Excluded => false,
            }
        });
    }

    fn fixed(&self, report: &Report, scope: &Scope, found: &BTreeMap<Key, usize>) -> Vec<String> {
        let checked = by_identity(report);
        let mut fixed = Vec::new();
        for (module, entries) in &self.modules {
            for (key, count) in entries {
                let is_settled = match checked.get(&(key.method.clone(), key.descriptor.clone())) {
                    Some(method) => is_decided(method),
                    None => module == scope.module && (scope.covers)(&key.method),
                };
                let gone = count.saturating_sub(found.get(key).copied().unwrap_or(0));
                if is_settled && gone > 0 {
                    fixed.push(format::line(key, gone));
                }
            }
        }
        fixed
    }

    /// Replaces the entries that the run can speak for by its findings, and keeps the others.
    pub fn record(&mut self, report: &Report, scope: &Scope) {
        let checked = by_identity(report);
        for (module, entries) in &mut self.modules {
            entries.retain(|key, _| {
                let was_checked = checked.contains_key(&(key.method.clone(), key.descriptor.clone()));
                let is_gone = module == scope.module && (scope.covers)(&key.method);
                !was_checked && !is_gone
            });
        }
        let entries = self.modules.entry(scope.module.into()).or_default();
        for method in &report.run.methods {
            for finding in &method.findings {
                *entries.entry(Key::new(method, finding)).or_default() += 1;
            }
        }
        self.modules.retain(|_, entries| !entries.is_empty());
    }
}

fn by_identity(report: &Report) -> HashMap<(String, String), &MethodResult> {
    report.run.methods.iter().map(|method| (identity(method), method)).collect()
}

/// A proof that did not finish says nothing about the findings that it did not reach.
fn is_decided(method: &MethodResult) -> bool {
    let gave_up = method.findings.iter().any(|finding| finding.kind == FindingKind::Timeout);
    method.verdict.passes() || method.verdict == Verdict::Failed && !gave_up
}

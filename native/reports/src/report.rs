//! A run's result after the baseline is applied: what every format is written from.

use crate::unproved::{Reason, Unproved};
use crate::wording;
use byteback_model::{Finding, MethodResult, Presence, RunResult, Semantics, Verdict};
use std::collections::{BTreeMap, BTreeSet, HashMap, HashSet};
use std::path::{Path, PathBuf};

pub struct Report {
    pub(crate) run: RunResult,
    pub(crate) semantics: Semantics,
    /// The findings that the baseline accepts, by their method's index and their own.
    pub(crate) accepted: HashSet<(usize, usize)>,
    /// The baseline's lines that no finding matches any more.
    pub(crate) fixed: Vec<String>,
    pub(crate) has_baseline: bool,
    /// By the index of the method that assumes them.
    pub(crate) unproved: BTreeMap<usize, BTreeSet<Unproved>>,
    /// The folder that has them, if they were written.
    reproducers: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Standing {
    New,
    Baselined,
    Warning,
}

/// A finding with what the formats need to know beside it.
#[derive(Clone, Copy)]
pub(crate) struct Item<'a> {
    pub method: &'a MethodResult,
    pub finding: &'a Finding,
    pub standing: Standing,
    /// How many findings of the method with this kind and subject come before it.
    repeat: usize,
    reproducers: Option<&'a Path>,
}

impl Item<'_> {
    pub fn is_confirmed(&self) -> bool {
        self.finding.confirmation.is_some()
    }

    /// The file that has its test.
    pub fn reproducer(&self) -> Option<String> {
        let file = &self.finding.confirmation.as_ref()?.reproducer.as_ref()?.file;
        Some(self.reproducers?.join(file).display().to_string())
    }

    pub fn details(&self) -> Vec<(&'static str, String)> {
        wording::details(self.finding, self.reproducer())
    }

    /// Holds no position, so that it survives moved lines and files.
    pub fn fingerprint(&self) -> String {
        let MethodResult { class, name, descriptor, .. } = self.method;
        let Finding { kind, subject, .. } = self.finding;
        let identity = [class, name, descriptor, kind.name(), subject, &self.repeat.to_string()].join("\0");
        blake3::hash(identity.as_bytes()).to_hex()[..32].to_owned()
    }
}

impl Report {
    pub fn new(run: RunResult, semantics: Semantics) -> Report {
        let (accepted, fixed, unproved) = Default::default();
        let mut report = Report { run, semantics, accepted, fixed, has_baseline: false, unproved, reproducers: None };
        report.assume(Reason::Excluded, |guarantor| guarantor.presence == Presence::Excluded);
        report
    }

    /// Has the reports name each reproducer's file, under this folder.
    pub fn place_reproducers(&mut self, folder: &Path) {
        self.reproducers = Some(folder.to_owned());
    }

    /// Whether the build may go on.
    pub fn passes(&self) -> bool {
        (0..self.run.methods.len()).all(|index| self.run.methods[index].verdict.passes() || self.is_baselined(index))
    }

    /// Whether the method has findings, and the baseline accepts them all.
    pub(crate) fn is_baselined(&self, method: usize) -> bool {
        let count = self.run.methods[method].findings.len();
        count > 0 && (0..count).all(|finding| self.accepted.contains(&(method, finding)))
    }

    /// A method's confirmed findings, its other findings, and then its warnings.
    pub(crate) fn items_of(&self, index: usize) -> impl Iterator<Item = Item<'_>> {
        let method = &self.run.methods[index];
        let findings = method.findings.iter().enumerate().map(move |(place, finding)| {
            (finding, if self.accepted.contains(&(index, place)) { Standing::Baselined } else { Standing::New })
        });
        let warnings = method.warnings.iter().map(|warning| (warning, Standing::Warning));
        let mut seen = HashMap::new();
        let items = findings.chain(warnings).map(move |(finding, standing)| {
            let repeat = *seen.entry((finding.kind, &finding.subject)).and_modify(|count| *count += 1).or_insert(0);
            Item { method, finding, standing, repeat, reproducers: self.reproducers.as_deref() }
        });
        // Sorted only now, so that confirming a finding changes no fingerprint.
        let mut items: Vec<_> = items.collect();
        items.sort_by_key(|item| !item.is_confirmed());
        items.into_iter()
    }

    /// All findings and warnings, the confirmed first and else in the order of the source.
    pub(crate) fn items(&self) -> Vec<Item<'_>> {
        let mut items: Vec<_> = (0..self.run.methods.len()).flat_map(|index| self.items_of(index)).collect();
        items.sort_by_key(|item| (!item.is_confirmed(), &item.finding.position));
        items
    }

    pub(crate) fn count(&self, verdict: Verdict) -> usize {
        self.run.methods.iter().filter(|method| method.verdict == verdict).count()
    }

    /// The assumed contracts, each with the methods whose proofs used it.
    pub(crate) fn trusted(&self) -> BTreeMap<&str, Vec<&MethodResult>> {
        let mut users = BTreeMap::<_, Vec<_>>::new();
        for method in &self.run.methods {
            for contract in &method.trusted {
                users.entry(contract.as_str()).or_default().push(method);
            }
        }
        users
    }
}

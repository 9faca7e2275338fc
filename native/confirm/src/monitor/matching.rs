//! Finds the finding that a broken clause bears out.

use super::{Hit, Monitor, Place};
use crate::Check;
use byteback_classfile::Type;
use byteback_hierarchy::simple_name;
use byteback_interpreter::{Machine, Object};
use byteback_model::{Finding, FindingKind};

/// An exception's way through one statement of the subject's own code.
pub struct Raised {
    pub exception: Object,
    pub place: Place,
    /// As findings name it.
    pub callee: Option<String>,
    /// The finding for the JVM's check or the `assert` that threw it.
    pub finding: Option<usize>,
}

impl Place {
    pub fn is_at(&self, finding: &Finding) -> bool {
        finding.position.line.unwrap_or(0) == self.line && finding.position == self.position()
    }
}

/// How well the end of a subject, such as "an exception from List.get", describes an exception. `None` if it does not.
fn fit(described: &str, class: &str, callee: Option<&str>) -> Option<u8> {
    let (named, from) = described.split_once(" from ").map_or((described, None), |(named, from)| (named, Some(from)));
    let is_exact = named == class;
    // The library's callbacks and streams throw from other calls than the one that a proof blames.
    let place = if from == callee { 4 } else { u8::from(from.is_some() && callee.is_some()) * 2 };
    ((is_exact || named == "an exception") && (place > 0 || from.is_none())).then_some(place + u8::from(is_exact))
}

impl Monitor {
    pub(super) fn has_findings(&self, kinds: &[FindingKind]) -> bool {
        self.findings.iter().any(|finding| kinds.contains(&finding.kind))
    }

    pub(super) fn findings_at<'a>(
        &'a self,
        kind: FindingKind,
        place: &'a Place,
    ) -> impl Iterator<Item = (usize, &'a Finding)> {
        self.findings.iter().enumerate().filter(move |(_, finding)| finding.kind == kind && place.is_at(finding))
    }

    pub(super) fn find(&self, kind: FindingKind, place: &Place, test: impl Fn(&Finding) -> bool) -> Option<usize> {
        self.findings_at(kind, place).find(|(_, finding)| test(finding)).map(|(index, _)| index)
    }

    /// For an exceptional exit. `rest` gives what a finding of the clause says of the exception in its subject.
    pub(super) fn find_thrown(
        &self,
        machine: &Machine,
        kind: FindingKind,
        exception: Object,
        rest: impl Fn(&Finding) -> Option<&str>,
    ) -> Option<usize> {
        let Type::Class(class) = machine.type_of(exception) else { return None };
        let state = self.state.borrow();
        let mut fits = Vec::new();
        for raised in state.raised.iter().filter(|raised| raised.exception == exception) {
            for (index, finding) in self.findings_at(kind, &raised.place) {
                let quality = rest(finding).and_then(|rest| fit(rest, simple_name(class), raised.callee.as_deref()));
                fits.extend(quality.map(|quality| (quality, index)));
            }
        }
        fits.into_iter().min_by_key(|(quality, _)| std::cmp::Reverse(*quality)).map(|(_, index)| index)
    }

    /// `describe` is asked only for a run that is told.
    pub(super) fn hit(&self, finding: Option<usize>, check: Option<Check>, describe: impl FnOnce(&mut Hit)) {
        self.state.borrow_mut().checks.extend(check.clone());
        let is_new = |finding: &usize| self.state.borrow().hits.iter().all(|hit| hit.finding != *finding);
        let Some(finding) = finding.filter(is_new) else { return };
        let mut hit = Hit { finding, check, ..Hit::default() };
        if self.is_telling.get() {
            hit.path = self.state.borrow().story.path();
            describe(&mut hit);
        }
        self.state.borrow_mut().hits.push(hit);
    }
}

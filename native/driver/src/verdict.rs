//! Gathers what became of a method's parts into its entry of the report.

use crate::Error;
use crate::answer::Answer;
use crate::inquiry::Inquiry;
use crate::selection::Task;
use crate::triage::Needs;
use byteback_encode::Fidelity;
use byteback_hierarchy::{Cause, Obstacle, position};
use byteback_model::{CauseKind, Finding, FindingKind, MethodResult, Position, Promise, Verdict};
use byteback_proof::{Milestone, ObligationId};
use std::collections::BTreeSet;
use std::time::Duration;

/// From the one that says least to the one that most needs saying.
const PRECEDENCE: [Verdict; 7] = [
    Verdict::Trivial,
    Verdict::Verified,
    Verdict::Trusted,
    Verdict::Unknown,
    Verdict::Failed,
    Verdict::Unsupported,
    Verdict::Invalid,
];

pub struct Entry(pub MethodResult);

impl Entry {
    pub fn new(task: &Task) -> Entry {
        let is_own = task.class.name == task.method.class.name;
        Entry::at(task, if is_own { task.method.position() } else { position(&task.class, 0) })
    }

    pub fn at(task: &Task, position: Position) -> Entry {
        let (class, name, descriptor) = task.key();
        Entry(MethodResult {
            class,
            name: name.to_owned(),
            descriptor: descriptor.to_owned(),
            position,
            verdict: Verdict::Trivial,
            cached: false,
            time: Duration::ZERO,
            findings: Vec::new(),
            warnings: Vec::new(),
            trusted: Vec::new(),
            assumptions: 0,
            ignores_implicit: false,
            is_unbounded: false,
            rests_on: BTreeSet::new(),
            initialisers: BTreeSet::new(),
            assumed_to_end: BTreeSet::new(),
            assumed_non_null: BTreeSet::new(),
            assumed_set: BTreeSet::new(),
        })
    }

    pub fn reach(&mut self, verdict: Verdict) {
        let rank = |verdict: Verdict| PRECEDENCE.iter().position(|other| *other == verdict);
        if rank(verdict) > rank(self.0.verdict) {
            self.0.verdict = verdict;
        }
    }

    pub fn report(&mut self, verdict: Verdict, finding: Finding) {
        self.reach(verdict);
        let findings = &mut self.0.findings;
        if !findings.iter().any(|known| {
            (known.kind, &known.position, &known.message) == (finding.kind, &finding.position, &finding.message)
        }) {
            findings.insert(findings.partition_point(|known| known.position <= finding.position), finding);
        }
    }

    /// Enters what needs no proof.
    pub fn note_nullness(&mut self, needs: &Needs) {
        let nullness = &needs.nullness;
        nullness.findings.iter().for_each(|finding| self.report(Verdict::Failed, finding.clone()));
        if nullness.is_concerned || needs.has_proof {
            self.0.assumed_non_null.extend(nullness.assumed_non_null.iter().cloned());
            self.0.assumed_set.extend(nullness.assumed_set.iter().cloned());
        }
    }

    /// Reports all that a proof for nullness was to rule out.
    pub fn leave_open(&mut self, needs: &Needs) {
        for open in &needs.nullness.open {
            let notes =
                vec!["no proof of this method was finished; in a smaller one, a proof may rule this out".into()];
            self.report(Verdict::Failed, Finding { notes, ..open.clone() });
        }
    }

    pub fn miss_proof(&mut self, needs: &Needs, obstacle: Obstacle) -> Result<(), Error> {
        if !needs.is_for_nullness || obstacle.cause != Cause::Unsupported {
            return self.obstruct(obstacle);
        }
        self.leave_open(needs);
        Ok(())
    }

    pub fn obstruct(&mut self, obstacle: Obstacle) -> Result<(), Error> {
        let verdict = match obstacle.cause {
            Cause::Unsupported => Verdict::Unsupported,
            Cause::Invalid => Verdict::Invalid,
            Cause::Unreadable => return Err(obstacle.into()),
        };
        self.report(verdict, obstacle.into_finding(self.0.position.clone()));
        Ok(())
    }

    pub fn give_up(&mut self, reason: &str) {
        let message = format!("`{}` was neither proved nor refuted: {reason}", self.0.name);
        let help = vec!["split the method, add assertions that guide the proof, or raise `--timeout`".to_owned()];
        self.report(
            Verdict::Unknown,
            Finding { help, ..Finding::new(FindingKind::Timeout, self.0.position.clone(), message) },
        );
    }

    pub fn conclude(&mut self, needs: &Needs, inquiry: Inquiry) {
        let (attempt, cached, time) = (inquiry.own.best, inquiry.cached, inquiry.time);
        let (proof, answer) = (&attempt.proof, &attempt.answer);
        self.reach(if proof.ledger.has_obligations { Verdict::Verified } else { Verdict::Trivial });
        for id in &answer.failed {
            let mut finding = byteback_explain::finding(proof, *id, attempt.models.get(id));
            finding.causes.extend(approximation(answer, *id));
            self.report(Verdict::Failed, finding);
        }
        match &answer.undecided {
            Some(_) if needs.is_for_nullness => self.leave_open(needs),
            Some(reason) => self.give_up(reason),
            None => {}
        }
        if let Some(milestone) = attempt.unreached {
            self.report(Verdict::Failed, self.vacuity(milestone, proof.ledger.precondition.clone()));
        }
        let result = &mut self.0;
        result.cached = cached.map_or(result.cached, |cached| cached && (result.cached || result.time.is_zero()));
        result.time += time;
        result.assumptions += proof.ledger.assumptions;
        result.ignores_implicit |= proof.ledger.ignores_implicit;
        result.is_unbounded |= proof.ledger.is_unbounded && proof.ledger.has_obligations;
        result.warnings.extend(attempt.proof.ledger.warnings);
        result.trusted.extend(attempt.proof.ledger.trusted);
        result.trusted.sort();
        result.trusted.dedup();
    }

    fn vacuity(&self, unreached: Milestone, precondition: Option<Promise>) -> Finding {
        let promise = precondition.filter(|_| unreached == Milestone::Entry);
        let name = &self.0.name;
        let (subject, message) = if promise.is_some() {
            ("precondition", format!("the precondition of `{name}` can never hold"))
        } else {
            ("exits", format!("what `{name}` assumes leaves none of its exits reachable"))
        };
        Finding {
            subject: subject.to_owned(),
            promise,
            label: "anything could be proved of this".to_owned(),
            ..Finding::new(FindingKind::Vacuous, self.0.position.clone(), message)
        }
    }
}

fn approximation(answer: &Answer, id: ObligationId) -> Option<byteback_model::Cause> {
    let otherwise = "compute it another way, or test the result in the code";
    let (message, remedy) = match answer.fidelity {
        _ if answer.cut_short.contains(&id) => (
            "the solver ran out of work before it had used all that is known of this method",
            "split the method, give it a contract, or raise `--timeout`",
        ),
        Fidelity { is_vague: true, .. } => ("`%` on floating-point numbers is known only within bounds", otherwise),
        Fidelity { wants_bits: true, .. } => {
            ("bit operations on unbounded integers are known only within bounds", otherwise)
        }
        _ => return None,
    };
    let (message, remedy) = (message.to_owned(), remedy.to_owned());
    Some(byteback_model::Cause { kind: CauseKind::Approximation, subject: String::new(), message, remedy })
}

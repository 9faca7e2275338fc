//! The attempts on one piece of code: a plain proof first, and while something fails, proofs that infer more.

use crate::attempt::Attempt;
use crate::selection::{Part, Task};
use crate::triage;
use byteback_analysis::Program;
use byteback_encode::Encoded;
use byteback_engines::Outcome;
use byteback_hierarchy::Result;
use byteback_model::Finding;
use byteback_proof::{Effort, ObligationId, Proof};
use std::time::Duration;

#[derive(Clone, Copy)]
enum Step {
    Try(Effort),
    Explain,
    Finish,
}

pub struct Inquiry<'a> {
    program: &'a Program,
    task: &'a Task,
    part: &'a Part,
    /// The attempt that goes into the report.
    pub best: Attempt,
    /// One that is under way, and may take its place.
    rival: Option<Attempt>,
    next: Step,
    /// `None` until an engine has been asked.
    pub cached: Option<bool>,
    pub time: Duration,
}

/// Tells whether the recursions that a proof counts on come to an end.
pub type IsFounded<'a> = &'a dyn Fn(&Proof) -> bool;

impl<'a> Inquiry<'a> {
    pub fn new(program: &'a Program, task: &'a Task, part: &'a Part, plain: Proof) -> Self {
        let (best, next) = (Attempt::new(program, plain), Step::Try(Effort::Inferring));
        Inquiry { program, task, part, best, rival: None, next, cached: None, time: Duration::ZERO }
    }

    /// The next question for the engine, if there is one.
    pub fn question(&mut self, is_founded: IsFounded) -> Result<Option<Encoded>> {
        loop {
            if let Some(rival) = self.rival.take() {
                match rival.question(self.program) {
                    Ok(Some(question)) => {
                        self.rival = Some(rival);
                        return Ok(Some(question));
                    }
                    Ok(None) => self.compare(rival),
                    // Inference may lead into code that cannot be modelled, which the plain proof had no need of.
                    Err(_) => {}
                }
            }
            if let Some(question) = self.best.question(self.program)? {
                return Ok(Some(question));
            }
            self.next = match self.next {
                _ if self.best.answer.is_proof() => return Ok(None),
                Step::Try(effort) => self.start(effort, is_founded),
                Step::Explain => {
                    self.best.explain();
                    Step::Finish
                }
                Step::Finish => return Ok(None),
            };
        }
    }

    pub fn accept(&mut self, question: &Encoded, outcome: &Outcome) {
        self.cached = Some(self.cached.unwrap_or(true) && outcome.cached);
        self.time += outcome.time;
        self.rival.as_mut().unwrap_or(&mut self.best).accept(self.program, question, outcome);
    }

    fn start(&mut self, effort: Effort, is_founded: IsFounded) -> Step {
        let Ok(proof) = triage::proof(self.program, self.task, self.part, effort) else { return Step::Explain };
        let may_unroll = effort == Effort::Inferring && proof.ledger.has_longer_loops;
        if proof.ledger.has_inferred && is_founded(&proof) {
            self.rival = Some(Attempt::new(self.program, proof));
        }
        if may_unroll { Step::Try(Effort::Unrolling) } else { Step::Explain }
    }

    /// A rival wins if it fails only where the best one did. Its findings keep the subjects that baselines know.
    fn compare(&mut self, mut rival: Attempt) {
        if !rival.answer.is_proof() {
            let is_decided = self.best.answer.undecided.is_none() && rival.answer.undecided.is_none();
            let Some(mut pairs) = counterparts(&rival, &self.best).filter(|_| is_decided) else { return };
            pairs.sort_by_key(|(own, known)| (*known, *own));
            pairs.dedup_by_key(|(_, known)| *known);
            for (own, known) in &pairs {
                let subject = &self.best.proof.obligations[known.0].finding.subject;
                rival.proof.obligations[own.0].finding.subject = subject.clone();
            }
            rival.answer.failed.retain(|id| pairs.iter().any(|(own, _)| own == id));
        }
        self.best = rival;
    }
}

/// Each failure of `attempt` with the one of `other` that is about the same thing, if all have one.
fn counterparts(attempt: &Attempt, other: &Attempt) -> Option<Vec<(ObligationId, ObligationId)>> {
    let counterpart = |own: &ObligationId| {
        let finding = &attempt.proof.obligations[own.0].finding;
        let failures = other.answer.failed.iter().map(|id| (*id, &other.proof.obligations[id.0].finding));
        let differs = |known: &Finding| (known.subject != finding.subject, known.message != finding.message);
        let alike = failures.filter(|(_, known)| {
            (known.kind, &known.position, &known.promise) == (finding.kind, &finding.position, &finding.promise)
        });
        Some((*own, alike.min_by_key(|(_, known)| differs(known))?.0))
    };
    attempt.answer.failed.iter().map(counterpart).collect()
}

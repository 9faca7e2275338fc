//! The attempts at one goal: a plain proof first and, while something fails, proofs that infer more.

use crate::attempt::Attempt;
use crate::slices::Cut;
use crate::slicing::Index;
use byteback_analysis::Program;
use byteback_encode::Encoded;
use byteback_engines::Outcome;
use byteback_hierarchy::Result;
use byteback_model::Finding;
use byteback_proof::{Effort, ObligationId, Proof, Zeal};
use std::collections::{BTreeMap, BTreeSet};

/// A larger rival that proves nothing more is not worth the time that its better counterexamples would take.
const MAX_EXPLAINED_SIZE: usize = 500;
/// Slices miss guesses that support one another, so a rival that may verify its method is sifted whole up to this size.
const MAX_WHOLE_SIZE: usize = 1_000;

/// Makes the goal's proof with an effort, unless it cannot be had.
pub type Prover<'a> = &'a mut dyn FnMut(Effort) -> Option<Proof>;

pub struct Ladder {
    pub best: Attempt,
    /// One that is under way, and may take the best one's place.
    rival: Option<Attempt>,
    untried: BTreeSet<Effort>,
    zeal: Zeal,
    /// The failures of the best attempt about which the rival may know more.
    hopes: Vec<ObligationId>,
}

impl Ladder {
    pub fn new(first: Proof, effort: Effort, zeal: Zeal) -> Ladder {
        let untried = further(&first, effort);
        Ladder { best: Attempt::new(first, zeal, Cut::Slices(&[])), rival: None, untried, zeal, hopes: Vec::new() }
    }

    /// The next question for the engine, if there is one.
    pub fn question(&mut self, program: &Program, prove: Prover) -> Result<Option<Encoded>> {
        loop {
            if let Some(rival) = self.rival.take() {
                match rival.question(program) {
                    Ok(Some(question)) => {
                        self.rival = Some(rival);
                        return Ok(Some(question));
                    }
                    Ok(None) => self.compare(rival),
                    // Inference may lead into code that cannot be modelled, which the plain proof had no need of.
                    Err(_) => {}
                }
            }
            if let Some(question) = self.best.question(program)? {
                return Ok(Some(question));
            }
            if !self.best.may_gain_by_guessing() {
                self.untried.retain(|effort| *effort == Effort::Knowing);
            }
            let Some(effort) = self.untried.pop_first().filter(|_| !self.best.answer.is_proof()) else {
                return Ok(None);
            };
            if let Some(proof) = prove(effort) {
                self.untried.extend(further(&proof, effort));
                self.rival = proof.ledger.has_inferred.then(|| self.rival_for(proof)).flatten();
            }
        }
    }

    /// `None` if the proof knows no more of any failure.
    fn rival_for(&mut self, proof: Proof) -> Option<Attempt> {
        self.hopes = self.hopes_in(&proof);
        if self.hopes.is_empty() && self.best.answer.undecided.is_none() {
            return None;
        }
        let is_urgent =
            |id: &ObligationId| self.hopes().any(|hope| are_about_the_same(hope, &proof.obligations[id.0].finding));
        let urgent: Vec<_> = (0..proof.obligations.len()).map(ObligationId).filter(is_urgent).collect();
        let is_promising = self.best.is_nearly_proved() && self.hopes.len() == self.best.answer.failed.len();
        let cut = if is_promising && proof.commands().count() <= MAX_WHOLE_SIZE {
            Cut::Whole
        } else {
            // A hope without a counterpart is fulfilled already.
            Cut::Slices(if urgent.len() < self.hopes.len() { &[] } else { &urgent })
        };
        Some(Attempt::new(proof, self.zeal, cut))
    }

    fn hopes_in(&self, rival: &Proof) -> Vec<ObligationId> {
        let Some(index) = (self.zeal == Zeal::Modest).then(|| Index::new(rival)).flatten() else {
            return self.best.answer.failed.clone();
        };
        let is_as_before = |(id, finding): &(ObligationId, &Finding)| {
            let mut alike =
                rival.obligations.iter().enumerate().filter(|(_, it)| are_about_the_same(&it.finding, finding));
            self.best
                .cone_size(*id)
                .is_some_and(|known| alike.any(|(own, _)| index.cone(ObligationId(own)).summary.size == known))
        };
        self.best.failures().filter(|failure| !is_as_before(failure)).map(|(id, _)| id).collect()
    }

    /// The findings that the rival may rule out.
    pub fn hopes(&self) -> impl Iterator<Item = &Finding> {
        self.hopes.iter().map(|id| &self.best.proof.obligations[id.0].finding)
    }

    /// Goes on to the next effort.
    pub fn drop_rival(&mut self) {
        self.rival = None;
    }

    pub fn accept(&mut self, question: &Encoded, outcome: &Outcome) {
        self.rival.as_mut().unwrap_or(&mut self.best).accept(question, outcome);
    }

    /// Whether the last question was for a proof that infers more than the first.
    pub fn is_climbing(&self) -> bool {
        self.rival.is_some()
    }

    /// Settles for the best attempt so far.
    pub fn stop(&mut self) {
        (self.rival, self.untried) = Default::default();
    }

    /// A rival wins if it fails only where the best one did. Its findings keep the subjects that baselines know.
    fn compare(&mut self, mut rival: Attempt) {
        if !rival.answer.is_proof() {
            let is_decided = self.best.answer.undecided.is_none() && rival.answer.undecided.is_none();
            let pair = |(id, finding): (ObligationId, &Finding)| Some((id, counterpart(finding, &self.best)?));
            let pairs: Option<Vec<_>> = rival.failures().map(pair).collect();
            let Some(pairs) = pairs.filter(|_| is_decided) else { return };
            let mut findings = BTreeMap::new();
            for (own, known) in pairs {
                let (finding, subject) = (
                    &mut rival.proof.obligations[own.0].finding,
                    &self.best.proof.obligations[known.0].finding.subject,
                );
                // Those that stand for the same finding read the same, and so are reported once.
                *finding = findings
                    .entry(known)
                    .or_insert_with(|| Finding { subject: subject.clone(), ..finding.clone() })
                    .clone();
            }
            if findings.len() == self.best.answer.failed.len() && rival.proof.commands().count() > MAX_EXPLAINED_SIZE {
                return;
            }
        }
        // Obligations that no path leads to any more are proved.
        rival.proof.ledger.has_obligations = true;
        self.best = rival;
    }
}

fn further(proof: &Proof, effort: Effort) -> BTreeSet<Effort> {
    let wanted = proof.ledger.would_gain.iter().copied().chain([Effort::Knowing, Effort::Guessing]);
    wanted.filter(|other| *other > effort).collect()
}

pub fn are_about_the_same(one: &Finding, other: &Finding) -> bool {
    (one.kind, &one.position, &one.promise) == (other.kind, &other.position, &other.promise)
}

/// The failure of the attempt that is most like the finding.
fn counterpart(finding: &Finding, attempt: &Attempt) -> Option<ObligationId> {
    let alike = attempt.failures().filter(|(_, known)| are_about_the_same(known, finding));
    Some(alike.min_by_key(|(_, known)| (known.subject != finding.subject, known.message != finding.message))?.0)
}

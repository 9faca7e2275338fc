//! The rounds of one proof: dropping wrong guesses, trying more exact forms, and getting counterexamples.

use crate::answer::{Answer, Forms};
use crate::sieve::Sieve;
use crate::slices::{Cut, outline};
use crate::slicing::Slice;
use byteback_analysis::Program;
use byteback_boogie::VariableId;
use byteback_encode::{Claim, Encoded, Purpose, Query, Survey, encode, ranked};
use byteback_engines::{Failure, Outcome, Value};
use byteback_explain::{Model, Sample};
use byteback_hierarchy::Result;
use byteback_model::{Finding, FindingKind};
use byteback_proof::{Block, Blur, Command, GuessId, Milestone, ObligationId, Proof, Zeal};
use byteback_vimp::{Op, Sort};
use std::collections::{BTreeMap, BTreeSet};

/// Further findings of a method come without a counterexample.
const MAX_EXPLAINED: usize = 32;
const MAX_MODESTLY_EXPLAINED: usize = 8;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    /// Where there are many guesses, they are settled first.
    Sift,
    Prove,
    /// The solver gave up, perhaps over a guess, so it tries once with none.
    ProveUnaided,
    /// Slices have proved all, and only the whole can tell whether that is for want of runs.
    Reach,
    /// No exit is reached; it remains to tell whether the precondition is to blame.
    ReachEntry,
    Explain,
    /// Counterexamples have not been asked for.
    Done,
    Explained,
}

pub struct Attempt {
    pub proof: Proof,
    zeal: Zeal,
    forms: Forms,
    /// What stands in for a long proof in counterexamples and advice.
    outline: Option<Slice>,
    stage: Stage,
    sieve: Option<Sieve>,
    pub answer: Answer,
    /// The first milestone that no run reaches.
    pub unreached: Option<Milestone>,
    pub models: BTreeMap<ObligationId, Model>,
}

impl Attempt {
    pub fn new(proof: Proof, zeal: Zeal, cut: Cut) -> Attempt {
        let is_plain = proof.obligations.is_empty() && proof.ledger.must_reach.is_none();
        let forms = Forms::new(&proof, zeal, cut);
        let needs_guesses = proof.commands().any(|it| matches!(it, Command::Assert(_, goal) if !goal.is_true()));
        // A slice has few guesses, and settles them along with its obligations.
        let is_sifted = needs_guesses && proof.ledger.has_inferred && proof.guesses > 0 && forms.slice().is_none();
        let sieve = is_sifted.then(|| Sieve::new(proof.guesses, proof.ledger.is_heavy));
        let stage = match &sieve {
            _ if is_plain => Stage::Done,
            Some(_) => Stage::Sift,
            None => Stage::Prove,
        };
        let mut answer = Answer::open(forms.first_numbers(&proof, is_sifted));
        answer.dropped.extend((0..proof.guesses).map(GuessId).filter(|_| !needs_guesses));
        Attempt { proof, zeal, forms, outline: None, stage, sieve, answer, unreached: None, models: BTreeMap::new() }
    }

    /// `None` if it is not known, or the obligation may well depend on more.
    pub fn cone_size(&self, id: ObligationId) -> Option<u64> {
        Some(self.forms.cones.get(id.0)?).filter(|cone| !cone.is_partial).map(|cone| cone.size)
    }

    pub fn is_sliced(&self) -> bool {
        self.forms.slice().is_some()
    }

    pub fn has_floats(&self) -> bool {
        self.forms.survey.computes_floats
    }

    pub fn failures(&self) -> impl Iterator<Item = (ObligationId, &Finding)> {
        self.answer.failed.iter().map(|id| (*id, &self.proof.obligations[id.0].finding))
    }

    /// Whether a loop or a callee without a contract comes before all that it did not prove.
    pub fn may_gain_by_guessing(&self) -> bool {
        let is_open = |blur: &Blur| matches!(blur, Blur::Loop(..) | Blur::LoopIn(_) | Blur::NotInlined(..));
        let follows_one = |id: &ObligationId| {
            let obligation = &self.proof.obligations[id.0];
            // A call owes these before it takes effect.
            matches!(obligation.finding.kind, FindingKind::ClassInvariant | FindingKind::Frame)
                || self.proof.blurs_before(obligation).any(is_open)
        };
        self.proof.losses.iter().any(|loss| is_open(&loss.blur)) && self.answer.failed.iter().all(follows_one)
    }

    /// Whether it is done, with few failures, all of which inference may rule out.
    pub fn is_nearly_proved(&self) -> bool {
        self.stage == Stage::Done && self.answer.failed.len() <= 3 && self.may_gain_by_guessing()
    }

    /// Once it is done, has it ask for counterexamples to what failed.
    pub fn explain(&mut self) {
        let Answer { failed, fidelity, .. } = &self.answer;
        if self.stage == Stage::Done && !failed.is_empty() && !fidelity.is_vague && self.answer.is_exact() {
            self.stage = Stage::Explain;
            if self.zeal != Zeal::Full {
                self.outline = outline(&self.proof, self.explained());
                self.outline
                    .iter()
                    .for_each(|it| self.answer.numbers = it.survey.cheapest_numbers(self.proof.arithmetic));
            }
        }
    }

    fn explained(&self) -> &[ObligationId] {
        let most = if self.zeal == Zeal::Full { MAX_EXPLAINED } else { MAX_MODESTLY_EXPLAINED };
        &self.answer.failed[..self.answer.failed.len().min(most)]
    }

    /// Whether its next question is only for a more exact form, after the first has failed.
    pub fn is_refining(&self) -> bool {
        self.forms.is_refining()
    }

    /// The next question for the engine, if there is one.
    pub fn question(&self, program: &Program) -> Result<Option<Encoded>> {
        let is_unaided = matches!(self.stage, Stage::ProveUnaided | Stage::Reach);
        let every_guess = (0..self.proof.guesses).map(GuessId).filter(|_| is_unaided).collect();
        let dropped = if is_unaided { &every_guess } else { self.dropped() };
        let purpose = match self.stage {
            Stage::Sift => Purpose::Sift(self.sieve.as_ref().and_then(Sieve::group).unwrap_or_default()),
            Stage::Prove if self.sieve.is_some() => Purpose::ProveSifted,
            Stage::Prove | Stage::ProveUnaided => Purpose::Prove,
            Stage::Reach => Purpose::Reach(self.proof.ledger.must_reach.unwrap_or(Milestone::Entry)),
            Stage::ReachEntry => Purpose::Reach(Milestone::Entry),
            Stage::Explain => Purpose::Explain(self.explained()),
            Stage::Done | Stage::Explained => return Ok(None),
        };
        let mut question = self.encoded(program, dropped, purpose)?;
        question.unit.is_tentative |= self.is_sliced();
        question.unit.is_tentative &= !self.sieve.as_ref().is_some_and(Sieve::is_patient);
        Ok(Some(question))
    }

    /// The whole proof, with only some of its guesses.
    pub fn without(&self, program: &Program, dropped: &BTreeSet<GuessId>) -> Result<Encoded> {
        self.encoded(program, dropped, Purpose::Prove)
    }

    /// Those of the form that it has settled on.
    pub fn blocks(&self) -> &[Block] {
        self.slice().map_or(&self.proof.blocks, |slice| &slice.blocks)
    }

    fn slice(&self) -> Option<&Slice> {
        self.outline.as_ref().or(self.forms.slice())
    }

    /// A proof that was derived from its blocks, with the guesses and the numbers that it has settled on.
    pub fn about(&self, program: &Program, derived: &Proof) -> Result<Encoded> {
        let query =
            Query { dropped: self.dropped(), purpose: Purpose::ProveSifted, ..Query::whole(self.answer.numbers) };
        encode(&program.hierarchy, derived, &Survey::of(&derived.blocks), &query)
    }

    fn encoded(&self, program: &Program, dropped: &BTreeSet<GuessId>, purpose: Purpose) -> Result<Encoded> {
        let (numbers, only, slice) = (self.answer.numbers, self.forms.asked.as_deref(), self.slice());
        let query = Query { numbers, dropped, purpose, only, slice: slice.map(|slice| &*slice.blocks) };
        encode(&program.hierarchy, &self.proof, slice.map_or(&self.forms.survey, |slice| &slice.survey), &query)
    }

    pub fn dropped(&self) -> &BTreeSet<GuessId> {
        self.sieve.as_ref().map_or(&self.answer.dropped, |sieve| &sieve.dropped)
    }

    pub fn accept(&mut self, question: &Encoded, outcome: &Outcome) {
        let claim = |failure: &Failure| question.claims[failure.assertion.0 as usize];
        self.stage = match self.stage {
            Stage::Sift => {
                let Some(sieve) = &mut self.sieve else { return };
                let failed = outcome.failures.iter().map(claim);
                let failed = failed.filter_map(|each| if let Claim::Guess(guess) = each { Some(guess) } else { None });
                sieve.accept(failed.collect(), outcome.undecided.is_none());
                if sieve.group().is_some() { Stage::Sift } else { Stage::Prove }
            }
            Stage::Prove => {
                let (mut failed, dropped_before) = (Vec::new(), self.answer.dropped.len());
                for failure in &outcome.failures {
                    match claim(failure) {
                        Claim::Obligation(id) => failed.push(id),
                        Claim::Guess(guess) => drop(self.answer.dropped.insert(guess)),
                    }
                }
                if self.answer.dropped.len() > dropped_before {
                    return;
                }
                (self.answer.failed, self.answer.undecided, self.answer.fidelity) =
                    (failed, outcome.undecided.clone(), question.fidelity);
                self.after_proving(question, outcome)
            }
            Stage::ProveUnaided if outcome.failures.is_empty() && outcome.undecided.is_none() => {
                self.answer.undecided = None;
                self.sieve = None;
                self.answer.dropped = (0..self.proof.guesses).map(GuessId).collect();
                self.after_proof(outcome)
            }
            Stage::Reach => self.after_proof(outcome),
            Stage::ReachEntry if outcome.uncovered => {
                self.unreached = Some(Milestone::Entry);
                Stage::Done
            }
            Stage::Explain => {
                for failure in &outcome.failures {
                    if let Claim::Obligation(id) = claim(failure) {
                        self.models.insert(id, model(question, failure));
                    }
                }
                Stage::Explained
            }
            Stage::ProveUnaided | Stage::ReachEntry => Stage::Done,
            Stage::Done | Stage::Explained => return,
        };
    }

    fn after_proving(&mut self, question: &Encoded, outcome: &Outcome) -> Stage {
        let was_sliced = self.is_sliced();
        if self.forms.go_on(&self.proof, &mut self.answer) {
            return Stage::Prove;
        }
        let has_guesses = question.claims.iter().any(|claim| matches!(claim, Claim::Guess(_)));
        match (self.answer.failed.is_empty(), &self.answer.undecided) {
            (true, None) if was_sliced && self.proof.ledger.must_reach.is_some() => Stage::Reach,
            (true, None) => self.after_proof(outcome),
            (true, Some(_)) if has_guesses && self.zeal == Zeal::Full => Stage::ProveUnaided,
            _ => Stage::Done,
        }
    }

    fn after_proof(&mut self, outcome: &Outcome) -> Stage {
        let has_exit = self.proof.commands().any(|command| matches!(command, Command::Reach(Milestone::Exit)));
        self.unreached = self
            .proof
            .ledger
            .must_reach
            .filter(|milestone| outcome.uncovered || *milestone == Milestone::Exit && !has_exit);
        if self.unreached == Some(Milestone::Exit) && self.proof.ledger.precondition.is_some() {
            Stage::ReachEntry
        } else {
            Stage::Done
        }
    }
}

fn model(question: &Encoded, failure: &Failure) -> Model {
    let sample = |(variable, value): &(VariableId, Value)| {
        let term = question.observed.get(variable)?;
        let sample = match *value {
            Value::Int(number) if term.op == Op::ClassNumber => {
                question.lattice.class_with(number).map(|(ty, is_exact)| Sample::Class(ty, is_exact))?
            }
            Value::Int(rank) if term.sort.is_floating() => Sample::Floating(ranked(rank, term.sort)),
            Value::Int(number) => Sample::Integer(number),
            Value::Bits(bits) if term.sort == Sort::Int => Sample::Integer((bits as i32).into()),
            Value::Bits(bits) => Sample::Integer((bits as i64).into()),
            Value::Bool(value) => Sample::Bool(value),
            Value::Float(value) => Sample::Floating(value),
        };
        Some((term.clone(), sample))
    };
    failure.model.iter().filter_map(sample).collect()
}

//! The forms in which a proof is put to the solver, from the cheapest to the most exact, and what they come to together.
//! Each allows every real run, so an obligation holds if any of them proves it.

use crate::slices::{Cut, Portion, portions};
use crate::slicing::{Slice, Summary};
use byteback_encode::{Fidelity, Numbers, Survey};
use byteback_model::Arithmetic;
use byteback_proof::{GuessId, ObligationId, Proof, Zeal};
use std::collections::{BTreeSet, VecDeque};

#[derive(Clone)]
pub struct Answer {
    pub numbers: Numbers,
    pub dropped: BTreeSet<GuessId>,
    pub fidelity: Fidelity,
    pub failed: Vec<ObligationId>,
    pub undecided: Option<String>,
    /// The failures that more of the solver's work might have ruled out.
    pub cut_short: Vec<ObligationId>,
}

impl Answer {
    pub fn open(numbers: Numbers) -> Answer {
        let (dropped, fidelity, failed, cut_short) = Default::default();
        Answer { numbers, dropped, fidelity, failed, undecided: None, cut_short }
    }

    pub fn is_proof(&self) -> bool {
        self.failed.is_empty() && self.undecided.is_none()
    }

    /// Only an exact answer refutes an obligation.
    pub fn is_exact(&self) -> bool {
        !self.fidelity.wants_bits && !self.fidelity.is_opaque
    }
}

/// Chooses each form after the first.
pub struct Forms {
    zeal: Zeal,
    pub survey: Survey,
    /// The slices that are still to be asked about, the current one first.
    portions: VecDeque<Portion>,
    /// What the slices so far came to.
    gathered: Answer,
    /// For each obligation of a method without a contract.
    pub cones: Vec<Summary>,
    urgent: usize,
    /// The numbers that the current slice, or the whole, was tried with.
    tried: Vec<Numbers>,
    /// What those came to.
    earlier: Option<Answer>,
    /// The failures among those that the current form is asked about. `None` if it is asked about all obligations.
    pub asked: Option<Vec<ObligationId>>,
}

impl Forms {
    pub fn new(proof: &Proof, zeal: Zeal, cut: Cut) -> Forms {
        let (cones, portions) = if zeal == Zeal::Full { Default::default() } else { portions(proof, cut) };
        let (survey, gathered) = (Survey::of(&proof.blocks), Answer::open(Numbers::Integers));
        Forms {
            zeal,
            survey,
            portions,
            gathered,
            cones,
            urgent: cut.urgent().len(),
            tried: Vec::new(),
            earlier: None,
            asked: None,
        }
    }

    pub fn slice(&self) -> Option<&Slice> {
        self.portions.front().map(|portion| &portion.slice)
    }

    /// Guesses that are `sifted` are settled with these for good.
    pub fn first_numbers(&self, proof: &Proof, is_sifted: bool) -> Numbers {
        let survey = self.slice().map_or(&self.survey, |slice| &slice.survey);
        match survey.cheapest_numbers(proof.arithmetic) {
            cheapest if self.zeal != Zeal::Full || cheapest == Numbers::Opaque && !is_sifted => cheapest,
            _ => survey.best_numbers(proof.arithmetic),
        }
    }

    /// Whether there is a verdict already, which the current form may only improve.
    pub fn is_refining(&self) -> bool {
        self.asked.is_some()
    }

    /// Takes the current form's answer. Leaves in its place either the last word, or an open one for the next form.
    pub fn go_on(&mut self, proof: &Proof, answer: &mut Answer) -> bool {
        self.tried.push(answer.numbers);
        let next = self.next_numbers(proof, answer).filter(|(numbers, _)| !self.tried.contains(numbers));
        let gives_up =
            self.zeal != Zeal::Full && answer.undecided.is_some() && (self.is_refining() || self.slice().is_some());
        *answer = self.with_earlier(answer.clone());
        match next.filter(|_| !gives_up) {
            Some((numbers, failed)) => {
                self.asked = answer.undecided.is_none().then_some(failed);
                self.earlier = Some(std::mem::replace(answer, Answer::open(numbers)));
                true
            }
            None => self.portions.pop_front().is_some_and(|portion| self.go_past(portion, proof, answer)),
        }
    }

    /// Goes on to the next slice, or to the whole proof if that may still verify the method.
    fn go_past(&mut self, portion: Portion, proof: &Proof, answer: &mut Answer) -> bool {
        let (all, is_open) = (&mut self.gathered, answer.undecided.is_some());
        if is_open {
            all.cut_short.extend(portion.goals.iter().filter(|id| !answer.failed.contains(id)));
            all.undecided.clone_from(&answer.undecided);
        }
        all.failed.extend(if is_open { &portion.goals } else { &answer.failed });
        all.cut_short.extend(&answer.cut_short);
        all.dropped.append(&mut answer.dropped);
        self.tried.clear();
        let was_last_urgent = portion.is_urgent && self.portions.front().is_some_and(|next| !next.is_urgent);
        if was_last_urgent && all.failed.len() == self.urgent {
            all.undecided = Some("it proves nothing new".to_owned());
            *answer = all.clone();
            self.portions.clear();
            return false;
        }
        if !self.portions.is_empty() {
            *answer = Answer { dropped: all.dropped.clone(), ..Answer::open(self.first_numbers(proof, false)) };
            return true;
        }
        self.go_to_whole(proof, answer)
    }

    fn go_to_whole(&mut self, proof: &Proof, answer: &mut Answer) -> bool {
        let mut all = self.gathered.clone();
        all.failed.sort();
        let is_doubtful = |id: &ObligationId| {
            let Summary { is_partial, has_details, has_tests, .. } = self.cones[id.0];
            is_partial || has_details || has_tests || all.cut_short.contains(id)
        };
        let is_hopeful = !all.failed.is_empty() && all.failed.iter().all(is_doubtful);
        let is_open = all.failed.iter().all(|id| all.cut_short.contains(id)) && all.undecided.is_some();
        if !is_open {
            all.undecided = None;
        }
        if !is_hopeful || proof.ledger.has_inferred {
            *answer = all;
            return false;
        }
        self.asked = (!is_open).then(|| all.failed.clone());
        self.earlier = (!is_open).then_some(all);
        *answer = Answer::open(self.first_numbers(proof, false));
        true
    }

    fn with_earlier(&mut self, mut answer: Answer) -> Answer {
        let Some(earlier) = self.earlier.take() else { return answer };
        match self.asked.take() {
            // For a method without a contract, a failure that may be for want of precision says more than `unknown`.
            Some(asked) if self.zeal != Zeal::Full && answer.undecided.is_some() => {
                Answer { cut_short: asked.into_iter().filter(|id| !answer.failed.contains(id)).collect(), ..earlier }
            }
            Some(asked) => {
                answer.failed.extend(earlier.failed.iter().filter(|id| !asked.contains(id)));
                answer.failed.sort();
                answer
            }
            None => {
                let counts = |answer: &Answer| answer.is_exact() || self.zeal != Zeal::Full;
                let rank = |answer: &Answer| {
                    (answer.is_proof(), counts(answer), answer.undecided.is_none(), !answer.failed.is_empty())
                };
                let (mut best, rest) =
                    if rank(&answer) >= rank(&earlier) { (answer, earlier) } else { (earlier, answer) };
                if rest.undecided.is_none() {
                    best.failed.retain(|id| rest.failed.contains(id));
                }
                best
            }
        }
    }

    /// The numbers that may prove what the last did not, with the failures that they may rule out. If no failure depends
    /// on what the last leave vague, they count as exact.
    fn next_numbers(&self, proof: &Proof, answer: &mut Answer) -> Option<(Numbers, Vec<ObligationId>)> {
        let (mut failed, is_open) = (answer.failed.clone(), answer.undecided.is_some());
        failed.retain(|id| self.cones.get(id.0).is_none_or(|cone| cone.is_intricate || cone.is_partial));
        if !is_open && failed.is_empty() {
            (answer.fidelity.wants_bits, answer.fidelity.is_opaque) = (false, false);
        }
        let Fidelity { wants_bits, is_opaque, is_nonlinear, .. } = answer.fidelity;
        let numbers = match answer.numbers {
            _ if proof.arithmetic == Arithmetic::Unbounded => return None,
            Numbers::Opaque if is_opaque => {
                self.slice().map_or(&self.survey, |slice| &slice.survey).best_numbers(proof.arithmetic)
            }
            Numbers::Opaque | Numbers::Integers if wants_bits || is_nonlinear && is_open => Numbers::Bits,
            Numbers::Bits if is_open => Numbers::Integers,
            _ => return None,
        };
        Some((numbers, failed))
    }
}

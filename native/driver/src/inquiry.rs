//! All that is asked about one piece of code: its own proofs, those in its callers, counterexamples, and advice.

use crate::advice::Advice;
use crate::allowance::Allowance;
use crate::budget::{Aim, Budget};
use crate::callers::InCallers;
use crate::glance::Glance;
use crate::ladder::Ladder;
use crate::paring::Paring;
use crate::selection::{Part, Task};
use crate::triage;
use byteback_analysis::Program;
use byteback_encode::Encoded;
use byteback_engines::{Outcome, out_of_resources, resources};
use byteback_hierarchy::Result;
use byteback_proof::{Effort, Proof, Zeal};
use std::time::Duration;

/// The most commands that a brief inquiry's proof may have to be tried at all, and to be taken further if it fails.
pub const MAX_BRIEF_SIZE: usize = 2_000;
const MAX_PURSUED_SIZE: usize = 600;

/// What a run allows each inquiry.
#[derive(Clone, Copy)]
pub struct Terms {
    pub timeout: Duration,
    /// Whether what it inferred is wanted, and not its findings.
    pub is_for_listing: bool,
    pub may_glance: bool,
}

/// Whether a brief inquiry's questions get only the quick limit.
#[derive(Clone, Copy, PartialEq)]
enum Haste {
    No,
    Yes,
    /// And the last would have had the full limits otherwise.
    Felt,
}

pub struct Inquiry<'a> {
    program: &'a Program,
    task: &'a Task,
    part: &'a Part,
    pub own: Ladder,
    in_callers: Option<InCallers>,
    pub zeal: Zeal,
    haste: Haste,
    allowance: Allowance,
    budget: Budget,
    is_raised: bool,
    out_of_work: String,
    /// That of the last question.
    aim: Aim,
    is_for_listing: bool,
    pub glance: Glance,
    paring: Option<Paring>,
    advice: Option<Advice>,
    /// Whether its own proofs are over.
    has_climbed: bool,
    /// `None` until an engine has been asked.
    pub cached: Option<bool>,
    pub time: Duration,
}

impl<'a> Inquiry<'a> {
    pub fn new(program: &'a Program, task: &'a Task, part: &'a Part, plain: Proof, zeal: Zeal, terms: Terms) -> Self {
        // Slices would leave guesses unchecked, which a listing must not show.
        let zeal = if terms.is_for_listing { Zeal::Full } else { zeal };
        let is_brief = zeal == Zeal::Brief;
        let mut inquiry = Inquiry {
            program,
            task,
            part,
            own: Ladder::new(plain, Effort::Plain, zeal),
            in_callers: None,
            zeal,
            haste: if is_brief { Haste::Yes } else { Haste::No },
            allowance: if is_brief { Allowance::BRIEF } else { Allowance::new(terms.timeout) },
            budget: Budget::new(resources(terms.timeout) / task.parts.len() as u32, zeal),
            out_of_work: out_of_resources(terms.timeout),
            is_raised: false,
            aim: Aim::Verdict,
            is_for_listing: terms.is_for_listing,
            glance: Glance::new(terms.may_glance),
            paring: None,
            advice: None,
            has_climbed: false,
            cached: None,
            time: Duration::ZERO,
        };
        if inquiry.is_long() {
            inquiry.own.stop();
        }
        inquiry
    }

    /// Whether real runs make the next question needless.
    fn is_refuted(&mut self, next: &Encoded) -> bool {
        if let Part::Method(method) = self.part {
            self.glance.look(self.program, method, &self.own.best, next);
        }
        self.glance.settles(&self.own.best)
    }

    fn is_long(&self) -> bool {
        self.zeal == Zeal::Brief && self.own.best.proof.commands().count() > MAX_PURSUED_SIZE
    }

    fn may_infer(&mut self, question: &Encoded) -> bool {
        self.allowance.covers(&question.unit, question.claims.len())
            && self.budget.covers(Aim::Inference, question.unit.size())
            && !self.is_refuted(question)
    }

    /// The next question for the engine, if there is one. `is_founded` tells whether a proof's recursions end.
    pub fn question(&mut self, is_founded: &dyn Fn(&Proof) -> bool) -> Result<Option<Encoded>> {
        let Some((aim, mut question)) = self.next_question(is_founded)? else { return Ok(None) };
        if self.haste != Haste::No {
            self.haste = if question.unit.is_tentative { Haste::Yes } else { Haste::Felt };
            question.unit.is_tentative = true;
        }
        // A listing is asked for by itself, and gives no verdict.
        (self.aim, question.unit.limit) = (aim, self.paring.is_none().then(|| self.budget.limit(aim)));
        Ok(Some(question))
    }

    fn next_question(&mut self, is_founded: &dyn Fn(&Proof) -> bool) -> Result<Option<(Aim, Encoded)>> {
        if let Some(question) = self.climb(is_founded)? {
            return Ok(Some(question));
        }
        if let Some(paring) = &self.paring {
            return Ok(paring.question(self.program, &self.own.best)?.map(|question| (Aim::Inference, question)));
        }
        let in_callers =
            self.in_callers.as_mut().and_then(|each| each.question(self.program, &mut self.budget, is_founded));
        if let Some(question) = in_callers {
            if self.may_infer(&question) {
                return Ok(Some((Aim::Inference, question)));
            }
            self.in_callers.iter_mut().for_each(InCallers::stop);
        }
        self.in_callers.take().into_iter().for_each(|each| each.settle(&mut self.own.best));
        let explaining = self.explain()?.filter(|question| self.budget.covers(Aim::Explanation, question.unit.size()));
        Ok(explaining.map(|question| (Aim::Explanation, question)))
    }

    /// The next question of its own proofs.
    fn climb(&mut self, is_founded: &dyn Fn(&Proof) -> bool) -> Result<Option<(Aim, Encoded)>> {
        let (program, task, part, zeal) = (self.program, self.task, self.part, self.zeal);
        while !self.has_climbed {
            if !self.is_raised && self.zeal == Zeal::Modest && self.own.best.is_nearly_proved() {
                self.is_raised = true;
                self.budget.raise_for_inference();
            }
            let (budget, least) = (&mut self.budget, self.own.best.proof.commands().count());
            let mut prove = |effort| {
                budget.build(least, || triage::proof(program, task, part, effort, zeal).ok().filter(is_founded))
            };
            match self.own.question(program, &mut prove)? {
                Some(question) if !self.own.is_climbing() => {
                    let aim = if self.own.best.is_refining() { Aim::Precision } else { Aim::Verdict };
                    if aim == Aim::Verdict || self.budget.covers(aim, question.unit.size()) {
                        return Ok(Some((aim, question)));
                    }
                    self.own.accept(
                        &question,
                        &Outcome { undecided: Some(self.out_of_work.clone()), ..Outcome::default() },
                    );
                }
                Some(question) if self.may_infer(&question) => {
                    let is_open = self.own.best.answer.undecided.is_some();
                    if is_open || !self.own.hopes().all(|finding| self.glance.has_seen(finding)) {
                        return Ok(Some((Aim::Inference, question)));
                    }
                    self.own.drop_rival();
                }
                _ => {
                    self.own.stop();
                    self.has_climbed = true;
                    if self.is_for_listing {
                        self.paring = Some(Paring::new(&self.own.best));
                    } else if let Part::Method(method) = part {
                        self.in_callers = InCallers::new(program, method, &self.own.best, self.zeal);
                    }
                }
            }
        }
        Ok(None)
    }

    /// The next question for counterexamples or advice.
    fn explain(&mut self) -> Result<Option<Encoded>> {
        if !self.is_long() {
            self.own.best.explain();
        }
        let (program, best) = (self.program, &self.own.best);
        let mut explaining = best.question(program)?;
        // Real runs take the place of its counterexamples, which then need not be small.
        explaining.iter_mut().filter(|_| self.glance.settles(best)).for_each(|it| it.unit.preferences.clear());
        explaining.iter_mut().filter(|_| self.zeal != Zeal::Full).for_each(|it| it.unit.preferences.truncate(1));
        if let (None, Part::Method(method), false) = (&explaining, self.part, self.zeal == Zeal::Brief) {
            return Ok(self.advice.get_or_insert_with(|| Advice::new(program, method, best)).question(program, best));
        }
        Ok(explaining)
    }

    pub fn accept(&mut self, question: &Encoded, outcome: &Outcome) {
        self.cached = Some(self.cached.unwrap_or(true) && outcome.cached);
        self.time += outcome.time;
        self.budget.spend(self.aim, outcome.spent);
        outcome.undecided.iter().for_each(|_| self.budget.note_giving_up(self.aim));
        // Under the quick limit, Boogie stops at the first failure. A short proof is then asked about again in full.
        let is_cut_short = self.zeal == Zeal::Brief && outcome.undecided.is_some() && !outcome.failures.is_empty();
        if is_cut_short && self.haste == Haste::Felt && !self.is_long() {
            self.haste = Haste::No;
            return;
        }
        if let Some(advice) = &mut self.advice {
            return advice.accept(&mut self.own.best, question, outcome);
        }
        if self.own.is_climbing() || self.in_callers.is_some() {
            let undecided = outcome.undecided.clone().filter(|_| !is_cut_short);
            self.allowance.spend(&question.unit, &Outcome { undecided, ..outcome.clone() });
        }
        match (&mut self.paring, &mut self.in_callers) {
            (Some(paring), _) => paring.accept(&self.own.best, question, outcome),
            (_, Some(in_callers)) => in_callers.accept(question, outcome),
            (None, None) => self.own.accept(question, outcome),
        }
    }

    /// What was inferred and needed, as Java.
    pub fn listing(&self) -> String {
        self.paring
            .as_ref()
            .map(|paring| paring.listing(self.program, &self.task.method, &self.own.best))
            .unwrap_or_default()
    }
}

//! All that is asked about one piece of code: its own proofs, those in its callers, counterexamples, and advice.

use crate::advice::Advice;
use crate::allowance::Allowance;
use crate::callers::InCallers;
use crate::glance::Glance;
use crate::ladder::Ladder;
use crate::paring::Paring;
use crate::selection::{Part, Task};
use crate::triage;
use byteback_analysis::Program;
use byteback_encode::Encoded;
use byteback_engines::Outcome;
use byteback_hierarchy::Result;
use byteback_proof::{Effort, Proof};
use std::time::Duration;

/// The most commands that a brief inquiry's proof may have to be tried at all, and to be taken further if it fails.
pub const MAX_BRIEF_SIZE: usize = 2_000;
const MAX_PURSUED_SIZE: usize = 600;

pub struct Inquiry<'a> {
    program: &'a Program,
    task: &'a Task,
    part: &'a Part,
    pub own: Ladder,
    in_callers: Option<InCallers>,
    allowance: Allowance,
    /// Whether what it inferred is wanted, and not its findings.
    is_for_listing: bool,
    /// Whether it is only for nullness. A code base has many such, so each gets little of the solver's time.
    is_brief: bool,
    /// Whether its questions get only the quick limit, and whether the last did so for that reason alone.
    is_hasty: bool,
    was_hurried: bool,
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
    pub fn new(
        program: &'a Program,
        task: &'a Task,
        part: &'a Part,
        plain: Proof,
        allowance: Allowance,
        is_for_listing: bool,
    ) -> Self {
        let own = Ladder::new(plain, Effort::Plain);
        Inquiry {
            program,
            task,
            part,
            own,
            in_callers: None,
            allowance,
            is_for_listing,
            is_brief: false,
            is_hasty: false,
            was_hurried: false,
            glance: Glance::new(false),
            paring: None,
            advice: None,
            has_climbed: false,
            cached: None,
            time: Duration::ZERO,
        }
    }

    pub fn keep_brief(&mut self) {
        (self.is_brief, self.is_hasty, self.allowance) = (true, true, Allowance::BRIEF);
        if self.is_long() {
            self.own.stop();
        }
    }

    /// Whether real runs make the next question needless.
    fn is_refuted(&mut self, next: &Encoded) -> bool {
        if let Part::Method(method) = self.part {
            self.glance.look(self.program, method, &self.own.best, next);
        }
        self.glance.settles(&self.own.best)
    }

    fn is_long(&self) -> bool {
        self.is_brief && self.own.best.proof.commands().count() > MAX_PURSUED_SIZE
    }

    /// The next question for the engine, if there is one. `is_founded` tells whether a proof's recursions end.
    pub fn question(&mut self, is_founded: &dyn Fn(&Proof) -> bool) -> Result<Option<Encoded>> {
        let mut question = self.next_question(is_founded)?;
        if let Some(question) = &mut question {
            self.was_hurried = self.is_hasty && !question.unit.is_tentative;
            question.unit.is_tentative |= self.is_hasty;
        }
        Ok(question)
    }

    fn next_question(&mut self, is_founded: &dyn Fn(&Proof) -> bool) -> Result<Option<Encoded>> {
        let (program, allowance) = (self.program, self.allowance);
        let is_covered = |question: &Encoded| allowance.covers(&question.unit, question.claims.len());
        if !self.has_climbed {
            let prove =
                |effort| triage::proof(program, self.task, self.part, effort, self.is_brief).ok().filter(is_founded);
            match self.own.question(program, &prove)? {
                Some(question) if !self.own.is_climbing() => return Ok(Some(question)),
                Some(question) if is_covered(&question) && !self.is_refuted(&question) => return Ok(Some(question)),
                _ => self.own.stop(),
            }
            self.has_climbed = true;
            if self.is_for_listing {
                self.paring = Some(Paring::new(&self.own.best));
            } else if let Part::Method(method) = self.part {
                self.in_callers = InCallers::new(program, method, &self.own.best);
            }
        }
        if let Some(paring) = &self.paring {
            return paring.question(program, &self.own.best);
        }
        if let Some(in_callers) = &mut self.in_callers
            && let Some(question) = in_callers.question(program, is_founded)
        {
            if is_covered(&question) && !self.is_refuted(&question) {
                return Ok(Some(question));
            }
            self.in_callers.iter_mut().for_each(InCallers::stop);
        }
        self.in_callers.take().into_iter().for_each(|each| each.settle(&mut self.own.best));
        if !self.is_long() {
            self.own.best.explain();
        }
        let (best, mut explaining) = (&self.own.best, self.own.best.question(program)?);
        // Real runs take the place of its counterexamples, which then need not be small.
        explaining.iter_mut().filter(|_| self.glance.settles(best)).for_each(|it| it.unit.preferences.clear());
        if let (None, Part::Method(method), false) = (&explaining, self.part, self.is_brief) {
            return Ok(self.advice.get_or_insert_with(|| Advice::new(program, method, best)).question(program, best));
        }
        Ok(explaining)
    }

    pub fn accept(&mut self, question: &Encoded, outcome: &Outcome) {
        self.cached = Some(self.cached.unwrap_or(true) && outcome.cached);
        self.time += outcome.time;
        // Under the quick limit, Boogie stops at the first failure. A short proof is then asked about again in full.
        let is_cut_short = self.is_brief && outcome.undecided.is_some() && !outcome.failures.is_empty();
        if is_cut_short && self.was_hurried && !self.is_long() {
            self.is_hasty = false;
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

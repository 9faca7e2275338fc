//! Facts about text that only some proofs have a use for.
//!
//! Most strings are messages that nothing reads. So quantified facts about characters wait for the second proof of a
//! method with a contract, and a proof that turns out to ask nothing of any string gives back what it was told.

use crate::{Invocation, Logic, Outcome};
use byteback_contracts::{Predicate, is_detail};
use byteback_hierarchy::{MethodId, Result};
use byteback_proof::Zeal;
use byteback_state::Span;
use byteback_vimp::{Expr, Op};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Topic {
    Lengths,
    /// Which strings are equal.
    Texts,
    Characters,
}

#[derive(Default)]
pub struct Details {
    told: Vec<(Topic, Span)>,
    /// While this is above 0, what is evaluated is no question of the proof's own.
    telling: usize,
    asks_lengths: bool,
    asks_texts: bool,
    has_characters: bool,
}

impl Logic<'_> {
    pub(crate) fn note_question(&mut self) {
        self.details.asks_texts |= self.details.telling == 0;
    }

    pub(crate) fn asks_about_texts(&self) -> bool {
        self.details.asks_texts
    }

    /// For a pure method of the library whose value is not known at once.
    pub(crate) fn note_asked(&mut self, method: &MethodId) {
        match &*method.name {
            "length" => self.details.asks_lengths |= self.details.telling == 0,
            "charAt" | "intern" => self.note_question(),
            _ => {}
        }
    }

    pub(crate) fn unasked<T>(&mut self, evaluate: impl FnOnce(&mut Self) -> T) -> T {
        self.details.telling += 1;
        let value = evaluate(self);
        self.details.telling -= 1;
        value
    }

    fn wants_characters(&self) -> bool {
        self.state.infers() && self.state.zeal == Zeal::Full
    }

    /// Runs `tell`, which only assumes facts, unless it is too early for them.
    pub(crate) fn tell(&mut self, topic: Topic, tell: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        if topic != Topic::Characters || self.wants_characters() {
            let start = self.state.begin_span();
            self.unasked(tell)?;
            self.details.told.push((topic, self.state.end_span(start)));
            self.details.has_characters |= topic == Topic::Characters;
        }
        Ok(())
    }

    /// A postcondition, or just true if it is a detail for which it is too early.
    pub(crate) fn ensured(&mut self, predicate: &Predicate, call: &Invocation, outcome: &Outcome) -> Result<Expr> {
        if !is_detail(&predicate.method) {
            return self.holds(predicate, call, Some(outcome));
        }
        if !self.wants_characters() {
            return Ok(Expr::bool(true));
        }
        self.details.has_characters = true;
        self.unasked(|this| this.holds(predicate, call, Some(outcome)))
    }

    /// Gives what it has assumed.
    pub fn assume_ensured(
        &mut self,
        when: &Expr,
        predicate: &Predicate,
        call: &Invocation,
        outcome: &Outcome,
    ) -> Result<Expr> {
        let mut assumed = Expr::bool(true);
        let mut assume = |this: &mut Self| {
            assumed = when.implies(&this.ensured(predicate, call, outcome)?);
            this.state.assume(assumed.clone());
            Ok(())
        };
        if is_detail(&predicate.method) {
            self.tell(Topic::Characters, assume)?
        } else {
            assume(self)?
        }
        Ok(assumed)
    }

    pub(crate) fn settle_details(&mut self) {
        let Details { told, asks_lengths, asks_texts, has_characters, .. } = std::mem::take(&mut self.details);
        self.state.ledger.has_inferred |= asks_texts && has_characters;
        for (topic, span) in told.into_iter().filter(|_| !asks_texts) {
            // Evaluating a detail notes plain facts too, which later code takes for granted.
            self.state.withdraw(span, |fact| match topic {
                Topic::Characters => fact.any(|part| matches!(part.op, Op::Quantified { .. })),
                Topic::Lengths | Topic::Texts => !asks_lengths,
            });
        }
    }
}

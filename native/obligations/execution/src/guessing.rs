//! Puts guesses to the test: each is checked wherever it must be established, and only then assumed.

use crate::Execution;
use crate::walk::Walk;
use byteback_analysis::Frame;
use byteback_guesses::{Round, Since, is_plain_logic};
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::{Scope, Variables};
use byteback_proof::{About, Conjecture, Effort, GuessId};
use byteback_state::HeapId;
use byteback_vimp::{Expr, LoopId, Op, Var};

/// The loops that a proof meets after this many guesses get only the bounds of their counters.
const MAX_INFERRED: usize = 600;

/// A condition on the variables and the heap of the moment, with all else that it mentions fixed.
#[derive(Clone)]
pub struct Guess {
    pub condition: Expr,
    pub fixed: Variables,
    /// What `old` refers to.
    pub since: HeapId,
}

/// A loop's guess, with the condition that it was made from, and the loop to whose start `old` refers there.
pub type Candidate = (Guess, Expr, Option<LoopId>);

impl Execution<'_> {
    /// `frame` is what the loop may write.
    pub(crate) fn candidates(&mut self, walk: &Walk, id: LoopId, frame: &Frame) -> Vec<Candidate> {
        let (program, this) = (self.program, &walk.activation.body.loops[id]);
        let is_barred = |part: &Expr| matches!(&part.op, Op::Call(callee) if !is_plain_logic(program, callee));
        let bounds = this.guesses.iter().map(|guess| guess.replace(&mut |part| program.getter_value(part)));
        let mut all: Vec<_> =
            bounds.filter(|bound| !bound.any(is_barred)).map(|bound| self.since_now(walk, id, bound)).collect();
        if self.logic.state.looks_deeper() && self.logic.state.guesses() < MAX_INFERRED && !walk.is_unrolled(id) {
            for candidate in self.inferred(walk, id, frame) {
                if all.iter().all(|(_, source, since)| (source, since) != (&candidate.1, &candidate.2)) {
                    self.logic.state.ledger.has_inferred = true;
                    all.push(candidate);
                }
            }
        }
        all
    }

    /// Gives each its number in the proof.
    pub(crate) fn enter_guesses(&mut self, walk: &Walk, id: LoopId, candidates: &[Candidate]) -> Vec<(GuessId, Guess)> {
        let is_every_run = self.inlined.active.is_empty()
            && !walk.activation.body.loops_around(walk.block).any(|each| walk.is_unrolled(each));
        let about = if is_every_run { About::Loop(id) } else { About::Passage(id) };
        let state = &mut self.logic.state;
        let enter = |(guess, condition, since): &Candidate| {
            let id = state.new_guess();
            let conjecture = |method: &MethodId| Conjecture {
                guess: id,
                method: method.clone(),
                about,
                condition: condition.clone(),
                since: *since,
            };
            state.conjectures.extend(walk.activation.method.map(conjecture));
            (id, guess.clone())
        };
        candidates.iter().map(enter).collect()
    }

    fn inferred(&mut self, walk: &Walk, id: LoopId, frame: &Frame) -> Vec<Candidate> {
        let (activation, this) = (walk.activation, &walk.activation.body.loops[id]);
        let round = Round::new(self.program, activation.method, activation.body, id, frame);
        let own = this.invariants.iter().filter(|_| !activation.is_own);
        let around = this.parent.iter().flat_map(|outer| &activation.body.loops[*outer].invariants);
        let written = own.chain(around).flat_map(|invariant| invariant.action.operands());
        let mut found: Vec<_> = written.map(|condition| self.since_entry(condition.clone())).collect();
        // What a loop does to its data is for its invariants to say, once it has any.
        let is_open = this.invariants.is_empty() || !activation.is_own;
        for guess in round.guesses().into_iter().filter(|guess| is_open || !guess.is_costly()) {
            if guess.is_costly() && self.logic.state.effort != Effort::Quantifying {
                self.logic.state.ledger.would_gain.insert(Effort::Quantifying);
            } else if guess.since == Since::LoopEntry {
                found.push(self.since_now(walk, id, guess.condition));
            } else {
                found.push(self.since_entry(guess.condition));
            }
        }
        // What holds at the head of the loop around this one may hold here too.
        let outer = this.parent.and_then(|outer| walk.loops[outer].as_ref());
        let inherited = outer.iter().flat_map(|cut| &cut.candidates);
        found.extend(inherited.filter(|(guess, ..)| round.may_change(&guess.condition)).cloned());
        found
    }

    fn since_entry(&self, condition: Expr) -> Candidate {
        (Guess { condition: condition.clone(), fixed: Variables::default(), since: self.entry }, condition, None)
    }

    /// `old` means the variables and the heap as they are now, at the start of the loop.
    fn since_now(&self, walk: &Walk, id: LoopId, source: Expr) -> Candidate {
        let (count, mut fixed) = (walk.activation.body.variables.len() as u32, Variables::default());
        let condition = source.replace(&mut |part| {
            let earlier = part.args.first().filter(|_| part.op == Op::Old)?.replace(&mut |inner| {
                let var = inner.as_var()?;
                fixed.extend(walk.variables.get(&var).map(|value| (Var(count + var.0), value.clone())));
                Some(Expr::var(Var(count + var.0), inner.sort))
            });
            Some(if earlier.as_var().is_some() { earlier } else { part.with_args(vec![earlier]) })
        });
        (Guess { condition, fixed, since: self.logic.state.heap() }, source, Some(id))
    }

    pub(crate) fn guessed(&mut self, guess: &Guess, variables: &Variables) -> Result<Expr> {
        let variables = variables.iter().chain(&guess.fixed).map(|(var, value)| (*var, value.clone())).collect();
        self.logic.evaluate(&guess.condition, &Scope::new(&variables, self.logic.state.heap(), guess.since))
    }

    pub(crate) fn check_guesses(&mut self, guesses: &[(GuessId, Guess)], variables: &Variables) -> Result<()> {
        guesses.iter().try_for_each(|(id, guess)| {
            let holds = self.guessed(guess, variables)?;
            self.logic.state.check_guess(*id, &holds);
            Ok(())
        })
    }

    pub(crate) fn assume_guesses(&mut self, guesses: &[(GuessId, Guess)], variables: &Variables) -> Result<()> {
        guesses.iter().try_for_each(|(id, guess)| {
            let holds = self.guessed(guess, variables)?;
            self.logic.state.assume_guess(*id, holds);
            Ok(())
        })
    }
}

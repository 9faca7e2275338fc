//! Puts guesses to the test: each is checked wherever it must be established, and only then assumed.

use crate::Execution;
use crate::walk::Walk;
use byteback_analysis::Frame;
use byteback_guesses::{Round, Since, is_plain_logic};
use byteback_hierarchy::Result;
use byteback_logic::{Scope, Variables};
use byteback_proof::{Effort, GuessId};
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

impl Execution<'_> {
    /// `frame` is what the loop may write.
    pub(crate) fn guesses_for(&mut self, walk: &Walk, id: LoopId, frame: &Frame) -> Vec<(GuessId, Guess)> {
        let (program, this) = (self.program, &walk.activation.body.loops[id]);
        let is_barred = |part: &Expr| matches!(&part.op, Op::Call(callee) if !is_plain_logic(program, callee));
        let bounds = this.guesses.iter().map(|guess| guess.replace(&mut |part| program.getter_value(part)));
        let mut all: Vec<Guess> =
            bounds.filter(|bound| !bound.any(is_barred)).map(|bound| self.since_now(walk, &bound)).collect();
        if self.logic.state.infers() && self.logic.state.guesses() < MAX_INFERRED && !walk.is_unrolled(id) {
            let known = all.len();
            self.infer(walk, id, frame, &mut all);
            self.logic.state.ledger.has_inferred |= all.len() > known;
        }
        all.into_iter().map(|guess| (self.logic.state.new_guess(), guess)).collect()
    }

    fn infer(&mut self, walk: &Walk, id: LoopId, frame: &Frame, all: &mut Vec<Guess>) {
        let (activation, this) = (walk.activation, &walk.activation.body.loops[id]);
        let round = Round::new(self.program, activation.method, activation.body, id, frame);
        let (mut found, mut written) = (Vec::new(), Vec::new());
        // What a loop does to its data is for its invariants to say, once it has any.
        let is_open = this.invariants.is_empty() || !activation.is_own;
        for guess in round.guesses().into_iter().filter(|guess| is_open || !guess.is_costly()) {
            if guess.is_costly() && self.logic.state.effort != Effort::Quantifying {
                self.logic.state.ledger.would_gain.insert(Effort::Quantifying);
            } else if guess.since == Since::LoopEntry {
                found.push(self.since_now(walk, &guess.condition));
            } else {
                written.push(guess.condition);
            }
        }
        // What holds at the head of the loop around this one may hold here too.
        let outer = this.parent.and_then(|outer| walk.loops[outer].as_ref());
        let inherited = outer.iter().flat_map(|cut| &cut.guesses).map(|(_, guess)| guess);
        found.extend(inherited.filter(|guess| round.may_change(&guess.condition)).cloned());
        let own = this.invariants.iter().filter(|_| !activation.is_own);
        let around = this.parent.iter().flat_map(|outer| &activation.body.loops[*outer].invariants);
        written.extend(own.chain(around).flat_map(|invariant| invariant.action.operands()).cloned());
        let of_method = |condition| Guess { condition, fixed: Variables::default(), since: self.entry };
        for guess in written.into_iter().map(of_method).chain(found) {
            let is_same = |known: &Guess| {
                (&known.condition, &known.fixed, known.since) == (&guess.condition, &guess.fixed, guess.since)
            };
            if !all.iter().any(is_same) {
                all.push(guess);
            }
        }
    }

    /// A guess in which `old` means the variables and the heap as they are now.
    fn since_now(&self, walk: &Walk, condition: &Expr) -> Guess {
        let (count, mut fixed) = (walk.activation.body.variables.len() as u32, Variables::default());
        let condition = condition.replace(&mut |part| {
            let earlier = part.args.first().filter(|_| part.op == Op::Old)?.replace(&mut |inner| {
                let var = inner.as_var()?;
                fixed.extend(walk.variables.get(&var).map(|value| (Var(count + var.0), value.clone())));
                Some(Expr::var(Var(count + var.0), inner.sort))
            });
            Some(if earlier.as_var().is_some() { earlier } else { part.with_args(vec![earlier]) })
        });
        Guess { condition, fixed, since: self.logic.state.heap() }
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

//! Making obligations and guesses.

use crate::State;
use byteback_model::{Finding, FindingKind};
use byteback_proof::{BlockId, Command, GuessId, Obligation, ObligationId, Shown};
use byteback_vimp::Expr;

#[derive(Default)]
pub struct Owed {
    obligations: Vec<Obligation>,
    guesses: usize,
    defers: bool,
}

impl Owed {
    pub fn into_parts(self) -> (Vec<Obligation>, usize) {
        (self.obligations, self.guesses)
    }

    fn add(&mut self, block: BlockId, losses: usize, shown: Shown, finding: Finding) -> ObligationId {
        self.obligations.push(Obligation { finding, shown, block, losses, is_deferred: self.defers });
        ObligationId(self.obligations.len() - 1)
    }
}

impl State<'_> {
    /// An obligation, which what follows may count on.
    pub fn assert(&mut self, condition: &Expr, shown: Shown, finding: impl FnOnce() -> Finding) {
        self.ledger.has_obligations = true;
        let condition = self.simplified(condition);
        if !condition.is_true() {
            let id = self.owed.add(self.block(), self.losses.count(), shown, finding());
            self.graph.learn(&condition);
            self.graph.emit(Command::Assert(id, condition));
        }
    }

    /// An obligation whose failure hides no other.
    pub fn assert_aside(&mut self, condition: &Expr, shown: Shown, finding: impl FnOnce() -> Finding) {
        self.ledger.has_obligations = true;
        if !self.simplified(condition).is_true() {
            self.aside(|side| side.assert(condition, shown, finding));
        }
    }

    /// An obligation that the engine answers for even if it is plain, so that answers can be counted.
    pub fn ask(&mut self, condition: Expr, finding: Finding) {
        let id = self.owed.add(self.block(), self.losses.count(), Shown::new(), finding);
        self.aside(|side| side.graph.emit(Command::Assert(id, condition)));
    }

    /// Where all obligations are plainly true this makes one more, so that `verified` is always an engine's word.
    pub fn leave_one_obligation(&mut self) {
        if self.ledger.has_obligations && self.owed.obligations.is_empty() {
            let message = "the engine does not accept `true`";
            let id =
                self.owed.add(0, 0, Shown::new(), Finding::new(FindingKind::Assertion, self.root.position(), message));
            self.graph.emit_in(0, Command::Assert(id, Expr::bool(true)));
        }
    }

    /// Whether the obligations that follow are about a later call of a lambda. Gives the earlier setting.
    pub fn defer(&mut self, defers: bool) -> bool {
        std::mem::replace(&mut self.owed.defers, defers)
    }

    /// How many have been made.
    pub fn guesses(&self) -> usize {
        self.owed.guesses
    }

    pub fn new_guess(&mut self) -> GuessId {
        self.owed.guesses += 1;
        GuessId(self.owed.guesses - 1)
    }

    pub fn check_guess(&mut self, guess: GuessId, condition: &Expr) {
        let condition = self.simplified(condition);
        if !condition.is_true() {
            self.aside(|side| side.graph.emit(Command::CheckGuess(guess, condition)));
        }
    }

    pub fn assume_guess(&mut self, guess: GuessId, condition: Expr) {
        self.graph.emit(Command::AssumeGuess(guess, condition));
    }

    /// Lets runs take this path only if the guess is dropped.
    pub fn if_dropped(&mut self, guess: GuessId) {
        self.graph.emit(Command::IfDropped(guess));
    }
}

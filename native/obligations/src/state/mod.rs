//! The program that is being built, and the symbolic state along it.

mod graph;
mod heap;
mod typing;

pub use graph::{Graph, Scoped};
pub use heap::{Cell, Flag, HeapId, Heaps, shape_of};
pub use typing::class_number;

use crate::{BlockId, Builder, Command, GuessId, Obligation, ObligationId};
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_model::{Finding, FindingKind};
use byteback_vimp::Expr;

#[derive(Clone, Copy)]
pub struct Point {
    pub block: BlockId,
    pub heap: HeapId,
}

pub type Shown = Vec<(String, Type, Expr)>;

impl Builder<'_> {
    pub(crate) fn here(&self) -> Point {
        Point { block: self.graph.current, heap: self.heap }
    }

    pub(crate) fn resume(&mut self, point: Point) {
        (self.graph.current, self.heap) = (point.block, point.heap);
    }

    /// Goes on from `point` where the condition holds. False if it plainly never does.
    pub(crate) fn branch(&mut self, point: Point, condition: &Expr) -> bool {
        self.resume(point);
        let condition = self.graph.simplified(condition);
        if !condition.is_false() {
            self.graph.fork();
            self.graph.assume(condition.clone());
        }
        !condition.is_false()
    }

    /// Runs `side` on a path of its own, which then ends.
    pub(crate) fn aside(&mut self, side: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let point = self.here();
        self.graph.fork();
        side(self)?;
        self.resume(point);
        self.graph.fork();
        Ok(())
    }

    /// Goes on from all the points at once.
    pub(crate) fn merge(&mut self, points: &[Point]) {
        if let [only] = points {
            return self.resume(*only);
        }
        self.graph.join(&points.iter().map(|point| point.block).collect::<Vec<_>>());
        self.heap = self.heaps.join(points);
    }

    /// An obligation, which what follows may count on.
    pub(crate) fn assert(&mut self, condition: &Expr, shown: Shown, finding: impl FnOnce() -> Finding) {
        self.proof.has_obligations = true;
        let condition = self.graph.simplified(condition);
        if !condition.is_true() {
            let id = ObligationId(self.proof.obligations.len());
            self.proof.obligations.push(Obligation {
                finding: finding(),
                shown,
                block: self.graph.current,
                blurs: self.proof.blurs.len(),
            });
            self.graph.learn(&condition);
            self.graph.emit(Command::Assert(id, condition));
        }
    }

    /// An obligation whose failure hides no other.
    pub(crate) fn assert_aside(
        &mut self,
        condition: &Expr,
        shown: Shown,
        finding: impl FnOnce() -> Finding,
    ) -> Result<()> {
        self.proof.has_obligations = true;
        if self.graph.simplified(condition).is_true() {
            return Ok(());
        }
        self.aside(|side| {
            side.assert(condition, shown, finding);
            Ok(())
        })
    }

    /// For a method whose obligations are all plainly true, so that `verified` is always an engine's word.
    pub(crate) fn leave_one_obligation(&mut self) {
        let finding = Finding::new(FindingKind::Assertion, self.root.position(), "the engine does not accept `true`");
        self.graph.blocks[0].commands.push(Command::Assert(ObligationId(0), Expr::bool(true)));
        self.proof.obligations.push(Obligation { finding, shown: Vec::new(), block: 0, blurs: 0 });
    }

    pub(crate) fn new_guess(&mut self) -> GuessId {
        self.proof.guesses += 1;
        GuessId(self.proof.guesses - 1)
    }

    pub(crate) fn check_guess(&mut self, guess: GuessId, condition: &Expr) -> Result<()> {
        let condition = self.graph.simplified(condition);
        if condition.is_true() {
            return Ok(());
        }
        self.aside(|side| {
            side.graph.emit(Command::CheckGuess(guess, condition));
            Ok(())
        })
    }
}

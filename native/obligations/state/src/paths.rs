//! Forking and joining paths, and what is assumed along them.

use crate::{HeapId, State};
use byteback_proof::{BlockId, Command, Milestone};
use byteback_vimp::Expr;
use std::ops::Range;

/// The end of a path, from which it can be taken up again.
#[derive(Clone, Copy)]
pub struct Point {
    pub block: BlockId,
    pub heap: HeapId,
}

/// Some commands of one block.
pub struct Span(BlockId, Range<usize>);

impl State<'_> {
    pub fn block(&self) -> BlockId {
        self.graph.current()
    }

    pub fn heap(&self) -> HeapId {
        self.heap
    }

    pub fn here(&self) -> Point {
        Point { block: self.block(), heap: self.heap }
    }

    pub fn resume(&mut self, point: Point) {
        self.graph.resume(point.block);
        self.heap = point.heap;
    }

    /// Starts one of the paths that go on from `point`.
    pub fn fork(&mut self, point: Point) {
        self.resume(point);
        self.graph.fork();
    }

    /// Goes on from `point` where the condition holds. False if it plainly never does.
    pub fn branch(&mut self, point: Point, condition: &Expr) -> bool {
        self.resume(point);
        let condition = self.simplified(condition);
        if !condition.is_false() {
            self.graph.fork();
            self.assume(condition.clone());
        }
        !condition.is_false()
    }

    /// Goes on from all the points at once.
    pub fn merge(&mut self, points: &[Point]) {
        if let [only] = points {
            return self.resume(*only);
        }
        self.graph.join(&points.iter().map(|point| point.block).collect::<Vec<_>>());
        self.heap = self.heaps.join(points);
    }

    pub fn reach(&mut self, milestone: Milestone) {
        self.graph.emit(Command::Reach(milestone));
    }

    pub fn assume(&mut self, fact: Expr) {
        self.graph.assume(fact);
    }

    /// For a fact that mentions only variables which are never assigned.
    pub fn assume_everywhere(&mut self, fact: Expr) {
        self.graph.assume_everywhere(fact);
    }

    pub fn begin_span(&mut self) -> Span {
        let length = self.graph.commands(self.block()).len();
        Span(self.block(), length..length)
    }

    pub fn end_span(&mut self, Span(block, range): Span) -> Span {
        Span(block, range.start..self.graph.commands(block).len())
    }

    /// Takes back assumptions of the span, which can only make less provable.
    pub fn withdraw(&mut self, Span(block, range): Span, is_unwanted: impl Fn(&Expr) -> bool) {
        for command in &mut self.graph.commands(block)[range] {
            if matches!(command, Command::Assume(fact) if is_unwanted(fact)) {
                *command = Command::Assume(Expr::bool(true));
            }
        }
    }

    /// Notes, for [`State::simplified`] alone, a fact that the solver knows already.
    pub fn learn(&mut self, fact: &Expr) {
        self.graph.learn(fact);
    }

    /// The condition without the parts that are known either way on this path.
    pub fn simplified(&self, condition: &Expr) -> Expr {
        self.graph.simplified(condition)
    }

    /// Runs `side` on a path of its own, which then ends.
    pub(crate) fn aside(&mut self, side: impl FnOnce(&mut Self)) {
        let point = self.here();
        self.fork(point);
        side(self);
        self.fork(point);
    }
}

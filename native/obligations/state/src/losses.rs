//! Records where knowledge is lost, and which unknowns of the proof come from there.

use crate::{HeapId, State};
use byteback_proof::{Blur, Guard, Loss, Lost, Returned};
use byteback_vimp::{Expr, Var};
use std::ops::Range;

/// A moment while the proof is built.
#[derive(Clone, Copy)]
pub struct Mark {
    unknowns: usize,
    heap: HeapId,
}

#[derive(Default)]
pub struct Losses {
    /// Each with the heaps that were made in its course.
    all: Vec<(Loss, Range<HeapId>)>,
    unknowns: Vec<(Var, Lost)>,
    /// The unknowns that a heap got only once they were asked for.
    late: Vec<(HeapId, Var, Lost)>,
    guards: Vec<Guard>,
}

impl Losses {
    pub fn count(&self) -> usize {
        self.all.len()
    }

    pub fn add_late(&mut self, heap: HeapId, unknown: &Expr, lost: Lost) {
        self.late.extend(unknown.as_var().map(|var| (heap, var, lost)));
    }

    pub fn into_parts(mut self) -> (Vec<Loss>, Vec<Guard>) {
        self.late.sort_by_key(|(heap, ..)| *heap);
        let before = |limit: HeapId| self.late.partition_point(|(heap, ..)| *heap < limit);
        let complete = |(mut loss, heaps): (Loss, Range<HeapId>)| {
            let late = &self.late[before(heaps.start)..before(heaps.end)];
            loss.unknowns.extend(late.iter().map(|(_, var, lost)| (*var, lost.clone())));
            loss
        };
        (self.all.into_iter().map(complete).collect(), self.guards)
    }
}

impl State<'_> {
    pub fn mark(&self) -> Mark {
        Mark { unknowns: self.losses.unknowns.len(), heap: self.heaps.next() }
    }

    /// Says what a new variable stands for, which the next blur is to answer for.
    pub fn lose(&mut self, unknown: &Expr, lost: Lost) {
        self.losses.unknowns.extend(unknown.as_var().map(|var| (var, lost)));
    }

    /// Notes, for the findings that follow, that knowledge is lacking here.
    pub fn blur(&mut self, blur: Blur) {
        self.blur_since(self.mark(), blur, None);
    }

    /// The same for a blur that answers for all that was lost since the mark.
    pub fn blur_since(&mut self, mark: Mark, blur: Blur, returned: Option<Returned>) {
        let (block, unknowns) = (self.block(), self.losses.unknowns[mark.unknowns..].to_vec());
        let loss = Loss { blur, block, commands: self.graph.commands(block).len(), unknowns, returned };
        self.losses.all.push((loss, mark.heap..self.heaps.next()));
    }

    /// Notes what made a run take the branch that has just begun.
    pub fn guard(&mut self, condition: Expr, throws: bool) {
        self.losses.guards.push(Guard { block: self.block(), condition, throws });
    }
}

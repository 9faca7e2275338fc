//! Runs the first rounds of a loop one by one. Whatever path is still in the loop after them has it cut as usual, so
//! the number of rounds is only a guess too.

use crate::Execution;
use crate::walk::Walk;
use byteback_guesses::Round;
use byteback_hierarchy::Result;
use byteback_proof::Effort;
use byteback_vimp::{Expr, LoopId, Op, range};

/// More rounds are slower to prove than an invariant, so they wait until no invariant has done.
const SHORT: usize = 8;
const LONG: usize = 128;
pub const SHORT_AT_MOST: usize = 32;

#[derive(Clone, Copy, PartialEq)]
pub enum Unrolling {
    UnderWay,
    Done,
}

impl Execution<'_> {
    /// Takes up the paths that have arrived at the loop's head.
    pub(crate) fn unroll(&mut self, walk: &mut Walk, id: LoopId) -> Result<()> {
        let this = &walk.activation.body.loops[id];
        (walk.unrolling[id], walk.loops[id]) = (None, None);
        if !self.logic.state.looks_deeper() || !this.invariants.is_empty() || !self.arrive(walk, this.head) {
            return Ok(());
        }
        let passes = self.passes(walk, id)?;
        walk.wait_at(this.head, self.logic.state.here());
        if let Some(passes) = passes {
            self.logic.state.ledger.has_inferred = true;
            walk.unrolling[id] = Some(Unrolling::UnderWay);
            (0..passes).try_for_each(|_| self.run_blocks(walk, &this.blocks))?;
            walk.unrolling[id] = Some(Unrolling::Done);
        }
        Ok(())
    }

    /// One for each round, and one for the test that ends the loop.
    fn passes(&mut self, walk: &Walk, id: LoopId) -> Result<Option<usize>> {
        let (body, begun) = (walk.activation.body, &self.logic.begun());
        let frame = self.program.loop_effects(begun, body, id, true)?.frame;
        let round = Round::new(self.program, None, body, id, &frame);
        let exact = round.trips(LONG, &mut |term| self.constant(walk, term));
        // A limit that is only known to be small leaves an exit in each round.
        let at_most =
            || round.trips(SHORT_AT_MOST, &mut |term| self.constant(walk, term).or_else(|| self.ceiling(walk, term)));
        let Some(trips) = exact.or_else(at_most) else { return Ok(None) };
        if (trips > SHORT || exact.is_none()) && self.logic.state.effort != Effort::Unrolling {
            self.logic.state.ledger.would_gain.insert(Effort::Unrolling);
            return Ok(None);
        }
        let size: usize = body.loops[id].blocks.iter().map(|block| body.blocks[*block].statements.len()).sum();
        Ok(self.take_room(trips * size).then_some(trips + 1))
    }

    /// That of its type is enough for a number that each round divides.
    fn ceiling(&mut self, walk: &Walk, term: &Expr) -> Option<Expr> {
        let value = self.value(walk, term).ok()?;
        let (_, greatest) = range(&term.sort.widest())?;
        Some(Expr::integer(self.logic.state.ceiling(&value).unwrap_or(greatest), term.sort))
    }

    fn constant(&mut self, walk: &Walk, term: &Expr) -> Option<Expr> {
        if let (Op::Call(callee), [text]) = (&term.op, term.args.as_slice())
            && &*callee.method.name == "length"
        {
            let text = self.value(walk, text).ok()?;
            return Some(Expr::int(self.logic.text_of(&text)?.len().try_into().ok()?));
        }
        let value = self.value(walk, term).ok()?;
        Some(self.logic.state.pinned(value)).filter(|value| value.as_integer().is_some())
    }
}

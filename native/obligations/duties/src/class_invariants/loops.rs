//! Which instances stay open from one iteration to the next.

use super::closing::Owed;
use super::{ClassInvariants, open_fields};
use byteback_analysis::Place;
use byteback_execution::{Activation, CutId};
use byteback_hierarchy::Result;
use byteback_logic::{Logic, Watched};
use byteback_model::Position;
use byteback_proof::GuessId;
use byteback_vimp::{Expr, LoopId};

/// The instances that may be open at a loop's head, each with the condition for that, and with the guess that it
/// holds its invariant there all the same.
#[derive(Default)]
pub struct OpenAtHead(Vec<(Watched, Expr, GuessId)>);

impl ClassInvariants {
    /// Opens what the loop is likely to write in every iteration. Any choice is sound, since each iteration must close
    /// all other instances.
    pub(super) fn open_for_loop(
        &self,
        logic: &mut Logic,
        activation: &Activation,
        id: LoopId,
        places: &[Place],
    ) -> Result<OpenAtHead> {
        let (program, mut head) = (logic.program, OpenAtHead::default());
        if !logic.is_watching() {
            return Ok(head);
        }
        for place in places {
            let object = place.object.as_ref().or(self.receiver()).cloned();
            open_fields(logic, &Place { object, ..place.clone() })?;
        }
        for watched in logic.all_watched() {
            let (seen, blocks) = (logic.state.flag(watched.seen), &activation.body.loops[id].blocks);
            if program.may_open(activation.subject(), blocks, watched.invariant)? {
                logic.open(watched.invariant, &watched.object, &seen)?;
            }
            let open = logic.state.flag(watched.open);
            if !open.is_false() {
                head.0.push((watched, open, logic.state.new_guess()));
            }
        }
        head.check_guesses(logic)?;
        Ok(head)
    }

    pub(super) fn open_at_head(&self, cut: CutId) -> &OpenAtHead {
        &self.loops.iter().rfind(|(each, _)| *each == cut).expect("a loop is entered before it is gone round").1
    }
}

impl OpenAtHead {
    fn guesses(&self, logic: &mut Logic) -> Result<Vec<(GuessId, Expr)>> {
        let guessed = |(watched, open, guess): &(Watched, Expr, GuessId)| {
            Ok((*guess, open.implies(&logic.invariant_holds(watched.invariant, &watched.object)?)))
        };
        self.0.iter().map(guessed).collect()
    }

    fn check_guesses(&self, logic: &mut Logic) -> Result<()> {
        self.guesses(logic)?.iter().for_each(|(guess, holds)| logic.state.check_guess(*guess, holds));
        Ok(())
    }

    pub fn assume(&self, logic: &mut Logic) -> Result<()> {
        self.guesses(logic)?.into_iter().for_each(|(guess, holds)| logic.state.assume_guess(guess, holds));
        Ok(())
    }

    /// At the end of an iteration.
    pub fn close_others(&self, logic: &mut Logic, at: &Position) -> Result<()> {
        for (watched, ..) in &self.0 {
            logic.rely_on(watched.invariant, &watched.object, logic.state.heap())?;
        }
        self.check_guesses(logic)?;
        for Watched { invariant, object, open, .. } in &logic.all_watched() {
            let same = self.0.iter().filter(|(at_head, ..)| at_head.invariant == *invariant);
            let stays_open = Expr::either(same.map(|(at_head, open, _)| open.and(&at_head.object.same(object))));
            let owed = Owed { invariant: *invariant, object, when: &logic.state.flag(*open).and(&stays_open.not()) };
            let label = "each iteration must restore the instances that it changes";
            owed.assert(logic, at, "at the end of an iteration", label)?;
        }
        Ok(())
    }
}

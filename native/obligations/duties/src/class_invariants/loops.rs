//! Which instances stay open from one iteration to the next.

use super::{ClassInvariants, invariants_where};
use byteback_analysis::Place;
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_logic::{Logic, Variables, Watched};
use byteback_model::Position;
use byteback_proof::GuessId;
use byteback_state::{Cell, Flag};
use byteback_vimp::{Body, Expr, LoopId};

/// What may be open at a loop's head, each with the guess that it holds there all the same.
pub struct LoopWatch {
    open: Vec<(Watched, Expr, GuessId)>,
    not_escaped: Option<(Flag, GuessId)>,
}

impl ClassInvariants {
    /// Opens what the loop is known to write. Any other instance must be closed again by the end of each iteration.
    pub(super) fn open_for_loop(&self, logic: &mut Logic, everything: bool, places: &[Place]) -> Result<LoopWatch> {
        let mut watch = LoopWatch { open: Vec::new(), not_escaped: None };
        if !logic.is_watching() {
            return Ok(watch);
        }
        places.iter().try_for_each(|place| self.before_write(logic, &place.region, place.object.as_ref()))?;
        if logic.state.root().has_receiver() && (everything || places.iter().any(|place| place.object.is_none())) {
            for watched in logic.all_watched() {
                let seen = logic.state.flag(watched.seen);
                logic.open(watched.invariant, &watched.object, &seen)?;
            }
        }
        for watched in logic.all_watched() {
            let open = logic.state.flag(watched.open);
            if !open.is_false() {
                let (guess, holds) = (
                    logic.state.new_guess(),
                    logic.invariant_holds(watched.invariant, &watched.object, logic.state.heap())?,
                );
                logic.state.check_guess(guess, &open.implies(&holds));
                watch.open.push((watched, open, guess));
            }
        }
        if let Some(escaped) = self.exempt.as_ref().and_then(|exempt| exempt.escaped) {
            let (guess, has_escaped) = (logic.state.new_guess(), logic.state.flag(escaped));
            logic.state.check_guess(guess, &has_escaped.not());
            logic.state.forget(Cell::Flag(escaped));
            watch.not_escaped = Some((escaped, guess));
        }
        Ok(watch)
    }

    /// An earlier iteration may have left what some instance owns in a variable, so that instance counts as seen.
    pub(super) fn see_earlier_owners(
        &self,
        logic: &mut Logic,
        body: &Body,
        id: LoopId,
        variables: &Variables,
    ) -> Result<()> {
        for index in invariants_where(logic.program, |each| logic.is_watching() && !each.owned.is_empty()) {
            let invariant = &logic.program.invariants()[index];
            let types: Vec<Type> = invariant.fields.iter().map(|field| field.ty.clone()).collect();
            for carrier in logic.program.carriers(body, id, invariant) {
                let owner = logic.arbitrary("owner", &Type::Class(invariant.class.name.clone()))?;
                let watched = logic.watched(index, &owner);
                let is_carried =
                    self.may_be_owned(logic, &watched, &vec![variables[&carrier].clone(); types.len()], &types);
                logic.state.raise_flag(watched.seen, &is_carried);
            }
        }
        Ok(())
    }

    fn loop_guesses(&self, logic: &mut Logic, watch: &LoopWatch) -> Result<Vec<(GuessId, Expr)>> {
        let mut guesses: Vec<_> =
            watch.not_escaped.iter().map(|(escaped, guess)| (*guess, logic.state.flag(*escaped).not())).collect();
        for (watched, open, guess) in &watch.open {
            guesses.push((
                *guess,
                open.implies(&logic.invariant_holds(watched.invariant, &watched.object, logic.state.heap())?),
            ));
        }
        Ok(guesses)
    }

    pub(super) fn assume_for_loop(&self, logic: &mut Logic, watch: &LoopWatch) -> Result<()> {
        self.loop_guesses(logic, watch)?.into_iter().for_each(|(guess, holds)| logic.state.assume_guess(guess, holds));
        Ok(())
    }

    pub(super) fn close_for_loop(&self, logic: &mut Logic, watch: &LoopWatch, at: &Position) -> Result<()> {
        for (watched, ..) in &watch.open {
            logic.rely_on(watched.invariant, &watched.object, logic.state.heap())?;
        }
        self.loop_guesses(logic, watch)?.iter().for_each(|(guess, holds)| logic.state.check_guess(*guess, holds));
        for watched in logic.all_watched() {
            let same = watch.open.iter().filter(|(at_head, ..)| at_head.invariant == watched.invariant);
            let stays_open =
                Expr::either(same.map(|(at_head, open, _)| open.and(&at_head.object.same(&watched.object))));
            let is_owed = logic.state.flag(watched.open).and(&stays_open.not());
            self.assert_closed(
                logic,
                &watched,
                &is_owed,
                at,
                "at the end of an iteration",
                "each iteration must restore the instances that it changes",
            )?;
        }
        Ok(())
    }
}

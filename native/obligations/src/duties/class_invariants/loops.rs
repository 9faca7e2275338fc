//! Which instances stay open from one iteration to the next.

use super::Watched;
use crate::specs::Variables;
use crate::state::{Cell, Flag};
use crate::{Builder, Command, GuessId};
use byteback_analysis::Place;
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_model::Position;
use byteback_vimp::{Body, Expr, LoopId};

/// What may be open at a loop's head, each with the guess that it holds there all the same.
pub struct LoopWatch {
    open: Vec<(Watched, Expr, GuessId)>,
    not_escaped: Option<(Flag, GuessId)>,
}

impl Builder<'_> {
    /// Opens what the loop is known to write. Any other instance must be closed again by the end of each iteration.
    pub(crate) fn open_for_loop(&mut self, everything: bool, places: &[Place]) -> Result<LoopWatch> {
        let mut watch = LoopWatch { open: Vec::new(), not_escaped: None };
        if !self.is_watching() {
            return Ok(watch);
        }
        places.iter().try_for_each(|place| self.before_write(&place.region, place.object.as_ref()))?;
        if self.root.has_receiver() && (everything || places.iter().any(|place| place.object.is_none())) {
            for watched in self.duty.watch.watched.clone() {
                let seen = self.flag(watched.seen);
                self.open(watched.invariant, &watched.object, &seen)?;
            }
        }
        for watched in self.duty.watch.watched.clone() {
            let open = self.flag(watched.open);
            if !open.is_false() {
                let (guess, holds) =
                    (self.new_guess(), self.invariant_holds(watched.invariant, &watched.object, self.heap)?);
                self.check_guess(guess, &open.implies(&holds))?;
                watch.open.push((watched, open, guess));
            }
        }
        if let Some(escaped) = self.duty.watch.exempt.as_ref().and_then(|exempt| exempt.escaped) {
            let (guess, has_escaped) = (self.new_guess(), self.flag(escaped));
            self.check_guess(guess, &has_escaped.not())?;
            self.forget(Cell::Flag(escaped));
            watch.not_escaped = Some((escaped, guess));
        }
        Ok(watch)
    }

    /// An earlier iteration may have left what some instance owns in a variable, so that instance counts as seen.
    pub(crate) fn see_earlier_owners(&mut self, body: &Body, id: LoopId, variables: &Variables) -> Result<()> {
        for index in self.invariants_where(|each| self.is_watching() && !each.owned.is_empty()) {
            let invariant = &self.program.invariants()[index];
            let types: Vec<Type> = invariant.fields.iter().map(|field| field.ty.clone()).collect();
            for carrier in self.program.carriers(body, id, invariant) {
                let owner = self.arbitrary("owner", &Type::Class(invariant.class.name.clone()))?;
                let watched = self.watched(index, &owner);
                let is_carried = self.may_be_owned(&watched, &vec![variables[&carrier].clone(); types.len()], &types);
                self.raise_flag(watched.seen, &is_carried);
            }
        }
        Ok(())
    }

    fn loop_guesses(&mut self, watch: &LoopWatch) -> Result<Vec<(GuessId, Expr)>> {
        let mut guesses: Vec<_> =
            watch.not_escaped.iter().map(|(escaped, guess)| (*guess, self.flag(*escaped).not())).collect();
        for (watched, open, guess) in &watch.open {
            guesses.push((*guess, open.implies(&self.invariant_holds(watched.invariant, &watched.object, self.heap)?)));
        }
        Ok(guesses)
    }

    pub(crate) fn assume_for_loop(&mut self, watch: &LoopWatch) -> Result<()> {
        self.loop_guesses(watch)?
            .into_iter()
            .for_each(|(guess, holds)| self.graph.emit(Command::AssumeGuess(guess, holds)));
        Ok(())
    }

    pub(crate) fn close_for_loop(&mut self, watch: &LoopWatch, at: &Position) -> Result<()> {
        for (watched, ..) in &watch.open {
            self.rely_on(watched.invariant, &watched.object, self.heap)?;
        }
        self.loop_guesses(watch)?.iter().try_for_each(|(guess, holds)| self.check_guess(*guess, holds))?;
        for watched in self.duty.watch.watched.clone() {
            let same = watch.open.iter().filter(|(at_head, ..)| at_head.invariant == watched.invariant);
            let stays_open =
                Expr::either(same.map(|(at_head, open, _)| open.and(&at_head.object.same(&watched.object))));
            let is_owed = self.flag(watched.open).and(&stays_open.not());
            self.assert_closed(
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

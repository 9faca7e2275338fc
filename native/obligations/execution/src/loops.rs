//! Cuts loops: one pass from any state that the invariants allow stands for all iterations.

use crate::walk::Walk;
use crate::{CutId, Event, Execution};
use byteback_analysis::Definition;
use byteback_hierarchy::Result;
use byteback_logic::{Scope, Variables};
use byteback_model::{Finding, FindingKind};
use byteback_proof::{Blur, GuessId};
use byteback_vimp::{BlockId, Callee, Expr, LoopId, Op, Var};
use std::sync::Arc;

pub struct Cut {
    /// Each with the counter's value on entry filled in.
    guesses: Vec<(GuessId, Guess)>,
    /// The guess that every call in the loop stays within its conditional frame.
    pub framed: Option<GuessId>,
    id: CutId,
}

struct Guess {
    condition: Expr,
    starts: Variables,
}

impl Execution<'_> {
    pub(crate) fn enter_loop(&mut self, walk: &mut Walk, id: LoopId) -> Result<()> {
        let body = walk.activation.body;
        let this = &body.loops[id];
        self.refuse_initialising_invariants(walk, id)?;
        self.prove_invariants(walk, id, &walk.variables, FindingKind::InvariantEntry)?;
        let guesses = self.usable_guesses(walk, id);
        self.check_guesses(&guesses, &walk.variables)?;

        let begun = &self.logic.begun();
        let narrow = self.program.loop_effects(begun, body, id, true)?;
        self.account_for(&narrow);
        let (narrow, wide) = (narrow.frame, self.program.loop_effects(begun, body, id, false)?.frame);
        let (narrow_places, wide_places) =
            (self.logic.places(&narrow, &walk.variables)?, self.logic.places(&wide, &walk.variables)?);
        let (cut, places) = (CutId(self.cuts), &[narrow_places.clone(), wide_places.clone()].concat());
        self.cuts += 1;
        self.tell(&Event::LoopEntry { cut, activation: walk.activation, id, places })?;
        self.logic.state.havoc_all(narrow.everything, &narrow_places);
        let framed = (narrow != wide).then(|| self.logic.state.new_guess());
        if let Some(guess) = framed {
            let from = self.logic.state.here();
            self.logic.state.fork(from);
            let within_frames = self.logic.state.here();
            self.logic.state.branch(from, &Expr::bool(true));
            self.logic.state.if_dropped(guess);
            self.logic.state.havoc_all(wide.everything, &wide_places);
            self.logic.state.merge(&[within_frames, self.logic.state.here()]);
        }
        self.logic.state.let_time_pass();
        for var in &this.assigned {
            walk.variables.insert(*var, self.logic.arbitrary("local", &body.value(*var).sort.widest())?);
        }
        self.tell(&Event::LoopHead(cut))?;

        for invariant in this.invariants.iter().flat_map(|invariant| invariant.action.operands()) {
            let holds = self.value(walk, invariant)?;
            self.logic.state.assume(holds);
        }
        for (id, guess) in &guesses {
            let holds = self.guessed(guess, &walk.variables)?;
            self.logic.state.assume_guess(*id, holds);
        }
        self.logic.state.blur(Blur::Loop(walk.position().line, !this.invariants.is_empty()));
        walk.loops[id] = Some(Cut { guesses, framed, id: cut });
        Ok(())
    }

    /// The guesses that call only what a specification may, and that need no recursion to come to an end.
    fn usable_guesses(&mut self, walk: &Walk, id: LoopId) -> Vec<(GuessId, Guess)> {
        let body = walk.activation.body;
        let is_plain = |definitions: Vec<Arc<Definition>>| {
            definitions.iter().all(|each| each.recursions.is_empty() && !each.is_logic_only)
        };
        let mut usable = Vec::new();
        for guess in &body.loops[id].guesses {
            let guess = guess.replace(&mut |part| self.program.getter_value(part));
            let is_barred = |callee: &Callee| !self.program.definitions_behind(callee).is_ok_and(is_plain);
            if guess.any(|part| matches!(&part.op, Op::Call(callee) if is_barred(callee))) {
                continue;
            }
            let mut starts = Variables::default();
            let condition = guess.replace(&mut |part| {
                let counter = part.args.first().filter(|_| part.op == Op::Old)?.as_var()?;
                let start = Var(body.variables.len() as u32 + counter.0);
                starts.extend(walk.variables.get(&counter).map(|value| (start, value.clone())));
                Some(Expr::var(start, part.sort))
            });
            usable.push((self.logic.state.new_guess(), Guess { condition, starts }));
        }
        usable
    }

    fn guessed(&mut self, guess: &Guess, variables: &Variables) -> Result<Expr> {
        let variables = variables.iter().chain(&guess.starts).map(|(var, value)| (*var, value.clone())).collect();
        self.logic.evaluate(&guess.condition, &Scope::new(&variables, self.logic.state.heap(), self.logic.state.heap()))
    }

    fn check_guesses(&mut self, guesses: &[(GuessId, Guess)], variables: &Variables) -> Result<()> {
        guesses.iter().try_for_each(|(id, guess)| {
            let holds = self.guessed(guess, variables)?;
            self.logic.state.check_guess(*id, &holds);
            Ok(())
        })
    }

    /// Ends a path at a back edge.
    pub(crate) fn repeat_loop(&mut self, walk: &Walk, id: LoopId, variables: &Variables) -> Result<()> {
        let Some(cut) = &walk.loops[id] else { return Ok(()) };
        self.check_guesses(&cut.guesses, variables)?;
        self.tell(&Event::LoopRepeat(cut.id, &walk.position()))?;
        self.prove_invariants(walk, id, variables, FindingKind::InvariantStep)
    }

    /// Proves the invariants of the loops that an edge to `target`, or out of the body, leaves.
    pub(crate) fn leave_loops(&mut self, walk: &Walk, target: Option<BlockId>) -> Result<()> {
        let body = walk.activation.body;
        let is_left = |id: &LoopId| target.is_none_or(|target| body.loops_around(target).all(|around| around != *id));
        let mut left = body.loops_around(walk.block).take_while(is_left);
        left.try_for_each(|id| self.prove_invariants(walk, id, &walk.variables, FindingKind::InvariantExit))
    }

    fn prove_invariants(&mut self, walk: &Walk, id: LoopId, variables: &Variables, kind: FindingKind) -> Result<()> {
        let (moment, label) = match kind {
            FindingKind::InvariantEntry => ("when the loop starts", "this may be false before the first iteration"),
            FindingKind::InvariantStep => ("after an iteration", "an iteration may make this false"),
            _ => ("when the loop is left", "this may be false at an exit"),
        };
        let this = &walk.activation.body.loops[id];
        let is_exit = kind == FindingKind::InvariantExit;
        let last_round = this.last_round.as_ref().filter(|last| is_exit && last.block == walk.block);
        for invariant in &this.invariants {
            for condition in invariant.action.operands() {
                let condition = &last_round.map_or_else(|| condition.clone(), |last| last.after_step(condition));
                let holds =
                    self.logic.evaluate(condition, &Scope::new(variables, self.logic.state.heap(), self.entry))?;
                let shown = self.locals_in(walk, variables, condition, invariant.instruction);
                self.logic.state.assert(&holds, shown, || Finding {
                    label: label.to_owned(),
                    related: (kind == FindingKind::InvariantExit)
                        .then(|| (walk.position(), "the loop is left here".to_owned())),
                    ..Finding::new(
                        kind,
                        walk.position_of(invariant.line),
                        format!("loop invariant may not hold {moment}"),
                    )
                });
            }
        }
        Ok(())
    }
}

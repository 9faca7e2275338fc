//! Cuts loops: one pass from any state that the invariants allow stands for all iterations.

use crate::guessing::{Candidate, Guess};
use crate::walk::Walk;
use crate::{CutId, Event, Execution};
use byteback_classfile::Name;
use byteback_hierarchy::Result;
use byteback_logic::{Scope, Variables};
use byteback_model::{Finding, FindingKind};
use byteback_proof::{Blur, GuessId, Lost};
use byteback_vimp::{BlockId, End, Expr, LoopId, Statement, Var};

pub struct Cut {
    pub candidates: Vec<Candidate>,
    guesses: Vec<(GuessId, Guess)>,
    /// The guess that every call in the loop stays within its conditional frame.
    pub framed: Option<GuessId>,
    id: CutId,
}

/// The invariants of an inlined callee are its own proof's business, and only guesses here.
fn owed_invariants<'a>(walk: &Walk<'a>, id: LoopId) -> &'a [Statement] {
    if walk.activation.is_own { &walk.activation.body.loops[id].invariants } else { &[] }
}

impl<'a> Walk<'a> {
    /// The variable's name in the source, at an instruction.
    pub(crate) fn name_of(&self, var: Var, instruction: usize) -> Option<&'a Name> {
        let slot = self.activation.body.variables[var.0 as usize].slot?;
        let mut locals = self.activation.method?.code().ok()??.local_names.iter();
        Some(&locals.find(|local| local.slot == slot && local.range.contains(&instruction))?.name)
    }

    /// Whether the edge from the present block tells more than that a loop goes on, or ends in the only way that it can.
    pub(crate) fn is_decision(&self, target: BlockId) -> bool {
        let body = self.activation.body;
        let mut around = body.blocks[self.block].innermost_loop.map(|id| &body.loops[id]).into_iter();
        let Some(this) = around.find(|this| this.head == self.block) else { return true };
        let is_outside = |block: &BlockId| !this.blocks.contains(block);
        let may_leave =
            |block: &BlockId| matches!(&body.blocks[*block].end, End::If(_, a, b) if is_outside(a) || is_outside(b));
        !may_leave(&self.block)
            || is_outside(&target) && this.blocks.iter().filter(|block| may_leave(block)).count() > 1
    }
}

impl Execution<'_> {
    pub(crate) fn enter_loop(&mut self, walk: &mut Walk, id: LoopId) -> Result<()> {
        let body = walk.activation.body;
        let this = &body.loops[id];
        self.refuse_initialising_invariants(walk, id)?;
        self.prove_invariants(walk, id, &walk.variables, FindingKind::InvariantEntry)?;

        let begun = &self.logic.begun();
        let effects = self.program.loop_effects(begun, body, id, true)?;
        let candidates = self.candidates(walk, id, &effects.frame);
        let guesses = self.enter_guesses(walk, id, &candidates);
        self.check_guesses(&guesses, &walk.variables)?;
        let (narrow, wide) = (effects.frame.clone(), self.program.loop_effects(begun, body, id, false)?.frame);
        let (narrow_places, wide_places) =
            (self.logic.places(&narrow, &walk.variables)?, self.logic.places(&wide, &walk.variables)?);
        let (cut, places) = (CutId(self.cuts), &[narrow_places.clone(), wide_places.clone()].concat());
        self.cuts += 1;
        self.tell(&Event::LoopEntry { cut, activation: walk.activation, id, places })?;
        let mark = self.logic.state.mark();
        self.logic.state.havoc_all(narrow.everything, &narrow_places);
        self.account_for(&effects, mark);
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
        let statements = this.blocks.iter().flat_map(|block| &body.blocks[*block].statements);
        let start = statements.map(|statement| statement.instruction).min();
        for var in &this.assigned {
            let value = self.logic.arbitrary("local", &body.value(*var).sort.widest())?;
            let name = start.and_then(|start| walk.name_of(*var, start));
            self.logic.state.lose(&value, name.cloned().map_or(Lost::Other, Lost::Local));
            walk.variables.insert(*var, value);
        }
        self.tell(&Event::LoopHead(cut))?;

        for invariant in owed_invariants(walk, id).iter().flat_map(|invariant| invariant.action.operands()) {
            let holds = self.value(walk, invariant)?;
            self.logic.state.assume(holds);
        }
        self.assume_guesses(&guesses, &walk.variables)?;
        let inlined = walk.activation.method.filter(|method| *method != self.logic.state.root());
        let blur = match walk.modelled().map(|modelled| &modelled.method).or(inlined) {
            Some(callee) if !callee.access.is_synthetic() => Blur::LoopIn(callee.clone()),
            _ => Blur::Loop(walk.position().line, !this.invariants.is_empty()),
        };
        self.logic.state.blur_since(mark, blur, None);
        walk.loops[id] = Some(Cut { candidates, guesses, framed, id: cut });
        Ok(())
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
        for invariant in owed_invariants(walk, id) {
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

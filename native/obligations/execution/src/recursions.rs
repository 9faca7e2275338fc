//! Cuts a recursion without a contract, much as a loop is cut.
//!
//! The body is run once, from any state that a call of the descent may find. Each call in it checks what is guessed of
//! the arguments, and assumes what is guessed of the outcome, which each exit checks. By induction on the depth of the
//! calls, the guesses that pass hold of every call that ends.

use crate::Execution;
use crate::guessing::Guess;
use crate::walk::{Ending, Walk};
use byteback_analysis::{CallPlan, Effects};
use byteback_classfile::Type;
use byteback_guesses::RecursionGuesses;
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::{Invocation, Outcome, Variables, as_parameters};
use byteback_proof::{About, Conjecture, GuessId};
use byteback_vimp::{Body, Expr, Var};
use std::rc::Rc;

const MAX_SUMMARIES: usize = 8;

#[derive(Default)]
pub struct Recursions {
    /// Those whose bodies are being run.
    pub under_way: Vec<Rc<Summary>>,
    made: usize,
}

pub struct Summary {
    method: MethodId,
    before: Vec<(GuessId, Guess)>,
    /// The guess that no call throws.
    returns: GuessId,
    /// Each says that whatever a call throws is of the class.
    thrown: Vec<(GuessId, Type)>,
    after: Vec<(GuessId, Expr)>,
}

impl Summary {
    fn conjectures(&self) -> impl Iterator<Item = Conjecture> {
        let before = self.before.iter().map(|(id, guess)| (*id, About::Arguments, &guess.condition));
        let after = self.after.iter().map(|(id, condition)| (*id, About::Outcome, condition));
        before.chain(after).map(|(guess, about, condition)| Conjecture {
            guess,
            method: self.method.clone(),
            about,
            condition: condition.clone(),
            since: None,
        })
    }

    /// What is guessed of one call's outcome, with the values of its variables.
    fn after(&self, call: &Invocation, result: Option<Expr>) -> (Vec<(GuessId, Guess)>, Variables) {
        let fixed: Variables = result.map(|result| (Var(2 * call.args.len() as u32), result)).into_iter().collect();
        let guess = |condition: &Expr| Guess { condition: condition.clone(), fixed: fixed.clone(), since: call.entry };
        (self.after.iter().map(|(id, condition)| (*id, guess(condition))).collect(), as_parameters(&call.args))
    }
}

impl Execution<'_> {
    pub(crate) fn is_summarising(&self, method: &MethodId) -> bool {
        self.recursions.under_way.iter().any(|summary| summary.method == *method)
    }

    pub(crate) fn may_summarise(&self, method: &MethodId) -> bool {
        // Every guess holds of a call that never ends, but a pure method has a value there too.
        let is_telling = !self.logic.defines_value() || self.program.ends_as_code(method);
        self.is_summarising(method) || self.recursions.made < MAX_SUMMARIES && !method.is_constructor() && is_telling
    }

    /// Before a call that is then taken by its frame.
    pub(crate) fn summarise(
        &mut self,
        walk: &Walk,
        plan: &CallPlan,
        body: &Body,
        args: &[Expr],
    ) -> Result<Rc<Summary>> {
        let method = plan.method();
        if let Some(summary) = self.recursions.under_way.iter().find(|summary| summary.method == *method).cloned() {
            self.check_guesses(&summary.before, &as_parameters(args))?;
            return Ok(summary);
        }
        let effects = self.program.call_effects_after(&self.logic.begun(), plan, false)?;
        let RecursionGuesses { before, after, thrown } =
            RecursionGuesses::new(self.program, method, body, &effects.frame, self.logic.state.root());
        let fixed: Variables = args.iter().zip(args.len() as u32..).map(|(arg, var)| (Var(var), arg.clone())).collect();
        let (state, since) = (&mut self.logic.state, self.entry);
        let before =
            before.into_iter().map(|condition| (state.new_guess(), Guess { condition, fixed: fixed.clone(), since }));
        let before = before.collect();
        let after = after.into_iter().map(|condition| (state.new_guess(), condition)).collect();
        let thrown = thrown.into_iter().map(|class| (state.new_guess(), class)).collect();
        let summary = Rc::new(Summary { method: method.clone(), before, returns: state.new_guess(), thrown, after });
        self.recursions.made += 1;
        self.logic.state.conjectures.extend(summary.conjectures());
        self.check_guesses(&summary.before, &as_parameters(args))?;

        // The call itself answers to the duties, so this run has none. An outer call of the descent may have an object
        // open or half made, so the run takes no class invariant to hold, and no object to be complete.
        let point = self.logic.state.here();
        let outer = (std::mem::take(&mut self.duties), std::mem::take(&mut self.frame_guesses));
        let (was_muted, was_doubting) = (self.logic.mute(true), self.logic.doubt_construction(true));
        self.logic.state.fork(point);
        self.recursions.under_way.push(summary.clone());
        self.run_any_call(walk, &summary, body, &effects, args)?;
        self.recursions.under_way.pop();
        self.logic.mute(was_muted);
        self.logic.doubt_construction(was_doubting);
        (self.duties, self.frame_guesses) = outer;
        self.logic.state.fork(point);
        Ok(summary)
    }

    /// `effects` are those of the first call, whose arguments are `first`, and so cover all that the descent writes.
    fn run_any_call(
        &mut self,
        walk: &Walk,
        summary: &Summary,
        body: &Body,
        effects: &Effects,
        first: &[Expr],
    ) -> Result<()> {
        let (method, places) = (&summary.method, self.logic.places(&effects.frame, &as_parameters(first))?);
        self.logic.state.havoc_all(effects.frame.everything, &places);
        self.logic.state.let_time_pass();
        self.account_for(effects, self.logic.state.mark());
        let args = method
            .argument_types()
            .iter()
            .map(|ty| self.logic.arbitrary("argument", ty))
            .collect::<Result<Vec<_>>>()?;
        if method.has_receiver() {
            self.logic.state.assume(args[0].non_null());
        }
        self.assume_guesses(&summary.before, &as_parameters(&args))?;
        let call = self.logic.invocation(method, &args);
        for exit in self.run_callee(walk, method, body, &args)? {
            self.logic.state.resume(exit.point);
            match exit.ending {
                Ending::Return(result, _) => {
                    let (guesses, variables) = summary.after(&call, result);
                    self.check_guesses(&guesses, &variables)?;
                }
                Ending::Throw(exception, _) => {
                    self.logic.state.check_guess(summary.returns, &Expr::bool(false));
                    for (id, class) in &summary.thrown {
                        let is_one = self.logic.instance_of(&exception, class)?;
                        self.logic.state.check_guess(*id, &is_one);
                    }
                }
            }
        }
        Ok(())
    }

    pub(crate) fn assume_summary(&mut self, summary: &Summary, call: &Invocation, outcome: &Outcome) -> Result<()> {
        let has_returned = outcome.exception.is_null();
        self.logic.state.assume_guess(summary.returns, has_returned.clone());
        for (id, class) in &summary.thrown {
            let is_one = self.logic.instance_of(&outcome.exception, class)?;
            self.logic.state.assume_guess(*id, has_returned.or(&is_one));
        }
        let (guesses, variables) = summary.after(call, outcome.result.clone());
        for (id, guess) in &guesses {
            let holds = self.guessed(guess, &variables)?;
            self.logic.state.assume_guess(*id, has_returned.implies(&holds));
        }
        Ok(())
    }
}

//! What a call does to the heap, and the conditions under which its frame holds.

use crate::walk::Walk;
use crate::{Call, Event, Execution, Site};
use byteback_analysis::{CallPlan, Effects, Leaf};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result, THROWABLE};
use byteback_logic::{Budget, Invocation, Scope, as_parameters};
use byteback_proof::{Blur, Lost};
use byteback_vimp::{Callee, Expr, Op};

impl Execution<'_> {
    /// That shipped contracts apply to the receiver.
    pub(crate) fn is_covered(&mut self, plan: &CallPlan, invocation: &Invocation) -> Result<Expr> {
        invocation
            .args
            .first()
            .map_or(Ok(Expr::bool(true)), |receiver| self.logic.is_none_of(receiver, &plan.overriders))
    }

    fn is_framed(&mut self, plan: &CallPlan, invocation: &Invocation) -> Result<Expr> {
        let condition = match self.program.framing(plan).and_then(|declaration| declaration.modifies.as_ref()) {
            Some(modifies) => self.logic.condition(modifies.when.as_ref(), invocation)?,
            None if self.program.is_logic(plan) => self.calls_nothing_back(&plan.callee, &invocation.args)?,
            None => Expr::bool(true),
        };
        Ok(self.is_covered(plan, invocation)?.and(&condition))
    }

    /// That a pure callee, run now, has no effects and so does just what its definition says.
    pub(crate) fn runs_as_defined(&mut self, plan: &CallPlan, target: &Callee, call: &Invocation) -> Result<Expr> {
        match self.program.framing(plan).filter(|_| self.program.may_call_back(target)) {
            Some(declaration) if declaration.writes_nothing() => self.is_framed(plan, call),
            _ => Ok(self.is_covered(plan, call)?.and(&self.calls_nothing_back(target, &call.args)?)),
        }
    }

    /// That each library call in the bodies behind a pure callee stays within an empty frame.
    fn calls_nothing_back(&mut self, callee: &Callee, args: &[Expr]) -> Result<Expr> {
        let mut all = Expr::bool(true);
        if self.program.may_call_back(callee) {
            let meaning = self.program.meaning(callee)?;
            let cases = meaning.cases.iter().map(|(class, leaf)| (Some(class), leaf));
            for (class, leaf) in cases.chain([(None, &meaning.otherwise)]) {
                let Leaf::Defined(method) = leaf else { continue };
                let may_run = class.map_or(Expr::bool(true), |class| args[0].instance_of(&Type::Class(class.clone())));
                all = all.and(&may_run.implies(&self.body_calls_nothing_back(method, args)?));
            }
            for (class, stand_in) in &meaning.stand_ins {
                if self.program.may_have_effects(stand_in) {
                    let plan = self.program.plan(stand_in, None)?;
                    let may_be_still = self.program.framing(&plan).is_some_and(|each| each.writes_nothing());
                    let invocation = self.logic.invocation(&stand_in.method, args);
                    let is_still = Expr::bool(may_be_still).and(&self.is_framed(&plan, &invocation)?);
                    all = all.and(&args[0].instance_of(&Type::Class(class.clone())).implies(&is_still));
                }
            }
        }
        Ok(all)
    }

    fn body_calls_nothing_back(&mut self, method: &MethodId, args: &[Expr]) -> Result<Expr> {
        let (program, variables) = (self.program, as_parameters(args));
        let definition = program.definition(method)?;
        let scope =
            Scope { budget: Budget::NONE, ..Scope::new(&variables, self.logic.state.heap(), self.logic.state.heap()) };
        let mut all = Expr::bool(true);
        for call in definition.logic.executed.iter().map(|run| &run.call) {
            let Op::Call(callee) = &call.op else { continue };
            if !program.may_have_effects(callee) {
                continue;
            }
            let plan = program.plan(callee, None)?;
            if definition.recursion.is_some() || program.framing(&plan).is_some_and(|each| !each.writes_nothing()) {
                return Ok(Expr::bool(false));
            }
            let args = call.args.iter().map(|arg| self.logic.evaluate(arg, &scope)).collect::<Result<Vec<_>>>()?;
            let invocation = self.logic.invocation(&callee.method, &args);
            let is_made = if invocation.has_receiver { args[0].non_null() } else { Expr::bool(true) };
            all = all.and(&is_made.implies(&self.is_framed(&plan, &invocation)?));
        }
        Ok(all)
    }

    /// A loop's frame was worked out without knowing any receiver's class, so its guess is about that view of the call.
    pub(crate) fn check_frame_guesses(&mut self, callee: &Callee, invocation: &Invocation) -> Result<()> {
        for guess in self.frame_guesses.clone() {
            let is_framed = self.is_framed(&*self.program.plan(callee, None)?, invocation)?;
            self.logic.state.check_guess(guess, &is_framed);
        }
        Ok(())
    }

    /// The same for what the callee itself calls. `inlined` is the body that is run here, and so checks its own calls.
    pub(crate) fn check_frame_guesses_inside(
        &mut self,
        walk: &Walk,
        callee: &Callee,
        inlined: Option<&MethodId>,
    ) -> Result<()> {
        if self.frame_guesses.is_empty() {
            return Ok(());
        }
        let plan = self.program.plan(callee, None)?;
        let is_unforeseen = match walk.modelled().map(|_| self.program.likely_targets(&plan)).transpose()?.flatten() {
            Some(likely) => inlined.is_none_or(|target| !likely.contains(target)),
            None => inlined.is_none() && self.program.is_framed_inside(&plan)?,
        };
        if is_unforeseen {
            self.drop_frame_guesses();
        }
        Ok(())
    }

    /// They hold only if no run gets here.
    fn drop_frame_guesses(&mut self) {
        for guess in self.frame_guesses.clone() {
            self.logic.state.check_guess(guess, &Expr::bool(false));
        }
    }

    /// Changes the heap as the callee may: by its stated frame where that applies, else by all that it might do.
    pub(crate) fn take_effect(&mut self, walk: &Walk, plan: &CallPlan, invocation: &Invocation) -> Result<()> {
        let is_framed = self.is_framed(plan, invocation)?;
        let begun = &self.logic.begun();
        if self.logic.state.simplified(&is_framed).is_true() {
            return self.suffer(walk, plan, &self.program.call_effects_after(begun, plan, true)?, &invocation.args);
        }
        let (from, mut ends) = (self.logic.state.here(), Vec::new());
        if self.logic.state.branch(from, &is_framed) {
            self.suffer(walk, plan, &self.program.call_effects_after(begun, plan, true)?, &invocation.args)?;
            ends.push(self.logic.state.here());
        }
        if self.logic.state.branch(from, &is_framed.not()) || ends.is_empty() {
            self.suffer(walk, plan, &self.program.call_effects_after(begun, plan, false)?, &invocation.args)?;
            ends.push(self.logic.state.here());
        }
        self.logic.state.merge(&ends);
        Ok(())
    }

    fn suffer(&mut self, walk: &Walk, plan: &CallPlan, effects: &Effects, args: &[Expr]) -> Result<()> {
        let name = format!("`{}`", plan.method().qualified_name());
        let places = self.logic.places(&effects.frame, &as_parameters(args))?;
        let (callee, at) = (Some(plan.method()), &walk.position());
        self.tell(&Event::Call(&Call { callee, name: &name, args, effects, places: &places, at, is_lemma: false }))?;
        let mark = self.logic.state.mark();
        self.logic.state.havoc_all(effects.frame.everything, &places);
        let (hierarchy, class) = (&self.program.hierarchy, &plan.method().class.name);
        if effects.frame.everything && !hierarchy.is_system(class) && plan.targets.known().is_none() {
            self.logic.state.mark_handed();
        }
        self.account_for(effects, mark);
        Ok(())
    }

    /// Runs code of which nothing is known, if the condition holds.
    pub(crate) fn call_opaque(&mut self, walk: &mut Walk, name: &str, when: &Expr, args: &[Expr]) -> Result<()> {
        let (from, mut ends) = (self.logic.state.here(), Vec::new());
        if self.logic.state.branch(from, when) {
            self.drop_frame_guesses();
            let (effects, at) = (&Effects::unknown(self.program), &walk.position());
            self.tell(&Event::Call(&Call { callee: None, name, args, effects, places: &[], at, is_lemma: false }))?;
            self.logic.state.guard(when.clone(), false);
            let mark = self.logic.state.mark();
            self.logic.state.forget_everything(false);
            self.logic.state.let_time_pass();
            let unmodelled = walk.modelled().map(|modelled| Blur::FallsBack(modelled.method.clone()));
            let blur = unmodelled.unwrap_or_else(|| Blur::Opaque(name.to_owned()));
            self.logic.state.blur_since(mark, blur.clone(), None);
            let called = self.logic.state.here();
            self.logic.state.fork(called);
            let mark = self.logic.state.mark();
            let exception = self.logic.arbitrary("exception", &Type::class(THROWABLE))?;
            self.logic.state.assume(exception.non_null());
            self.logic.state.lose(&exception, Lost::Exception);
            self.logic.state.blur_since(mark, blur, None);
            self.logic.state.guard(exception.non_null(), true);
            let origins =
                self.sites.add(Site { position: walk.position(), class: None, callee: Some(name.to_owned()) });
            self.raise(walk, exception, origins)?;
            self.logic.state.branch(called, &Expr::bool(true));
            ends.push(self.logic.state.here());
        }
        if self.logic.state.branch(from, &when.not()) || ends.is_empty() {
            ends.push(self.logic.state.here());
        }
        self.logic.state.merge(&ends);
        Ok(())
    }
}

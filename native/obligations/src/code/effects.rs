//! What a call does to the heap, and the conditions under which its frame holds.

use super::{Site, Walk};
use crate::Builder;
use crate::explain::Blur;
use crate::specs::{Budget, Invocation, Scope, as_parameters};
use byteback_analysis::{CallPlan, Effects, Leaf};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result, THROWABLE};
use byteback_vimp::{Callee, Expr, Op};

impl Builder<'_> {
    /// That shipped contracts apply to the receiver.
    pub(super) fn is_covered(&mut self, plan: &CallPlan, invocation: &Invocation) -> Result<Expr> {
        invocation.args.first().map_or(Ok(Expr::bool(true)), |receiver| self.is_none_of(receiver, &plan.overriders))
    }

    fn is_framed(&mut self, plan: &CallPlan, invocation: &Invocation) -> Result<Expr> {
        let condition = match self.program.framing(plan).and_then(|declaration| declaration.modifies.as_ref()) {
            Some(modifies) => self.condition(modifies.when.as_ref(), invocation)?,
            None if self.program.is_logic(plan) => self.calls_nothing_back(&plan.callee, &invocation.args)?,
            None => Expr::bool(true),
        };
        Ok(self.is_covered(plan, invocation)?.and(&condition))
    }

    /// That a pure callee, run now, has no effects and so does just what its definition says.
    pub(super) fn runs_as_defined(&mut self, plan: &CallPlan, target: &Callee, call: &Invocation) -> Result<Expr> {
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
        }
        Ok(all)
    }

    fn body_calls_nothing_back(&mut self, method: &MethodId, args: &[Expr]) -> Result<Expr> {
        let (program, variables) = (self.program, as_parameters(args));
        let definition = program.definition(method)?;
        let scope = Scope { budget: Budget::NONE, ..Scope::new(&variables, self.heap, self.heap) };
        let mut all = Expr::bool(true);
        for call in &definition.logic.executed {
            let Op::Call(callee) = &call.op else { continue };
            if !program.may_have_effects(callee) {
                continue;
            }
            let plan = program.plan(callee, None)?;
            if definition.recursion.is_some() || program.framing(&plan).is_some_and(|each| !each.writes_nothing()) {
                return Ok(Expr::bool(false));
            }
            let args = call.args.iter().map(|arg| self.evaluate(arg, &scope)).collect::<Result<Vec<_>>>()?;
            let invocation = self.invocation(&callee.method, &args);
            let is_made = if invocation.has_receiver { args[0].non_null() } else { Expr::bool(true) };
            all = all.and(&is_made.implies(&self.is_framed(&plan, &invocation)?));
        }
        Ok(all)
    }

    /// A loop's frame was worked out without knowing any receiver's class, so its guess is about that view of the call.
    pub(super) fn check_frame_guesses(&mut self, callee: &Callee, invocation: &Invocation) -> Result<()> {
        for guess in self.calls.frame_guesses.clone() {
            let is_framed = self.is_framed(&*self.program.plan(callee, None)?, invocation)?;
            self.check_guess(guess, &is_framed)?;
        }
        Ok(())
    }

    /// Changes the heap as the callee may: by its stated frame where that applies, else by all that it might do.
    pub(super) fn take_effect(&mut self, walk: &Walk, plan: &CallPlan, invocation: &Invocation) -> Result<()> {
        let is_framed = self.is_framed(plan, invocation)?;
        if self.graph.simplified(&is_framed).is_true() {
            return self.suffer(walk, plan, &self.program.call_effects(plan, true)?, &invocation.args);
        }
        let (from, mut ends) = (self.here(), Vec::new());
        if self.branch(from, &is_framed) {
            self.suffer(walk, plan, &self.program.call_effects(plan, true)?, &invocation.args)?;
            ends.push(self.here());
        }
        if self.branch(from, &is_framed.not()) || ends.is_empty() {
            self.suffer(walk, plan, &self.program.call_effects(plan, false)?, &invocation.args)?;
            ends.push(self.here());
        }
        self.merge(&ends);
        Ok(())
    }

    fn suffer(&mut self, walk: &Walk, plan: &CallPlan, effects: &Effects, args: &[Expr]) -> Result<()> {
        let name = format!("`{}`", plan.method().qualified_name());
        let places = self.places(&effects.frame, &as_parameters(args))?;
        if effects.frame.everything {
            self.check_unknown_writes(walk.position(), &name)?;
        } else {
            places.iter().try_for_each(|place| self.check_frame(place, walk.position(), Some(&name)))?;
        }
        self.before_call(Some(plan.method()), effects, args, false, &walk.position(), &name)?;
        self.havoc_all(effects.frame.everything, &places);
        Ok(())
    }

    /// Runs code of which nothing is known, if the condition holds.
    pub(super) fn call_opaque(&mut self, walk: &mut Walk, name: &str, when: &Expr, args: &[Expr]) -> Result<()> {
        let (from, mut ends) = (self.here(), Vec::new());
        if self.branch(from, when) {
            self.check_unknown_writes(walk.position(), name)?;
            self.before_call(None, &Effects::unknown(self.program), args, false, &walk.position(), name)?;
            self.forget_everything(false);
            self.let_time_pass();
            self.proof.blurs.push((self.graph.current, Blur::Opaque(name.to_owned())));
            let called = self.here();
            self.graph.fork();
            let exception = self.arbitrary("exception", &Type::class(THROWABLE))?;
            self.graph.assume(exception.non_null());
            let origins = self.origin(Site { position: walk.position(), class: None, callee: Some(name.to_owned()) });
            self.raise(walk, exception, origins)?;
            self.branch(called, &Expr::bool(true));
            ends.push(self.here());
        }
        if self.branch(from, &when.not()) || ends.is_empty() {
            ends.push(self.here());
        }
        self.merge(&ends);
        Ok(())
    }
}

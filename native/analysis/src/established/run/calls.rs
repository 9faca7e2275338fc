//! Calls: followed into their bodies, or known by a library's contract, or not at all.

use super::path::Variables;
use super::walk::Exits;
use super::{Cell, Path, Run};
use crate::established::tables::only_reads;
use crate::{CallPlan, Targets};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, OBJECT, THROWABLE};
use byteback_vimp::{Callee, Expr, Region, Sort, Var};

/// Bounds on the calls that are followed although they need not be.
const MAX_CALL_DEPTH: usize = 8;
const MAX_INSTRUCTIONS: usize = 600;
const MAX_TARGETS: usize = 4;

impl Run<'_> {
    pub(super) fn call(&mut self, mut path: Path, callee: &Callee, args: Vec<Expr>, is_guarded: bool) -> Exits {
        let plan = self.plan(callee, &args);
        let targets = plan.as_ref().and_then(|plan| plan.targets.known()).unwrap_or_default();
        let is_needed = args.iter().any(|arg| self.carries(arg));
        let is_chosen = targets.len() == 1 || is_needed && (1..=MAX_TARGETS).contains(&targets.len());
        if is_chosen && targets.iter().all(|target| self.can_follow(target, is_needed)) {
            if let [target] = targets {
                return self.enter(target, path, args, is_guarded);
            }
            self.forks += 1;
            let (mut returns, mut raised) = (Vec::new(), Vec::new());
            for target in targets {
                let exits = self.enter(target, path.clone(), args.clone(), is_guarded);
                returns.extend(exits.returned);
                raised.extend(exits.raised);
            }
            return Exits { returned: self.join_returns(returns), raised };
        }
        self.pass_over(&mut path, &callee.method, &args);
        let raised = Vec::from_iter(is_guarded.then(|| path.clone()));
        let timeless = plan.as_ref().and_then(|plan| self.program.timeless_result(plan, &args));
        let result = callee.method.signature.result.as_ref();
        let result = timeless.map(|term| self.small(term)).or_else(|| result.map(|ty| self.any(&mut path, ty)));
        if let Some(plan) = plan {
            for promise in self.program.promised(&plan, &args, result.as_ref()).iter().filter(|each| !each.is_true()) {
                self.assume(&mut path, promise);
                self.contracts.insert(plan.method().clone());
            }
        }
        Exits { returned: Some((path, result)), raised }
    }

    pub(super) fn join_returns(&mut self, returns: Vec<(Path, Option<Expr>)>) -> Option<(Path, Option<Expr>)> {
        let as_variable =
            |(path, value): (Path, Option<Expr>)| (path, Variables::from_iter(value.map(|value| (Var(0), value))));
        let (path, mut result) = self.join(returns.into_iter().map(as_variable).collect())?;
        Some((path, result.remove(&Var(0))))
    }

    fn plan(&self, callee: &Callee, args: &[Expr]) -> Option<std::sync::Arc<CallPlan>> {
        let receiver = args.first().and_then(Expr::as_var).filter(|_| callee.dispatched);
        let plan = match receiver.and_then(|receiver| self.made.get(&receiver)).map(|made| &made.ty) {
            Some(Type::Class(exact)) => self.program.plan(callee, Some(exact)),
            _ if receiver.is_some()
                && receiver == self.subject
                && self.program.hierarchy.is_subclass(self.class, &callee.class).unwrap_or(false) =>
            {
                self.program.plan(&Callee { class: self.class.name.clone(), ..callee.clone() }, None)
            }
            _ => self.program.plan(callee, None),
        };
        plan.ok().filter(|plan| !matches!(&plan.targets, Targets::Several(all) if all.is_empty()))
    }

    fn is_builder(&self, method: &MethodId) -> bool {
        self.program.settled(&method.class).builders.contains(method)
    }

    /// `has_subject` tells whether the method is given the subject.
    fn can_follow(&self, method: &MethodId, has_subject: bool) -> bool {
        let is_wanted = || {
            let is_short = byteback_languages::instructions(method).len() <= MAX_INSTRUCTIONS;
            let is_own_builder = || {
                (has_subject || !method.has_receiver() && self.subject.is_none())
                    && (method.is_constructor() || self.is_builder(method))
            };
            is_short && self.active.len() < MAX_CALL_DEPTH && !self.lessons.is_hurried || is_own_builder()
        };
        self.program.has_visible_body(method)
            && !self.active.contains(method)
            && is_wanted()
            && self.program.unspliced(method).is_ok_and(|body| body.logic_only.is_none())
            && self.program.check_switches_link(method).is_ok()
    }

    fn enter(&mut self, method: &MethodId, mut path: Path, args: Vec<Expr>, is_guarded: bool) -> Exits {
        if args.iter().any(|arg| self.carries(arg)) {
            self.early.insert(method.clone());
            // A constructor's proof knows that its own object is half made.
            let is_own = method.is_constructor() && args[0].as_var() == self.subject;
            if is_own {
                self.assume_precondition(&mut path, method, &args);
            }
            if args.iter().skip(usize::from(is_own)).any(|arg| self.carries(arg)) {
                self.show(&path, Some(method.clone()));
            }
        }
        self.follow(method, path, args, is_guarded)
    }

    /// What a callee that is not followed may do to what the run keeps in sight.
    fn pass_over(&mut self, path: &mut Path, method: &MethodId, args: &[Expr]) {
        if self.fills(path, method, args) {
            return;
        }
        let is_library = self.program.hierarchy.is_system(&method.class.name);
        if !is_library && (method.is_constructor() || self.is_builder(method)) {
            self.lose_cells(path, method, args);
        }
        let is_kept = args.first().is_some_and(|first| self.keeps_receiver(method, first));
        for (index, arg) in args.iter().enumerate().skip(usize::from(is_kept)) {
            if only_reads(method, index) && !self.carries(arg) { self.limit(arg, 1) } else { self.release(path, arg) }
        }
    }

    /// The callee may write settled fields: its receiver's, or its class's.
    fn lose_cells(&mut self, path: &mut Path, method: &MethodId, args: &[Expr]) {
        if !method.has_receiver() {
            self.is_lost |= self.subject.is_none() && method.class.name == self.class.name;
            return;
        }
        let Some(object) = args[0].as_var().filter(|object| self.made.contains_key(object)) else {
            return self.is_lost = true;
        };
        // Moments that were taken within its constructor have them too.
        let class =
            if let Type::Class(name) = &self.made[&object].ty { self.program.hierarchy.class(name).ok() } else { None };
        for field in class.and_then(|class| self.program.instance_fields(&class).ok()).unwrap_or_default() {
            let is_older = self.fences.last().is_some_and(|(first, _)| object.0 < *first);
            self.lessons.unsteady.extend(is_older.then(|| field.clone()));
            let cell = Cell::Field(object, field);
            path.cells.remove(&cell);
            self.writes.push((cell, self.instruction));
        }
    }

    /// Whether it is a library's constructor that is known to show its object to no other code.
    fn keeps_receiver(&self, method: &MethodId, receiver: &Expr) -> bool {
        let (program, class) = (self.program, &method.class);
        let may_run = |own: &MethodId| {
            self.subject.is_none_or(|subject| receiver.as_var() != Some(subject))
                || program.hierarchy.is_subclass(&own.class, &self.class.name).unwrap_or(true)
                || program.hierarchy.is_subclass(self.class, &own.class.name).unwrap_or(true)
        };
        let is_plain_exception = || {
            program.hierarchy.is_subclass(class, THROWABLE).unwrap_or(false)
                && class.name.starts_with("java/")
                && program.contracts.of(method).is_ok_and(|contract| contract.is_shipped())
                && program.overrides_called_by(method).is_ok_and(|overrides| !overrides.iter().any(may_run))
        };
        method.is_constructor()
            && ([OBJECT, "java/lang/Enum", "java/lang/Record"].contains(&&*class.name) || is_plain_exception())
    }

    /// Does the work of `Arrays.fill` on a whole table of primitives, which cannot fail.
    fn fills(&mut self, path: &mut Path, method: &MethodId, args: &[Expr]) -> bool {
        let ([array, value], Some(Type::Array(element))) = (args, method.signature.parameters.first()) else {
            return false;
        };
        let is_table = method.is("java/util/Arrays", "fill") && value.sort != Sort::Ref && self.depth(array) > 0;
        let length = self.count(array).filter(|_| is_table);
        for index in 0..length.unwrap_or(0) {
            self.steps += 1;
            self.write(path, &Region::elements(element), &[array.clone(), Expr::int(index)], value);
        }
        length.is_some()
    }
}

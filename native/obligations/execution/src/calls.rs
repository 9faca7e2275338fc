//! Calls that are known by their contracts and frames.

use crate::inlining::Treatment;
use crate::recursions::Summary;
use crate::walk::Walk;
use crate::{Event, Execution, Site};
use byteback_analysis::{CallPlan, Program, Targets};
use byteback_classfile::{Name, Type};
use byteback_contracts::{Predicate, promise};
use byteback_hierarchy::{MethodId, Obstacle, Result, STRING, THROWABLE};
use byteback_logic::{Budget, Invocation, Outcome, Scope, Variables};
use byteback_model::{Finding, FindingKind, Position};
use byteback_proof::{Blur, Lost, Returned};
use byteback_vimp::{Callee, Expr, Sort, Var};

/// The finding for a call that may meet none of the alternatives.
fn unmet(callee: &MethodId, alternatives: &[&(Predicate, MethodId)], position: Position) -> Finding {
    let callee = callee.short_name();
    let names: Vec<&str> = alternatives.iter().map(|(predicate, _)| &*predicate.method.name).collect();
    let mentions: Vec<String> = alternatives.iter().map(|(predicate, _)| predicate.mention()).collect();
    let message = format!("precondition {} of `{callee}` may not hold", mentions.join(" or "));
    Finding {
        subject: format!("{callee} {}", names.join(" ")),
        label: "this call may break it".to_owned(),
        promise: alternatives.first().map(|(predicate, source)| promise(source, "Require", Some(predicate))),
        ..Finding::new(FindingKind::Precondition, position, message)
    }
}

/// What is lost by knowing a call only from the outside.
fn blur_of(program: &Program, plan: &CallPlan) -> Blur {
    let method = plan.method().clone();
    match &plan.targets {
        _ if program.model_for(&plan.callee).is_some() => Blur::Unmodelled(method),
        _ if program.is_unspecified(plan) => Blur::Unspecified(method),
        _ if let Some(class) = plan.overriders.first() => Blur::Overridden(method, class.clone()),
        _ if plan.contract.is_shipped() => Blur::Shipped(method),
        _ if plan.contract.has_clauses() => Blur::Contract(method),
        Targets::One(_) if method.has_body() => Blur::NotInlined(method, "is not known by its body here"),
        _ => Blur::NotInlined(method, "has no one body that is certain to run"),
    }
}

impl Execution<'_> {
    /// False if the call never returns.
    pub(crate) fn call(
        &mut self,
        walk: &mut Walk,
        result: Option<Var>,
        callee: &Callee,
        args: &[Expr],
    ) -> Result<bool> {
        let plan = self.program.plan(callee, self.exact_receiver(callee, args).as_ref())?;
        if let Some((table, var)) = plan.switch_table.as_ref().zip(result)
            && !self.logic.lacks_values(&table.enumeration)
        {
            self.logic.state.let_time_pass();
            let array = self.logic.arbitrary("table", &Sort::Ref.widest())?;
            let fact = self.logic.is_switch_table(&array, table, self.logic.state.heap());
            self.logic.state.assume(fact);
            walk.variables.insert(var, array);
            return Ok(true);
        }
        if let Some((constants, var)) = self.program.listed_by(&callee.method).zip(result)
            && let Some(array) = self.logic.enum_values(&callee.method, &constants)?
        {
            walk.variables.insert(var, array);
            return Ok(true);
        }
        if walk.activation.is_own
            && self.program.is_stub_with_body(&callee.method)
            && !self.program.may_call_stubs(self.logic.state.root())
        {
            let message = format!("`{:?}` is a stub, so its body is not verified", callee.method);
            return Err(Obstacle::invalid(message).help("call the method that it stands for"));
        }
        self.logic.state.ledger.dispatched.extend(callee.dispatched.then(|| callee.method.clone()));
        self.assume_linked(&plan, args)?;
        let invocation = self.logic.invocation(plan.method(), args);
        self.require(walk, &plan, &invocation)?;
        self.check_frame_guesses(callee, &invocation)?;
        let treatment = self.treatment(walk, &plan)?;
        self.check_frame_guesses_inside(
            walk,
            callee,
            matches!(treatment, Treatment::Inlined(_)).then(|| plan.method()),
        )?;
        let is_inlined = matches!(treatment, Treatment::Inlined(_));
        self.tell(&Event::Invoke { plan: &plan, args, is_inlined, at: &walk.position() })?;
        let summary = match treatment {
            Treatment::Inlined(body) => return self.inline(walk, result, &plan, &body, args),
            Treatment::Recursive(body) => Some(self.summarise(walk, &plan, &body, args)?),
            Treatment::ByContract => None,
        };
        self.call_by_contract(walk, result, &plan, &invocation, summary.as_deref())
    }

    pub(crate) fn exact_receiver(&self, callee: &Callee, args: &[Expr]) -> Option<Name> {
        match self.logic.state.exact_class(args.first()?) {
            Some(Type::Class(class)) if callee.dispatched => Some(class.clone()),
            _ => None,
        }
    }

    /// What the JVM's verifier guarantees of a receiver.
    fn assume_linked(&mut self, plan: &CallPlan, args: &[Expr]) -> Result<()> {
        let method = plan.method();
        let Some((receiver, others)) = args.split_first().filter(|_| method.has_receiver()) else { return Ok(()) };
        if method.is_constructor() {
            let objects = others.iter().filter(|other| other.sort == Sort::Ref);
            self.logic.state.assume(Expr::all(objects.map(|other| receiver.same(other).not())));
        } else if plan.callee.dispatched {
            for class in [&plan.callee.class, &method.class.name] {
                let fact = self.logic.instance_of(receiver, &Type::Class(class.clone()))?;
                self.logic.state.assume(fact);
            }
        }
        Ok(())
    }

    pub(crate) fn require(&mut self, walk: &Walk, plan: &CallPlan, invocation: &Invocation) -> Result<()> {
        let callee = &plan.callee.method;
        if let [clauses] = plan.precondition.0.as_slice() {
            for clause in clauses {
                let holds = self.logic.holds(&clause.0, invocation, None)?;
                self.logic.state.assert(&holds, Vec::new(), || unmet(callee, &[clause], walk.position()));
            }
        } else {
            let holds = self.logic.precondition(&plan.precondition, invocation)?;
            let firsts: Vec<_> = plan.precondition.0.iter().filter_map(|clauses| clauses.first()).collect();
            self.logic.state.assert(&holds, Vec::new(), || unmet(callee, &firsts, walk.position()));
        }
        Ok(())
    }

    fn call_by_contract(
        &mut self,
        walk: &mut Walk,
        result: Option<Var>,
        plan: &CallPlan,
        invocation: &Invocation,
        summary: Option<&Summary>,
    ) -> Result<bool> {
        let (method, contract) = (plan.method(), &plan.contract);
        self.logic.record_trust(method, contract);
        let is_covered = self.is_covered(plan, invocation)?;
        let is_users = !self.program.hierarchy.is_system(&method.class.name);
        let are_usable = if is_users { self.are_usable(method, &invocation.args)? } else { Expr::bool(true) };
        let mut cases = Vec::new();
        let mut returns = Expr::bool(false);
        for case in contract.cases.iter().filter(|case| case.declaration.has_outcomes()) {
            let mut applies = if case.precondition == plan.precondition {
                Expr::bool(true)
            } else {
                self.logic.case_applies(case, invocation)?
            };
            if case.declaration.is_shipped() {
                applies = applies.and(&is_covered);
            } else {
                applies = applies.and(&are_usable);
            }
            returns = returns.or(&applies.and(&self.logic.must_return(&case.declaration, invocation)?));
            cases.push((applies, &case.declaration));
        }
        let pure_value = self.pure_value(walk, plan, invocation)?;
        let result_type = method.signature.result.as_ref();
        if result_type.is_some_and(|ty| Sort::of(ty) == Sort::Ref)
            && pure_value.is_none()
            && cases.iter().any(|(_, each)| !each.ensures.is_empty())
        {
            // Before the callee's writes, which may store what it makes.
            self.logic.state.mark_allocation();
        }
        let mark = self.logic.state.mark();
        self.take_effect(walk, plan, invocation)?;
        self.logic.state.let_time_pass();
        let returns = self.logic.state.simplified(&returns);
        let exception = if returns.is_true() {
            Expr::null()
        } else {
            self.logic.arbitrary("exception", &Type::class(THROWABLE))?
        };
        let value = result_type.map(|ty| self.logic.arbitrary(&method.name, ty)).transpose()?;
        let has_definition = pure_value.is_some() && plan.targets.known().is_some() && method.has_body();
        let only_reads = || result_type.is_some_and(|ty| *ty != Type::class(STRING) && !Sort::of(ty).is_floating());
        let is_defined =
            if contract.is_shipped() { contract.is_pure() && only_reads() } else { has_definition && is_users };
        self.logic.state.lose(&exception, Lost::Exception);
        value
            .iter()
            .for_each(|value| self.logic.state.lose(value, if is_defined { Lost::Defined } else { Lost::Result }));
        self.logic.state.assume(returns.implies(&exception.is_null()));
        if let Some((value, (is_defined, pure_value))) = value.as_ref().zip(pure_value.as_ref()) {
            self.logic.state.assume(is_defined.and(&exception.is_null()).implies(&value.same(pure_value)));
        }
        let outcome = Outcome { heap: self.logic.state.heap(), result: value.clone(), exception: exception.clone() };
        if let Some((value, ty)) = value.as_ref().zip(result_type).filter(|_| is_users) {
            let is_usable = self.logic.after_changes("isHandedIn", value, ty)?;
            self.logic.state.assume(are_usable.implies(&is_usable));
        }
        if let Some(summary) = summary {
            self.assume_summary(summary, invocation, &outcome)?;
        }
        let mut ensured = Vec::new();
        for (applies, declaration) in cases {
            let is_allowed = self.logic.is_allowed(declaration, invocation, &exception)?;
            self.logic.state.assume(applies.implies(&is_allowed));
            for (class, when) in &declaration.raises {
                let (must_throw, thrown) =
                    (self.logic.condition(when.as_ref(), invocation)?, self.logic.instance_of(&exception, class)?);
                self.logic.state.assume(applies.and(&must_throw).implies(&thrown));
            }
            for predicate in &declaration.ensures {
                ensured.push(self.logic.assume_ensured(&applies, predicate, invocation, &outcome)?);
            }
        }
        let blur = match blur_of(self.program, plan) {
            // The user never wrote this call.
            Blur::Contract(_) | Blur::Shipped(_) if walk.modelled().is_some() => Blur::Clear,
            Blur::Unmodelled(_) if let Some(modelled) = walk.modelled() => Blur::FallsBack(modelled.method.clone()),
            blur => blur,
        };
        let returned = value.clone().zip(result_type.cloned()).filter(|_| walk.modelled().is_none());
        let returned =
            returned.map(|(value, ty)| Returned { method: method.clone(), args: invocation.args.to_vec(), ty, value });
        self.logic.state.blur_since(mark, blur, returned);
        walk.variables.extend(result.zip(value));
        let from = self.logic.state.here();
        if self.logic.state.branch(from, &exception.non_null()) {
            self.logic.state.guard(exception.non_null(), true);
            self.tell(&Event::Back { callee: method, args: &invocation.args, has_returned: false })?;
            let callee = walk.modelled_name().unwrap_or_else(|| format!("`{}`", method.qualified_name()));
            let site = Site { position: walk.position(), class: None, callee: Some(callee) };
            let origins = self.sites.add(site);
            self.raise(walk, exception.clone(), origins)?;
        }
        let may_return = self.logic.state.branch(from, &exception.is_null());
        if may_return {
            if contract.is_shipped() {
                let value = self.logic.note_returned(method, invocation, outcome.result, ensured)?;
                walk.variables.extend(result.zip(value));
            }
            self.tell(&Event::Back { callee: method, args: &invocation.args, has_returned: true })?;
        }
        Ok(may_return)
    }

    /// A callee's contract is proved for views that are not stale.
    pub(crate) fn are_usable(&mut self, method: &MethodId, args: &[Expr]) -> Result<Expr> {
        let types = method.argument_types();
        let each = args.iter().zip(&types).map(|(arg, ty)| self.logic.after_changes("mayBeHandedOn", arg, ty));
        Ok(Expr::all(each.collect::<Result<Vec<_>>>()?))
    }

    /// A condition, and what a pure callee returns under it, if it returns.
    pub(crate) fn pure_value(
        &mut self,
        walk: &Walk,
        plan: &CallPlan,
        invocation: &Invocation,
    ) -> Result<Option<(Expr, Expr)>> {
        // A library method that is pure and has a frame is a function in specifications only.
        let is_library = self.program.hierarchy.is_system(&plan.method().class.name);
        if !plan.contract.is_pure() || is_library && self.program.framing(plan).is_some() {
            return Ok(None);
        }
        let callee =
            if plan.method() == &plan.callee.method { plan.callee.clone() } else { Callee::direct(plan.method()) };
        if self.program.may_run_logic(&callee) {
            let message =
                format!("`{}` uses `old` or a quantifier, so ordinary code cannot call it", plan.method().name);
            let obstacle = Obstacle::invalid(message).help("call it inside `assertion`, `assumption` or `invariant`");
            return if walk.activation.is_own { Err(obstacle) } else { Ok(None) };
        }
        if self.program.definitions_behind(&callee).is_err()
            || self.program.depends_on_boxing(&callee)
            || self.starts_writer(&callee)
        {
            return Ok(None);
        }
        let variables = Variables::default();
        let scope = Scope {
            budget: Budget { contracts: 0, ..Budget::FULL },
            ..Scope::new(&variables, self.logic.state.heap(), self.logic.state.heap())
        };
        let value = self.logic.call_logic(&callee, invocation.args.clone(), &scope)?;
        Ok(Some((self.runs_as_defined(plan, &callee, invocation)?, value)))
    }
}

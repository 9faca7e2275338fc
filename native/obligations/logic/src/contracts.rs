//! The clauses of a contract, for given arguments.

use crate::{Budget, Logic, Scope, Variables};
use byteback_analysis::predicate_callee;
use byteback_classfile::{Name, Type};
use byteback_contracts::{Case, Contract, Declaration, Precondition, Predicate, is_exact};
use byteback_hierarchy::{MethodId, Result};
use byteback_state::HeapId;
use byteback_vimp::{Expr, Modelled, Region};

#[derive(Clone)]
pub struct Invocation {
    pub has_receiver: bool,
    pub args: Vec<Expr>,
    pub entry: HeapId,
    pub budget: Budget,
}

pub struct Outcome {
    pub heap: HeapId,
    pub result: Option<Expr>,
    /// Null at a normal exit.
    pub exception: Expr,
}

impl Logic<'_> {
    /// A call of the method, with these arguments, that starts now.
    pub fn invocation(&mut self, method: &MethodId, args: &[Expr]) -> Invocation {
        self.existing.extend(args.iter().map(|arg| (self.state.heap(), arg.clone())));
        Invocation {
            has_receiver: method.has_receiver(),
            args: args.to_vec(),
            entry: self.state.heap(),
            budget: Budget::FULL,
        }
    }

    /// A predicate on entry or, with an outcome, at an exit.
    pub fn holds(&mut self, predicate: &Predicate, invocation: &Invocation, outcome: Option<&Outcome>) -> Result<Expr> {
        if outcome.is_some() && is_exact(&predicate.method) {
            if !self.state.infers() {
                return Ok(Expr::bool(true));
            }
            self.state.ledger.has_inferred = true;
        }
        let thrown =
            outcome.filter(|_| predicate.is_from_header()).map_or(Expr::bool(false), |it| it.exception.non_null());
        if thrown.is_true() {
            return Ok(thrown);
        }
        let variables = Variables::default();
        let heap = outcome.map_or(invocation.entry, |outcome| outcome.heap);
        let scope = Scope { budget: invocation.budget, ..Scope::new(&variables, heap, invocation.entry) };
        let companion = predicate.companion.clone().map(|field| self.read(&Region::Static(field), Vec::new(), &scope));
        let (result, exception) = outcome.map_or((None, Expr::null()), |it| (it.result.as_ref(), it.exception.clone()));
        let args =
            predicate.arguments(companion.transpose()?, invocation.has_receiver, &invocation.args, result, &exception);
        let value = self.call_logic(&predicate_callee(predicate), args, &scope)?;
        Ok(if thrown.is_false() { value } else { thrown.or(&value) })
    }

    /// Whether the declaration lets nothing be thrown, given that it applies.
    pub fn must_return(&mut self, declaration: &Declaration, invocation: &Invocation) -> Result<Expr> {
        let (program, mut returns) = (self.program, Expr::bool(false));
        for when in declaration.returns.iter().filter(|when| when.iter().all(|it| program.is_usable(it))) {
            returns = returns.or(&self.condition(when.as_ref(), invocation)?);
        }
        let Some(allowed) = &declaration.throws_only else { return Ok(returns) };
        let may_throw = allowed.iter().map(|(_, when)| self.condition(when.as_ref(), invocation));
        Ok(returns.or(&Expr::either(may_throw.collect::<Result<Vec<_>>>()?).not()))
    }

    /// Whether the exception is null, or one that the declaration's header allows.
    pub fn is_allowed(&mut self, declaration: &Declaration, invocation: &Invocation, exception: &Expr) -> Result<Expr> {
        let Some(allowed) = &declaration.throws_only else { return Ok(Expr::bool(true)) };
        let mut is_allowed = exception.is_null();
        for (class, when) in allowed {
            is_allowed =
                is_allowed.or(&self.condition(when.as_ref(), invocation)?.and(&self.instance_of(exception, class)?));
        }
        Ok(is_allowed)
    }

    /// A `when`, which holds if there is none.
    pub fn condition(&mut self, when: Option<&Predicate>, invocation: &Invocation) -> Result<Expr> {
        when.map_or(Ok(Expr::bool(true)), |predicate| self.holds(predicate, invocation, None))
    }

    pub fn precondition(&mut self, precondition: &Precondition, invocation: &Invocation) -> Result<Expr> {
        let mut either = Expr::bool(false);
        for alternative in &precondition.0 {
            let clauses = alternative.iter().map(|(predicate, _)| self.holds(predicate, invocation, None));
            either = either.or(&Expr::all(clauses.collect::<Result<Vec<_>>>()?));
        }
        Ok(either)
    }

    pub fn case_applies(&mut self, case: &Case, invocation: &Invocation) -> Result<Expr> {
        let binds = self.is_instance(invocation, case.subclass.as_ref())?;
        let applies = binds.and(&self.precondition(&case.precondition, invocation)?);
        Ok(self.state.simplified(&applies))
    }

    pub fn is_instance(&mut self, invocation: &Invocation, subclass: Option<&Name>) -> Result<Expr> {
        let test = |class: &Name| self.instance_in(&invocation.args[0], &Type::Class(class.clone()), invocation.entry);
        subclass.map_or(Ok(Expr::bool(true)), test)
    }

    /// For a contract whose clauses a proof assumes. One that nothing proves may contradict itself.
    pub fn record_trust(&mut self, method: &MethodId, contract: &Contract) {
        self.context.is_suspect |= self.record_use(method, contract) && !contract.is_shipped();
    }

    /// Nothing proves a model.
    pub fn record_model(&mut self, modelled: &Modelled) {
        self.context.is_suspect |= !modelled.is_shipped;
        self.state.ledger.trusted.insert(modelled.method.to_string());
    }

    /// Notes for the report that a contract was used, and gives whether nothing proves it.
    pub fn record_use(&mut self, method: &MethodId, contract: &Contract) -> bool {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        // A dependency was not verified against what another class attaches to it.
        let is_attached =
            |each: &Declaration| !each.is_shipped() && program.contracts.attached_class(&each.source.class).is_some();
        let is_unchecked = contract.trusted
            || method.access.is_native()
            || program.is_unbounded_by_choice(method) && method != self.state.root()
            || hierarchy.is_system(&method.class.name)
            || !hierarchy.is_subject(&method.class.name) && contract.declarations().any(is_attached)
            || program.is_stub_with_body(method);
        let is_assumed = is_unchecked && !contract.cases.is_empty() && !method.is_shipped();
        if is_assumed {
            self.state.ledger.trusted.insert(method.to_string());
        }
        // Overrides and lambdas answer also for a contract that is assumed of the method itself.
        let promises = contract.declarations().any(|each| each.has_outcomes() || each.modifies.is_some())
            || contract.is_pure() && (method.access.is_abstract() || method.class.access.is_interface());
        if promises && !(is_assumed && contract.is_shipped()) {
            self.state.ledger.contracts.insert(method.clone());
        }
        is_assumed
    }
}

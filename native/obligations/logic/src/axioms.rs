//! When, and how, specifications may use the contract of a pure method. `docs/pure-methods.md` has the argument.

use crate::functions::result_type;
use crate::{Budget, Invocation, Logic, Outcome, Scope};
use byteback_analysis::{Definition, bridge_casts};
use byteback_classfile::Type;
use byteback_contracts::{Contract, is_of_runs};
use byteback_hierarchy::{MethodId, Result};
use byteback_proof::Blur;
use byteback_state::HeapId;
use byteback_vimp::{Callee, Expr};
use std::sync::Arc;

impl Logic<'_> {
    /// Whether what is proved of a method with a body holds of its value.
    pub(crate) fn holds_of_value(
        &mut self,
        method: &MethodId,
        contract: &Arc<Contract>,
        definition: &Definition,
    ) -> bool {
        // Its own proof has one state for both, so it says nothing of a use where they differ.
        if definition.uses_entry_state && !contract.trusted && !contract.is_shipped() {
            let (why, remedy) = ("it uses `old` or `isFresh`", "state the fact where the method is used");
            self.state.blur(Blur::Withheld(method.clone(), why.to_owned(), Some(remedy.to_owned())));
            return false;
        }
        // It is stated for all arguments at once, and so also for those that overflow.
        let is_alike = self.program.arithmetic_of(method).agrees_with(self.state.arithmetic);
        if !is_alike && !contract.trusted && !contract.is_shipped() {
            let (why, remedy) = ("it is proved in another arithmetic", "give both methods the same `@Arithmetic`");
            self.state.blur(Blur::Withheld(method.clone(), why.to_owned(), Some(remedy.to_owned())));
            return false;
        }
        // These are assumed or proved of the value itself.
        if contract.trusted || contract.is_shipped() || definition.is_logic_only && contract.is_pure() {
            return definition.recursions.iter().all(|recursion| !recursion.is_tail());
        }
        let Err(doubt) = self.program.check_returns(definition) else { return true };
        self.state.blur(Blur::Withheld(method.clone(), doubt.message, doubt.help));
        false
    }

    /// Whether the contract of a method without a definition rests on proofs of its implementations.
    pub(crate) fn is_left_to_implementations(&self, method: &MethodId, contract: &Contract) -> bool {
        if self.program.hierarchy.is_system(&method.class.name) {
            !contract.is_shipped() && !self.program.lambdas_behind(&Callee::dispatched(method)).is_empty()
        } else {
            method.access.is_abstract() || method.has_body() && !contract.trusted
        }
    }

    /// The arguments for which a contract has been proved, beyond what their types and its precondition say.
    pub(crate) fn is_vouched_for(
        &mut self,
        method: &MethodId,
        contract: &Contract,
        args: &[Expr],
        heap: HeapId,
    ) -> Result<Expr> {
        let mut vouched = self.pass_casts(&bridge_casts(method), args, heap)?;
        if contract.is_shipped() || contract.trusted || !method.is_virtual() {
            return Ok(vouched);
        }
        let lambdas = self.program.hidden_casts(&Callee::dispatched(method))?;
        vouched = vouched.and(&self.pass_casts(&lambdas.by_lambdas, args, heap)?);
        // A body speaks for itself, since it may never return.
        if !self.program.has_visible_body(method) {
            for class in self.program.implementers(method)? {
                vouched = vouched.and(&self.instance_in(&args[0], &Type::Class(class), heap)?.not());
            }
        }
        Ok(vouched)
    }

    /// That the arguments at the given indices pass casts to the given types.
    pub fn pass_casts<'c>(
        &mut self,
        casts: impl IntoIterator<Item = &'c (usize, Type)>,
        args: &[Expr],
        heap: HeapId,
    ) -> Result<Expr> {
        let passes = casts.into_iter().map(|(index, ty)| self.typed(&args[*index], ty, heap));
        Ok(Expr::all(passes.collect::<Result<Vec<_>>>()?))
    }

    pub(crate) fn contract_as_axiom(
        &mut self,
        method: &MethodId,
        contract: &Contract,
        args: &[Expr],
        value: &Expr,
        scope: &Scope,
    ) -> Result<Expr> {
        self.record_trust(method, contract);
        let budget = Budget { unfoldings: 0, contracts: scope.budget.contracts - 1 };
        let invocation =
            Invocation { has_receiver: method.has_receiver(), args: args.to_vec(), entry: scope.heap, budget };
        let mut callable = if method.has_receiver() { args[0].non_null() } else { Expr::bool(true) };
        for (arg, ty) in args.iter().zip(method.argument_types()).chain([(value, result_type(method))]) {
            callable = callable.and(&self.typed(arg, &ty, scope.heap)?);
        }
        callable = callable.and(&self.is_vouched_for(method, contract, args, scope.heap)?);
        callable = callable.and(&self.may_carry_invariants(method, args));
        let (program, mut applicable) = (self.program, Vec::new());
        let mut returns = Expr::bool(false);
        for case in &contract.cases {
            let applies = self.case_applies(case, &invocation)?;
            returns = returns.or(&applies.and(&self.must_return(&case.declaration, &invocation)?));
            applicable.push((applies, &case.declaration));
        }
        let outcome = Outcome { heap: scope.heap, result: Some(value.clone()), exception: Expr::null() };
        let mut facts = Vec::new();
        for (applies, declaration) in applicable {
            // One that ignores the exception holds of every result when the method throws.
            for predicate in declaration.ensures.iter().filter(|predicate| program.is_usable(predicate)) {
                let tells_exits_apart = predicate.takes_exception || predicate.is_from_header();
                let applies = if tells_exits_apart { applies.and(&returns) } else { applies.clone() };
                if !applies.is_false() && !is_of_runs(&predicate.method) {
                    facts.push(applies.implies(&self.ensured(predicate, &invocation, &outcome)?));
                }
            }
        }
        Ok(callable.implies(&Expr::all(facts)))
    }
}

//! Calls of pure methods in specifications.

use crate::containers::VIEWS;
use crate::keys::VALUES;
use crate::{Budget, Invocation, Logic, Scope, as_parameters};
use byteback_analysis::{Definition, Dependency, Leaf, Opaque};
use byteback_classfile::{Name, Type};
use byteback_contracts::Contract;
use byteback_hierarchy::{MethodId, OBJECT, Result, STRING};
use byteback_proof::{Shape, class_number};
use byteback_state::{Cell, HeapId, shape_of};
use byteback_vimp::{Callee, Expr, Sort};
use std::sync::Arc;

/// How many steps of recursions on constants, such as `factorial(10)`, one proof works out.
const MAX_COMPUTED: usize = 100;
/// Naming more would fill every unit with classes, so it is then left open which objects are overriders.
const MAX_NAMED_OVERRIDERS: usize = 32;

pub(crate) fn key_of(opaque: &Opaque) -> String {
    let method = &opaque.method;
    let class = if opaque.is_shared { "" } else { &method.class.name };
    format!("{}{} {class} {:?} {}", method.name, method.signature.descriptor, opaque.reads, opaque.is_override())
}

pub(crate) fn result_type(method: &MethodId) -> Type {
    method.signature.result.clone().unwrap_or(Type::Boolean)
}

impl Logic<'_> {
    pub fn call_logic(&mut self, callee: &Callee, args: Vec<Expr>, scope: &Scope) -> Result<Expr> {
        let list = args.first().filter(|_| callee.method.is("byteback/specs/Containers", "sizeOf")).cloned();
        let value = self.value_of_call(callee, args, scope)?;
        list.iter().for_each(|list| self.state.track_size(list, &value, scope.heap));
        Ok(value)
    }

    fn value_of_call(&mut self, callee: &Callee, args: Vec<Expr>, scope: &Scope) -> Result<Expr> {
        if let Some(value) = self.built_in(&callee.method, &args)? {
            return Ok(value);
        }
        if let (true, [object, name]) = (callee.method.is("byteback/specs/Values", "isA"), args.as_slice())
            && let Some(name) = self.text_of(name)
        {
            return self.instance_in(
                object,
                &Type::class(&String::from_utf16_lossy(&name).replace('.', "/")),
                scope.heap,
            );
        }
        let args: Vec<Expr> =
            args.into_iter().map(|arg| self.state.named("argument", self.state.pinned(arg))).collect();
        let known = match (&*callee.method.class.name, args.as_slice()) {
            (VALUES, [object]) => self.value_function(&callee.method, object, scope)?,
            (VIEWS, [object]) => self.view_function(&callee.method.name, object, scope)?,
            _ => None,
        };
        if let Some(value) = known {
            return Ok(value);
        }
        let meaning = self.program.meaning(callee)?;
        // A default method's body is the one that runs only if no lambda is made that hides it.
        let is_default = callee.dispatched && callee.method.has_body() && callee.method.class.access.is_interface();
        if is_default && !self.program.makers_of_lambdas_for(&callee.method).is_empty() {
            self.state.ledger.contracts.insert(callee.method.clone());
        }
        let mut cases = Vec::new();
        let mut otherwise = &meaning.otherwise;
        for (class, leaf) in &meaning.cases {
            let applies = self.instance_in(&args[0], &Type::Class(class.clone()), scope.heap)?;
            match applies.as_bool() {
                Some(true) => {
                    otherwise = leaf;
                    break;
                }
                Some(false) => {}
                None => cases.push((applies, leaf)),
            }
        }
        let mut value = self.leaf(otherwise, &args, scope)?;
        for (applies, leaf) in cases.into_iter().rev() {
            value = applies.choose(&self.leaf(leaf, &args, scope)?, &value);
        }
        Ok(value)
    }

    pub fn is_none_of(&mut self, object: &Expr, classes: &[Name]) -> Result<Expr> {
        if classes.len() > MAX_NAMED_OVERRIDERS && self.state.exact_class(object).is_none() {
            let key = format!("isOverrider {}", classes.join(" "));
            let may_be_one = self.state.apply_to(&key, &class_number(object), Sort::Bool);
            return Ok(object.null_or(&Type::class(STRING)).or(&may_be_one.not()));
        }
        let tests = classes.iter().map(|class| self.instance_of(object, &Type::Class(class.clone())));
        Ok(Expr::either(tests.collect::<Result<Vec<_>>>()?).not())
    }

    /// For a call in a specification. It counts even if it is never evaluated, as in `f() == f()`.
    pub fn depend_on_call(&mut self, callee: &Callee) -> Result<()> {
        self.program.definitions_behind(callee)?.iter().for_each(|definition| self.depend_on(definition));
        for opaque in self.program.meaning(callee)?.opaque().filter(|opaque| !opaque.contract.is_shipped()) {
            self.record_use(&opaque.method, &opaque.contract);
        }
        Ok(())
    }

    /// Makes the proof depend on the recursions that a definition may enter, and on the purity of what it calls.
    pub fn depend_on(&mut self, definition: &Definition) {
        definition.undefined.iter().for_each(|(method, contract)| _ = self.record_use(method, contract));
        for recursion in definition.recursions.iter().filter(|recursion| !recursion.is_tail()) {
            if self.state.ledger.recursions.iter().all(|known| known.members != recursion.members) {
                self.state.ledger.recursions.push(recursion.clone());
            }
        }
    }

    fn leaf(&mut self, leaf: &Leaf, args: &[Expr], scope: &Scope) -> Result<Expr> {
        match leaf {
            Leaf::Opaque(opaque) => {
                self.record_trust(&opaque.method, &opaque.contract);
                let args = self.as_arguments(args, !opaque.reads.is_empty(), scope);
                self.with_known_texts(&opaque.method, &args, scope.heap, |this| {
                    let apply = |this: &mut Self, args: &[Expr]| this.apply_opaque(opaque, args, scope);
                    this.describe(&opaque.method, &args, scope, &apply, Some(&opaque.contract), None)
                })
            }
            Leaf::Defined(method) => {
                let definition = self.program.definition(method)?;
                self.program.check_switches_behind(&definition)?;
                self.depend_on(&definition);
                self.note_running(method);
                let contract = self.usable_as_axiom(method, &definition)?;
                if definition.recursion.is_some() {
                    let args = self.as_arguments(args, !definition.reads.is_empty(), scope);
                    if self.state.infers() {
                        self.relate_to_other_heaps(method, &definition, scope.heap)?;
                    }
                    let apply =
                        |this: &mut Self, args: &[Expr]| this.apply_recursive(method, &definition, args, scope.heap);
                    return self.describe(method, &args, scope, &apply, contract.as_ref(), Some(&definition));
                }
                let inner = Scope { variables: &as_parameters(args), binders: Vec::new(), ..scope.clone() };
                let value = self.evaluate(&definition.logic.value, &inner)?;
                if let Some(contract) =
                    contract.filter(|_| scope.budget.contracts > 0 && args.iter().all(Expr::is_closed))
                {
                    let fact = self.contract_as_axiom(method, &contract, args, &value, scope)?;
                    // Under `old`, the value is not the method's if an argument did not exist yet.
                    let seen = self.as_arguments(args, !definition.reads.is_empty(), scope);
                    self.state
                        .assume(Expr::all(args.iter().zip(&seen).map(|(arg, seen)| arg.same(seen))).implies(&fact));
                }
                Ok(value)
            }
        }
    }

    fn as_arguments(&mut self, args: &[Expr], reads_state: bool, scope: &Scope) -> Vec<Expr> {
        args.iter().map(|arg| if reads_state { self.as_seen_from(arg, scope) } else { arg.clone() }).collect()
    }

    /// A proved contract says nothing of a call that never returns, nor of one in a state that breaks a class
    /// invariant. Among pure methods, using contracts could argue in a circle.
    fn usable_as_axiom(&mut self, method: &MethodId, definition: &Definition) -> Result<Option<Arc<Contract>>> {
        let contract = self.program.contracts.of(method)?;
        let is_usable = contract.declarations().any(|declaration| !declaration.ensures.is_empty())
            && self.may_use_contract_of(method)?
            && self.program.validate(&contract).is_ok()
            && self.holds_of_value(method, &contract, definition);
        Ok(is_usable.then_some(contract))
    }

    fn may_use_contract_of(&mut self, method: &MethodId) -> Result<bool> {
        Ok(!self.program.contracts.of(self.state.root())?.is_pure()
            && !self.context.is_pure
            && self.keeps_invariants_for(method))
    }

    pub(crate) fn apply_opaque(&mut self, opaque: &Opaque, args: &[Expr], scope: &Scope) -> Expr {
        self.apply_in_state(&key_of(opaque), &opaque.method, opaque.reads.iter(), args, scope.heap)
    }

    pub(crate) fn apply_recursive(
        &mut self,
        method: &MethodId,
        definition: &Definition,
        args: &[Expr],
        heap: HeapId,
    ) -> Expr {
        let key = format!("{}{} {}", method.name, method.signature.descriptor, method.class.name);
        self.apply_in_state(&key, method, definition.reads.iter(), args, heap)
    }

    fn apply_in_state<'d>(
        &mut self,
        key: &str,
        method: &MethodId,
        reads: impl Iterator<Item = &'d Dependency>,
        args: &[Expr],
        heap: HeapId,
    ) -> Expr {
        let mut all = Vec::new();
        for dependency in reads {
            all.push(match dependency {
                Dependency::Whole(region) => (self.state.region_in(heap, region), shape_of(region)),
                Dependency::At(region, index) => {
                    let shape = if shape_of(region) == Shape::PerElement { Shape::PerIndex } else { Shape::Scalar };
                    (self.state.region_in(heap, region).select(&args[*index]), shape)
                }
                Dependency::Objects => (self.state.newest(heap), Shape::Scalar),
                Dependency::Everything => (self.state.value_in(heap, &Cell::World), Shape::Scalar),
            });
        }
        all.extend(args.iter().map(|arg| (arg.clone(), Shape::Scalar)));
        self.state.apply(key, all, Sort::of(&result_type(method)))
    }

    /// Applies a function, and assumes what its type, its contract and one step of its definition say of that.
    fn describe(
        &mut self,
        method: &MethodId,
        args: &[Expr],
        scope: &Scope,
        apply: &dyn Fn(&mut Self, &[Expr]) -> Expr,
        contract: Option<&Arc<Contract>>,
        definition: Option<&Definition>,
    ) -> Result<Expr> {
        let Budget { unfoldings, contracts } = scope.budget;
        let integers = || args.iter().filter(|arg| arg.sort.is_integer());
        let computes = definition.is_some()
            && unfoldings > 0
            && integers().next().is_some()
            && integers().all(|arg| arg.as_integer().is_some())
            && self.computed < MAX_COMPUTED;
        self.computed += usize::from(computes);
        self.note_about(args, |this, args| {
            let value = apply(this, args);
            let key = (value.clone(), scope.heap);
            if this.state.recall(&this.noted, &key).is_some_and(|depth| *depth >= unfoldings + contracts) {
                return Ok((value, Expr::bool(true)));
            }
            this.noted.insert(this.state.block(), key, unfoldings + contracts);
            // A cast in a definition checks nothing, so its value may be of any class.
            let ty =
                if definition.is_some() && value.sort == Sort::Ref { Type::class(OBJECT) } else { result_type(method) };
            let mut fact = this.typed(&value, &ty, scope.heap)?;
            if method.is(VIEWS, "behind") {
                fact = fact.and(&value.at_most(&args[0]));
            }
            let general = Scope { in_old: false, binders: Vec::new(), depth: 0, ..scope.clone() };
            let is_believed = definition.is_some()
                || contract.is_none_or(|contract| !this.is_left_to_implementations(method, contract))
                || this.may_use_contract_of(method)?;
            if let Some(contract) = contract.filter(|_| contracts > 0 && is_believed) {
                fact = fact.and(&this.contract_as_axiom(method, contract, args, &value, &general)?);
            }
            if let Some(contract) = contract {
                fact = fact.and(&this.depends_on_text(method, contract, args, &value)?);
            }
            if let Some(definition) = definition.filter(|_| unfoldings > 0) {
                // A general equation covers its own recursive calls.
                let left = if !value.is_closed() { 0 } else { unfoldings - u8::from(!computes) };
                let general = Scope {
                    variables: &as_parameters(args),
                    budget: Budget { unfoldings: left, contracts },
                    ..general
                };
                let body = this.evaluate(&definition.logic.value, &general)?;
                let applies = this.is_in_domain(method, definition, args, &general)?;
                fact = fact.and(&applies.implies(&value.same(&body)));
            }
            Ok((value, fact))
        })?;
        Ok(apply(self, args))
    }

    /// Where a recursive definition holds: for the arguments of which it is proved to come to an end.
    pub fn is_in_domain(
        &mut self,
        method: &MethodId,
        definition: &Definition,
        args: &[Expr],
        scope: &Scope,
    ) -> Result<Expr> {
        let types = method.argument_types();
        let in_range = Expr::all(args.iter().zip(&types).map(|(arg, ty)| arg.in_range(ty)));
        if definition.recursion.as_ref().is_some_and(|recursion| recursion.is_tail()) {
            return Ok(in_range);
        }
        let budget = Budget { unfoldings: 0, ..scope.budget };
        let invocation =
            Invocation { has_receiver: method.has_receiver(), args: args.to_vec(), entry: scope.heap, budget };
        let contract = self.program.contracts.of(method)?;
        Ok(in_range.and(&self.precondition(&contract.precondition, &invocation)?))
    }
}

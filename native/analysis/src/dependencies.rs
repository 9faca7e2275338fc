//! Overrides that a dependency's own proofs could not see.

use crate::{Adapter, Begun, ClassInvariant, Frame, Program};
use byteback_classfile::{Dispatch, Instruction};
use byteback_contracts::{Case, Contract, Declaration, is_marked};
use byteback_hierarchy::{MethodId, Obstacle, Result, simple_name};
use byteback_languages::instructions;
use byteback_vimp::{Action, Callee, Sort};
use rustc_hash::FxHashSet;

impl Program {
    /// Warnings for each override of a body that a contract of the same class, or an invariant, was proved with.
    pub fn unseen_overrides(&self) -> Vec<String> {
        let hierarchy = &self.hierarchy;
        let is_dependency = |name: &str| !hierarchy.is_subject(name) && !hierarchy.is_system(name);
        let mut warnings = Vec::new();
        for class in hierarchy.subjects() {
            if !hierarchy.supertypes(class).is_ok_and(|all| all.iter().any(|above| is_dependency(&above.name))) {
                continue;
            }
            for method in MethodId::all(class) {
                let overridden = hierarchy.overridden(&method).unwrap_or_default();
                for parent in overridden.iter().filter(|parent| is_dependency(&parent.class.name)) {
                    let by_contract =
                        self.contract_resting_on(parent).map(|user| format!("the contract of `{user:?}`"));
                    warnings.extend(by_contract.or_else(|| self.invariant_resting_on(parent)).map(|claim| {
                        format!(
                            "`{method:?}` overrides `{parent:?}`, whose body {claim} may rest on; \
                             verify the two classes in one run, or make the method `final`"
                        )
                    }));
                }
            }
        }
        warnings
    }

    /// Fails for an override that is not what a dependency's proofs took its pure method for: a function without effects.
    /// Among the verified classes each caller looks at the overrides instead.
    pub fn check_keeps_purity(&self, method: &MethodId) -> Result<()> {
        let Some(source) = self.foreign_purity(&*self.contracts.of(method)?) else { return Ok(()) };
        let Some((what, help)) = self.impurity(method, &source)? else { return Ok(()) };
        let name = method.short_name();
        Err(Obstacle::invalid(format!("`{name}` overrides the pure method `{source:?}`, but {what}")).help(help))
    }

    /// The same for a method that a class inherits from code that is not verified.
    pub fn check_adopts_purely(&self, promised: &MethodId, inherited: &MethodId) -> Result<()> {
        let Some(source) = self.foreign_purity(&*self.contracts.of(promised)?) else { return Ok(()) };
        // A library's method has the effects that its shipped contract allows, which depend on the receiver.
        if self.hierarchy.is_system(&inherited.class.name) && self.contracts.of(inherited)?.is_pure() {
            return Ok(());
        }
        let Some((what, _)) = self.impurity(inherited, &source)? else { return Ok(()) };
        Err(Obstacle::invalid(format!("`{inherited:?}` implements the pure method `{source:?}` here, but {what}"))
            .help("override it in this class"))
    }

    /// The same for a lambda that is logic, whose only other way to an effect is an initialiser.
    pub fn check_starts_nothing(&self, adapter: &Adapter) -> Result<()> {
        let Some(source) = self.foreign_purity(&adapter.contract) else { return Ok(()) };
        if self.states_frame(&source)? {
            return Ok(());
        }
        for statement in adapter.body.statements() {
            let mut started = self.started_by(&adapter.body, &statement.action)?;
            if let Action::Call(_, callee, _) = &statement.action {
                started.extend(self.call_effects(&*self.plan(callee, None)?, true)?.started.unframed);
            }
            let writes =
                |each: &&MethodId| self.initialiser_effects([(*each).clone()], &Begun::new()).frame != Frame::default();
            if let Some(writer) = started.iter().find(writes) {
                let class = simple_name(&writer.class.name);
                return Err(Obstacle::invalid(format!("it may start the initialiser of `{class}`, which has effects"))
                    .help("read the value before the lambda is made, and capture it"));
            }
        }
        Ok(())
    }

    /// The dependency's method that makes the contract a pure one.
    fn foreign_purity(&self, contract: &Contract) -> Option<MethodId> {
        let is_foreign = |source: &&MethodId| {
            is_marked(source, "Pure") && !source.is_shipped() && !self.hierarchy.is_subject(&source.class.name)
        };
        contract.declarations().map(|each| &each.source).find(is_foreign).cloned()
    }

    fn states_frame(&self, method: &MethodId) -> Result<bool> {
        Ok(self.contracts.of(method)?.declarations().any(|each| each.modifies.is_some()))
    }

    /// Why the method cannot stand for the pure `source`, and what would help.
    fn impurity(&self, method: &MethodId, source: &MethodId) -> Result<Option<(&'static str, &'static str)>> {
        let plan = self.plan(&Callee::direct(method), None)?;
        let frame = self.call_effects(&plan, self.is_always_framed(&plan))?.frame;
        if !self.states_frame(source)? && frame != Frame::default() {
            let help = "remove them, or prove that there are none with `@Modifies({})`";
            return Ok(Some(("may have effects", help)));
        }
        let gives_object = method.signature.result.as_ref().is_some_and(|ty| Sort::of(ty) == Sort::Ref);
        let may_be_new = gives_object && !self.gives_same_object(method)?;
        Ok(may_be_new.then_some(("may give a new object each time", "only read fields and call `@Pure` methods in it")))
    }

    /// Whether the method is logic, or a bridge to one that is, or that answers for being pure where it is declared.
    fn gives_same_object(&self, method: &MethodId) -> Result<bool> {
        let Some(target) = self.hierarchy.bridge_target(method)? else { return Ok(self.definition(method).is_ok()) };
        if instructions(method).iter().any(|instruction| matches!(instruction, Instruction::New(_))) {
            return Ok(false);
        }
        // The bridge gives a box or Kotlin's `Unit`.
        if target.signature.result.as_ref().is_none_or(|ty| Sort::of(ty) != Sort::Ref) {
            return Ok(true);
        }
        let contract = self.contracts.of(&target)?;
        let answers_itself = if self.hierarchy.is_subject(&target.class.name) {
            self.foreign_purity(&contract).is_some()
        } else {
            let is_own = |each: &Case| each.subclass.is_none() && each.declaration.pure;
            contract.cases.iter().any(is_own)
        };
        Ok(answers_itself || self.definition(&target).is_ok())
    }

    /// A dependency's invariant, if a method of its class calls `body`. What a callee counts on, keeps
    /// and writes is taken from the bodies at hand even if it has a contract.
    fn invariant_resting_on(&self, body: &MethodId) -> Option<String> {
        let invariants = self.invariants().iter().enumerate().filter(|_| !body.class.access.is_interface());
        let mut foreign = invariants.filter(|(_, each)| !self.hierarchy.is_subject(&each.class.name));
        let rests_on_it = |(index, invariant): &(usize, &ClassInvariant)| {
            MethodId::all(&invariant.class)
                .any(|user| calls(&user, body) && self.effects(&user).relies_on.contains(index))
        };
        foreign
            .find(rests_on_it)
            .map(|(_, each)| format!("the invariant `{}` of `{}`", each.name, simple_name(&each.class.name)))
    }

    /// A method with a contract, or a predicate, that calls `body` from within its class.
    fn contract_resting_on(&self, body: &MethodId) -> Option<MethodId> {
        let states = |method: &MethodId, test: fn(&Declaration) -> bool| {
            let contract = self.contracts.of(method);
            contract.is_ok_and(|contract| contract.declarations().any(|each| !each.is_shipped() && test(each)))
        };
        // An override is held to a contract, and an interface's method is not taken for its body, unless it is pure.
        let is_opaque = states(body, Declaration::has_clauses) || body.class.access.is_interface();
        if !body.has_body() || is_opaque && !states(body, |declaration| declaration.pure) {
            return None;
        }
        MethodId::all(&body.class).find(|user| states(user, |_| true) && calls(user, body))
    }
}

/// Whether a method dispatches to the callee, perhaps through further methods of its own class.
fn calls(caller: &MethodId, callee: &MethodId) -> bool {
    let (mut pending, mut seen) = (vec![caller.clone()], FxHashSet::default());
    while let Some(method) = pending.pop() {
        for instruction in instructions(&method) {
            let Instruction::Invoke(dispatch, named) = instruction else { continue };
            let is_named = |method: &MethodId| {
                (&method.class.name, &method.name, &method.signature) == (&named.class, &named.name, &named.signature)
            };
            if is_named(callee) && *dispatch != Dispatch::Special {
                return true;
            }
            pending.extend(MethodId::all(&caller.class).find(is_named).filter(|own| seen.insert(own.clone())));
        }
    }
    false
}

//! Overrides that a dependency's own proofs could not see.

use crate::{ClassInvariant, Frame, Program};
use byteback_classfile::{Dispatch, Instruction};
use byteback_contracts::{Declaration, is_marked};
use byteback_hierarchy::{MethodId, Obstacle, Result, simple_name};
use byteback_languages::instructions;
use byteback_vimp::{Callee, Sort};
use rustc_hash::FxHashSet;

impl Program {
    /// Warnings for each override of a body that a contract of the same class, or an invariant, was proved with.
    pub fn unseen_overrides(&self) -> Vec<String> {
        let hierarchy = &self.hierarchy;
        let is_dependency = |name: &str| !hierarchy.is_subject(name) && !hierarchy.is_system(name);
        let mut warnings = Vec::new();
        for class in &hierarchy.subjects {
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
        let contract = self.contracts.of(method)?;
        let is_foreign = |source: &&MethodId| {
            is_marked(source, "Pure") && !source.is_shipped() && !self.hierarchy.is_subject(&source.class.name)
        };
        let Some(source) = contract.declarations().map(|each| &each.source).find(is_foreign) else { return Ok(()) };
        let refuse = |what: &str, help: &str| {
            let name = method.short_name();
            Err(Obstacle::invalid(format!("`{name}` overrides the pure method `{source:?}`, but {what}")).help(help))
        };
        let callee = Callee::direct(method);
        let plan = self.plan(&callee, None)?;
        let frame = self.call_effects(&plan, self.is_always_framed(&plan))?.frame;
        let is_framed = self.contracts.of(source)?.declarations().any(|each| each.modifies.is_some());
        if !is_framed && frame != Frame::default() {
            return refuse(
                "may have effects",
                "remove them, prove that there are none with `@Modifies({})`, or add `@Trusted` to that",
            );
        }
        let gives_object = method.signature.result.as_ref().is_some_and(|ty| Sort::of(ty) == Sort::Ref);
        if gives_object && !method.access.is_bridge() && self.definition(method).is_err() {
            return refuse("may give a new object each time", "only read fields and call `@Pure` methods in it");
        }
        Ok(())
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

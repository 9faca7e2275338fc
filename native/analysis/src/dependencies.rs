//! Overrides that a dependency's own proofs could not see.

use crate::Program;
use byteback_classfile::{Dispatch, Instruction};
use byteback_contracts::Declaration;
use byteback_hierarchy::MethodId;
use byteback_languages::instructions;
use rustc_hash::FxHashSet;

impl Program {
    /// Warnings for each override of a body that a contract of the same class was proved with.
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
                    warnings.extend(self.contract_resting_on(parent).map(|user| {
                        format!(
                            "`{method:?}` overrides `{parent:?}`, whose body the contract of `{user:?}` may rest on; \
                             verify the two classes in one run, or make the method `final`"
                        )
                    }));
                }
            }
        }
        warnings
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

/// Whether a method dispatches to another of its class, perhaps through further ones.
fn calls(caller: &MethodId, callee: &MethodId) -> bool {
    let (mut pending, mut seen) = (vec![caller.clone()], FxHashSet::default());
    while let Some(method) = pending.pop() {
        for instruction in instructions(&method) {
            let Instruction::Invoke(dispatch, named) = instruction else { continue };
            if named.class != callee.class.name {
                continue;
            }
            match MethodId::find(&callee.class, |own| own.name == named.name && own.signature == named.signature) {
                Some(own) if own == *callee && *dispatch != Dispatch::Special => return true,
                own => pending.extend(own.filter(|own| seen.insert(own.clone()))),
            }
        }
    }
    false
}

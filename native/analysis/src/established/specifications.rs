//! The pure methods whose contracts may be applied, in a specification, to an object that is half made.

use crate::{Program, predicate_callee};
use byteback_hierarchy::MethodId;
use byteback_vimp::Callee;
use std::collections::BTreeSet;

impl Program {
    /// Those behind class invariants and the methods' contracts, and all that their ghost statements run if not erased.
    pub(super) fn applied_by(&self, methods: &BTreeSet<MethodId>) -> BTreeSet<MethodId> {
        let invariants = self.contracts.invariants.iter().flat_map(|each| &each.predicate);
        let mut callees: Vec<Callee> = invariants.map(predicate_callee).collect();
        let mut ghosts = Vec::new();
        for method in methods {
            callees.extend(self.predicates_of(method));
            ghosts.extend(
                self.unspliced(method).iter().flat_map(|body| &body.ghost_calls).map(|call| call.callee.clone()),
            );
        }
        &self.axioms_behind(callees) | &self.methods_behind(ghosts)
    }

    /// Whether the method's contract may lead to one that specifications state for all objects at once.
    pub fn is_generalised(&self, method: &MethodId) -> bool {
        self.is_axiom(method) && self.generalised().contains(method)
    }

    pub(crate) fn generalised(&self) -> &BTreeSet<MethodId> {
        self.established.generalised.ask("generalised", self, |this| {
            let is_general = |callee: &Callee| {
                this.is_axiom(&callee.method)
                    && (!this.lambdas_behind(callee).is_empty()
                        || this.definition(&callee.method).is_ok_and(|definition| definition.recursion.is_some()))
            };
            let methods = this.hierarchy.subjects().iter().flat_map(MethodId::all);
            this.axioms_behind(methods.map(|method| Callee::dispatched(&method)).filter(is_general).collect())
        })
    }

    fn is_axiom(&self, method: &MethodId) -> bool {
        self.contracts.of(method).is_ok_and(|contract| {
            contract.is_pure() && contract.declarations().any(|each| !each.is_shipped() && !each.ensures.is_empty())
        })
    }

    fn predicates_of(&self, method: &MethodId) -> Vec<Callee> {
        let contract = self.contracts.of(method).unwrap_or_default();
        let own = contract.declarations().filter(|each| !each.is_shipped());
        own.flat_map(|each| each.predicates()).map(predicate_callee).collect()
    }

    fn axioms_behind(&self, callees: Vec<Callee>) -> BTreeSet<MethodId> {
        self.methods_behind(callees).into_iter().filter(|method| self.is_axiom(method)).collect()
    }

    fn methods_behind(&self, mut pending: Vec<Callee>) -> BTreeSet<MethodId> {
        let mut found = BTreeSet::new();
        while let Some(callee) = pending.pop() {
            for each in self.callees_behind(&callee).iter() {
                let bodies = self.bodies_behind(each);
                for method in bodies.iter().chain([&each.method]).filter(|method| found.insert((*method).clone())) {
                    pending.extend(self.predicates_of(method));
                }
            }
        }
        found
    }
}

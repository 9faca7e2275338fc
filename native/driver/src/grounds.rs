//! What a proof takes from other proofs: which methods answer for each contract and class invariant, and which class
//! initialisers nothing shows to succeed.

use crate::selection::{Part, Tasks};
use crate::triage;
use byteback_analysis::{Program, is_boilerplate, is_lambda_body};
use byteback_duties::succeeds_with;
use byteback_hierarchy::{Memo, MethodId, dotted};
use byteback_model::{Guarantor, Guarantors, MethodResult};
use byteback_proof::Ledger;
use std::collections::BTreeSet;
use std::sync::Arc;

pub struct Grounds<'a> {
    program: &'a Program,
    tasks: &'a Tasks,
    guarantors: Memo<String, Arc<[Guarantor]>>,
    successes: Memo<MethodId, Option<BTreeSet<MethodId>>>,
}

impl<'a> Grounds<'a> {
    /// `known` is from the same run, made earlier.
    pub fn new(program: &'a Program, tasks: &'a Tasks, known: Guarantors) -> Self {
        let guarantors = Memo::default();
        known.into_iter().for_each(|(claim, all)| drop(guarantors.insert(claim, Arc::from(all))));
        Grounds { program, tasks, guarantors, successes: Memo::default() }
    }

    /// Enters in a method's result what one of its proofs counted on.
    pub fn note(&self, ledger: &Ledger, result: &mut MethodResult) {
        let mut rest_on = |claim: String, find: &dyn Fn() -> Vec<Guarantor>| {
            let sorted = || BTreeSet::from_iter(find()).into_iter().collect();
            if !self.guarantors.get_or(&claim, sorted).is_empty() {
                result.rests_on.insert(claim);
            }
        };
        for method in &ledger.contracts {
            rest_on(format!("the contract of {method}"), &|| self.implementers(method));
        }
        for &index in &ledger.invariants {
            let invariant = &self.program.invariants()[index];
            rest_on(format!("the invariant {} of {}", invariant.name, dotted(&invariant.class.name)), &|| {
                self.writers(index)
            });
        }
        let (mut pending, mut seen) = (Vec::from_iter(ledger.initialisers.clone()), ledger.initialisers.clone());
        while let Some(initialiser) = pending.pop() {
            let succeeds = || {
                if is_boilerplate(&initialiser) {
                    Some(BTreeSet::new())
                } else {
                    succeeds_with(self.program, &initialiser)
                }
            };
            match self.successes.get_or(&initialiser, succeeds) {
                Some(others) => pending.extend(others.into_iter().filter(|other| seen.insert(other.clone()))),
                None => drop(result.initialisers.insert(dotted(&initialiser.class.name))),
            }
        }
    }

    pub fn table(&self, methods: &[MethodResult]) -> Guarantors {
        let claims: BTreeSet<&String> = methods.iter().flat_map(|method| &method.rests_on).collect();
        claims.into_iter().filter_map(|claim| Some((claim.clone(), self.guarantors.get(claim)?.to_vec()))).collect()
    }

    /// The entries that prove a method's contract: its own, its overrides', and those that make lambdas for it.
    fn implementers(&self, method: &MethodId) -> Vec<Guarantor> {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        let mut bodies = vec![method.clone()];
        let mut found = Vec::new();
        for class in method
            .is_overridable()
            .then(|| hierarchy.subtypes(&method.class))
            .iter()
            .flatten()
            .flat_map(|all| all.iter())
        {
            let Ok(Some(selected)) = hierarchy.select(class, method) else { continue };
            if selected.access.is_bridge() {
                bodies.extend(hierarchy.bridge_target(&selected).ok().flatten());
            }
            if selected.class.name != class.name {
                // The class may adopt a method of unverified code.
                found.extend(self.tasks.guarantor(class, method));
            }
            bodies.push(selected);
        }
        bodies.retain(|body| body.has_body() && program.contracts.of(body).is_ok_and(|contract| !contract.trusted));
        for maker in program.makers_of_lambdas_for(method) {
            if is_lambda_body(&maker) {
                bodies
                    .extend(MethodId::all(&maker.class).filter(|outer| program.lambdas_within(outer).contains(&maker)));
            }
            bodies.push(maker);
        }
        found.extend(bodies.iter().filter_map(|body| self.tasks.guarantor(&body.class, body)));
        found
    }

    fn writers(&self, invariant: usize) -> Vec<Guarantor> {
        let answers =
            |part: &Part| matches!(part, Part::Method(method) if triage::answers_for(self.program, method, invariant));
        let writers = self.tasks.all().filter(|task| task.parts.iter().any(answers));
        writers.filter_map(|task| self.tasks.guarantor(&task.class, &task.method)).collect()
    }
}

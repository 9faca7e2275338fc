//! What a proof takes from other proofs: which methods answer for each contract and class invariant, and which class
//! initialisers nothing shows to succeed.

use crate::selection::{Part, Tasks};
use crate::triage;
use byteback_analysis::{Nullness, Program, is_boilerplate, is_generated, is_lambda_body};
use byteback_classfile::Class;
use byteback_duties::succeeds_with;
use byteback_hierarchy::{Memo, MethodId, Result, dotted};
use byteback_model::{Guarantor, Guarantors, MethodResult};
use byteback_proof::Ledger;
use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

/// A class, a method that may ask more there than what it overrides, and the entry that proves that it does not.
type Narrowing = (Arc<Class>, MethodId, Guarantor);

pub struct Grounds<'a> {
    program: &'a Program,
    tasks: &'a Tasks,
    guarantors: Memo<String, Arc<[Guarantor]>>,
    narrowing: OnceLock<Vec<Narrowing>>,
    trusted: Memo<MethodId, Arc<[String]>>,
    successes: Memo<MethodId, Option<BTreeSet<MethodId>>>,
}

impl<'a> Grounds<'a> {
    /// `known` is from the same run, made earlier.
    pub fn new(program: &'a Program, tasks: &'a Tasks, known: Guarantors) -> Self {
        let guarantors = Memo::default();
        known.into_iter().for_each(|(claim, all)| drop(guarantors.insert(claim, Arc::from(all))));
        Grounds {
            program,
            tasks,
            guarantors,
            narrowing: OnceLock::new(),
            trusted: Memo::default(),
            successes: Memo::default(),
        }
    }

    /// Enters in a method's result what one of its proofs counted on.
    pub fn note(&self, ledger: &Ledger, result: &mut MethodResult) {
        for method in &ledger.contracts {
            self.rest_on(result, format!("the contract of {method}"), &|| self.implementers(method));
        }
        for method in ledger.dispatched.difference(&ledger.contracts) {
            self.rest_on(result, format!("the precondition of {method}"), &|| self.narrowers(method));
        }
        for method in &ledger.called_rightly {
            self.rest_on(result, format!("the calls of {method}"), &|| self.callers(method));
        }
        for method in &ledger.endings {
            self.rest_on(result, format!("the end of {method}"), &|| {
                self.tasks.guarantor(&method.class, method).into_iter().collect()
            });
        }
        result.assumed_to_end.extend(ledger.assumed_to_end.iter().cloned());
        for &index in &ledger.invariants {
            let invariant = &self.program.invariants()[index];
            self.rest_on(
                result,
                format!("the invariant {} of {}", invariant.name, dotted(&invariant.class.name)),
                &|| self.writers(index),
            );
        }
        result.trusted.extend(ledger.contracts.iter().flat_map(|method| self.trusted_for(method).to_vec()));
        result.trusted.sort();
        result.trusted.dedup();
        let (mut pending, mut seen) = (Vec::from_iter(ledger.initialisers.clone()), ledger.initialisers.clone());
        while let Some(initialiser) = pending.pop() {
            let succeeds = || {
                if is_boilerplate(&initialiser) {
                    (!self.program.may_lack_values(&initialiser)).then(BTreeSet::new)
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

    /// The same for declared nullness.
    pub fn note_nullness(&self, nullness: &Nullness, result: &mut MethodResult) {
        for method in &nullness.reliance.parameters {
            self.rest_on(result, format!("the calls of {method}"), &|| self.callers(method));
        }
        for method in &nullness.reliance.results {
            self.rest_on(result, format!("the contract of {method}"), &|| self.implementers(method));
        }
        for field in &nullness.reliance.fields {
            self.rest_on(result, format!("the nullness of {}.{}", dotted(&field.class.name), field.name), &|| {
                let is_maker =
                    |it: &MethodId| if field.access.is_static() { it.is_initialiser() } else { it.is_constructor() };
                let makers = MethodId::all(&field.class).filter(is_maker);
                self.entries_of(self.program.writers_of_field(field).into_iter().chain(makers).collect())
            });
        }
    }

    fn rest_on(&self, result: &mut MethodResult, claim: String, find: &dyn Fn() -> Vec<Guarantor>) {
        let sorted = || BTreeSet::from_iter(find()).into_iter().collect();
        if !self.guarantors.get_or(&claim, sorted).is_empty() {
            result.rests_on.insert(claim);
        }
    }

    pub fn table(&self, methods: &[MethodResult]) -> Guarantors {
        let claims: BTreeSet<&String> = methods.iter().flat_map(|method| &method.rests_on).collect();
        claims.into_iter().filter_map(|claim| Some((claim.clone(), self.guarantors.get(claim)?.to_vec()))).collect()
    }

    /// The entries that prove a method's contract: its own, its overrides', and those that make lambdas for it.
    fn implementers(&self, method: &MethodId) -> Vec<Guarantor> {
        let (bodies, adopters) = self.bodies_for(method);
        // A trusted override still proves that it asks no more than what it overrides.
        let may_narrow = |body: &MethodId| triage::may_narrow(self.program, &Part::Method(body.clone()));
        let proved = bodies.iter().filter(|body| body.has_body() && !self.is_trusted(body) || may_narrow(body));
        let mut found = self.narrowers(method);
        found.extend(proved.filter_map(|body| self.tasks.guarantor(&body.class, body)));
        found.extend(adopters.iter().filter_map(|class| self.tasks.guarantor(class, method)));
        found
    }

    /// Those among the overrides and the makers of lambdas that are taken at their word, or not to overflow.
    fn trusted_for(&self, method: &MethodId) -> Arc<[String]> {
        self.trusted.get_or(method, || {
            let is_own = |body: &&MethodId| *body != method && self.program.hierarchy.is_subject(&body.class.name);
            let (bodies, _) = self.bodies_for(method);
            let is_assumed = |body: &&MethodId| self.is_trusted(body) || self.program.is_unbounded_by_choice(body);
            bodies.iter().filter(is_own).filter(is_assumed).map(MethodId::to_string).collect()
        })
    }

    fn is_trusted(&self, body: &MethodId) -> bool {
        body.access.is_native() || self.program.contracts.of(body).is_ok_and(|contract| contract.trusted)
    }

    /// The methods that answer for a contract, and the classes that may adopt a method of unverified code for it.
    fn bodies_for(&self, method: &MethodId) -> (Vec<MethodId>, Vec<Arc<Class>>) {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        let (mut bodies, mut adopters) = (vec![method.clone()], Vec::new());
        let below = method.is_overridable().then(|| hierarchy.subtypes(&method.class));
        for class in below.iter().flatten().flat_map(|all| all.iter()) {
            let Ok(Some(selected)) = hierarchy.select(class, method) else { continue };
            bodies.extend(hierarchy.bridge_target(&selected).ok().flatten());
            adopters.extend((selected.class.name != class.name).then(|| class.clone()));
            bodies.push(selected);
        }
        for maker in program.makers_of_lambdas_for(method) {
            if is_lambda_body(&maker) {
                bodies
                    .extend(MethodId::all(&maker.class).filter(|outer| program.lambdas_within(outer).contains(&maker)));
            }
            bodies.push(maker);
        }
        (bodies, adopters)
    }

    /// The entries that prove that what runs for a call of the method asks no more than its callers have shown.
    fn narrowers(&self, method: &MethodId) -> Vec<Guarantor> {
        let hierarchy = &self.program.hierarchy;
        let has_signature = |class: &Arc<Class>| {
            class.methods.iter().any(|other| {
                other.access.is_bridge() && (&other.name, &other.signature) == (&method.name, &method.signature)
            })
        };
        let may_override = |class: &Arc<Class>, other: &MethodId| -> Result<bool> {
            if other.name != method.name || other == method && class.name == method.class.name {
                return Ok(false);
            }
            let is_below = |below: &Arc<Class>| hierarchy.is_subclass(below, &method.class.name).unwrap_or(true);
            Ok((other.signature == method.signature || hierarchy.supertypes(class)?.iter().any(has_signature))
                && (is_below(class)
                    || method.class.access.is_interface() && hierarchy.subtypes(class)?.iter().any(is_below)))
        };
        let all = self.narrowing.get_or_init(|| self.find_narrowing()).iter().filter(|_| method.is_overridable());
        all.filter(|(class, other, _)| may_override(class, other).unwrap_or(true))
            .map(|(.., entry)| entry.clone())
            .collect()
    }

    fn find_narrowing(&self) -> Vec<Narrowing> {
        let mut found = Vec::new();
        for task in self.tasks.all() {
            for part in task.parts.iter().filter(|part| triage::may_narrow(self.program, part)) {
                let (class, method) = match part {
                    Part::Method(method) => (&method.class, method),
                    Part::Adopted(promised, _) => (&task.class, promised),
                };
                let entry = self.tasks.guarantor(&task.class, &task.method);
                found.extend(entry.map(|entry| (class.clone(), method.clone(), entry)));
            }
        }
        found
    }

    /// The entries that prove the method's precondition where they call it.
    fn callers(&self, method: &MethodId) -> Vec<Guarantor> {
        self.entries_of(self.program.callers_by_name(method))
    }

    fn entries_of(&self, mut callers: Vec<MethodId>) -> Vec<Guarantor> {
        let mut followed = 0;
        // A compiler's method is proved as part of those that use it.
        while let Some(caller) = callers.get(followed).cloned() {
            let users = if is_generated(&caller) { self.program.callers_by_name(&caller) } else { Vec::new() };
            callers.extend(users.into_iter().filter(|user| !callers.contains(user)).collect::<Vec<_>>());
            followed += 1;
        }
        callers.iter().filter_map(|caller| self.tasks.guarantor(&caller.class, caller)).collect()
    }

    fn writers(&self, invariant: usize) -> Vec<Guarantor> {
        let answers =
            |part: &Part| matches!(part, Part::Method(method) if triage::answers_for(self.program, method, invariant));
        let writers = self.tasks.all().filter(|task| task.parts.iter().any(answers));
        writers.filter_map(|task| self.tasks.guarantor(&task.class, &task.method)).collect()
    }
}

//! What a proof takes from other proofs: which methods answer for each contract and class invariant, and which class
//! initialisers nothing shows to succeed.

use crate::claims::{About, Claim};
use crate::selection::{Part, Tasks};
use crate::triage;
use crate::writers::Writers;
use byteback_analysis::{Nullness, Program, is_boilerplate, is_generated, is_lambda_body};
use byteback_classfile::{Class, Name};
use byteback_duties::succeeds_with;
use byteback_hierarchy::{FieldId, Memo, MethodId, Once, Result, dotted};
use byteback_model::{Guarantor, Guarantors, MethodResult};
use byteback_proof::Ledger;
use byteback_reads::{Answer, digestible};
use std::collections::BTreeSet;
use std::sync::Arc;

/// A class, a method that may ask more there than what it overrides, and the entry that proves that it does not.
type Narrowing = (Arc<Class>, MethodId, Guarantor);

#[derive(Clone, Hash)]
struct Guaranteed(Arc<[Guarantor]>);

digestible!(plain Guaranteed);

pub struct Grounds<'a> {
    program: &'a Program,
    tasks: &'a Tasks,
    pub writers: Writers<'a>,
    guarantors: Memo<Name, Guaranteed>,
    narrowing: Once<Vec<Narrowing>>,
    trusted: Memo<MethodId, Arc<[String]>>,
    successes: Memo<MethodId, Option<BTreeSet<MethodId>>>,
}

impl<'a> Grounds<'a> {
    pub fn new(program: &'a Program, tasks: &'a Tasks) -> Self {
        Grounds {
            program,
            tasks,
            writers: Writers::new(program, tasks),
            guarantors: Memo::default(),
            narrowing: Once::default(),
            trusted: Memo::default(),
            successes: Memo::default(),
        }
    }

    /// Asks the question that had this answer in an earlier run.
    pub fn ask_again(&self, answer: &Answer) {
        match &*answer.topic {
            "guarantors" => _ = self.guarantors_of(&answer.key),
            _ => self.program.ask_again(answer),
        }
    }

    /// Enters in a method's result what one of its proofs counted on.
    pub fn note(&self, ledger: &Ledger, result: &mut MethodResult) {
        let of_methods = (ledger.contracts.iter().map(Claim::contract))
            .chain(ledger.dispatched.difference(&ledger.contracts).map(Claim::precondition))
            .chain(ledger.called_rightly.iter().map(Claim::calls))
            .chain(ledger.endings.iter().map(Claim::end));
        let invariants = ledger.invariants.iter().map(|index| Claim::invariant(&self.program.invariants()[*index]));
        of_methods.chain(invariants).for_each(|claim| self.rest_on(result, claim));
        result.assumed_to_end.extend(ledger.assumed_to_end.iter().cloned());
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
        let reliance = &nullness.reliance;
        (reliance.parameters.iter().map(Claim::calls))
            .chain(reliance.results.iter().map(Claim::contract))
            .chain(reliance.fields.iter().map(Claim::nullness))
            .for_each(|claim| self.rest_on(result, claim));
    }

    fn rest_on(&self, result: &mut MethodResult, claim: Claim) {
        if !self.guarantors_of(&claim.key()).is_empty() {
            result.rests_on.insert(claim.wording);
        }
    }

    /// Those of all that a claim with this key may be about. A bridge and its target have one wording.
    fn guarantors_of(&self, key: &str) -> Arc<[Guarantor]> {
        self.guarantors
            .ask("guarantors", self, key, |this, key| {
                let found = Claim::about(this.program, key).into_iter().flat_map(|about| match about {
                    About::Contract(method) => this.implementers(&method),
                    About::Precondition(method) => this.narrowers(&method),
                    About::Calls(method) => this.callers(&method),
                    About::End(method) => this.tasks.guarantor(&method.class, &method).into_iter().collect(),
                    About::Invariant(index) => this.writers_of(index),
                    About::Nullness(field) => this.setters(&field),
                });
                Guaranteed(BTreeSet::from_iter(found).into_iter().collect())
            })
            .0
    }

    /// Every claim of the results must have been asked about in this run.
    pub fn table<'m>(&self, methods: impl Iterator<Item = &'m MethodResult>) -> Guarantors {
        let claims: BTreeSet<&str> = methods.flat_map(|method| &method.rests_on).map(String::as_str).collect();
        let keys = self.guarantors.keys().into_iter().filter(|key| claims.contains(Claim::wording_in(key)));
        keys.map(|key| (Claim::wording_in(&key).to_owned(), self.guarantors_of(&key).to_vec())).collect()
    }

    fn setters(&self, field: &FieldId) -> Vec<Guarantor> {
        let is_maker = |it: &MethodId| if field.access.is_static() { it.is_initialiser() } else { it.is_constructor() };
        let makers = MethodId::all(&field.class).filter(is_maker);
        self.entries_of(self.program.writers_of_field(field).into_iter().chain(makers).collect())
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

    fn writers_of(&self, invariant: usize) -> Vec<Guarantor> {
        let writers = self.writers.of(invariant).into_iter();
        writers.filter_map(|task| self.tasks.guarantor(&task.class, &task.method)).collect()
    }
}

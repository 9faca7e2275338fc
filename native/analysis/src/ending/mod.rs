//! What it takes for a call to come to an end: the cycles among methods, their measures, and what is assumed.
//!
//! `docs/termination.md` has the argument.

mod graph;
mod lemmas;

pub use graph::Link;
pub(crate) use graph::Tables;
pub use lemmas::Lemma;

use crate::{Program, is_lambda_body};
use byteback_contracts::{Predicate, is_marked};
use byteback_hierarchy::MethodId;
use byteback_vimp::{Body, Lambda, Sort};
use std::collections::BTreeSet;

/// What every proof takes for a method's measure.
pub enum Measure {
    Stated(Vec<Predicate>),
    /// The argument of this index.
    Argument(usize),
}

/// On what it rests that the calls of a method end.
#[derive(Default)]
pub struct Reliance {
    /// The methods whose own proofs show it.
    pub proved: BTreeSet<MethodId>,
    /// The callees of which nothing does.
    pub assumed: BTreeSet<String>,
}

/// The line of a loop that has no `decreases`. A model's stands for the work of a library, which is a callee.
fn unmeasured_line(body: &Body, counts_models: bool) -> Option<u32> {
    let heads = body.loops.iter().filter(|each| each.measure.is_none()).map(|each| &body.blocks[each.head]);
    heads.filter(|head| counts_models || head.modelled.is_none()).map(|head| head.line).next()
}

impl Program {
    /// The parts of the method's `decreases`, or of the nearest that it inherits.
    pub fn stated_measure(&self, method: &MethodId) -> Option<Vec<Predicate>> {
        let contract = self.contracts.of(method).ok()?;
        contract.declarations().map(|each| &each.measure).find(|parts| !parts.is_empty()).cloned()
    }

    fn has_contract(&self, method: &MethodId) -> bool {
        self.contracts.of(method).map_or(true, |contract| contract.without_shipped().has_clauses())
    }

    fn is_proved_here(&self, method: &MethodId) -> bool {
        self.hierarchy.is_subject(&method.class.name) && self.contracts.of(method).is_ok_and(|each| !each.trusted)
    }

    /// Whether the method's proof must show that each of its loops and recursions ends.
    pub fn must_end(&self, method: &MethodId) -> bool {
        self.semantics.termination && self.has_contract(method) && self.is_proved_here(method)
    }

    /// Whether there is a loop in the lambda's own code, or in that of the lambdas within it.
    pub fn has_loops(&self, lambda: &Lambda) -> bool {
        let Some(own) = self.resolved(&lambda.implementation, false).filter(|it| is_lambda_body(&it.method)) else {
            return false;
        };
        let within = self.lambdas_within(&own.method);
        let mut bodies = within.iter().chain([&own.method]).filter(|code| is_lambda_body(code));
        bodies.any(|code| self.unspliced(code).map_or(true, |body| !body.loops.is_empty()))
    }

    /// Whether other methods' proofs compare their measures with this one's, so that its own cannot choose it.
    pub fn shares_recursion(&self, method: &MethodId) -> bool {
        self.cycle_of(method).iter().any(|other| other != method && self.has_contract(other))
    }

    /// The method's `decreases`, if a proof holds it to every way back. A dependency's proof knew of none
    /// through the verified classes.
    pub fn proved_measure(&self, method: &MethodId) -> Option<Vec<Predicate>> {
        let is_own = |each: &MethodId| self.hierarchy.is_subject(&each.class.name);
        self.stated_measure(method).filter(|_| is_own(method) || !self.cycle_of(method).iter().any(is_own))
    }

    pub fn measure_of(&self, method: &MethodId) -> Option<Measure> {
        self.proved_measure(method).map(Measure::Stated).or_else(|| {
            let first = method.argument_types().iter().position(|ty| Sort::of(ty).is_integer())?;
            (self.must_end(method) && self.shares_recursion(method)).then_some(Measure::Argument(first))
        })
    }

    /// For a method that [must end](Self::must_end). Its own proof covers the cycle that it is in.
    pub fn reliance_for_ending(&self, root: &MethodId) -> Reliance {
        let (mut found, own_cycle) = (Reliance::default(), self.cycle_of(root));
        let (mut pending, mut seen) = (vec![root.clone()], BTreeSet::from([root.clone()]));
        while let Some(caller) = pending.pop() {
            let calls = self.calls_of(&caller);
            found.assumed.extend(calls.unseen.iter().map(MethodId::to_string).chain(calls.opaque.iter().cloned()));
            for callee in calls.bodies.iter().filter(|callee| seen.insert((*callee).clone())) {
                let is_subject = self.hierarchy.is_subject(&callee.class.name);
                let body = self.body(callee).ok().filter(|body| unmeasured_line(body, false).is_none());
                let is_recursive = !own_cycle.contains(callee) && !self.cycle_of(callee).is_empty();
                match body {
                    _ if self.must_end(callee) => _ = found.proved.insert(callee.clone()),
                    Some(body)
                        if !self.has_contract(callee)
                            && (!is_recursive || is_subject && self.is_ending_definition(callee))
                            && (is_subject || body.loops.iter().all(|each| each.measure.is_none())) =>
                    {
                        found.proved.extend((is_recursive || !body.loops.is_empty()).then(|| callee.clone()));
                        pending.push(callee.clone());
                    }
                    _ => _ = found.assumed.insert(callee.to_string()),
                }
            }
        }
        found
    }

    /// Whether the method's cycle is a pure recursion, which ends as code too once its definition is accepted.
    pub fn is_ending_definition(&self, method: &MethodId) -> bool {
        let cycle = self.cycle_of(method);
        let recursion = self.definition(method).ok().and_then(|definition| definition.recursion.clone());
        recursion.is_some_and(|recursion| recursion.members[..] == cycle[..])
            && cycle.iter().any(|member| is_marked(member, "Pure"))
            && self.ends_as_code(method)
            && cycle.iter().all(|member| !self.calls_of(member).has_lemma)
    }
}

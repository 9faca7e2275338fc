//! Decides what each piece of code needs: nothing, trust, or a proof.

use crate::selection::{Part, Task};
use byteback_analysis::{Nullness, Program, Recursion, Subject, is_boilerplate};
use byteback_contracts::{is_marked, is_marked_pure, is_model_class};
use byteback_duties::{prove_adapter, prove_method};
use byteback_hierarchy::{Cause, MethodId, Result};
use byteback_model::Verdict;
use byteback_proof::{Effort, Proof, Zeal};
use std::sync::Arc;

pub struct Needs {
    /// The verdict if nothing goes wrong and the proof, if there is one, turns out to have no obligations.
    pub verdict: Verdict,
    pub has_proof: bool,
    /// Recursions that must come to an end for a pure method to be accepted.
    pub recursions: Vec<Arc<Recursion>>,
    pub nullness: Nullness,
    /// Whether the proof is only for what `nullness` leaves open.
    pub is_for_nullness: bool,
}

impl Needs {
    /// That of the first proof, which tells the zeal of the others.
    pub fn first_zeal(&self) -> Zeal {
        if self.is_for_nullness { Zeal::Brief } else { Zeal::Full }
    }

    pub fn is_solver_free(&self) -> bool {
        !self.has_proof && self.recursions.is_empty()
    }
}

pub fn needs(program: &Program, part: &Part) -> Result<Needs> {
    let mut needs = needs_for_contracts(program, part)?;
    let Part::Method(method) = part else { return Ok(needs) };
    needs.nullness = program.nullness(method)?;
    // A compiler's helper is proved as part of its callers.
    if !needs.nullness.open.is_empty() && !is_boilerplate(method) && !needs.has_proof {
        (needs.has_proof, needs.is_for_nullness) = (true, true);
    }
    if needs.nullness.is_concerned && needs.verdict == Verdict::Trivial && !is_boilerplate(method) {
        if method.has_body() {
            needs.verdict = Verdict::Verified;
        } else if method.access.is_native() {
            needs.verdict = Verdict::Trusted;
        }
    }
    Ok(needs)
}

fn needs_for_contracts(program: &Program, part: &Part) -> Result<Needs> {
    let only = |verdict: Verdict, has_proof: bool| Needs {
        verdict,
        has_proof,
        recursions: Vec::new(),
        nullness: Nullness::default(),
        is_for_nullness: false,
    };
    let method = match part {
        Part::Method(method) => method,
        Part::Adopted(promised, inherited) => {
            return program.check_adopts_purely(promised, inherited).map(|()| only(Verdict::Verified, true));
        }
    };
    if is_model_class(&method.class) {
        return program.contracts.check_model(method).map(|()| only(Verdict::Trusted, false));
    }
    let contract = program.contracts.of(method)?.without_shipped();
    program.validate(&contract)?;
    let resting = if contract.has_clauses() { Verdict::Trusted } else { Verdict::Trivial };
    if program.contracts.stub_target(method)?.is_some()
        && (!method.has_body() || method.is_shipped() || program.is_stub_with_body(method))
    {
        return Ok(only(resting, false));
    }
    if contract.trusted || !method.has_body() {
        return Ok(only(resting, !contract.inherited.is_empty()));
    }
    program.check_can_stand_in(method)?;
    program.check_keeps_purity(method)?;
    // A body lacks the handlers that only a failing `switch` gets to, and so their obligations and writes.
    let catches = |code: &&MethodId| code.code().is_ok_and(|code| code.is_some_and(|code| !code.handlers.is_empty()));
    let lambdas = program.lambdas_within(method);
    lambdas.iter().chain([method]).filter(catches).try_for_each(|code| program.check_switches_link(code))?;
    let mut needs = only(Verdict::Trivial, contract.has_clauses() || has_other_obligations(program, method)?);
    if is_marked(method, "Pure")
        && let Ok(definition) = program.definition(method)
    {
        needs.verdict = if definition.recursion.is_some() { Verdict::Verified } else { Verdict::Trivial };
        needs.recursions = definition.recursions.iter().filter(|recursion| !recursion.is_tail()).cloned().collect();
    }
    Ok(needs)
}

/// Those of its body and of class invariants.
fn has_other_obligations(program: &Program, method: &MethodId) -> Result<bool> {
    if program.is_unsafe_entry(method) || program.has_defaults_to_prove(method)? {
        return Ok(true);
    }
    if is_boilerplate(method) {
        return Ok(false);
    }
    // An ill-formed predicate is reported for the contracts that name it, but it is still a writer like any other.
    let is_pure = is_marked_pure(method)
        && (program.definition(method).is_ok() || is_marked(method, "Predicate") && !program.may_harm_any(method));
    if is_pure && program.definition(method).is_ok_and(|definition| definition.is_logic_only) {
        return Ok(false);
    }
    let has_invariants = answers_for_invariants(method) && !program.invariants_of(&method.class)?.is_empty();
    let in_body = match program.body(method) {
        Ok(body) => program
            .has_obligations(&method.class, &body)
            .and_then(|found| Ok(found || program.may_break_invariants(Subject::of(method, &body))?)),
        Err(obstacle) if obstacle.cause == Cause::Unsupported && !program.might_have_obligations(method) => Ok(false),
        Err(obstacle) if obstacle.cause == Cause::Unreadable => return Err(obstacle),
        Err(obstacle) => Err(obstacle),
    };
    if !has_invariants && in_body.as_ref().is_ok_and(|found| !found) || is_pure && program.is_only_logic(method) {
        return Ok(false);
    }
    Ok(in_body? || has_invariants)
}

fn answers_for_invariants(method: &MethodId) -> bool {
    method.is_constructor() || method.has_receiver() && !method.access.is_private()
}

/// Whether a class invariant holds only if the method passes: it may write what that reads, or let it out.
pub fn answers_for(program: &Program, method: &MethodId, invariant: usize) -> bool {
    let is_own = || program.invariants_of(&method.class).map_or(true, |own| own.contains(&invariant));
    let harms = |code: &MethodId| program.has_visible_body(code) && program.may_harm(code, invariant);
    let comes_near = || harms(method) || program.lambdas_within(method).iter().any(harms);
    method.has_body()
        && (answers_for_invariants(method) && is_own() || comes_near())
        && needs(program, &Part::Method(method.clone())).map_or(true, |needs| needs.has_proof)
}

/// Whether it takes the part's proof to know that it asks no more of its callers than what it overrides.
pub fn may_narrow(program: &Program, part: &Part) -> bool {
    let asks = |method: &MethodId| !program.contracts.of(method).is_ok_and(|each| each.precondition.is_trivial());
    match part {
        Part::Method(bridge) if bridge.access.is_bridge() => !program.calls_freely(bridge),
        Part::Method(method) => {
            method.is_virtual() && program.contracts.of(method).map_or(true, |each| !each.inherited.is_empty())
        }
        Part::Adopted(_, inherited) => asks(inherited),
    }
}

/// For a part that [`needs`] has accepted.
pub fn proof(program: &Program, task: &Task, part: &Part, effort: Effort, zeal: Zeal) -> Result<Proof> {
    match part {
        Part::Method(method) => {
            for index in program.invariants_of(&method.class)?.into_iter().filter(|_| answers_for_invariants(method)) {
                program.invariants()[index].predicate.clone()?;
            }
            prove_method(program, method, &program.contracts.of(method)?.without_shipped(), effort, zeal)
        }
        Part::Adopted(promised, inherited) => {
            prove_adapter(program, &task.class, &program.adoption_adapter(&task.class, promised, inherited)?, effort)
        }
    }
}

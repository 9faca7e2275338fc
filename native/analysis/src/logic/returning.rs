//! Whether the proof of a pure method's code says something of its value.
//!
//! It does if the code gets to an exit for all arguments that the precondition allows. A run that never returns, or
//! that the proof assumed away, meets any contract.

use super::{Definition, Recursion};
use crate::{Program, is_lambda_body};
use byteback_classfile::{Dispatch, GhostKind, Name};
use byteback_contracts::{Contract, implicit_checks, is_of_runs};
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_model::Check;
use byteback_vimp::{Action, Body, Callee, Expr, Lambda, Op};

/// How many cases a comparison of conditions may take apart.
const MAX_CASES: usize = 2_000;

/// Whether a user's contract rules out some way of ending, so that it might rule out all.
pub fn constrains_outcome(contract: &Contract) -> bool {
    let mut own = contract.declarations().filter(|each| !each.is_shipped());
    own.any(|each| !each.ensures.is_empty() || !each.raises.is_empty())
}

/// Whether a condition holds by its connectives alone.
fn is_tautology(condition: &Expr, cases: &mut usize) -> bool {
    *cases += 1;
    if condition.as_bool().is_some() || *cases > MAX_CASES {
        return condition.is_true();
    }
    let mut atom = condition;
    while matches!(atom.op, Op::And | Op::Or | Op::Not | Op::IfThenElse) {
        atom = &atom.args[0];
    }
    let opposite = atom.not();
    [true, false].into_iter().all(|value| {
        let mut decided =
            |part: &Expr| (part == atom || *part == opposite).then(|| Expr::bool(value == (part == atom)));
        is_tautology(&condition.replace(&mut decided), cases)
    })
}

fn doubt(message: String, help: &str) -> Result<()> {
    Err(Obstacle::invalid(message).help(help))
}

impl Program {
    /// Fails, with a remedy, unless the method is known to return once its recursions are proved to end.
    pub fn check_returns(&self, definition: &Definition) -> Result<()> {
        let check = || {
            definition.recursions.iter().try_for_each(|recursion| self.check_recursion(recursion))?;
            // A library's contract is assumed of the value itself.
            let is_proved = |member: &&MethodId| !member.is_shipped() && !self.hierarchy.is_system(&member.class.name);
            let members: Vec<&MethodId> = definition.reached.iter().filter(is_proved).collect();
            let is_modelled = |check: &Check| {
                let of_run = &self.semantics.implicit;
                let mut written = members.iter().filter(|member| !is_lambda_body(member));
                // A method without a contract is inlined, with the checks of the run.
                written.all(|member| match self.has_clauses(member) {
                    true => implicit_checks(member, of_run).contains(check),
                    false => of_run.contains(check),
                })
            };
            let ignored: Vec<Check> = Check::ALL.into_iter().filter(|check| !is_modelled(check)).collect();
            members.iter().try_for_each(|member| self.check_assumes_nothing(member, &ignored))
        };
        definition.returns.get_or_init(check).clone()
    }

    /// [`Self::check_switches_link`] for each method that the definition may call.
    pub fn check_switches_behind(&self, definition: &Definition) -> Result<()> {
        definition.reached.iter().try_for_each(|member| self.check_switches_link(member))
    }

    fn has_clauses(&self, method: &MethodId) -> bool {
        self.contracts.of(method).map_or(true, |contract| contract.has_clauses())
    }

    fn check_recursion(&self, recursion: &Recursion) -> Result<()> {
        // Without a contract it is known by its equations alone, which have a solution.
        let promises = |member: &&MethodId| self.contracts.of(member).map_or(true, |each| constrains_outcome(&each));
        recursion.members.iter().find(promises).map_or(Ok(()), |promising| self.check_ends(recursion, promising))
    }

    /// Whether every run of the method's code ends, once its recursions are proved to.
    pub fn ends_as_code(&self, method: &MethodId) -> bool {
        let ends = |recursion: &Recursion| self.check_ends(recursion, method).is_ok();
        self.definition(method).is_ok_and(|definition| definition.recursions.iter().all(|each| ends(each)))
    }

    fn check_ends(&self, recursion: &Recursion, named: &MethodId) -> Result<()> {
        for member in &recursion.members {
            for run in self.logic(member)?.executed.iter().filter(|run| self.is_recursive(recursion, &run.call)) {
                let same = recursion.calls.iter().filter(|call| call.caller == *member && call.args == run.call.args);
                let is_needed = Expr::either(same.map(|call| Expr::all(call.conditions.iter().cloned())));
                if !is_tautology(&run.when.implies(&is_needed), &mut 0) {
                    return doubt(
                        format!("`{}` makes a recursive call also where it has no use for the value", member.name),
                        "guard the call with `if`, `?:`, `&&` or `||`: `conditional`, `implies`, `&` and `|` run all \
                         their operands",
                    );
                }
            }
        }
        if recursion.is_tail() {
            return doubt(
                format!("`{}` is tail-recursive, so it may never return", named.name),
                "give it a `decreases`, or state the fact in a method that is not pure, and call that",
            );
        }
        Ok(())
    }

    fn check_assumes_nothing(&self, method: &MethodId, ignored: &[Check]) -> Result<()> {
        let contract = self.contracts.of(method)?;
        if contract.trusted {
            return Ok(());
        }
        let name = if is_lambda_body(method) { "its body".to_owned() } else { format!("`{}`", method.name) };
        // Its proof may rest on the contracts of pure methods in turn.
        if !contract.is_pure() && constrains_outcome(&contract) {
            return doubt(format!("{name} has a contract but is not pure"), "annotate it with `@Pure`");
        }
        let ignored = if is_lambda_body(method) { &[] } else { ignored };
        // A lemma's proof may in turn use the contracts of pure methods.
        let body = self.unspliced(method)?;
        if body.statements().any(|statement| matches!(statement.action, Action::Ghost(GhostKind::Lemma, _))) {
            return doubt(format!("{name} uses a lemma"), "get the fact where it is needed, by `lemma` on this method");
        }
        self.check_loses_no_run(&name, &body, ignored)
    }

    /// Fails if a proof of the body may assume away some of its runs. `ignored` are the checks that it leaves out.
    pub(crate) fn check_loses_no_run(&self, name: &str, body: &Body, ignored: &[Check]) -> Result<()> {
        for statement in body.real_statements() {
            let is_ignored = match &statement.action {
                Action::Ghost(GhostKind::Assumption, _) => {
                    return doubt(format!("{name} has an `assumption`"), "make that a `@Require`");
                }
                Action::Call(_, callee, _) if self.assumes_a_limit(&callee.method) => {
                    return doubt(
                        format!(
                            "{name} calls `{:?}`, whose result is assumed to stay within the JDK's limits",
                            callee.method
                        ),
                        "state the fact in a method that is not pure, and call that",
                    );
                }
                Action::Check(check, _) => ignored.contains(check),
                Action::Call(_, callee, _) if ignored.contains(&Check::Cast) => {
                    self.hidden_casts(callee)?.all().next().is_some()
                }
                _ => false,
            };
            if is_ignored {
                return doubt(
                    format!("an implicit exception in {name} is assumed not to happen"),
                    "list every check in an `@Implicit`, and rule the exception out with a `@Require`",
                );
            }
        }
        Ok(())
    }

    fn assumes_a_limit(&self, method: &MethodId) -> bool {
        let contract = self.contracts.of(method).unwrap_or_default();
        contract.declarations().flat_map(|each| &each.ensures).any(|predicate| is_of_runs(&predicate.method))
    }

    /// The types below an abstract method's that have a body for it. Its contract speaks for the other receivers only.
    pub fn implementers(&self, method: &MethodId) -> Result<Vec<Name>> {
        let mut found = Vec::new();
        for class in self.hierarchy.subtypes(&method.class)?.iter() {
            let selected = self.hierarchy.select(class, method).ok().flatten();
            found.extend(selected.filter(|each| self.has_visible_body(each)).map(|_| class.name.clone()));
        }
        Ok(found)
    }

    /// Fails if the lambda may call itself through contracts, which would then rest on one another.
    pub fn check_is_founded(&self, lambda: &Lambda) -> Result<()> {
        // A call of what a lambda has captured goes to an older object, so a circle needs another kind of call too.
        for (first, _) in self.open_calls(lambda)?.iter().filter(|(_, is_captured)| !is_captured) {
            let (mut pending, mut seen) = (self.lambdas_behind(first), Vec::new());
            while let Some(other) = pending.pop() {
                if other.implementation == lambda.implementation {
                    return doubt(
                        format!("it calls `{:?}`, which may be this lambda again", first.method),
                        "call it only on a value that the lambda captures",
                    );
                }
                if !seen.contains(&other.implementation) {
                    seen.push(other.implementation.clone());
                    // One that is no logic is reported where it is made.
                    let calls = self.open_calls(&other).unwrap_or_default();
                    pending.extend(calls.iter().flat_map(|(callee, _)| self.lambdas_behind(callee)));
                }
            }
        }
        Ok(())
    }

    /// The calls in which a lambda counts on a contract, each with whether it captured the receiver.
    fn open_calls(&self, lambda: &Lambda) -> Result<Vec<(Callee, bool)>> {
        let (named, captured) = (&lambda.implementation, lambda.captured.len());
        let target = self.hierarchy.resolve_method(&self.hierarchy.class(&named.class)?, named)?;
        let is_dispatched = target.is_virtual() && lambda.dispatch != Some(Dispatch::Special);
        let mut calls = Vec::new();
        let definitions = if is_dispatched {
            let callee = Callee { class: named.class.clone(), ..Callee::dispatched(&target) };
            let definitions = self.definitions_behind(&callee)?;
            calls.push((callee, captured > 0));
            definitions
        } else if self.has_visible_body(&target) {
            vec![self.definition(&target)?]
        } else {
            Vec::new()
        };
        for definition in &definitions {
            for member in &definition.reached {
                let has_captures = !is_dispatched && *member == target && definition.recursion.is_none();
                for run in &self.logic(member)?.executed {
                    let receiver = run.call.args.first().and_then(Expr::as_var).filter(|_| has_captures);
                    if let Op::Call(callee) = &run.call.op {
                        calls.push((callee.clone(), receiver.is_some_and(|var| (var.0 as usize) < captured)));
                    }
                }
            }
        }
        calls.retain(|(callee, _)| self.plan(callee, None).map_or(true, |plan| constrains_outcome(&plan.contract)));
        Ok(calls)
    }
}

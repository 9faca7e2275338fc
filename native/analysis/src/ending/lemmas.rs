//! Whether a call that is never made would return, so that its postcondition is a fact.
//!
//! A contract is proved of the runs that end, and that the proof has not assumed away. A lemma must have no others.

use super::unmeasured_line;
use crate::logic::{CallGraph, cycles};
use crate::{CallPlan, Definition, Dependency, Program, is_generated, predicate_callee};
use byteback_classfile::{Kind, Type};
use byteback_contracts::{Declaration, implicit_checks};
use byteback_hierarchy::{MethodId, OBJECT, Obstacle, Result, THROWABLE, is_value_class};
use byteback_languages::in_any_language;
use byteback_model::Check;
use byteback_vimp::{Action, Body, Op, Statement};
use std::collections::BTreeSet;
use std::sync::Arc;

/// No method of these that has a shipped contract waits or ends the program. Their subpackages are not meant.
const PROMPT_PACKAGES: [&str; 4] = ["java/util", "java/math", "kotlin/jvm/internal", "scala/runtime"];
const PROMPT_CLASSES: [&str; 5] =
    ["java/lang/Math", "java/lang/StrictMath", "java/lang/StringBuilder", "java/lang/Enum", "java/lang/Record"];

/// What it rests on that a lemma returns.
#[derive(Default)]
pub struct Lemma {
    /// The methods whose proofs show it, or that are trusted: those with a contract, a loop or a recursion.
    pub guarantors: Vec<MethodId>,
    /// The pure recursions that it runs, and that have no `decreases`.
    pub definitions: Vec<Arc<Definition>>,
    /// The class initialisers that those proofs may take to have succeeded.
    pub initialisers: BTreeSet<MethodId>,
    makes_objects: bool,
}

fn refuse<T>(problem: String, help: &str) -> Result<T> {
    Err(Obstacle::invalid(problem).help(help))
}

fn may_return(declaration: &Declaration) -> bool {
    let is_limited = |allowed: &Vec<_>| allowed.iter().all(|(_, when): &(_, Option<_>)| when.is_some());
    !declaration.returns.is_empty() || declaration.throws_only.as_ref().is_some_and(is_limited)
}

impl Program {
    /// Fails, with the reason and a remedy, unless the call ends wherever its precondition holds. Whether it has
    /// effects is for the proof to tell, which knows the initialisers that have run.
    pub fn lemma(&self, plan: &CallPlan) -> Result<Arc<Lemma>> {
        let Some(targets) = plan.targets.known().filter(|all| all.iter().all(|each| self.has_visible_body(each)))
        else {
            return refuse(
                "its code is not known".to_owned(),
                "use a static method, or a method of a class, that has a body",
            );
        };
        if plan.is_ill_formed {
            return refuse("its contract is ill-formed".to_owned(), "mend that first");
        }
        if !plan.contract.declarations().any(|each| may_return(each) && each.raises.is_empty()) {
            return refuse(
                "it does not promise to throw nothing".to_owned(),
                "give it a header without `raises`, `mayRaise` and a `throws` clause, or `@Return`",
            );
        }
        if self.hidden_casts(&plan.callee)?.all().next().is_some() {
            return refuse("a bridge may cast its arguments".to_owned(), "use a method that overrides no generic one");
        }
        let lemma = self.ending.lemmas.get_or(&targets.to_vec(), || self.follow_lemma(targets).map(Arc::new))?;
        if lemma.makes_objects && self.speaks_of_any_object(plan)? {
            return refuse(
                "it may make objects, and its result or a quantifier in its postcondition may be one of them"
                    .to_owned(),
                "let it return no object and quantify over none, or make none",
            );
        }
        Ok(lemma)
    }

    fn speaks_of_any_object(&self, plan: &CallPlan) -> Result<bool> {
        let mut speaks = plan.method().signature.result.as_ref().is_some_and(|ty| ty.kind() == Kind::Reference);
        for predicate in plan.contract.declarations().flat_map(|each| &each.ensures) {
            let definitions = self.definitions_behind(&predicate_callee(predicate))?;
            speaks |= definitions.iter().any(|each| each.reads.contains(&Dependency::Objects));
        }
        Ok(speaks)
    }

    fn follow_lemma(&self, targets: &[MethodId]) -> Result<Lemma> {
        let (mut lemma, mut unmeasured) = (Lemma::default(), CallGraph::new());
        let (mut pending, mut seen) = (targets.to_vec(), BTreeSet::from_iter(targets.iter().cloned()));
        while let Some(method) = pending.pop() {
            let (body, calls, name) = (self.body(&method)?, self.calls_of(&method), method.qualified_name());
            if let Some(line) = unmeasured_line(&body, true) {
                let place = if line == 0 { String::new() } else { format!(" at line {line}") };
                return refuse(
                    format!("the loop{place} in `{name}` has no measure"),
                    "start its body with `decreases`",
                );
            }
            if let Some(callee) = calls.unseen.iter().find(|callee| !self.is_known_to_end(callee)) {
                let problem = format!("`{name}` calls `{}`, which is not known to end", callee.qualified_name());
                return refuse(problem, "call only methods whose code is known, and pure methods of the library");
            }
            let joins =
                |it: &Statement| matches!(&it.action, Action::Known(fact) if matches!(fact.op, Op::Concatenation(_)));
            let growing = calls.unseen.iter().find(|callee| !self.grows_nothing(callee));
            if growing.is_some() || body.real_statements().any(joins) {
                let deed = growing.map_or("joins strings".to_owned(), |it| format!("calls `{}`", it.qualified_name()));
                return refuse(
                    format!("`{name}` {deed}, which a proof assumes to stay within the JDK's limits"),
                    "a lemma is never run, so it may not build strings, collections or big numbers",
                );
            }
            self.check_proof_is_whole(&method, &body)?;
            lemma.initialisers.extend(self.initialisers_of(&method.class).iter().cloned());
            for statement in body.statements() {
                lemma.initialisers.extend(self.started_by(&body, &statement.action)?);
            }
            let is_recursive = !self.cycle_of(&method).is_empty();
            match self.proved_measure(&method) {
                None if is_recursive && self.is_ending_definition(&method) => {
                    lemma.definitions.push(self.definition(&method)?)
                }
                // One without a contract is run in place, under its caller's measure.
                None if is_recursive && self.has_contract(&method) => return endless(&method),
                None => drop(unmeasured.insert(method.clone(), calls.bodies.iter().cloned().collect())),
                Some(_) => {}
            }
            if self.has_contract(&method) || !body.loops.is_empty() {
                lemma.guarantors.push(method.clone());
            }
            lemma.makes_objects |= self.may_make_objects(&body);
            pending.extend(calls.bodies.iter().filter(|callee| seen.insert((*callee).clone())).cloned());
        }
        cycles(&unmeasured).first().map_or(Ok(lemma), |cycle| endless(&cycle[0]))
    }

    fn check_proof_is_whole(&self, method: &MethodId, body: &Body) -> Result<()> {
        if self.contracts.of(method)?.trusted {
            return Ok(());
        }
        let (of_run, own) = (&self.semantics.implicit, implicit_checks(method, &self.semantics.implicit));
        // One without a contract is also run in place, and one of a compiler's with its caller's checks.
        let is_modelled = |check: &Check| own.contains(check) && (self.has_contract(method) || of_run.contains(check));
        let ignored: Vec<Check> = Check::ALL.into_iter().filter(|check| !is_modelled(check)).collect();
        let name = if is_generated(method) { "its code".to_owned() } else { format!("`{}`", method.short_name()) };
        self.check_loses_no_run(&name, body, &ignored)
    }

    /// For a method without a visible body. A call that keeps to its shipped frame runs nothing of the user's.
    fn is_known_to_end(&self, method: &MethodId) -> bool {
        let class = &*method.class.name;
        let is_prompt = is_value_class(class)
            || PROMPT_CLASSES.contains(&class)
            || class.rsplit_once('/').is_some_and(|(package, _)| PROMPT_PACKAGES.contains(&package))
            || method.is_constructor() && self.is_below(class, THROWABLE);
        let contract = self.contracts.at_call(method, &method.class).unwrap_or_default();
        contract.is_shipped() && (is_prompt || contract.is_pure())
    }

    /// Whether a library method is known to make no string, collection or number that is larger than its operands.
    fn grows_nothing(&self, method: &MethodId) -> bool {
        let contract = self.contracts.at_call(method, &method.class).unwrap_or_default();
        let only_reads = contract.is_pure() || contract.declarations().any(Declaration::writes_nothing);
        // An `Object` is an element or an argument.
        let gives_nothing_new = method
            .signature
            .result
            .as_ref()
            .is_none_or(|ty| ty.kind() != Kind::Reference || *ty == Type::class(OBJECT));
        if method.is_constructor() {
            return [THROWABLE, "java/lang/Enum", "java/lang/Record"]
                .iter()
                .any(|it| self.is_below(&method.class.name, it));
        }
        only_reads && gives_nothing_new
            || in_any_language(|marks| (marks.is_boxing)(&method.class, method))
            || matches!(&*method.name, "iterator" | "next")
    }

    fn may_make_objects(&self, body: &Body) -> bool {
        body.real_statements().any(|statement| match &statement.action {
            Action::Call(_, callee, _) => {
                let gives_object =
                    callee.method.signature.result.as_ref().is_some_and(|ty| ty.kind() == Kind::Reference);
                gives_object && self.hierarchy.is_system(&callee.method.class.name)
            }
            Action::Arbitrary(_, ty) => ty.kind() == Kind::Reference,
            action => matches!(action, Action::New(..) | Action::CloneArray(..) | Action::Lambda(..)),
        })
    }
}

fn endless(method: &MethodId) -> Result<Lemma> {
    refuse(format!("the recursion of `{}` has no measure", method.qualified_name()), "add `decreases` to its header")
}

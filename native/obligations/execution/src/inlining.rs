//! Calls whose callee's body is run in their place.

use crate::unrolling::SHORT_AT_MOST;
use crate::walk::{Ending, Exit, Walk};
use crate::{Activation, Event, Execution, Site};
use byteback_analysis::{CallPlan, Definition, Targets, is_generated, is_lambda_body};
use byteback_contracts::checks_in_place;
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_proof::{Effort, Zeal};
use byteback_vimp::{Body, Expr, Var};
use std::sync::Arc;

/// Past these, a call is known by its frame alone.
const MAX_DEPTH: usize = 8;
const MAX_INLINED_STATEMENTS: usize = 1_500;
/// The same once the plain proof has failed. Unrolled rounds count too.
const MAX_INFERRED_DEPTH: usize = 48;
const MAX_INFERRED_STATEMENTS: usize = 4_000;
const MAX_MODEST_STATEMENTS: usize = 600;
/// Either of those limits on statements, in a brief proof.
const MAX_BRIEF_STATEMENTS: usize = 200;
/// An inlined callee's exceptions are followed one by one, for their classes, if there are no more than this.
const MAX_SEPARATE_THROWS: usize = 6;

#[derive(Default)]
pub struct Inlined {
    /// The methods whose bodies are being run in place of calls, the outermost first.
    pub active: Vec<Active>,
    /// How many statements the proof has taken in that way.
    statements: usize,
    /// How many of them a plain proof would not have taken.
    inferred: usize,
}

pub struct Active {
    pub method: MethodId,
    /// Whether it was given a constant, or an object that this run made.
    has_known_argument: bool,
    /// How deep a recursion from here may go, if an argument is known to be small.
    likely_depth: Option<usize>,
    /// Whether constants decided its first branch, once it has had one.
    is_decided: Option<bool>,
}

impl Inlined {
    pub fn note_branch(&mut self, is_decided: bool) {
        if let Some(innermost) = self.active.last_mut() {
            innermost.is_decided.get_or_insert(is_decided);
        }
    }
}

/// How a call is taken.
pub enum Treatment {
    Inlined(Arc<Body>),
    /// By its frame, and by guesses about it that are proved of its body.
    Recursive(Arc<Body>),
    ByContract,
}

impl Execution<'_> {
    pub(crate) fn treatment(&mut self, walk: &Walk, plan: &CallPlan) -> Result<Treatment> {
        let Targets::One(target) = &plan.targets else { return self.leave_out(plan.method()) };
        if self.program.has_visible_body(target)
            && is_generated(target)
            && let Some(body) = self.generated_body(walk, target)?
        {
            return Ok(Treatment::Inlined(body));
        }
        // What a constructor leaves in its fields is declared.
        if self.logic.state.zeal == Zeal::Brief && target.is_constructor() && !self.logic.state.looks_deeper() {
            return self.leave_out(target);
        }
        let is_recursive =
            self.inlined.active.iter().any(|active| active.method == *target) || target == self.logic.state.root();
        // Inlining would hide that a recursive pure method equals its definition, and that one for logic cannot be run.
        let is_logic = |definition: Arc<Definition>| definition.recursion.is_some() || definition.is_logic_only;
        let is_defined = plan.contract.is_pure() && self.program.definition(target).is_ok_and(is_logic);
        let room = if self.logic.state.zeal == Zeal::Brief { MAX_BRIEF_STATEMENTS } else { MAX_INLINED_STATEMENTS };
        let Inlined { active, statements, inferred } = &mut self.inlined;
        let has_room = active.len() < MAX_DEPTH && *statements - *inferred < room;
        if let Some(body) = self.program.inlinable(plan).filter(|_| has_room && !is_recursive && !is_defined) {
            *statements += body.statements().count();
            return Ok(Treatment::Inlined(body));
        }
        let is_needed = self.focus.as_ref().is_some_and(|focus| focus.path.contains(target));
        let body = (is_needed || self.logic.state.looks_deeper()).then(|| self.program.body_in_place(plan)).flatten();
        let body = body.filter(|body| is_needed || !self.program.runs_unknown_code(body));
        let is_finite = !is_defined && (!is_recursive || body.is_some() && self.may_descend(target));
        let treatment = match body {
            Some(body) if is_finite && self.take_room(body.statements().count()) => Treatment::Inlined(body),
            Some(body) if (is_recursive || is_defined) && self.may_summarise(target) => Treatment::Recursive(body),
            _ => return self.leave_out(target),
        };
        self.logic.state.ledger.has_inferred = true;
        Ok(treatment)
    }

    /// The body of a compiler's method, where it must be run whatever the limits. It has no proof of its own, so
    /// nothing else says what it owes, or which instances it leaves open.
    fn generated_body(&mut self, walk: &Walk, target: &MethodId) -> Result<Option<Arc<Body>>> {
        let (program, active) = (self.program, &self.inlined.active);
        let is_in_root = self.focus.is_some() && active.iter().all(|active| is_generated(&active.method));
        let is_owed = walk.activation.is_own || is_in_root;
        let may_open = || (0..program.invariants().len()).any(|each| program.may_leave_broken(target, each));
        if !(is_owed || self.logic.is_watching() && may_open()) {
            return Ok(None);
        }
        // A recursion through a method of the user's is cut at that method.
        let callers = active.iter().rev().map(|active| &active.method).chain([self.logic.state.root()]);
        if callers.take_while(|caller| is_generated(caller)).any(|caller| caller == target) {
            return Err(Obstacle::unsupported(format!("the compiler-made method `{target:?}` calls itself")));
        }
        let body = program.body(target)?;
        self.inlined.statements += if is_owed { 0 } else { body.statements().count() };
        Ok(Some(body))
    }

    /// Whether a recursion is to be followed one call further: constants tell where it goes, or that it is short.
    fn may_descend(&mut self, method: &MethodId) -> bool {
        let calls: Vec<&Active> = self.inlined.active.iter().filter(|active| active.method == *method).collect();
        let Some((first, last)) = calls.first().zip(calls.last()).filter(|_| !self.is_summarising(method)) else {
            return false;
        };
        if last.has_known_argument && last.is_decided == Some(true) {
            return true;
        }
        let (is_short, state) = (first.likely_depth.is_some_and(|depth| calls.len() <= depth), &mut self.logic.state);
        state.ledger.would_gain.extend(is_short.then_some(Effort::Unrolling));
        is_short && state.effort == Effort::Unrolling
    }

    fn leave_out(&self, callee: &MethodId) -> Result<Treatment> {
        if self.focus.as_ref().is_some_and(|focus| focus.path.contains(callee)) {
            return Err(Obstacle::unsupported(format!("`{callee:?}` cannot be run in place of its call")));
        }
        Ok(Treatment::ByContract)
    }

    /// Whether the proof can take in so many more statements, which it then does.
    pub(crate) fn take_room(&mut self, count: usize) -> bool {
        let Inlined { active, statements, inferred } = &mut self.inlined;
        let room = match self.logic.state.zeal {
            Zeal::Full => MAX_INFERRED_STATEMENTS,
            Zeal::Modest => MAX_MODEST_STATEMENTS,
            Zeal::Brief => MAX_BRIEF_STATEMENTS,
        };
        let has_room = active.len() < MAX_INFERRED_DEPTH && *inferred + count <= room;
        if has_room {
            (*statements, *inferred) = (*statements + count, *inferred + count);
        }
        has_room
    }

    /// Runs a callee's body from the current state, and gives its exits.
    pub(crate) fn run_callee(
        &mut self,
        walk: &Walk,
        method: &MethodId,
        body: &Body,
        args: &[Expr],
    ) -> Result<Vec<Exit>> {
        let (caller, is_generated) = (walk.activation, is_generated(method));
        let is_focus = self.focus.as_ref().is_some_and(|focus| focus.method == *method);
        let call_site = if is_lambda_body(method) { caller.call_site.clone() } else { Some(walk.position()) };
        let own_checks = (!is_generated).then(|| checks_in_place(method, &self.program.semantics.implicit));
        self.logic.note_running(method);
        let activation = Activation {
            class: &method.class,
            method: Some(method),
            body,
            is_own: is_focus || caller.is_own && is_generated,
            call_site: call_site.filter(|_| !is_focus),
            implicit: own_checks.as_deref().unwrap_or(caller.implicit),
        };
        let entry = self.entry;
        if !is_generated {
            self.entry = self.logic.invocation(method, args).entry;
        }
        let state = &self.logic.state;
        let has_known_argument = args.iter().any(|arg| arg.as_integer().is_some() || state.exact_class(arg).is_some());
        let ceilings = args.iter().filter_map(|arg| usize::try_from(state.ceiling(arg)?).ok());
        let likely_depth = ceilings.filter(|ceiling| *ceiling <= SHORT_AT_MOST).max();
        self.inlined.active.push(Active { method: method.clone(), has_known_argument, likely_depth, is_decided: None });
        let exits = self.run(&activation, args)?;
        self.inlined.active.pop();
        self.entry = entry;
        Ok(exits)
    }

    pub(crate) fn inline(
        &mut self,
        walk: &mut Walk,
        result: Option<Var>,
        plan: &CallPlan,
        body: &Body,
        args: &[Expr],
    ) -> Result<bool> {
        let method = plan.method();
        let (is_lambda, is_generated) = (is_lambda_body(method), is_generated(method));
        let name = format!("`{}`", method.qualified_name());
        self.tell(&Event::Inline { plan, name: &name, args, at: &walk.position() })?;
        let exits = self.run_callee(walk, method, body, args)?;
        self.tell(&Event::Inlined)?;

        let (mut returns, mut throws) = (Vec::new(), Vec::new());
        for exit in exits {
            match exit.ending {
                Ending::Return(value, position) => returns.push((exit.point, value, position)),
                Ending::Throw(exception, origins) => throws.push((exit.point, exception, origins)),
            }
        }
        if throws.len() > MAX_SEPARATE_THROWS && !is_lambda {
            self.logic.state.merge(&throws.iter().map(|(point, ..)| *point).collect::<Vec<_>>());
            let exception = self.join_values(
                throws.iter().map(|(point, exception, _)| (point.block, exception.clone())).collect(),
                throws.len(),
            );
            throws = vec![(self.logic.state.here(), exception, throws.remove(0).2)];
        }
        for (point, exception, mut origins) in throws {
            self.logic.state.resume(point);
            if !is_generated {
                self.tell(&Event::Back { callee: method, args, has_returned: false })?;
            }
            if !is_lambda {
                let class = self.class_name(&exception);
                origins = self.sites.add(Site {
                    position: walk.position(),
                    class,
                    callee: (!is_generated).then(|| name.clone()),
                });
            }
            self.raise(walk, exception, origins)?;
        }
        if returns.is_empty() {
            return Ok(false);
        }
        self.logic.state.merge(&returns.iter().map(|(point, ..)| *point).collect::<Vec<_>>());
        let values: Vec<_> =
            returns.iter().filter_map(|(point, value, _)| Some((point.block, value.clone()?))).collect();
        if let Some(var) = result {
            let value = self.join_values(values, returns.len());
            walk.variables.insert(var, self.logic.state.named(&method.name, value));
        }
        if !is_generated {
            self.tell(&Event::Back { callee: method, args, has_returned: true })?;
        }
        Ok(true)
    }
}

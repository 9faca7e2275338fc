//! Whether code has anything to prove. Most has not, and goes no further than this.

use crate::mentions::methods_named;
use crate::{Program, Subject, Targets, is_compiler_helper, is_lambda_body};
use byteback_classfile::{Class, Instruction, MethodRef, Name};
use byteback_hierarchy::{MethodId, Result, position};
use byteback_languages::instructions;
use byteback_vimp::{Action, Body, Lambda};
use std::sync::Arc;

/// Lambdas and helpers nest far less deeply than this, unless they are recursive.
const MAX_DEPTH: usize = 32;

#[derive(Clone, Copy)]
struct Search {
    depth: usize,
    counts_nullness: bool,
}

impl Search {
    /// Nothing else tells of the nullness that a helper owes.
    fn deeper(self, is_helper: bool) -> Search {
        Search { depth: self.depth - 1, counts_nullness: self.counts_nullness || is_helper }
    }
}

impl Program {
    /// Whether a body has obligations apart from its method's contract and class invariants, and from what
    /// [`Self::nullness`] leaves open.
    pub fn has_obligations(&self, class: &Arc<Class>, body: &Body) -> Result<bool> {
        self.has_obligations_within(class, body, Search { depth: MAX_DEPTH, counts_nullness: false })
    }

    fn has_obligations_within(&self, class: &Arc<Class>, body: &Body, search: Search) -> Result<bool> {
        if search.depth == 0
            || self.semantics.strict && body.has_checks
            || body.logic_only.is_some()
            || body.loops.iter().any(|each| each.stated().next().is_some())
        {
            return Ok(true);
        }
        for statement in body.statements() {
            let found = match &statement.action {
                Action::Ghost(..) | Action::Overflow(_) => Ok(true),
                Action::Owed(..) => Ok(search.counts_nullness),
                Action::AssertFails => Ok(self.semantics.java_asserts),
                Action::Call(_, callee, _) => self.plan(callee, None).and_then(|plan| match &plan.targets {
                    _ if !plan.precondition.is_trivial() => Ok(true),
                    _ if self.is_stub_with_body(&callee.method) => Ok(true),
                    _ if plan.contract.is_pure() && self.may_run_logic(callee) => Ok(true),
                    Targets::One(own)
                        if self.has_visible_body(own) && (is_compiler_helper(own) || is_lambda_body(own)) =>
                    {
                        self.has_obligations_within(
                            &own.class,
                            &*self.body(own)?,
                            search.deeper(is_compiler_helper(own)),
                        )
                    }
                    _ => Ok(false),
                }),
                Action::Lambda(_, lambda, _) => self.lambda_has_obligations(class, statement.line, lambda, search),
                _ => Ok(false),
            };
            if found.map_err(|obstacle| obstacle.at(position(class, statement.line)))? {
                return Ok(true);
            }
        }
        Ok(false)
    }

    pub fn lambda_needs_proof(&self, class: &Arc<Class>, line: u32, lambda: &Lambda) -> Result<bool> {
        self.lambda_has_obligations(class, line, lambda, Search { depth: MAX_DEPTH, counts_nullness: true })
    }

    fn lambda_has_obligations(&self, class: &Arc<Class>, line: u32, lambda: &Lambda, search: Search) -> Result<bool> {
        for adapter in self.lambda_adapters(class, line, lambda)? {
            if !adapter.contract.cases.is_empty()
                || self.has_obligations_within(class, &adapter.body, search.deeper(false))?
                || self.may_break_invariants(Subject { class, method: None, body: &adapter.body })?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// Whether a bridge has no contract to keep, and no precondition to meet.
    pub fn owes_nothing(&self, bridge: &MethodId) -> bool {
        self.contracts.of(bridge).is_ok_and(|contract| !contract.without_shipped().has_clauses())
            && self.calls_freely(bridge)
    }

    /// Whether nothing that a bridge calls has a precondition.
    pub fn calls_freely(&self, bridge: &MethodId) -> bool {
        self.calls_freely_within(bridge, MAX_DEPTH)
    }

    /// A bridge's target may have another name, as Kotlin's `getSize` has, or lie behind a helper.
    fn calls_freely_within(&self, method: &MethodId, depth: usize) -> bool {
        let asks_nothing = |named: &MethodRef| {
            let class = self.hierarchy.class(&named.class);
            // A call that does not link runs nothing.
            let Ok(callee) = class.and_then(|class| self.hierarchy.resolve_method(&class, named)) else { return true };
            self.contracts.of(&callee).is_ok_and(|contract| contract.precondition.is_trivial())
                && (!is_compiler_helper(&callee) || self.calls_freely_within(&callee, depth - 1))
        };
        depth > 0 && instructions(method).iter().flat_map(methods_named).all(asks_nothing)
    }

    /// For code that cannot be lifted: whether it might have obligations, going by its instructions alone.
    pub fn might_have_obligations(&self, method: &MethodId) -> bool {
        let semantics = &self.semantics;
        let is_suspect = |instruction: &Instruction| match instruction {
            Instruction::Invoke(_, callee) if callee.class.starts_with('[') => false,
            Instruction::Invoke(_, callee) => {
                let resolved =
                    self.hierarchy.class(&callee.class).and_then(|class| self.hierarchy.resolve_method(&class, callee));
                let contract =
                    resolved.and_then(|resolved| self.contracts.of(&resolved).map(|contract| (resolved, contract)));
                callee.class.starts_with("byteback/")
                    || contract.map_or(true, |(resolved, contract)| {
                        !contract.precondition.is_trivial() || is_compiler_helper(&resolved)
                    })
            }
            Instruction::InvokeDynamic(_) => true,
            _ => false,
        };
        semantics.strict
            || semantics.java_asserts
            || self.checks_overflow(method)
            || !self.invariants().is_empty()
            || method.code().map_or(true, |code| code.is_some_and(|code| code.instructions.iter().any(is_suspect)))
    }

    /// Whether a constructor of the class finds the class's own fields as `new` left them.
    pub fn starts_with_defaults(&self, class: &Arc<Class>) -> bool {
        let is_own_or_super = |name: &Name| *name == class.name || class.superclass.as_ref() == Some(name);
        // Only a write that comes before `this(...)` can precede a constructor. The prologue is known to be over once
        // more constructors have been called than objects made. A `new` whose arguments always throw has no such call,
        // so until then any of the class's own may be `this(...)`.
        let writes_then_delegates = |constructor: MethodId| {
            let (mut unconstructed, mut has_written) = (0usize, false);
            for instruction in instructions(&constructor) {
                match instruction {
                    Instruction::PutField(field) => has_written |= field.class == class.name,
                    Instruction::New(made) if is_own_or_super(made) => unconstructed += 1,
                    Instruction::Invoke(_, callee) if is_own_or_super(&callee.class) && &*callee.name == "<init>" => {
                        if has_written && callee.class == class.name {
                            return true;
                        }
                        let Some(left) = unconstructed.checked_sub(1) else { break };
                        unconstructed = left;
                    }
                    _ => {}
                }
            }
            false
        };
        !MethodId::all(class).filter(MethodId::is_constructor).any(writes_then_delegates)
    }
}

//! Calls whose callee's body is run in their place.

use crate::walk::{Ending, Walk};
use crate::{Activation, Event, Execution, Site};
use byteback_analysis::{CallPlan, Definition, Targets, is_generated, is_lambda_body};
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_vimp::{Body, Expr, Var};
use std::sync::Arc;

/// Past these, a call is known by its frame alone.
const MAX_DEPTH: usize = 8;
const MAX_INLINED_STATEMENTS: usize = 1_500;
/// An inlined callee's exceptions are followed one by one, for their classes, if there are no more than this.
const MAX_SEPARATE_THROWS: usize = 6;

#[derive(Default)]
pub struct Inlined {
    /// The methods whose bodies are being run in place of calls, the outermost first.
    pub active: Vec<MethodId>,
    /// How many statements the proof has taken in that way.
    statements: usize,
}

impl Execution<'_> {
    pub(crate) fn inlined_body(&mut self, walk: &Walk, plan: &CallPlan) -> Result<Option<Arc<Body>>> {
        let Targets::One(target) = &plan.targets else { return Ok(None) };
        let is_recursive = self.inlined.active.contains(target) || target == self.logic.state.root();
        // These have no proof of their own.
        if walk.activation.is_own && self.program.has_visible_body(target) && is_generated(target) {
            if is_recursive {
                return Err(Obstacle::unsupported(format!("the compiler-made method `{target:?}` calls itself")));
            }
            return self.program.body(target).map(Some);
        }
        let has_room = self.inlined.active.len() < MAX_DEPTH && self.inlined.statements < MAX_INLINED_STATEMENTS;
        let body = self.program.inlinable(plan).filter(|_| has_room && !is_recursive);
        // Inlining would hide that a recursive pure method equals its definition, and that one for logic cannot be run.
        let is_logic = |definition: Arc<Definition>| definition.recursion.is_some() || definition.is_logic_only;
        let body = body.filter(|_| !plan.contract.is_pure() || !self.program.definition(target).is_ok_and(is_logic));
        self.inlined.statements += body.as_ref().map_or(0, |body| body.statements().count());
        Ok(body)
    }

    pub(crate) fn inline(
        &mut self,
        walk: &mut Walk,
        result: Option<Var>,
        plan: &CallPlan,
        body: &Body,
        args: &[Expr],
    ) -> Result<bool> {
        let (method, caller) = (plan.method(), walk.activation);
        let is_lambda = is_lambda_body(method);
        let is_generated = is_generated(method);
        let activation = Activation {
            class: &method.class,
            method: Some(method),
            body,
            is_own: caller.is_own && is_generated,
            call_site: if is_lambda { caller.call_site.clone() } else { Some(walk.position()) },
            implicit: if is_generated { caller.implicit } else { &self.program.semantics.implicit },
        };
        let name = format!("`{}`", method.qualified_name());
        self.tell(&Event::Inline { plan, name: &name, args, at: &walk.position() })?;
        self.inlined.active.push(method.clone());
        let exits = self.run(&activation, args)?;
        self.inlined.active.pop();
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

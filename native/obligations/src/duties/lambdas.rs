//! Holds lambdas and method references to their interfaces' contracts, where they are made.

use super::Duty;
use crate::Builder;
use crate::code::Activation;
use byteback_analysis::Adapter;
use byteback_classfile::Type;
use byteback_hierarchy::{Obstacle, Result};
use byteback_vimp::{Action, Expr, Lambda};

impl Builder<'_> {
    pub(crate) fn make_lambda(
        &mut self,
        maker: &Activation,
        line: u32,
        lambda: &Lambda,
        captured: &[Expr],
    ) -> Result<Expr> {
        captured.iter().for_each(|value| self.let_escape(value));
        // It need not be new: the JVM may keep one instance.
        self.let_time_pass();
        let object = self.arbitrary("lambda", &Type::Class(lambda.interfaces[0].clone()))?;
        self.graph.assume(Expr::all(
            lambda.interfaces.iter().map(|interface| object.instance_of(&Type::Class(interface.clone()))),
        ));
        if maker.is_own
            && !self.calls.generalised.contains(&lambda.implementation)
            && self.program.lambda_needs_proof(maker.class, line, lambda)?
        {
            for adapter in self.program.lambda_adapters(maker.class, line, lambda)? {
                self.check_purity(&adapter)?;
                let activation =
                    Activation { method: None, body: &adapter.body, call_site: maker.call_site.clone(), ..*maker };
                self.aside(|side| {
                    if side.calls.is_running(&lambda.implementation) {
                        side.call_with_any_captures(lambda, &adapter, &activation, &object)
                    } else {
                        side.call_later(&adapter, &activation, &object, captured)
                    }
                })?;
            }
        }
        Ok(object)
    }

    /// For a lambda that makes itself again: one proof for all that it might capture covers every later round.
    fn call_with_any_captures(
        &mut self,
        lambda: &Lambda,
        adapter: &Adapter,
        activation: &Activation,
        object: &Expr,
    ) -> Result<()> {
        self.let_time_pass();
        let captured = lambda.captured.iter().map(|ty| self.arbitrary("captured", ty)).collect::<Result<Vec<_>>>()?;
        let active = std::mem::take(&mut self.calls.active);
        self.calls.generalised.push(lambda.implementation.clone());
        self.call_later(adapter, activation, object, &captured)?;
        self.calls.generalised.pop();
        self.calls.active = active;
        Ok(())
    }

    /// It may be called at any later time, so only what it captured is known.
    fn call_later(
        &mut self,
        adapter: &Adapter,
        activation: &Activation,
        object: &Expr,
        captured: &[Expr],
    ) -> Result<()> {
        let duty = Duty { name: "the lambda".to_owned(), ..Duty::none(&adapter.method) };
        let (duty, frame_guesses) =
            (std::mem::replace(&mut self.duty, duty), std::mem::take(&mut self.calls.frame_guesses));
        self.forget_everything(true);
        self.let_time_pass();
        let mut args = vec![object.clone()];
        for (name, ty) in adapter.method.argument_names().iter().zip(adapter.method.argument_types()).skip(1) {
            args.push(self.arbitrary(name, &ty)?);
        }
        self.run_adapter(adapter, activation, &args, captured)?;
        (self.duty, self.calls.frame_guesses) = (duty, frame_guesses);
        Ok(())
    }

    pub(super) fn run_adapter(
        &mut self,
        adapter: &Adapter,
        activation: &Activation,
        args: &[Expr],
        captured: &[Expr],
    ) -> Result<()> {
        self.proof.has_obligations |= adapter.contract.has_clauses();
        let invocation = self.take_on(&adapter.method, &adapter.contract, args)?;
        let cases = self.assume_precondition(&adapter.contract, &invocation)?;
        let exits = self.run(activation, &[args, captured].concat())?;
        self.check_exits(&adapter.method, &cases, &invocation, exits, false)
    }

    /// Specifications take an interface's pure method for a function, whatever implements it.
    fn check_purity(&self, adapter: &Adapter) -> Result<()> {
        let mut statements = adapter.body.statements().filter(|_| adapter.contract.is_pure());
        statements.try_for_each(|statement| self.check_is_logic(adapter, &statement.action)).map_err(|obstacle| {
            Obstacle {
                help: obstacle.help,
                ..Obstacle::invalid(format!(
                    "a lambda implements the pure method `{:?}`, but {}",
                    adapter.method, obstacle.message
                ))
            }
        })
    }

    fn check_is_logic(&self, adapter: &Adapter, action: &Action) -> Result<()> {
        let program = self.program;
        let callee = match action {
            Action::Call(_, callee, _) => callee,
            Action::New(..) | Action::CloneArray(..) | Action::Opaque { .. } => {
                return Err(Obstacle::invalid("it makes an object"));
            }
            _ => return Ok(()),
        };
        // A lambda's own body cannot be marked as pure.
        let (calls, depends_on_boxing) = if !callee.dispatched && program.has_visible_body(&callee.method) {
            let definition = program.definition(&callee.method)?;
            if definition.is_logic_only {
                return Err(Obstacle::invalid("it uses `old` or a quantifier"));
            }
            let calls = definition.logic.calls.iter().map(|call| call.callee.clone()).collect();
            (calls, program.body_depends_on_boxing(&callee.method))
        } else {
            program.definitions_behind(callee)?;
            (vec![callee.clone()], program.depends_on_boxing(callee))
        };
        if depends_on_boxing {
            return Err(Obstacle::invalid("it boxes a number, which may give a new object each time")
                .help("use a primitive type in the interface's method, or implement it with a class"));
        }
        let is_framed = adapter.contract.declarations().any(|declaration| declaration.modifies.is_some());
        match calls.iter().find(|call| program.may_have_effects(call)) {
            Some(call) if !is_framed => {
                Err(Obstacle::invalid(format!("`{}` may have effects when it runs", call.method.qualified_name()))
                    .help("add `@Modifies({})` to the interface's method, so that each lambda proves that it has none"))
            }
            _ => Ok(()),
        }
    }
}

//! Holds lambdas and method references to their interfaces' contracts, where they are made.

use crate::method::run_adapter;
use byteback_analysis::{Adapter, Program, constrains_outcome};
use byteback_classfile::MethodRef;
use byteback_contracts::{Contract, Declaration};
use byteback_execution::{Activation, Code, Duty, Event, Execution};
use byteback_hierarchy::{Obstacle, Result};
use byteback_logic::Context;
use byteback_model::Check;
use byteback_vimp::{Action, Expr, Lambda, Sort};
use std::sync::Arc;

#[derive(Clone, Default)]
pub struct Lambdas {
    /// The bodies that are being proved for all that they might capture.
    generalised: Vec<Arc<MethodRef>>,
}

/// One method of a lambda that has just been made.
struct Made<'a> {
    adapter: &'a Adapter,
    activation: Activation<'a>,
    object: &'a Expr,
    /// From `Object`, so that it has no use for what the lambda captured.
    is_inherited: bool,
    /// Whether any of the lambda's interfaces declares the method pure.
    is_pure: bool,
}

impl Duty for Lambdas {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        let program = execution.logic.program;
        if let &Event::Lambda { maker, line, lambda, object, captured } = event
            && maker.is_own
            && !self.generalised.contains(&lambda.implementation)
            && (execution.must_end && program.has_loops(lambda)
                || program.lambda_needs_proof(maker.class, line, lambda)?)
        {
            let adapters = program.lambda_adapters(maker.class, line, lambda)?;
            for adapter in &adapters {
                // A call joins the contracts of unrelated interfaces: one may say `@Pure`, and another `@Ensure`.
                let Adapter { method, contract, .. } = adapter;
                let is_pure = adapters.iter().any(|other| {
                    (&other.method.name, &other.method.signature) == (&method.name, &method.signature)
                        && other.contract.is_pure()
                });
                check_purity(program, adapter)?;
                let mut activation =
                    Activation { method: None, body: &adapter.body, call_site: maker.call_site.clone(), ..*maker };
                let is_inherited = !lambda.signatures.contains(&method.signature) || method.name != lambda.name;
                if is_pure && constrains_outcome(contract) && !is_inherited {
                    check_returns(execution, lambda, adapter)?;
                    // Specifications use its contract also for arguments that no run passes.
                    activation.implicit = &Check::ALL;
                }
                let (made, point) =
                    (Made { adapter, activation, object, is_inherited, is_pure }, execution.logic.state.here());
                execution.logic.state.fork(point);
                if execution.is_running(&lambda.implementation) {
                    self.clone().call_with_any_captures(execution, lambda, &made)?;
                } else {
                    self.clone().call_later(execution, &made, captured)?;
                }
                execution.logic.state.fork(point);
            }
        }
        Ok(())
    }
}

impl Lambdas {
    /// For a lambda that makes itself again: one proof for all that it might capture covers every later round.
    fn call_with_any_captures(mut self, execution: &mut Execution, lambda: &Lambda, made: &Made) -> Result<()> {
        let logic = &mut execution.logic;
        logic.state.let_time_pass();
        let captured = lambda.captured.iter().map(|ty| logic.arbitrary("captured", ty)).collect::<Result<Vec<_>>>()?;
        self.generalised.push(lambda.implementation.clone());
        execution.at_top_level(|execution| self.call_later(execution, made, &captured))
    }

    /// It may be called at any later time, so only what it captured is known.
    fn call_later(self, execution: &mut Execution, made: &Made, captured: &[Expr]) -> Result<()> {
        let (logic, Adapter { method, .. }) = (&mut execution.logic, made.adapter);
        let maker = logic.switch_to(Context::new(made.is_pure));
        let was_deferring = logic.state.defer(true);
        logic.state.forget_everything(true);
        logic.state.let_time_pass();
        let mut args = vec![made.object.clone()];
        for (name, ty) in method.argument_names().iter().zip(method.argument_types()).skip(1) {
            args.push(logic.arbitrary(name, &ty)?);
        }
        let (name, captured) = match made.is_inherited {
            true => (format!("the `{}` that the lambda inherits from `Object`", method.name), &[][..]),
            false => ("the lambda".to_owned(), captured),
        };
        run_adapter(execution, name, made.adapter, &args, Code::Body(&made.activation, captured), self)?;
        execution.logic.switch_to(maker);
        execution.logic.state.defer(was_deferring);
        Ok(())
    }
}

/// Specifications take an interface's pure method for a function, whatever implements it.
fn check_purity(program: &Program, adapter: &Adapter) -> Result<()> {
    let mut statements = adapter.body.statements().filter(|_| adapter.contract.is_pure());
    let checked = statements.try_for_each(|statement| check_is_logic(program, adapter, &statement.action));
    checked.and_then(|()| program.check_starts_nothing(adapter)).map_err(|obstacle| refusal(adapter, "", obstacle))
}

/// Specifications take that method's contract for a fact, which a lambda that never returns would meet for nothing.
fn check_returns(execution: &mut Execution, lambda: &Lambda, adapter: &Adapter) -> Result<()> {
    let program = execution.logic.program;
    let mut check = || {
        for statement in adapter.body.statements() {
            let definitions = match &statement.action {
                Action::Call(_, callee, _) if !callee.dispatched && program.has_visible_body(&callee.method) => {
                    vec![program.definition(&callee.method)?]
                }
                Action::Call(_, callee, _) => program.definitions_behind(callee)?,
                _ => Vec::new(),
            };
            for definition in definitions {
                program.check_returns(&definition)?;
                execution.logic.depend_on(&definition);
            }
        }
        program.check_is_founded(lambda)
    };
    check().map_err(|obstacle| {
        let help = obstacle.help.clone().map(|help| help + "; or implement the interface with a class");
        refusal(adapter, ", which has a contract, so it must be known to return", Obstacle { help, ..obstacle })
    })
}

fn refusal(adapter: &Adapter, duty: &str, reason: Obstacle) -> Obstacle {
    let message = format!("a lambda implements the pure method `{:?}`{duty}, but {}", adapter.method, reason.message);
    Obstacle { help: reason.help, ..Obstacle::invalid(message) }
}

/// A caller knows only the frames of the interface that it names. Without one, it takes a pure method to write nothing.
fn is_framed_for_all_callers(program: &Program, contract: &Contract) -> bool {
    let is_empty = |each: &Declaration| each.modifies.iter().any(|frame| frame.is_empty() && frame.when.is_none());
    let has_frame = |pure: &Declaration| {
        let method = program.contracts.stub_target(&pure.source).ok().flatten();
        let known = program.contracts.of(method.as_ref().unwrap_or(&pure.source));
        known.is_ok_and(|known| {
            known.cases.iter().any(|case| case.subclass.is_none() && case.declaration.modifies.is_some())
        })
    };
    contract.declarations().any(is_empty) || contract.declarations().filter(|each| each.pure).all(has_frame)
}

fn check_is_logic(program: &Program, adapter: &Adapter, action: &Action) -> Result<()> {
    let callee = match action {
        Action::Call(_, callee, _) => callee,
        Action::New(..) | Action::CloneArray(..) | Action::Opaque { .. } => {
            return Err(Obstacle::invalid("it makes an object"));
        }
        Action::Arbitrary(_, ty) if Sort::of(ty) == Sort::Ref => return Err(Obstacle::invalid("it makes an object")),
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
    match calls.iter().find(|call| program.may_have_effects(call)) {
        Some(call) if !is_framed_for_all_callers(program, &adapter.contract) => {
            Err(Obstacle::invalid(format!("`{}` may have effects when it runs", call.method.qualified_name()))
                .help("add `@Modifies({})` to the interface's method, so that each lambda proves that it has none"))
        }
        _ => Ok(()),
    }
}

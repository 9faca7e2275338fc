//! Puts a method, or a lambda, under its duties.

use crate::class_invariants::ClassInvariants;
use crate::contract::{Precondition, Promises};
use crate::defaults::Defaults;
use crate::descent::Descent;
use crate::frames::Frames;
use crate::lambdas::Lambdas;
use byteback_analysis::{Adapter, Callers, Program, Subject, is_generated, predicate_callee};
use byteback_classfile::{Class, Type};
use byteback_contracts::{Contract, checks_in_place, implicit_checks, promise};
use byteback_execution::{Activation, Code, Duties, Execution, Run};
use byteback_hierarchy::{FieldId, MethodId, Result, position};
use byteback_logic::{Context, Invocation, Logic};
use byteback_model::Check;
use byteback_proof::{Effort, Milestone, Proof, Zeal};
use byteback_vimp::{End, Expr, Region};
use std::rc::Rc;
use std::sync::Arc;

/// The code that owes: a method, or something that stands in for one.
pub struct Debtor {
    /// How messages name it.
    pub name: String,
    pub method: MethodId,
    pub contract: Contract,
    pub invocation: Invocation,
    /// Whether it is a lambda or the like, whose receiver is no instance of the method's class.
    pub is_adapter: bool,
}

impl Debtor {
    /// For a call that starts now.
    fn new(logic: &mut Logic, name: String, method: &MethodId, contract: &Contract, args: &[Expr]) -> Result<Debtor> {
        for predicate in contract.declarations().flat_map(|declaration| declaration.predicates()) {
            logic.depend_on_call(&predicate_callee(predicate))?;
        }
        logic.state.ledger.has_obligations |= contract.has_clauses();
        let invocation = logic.invocation(method, args);
        Ok(Debtor { name, method: method.clone(), contract: contract.clone(), invocation, is_adapter: false })
    }

    fn perform(self, execution: &mut Execution, code: Code, lambdas: Lambdas) -> Result<()> {
        let debtor = Rc::new(self);
        let duties: Duties = vec![
            Box::new(Frames::new(debtor.clone())),
            Box::new(ClassInvariants::new(debtor.clone())),
            Box::new(Promises::new(debtor.clone())),
            Box::new(Descent::new(debtor.clone())),
            Box::new(Defaults(debtor.clone())),
            Box::new(lambdas),
        ];
        let Debtor { method, contract, invocation, is_adapter, .. } = &*debtor;
        execution.perform(&Run { method, contract, invocation, code, is_root: !is_adapter }, duties)
    }
}

fn quoted(method: &MethodId) -> String {
    format!("`{}`", method.short_name())
}

/// `contract` is the method's own, without shipped cases, and well-formed.
pub fn prove_method(
    program: &Program,
    method: &MethodId,
    contract: &Contract,
    effort: Effort,
    zeal: Zeal,
) -> Result<Proof> {
    let mut logic = Logic::new(program, method, Context::new(contract.is_pure()));
    (logic.state.effort, logic.state.arithmetic) = (effort, program.arithmetic_of(method));
    logic.state.zeal = zeal;
    logic.state.ledger.is_unbounded = program.is_unbounded_by_choice(method);
    let args = arguments(&mut logic, method, &method.argument_types())?;
    let debtor = Debtor::new(&mut logic, quoted(method), method, contract, &args)?;
    let mut execution = Execution::new(logic);
    execution.must_end = program.must_end(method) && method.has_body();
    if execution.must_end {
        let (reliance, ledger) = (program.reliance_for_ending(method), &mut execution.logic.state.ledger);
        (ledger.endings, ledger.assumed_to_end) = (reliance.proved, reliance.assumed);
    }
    let has_exit = run_method(&mut execution, debtor)?;

    let mut logic = execution.logic;
    // What others have proved of numbers that wrap around may be absurd of unbounded ones.
    let is_suspect = logic.is_suspect() || logic.state.ledger.is_unbounded;
    let (ledger, first) = (&mut logic.state.ledger, contract.precondition.0.iter().flatten().next());
    ledger.precondition = first.map(|(predicate, source)| promise(source, "Require", Some(predicate)));
    if ledger.has_obligations && (first.is_some() || ledger.assumptions > 0 || ledger.ignores_implicit || is_suspect) {
        ledger.must_reach = Some(if has_exit { Milestone::Exit } else { Milestone::Entry });
    }
    let mut proof = logic.finish()?;
    proof.inputs.is_for_subclass = method.access.is_bridge();
    Ok(proof)
}

/// Gives whether the method has an exit.
fn run_method(execution: &mut Execution, debtor: Debtor) -> Result<bool> {
    let (program, method) = (execution.logic.program, &debtor.method.clone());
    if !method.has_body() || debtor.contract.trusted {
        return debtor.perform(execution, Code::None, Lambdas::default()).map(|()| false);
    }
    let definition = debtor.contract.is_pure().then(|| program.definition(method).ok()).flatten();
    // It cannot be run, so its contract is about its value.
    if let Some(definition) = definition.filter(|definition| definition.is_logic_only) {
        execution.logic.depend_on(&definition);
        return debtor.perform(execution, Code::Value(&definition.logic.value), Lambdas::default()).map(|()| true);
    }
    let (body, implicit) = (&*program.body(method)?, &implicit_checks(method, &program.semantics.implicit));
    execution.logic.state.ledger.has_obligations |=
        program.semantics.strict && body.has_checks || program.may_break_invariants(Subject::of(method, body))?;
    let activation =
        Activation { class: &method.class, method: Some(method), body, is_own: true, call_site: None, implicit };
    debtor.perform(execution, Code::Body(&activation, &[]), Lambdas::default())?;
    Ok(body.order.iter().any(|block| matches!(body.blocks[*block].end, End::Return(_) | End::Throw(_))))
}

/// Runs one of the roots for the obligations of the private method that it calls. Its own are left to its own proof.
pub fn prove_in_caller(
    program: &Program,
    root: &MethodId,
    callers: &Callers,
    effort: Effort,
    zeal: Zeal,
) -> Result<Proof> {
    let contract = &program.contracts.of(root)?.without_shipped();
    program.validate(contract)?;
    let mut logic = Logic::new(program, root, Context::new(contract.is_pure()));
    // The caller is run as far as its own first proof runs it.
    logic.state.zeal = if zeal == Zeal::Full { zeal } else { Zeal::Modest };
    (logic.state.effort, logic.state.arithmetic) = (effort, program.arithmetic_of(&callers.method));
    let args = arguments(&mut logic, root, &root.argument_types())?;
    let debtor = Rc::new(Debtor::new(&mut logic, quoted(root), root, contract, &args)?);
    let mut duties: Duties = Vec::new();
    // A compiler's method is proved within its callers, which may have instances open.
    if is_generated(root) {
        logic.mute(true);
    } else {
        duties.push(Box::new(ClassInvariants::for_callee(debtor.clone())));
    }
    duties.push(Box::new(Precondition(debtor.clone())));
    // A compiler's method has the checks of whichever method it is part of.
    let implicit =
        &if is_generated(root) { Check::ALL.to_vec() } else { checks_in_place(root, &program.semantics.implicit) };
    let body = &*program.body(root)?;
    let activation =
        Activation { class: &root.class, method: Some(root), body, is_own: false, call_site: None, implicit };
    let mut execution = Execution::new(logic);
    execution.focus = Some(callers.clone());
    let run = Run {
        method: root,
        contract,
        invocation: &debtor.invocation,
        code: Code::Body(&activation, &[]),
        is_root: true,
    };
    execution.perform(&run, duties)?;
    execution.logic.finish()
}

/// For a method that `class` inherits from unverified code, and that implements an interface there.
pub fn prove_adapter(program: &Program, class: &Arc<Class>, adapter: &Adapter, effort: Effort) -> Result<Proof> {
    let mut logic = Logic::new(program, &adapter.method, Context::new(adapter.contract.is_pure()));
    logic.state.effort = effort;
    let mut types = adapter.method.argument_types();
    types[0] = Type::Class(class.name.clone());
    let args = arguments(&mut logic, &adapter.method, &types)?;
    let (call_site, implicit) = (Some(position(class, 0)), &program.semantics.implicit);
    let activation = Activation { class, method: None, body: &adapter.body, is_own: false, call_site, implicit };
    let mut execution = Execution::new(logic);
    let code = Code::Body(&activation, &[]);
    run_adapter(&mut execution, quoted(&adapter.method), adapter, &args, code, Lambdas::default())?;
    execution.logic.finish()
}

pub fn run_adapter(
    execution: &mut Execution,
    name: String,
    adapter: &Adapter,
    args: &[Expr],
    code: Code,
    lambdas: Lambdas,
) -> Result<()> {
    let debtor = Debtor::new(&mut execution.logic, name, &adapter.method, &adapter.contract, args)?;
    Debtor { is_adapter: true, ..debtor }.perform(execution, code, lambdas)
}

/// Any arguments that a caller could pass.
fn arguments(logic: &mut Logic, method: &MethodId, types: &[Type]) -> Result<Vec<Expr>> {
    let (program, names) = (logic.program, method.argument_names());
    let skipped = usize::from(method.is_constructor());
    let given = names.iter().zip(types).skip(skipped);
    let mut args = given.map(|(name, ty)| logic.arbitrary(name, ty)).collect::<Result<Vec<_>>>()?;
    args.iter().zip(&types[skipped..]).for_each(|(arg, ty)| logic.witness(arg, ty));
    let state = &mut logic.state;
    if method.is_constructor() {
        let this = state.allocate("this");
        let has_defaults = program.starts_with_defaults(&method.class);
        for field in program.instance_fields(&method.class)? {
            if has_defaults || field.class.name != method.class.name {
                state.assume_default(&this, &Region::Field(field));
            }
        }
        if FieldId::all(&method.class).any(|field| field.is_outer_instance() && types.get(1) == Some(&field.ty)) {
            state.assume(args[0].non_null());
        }
        args.insert(0, this);
    }
    if method.has_receiver() {
        state.assume(args[0].instance_of(&types[0]));
    }
    for ((name, ty), arg) in names.into_iter().zip(types).zip(&args).skip(skipped) {
        state.add_argument(name, ty, arg);
    }
    logic.begin_constructor(method, &args);
    logic.describe_arguments(method, &args)?;
    Ok(args)
}

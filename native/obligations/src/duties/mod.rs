//! What a method owes: its contract, its frame and the class invariants.

mod class_invariants;
mod exits;
mod frames;
mod lambdas;
mod termination;

pub use class_invariants::LoopWatch;
pub use termination::prove_termination;

use crate::code::{Activation, Ending, Exit};
use crate::specs::{Invocation, Scope, as_parameters};
use crate::state::HeapId;
use crate::{Builder, Command, Milestone, Proof};
use byteback_analysis::{Adapter, Program, predicate_callee};
use byteback_classfile::{Class, Type};
use byteback_contracts::{Contract, Predicate, implicit_checks};
use byteback_hierarchy::{FieldId, MethodId, Result, position};
use byteback_model::{Finding, FindingKind, Promise};
use byteback_vimp::{End, Expr, Region};
use std::sync::Arc;

/// The obligations of the code that is running: a method's, or those of a lambda within it.
pub struct Duty {
    /// How messages name the code.
    name: String,
    pub entry: HeapId,
    frames: Vec<frames::StatedFrame>,
    pub watch: class_invariants::Watch,
    pub is_pure: bool,
    /// It used a contract that a user vouched for, which may contradict itself.
    pub is_suspect: bool,
}

impl Duty {
    pub fn none(method: &MethodId) -> Duty {
        let name = format!("`{}`", method.short_name());
        Duty {
            name,
            entry: HeapId::ENTRY,
            frames: Vec::new(),
            watch: Default::default(),
            is_pure: false,
            is_suspect: false,
        }
    }
}

pub fn promise(source: &MethodId, annotation: &'static str, predicate: Option<&Predicate>) -> Promise {
    source.promise(annotation, predicate.map(|predicate| predicate.method.source_name()).as_deref())
}

/// `contract` is the method's own, without shipped cases, and well-formed.
pub fn prove_method(program: &Program, method: &MethodId, contract: &Contract) -> Result<Proof> {
    let mut builder = Builder::new(program, method);
    let args = builder.arguments(method, &method.argument_types())?;
    builder.proof.inputs.is_for_subclass = method.access.is_bridge();
    let invocation = builder.take_on(method, contract, &args)?;
    builder.watch_own_instance(method, &args)?;
    builder.check_inherited_preconditions(method, contract, &invocation)?;
    let cases = builder.assume_precondition(contract, &invocation)?;
    builder.graph.emit(Command::Reach(Milestone::Entry));

    let definition = contract.is_pure().then(|| program.definition(method).ok()).flatten();
    let (exits, has_exit) = match definition.filter(|definition| definition.is_logic_only) {
        _ if !method.has_body() || contract.trusted => (Vec::new(), false),
        // It cannot be run, so its contract is about its value.
        Some(definition) => {
            builder.depend_on(&definition);
            let value = builder
                .evaluate(&definition.logic.value, &Scope::new(&as_parameters(&args), builder.heap, builder.heap))?;
            (vec![Exit { point: builder.here(), ending: Ending::Return(Some(value), method.position()) }], true)
        }
        None => {
            let (body, implicit) = (program.body(method)?, implicit_checks(method));
            let implicit = implicit.as_deref().unwrap_or(&program.semantics.implicit);
            builder.proof.has_obligations |= program.semantics.strict && body.has_checks;
            let activation = Activation {
                class: &method.class,
                method: Some(method),
                body: &body,
                is_own: true,
                call_site: None,
                implicit,
            };
            let has_exit =
                body.order.iter().any(|block| matches!(body.blocks[*block].end, End::Return(_) | End::Throw(_)));
            (builder.run(&activation, &args)?, has_exit)
        }
    };
    builder.check_exits(method, &cases, &invocation, exits, true)?;
    let proof = &mut builder.proof;
    proof.has_obligations |= contract.has_clauses();
    proof.precondition = contract
        .precondition
        .0
        .iter()
        .flatten()
        .next()
        .map(|(predicate, source)| promise(source, "Require", Some(predicate)));
    if proof.has_obligations
        && (proof.precondition.is_some() || proof.assumptions > 0 || proof.ignores_implicit || builder.duty.is_suspect)
    {
        proof.must_reach = Some(if has_exit { Milestone::Exit } else { Milestone::Entry });
    }
    builder.finish()
}

/// For a method that `class` inherits from unverified code, and that implements an interface there.
pub fn prove_adapter(program: &Program, class: &Arc<Class>, adapter: &Adapter) -> Result<Proof> {
    let mut builder = Builder::new(program, &adapter.method);
    let mut types = adapter.method.argument_types();
    types[0] = Type::Class(class.name.clone());
    let args = builder.arguments(&adapter.method, &types)?;
    let implicit = &program.semantics.implicit;
    let activation = Activation {
        class,
        method: None,
        body: &adapter.body,
        is_own: false,
        call_site: Some(position(class, 0)),
        implicit,
    };
    builder.run_adapter(adapter, &activation, &args, &[])?;
    builder.finish()
}

impl Builder<'_> {
    /// Any arguments that a caller could pass.
    fn arguments(&mut self, method: &MethodId, types: &[Type]) -> Result<Vec<Expr>> {
        let names = method.argument_names();
        let skipped = usize::from(method.is_constructor());
        let mut args = names
            .iter()
            .zip(types)
            .skip(skipped)
            .map(|(name, ty)| self.arbitrary(name, ty))
            .collect::<Result<Vec<_>>>()?;
        if method.is_constructor() {
            let this = self.allocate("this");
            let has_defaults = self.program.starts_with_defaults(&method.class);
            for field in self.program.instance_fields(&method.class)? {
                if has_defaults || field.class.name != method.class.name {
                    self.assume_default(&this, &Region::Field(field));
                }
            }
            if FieldId::all(&method.class).any(|field| field.is_outer_instance() && types.get(1) == Some(&field.ty)) {
                self.graph.assume(args[0].non_null());
            }
            args.insert(0, this);
        }
        if method.has_receiver() {
            self.graph.assume(args[0].instance_of(&types[0]));
        }
        for ((name, ty), arg) in names.into_iter().zip(types).zip(&args).skip(skipped) {
            self.proof.inputs.add_argument(name, ty, arg);
        }
        Ok(args)
    }

    /// Starts the duty of running under the method's contract.
    fn take_on(&mut self, method: &MethodId, contract: &Contract, args: &[Expr]) -> Result<Invocation> {
        self.duty.entry = self.heap;
        self.duty.is_pure = contract.is_pure();
        for predicate in contract.declarations().flat_map(|declaration| declaration.predicates()) {
            self.program
                .definitions_behind(&predicate_callee(predicate))?
                .iter()
                .for_each(|definition| self.depend_on(definition));
        }
        Ok(self.invocation(method, args))
    }

    /// Gives the contract's cases, each with the conditions that it had on entry.
    fn assume_precondition(&mut self, contract: &Contract, invocation: &Invocation) -> Result<Vec<exits::OwedCase>> {
        let precondition = self.precondition(&contract.precondition, invocation)?;
        self.graph.assume(precondition);
        self.state_frames(contract, invocation)?;
        contract.cases.iter().map(|case| self.owed_case(case, invocation)).collect()
    }

    fn check_inherited_preconditions(
        &mut self,
        method: &MethodId,
        contract: &Contract,
        invocation: &Invocation,
    ) -> Result<()> {
        for inherited in &contract.inherited {
            let granted = self
                .is_instance(invocation, inherited.subclass.as_ref())?
                .and(&self.precondition(&inherited.precondition, invocation)?);
            let implied = granted.implies(&self.precondition(&contract.precondition, invocation)?);
            let clause = contract.precondition.0.iter().flatten().next();
            let message = format!(
                "the precondition of {} is stronger than that of `{:?}`, which it overrides",
                self.duty.name, inherited.method
            );
            self.assert_aside(&implied, Vec::new(), || Finding {
                subject: format!("{:?}", inherited.method),
                label: "callers of the overridden method need not meet it".to_owned(),
                promise: clause.map(|(predicate, source)| promise(source, "Require", Some(predicate))),
                ..Finding::new(FindingKind::Precondition, method.position(), message)
            })?;
        }
        Ok(())
    }
}

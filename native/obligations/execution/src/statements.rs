//! Statements other than calls.

use crate::walk::Walk;
use crate::{Event, Execution};
use byteback_analysis::{Place, check_binders};
use byteback_classfile::{GhostKind, Operator, Type};
use byteback_hierarchy::{Obstacle, Result, simple_name};
use byteback_logic::Variables;
use byteback_model::{Check, Finding, FindingKind};
use byteback_proof::Shown;
use byteback_vimp::{Action, Expr, Lambda, Loop, Op, Region, Sort};

impl Execution<'_> {
    /// False if the statement never completes.
    pub(crate) fn step(&mut self, walk: &mut Walk, action: &Action) -> Result<bool> {
        let is_own = walk.activation.is_own;
        match action {
            Action::Assign(var, expr) => {
                let value = self.value(walk, expr)?;
                if matches!(expr.op, Op::Text(_)) {
                    self.logic.state.let_time_pass();
                    self.logic.state.assume_exists(&value);
                }
                if matches!(&expr.op, Op::Read(Region::Static(field)) if self.program.may_hold_younger(field, self.logic.state.root()))
                {
                    self.logic.state.assume_exists(&value);
                }
                let value = match &expr.op {
                    Op::Read(region) => self.logic.with_established_class(region, value),
                    _ => value,
                };
                walk.variables.insert(*var, self.logic.state.named("local", value));
            }
            Action::Check(check, holds) => {
                if *check == Check::Null && walk.activation.is_own {
                    self.name_locals(walk, holds);
                }
                let holds = self.value(walk, holds)?;
                return self.check(walk, *check, &holds);
            }
            Action::Known(fact) if let Op::Concatenation(types) = &fact.op => {
                let strings = self.values(walk, &fact.args)?;
                self.logic.assume_concatenation(&strings[0], &strings[1..], types)?;
            }
            Action::Known(fact) => {
                let fact = self.value(walk, fact)?;
                self.logic.state.assume(fact);
            }
            Action::Write(region, keys, value) => {
                let (keys, value) = (self.values(walk, keys)?, self.value(walk, value)?);
                self.write(walk, region, &keys, &value)?;
            }
            Action::New(var, ty, lengths) => {
                let lengths = self.values(walk, lengths)?;
                walk.variables.insert(*var, self.new_object(ty, &lengths)?);
            }
            Action::CloneArray(var, element, array) => {
                let array = self.value(walk, array)?;
                walk.variables.insert(*var, self.clone_array(element, &array)?);
            }
            Action::CopyArray(element, args) => {
                let args = self.values(walk, args)?;
                return self.copy_array(walk, element, &args);
            }
            Action::Call(result, callee, operands) => return self.dispatch(walk, *result, callee, operands),
            Action::Opaque { result, name, when, args } => {
                let (when, args) = (self.value(walk, when)?, self.values(walk, args)?);
                self.call_opaque(walk, name, &when, &args)?;
                if let Some((var, ty)) = result {
                    walk.variables.insert(*var, self.logic.arbitrary("result", ty)?);
                }
            }
            Action::Arbitrary(var, ty) => {
                self.logic.state.let_time_pass();
                walk.variables.insert(*var, self.logic.arbitrary("value", ty)?);
            }
            Action::Lambda(var, lambda, captured) => {
                let captured = self.values(walk, captured)?;
                let object = self.make_lambda(walk, lambda, &captured)?;
                walk.variables.insert(*var, object);
            }
            Action::Overflow(wraps) if is_own => self.prohibit_overflow(walk, wraps)?,
            Action::Owed(holds, finding) if is_own => {
                let holds = self.value(walk, holds)?;
                let finding = || Finding { position: walk.position(), ..Finding::clone(finding) };
                self.logic.state.assert(&holds, Vec::new(), finding);
            }
            Action::Ghost(GhostKind::Lemma, call) => self.use_lemma(walk, call)?,
            Action::Ghost(kind, condition) if is_own => self.ghost(walk, *kind, condition)?,
            // Those of the caller under proof narrow the calls that the method in focus gets.
            Action::Ghost(kind @ GhostKind::Assumption, condition)
                if self.focus.is_some() && self.inlined.active.is_empty() =>
            {
                self.ghost(walk, *kind, condition)?;
            }
            Action::AssertFails if is_own && self.program.semantics.java_asserts => {
                self.logic.state.assert(&Expr::bool(false), Vec::new(), || Finding {
                    subject: "assert".to_owned(),
                    label: "its condition may be false".to_owned(),
                    ..Finding::new(FindingKind::Assertion, walk.position(), "`assert` statement may fail")
                });
                return Ok(false);
            }
            Action::Overflow(_) | Action::Owed(..) | Action::Ghost(..) | Action::AssertFails => {}
        }
        Ok(true)
    }

    fn write(&mut self, walk: &Walk, region: &Region, keys: &[Expr], value: &Expr) -> Result<()> {
        let range = keys.get(1).map(|index| (index.clone(), index.plus(1)));
        let place = Place { region: region.clone(), object: keys.first().cloned(), range };
        self.tell(&Event::Write(&place, &walk.position()))?;
        self.logic.state.store(region, keys, value);
        Ok(())
    }

    fn make_lambda(&mut self, walk: &Walk, lambda: &Lambda, captured: &[Expr]) -> Result<Expr> {
        let hierarchy = &self.program.hierarchy;
        for interface in &lambda.interfaces {
            if !hierarchy.permitted_subclasses(&*hierarchy.class(interface)?).is_empty() {
                let message = format!("a lambda implements `{}`, which is sealed", simple_name(interface));
                return Err(Obstacle::unsupported(message).help("write a class instead"));
            }
        }
        // It need not be new: the JVM may keep one instance.
        self.logic.state.let_time_pass();
        let object = self.logic.arbitrary("lambda", &Type::Class(lambda.interfaces[0].clone()))?;
        let implements = lambda.interfaces.iter().map(|interface| object.instance_of(&Type::Class(interface.clone())));
        self.logic.state.assume(Expr::all(implements));
        self.tell(&Event::Lambda { maker: walk.activation, line: walk.line, lambda, object: &object, captured })?;
        Ok(object)
    }

    fn new_object(&mut self, ty: &Type, lengths: &[Expr]) -> Result<Expr> {
        let Type::Class(class) = ty else { return self.new_array(ty, lengths) };
        let object = self.logic.state.allocate(simple_name(class));
        self.logic.state.assume_class(&object, ty);
        self.logic.meet(ty);
        let class = self.program.hierarchy.class(class)?;
        self.logic.note_allocation(&object, &class);
        self.tell(&Event::Allocated(&object, &class))?;
        for field in self.program.instance_fields(&class)? {
            self.logic.state.assume_default(&object, &Region::Field(field));
        }
        Ok(object)
    }

    fn prohibit_overflow(&mut self, walk: &Walk, wraps: &Expr) -> Result<()> {
        let operation = match wraps.op {
            Op::Overflows(Operator::Add) => "addition",
            Op::Overflows(Operator::Multiply) => "multiplication",
            Op::Overflows(Operator::Divide) => "division",
            _ if wraps.args[0].as_integer() == Some(0) => "negation",
            _ => "subtraction",
        };
        let ty = wraps.args[0].sort.widest();
        let (shown, wraps) = (self.locals_in(walk, &walk.variables, wraps, walk.instruction), self.value(walk, wraps)?);
        self.logic.state.assert(&wraps.not(), shown, || Finding {
            subject: format!("{ty} {operation}"),
            label: "this may wrap around".to_owned(),
            ..Finding::new(FindingKind::Overflow, walk.position(), format!("`{ty}` {operation} may overflow"))
        });
        Ok(())
    }

    fn ghost(&mut self, walk: &Walk, kind: GhostKind, condition: &Expr) -> Result<()> {
        let holds = self.value(walk, condition)?;
        if kind == GhostKind::Assumption {
            self.logic.state.ledger.assumptions += 1;
            self.logic.state.ledger.has_obligations = true;
            self.logic.state.assume(holds);
        } else {
            let shown = self.locals_in(walk, &walk.variables, condition, walk.instruction);
            self.logic.state.assert(&holds, shown, || Finding {
                label: "this may be false".to_owned(),
                ..Finding::new(FindingKind::Assertion, walk.position(), "assertion may not hold")
            });
        }
        Ok(())
    }

    /// The source's variables that an expression reads, where they are no longer just the arguments.
    pub(crate) fn locals_in(&self, walk: &Walk, variables: &Variables, expr: &Expr, instruction: usize) -> Shown {
        let mut shown = Shown::new();
        expr.visit(&mut |part| {
            let local = part.as_var().and_then(|var| {
                let name = walk.name_of(var, instruction)?;
                let value = variables.get(&var)?;
                Some((
                    name.to_string(),
                    value.as_condition().filter(|_| value.op == Op::FromBool).unwrap_or(value.clone()),
                ))
            });
            if let Some((name, value)) =
                local.filter(|(_, value)| value.sort != Sort::Ref && !self.logic.state.is_argument(value))
                && shown.iter().all(|(known, ..)| *known != name)
            {
                shown.push((name, value.sort.widest(), value));
            }
        });
        shown
    }

    /// So that a finding can say which of them is null.
    fn name_locals(&mut self, walk: &Walk, expr: &Expr) {
        expr.visit(&mut |part| {
            let local = part.as_var().and_then(|var| walk.name_of(var, walk.instruction).zip(walk.variables.get(&var)));
            local.into_iter().for_each(|(name, value)| self.logic.state.name_local(name, value));
        });
    }

    /// Ghost code must be well-formed even where no path leads to it.
    pub(crate) fn check_ghost_code(&mut self, walk: &Walk) -> Result<()> {
        let body = walk.activation.body;
        if !walk.activation.is_own {
            return Ok(());
        }
        if let Some(line) = body.logic_only {
            return Err(Obstacle::invalid("`old`, `isFresh` and quantifiers have no value in ordinary code")
                .help("write this inside `assertion`, `assumption` or `invariant`, or in a `@Pure` method")
                .at(walk.position_of(line)));
        }
        // An `assert` that no path gets to fail is proved.
        self.logic.state.ledger.has_obligations |= self.program.semantics.java_asserts
            && body.statements().any(|statement| matches!(statement.action, Action::AssertFails));
        for call in &body.ghost_calls {
            let is_logic = self.program.check_comparison(call).and_then(|()| self.logic.depend_on_call(&call.callee));
            is_logic.map_err(|obstacle| obstacle.at(walk.position_of(call.line)))?;
        }
        for statement in body.statements().chain(body.loops.iter().flat_map(Loop::stated)) {
            if let Action::Ghost(_, condition) = &statement.action {
                check_binders(condition)
                    .and_then(|()| self.program.check_identities(condition))
                    .map_err(|obstacle| obstacle.at(walk.position_of(statement.line)))?;
            }
        }
        self.check_lemmas(walk)?;
        self.logic.state.ledger.warnings.extend(body.stray_invariants.iter().map(|line| Finding {
            label: "checked as an assertion".to_owned(),
            help: vec!["statements that lead only to `break`, `return` or `throw` are outside the loop".to_owned()],
            ..Finding::new(FindingKind::Specification, walk.position_of(*line), "this `invariant` is in no loop")
        }));
        Ok(())
    }
}

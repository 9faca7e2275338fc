//! Takes a call that is never made to have returned: its precondition is proved, and its postcondition assumed.

use crate::walk::Walk;
use crate::{Call, Event, Execution};
use byteback_analysis::{CallPlan, Effects};
use byteback_classfile::{GhostKind, Type};
use byteback_hierarchy::{Cause, Obstacle, Result, simple_name};
use byteback_logic::{Invocation, Outcome};
use byteback_model::{Finding, FindingKind};
use byteback_proof::Blur;
use byteback_vimp::{Action, Callee, Expr, Op, Sort};

const NO_EFFECTS: &str = "a lemma is never run, so it may only read; if it writes nothing, say so with `modifies()`";

fn refusal(callee: &Callee, reason: Obstacle) -> Obstacle {
    if reason.cause != Cause::Invalid {
        return reason;
    }
    let message = format!("`{}` cannot serve as a lemma: {}", callee.method.short_name(), reason.message);
    Obstacle { help: reason.help, ..Obstacle::invalid(message) }
}

impl Execution<'_> {
    /// A lemma must be one even where no path leads to its use.
    pub(crate) fn check_lemmas(&mut self, walk: &Walk) -> Result<()> {
        for statement in walk.activation.body.statements() {
            if let Action::Ghost(GhostKind::Lemma, call) = &statement.action
                && let Op::Call(callee) = &call.op
            {
                let checked = self.program.plan(callee, None).and_then(|plan| self.rest_on_lemma(&plan));
                checked.map_err(|reason| refusal(callee, reason).at(walk.position_of(statement.line)))?;
            }
        }
        Ok(())
    }

    fn rest_on_lemma(&mut self, plan: &CallPlan) -> Result<()> {
        let (program, lemma) = (self.program, self.program.lemma(plan)?);
        self.logic.state.ledger.has_obligations = true;
        self.logic.state.ledger.initialisers.extend(lemma.initialisers.iter().cloned());
        lemma.definitions.iter().for_each(|definition| self.logic.depend_on(definition));
        for method in &lemma.guarantors {
            let contract = program.contracts.of(method)?;
            // No run of a lemma is there to be assumed not to overflow.
            if !contract.trusted && !program.arithmetic_of(method).agrees_with(self.logic.state.arithmetic) {
                return Err(Obstacle::invalid(format!("`{}` is proved in another arithmetic", method.short_name()))
                    .help("give both methods the same `@Arithmetic`"));
            }
            self.logic.record_trust(method, &contract);
            self.logic.state.ledger.endings.insert(method.clone());
        }
        Ok(())
    }

    pub(crate) fn use_lemma(&mut self, walk: &Walk, call: &Expr) -> Result<()> {
        let Op::Call(callee) = &call.op else { return Ok(()) };
        let (plan, at) = (self.program.plan(callee, None)?, &walk.position());
        if !walk.activation.is_own {
            return self.pass_lemma(walk, &plan, call);
        }
        let args = &self.values(walk, &call.args)?;
        let effects = &self.effects_of_lemma(walk, &plan, call).map_err(|reason| refusal(callee, reason))?;
        let invocation = self.logic.invocation(plan.method(), args);
        self.logic.state.ledger.dispatched.extend(callee.dispatched.then(|| callee.method.clone()));
        self.require_types(walk, callee, args)?;
        self.require(walk, &plan, &invocation)?;
        self.tell(&Event::Invoke { plan: &plan, args, is_inlined: false, at })?;
        let (callee, name) = (Some(plan.method()), &format!("the lemma `{}`", plan.method().qualified_name()));
        self.tell(&Event::Call(&Call { callee, name, args, effects, places: &[], at, is_lemma: true }))?;
        self.account_for(effects, self.logic.state.mark());
        self.assume_returned(walk, &plan, &invocation)
    }

    /// An inlined callee's own proof rests on the lemma, so the measure of a recursion answers for it here too.
    fn pass_lemma(&mut self, walk: &Walk, plan: &CallPlan, call: &Expr) -> Result<()> {
        let (program, root) = (self.program, self.logic.state.root());
        if !program.links(plan).iter().any(|link| program.cycle_of(&link.method).contains(root)) {
            return Ok(());
        }
        let args = &self.values(walk, &call.args)?;
        self.tell(&Event::Invoke { plan, args, is_inlined: false, at: &walk.position() })
    }

    /// Fails unless it writes nothing.
    fn effects_of_lemma(&mut self, walk: &Walk, plan: &CallPlan, call: &Expr) -> Result<Effects> {
        let program = self.program;
        let effects = program.call_effects_after(&self.logic.begun(), plan, program.is_always_framed(plan))?;
        let started = program.started_by(walk.activation.body, &Action::Ghost(GhostKind::Lemma, call.clone()))?;
        if let Some(writer) = self.first_writer(started).or(effects.started.unframed.first().cloned()) {
            let class = simple_name(&writer.class.name);
            return Err(Obstacle::invalid(format!("it may start the initialiser of `{class}`, which has effects"))
                .help(format!("move the lemma out of `{class}`, or use that class before it")));
        }
        match effects.frame.places.first() {
            _ if effects.frame.everything => Err(Obstacle::invalid("it may write anything").help(NO_EFFECTS)),
            Some(place) => Err(Obstacle::invalid(format!("it may write {}", place.region)).help(NO_EFFECTS)),
            None => Ok(effects),
        }
    }

    /// What the JVM would check on the way to the call. A specification checks nothing.
    fn require_types(&mut self, walk: &Walk, callee: &Callee, args: &[Expr]) -> Result<()> {
        let (method, name) = (&callee.method, callee.method.short_name());
        let demand = |this: &mut Self, holds: Expr, what: &str, fault: &str| {
            this.logic.state.assert(&holds, Vec::new(), || Finding {
                subject: format!("{name} {what}"),
                label: "a call here would throw".to_owned(),
                ..Finding::new(
                    FindingKind::Precondition,
                    walk.position(),
                    format!("{what} of the lemma `{name}` {fault}"),
                )
            });
        };
        let mut types = method.argument_types();
        if method.has_receiver() {
            demand(self, args[0].non_null(), "the receiver", "may be null");
            types[0] = Type::Class(callee.class.clone());
        }
        for (arg, ty) in args.iter().zip(&types).filter(|(arg, _)| arg.sort == Sort::Ref) {
            let is_typed = self.logic.typed(arg, ty, self.logic.state.heap())?;
            demand(self, is_typed, "an argument", &format!("may be no `{ty}`"));
        }
        Ok(())
    }

    fn assume_returned(&mut self, walk: &Walk, plan: &CallPlan, invocation: &Invocation) -> Result<()> {
        let (method, mut cases, mut returns) = (plan.method(), Vec::new(), Expr::bool(false));
        self.logic.record_trust(method, &plan.contract);
        for case in plan.contract.cases.iter().filter(|case| !case.declaration.is_shipped()) {
            let is_given = case.precondition == plan.precondition && case.subclass.is_none();
            let applies = if is_given { Expr::bool(true) } else { self.logic.case_applies(case, invocation)? };
            returns = returns.or(&applies.and(&self.logic.must_return(&case.declaration, invocation)?));
            cases.push((applies, &case.declaration));
        }
        self.logic.state.assert(&returns, Vec::new(), || Finding {
            subject: format!("{} returns", method.short_name()),
            label: "its contract lets it throw here".to_owned(),
            ..Finding::new(
                FindingKind::Precondition,
                walk.position(),
                format!("the lemma `{}` may not return", method.short_name()),
            )
        });
        let are_usable = self.are_usable(method, &invocation.args)?;
        let pure_value = self.pure_value(walk, plan, invocation)?;
        self.logic.state.let_time_pass();
        let result = method.signature.result.as_ref().map(|ty| self.logic.arbitrary(&method.name, ty)).transpose()?;
        if let Some((result, (is_defined, value))) = result.as_ref().zip(pure_value) {
            self.logic.state.assume(is_defined.implies(&result.same(&value)));
        }
        let outcome = Outcome { heap: self.logic.state.heap(), result, exception: Expr::null() };
        for (applies, declaration) in cases {
            for predicate in &declaration.ensures {
                self.logic.assume_ensured(&applies.and(&are_usable), predicate, invocation, &outcome)?;
            }
        }
        self.logic.state.blur(Blur::Lemma(method.clone()));
        Ok(())
    }
}

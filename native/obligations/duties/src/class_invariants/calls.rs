//! What a call may count on, and what it may leave broken.

use super::closing::{Owed, finding};
use super::construction::check_inherited_finals;
use super::{ClassInvariants, Exempt, Inlined, Role, open_fields};
use byteback_analysis::{CallPlan, Closing, is_generated, is_helper};
use byteback_classfile::Type;
use byteback_execution::Call;
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::Logic;
use byteback_model::{Finding, Position};
use byteback_state::Cell;
use byteback_vimp::Expr;

impl ClassInvariants {
    /// A private method's body is watched like the caller's own code, and so is a compiler's helper. Any other closes
    /// what it opens, by its own proof.
    pub(super) fn before_inlining(
        &mut self,
        logic: &mut Logic,
        plan: &CallPlan,
        name: &str,
        args: &[Expr],
        at: &Position,
    ) -> Result<()> {
        let (callee, effects) = (plan.method(), &logic.program.call_effects(plan, true)?);
        self.before_call(
            logic,
            &Call { callee: Some(callee), name, args, effects, places: &[], at, is_lemma: false },
            true,
        )?;
        self.confinement.enter();
        let was_muted = !logic.is_watching();
        self.inlined.push(Inlined { was_muted });
        logic.mute(was_muted || !is_helper(callee) && !is_generated(callee));
        Ok(())
    }

    pub(super) fn before_call(&mut self, logic: &mut Logic, call: &Call, is_inlined: bool) -> Result<()> {
        // An initialiser runs before the statement's own call, and gets none of its operands.
        let has_operands = !call.callee.is_some_and(MethodId::is_initialiser);
        let is_unframed = has_operands && call.effects.frame.everything && !is_inlined;
        if is_unframed {
            self.confinement.check_handed_on(logic, call);
        }
        if !logic.is_watching() {
            return Ok(());
        }
        if !(is_inlined && call.callee.is_some_and(is_generated)) {
            self.close_for(logic, call, is_inlined)?;
            self.see_arguments(logic, call)?;
        }
        if has_operands {
            for (invariant, owner) in self.confinement.lent(is_unframed) {
                let mut is_counted_on = self.is_counted_on(logic, call, invariant, &owner, false)?;
                // A constructor vouches for its own invariants, but would not know that its writes had opened them.
                if let Some(constructor) = call.callee.filter(|callee| callee.is_constructor())
                    && logic.program.invariants_of(&constructor.class)?.contains(&invariant)
                {
                    is_counted_on = is_counted_on.or(&owner.same(&call.args[0]));
                }
                report_lending(logic, call, invariant, &is_counted_on, is_unframed);
                logic.open(invariant, &owner, &Expr::bool(true))?;
            }
        }
        call.callee.map_or(Ok(()), |callee| self.open_for(logic, callee, call, is_inlined))
    }

    /// That the callee may take the object to hold the invariant. With `may_stay_open`, its body is about to be
    /// watched, and its own proof has not counted on its receiver being closed.
    fn is_counted_on(
        &self,
        logic: &mut Logic,
        call: &Call,
        invariant: usize,
        object: &Expr,
        may_stay_open: bool,
    ) -> Result<Expr> {
        if !call.effects.relies_on.contains(&invariant) {
            return Ok(Expr::bool(false));
        }
        let mut is_reached = Expr::bool(true);
        if let Some(Exempt { object: this, role: Role::Constructor { is_out, .. } }) = &self.exempt {
            let has_objects = || call.args.iter().any(|arg| arg.sort == object.sort);
            let may_pass = if call.is_lemma { has_objects() } else { self.confinement.may_pass_receiver() };
            let is_passed = Expr::bool(may_pass && !call.args.is_empty());
            is_reached = Expr::either([object.same(this).not(), logic.state.flag(*is_out), is_passed]);
        }
        let is_exposed = call.effects.exposes.contains(&invariant);
        let spares_receiver = match call.callee {
            Some(callee) if callee.is_constructor() => {
                !is_exposed || logic.program.invariants_of(&callee.class)?.contains(&invariant)
            }
            Some(callee) if is_helper(callee) || is_generated(callee) => !is_exposed || may_stay_open,
            _ => false,
        };
        Ok(match call.args.first().filter(|first| spares_receiver && first.sort == object.sort) {
            Some(receiver) => is_reached.and(&object.same(receiver).not()),
            None => is_reached,
        })
    }

    fn close_for(&self, logic: &mut Logic, call: &Call, is_inlined: bool) -> Result<()> {
        let helper = call.callee.filter(|callee| is_inlined && is_helper(callee));
        let closing = helper.map(|helper| logic.program.receiver_after_unknown_code(helper)).transpose()?;
        let may_stay_open = is_inlined && closing != Some(Closing::ByEveryCaller);
        for watched in logic.all_watched().iter().filter(|each| call.effects.relies_on.contains(&each.invariant)) {
            let (invariant, object, open) = (watched.invariant, &watched.object, logic.state.flag(watched.open));
            let is_counted_on = self.is_counted_on(logic, call, invariant, object, may_stay_open)?;
            let (owed, moment) =
                (Owed { invariant, object, when: &open.and(&is_counted_on) }, format!("when {} is called", call.name));
            owed.assert(logic, call.at, &moment, "this call may find it broken")?;
            logic.state.set(Cell::Flag(watched.open), logic.state.simplified(&open.and(&is_counted_on.not())));
        }
        // A private method that makes this call is itself called only with its receiver closed.
        if let Some(Exempt { role: Role::Helper { doubted: Some(doubted) }, .. }) = self.exempt
            && call.effects.frame.everything
            && !is_inlined
        {
            logic.state.clear_flag(doubted);
        }
        Ok(())
    }

    /// The callee's contract, or its inlined body, is of more use with its arguments' invariants at hand.
    fn see_arguments(&self, logic: &mut Logic, call: &Call) -> Result<()> {
        let (program, hierarchy) = (logic.program, &logic.program.hierarchy);
        let Some(callee) = call.callee.filter(|callee| !hierarchy.is_system(&callee.class.name)) else { return Ok(()) };
        for &index in &call.effects.relies_on {
            let class = &program.invariants()[index].class;
            for (arg, ty) in call.args.iter().zip(callee.argument_types()) {
                let Type::Class(declared) = &ty else { continue };
                if hierarchy.is_subclass(class, declared)? && !hierarchy.is_system(declared)
                    || hierarchy.is_subclass(&hierarchy.class(declared)?, &class.name)?
                {
                    logic.rely_on(index, arg, logic.state.heap())?;
                    logic.see(index, arg);
                }
            }
        }
        Ok(())
    }

    /// Opens what the callee need not close.
    fn open_for(&self, logic: &mut Logic, callee: &MethodId, call: &Call, is_inlined: bool) -> Result<()> {
        let (program, always) = (logic.program, &Expr::bool(true));
        // A compiler's helper that may leave anything open is always inlined while instances are watched.
        if is_helper(callee) && !is_inlined {
            for invariant in (0..program.invariants().len()).filter(|each| program.may_leave_broken(callee, *each)) {
                logic.open(invariant, &call.args[0], always)?;
            }
        } else if let Some(Exempt { object, role: Role::Constructor { established, .. } }) = &self.exempt
            && callee.is_constructor()
            && logic.state.exact_class(&call.args[0]).is_none()
        {
            for invariant in 0..program.invariants().len() {
                if established.contains(&invariant)
                    || program.may_leave_broken(callee, invariant) && program.has_visible_body(callee)
                {
                    logic.open(invariant, object, always)?;
                }
            }
            check_inherited_finals(logic, callee, call)?;
        }
        for place in call.places.iter().filter(|_| program.restores_nothing(callee)) {
            open_fields(logic, place)?;
            for invariant in program.invariants_where(|each| place.object.is_none() && each.reads_field(&place.region))
            {
                let claim = format!("may not hold after {}, which may write {} of any object", call.name, place.region);
                logic
                    .state
                    .assert_aside(&Expr::bool(false), Vec::new(), || finding(program, invariant, call.at, &claim));
            }
        }
        Ok(())
    }
}

fn report_lending(logic: &mut Logic, call: &Call, invariant: usize, is_counted_on: &Expr, is_unframed: bool) {
    let (program, name) = (logic.program, call.name);
    let help = if is_unframed {
        "pass a copy, or make sure that the call keeps to a frame, and so runs no unknown code"
    } else {
        "pass a copy, or let a private method of the owner do the writing"
    };
    logic.state.assert_aside(&is_counted_on.not(), Vec::new(), || Finding {
        label: "it may write what the instance owns, and count on the invariant meanwhile".to_owned(),
        help: vec![help.to_owned()],
        ..finding(program, invariant, call.at, &format!("may be broken within {name}"))
    });
}

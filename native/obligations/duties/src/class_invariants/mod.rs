//! Class invariants: which instances are opened, that is, may be broken, and where they must be closed again.

mod calls;
mod closing;
mod loops;

use crate::method::Debtor;
use byteback_analysis::{ClassInvariant, Program};
use byteback_execution::{Call, CutId, Duty, Event, Execution};
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::Logic;
use byteback_state::Flag;
use byteback_vimp::{Expr, Region};
use std::rc::Rc;

pub struct ClassInvariants {
    debtor: Rc<Debtor>,
    exempt: Option<Exempt>,
    loops: Vec<(CutId, loops::LoopWatch)>,
    /// For each inlined call that is under way, whether instances went unwatched around it.
    muted: Vec<bool>,
}

/// The receiver of a constructor or private method, which may come and go with its invariants broken.
#[derive(Clone)]
struct Exempt {
    object: Expr,
    /// Set while nothing may be assumed of it, but for the invariants in `established`.
    doubted: Flag,
    /// For a constructor: the invariants that it proves, and whether other code may have got hold of the object.
    established: Vec<usize>,
    escaped: Option<Flag>,
}

fn is_helper(method: &MethodId) -> bool {
    method.has_receiver() && method.access.is_private() && !method.is_constructor()
}

fn invariants_where(program: &Program, test: impl Fn(&ClassInvariant) -> bool) -> Vec<usize> {
    program.invariants().iter().enumerate().filter(|(_, each)| test(each)).map(|(index, _)| index).collect()
}

impl Duty for ClassInvariants {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        let logic = &mut execution.logic;
        match *event {
            Event::Called => self.watch_own_instance(logic)?,
            Event::Write(place, _) => self.before_write(logic, &place.region, place.object.as_ref())?,
            Event::Kept(value) => self.let_escape(logic, value),
            Event::Callee(callee, args) => self.before_construction(logic, callee, args)?,
            Event::Call(call) => self.before_call(logic, call, false)?,
            Event::Inline { plan, name, args, at } if !logic.program.invariants().is_empty() => {
                self.muted.push(!logic.is_watching());
                let (callee, effects) = (Some(plan.method()), &logic.program.call_effects(plan, true)?);
                self.before_call(logic, &Call { callee, name, args, effects, places: &[], at }, true)?;
            }
            Event::Inlined => drop(self.muted.pop().map(|was_muted| logic.mute(was_muted))),
            Event::Back { callee, args, has_returned } => self.after_call(logic, callee, args, has_returned)?,
            Event::LoopEntry { cut, everything, places } => {
                let watch = self.open_for_loop(logic, everything, places)?;
                self.loops.push((cut, watch));
            }
            Event::LoopHead { cut, body, id, variables } => {
                self.assume_for_loop(logic, self.loop_watch(cut))?;
                self.see_earlier_owners(logic, body, id, variables)?;
            }
            Event::LoopRepeat(cut, at) => self.close_for_loop(logic, self.loop_watch(cut), at)?,
            Event::Exit(exit) => self.restore_invariants(logic, &exit.ways)?,
            Event::Entry | Event::Inline { .. } | Event::Lambda { .. } => {}
        }
        Ok(())
    }
}

impl ClassInvariants {
    pub fn new(debtor: Rc<Debtor>) -> ClassInvariants {
        ClassInvariants { debtor, exempt: None, loops: Vec::new(), muted: Vec::new() }
    }

    fn loop_watch(&self, cut: CutId) -> &loops::LoopWatch {
        &self.loops.iter().rfind(|(each, _)| *each == cut).expect("a loop is entered first").1
    }

    fn before_write(&self, logic: &mut Logic, region: &Region, object: Option<&Expr>) -> Result<()> {
        if !logic.is_watching() {
            return Ok(());
        }
        for invariant in invariants_where(logic.program, |each| each.reads_field(region)) {
            if let Some(object) = object.or(self.exempt.as_ref().map(|exempt| &exempt.object)) {
                logic.open(invariant, object, &Expr::bool(true))?;
            }
        }
        for watched in logic.all_watched() {
            if logic.program.invariants()[watched.invariant].owned.contains(region) {
                let seen = logic.state.flag(watched.seen);
                logic.open(watched.invariant, &watched.object, &seen)?;
            }
        }
        Ok(())
    }

    fn watch_own_instance(&mut self, logic: &mut Logic) -> Result<()> {
        let Debtor { method, invocation, is_adapter, .. } = &*self.debtor;
        let Some(this) = invocation.args.first().filter(|_| method.has_receiver() && !is_adapter) else {
            return Ok(());
        };
        let own = logic.program.invariants_of(&method.class)?;
        logic.state.ledger.has_obligations |= !own.is_empty() && !is_helper(method);
        if method.is_constructor() || is_helper(method) {
            let established = if method.is_constructor() { own.clone() } else { Vec::new() };
            let doubted = logic.doubt(this, established.clone());
            let escaped = method.is_constructor().then(|| logic.state.new_flag());
            self.exempt = Some(Exempt { object: this.clone(), doubted, established, escaped });
        }
        for invariant in own {
            logic.see(invariant, this);
            if method.is_constructor() {
                logic.open_unseen(invariant, this, &Expr::bool(true));
            } else {
                logic.rely_on(invariant, this, logic.state.heap())?;
            }
        }
        Ok(())
    }
}

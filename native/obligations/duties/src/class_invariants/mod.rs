//! Class invariants: which instances the code opens, and where it must close them again.
//!
//! `docs/class-invariants.md` has the rules, and the argument for them.

mod calls;
mod closing;
mod confinement;
mod construction;
mod leaks;
mod loops;

use crate::method::Debtor;
use byteback_analysis::{Closing, Place, is_helper};
use byteback_execution::{CutId, Duty, Event, Execution};
use byteback_hierarchy::Result;
use byteback_logic::Logic;
use byteback_model::Position;
use byteback_state::Flag;
use byteback_vimp::Expr;
use confinement::Confinement;
use std::rc::Rc;

pub struct ClassInvariants {
    debtor: Rc<Debtor>,
    /// Whether the debtor is run for the obligations of a private method that it calls.
    is_for_callee: bool,
    exempt: Option<Exempt>,
    confinement: Confinement,
    /// The objects that no constructor has returned on yet, each with the flag of its doubt.
    unconstructed: Vec<(Expr, Flag)>,
    loops: Vec<(CutId, loops::OpenAtHead)>,
    inlined: Vec<Inlined>,
}

/// An inlined call that is under way.
struct Inlined {
    /// Whether instances went unwatched around it.
    was_muted: bool,
}

/// The receiver of a constructor or private method, which may come and go with its invariants broken.
struct Exempt {
    object: Expr,
    role: Role,
}

enum Role {
    /// With the flag of the doubt about the receiver, if unknown code that has run ends that doubt.
    Helper { doubted: Option<Flag> },
    Constructor {
        /// The invariants that it proves.
        established: Vec<usize>,
        /// Set once other code may have got hold of the object.
        is_out: Flag,
        /// The first statement at which that may happen.
        first_out: Option<Position>,
    },
}

impl Duty for ClassInvariants {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        let logic = &mut execution.logic;
        if logic.program.invariants().is_empty() {
            return Ok(());
        }
        match *event {
            Event::Called => self.enter(logic)?,
            Event::Entry | Event::Invoke { .. } => {}
            Event::Statement(statement) => self.before_statement(logic, statement)?,
            Event::Write(place, _) if logic.is_watching() => {
                open_fields(logic, place)?;
                self.confinement.open_written(logic)?;
            }
            Event::Write(..) => {}
            Event::Allocated(object, class) => self.allocated(logic, object, class)?,
            Event::Call(call) => self.before_call(logic, call, false)?,
            Event::Inline { plan, name, args, at } => self.before_inlining(logic, plan, name, args, at)?,
            Event::Inlined => {
                self.confinement.leave();
                logic.mute(self.inlined.pop().is_some_and(|call| call.was_muted));
            }
            Event::Back { callee, args, has_returned } if callee.is_constructor() => {
                self.after_constructor(logic, callee, &args[0], has_returned)?;
            }
            Event::Back { .. } => {}
            Event::LoopEntry { cut, activation, id, places } => {
                let open = self.open_for_loop(logic, activation, id, places)?;
                self.loops.push((cut, open));
            }
            Event::LoopHead(cut) => self.open_at_head(cut).assume(logic)?,
            Event::LoopRepeat(cut, at) => self.open_at_head(cut).close_others(logic, at)?,
            Event::Lambda { .. } => {}
            Event::Exit(exit) => self.close_all(logic, exit)?,
        }
        Ok(())
    }
}

impl ClassInvariants {
    pub fn new(debtor: Rc<Debtor>) -> ClassInvariants {
        let (confinement, unconstructed, loops, inlined) = Default::default();
        ClassInvariants { debtor, is_for_callee: false, exempt: None, confinement, unconstructed, loops, inlined }
    }

    pub fn for_callee(debtor: Rc<Debtor>) -> ClassInvariants {
        ClassInvariants { is_for_callee: true, ..ClassInvariants::new(debtor) }
    }

    fn receiver(&self) -> Option<&Expr> {
        let Debtor { method, invocation, is_adapter, .. } = &*self.debtor;
        invocation.args.first().filter(|_| method.has_receiver() && !is_adapter)
    }

    fn enter(&mut self, logic: &mut Logic) -> Result<()> {
        let (program, method) = (logic.program, &self.debtor.method.clone());
        // Unknown code calls an adapter, and all instances are closed before that.
        if !self.debtor.is_adapter {
            logic.count_only_on(program.effects(method).relies_on.clone());
        }
        let Some(this) = self.receiver().cloned() else { return Ok(()) };
        let own = program.invariants_of(&method.class)?;
        logic.state.ledger.has_obligations |= !own.is_empty() && !is_helper(method);
        if method.is_constructor() {
            return self.start_construction(logic, this, own);
        }
        if is_helper(method) {
            let doubted = logic.doubt(&this, program.invariants_where(|_| true), true);
            let closing = program.receiver_after_unknown_code(method)?;
            let is_closed =
                closing == Closing::ByEveryCaller || closing == Closing::UnlessRunInPlace && !self.is_for_callee;
            let doubted = is_closed.then_some(doubted);
            self.exempt = Some(Exempt { object: this.clone(), role: Role::Helper { doubted } });
        }
        for invariant in own {
            logic.see(invariant, &this);
            logic.rely_on(invariant, &this, logic.state.heap())?;
        }
        Ok(())
    }
}

/// Before a write to the place, if it is a field of one object.
fn open_fields(logic: &mut Logic, place: &Place) -> Result<()> {
    let Some(object) = &place.object else { return Ok(()) };
    let readers = logic.program.invariants_where(|each| each.reads_field(&place.region));
    readers.into_iter().try_for_each(|invariant| logic.open(invariant, object, &Expr::bool(true)))
}

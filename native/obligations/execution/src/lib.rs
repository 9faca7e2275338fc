//! Runs code on symbolic values.
//!
//! It cuts loops, inlines small callees and replaces other calls by their contracts. It makes the obligations that a
//! statement has by itself: a callee's precondition, an assertion, a loop's invariant and measure. Of all else that the
//! code owes it knows nothing, and only tells each [`Duty`] what happens.

mod arrays;
mod bridges;
mod calls;
mod effects;
mod event;
mod exceptions;
mod exits;
mod guessing;
mod initialisers;
mod inlining;
mod lemmas;
mod loops;
mod measures;
mod receivers;
mod recursions;
mod statements;
mod unrolling;
mod walk;

pub use event::{Call, CutId, Duties, Duty, Event, Statement};
pub use exceptions::Site;
pub use exits::{Departure, Way};
pub use measures::{Progress, is_below, shown_measures};
pub use walk::Activation;

use byteback_analysis::{Callers, Program};
use byteback_classfile::MethodRef;
use byteback_contracts::Contract;
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::{Invocation, Logic, Scope, as_parameters};
use byteback_proof::{GuessId, Milestone};
use byteback_state::HeapId;
use byteback_vimp::Expr;
use walk::{Ending, Exit};

pub struct Execution<'a> {
    pub logic: Logic<'a>,
    /// Set if the code under proof is one of these roots, and is run only for the obligations of their private method.
    pub focus: Option<Callers>,
    /// Whether a loop of the code under proof must be shown to end even if it states no measure.
    pub must_end: bool,
    program: &'a Program,
    duties: Duties,
    /// What `old` refers to.
    entry: HeapId,
    inlined: inlining::Inlined,
    sites: exceptions::Sites,
    /// For each loop around the current statement, the guess that its calls stay within their conditional frames.
    frame_guesses: Vec<GuessId>,
    cuts: usize,
    recursions: recursions::Recursions,
    /// The calls that are being taken once for each class of receiver.
    split: Vec<MethodId>,
}

/// What stands between the entry of a method and its exits.
pub enum Code<'a> {
    /// The contract is only compared with those that it inherits.
    None,
    /// The value of a pure method that cannot be run, in its parameters.
    Value(&'a Expr),
    /// With the values that it takes after the method's arguments.
    Body(&'a Activation<'a>, &'a [Expr]),
}

/// A run of some code under a method's contract.
pub struct Run<'a> {
    pub method: &'a MethodId,
    pub contract: &'a Contract,
    pub invocation: &'a Invocation,
    pub code: Code<'a>,
    /// Whether its entry and its exits are the milestones of the proof.
    pub is_root: bool,
}

impl<'a> Execution<'a> {
    pub fn new(logic: Logic<'a>) -> Execution<'a> {
        let (program, (duties, inlined, sites, frame_guesses, recursions, split)) = (logic.program, Default::default());
        Execution {
            logic,
            focus: None,
            must_end: false,
            program,
            duties,
            entry: HeapId::ENTRY,
            inlined,
            sites,
            frame_guesses,
            cuts: 0,
            recursions,
            split,
        }
    }

    /// Takes the code from its entry to each exit. A duty may start such a run within another, under other duties.
    pub fn perform(&mut self, run: &Run, duties: Duties) -> Result<()> {
        let outer = (
            std::mem::replace(&mut self.duties, duties),
            std::mem::replace(&mut self.entry, run.invocation.entry),
            std::mem::take(&mut self.frame_guesses),
            std::mem::take(&mut self.recursions.under_way),
        );
        self.tell(&Event::Called)?;
        self.tell(&Event::Entry)?;
        if run.is_root {
            self.logic.state.reach(Milestone::Entry);
        }
        let args = &run.invocation.args;
        let exits = match run.code {
            Code::None => Vec::new(),
            Code::Value(value) => {
                let heap = self.logic.state.heap();
                let value = self.logic.evaluate(value, &Scope::new(&as_parameters(args), heap, heap))?;
                vec![Exit {
                    point: self.logic.state.here(),
                    ending: Ending::Return(Some(value), run.method.position()),
                }]
            }
            Code::Body(activation, more) => self.run(activation, &[args, more].concat())?,
        };
        exits.into_iter().try_for_each(|exit| self.depart(run, exit))?;
        (self.duties, self.entry, self.frame_guesses, self.recursions.under_way) = outer;
        Ok(())
    }

    /// Whether the method's body is being inlined around the current statement.
    pub fn is_running(&self, method: &MethodRef) -> bool {
        self.inlined.active.iter().map(|active| &active.method).any(|active| {
            (&active.class.name, &active.name, &active.signature) == (&method.class, &method.name, &method.signature)
        })
    }

    /// The names of the library's methods whose calls are under way.
    pub fn library_calls(&self) -> Vec<String> {
        self.sites.within.iter().map(|name| name.to_string()).collect()
    }

    /// Does the work as if no body were being inlined.
    pub fn at_top_level(&mut self, work: impl FnOnce(&mut Self) -> Result<()>) -> Result<()> {
        let active = std::mem::take(&mut self.inlined.active);
        work(self)?;
        self.inlined.active = active;
        Ok(())
    }

    fn tell(&mut self, event: &Event) -> Result<()> {
        let mut duties = std::mem::take(&mut self.duties);
        let outcome = duties.iter_mut().try_for_each(|duty| duty.observe(self, event));
        self.duties = duties;
        outcome
    }
}

//! Runs Vimp on concrete values. It shares nothing with the encoding of proofs, and touches nothing outside its own heap.
//!
//! A run is one that a JVM can make. Where the interpreter cannot tell what a JVM would do, it stops.

mod calls;
mod classes;
mod expressions;
mod feedback;
mod grounds;
mod heap;
mod identity;
mod initialisers;
mod library;
mod operators;
mod ranges;
mod routines;
mod specifications;
mod statements;
mod strings;
mod value;
mod watcher;

pub use expressions::Scope;
pub use feedback::Feedback;
pub use grounds::Grounds;
pub use heap::Mark;
pub use routines::Routine;
pub use value::{NULL, Object, Run, Stop, Value};
pub use watcher::{Event, Frame, Watcher};

use byteback_analysis::Program;
use std::rc::Rc;

pub struct Machine<'a> {
    pub program: &'a Program,
    /// How many more steps it may take.
    pub fuel: usize,
    /// Whether the users' `assert` statements run.
    pub has_asserts: bool,
    /// Whether numbers are meant as mathematical ones, so that what wraps or is rounded is unknown.
    pub is_unbounded: bool,
    /// Whether a field that `--nullness` takes a framework to set may be read while it is null.
    pub may_precede_injection: bool,
    pub feedback: Feedback,
    pub watcher: Option<Rc<dyn Watcher>>,
    heap: heap::Heap,
    /// The heap with only the library's initialisers run.
    base: Mark,
    classes: classes::Classes,
    routines: routines::Routines,
    strings: strings::Literals,
    library: library::State,
    specification: specifications::State,
    is_preparing_library: bool,
    depth: usize,
}

impl<'a> Machine<'a> {
    pub fn new(program: &'a Program) -> Machine<'a> {
        let heap = heap::Heap::new();
        Machine {
            program,
            fuel: 0,
            has_asserts: true,
            is_unbounded: false,
            may_precede_injection: false,
            feedback: Feedback::default(),
            watcher: None,
            base: heap.mark(),
            heap,
            classes: Default::default(),
            routines: Default::default(),
            strings: Default::default(),
            library: Default::default(),
            specification: Default::default(),
            is_preparing_library: false,
            depth: 0,
        }
    }

    /// Forgets all that has run, but for the library's initialisers.
    pub fn reset(&mut self) {
        self.heap.return_to(self.base);
        self.strings.forget_from(self.base);
        self.classes.forget_mirrors_from(self.base);
        (self.specification, self.depth) = Default::default();
    }

    /// What the library's initialisers compute is the same for every run, and stands for constants.
    fn wants_exact_numbers(&self) -> bool {
        self.is_unbounded && !self.is_preparing_library
    }

    /// False for a floating-point value that the arithmetic has no number for.
    pub fn is_meant(&self, value: Value) -> bool {
        !self.wants_exact_numbers() || operators::is_real(value)
    }

    #[inline]
    fn spend(&mut self, steps: usize) -> Run<()> {
        self.fuel = self.fuel.checked_sub(steps).ok_or(Stop::Exhausted)?;
        Ok(())
    }
}

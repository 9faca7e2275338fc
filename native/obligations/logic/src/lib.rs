//! Evaluates expressions, of code and of specifications alike, in a symbolic state.
//!
//! With each value it assumes what types, constants, definitions and class invariants say of it. It makes no
//! obligation, and knows no statement.

mod axioms;
mod built_in;
mod by_text;
mod concatenation;
mod constants;
mod containers;
mod contracts;
mod details;
mod established;
mod evaluate;
mod facts;
mod fences;
mod folds;
mod functions;
mod initialisers;
mod instances;
mod keys;
mod making;
mod quantifiers;
mod reads;
mod scope;
mod texts;
mod types;
mod unread;
mod views;

pub use contracts::{Invocation, Outcome};
pub use instances::Watched;
pub use scope::{Budget, Scope, Variables, as_parameters};

use byteback_analysis::Program;
use byteback_hierarchy::{MethodId, Result};
use byteback_proof::Proof;
use byteback_state::{HeapId, Scoped, State};
use byteback_vimp::Expr;
use rustc_hash::FxHashSet;

pub struct Logic<'a> {
    pub program: &'a Program,
    pub state: State<'a>,
    context: Context,
    constants: constants::Constants,
    texts: texts::Texts,
    details: details::Details,
    given: established::Given,
    making: Vec<making::Making>,
    generality: instances::Generality,
    initialisers: initialisers::Initialisers,
    /// Facts about a term in a heap that are already assumed, to the given depth.
    noted: Scoped<(Expr, HeapId), u8>,
    /// References that are known to have existed in a heap, so that `old` may read their fields there.
    existing: FxHashSet<(HeapId, Expr)>,
    /// How often a recursion on constants was unfolded beyond the budget.
    computed: usize,
    /// The booleans that stand for quantifiers which have views.
    viewed: Scoped<Expr, Expr>,
    applications: unread::Applications,
    exposure: containers::Exposure,
    met: keys::Met,
    folds: folds::Families,
}

/// What may be assumed in one piece of code under proof: a method, or a lambda within it.
#[derive(Default)]
pub struct Context {
    /// The code defines a pure method, so the contracts of pure methods are no axioms in it.
    is_pure: bool,
    /// It used a contract that a user vouched for, which may contradict itself.
    is_suspect: bool,
    instances: instances::Instances,
}

impl Context {
    pub fn new(is_pure: bool) -> Context {
        Context { is_pure, ..Context::default() }
    }
}

impl<'a> Logic<'a> {
    pub fn new(program: &'a Program, root: &MethodId, context: Context) -> Logic<'a> {
        let (constants, generality, initialisers, noted, existing) = Default::default();
        Logic {
            program,
            state: State::new(program, root),
            context,
            constants,
            texts: Default::default(),
            details: Default::default(),
            given: established::Given::default(),
            making: Vec::new(),
            generality,
            initialisers,
            noted,
            existing,
            computed: 0,
            viewed: Scoped::default(),
            applications: Default::default(),
            exposure: Default::default(),
            met: Default::default(),
            folds: Default::default(),
        }
    }

    /// Gives the context that was in force.
    pub fn switch_to(&mut self, context: Context) -> Context {
        std::mem::replace(&mut self.context, context)
    }

    /// Whether the code defines a pure method, so that specifications may take what is proved of it for its value.
    pub fn defines_value(&self) -> bool {
        self.context.is_pure
    }

    /// Whether a contract was used that might make every proof succeed.
    pub fn is_suspect(&self) -> bool {
        self.context.is_suspect
    }

    pub fn finish(mut self) -> Result<Proof> {
        self.state.leave_one_obligation();
        self.settle_generality();
        self.tabulate_literals();
        self.describe_literals()?;
        self.settle_details();
        let is_thorough = self.state.infers();
        let mut proof = self.state.finish();
        self.folds.add_facts(&mut proof, is_thorough);
        Ok(proof)
    }
}

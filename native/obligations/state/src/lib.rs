//! The proof that is being built, and the symbolic state along it: paths, heaps and the classes of objects.
//!
//! Knows no specification and no statement.

mod graph;
mod heap;
mod inputs;
mod losses;
mod obligations;
mod observers;
mod paths;
mod terms;
mod typing;
mod writes;

pub use graph::Scoped;
pub use heap::{Cell, Flag, HeapId, shape_of};
pub use losses::Mark;
pub use paths::{Point, Span};
pub use typing::{has_class, same_class};

use byteback_analysis::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_model::Arithmetic;
use byteback_proof::{Conjecture, Effort, Ledger, Proof, Zeal};
use byteback_vimp::Var;
use rustc_hash::FxHashMap;

/// Steps of evaluation. A method of the JVM's greatest size takes less than a tenth of this.
const MAX_WORK: usize = 3_000_000;

pub struct State<'a> {
    pub ledger: Ledger,
    pub effort: Effort,
    pub zeal: Zeal,
    pub arithmetic: Arithmetic,
    pub conjectures: Vec<Conjecture>,
    program: &'a Program,
    root: MethodId,
    graph: graph::Graph,
    heaps: heap::Heaps,
    /// The heap in the current block.
    heap: HeapId,
    /// The classes of the objects that this run made.
    exact: FxHashMap<Var, Type>,
    stores: writes::Stores,
    functions: terms::Functions,
    owed: obligations::Owed,
    losses: losses::Losses,
    inputs: inputs::Tracker,
    work: usize,
}

impl<'a> State<'a> {
    pub fn new(program: &'a Program, root: &MethodId) -> State<'a> {
        State {
            ledger: Ledger::default(),
            effort: Effort::Plain,
            zeal: Zeal::Full,
            arithmetic: program.semantics.arithmetic,
            conjectures: Vec::new(),
            program,
            root: root.clone(),
            graph: graph::Graph::new(),
            heaps: heap::Heaps::new(),
            heap: HeapId::ENTRY,
            exact: FxHashMap::default(),
            stores: Default::default(),
            functions: Default::default(),
            owed: Default::default(),
            losses: Default::default(),
            inputs: Default::default(),
            work: 0,
        }
    }

    /// The method under proof.
    pub fn root(&self) -> &MethodId {
        &self.root
    }

    /// Whether the plain proof has failed, so that costly knowledge is welcome. Who gives any says so in the ledger.
    pub fn infers(&self) -> bool {
        self.effort != Effort::Plain
    }

    /// Whether loops and callees without contracts are to be looked into.
    pub fn looks_deeper(&self) -> bool {
        self.effort >= Effort::Guessing
    }

    /// Counts one step towards the limit on a proof's size.
    pub fn spend(&mut self) -> Result<()> {
        self.work += 1;
        if self.work <= MAX_WORK {
            return Ok(());
        }
        Err(Obstacle::unsupported(format!("its proof has more than {MAX_WORK} parts"))
            .help("split the method, or the pure methods that its contracts call"))
    }

    pub fn finish(mut self) -> Proof {
        let mut inputs = self.complete_inputs();
        self.describe_inputs(&mut inputs);
        let (losses, guards) = self.losses.into_parts();
        let ((variables, blocks), (obligations, guesses)) = (self.graph.into_parts(), self.owed.into_parts());
        let (name, functions, ledger) = (self.root.to_string(), self.functions.into_list(), self.ledger);
        Proof {
            name,
            arithmetic: self.arithmetic,
            variables,
            functions,
            blocks,
            obligations,
            guesses,
            conjectures: self.conjectures,
            ledger,
            inputs,
            losses,
            guards,
        }
    }
}

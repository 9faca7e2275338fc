//! Turns a method and its contract into an acyclic program of assumptions and obligations.
//!
//! A [`Builder`] runs the code on symbolic values. It cuts loops, inlines small callees and replaces other calls by
//! their contracts, so that each obligation is made where it arises, with its kind, position and wording.
//! Knows neither Boogie nor how numbers are represented.

mod code;
mod duties;
mod explain;
mod proof;
mod specs;
mod state;

pub use duties::{prove_adapter, prove_method, prove_termination};
pub use explain::{Model, Sample};
pub use proof::*;

use byteback_analysis::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_vimp::{Expr, Var};
use rustc_hash::{FxHashMap, FxHashSet};
use state::{Graph, HeapId, Heaps, Scoped};

/// Steps of evaluation. A method of the JVM's greatest size takes less than a tenth of this.
const MAX_WORK: usize = 3_000_000;

struct Builder<'a> {
    program: &'a Program,
    /// The method under proof. Its class's constants may not be set yet, and its own contract is no axiom.
    root: MethodId,
    proof: Proof,
    graph: Graph,
    heaps: Heaps,
    /// The heap at `graph.current`.
    heap: HeapId,
    duty: duties::Duty,
    symbols: specs::Symbols,
    /// Facts about a term in a heap that are already assumed, to the given depth.
    noted: Scoped<(Expr, HeapId), u8>,
    /// The classes of the objects that this run made.
    exact: FxHashMap<Var, Type>,
    /// References that existed in a heap.
    elders: FxHashSet<(HeapId, Expr)>,
    calls: code::CallStack,
    work: usize,
}

impl<'a> Builder<'a> {
    fn new(program: &'a Program, root: &MethodId) -> Builder<'a> {
        Builder {
            program,
            root: root.clone(),
            proof: Proof { name: root.to_string(), ..Proof::default() },
            graph: Graph::new(),
            heaps: Heaps::new(),
            heap: HeapId::ENTRY,
            duty: duties::Duty::none(root),
            symbols: specs::Symbols::default(),
            noted: Scoped::default(),
            exact: FxHashMap::default(),
            elders: FxHashSet::default(),
            calls: code::CallStack::default(),
            work: 0,
        }
    }

    fn spend(&mut self) -> Result<()> {
        self.work += 1;
        if self.work <= MAX_WORK {
            return Ok(());
        }
        Err(Obstacle::unsupported(format!("its proof has more than {MAX_WORK} parts"))
            .help("split the method, or the pure methods that its contracts call"))
    }

    fn finish(mut self) -> Result<Proof> {
        if self.proof.has_obligations && self.proof.obligations.is_empty() {
            self.leave_one_obligation();
        }
        self.describe_literals()?;
        self.complete_inputs();
        (self.proof.variables, self.proof.blocks) = (self.graph.variables, self.graph.blocks);
        Ok(self.proof)
    }
}

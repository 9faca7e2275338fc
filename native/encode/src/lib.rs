//! Encodes a proof as one self-contained Boogie unit. Knows nothing of processes.

mod bits;
mod classes;
mod expressions;
mod floats;
mod integers;
mod intervals;
mod lattice;
mod observe;
mod products;
mod ranks;
mod survey;
mod terms;

pub use lattice::Lattice;
pub use ranks::ranked;
pub use survey::{Survey, is_intricate};

use byteback_boogie as boogie;
use byteback_hierarchy::{Hierarchy, Result};
use byteback_model::Arithmetic;
use byteback_proof::{Block, Command, GuessId, Milestone, ObligationId, Proof, Shape};
use byteback_vimp::{Expr, Sort};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// How numbers are represented. Mixing integers and bits in one unit makes solvers slow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// Mathematical integers that wrap explicitly. Fast for loops and arrays, but vague about some bit operations.
    Integers,
    /// Integers too, and each operation on floating-point numbers is an unknown function. A solver takes the real ones
    /// apart into bits, even where nothing depends on them.
    Opaque,
    Bits,
}

#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    /// Its obligations and its guesses together.
    Prove,
    /// Only to check these guesses.
    Sift(&'a [GuessId]),
    /// Its obligations, once the guesses that are not dropped have been proved.
    ProveSifted,
    /// Only to find out whether the milestone is reached.
    Reach(Milestone),
    /// To get counterexamples for these obligations. Their extra terms would slow a proof, or sway it.
    Explain(&'a [ObligationId]),
}

pub struct Query<'a> {
    pub numbers: Numbers,
    pub dropped: &'a BTreeSet<GuessId>,
    pub purpose: Purpose<'a>,
    /// The obligations to ask about, if not all. The others are assumed.
    pub only: Option<&'a [ObligationId]>,
    /// Blocks that stand in for the proof's, and leave out some of what it knows.
    pub slice: Option<&'a [Block]>,
}

impl Query<'_> {
    /// For all of a proof, with all its guesses.
    pub fn whole(numbers: Numbers) -> Self {
        static NONE: BTreeSet<GuessId> = BTreeSet::new();
        Query { numbers, dropped: &NONE, purpose: Purpose::Prove, only: None, slice: None }
    }

    /// Whether the command asks something of the engine.
    fn asks(&self, proof: &Proof, command: &Command) -> bool {
        match (command, self.purpose) {
            (Command::Assert(id, _), Purpose::Prove | Purpose::ProveSifted) => {
                self.only.is_none_or(|only| only.contains(id))
            }
            (Command::Assert(id, _), Purpose::Explain(wanted)) => wanted.contains(id),
            (Command::CheckGuess(guess, _), Purpose::Prove) => !self.dropped.contains(guess),
            (Command::CheckGuess(guess, _), Purpose::Sift(wanted)) => {
                !self.dropped.contains(guess) && wanted.contains(guess)
            }
            (Command::Reach(milestone), Purpose::Prove | Purpose::ProveSifted) => {
                Some(*milestone) == proof.ledger.must_reach
            }
            (Command::Reach(milestone), Purpose::Reach(wanted)) => *milestone == wanted,
            _ => false,
        }
    }
}

#[derive(Clone, Copy)]
pub enum Claim {
    Obligation(ObligationId),
    Guess(GuessId),
}

/// How faithfully a unit has the program's arithmetic. Where it is vague it allows more runs, never fewer.
#[derive(Clone, Copy, Default)]
pub struct Fidelity {
    /// [`Numbers::Bits`] would be exact where this is not.
    pub wants_bits: bool,
    /// It has a floating-point remainder, which is exact in neither.
    pub is_vague: bool,
    pub is_nonlinear: bool,
    /// It has left out what an operation on floating-point numbers means.
    pub is_opaque: bool,
}

pub struct Encoded {
    pub unit: boogie::Unit,
    /// What each assertion stands for.
    pub claims: Vec<Claim>,
    /// The term whose value each observed variable has.
    pub observed: FxHashMap<boogie::VariableId, Expr>,
    pub lattice: Lattice,
    pub fidelity: Fidelity,
}

struct Encoder<'a> {
    proof: &'a Proof,
    query: &'a Query<'a>,
    result: Encoded,
    functions: FxHashMap<String, boogie::FunctionId>,
    done: FxHashMap<Expr, boogie::Expr>,
    probes: FxHashMap<Expr, boogie::Expr>,
    in_ranks: bool,
    products: products::Products,
    intervals: intervals::Intervals,
}

/// `survey` is that of `proof`, or of the query's slice.
pub fn encode(hierarchy: &Hierarchy, proof: &Proof, survey: &Survey, query: &Query) -> Result<Encoded> {
    let explains = matches!(query.purpose, Purpose::Explain(_));
    // A counterexample needs the values themselves.
    let in_ranks = proof.arithmetic != Arithmetic::Unbounded
        && (query.numbers == Numbers::Opaque || !explains && survey.ranks_are_enough());
    let lattice =
        if explains { observe::lattice(hierarchy, proof, survey)? } else { Lattice::new(hierarchy, survey, &[])? };
    let is_tentative = matches!(query.purpose, Purpose::Sift(_));
    let unit = boogie::Unit { name: proof.name.clone(), is_tentative, ..Default::default() };
    let result =
        Encoded { unit, claims: Vec::new(), observed: FxHashMap::default(), lattice, fidelity: Fidelity::default() };
    let (functions, done, probes, products, intervals) = Default::default();
    let mut encoder = Encoder { proof, query, result, functions, done, probes, in_ranks, products, intervals };
    for variable in &proof.variables {
        encoder.declare(&variable.name, variable.sort, variable.shape);
    }
    let blocks = query.slice.unwrap_or(&proof.blocks);
    // Nothing after a path's last question bears on the answer.
    let mut needed = vec![0; blocks.len()];
    for (index, block) in blocks.iter().enumerate().rev() {
        needed[index] = match block.successors.iter().any(|next| needed[*next] > 0) {
            true => usize::MAX,
            false => block.commands.iter().rposition(|command| query.asks(proof, command)).map_or(0, |last| last + 1),
        };
    }
    for (block, needed) in blocks.iter().zip(needed) {
        let mut commands = Vec::with_capacity(block.commands.len());
        block.commands.iter().take(needed).for_each(|command| encoder.command(command, &mut commands));
        let successors = block.successors.iter().map(|next| boogie::BlockId(*next as u32)).collect();
        encoder.result.unit.blocks.push(boogie::Block { commands, successors });
    }
    if explains {
        encoder.observe_path();
        encoder.observe_inputs();
    }
    bypass_empty_blocks(&mut encoder.result.unit.blocks);
    Ok(encoder.result)
}

/// Leaves unreachable each block that has no command and at most one way on. Each comes after its predecessors.
fn bypass_empty_blocks(blocks: &mut [boogie::Block]) {
    for index in (0..blocks.len()).rev() {
        let mut successors = Vec::new();
        for next in &blocks[index].successors {
            let boogie::Block { commands, successors: further } = &blocks[next.0 as usize];
            successors.extend(if commands.is_empty() && further.len() <= 1 { further.first() } else { Some(next) });
        }
        let mut seen = BTreeSet::new();
        successors.retain(|next| seen.insert(*next));
        blocks[index].successors = successors;
    }
}

impl Encoder<'_> {
    fn declare(&mut self, name: &str, sort: Sort, shape: Shape) -> boogie::VariableId {
        let ty = self.map_type(sort, shape);
        self.result.unit.variables.push(boogie::Variable { name: name.to_owned(), ty });
        boogie::VariableId(self.result.unit.variables.len() as u32 - 1)
    }

    fn claim(&mut self, claim: Claim, condition: &Expr) -> boogie::Command {
        self.result.claims.push(claim);
        boogie::Command::Assert(boogie::AssertionId(self.result.claims.len() as u32 - 1), self.expr(condition))
    }

    fn command(&mut self, command: &Command, out: &mut Vec<boogie::Command>) {
        let is_kept = |guess: &GuessId| !self.query.dropped.contains(guess);
        let encoded = match command {
            Command::Assign(var, value) => {
                self.intervals.assign(*var, value);
                boogie::Command::Assign(boogie::VariableId(var.0), self.expr(value))
            }
            Command::Assert(id, condition) if self.query.asks(self.proof, command) => {
                if matches!(self.query.purpose, Purpose::Explain(_)) {
                    out.extend(self.proof.obligations[id.0].shown.iter().map(|(_, _, term)| self.observe(term)));
                }
                self.claim(Claim::Obligation(*id), condition)
            }
            Command::CheckGuess(guess, condition) if self.query.asks(self.proof, command) => {
                self.claim(Claim::Guess(*guess), condition)
            }
            Command::Reach(_) if self.query.asks(self.proof, command) => boogie::Command::Cover,
            Command::Assume(fact) | Command::Assert(_, fact) => boogie::Command::Assume(self.expr(fact)),
            Command::AssumeGuess(guess, fact) if is_kept(guess) => boogie::Command::Assume(self.expr(fact)),
            Command::IfDropped(guess) if is_kept(guess) => boogie::Command::Assume(terms::truth(false)),
            _ => return,
        };
        out.extend(self.products.take_lemmas().map(boogie::Command::Assume));
        out.push(encoded);
    }
}

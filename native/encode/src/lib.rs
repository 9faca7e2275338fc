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
pub use survey::Survey;

use byteback_boogie as boogie;
use byteback_hierarchy::{Hierarchy, Result};
use byteback_model::Arithmetic;
use byteback_proof::{Command, GuessId, Milestone, ObligationId, Proof, Shape};
use byteback_vimp::{Expr, Sort};
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// How `int` and `long` are represented. Mixing the two in one unit makes solvers slow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// Mathematical integers that wrap explicitly. Fast for loops and arrays, but vague about some bit operations.
    Integers,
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
    pub arithmetic: Arithmetic,
    pub numbers: Numbers,
    pub dropped: &'a BTreeSet<GuessId>,
    pub purpose: Purpose<'a>,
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

/// `survey` is that of `proof`.
pub fn encode(hierarchy: &Hierarchy, proof: &Proof, survey: &Survey, query: &Query) -> Result<Encoded> {
    let explains = matches!(query.purpose, Purpose::Explain(_));
    // A counterexample needs the values themselves.
    let in_ranks = query.arithmetic != Arithmetic::Unbounded && !explains && survey.ranks_are_enough();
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
    for block in &proof.blocks {
        let mut commands = Vec::with_capacity(block.commands.len());
        block.commands.iter().for_each(|command| encoder.command(command, &mut commands));
        let successors = block.successors.iter().map(|next| boogie::BlockId(*next as u32)).collect();
        encoder.result.unit.blocks.push(boogie::Block { commands, successors });
    }
    if explains {
        encoder.observe_path();
        encoder.observe_inputs();
    }
    Ok(encoder.result)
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
        let encoded = match (command, self.query.purpose) {
            (Command::Assign(var, value), _) => {
                self.intervals.assign(*var, value);
                boogie::Command::Assign(boogie::VariableId(var.0), self.expr(value))
            }
            (Command::Assert(id, condition), Purpose::Prove | Purpose::ProveSifted) => {
                self.claim(Claim::Obligation(*id), condition)
            }
            (Command::Assert(id, condition), Purpose::Explain(wanted)) if wanted.contains(id) => {
                out.extend(self.proof.obligations[id.0].shown.iter().map(|(_, _, term)| self.observe(term)));
                self.claim(Claim::Obligation(*id), condition)
            }
            (Command::Assume(fact) | Command::Assert(_, fact), _) => boogie::Command::Assume(self.expr(fact)),
            (Command::AssumeGuess(guess, fact), _) if is_kept(guess) => boogie::Command::Assume(self.expr(fact)),
            (Command::CheckGuess(guess, condition), Purpose::Prove) if is_kept(guess) => {
                self.claim(Claim::Guess(*guess), condition)
            }
            (Command::CheckGuess(guess, condition), Purpose::Sift(wanted))
                if is_kept(guess) && wanted.contains(guess) =>
            {
                self.claim(Claim::Guess(*guess), condition)
            }
            (Command::IfDropped(guess), _) if is_kept(guess) => boogie::Command::Assume(terms::truth(false)),
            (Command::Reach(milestone), Purpose::Prove | Purpose::ProveSifted)
                if Some(*milestone) == self.proof.ledger.must_reach =>
            {
                boogie::Command::Cover
            }
            (Command::Reach(milestone), Purpose::Reach(wanted)) if *milestone == wanted => boogie::Command::Cover,
            _ => return,
        };
        out.extend(self.products.take_lemmas().map(boogie::Command::Assume));
        out.push(encoded);
    }
}

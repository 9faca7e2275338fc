//! What there is to prove of one method: an acyclic program of assumptions and obligations.
//!
//! Knows neither how it was built, nor Boogie, nor how numbers are represented.

mod blur;
mod contents;
mod inputs;

pub use blur::{Blur, Guard, Loss, Lost, Returned};
pub use contents::{Contents, Observers};
pub use inputs::{Input, Inputs, MAX_INPUTS, SHOWN_ELEMENTS, Step};

use byteback_analysis::Recursion;
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_model::{Arithmetic, Finding, Promise};
use byteback_vimp::{Expr, LoopId, Op, Sort, Var};
use std::collections::BTreeSet;
use std::sync::Arc;

pub type BlockId = usize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct ObligationId(pub usize);

/// A likely invariant. It is assumed only together with its checks, and dropped if one of them fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct GuessId(pub usize);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Shape {
    Scalar,
    /// A field: a map from objects.
    PerObject,
    /// One array's elements.
    PerIndex,
    /// A map from arrays to their elements.
    PerElement,
}

#[derive(Clone)]
pub struct Variable {
    pub name: String,
    pub sort: Sort,
    pub shape: Shape,
}

/// Uninterpreted.
#[derive(Clone)]
pub struct Function {
    pub name: String,
    pub parameters: Vec<(Sort, Shape)>,
    pub result: Sort,
}

/// A place that some run should reach, or else the proof is vacuous.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Milestone {
    Entry,
    Exit,
}

#[derive(Clone)]
pub enum Command {
    Assign(Var, Expr),
    Assume(Expr),
    Assert(ObligationId, Expr),
    AssumeGuess(GuessId, Expr),
    CheckGuess(GuessId, Expr),
    /// Lets a run pass only if the guess is dropped.
    IfDropped(GuessId),
    Reach(Milestone),
}

impl Command {
    pub fn term(&self) -> Option<&Expr> {
        match self {
            Command::Assign(_, term) | Command::Assume(term) | Command::Assert(_, term) => Some(term),
            Command::AssumeGuess(_, term) | Command::CheckGuess(_, term) => Some(term),
            Command::IfDropped(_) | Command::Reach(_) => None,
        }
    }
}

#[derive(Default)]
pub struct Block {
    pub commands: Vec<Command>,
    pub successors: Vec<BlockId>,
}

/// Named values, each with the type that it is shown as.
pub type Shown = Vec<(String, Type, Expr)>;

pub struct Obligation {
    /// What to report if it is not proved.
    pub finding: Finding,
    /// The result or the locals that a counterexample shows beside the inputs.
    pub shown: Shown,
    pub block: BlockId,
    /// How many of the proof's losses came before it.
    pub losses: usize,
    /// Whether it is about a later call of a lambda, and not about the method's own run.
    pub is_deferred: bool,
}

/// How much a proof works out that the programmer did not write down. Each is tried only if the one before fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Effort {
    Plain,
    /// Also knows what construction establishes, and has more terms for quantifiers. It runs no more code.
    Knowing,
    /// Also makes cheap guesses, and looks into more callees.
    Guessing,
    /// Also makes the guesses that have quantifiers or products.
    Quantifying,
    /// Makes none of those, and goes through longer loops round by round.
    Unrolling,
}

/// How much is tried for a method whose first proof fails.
#[derive(Clone, Copy, PartialEq)]
pub enum Zeal {
    /// It has a contract.
    Full,
    /// It owes only what `--strict` or checked arithmetic ask of all code. A code base has thousands of those.
    Modest,
    /// Its proof is only for nullness. Even the first looks less far into callees.
    Brief,
}

/// A guess as it could be shown to a programmer, in the variables of a method.
pub struct Conjecture {
    pub guess: GuessId,
    pub method: MethodId,
    pub about: About,
    pub condition: Expr,
    /// The loop to whose start `old` refers, if not to the method's.
    pub since: Option<LoopId>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum About {
    /// Every run of the loop.
    Loop(LoopId),
    /// The loop as this proof comes to it.
    Passage(LoopId),
    /// The arguments of each call of a recursion.
    Arguments,
    Outcome,
}

/// What a proof counts on, and what else the report says of it.
#[derive(Default)]
pub struct Ledger {
    /// Whether there was anything to prove, plain or not.
    pub has_obligations: bool,
    /// The milestone that must be reachable, if something is assumed that might rule it out.
    pub must_reach: Option<Milestone>,
    /// The proof counts only if each of these comes to an end.
    pub recursions: Vec<Arc<Recursion>>,
    pub trusted: BTreeSet<String>,
    /// The methods whose contracts it takes as proved.
    pub contracts: BTreeSet<MethodId>,
    /// The calls whose overrides it takes to ask no more than the method that is named.
    pub dispatched: BTreeSet<MethodId>,
    /// The other methods whose callers it takes to meet their preconditions.
    pub called_rightly: BTreeSet<MethodId>,
    /// The class invariants that it takes to hold.
    pub invariants: BTreeSet<usize>,
    /// The class initialisers that it takes to succeed.
    pub initialisers: BTreeSet<MethodId>,
    /// The methods whose proofs it takes to show that they end.
    pub endings: BTreeSet<MethodId>,
    /// The callees that it takes to end, although nothing shows that.
    pub assumed_to_end: BTreeSet<String>,
    pub assumptions: usize,
    pub ignores_implicit: bool,
    /// Whether its method has chosen unbounded arithmetic.
    pub is_unbounded: bool,
    /// The first `@Require` that it assumes.
    pub precondition: Option<Promise>,
    pub warnings: Vec<Finding>,
    /// Whether it knows anything that a plain proof does not.
    pub has_inferred: bool,
    /// Whether it has folds or ranges over a collection, so that even reading it may take a solver long.
    pub is_heavy: bool,
    /// The efforts that would know more still.
    pub would_gain: BTreeSet<Effort>,
}

impl Ledger {
    /// Adds what another proof counts on, whose result this one takes over.
    pub fn include(&mut self, other: Ledger) {
        self.trusted.extend(other.trusted);
        self.contracts.extend(other.contracts);
        self.dispatched.extend(other.dispatched);
        self.called_rightly.extend(other.called_rightly);
        self.invariants.extend(other.invariants);
        self.initialisers.extend(other.initialisers);
        self.endings.extend(other.endings);
        self.assumptions += other.assumptions;
        self.ignores_implicit |= other.ignores_implicit;
    }
}

#[derive(Default)]
pub struct Proof {
    pub name: String,
    pub arithmetic: Arithmetic,
    pub variables: Vec<Variable>,
    pub functions: Vec<Function>,
    /// Each comes after its predecessors.
    pub blocks: Vec<Block>,
    /// Those that are not plainly true.
    pub obligations: Vec<Obligation>,
    pub guesses: usize,
    pub conjectures: Vec<Conjecture>,
    pub ledger: Ledger,
    pub inputs: Inputs,
    pub losses: Vec<Loss>,
    pub guards: Vec<Guard>,
}

impl Proof {
    pub fn commands(&self) -> impl Iterator<Item = &Command> + Clone {
        self.blocks.iter().flat_map(|block| &block.commands)
    }

    /// For each block up to this one, whether it is on some way there.
    pub fn leading_to(&self, block: BlockId) -> Vec<bool> {
        let mut leads_here = vec![false; block + 1];
        for earlier in (0..=block).rev() {
            let mut next = self.blocks[earlier].successors.iter();
            leads_here[earlier] = earlier == block || next.any(|next| leads_here.get(*next) == Some(&true));
        }
        leads_here
    }

    /// The places on some way to the obligation at which knowledge was lost, the nearest first.
    pub fn blurs_before(&self, obligation: &Obligation) -> impl Iterator<Item = &Blur> {
        let leads_here = self.leading_to(obligation.block);
        let earlier = self.losses[..obligation.losses].iter().rev();
        earlier.filter(move |loss| leads_here.get(loss.block) == Some(&true)).map(|loss| &loss.blur)
    }

    /// What stands, in a counterexample alone, for the index of the successor that its run takes after the block.
    pub fn turn_after(&self, block: BlockId) -> Expr {
        Expr::var(Var((self.variables.len() + block) as u32), Sort::Ref)
    }

    /// The calls whose results a counterexample may show.
    pub fn returned(&self) -> impl Iterator<Item = &Returned> {
        self.losses.iter().filter_map(|loss| loss.returned.as_ref()).take(MAX_INPUTS)
    }

    /// The terms that a counterexample needs besides [`Inputs::probes`]: results of calls, and what objects hold.
    pub fn further_probes(&self) -> Vec<Expr> {
        let mut probes = Vec::from_iter(self.inputs.sizes.iter().map(|(_, size)| size.clone()));
        for Returned { ty, value, .. } in self.returned() {
            probes.push(value.clone());
            probes.extend((value.sort == Sort::Ref).then(|| class_number(value)));
            probes.extend(matches!(ty, Type::Array(_)).then(|| value.length()));
        }
        probes.extend(self.contents().flat_map(Contents::into_terms));
        probes
    }

    /// What the inputs and the results of calls hold.
    pub fn contents(&self) -> impl Iterator<Item = Contents> {
        let inputs = self.inputs.all.iter().map(|input| (&input.value, &input.ty, true));
        let objects = inputs.chain(self.returned().map(|call| (&call.value, &call.ty, false)));
        objects.flat_map(|(value, ty, is_input)| self.inputs.observers.possible_contents(value, ty, is_input))
    }

    pub fn terms(&self) -> impl Iterator<Item = &Expr> + Clone {
        self.commands().filter_map(Command::term)
    }
}

/// The number that stands for an object's class.
pub fn class_number(object: &Expr) -> Expr {
    Expr::new(Op::ClassNumber, vec![object.clone()], Sort::Ref)
}

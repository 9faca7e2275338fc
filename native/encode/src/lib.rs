//! Encodes a proof as one self-contained Boogie unit. Knows nothing of processes.

mod bits;
mod classes;
mod expressions;
mod floats;
mod integers;
mod intervals;
mod products;
mod ranks;
mod terms;

use byteback_boogie as boogie;
use byteback_classfile::{Operator, Type as JavaType};
use byteback_hierarchy::{Hierarchy, OBJECT, Result};
use byteback_model::Arithmetic;
use byteback_obligations::{Command, GuessId, Milestone, ObligationId, Proof, Shape};
use byteback_vimp::{Expr, Op, Sort};
pub use classes::Lattice;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;

/// How `int` and `long` are represented. Mixing the two in one unit makes solvers slow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Numbers {
    /// Mathematical integers that wrap explicitly. Fast for loops and arrays, but vague about some bit operations.
    Integers,
    Bits,
}

impl Numbers {
    /// The one to try first: bit-vectors if bits are mixed and nothing is quantified.
    pub fn best_for(proof: &Proof, arithmetic: Arithmetic) -> Numbers {
        let (mut mixes_bits, mut quantifies) = (false, false);
        let is_low_mask = |operand: &Expr| operand.as_integer().is_some_and(|mask| mask & mask.wrapping_add(1) == 0);
        for term in proof.terms() {
            term.visit(&mut |part| match &part.op {
                Op::Arithmetic(Operator::Or | Operator::Xor) => mixes_bits = true,
                Op::Arithmetic(Operator::And) => mixes_bits |= !part.args.iter().any(is_low_mask),
                Op::Arithmetic(Operator::ShiftLeft | Operator::ShiftRight | Operator::ShiftRightUnsigned) => {
                    mixes_bits |= part.args[1].as_integer().is_none();
                }
                Op::Convert(_) => {
                    mixes_bits |=
                        part.sort.is_integer() != part.args[0].sort.is_integer() && part.args[0].as_integer().is_none()
                }
                Op::Quantified { .. } => quantifies = true,
                _ => {}
            });
        }
        if mixes_bits && !quantifies && arithmetic != Arithmetic::Unbounded { Numbers::Bits } else { Numbers::Integers }
    }
}

#[derive(Clone, Copy)]
pub enum Purpose<'a> {
    Prove,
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

pub fn encode(hierarchy: &Hierarchy, proof: &Proof, query: &Query) -> Result<Encoded> {
    let facts = if matches!(query.purpose, Purpose::Explain(_)) { proof.inputs.facts() } else { Vec::new() };
    let terms = proof.terms();
    // A counterexample needs the values themselves.
    let in_ranks = query.arithmetic != Arithmetic::Unbounded
        && !matches!(query.purpose, Purpose::Explain(_))
        && ranks::are_enough(terms.clone());
    let probes = if facts.is_empty() { Vec::new() } else { proof.inputs.probes() };
    let witnesses: Vec<_> =
        proof.inputs.types().filter(|_| !facts.is_empty()).flat_map(|ty| witnesses(hierarchy, ty)).collect();
    let lattice = Lattice::new(hierarchy, terms.chain(&facts).chain(&probes), &witnesses)?;
    let unit = boogie::Unit { name: proof.name.clone(), ..Default::default() };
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
    if matches!(query.purpose, Purpose::Explain(_)) {
        encoder.observe_inputs(&facts);
    }
    Ok(encoder.result)
}

/// The type, and a few of its subtypes.
fn witnesses(hierarchy: &Hierarchy, ty: &JavaType) -> Vec<JavaType> {
    const MOST: usize = 8;
    let below = match ty {
        JavaType::Array(element) => {
            witnesses(hierarchy, element).into_iter().map(|each| JavaType::Array(each.into())).collect()
        }
        JavaType::Class(name) if &**name == OBJECT => vec![JavaType::class("java/lang/String")],
        JavaType::Class(name) if hierarchy.is_subject(name) => {
            let subtypes = hierarchy.class(name).and_then(|class| hierarchy.subtypes(&class)).unwrap_or_default();
            subtypes.iter().take(MOST).map(|class| JavaType::Class(class.name.clone())).collect()
        }
        _ => Vec::new(),
    };
    [vec![ty.clone()], below].concat()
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
            (Command::Assert(id, condition), Purpose::Prove) => self.claim(Claim::Obligation(*id), condition),
            (Command::Assert(id, condition), Purpose::Explain(wanted)) if wanted.contains(id) => {
                out.extend(self.proof.obligations[id.0].shown.iter().map(|(_, _, term)| self.observe(term)));
                self.claim(Claim::Obligation(*id), condition)
            }
            (Command::Assume(fact) | Command::Assert(_, fact), _) => boogie::Command::Assume(self.expr(fact)),
            (Command::AssumeGuess(guess, fact), _) if is_kept(guess) => boogie::Command::Assume(self.expr(fact)),
            (Command::CheckGuess(guess, condition), Purpose::Prove) if is_kept(guess) => {
                self.claim(Claim::Guess(*guess), condition)
            }
            (Command::IfDropped(guess), _) if is_kept(guess) => boogie::Command::Assume(terms::truth(false)),
            (Command::Reach(milestone), Purpose::Prove) if Some(*milestone) == self.proof.must_reach => {
                boogie::Command::Cover
            }
            (Command::Reach(milestone), Purpose::Reach(wanted)) if *milestone == wanted => boogie::Command::Cover,
            _ => return,
        };
        out.extend(self.products.take_lemmas().map(boogie::Command::Assume));
        out.push(encoded);
    }

    /// Ties a term to a variable whose value the engine reports.
    fn observe(&mut self, term: &Expr) -> boogie::Command {
        let variable = self.probes.get(term).cloned().unwrap_or_else(|| {
            let id = self.declare("observed", term.sort, Shape::Scalar);
            self.result.unit.observed.push(id);
            self.result.observed.insert(id, term.clone());
            boogie::Expr::new(boogie::Term::Variable(id))
        });
        self.probes.insert(term.clone(), variable.clone());
        boogie::Command::Assume(terms::equal(&variable, &self.expr(term)))
    }

    fn observe_inputs(&mut self, facts: &[Expr]) {
        let mut commands: Vec<_> = self.proof.inputs.probes().iter().map(|probe| self.observe(probe)).collect();
        commands.extend(facts.iter().map(|fact| boogie::Command::Assume(self.expr(fact))));
        self.result.unit.blocks[0].commands.extend(commands);
        self.done = self.probes.clone();
        let small: Vec<_> = self.proof.inputs.preferences().iter().map(|preference| self.expr(preference)).collect();
        // A class that the program has beats any size, since the reader can then try the counterexample.
        let classes = self.proof.inputs.probes().into_iter().filter(|probe| probe.op == Op::ClassNumber);
        let nameable: Vec<_> = classes
            .map(|class| {
                let is_null = terms::equal(&self.probes[&class.args[0]], &terms::number(0));
                terms::any([is_null, self.result.lattice.is_nameable(&self.probes[&class])])
            })
            .collect();
        let nameable = (!nameable.is_empty()).then(|| terms::all(nameable));
        let both = nameable
            .iter()
            .flat_map(|nameable| small.iter().map(|small| terms::all([nameable.clone(), small.clone()])));
        let unsized_or_unnamed = nameable.iter().filter(|_| small.is_empty()).chain(&small).cloned();
        self.result.unit.preferences = both.chain(unsized_or_unnamed).collect();
    }
}

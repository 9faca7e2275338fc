//! Cuts a long proof down to what some of its obligations seem to depend on.
//!
//! A slice only leaves out assumptions and assignments, so what it proves holds whatever the estimate missed. It assumes
//! a guess only if it has all the checks of that guess.

mod cone;
mod index;

pub use cone::{Cone, Summary};
pub use index::Index;

use byteback_encode::Survey;
use byteback_proof::{Block, BlockId, Command, ObligationId};
use byteback_vimp::{Expr, Op};

/// A block, and the position of a command in it.
type Place = (BlockId, usize);

pub struct Slice {
    pub blocks: Vec<Block>,
    pub survey: Survey,
}

impl Slice {
    /// It asserts the goals, and no other obligation. An outline also has all plain facts, so that its counterexamples keep to those.
    pub fn new(index: &Index, cone: &Cone, goals: &[ObligationId], is_outline: bool) -> Slice {
        let has_guess = |guess| cone.guesses.contains(guess);
        let is_defined = |var| {
            index.is_flag(var)
                || is_outline && index.is_plain_value(var)
                || cone.allocates && index.is_mark(var)
                || cone.defined.contains(&var)
        };
        let keeps = |place: Place, fact: &Expr| {
            let is_in_cone = || cone.facts.contains(&(place, fact));
            match is_order(fact) {
                true => cone.allocates && (index.orders_marks(fact) || is_in_cone()),
                false => (is_outline || index.steers_flag(place)) && !index.is_detail(fact) || is_in_cone(),
            }
        };
        let mut blocks = Vec::new();
        for (number, block) in index.proof.blocks.iter().enumerate() {
            let mut commands = Vec::new();
            for (at, command) in block.commands.iter().enumerate() {
                let kept = |fact| conjuncts(fact).filter(|part| keeps((number, at), part)).cloned();
                match command {
                    Command::Assert(id, _) if goals.contains(id) => commands.push(command.clone()),
                    Command::Assume(fact) | Command::Assert(_, fact) => {
                        commands.extend(kept(fact).map(Command::Assume))
                    }
                    Command::Assign(var, _) if is_defined(*var) => commands.push(command.clone()),
                    Command::AssumeGuess(guess, _) | Command::CheckGuess(guess, _) | Command::IfDropped(guess)
                        if has_guess(guess) =>
                    {
                        commands.push(command.clone())
                    }
                    _ => {}
                }
            }
            blocks.push(Block { commands, successors: block.successors.clone() });
        }
        Slice { survey: Survey::of(&blocks), blocks }
    }
}

/// The parts of a conjunction.
fn conjuncts(fact: &Expr) -> impl Iterator<Item = &Expr> {
    // Parts may be shared, so a large one could have more of them than it has terms.
    const MAX_SPLIT_SIZE: u32 = 4_000;
    let (mut first, mut pending) = (Some(fact), Vec::new());
    std::iter::from_fn(move || {
        loop {
            match first.take().or_else(|| pending.pop())? {
                both if both.op == Op::And && both.size() <= MAX_SPLIT_SIZE => pending.extend(both.args.iter().rev()),
                part => return Some(part),
            }
        }
    })
}

/// Whether all that the fact says is that something was made before something else.
fn is_order(fact: &Expr) -> bool {
    match fact.op {
        Op::LessOrEqual => fact.args[0].sort == byteback_vimp::Sort::Ref,
        Op::Or => fact.args.last().is_some_and(is_order),
        Op::Quantified { .. } => is_order(&fact.args[0]),
        _ => false,
    }
}

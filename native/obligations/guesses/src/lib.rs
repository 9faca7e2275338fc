//! Guesses loop invariants, and what recursive methods take and give.
//!
//! A guess counts only once it is proved, so nothing here has to be right. It has to be likely, and few.

mod clauses;
mod collections;
mod courses;
mod elements;
mod folds;
mod goals;
mod java;
mod listing;
mod numbers;
mod recursion;
mod round;
mod sketch;
mod terms;
mod trips;
mod values;

pub use clauses::is_plain_logic;
pub use courses::{Course, Trend, courses_of_recursion};
pub use listing::listing;
pub use recursion::RecursionGuesses;
pub use round::Round;

use byteback_classfile::Operator;
use byteback_vimp::{Expr, Op};
use collections::is_about_all_items;

/// A solver is asked about each, so the less likely ones beyond these are left out.
const MAX_CHEAP: usize = 100;
const MAX_COSTLY: usize = 40;

/// The moment that `old` refers to.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Since {
    LoopEntry,
    MethodEntry,
}

/// A likely invariant, in the variables at the loop's head.
#[derive(Clone, PartialEq)]
pub struct Guess {
    pub condition: Expr,
    pub since: Since,
}

impl Guess {
    /// Whether it has a quantifier or a product of unknowns, over which a solver may labour.
    pub fn is_costly(&self) -> bool {
        self.condition.any(|part| match part.op {
            Op::Quantifier { .. } => true,
            Op::Call(ref callee) => is_about_all_items(&callee.method),
            Op::Arithmetic(Operator::Multiply | Operator::Divide | Operator::Remainder) => {
                part.args.iter().all(|operand| operand.as_integer().is_none())
            }
            _ => false,
        })
    }
}

impl Round<'_> {
    /// The likeliest come first.
    pub fn guesses(&self) -> Vec<Guess> {
        let of_code =
            [self.of_folds(), self.of_collections(), self.of_values(), self.of_numbers(), self.of_elements()].concat();
        let of_goals = self.of_goals().into_iter().map(|condition| Guess { condition, since: Since::MethodEntry });
        let all = of_goals.chain(of_code.into_iter().map(|condition| Guess { condition, since: Since::LoopEntry }));
        let mut all = terms::distinct(all.filter(|guess| self.is_statable(&guess.condition)));
        let (mut cheap, mut costly) = (0..MAX_CHEAP, 0..MAX_COSTLY);
        all.retain(|guess| if guess.is_costly() { costly.next() } else { cheap.next() }.is_some());
        all
    }
}

//! Plain truths about the products in a unit, which Z3 is slow to find by itself.

use crate::terms::{all, at_most, between, implies, multiply, number};
use byteback_boogie::Expr;

/// Each is compared with each other.
const MAX_PRODUCTS: usize = 4;

#[derive(Default)]
pub(crate) struct Products {
    factors: Vec<[Expr; 2]>,
    lemmas: Vec<Expr>,
}

impl Products {
    /// `greatest` is the largest value of the product's type.
    pub fn add(&mut self, left: &Expr, right: &Expr, greatest: i128) {
        let factors = [left.clone(), right.clone()];
        if self.factors.len() == MAX_PRODUCTS {
            return;
        }
        let root = greatest.isqrt();
        let are_small = all(factors.iter().map(|factor| between(factor, 0, root)));
        self.lemmas.push(implies(&are_small, &between(&multiply(left, right), 0, root * root)));
        self.lemmas.extend(self.factors.iter().flat_map(|other| [grows(&factors, other), grows(other, &factors)]));
        self.factors.push(factors);
    }

    pub fn state(&mut self, lemma: Expr) {
        self.lemmas.push(lemma);
    }

    pub fn take_lemmas(&mut self) -> impl Iterator<Item = Expr> + '_ {
        self.lemmas.drain(..)
    }
}

fn grows([a, b]: &[Expr; 2], [c, d]: &[Expr; 2]) -> Expr {
    let are_ordered = all([at_most(&number(0), a), at_most(a, c), at_most(&number(0), b), at_most(b, d)]);
    implies(&are_ordered, &at_most(&multiply(a, b), &multiply(c, d)))
}

//! Sums, counts and bags of the terms over a range.
//!
//! A fold is an uninterpreted function of its range and of the *leaves* of its term, which are the parts that do not
//! depend on the index. So a term that is written twice gives one value. Once the proof is complete, `placing` adds
//! what is true of each fold that it mentions. Every such fact holds of any values of the proof's variables.

mod bags;
mod bounds;
mod finding;
mod matching;
mod pairs;
mod placing;
mod relating;
mod series;
mod single;

use crate::quantifiers::FIRST_GENERAL_LEVEL;
use crate::{Logic, Scope};
use byteback_hierarchy::{Obstacle, Result};
use byteback_proof::Shape;
use byteback_vimp::{Expr, Fold, Op, Sort, Var};
use std::rc::Rc;

/// The folds whose terms differ only in their leaves.
#[derive(PartialEq)]
struct Family {
    kind: Fold,
    /// Variable 0 is the index, and the others are the leaves.
    term: Expr,
    leaves: Vec<(Sort, Shape)>,
}

/// Each with the index of its function in the proof.
#[derive(Default)]
pub(crate) struct Families(Vec<(Rc<Family>, usize)>);

/// The term with variables for the index at `level` and for its leaves, and those leaves.
fn abstracted(term: &Expr, level: u8) -> (Expr, Vec<Expr>) {
    let mut leaves = Vec::new();
    let general = term.replace(&mut |part| {
        if (level..FIRST_GENERAL_LEVEL).any(|inner| part.mentions(inner)) {
            return (part.op == Op::Bound(level)).then(|| Expr::var(Var(0), Sort::Int));
        }
        let known = leaves.iter().position(|leaf| leaf == part).unwrap_or(leaves.len());
        leaves.extend((known == leaves.len()).then(|| part.clone()));
        Some(Expr::var(Var(known as u32 + 1), part.sort))
    });
    (general, leaves)
}

impl Logic<'_> {
    pub(crate) fn fold(&mut self, kind: Fold, args: &[Expr], scope: &Scope) -> Result<Expr> {
        let (Op::Binder(id, _), [_, from, to, term]) = (&args[0].op, args) else {
            return Err(Obstacle::invalid("a sum or a count binds no `Binding`"));
        };
        if scope.depth >= FIRST_GENERAL_LEVEL {
            return Err(Obstacle::unsupported(format!("quantifiers nest more than {FIRST_GENERAL_LEVEL} deep")));
        }
        let mut range = Vec::new();
        for end in [from, to] {
            let end = self.evaluate(end, scope)?;
            range.push(self.state.named("end", self.state.pinned(end)));
        }
        let mut inner = Scope { depth: scope.depth + 1, ..scope.clone() };
        inner.bind(*id, Expr::leaf(Op::Bound(scope.depth), Sort::Int));
        let (term, leaves) = abstracted(&self.evaluate(term, &inner)?, scope.depth);
        let args: Vec<_> = leaves.iter().chain(&range).map(|arg| (arg.clone(), self.state.shape(arg))).collect();
        let leaves = args[..leaves.len()].iter().map(|(leaf, shape)| (leaf.sort, *shape)).collect();
        let (family, known) = (Family { kind, term, leaves }, &mut self.folds.0);
        let number = known.iter().position(|(other, _)| **other == family).unwrap_or(known.len());
        // There are more bags than numbers of any width.
        let (name, sort) = match kind {
            Fold::Sum => ("sum", Sort::Long),
            Fold::Count => ("count", Sort::Int),
            Fold::Bag => ("bag", Sort::Ref),
        };
        let value = self.state.apply(&format!("{name} of family {number}"), args, sort);
        if let (Op::Apply(function), true) = (&value.op, number == known.len()) {
            known.push((Rc::new(family), *function));
        }
        Ok(value)
    }
}

//! A fold as a proof mentions it, and the terms in which facts about it are stated.
//!
//! Sums and counts are differences of a *prefix* function, so a range splits at any point without a rule for that.
//! Prefixes are exact integers. Bit-vectors wrap them, which does no harm if the terms are `int`s, since 2^32 of those
//! fit a `long`. A sum of `long`s has a second prefix function, which wraps as Java does: a solver is slow to reason
//! with remainders.

use super::Family;
use byteback_classfile::{Operator, Type};
use byteback_proof::{Function, Proof, Shape, Variable};
use byteback_vimp::{Expr, Fold, Op, Sort, Var};
use std::rc::Rc;

/// The levels of the variables that a fact has of its own.
pub const INDEX_LEVELS: [u8; 2] = [63, 62];
/// Ends the chains of instances of a fact that makes terms which match it again.
const LOOPING_WEIGHT: u8 = 5;

#[derive(Clone)]
pub struct Series {
    pub family: Rc<Family>,
    /// The index of the family's function of exact prefixes. That of wrapped ones comes next.
    pub prefixes: usize,
    /// The application to the leaves and the range.
    pub value: Expr,
    /// Not empty if the fold stands under a quantifier, so that its facts are for all values of these.
    pub bound: Vec<(u8, Sort)>,
}

pub fn index() -> Expr {
    Expr::leaf(Op::Bound(INDEX_LEVELS[0]), Sort::Int)
}

pub fn long(value: i64) -> Expr {
    Expr::integer(value, Sort::Long)
}

pub fn wide(number: &Expr) -> Expr {
    if number.sort == Sort::Int { number.convert(&Type::Long) } else { number.clone() }
}

fn exact(operator: Operator, left: &Expr, right: &Expr) -> Expr {
    let folded = left.arithmetic(operator, right);
    if folded.as_integer().is_some() || folded == *left {
        return folded;
    }
    Expr::new(Op::Exact(operator), vec![left.clone(), right.clone()], left.sort)
}

pub fn plus(left: &Expr, right: &Expr) -> Expr {
    exact(Operator::Add, left, right)
}

pub fn minus(left: &Expr, right: &Expr) -> Expr {
    exact(Operator::Subtract, left, right)
}

pub fn times(left: &Expr, right: &Expr) -> Expr {
    match right.as_integer() {
        Some(0) => right.clone(),
        Some(1) => left.clone(),
        _ => exact(Operator::Multiply, left, right),
    }
}

pub fn shifted(index: &Expr, distance: i32) -> Expr {
    plus(index, &Expr::int(distance))
}

/// `to - from`, as a `long`.
pub fn distance(from: &Expr, to: &Expr) -> Expr {
    minus(&wide(to), &wide(from))
}

/// The condition for all values of the variables, to be used wherever one of the triggers matches.
pub fn quantified(bound: Vec<(u8, Sort)>, condition: &Expr, triggers: &[Expr], weight: u8) -> Expr {
    let args = [condition].into_iter().chain(triggers).cloned().collect();
    Expr::new(Op::Quantified { universal: true, bound, weight }, args, Sort::Bool)
}

impl Series {
    pub fn leaves(&self) -> &[Expr] {
        &self.value.args[..self.family.leaves.len()]
    }

    pub fn range(&self) -> (&Expr, &Expr) {
        (&self.value.args[self.family.leaves.len()], &self.value.args[self.family.leaves.len() + 1])
    }

    pub fn is_bag(&self) -> bool {
        self.family.kind == Fold::Bag
    }

    /// That of a count is 1 or 0.
    pub fn term(&self, index: &Expr) -> Expr {
        let value = |Var(number): Var| if number == 0 { index } else { &self.leaves()[number as usize - 1] }.clone();
        let term = self.family.term.replace(&mut |part| part.as_var().map(value));
        if self.family.kind == Fold::Count { term.choose(&long(1), &long(0)) } else { term }
    }

    /// Whether each term fits an `int`.
    pub fn is_narrow(&self) -> bool {
        let term = &self.family.term;
        self.family.kind == Fold::Count || matches!(term.op, Op::Convert(_)) && term.args[0].sort == Sort::Int
    }

    /// The condition under which its totals are compared. In bit-vectors a sum may wrap, and is slow to bound.
    pub fn is_ordered(&self) -> Expr {
        if self.family.kind == Fold::Count { Expr::bool(true) } else { Expr::leaf(Op::IsExact, Sort::Bool) }
    }

    fn applied(&self, function: usize, end: &Expr) -> Expr {
        Expr::new(Op::Apply(function), self.leaves().iter().chain([end]).cloned().collect(), Sort::Long)
    }

    pub fn prefix(&self, end: &Expr) -> Expr {
        self.applied(self.prefixes, end)
    }

    /// Prefixes are counted from index 0.
    pub fn origin(&self) -> Expr {
        let functions = self.prefixes..self.prefixes + if self.is_narrow() { 1 } else { 2 };
        Expr::all(functions.map(|function| self.applied(function, &Expr::int(0)).same(&long(0))))
    }

    fn prefix_of(&self, function: usize, end: &Expr) -> Expr {
        if end.as_integer() == Some(0) { long(0) } else { self.applied(function, end) }
    }

    /// The exact total of the terms, given that `from <= to`.
    pub fn total(&self, from: &Expr, to: &Expr) -> Expr {
        minus(&self.prefix_of(self.prefixes, to), &self.prefix_of(self.prefixes, from))
    }

    /// The total as a `long`. A fact that mentions it needs [`Series::with_types`].
    pub fn sum(&self, from: &Expr, to: &Expr) -> Expr {
        if self.is_narrow() {
            return self.total(from, to);
        }
        self.prefix_of(self.prefixes + 1, to).arithmetic(Operator::Subtract, &self.prefix_of(self.prefixes + 1, from))
    }

    /// The fact, and that the wrapped prefixes in it are `long`s.
    pub fn with_types(&self, fact: &Expr) -> Expr {
        let mut all = Vec::new();
        fact.visit(&mut |part| {
            let is_free = INDEX_LEVELS.iter().all(|level| fact.mentions(*level) || !part.mentions(*level));
            let is_typed = || part.in_range(&Type::Long);
            all.extend(
                (part.op == Op::Apply(self.prefixes + 1) && is_free && !all.contains(&is_typed())).then(is_typed),
            );
        });
        Expr::all(all).and(fact)
    }

    /// Holds if `next` is one more than `index`.
    pub fn step(&self, index: &Expr, next: &Expr) -> Expr {
        let (term, wrapped) = (self.term(index), |end| self.prefix_of(self.prefixes + 1, end));
        let exact = self.prefix_of(self.prefixes, next).same(&plus(&self.prefix_of(self.prefixes, index), &term));
        if self.is_narrow() {
            return exact;
        }
        self.is_ordered().implies(&exact).and(&wrapped(next).same(&wrapped(index).arithmetic(Operator::Add, &term)))
    }

    /// The reads and calls in the term that have the [`index`] itself as an operand, and can be triggers.
    pub fn accesses(&self) -> Vec<Expr> {
        let is_interpreted = |part: &Expr| {
            !matches!(
                part.op,
                Op::Var(_) | Op::Bound(_) | Op::Select | Op::Apply(_) | Op::Integer(_) | Op::Null | Op::Length
            )
        };
        let is_inner = |part: &Expr| (0..crate::quantifiers::FIRST_GENERAL_LEVEL).any(|level| part.mentions(level));
        let mut found = Vec::new();
        self.term(&index()).visit(&mut |part| {
            if matches!(part.op, Op::Select | Op::Apply(_))
                && part.args.contains(&index())
                && !part.any(is_interpreted)
                && !is_inner(part)
                && !found.contains(part)
            {
                found.push(part.clone());
            }
        });
        found
    }

    /// The condition for each [`index`] at which the solver comes across a term.
    pub fn at_mentioned_terms(&self, condition: &Expr) -> Expr {
        let triggers = self.accesses();
        if triggers.is_empty() {
            return Expr::bool(true);
        }
        // A term such as `a[k] - a[k + 1]` matches itself.
        let is_computed = |key: &Expr| key.sort == Sort::Int && key.mentions(INDEX_LEVELS[0]) && *key != index();
        let reads_there =
            |part: &Expr| matches!(part.op, Op::Select | Op::Apply(_)) && part.args.iter().any(is_computed);
        let weight = if self.term(&index()).any(reads_there) { LOOPING_WEIGHT } else { 1 };
        quantified(vec![(INDEX_LEVELS[0], Sort::Int)], condition, &triggers, weight)
    }
}

/// Makes the indices that facts speak of.
pub struct Witnesses<'a> {
    pub proof: &'a mut Proof,
    /// The function that marks the indices which the code and its specifications name.
    marks: usize,
}

impl<'a> Witnesses<'a> {
    pub fn new(proof: &'a mut Proof) -> Witnesses<'a> {
        let parameters = vec![(Sort::Int, Shape::Scalar)];
        proof.functions.push(Function { name: "isNamed".to_owned(), parameters, result: Sort::Bool });
        Witnesses { marks: proof.functions.len() - 1, proof }
    }

    pub fn mark(&self, index: &Expr) -> Expr {
        Expr::test(Op::Apply(self.marks), &[index])
    }

    /// The condition for each marked index, as the variable of the level. No instance makes another.
    pub fn at_named_indices(&self, level: u8, condition: &Expr) -> Expr {
        let mark = self.mark(&Expr::leaf(Op::Bound(level), Sort::Int));
        quantified(vec![(level, Sort::Int)], condition, &[mark], 1)
    }

    /// An index that is not mentioned yet, for each value of the series' variables.
    pub fn fresh(&mut self, series: &Series) -> Expr {
        if !series.bound.is_empty() {
            return self
                .function(series.bound.iter().map(|(level, sort)| Expr::leaf(Op::Bound(*level), *sort)).collect());
        }
        self.index()
    }

    pub fn index(&mut self) -> Expr {
        self.proof.variables.push(Variable { name: "witness".to_owned(), sort: Sort::Int, shape: Shape::Scalar });
        Expr::var(Var(self.proof.variables.len() as u32 - 1), Sort::Int)
    }

    /// A new function to indices, applied to the arguments.
    pub fn function(&mut self, args: Vec<Expr>) -> Expr {
        let parameters = args.iter().map(|arg| (arg.sort, Shape::Scalar)).collect();
        self.proof.functions.push(Function { name: "witness".to_owned(), parameters, result: Sort::Int });
        Expr::new(Op::Apply(self.proof.functions.len() - 1), args, Sort::Int)
    }
}

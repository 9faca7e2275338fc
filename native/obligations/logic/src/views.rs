//! Quantifiers whose indices are computed, as in `a[from + k]`.
//!
//! A solver instantiates a quantifier by matching terms, and no term matches a sum that may wrap. A *view* says the same
//! by the index itself: for all `j`, the body holds of `k = j - from`, with `a[j]` in it. Each instance of a view is an
//! instance of the quantifier, so a badly solved index can only lose proofs, in any arithmetic.

use crate::Logic;
use byteback_classfile::Operator;
use byteback_proof::Shape;
use byteback_vimp::{Expr, Op, Sort};

const MAX_VIEWS: usize = 6;
/// An instance of one view makes terms that match another, without end. Z3 stops when the weights add up to over 20.
const VIEW_WEIGHT: u8 = 6;

/// A way to name a quantified variable: by an index, from which the variable is computed.
#[derive(Clone)]
struct Renaming {
    level: u8,
    index: Expr,
    /// The old variable, in terms of the new one.
    inverse: Expr,
}

/// The distinct keys and arguments in the body that depend on the variable through arithmetic alone.
fn indices(body: &Expr, level: u8, found: &mut Vec<Expr>) {
    body.replace(&mut |part| {
        if !part.mentions(level) {
            return Some(part.clone());
        }
        let keys = match part.op {
            Op::Select => &part.args[1..],
            Op::Apply(_) => &part.args[..],
            _ => &[],
        };
        for key in keys.iter().filter(|key| key.sort.is_integer() && key.mentions(level)) {
            let is_computed = matches!(key.op, Op::Bound(_) | Op::Arithmetic(_) | Op::Negate | Op::Convert(_));
            found.extend((is_computed && !found.contains(key)).then(|| key.clone()));
        }
        None
    });
}

/// Values of the variable for which `index` is likely to be `target`. They mention nothing that is not `is_fixed`.
fn solve(index: &Expr, target: Expr, level: u8, is_fixed: &impl Fn(&Expr) -> bool) -> Vec<Expr> {
    let (inner, targets) = match (&index.op, index.args.as_slice()) {
        (Op::Bound(own), _) if *own == level => return vec![target],
        (Op::Negate, [inner]) => (inner, vec![Expr::default_of(target.sort).arithmetic(Operator::Subtract, &target)]),
        (Op::Arithmetic(operator), [left, right]) if is_fixed(left) != is_fixed(right) => {
            let is_left = is_fixed(right);
            let (inner, fixed) = if is_left { (left, right) } else { (right, left) };
            let targets = match (operator, fixed.as_integer()) {
                (Operator::Add, _) => vec![target.arithmetic(Operator::Subtract, fixed)],
                (Operator::Subtract, _) if is_left => vec![target.arithmetic(Operator::Add, fixed)],
                (Operator::Subtract, _) => vec![fixed.arithmetic(Operator::Subtract, &target)],
                (Operator::Multiply, Some(2..)) => vec![target.arithmetic(Operator::Divide, fixed)],
                (Operator::ShiftLeft, Some(_)) if is_left => vec![target.arithmetic(Operator::ShiftRight, fixed)],
                // An index into a ring goes round at most once.
                (Operator::Remainder, _) if is_left => vec![target.arithmetic(Operator::Add, fixed), target],
                _ => Vec::new(),
            };
            (inner, targets)
        }
        _ => return Vec::new(),
    };
    targets.into_iter().flat_map(|target| solve(inner, target, level, is_fixed)).collect()
}

/// The term with each variable replaced, all at once, and with the new variable in place of its index.
fn renamed(term: &Expr, renamings: &[Renaming]) -> Expr {
    term.replace(&mut |part| {
        if let Some(own) = renamings.iter().find(|each| each.index == *part) {
            return Some(Expr::leaf(Op::Bound(own.level), part.sort));
        }
        match renamings.iter().find(|each| part.mentions(each.level)) {
            Some(own) => matches!(part.op, Op::Bound(_)).then(|| own.inverse.clone()),
            None => Some(part.clone()),
        }
    })
}

pub(crate) fn substituted(term: &Expr, values: &[(u8, Expr)]) -> Expr {
    term.replace(&mut |part| match values.iter().find(|(level, _)| part.mentions(*level)) {
        Some((_, value)) => matches!(part.op, Op::Bound(_)).then(|| value.clone()),
        None => Some(part.clone()),
    })
}

/// A quantifier that the user wrote, taken apart.
struct Quantifier<'e> {
    universal: bool,
    bound: &'e [(u8, Sort)],
    body: &'e Expr,
}

impl Quantifier<'_> {
    fn of(expr: &Expr) -> Option<Quantifier<'_>> {
        match (&expr.op, expr.args.as_slice()) {
            (Op::Quantified { universal, bound, weight: 1 }, [body]) => {
                Some(Quantifier { universal: *universal, bound, body })
            }
            _ => None,
        }
    }

    fn indices_of(&self, level: u8) -> Vec<Expr> {
        let mut found = Vec::new();
        indices(self.body, level, &mut found);
        found
    }

    fn computes_an_index(&self) -> bool {
        self.bound.iter().flat_map(|(level, _)| self.indices_of(*level)).any(|index| !index.args.is_empty())
    }

    /// The levels that the body binds anew around a use of this quantifier's variables.
    fn inner_levels(&self) -> Vec<u8> {
        let mut levels = Vec::new();
        self.body.visit(&mut |part| {
            if let Op::Quantified { bound, .. } = &part.op
                && self.bound.iter().any(|(level, _)| part.mentions(*level))
            {
                levels.extend(bound.iter().map(|(level, _)| *level));
            }
        });
        levels
    }

    /// One for each choice of an index for every variable, but for the choice that the quantifier itself makes.
    fn views(&self) -> Vec<Expr> {
        let mut moving = self.inner_levels();
        if self.bound.iter().any(|(level, _)| moving.contains(level)) {
            return Vec::new();
        }
        moving.extend(self.bound.iter().map(|(level, _)| *level));
        let is_fixed = |term: &Expr| moving.iter().all(|level| !term.mentions(*level));
        let mut choices = vec![Vec::new()];
        for &(level, sort) in self.bound {
            let mut renamings = Vec::new();
            for index in self.indices_of(level).into_iter().filter(|index| index.sort == sort) {
                let inverses = solve(&index, Expr::leaf(Op::Bound(level), sort), level, &is_fixed);
                renamings.extend(inverses.into_iter().map(|inverse| Renaming { level, index: index.clone(), inverse }));
            }
            if !renamings.is_empty() {
                let extended = |choice: &Vec<Renaming>| -> Vec<Vec<Renaming>> {
                    renamings.iter().map(|next| choice.iter().chain([next]).cloned().collect()).collect()
                };
                choices = choices.iter().flat_map(extended).take(MAX_VIEWS + 1).collect();
            }
        }
        choices.iter_mut().for_each(|choice| choice.retain(|each| !each.index.args.is_empty()));
        choices.iter().filter(|choice| !choice.is_empty()).map(|choice| self.view(choice)).collect()
    }

    fn view(&self, renamings: &[Renaming]) -> Expr {
        let is_solved = Expr::all(renamings.iter().map(|Renaming { level, index, inverse }| {
            substituted(index, &[(*level, inverse.clone())]).same(&Expr::leaf(Op::Bound(*level), index.sort))
        }));
        let body = renamed(self.body, renamings);
        let body = if self.universal { is_solved.implies(&body) } else { is_solved.and(&body) };
        let (universal, bound) = (self.universal, self.bound.to_vec());
        Expr::test(Op::Quantified { universal, bound, weight: VIEW_WEIGHT }, &[&body])
    }
}

/// The term with each quantifier in it joined by its views, which changes no meaning.
fn with_inner_views(term: &Expr) -> Expr {
    term.replace(&mut |part| {
        let Some(quantifier) = Quantifier::of(part) else { return part.is_closed().then(|| part.clone()) };
        let whole = part.with_args(vec![with_inner_views(quantifier.body)]);
        let parts = [whole.clone()].into_iter().chain(Quantifier::of(&whole)?.views());
        Some(if quantifier.universal { Expr::all(parts) } else { Expr::either(parts) })
    })
}

impl Logic<'_> {
    /// A condition that means the same as the quantifier, and that more terms instantiate.
    pub(crate) fn with_views(&mut self, quantified: &Expr) -> Expr {
        if let Some(known) = self.state.recall(&self.viewed, quantified) {
            return known.clone();
        }
        let result = if quantified.is_closed() {
            let whole = quantified.with_args(vec![with_inner_views(&quantified.args[0])]);
            match Quantifier::of(&whole).filter(Quantifier::computes_an_index) {
                Some(quantifier) => self.stand_for(&whole, &quantifier),
                None => whole,
            }
        } else {
            with_inner_views(quantified)
        };
        if result != *quantified {
            self.state.ledger.has_inferred = true;
            self.viewed.insert(self.state.block(), quantified.clone(), result.clone());
        }
        result
    }

    /// A new boolean with the quantifier's value. As a hypothesis it brings the views, which a goal need not prove. As
    /// a goal it brings a marked witness, which instantiates the other such quantifiers whatever their indices.
    fn stand_for(&mut self, whole: &Expr, quantifier: &Quantifier) -> Expr {
        let Quantifier { universal, bound, body } = *quantifier;
        // `exists` is the negation of a `forall`.
        let signed = |term: &Expr| if universal { term.clone() } else { term.not() };
        let key = format!("witness {:?}", bound.iter().map(|(_, sort)| sort).collect::<Vec<_>>());
        let witnesses: Vec<_> =
            bound.iter().map(|(level, sort)| (*level, self.state.scalar("witness", *sort))).collect();
        let variables = bound.iter().map(|(level, sort)| (Expr::leaf(Op::Bound(*level), *sort), Shape::Scalar));
        let mark = self.state.apply(&key, variables.collect(), Sort::Bool);
        let at_marks = signed(body).for_all(bound.to_vec(), &mark);
        let everywhere = Expr::all(quantifier.views().iter().chain([whole]).map(signed)).and(&at_marks);
        let refuted = substituted(&mark.and(&signed(body).not()), &witnesses);
        let holds = self.state.scalar("holds", Sort::Bool);
        self.state.assume(holds.implies(&everywhere).and(&holds.or(&refuted)));
        signed(&holds)
    }
}

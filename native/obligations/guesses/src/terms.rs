//! Taking expressions apart, and putting them together.

use byteback_classfile::{Operator, Type};
use byteback_vimp::{Body, Expr, Op, Sort};

pub fn distinct<T: PartialEq>(all: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut kept = Vec::new();
    for each in all {
        if !kept.contains(&each) {
            kept.push(each);
        }
    }
    kept
}

/// The subterms that pass the test, parents first.
pub fn parts_where<'e>(all: impl IntoIterator<Item = &'e Expr>, test: impl Fn(&Expr) -> bool) -> Vec<Expr> {
    let mut found = Vec::new();
    all.into_iter().for_each(|expr| expr.visit(&mut |part| found.extend(test(part).then(|| part.clone()))));
    distinct(found)
}

pub fn conjuncts(condition: &Expr) -> Vec<Expr> {
    match (&condition.op, condition.args.as_slice()) {
        (Op::And, both) => both.iter().flat_map(conjuncts).collect(),
        (Op::Not, [either]) if either.op == Op::Or => {
            either.args.iter().flat_map(|each| conjuncts(&each.not())).collect()
        }
        _ => vec![condition.clone()],
    }
}

pub fn mentions(expr: &Expr, term: &Expr) -> bool {
    expr.any(|part| part == term)
}

pub fn substituted(expr: &Expr, term: &Expr, by: &Expr) -> Expr {
    expr.replace(&mut |part| (part == term).then(|| by.clone()))
}

/// With the arguments in place of the variables of their indices.
pub fn applied(expr: &Expr, args: &[Expr]) -> Expr {
    expr.replace(&mut |part| args.get(part.as_var()?.0 as usize).cloned())
}

pub fn is_comparison(expr: &Expr) -> bool {
    matches!(expr.op, Op::Less | Op::LessOrEqual | Op::Same)
}

pub fn reads_state(expr: &Expr) -> bool {
    expr.any(|part| matches!(part.op, Op::Read(_) | Op::Call(_)))
}

pub fn old(term: &Expr) -> Expr {
    Expr::new(Op::Old, vec![term.clone()], term.sort)
}

pub fn is_unchanged(term: &Expr) -> Expr {
    term.same(&old(term))
}

/// As a `long`, in which sums of `int`s do not wrap around.
pub fn wide(number: &Expr) -> Expr {
    if number.sort == Sort::Int { number.convert(&Type::Long) } else { number.clone() }
}

/// Two integers in one sort.
pub fn alike(left: &Expr, right: &Expr) -> (Expr, Expr) {
    if left.sort == right.sort { (left.clone(), right.clone()) } else { (wide(left), wide(right)) }
}

pub fn plus(left: &Expr, right: &Expr) -> Expr {
    left.arithmetic(Operator::Add, right)
}

pub fn minus(left: &Expr, right: &Expr) -> Expr {
    left.arithmetic(Operator::Subtract, right)
}

pub fn times(factor: i64, number: &Expr) -> Expr {
    match factor {
        0 => Expr::integer(0, number.sort),
        1 => number.clone(),
        _ => Expr::integer(factor, number.sort).arithmetic(Operator::Multiply, number),
    }
}

pub fn quantified(universal: bool, binder: &Expr, body: &Expr) -> Expr {
    Expr::test(Op::Quantifier { universal }, &[binder, body])
}

/// The integer constants that the expressions compare something with.
pub fn compared_constants<'e>(all: impl IntoIterator<Item = &'e Expr>) -> Vec<i64> {
    distinct(parts_where(all, is_comparison).iter().flat_map(|each| each.args.iter().filter_map(Expr::as_integer)))
}

pub fn operands(body: &Body) -> impl Iterator<Item = &Expr> {
    let ends = body.order.iter().filter_map(|block| body.blocks[*block].end.operand());
    body.statements().flat_map(|statement| statement.action.operands()).chain(ends)
}

//! Floating-point numbers that are only compared, as their ranks in the order of all values.
//!
//! Under a quantifier, solvers take each IEEE comparison apart into bits and rarely come to an end.

use crate::Encoder;
use crate::terms::{add, all, at_most, between, choose, equal, less, number};
use byteback_boogie::{Expr, Type};
use byteback_vimp::{Op, Sort};

/// `0.0` has rank 0 and `-0.0` has -1. Every number beyond the infinities compares as NaN does.
///
/// A run has only the one NaN that this gives. The others allow more runs, never fewer, unless a quantifier ranges
/// over them.
pub(crate) fn rank(value: f64, sort: Sort) -> i128 {
    let magnitude = match sort {
        _ if value.is_nan() => return rank(f64::INFINITY, sort) + 1,
        Sort::Float => (value.abs() as f32).to_bits().into(),
        _ => i128::from(value.abs().to_bits()),
    };
    if value.is_sign_negative() { -1 - magnitude } else { magnitude }
}

/// The number that has a rank.
pub fn ranked(rank: i128, sort: Sort) -> f64 {
    let magnitude = if rank < 0 { -1 - rank } else { rank };
    let value = match sort {
        _ if magnitude > self::rank(f64::INFINITY, sort) => f64::NAN,
        Sort::Float => f32::from_bits(magnitude as u32).into(),
        _ => f64::from_bits(magnitude as u64),
    };
    if rank < 0 { -value } else { value }
}

impl Encoder<'_> {
    pub(crate) fn compare_ranks(&mut self, op: &Op, sort: Sort, left: &Expr, right: &Expr) -> Expr {
        let operands = [(left, &Type::Int), (right, &Type::Int)];
        self.defined(&format!("{op:?} {sort:?}"), &operands, &Type::Bool, |_, operands| {
            let are_numbers =
                [0, 1].map(|side| between(&operands[side], rank(f64::NEG_INFINITY, sort), rank(f64::INFINITY, sort)));
            let merged = |rank: &Expr| choose(&less(rank, &number(0)), &add(rank, &number(1)), rank);
            let (left, right) = (merged(&operands[0]), merged(&operands[1]));
            let relation = match op {
                Op::Less => less(&left, &right),
                Op::LessOrEqual => at_most(&left, &right),
                _ => equal(&left, &right),
            };
            all(are_numbers.into_iter().chain([relation]))
        })
    }
}

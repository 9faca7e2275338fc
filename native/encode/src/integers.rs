//! `int` and `long` as mathematical integers, wrapped explicitly unless arithmetic is unbounded.

use crate::Encoder;
use crate::terms::{
    add, all, at_most, between, choose, div, equal, implies, less, modulo, multiply, not, number, subtract, truth,
    width,
};
use byteback_boogie::{Expr, Type};
use byteback_classfile::{Operator, Type as JavaType};
use byteback_vimp::{self as vimp, Op, Sort, range};

/// Each run of ones in a constant mask takes two remainders.
const MAX_MASK_RUNS: u32 = 3;
const INT: &Type = &Type::Int;

fn bounds(ty: &JavaType) -> (i128, i128) {
    range(ty).map_or((0, 0), |(least, greatest)| (least.into(), greatest.into()))
}

fn negated(value: &Expr) -> Expr {
    subtract(&number(0), value)
}

fn is_natural(value: &Expr) -> Expr {
    at_most(&number(0), value)
}

/// `value & mask`, as a sum over the mask's runs of ones.
fn masked(value: &Expr, mask: i64) -> Option<Expr> {
    if mask < 0 {
        return Some(subtract(value, &masked(value, !mask)?));
    }
    let edges = (mask ^ (mask << 1)) as u64;
    let mut sum = number(0);
    for (index, bit) in (0..64).filter(|bit| edges >> bit & 1 == 1).enumerate().filter(|(_, bit)| *bit > 0) {
        let below = modulo(value, &number(1i128 << bit));
        sum = if index % 2 == 0 { subtract(&sum, &below) } else { add(&sum, &below) };
    }
    (edges.count_ones() <= 2 * MAX_MASK_RUNS).then_some(sum)
}

impl Encoder<'_> {
    pub(crate) fn integer_operation(&mut self, expr: &vimp::Expr, args: &[Expr]) -> Expr {
        let is_wide = |ty: &JavaType| matches!(ty, JavaType::Int | JavaType::Long);
        match (&expr.op, args) {
            (Op::InRange(ty), _) if self.is_unbounded() && is_wide(ty) => truth(true),
            (Op::InRange(ty), [value]) => between(value, bounds(ty).0, bounds(ty).1),
            (Op::Convert(JavaType::Long), [value]) => value.clone(),
            (Op::Convert(ty), [value]) => self.wrapped(value, ty),
            (Op::Arithmetic(operator), [left, right]) => self.arithmetic(*operator, expr, left, right),
            (Op::Exact(Operator::Add), [left, right]) => add(left, right),
            (Op::Exact(Operator::Subtract), [left, right]) => subtract(left, right),
            (Op::Exact(Operator::Multiply), [left, right]) => multiply(left, right),
            (Op::Wrapped, [value]) => self.wrapped(value, &expr.sort.widest()),
            (Op::Overflows(operator), [left, right]) => {
                let (least, greatest) = bounds(&expr.args[0].sort.widest());
                match operator {
                    Operator::Add => not(&between(&add(left, right), least, greatest)),
                    Operator::Subtract => not(&between(&subtract(left, right), least, greatest)),
                    Operator::Multiply => not(&between(&multiply(left, right), least, greatest)),
                    _ => all([equal(left, &number(least)), equal(right, &number(-1))]),
                }
            }
            (Op::Decreases, [a, b, c, d]) => {
                all([less(&subtract(a, b), &subtract(c, d)), less(&number(-1i128 << 65), &subtract(c, d))])
            }
            _ => unreachable!("{:?} does not occur in proofs", expr.op),
        }
    }

    /// Any integer, brought into the type's range.
    pub(crate) fn wrapped(&mut self, value: &Expr, ty: &JavaType) -> Expr {
        if self.is_unbounded() && matches!(ty, JavaType::Int | JavaType::Long) {
            return value.clone();
        }
        let (least, greatest) = bounds(ty);
        self.defined(&format!("wrap {ty}"), &[(value, INT)], INT, |_, value| {
            let turned =
                add(&modulo(&subtract(&value[0], &number(least)), &number(greatest - least + 1)), &number(least));
            choose(&between(&value[0], least, greatest), &value[0], &turned)
        })
    }

    /// The same, without a remainder, for a value that is at most one turn out.
    fn wrapped_once(&mut self, value: &Expr, ty: &JavaType) -> Expr {
        if self.is_unbounded() {
            return value.clone();
        }
        let (least, greatest) = bounds(ty);
        self.defined(&format!("wrap once {ty}"), &[(value, INT)], INT, |_, value| {
            let (value, turn) = (&value[0], number(greatest - least + 1));
            choose(
                &less(&number(greatest), value),
                &subtract(value, &turn),
                &choose(&less(value, &number(least)), &add(value, &turn), value),
            )
        })
    }

    /// Some value of the type that depends on the operands alone.
    fn unspecified(&mut self, name: &str, operands: &[&Expr], ty: &JavaType) -> Expr {
        let operands: Vec<_> = operands.iter().map(|operand| (*operand, INT)).collect();
        let value = self.uninterpreted(&format!("{name} {ty}"), &operands, INT);
        self.clamped(&value, ty)
    }

    /// An uninterpreted value, kept in the type's range.
    pub(crate) fn clamped(&self, value: &Expr, ty: &JavaType) -> Expr {
        if self.is_unbounded() {
            value.clone()
        } else {
            choose(&between(value, bounds(ty).0, bounds(ty).1), value, &number(0))
        }
    }

    fn arithmetic(&mut self, operator: Operator, expr: &vimp::Expr, left: &Expr, right: &Expr) -> Expr {
        let (ty, constants) = (expr.sort.widest(), (expr.args[0].as_integer(), expr.args[1].as_integer()));
        match operator {
            Operator::Add if self.intervals.cannot_wrap(expr) => add(left, right),
            Operator::Subtract if self.intervals.cannot_wrap(expr) => subtract(left, right),
            Operator::Add => self.wrapped_once(&add(left, right), &ty),
            Operator::Subtract => self.wrapped_once(&subtract(left, right), &ty),
            Operator::Multiply => {
                self.result.fidelity.is_nonlinear |= constants == (None, None);
                let product = multiply(left, right);
                let product = if self.intervals.cannot_wrap(expr) { product } else { self.wrapped(&product, &ty) };
                if constants == (None, None) && expr.is_closed() {
                    self.products.add(left, right, bounds(&ty).1);
                    // As a plain function of its factors, it equals a product of equal factors without any arithmetic.
                    let name = format!("product {ty}");
                    for factors in [[(left, INT), (right, INT)], [(right, INT), (left, INT)]] {
                        let plain = self.uninterpreted(&name, &factors, INT);
                        self.products.state(equal(&product, &plain));
                    }
                }
                product
            }
            Operator::Divide | Operator::Remainder => {
                self.result.fidelity.is_nonlinear |= constants.1.is_none();
                let euclidean = if operator == Operator::Divide { div } else { modulo };
                let mut truncated =
                    choose(&is_natural(left), &euclidean(left, right), &negated(&euclidean(&negated(left), right)));
                if operator == Operator::Divide && constants.1.is_none_or(|divisor| divisor == -1) {
                    truncated = self.wrapped_once(&truncated, &ty);
                }
                if constants.1.is_some_and(|divisor| divisor != 0) {
                    return truncated;
                }
                choose(
                    &equal(right, &number(0)),
                    &self.unspecified(&format!("{operator:?} by zero"), &[left], &ty),
                    &truncated,
                )
            }
            Operator::ShiftLeft | Operator::ShiftRight | Operator::ShiftRightUnsigned => match constants.1 {
                Some(distance) => self.shifted(operator, left, distance as u32 % width(expr.sort), expr.sort),
                None => {
                    self.result.fidelity.wants_bits = true;
                    self.unspecified(&format!("{operator:?}"), &[left, right], &ty)
                }
            },
            Operator::And | Operator::Or | Operator::Xor => {
                let exact = constants.1.and_then(|mask| masked(left, mask)).or_else(|| masked(right, constants.0?));
                let common = exact.unwrap_or_else(|| self.common_bits(left, right, &ty));
                match operator {
                    Operator::And => common,
                    Operator::Or => subtract(&add(left, right), &common),
                    _ => subtract(&add(left, right), &multiply(&number(2), &common)),
                }
            }
        }
    }

    fn shifted(&mut self, operator: Operator, value: &Expr, distance: u32, sort: Sort) -> Expr {
        let scale = number(1i128 << distance);
        match operator {
            _ if distance == 0 => value.clone(),
            Operator::ShiftLeft => self.wrapped(&multiply(value, &scale), &sort.widest()),
            Operator::ShiftRight => div(value, &scale),
            _ => div(&choose(&is_natural(value), value, &add(value, &number(1i128 << width(sort)))), &scale),
        }
    }

    /// `left & right`, known only by its bounds, which is often enough for an index.
    fn common_bits(&mut self, left: &Expr, right: &Expr, ty: &JavaType) -> Expr {
        self.result.fidelity.wants_bits = true;
        self.defined(&format!("and {ty}"), &[(left, INT), (right, INT)], INT, |this, operands| {
            let (left, right) = (&operands[0], &operands[1]);
            let guess = this.unspecified("bits", &[left, right], ty);
            let lesser = choose(&at_most(left, right), left, right);
            let greater = choose(&at_most(left, right), right, left);
            let most = choose(&all([less(&lesser, &number(0)), is_natural(&greater)]), &greater, &lesser);
            let fits = all([at_most(&guess, &most), implies(&is_natural(&most), &is_natural(&guess))]);
            choose(&fits, &guess, &most)
        })
    }
}

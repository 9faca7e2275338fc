//! The JVM's operators on numbers. `None` where an operand is unknown, or a division has no value.

use crate::Value;
use crate::Value::{Double, Float, Int, Long};
use byteback_classfile::{Operator, Type};
use byteback_vimp::Op;
use std::cmp::Ordering;

pub(crate) fn unary(op: &Op, operand: Value) -> Option<Value> {
    Some(match (op, operand) {
        (Op::Not, _) => Value::from(!operand.truth()?),
        (Op::FromBool, _) => operand,
        (Op::Negate, Float(value)) => Float(-value),
        (Op::Negate, Double(value)) => Double(-value),
        (Op::Convert(ty), _) => return convert(operand, ty),
        _ => return None,
    })
}

/// Rust's casts saturate and round as Java's do.
pub(crate) fn convert(value: Value, ty: &Type) -> Option<Value> {
    let (int, long, float, double) = match (value.integer(), value.floating()) {
        (Some(value), _) => (value as i32, value, value as f32, value as f64),
        (_, value) => (value? as i32, value? as i64, value? as f32, value?),
    };
    Some(match ty {
        Type::Byte => Int((int as i8).into()),
        Type::Char => Int((int as u16).into()),
        Type::Short => Int((int as i16).into()),
        Type::Int => Int(int),
        Type::Long => Long(long),
        Type::Float => Float(float),
        Type::Double => Double(double),
        _ => return None,
    })
}

pub(crate) fn binary(op: &Op, left: Value, right: Value) -> Option<Value> {
    // The inner `None` is for NaN.
    let order = || match left.integer().zip(right.integer()) {
        Some((left, right)) => Some(Some(left.cmp(&right))),
        None => Some(left.floating()?.partial_cmp(&right.floating()?)),
    };
    Some(match op {
        Op::Same => Value::from(left.bits()? == right.bits()?),
        Op::NumericEqual => Value::from(order()?.is_some_and(Ordering::is_eq)),
        Op::Less => Value::from(order()?.is_some_and(Ordering::is_lt)),
        Op::LessOrEqual => Value::from(order()?.is_some_and(Ordering::is_le)),
        Op::ThreeWay(unordered) => Int(order()?.map_or((*unordered).into(), |order| order as i32)),
        Op::Arithmetic(operator) => arithmetic(*operator, left, right)?,
        Op::Overflows(operator) => {
            Value::from(exact(*operator, left, right)? != arithmetic(*operator, left, right)?.integer()?.into())
        }
        _ => return None,
    })
}

/// Whether the JVM's result is the mathematical one.
pub(crate) fn is_exact(operator: Operator, left: Value, right: Value) -> bool {
    exact(operator, left, right) == Some(arithmetic(operator, left, right).and_then(Value::integer).unwrap_or(0).into())
}

/// Whether a conversion gives the same integer, or the integer part of a floating-point number.
pub(crate) fn converts_exactly(value: Value, ty: &Type) -> bool {
    let whole = value.integer().map(i128::from).or(value.floating().map(|it| it as i128));
    convert(value, ty).and_then(Value::integer).is_some_and(|it| Some(it.into()) == whole)
}

/// False for NaN, the infinities and the negative zero.
pub(crate) fn is_real(value: Value) -> bool {
    value.floating().is_none_or(|it| it.is_finite() && (it != 0.0 || it.is_sign_positive()))
}

/// The result on integers without bounds.
fn exact(operator: Operator, left: Value, right: Value) -> Option<i128> {
    let is_long = matches!(left, Long(_));
    let (left, right) = (i128::from(left.integer()?), i128::from(right.integer()?));
    let distance = right & if is_long { 63 } else { 31 };
    Some(match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left.checked_div(right)?,
        Operator::Remainder => left.checked_rem(right)?,
        Operator::ShiftLeft => left << distance,
        Operator::ShiftRight => left >> distance,
        Operator::ShiftRightUnsigned => (left & ((1 << if is_long { 64 } else { 32 }) - 1)) >> distance,
        Operator::And => left & right,
        Operator::Or => left | right,
        Operator::Xor => left ^ right,
    })
}

fn arithmetic(operator: Operator, left: Value, right: Value) -> Option<Value> {
    macro_rules! floating {
        ($left:expr, $right:expr) => {
            match operator {
                Operator::Add => $left + $right,
                Operator::Subtract => $left - $right,
                Operator::Multiply => $left * $right,
                Operator::Divide => $left / $right,
                Operator::Remainder => $left % $right,
                _ => return None,
            }
        };
    }
    Some(match (left, right) {
        (Float(left), Float(right)) => Float(floating!(left, right)),
        (Double(left), Double(right)) => Double(floating!(left, right)),
        (Long(_), _) => Long(exact(operator, left, right)? as i64),
        _ => Int(exact(operator, left, right)? as i32),
    })
}

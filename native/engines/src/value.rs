//! Reads the values of a model, as Z3 and Boogie write them.

use crate::Value;
use byteback_boogie::Type;

/// Values are so plain that their parentheses tell nothing.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| c.is_whitespace() || c == '(' || c == ')').filter(|word| !word.is_empty())
}

/// `None` for what no [`Value`] can hold, such as an irrational number.
pub fn parse(ty: &Type, words: &[&str]) -> Option<Value> {
    let negative = words.iter().filter(|word| **word == "-").count() % 2 == 1;
    let unsigned: Vec<_> = words.iter().copied().filter(|word| *word != "-").collect();
    let sign = if negative { -1 } else { 1 };
    match (ty, &unsigned[..]) {
        (Type::Bool, [word]) => word.parse().ok().map(Value::Bool),
        (Type::Int, [word]) => word.parse::<i128>().ok()?.checked_mul(sign).map(Value::Int),
        (Type::Real, [word]) => Some(Value::Float(sign as f64 * word.parse::<f64>().ok()?)),
        (Type::Real, ["/", above, below]) => {
            Some(Value::Float(sign as f64 * above.parse::<f64>().ok()? / below.parse::<f64>().ok()?))
        }
        (Type::Bits(_), [word]) => bits(word).map(Value::Bits),
        (Type::Float32 | Type::Float64, ["_", special, _, _]) => special_float(special).map(Value::Float),
        (Type::Float32, ["fp", sign, exponent, fraction]) => {
            let pattern = u32::try_from(bits(sign)? << 31 | bits(exponent)? << 23 | bits(fraction)?).ok()?;
            Some(Value::Float(f32::from_bits(pattern).into()))
        }
        (Type::Float64, ["fp", sign, exponent, fraction]) => {
            Some(Value::Float(f64::from_bits(bits(sign)? << 63 | bits(exponent)? << 52 | bits(fraction)?)))
        }
        _ => None,
    }
}

/// The value of a variable that a model leaves free.
pub fn zero(ty: &Type) -> Option<Value> {
    match ty {
        Type::Bool => Some(Value::Bool(false)),
        Type::Int => Some(Value::Int(0)),
        Type::Bits(_) => Some(Value::Bits(0)),
        Type::Real | Type::Float32 | Type::Float64 => Some(Value::Float(0.0)),
        Type::Map(..) => None,
    }
}

fn bits(word: &str) -> Option<u64> {
    match word.split_at_checked(2) {
        Some(("#x", digits)) => u64::from_str_radix(digits, 16).ok(),
        Some(("#b", digits)) => u64::from_str_radix(digits, 2).ok(),
        _ => word.split_once("bv")?.0.parse().ok(),
    }
}

fn special_float(name: &str) -> Option<f64> {
    match name {
        "+zero" => Some(0.0),
        "-zero" => Some(-0.0),
        "+oo" => Some(f64::INFINITY),
        "-oo" => Some(f64::NEG_INFINITY),
        "NaN" => Some(f64::NAN),
        _ => None,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{garble, survives};

    #[test]
    fn damage_never_panics() {
        let values = [
            (Type::Int, "(- 17014118346046923173168730371588410572)"),
            (Type::Real, "(- (/ 1.0 3.0))"),
            (Type::Bits(64), "#xffffffffffffffff"),
            (Type::Bits(32), "7bv32"),
            (Type::Float32, "(fp #b1 #xff #b00000000000000000000001)"),
            (Type::Float64, "(fp #b1 #b11111111110 #xfffffffffffff)"),
        ];
        for (ty, text) in values {
            survives(1000, |random| parse(&ty, &words(&garble(text, random)).collect::<Vec<_>>()).is_some());
        }
    }
}

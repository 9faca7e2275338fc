//! Between integers and their digits.

use crate::{Value, ascii};

/// The number, if the text has only a sign and ASCII digits.
fn parse(text: &[u16], radix: i64) -> Option<i128> {
    i128::from_str_radix(&ascii(text)?, (2..=36).contains(&radix).then_some(radix as u32)?).ok()
}

fn fits(number: i128, bits: u32) -> bool {
    (-(1 << (bits - 1))..1 << (bits - 1)).contains(&number)
}

/// Whether the text spells a number of so many bits. The JDK also reads the digits of other scripts.
pub fn is_decimal(text: &[u16], bits: u32) -> Option<bool> {
    ascii(text).map(|_| parse(text, 10).is_some_and(|number| fits(number, bits)))
}

/// For the static methods of `Integer` and `Long`.
pub fn evaluate(bits: u32, name: &str, args: &[Value]) -> Option<Value> {
    let parsed = |text, radix| parse(text, radix).filter(|n| fits(*n, bits)).map(|n| Value::Integer(n as i64));
    let unsigned = |number: i64| number as u64 & u64::MAX >> (64 - bits);
    let digits = match (name, args) {
        ("parseInt" | "parseLong", [Value::Text(text)]) => return parsed(text, 10),
        ("parseInt" | "parseLong", [Value::Text(text), Value::Integer(radix)]) => return parsed(text, *radix),
        ("toString", [Value::Integer(number)]) => number.to_string(),
        ("toHexString", [Value::Integer(number)]) => format!("{:x}", unsigned(*number)),
        ("toOctalString", [Value::Integer(number)]) => format!("{:o}", unsigned(*number)),
        ("toBinaryString", [Value::Integer(number)]) => format!("{:b}", unsigned(*number)),
        _ => return None,
    };
    Some(Value::text(&digits))
}

//! Numbers and strings that are likely to matter.

use byteback_classfile::Type;
use byteback_interpreter::Value;
use byteback_vimp::range;
use fastrand::Rng;
use std::sync::Arc;

const FLOATING: [f64; 14] = [
    -0.0,
    0.5,
    -0.5,
    1.5,
    -1.75,
    0.1,
    0.499_999_999_999_999_94,
    16_777_216.0,
    1e19,
    f64::MAX,
    1e-300,
    f64::NAN,
    f64::INFINITY,
    f64::NEG_INFINITY,
];
const WORDS: [&str; 9] = ["", "a", "b", "ab", "abc", " ", "0", "1", "-1"];

/// The number as one of the type. An integer that does not fit wraps around.
pub fn number(ty: &Type, value: i128) -> Value {
    match ty {
        Type::Boolean => Value::Int(value as i32 & 1),
        Type::Byte => Value::Int((value as i8).into()),
        Type::Char => Value::Int((value as u16).into()),
        Type::Short => Value::Int((value as i16).into()),
        Type::Long => Value::Long(value as i64),
        Type::Float | Type::Double => floating(ty, value as f64),
        _ => Value::Int(value as i32),
    }
}

pub fn floating(ty: &Type, value: f64) -> Value {
    match ty {
        Type::Float => Value::Float(value as f32),
        Type::Double => Value::Double(value),
        _ => number(ty, value as i128),
    }
}

pub fn converted(ty: &Type, value: Value) -> Value {
    value.floating().map_or_else(|| number(ty, value.integer().unwrap_or(0).into()), |value| floating(ty, value))
}

/// `known` are numbers that the code has compared. Size 0 gives the plainest value.
pub fn any_primitive(random: &mut Rng, ty: &Type, size: usize, known: &[Value]) -> Value {
    let (least, greatest) = range(ty).unwrap_or((-100, 100));
    match random.u8(..16) {
        _ if size == 0 => number(ty, if *ty == Type::Char { 97 } else { (*ty != Type::Boolean).into() }),
        _ if *ty == Type::Boolean => random.bool().into(),
        0..3 if let Some(known) = random.choice(known) => converted(ty, *known),
        3 if let Some(known) = random.choice(known).and_then(|it| it.integer()) => {
            number(ty, i128::from(known) + random.i128(-1..=1))
        }
        0..9 if matches!(ty, Type::Float | Type::Double) => floating(ty, FLOATING[random.usize(..FLOATING.len())]),
        4 => number(ty, [least, greatest, greatest - 1, least + 1, greatest / 2 + 1][random.usize(..5)].into()),
        5 if size > 2 => number(ty, random.i128(..) >> random.u32(64..125)),
        7 if size > 2 => number(ty, random.i128(0..=32)),
        6 => number(ty, -random.i128(1..=size as i128)),
        _ if *ty == Type::Char => number(ty, random.choice(*b"ab0 A,").map_or(0, i128::from)),
        _ => number(ty, random.i128(0..=size as i128 + 1)),
    }
}

/// `known` are literals of the code.
pub fn any_text(random: &mut Rng, size: usize, known: &[Arc<[u16]>]) -> Arc<[u16]> {
    let mut text = Vec::new();
    for _ in 0..if size > 1 && random.u8(..3) == 0 { random.usize(2..4) } else { 1 } {
        match random.choice(known).filter(|_| size > 0 && random.bool()) {
            Some(literal) => text.extend_from_slice(literal),
            None => text.extend(WORDS[if size == 0 { 1 } else { random.usize(..WORDS.len()) }].encode_utf16()),
        }
    }
    text.into()
}

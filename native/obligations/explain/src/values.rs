//! The values of a model, and how Java spells them.

use byteback_classfile::Type;
use byteback_vimp::Expr;
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, PartialEq)]
pub enum Sample {
    Bool(bool),
    /// A number or a reference.
    Integer(i128),
    Floating(f64),
    /// What a class's number stands for: the class, or with `false` some subclass that the proof does not mention.
    Class(Type, bool),
}

pub type Model = FxHashMap<Expr, Sample>;

pub fn integer(model: &Model, term: &Expr) -> Option<i128> {
    match model.get(term) {
        Some(Sample::Integer(value)) => Some(*value),
        _ => term.as_integer().map(i128::from),
    }
}

fn primitive(sample: &Sample, ty: &Type) -> Option<String> {
    Some(match (sample, ty) {
        (Sample::Bool(value), _) => value.to_string(),
        (Sample::Integer(value), Type::Long) => format!("{value}L"),
        (Sample::Integer(value @ (0x27 | 0x5c)), Type::Char) => format!("'\\{}'", *value as u8 as char),
        (Sample::Integer(value @ 0x20..0x7f), Type::Char) => format!("'{}'", *value as u8 as char),
        // A Unicode escape for a line break would end the line in Java source.
        (Sample::Integer(value @ 0..0x20), Type::Char) => format!("'\\{value:o}'"),
        (Sample::Integer(value), Type::Char) => format!("'\\u{value:04x}'"),
        (Sample::Integer(value), _) => value.to_string(),
        (Sample::Floating(value), _) if !value.is_finite() => {
            let class = if *ty == Type::Float { "Float" } else { "Double" };
            let name = if value.is_nan() {
                "NaN"
            } else if *value > 0.0 {
                "POSITIVE_INFINITY"
            } else {
                "NEGATIVE_INFINITY"
            };
            format!("{class}.{name}")
        }
        (Sample::Floating(value), Type::Float) => format!("{:?}f", *value as f32),
        (Sample::Floating(value), _) => format!("{value:?}"),
        (Sample::Class(..), _) => return None,
    })
}

pub fn primitive_sample(model: &Model, ty: &Type, term: &Expr) -> Option<String> {
    primitive(model.get(term).filter(|_| !matches!(ty, Type::Class(_) | Type::Array(_)))?, ty)
}

//! Boogie identifiers. A hint never brings a `$` into one, so the names made here cannot clash.

use crate::{Type, Unit, VariableId};

const LONGEST_HINT: usize = 120;

/// Different prefixes stay different.
pub fn prefix(text: &str) -> String {
    let escape = |(index, c): (usize, char)| {
        let plain = c.is_ascii_alphabetic() || c == '_' || (index > 0 && (c.is_ascii_digit() || c == '.'));
        if plain { c.to_string() } else { format!("#{:x}#", u32::from(c)) }
    };
    text.chars().enumerate().map(escape).chain(["$".into()]).collect()
}

pub fn hint(text: &str) -> String {
    let plain = |c: char| if c.is_ascii_alphanumeric() || c == '.' { c } else { '_' };
    let start = if text.starts_with(|c: char| c.is_ascii_alphabetic()) { "" } else { "v" };
    start.chars().chain(text.chars().take(LONGEST_HINT).map(plain)).collect()
}

/// The number keeps it apart from other variables, and from the keywords of Boogie and SMT-LIB.
pub fn variable(unit: &Unit, id: VariableId) -> String {
    format!("{}_{}", hint(&unit.variables[id.0 as usize].name), id.0)
}

pub fn ty(of: &Type) -> String {
    match of {
        Type::Bool => "bool".into(),
        Type::Int => "int".into(),
        Type::Real => "real".into(),
        Type::Bits(width) => format!("bv{width}"),
        Type::Float32 => "float24e8".into(),
        Type::Float64 => "float53e11".into(),
        Type::Map(key, value) => format!("[{}]{}", ty(key), ty(value)),
    }
}

//! What the JDK's methods on text, and BBlib's functions about text, give for constants.
//!
//! It answers only where the call returns, and gives the same on every JDK from 8 on and in every locale. So it knows
//! the cases of ASCII letters alone, and the plain part of format strings and regular expressions.

mod format;
mod numbers;
mod regex;
mod strings;

use std::sync::Arc;

/// No result is longer, which bounds the work that a chain of calls can ask for.
const MAX_LENGTH: usize = 4096;

/// A string, as the JVM holds it.
pub type Text = Arc<[u16]>;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Bool(bool),
    /// Also a `char`.
    Integer(i64),
    Text(Text),
    /// A `String[]`.
    Texts(Vec<Text>),
    /// A `char[]`.
    Characters(Text),
    /// A static field of the library, as the class's name, a dot and its own.
    Constant(String),
    Unknown,
}

impl Value {
    pub fn text(text: &str) -> Value {
        Value::Text(units(text).into())
    }

    fn of(units: &[u16]) -> Value {
        Value::Text(units.into())
    }

    fn count(count: usize) -> Value {
        Value::Integer(count as i64)
    }
}

fn units(text: &str) -> Vec<u16> {
    text.encode_utf16().collect()
}

fn ascii(text: &[u16]) -> Option<String> {
    String::from_utf16(text).ok().filter(|text| text.is_ascii())
}

/// Whether [`evaluate`] knows any method of the class.
pub fn knows(class: &str) -> bool {
    evaluator(class).is_some()
}

type Evaluator = fn(&str, &str, &[Value]) -> Option<Value>;

fn evaluator(class: &str) -> Option<Evaluator> {
    Some(match class {
        "java/lang/String" => strings::evaluate,
        "java/lang/Integer" => |name, _, args| numbers::evaluate(32, name, args),
        "java/lang/Long" => |name, _, args| numbers::evaluate(64, name, args),
        "byteback/specs/Texts" => |name, _, args| strings::model(name, args),
        "byteback/specs/Formats" => |name, _, args| format::model(name, args),
        "byteback/specs/Regexes" => |name, _, args| regex::model(name, args),
        _ => return None,
    })
}

/// The result of a call. `args` begin with the receiver; a constructor has none, and gives its object.
pub fn evaluate(class: &str, name: &str, descriptor: &str, args: &[Value]) -> Option<Value> {
    let is_short = |value: &Value| !matches!(value, Value::Text(text) if text.len() > MAX_LENGTH);
    args.iter().all(is_short).then(|| evaluator(class)?(name, descriptor, args))?.filter(is_short)
}

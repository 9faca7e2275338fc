//! Java's literals. They are ASCII, and have no Unicode escape for a character that would end a line or a literal.

use byteback_classfile::Type;
use byteback_interpreter::Value;

fn escaped(unit: u16, quote: char) -> String {
    match u8::try_from(unit).map(char::from) {
        Ok('\n') => "\\n".to_owned(),
        Ok(plain) if plain == quote || plain == '\\' => format!("\\{plain}"),
        Ok(plain @ ' '..='~') => plain.to_string(),
        _ if unit < 0x20 => format!("\\{unit:03o}"),
        _ => format!("\\u{unit:04x}"),
    }
}

pub fn string(text: &[u16]) -> String {
    format!("\"{}\"", text.iter().map(|unit| escaped(*unit, '"')).collect::<String>())
}

pub fn quoted(text: &str) -> String {
    string(&text.encode_utf16().collect::<Vec<_>>())
}

/// Of just that type. `class_of` names `Float` and `Double`.
pub fn primitive(ty: &Type, value: Value, class_of: &mut dyn FnMut(&str) -> String) -> String {
    let (integer, floating) = (value.integer().unwrap_or(0), value.floating().unwrap_or(0.0));
    match ty {
        Type::Boolean => (integer != 0).to_string(),
        Type::Char => format!("'{}'", escaped(integer as u16, '\'')),
        Type::Byte | Type::Short => format!("({ty}) {integer}"),
        Type::Long => format!("{integer}L"),
        Type::Float | Type::Double if !floating.is_finite() => {
            let sign = if floating > 0.0 { "POSITIVE_INFINITY" } else { "NEGATIVE_INFINITY" };
            let class = class_of(if *ty == Type::Float { "java/lang/Float" } else { "java/lang/Double" });
            format!("{class}.{}", if floating.is_nan() { "NaN" } else { sign })
        }
        Type::Float => format!("{:?}f", floating as f32),
        Type::Double => format!("{floating:?}"),
        Type::Class(_) | Type::Array(_) => "null".to_owned(),
        Type::Int => integer.to_string(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn text_stays_text() {
        assert_eq!(quoted("\"); //\\u000a\n\r1\u{2028}é"), r#""\"); //\\u000a\n\0151\u2028\u00e9""#);
    }
}

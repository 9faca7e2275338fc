//! The functions of the shipped contracts that the verifier itself defines.

use crate::Logic;
use byteback_hierarchy::{MethodId, OBJECT, Result, SHIPPED};
use byteback_vimp::{Expr, MathFunction, Op, Sort};

impl Logic<'_> {
    pub(crate) fn built_in(&mut self, method: &MethodId, args: &[Expr]) -> Result<Option<Expr>> {
        let Some(class) = method.class.name.strip_prefix(SHIPPED) else { return Ok(None) };
        self.state.ledger.is_heavy |= class == "Elements" && &*method.name == "isModelled";
        let (program, math) = (self.program, |function| Expr::new(Op::Math(function), args.to_vec(), Sort::Double));
        Ok(Some(match (class, &*method.name, args) {
            ("Values", "keepsContracts", [object]) => {
                self.is_none_of(object, &program.overriders(&program.hierarchy.class(OBJECT)?)?)?
            }
            ("Elements", "areAsked", []) => Expr::bool(self.state.ledger.is_heavy),
            ("logging/LogModel", "exceptionsPrintPlainly", []) => Expr::bool(!program.overrides_exceptions()),
            ("lang/FloatingModel", "floorOf", [_]) => math(MathFunction::Floor),
            ("lang/FloatingModel", "ceilOf", [_]) => math(MathFunction::Ceil),
            ("lang/FloatingModel", "rintOf", [_]) => math(MathFunction::Rint),
            ("lang/FloatingModel", "sqrtOf", [_]) => math(MathFunction::Sqrt),
            ("math/NumberModel", name @ ("spellsDecimal" | "unscaledSpelt" | "scaleSpelt"), [text]) => {
                match (name, self.text_of(text).and_then(|text| decimal(&String::from_utf16_lossy(&text)))) {
                    ("spellsDecimal", Some(_)) => Expr::bool(true),
                    ("unscaledSpelt", Some((unscaled, _))) => Expr::integer(unscaled, Sort::Long),
                    (_, Some((_, scale))) => Expr::int(scale),
                    (_, None) => return Ok(None),
                }
            }
            ("time/FormatterSpec", "fieldsNamedBy", [pattern]) => match self.text_of(pattern) {
                Some(pattern) => Expr::int(fields_named_by(&pattern)),
                None => return Ok(None),
            },
            _ => return Ok(None),
        }))
    }
}

/// The unscaled value and the scale of a text such as `-0.30`, if it has at most 18 digits.
fn decimal(text: &str) -> Option<(i64, i32)> {
    let is_digits = |part: &str| !part.is_empty() && part.bytes().all(|byte| byte.is_ascii_digit());
    let unsigned = text.strip_prefix('-').unwrap_or(text);
    let (whole, fraction) = unsigned.split_once('.').map_or((unsigned, None), |(whole, rest)| (whole, Some(rest)));
    let scale = fraction.map_or(0, str::len);
    let is_plain = is_digits(whole) && fraction.is_none_or(is_digits) && whole.len() + scale <= 18;
    Some((text.replace('.', "").parse().ok().filter(|_| is_plain)?, scale as i32))
}

/// For a pattern of `DateTimeFormatter` that is known to be valid, 1 if it has fields of a date, plus 2 for those of a
/// time. For any other, 0.
fn fields_named_by(pattern: &[u16]) -> i32 {
    let pattern = String::from_utf16_lossy(pattern).replace("'T'", " ");
    let mut runs = pattern.as_bytes().chunk_by(u8::eq);
    let add = |fields, run: &[u8]| match (run[0], run.len()) {
        (b'y' | b'u' | b'M' | b'E', 1..=4) | (b'd', 1..=2) => Some(fields | 1),
        (b'H' | b'h' | b'm' | b's', 1..=2) | (b'S', 1..=9) | (b'a', 1) => Some(fields | 2),
        (b'-' | b'/' | b'.' | b',' | b':' | b'_' | b' ', _) => Some(fields),
        _ => None,
    };
    runs.try_fold(0, add).unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::{decimal, fields_named_by};

    #[test]
    fn only_the_usual_fields_of_a_pattern_are_read() {
        let fields = |pattern: &str| fields_named_by(&Vec::from_iter(pattern.encode_utf16()));
        assert_eq!(["dd.MM.yyyy", "HH:mm", "yyyy-MM-dd'T'HH:mm:ss.SSS"].map(fields), [1, 2, 3]);
        assert_eq!(["", "ddd", "HH:mm z", "yyyy'", "{d}", "dd T"].map(fields), [0; 6]);
    }

    #[test]
    fn only_plain_decimals_are_read() {
        assert_eq!(["0", "-0.30", "007"].map(decimal), [Some((0, 0)), Some((-30, 2)), Some((7, 0))]);
        for text in ["", "-", "1.", ".5", "+1", "1e3", "1.2.3", "--1", "1000000000000000000"] {
            assert_eq!(decimal(text), None, "{text}");
        }
    }
}

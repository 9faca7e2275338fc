//! The functions of the shipped contracts that the verifier itself defines.

use crate::Logic;
use byteback_hierarchy::{MethodId, OBJECT, Result, SHIPPED};
use byteback_vimp::{Expr, MathFunction, Op, Sort};

impl Logic<'_> {
    pub(crate) fn built_in(&mut self, method: &MethodId, args: &[Expr]) -> Result<Option<Expr>> {
        let Some(class) = method.class.name.strip_prefix(SHIPPED) else { return Ok(None) };
        let (program, math) = (self.program, |function| Expr::new(Op::Math(function), args.to_vec(), Sort::Double));
        Ok(Some(match (class, &*method.name, args) {
            ("Values", "keepsContracts", [object]) => {
                self.is_none_of(object, &program.overriders(&program.hierarchy.class(OBJECT)?)?)?
            }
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

#[cfg(test)]
mod tests {
    use super::decimal;

    #[test]
    fn only_plain_decimals_are_read() {
        assert_eq!(["0", "-0.30", "007"].map(decimal), [Some((0, 0)), Some((-30, 2)), Some((7, 0))]);
        for text in ["", "-", "1.", ".5", "+1", "1e3", "1.2.3", "--1", "1000000000000000000"] {
            assert_eq!(decimal(text), None, "{text}");
        }
    }
}

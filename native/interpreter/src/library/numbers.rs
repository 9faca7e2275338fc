//! Floating-point numbers: their bits, and the functions whose last digit a JVM may choose.

use super::{Native, SOME_TEXT, UNKNOWN};
use crate::Value;
use crate::value::Known;
use byteback_hierarchy::MethodId;

pub(super) fn find(method: &MethodId) -> Option<Native> {
    Some(match (&*method.class.name, &*method.name) {
        ("java/lang/Math" | "java/lang/StrictMath", "sqrt" | "floor" | "ceil" | "rint") => |machine, method, args| {
            let function = match &*method.name {
                "sqrt" if machine.wants_exact_numbers() => return Ok(Value::Unknown),
                "sqrt" => f64::sqrt,
                "floor" => f64::floor,
                "ceil" => f64::ceil,
                _ => f64::round_ties_even,
            };
            Ok(Value::Double(function(args[0].floating().known()?)))
        },
        (
            "java/lang/Math" | "java/lang/StrictMath",
            "sin" | "cos" | "tan" | "asin" | "acos" | "atan" | "atan2" | "sinh" | "cosh" | "tanh" | "exp" | "expm1"
            | "log" | "log10" | "log1p" | "pow" | "cbrt" | "hypot" | "random",
        ) => UNKNOWN,
        // Processors differ in the bits of a NaN.
        ("java/lang/Float", "floatToRawIntBits") | ("java/lang/Double", "doubleToRawLongBits") => |_, _, args| {
            Ok(match args[0] {
                Value::Float(value) if !value.is_nan() => Value::Int(value.to_bits() as i32),
                Value::Double(value) if !value.is_nan() => Value::Long(value.to_bits() as i64),
                _ => Value::Unknown,
            })
        },
        ("java/lang/Float", "intBitsToFloat") => {
            |_, _, args| Ok(Value::Float(f32::from_bits(args[0].integer().known()? as u32)))
        }
        ("java/lang/Double", "longBitsToDouble") => {
            |_, _, args| Ok(Value::Double(f64::from_bits(args[0].integer().known()? as u64)))
        }
        ("java/lang/Float" | "java/lang/Double", "toString") => SOME_TEXT,
        ("java/lang/StringUTF16", "isBigEndian") => |_, _, _| Ok(false.into()),
        _ => return None,
    })
}

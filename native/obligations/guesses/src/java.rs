//! Expressions as Java source.

use byteback_classfile::{Operator, Type};
use byteback_hierarchy::dotted;
use byteback_vimp::{Expr, Op, Region, Sort};

/// How tightly an expression binds.
const CONDITIONAL: u8 = 0;
const COMPARISON: u8 = 7;
const UNARY: u8 = 11;
const PRIMARY: u8 = 12;

/// Names the variables and binders. `None` if one has no name in the source.
pub type Names<'a> = &'a dyn Fn(&Expr) -> Option<String>;

pub fn is_identifier(name: &str) -> bool {
    let is_part = |each: char| each.is_alphanumeric() || each == '_';
    name.chars().all(is_part) && name.starts_with(|first: char| !first.is_numeric())
}

fn identifier(name: &str) -> Option<&str> {
    Some(name).filter(|name| is_identifier(name))
}

pub fn type_name(ty: &Type) -> Option<String> {
    let name = ty.to_string().replace('$', ".");
    name.trim_end_matches("[]").split('.').all(is_identifier).then_some(name)
}

fn class_name(name: &str) -> Option<String> {
    let name = dotted(name).replace('$', ".");
    let name = name.strip_prefix("java.lang.").filter(|rest| !rest.contains('.')).unwrap_or(&name);
    name.split('.').all(is_identifier).then(|| name.to_owned())
}

/// A Unicode escape for a quote or a line break would be read as that character, so ASCII gets octal ones.
fn literal(text: &[u16]) -> String {
    let unit = |unit: &u16| match u8::try_from(*unit) {
        Ok(plain @ b' '..=b'~') if !matches!(plain, b'"' | b'\\') => char::from(plain).to_string(),
        Ok(other) => format!("\\{other:03o}"),
        Err(_) => format!("\\u{unit:04x}"),
    };
    format!("\"{}\"", text.iter().map(unit).collect::<String>())
}

fn infix(op: &Op) -> Option<(&'static str, u8)> {
    Some(match op {
        Op::Or => ("||", 1),
        Op::And => ("&&", 2),
        Op::Arithmetic(Operator::Or) => ("|", 3),
        Op::Arithmetic(Operator::Xor) => ("^", 4),
        Op::Arithmetic(Operator::And) => ("&", 5),
        Op::Same | Op::NumericEqual => ("==", 6),
        Op::Less => ("<", COMPARISON),
        Op::LessOrEqual => ("<=", COMPARISON),
        Op::Arithmetic(Operator::ShiftLeft) => ("<<", 8),
        Op::Arithmetic(Operator::ShiftRight) => (">>", 8),
        Op::Arithmetic(Operator::ShiftRightUnsigned) => (">>>", 8),
        Op::Arithmetic(Operator::Add) => ("+", 9),
        Op::Arithmetic(Operator::Subtract) => ("-", 9),
        Op::Arithmetic(Operator::Multiply) => ("*", 10),
        Op::Arithmetic(Operator::Divide) => ("/", 10),
        Op::Arithmetic(Operator::Remainder) => ("%", 10),
        _ => return None,
    })
}

/// `None` if Java has no words for it.
pub fn java(expr: &Expr, names: Names) -> Option<String> {
    at_least(CONDITIONAL, expr, names)
}

fn at_least(strength: u8, expr: &Expr, names: Names) -> Option<String> {
    let (text, own) = spelt(expr, names)?;
    Some(if own < strength { format!("({text})") } else { text })
}

fn spelt(expr: &Expr, names: Names) -> Option<(String, u8)> {
    let part = |strength: u8, part: &Expr| at_least(strength, part, names);
    let list =
        |parts: &[Expr]| Some(parts.iter().map(|each| java(each, names)).collect::<Option<Vec<_>>>()?.join(", "));
    let binary = |left: &Expr, symbol: &str, strength: u8, right: &Expr| {
        let is_associative = matches!(expr.op, Op::And | Op::Or);
        Some((
            format!("{} {symbol} {}", part(strength, left)?, part(strength + u8::from(!is_associative), right)?),
            strength,
        ))
    };
    if let Some(name) = names(expr) {
        return Some((name, PRIMARY));
    }
    let primary = match (&expr.op, expr.args.as_slice()) {
        // Java's `==` differs from identity for NaN and the zeros.
        (Op::Same, [left, _]) if left.sort.is_floating() => format!("identical({})", list(&expr.args)?),
        (Op::Arithmetic(Operator::Add), [left, right]) if let Some(amount @ -999..0) = right.as_integer() => {
            return binary(left, "-", 9, &Expr::integer(-amount, right.sort));
        }
        (op, [left, right]) if let Some((symbol, strength)) = infix(op) => {
            return binary(left, symbol, strength, right);
        }
        (Op::Not, [same]) if same.op == Op::Same && !same.args[0].sort.is_floating() => {
            return binary(&same.args[0], "!=", 6, &same.args[1]);
        }
        (Op::Not, [operand]) => return Some((format!("!{}", part(UNARY, operand)?), UNARY)),
        (Op::Convert(ty), [operand]) => return Some((format!("({ty}) {}", part(UNARY, operand)?), UNARY)),
        (Op::FromBool, [test]) => return Some((format!("{} ? 1 : 0", part(1, test)?), CONDITIONAL)),
        (Op::IfThenElse, [test, then, otherwise]) => {
            return Some((
                format!("{} ? {} : {}", part(1, test)?, part(1, then)?, java(otherwise, names)?),
                CONDITIONAL,
            ));
        }
        (Op::InstanceOf(ty), [object]) => {
            return Some((format!("{} instanceof {}", part(UNARY, object)?, type_name(ty)?), COMPARISON));
        }
        (Op::Bool(value), _) => value.to_string(),
        (Op::Integer(value), _) => format!("{value}{}", if expr.sort == Sort::Long { "L" } else { "" }),
        (Op::Floating(bits), _) if f64::from_bits(*bits).is_finite() => {
            format!("{:?}{}", f64::from_bits(*bits), if expr.sort == Sort::Float { "f" } else { "" })
        }
        (Op::Null, _) => "null".to_owned(),
        (Op::Text(text), _) => literal(text),
        (Op::Length, [array]) => format!("{}.length", part(PRIMARY, array)?),
        (Op::Read(Region::Elements(_)), [array, index]) => {
            format!("{}[{}]", part(PRIMARY, array)?, java(index, names)?)
        }
        (Op::Read(Region::Field(field)), [object]) if !field.is_shipped() => {
            format!("{}.{}", part(PRIMARY, object)?, identifier(&field.name)?)
        }
        (Op::Read(Region::Static(field)), _) => {
            format!("{}.{}", class_name(&field.class.name)?, identifier(&field.name)?)
        }
        (Op::Call(callee), args) if &*callee.method.class.name == "byteback/specs/Holdings" => {
            format!("byteback.specs.Holdings.{}({})", callee.method.name, list(args)?)
        }
        (Op::Call(callee), args) if !callee.method.is_shipped() => {
            let (receiver, args) = match args.split_first().filter(|_| callee.method.has_receiver()) {
                Some((receiver, others)) => (part(PRIMARY, receiver)?, others),
                None => (class_name(&callee.class)?, args),
            };
            format!("{receiver}.{}({})", identifier(&callee.method.name)?, list(args)?)
        }
        (Op::Old, args) => format!("old({})", list(args)?),
        (Op::IsFresh, args) => format!("isFresh({})", list(args)?),
        (Op::Quantifier { universal }, args) => {
            format!("{}({})", if *universal { "forall" } else { "exists" }, list(args)?)
        }
        _ => return None,
    };
    Some((primary, PRIMARY))
}

//! `float` and `double`: IEEE 754, or reals where arithmetic is unbounded.

use crate::ranks::rank;
use crate::terms::{add, any, at_most, choose, literal, multiply, number, operation, subtract, width};
use crate::{Encoder, Numbers};
use byteback_boogie::{Expr, Operation, Term, Type};
use byteback_classfile::Operator;
use byteback_vimp::{self as vimp, MathFunction, Op, Sort, range};

fn to_fp(sort: Sort) -> &'static str {
    if sort == Sort::Float { "(_ to_fp 8 24)" } else { "(_ to_fp 11 53)" }
}

fn real(value: f64) -> Expr {
    let (bits, sign) = (value.to_bits(), if value < 0.0 { -1 } else { 1 });
    let (exponent, fraction) = ((bits >> 52 & 0x7ff) as i32, (bits & ((1 << 52) - 1)) as i64);
    let (mantissa, exponent) = if exponent == 0 { (fraction, -1074) } else { (fraction | 1 << 52, exponent - 1075) };
    let zeros = if mantissa == 0 { 0 } else { mantissa.trailing_zeros() };
    Expr::new(Term::Real {
        mantissa: sign * (mantissa >> zeros),
        exponent: if mantissa == 0 { 0 } else { exponent + zeros as i32 },
    })
}

impl Encoder<'_> {
    pub(crate) fn floating(&mut self, value: f64, sort: Sort) -> Expr {
        if self.is_unbounded() {
            return if value.is_finite() {
                real(value)
            } else {
                self.uninterpreted(&format!("real {value}"), &[], &Type::Real)
            };
        }
        if self.in_ranks {
            return number(rank(value, sort));
        }
        let bits = if sort == Sort::Float { (value as f32).to_bits().into() } else { value.to_bits() as i64 };
        self.builtin(to_fp(sort), &[(&literal(bits, width(sort)), &Type::Bits(width(sort)))], &self.scalar_type(sort))
    }

    pub(crate) fn floating_operation(&mut self, expr: &vimp::Expr, args: &[Expr]) -> Expr {
        if self.is_unbounded() {
            return self.real_operation(expr, args);
        }
        let (from, to) = (expr.args[0].sort, expr.sort);
        let (operand, result) = (self.scalar_type(from), self.scalar_type(to));
        let typed: Vec<_> = args.iter().map(|arg| (arg, &operand)).collect();
        if self.query.numbers == Numbers::Opaque && expr.args[0].as_integer().is_none() {
            self.result.fidelity.is_opaque = true;
            let value = self.uninterpreted(&format!("{:?} of {from:?}", expr.op), &typed, &result);
            return if to.is_integer() { self.clamped(&value, &to.widest()) } else { value };
        }
        let head = match &expr.op {
            Op::Negate => "fp.neg".to_owned(),
            Op::Math(MathFunction::Floor) => "fp.roundToIntegral RTN".to_owned(),
            Op::Math(MathFunction::Ceil) => "fp.roundToIntegral RTP".to_owned(),
            Op::Math(MathFunction::Rint) => "fp.roundToIntegral RNE".to_owned(),
            Op::Math(MathFunction::Sqrt) => "fp.sqrt RNE".to_owned(),
            Op::Arithmetic(Operator::Add) => "fp.add RNE".to_owned(),
            Op::Arithmetic(Operator::Subtract) => "fp.sub RNE".to_owned(),
            Op::Arithmetic(Operator::Multiply) => "fp.mul RNE".to_owned(),
            Op::Arithmetic(Operator::Divide) => "fp.div RNE".to_owned(),
            Op::Arithmetic(_) => return self.remainder(&args[0], &args[1], to),
            _ if let Some(value) = expr.args[0].as_integer() => {
                return self.floating(if to == Sort::Float { (value as f32).into() } else { value as f64 }, to);
            }
            _ if (from.is_integer() || to.is_integer()) && self.query.numbers == Numbers::Integers => {
                self.result.fidelity.wants_bits = true;
                let value = self.uninterpreted(&format!("{from:?} to {to:?}"), &typed, &result);
                return if to.is_integer() { self.clamped(&value, &to.widest()) } else { value };
            }
            _ if to.is_integer() => return self.truncated(&args[0], from, to),
            _ => format!("{} RNE", to_fp(to)),
        };
        self.builtin(&head, &typed, &result)
    }

    /// Rounds towards zero, saturates, and makes NaN zero.
    fn truncated(&mut self, value: &Expr, from: Sort, to: Sort) -> Expr {
        let (operand, bits) = (self.scalar_type(from), width(to));
        let (least, greatest) = range(&to.widest()).unwrap_or_default();
        let mut result = self.builtin(&format!("(_ fp.to_sbv {bits}) RTZ"), &[(value, &operand)], &Type::Bits(bits));
        let (low, high) = (self.floating(least as f64, from), self.floating(-(least as f64), from));
        result = choose(&self.compare(&Op::LessOrEqual, from, value, &low), &literal(least, bits), &result);
        result = choose(&self.compare(&Op::LessOrEqual, from, &high, value), &literal(greatest, bits), &result);
        choose(&self.builtin("fp.isNaN", &[(value, &operand)], &Type::Bool), &literal(0, bits), &result)
    }

    /// Exact in the special cases. SMT-LIB's remainder is another operation, and too costly to build this one on.
    fn remainder(&mut self, left: &Expr, right: &Expr, sort: Sort) -> Expr {
        self.result.fidelity.is_vague = true;
        let ty = self.scalar_type(sort);
        let undefined = [("fp.isNaN", left), ("fp.isNaN", right), ("fp.isInfinite", left), ("fp.isZero", right)];
        let is_undefined = any(undefined.map(|(test, operand)| self.builtin(test, &[(operand, &ty)], &Type::Bool)));
        let guess = self.uninterpreted(&format!("remainder {sort:?}"), &[(left, &ty), (right, &ty)], &ty);
        let [dividend, divisor, guess] =
            [left, right, &guess].map(|value| self.builtin("fp.abs", &[(value, &ty)], &ty));
        let size = choose(&self.compare(&Op::Less, sort, &guess, &divisor), &guess, &self.floating(0.0, sort));
        let is_negative = self.builtin("fp.isNegative", &[(left, &ty)], &Type::Bool);
        let signed = choose(&is_negative, &self.builtin("fp.neg", &[(&size, &ty)], &ty), &size);
        let defined = choose(&self.compare(&Op::Less, sort, &dividend, &divisor), left, &signed);
        choose(&is_undefined, &self.floating(f64::NAN, sort), &defined)
    }

    fn real_operation(&mut self, expr: &vimp::Expr, args: &[Expr]) -> Expr {
        let divide = |left: &Expr, right: &Expr| operation(Operation::RealDivide, &[left, right]);
        match (&expr.op, args) {
            (Op::Arithmetic(Operator::Add), [left, right]) => add(left, right),
            (Op::Arithmetic(Operator::Subtract), [left, right]) => subtract(left, right),
            (Op::Arithmetic(Operator::Multiply), [left, right]) => multiply(left, right),
            (Op::Arithmetic(Operator::Divide), [left, right]) => divide(left, right),
            (Op::Arithmetic(_), [left, right]) => {
                let quotient = self.whole_part(&divide(left, right));
                subtract(left, &multiply(right, &self.builtin("to_real", &[(&quotient, &Type::Int)], &Type::Real)))
            }
            (Op::Negate, _) => subtract(&real(0.0), &args[0]),
            (Op::Math(MathFunction::Floor), _) => self.real_floor(&args[0]),
            (Op::Math(MathFunction::Ceil), _) => {
                subtract(&real(0.0), &self.real_floor(&subtract(&real(0.0), &args[0])))
            }
            (Op::Math(function), _) => {
                self.result.fidelity.is_vague = true;
                self.uninterpreted(&format!("real {function:?}"), &[(&args[0], &Type::Real)], &Type::Real)
            }
            _ if expr.sort.is_integer() => self.whole_part(&args[0]),
            _ if expr.args[0].sort.is_integer() => self.builtin("to_real", &[(&args[0], &Type::Int)], &Type::Real),
            _ => args[0].clone(),
        }
    }

    fn real_floor(&mut self, value: &Expr) -> Expr {
        let floor = self.builtin("to_int", &[(value, &Type::Real)], &Type::Int);
        self.builtin("to_real", &[(&floor, &Type::Int)], &Type::Real)
    }

    fn whole_part(&mut self, value: &Expr) -> Expr {
        let [floor, of_negation] = [value.clone(), subtract(&real(0.0), value)]
            .map(|value| self.builtin("to_int", &[(&value, &Type::Real)], &Type::Int));
        choose(&at_most(&real(0.0), value), &floor, &subtract(&number(0), &of_negation))
    }
}

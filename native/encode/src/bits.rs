//! `int` and `long` as bit-vectors.

use crate::Encoder;
use crate::terms::{all, choose, equal, literal, not, truth, width};
use byteback_boogie::{Expr, Type};
use byteback_classfile::{Operator, Type as JavaType};
use byteback_vimp::{self as vimp, Op};

fn head(operator: Operator) -> &'static str {
    match operator {
        Operator::Add => "bvadd",
        Operator::Subtract => "bvsub",
        Operator::Multiply => "bvmul",
        Operator::Divide => "bvsdiv",
        Operator::Remainder => "bvsrem",
        Operator::ShiftLeft => "bvshl",
        Operator::ShiftRight => "bvashr",
        Operator::ShiftRightUnsigned => "bvlshr",
        Operator::And => "bvand",
        Operator::Or => "bvor",
        Operator::Xor => "bvxor",
    }
}

impl Encoder<'_> {
    pub(crate) fn bit_operation(&mut self, expr: &vimp::Expr, args: &[Expr]) -> Expr {
        let bits = width(expr.args[0].sort);
        match (&expr.op, args) {
            (Op::InRange(JavaType::Int | JavaType::Long), _) => truth(true),
            (Op::InRange(ty), [value]) => equal(value, &self.converted(value, bits, ty)),
            (Op::Convert(ty), [value]) => self.converted(value, bits, ty),
            (
                Op::Arithmetic(operator @ (Operator::ShiftLeft | Operator::ShiftRight | Operator::ShiftRightUnsigned)),
                [value, distance],
            ) => {
                let distance = self.on_bits(Operator::And, distance, &literal(i64::from(bits) - 1, 32), 32);
                let distance = self.resized(&distance, 32, bits, false);
                self.on_bits(*operator, value, &distance, bits)
            }
            (Op::Arithmetic(operator @ (Operator::Divide | Operator::Remainder)), [left, right]) => {
                let ty = Type::Bits(bits);
                let unspecified = self.uninterpreted(&format!("{operator:?} by zero {bits}"), &[(left, &ty)], &ty);
                choose(&equal(right, &literal(0, bits)), &unspecified, &self.on_bits(*operator, left, right, bits))
            }
            (Op::Arithmetic(operator) | Op::Exact(operator), [left, right]) => {
                self.on_bits(*operator, left, right, bits)
            }
            (Op::Wrapped, [value]) => value.clone(),
            (Op::Overflows(Operator::Divide), [left, right]) => {
                all([equal(left, &literal(1 << (bits - 1), bits)), equal(right, &literal(-1, bits))])
            }
            (Op::Overflows(operator), [left, right]) => {
                let wide = if *operator == Operator::Multiply { 2 * bits } else { bits + 1 };
                let wrapped = self.on_bits(*operator, left, right, bits);
                let [left, right, wrapped] = [left, right, &wrapped].map(|value| self.resized(value, bits, wide, true));
                not(&equal(&self.on_bits(*operator, &left, &right, wide), &wrapped))
            }
            _ => unreachable!("{:?} does not occur in proofs with bit-vectors", expr.op),
        }
    }

    fn on_bits(&mut self, operator: Operator, left: &Expr, right: &Expr, bits: u32) -> Expr {
        let ty = Type::Bits(bits);
        self.builtin(head(operator), &[(left, &ty), (right, &ty)], &ty)
    }

    fn resized(&mut self, value: &Expr, from: u32, to: u32, is_signed: bool) -> Expr {
        let head = match from.cmp(&to) {
            std::cmp::Ordering::Equal => return value.clone(),
            std::cmp::Ordering::Greater => format!("(_ extract {} 0)", to - 1),
            std::cmp::Ordering::Less => format!("(_ {}_extend {})", if is_signed { "sign" } else { "zero" }, to - from),
        };
        self.builtin(&head, &[(value, &Type::Bits(from))], &Type::Bits(to))
    }

    fn converted(&mut self, value: &Expr, bits: u32, ty: &JavaType) -> Expr {
        let (kept, stored) = match ty {
            JavaType::Byte => (8, 32),
            JavaType::Char | JavaType::Short => (16, 32),
            JavaType::Long => (64, 64),
            _ => (32, 32),
        };
        let cut = self.resized(value, bits, kept, true);
        self.resized(&cut, kept, stored, *ty != JavaType::Char)
    }
}

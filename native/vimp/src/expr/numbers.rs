//! Comparisons and arithmetic that simplify. Every rule holds in all arithmetic modes, so nothing that wraps is folded.

use super::{Expr, Op, Sort, range};
use byteback_classfile::{Operator, Relation, Type};

impl Expr {
    pub fn less(&self, other: &Expr) -> Expr {
        let folded = self.as_integer().zip(other.as_integer()).map(|(left, right)| left < right);
        folded.map_or_else(|| Expr::test(Op::Less, &[self, other]), Expr::bool)
    }

    pub fn at_most(&self, other: &Expr) -> Expr {
        let folded = self.as_integer().zip(other.as_integer()).map(|(left, right)| left <= right);
        let folded = folded.or((self == other && !self.sort.is_floating()).then_some(true));
        folded.map_or_else(|| Expr::test(Op::LessOrEqual, &[self, other]), Expr::bool)
    }

    /// `from <= self < to`
    pub fn within(&self, from: &Expr, to: &Expr) -> Expr {
        from.at_most(self).and(&self.less(to))
    }

    /// As Java's operators compare.
    pub fn compare(&self, relation: Relation, other: &Expr) -> Expr {
        if let (Op::ThreeWay(unordered), Some(0)) = (&self.op, other.as_integer()) {
            let (left, right) = (&self.args[0], &self.args[1]);
            let holds_for_nan = Expr::int((*unordered).into()).compare(relation, other).is_true();
            return match relation {
                Relation::Less if holds_for_nan => right.at_most(left).not(),
                Relation::LessOrEqual if holds_for_nan => right.less(left).not(),
                Relation::Greater if holds_for_nan => left.at_most(right).not(),
                Relation::GreaterOrEqual if holds_for_nan => left.less(right).not(),
                _ => left.compare(relation, right),
            };
        }
        match relation {
            Relation::Equal if self.sort.is_floating() && !self.equals_only_itself() && !other.equals_only_itself() => {
                Expr::test(Op::NumericEqual, &[self, other])
            }
            Relation::Equal => self.same(other),
            Relation::NotEqual => self.compare(Relation::Equal, other).not(),
            Relation::Less => self.less(other),
            Relation::LessOrEqual => self.at_most(other),
            Relation::Greater => other.less(self),
            Relation::GreaterOrEqual => other.at_most(self),
        }
    }

    /// Identity with such a constant lets a solver put it in the other operand's place.
    fn equals_only_itself(&self) -> bool {
        matches!(self.op, Op::Floating(bits) if f64::from_bits(bits).abs() > 0.0)
    }

    pub fn arithmetic(&self, operator: Operator, other: &Expr) -> Expr {
        match (self.as_condition().zip(other.as_condition()), operator) {
            (Some((left, right)), Operator::And) => return left.and(&right).to_int(),
            (Some((left, right)), Operator::Or) => return left.or(&right).to_int(),
            (Some((left, right)), Operator::Xor) => return left.same(&right).not().to_int(),
            _ => {}
        }
        let folded = match (&self.op, &other.op, operator) {
            (Op::Integer(left), Op::Integer(right), _) => {
                fold(operator, *left, *right, self.sort).map(|value| Expr::integer(value, self.sort))
            }
            (Op::Floating(left), Op::Floating(right), Operator::Remainder) => {
                Some(Expr::floating(f64::from_bits(*left) % f64::from_bits(*right), self.sort))
            }
            (_, Op::Integer(0), Operator::Add | Operator::Subtract) => Some(self.clone()),
            _ => None,
        };
        folded.unwrap_or_else(|| Expr::new(Op::Arithmetic(operator), vec![self.clone(), other.clone()], self.sort))
    }

    pub fn plus(&self, amount: i64) -> Expr {
        self.arithmetic(Operator::Add, &Expr::integer(amount, self.sort))
    }

    pub fn in_range(&self, ty: &Type) -> Expr {
        match (range(ty), self.as_integer()) {
            (None, _) => Expr::bool(true),
            (Some((least, greatest)), Some(value)) => Expr::bool((least..=greatest).contains(&value)),
            _ => Expr::test(Op::InRange(ty.clone()), &[self]),
        }
    }

    pub fn convert(&self, ty: &Type) -> Expr {
        match self.as_integer() {
            Some(value) if range(ty).is_some() && self.in_range(ty).is_true() => Expr::integer(value, Sort::of(ty)),
            _ => Expr::new(Op::Convert(ty.clone()), vec![self.clone()], Sort::of(ty)),
        }
    }
}

fn fold(operator: Operator, left: i64, right: i64, sort: Sort) -> Option<i64> {
    let (left, right) = (i128::from(left), i128::from(right));
    let distance = right & if sort == Sort::Int { 31 } else { 63 };
    let exact = match operator {
        Operator::Add => left + right,
        Operator::Subtract => left - right,
        Operator::Multiply => left * right,
        Operator::Divide => left.checked_div(right)?,
        Operator::Remainder => left.checked_rem(right)?,
        Operator::ShiftLeft => left << distance,
        Operator::ShiftRightUnsigned if left < 0 => return None,
        Operator::ShiftRight | Operator::ShiftRightUnsigned => left >> distance,
        Operator::And => left & right,
        Operator::Or => left | right,
        Operator::Xor => left ^ right,
    };
    if sort == Sort::Int { i32::try_from(exact).ok().map(i64::from) } else { i64::try_from(exact).ok() }
}

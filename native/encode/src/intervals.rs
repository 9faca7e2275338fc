//! Bounds that hold in every run, by which an operation that cannot wrap is encoded as a plain one.

use byteback_classfile::Operator;
use byteback_vimp::{Expr, Op, Var, range};
use rustc_hash::FxHashMap;

/// Looking deeper into a shared term could take exponential time.
const MAX_SIZE: u32 = 64;

type Interval = (i128, i128);

#[derive(Default)]
pub(crate) struct Intervals(FxHashMap<Var, Interval>);

fn whole(expr: &Expr) -> Interval {
    let ty = if let Op::Convert(ty) = &expr.op { ty.clone() } else { expr.sort.widest() };
    range(&ty).map_or((0, 0), |(least, greatest)| (least.into(), greatest.into()))
}

fn union(a: Interval, b: Interval) -> Interval {
    (a.0.min(b.0), a.1.max(b.1))
}

impl Intervals {
    /// All of a variable's assignments must come before its uses.
    pub fn assign(&mut self, var: Var, value: &Expr) {
        if value.sort.is_integer() {
            let interval = self.of(value);
            self.0.entry(var).and_modify(|known| *known = union(*known, interval)).or_insert(interval);
        }
    }

    pub fn cannot_wrap(&self, operation: &Expr) -> bool {
        self.unwrapped(operation).is_some()
    }

    fn of(&self, expr: &Expr) -> Interval {
        let known = match &expr.op {
            Op::Integer(value) => Some(((*value).into(), (*value).into())),
            Op::Var(var) => self.0.get(var).copied(),
            Op::FromBool => Some((0, 1)),
            Op::Length => Some((0, i32::MAX.into())),
            Op::IfThenElse if expr.size() <= MAX_SIZE => Some(union(self.of(&expr.args[1]), self.of(&expr.args[2]))),
            _ => self.unwrapped(expr),
        };
        known.unwrap_or_else(|| whole(expr))
    }

    /// The bounds of an operation's mathematical result, if they lie within its type.
    fn unwrapped(&self, expr: &Expr) -> Option<Interval> {
        let (least, greatest) = match (&expr.op, expr.args.as_slice()) {
            _ if expr.size() > MAX_SIZE => return None,
            (Op::Convert(_), [operand]) if operand.sort.is_integer() => self.of(operand),
            (Op::Arithmetic(operator), [left, right]) => {
                let ((a, b), (c, d)) = (self.of(left), self.of(right));
                match operator {
                    Operator::Add => (a + c, b + d),
                    Operator::Subtract => (a - d, b - c),
                    Operator::Multiply => {
                        [a * d, b * c, b * d].into_iter().fold((a * c, a * c), |all, next| union(all, (next, next)))
                    }
                    _ => return None,
                }
            }
            _ => return None,
        };
        (whole(expr).0 <= least && greatest <= whole(expr).1).then_some((least, greatest))
    }
}

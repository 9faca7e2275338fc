//! The value of one sum or count, and its steps.

use super::series::{Series, shifted};
use byteback_classfile::Type;
use byteback_vimp::{Expr, Fold, Sort};

/// A range with constant ends is spelt out up to this length.
const MAX_SPELT_OUT: i64 = 32;

impl Series {
    pub fn definition(&self) -> Expr {
        let (from, to) = self.range();
        let (total, sum) = (self.total(from, to), self.sum(from, to));
        let value = if self.family.kind == Fold::Count { total.convert(&Type::Int) } else { sum.clone() };
        let is_exact = self.is_ordered().and(&total.in_range(&Type::Long)).implies(&sum.same(&total));
        let is_zero = self.value.same(&Expr::default_of(self.value.sort));
        Expr::all([
            self.origin(),
            from.at_most(to).implies(&self.value.same(&value).and(&is_exact)),
            to.at_most(from).implies(&is_zero),
            self.value.in_range(&self.value.sort.widest()),
        ])
    }

    /// The first and the last term. A thorough proof also gets their neighbours, inside the range and outside.
    pub fn steps(&self, is_thorough: bool) -> Expr {
        let (from, to) = self.range();
        if let Some((first, end)) = from.as_integer().zip(to.as_integer())
            && (1..=MAX_SPELT_OUT).contains(&(end - first))
        {
            let at = |index: i64| Expr::integer(index, Sort::Int);
            return Expr::all((first..end).map(|index| self.step(&at(index), &at(index + 1))));
        }
        let after = |index: &Expr| self.step(index, &shifted(index, 1));
        let before = |index: &Expr| self.step(&shifted(index, -1), index);
        let (second, last) = (shifted(from, 1), shifted(to, -1));
        let mut inside = after(from).and(&before(to));
        let mut outside = Expr::bool(true);
        if is_thorough {
            inside = inside.and(&second.less(to).implies(&after(&second).and(&before(&last))));
            outside = to.less(&Expr::int(i32::MAX)).implies(&after(to));
            if from.as_integer() != Some(0) {
                outside = outside.and(&Expr::int(i32::MIN).less(from).implies(&before(from)));
            }
        }
        from.less(to).implies(&inside).and(&outside)
    }
}

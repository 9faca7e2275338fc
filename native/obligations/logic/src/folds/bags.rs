//! When two ranges have the same terms in some order, and what follows from that.

use super::pairs::{Differences, Pair};
use super::series::{Series, Witnesses, long, minus, plus, shifted};
use byteback_vimp::Expr;

pub fn have_one_range(all: &[&Series]) -> Expr {
    let (from, to) = all[0].range();
    Expr::all(all.iter().map(|each| each.range().0.same(from).and(&each.range().1.same(to)))).and(&from.at_most(to))
}

impl<'a> Pair<'a> {
    /// Each fact about bags asks that the two ranges are one.
    pub fn of_bags(one: &'a Series, other: &'a Series) -> Pair<'a> {
        Pair { one, other, from: one.range().0.clone(), to: one.range().1.clone() }
    }

    pub fn are_equal(&self) -> Expr {
        self.one.value.same(&self.other.value)
    }

    /// The bags are equal if the terms that differ are exchanged among themselves. Where they are equal anyway, the
    /// solver need not look at the witnesses.
    pub fn exchanges(&self, Differences { indices, definition, are_all }: Differences) -> Expr {
        let Pair { one, other, to, .. } = self;
        let is_exchanged = match indices.as_slice() {
            [first, second] if !definition.is_true() => {
                let moves = |from: &Expr, to: &Expr| one.term(to).same(&other.term(from));
                first.same(to).or(&Expr::all([second.less(to), moves(first, second), moves(second, first)]))
            }
            _ => {
                let frequency = |series: &Series, value: &Expr| {
                    let each = |at: &Expr| at.less(to).and(&series.term(at).same(value)).choose(&long(1), &long(0));
                    indices.iter().fold(long(0), |total, at| plus(&total, &each(at)))
                };
                let is_kept = |value: Expr| frequency(one, &value).same(&frequency(other, &value));
                Expr::all(indices.iter().map(|at| at.same(to).or(&is_kept(one.term(at)))))
            }
        };
        have_one_range(&[one, other]).implies(&self.are_equal().or(&definition.and(&are_all.and(&is_exchanged).not())))
    }

    /// A range has the terms of its mirror image.
    pub fn mirror(&self, witnesses: &mut Witnesses) -> Expr {
        let (Pair { one, other, from, to }, at) = (self, witnesses.fresh(self.one));
        let opposite = plus(from, &minus(&shifted(to, -1), &at));
        let differs = at.within(from, to).and(&one.term(&at).same(&other.term(&opposite)).not());
        have_one_range(&[one, other]).implies(&self.are_equal().or(&differs))
    }

    /// Two totals over equal bags are equal, unless some element gives them different terms.
    pub fn keeps_totals(&self, of_one: &Series, of_other: &Series, witnesses: &mut Witnesses) -> Expr {
        let Pair { one, other, from, to } = self;
        let (here, there) = (witnesses.fresh(one), witnesses.fresh(one));
        let tells_apart = Expr::all([
            here.within(from, to),
            there.within(from, to),
            one.term(&here).same(&other.term(&there)),
            of_one.term(&here).same(&of_other.term(&there)).not(),
        ]);
        let applies = have_one_range(&[one, other, of_one, of_other]).and(&self.are_equal());
        applies.implies(&of_one.sum(from, to).same(&of_other.sum(from, to)).or(&tells_apart))
    }
}

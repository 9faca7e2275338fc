//! How two sums or counts relate, given how their terms do.
//!
//! The facts have witnesses for the indices at which the terms differ, or fail to be in order, and the solver finds out
//! where those can be. So an assignment, a callee's contract and a list's `set` are all alike.

use super::series::{INDEX_LEVELS, Series, Witnesses, distance, index, long, minus, plus, shifted};
use byteback_classfile::Operator;
use byteback_vimp::{Expr, Fold, Op, Sort};

/// Two series over the indices that both ranges have.
pub struct Pair<'a> {
    pub one: &'a Series,
    pub other: &'a Series,
    pub from: Expr,
    pub to: Expr,
}

/// Distinct indices at which the terms of a pair may differ. The end of the range stands for none.
pub struct Differences {
    pub indices: Vec<Expr>,
    /// What holds of them, given that the range does not run backwards.
    pub definition: Expr,
    /// That the terms differ nowhere else.
    pub are_all: Expr,
}

impl<'a> Pair<'a> {
    pub fn new(one: &'a Series, other: &'a Series) -> Pair<'a> {
        let ((from, to), (other_from, other_to)) = (one.range(), other.range());
        let (from, to) = (from.less(other_from).choose(other_from, from), to.less(other_to).choose(to, other_to));
        Pair { one, other, from, to }
    }

    pub fn agrees_at(&self, index: &Expr) -> Expr {
        self.one.term(index).same(&self.other.term(index))
    }

    /// The first indices at which they do differ.
    pub fn first_differences(&self, count: usize, witnesses: &mut Witnesses) -> Differences {
        let Pair { one, from, to, .. } = self;
        let mut indices: Vec<Expr> = (0..=count).map(|_| witnesses.fresh(one)).collect();
        let mut facts = vec![from.at_most(&indices[0])];
        facts.extend(indices.windows(2).map(|two| two[0].less(&two[1]).or(&two[1].same(to))));
        facts.extend(indices.iter().map(|each| each.same(to).or(&each.less(to).and(&self.agrees_at(each).not()))));
        let are_all = indices.remove(count).same(to);
        if count > 0 {
            let is_listed = Expr::either(indices.iter().map(|each| each.same(&index())));
            let no_others = index().within(from, to).implies(&is_listed.or(&self.agrees_at(&index())));
            facts.push(are_all.implies(&witnesses.at_named_indices(INDEX_LEVELS[0], &no_others)));
        }
        Differences { indices, definition: Expr::all(facts), are_all }
    }

    pub fn differences_among(&self, points: &[Expr], witnesses: &mut Witnesses) -> Differences {
        let is_new = |at: &Expr, earlier: &[Expr]| {
            at.within(&self.from, &self.to).and(&Expr::all(earlier.iter().map(|other| at.same(other).not())))
        };
        let indices = points.iter().enumerate().map(|(place, at)| is_new(at, &points[..place]).choose(at, &self.to));
        let elsewhere = witnesses.fresh(self.one);
        let are_all = is_new(&elsewhere, points).implies(&self.agrees_at(&elsewhere));
        Differences { indices: indices.collect(), definition: Expr::bool(true), are_all }
    }

    /// The totals differ by as much as the terms do.
    pub fn changes(&self, Differences { indices, definition, are_all }: Differences) -> Expr {
        let Pair { one, other, from, to } = self;
        let change = |at: &Expr| at.same(to).choose(&long(0), &minus(&one.term(at), &other.term(at)));
        let change = indices.iter().map(change).reduce(|all, next| plus(&all, &next)).unwrap_or(long(0));
        let mut follows = one.total(from, to).same(&plus(&other.total(from, to), &change));
        if !one.is_narrow() || !other.is_narrow() {
            let change = if indices.is_empty() { change } else { Expr::new(Op::Wrapped, vec![change], Sort::Long) };
            let expected = other.sum(from, to).arithmetic(Operator::Add, &change);
            follows =
                one.is_ordered().and(&other.is_ordered()).implies(&follows).and(&one.sum(from, to).same(&expected));
        }
        from.at_most(to).implies(&definition.and(&are_all.implies(&follows)))
    }

    /// The totals are in the order that all terms are in, and counts of opposite conditions make up the range.
    pub fn order(&self, witnesses: &mut Witnesses) -> Expr {
        let Pair { one, other, from, to } = self;
        let mut facts = Vec::new();
        for (lesser, greater) in [(one, other), (other, one)] {
            let at = witnesses.fresh(one);
            let is_out_of_order = at.within(from, to).and(&greater.term(&at).less(&lesser.term(&at)));
            facts.push(lesser.total(from, to).at_most(&greater.total(from, to)).or(&is_out_of_order));
        }
        if (one.family.kind, other.family.kind) == (Fold::Count, Fold::Count) {
            for is_at_most in [true, false] {
                let (at, together) = (witnesses.fresh(one), plus(&one.total(from, to), &other.total(from, to)));
                let length = distance(from, to);
                let fits = if is_at_most { together.at_most(&length) } else { length.at_most(&together) };
                let both = [one, other].map(|series| series.term(&at).same(&long(is_at_most.into())));
                facts.push(fits.or(&at.within(from, to).and(&Expr::all(both))));
            }
        }
        Expr::all([one.is_ordered(), other.is_ordered(), from.at_most(to)]).implies(&Expr::all(facts))
    }

    /// Where two ranges start alike and where they end alike, so do their totals. This covers a copy to another offset,
    /// and an insertion or a removal at an index that the proof mentions.
    pub fn ends(&self, witnesses: &mut Witnesses) -> Expr {
        let (one, other) = (self.one, self.other);
        let ((from, to), (other_from, other_to)) = (one.range(), other.range());
        let facing = |at: &Expr| plus(at, &minus(other_to, to));
        let tail = witnesses.fresh(one);
        let (last, length) = (shifted(&tail, -1), distance(&tail, to));
        let other_length = distance(other_from, other_to);
        let is_longest = Expr::either([
            tail.same(from),
            length.same(&other_length),
            one.term(&last).same(&other.term(&facing(&last))).not(),
        ]);
        let ends_alike = |at: &Expr| {
            let is_in_tail = tail.at_most(at).and(&at.at_most(to));
            is_in_tail.implies(&one.sum(at, to).same(&other.sum(&facing(at), other_to)))
        };
        let (head, point, next) = (witnesses.fresh(one), index(), shifted(&index(), 1));
        let is_head = self.from.at_most(&head).and(&head.same(&self.to).or(&self.agrees_at(&head).not()));
        let is_in_head = self.from.at_most(&point).and(&point.at_most(&head));
        let around = Expr::all([
            is_in_head.implies(&one.sum(&self.from, &point).same(&other.sum(&self.from, &point))),
            one.step(&point, &next),
            other.step(&point, &next),
            ends_alike(&point),
            ends_alike(&next),
        ]);
        let is_inside = point.within(from, to).or(&point.within(other_from, other_to));
        let around = one.with_types(&other.with_types(&around));
        let at_points = witnesses.at_named_indices(INDEX_LEVELS[0], &is_inside.implies(&around));
        Expr::all([from.at_most(to), other_from.at_most(other_to)]).implies(&Expr::all([
            from.at_most(&tail).and(&tail.at_most(to)).and(&length.at_most(&other_length)),
            is_longest,
            ends_alike(&tail),
            self.from.at_most(&self.to).implies(&is_head.and(&head.at_most(&self.to)).and(&at_points)),
        ]))
    }
}

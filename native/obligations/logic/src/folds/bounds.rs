//! Bounds of a sum or a count, from those of its least and its greatest term.

use super::series::{INDEX_LEVELS, Series, Witnesses, distance, index, long, minus, plus, quantified, times, wide};
use byteback_classfile::{Operator, Type};
use byteback_vimp::{Expr, Fold, Op, Sort, range};

const MAX_LIMITS: usize = 10;

/// The constants that may bound a term: factors, and what quantified terms are compared with.
pub fn likely_limits<'e>(terms: impl Iterator<Item = &'e Expr>) -> Vec<i64> {
    let (mut written, mut of_types) = (vec![0, 1], Vec::new());
    for term in terms {
        term.visit(&mut |part| match (&part.op, part.args.as_slice()) {
            (Op::Arithmetic(Operator::Multiply), both) => written.extend(both.iter().filter_map(Expr::as_integer)),
            _ if part.is_closed() || part.args.iter().any(|arg| matches!(arg.op, Op::Bound(_))) => {}
            (Op::Less, [left, right]) => {
                written.extend(left.as_integer().and_then(|least| least.checked_add(1)));
                written.extend(right.as_integer().and_then(|most| most.checked_sub(1)));
            }
            (Op::LessOrEqual | Op::Same, both) => written.extend(both.iter().filter_map(Expr::as_integer)),
            (Op::InRange(ty @ (Type::Byte | Type::Char | Type::Short)), _) => {
                of_types.extend(range(ty).into_iter().flat_map(<[i64; 2]>::from));
            }
            _ => {}
        });
    }
    distinct(written.into_iter().chain(of_types))
}

fn distinct(limits: impl Iterator<Item = i64>) -> Vec<i64> {
    let mut kept = Vec::new();
    limits.for_each(|limit| kept.extend((kept.len() < MAX_LIMITS && !kept.contains(&limit)).then_some(limit)));
    kept
}

/// The least and the greatest term of a range that has any.
#[derive(Clone)]
pub struct Extremes {
    series: Series,
    indices: [Expr; 2],
    least: Expr,
    greatest: Expr,
}

impl Extremes {
    pub fn new(series: &Series, witnesses: &mut Witnesses) -> Extremes {
        let indices = [witnesses.fresh(series), witnesses.fresh(series)];
        let [least, greatest] = indices.each_ref().map(|index| series.term(index));
        Extremes { series: series.clone(), indices, least, greatest }
    }

    /// For a part of the range: if no term is beyond the limit, its total is not beyond that many times the limit.
    fn limited(&self, from: &Expr, to: &Expr, limit: &Expr) -> Expr {
        let (total, most) = (self.series.total(from, to), times(&distance(from, to), limit));
        let from_below = limit.at_most(&self.least).implies(&most.at_most(&total));
        from_below.and(&self.greatest.at_most(limit).implies(&total.at_most(&most)))
    }

    /// For a limit of any size. Bit-vectors are left out, in which the product is slow and may wrap.
    pub fn limited_by(&self, limit: &Expr) -> Expr {
        let (from, to) = self.series.range();
        Expr::leaf(Op::IsExact, Sort::Bool).and(&from.less(to)).implies(&self.limited(from, to, &wide(limit)))
    }

    pub fn facts(&self, likely: &[i64]) -> Expr {
        let (series, (from, to)) = (&self.series, self.series.range());
        let is_count = series.family.kind == Fold::Count;
        let mut facts: Vec<Expr> = self.indices.iter().map(|index| index.within(from, to)).collect();
        let mut limits = vec![0, 1];
        if !is_count {
            let own = series.leaves().iter().filter_map(Expr::as_integer);
            limits = distinct(likely.iter().copied().chain(own));
            limits.extend([i32::MIN, i32::MAX].map(i64::from));
        }
        for limit in limits.iter().map(|limit| long(*limit)) {
            let is_cheap = matches!(limit.as_integer(), Some(0 | 1));
            facts.push(if is_cheap { self.limited(from, to, &limit) } else { self.limited_by(&limit) });
        }
        if !series.term(&index()).mentions(INDEX_LEVELS[0]) {
            facts.push(series.total(from, to).same(&times(&distance(from, to), &self.least)));
        }
        facts.extend([self.of_parts(&limits[..if is_count { 2 } else { 1 }]), self.of_one_term(is_count)]);
        series.is_ordered().and(&from.less(to)).implies(&Expr::all(facts))
    }

    /// The range split at each point where another ends.
    fn of_parts(&self, limits: &[i64]) -> Expr {
        let ((from, to), point) = (self.series.range(), index());
        let both =
            |limit: &i64| self.limited(from, &point, &long(*limit)).and(&self.limited(&point, to, &long(*limit)));
        let fact = from.less(&point).and(&point.less(to)).implies(&Expr::all(limits.iter().map(both)));
        // A leaf that is worked out could be no part of a trigger.
        let is_plain = |part: &Expr| part.args.is_empty() || matches!(part.op, Op::Select | Op::Apply(_) | Op::Length);
        let trigger = self.series.prefix(&point);
        if trigger.any(|part| !is_plain(part)) {
            return Expr::bool(true);
        }
        quantified(vec![(INDEX_LEVELS[0], Sort::Int)], &fact, &[trigger], 1)
    }

    /// The total of all terms but one.
    fn of_one_term(&self, is_count: bool) -> Expr {
        let (series, (from, to)) = (&self.series, self.series.range());
        let (rest, zero) = (minus(&series.total(from, to), &series.term(&index())), long(0));
        let fact = if is_count {
            zero.at_most(&rest).and(&rest.less(&distance(from, to)))
        } else {
            let from_below = zero.at_most(&self.least).implies(&zero.at_most(&rest));
            from_below.and(&self.greatest.at_most(&zero).implies(&rest.at_most(&zero)))
        };
        series.at_mentioned_terms(&index().within(from, to).implies(&fact))
    }

    /// Two terms that are not negative fit the total.
    pub fn of_two_terms(&self, witnesses: &Witnesses) -> Expr {
        let (series, (from, to)) = (&self.series, self.series.range());
        let [one, other] = INDEX_LEVELS.map(|level| Expr::leaf(Op::Bound(level), Sort::Int));
        let fit = plus(&series.term(&one), &series.term(&other)).at_most(&series.total(from, to));
        let fact = from.at_most(&one).and(&one.less(&other)).and(&other.less(to)).implies(&fit);
        let for_all = INDEX_LEVELS.iter().fold(fact, |fact, level| witnesses.at_named_indices(*level, &fact));
        series.is_ordered().and(&long(0).at_most(&self.least)).implies(&for_all)
    }
}

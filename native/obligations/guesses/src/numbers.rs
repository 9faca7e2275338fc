//! Guesses about integers: their bounds, their order, and how their changes compare.

use crate::round::{Moving, Round};
use crate::terms::{
    alike, compared_constants, distinct, is_comparison, is_unchanged, mentions, minus, old, operands, parts_where,
    plus, times, wide,
};
use byteback_classfile::Operator;
use byteback_vimp::{Expr, Op, Region, Sort, range};

const MAX_BOUNDS: usize = 6;
const MAX_RATES: usize = 3;

/// How far the number has come since the loop began.
fn change(number: &Expr) -> Expr {
    minus(&wide(number), &wide(&old(number)))
}

/// The same, counted in the direction in which a counter goes.
fn distance(counter: &Expr, stride: i64) -> Expr {
    if stride > 0 { change(counter) } else { minus(&wide(&old(counter)), &wide(counter)) }
}

/// Whether it may go up, and whether it may go down.
fn directions(number: &Moving) -> (bool, bool) {
    number.steps.map_or((true, true), |(least, most)| (most > 0, least < 0))
}

impl Round<'_> {
    pub(crate) fn of_numbers(&self) -> Vec<Expr> {
        let numbers: Vec<&Moving> = self.integers().filter(|each| !self.is_flag(each)).collect();
        let mut guesses: Vec<Expr> = numbers.iter().flat_map(|number| self.bounds_of(number)).collect();
        for (index, first) in numbers.iter().enumerate() {
            for second in &numbers[index + 1..] {
                guesses.extend(self.in_step(first, second).into_iter().chain(self.in_step(second, first)));
                guesses.extend(self.order_of(first, second));
            }
        }
        guesses.extend(sums_of(&numbers));
        // A flag may tell which part of its range a number is in.
        for flag in self.moving.iter().filter(|each| self.is_flag(each)) {
            let is_down = flag.term.same(&Expr::default_of(flag.term.sort));
            let bounds = numbers.iter().filter(|each| each.stride().is_none()).flat_map(|each| self.bounds_of(each));
            let bounds = bounds.map(|bound| if bound.op == Op::Or { bound.args[0].clone() } else { bound });
            guesses.extend(bounds.flat_map(|bound| [is_down.or(&bound), is_down.implies(&bound)]));
        }
        guesses
    }

    /// What stays as it is, and the number may be measured against. What it is compared with comes first.
    fn limits_of(&self, number: &Moving) -> Vec<Expr> {
        let seen = self.sketch.terms.iter().chain(&self.goals);
        let tests = parts_where(seen.clone(), is_comparison);
        let (own, others): (Vec<&Expr>, _) = tests.iter().partition(|test| mentions(test, &number.term));
        let is_size =
            |part: &Expr| matches!(part.op, Op::Length | Op::Var(_) | Op::Read(Region::Field(_) | Region::Static(_)));
        let sides = |tests: Vec<&Expr>| tests.into_iter().flat_map(|test| test.args.clone()).collect::<Vec<_>>();
        let elsewhere = sides(others).into_iter().filter(|operand| operand.as_integer().is_none());
        let all = [
            number.outcomes(),
            sides(own),
            self.sketch.measures.clone(),
            elsewhere.collect(),
            parts_where(seen, is_size),
        ];
        let is_limit = |limit: &Expr| {
            limit.sort.is_integer()
                && self.is_fixed(limit)
                && !limit.any(|part| matches!(part.op, Op::Binder(..) | Op::Old))
        };
        distinct(all.concat().into_iter().filter(is_limit)).into_iter().take(MAX_BOUNDS).collect()
    }

    /// Each holds at first, since it lets the number be as it was.
    fn bounds_of(&self, number: &Moving) -> Vec<Expr> {
        let (term, (rises, falls)) = (&number.term, directions(number));
        let mut guesses = Vec::new();
        guesses.extend((rises || !falls).then(|| old(term).at_most(term)));
        guesses.extend((falls || !rises).then(|| term.at_most(&old(term))));
        for limit in distinct([Expr::integer(0, term.sort)].into_iter().chain(self.limits_of(number))) {
            let (value, limit) = alike(term, &limit);
            let is_zero = limit.as_integer() == Some(0);
            let above = [value.less(&limit), value.at_most(&limit)].into_iter().filter(|_| rises && !is_zero);
            let below = [limit.less(&value), limit.at_most(&value)].into_iter().filter(|_| falls);
            guesses.extend(above.chain(below).map(|bound| bound.or(&is_unchanged(term))));
        }
        if let Some(stride) = number.stride().filter(|stride| stride.unsigned_abs() > 1) {
            let rest = minus(term, &old(term)).arithmetic(Operator::Remainder, &Expr::integer(stride, term.sort));
            guesses.push(rest.same(&Expr::integer(0, term.sort)));
        }
        guesses
    }

    fn order_of(&self, first: &Moving, second: &Moving) -> Vec<Expr> {
        let (a, b) = alike(&first.term, &second.term);
        let mut guesses = Vec::new();
        let are_compared = self.sketch.back.conditions.iter().any(|test| mentions(test, &a) && mentions(test, &b));
        for (low, high, mover) in [(&a, &b, first), (&b, &a, second)] {
            guesses.extend([low.less(high).or(&is_unchanged(&mover.term)), low.at_most(high)]);
            guesses.extend(are_compared.then(|| wide(low).plus(-1).at_most(&wide(high))));
        }
        if first.stride().is_none()
            && second.stride().is_none()
            && a.sort == first.term.sort
            && b.sort == second.term.sort
        {
            guesses.extend([plus, minus].map(|join| join(&a, &b).same(&join(&old(&a), &old(&b)))));
        }
        guesses
    }

    /// How far a number comes for each step of a counter.
    fn in_step(&self, number: &Moving, counter: &Moving) -> Vec<Expr> {
        let Some(stride) = counter.stride() else { return Vec::new() };
        let (term, gone) = (&number.term, distance(&counter.term, stride));
        let scaled = times(stride.saturating_abs(), &change(term));
        let (least, most) =
            number.steps.map_or_else(|| self.likely_rates(number), |(least, most)| (vec![least], vec![most]));
        let mut guesses = Vec::new();
        if number.stride().is_none() {
            guesses.extend(most.iter().filter(|rate| **rate != 0).map(|rate| scaled.at_most(&times(*rate, &gone))));
            guesses.extend(least.iter().filter(|rate| **rate != 0).map(|rate| times(*rate, &gone).at_most(&scaled)));
        }
        // In the number's own sort, an equation holds even if it wraps around.
        let (now, then) = (&counter.term, &old(&counter.term));
        let gone = if stride > 0 { minus(now, then) } else { minus(then, now) };
        let gone = if gone.sort == term.sort { gone } else { distance(now, stride).convert(&term.sort.widest()) };
        let moved = times(stride.saturating_abs(), &minus(term, &old(term)));
        match (&number.next, number.stride()) {
            (_, Some(rate)) => guesses.push(moved.same(&times(rate, &gone))),
            (None, _) => guesses.extend([1, 2, -1].map(|rate| moved.same(&times(rate, &gone)))),
            (Some(next), _) => guesses.extend(
                added(term, next)
                    .filter(|amount| self.is_fixed(amount))
                    .map(|amount| moved.same(&gone.arithmetic(Operator::Multiply, &amount))),
            ),
        }
        guesses
    }

    /// The least and the most that a round may add to a sum.
    fn likely_rates(&self, number: &Moving) -> (Vec<i64>, Vec<i64>) {
        let amounts: Vec<Expr> = number.outcomes().iter().filter_map(|next| added(&number.term, next)).collect();
        let Some(amount) = amounts.first() else { return (vec![-1, 1], vec![1, -1]) };
        let source = if matches!(amount.op, Op::Convert(_)) { &amount.args[0] } else { amount };
        let ty = if let Op::Read(region) = &source.op { region.ty().clone() } else { source.sort.widest() };
        let whole = range(&ty).filter(|_| ty != number.term.sort.widest());
        let mut named = compared_constants(self.given.iter().chain(operands(self.body)).chain(&self.goals));
        named.extend(source.args.iter().filter_map(Expr::as_integer));
        named.sort_by_key(|constant| std::cmp::Reverse(constant.unsigned_abs()));
        let rates = |sign: i64, extreme: Option<i64>| {
            let named = named.iter().copied().filter(|each| each.signum() == sign && i32::try_from(*each).is_ok());
            distinct(extreme.into_iter().chain(named).chain([sign])).into_iter().take(MAX_RATES).collect::<Vec<_>>()
        };
        ([rates(-1, whole.map(|whole| whole.0)), vec![1]].concat(), rates(1, whole.map(|whole| whole.1)))
    }
}

/// What `next` adds to the term.
fn added(term: &Expr, next: &Expr) -> Option<Expr> {
    match (&next.op, next.args.as_slice()) {
        (Op::Arithmetic(Operator::Add), [base, amount] | [amount, base]) if base == term => Some(amount.clone()),
        (Op::Arithmetic(Operator::Subtract), [base, amount]) if base == term => {
            Some(minus(&Expr::integer(0, amount.sort), amount))
        }
        _ => None,
    }
}

/// That each step of a counter is a step of one of two others, as when two arrays are merged or one is split.
fn sums_of(numbers: &[&Moving]) -> Vec<Expr> {
    let is_int = |each: &&&Moving| each.term.sort == Sort::Int;
    let sometimes = numbers.iter().filter(is_int).filter_map(|each| match each.steps {
        Some((0, 1)) => Some(distance(&each.term, 1)),
        Some((-1, 0)) => Some(distance(&each.term, -1)),
        _ => each.next.is_none().then(|| distance(&each.term, 1)),
    });
    let (sometimes, mut guesses): (Vec<Expr>, _) = (sometimes.collect(), Vec::new());
    for counter in numbers.iter().filter(is_int) {
        let Some(stride @ (1 | -1)) = counter.stride() else { continue };
        let gone = distance(&counter.term, stride);
        for (index, first) in sometimes.iter().enumerate() {
            for sum in sometimes[index + 1..].iter().map(|second| plus(first, second)) {
                guesses.extend([sum.at_most(&gone), gone.at_most(&sum)]);
            }
        }
    }
    guesses
}

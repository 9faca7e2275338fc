//! Finds the values of a binder that matter: outside them, its body is certain not to have a wanted value.

use crate::{Machine, Run, Scope};
use byteback_vimp::{Expr, Op, Sort, range};

/// Bounds lead to bounds, as in `i < j && j < n`.
const ROUNDS: usize = 2;

/// It is empty if `least` is above `greatest`.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Range {
    pub least: i128,
    pub greatest: i128,
}

/// A range for each binder that has no value yet. `None` if no values will do.
type Ranges<'e> = Option<Vec<(&'e Expr, Range)>>;

fn whole(binder: &Expr, is_unbounded: bool) -> Option<Range> {
    let (least, greatest) = match binder.sort {
        Sort::Bool => (0, 1),
        sort => range(&sort.widest())?,
    };
    // Mathematical integers go on, so that no range is whole unless it has both its bounds.
    let margin = if is_unbounded && binder.sort != Sort::Bool { 1 << 70 } else { 0 };
    Some(Range { least: i128::from(least) - margin, greatest: i128::from(greatest) + margin })
}

/// `None` for a binder that is not a number or a boolean.
pub(crate) fn range_of(
    machine: &mut Machine,
    binder: &Expr,
    body: &Expr,
    wanted: bool,
    scope: &Scope,
) -> Run<Option<Range>> {
    let Some((all, typed)) = whole(binder, machine.is_unbounded).zip(whole(binder, false)) else { return Ok(None) };
    let mut ranges = Some(vec![(binder, all)]);
    for _ in 0..ROUNDS {
        ranges = Narrowing { machine, scope }.narrow(body, wanted, ranges)?;
    }
    let found = ranges.map_or(Range { least: 0, greatest: -1 }, |ranges| ranges[0].1);
    Ok(Some(found).filter(|it| typed.least <= it.least && it.greatest <= typed.greatest))
}

struct Narrowing<'a, 'm> {
    machine: &'a mut Machine<'m>,
    scope: &'a Scope<'a>,
}

impl Narrowing<'_, '_> {
    /// The part of the ranges in which the condition may have the wanted value.
    fn narrow<'e>(&mut self, condition: &'e Expr, wanted: bool, ranges: Ranges<'e>) -> Run<Ranges<'e>> {
        let (Some(mut ranges), args) = (ranges, &condition.args) else { return Ok(None) };
        self.machine.spend(1)?;
        match &condition.op {
            Op::Not => return self.narrow(&args[0], !wanted, Some(ranges)),
            Op::And | Op::Or if (condition.op == Op::And) == wanted => {
                let first = self.narrow(&args[0], wanted, Some(ranges))?;
                return self.narrow(&args[1], wanted, first);
            }
            Op::And | Op::Or => {
                let first = self.narrow(&args[0], wanted, Some(ranges.clone()))?;
                return Ok(hull(first, self.narrow(&args[1], wanted, Some(ranges))?));
            }
            Op::IfThenElse => {
                let [then, otherwise] = [true, false].map(|holds| self.narrow(&args[0], holds, Some(ranges.clone())));
                let then = self.narrow(&args[1], wanted, then?)?;
                return Ok(hull(then, self.narrow(&args[2], wanted, otherwise?)?));
            }
            // Either way, the body has that value for some value of the inner binder.
            Op::Quantifier { .. } if let Some(all) = whole(&args[0], self.machine.is_unbounded) => {
                ranges.push((&args[0], all));
                let mut inner = Some(ranges);
                for _ in 0..ROUNDS {
                    inner = self.narrow(&args[1], wanted, inner)?;
                }
                inner.iter_mut().for_each(|ranges| ranges.truncate(ranges.len() - 1));
                return Ok(inner);
            }
            Op::Less | Op::LessOrEqual if args[0].sort.is_integer() => {
                let gap = i128::from((condition.op == Op::Less) == wanted);
                let (low, high) = if wanted { (&args[0], &args[1]) } else { (&args[1], &args[0]) };
                self.order(low, gap, high, &mut ranges)?;
            }
            Op::Same if wanted && args[0].sort.is_integer() => {
                self.order(&args[0], 0, &args[1], &mut ranges)?;
                self.order(&args[1], 0, &args[0], &mut ranges)?;
            }
            _ => {}
        }
        if self.value(condition, &ranges)?.is_some_and(|value| (value != 0) != wanted) {
            return Ok(None);
        }
        Ok(ranges.iter().all(|(_, range)| range.least <= range.greatest).then_some(ranges))
    }

    /// Takes in that `low + gap <= high`.
    fn order(&mut self, low: &Expr, gap: i128, high: &Expr, ranges: &mut [(&Expr, Range)]) -> Run<()> {
        let place = |term: &Expr, ranges: &[(&Expr, Range)]| ranges.iter().rposition(|(binder, _)| *binder == term);
        let (lower, upper) = (place(low, ranges), place(high, ranges));
        if let Some(at) = lower
            && let Some(limit) = upper.map_or_else(|| self.value(high, ranges), |it| Ok(Some(ranges[it].1.greatest)))?
        {
            ranges[at].1.greatest = ranges[at].1.greatest.min(limit - gap);
        }
        if let Some(at) = upper
            && let Some(limit) = lower.map_or_else(|| self.value(low, ranges), |it| Ok(Some(ranges[it].1.least)))?
        {
            ranges[at].1.least = ranges[at].1.least.max(limit + gap);
        }
        Ok(())
    }

    /// Of a term that is the same for all values of the open binders.
    fn value(&mut self, term: &Expr, ranges: &[(&Expr, Range)]) -> Run<Option<i128>> {
        if mentions(term, ranges) {
            return Ok(None);
        }
        Ok(self.machine.evaluate(term, self.scope)?.integer().map(i128::from))
    }
}

fn mentions(term: &Expr, ranges: &[(&Expr, Range)]) -> bool {
    term.any(|part| matches!(part.op, Op::Binder(..)) && ranges.iter().any(|(binder, _)| *binder == part))
}

fn hull<'e>(one: Ranges<'e>, other: Ranges<'e>) -> Ranges<'e> {
    let (Some(one), Some(other)) = (&one, &other) else { return one.or(other) };
    let join = |(&(binder, a), &(_, b)): (&(&'e Expr, Range), &(&'e Expr, Range))| {
        (binder, Range { least: a.least.min(b.least), greatest: a.greatest.max(b.greatest) })
    };
    Some(one.iter().zip(other).map(join).collect())
}

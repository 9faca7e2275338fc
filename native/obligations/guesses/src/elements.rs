//! Guesses of the form "the part that is done satisfies this", from what one round does at its index.

use crate::round::{Moving, Round};
use crate::sketch::Write;
use crate::terms::{
    is_comparison, is_unchanged, mentions, minus, old, parts_where, plus, quantified, reads_state, substituted, times,
};
use byteback_classfile::Operator;
use byteback_vimp::{Expr, Op, Region, Sort};

const MAX_STRIDE: u64 = 16;

/// The indices that a counter has passed on its way from one value to another.
fn between(index: &Expr, from: &Expr, to: &Expr, stride: i64) -> Expr {
    let is_passed = if stride > 0 { index.within(from, to) } else { to.less(index).and(&index.at_most(from)) };
    if stride.unsigned_abs() == 1 {
        return is_passed;
    }
    let rest = minus(index, from).arithmetic(Operator::Remainder, &Expr::integer(stride, Sort::Int));
    is_passed.and(&rest.same(&Expr::int(0)))
}

impl Round<'_> {
    /// No binder of the source has such a number.
    pub(crate) fn binder(&self) -> Expr {
        Expr::leaf(Op::Binder(usize::MAX - self.id, None), Sort::Int)
    }

    pub(crate) fn indices(&self) -> impl Iterator<Item = (&Expr, i64)> {
        self.counters().filter(|(counter, stride)| counter.sort == Sort::Int && stride.unsigned_abs() <= MAX_STRIDE)
    }

    pub(crate) fn of_elements(&self) -> Vec<Expr> {
        let (index, mut guesses) = (self.binder(), Vec::new());
        for (counter, stride) in self.indices() {
            let is_done = between(&index, &old(counter), counter, stride);
            let for_all = |fact: &Expr| quantified(true, &index, &is_done.implies(fact));
            let for_some = |fact: &Expr| quantified(false, &index, &is_done.and(fact));
            guesses.extend(self.of_each_round(counter, stride).iter().map(for_all));
            for moving in self.moving.iter().filter(|each| each.stride().is_none()) {
                let next =
                    moving.next.as_ref().filter(|next| mentions(next, counter) && !moving.term.sort.is_floating());
                let (term, Some(next)) = (&moving.term, next) else { continue };
                let next = self.in_round(next, counter, stride);
                if next.op == Op::IfThenElse || self.is_flag(moving) {
                    let stays = substituted(&next, term, &old(term)).same(&old(term));
                    guesses.push(is_unchanged(term).implies(&for_all(&stays)));
                    guesses.push(is_unchanged(term).or(&for_some(&stays.not())));
                }
                let elements = parts_where([&next], |part| part.sort == term.sort && is_element(part, &index));
                guesses.extend(elements.iter().map(|element| is_unchanged(term).or(&for_some(&term.same(element)))));
            }
        }
        guesses.extend(self.sketch.writes.iter().filter_map(|write| self.of_the_rest(write)));
        guesses.extend(self.sketch.writes.iter().flat_map(|write| self.of_appending(write)));
        guesses.extend(self.sketch.writes.iter().flat_map(|write| self.of_whole_array(write)));
        guesses
    }

    /// That the array is as it was, but where the counters at which it is written have been.
    fn of_the_rest(&self, Write { place, .. }: &Write) -> Option<Expr> {
        let (index, array) = (self.binder(), place.args.first().filter(|_| place.args.len() == 2)?);
        let is_done = |other: &Write| {
            let at = &other.place.args[1];
            let (counter, stride) = self.indices().find(|(counter, _)| mentions(at, counter))?;
            let goes_back = at.op == Op::Arithmetic(Operator::Subtract) && mentions(&at.args[1], counter);
            Some(between(
                &index,
                &substituted(at, counter, &old(counter)),
                at,
                if goes_back { -stride } else { stride },
            ))
        };
        let writes =
            self.sketch.writes.iter().filter(|other| other.place.args.len() == 2 && other.place.args[0] == *array);
        let is_written = Expr::either(writes.map(is_done).collect::<Option<Vec<_>>>()?);
        Some(quantified(
            true,
            &index,
            &is_written.or(&is_unchanged(&place.with_args(vec![array.clone(), index.clone()]))),
        ))
    }

    /// The expression as it was in the round in which the counter had the binder's value.
    pub(crate) fn in_round(&self, expr: &Expr, counter: &Expr, stride: i64) -> Expr {
        let index = self.binder();
        expr.replace(&mut |part| {
            let (other, rate) = self.counters().find(|(other, _)| *other == part && part.sort == Sort::Int)?;
            let factor = rate.checked_div(stride).filter(|factor| factor * stride == rate)?;
            let (join, gone) =
                (if factor > 0 { plus } else { minus }, times(factor.abs(), &minus(&index, &old(counter))));
            Some(if other == counter { index.clone() } else { join(&old(other), &gone) })
        })
    }

    /// What holds for good of a round once it is over.
    fn of_each_round(&self, counter: &Expr, stride: i64) -> Vec<Expr> {
        let mut facts: Vec<Expr> =
            self.sketch.back.conditions.iter().filter(|each| self.is_about_data(each)).cloned().collect();
        for write in self.sketch.writes.iter().filter(|write| mentions(&write.place, counter)) {
            let is_own_test = |test: &&Expr| !self.sketch.back.conditions.contains(test) && self.is_at_head(test);
            let is_made = Expr::all(write.conditions.iter().filter(is_own_test).cloned());
            let (place, value) = (&write.place, &write.value);
            facts.push(self.as_at_first(&is_made).implies(&place.same(&self.as_at_first(value))));
            facts.extend((!mentions(value, place)).then(|| is_made.implies(&place.same(value))));
            facts.extend((!is_made.is_true()).then(|| self.as_at_first(&is_made).or(&is_unchanged(place))));
            facts.extend(self.of_stored(write, place));
        }
        facts.extend(self.moving.iter().flat_map(|moving| self.of_extreme(moving, counter)));
        facts.extend(self.of_inner_loops());
        facts.retain(|fact| mentions(fact, counter));
        facts.iter().map(|fact| self.in_round(fact, counter, stride)).collect()
    }

    /// Whether a condition says more than how far the counters have come.
    fn is_about_data(&self, condition: &Expr) -> bool {
        let test = if condition.op == Op::Not { &condition.args[0] } else { condition };
        !(is_comparison(test) && self.counters().any(|(counter, _)| test.args.contains(counter)))
    }

    /// With the elements that the loop overwrites as they were before it.
    fn as_at_first(&self, expr: &Expr) -> Expr {
        let is_overwritten = |part: &Expr| {
            self.sketch.writes.iter().any(|write| {
                write.place.op == part.op && (part.args.len() == 1 || write.place.args.first() == part.args.first())
            })
        };
        expr.replace(&mut |part| (!part.args.is_empty() && is_overwritten(part)).then(|| old(part)))
    }

    /// What was known of the value when it was written, said of the element that holds it.
    fn of_stored(&self, Write { value, conditions, .. }: &Write, element: &Expr) -> Vec<Expr> {
        let known = conditions.iter().chain(&self.sketch.traits);
        let mut facts: Vec<Expr> = known
            .filter(|fact| value.as_integer().is_none() && mentions(fact, value))
            .map(|fact| substituted(fact, value, element))
            .collect();
        facts.extend((value.sort == Sort::Ref).then(|| element.non_null()));
        facts.extend(value.sort.is_integer().then(|| Expr::default_of(value.sort).at_most(element)));
        facts
    }

    /// For the greatest or the least so far: that an earlier round would not change it now.
    fn of_extreme(&self, moving: &Moving, counter: &Expr) -> Vec<Expr> {
        let Some(next) = moving.next.as_ref().filter(|_| moving.steps.is_none()) else { return Vec::new() };
        let is_contest = |part: &Expr| {
            matches!(part.op, Op::Less | Op::LessOrEqual) && mentions(part, &moving.term) && mentions(part, counter)
        };
        let tests = parts_where([next], is_contest);
        let mut facts: Vec<Expr> =
            tests.iter().flat_map(|test| [0, 1].map(|side| test.args[side].less(&test.args[1 - side]).not())).collect();
        facts.extend(
            (!matches!(next.op, Op::Arithmetic(_)) && mentions(next, &moving.term)).then(|| next.same(&moving.term)),
        );
        facts
    }

    /// What each loop inside has done when it ends.
    fn of_inner_loops(&self) -> Vec<Expr> {
        let mut facts = Vec::new();
        for (id, start) in &self.sketch.inner {
            let inner = Round::new(self.program, None, self.body, *id, self.frame);
            let assigned = |part: &Expr| part.as_var().is_some_and(|var| self.body.loops[*id].assigned.contains(&var));
            let in_own_terms = |part: &Expr| match &part.op {
                Op::Old if assigned(&part.args[0]) => Some(start.value(&part.args[0])),
                Op::Var(_) => Some(if assigned(part) { part.clone() } else { start.value(part) }),
                _ => None,
            };
            for (counter, stride) in inner.indices() {
                let Some((end, _)) = inner.end_of(counter, stride) else { continue };
                let is_done = between(&inner.binder(), &old(counter), &end, stride);
                for fact in inner.of_each_round(counter, stride) {
                    facts.push(
                        quantified(true, &inner.binder(), &is_done.implies(&fact)).replace(&mut { in_own_terms }),
                    );
                }
            }
        }
        facts
    }

    /// For `kept[count++] = value`, which only some rounds do.
    fn of_appending(&self, write: &Write) -> Vec<Expr> {
        let (Some(count), index) = (write.place.args.get(1), self.binder()) else { return Vec::new() };
        if !self.moving.iter().any(|each| each.term == *count && each.steps == Some((0, 1))) {
            return Vec::new();
        }
        let is_done = between(&index, &old(count), count, 1);
        let facts = self.of_stored(write, &substituted(&write.place, count, &index));
        facts.iter().map(|fact| quantified(true, &index, &is_done.implies(fact))).collect()
    }

    /// For a tally such as `counts[digit]++`, at indices that follow no counter.
    fn of_whole_array(&self, Write { place, value, .. }: &Write) -> Vec<Expr> {
        let (Op::Read(Region::Elements(_)), [array, _]) = (&place.op, place.args.as_slice()) else { return Vec::new() };
        let index = self.binder();
        let element = place.with_args(vec![array.clone(), index.clone()]);
        let mut facts = Vec::new();
        if let Some((1, 1)) = crate::round::offset(value, Some(place)).filter(|_| value.sort == Sort::Int) {
            let gone = self.indices().map(|(counter, stride)| times(stride, &minus(counter, &old(counter))));
            facts.extend(
                gone.map(|gone| old(&element).at_most(&element).and(&minus(&element, &old(&element)).at_most(&gone))),
            );
        } else if self.is_fixed(value) && !reads_state(value) {
            facts.push(is_unchanged(&element).or(&element.same(value)));
        } else if value.sort == Sort::Ref {
            facts.push(is_unchanged(&element).or(&element.non_null()));
        }
        let is_inside = index.within(&Expr::int(0), &array.length());
        facts.iter().map(|fact| quantified(true, &index, &is_inside.implies(fact))).collect()
    }
}

fn is_element(term: &Expr, index: &Expr) -> bool {
    matches!(term.op, Op::Read(_) | Op::Call(_)) && mentions(term, index)
}

//! Guesses from what the method is to prove: that it holds already, of the part that is done.

use crate::round::Round;
use crate::terms::{conjuncts, mentions, parts_where, quantified, substituted};
use byteback_vimp::{Expr, Op, Sort};

/// With the quantifier over the binder ranging only where the condition holds.
fn restricted(goal: &Expr, binder: &Expr, condition: &Expr) -> Expr {
    goal.replace(&mut |part| {
        let (Op::Quantifier { universal }, [bound, body]) = (&part.op, part.args.as_slice()) else { return None };
        let body = if *universal { condition.implies(body) } else { condition.and(body) };
        (bound == binder).then(|| quantified(*universal, binder, &body))
    })
}

impl Round<'_> {
    pub(crate) fn of_goals(&self) -> Vec<Expr> {
        let goals: Vec<Expr> =
            self.goals.iter().flat_map(|goal| self.parts_of(goal)).filter(|goal| self.is_at_head(goal)).collect();
        let (folding, goals): (Vec<_>, Vec<_>) =
            goals.into_iter().partition(|goal| goal.any(|part| matches!(part.op, Op::Fold(_))));
        let so_far = goals.iter().flat_map(|goal| [self.up_to_counters(goal), self.on_done_part(goal)].concat());
        let folded = folding.iter().flat_map(|goal| self.with_part_folded(goal));
        goals
            .iter()
            .cloned()
            .chain(so_far)
            .chain(folded)
            .chain(self.given.iter().map(|given| self.of_copies(given)))
            .collect()
    }

    /// Its conjuncts, each also without the alternatives that the loop has no part in.
    fn parts_of(&self, goal: &Expr) -> Vec<Expr> {
        let mut parts = conjuncts(goal);
        for whole in parts.clone() {
            let alternatives = conjuncts(&whole.not()).into_iter().map(|each| each.not());
            let moving = Expr::either(alternatives.filter(|each| self.may_change(each)));
            parts.extend((moving != whole).then(|| conjuncts(&moving)).into_iter().flatten());
        }
        parts
    }

    /// With a counter in place of the limit that it runs to.
    pub(crate) fn up_to_counters(&self, goal: &Expr) -> Vec<Expr> {
        let mut guesses = Vec::new();
        for (counter, stride) in self.counters() {
            let Some((end, limit)) = self.end_of(counter, stride) else {
                // An iterator runs to the size of something.
                let sizes = parts_where([goal], |part| {
                    matches!(part.op, Op::Call(_))
                        && part.sort == counter.sort
                        && part.args.len() == 1
                        && self.is_fixed(part)
                });
                guesses.extend(sizes.iter().map(|size| substituted(goal, size, counter)));
                continue;
            };
            let beyond = crate::round::offset(&end, Some(&limit)).map_or(0, |(beyond, _)| beyond);
            let origins = self.sketch.origins.iter().filter(|(var, _)| *var == limit).map(|(_, origin)| origin);
            for limit in origins.chain([&limit]).filter(|limit| mentions(goal, limit)) {
                guesses.push(substituted(goal, limit, &counter.plus(-beyond)));
            }
        }
        guesses
    }

    /// With a quantifier kept to one side of an index.
    pub(crate) fn on_done_part(&self, goal: &Expr) -> Vec<Expr> {
        let mut guesses = Vec::new();
        let is_tested = |term: &Expr| self.sketch.back.conditions.iter().any(|test| test.args.contains(term));
        for binder in parts_where([goal], |part| matches!(part.op, Op::Binder(..)) && part.sort == Sort::Int) {
            for moving in self.integers().filter(|each| each.term.sort == Sort::Int) {
                let (index, stride) = (&moving.term, moving.stride());
                let sides = match stride {
                    Some(1..) => vec![binder.less(index)],
                    Some(_) => vec![index.less(&binder), index.at_most(&binder)],
                    None if is_tested(index) => vec![binder.less(index), index.less(&binder), index.at_most(&binder)],
                    None => Vec::new(),
                };
                guesses.extend(sides.iter().map(|side| restricted(goal, &binder, side)));
            }
        }
        guesses
    }

    /// With the variables that started as parameters in place of those.
    fn of_copies(&self, given: &Expr) -> Expr {
        let copy = |part: &Expr| {
            let is_copy =
                |(var, origin): &&(Expr, Expr)| origin == part && part.as_var().is_some() && !self.is_fixed(var);
            self.sketch.origins.iter().find(is_copy).map(|(var, _)| var.clone())
        };
        given.replace(&mut { copy })
    }
}

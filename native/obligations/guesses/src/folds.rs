//! Guesses about sums, counts and permutations, for a method that is to prove something of one.

use crate::clauses::postconditions;
use crate::round::Round;
use crate::terms::{distinct, mentions, old, parts_where, plus, substituted, wide};
use byteback_analysis::is_model_field;
use byteback_classfile::Operator;
use byteback_vimp::{Expr, Fold, Op, Region};

impl Round<'_> {
    /// Those of the goals and of the invariants around, with one binder.
    fn folds_of(&self, kinds: &[Fold]) -> Vec<Expr> {
        let around =
            self.body.loops_around(self.body.loops[self.id].head).flat_map(|id| &self.body.loops[id].invariants);
        let stated = around.flat_map(|invariant| invariant.action.operands()).map(|each| self.sketch.head.value(each));
        // An inner loop leads to no result, so its goals lack the promises about one.
        let promised = self.method.iter().flat_map(|method| postconditions(self.program, method));
        let all: Vec<Expr> = self.goals.iter().cloned().chain(promised).chain(stated).collect();
        let folds = parts_where(&all, |part| matches!(part.op, Op::Fold(kind) if kinds.contains(&kind)));
        distinct(folds.iter().map(|fold| substituted(fold, &fold.args[0], &self.binder())))
    }

    /// A goal about sums or counts, for the indices that a counter has passed. Each such guess is slow to settle.
    pub(crate) fn with_part_folded(&self, goal: &Expr) -> Vec<Expr> {
        if goal.any(|part| part.op == Op::Fold(Fold::Bag)) {
            return Vec::new();
        }
        let folds = parts_where([goal], |part| matches!(part.op, Op::Fold(_)));
        let is_whole = |fold: &&Expr| folds.iter().all(|other| other == *fold || !mentions(other, fold));
        let changes_collections = self.program.contents().is_some_and(|contents| self.writes(&contents));
        let is_written = |fold: &Expr| {
            changes_collections || fold.any(|part| matches!(&part.op, Op::Read(region) if self.writes(region)))
        };
        // A total that the loop is to keep.
        let mut guesses = Vec::from_iter(folds.iter().any(is_written).then(|| goal.clone()));
        if goal.any(|part| matches!(part.op, Op::Quantifier { .. })) {
            return [guesses, self.on_done_part(goal)].concat();
        }
        for (counter, stride) in self.indices() {
            let ends =
                if stride > 0 { vec![(2, counter.clone())] } else { vec![(1, counter.clone()), (1, counter.plus(1))] };
            for (operand, end) in ends {
                guesses.push(goal.replace(&mut |part| {
                    let mut args = folds.iter().filter(is_whole).find(|fold| *fold == part)?.args.clone();
                    // The iterator of an empty collection may be at any position.
                    let is_position =
                        stride > 0 && matches!(&counter.op, Op::Read(Region::Field(field)) if is_model_field(field));
                    args[operand] = if is_position { end.less(&args[2]).choose(&end, &args[2]) } else { end.clone() };
                    Some(part.with_args(args))
                }));
            }
        }
        let has_limit = |(counter, stride): (&Expr, i64)| stride > 0 && self.end_of(counter, stride).is_some();
        [guesses, if self.indices().any(has_limit) { self.up_to_counters(goal) } else { Vec::new() }].concat()
    }

    pub(crate) fn of_folds(&self) -> Vec<Expr> {
        [self.of_accumulators(), self.of_bags()].concat()
    }

    /// That a variable has grown by the terms of the rounds so far, which an inner loop needs.
    fn of_accumulators(&self) -> Vec<Expr> {
        if self.body.loops[self.id].parent.is_none() || self.folds_of(&[Fold::Sum, Fold::Count]).is_empty() {
            return Vec::new();
        }
        let mut guesses = Vec::new();
        for (counter, stride) in self.indices().filter(|(_, stride)| *stride == 1) {
            for moving in self.integers().filter(|each| each.stride().is_none()) {
                let Some(gain) = moving.next.as_ref().and_then(|next| gain(next, &moving.term)) else { continue };
                let term = wide(&self.in_round(&gain, counter, stride));
                let sum = Expr::fold(Fold::Sum, &self.binder(), &old(counter), counter, &term);
                guesses.push(wide(&moving.term).same(&plus(&wide(&old(&moving.term)), &sum)));
            }
        }
        guesses
    }

    /// That an array keeps its elements, or would if one that a variable holds were put where the next write goes.
    fn of_bags(&self) -> Vec<Expr> {
        let mut guesses = Vec::new();
        let mut stated = self.body.loops[self.id].invariants.iter().flat_map(|invariant| invariant.action.operands());
        let is_open = !stated.any(|condition| condition.any(|part| part.op == Op::Fold(Fold::Bag)));
        for bag in self.folds_of(&[Fold::Bag]).into_iter().filter(|bag| is_open && self.may_change(bag)) {
            let [binder, _, _, term] = bag.args.as_slice() else { continue };
            guesses.push(bag.same(&old(&bag)));
            let holes = self.sketch.writes.iter().map(|write| &write.place).filter(|place| place.args.len() == 2);
            for hole in holes.filter(|hole| self.is_at_head(hole)) {
                let element = hole.with_args(vec![hole.args[0].clone(), binder.clone()]);
                let is_held = |(var, origin): &&(Expr, Expr)| origin.op == hole.op && self.is_fixed(var);
                for (held, _) in self.sketch.origins.iter().filter(is_held) {
                    let filled = substituted(term, &element, &binder.same(&hole.args[1]).choose(held, &element));
                    guesses.push(substituted(&bag, term, &filled).same(&old(&bag)));
                }
            }
        }
        guesses
    }
}

/// What a round adds to the variable.
fn gain(next: &Expr, variable: &Expr) -> Option<Expr> {
    match (&next.op, next.args.as_slice()) {
        _ if next == variable => Some(Expr::integer(0, next.sort)),
        (Op::Arithmetic(Operator::Add), [same, gain] | [gain, same]) if same == variable => Some(gain.clone()),
        (Op::IfThenElse, [test, then, otherwise]) => {
            Some(test.choose(&gain(then, variable)?, &gain(otherwise, variable)?))
        }
        _ => None,
    }
}

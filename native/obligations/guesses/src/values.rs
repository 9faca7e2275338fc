//! Guesses about which values a variable takes: flags, references, and what was true when it was last set.

use crate::round::{Moving, Round};
use crate::terms::{conjuncts, is_unchanged, mentions, old, parts_where, substituted};
use byteback_vimp::{Action, Callee, Expr, Op, Sort};
use std::collections::BTreeSet;

/// Each value that the choices lead to, with the conditions for getting there.
fn choices(value: &Expr, conditions: Vec<Expr>) -> Vec<(Expr, Vec<Expr>)> {
    let (Op::IfThenElse, [test, then, otherwise]) = (&value.op, value.args.as_slice()) else {
        return vec![(value.clone(), conditions)];
    };
    let way = |value: &Expr, test: Expr| choices(value, [conditions.clone(), conjuncts(&test)].concat());
    [way(then, test.clone()), way(otherwise, test.not())].concat()
}

impl Round<'_> {
    /// Whether it only ever gets one of a few constants, so that its order is of no interest.
    pub(crate) fn is_flag(&self, moving: &Moving) -> bool {
        let is_bit = |value: &Expr| *value == moving.term || value.as_condition().is_some();
        moving.term.sort == Sort::Bool || moving.next.is_some() && moving.outcomes().iter().all(is_bit)
    }

    pub(crate) fn of_values(&self) -> Vec<Expr> {
        let mut guesses = Vec::new();
        for moving in self.moving.iter().filter(|each| each.stride().is_none()) {
            let term = &moving.term;
            let mut once_set = self.of_assignments(moving);
            match term.sort {
                Sort::Ref => once_set.extend([self.of_reference(term), self.by_library(term)].concat()),
                Sort::Bool => once_set.extend([term.clone(), term.not()]),
                // Arithmetic on these is slow to prove anything of.
                Sort::Float | Sort::Double
                    if moving.outcomes().iter().all(|next| !matches!(next.op, Op::Arithmetic(_))) =>
                {
                    once_set.extend([old(term).at_most(term), term.at_most(&old(term))]);
                }
                _ => {}
            }
            guesses.extend(once_set.iter().map(|fact| fact.or(&is_unchanged(term))));
            guesses.extend(self.set_along_with(moving));
        }
        guesses
    }

    fn of_reference(&self, term: &Expr) -> Vec<Expr> {
        let is_test = |part: &Expr| matches!(part.op, Op::InstanceOf(_)) && part.args[0] == *term;
        let classes = parts_where(self.sketch.terms.iter().chain(&self.goals), is_test);
        let classes = classes.into_iter().map(|test| term.is_null().or(&test));
        [term.non_null(), Expr::test(Op::IsFresh, &[term])].into_iter().chain(classes).collect()
    }

    /// What the contracts of the loop's calls suggest of the objects that it computes, such as a running total.
    fn by_library(&self, term: &Expr) -> Vec<Expr> {
        let blocks = self.body.loops[self.id].blocks.iter().map(|block| &self.body.blocks[*block]);
        let mut tests = BTreeSet::new();
        for statement in blocks.flat_map(|block| &block.statements) {
            if let Action::Call(Some(_), callee, _) = &statement.action
                && let Ok(plan) = self.program.plan(callee, None)
            {
                let stubs = plan.contract.declarations().map(|declaration| &declaration.source);
                tests.extend(stubs.filter_map(|stub| self.program.contracts.likely_after(stub)));
            }
        }
        tests.iter().map(|test| Expr::new(Op::Call(Callee::direct(test)), vec![term.clone()], Sort::Bool)).collect()
    }

    /// That it has one of the values that it is given, and what the tests on the way say of that value.
    fn of_assignments(&self, moving: &Moving) -> Vec<Expr> {
        let term = &moving.term;
        let mut assigned =
            moving.next.as_ref().map_or(Vec::new(), |next| choices(next, self.sketch.back.conditions.clone()));
        assigned.retain(|(value, _)| value != term);
        let mut facts = Vec::new();
        if moving.next.is_some() && assigned.iter().all(|(value, _)| self.is_fixed(value)) {
            facts.push(Expr::either(assigned.iter().map(|(value, _)| term.same(value))));
        } else if term.sort == Sort::Int && self.is_flag(moving) {
            facts.extend([0, 1].map(|bit| term.same(&Expr::int(bit))));
            facts.push(term.within(&Expr::int(0), &Expr::int(2)));
        }
        for (value, conditions) in &assigned {
            for condition in conditions.iter().chain(&self.sketch.traits).filter(|each| !mentions(each, term)) {
                if !self.is_fixed(value) && mentions(condition, value) {
                    facts.push(substituted(condition, value, term));
                } else if self.is_fixed(condition) && !condition.is_true() {
                    facts.push(condition.clone());
                }
            }
        }
        facts
    }

    /// That it has been set once something else has, as a result is along with a flag, or in the first round.
    fn set_along_with(&self, moving: &Moving) -> Vec<Expr> {
        let term = &moving.term;
        let has_value = match term.sort {
            Sort::Ref => term.non_null(),
            _ if moving.steps.is_some() && !self.is_flag(moving) => old(term).less(term),
            _ if term.sort.is_floating()
                || moving.outcomes().iter().any(|next| next != term && mentions(next, term)) =>
            {
                return Vec::new();
            }
            _ => is_unchanged(term).not(),
        };
        let others = self.moving.iter().filter(|other| other.term != *term && !other.term.sort.is_floating());
        others.map(|other| is_unchanged(&other.term).or(&has_value)).collect()
    }
}

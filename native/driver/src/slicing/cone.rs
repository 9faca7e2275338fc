//! What one obligation seems to depend on: the definitions of what it mentions, the facts about those, and so on.

use super::index::{Fact, Index, variables};
use super::{Place, conjuncts, is_order};
use byteback_encode::is_intricate;
use byteback_proof::{GuessId, ObligationId, Shape};
use byteback_vimp::{Expr, Op, Var};
use rustc_hash::FxHashSet;
use std::collections::VecDeque;

/// Past so many terms, those that are further from the goal are left out.
const MAX_TERMS: usize = 250;

#[derive(Clone, Default)]
pub struct Cone<'a> {
    pub(super) facts: FxHashSet<(Place, &'a Expr)>,
    pub(super) defined: FxHashSet<Var>,
    pub(super) guesses: FxHashSet<GuessId>,
    /// Whether it has a new object, which only the order of allocation tells from the others.
    pub(super) allocates: bool,
    pub summary: Summary,
}

impl<'a> Cone<'a> {
    pub fn size_with(&self, other: &Cone<'a>) -> usize {
        self.facts.union(&other.facts).count() + self.defined.union(&other.defined).count()
    }

    /// Leaves its summary as it is.
    pub fn add(&mut self, other: &Cone<'a>) {
        self.facts.extend(&other.facts);
        self.defined.extend(&other.defined);
        self.guesses.extend(&other.guesses);
        self.allocates |= other.allocates;
    }
}

#[derive(Clone, Copy, Default)]
pub struct Summary {
    terms: usize,
    /// Where two proofs give a goal the same size, neither is likely to know more of it.
    pub size: u64,
    pub has_details: bool,
    pub is_intricate: bool,
    /// Whether it has a branch, whose outcome may reach the goal in ways that it has missed.
    pub has_tests: bool,
    /// Whether the goal may well depend on more: it was cut off, or the goal is that no run gets there.
    pub is_partial: bool,
}

struct Growth<'i, 'a> {
    index: &'i Index<'a>,
    cone: Cone<'a>,
    wants_details: bool,
    /// The terms whose variables are still to be followed, the nearest first.
    pending: VecDeque<&'a Expr>,
    reached: FxHashSet<Var>,
    /// For each block, how many of its commands come before the goal or the check of a guess.
    before: Vec<usize>,
    /// The facts that come before none of those, so far.
    later: Vec<Fact<'a>>,
}

impl<'a> Index<'a> {
    pub fn cone(&self, id: ObligationId) -> Cone<'a> {
        self.grow(id, true)
    }

    /// Without the facts that are details.
    pub fn outline(&self, id: ObligationId) -> Cone<'a> {
        self.grow(id, false)
    }

    fn grow(&self, id: ObligationId, wants_details: bool) -> Cone<'a> {
        let Some(&(place, goal)) = self.goals.get(&id) else { return Cone::default() };
        let (cone, pending, reached, later) = Default::default();
        let before = vec![0; self.proof.blocks.len()];
        let mut growth = Growth { index: self, cone, wants_details, pending, reached, before, later };
        growth.ask(place, goal);
        if goal.is_false() {
            growth.cone.summary.is_partial = true;
            growth.add_condition(place.0);
        }
        while let Some(term) = growth.pending.pop_front() {
            if growth.cone.summary.terms > MAX_TERMS {
                growth.cone.summary.is_partial = true;
                break;
            }
            variables(term, &mut |var| {
                self.entry(var).sources.into_iter().flatten().chain([var]).for_each(|var| growth.reach(var))
            });
        }
        growth.cone
    }
}

impl<'a> Growth<'_, 'a> {
    fn ask(&mut self, (block, at): Place, goal: &'a Expr) {
        self.before[block] = self.before[block].max(at);
        for (earlier, _) in self.index.proof.leading_to(block)[..block].iter().enumerate().filter(|(_, leads)| **leads)
        {
            self.before[earlier] = usize::MAX;
        }
        self.follow(goal);
        std::mem::take(&mut self.later).into_iter().for_each(|fact| self.add(fact));
    }

    fn follow(&mut self, term: &'a Expr) {
        let cone = &mut self.cone.summary;
        (cone.terms, cone.size) = (cone.terms + 1, cone.size + u64::from(term.size()));
        cone.has_details = cone.has_details || self.index.is_detail(term);
        cone.is_intricate = cone.is_intricate || is_intricate(term);
        self.cone.allocates |= term.op == Op::Next;
        self.pending.push_back(term);
    }

    fn reach(&mut self, var: Var) {
        if !self.reached.insert(var) {
            return;
        }
        let (index, entry) = (self.index, self.index.entry(var));
        if self.wants_details || !entry.definitions.iter().any(|(_, value)| index.is_detail(value)) {
            self.cone.defined.insert(var);
            entry.definitions.iter().for_each(|(_, value)| self.follow(value));
        }
        if index.proof.variables[var.0 as usize].shape == Shape::Scalar {
            index.choosers(var).into_iter().for_each(|block| self.add_condition(block));
        }
        entry.facts.iter().for_each(|fact| self.add(*fact));
    }

    fn add_condition(&mut self, block: usize) {
        for term in self.index.condition_of(block).into_iter().flat_map(conjuncts) {
            self.add(Fact { place: (block, 0), term, guess: None });
        }
    }

    fn add(&mut self, fact: Fact<'a>) {
        let Fact { place, term, guess } = fact;
        if place.1 >= self.before[place.0] {
            return self.later.push(fact);
        }
        let is_wanted = self.wants_details || guess.is_none() && !self.index.is_detail(term);
        if !is_wanted || !self.cone.facts.insert((place, term)) || is_order(term) {
            return;
        }
        self.follow(term);
        self.cone.summary.has_tests |= place.1 == 0 && self.index.condition_of(place.0).is_some();
        if let Some(guess) = guess.filter(|guess| self.cone.guesses.insert(*guess)) {
            self.index
                .checks
                .get(&guess)
                .into_iter()
                .flatten()
                .for_each(|(place, condition)| self.ask(*place, condition));
        }
    }
}

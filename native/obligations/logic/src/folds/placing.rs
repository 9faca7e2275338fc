//! Where a proof gets the facts about its folds.
//!
//! They come before a fold's first mention on each path. Those of a guess go when the guess does. A plain proof gets
//! what loops and updates need, and a thorough one the rest.

use super::Families;
use super::bounds::{Extremes, likely_limits};
use super::finding::Finder;
use super::matching::Matching;
use super::series::{Series, Witnesses, quantified};
use byteback_classfile::Operator;
use byteback_model::FindingKind;
use byteback_proof::{Command, GuessId, Proof};
use byteback_vimp::{Expr, Fold, Op};
use std::collections::BTreeSet;

/// A fold that has its facts.
pub struct Known {
    pub series: Series,
    pub key: Expr,
    pub guess: Option<GuessId>,
    extremes: Option<Extremes>,
}

/// An index that the code or a specification names.
pub struct Point {
    pub index: Expr,
    pub key: Expr,
    pub is_written: bool,
}

/// Things, by their numbers, that come on some way to a place, and those that come on all.
#[derive(Clone, Default)]
pub struct Reaching {
    pub some: BTreeSet<usize>,
    pub all: BTreeSet<usize>,
}

impl Reaching {
    pub fn add(&mut self, number: usize) {
        self.some.insert(number);
        self.all.insert(number);
    }

    fn join(&mut self, other: &Reaching) {
        self.some.extend(&other.some);
        self.all.retain(|number| other.all.contains(number));
    }
}

#[derive(Clone, Default)]
pub struct Before {
    pub folds: Reaching,
    pub points: Reaching,
    pub matchings: Reaching,
    /// The indices that were named since the last obligation.
    pub recent: Vec<Expr>,
}

pub struct Placer<'a> {
    pub witnesses: Witnesses<'a>,
    pub finder: Finder,
    pub known: Vec<Known>,
    pub points: Vec<Point>,
    pub matchings: Vec<Matching>,
    /// What comes before the command at hand.
    pub before: Before,
    pub is_thorough: bool,
    pub pairs: usize,
    limits: Vec<i64>,
    has_bags: bool,
    /// Whether a bag may be among what is to be proved, and not only among what is given.
    asks_bags: bool,
}

impl Families {
    pub(crate) fn add_facts(&self, proof: &mut Proof, is_thorough: bool) {
        if self.0.is_empty() {
            return;
        }
        let (finder, limits) = (Finder::new(self, proof), likely_limits(proof.terms()));
        let asked = proof.commands().filter(|command| !matches!(command, Command::Assume(_))).filter_map(Command::term);
        let asks_bags = asked.flat_map(|term| finder.all_in(term)).any(|series| series.is_bag());
        let has_bags = self.0.iter().any(|(family, _)| family.kind == Fold::Bag);
        proof.ledger.has_inferred |= is_thorough;
        proof.ledger.is_heavy = true;
        let mut blocks = std::mem::take(&mut proof.blocks);
        let (witnesses, (known, points, matchings, before, pairs)) = (Witnesses::new(proof), Default::default());
        let mut placer = Placer {
            witnesses,
            finder,
            known,
            points,
            matchings,
            before,
            is_thorough,
            pairs,
            limits,
            has_bags,
            asks_bags,
        };
        let mut arriving: Vec<Option<Before>> = vec![None; blocks.len()];
        for (number, block) in blocks.iter_mut().enumerate() {
            placer.before = arriving[number].take().unwrap_or_default();
            block.commands =
                std::mem::take(&mut block.commands).into_iter().flat_map(|each| placer.around(each)).collect();
            for next in &block.successors {
                let joined = arriving[*next].get_or_insert_with(|| placer.before.clone());
                joined.folds.join(&placer.before.folds);
                joined.points.join(&placer.before.points);
                joined.matchings.join(&placer.before.matchings);
            }
        }
        proof.blocks = blocks;
    }
}

/// Assumes a fact about the folds while the guess stands. Under a quantifier, it is for all their arguments.
pub fn stated(fact: &Expr, about: &[&Series], guess: Option<GuessId>) -> Command {
    let (bound, mut fact) = (&about[0].bound, about.iter().fold(fact.clone(), |fact, each| each.with_types(&fact)));
    if !bound.is_empty() {
        let is_typed = bound.iter().map(|(level, sort)| Expr::leaf(Op::Bound(*level), *sort).in_range(&sort.widest()));
        let triggers: Vec<Expr> = about.iter().map(|series| series.value.clone()).collect();
        fact = quantified(bound.clone(), &Expr::all(is_typed).implies(&fact), &triggers, 1);
    }
    match guess {
        Some(guess) => Command::AssumeGuess(guess, fact),
        None => Command::Assume(fact),
    }
}

impl Placer<'_> {
    /// The command with the facts that it needs and those that follow from it.
    fn around(&mut self, command: Command) -> Vec<Command> {
        let Some(term) = command.term().cloned() else { return vec![command] };
        let (guess, is_used) = match &command {
            Command::AssumeGuess(guess, _) | Command::CheckGuess(guess, _) => (Some(*guess), false),
            Command::Assert(id, _) => {
                (None, self.witnesses.proof.obligations[id.0].finding.kind == FindingKind::Assertion)
            }
            _ => (None, true),
        };
        let mut commands = if guess.is_none() { self.mark_points(&term) } else { Vec::new() };
        let is_given = matches!(command, Command::Assume(_) | Command::AssumeGuess(..));
        commands.extend(self.introduce(&term, guess, is_given));
        commands.extend(if self.is_thorough && guess.is_none() { self.products(&term) } else { Vec::new() });
        let follows_elements = self.is_thorough && self.has_bags;
        if matches!(command, Command::Assert(..)) && follows_elements {
            commands.extend(self.trace(&term).into_iter().map(Command::Assume));
        }
        commands.push(command);
        commands.extend(if follows_elements && is_used { self.note_matchings(&term) } else { Vec::new() });
        commands
    }

    pub fn mark_points(&mut self, term: &Expr) -> Vec<Command> {
        let mut marks = Vec::new();
        for (index, is_written) in self.finder.indices_in(term) {
            self.before.recent.push(index.clone());
            let key = self.finder.key(&index);
            let is_marked = self.before.points.all.iter().any(|number| self.points[*number].key == key);
            marks.extend((!is_marked).then(|| Command::Assume(self.witnesses.mark(&index))));
            if !is_marked || is_written {
                self.before.points.add(self.points.len());
                self.points.push(Point { index, key, is_written });
            }
        }
        marks
    }

    /// The facts about the folds that the term is the first to mention.
    fn introduce(&mut self, term: &Expr, guess: Option<GuessId>, is_given: bool) -> Vec<Command> {
        let (mut mentioned, mut facts) = (self.finder.all_in(term), Vec::new());
        mentioned.sort_by_key(|series| !series.is_bag());
        let together: Vec<Expr> = mentioned.iter().map(|series| self.finder.key(&series.value)).collect();
        let is_thorough = self.is_thorough && guess.is_none();
        // A bag that is given to be an earlier one needs no other relation to what came before.
        let given = if is_given { self.equal_bags(term) } else { Vec::new() };
        let settled: Vec<Expr> = given.iter().map(|(now, _)| self.finder.key(&now.value)).collect();
        for (series, key) in mentioned.into_iter().zip(together.clone()) {
            let mut earlier = self.before.folds.all.iter().map(|number| &self.known[*number]);
            if earlier.any(|each| each.key == key && (each.guess.is_none() || each.guess == guess)) {
                continue;
            }
            let extremes = (!series.is_bag()).then(|| Extremes::new(&series, &mut self.witnesses));
            if let Some(extremes) = &extremes {
                let own = [series.definition(), series.steps(is_thorough), extremes.facts(&self.limits)];
                let more = is_thorough.then(|| extremes.of_two_terms(&self.witnesses));
                facts.push(stated(&Expr::all(own.into_iter().chain(more)), &[&series], guess));
            }
            let new = Known { series, key, guess, extremes };

            if !new.series.is_bag() || self.asks_bags && !settled.contains(&new.key) {
                facts.extend(self.relations(&new, &together, &settled));
            }
            self.before.folds.add(self.known.len());
            self.known.push(new);
        }
        facts
    }

    /// A product of unknowns is likely to bound the latest sums.
    fn products(&self, term: &Expr) -> Vec<Command> {
        let latest = self.before.folds.all.iter().rev().map(|number| &self.known[*number]);
        let written = latest.filter(|each| each.series.bound.is_empty() && each.guess.is_none());
        let sums: Vec<_> = written.flat_map(|each| &each.extremes).take(2).collect();
        let mut facts = Vec::new();
        term.visit(&mut |part| {
            let is_product = part.op == Op::Arithmetic(Operator::Multiply) && part.sort.is_integer();
            if is_product && part.is_closed() && part.args.iter().all(|factor| factor.as_integer().is_none()) {
                facts.extend(sums.iter().flat_map(|sum| part.args.iter().map(|factor| sum.limited_by(factor))));
            }
        });
        facts.into_iter().map(Command::Assume).collect()
    }

    /// The bags that the term compares, the later one first.
    pub fn equal_bags(&self, term: &Expr) -> Vec<(Series, Series)> {
        let mut pairs = Vec::new();
        term.visit(&mut |part| {
            if let (Op::Same, [left, right], true) = (&part.op, part.args.as_slice(), part.is_closed()) {
                let bag = |side: &Expr| self.finder.series(side).filter(Series::is_bag);
                pairs.extend(bag(left).zip(bag(right)));
            }
        });
        pairs
    }
}

//! Which earlier folds a new one is related to, and how. From a few of the latest, the solver makes longer chains.

use super::pairs::{Differences, Pair};
use super::placing::{Known, Placer, Point, stated};
use super::series::Series;
use byteback_proof::Command;
use byteback_vimp::Expr;
use std::rc::Rc;

/// How many folds of the same family a plain proof looks at, and how many a thorough one.
const KIN: [usize; 2] = [2, 3];
/// The same for those of other families.
const STRANGERS: [usize; 2] = [0, 2];
/// How many folds of other guesses.
const GUESSED: usize = 6;
/// How many of the latest indices that are read or written may all have changed. Written ones alone may be more.
const NAMED_POINTS: usize = 4;
const WRITTEN_POINTS: usize = 6;
/// Each makes the proof larger, and leaving one out only loses knowledge.
const MAX_PAIRS: usize = 300;

impl Known {
    fn is_kin(&self, other: &Known) -> bool {
        Rc::ptr_eq(&self.series.family, &other.series.family)
    }

    /// Folds of the same terms need no relation, since they share their prefixes.
    fn may_relate_to(&self, other: &Known) -> bool {
        let (own, its, leaves) = (&self.series, &other.series, self.series.leaves().len());
        own.bound == its.bound
            && own.is_bag() == its.is_bag()
            && (!own.is_bag() || own.family.term.sort == its.family.term.sort)
            && !(self.is_kin(other) && self.key.args[..leaves] == other.key.args[..leaves])
            && [own, its].iter().all(|each| !each.range().1.at_most(each.range().0).is_true())
    }
}

fn follows(pair: &Pair, differences: Differences) -> Expr {
    if pair.one.is_bag() { pair.exchanges(differences) } else { pair.changes(differences) }
}

impl Placer<'_> {
    /// `together` has the keys of the folds that the same term mentions, and `settled` those of them to leave out.
    pub fn relations(&mut self, new: &Known, together: &[Expr], settled: &[Expr]) -> Vec<Command> {
        let effort = usize::from(self.is_thorough);
        let (mut kin, mut strangers, mut guessed) = (0..KIN[effort], 0..STRANGERS[effort], 0..GUESSED);
        let (mut seen, mut facts) = (Vec::new(), Vec::new());
        for number in self.before.folds.some.clone().into_iter().rev() {
            let other = &self.known[number];
            if !new.may_relate_to(other)
                || settled.contains(&other.key)
                || seen.contains(&(other.key.clone(), other.guess))
            {
                continue;
            }
            seen.push((other.key.clone(), other.guess));
            let guess = other.guess.or(new.guess);
            let rank = match new.is_kin(other) {
                false if guess.is_some() && !new.series.is_bag() => None,
                _ if other.guess.is_some() && other.guess != new.guess => guessed.next(),
                true => kin.next(),
                false => strangers.next(),
            };
            let Some(rank) = rank.filter(|_| self.pairs < MAX_PAIRS) else { continue };
            self.pairs += 1;
            let (one, other) = (&new.series, &other.series.clone());
            let pair = if one.is_bag() { Pair::of_bags(one, other) } else { Pair::new(one, other) };
            let mut fact = follows(&pair, pair.first_differences(2, &mut self.witnesses));
            if self.is_thorough && guess.is_none() {
                fact = fact.and(&self.further(&pair, new, number, rank, together));
            }
            facts.push(stated(&fact, &[one, other], guess));
        }
        facts
    }

    /// `rank` says how many related folds of its kind came after the one with this number.
    fn further(&mut self, pair: &Pair, new: &Known, number: usize, rank: usize, together: &[Expr]) -> Expr {
        let (other, points) = (&self.known[number], self.latest_points());
        let bags = self.bag_under(pair.one).zip(self.bag_under(pair.other));
        let (is_compared, witnesses, mut facts) = (together.contains(&other.key), &mut self.witnesses, Vec::new());
        if rank == 0 && points.len() > 2 && new.is_kin(other) {
            facts.push(follows(pair, pair.differences_among(&points, witnesses)));
        }
        if pair.one.is_bag() {
            facts.extend(is_compared.then(|| pair.mirror(witnesses)));
            return Expr::all(facts);
        }
        facts.extend((is_compared || !new.is_kin(other)).then(|| pair.order(witnesses)));
        facts.extend((rank == 0 && new.key.args.last() != other.key.args.last()).then(|| pair.ends(witnesses)));
        if let Some((one, other)) = bags.filter(|(one, other)| one.family.term.sort == other.family.term.sort) {
            facts.push(Pair::of_bags(&one, &other).keeps_totals(pair.one, pair.other, witnesses));
        }
        Expr::all(facts)
    }

    /// Written ones come first.
    fn latest_points(&self) -> Vec<Expr> {
        let latest = self.before.points.some.iter().rev().map(|number| &self.points[*number]);
        let mut chosen: Vec<&Point> = Vec::new();
        for point in latest.clone().filter(|point| point.is_written).chain(latest) {
            let room = if point.is_written { WRITTEN_POINTS } else { NAMED_POINTS };
            chosen.extend((chosen.len() < room && chosen.iter().all(|each| each.key != point.key)).then_some(point));
        }
        chosen.into_iter().map(|point| point.index.clone()).collect()
    }

    /// The latest bag of the elements that a sum or a count reads.
    fn bag_under(&self, series: &Series) -> Option<Series> {
        let reads = |series: &Series| Vec::from_iter(series.accesses().iter().map(|access| self.finder.key(access)));
        let own = if series.bound.is_empty() { reads(series) } else { Vec::new() };
        let latest = self.before.folds.some.iter().rev().map(|number| &self.known[*number].series);
        let mut bags = latest.filter(|each| each.is_bag() && each.bound.is_empty());
        bags.find(|bag| reads(bag).iter().any(|each| own.contains(each))).cloned()
    }
}

//! Where the elements of a permutation come from, and where they go.
//!
//! Equal bags pair off their indices. Stated for all indices, that would make terms without end, so it is stated at
//! each obligation for the few that the obligation is about, and followed through the latest permutations.

use super::bags::have_one_range;
use super::pairs::Pair;
use super::placing::Placer;
use super::series::{Series, Witnesses, index, shifted};
use crate::views::substituted;
use byteback_proof::Command;
use byteback_vimp::{Expr, Op, Sort};

/// Each permutation on the way doubles the indices.
const MAX_MATCHINGS: usize = 4;
const MAX_INDICES: usize = 16;
const MAX_NAMED: usize = 3;

pub struct Matching {
    /// The later bag, and the earlier.
    bags: [Series; 2],
    applies: Expr,
    /// From the first difference to just after the last. All else stays where it is, so what a callee does to a part
    /// of an array keeps the elements of that part.
    moved: [Expr; 2],
    /// For an index of each bag, that of the other, in terms of [`index`].
    partners: [Expr; 2],
}

impl Matching {
    /// With the fact that defines it.
    fn new(later: Series, earlier: Series, witnesses: &mut Witnesses) -> (Matching, Expr) {
        let (pair, [start, end]) = (Pair::of_bags(&later, &earlier), [(); 2].map(|()| witnesses.fresh(&later)));
        let applies = have_one_range(&[&later, &earlier]).and(&pair.are_equal());
        let differ = pair.agrees_at(&start).not().and(&pair.agrees_at(&shifted(&end, -1)).not());
        let is_tight = start.same(&end).or(&start.less(&end).and(&differ));
        let fact = applies.implies(&Expr::all([pair.from.at_most(&start), end.at_most(&pair.to), is_tight]));
        let partners = [(); 2].map(|()| witnesses.function(vec![index()]));
        (Matching { bags: [later, earlier], applies, moved: [start, end], partners }, fact)
    }

    /// The partner of an index of the bag on this side, and what makes it that.
    fn partner(&self, side: usize, at: &Expr) -> (Expr, Expr) {
        let (here, there, [start, end]) = (&self.bags[side], &self.bags[1 - side], &self.moved);
        let partner = self.partners[side].with_args(vec![at.clone()]);
        let fact = Expr::all([
            at.within(start, end).choose(&partner.within(start, end), &partner.same(at)),
            here.term(at).same(&there.term(&partner)),
            self.partners[1 - side].with_args(vec![partner.clone()]).same(at),
        ]);
        (partner, self.applies.and(&at.within(here.range().0, here.range().1)).implies(&fact))
    }
}

/// Names the indices that break each `forall` in the term or, if not `of_universals`, that meet each `exists`. Gives
/// them, and adds the facts that make them so.
fn examples(term: &Expr, of_universals: bool, witnesses: &mut Witnesses, facts: &mut Vec<Expr>) -> Vec<Expr> {
    let (mut quantifiers, mut all) = (Vec::new(), Vec::new());
    term.visit(&mut |part| {
        if let (Op::Quantified { universal, bound, weight: 1 }, [_]) = (&part.op, part.args.as_slice())
            && *universal == of_universals
            && part.is_closed()
            && bound.iter().all(|(_, sort)| *sort == Sort::Int)
        {
            quantifiers.push((part.clone(), bound.clone()));
        }
    });
    for (whole, bound) in quantifiers {
        let values: Vec<(u8, Expr)> = bound.iter().map(|(level, _)| (*level, witnesses.index())).collect();
        let body = substituted(&whole.args[0], &values);
        facts.push(if of_universals { body.implies(&whole) } else { whole.implies(&body) });
        all.extend(values.into_iter().map(|(_, example)| example));
        all.extend(examples(&body, of_universals, witnesses, facts));
    }
    all
}

impl Placer<'_> {
    /// For a term that later obligations may count on.
    pub fn note_matchings(&mut self, term: &Expr) -> Vec<Command> {
        let mut facts = Vec::new();
        examples(term, false, &mut self.witnesses, &mut facts);
        let mut commands: Vec<Command> = facts.iter().flat_map(|fact| self.mark_points(fact)).collect();
        for (later, earlier) in self.equal_bags(term) {
            let (matching, fact) = Matching::new(later, earlier, &mut self.witnesses);
            self.before.matchings.add(self.matchings.len());
            self.matchings.push(matching);
            facts.push(fact);
        }
        commands.extend(facts.into_iter().map(Command::Assume));
        commands
    }

    /// Follows the elements that a goal is about back in time. If it asks that one exists, earlier ones go forward.
    pub fn trace(&mut self, goal: &Expr) -> Vec<Expr> {
        let (recent, mut facts) = (std::mem::take(&mut self.before.recent), Vec::new());
        let mut latest: Vec<usize> = self.before.matchings.some.iter().rev().take(MAX_MATCHINGS).copied().collect();
        if latest.is_empty() {
            return facts;
        }
        let examples = examples(goal, true, &mut self.witnesses, &mut facts);
        self.follow(0, &latest, examples.iter().chain(recent.iter().rev().take(MAX_NAMED)), &mut facts);
        if goal.any(|part| matches!(part.op, Op::Quantified { universal: false, .. })) {
            let named = self.before.points.some.iter().rev().map(|number| &self.points[*number].index);
            latest.reverse();
            self.follow(1, &latest, examples.iter().chain(named.take(MAX_NAMED)), &mut facts);
        }
        facts
    }

    /// An index also passes each matching as it is, since that may be of another array or on another path.
    fn follow<'e>(
        &self,
        side: usize,
        matchings: &[usize],
        start: impl Iterator<Item = &'e Expr>,
        facts: &mut Vec<Expr>,
    ) {
        let mut indices = Vec::new();
        start.for_each(|at| indices.extend((!indices.contains(at)).then(|| at.clone())));
        for matching in matchings.iter().map(|number| &self.matchings[*number]) {
            indices.truncate(MAX_INDICES);
            let (partners, more): (Vec<_>, Vec<_>) = indices.iter().map(|at| matching.partner(side, at)).unzip();
            indices.extend(partners);
            facts.extend(more);
        }
    }
}

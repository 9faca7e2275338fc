//! Follows the data flow from a failed obligation back to the entry, along the path of its counterexample.

use crate::values::{Model, integer};
use byteback_model::FindingKind;
use byteback_proof::{BlockId, Command, Guard, Loss, Lost, Obligation, ObligationId, Proof};
use byteback_vimp::{Expr, Var};
use rustc_hash::{FxHashMap, FxHashSet};

/// The blocks that lead to an obligation: those of the model's run, as far as that is known.
pub struct Way<'a> {
    proof: &'a Proof,
    obligation: &'a Obligation,
    pub goal: Expr,
    is_taken: Vec<bool>,
    dominators: Vec<BlockId>,
    /// The blocks that every way to the obligation has.
    is_above: Vec<bool>,
}

/// What the obligation depends on.
#[derive(Default)]
pub struct Slice<'a> {
    pub variables: FxHashSet<Var>,
    /// The losses, the nearest first, each with those of its unknowns that matter.
    pub losses: Vec<(&'a Loss, Vec<&'a Lost>)>,
}

impl Slice<'_> {
    fn add(&mut self, term: &Expr) {
        term.visit(&mut |part| self.variables.extend(part.as_var()));
    }

    pub fn has_all_of(&self, term: &Expr) -> bool {
        !term.any(|part| part.as_var().is_some_and(|var| !self.variables.contains(&var)))
    }
}

fn taken(proof: &Proof, end: BlockId, model: Option<&Model>) -> Vec<bool> {
    let leads_here = proof.leading_to(end);
    let mut is_taken = vec![false; end + 1];
    is_taken[0] = true;
    for block in 0..end {
        let successors = &proof.blocks[block].successors;
        let goes_on = |next: &&BlockId| leads_here.get(**next) == Some(&true);
        let turn = model.and_then(|model| integer(model, &proof.turn_after(block)));
        let chosen = turn.and_then(|turn| successors.get(usize::try_from(turn).ok()?)).filter(goes_on);
        if is_taken[block] {
            let nexts = successors.iter().filter(goes_on).filter(|next| chosen.is_none_or(|chosen| chosen == *next));
            nexts.for_each(|next| is_taken[*next] = true);
        }
    }
    is_taken
}

/// The nearest of each block up to the end.
fn dominators(proof: &Proof, end: BlockId) -> Vec<BlockId> {
    let mut nearest: Vec<Option<BlockId>> = vec![None; end + 1];
    for block in 0..end {
        for &next in proof.blocks[block].successors.iter().filter(|next| **next <= end) {
            let (mut one, mut other) = (block, nearest[next].unwrap_or(block));
            while one != other {
                (one, other) = (one.min(other), nearest[one.max(other)].unwrap_or(0));
            }
            nearest[next] = Some(one);
        }
    }
    nearest.into_iter().map(|each| each.unwrap_or(0)).collect()
}

impl<'a> Way<'a> {
    pub fn new(proof: &'a Proof, id: ObligationId, model: Option<&Model>) -> Way<'a> {
        let obligation = &proof.obligations[id.0];
        let end = obligation.block;
        let mut commands = proof.blocks[end].commands.iter();
        let goal = commands.find(|each| matches!(each, Command::Assert(own, _) if *own == id)).and_then(Command::term);
        let (dominators, mut is_above) = (dominators(proof, end), vec![false; end + 1]);
        std::iter::successors(Some(end), |block| (*block > 0).then(|| dominators[*block]))
            .for_each(|block| is_above[block] = true);
        let goal = goal.cloned().unwrap_or(Expr::bool(false));
        Way { proof, obligation, goal, is_taken: taken(proof, end, model), dominators, is_above }
    }

    fn has(&self, block: BlockId) -> bool {
        self.is_taken.get(block) == Some(&true)
    }

    /// The losses on it, the nearest first.
    pub fn losses(&self) -> impl Iterator<Item = &'a Loss> {
        self.proof.losses[..self.obligation.losses].iter().rev().filter(|loss| self.has(loss.block))
    }

    /// What throws the exception that the finding is about.
    pub fn thrower(&self) -> Option<&'a Guard> {
        let mut guards = self.proof.guards.iter().rev().filter(|guard| guard.throws && self.has(guard.block));
        guards.next().filter(|_| self.obligation.finding.label.contains("thrown here"))
    }

    /// Whether the call throws that exception, and so gives nothing.
    pub fn ends_in(&self, loss: &Loss) -> bool {
        let is_own = |part: &Expr| {
            loss.unknowns.iter().any(|(var, lost)| matches!(lost, Lost::Exception) && part.as_var() == Some(*var))
        };
        self.thrower().is_some_and(|guard| guard.condition.any(is_own))
    }

    /// What decides the goal's value. With `is_wide`, also what decides whether a run gets there.
    pub fn slice(&self, is_wide: bool) -> Slice<'a> {
        let guards: FxHashMap<_, _> = self.proof.guards.iter().map(|guard| (guard.block, &guard.condition)).collect();
        let mut slice = Slice::default();
        slice.add(&self.goal);
        self.thrower().iter().for_each(|guard| slice.add(&guard.condition));
        let mut losses = FxHashMap::<_, Vec<_>>::default();
        self.losses().for_each(|loss| losses.entry((loss.block, loss.commands)).or_default().push(loss));
        // The blocks whose guards choose a value that matters.
        let mut chooses = vec![false; self.is_taken.len()];
        // What is assumed of an unknown just before its loss is what the invariants or the contract say of it.
        let mut described = FxHashSet::default();
        let mut passed = FxHashMap::<Var, Vec<(usize, &Lost)>>::default();
        for block in (0..self.is_taken.len()).rev().filter(|block| self.has(*block)) {
            let commands = &self.proof.blocks[block].commands;
            for index in (0..=commands.len()).rev() {
                match commands.get(index) {
                    Some(Command::Assign(var, value)) if slice.variables.contains(var) => {
                        slice.add(value);
                        chooses[block] = true;
                        // An invariant or a postcondition may have been the first to read it.
                        value.visit(&mut |part| {
                            let Some(var) = part.as_var() else { return };
                            for (loss, lost) in passed.remove(&var).into_iter().flatten() {
                                slice.losses[loss].1.push(lost);
                                described.insert(var);
                            }
                        });
                    }
                    Some(Command::Assume(fact))
                        if !described.is_empty()
                            && fact.any(|part| part.as_var().is_some_and(|var| described.contains(&var))) =>
                    {
                        slice.add(fact)
                    }
                    _ => {}
                }
                for &loss in losses.get(&(block, index)).into_iter().flatten() {
                    let mut mattering = Vec::new();
                    for (var, lost) in &loss.unknowns {
                        if self.matters(&slice, var, lost, is_wide) {
                            described.insert(*var);
                            mattering.push(lost);
                        } else {
                            passed.entry(*var).or_default().push((slice.losses.len(), lost));
                        }
                    }
                    slice.losses.push((loss, mattering));
                }
            }
            chooses[self.dominators[block]] |= chooses[block];
            if let Some(guard) =
                guards.get(&block).filter(|_| if self.is_above[block] { is_wide } else { chooses[block] })
            {
                slice.add(guard);
            }
        }
        slice.losses.retain(|(_, lost)| !lost.is_empty());
        slice
    }

    /// Where an exception is due and none comes, any callee might have thrown it.
    fn matters(&self, slice: &Slice, var: &Var, lost: &Lost, is_wide: bool) -> bool {
        let awaits_exception = is_wide && self.obligation.finding.kind == FindingKind::Raise;
        slice.variables.contains(var) || awaits_exception && matches!(lost, Lost::Exception)
    }
}

//! Finds the guesses of a proof that hold together: it drops those that fail until all the others pass.

use byteback_proof::GuessId;
use std::collections::BTreeSet;

/// Once there are so many groups, the guesses of one that the solver gives up on are no longer told apart.
const MAX_GROUPS: usize = 16;

pub struct Sieve {
    pub dropped: BTreeSet<GuessId>,
    /// The others, in groups that are asked about together. One that is too much for the solver is halved.
    groups: Vec<Vec<GuessId>>,
    /// How many groups in a row have passed, up to the last. The first is the next to be asked about.
    passed: usize,
    patience: Patience,
}

/// Whether the solver gets its full limits. Halving a group is no help if it runs out while it reads the proof.
#[derive(Clone, Copy, PartialEq)]
enum Patience {
    Never,
    InReserve,
    Now,
}

impl Sieve {
    pub fn new(count: usize, is_heavy: bool) -> Sieve {
        let patience = if is_heavy { Patience::InReserve } else { Patience::Never };
        Sieve { dropped: BTreeSet::new(), groups: vec![(0..count).map(GuessId).collect()], passed: 0, patience }
    }

    pub fn is_patient(&self) -> bool {
        self.patience == Patience::Now
    }

    /// The guesses to check next, with all that are not dropped assumed. `None` once those are proved.
    pub fn group(&self) -> Option<&[GuessId]> {
        self.groups.first().filter(|_| self.passed < self.groups.len()).map(Vec::as_slice)
    }

    /// `is_decided` says that the rest of the group passed.
    pub fn accept(&mut self, mut failed: BTreeSet<GuessId>, is_decided: bool) {
        if failed.is_empty() && !is_decided && self.patience != Patience::Never {
            self.patience = if self.is_patient() { Patience::Never } else { Patience::Now };
            if self.is_patient() {
                return;
            }
        }
        let mut group = self.groups.remove(0);
        if failed.is_empty() && !is_decided {
            if group.len() > 1 && self.groups.len() + 1 < MAX_GROUPS {
                let second = group.split_off(group.len() / 2);
                self.groups.splice(0..0, [group, second]);
                return;
            }
            failed.extend(&group);
        }
        // What passed before may have counted on what is dropped now.
        self.passed = if failed.is_empty() { self.passed + 1 } else { 0 };
        group.retain(|guess| !failed.contains(guess));
        self.groups.extend((!group.is_empty()).then_some(group));
        self.dropped.extend(failed);
    }
}

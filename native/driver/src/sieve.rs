//! Finds the guesses of a proof that hold together: it drops those that fail until a whole pass drops none.

use byteback_proof::GuessId;
use std::collections::BTreeSet;

/// After the solver has given up so often, the guesses that it gives up on are no longer told apart.
const MAX_SPLITS: usize = 10;

pub struct Sieve {
    count: usize,
    pub dropped: BTreeSet<GuessId>,
    /// What remains of this pass, in groups that are asked about together. The last comes first.
    groups: Vec<Vec<GuessId>>,
    /// How many were dropped when this pass began.
    dropped_before: usize,
    splits: usize,
}

impl Sieve {
    pub fn new(count: usize) -> Sieve {
        let mut sieve = Sieve { count, dropped: BTreeSet::new(), groups: Vec::new(), dropped_before: 0, splits: 0 };
        sieve.start_pass();
        sieve
    }

    fn start_pass(&mut self) {
        let kept: Vec<GuessId> = (0..self.count).map(GuessId).filter(|guess| !self.dropped.contains(guess)).collect();
        self.groups.extend(Some(kept).filter(|kept| !kept.is_empty()));
        self.dropped_before = self.dropped.len();
    }

    /// The guesses to check next, with all that are not dropped assumed. `None` once those are proved.
    pub fn group(&self) -> Option<&[GuessId]> {
        self.groups.last().map(Vec::as_slice)
    }

    /// `is_decided` says that the rest of the group passed.
    pub fn accept(&mut self, failed: impl IntoIterator<Item = GuessId>, is_decided: bool) {
        let known = self.dropped.len();
        self.dropped.extend(failed);
        // The next pass asks about the rest again.
        let is_decided = is_decided || self.dropped.len() > known;
        let mut group = self.groups.pop().unwrap_or_default();
        group.retain(|guess| !self.dropped.contains(guess));
        if !is_decided && group.len() > 1 && self.splits < MAX_SPLITS {
            self.splits += 1;
            let second = group.split_off(group.len() / 2);
            self.groups.extend([second, group]);
        } else if !is_decided {
            self.dropped.extend(group);
        }
        if self.groups.is_empty() && self.dropped.len() > self.dropped_before {
            self.start_pass();
        }
    }
}

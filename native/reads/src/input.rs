//! The parts of a program that may differ between two runs with the same options and dependencies.

use crate::{Digest, Reads};
use rustc_hash::{FxBuildHasher, FxHashSet};
use serde::{Deserialize, Serialize};
use std::hash::BuildHasher;

/// A hash of what it stands for. Two that collide change together, which costs only time.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Input(pub(crate) u32);

impl Input {
    /// Differs in every run, as the wall clock does.
    pub const CHANCE: Input = Input(0);
    /// Changes when any other does.
    pub const EVERYTHING: Input = Input(1);
    /// Which classes there are, and the outlines of them all.
    pub const OUTLINES: Input = Input(2);
    /// Which classes attach contracts or have invariants.
    pub const ANNOTATED: Input = Input(3);

    /// Whether the class is an input, and all of it but its code and its lines.
    pub fn outline(class: &str) -> Input {
        Input::named(0, class)
    }

    /// Every byte of the class.
    pub fn file(class: &str) -> Input {
        Input::named(1, class)
    }

    /// Which inputs name the class as their superclass or interface.
    pub fn subtypes(class: &str) -> Input {
        Input::named(2, class)
    }

    fn named(kind: u8, class: &str) -> Input {
        Input(FxBuildHasher.hash_one((kind, class)) as u32 | 1 << 31)
    }

    /// Enters it in the thread's log.
    #[inline]
    pub fn note(self) {
        Reads::Input(self).note();
    }
}

/// What each input is in one run. One that is not listed does not exist.
#[derive(Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Inputs(Vec<(Input, Digest)>);

impl FromIterator<(Input, Digest)> for Inputs {
    fn from_iter<All: IntoIterator<Item = (Input, Digest)>>(all: All) -> Inputs {
        let mut all = Vec::from_iter(all);
        all.sort_unstable();
        Inputs(all)
    }
}

impl Inputs {
    pub fn changed_since(&self, earlier: &Inputs) -> FxHashSet<Input> {
        let mut changed = FxHashSet::default();
        for (Inputs(one), Inputs(other)) in [(self, earlier), (earlier, self)] {
            changed.extend(one.iter().filter(|each| other.binary_search(each).is_err()).map(|(input, _)| *input));
        }
        changed.extend((!changed.is_empty()).then_some(Input::EVERYTHING));
        changed.insert(Input::CHANCE);
        changed
    }
}

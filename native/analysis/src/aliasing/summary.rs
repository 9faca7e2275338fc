//! What a callee may do to its arguments, and what it gives.

use super::origins::{Argument, Origin, Origins, Part, only};
use byteback_hierarchy::MethodId;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Use {
    Kept,
    Written,
    /// References are stored in it, which the callee has kept.
    Filled,
    /// It may be written and filled if a callee does not keep to its frame.
    Disturbed,
    /// It may be kept if a callee does not keep to its frame.
    HandedOn,
    /// Its own methods may run, which matters only if it is no container of the library's.
    Asked,
    /// It becomes this part. The owner is one of the callee's parameters.
    Adopted(Part),
}

#[derive(Clone, Default, PartialEq)]
pub struct Summary {
    pub uses: BTreeSet<(Argument, Use)>,
    /// For a library method: what it puts into each argument, and keeps in no other way.
    pub stores: BTreeMap<usize, Origins>,
    /// What the result may be, then what a new result may hold, and so on. In the Nth, [`new_at`] N is what is new.
    pub result: Vec<Origins>,
    /// The result only shows the containers that it may be, and cannot change them.
    pub is_read_only: bool,
}

pub fn new_at(level: usize) -> Origin {
    Origin::New(((0, 0), level as u8))
}

impl Summary {
    pub fn unknown(method: &MethodId) -> Summary {
        let uses = (0..method.argument_types().len()).map(|index| (Argument::itself(index), Use::Kept)).collect();
        Summary { uses, result: vec![only(Origin::Other)], ..Summary::default() }
    }

    /// For summaries of code.
    pub fn include(&mut self, other: &Summary) {
        self.uses.extend(other.uses.iter().cloned());
        self.may_give(&other.result);
    }

    pub fn may_give(&mut self, result: &[Origins]) {
        self.result.resize(self.result.len().max(result.len()), Origins::new());
        self.result.iter_mut().zip(result).for_each(|(known, more)| known.extend(more.iter().cloned()));
    }
}

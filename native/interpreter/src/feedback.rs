//! What runs show of the users' code and contracts, for a search to go by. No result depends on it.

use crate::Value;
use byteback_classfile::Type;
use byteback_hierarchy::FieldId;
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// For each list.
const MAX_KEPT: usize = 48;

#[derive(Default)]
pub struct Feedback {
    /// The operands of the numeric comparisons, since this was last cleared.
    pub comparisons: Vec<(Value, Value)>,
    /// The fields that were read, since this was last cleared.
    pub fields: Vec<FieldId>,
    pub texts: Vec<Arc<[u16]>>,
    /// Those that were tested for.
    pub types: Vec<Type>,
    /// Places in the code by their addresses, each with something that happened there.
    features: FxHashSet<(usize, usize)>,
}

pub(crate) fn keep<T: PartialEq + Clone>(list: &mut Vec<T>, item: &T) {
    if list.len() < MAX_KEPT && !list.contains(item) {
        list.push(item.clone());
    }
}

impl Feedback {
    /// Grows whenever a run does something that none did before.
    pub fn coverage(&self) -> usize {
        self.features.len()
    }

    pub(crate) fn cover<T>(&mut self, place: &T, what: usize) {
        self.features.insert((std::ptr::from_ref(place).addr(), what));
    }

    pub(crate) fn compare<T>(&mut self, place: &T, left: Value, right: Value) {
        let order = match (left.integer(), right.integer()) {
            (Some(left), Some(right)) => Some(left.cmp(&right)),
            _ if let Some((left, right)) = left.floating().zip(right.floating()) => left.partial_cmp(&right),
            _ => return self.cover(place, usize::from(left == right)),
        };
        self.cover(place, order.map_or(3, |order| (order as isize + 1) as usize));
        keep(&mut self.comparisons, &(left, right));
    }
}

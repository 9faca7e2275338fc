//! That the heap holds only objects that exist, which makes a new one differ from all of them.

use super::{Change, HeapId};
use crate::State;
use byteback_proof::Command;
use byteback_vimp::{Expr, Op, Region, Sort};
use std::collections::BTreeSet;

/// Each costs the solver a quantifier, and leaving one out only loses knowledge.
const MAX_CLOSURE_FACTS: usize = 48;

impl State<'_> {
    /// Assumes, at each allocation on the way to `heap`, that the region held only objects that existed.
    pub fn close_region(&mut self, heap: HeapId, region: &Region) {
        let mut pending = vec![heap];
        while let Some(heap) = pending.pop().filter(|_| self.heaps.closure_facts < MAX_CLOSURE_FACTS) {
            if !self.heaps.closed.insert((heap, region.clone())) {
                continue;
            }
            match self.heaps.changes[heap.0] {
                Change::Entry => {}
                Change::Set(before, ..) | Change::Forget { before, .. } | Change::Handed(before) => {
                    pending.push(before)
                }
                Change::Join(ref points) => pending.extend(points.iter().map(|point| point.heap)),
                Change::Allocation(before, block) => {
                    let fact = self.holds_only_existing(before, region);
                    self.graph.emit_in(block, Command::Assume(fact));
                    self.heaps.closure_facts += 1;
                    pending.push(before);
                }
            }
        }
    }

    /// The heaps just before the allocations on the way to `heap`, the latest first.
    pub fn before_allocations(&self, heap: HeapId) -> Vec<HeapId> {
        let (mut pending, mut found) = (BTreeSet::from([heap]), Vec::new());
        while let Some(heap) = pending.pop_last() {
            match &self.heaps.changes[heap.0] {
                Change::Entry => {}
                Change::Set(before, ..) | Change::Forget { before, .. } | Change::Handed(before) => {
                    pending.extend([*before])
                }
                Change::Join(points) => pending.extend(points.iter().map(|point| point.heap)),
                Change::Allocation(before, _) => {
                    found.push(*before);
                    pending.insert(*before);
                }
            }
        }
        found
    }

    pub fn holds_only_existing(&mut self, heap: HeapId, region: &Region) -> Expr {
        let (map, newest) = (self.region_in(heap, region), self.newest(heap));
        let bound = match region {
            Region::Static(_) => vec![],
            Region::Field(_) => vec![(0, Sort::Ref)],
            Region::Elements(_) => vec![(0, Sort::Ref), (1, Sort::Int)],
        };
        let keys: Vec<Expr> = bound.iter().map(|(level, sort)| Expr::leaf(Op::Bound(*level), *sort)).collect();
        let value = keys.iter().fold(map, |map, key| map.select(key));
        let exists = keys.first().map_or(Expr::bool(true), |object| object.at_most(&newest));
        exists.implies(&value.at_most(&newest)).for_all(bound, &value)
    }
}

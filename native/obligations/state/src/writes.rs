//! Changes to the heap, of known values or of any.

use crate::{Cell, State};
use byteback_analysis::Place;
use byteback_proof::{Lost, Shape};
use byteback_vimp::{Expr, Op, Region, Sort};
use rustc_hash::{FxHashMap, FxHashSet};

/// How many writes a read looks past for its own.
const MAX_PASSED: usize = 64;

/// The writes of known values, by which a read can be the very term that was written.
#[derive(Default)]
pub struct Stores {
    /// For the map after a write: the map before, the keys and the value.
    by_map: FxHashMap<Expr, (Expr, Vec<Expr>, Expr)>,
    /// No two of these are the same object.
    pub(crate) allocated: FxHashSet<Expr>,
}

impl State<'_> {
    /// What the map plainly holds at the keys.
    pub fn stored_at(&self, map: &Expr, keys: &[Expr]) -> Option<Expr> {
        let Stores { by_map, allocated } = &self.stores;
        let is_distinct = |key: &Expr| key.as_integer().is_some() || allocated.contains(key);
        let differ = |(one, other): (&Expr, &Expr)| one != other && is_distinct(one) && is_distinct(other);
        let mut writes = std::iter::successors(by_map.get(map), |(before, ..)| by_map.get(before)).take(MAX_PASSED);
        let (_, written, value) = writes.find(|(_, written, _)| !written.iter().zip(keys).any(differ))?;
        (written == keys).then(|| value.clone())
    }

    /// `keys` are the object and the index, as far as the region has them.
    pub fn store(&mut self, region: &Region, keys: &[Expr], value: &Expr) {
        let (map, value) = (self.region_in(self.heap, region), self.named("stored", value.clone()));
        let changed = match keys {
            [array, index] => map.store(array, &map.select(array).store(index, &value)),
            [object] => map.store(object, &value),
            _ => value.clone(),
        };
        self.set(Cell::Region(region.clone()), changed);
        if self.infers() && !keys.is_empty() {
            let after = self.region_in(self.heap, region);
            self.stores.by_map.insert(after, (map, keys.to_vec(), value));
        }
    }

    pub fn havoc_all(&mut self, everything: bool, places: &[Place]) {
        if everything {
            self.forget_everything(false);
        }
        places.iter().for_each(|place| self.havoc(place));
    }

    /// The place may now hold anything.
    pub fn havoc(&mut self, place: &Place) {
        let (cell, sort) = (Cell::Region(place.region.clone()), place.region.sort());
        let Some(object) = &place.object else { return self.forget(cell) };
        let map = self.value_in(self.heap, &cell);
        let is_array = matches!(place.region, Region::Elements(_));
        let value = self.variable("written", sort, if is_array { Shape::PerIndex } else { Shape::Scalar });
        if let Some((from, to)) = &place.range {
            let index = Expr::leaf(Op::Bound(0), Sort::Int);
            let is_kept = value.select(&index).same(&map.select(object).select(&index));
            self.assume(index.within(from, to).or(&is_kept).for_all(vec![(0, Sort::Int)], &value.select(&index)));
        }
        self.set(cell, map.store(object, &value));
        let changed = self.region_in(self.heap, &place.region);
        self.lose(&changed, Lost::Written(place.region.clone(), Some(object.clone())));
    }
}

//! Changes to the heap, of known values or of any.

use crate::{Cell, State};
use byteback_analysis::Place;
use byteback_proof::Shape;
use byteback_vimp::{Expr, Op, Region, Sort};

impl State<'_> {
    /// `keys` are the object and the index, as far as the region has them.
    pub fn store(&mut self, region: &Region, keys: &[Expr], value: &Expr) {
        let (map, value) = (self.region_in(self.heap, region), self.named("stored", value.clone()));
        let changed = match keys {
            [array, index] => map.store(array, &map.select(array).store(index, &value)),
            [object] => map.store(object, &value),
            _ => value,
        };
        self.set(Cell::Region(region.clone()), changed);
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
    }
}

//! Writes to the heap, by this code or by code that only its frame describes.

use super::Walk;
use crate::specs::{Budget, Scope, Variables};
use crate::state::Cell;
use crate::{Builder, Shape};
use byteback_analysis::{Frame, Place};
use byteback_hierarchy::Result;
use byteback_vimp::{Expr, Op, Region, Sort};

impl Builder<'_> {
    pub(super) fn write(&mut self, walk: &Walk, region: &Region, keys: &[Expr], value: &Expr) -> Result<()> {
        let range = keys.get(1).map(|index| (index.clone(), index.plus(1)));
        self.check_frame(
            &Place { region: region.clone(), object: keys.first().cloned(), range },
            walk.position(),
            None,
        )?;
        self.before_write(region, keys.first())?;
        self.let_escape(value);
        let (map, value) = (self.region_in(self.heap, region), self.graph.named("stored", value.clone()));
        let changed = match keys {
            [array, index] => map.store(array, &map.select(array).store(index, &value)),
            [object] => map.store(object, &value),
            _ => value,
        };
        self.set(Cell::Region(region.clone()), changed);
        Ok(())
    }

    /// A frame's places as they are now.
    pub(crate) fn places(&mut self, frame: &Frame, variables: &Variables) -> Result<Vec<Place>> {
        let scope = Scope { budget: Budget::NONE, ..Scope::new(variables, self.heap, self.heap) };
        let mut places = Vec::new();
        for Place { region, object, range } in &frame.places {
            let mut value = |expr: &Expr| self.evaluate(expr, &scope).map(|value| self.graph.named("place", value));
            let object = object.as_ref().map(&mut value).transpose()?;
            let range = range.as_ref().map(|(from, to)| Ok((value(from)?, value(to)?))).transpose()?;
            places.push(Place { region: region.clone(), object, range });
        }
        Ok(places)
    }

    pub(super) fn havoc_all(&mut self, everything: bool, places: &[Place]) {
        if everything {
            self.forget_everything(false);
        }
        places.iter().for_each(|place| self.havoc(place));
    }

    pub(super) fn havoc(&mut self, place: &Place) {
        let (cell, sort) = (Cell::Region(place.region.clone()), place.region.sort());
        let Some(object) = &place.object else { return self.forget(cell) };
        let map = self.value_in(self.heap, &cell);
        let is_array = matches!(place.region, Region::Elements(_));
        let value = self.graph.variable("written", sort, if is_array { Shape::PerIndex } else { Shape::Scalar });
        if let Some((from, to)) = &place.range {
            let index = Expr::leaf(Op::Bound(0), Sort::Int);
            let is_kept = value.select(&index).same(&map.select(object).select(&index));
            self.graph.assume(index.within(from, to).or(&is_kept).for_all(vec![(0, Sort::Int)], &value.select(&index)));
        }
        self.set(cell, map.store(object, &value));
    }
}

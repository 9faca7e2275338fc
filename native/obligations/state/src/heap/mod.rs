//! Heaps as a history of changes. A region gets variables only when something asks for its value.
//!
//! References are numbers in the order of allocation, with null as 0. What a map says of an object that does not
//! exist yet is never constrained, so it can stand for what that object will hold when it is first seen. That is why
//! code which writes only the objects it makes changes no map.

mod closure;

use crate::{Point, State};
use byteback_proof::{BlockId, Lost, Shape};
use byteback_vimp::{Expr, Region, Sort};
use rustc_hash::{FxHashMap, FxHashSet};

/// A heap comes after those that it was made from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub struct HeapId(usize);

impl HeapId {
    pub const ENTRY: HeapId = HeapId(0);
}

/// A boolean of the proof's own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Flag {
    number: usize,
    at_first: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Cell {
    Region(Region),
    /// The reference that was allocated last.
    Newest,
    /// A token that changes whenever any region does.
    World,
    Flag(Flag),
    /// The region as it was when the proof last had it from code that it cannot see: its caller, or an unknown callee.
    Handed(Region),
}

enum Change {
    Entry,
    Set(HeapId, Cell, Expr),
    Forget {
        before: HeapId,
        final_fields_too: bool,
    },
    /// From here on, in the block, there may be objects that no earlier one refers to.
    Allocation(HeapId, BlockId),
    Join(Vec<Point>),
    Handed(HeapId),
}

pub struct Heaps {
    changes: Vec<Change>,
    values: FxHashMap<(HeapId, Cell), Expr>,
    flags: usize,
    closed: FxHashSet<(HeapId, Region)>,
    closure_facts: usize,
}

pub fn shape_of(region: &Region) -> Shape {
    match region {
        Region::Static(_) => Shape::Scalar,
        Region::Field(_) => Shape::PerObject,
        Region::Elements(_) => Shape::PerElement,
    }
}

fn describe(cell: &Cell) -> (String, Sort, Shape) {
    match cell {
        Cell::Region(region @ (Region::Static(field) | Region::Field(field))) => {
            (format!("{field:?}"), region.sort(), shape_of(region))
        }
        Cell::Region(region) => (format!("{}[]", region.ty()), region.sort(), Shape::PerElement),
        Cell::Handed(region) => ("handed".to_owned(), region.sort(), shape_of(region)),
        Cell::Newest => ("newest".to_owned(), Sort::Ref, Shape::Scalar),
        Cell::World => ("world".to_owned(), Sort::Ref, Shape::Scalar),
        Cell::Flag(_) => ("flag".to_owned(), Sort::Bool, Shape::Scalar),
    }
}

impl Heaps {
    pub fn new() -> Heaps {
        Heaps {
            changes: vec![Change::Entry],
            values: FxHashMap::default(),
            flags: 0,
            closed: FxHashSet::default(),
            closure_facts: 0,
        }
    }

    fn add(&mut self, change: Change) -> HeapId {
        self.changes.push(change);
        HeapId(self.changes.len() - 1)
    }

    pub fn next(&self) -> HeapId {
        HeapId(self.changes.len())
    }

    /// Makes no variable.
    pub fn on_entry(&self, region: Region) -> Option<&Expr> {
        self.values.get(&(HeapId::ENTRY, Cell::Region(region)))
    }

    /// Only for a heap in which the region has been read.
    pub fn is_as_on_entry(&self, heap: HeapId, region: Region) -> bool {
        let now = self.values.get(&(heap, Cell::Region(region.clone())));
        now.is_some() && now == self.on_entry(region)
    }

    pub fn join(&mut self, points: &[Point]) -> HeapId {
        if points.iter().all(|point| point.heap == points[0].heap) {
            points[0].heap
        } else {
            self.add(Change::Join(points.to_vec()))
        }
    }
}

impl State<'_> {
    pub fn value_in(&mut self, heap: HeapId, cell: &Cell) -> Expr {
        let mut key = (heap, cell.clone());
        let value = loop {
            if let Some(known) = self.heaps.values.get(&key) {
                break known.clone();
            }
            key.0 = match &self.heaps.changes[key.0.0] {
                Change::Set(_, changed, value) if changed == cell => break value.clone(),
                Change::Set(_, Cell::Region(_), _) if *cell == Cell::World => break self.lost_in(key.0, cell),
                Change::Forget { final_fields_too, .. } if self.is_forgotten(cell, *final_fields_too) => {
                    break self.lost_in(key.0, cell);
                }
                Change::Handed(before) if let Cell::Handed(region) = cell => break self.region_in(*before, region),
                Change::Entry if let Cell::Handed(region) = cell => break self.region_in(HeapId::ENTRY, region),
                Change::Set(before, ..)
                | Change::Allocation(before, _)
                | Change::Forget { before, .. }
                | Change::Handed(before) => *before,
                Change::Entry if let Cell::Flag(flag) = cell => break Expr::bool(flag.at_first),
                Change::Entry if *cell == Cell::Newest => {
                    let newest = self.unknown(cell);
                    self.graph.assume_everywhere(Expr::null().at_most(&newest));
                    break newest;
                }
                Change::Entry => break self.unknown(cell),
                Change::Join(points) => break self.joined(points.clone(), cell),
            };
        };
        self.heaps.values.insert((heap, cell.clone()), value.clone());
        self.heaps.values.insert(key, value.clone());
        value
    }

    fn is_forgotten(&self, cell: &Cell, final_fields_too: bool) -> bool {
        match cell {
            Cell::Region(Region::Field(field)) => final_fields_too || !self.program.is_fixed(field),
            Cell::Region(Region::Static(field)) => {
                !self.program.is_fixed(field) || final_fields_too && self.program.may_run_before_set(&self.root, field)
            }
            Cell::Region(Region::Elements(_)) | Cell::World => true,
            Cell::Newest | Cell::Flag(_) | Cell::Handed(_) => false,
        }
    }

    fn unknown(&mut self, cell: &Cell) -> Expr {
        let (name, sort, shape) = describe(cell);
        self.graph.variable(&name, sort, shape)
    }

    fn lost_in(&mut self, heap: HeapId, cell: &Cell) -> Expr {
        let unknown = self.unknown(cell);
        let lost = if let Cell::Region(region) = cell { Lost::Swept(region.clone()) } else { Lost::Other };
        self.losses.add_late(heap, &unknown, lost);
        unknown
    }

    fn joined(&mut self, points: Vec<Point>, cell: &Cell) -> Expr {
        let values: Vec<_> = points.iter().map(|point| (point.block, self.value_in(point.heap, cell))).collect();
        if values.iter().all(|(_, value)| *value == values[0].1) {
            return values[0].1.clone();
        }
        let (name, _, shape) = describe(cell);
        self.graph.phi(&name, values, shape)
    }

    pub fn region_in(&mut self, heap: HeapId, region: &Region) -> Expr {
        self.value_in(heap, &Cell::Region(region.clone()))
    }

    pub fn newest(&mut self, heap: HeapId) -> Expr {
        self.value_in(heap, &Cell::Newest)
    }

    /// It has the given value in every heap until it is set.
    pub fn new_flag(&mut self, at_first: bool) -> Flag {
        self.heaps.flags += 1;
        Flag { number: self.heaps.flags, at_first }
    }

    /// Sets the flag where the condition holds, and leaves it elsewhere.
    pub fn raise_flag(&mut self, flag: Flag, condition: &Expr) {
        let before = self.flag(flag);
        if before.or(condition) != before {
            self.set(Cell::Flag(flag), before.or(condition));
        }
    }

    pub fn clear_flag(&mut self, flag: Flag) {
        self.set(Cell::Flag(flag), Expr::bool(false));
    }

    pub fn flag(&mut self, flag: Flag) -> Expr {
        self.value_in(self.heap, &Cell::Flag(flag))
    }

    pub fn set(&mut self, cell: Cell, value: Expr) {
        let value = if value.args.is_empty() {
            value
        } else {
            let (name, _, shape) = describe(&cell);
            self.graph.copy(&name, value, shape)
        };
        self.heap = self.heaps.add(Change::Set(self.heap, cell, value));
    }

    pub fn forget(&mut self, cell: Cell) {
        let value = self.unknown(&cell);
        if let Cell::Region(region) = &cell {
            self.lose(&value, Lost::Written(region.clone(), None));
        }
        self.set(cell, value);
    }

    pub fn forget_everything(&mut self, final_fields_too: bool) {
        self.heap = self.heaps.add(Change::Forget { before: self.heap, final_fields_too });
    }

    pub fn mark_handed(&mut self) {
        self.heap = self.heaps.add(Change::Handed(self.heap));
    }

    /// Any number of objects may have been made.
    pub fn let_time_pass(&mut self) {
        let before = self.newest(self.heap);
        self.forget(Cell::Newest);
        let after = self.newest(self.heap);
        self.graph.assume(before.at_most(&after));
    }

    /// Marks the moment before an allocation whose result must be known to differ from all that the heap holds.
    /// Nothing that may store a new object must come between the last passing of time and this.
    pub fn mark_allocation(&mut self) {
        self.heap = self.heaps.add(Change::Allocation(self.heap, self.block()));
    }
}

//! Runs a constructor or a class initialiser on symbols. What it does not understand becomes a new symbol.
//!
//! A run may learn that it took too much for granted, say that an array stays in sight. It is then made again.

mod calls;
mod entries;
mod path;
mod statements;
mod values;
mod walk;

pub(super) use entries::{Outcome, constructor, factory, initialiser};
pub(super) use path::{Cell, Path};

use super::facts::Slicer;
use super::tables::MAX_DEPTH;
use super::{Content, OWNER, Snapshot};
use crate::Program;
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_vimp::{Expr, LoopId, Region, Sort, Var};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// Where an object is made. Unlike its symbol, that is the same in every run.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct Site {
    method: MethodId,
    instruction: usize,
    /// The outermost method's instruction, which tells its calls of one helper apart.
    outermost: usize,
    /// 0 but for the rows of an array that is made with them.
    dimension: usize,
}

/// What earlier runs have found. It only grows, but for `depths`, which only fall.
#[derive(Clone, Default, PartialEq)]
struct Lessons {
    /// The loops that cannot be run round by round.
    cut: BTreeSet<(MethodId, LoopId)>,
    /// The fields that such a loop writes.
    unsteady: BTreeSet<FieldId>,
    /// How many dimensions of the arrays from a site stay in sight, where that is less than `MAX_DEPTH`.
    depths: BTreeMap<Site, u8>,
    /// The sites of objects that come to hold the subject, as an inner class's instance does.
    holders: BTreeSet<Site>,
    /// Whether there is only time for what must be followed.
    is_hurried: bool,
}

/// An object that the run made.
struct Made {
    ty: Type,
    length: Option<Expr>,
    site: Site,
}

/// A path at the moment when some code gets to see the subject.
struct Moment {
    seen_by: Option<MethodId>,
    path: Path,
    /// The writes from this one on may come after it.
    writes: usize,
}

struct Run<'a> {
    program: &'a Program,
    class: &'a Arc<Class>,
    /// The object under construction. `None` in an initialiser.
    subject: Option<Var>,
    /// In a factory, the instruction that makes the subject.
    birth: Option<usize>,
    lessons: Lessons,
    symbols: u32,
    made: FxHashMap<Var, Made>,
    /// The symbols that may be the subject, or lead to it.
    carriers: FxHashSet<Var>,
    /// Each with the outermost method's instruction.
    writes: Vec<(Cell, usize)>,
    moments: Vec<Moment>,
    active: Vec<MethodId>,
    early: BTreeSet<MethodId>,
    contracts: BTreeSet<MethodId>,
    /// The outermost method's current instruction.
    instruction: usize,
    /// The greatest that `instruction` has been at a statement.
    furthest: usize,
    /// The same, when a path last ended without a return. No snapshot speaks for the code that ran on that path.
    dead_end: Option<usize>,
    /// For each loop around that is cut: how many symbols and writes there were on entry to it.
    fences: Vec<(u32, usize)>,
    forks: usize,
    steps: usize,
    /// Whether it met something that no further run can make up for.
    is_lost: bool,
}

impl<'a> Run<'a> {
    fn new(program: &'a Program, class: &'a Arc<Class>, lessons: Lessons) -> Self {
        let (made, carriers, writes, moments, active, early, contracts, fences) = Default::default();
        Run {
            program,
            class,
            subject: None,
            birth: None,
            lessons,
            symbols: OWNER.0 + 1,
            made,
            carriers,
            writes,
            moments,
            active,
            early,
            contracts,
            instruction: 0,
            furthest: 0,
            dead_end: None,
            fences,
            forks: 0,
            steps: 0,
            is_lost: false,
        }
    }

    /// Whether the run sees every write of the field, on the objects that it makes or in its own class.
    fn tracks(&self, field: &FieldId) -> bool {
        let is_in_reach = !field.access.is_static() || self.subject.is_none() && field.class.name == self.class.name;
        is_in_reach && !self.lessons.unsteady.contains(field) && self.program.is_settled(field)
    }

    /// How many dimensions of an array only this run can write. 0 for any other value.
    fn depth(&self, array: &Expr) -> u8 {
        let made = array.as_var().and_then(|var| self.made.get(&var));
        let table = made.filter(|made| made.length.is_some());
        table.map_or(0, |made| self.lessons.depths.get(&made.site).copied().unwrap_or(MAX_DEPTH))
    }

    /// Notes that other code may write all but the first dimensions of the value, if it is an array.
    fn limit(&mut self, value: &Expr, depth: u8) {
        if let Some(array) = value.as_var().filter(|_| depth < self.depth(value)) {
            self.lessons.depths.insert(self.made[&array].site.clone(), depth);
        }
    }

    /// The value goes where the run cannot follow it.
    fn release(&mut self, path: &mut Path, value: &Expr) {
        self.limit(value, 0);
        if self.carries(value) {
            self.let_out(path);
        }
    }

    /// From here on, any code may see the subject.
    fn let_out(&mut self, path: &mut Path) {
        self.show(path, None);
        path.is_out = true;
    }

    fn show(&mut self, path: &Path, seen_by: Option<MethodId>) {
        if !path.is_out {
            let writes = self.fences.first().map_or(self.writes.len(), |(_, writes)| *writes);
            self.moments.push(Moment { seen_by, path: path.clone(), writes });
        }
    }

    fn abandon_path(&mut self) {
        self.dead_end = Some(self.furthest);
    }

    fn finish(self) -> Outcome {
        let mut written = BTreeMap::new();
        for (cell, instruction) in &self.writes {
            let last = written.entry(cell.clone()).or_insert(0);
            *last = *instruction.max(last);
        }
        let snapshots = self.moments.iter().map(|moment| self.snapshot(moment, &written)).collect();
        Outcome { snapshots, contracts: self.contracts, early: self.early }
    }

    fn snapshot(&self, moment: &Moment, written: &BTreeMap<Cell, usize>) -> Snapshot {
        let late: BTreeSet<&Cell> = self.writes[moment.writes..].iter().map(|(cell, _)| cell).collect();
        let slicer = Slicer::new(&moment.path, written, |cell| {
            let var = cell.object().filter(|object| Some(*object) != self.subject && !late.contains(cell))?;
            let object = Expr::var(var, Sort::Ref);
            match (cell, &self.made[&var].ty) {
                (Cell::Field(_, field), _) => Some(Content::Value(Region::Field(field.clone()), vec![object])),
                (Cell::Element(_, index), Type::Array(element)) => {
                    Some(Content::Value(Region::elements(element), vec![object, Expr::int(*index)]))
                }
                (Cell::Rows(_), Type::Array(row)) => Some(Content::Rows(object, (**row).clone())),
                _ => None,
            }
        });
        let mut facts = BTreeMap::new();
        for (cell, value) in moment.path.cells.iter().filter(|(cell, _)| !late.contains(cell)) {
            if let Cell::Static(field) | Cell::Field(_, field) = cell
                && cell.object() == self.subject
            {
                let class = value.as_var().and_then(|var| self.made.get(&var)).map(|made| made.ty.clone());
                let mut fact = slicer.fact(cell, class);
                // A field that nothing writes has its default value on every path.
                fact.instruction = fact.instruction.map(|last| last.max(self.dead_end.unwrap_or(0)));
                facts.insert(field.clone(), fact);
            }
        }
        Snapshot { seen_by: moment.seen_by.clone(), facts }
    }
}

//! Cuts out of a path what bears on one field.

use super::run::{Cell, Path};
use super::{Content, Fact, OWNER};
use byteback_classfile::Type;
use byteback_vimp::{Expr, Var};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

/// More conditions than this cost a solver more than they are worth. Those nearest to the field are kept.
const MAX_CONDITIONS: usize = 400;

fn symbols_in(term: &Expr) -> Vec<Var> {
    let mut symbols = Vec::new();
    term.visit(&mut |part| symbols.extend(part.as_var().filter(|var| *var != OWNER)));
    symbols
}

/// The parts of a path, by the symbols that lead to them.
pub(super) struct Slicer<'a> {
    path: &'a Path,
    conditions: FxHashMap<Var, Vec<usize>>,
    cells: FxHashMap<Var, Vec<(&'a Cell, Content)>>,
    /// The last instruction that writes each cell.
    written: &'a BTreeMap<Cell, usize>,
}

impl<'a> Slicer<'a> {
    /// `place` names each cell that never changes again.
    pub fn new(path: &'a Path, written: &'a BTreeMap<Cell, usize>, place: impl Fn(&Cell) -> Option<Content>) -> Self {
        let mut slicer = Slicer { path, conditions: FxHashMap::default(), cells: FxHashMap::default(), written };
        for (index, (condition, _)) in path.conditions.iter().enumerate() {
            symbols_in(condition)
                .into_iter()
                .for_each(|symbol| slicer.conditions.entry(symbol).or_default().push(index));
        }
        for cell in path.cells.keys() {
            if let Some((object, content)) = cell.object().zip(place(cell)) {
                slicer.cells.entry(object).or_default().push((cell, content));
            }
        }
        slicer
    }

    pub fn fact(&self, cell: &Cell, class: Option<Type>) -> Fact {
        let (value, instruction) = (self.path.cells[cell].clone(), self.written.get(cell).copied());
        let mut pending = std::collections::VecDeque::from(symbols_in(&value));
        let mut fact = Fact { value, cells: Vec::new(), conditions: Vec::new(), class, instruction };
        let (mut seen, mut taken) = (FxHashSet::default(), FxHashSet::default());
        while let Some(symbol) = pending.pop_front() {
            if !seen.insert(symbol) {
                continue;
            }
            for (cell, content) in self.cells.get(&symbol).into_iter().flatten() {
                let held = &self.path.cells[*cell];
                pending.extend(symbols_in(held));
                fact.cells.push((content.clone(), held.clone()));
                fact.instruction = fact.instruction.max(self.written.get(*cell).copied());
            }
            for index in self.conditions.get(&symbol).into_iter().flatten() {
                if fact.conditions.len() < MAX_CONDITIONS && taken.insert(*index) {
                    let (condition, instruction) = &self.path.conditions[*index];
                    pending.extend(symbols_in(condition));
                    fact.conditions.push(condition.clone());
                    fact.instruction = fact.instruction.max(Some(*instruction));
                }
            }
        }
        fact
    }
}

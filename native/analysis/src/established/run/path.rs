//! What a run knows on the way to one point, and how two ways are joined.

use super::Run;
use byteback_hierarchy::FieldId;
use byteback_vimp::{Expr, Op, Sort, Var};
use std::collections::BTreeMap;

/// Larger conditions are left out.
const MAX_CONDITION: u32 = 2_000;

/// A place whose every write the run sees. Objects are named by their symbols.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cell {
    Static(FieldId),
    Field(Var, FieldId),
    Element(Var, i32),
    /// The length of each row of an array that was made with them, and whose elements have no cells.
    Rows(Var),
}

impl Cell {
    pub fn object(&self) -> Option<Var> {
        match self {
            Cell::Static(_) => None,
            Cell::Field(object, _) | Cell::Element(object, _) | Cell::Rows(object) => Some(*object),
        }
    }
}

#[derive(Clone, Default)]
pub struct Path {
    /// What holds of the symbols, each with the outermost method's instruction at which that was found.
    pub conditions: Vec<(Expr, usize)>,
    /// A cell that is missing may hold anything.
    pub cells: BTreeMap<Cell, Expr>,
    /// Whether the subject has got out on every way here.
    pub is_out: bool,
}

pub type Variables = BTreeMap<Var, Expr>;

impl Run<'_> {
    pub(super) fn assume(&mut self, path: &mut Path, condition: &Expr) {
        match (&condition.op, condition.args.as_slice()) {
            _ if condition.is_true() || condition.size() > MAX_CONDITION => {}
            (Op::And, both) => both.iter().for_each(|part| self.assume(path, part)),
            (Op::Not, [either]) if either.op == Op::Or => {
                either.args.iter().for_each(|part| self.assume(path, &part.not()))
            }
            _ => path.conditions.push((condition.clone(), self.instruction)),
        }
    }

    pub(super) fn join(&mut self, ways: Vec<(Path, Variables)>) -> Option<(Path, Variables)> {
        ways.into_iter().reduce(|first, second| self.join_two(first, &second))
    }

    /// A new symbol tells which way was taken, since their conditions need not exclude each other.
    fn join_two(&mut self, first: (Path, Variables), second: &(Path, Variables)) -> (Path, Variables) {
        let ((mut path, variables), (other, other_variables)) = (first, second);
        let is_first = self.symbol(Sort::Bool);
        let shared = path.conditions.iter().zip(&other.conditions).take_while(|(own, its)| own == its).count();
        let own = path.conditions.split_off(shared);
        for (guard, rest) in [(is_first.clone(), &own[..]), (is_first.not(), &other.conditions[shared..])] {
            let guarded = rest.iter().map(|(condition, instruction)| (guard.implies(condition), *instruction));
            path.conditions.extend(guarded.filter(|(condition, _)| condition.size() <= MAX_CONDITION));
        }
        self.steps += (path.cells.len() + path.conditions.len()) / 8;
        path.cells = self.choose(&is_first, std::mem::take(&mut path.cells), &other.cells);
        path.is_out &= other.is_out;
        (path, self.choose(&is_first, variables, other_variables))
    }

    fn choose<K: Ord>(
        &mut self,
        is_first: &Expr,
        first: BTreeMap<K, Expr>,
        second: &BTreeMap<K, Expr>,
    ) -> BTreeMap<K, Expr> {
        let mut joined = BTreeMap::new();
        for (key, own) in first {
            let Some(other) = second.get(&key).filter(|other| other.sort == own.sort) else { continue };
            if own != *other {
                // An array is in sight only while its symbol is its one name.
                self.limit(&own, 0);
                self.limit(other, 0);
            }
            joined.insert(key, self.small(is_first.choose(&own, other)));
        }
        joined
    }
}

//! How far a new array has been filled: element by element from the start, or by the library.

use super::facts::Path;
use super::{Source, Spot, Tracer, ValueId};
use byteback_classfile::Operator;
use byteback_hierarchy::MethodId;
use byteback_vimp::{Action, BlockId, Expr, Op, Sort, Var};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeMap;

/// A loop's head and one of its variables.
type Counter = (BlockId, Var);

/// A counter and an array. Values are numbered anew in each pass, so the array goes by where it is made.
type Guess = (Counter, Option<Spot>);

pub(super) struct Arrays {
    /// Of the new arrays of references.
    lengths: FxHashMap<ValueId, Expr>,
    /// That a counter, with its value at the head, tells how far an array is filled.
    guesses: Vec<(Counter, Expr, ValueId)>,
    refuted: FxHashSet<Guess>,
    has_news: bool,
}

impl Arrays {
    pub fn new(refuted: FxHashSet<Guess>) -> Arrays {
        Arrays { lengths: FxHashMap::default(), guesses: Vec::new(), refuted, has_news: false }
    }

    /// All the wrong guesses, if this pass has counted on one.
    pub fn newly_refuted(&self) -> Option<FxHashSet<Guess>> {
        self.has_news.then(|| self.refuted.clone())
    }
}

fn sum(left: &Expr, right: &Expr) -> Expr {
    if left.as_integer() == Some(0) { right.clone() } else { left.arithmetic(Operator::Add, right) }
}

fn is_at_most(path: &Path, low: &Expr, high: &Expr) -> bool {
    let is_mirrored = low.op == Op::Arithmetic(Operator::Add) && *high == sum(&low.args[1], &low.args[0]);
    let facts = [low.at_most(high), low.same(high), high.same(low)];
    is_mirrored || facts.iter().any(|fact| fact.is_true() || path.facts.contains(fact))
}

impl Tracer<'_> {
    pub(super) fn note_new_array(&mut self, path: &mut Path, array: ValueId, length: &Expr) {
        self.arrays.lengths.insert(array, length.clone());
        path.filled.insert(array, Expr::int(0));
    }

    fn length_of(&self, array: ValueId) -> [Expr; 2] {
        let measured = Expr::var(Var(array as u32), Sort::Ref).length();
        [self.arrays.lengths.get(&array).cloned().unwrap_or(measured.clone()), measured]
    }

    pub(super) fn has_holes(&self, path: &Path, array: ValueId) -> bool {
        let reaches = |length: &Expr| path.filled.get(&array).is_some_and(|end| is_at_most(path, length, end));
        self.arrays.lengths.contains_key(&array) && !self.length_of(array).iter().any(reaches)
    }

    /// So many elements have been set from the index on.
    pub(super) fn note_stored(&self, path: &mut Path, array: &Expr, index: &Expr, count: &Expr) {
        if let Some(id) = array.as_var().map(|var| var.0 as usize).filter(|id| self.has_holes(path, *id))
            && let Some(end) = path.filled.get_mut(&id).filter(|end| *end == index)
        {
            *end = sum(index, count);
        }
    }

    pub(super) fn note_filling_call(&self, path: &mut Path, method: &MethodId, args: &[Expr]) {
        if let [array, _] = args
            && ["fill", "setAll"].iter().any(|name| method.is("java/util/Arrays", name))
            && let Some(end) = array.as_var().and_then(|var| path.filled.get_mut(&(var.0 as usize)))
        {
            *end = array.length();
        }
    }

    /// A copy that is made longer by a constant is a new array, which is filled as far as the old one goes.
    pub(super) fn note_longer_copy(&mut self, path: &mut Path, method: &MethodId, args: &[Expr], copy: ValueId) {
        if let [array, length] = args
            && method.is("java/util/Arrays", "copyOf")
            && method.generic_signature.is_some()
            && length.op == Op::Arithmetic(Operator::Add)
            && length.args[0] == array.length()
            && length.args[1].as_integer().is_some()
            && array.as_var().is_some_and(|old| !self.has_holes(path, old.0 as usize))
        {
            self.arrays.lengths.insert(copy, length.clone());
            path.filled.insert(copy, array.length());
            self.steps.last_mut().into_iter().for_each(|step| step.is_snug = true);
        }
    }

    /// For `copyOf`, `copyOfRange` and `toArray`: whether the result is no longer than what there is to put into it.
    pub(super) fn is_snug(&self, path: &Path, method: &MethodId, args: &[Expr]) -> bool {
        match (&*method.name, args) {
            ("copyOf", [array, end, ..]) | ("copyOfRange", [array, _, end, ..]) => {
                match array.as_var().map(|var| var.0 as usize) {
                    Some(id) if self.has_holes(path, id) => path.filled.get(&id) == Some(end),
                    _ => is_at_most(path, end, &array.length()),
                }
            }
            ("toArray", [collection, array]) => {
                let length = array.as_var().and_then(|var| self.arrays.lengths.get(&(var.0 as usize)));
                length.is_some_and(|length| length.as_integer() == Some(0) || self.is_present_size(length, collection))
            }
            _ => false,
        }
    }

    /// Whether the number is what the last call has given, and that was `size` of the collection.
    fn is_present_size(&self, number: &Expr, collection: &Expr) -> bool {
        let Some(&Source::Step(at)) = number.as_var().map(|var| &self.values[var.0 as usize].source) else {
            return false;
        };
        let action = |at: usize| {
            let (block, index) = self.steps[at].spot;
            self.body.blocks[block].statements.get(index).map(|each| &each.action)
        };
        let receiver = self.steps[at].operands.first().copied().flatten();
        matches!(action(at), Some(Action::Call(_, callee, _)) if &*callee.method.name == "size")
            && receiver.map(|it| self.values[it.value].same_as) == self.identity(collection)
            && (at + 1..self.steps.len()).all(|it| matches!(action(it), Some(Action::Check(..) | Action::New(..))))
    }

    pub(super) fn guess_fill(&mut self, path: &mut Path, counter: Counter, first: &Expr, at_head: &Expr) {
        let is_open = |array: &ValueId| path.filled[array] == *first && self.has_holes(path, *array);
        let arrays: Vec<ValueId> = path.filled.keys().copied().filter(is_open).collect();
        for array in arrays.into_iter().filter(|array| self.may_fill(counter, *array)).collect::<Vec<_>>() {
            path.filled.insert(array, at_head.clone());
            self.arrays.guesses.push((counter, at_head.clone(), array));
        }
    }

    fn may_fill(&self, counter: Counter, array: ValueId) -> bool {
        !self.arrays.refuted.contains(&self.guess_key(counter, array))
    }

    fn guess_key(&self, counter: Counter, array: ValueId) -> Guess {
        (counter, if let Source::Step(step) = self.values[array].source { Some(self.steps[step].spot) } else { None })
    }

    pub(super) fn check_fill_guesses(&mut self, path: &Path, at_head: &Expr, next: &Expr) {
        let failed =
            self.arrays.guesses.iter().filter(|(_, own, it)| own == at_head && path.filled.get(it) != Some(next));
        for key in failed.map(|(counter, _, array)| self.guess_key(*counter, *array)).collect::<Vec<_>>() {
            self.arrays.has_news |= self.arrays.refuted.insert(key);
        }
    }

    pub(super) fn join_fills(&self, arrivals: &[Path], variables: &BTreeMap<Var, Expr>) -> BTreeMap<ValueId, Expr> {
        let joined = arrivals[0].filled.iter().filter_map(|(array, end)| {
            if arrivals.iter().all(|path| !self.has_holes(path, *array)) {
                return Some((*array, self.length_of(*array)[1].clone()));
            }
            let counts = |var: &Var| arrivals.iter().all(|path| path.filled.get(array) == path.variables.get(var));
            let is_same = arrivals.iter().all(|path| path.filled.get(array) == Some(end));
            let end = if is_same { end } else { variables.iter().find(|(var, _)| counts(var))?.1 };
            Some((*array, end.clone()))
        });
        joined.collect()
    }
}

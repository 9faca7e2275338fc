//! The variables and uninterpreted functions of the proof.

use crate::{Scoped, State};
use byteback_proof::{BlockId, Function, Shape};
use byteback_vimp::{Expr, Op, Sort};
use rustc_hash::FxHashMap;
use std::hash::Hash;

#[derive(Default)]
pub struct Functions {
    list: Vec<Function>,
    by_key: FxHashMap<String, usize>,
}

impl Functions {
    /// The first whose key starts so, and that takes so many values.
    pub fn find(&self, prefix: &str, arity: usize) -> Option<usize> {
        let named = self.by_key.iter().filter(|(key, _)| key.starts_with(prefix)).map(|(_, index)| *index);
        named.filter(|index| self.list[*index].parameters.len() == arity).min()
    }

    pub fn into_list(self) -> Vec<Function> {
        self.list
    }
}

impl State<'_> {
    /// A new variable, which may have any value.
    pub fn variable(&mut self, name: &str, sort: Sort, shape: Shape) -> Expr {
        self.graph.variable(name, sort, shape)
    }

    pub fn scalar(&mut self, name: &str, sort: Sort) -> Expr {
        self.variable(name, sort, Shape::Scalar)
    }

    /// A new variable that holds, after each of the blocks, the value given with it.
    pub fn phi(&mut self, name: &str, values: Vec<(BlockId, Expr)>) -> Expr {
        self.graph.phi(name, values, Shape::Scalar)
    }

    pub fn shape(&self, term: &Expr) -> Shape {
        self.graph.shape(term)
    }

    /// A small term for a scalar value: the same one for the same value.
    pub fn named(&mut self, name: &str, value: Expr) -> Expr {
        self.graph.named(name, value)
    }

    /// The number that a term is known to be, or else the term.
    pub fn pinned(&self, term: Expr) -> Expr {
        self.graph.pinned(term)
    }

    /// A number that the term is known not to exceed.
    pub fn ceiling(&self, term: &Expr) -> Option<i64> {
        self.graph.ceiling(term)
    }

    /// What was put in the table under this key, if that happened on every way here.
    pub fn recall<'t, K: Hash + Eq, V>(&self, table: &'t Scoped<K, V>, key: &K) -> Option<&'t V> {
        table.get(&self.graph, key)
    }

    /// Applies the uninterpreted function that `key` names.
    pub fn apply(&mut self, key: &str, args: Vec<(Expr, Shape)>, result: Sort) -> Expr {
        let Functions { list, by_key } = &mut self.functions;
        let index = *by_key.entry(key.to_owned()).or_insert_with(|| {
            let parameters = args.iter().map(|(arg, shape)| (arg.sort, *shape)).collect();
            list.push(Function { name: key.split(['(', ' ']).next().unwrap_or(key).to_owned(), parameters, result });
            list.len() - 1
        });
        Expr::new(Op::Apply(index), args.into_iter().map(|(arg, _)| arg).collect(), result)
    }

    pub fn apply_to(&mut self, key: &str, arg: &Expr, result: Sort) -> Expr {
        self.apply(key, vec![(arg.clone(), Shape::Scalar)], result)
    }

    pub fn has_applied(&self, key: &str) -> bool {
        self.functions.by_key.contains_key(key)
    }
}

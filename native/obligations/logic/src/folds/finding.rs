//! The folds that a term of a proof mentions.

use super::series::{INDEX_LEVELS, Series, index};
use super::{Families, Family};
use crate::quantifiers::FIRST_GENERAL_LEVEL;
use byteback_proof::{Command, Function, Proof, Shape};
use byteback_vimp::{Expr, Op, Sort, Var};
use rustc_hash::FxHashMap;
use std::rc::Rc;

#[derive(Default)]
pub struct Finder {
    /// By the index of its function, each family with that of its prefixes.
    families: FxHashMap<usize, (Rc<Family>, usize)>,
    /// The functions that terms apply to their index, each with the shapes of its parameters.
    accessors: FxHashMap<usize, Vec<Shape>>,
    /// For a variable, the first that is likely to have the same value.
    firsts: FxHashMap<Var, Expr>,
}

impl Finder {
    pub fn new(families: &Families, proof: &mut Proof) -> Finder {
        let mut finder = Finder::default();
        for (family, function) in &families.0 {
            finder.families.insert(*function, (family.clone(), proof.functions.len()));
            for name in ["prefix", "wrappedPrefix"] {
                let parameters = family.leaves.iter().copied().chain([(Sort::Int, Shape::Scalar)]).collect();
                proof.functions.push(Function { name: name.to_owned(), parameters, result: Sort::Long });
            }
            family.term.visit(&mut |part| {
                if let (Op::Apply(function), true) = (&part.op, part.args.contains(&Expr::var(Var(0), Sort::Int))) {
                    let parameters = &proof.functions[*function].parameters;
                    finder.accessors.insert(*function, parameters.iter().map(|(_, shape)| *shape).collect());
                }
            });
        }
        let assignments = proof.commands().filter_map(|command| match command {
            Command::Assign(var, value) => Some((*var, value)),
            _ => None,
        });
        let (mut values, mut by_value) = (FxHashMap::<Var, Vec<&Expr>>::default(), FxHashMap::default());
        assignments.clone().for_each(|(var, value)| values.entry(var).or_default().push(value));
        for (var, _) in assignments {
            // A call whose frame has a condition joins the heap with one that is forgotten, which few runs come to.
            let is_forgotten = |other: &Expr| {
                other.as_var().is_some_and(|other| other.0 + 1 == var.0 && !values.contains_key(&other))
                    && proof.variables[var.0 as usize].shape != Shape::Scalar
            };
            let value = match values[&var][..] {
                [only] => finder.key(only),
                [likely, other] if is_forgotten(other) => finder.key(likely),
                _ => continue,
            };
            let first = if value.args.is_empty() { value.clone() } else { Expr::var(var, value.sort) };
            finder.firsts.insert(var, by_value.entry(value).or_insert(first).clone());
        }
        finder
    }

    /// One term for all that are likely to differ only in how their parts are named. A wrong one only loses facts.
    pub fn key(&self, term: &Expr) -> Expr {
        term.replace(&mut |part| self.firsts.get(&part.as_var()?).cloned())
    }

    /// The fold that the term is. Under a quantifier it stands for all folds that a trigger could not tell from it.
    pub fn series(&self, term: &Expr) -> Option<Series> {
        let Op::Apply(function) = term.op else { return None };
        let (family, prefixes) = self.families.get(&function)?.clone();
        if term.is_closed() {
            return Some(Series { family, prefixes, value: term.clone(), bound: Vec::new() });
        }
        let mut bound = Vec::new();
        let mut variable = |sort: Sort| {
            let level = Some(FIRST_GENERAL_LEVEL + bound.len() as u8).filter(|level| *level < INDEX_LEVELS[1])?;
            bound.push((level, sort));
            Some(Expr::leaf(Op::Bound(level), sort))
        };
        let mut args = Vec::new();
        for (arg, (_, shape)) in term.args.iter().zip(&family.leaves) {
            args.push(match (shape, arg.args.as_slice()) {
                (_, []) if arg.is_closed() => arg.clone(),
                (Shape::Scalar, _) => variable(arg.sort)?,
                (_, [rows, _]) if arg.op == Op::Select && rows.as_var().is_some() => rows.select(&variable(Sort::Ref)?),
                _ => return None,
            });
        }
        args.extend([variable(Sort::Int)?, variable(Sort::Int)?]);
        Some(Series { family, prefixes, value: term.with_args(args), bound })
    }

    /// The indices at which the term reads or writes elements, each with whether it writes.
    pub fn indices_in(&self, term: &Expr) -> Vec<(Expr, bool)> {
        let mut found = Vec::new();
        term.visit(&mut |part| {
            let keys = match &part.op {
                Op::Select | Op::Store => vec![&part.args[1]],
                Op::Apply(function) if let Some(shapes) = self.accessors.get(function) => part
                    .args
                    .iter()
                    .zip(shapes)
                    .filter(|(_, shape)| **shape == Shape::Scalar)
                    .map(|(arg, _)| arg)
                    .collect(),
                _ => Vec::new(),
            };
            let indices = keys.into_iter().filter(|key| key.sort == Sort::Int && key.is_closed());
            found.extend(indices.map(|index| (index.clone(), part.op == Op::Store)));
        });
        found
    }

    /// Each comes after those in its own term.
    pub fn all_in(&self, term: &Expr) -> Vec<Series> {
        let mut found = Vec::new();
        term.visit(&mut |part| {
            if let Some(series) = self.series(part) {
                found.extend(self.all_in(&series.term(&index())).into_iter().filter(|inner| !inner.bound.is_empty()));
                found.push(series);
            }
        });
        found
    }
}

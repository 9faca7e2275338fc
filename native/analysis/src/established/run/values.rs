//! The values of expressions, as terms over symbols that mean the same at any time.

use super::path::Variables;
use super::{Cell, Path, Run};
use crate::established::OWNER;
use byteback_classfile::Type;
use byteback_vimp::{Expr, Op, Region, Sort, Var};

/// A larger term gives way to a symbol.
const MAX_TERM: u32 = 120;

/// That the object is the one of this number among those that the run made. Its arguments have 0.
pub(super) fn numbered(object: &Expr, number: u32) -> Expr {
    let args = vec![Expr::var(OWNER, Sort::Ref), object.clone()];
    Expr::new(Op::Apply(0), args, Sort::Int).same(&Expr::integer(number.into(), Sort::Int))
}

impl Run<'_> {
    pub(super) fn symbol(&mut self, sort: Sort) -> Expr {
        self.symbols += 1;
        Expr::var(Var(self.symbols - 1), sort)
    }

    /// Any value of the type.
    pub(super) fn any(&mut self, path: &mut Path, ty: &Type) -> Expr {
        let value = self.symbol(Sort::of(ty));
        self.assume(path, &value.in_range(ty));
        value
    }

    /// Whether the value may be the subject, or lead to it.
    pub(super) fn carries(&self, value: &Expr) -> bool {
        match &value.op {
            Op::Var(var) => self.carriers.contains(var),
            Op::IfThenElse if value.sort == Sort::Ref => value.args[1..].iter().any(|arm| self.carries(arm)),
            _ => false,
        }
    }

    /// A symbol for a value that is not known, but that may lead to the subject if the other does.
    fn derived_from(&mut self, other: &Expr, sort: Sort) -> Expr {
        let value = self.symbol(sort);
        if sort == Sort::Ref && self.carries(other) {
            self.carriers.extend(value.as_var());
        }
        value
    }

    pub(super) fn small(&mut self, term: Expr) -> Expr {
        if term.size() <= MAX_TERM { term } else { self.derived_from(&term, term.sort) }
    }

    pub(super) fn value(&mut self, path: &mut Path, variables: &Variables, expr: &Expr) -> Expr {
        self.steps += 1;
        if let Some(var) = expr.as_var() {
            let held = variables.get(&var).filter(|held| held.sort == expr.sort).cloned();
            self.is_lost |= held.is_none();
            return held.unwrap_or_else(|| self.symbol(expr.sort));
        }
        if self.is_out_of_time() {
            return self.symbol(expr.sort);
        }
        let args: Vec<Expr> = expr.args.iter().map(|arg| self.value(path, variables, arg)).collect();
        let made = |index: usize| args.get(index)?.as_var().and_then(|var| self.made.get(&var));
        let is_object =
            |index: usize| made(index).is_some() || self.subject.is_some() && args[index].as_var() == self.subject;
        let value = match &expr.op {
            Op::Read(region) => self.read(path, region, &args),
            Op::Length if let Some(length) = made(0).and_then(|made| made.length.clone()) => length,
            Op::Same if is_object(0) && (is_object(1) || args[1].op == Op::Null) => Expr::bool(args[0] == args[1]),
            Op::InstanceOf(ty)
                if let Some(Ok(is_one)) = made(0).map(|made| self.program.hierarchy.is_subtype(&made.ty, ty)) =>
            {
                Expr::bool(is_one)
            }
            // To pass over a check is to allow more runs, and a handler is reached from every statement anyway.
            Op::Storable => Expr::bool(true),
            Op::Call(_) | Op::Old | Op::IsFresh | Op::Binder(..) | Op::Quantifier { .. } | Op::Fold(_) => {
                args.iter().for_each(|arg| self.release(path, arg));
                self.symbol(expr.sort)
            }
            Op::IfThenElse => {
                args.iter().for_each(|arg| self.limit(arg, 0));
                expr.with_args(args)
            }
            _ => expr.with_args(args),
        };
        self.small(value)
    }

    fn read(&mut self, path: &mut Path, region: &Region, keys: &[Expr]) -> Expr {
        if let Some(held) = self.cell(region, keys).and_then(|cell| path.cells.get(&cell)) {
            return held.clone();
        }
        match (region, keys.first()) {
            (Region::Static(field), _)
                if self.program.is_fixed(field)
                    && self.active.iter().all(|method| !self.program.may_run_before_set(method, field)) =>
            {
                Expr::read(region.clone(), Vec::new())
            }
            (Region::Elements(_), Some(array)) => {
                // This may be any of its rows.
                self.limit(array, 1);
                self.any(path, region.ty())
            }
            // The subject's own cells may lead to it, and this may be one of them under another name.
            (Region::Field(_), Some(object)) if region.sort() == Sort::Ref && object.as_var() != self.subject => {
                self.derived_from(object, Sort::Ref)
            }
            _ => self.any(path, region.ty()),
        }
    }

    /// The cell for a place, if the run sees all its writes.
    pub(super) fn cell(&self, region: &Region, keys: &[Expr]) -> Option<Cell> {
        match region {
            Region::Static(field) => self.tracks(field).then(|| Cell::Static(field.clone())),
            Region::Field(field) => {
                let object =
                    keys[0].as_var().filter(|var| Some(*var) == self.subject || self.made.contains_key(var))?;
                self.tracks(field).then(|| Cell::Field(object, field.clone()))
            }
            Region::Elements(_) => {
                let array = keys[0].as_var().filter(|_| self.depth(&keys[0]) > 0)?;
                let index = i32::try_from(keys[1].as_integer()?).ok()?;
                (0..self.count(&keys[0])?).contains(&index).then_some(Cell::Element(array, index))
            }
        }
    }
}

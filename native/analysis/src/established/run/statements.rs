//! Statements other than calls.

use super::path::Variables;
use super::values::numbered;
use super::{Cell, Made, Path, Run, Site};
use byteback_classfile::{Class, Type};
use byteback_vimp::{Action, Expr, Op, Region, Sort};
use std::sync::Arc;

/// The longest array whose elements are kept, and the longest array of arrays.
const MAX_ELEMENTS: i32 = 512;
const MAX_ROWS: i32 = 64;

impl Run<'_> {
    /// Gives the value that the statement assigns, if any. `site` is where it stands.
    pub(super) fn step(&mut self, path: &mut Path, variables: &Variables, action: &Action, site: Site) -> Option<Expr> {
        if matches!(action, Action::Ghost(..) | Action::Overflow(_) | Action::Owed(..))
            || matches!(action, Action::Known(fact) if matches!(fact.op, Op::Concatenation(_)))
        {
            return None;
        }
        let operands: Vec<Expr> = action.operands().into_iter().map(|each| self.value(path, variables, each)).collect();
        match action {
            Action::Assign(..) => return operands.into_iter().next(),
            Action::Known(_) | Action::Check(..) => self.assume(path, &operands[0]),
            Action::Write(region, keys, _) => self.write(path, region, &operands[..keys.len()], &operands[keys.len()]),
            Action::New(..) if let Some(subject) = self.subject.filter(|_| self.is_birth(&site)) => {
                let subject = Expr::var(subject, Sort::Ref);
                path.is_out = false;
                self.clear_fields(path, &subject, self.class);
                return Some(subject);
            }
            Action::New(_, ty, _) => return Some(self.make(path, ty, &operands, site)),
            Action::CloneArray(..) => return Some(self.copy(path, &operands[0], site)),
            Action::CopyArray(..) => {
                self.limit(&operands[0], 1);
                self.limit(&operands[2], 0);
            }
            Action::Lambda(..) => {
                let lambda = self.symbol(Sort::Ref);
                self.assume(path, &lambda.non_null());
                operands.iter().for_each(|captured| self.limit(captured, 0));
                if operands.iter().any(|captured| self.carries(captured)) {
                    self.carriers.extend(lambda.as_var());
                }
                return Some(lambda);
            }
            Action::Arbitrary(_, ty) => return Some(self.any(path, ty)),
            Action::Opaque { result, .. } => {
                operands.iter().for_each(|arg| self.release(path, arg));
                return result.as_ref().map(|(_, ty)| self.any(path, ty));
            }
            Action::Call(..) | Action::Ghost(..) | Action::Overflow(_) | Action::Owed(..) | Action::AssertFails => {}
        }
        None
    }

    fn is_birth(&self, site: &Site) -> bool {
        self.active.len() == 1 && self.birth == Some(site.instruction)
    }

    pub(super) fn write(&mut self, path: &mut Path, region: &Region, keys: &[Expr], value: &Expr) {
        let Some(cell) = self.cell(region, keys) else {
            match region {
                Region::Elements(_) => self.limit(&keys[0], 0),
                // The object may be one with cells, under another name.
                Region::Field(field) => self.is_lost |= self.tracks(field),
                Region::Static(_) => {}
            }
            return self.release(path, value);
        };
        // The later rounds of a loop that is cut would find what this one writes.
        if self.fences.last().is_some_and(|(first, _)| cell.object().is_none_or(|object| object.0 < *first)) {
            match &cell {
                Cell::Static(field) | Cell::Field(_, field) => _ = self.lessons.unsteady.insert(field.clone()),
                Cell::Element(..) | Cell::Rows(_) => self.limit(&keys[0], 0),
            }
        }
        let depth = match &cell {
            Cell::Static(field) | Cell::Field(_, field) => {
                self.program.settled(&field.class).depths.get(field).copied().unwrap_or(0)
            }
            Cell::Element(..) | Cell::Rows(_) => self.depth(&keys[0]).saturating_sub(1),
        };
        self.limit(value, depth);
        match &cell {
            Cell::Field(object, _) if Some(*object) == self.subject => {}
            Cell::Field(object, _) if self.carries(value) => {
                let Made { ty, site, .. } = &self.made[object];
                self.lessons.holders.insert(site.clone());
                if matches!(ty, Type::Class(holder) if self.program.may_be_finalised(holder)) {
                    self.let_out(path);
                }
            }
            _ if self.carries(value) => self.let_out(path),
            _ => {}
        }
        self.writes.push((cell.clone(), self.instruction));
        path.cells.insert(cell, value.clone());
    }

    /// An object that differs from the arguments and from all others that the run makes.
    fn new_symbol(&mut self, path: &mut Path) -> Expr {
        let object = self.symbol(Sort::Ref);
        self.assume(path, &object.non_null().and(&numbered(&object, self.symbols)));
        object
    }

    fn make(&mut self, path: &mut Path, ty: &Type, lengths: &[Expr], site: Site) -> Expr {
        let object = self.new_symbol(path);
        let class = Expr::new(Op::ClassNumber, vec![object.clone()], Sort::Ref);
        self.assume(path, &class.same(&Expr::leaf(Op::NumberOf(ty.clone()), Sort::Ref)));
        self.carriers.extend(object.as_var().filter(|_| self.lessons.holders.contains(&site)));
        let made = Made { ty: ty.clone(), length: lengths.first().cloned(), site: site.clone() };
        self.made.extend(object.as_var().map(|var| (var, made)));
        match (ty, lengths) {
            (Type::Array(element), [length, inner @ ..]) => {
                self.assume(path, &object.length().same(length));
                if self.depth(&object) > 0 {
                    self.clear_elements(path, &object, element, inner, site);
                }
            }
            (Type::Class(name), _) if let Ok(class) = self.program.hierarchy.class(name) => {
                self.clear_fields(path, &object, &class);
            }
            _ => {}
        }
        object
    }

    fn copy(&mut self, path: &mut Path, original: &Expr, site: Site) -> Expr {
        self.limit(original, 1);
        let Some((source, count)) = original.as_var().zip(self.count(original)).filter(|_| self.depth(original) > 0)
        else {
            let copy = self.new_symbol(path);
            self.assume(path, &copy.length().same(&original.length()));
            return copy;
        };
        let copy = self.make(path, &self.made[&source].ty.clone(), &[Expr::int(count)], site);
        for (target, index) in copy.as_var().into_iter().flat_map(|target| (0..count).map(move |index| (target, index)))
        {
            match path.cells.get(&Cell::Element(source, index)).filter(|_| self.depth(&copy) > 0).cloned() {
                Some(element) => path.cells.insert(Cell::Element(target, index), element),
                None => path.cells.remove(&Cell::Element(target, index)),
            };
        }
        copy
    }

    /// Gives a new array its cells. `inner` are the lengths of its further dimensions.
    fn clear_elements(&mut self, path: &mut Path, array: &Expr, element: &Type, inner: &[Expr], site: Site) {
        let (Some(var), Some(count)) = (array.as_var(), self.count(array)) else {
            match (array.as_var(), inner.first()) {
                (Some(var), Some(length)) => _ = path.cells.insert(Cell::Rows(var), length.clone()),
                _ => self.limit(array, 0),
            }
            return;
        };
        for index in 0..count {
            let value = match inner {
                _ if self.is_out_of_time() => return,
                [] => Expr::default_of(Sort::of(element)),
                _ => self.make(path, element, inner, Site { dimension: site.dimension + 1, ..site.clone() }),
            };
            self.steps += 1;
            self.limit(&value, self.depth(array).saturating_sub(1));
            path.cells.insert(Cell::Element(var, index), value);
        }
    }

    /// The length of an array that is short enough to have a cell for each element.
    pub(super) fn count(&self, array: &Expr) -> Option<i32> {
        let Made { ty: Type::Array(element), length, .. } = self.made.get(&array.as_var()?)? else { return None };
        let most = if matches!(**element, Type::Array(_)) { MAX_ROWS } else { MAX_ELEMENTS };
        let count = i32::try_from(length.as_ref()?.as_integer()?).ok()?;
        (count <= most && !self.lessons.is_hurried).then_some(count)
    }

    /// Gives a new object's cells the values that `new` leaves in them.
    pub(super) fn clear_fields(&mut self, path: &mut Path, object: &Expr, class: &Arc<Class>) {
        let Ok(fields) = self.program.instance_fields(class) else { return self.is_lost = true };
        for region in fields.into_iter().map(Region::Field) {
            let cell = self.cell(&region, std::slice::from_ref(object));
            path.cells.extend(cell.map(|cell| (cell, Expr::default_of(region.sort()))));
        }
    }
}

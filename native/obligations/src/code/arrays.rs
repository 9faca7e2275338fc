//! Making, cloning and copying arrays.

use super::Walk;
use crate::state::Cell;
use crate::{Builder, Shape};
use byteback_analysis::Place;
use byteback_classfile::{Kind, Operator, Type};
use byteback_hierarchy::{Obstacle, Result};
use byteback_vimp::{Expr, Op, Region, Sort};
use std::sync::Arc;

/// Each dimension takes a bound variable.
const MAX_DIMENSIONS: usize = 16;
const ARRAYCOPY: &str = "`System.arraycopy`";

impl Builder<'_> {
    pub(super) fn new_array(&mut self, ty: &Type, lengths: &[Expr]) -> Result<Expr> {
        if lengths.len() > MAX_DIMENSIONS {
            return Err(Obstacle::unsupported(format!(
                "it makes an array of more than {MAX_DIMENSIONS} dimensions at once"
            )));
        }
        let outer = self.allocate("array");
        self.assume_class(&outer, ty);
        if lengths.len() > 1 {
            self.let_time_pass();
        }
        let newest = self.newest(self.heap);
        let (mut array, mut ty, mut bound, mut inside) = (outer.clone(), ty, Vec::new(), Expr::bool(true));
        for (level, length) in lengths.iter().enumerate() {
            let Type::Array(element) = ty else { break };
            self.graph.assume(inside.implies(&array.length().same(length)).for_all(bound.clone(), &array));
            let index = Expr::leaf(Op::Bound(level as u8), Sort::Int);
            let value = self.region_in(self.heap, &Region::elements(element)).select(&array).select(&index);
            let fact = if level + 1 == lengths.len() {
                value.same(&Expr::default_of(value.sort))
            } else {
                // Rows differ, since each tells where it stands.
                let parent = self.apply_to("rowParent", &value, Sort::Ref).same(&array);
                let place = self.apply_to("rowIndex", &value, Sort::Int).same(&index);
                Expr::all([outer.less(&value), value.at_most(&newest), Self::has_class(&value, element), parent, place])
            };
            bound.push((level as u8, Sort::Int));
            inside = inside.and(&index.within(&Expr::int(0), length));
            self.graph.assume(inside.implies(&fact).for_all(bound.clone(), &value));
            (array, ty) = (value, element);
        }
        Ok(outer)
    }

    pub(super) fn clone_array(&mut self, element: &Type, original: &Expr) -> Result<Expr> {
        let (copy, length) = (self.allocate("clone"), self.length(original)?);
        let elements = self.region_in(self.heap, &Region::elements(element));
        let same_elements = elements.select(&copy).same(&elements.select(original));
        self.graph.assume(Expr::all([Self::same_class(&copy, original), copy.length().same(&length), same_elements]));
        Ok(copy)
    }

    /// `element` is that of one of the arrays; the other may be any object.
    pub(super) fn copy_array(&mut self, walk: &mut Walk, element: &Type, args: &[Expr]) -> Result<bool> {
        let [source, from, target, to, count] = args else { return Ok(true) };
        let region = Region::elements(element);
        let array = Type::Array(Arc::new(region.ty().clone()));
        let are_arrays =
            self.instance_of(source, &array, self.heap)?.and(&self.instance_of(target, &array, self.heap)?);
        let zero = Expr::int(0);
        let mut fits = zero.at_most(count);
        for (array, start) in [(source, from), (target, to)] {
            fits = fits
                .and(&zero.at_most(start))
                .and(&start.at_most(&self.length(array)?.arithmetic(Operator::Subtract, count)));
        }
        let checks = [
            (source.non_null().and(&target.non_null()), "java/lang/NullPointerException"),
            (are_arrays, "java/lang/ArrayStoreException"),
            (fits, "java/lang/ArrayIndexOutOfBoundsException"),
        ];
        for (holds, class) in checks {
            if !self.raise_unless(walk, &self.graph.simplified(&holds), class, Some(ARRAYCOPY))? {
                return Ok(false);
            }
        }
        let end = self.graph.named("end", to.arithmetic(Operator::Add, count));
        let place =
            Place { region: region.clone(), object: Some(target.clone()), range: Some((to.clone(), end.clone())) };
        self.check_frame(&place, walk.position(), None)?;
        self.before_write(&region, Some(target))?;
        let before = self.region_in(self.heap, &region);
        if element.kind() == Kind::Reference {
            let fits_target = match self.exact_class(target).cloned() {
                Some(class) => self.instance_of(source, &class, self.heap)?,
                None => Self::has_class(target, &array),
            };
            let here = self.here();
            if self.branch(here, &Self::same_class(source, target).or(&fits_target).or(&count.same(&zero)).not()) {
                // It stops at the first element that the target cannot hold.
                self.havoc(&place);
                self.raise_unless(walk, &Expr::bool(false), "java/lang/ArrayStoreException", Some(ARRAYCOPY))?;
            }
            self.branch(here, &Expr::bool(true));
        }
        let (after, index) =
            (self.graph.variable("copied", region.sort(), Shape::PerIndex), Expr::leaf(Op::Bound(0), Sort::Int));
        let offset = index.arithmetic(Operator::Subtract, to).arithmetic(Operator::Add, from);
        let value = index
            .within(to, &end)
            .choose(&before.select(source).select(&offset), &before.select(target).select(&index));
        self.graph.assume(after.select(&index).same(&value).for_all(vec![(0, Sort::Int)], &after.select(&index)));
        self.set(Cell::Region(region), before.store(target, &after));
        Ok(true)
    }
}

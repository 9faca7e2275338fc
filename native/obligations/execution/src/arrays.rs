//! Making, cloning and copying arrays.

use crate::walk::Walk;
use crate::{Event, Execution};
use byteback_analysis::Place;
use byteback_classfile::{Kind, Operator, Type};
use byteback_hierarchy::{Obstacle, Result};
use byteback_proof::Shape;
use byteback_state::{Cell, has_class, same_class};
use byteback_vimp::{Expr, Op, Region, Sort};
use std::sync::Arc;

/// Each dimension takes a bound variable.
const MAX_DIMENSIONS: usize = 16;
const ARRAYCOPY: &str = "`System.arraycopy`";

impl Execution<'_> {
    pub(crate) fn new_array(&mut self, ty: &Type, lengths: &[Expr]) -> Result<Expr> {
        if lengths.len() > MAX_DIMENSIONS {
            return Err(Obstacle::unsupported(format!(
                "it makes an array of more than {MAX_DIMENSIONS} dimensions at once"
            )));
        }
        let outer = self.logic.state.allocate("array");
        self.logic.state.assume_class(&outer, ty);
        if lengths.len() > 1 {
            self.logic.state.let_time_pass();
        }
        let newest = self.logic.state.newest(self.logic.state.heap());
        let (mut array, mut ty, mut bound, mut inside) = (outer.clone(), ty, Vec::new(), Expr::bool(true));
        for (level, length) in lengths.iter().enumerate() {
            let Type::Array(element) = ty else { break };
            self.logic.state.assume(inside.implies(&array.length().same(length)).for_all(bound.clone(), &array));
            let index = Expr::leaf(Op::Bound(level as u8), Sort::Int);
            let value = self
                .logic
                .state
                .region_in(self.logic.state.heap(), &Region::elements(element))
                .select(&array)
                .select(&index);
            let fact = if level + 1 == lengths.len() {
                value.same(&Expr::default_of(value.sort))
            } else {
                // Rows differ, since each tells where it stands.
                let parent = self.logic.state.apply_to("rowParent", &value, Sort::Ref).same(&array);
                let place = self.logic.state.apply_to("rowIndex", &value, Sort::Int).same(&index);
                Expr::all([outer.less(&value), value.at_most(&newest), has_class(&value, element), parent, place])
            };
            bound.push((level as u8, Sort::Int));
            inside = inside.and(&index.within(&Expr::int(0), length));
            self.logic.state.assume(inside.implies(&fact).for_all(bound.clone(), &value));
            (array, ty) = (value, element);
        }
        Ok(outer)
    }

    pub(crate) fn clone_array(&mut self, element: &Type, original: &Expr) -> Result<Expr> {
        let (copy, length) = (self.logic.state.allocate("clone"), self.logic.length(original)?);
        let elements = self.logic.state.region_in(self.logic.state.heap(), &Region::elements(element));
        let same_elements = elements.select(&copy).same(&elements.select(original));
        self.logic.state.assume(Expr::all([same_class(&copy, original), copy.length().same(&length), same_elements]));
        Ok(copy)
    }

    /// `element` is that of one of the arrays; the other may be any object.
    pub(crate) fn copy_array(&mut self, walk: &mut Walk, element: &Type, args: &[Expr]) -> Result<bool> {
        let [source, from, target, to, count] = args else { return Ok(true) };
        let region = Region::elements(element);
        let array = Type::Array(Arc::new(region.ty().clone()));
        let are_arrays = self.logic.instance_of(source, &array)?.and(&self.logic.instance_of(target, &array)?);
        let zero = Expr::int(0);
        let mut fits = zero.at_most(count);
        for (array, start) in [(source, from), (target, to)] {
            fits = fits
                .and(&zero.at_most(start))
                .and(&start.at_most(&self.logic.length(array)?.arithmetic(Operator::Subtract, count)));
        }
        let checks = [
            (source.non_null().and(&target.non_null()), "java/lang/NullPointerException"),
            (are_arrays, "java/lang/ArrayStoreException"),
            (fits, "java/lang/ArrayIndexOutOfBoundsException"),
        ];
        for (holds, class) in checks {
            if !self.raise_unless(walk, &self.logic.state.simplified(&holds), class, Some(ARRAYCOPY))? {
                return Ok(false);
            }
        }
        let end = self.logic.state.named("end", to.arithmetic(Operator::Add, count));
        let place =
            Place { region: region.clone(), object: Some(target.clone()), range: Some((to.clone(), end.clone())) };
        self.tell(&Event::Write(&place, &walk.position()))?;
        let before = self.logic.state.region_in(self.logic.state.heap(), &region);
        if element.kind() == Kind::Reference {
            let fits_target = match self.logic.state.exact_class(target).cloned() {
                Some(class) => self.logic.instance_of(source, &class)?,
                None => has_class(target, &array),
            };
            let here = self.logic.state.here();
            if self.logic.state.branch(here, &same_class(source, target).or(&fits_target).or(&count.same(&zero)).not())
            {
                // It stops at the first element that the target cannot hold.
                self.logic.state.havoc(&place);
                self.raise_unless(walk, &Expr::bool(false), "java/lang/ArrayStoreException", Some(ARRAYCOPY))?;
            }
            self.logic.state.branch(here, &Expr::bool(true));
        }
        let (after, index) =
            (self.logic.state.variable("copied", region.sort(), Shape::PerIndex), Expr::leaf(Op::Bound(0), Sort::Int));
        let offset = index.arithmetic(Operator::Subtract, to).arithmetic(Operator::Add, from);
        let value = index
            .within(to, &end)
            .choose(&before.select(source).select(&offset), &before.select(target).select(&index));
        self.logic.state.assume(after.select(&index).same(&value).for_all(vec![(0, Sort::Int)], &after.select(&index)));
        self.logic.state.set(Cell::Region(region), before.store(target, &after));
        Ok(true)
    }
}

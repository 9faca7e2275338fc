//! What is true of values because of their types.

use super::{Cell, HeapId};
use crate::{Builder, Shape};
use byteback_classfile::{Kind, Type};
use byteback_hierarchy::Result;
use byteback_vimp::{Expr, Op, Sort};

pub fn class_number(object: &Expr) -> Expr {
    Expr::new(Op::ClassNumber, vec![object.clone()], Sort::Ref)
}

impl Builder<'_> {
    /// That the value belongs to the type.
    pub(crate) fn typed(&mut self, value: &Expr, ty: &Type, heap: HeapId) -> Result<Expr> {
        Ok(match ty.kind() {
            Kind::Reference => value.non_null().implies(&self.instance_of(value, ty, heap)?),
            _ => value.in_range(ty),
        })
    }

    pub(crate) fn instance_of(&mut self, object: &Expr, ty: &Type, heap: HeapId) -> Result<Expr> {
        if let Some(exact) = self.exact_class(object) {
            return Ok(Expr::bool(self.program.hierarchy.is_subtype(exact, ty)?));
        }
        self.note_enum_is_closed(object, ty, heap)?;
        self.note_singletons(object, ty, heap)?;
        Ok(object.instance_of(ty))
    }

    pub(crate) fn exact_class(&self, object: &Expr) -> Option<&Type> {
        self.exact.get(&object.as_var()?)
    }

    /// Any value of the type that exists now.
    pub(crate) fn arbitrary(&mut self, name: &str, ty: &Type) -> Result<Expr> {
        let value = self.graph.scalar(name, Sort::of(ty));
        let fact = self.typed(&value, ty, self.heap)?;
        self.graph.assume(fact);
        self.assume_exists(&value);
        Ok(value)
    }

    pub(crate) fn assume_exists(&mut self, value: &Expr) {
        if value.sort == Sort::Ref {
            let newest = self.newest(self.heap);
            self.graph.assume(value.at_most(&newest));
        }
    }

    /// A reference that differs from all earlier ones.
    pub(crate) fn allocate(&mut self, name: &str) -> Expr {
        self.mark_allocation();
        let before = self.newest(self.heap);
        let object = self.graph.copy(name, Expr::new(Op::Next, vec![before.clone()], Sort::Ref), Shape::Scalar);
        self.graph.learn(&before.less(&object).and(&object.non_null()));
        self.set(Cell::Newest, object.clone());
        object
    }

    pub(crate) fn has_class(object: &Expr, ty: &Type) -> Expr {
        object.non_null().and(&class_number(object).same(&Expr::leaf(Op::NumberOf(ty.clone()), Sort::Ref)))
    }

    /// For a variable that was just made, and that stands for nothing else on any path.
    pub(crate) fn assume_class(&mut self, object: &Expr, ty: &Type) {
        self.graph.assume(Self::has_class(object, ty));
        self.exact.extend(object.as_var().map(|var| (var, ty.clone())));
    }

    pub(crate) fn same_class(object: &Expr, other: &Expr) -> Expr {
        class_number(object).same(&class_number(other))
    }
}

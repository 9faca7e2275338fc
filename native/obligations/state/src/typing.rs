//! Which objects exist, and the classes of those that this run made.

use crate::{Cell, State};
use byteback_classfile::Type;
use byteback_proof::{Shape, class_number};
use byteback_vimp::{Expr, Op, Region, Sort};

pub fn has_class(object: &Expr, ty: &Type) -> Expr {
    object.non_null().and(&class_number(object).same(&Expr::leaf(Op::NumberOf(ty.clone()), Sort::Ref)))
}

pub fn same_class(object: &Expr, other: &Expr) -> Expr {
    class_number(object).same(&class_number(other))
}

impl State<'_> {
    pub fn exact_class(&self, object: &Expr) -> Option<&Type> {
        self.exact.get(&object.as_var()?)
    }

    /// For a variable that stands for an instance of exactly this class on every path.
    pub fn note_class(&mut self, object: &Expr, ty: Type) {
        self.exact.extend(object.as_var().map(|var| (var, ty)));
    }

    /// For a variable that was just made, and that stands for nothing else on any path.
    pub fn assume_class(&mut self, object: &Expr, ty: &Type) {
        self.assume(has_class(object, ty));
        self.note_class(object, ty.clone());
    }

    pub fn assume_exists(&mut self, value: &Expr) {
        if value.sort == Sort::Ref {
            let newest = self.newest(self.heap);
            self.assume(value.at_most(&newest));
        }
    }

    /// A reference that differs from all earlier ones.
    pub fn allocate(&mut self, name: &str) -> Expr {
        self.mark_allocation();
        let before = self.newest(self.heap);
        let object = self.graph.copy(name, Expr::new(Op::Next, vec![before.clone()], Sort::Ref), Shape::Scalar);
        self.learn(&before.less(&object).and(&object.non_null()));
        self.set(Cell::Newest, object.clone());
        self.stores.allocated.insert(object.clone());
        object
    }

    /// That a new object's field is as `new` leaves it.
    pub fn assume_default(&mut self, object: &Expr, field: &Region) {
        let value = self.region_in(self.heap, field).select(object);
        self.assume(value.same(&Expr::default_of(value.sort)));
    }
}

//! What is true of values because of their types.

use crate::Logic;
use byteback_classfile::{Kind, Type};
use byteback_hierarchy::Result;
use byteback_state::HeapId;
use byteback_vimp::{Expr, Sort};

impl Logic<'_> {
    /// That the value belongs to the type.
    pub fn typed(&mut self, value: &Expr, ty: &Type, heap: HeapId) -> Result<Expr> {
        self.meet(ty);
        Ok(match ty.kind() {
            Kind::Reference => value.non_null().implies(&self.instance_in(value, ty, heap)?),
            _ => value.in_range(ty),
        })
    }

    pub fn instance_of(&mut self, object: &Expr, ty: &Type) -> Result<Expr> {
        self.instance_in(object, ty, self.state.heap())
    }

    /// `heap` is where the constants of an enum or the like are read.
    pub(crate) fn instance_in(&mut self, object: &Expr, ty: &Type, heap: HeapId) -> Result<Expr> {
        if let Some(exact) = self.state.exact_class(object) {
            return Ok(Expr::bool(self.program.hierarchy.is_subtype(exact, ty)?));
        }
        self.note_enum_is_closed(object, ty, heap)?;
        self.note_singletons(object, ty, heap)?;
        Ok(object.instance_of(ty))
    }

    /// Any value of the type that exists now.
    pub fn arbitrary(&mut self, name: &str, ty: &Type) -> Result<Expr> {
        let value = self.state.scalar(name, Sort::of(ty));
        let fact = self.typed(&value, ty, self.state.heap())?;
        self.state.assume(fact);
        self.state.assume_exists(&value);
        Ok(value)
    }
}

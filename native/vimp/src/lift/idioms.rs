//! Calls that a [`Dialect`] has for what Java does with an instruction.

use super::Lifter;
use super::frame::Value;
use crate::{Callee, Expr};
use byteback_classfile::{Dispatch, FieldRef, Kind, MethodRef};
use byteback_hierarchy::{OBJECT, Result};
use byteback_languages::{Cell, Dialect};

impl Lifter<'_> {
    /// Gives false if the call is an ordinary one.
    pub(super) fn language_intrinsic(&mut self, dispatch: Dispatch, method: &MethodRef) -> Result<bool> {
        let dialect = Dialect::of(self.source.class);
        match (dialect.cell)(dispatch, method) {
            Some(Cell::Made(field)) => {
                let value = self.pop(field.ty.kind())?;
                self.new_object(&method.class)?;
                self.duplicate(1, 0)?;
                self.push(value);
                self.write_field(&field, true)?;
            }
            Some(Cell::Cleared(name)) => {
                let cell = self.hierarchy.class(&method.class)?;
                let Some(field) = cell.fields.iter().find(|field| &*field.name == name) else { return Ok(false) };
                self.push(Value::of(Expr::default_of(field.ty.kind().into())));
                let (class, name, ty) = (method.class.clone(), field.name.clone(), field.ty.clone());
                self.write_field(&FieldRef { class, name, ty }, true)?;
            }
            None if dialect.compares_by_equals
                && &*method.name == "equals"
                && method.signature.parameters.len() == 1 =>
            {
                let callee = self.resolve_on_receiver(dispatch, method)?;
                if !self.compares_identity(&callee)? {
                    return Ok(false);
                }
                let (other, receiver) = (self.pop(Kind::Reference)?, self.pop(Kind::Reference)?);
                self.check_not_null(&receiver)?;
                self.push(Value::of(receiver.expr.same(&other.expr)));
            }
            None => return Ok(false),
        }
        Ok(true)
    }

    /// Takes the receiver's own class where the compiler names a supertype although it knows better.
    /// The operands must still be on the stack.
    pub(super) fn resolve_on_receiver(&self, dispatch: Dispatch, method: &MethodRef) -> Result<Callee> {
        let is_general = (Dialect::of(self.source.class).calls_through_supertype)(dispatch, method);
        let receiver = self.stack.iter().rev().nth(method.signature.parameters.len());
        if let Some(name) = receiver.filter(|_| is_general).and_then(|receiver| receiver.known.class.clone())
            && let Some(class) = self.hierarchy.find(&name)?
            // The JVM does not hold values to interface types.
            && !class.access.is_interface()
            && self.hierarchy.is_subclass(&class, &method.class)?
        {
            return self.resolve(Dispatch::Virtual, &MethodRef { class: name, ..method.clone() });
        }
        self.resolve(dispatch, method)
    }

    /// Whether every object that can receive the call keeps `Object.equals`.
    fn compares_identity(&self, callee: &Callee) -> Result<bool> {
        let class = self.hierarchy.class(&callee.class)?;
        if !callee.method.is(OBJECT, "equals") || !self.hierarchy.is_closed(&class) {
            return Ok(false);
        }
        let keeps_it = |subtype| {
            self.hierarchy.select(subtype, &callee.method).is_ok_and(|own| own.as_ref() == Some(&callee.method))
        };
        Ok(self.hierarchy.subtypes(&class)?.iter().all(keeps_it))
    }
}

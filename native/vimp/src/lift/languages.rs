//! Calls that Kotlin and Scala emit for what Java does with an instruction.

use super::Lifter;
use super::frame::Value;
use crate::{Callee, Expr};
use byteback_classfile::{Dispatch, FieldRef, Kind, Language, MethodRef};
use byteback_hierarchy::{OBJECT, Result};

impl Lifter<'_> {
    /// Gives false if the call is an ordinary one.
    pub(super) fn language_intrinsic(&mut self, dispatch: Dispatch, method: &MethodRef) -> Result<bool> {
        let is_cell = |package: &str| method.class.starts_with(package) && method.class.ends_with("Ref");
        match (self.source.class.language, &*method.name, &method.signature.parameters[..]) {
            (Language::Scala, "create", [ty]) if dispatch == Dispatch::Static && is_cell("scala/runtime/") => {
                let value = self.pop(ty.kind())?;
                self.new_object(&method.class)?;
                self.duplicate(1, 0)?;
                self.push(value);
                self.write_field(&FieldRef { class: method.class.clone(), name: "elem".into(), ty: ty.clone() }, true)?;
            }
            (Language::Kotlin, "<init>", []) if is_cell("kotlin/jvm/internal/Ref$") => {
                let cell = self.hierarchy.class(&method.class)?;
                let Some(field) = cell.fields.iter().find(|field| &*field.name == "element") else { return Ok(false) };
                self.push(Value::of(Expr::default_of(field.ty.kind().into())));
                let (class, name, ty) = (method.class.clone(), field.name.clone(), field.ty.clone());
                self.write_field(&FieldRef { class, name, ty }, true)?;
            }
            (Language::Kotlin | Language::Scala, "equals", [_]) => {
                let callee = self.resolve_on_receiver(dispatch, method)?;
                if !self.compares_identity(&callee)? {
                    return Ok(false);
                }
                let (other, receiver) = (self.pop(Kind::Reference)?, self.pop(Kind::Reference)?);
                self.check_not_null(&receiver)?;
                self.push(Value::of(receiver.expr.same(&other.expr)));
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    /// Scala's `==` and Kotlin's `use` name a method of a supertype, though the operand's class is known.
    /// The operands must still be on the stack.
    pub(super) fn resolve_on_receiver(&self, dispatch: Dispatch, method: &MethodRef) -> Result<Callee> {
        let is_general = match (self.source.class.language, dispatch, &*method.name) {
            (Language::Scala, Dispatch::Virtual, "equals") => &*method.class == OBJECT,
            (Language::Kotlin, Dispatch::Interface, "close") => method.class.starts_with("java/"),
            _ => false,
        };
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

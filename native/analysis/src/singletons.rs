//! The `object`s of the languages that have them, each of which is the only instance of its class.

use crate::{Constant, Program};
use byteback_classfile::{Class, Instruction, Type};
use byteback_hierarchy::{FieldId, MethodId, Result};
use byteback_languages::{Dialect, in_any_language};
use std::sync::Arc;

impl Program {
    /// The fields that hold the objects below a class such as a sealed one.
    pub fn singletons_below(&self, class: &Arc<Class>) -> Result<Vec<FieldId>> {
        if !Dialect::of(class).has_objects
            || self.hierarchy.is_system(&class.name) && !self.hierarchy.is_declared_sealed(class)
        {
            return Ok(Vec::new());
        }
        Ok(self.hierarchy.subtypes(class)?.iter().filter_map(|subtype| self.only_instance(subtype)).collect())
    }

    fn only_instance(&self, class: &Arc<Class>) -> Option<FieldId> {
        let own = Type::Class(class.name.clone());
        let holds_object = |name: &str| in_any_language(|marks| marks.object_fields.contains(&name));
        let field = FieldId::find(class, |field| holds_object(&field.name) && field.ty == own)?;
        let mut allocations = 0;
        for method in MethodId::all(class) {
            if method.is_constructor() && !method.access.is_private() {
                return None;
            }
            let instructions = method.code().ok()?.map_or(&[][..], |code| &code.instructions);
            allocations += instructions.iter().filter(|each| **each == Instruction::New(class.name.clone())).count();
        }
        let is_only = allocations == 1
            && Dialect::of(class).has_objects
            && !self.hierarchy.is_subclass(class, "java/lang/Cloneable").ok()?
            && matches!(self.constant(&field), Some(Constant::Made { ty, .. }) if ty.is_some() || class.access.is_final());
        is_only.then_some(field)
    }
}

//! The fields that a framework sets after the constructor has returned.

use crate::Declarations;
use byteback_classfile::{Annotation, ElementValue, Instruction};
use byteback_hierarchy::{FieldId, MethodId};

/// On a field, or on a method that writes it.
const INJECTING: [&str; 7] = [
    "com/google/inject/Inject",
    "jakarta/annotation/Resource",
    "jakarta/inject/Inject",
    "javax/annotation/Resource",
    "javax/inject/Inject",
    "org/springframework/beans/factory/annotation/Autowired",
    "org/springframework/beans/factory/annotation/Value",
];

/// JPA sets all the persistent fields of such a class.
const PERSISTENT: [&str; 3] = ["Entity", "Embeddable", "MappedSuperclass"];

/// The simple name of one of JPA's annotations.
fn in_jpa(annotation: &Annotation) -> Option<&str> {
    ["jakarta/persistence/", "javax/persistence/"].iter().find_map(|package| annotation.class.strip_prefix(package))
}

impl Declarations {
    /// Whether the field is assumed to be set by the time that any code but a constructor's reads it.
    pub fn is_injected(&self, field: &FieldId) -> bool {
        !field.access.is_final() && self.injected.get_or(field, || self.is_lateinit(field) || self.is_wired(field))
    }

    fn is_wired(&self, field: &FieldId) -> bool {
        let writes_it = |method: &MethodId| {
            let writes = |each: &Instruction| matches!(each, Instruction::PutField(to) if to.name == field.name);
            method.code().is_ok_and(|code| code.is_some_and(|code| code.instructions.iter().any(writes)))
        };
        let is_setter = |method: MethodId| {
            !method.is_constructor() && method.annotations.iter().any(|each| self.injects(each)) && writes_it(&method)
        };
        let is_mapped = field.annotations.iter().any(|each| in_jpa(each).is_some())
            || field.class.annotations.iter().filter_map(in_jpa).any(|name| PERSISTENT.contains(&name));
        // 0x80 is `transient`.
        let is_left_out = field.access.is_static()
            || field.access.0 & 0x80 != 0
            || field.annotations.iter().any(|each| in_jpa(each) == Some("Transient"));
        is_mapped && !is_left_out
            || field.annotations.iter().any(|each| self.injects(each))
            || MethodId::all(&field.class).any(is_setter)
    }

    fn injects(&self, annotation: &Annotation) -> bool {
        let is_optional = matches!(annotation.element("required"), Some(ElementValue::Bool(false)))
            || matches!(annotation.element("optional"), Some(ElementValue::Bool(true)));
        !is_optional
            && (INJECTING.contains(&&*annotation.class)
                || self.injected_by.contains(&annotation.class.replace('$', "/")))
    }
}

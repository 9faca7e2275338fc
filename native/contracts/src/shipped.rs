//! The shipped classes, each loaded when a method or a constant of its target is first asked about.

use crate::Contracts;
use crate::annotations::{is_marked_pure, list, text};
use crate::attachments::{plain_name, says_something};
use crate::library::{facts, has_fact};
use byteback_classfile::{Class, ElementValue, Name, Type};
use byteback_hierarchy::{Attaching, FieldId, MethodId, OBJECT, Result};
use std::sync::Arc;

impl Contracts {
    /// The shipped stubs that may be for the method: those for its class, and for the subclasses that may inherit it.
    /// Looking below `Object` would load every library, so what its own methods do is said only there.
    pub(crate) fn shipped_stubs_named_as(&self, method: &MethodId) -> Result<Vec<MethodId>> {
        let (hierarchy, class, name) = (&self.hierarchy, &method.class, plain_name(method));
        let mut found = Vec::new();
        if !self.library.is_in_use() || !hierarchy.is_system(&class.name) {
            return Ok(found);
        }
        let is_handed_down = !method.is_constructor() && !class.access.is_final() && &*class.name != OBJECT;
        let is_below = |target: &Name| {
            hierarchy.class(target).and_then(|target| hierarchy.is_subclass(&target, &class.name)).unwrap_or(false)
        };
        for attaching in hierarchy.shipped.iter().filter(|each| is_handed_down || each.target == class.name) {
            if attaching.methods().any(|each| each == name) && is_below(&attaching.target) {
                let attaching = hierarchy.class(&attaching.class)?;
                found.extend(MethodId::all(&attaching).filter(|stub| plain_name(stub) == name && says_something(stub)));
            }
        }
        Ok(found)
    }

    pub(crate) fn shipped_models(&self, target: &str) -> impl Iterator<Item = Arc<Class>> {
        let is_model = |each: &&Attaching| each.annotations().any(|name| name.ends_with("$Inlined"));
        let attached = self.hierarchy.shipped.iter().filter(move |each| &*each.target == target).filter(is_model);
        attached.filter(|_| self.library.is_in_use()).filter_map(|each| self.hierarchy.class(&each.class).ok())
    }

    /// Whether a verified class extends one of those that the shipped stub or its class has in `@UnlessExtended`.
    pub(crate) fn is_voided(&self, stub: &MethodId) -> bool {
        let hierarchy = &self.hierarchy;
        let is_extended = |listed: &ElementValue| {
            let ElementValue::Class(Type::Class(name)) = listed else { return true };
            hierarchy.has_subject_below(name)
        };
        let stated = [facts(&stub.class.annotations, "UnlessExtended"), facts(&stub.annotations, "UnlessExtended")];
        stated.concat().iter().any(|fact| match fact.element("value") {
            Some(ElementValue::Array(listed)) => listed.iter().any(is_extended),
            _ => true,
        })
    }

    /// The shipped class that lists the field among its `@Constants`, which are never null.
    fn describer_of(&self, field: &FieldId) -> Option<Arc<Class>> {
        let lists_it = |class: &Arc<Class>| {
            facts(&class.annotations, "Constants").iter().any(|fact| list(fact, "value").contains(&field.name))
        };
        let shipped = self.hierarchy.shipped.iter().filter(|each| each.target == field.class.name);
        let shipped = shipped.filter(|each| self.library.is_in_use() && has_fact(each, "Constants"));
        let found = shipped.filter_map(|each| self.hierarchy.class(&each.class).ok()).find(lists_it);
        found.filter(|_| self.hierarchy.is_system(&field.class.name))
    }

    pub fn is_never_null(&self, field: &FieldId) -> bool {
        self.describer_of(field).is_some()
    }

    /// The class that has the same constant under the same name.
    pub fn twin_of(&self, field: &FieldId) -> Option<Name> {
        let twin = text(facts(&self.describer_of(field)?.annotations, "Constants").first()?, "sameAs")?;
        Some(twin.replace('.', "/").into())
    }

    /// A predicate that holds of a library's constant.
    pub fn description_of(&self, field: &FieldId) -> Option<MethodId> {
        self.test_in(&self.describer_of(field)?, &format!("is{}", field.name))
    }

    /// The stub's guess at what holds of the objects in a loop that calls it.
    pub fn likely_after(&self, stub: &MethodId) -> Option<MethodId> {
        let name = text(facts(&stub.annotations, "Likely").first().filter(|_| stub.is_shipped())?, "value")?;
        self.test_in(&stub.class, &name)
    }

    /// A static pure method of one object, in the class or above it.
    fn test_in(&self, class: &Arc<Class>, name: &str) -> Option<MethodId> {
        let fits = |method: &MethodId| {
            &*method.name == name && !method.has_receiver() && &*method.signature.descriptor == "(Ljava/lang/Object;)Z"
        };
        self.hierarchy.supertypes(class).ok()?.iter().flat_map(MethodId::all).find(|it| fits(it) && is_marked_pure(it))
    }
}

//! Library classes whose state a user's stubs describe in their own terms.
//!
//! Those stubs' frames do not name the shipped model's fields, nor do shipped frames name theirs. So a call that is
//! known by one side would seem to change nothing that the other side reads.

use crate::Contracts;
use crate::annotations::{is_marked, is_marked_pure};
use crate::attachments::says_something;
use crate::library::Library;
use byteback_classfile::{Class, Name};
use byteback_hierarchy::{FieldId, Hierarchy, MethodId, dotted};
use std::sync::Arc;

/// Whether the attaching class has a view of its own of the state of `target`.
pub(crate) fn restates(hierarchy: &Hierarchy, library: &Library, attaching: &Arc<Class>, target: &str) -> bool {
    let speaks_of_state = |stub: MethodId| {
        let is_observer = is_marked_pure(&stub) && !is_marked(&stub, "Predicate");
        stub.has_receiver() && says_something(&stub) && (is_observer || is_marked(&stub, "Modifies"))
    };
    let has_fields = attaching.fields.iter().any(|field| !field.access.is_static() || !field.access.is_final());
    let is_below = |class: &Arc<Class>, name: &str| hierarchy.is_subclass(class, name).unwrap_or(false);
    !hierarchy.is_subject(target)
        && (has_fields || MethodId::all(attaching).any(speaks_of_state))
        && hierarchy.class(target).is_ok_and(|target| library.stateful.iter().any(|each| is_below(&target, each)))
        && !library.model.as_ref().is_some_and(|model| is_below(attaching, &model.name))
}

/// The attaching class's own fields, each with the name of the shipped model's field that stands for the same state.
pub(crate) fn companions(
    hierarchy: &Hierarchy,
    library: &Library,
    attaching: &Arc<Class>,
    target: &str,
) -> Vec<(&'static str, FieldId)> {
    let is_below =
        |name: &str| hierarchy.class(target).and_then(|it| hierarchy.is_subclass(&it, name)).unwrap_or(false);
    let holds = ["java/lang/Iterable", "java/util/Map", "java/lang/CharSequence"].into_iter().any(is_below);
    let kinds = [
        ("contents", holds),
        ("position", is_below("java/util/Iterator")),
        ("state", library.stateful.iter().any(|each| is_below(each))),
    ];
    let fields = FieldId::all(attaching).filter(|field| !field.access.is_static() && !field.access.is_final());
    let fields = fields.filter(|_| hierarchy.is_system(target));
    fields.flat_map(|field| kinds.iter().filter(|kind| kind.1).map(move |kind| (kind.0, field.clone()))).collect()
}

impl Contracts {
    /// The users' fields that may change whenever a field of the shipped model does, in the same object.
    pub fn companions_of(&self, field: &FieldId) -> impl Iterator<Item = &FieldId> {
        self.companions.iter().filter(|(name, _)| field.is_shipped() && *name == &*field.name).map(|(_, own)| own)
    }

    /// Whether no shipped contract applies to the instances of the class.
    pub fn is_restated(&self, class: &str) -> bool {
        self.restated.iter().any(|(_, target)| self.extends(class, target))
    }

    /// The classes that are restated, each with all that is below it.
    pub fn restated_classes(&self) -> impl Iterator<Item = &Name> {
        self.restated.iter().map(|(_, target)| target)
    }

    /// Whether the shipped stubs for the class are left out. A restated class may inherit final methods from it.
    pub(crate) fn yields_to_users(&self, class: &str) -> bool {
        let is_stateful = || self.library.stateful.iter().any(|each| self.extends(class, each));
        let is_inherited = |target: &Name| self.hierarchy.is_system(target) && self.extends(target, class);
        self.is_restated(class) || self.restated_classes().any(is_inherited) && is_stateful()
    }

    fn extends(&self, class: &str, ancestor: &str) -> bool {
        self.hierarchy.class(class).and_then(|class| self.hierarchy.is_subclass(&class, ancestor)).unwrap_or(false)
    }

    pub fn warnings_of_restated(&self) -> Vec<String> {
        let warning = |(attaching, target): &(Name, Name)| {
            format!(
                "`{}` describes the state of `{}`, so the shipped contracts for that class are not used; \
                 to use both, let it extend `byteback.specs.Model` and name that class's fields in its frames",
                dotted(attaching),
                dotted(target)
            )
        };
        self.restated.iter().map(warning).collect()
    }
}

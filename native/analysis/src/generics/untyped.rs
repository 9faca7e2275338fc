//! Objects that pass through unverified code by no generic type, and may come out in code that pollutes them.

use super::doubts::{Doubt, Slot};
use super::graph::{Graph, NOTHING, Ty};
use super::members::Port;
use super::variance::is_read_only;
use crate::Program;
use byteback_classfile::{ClassType, Generic, TypeArgument};
use byteback_hierarchy::{MethodId, OBJECT, is_value_class};

/// These only compare or print what they take as an `Object`.
const FORGETFUL: [&str; 14] = [
    OBJECT,
    "java/io/PrintStream",
    "java/io/PrintWriter",
    "java/lang/AssertionError",
    "java/lang/StringBuffer",
    "java/lang/StringBuilder",
    "java/lang/System",
    "java/lang/System$Logger",
    "java/util/Arrays",
    "java/util/Collections",
    "java/util/Objects",
    "kotlin/jvm/internal/Intrinsics",
    "org/slf4j/Logger",
    "scala/runtime/BoxesRunTime",
];

/// What is doubted if an override of the unverified method pollutes an argument.
pub(super) fn handed_to(method: &MethodId) -> Slot {
    if &*method.name == "toArray" { Slot::ArraysToFill } else { Slot::Handed }
}

impl Program {
    /// Whether it has a place for objects of any class.
    pub(super) fn is_untyped(&self, ty: &Generic) -> bool {
        let is_open = |argument: &TypeArgument| match argument {
            TypeArgument::Exactly(ty) | TypeArgument::Extends(ty) => self.is_untyped(ty),
            TypeArgument::Super(_) => false,
            TypeArgument::Any => true,
        };
        match ty {
            Generic::Array(element) => self.is_untyped(element),
            Generic::Class(class) if !is_read_only(&class.name) => {
                class.arguments.iter().any(is_open)
                    || self.shape(&class.name).is_none_or(|shape| shape.fits_any_class())
            }
            _ => false,
        }
    }

    /// Whether an unverified class may give back later what it takes as an `Object`.
    pub(super) fn may_keep_objects(&self, class: &str) -> bool {
        let is_collection = class.starts_with("java/util/") && self.is_container(class);
        !FORGETFUL.contains(&class) && !is_value_class(class) && !is_read_only(class) && !is_collection
    }

    /// Whether the plain class in a `Comparable` or `Comparator` may stand for generic objects.
    pub(super) fn compares_generic_objects(&self, ty: &ClassType) -> bool {
        let [TypeArgument::Exactly(Generic::Class(plain))] = &ty.arguments[..] else { return true };
        self.shape(&plain.name).is_none_or(|shape| !shape.parameters.is_empty() || shape.hides_arguments(self))
    }
}

impl Graph<'_> {
    /// What follows if a value is polluted that unverified code gave through the port.
    pub fn doubt_of_keepers(&self, port: &Port) -> Option<Doubt> {
        let is_unverified = matches!(port.slot, None | Some(Slot::Members(_)));
        (is_unverified && self.program.is_untyped(port.ty)).then_some(Doubt::Spoiling(Slot::Kept))
    }

    /// Unverified code takes the value by this type, and may keep it.
    pub fn leave(&mut self, value: Ty, ty: &Generic) {
        if self.program.is_untyped(ty) && self.is_spoiling(&Slot::Kept) && self.is_polluted(&Slot::AnyWrite) {
            self.flow(value, NOTHING);
        }
    }

    /// Unverified code may pass these, or what they hold, to an override.
    pub fn hand_over(&mut self, slot: &Slot, values: &[Ty]) {
        if self.is_spoiling(slot) && self.is_polluted(&Slot::AnyWrite) {
            values.iter().for_each(|value| self.flow(*value, NOTHING));
        }
    }
}

//! The declarations that the verified code may break.

use super::shapes::arguments_of;
use crate::Program;
use byteback_classfile::{Generic, Name, TypeArgument};
use byteback_hierarchy::{FieldId, MethodId, OBJECT};
use rustc_hash::{FxHashMap, FxHashSet};

/// A declaration that says something of types.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    /// With the receiver as 0.
    Argument(MethodId, usize),
    Result(MethodId),
    Field(FieldId),
    MethodBounds(MethodId),
    ClassBounds(Name),
    /// The arguments that a class chooses for its supertypes.
    Supertypes(Name),
    /// That the methods of a class keep to its type arguments.
    Instances(Name),
    /// All the members of an unverified class.
    Members(Name),
    /// That running the method writes to no object through an unchecked use.
    Writes(MethodId),
    /// That code which uses the class or its generic methods keeps to the type arguments that it chose.
    Clients(Name),
    /// That the lambdas of a type, and the bridges to a variable's bound, get only arguments which pass their casts.
    Lambdas(Name),
    /// Every type in a top-level class and those within it.
    Nest(Name),
    /// What unverified code keeps as an `Object`.
    Kept,
    /// What unverified code passes to an override by a type that no caller chose, as it does to `equals`.
    Handed,
    /// What is passed to `toArray`. Its overrides all cast blindly, and the library gives them no array of its own accord.
    ArraysToFill,
    /// That no verified code writes through an unchecked use.
    AnyWrite,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Doubt {
    /// What comes out of the slot may lack its type.
    Polluted(Slot),
    /// It may even be an object of another type, so that writing to it by the declared one pollutes that.
    Mistyped(Slot),
    /// Some code pollutes what it takes out of the slot.
    Spoiling(Slot),
    /// Code of the nest gives up an object with this type argument, to which it may have other references.
    Exposed(Name, Name),
    /// Code of the nest writes through an unchecked use, so that what it exposes counts.
    Writer(Name),
}

#[derive(Default)]
pub(super) struct Doubts {
    polluted: FxHashSet<Slot>,
    mistyped: FxHashSet<Slot>,
    spoiling: FxHashSet<Slot>,
    exposed: FxHashMap<Name, Vec<Name>>,
    writers: FxHashSet<Name>,
    /// The classes from which a doubt of their instances has been passed on.
    spread: FxHashSet<Name>,
}

impl Doubts {
    pub fn is_polluted(&self, slot: &Slot) -> bool {
        !self.polluted.is_empty() && self.polluted.contains(slot)
    }

    pub fn is_mistyped(&self, slot: &Slot) -> bool {
        self.mistyped.contains(slot)
    }

    pub fn is_spoiling(&self, slot: &Slot) -> bool {
        !self.spoiling.is_empty() && self.spoiling.contains(slot)
    }

    pub fn exposed_in(&self, nest: &Name) -> Vec<Name> {
        self.exposed.get(nest).filter(|_| self.writers.contains(nest)).cloned().unwrap_or_default()
    }

    /// Gives the slots of which this is news.
    pub fn add(&mut self, program: &Program, doubt: Doubt) -> Vec<Slot> {
        match doubt {
            // The instance may be of a subclass, and a caller may hold it by any of its supertypes.
            Doubt::Polluted(Slot::Instances(name)) => {
                if !self.spread.insert(name.clone()) {
                    return Vec::new();
                }
                let below = program.hierarchy.class(&name).and_then(|class| program.hierarchy.subtypes(&class));
                let below = below.iter().flat_map(|all| all.iter()).map(|class| &class.name);
                let shapes = below.chain([&name]).filter_map(|name| program.shape(name));
                let ancestors = shapes.flat_map(|shape| shape.ancestors.to_vec());
                let verified = ancestors.filter(|class| program.hierarchy.is_subject(&class.name));
                let slots = verified.map(|class| Slot::Instances(class.name.clone()));
                slots.filter(|slot| self.polluted.insert(slot.clone())).collect()
            }
            // An instance also serves as each of its supertypes.
            Doubt::Polluted(ref slot @ (Slot::Clients(ref name) | Slot::Lambdas(ref name))) => {
                if self.polluted.contains(slot) {
                    return Vec::new();
                }
                let kind = if let Slot::Clients(_) = slot { Slot::Clients } else { Slot::Lambdas };
                let ancestors = program.shape(name).into_iter().flat_map(|shape| shape.ancestors.to_vec());
                ancestors
                    .map(|class| kind(class.name.clone()))
                    .filter(|slot| self.polluted.insert(slot.clone()))
                    .collect()
            }
            // The inherited code counts on its own bounds, and so do its bridges.
            Doubt::Polluted(ref slot @ (Slot::ClassBounds(ref name) | Slot::Supertypes(ref name))) => {
                if !self.polluted.insert(slot.clone()) {
                    return Vec::new();
                }
                let mut news = vec![slot.clone()];
                for class in program.shape(name).into_iter().flat_map(|shape| shape.ancestors.to_vec()) {
                    if program.shape(&class.name).is_some_and(|shape| !shape.is_system && shape.has_bounds()) {
                        for kind in [Slot::ClassBounds, Slot::Lambdas] {
                            news.extend(self.add(program, Doubt::Polluted(kind(class.name.clone()))));
                        }
                    }
                }
                news
            }
            Doubt::Polluted(slot) => self.polluted.insert(slot.clone()).then_some(slot).into_iter().collect(),
            Doubt::Mistyped(slot) => {
                let news = self.add(program, Doubt::Polluted(slot.clone()));
                news.into_iter().chain(self.mistyped.insert(slot.clone()).then_some(slot)).collect()
            }
            Doubt::Spoiling(slot) => {
                let news = self.add(program, Doubt::Polluted(slot.clone()));
                news.into_iter().chain(self.spoiling.insert(slot.clone()).then_some(slot)).collect()
            }
            Doubt::Exposed(nest, class) => {
                let known = self.exposed.entry(nest.clone()).or_default();
                let is_new = !known.iter().any(|each| *each == class || &**each == OBJECT);
                known.extend(is_new.then_some(class));
                (is_new && self.writers.contains(&nest)).then_some(Slot::Nest(nest)).into_iter().collect()
            }
            Doubt::Writer(nest) => {
                let is_news = self.writers.insert(nest.clone()) && self.exposed.contains_key(&nest);
                is_news.then_some(Slot::Nest(nest)).into_iter().collect()
            }
        }
    }
}

/// The type arguments that an object of the type may be known by elsewhere. A raw type promises nothing of them.
pub(super) fn exposures(ty: &Generic) -> Vec<Name> {
    match ty {
        Generic::Primitive(_) => Vec::new(),
        Generic::Variable(_) => vec![OBJECT.into()],
        Generic::Array(element) => exposures(element),
        Generic::Class(class) if &*class.name == OBJECT || class.arguments.contains(&TypeArgument::Any) => {
            vec![OBJECT.into()]
        }
        Generic::Class(class) => {
            let own = |ty: &Generic| if let Generic::Class(class) = ty { class.name.clone() } else { OBJECT.into() };
            arguments_of(class).flat_map(|argument| exposures(argument).into_iter().chain([own(argument)])).collect()
        }
    }
}

/// The bounds that do not hold any more once an object of the type is polluted, whoever made it.
pub(super) fn bounds_in(program: &Program, ty: &Generic) -> Vec<Doubt> {
    match ty {
        Generic::Array(element) => bounds_in(program, element),
        Generic::Class(class) => {
            let is_bounded = program.shape(&class.name).is_some_and(|shape| !shape.is_system && shape.has_bounds());
            let own = is_bounded.then(|| Doubt::Polluted(Slot::ClassBounds(class.name.clone())));
            arguments_of(class).flat_map(|argument| bounds_in(program, argument)).chain(own).collect()
        }
        Generic::Primitive(_) | Generic::Variable(_) => Vec::new(),
    }
}

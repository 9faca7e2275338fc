//! Follows the collections that verified code makes and that cannot be trusted, such as a sublist, which goes stale, or
//! a map with a comparator. Every other collection is assumed to keep its interface's contract.
//!
//! Virtual methods are told apart only by name and descriptor, and the order of statements is ignored.

mod flow;
mod search;

use crate::Program;
use crate::mentions::methods_named;
use byteback_classfile::{Name, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Once};
use byteback_languages::instructions;
use byteback_reads::{Digester, Digestible, digestible};
use byteback_vimp::{Lambda, Region};
use rustc_hash::FxHashSet;

pub const COLLECTION: &str = "java/util/Collection";
pub const LIST: &str = "java/util/List";
pub const MAP: &str = "java/util/Map";

/// A view of a list is never a set or a map, so the two are followed apart.
#[derive(Clone, Copy, PartialEq)]
pub enum Family {
    Lists,
    Others,
}

/// A method's class unless it is virtual, its name and its descriptor.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Target(Option<Name>, Name, Name);

impl Target {
    fn of(method: &MethodId) -> Target {
        let class = (!method.is_virtual()).then(|| method.class.name.clone());
        Target(class, method.name.clone(), method.signature.descriptor.clone())
    }

    /// What calls of a lambda name.
    fn all_of(lambda: &Lambda) -> impl Iterator<Item = Target> {
        lambda.signatures.iter().map(|each| Target(None, lambda.name.clone(), each.descriptor.clone()))
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Holder {
    /// With the receiver as 0.
    Parameter(Target, usize),
    Result(Target),
    Field(FieldId),
    /// Arrays, collections, and all else that holds a plain `Object`. What comes out of those is cast first.
    Anywhere,
}

/// Where the suspects of one family may be.
#[derive(Default)]
pub struct Suspects {
    /// Verified code has a class of its own in the family, of which any other object may be a view.
    is_everywhere: bool,
    holders: FxHashSet<Holder>,
    methods: FxHashSet<MethodId>,
}

digestible!(plain Target);
digestible!(Suspects { is_everywhere, holders, methods });

impl Digestible for Holder {
    fn digest(&self, into: &mut Digester) {
        match self {
            Holder::Parameter(target, index) => (0u8, (target, index)).digest(into),
            Holder::Result(target) => (1u8, target).digest(into),
            Holder::Field(field) => (2u8, field).digest(into),
            Holder::Anywhere => 3u8.digest(into),
        }
    }
}

impl Suspects {
    pub fn exist(&self) -> bool {
        self.is_everywhere || !self.methods.is_empty() || !self.holders.is_empty()
    }

    pub fn are_met_by(&self, method: &MethodId) -> bool {
        self.is_everywhere || self.methods.contains(method)
    }

    fn may_hold(&self, holder: &Holder, ty: &Type) -> bool {
        self.is_everywhere || self.holders.contains(if *ty == Type::class(OBJECT) { &Holder::Anywhere } else { holder })
    }

    pub fn may_be_argument(&self, method: &MethodId, index: usize) -> bool {
        self.may_hold(&Holder::Parameter(Target::of(method), index), &method.argument_types()[index])
    }

    pub fn may_be_in(&self, region: &Region) -> bool {
        match region {
            Region::Field(field) | Region::Static(field) => self.may_hold(&Holder::Field(field.clone()), &field.ty),
            Region::Elements(_) => self.may_hold(&Holder::Anywhere, &Type::class(OBJECT)),
        }
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    families: [Once<Suspects>; 2],
    has_fragile_entries: Once<bool>,
}

impl Program {
    pub fn suspects(&self, family: Family) -> &Suspects {
        let suspects = &self.suspects.families[family as usize];
        match family {
            Family::Lists => suspects.ask("suspect lists", self, |this| search::suspects(this, Family::Lists)),
            Family::Others => suspects.ask("other suspects", self, |this| search::suspects(this, Family::Others)),
        }
    }

    /// Whether verified code may have an entry that throws once it is removed, or that loses its key to the collector.
    pub fn has_fragile_entries(&self) -> bool {
        *self.suspects.has_fragile_entries.ask("fragile entries", self, |this| {
            let [mut is_weak, mut is_indexed, mut walks, mut removes] = [false; 4];
            for method in this.hierarchy.subjects().iter().flat_map(MethodId::all) {
                for named in instructions(&method).iter().flat_map(methods_named) {
                    is_weak |= &*named.class == "java/util/WeakHashMap";
                    is_indexed |= matches!(&*named.class, "java/util/EnumMap" | "java/util/IdentityHashMap");
                    walks |= &*named.name == "entrySet";
                    removes |= matches!(&*named.name, "removeIf" | "removeAll" | "retainAll")
                        || &*named.name == "remove" && named.signature.result.is_none();
                }
            }
            walks && (is_weak || is_indexed && removes)
        })
    }

    /// Whether a variable of the type can be used as a collection or a map without a cast.
    pub fn is_container_type(&self, ty: &Type) -> bool {
        matches!(ty, Type::Class(name) if &**name == "java/lang/Iterable" || self.is_container(name))
    }

    pub fn is_container(&self, class: &str) -> bool {
        self.is_below(class, COLLECTION) || self.is_below(class, MAP)
    }

    pub fn is_below(&self, class: &str, ancestor: &str) -> bool {
        self.hierarchy.class(class).and_then(|class| self.hierarchy.is_subclass(&class, ancestor)).unwrap_or(false)
    }
}

//! The classes to whose instances shipped contracts do not apply.

use crate::Program;
use crate::roles::instructions;
use byteback_classfile::{Class, Instruction, Method, Name, Type};
use byteback_contracts::Declaration;
use byteback_hierarchy::{Memo, MethodId, Result};
use std::collections::BTreeSet;
use std::sync::{Arc, OnceLock};

/// From Java 21 on: a `LinkedList` that is only a view of another.
const REVERSED_LIST: &str = "java/util/LinkedList$ReverseOrderLinkedListView";
/// Collections of the JDK that break their superclasses' contracts. The others reject some arguments.
const DEVIANTS: [&str; 6] = [
    REVERSED_LIST,
    "javax/management/AttributeList",
    "javax/management/relation/RoleList",
    "javax/management/relation/RoleUnresolvedList",
    "javax/print/attribute/standard/JobStateReasons",
    "javax/print/attribute/standard/PrinterStateReasons",
];

fn is_deviant(class: &str) -> bool {
    DEVIANTS.contains(&class)
}

/// The deviants that a method makes, or names in the type of a parameter, field, result or cast.
fn deviants_in(method: &MethodId) -> impl Iterator<Item = &'static str> {
    let names = instructions(method).iter().filter_map(|instruction| match instruction {
        Instruction::New(made) => Some(&**made),
        Instruction::Invoke(_, callee) if is_deviant(&callee.class) => Some(&callee.class),
        Instruction::Invoke(_, callee) if &*callee.name == "reversed" && !callee.class.ends_with("/Comparator") => {
            Some(REVERSED_LIST)
        }
        Instruction::Invoke(_, callee) => callee.signature.result.as_ref().and_then(class_in),
        Instruction::GetField(field) | Instruction::GetStatic(field) => class_in(&field.ty),
        Instruction::CheckCast(ty) => class_in(ty),
        _ => None,
    });
    let names = names.chain(method.signature.parameters.iter().filter_map(class_in));
    names.filter_map(|name| DEVIANTS.into_iter().find(|deviant| *deviant == name))
}

fn class_in(ty: &Type) -> Option<&str> {
    match ty {
        Type::Class(name) => Some(name),
        Type::Array(element) => class_in(element),
        _ => None,
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    below: Memo<Name, Result<Arc<[Name]>>>,
    deviants_in_use: OnceLock<BTreeSet<&'static str>>,
}

impl Program {
    /// Whether shipped contracts apply to every instance of exactly this class.
    pub(crate) fn is_plain_library_class(&self, class: &str) -> bool {
        self.hierarchy.is_system(class) && !is_deviant(class)
    }

    /// Below a class: the subjects that change what shipped contracts rest on, and the deviants that they mention.
    pub fn overriders(&self, class: &Arc<Class>) -> Result<Arc<[Name]>> {
        self.overriders.below.get_or(&class.name, || {
            let hierarchy = &self.hierarchy;
            let is_below = |other: &&Arc<Class>| hierarchy.is_subclass(other, &class.name).unwrap_or(false);
            let own = hierarchy.subjects.iter().filter(is_below);
            let own = own.filter(|subject| self.escapes_shipped(subject).unwrap_or(true));
            let mut found: Vec<Name> = own.map(|subject| subject.name.clone()).collect();
            for name in self.overriders.deviants_in_use.get_or_init(|| self.find_deviants()) {
                found.extend(hierarchy.find(name)?.iter().filter(is_below).map(|deviant| deviant.name.clone()));
            }
            // A subject that extends a deviant has its faults.
            let inherits_faults = hierarchy.supertypes(class)?.iter().skip(1).any(|above| is_deviant(&above.name));
            found.extend(inherits_faults.then(|| class.name.clone()));
            Ok(found.into())
        })
    }

    fn find_deviants(&self) -> BTreeSet<&'static str> {
        let mut found = BTreeSet::new();
        for method in self.hierarchy.subjects.iter().flat_map(MethodId::all) {
            found.extend(deviants_in(&method));
        }
        found
    }

    fn escapes_shipped(&self, subject: &Arc<Class>) -> Result<bool> {
        let supertypes = self.hierarchy.supertypes(subject)?;
        let (library, own): (Vec<_>, Vec<_>) = supertypes.iter().partition(|each| self.hierarchy.is_system(&each.name));
        let overrides = |method: &MethodId| {
            let same = |other: &Method| other.name == method.name && other.signature == method.signature;
            let mut overridden = library.iter().filter_map(|ancestor| MethodId::find(ancestor, same));
            method.is_virtual() && overridden.any(|each| self.backs_shipped(&each))
        };
        let is_collection = self.is_collection_class(subject);
        let mut methods = own.into_iter().flat_map(MethodId::all);
        Ok(methods.any(|method| overrides(&method) || is_collection && self.reaches_inside(&method)))
    }

    /// A collection's methods call one another, and which calls which differs between JDKs.
    fn backs_shipped(&self, method: &MethodId) -> bool {
        self.is_collection_class(&method.class)
            || self.contracts.of(method).is_ok_and(|contract| contract.declarations().any(Declaration::is_shipped))
    }

    /// Whether it uses a protected field such as `modCount`, which no shipped contract speaks of.
    fn reaches_inside(&self, method: &MethodId) -> bool {
        instructions(method).iter().any(|instruction| {
            let (Instruction::GetField(field) | Instruction::PutField(field)) = instruction else { return false };
            let owner = self.hierarchy.resolve_field(field).map(|field| field.class);
            owner.is_ok_and(|owner| self.hierarchy.is_system(&owner.name) && self.is_collection_class(&owner))
        })
    }

    fn is_collection_class(&self, class: &Arc<Class>) -> bool {
        let is_of = |interface| self.hierarchy.is_subclass(class, interface).unwrap_or(true);
        ["java/util/Collection", "java/util/Map"].into_iter().any(is_of)
    }
}

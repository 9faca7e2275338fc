//! Classes and how they are related.

use crate::{Cause, Memo, Obstacle, Result};
use byteback_classfile::{Class, Name, Type};
use byteback_classpath::{Attaching, ClassPath, Origin};
use byteback_languages::{Dialect, in_any_language};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::sync::Arc;

pub const OBJECT: &str = "java/lang/Object";
pub const STRING: &str = "java/lang/String";
pub const THROWABLE: &str = "java/lang/Throwable";
/// An abstract class with more subclasses is hardly sealed, and listing them would slow each proof that names it.
const MAX_UNMARKED_CASES: usize = 64;

pub fn dotted(name: &str) -> String {
    name.replace('/', ".")
}

/// `Entry` for `java/util/Map$Entry`. An anonymous class keeps the name of the class around it.
pub fn simple_name(name: &str) -> &str {
    let unqualified = name.rsplit('/').next().unwrap_or(name).trim_end_matches('$');
    unqualified.rsplit('$').next().filter(|last| last.starts_with(char::is_alphabetic)).unwrap_or(unqualified)
}

/// Whether this is `String` or a box: final, immutable, and never calling back into a user's code.
pub fn is_value_class(name: &str) -> bool {
    name.strip_prefix("java/lang/").is_some_and(|name| {
        ["String", "Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double"].contains(&name)
    })
}

pub struct Hierarchy {
    pub class_path: ClassPath,
    /// The classes under verification, sorted.
    pub subjects: Vec<Arc<Class>>,
    subject_names: FxHashSet<Name>,
    added_system_packages: Vec<String>,
    /// The classes that ship contracts, sorted, and the classes that those are for.
    pub shipped: Vec<Attaching>,
    specified: FxHashSet<Name>,
    supertypes: Memo<Name, Result<Arc<[Arc<Class>]>>>,
    subtypes: Memo<Name, Result<Arc<[Arc<Class>]>>>,
}

impl Hierarchy {
    /// `system_classes` are verified although they are no inputs.
    pub fn new(class_path: ClassPath, system_packages: &[String], system_classes: &[Name]) -> Result<Hierarchy> {
        let added_system_packages: Vec<String> =
            system_packages.iter().map(|name| name.trim_end_matches(['.', '*']).replace('.', "/") + "/").collect();
        let shipped = class_path.shipped_attaching();
        let mut hierarchy = Hierarchy {
            specified: shipped.iter().map(|each| each.target.clone()).collect(),
            shipped,
            class_path,
            subjects: Vec::new(),
            subject_names: FxHashSet::default(),
            added_system_packages,
            supertypes: Memo::default(),
            subtypes: Memo::default(),
        };
        let inputs = hierarchy.class_path.inputs().iter().map(|class| &class.name);
        let inputs = inputs.filter(|name| !hierarchy.added_system_packages.iter().any(|p| name.starts_with(p)));
        let names: BTreeSet<&Name> = inputs.chain(system_classes).collect();
        let subjects = names.into_iter().map(|name| hierarchy.class(name)).collect::<Result<Vec<_>>>()?;
        hierarchy.subject_names = subjects.iter().map(|class| class.name.clone()).collect();
        hierarchy.subjects = subjects;
        Ok(hierarchy)
    }

    pub fn find(&self, name: &str) -> Result<Option<Arc<Class>>> {
        let found = self.class_path.load(name).map_err(|error| Obstacle::new(Cause::Unreadable, error.0))?;
        Ok(found.map(|(class, _)| class))
    }

    pub fn class(&self, name: &str) -> Result<Arc<Class>> {
        self.find(name)?.ok_or_else(|| missing(format!("class `{}` is not on the class path", dotted(name))))
    }

    pub fn is_subject(&self, name: &str) -> bool {
        self.subject_names.contains(name)
    }

    /// Whether a class is specification-only. That includes a third party's class for which BBlib ships contracts.
    pub fn is_system(&self, name: &str) -> bool {
        !self.is_subject(name) && (self.specified.contains(name) || self.is_of_platform(name))
    }

    /// Whether it is a system class only because BBlib ships contracts for it.
    pub fn is_third_party(&self, name: &str) -> bool {
        self.specified.contains(name) && !self.is_subject(name) && !self.is_of_platform(name)
    }

    fn is_of_platform(&self, name: &str) -> bool {
        let is_standard = || in_any_language(|marks| marks.packages.iter().any(|package| name.starts_with(package)));
        let is_added = || self.added_system_packages.iter().any(|package| name.starts_with(package));
        is_standard() || is_added() || self.in_jdk(name)
    }

    pub fn in_jdk(&self, name: &str) -> bool {
        matches!(self.class_path.load(name), Ok(Some((_, Origin::Jdk))))
    }

    /// Whether [`Self::subtypes`] lists all that a value of this type can be an instance of.
    pub fn is_closed(&self, class: &Class) -> bool {
        // Lambdas and proxies implement interfaces without a class file, and the JDK is not indexed.
        class.access.is_final()
            || !(class.access.is_interface() || self.is_system(&class.name) || self.in_jdk(&class.name))
    }

    /// The direct subtypes of a sealed type; none for any other.
    pub fn permitted_subclasses(&self, class: &Class) -> Vec<Name> {
        let may_be_sealed = Dialect::of(class).leaves_sealed_unmarked
            && class.access.is_abstract()
            && (self.is_closed(class) || self.is_declared_sealed(class));
        if !may_be_sealed || !class.permitted_subclasses.is_empty() {
            return class.permitted_subclasses.clone();
        }
        let mut direct: Vec<Name> = self.class_path.direct_subtypes(&class.name).into_iter().collect();
        direct.sort();
        if direct.len() <= MAX_UNMARKED_CASES { direct } else { Vec::new() }
    }

    /// Whether the source says `sealed`, where the JVM has no mark for it. Of the library, only `Option` counts.
    pub fn is_declared_sealed(&self, class: &Class) -> bool {
        let name = &*class.name;
        let holders = name.match_indices('$').map(|(end, _)| &name[..end]).chain([name]);
        let mut holders = holders.filter_map(|holder| self.find(holder).ok().flatten());
        (!self.is_system(name) || name == "scala/Option")
            && holders.any(|holder| (Dialect::of(class).declares_sealed)(&holder, name))
    }

    /// The class itself, its superclasses upwards, then its interfaces.
    pub fn supertypes(&self, class: &Arc<Class>) -> Result<Arc<[Arc<Class>]>> {
        self.supertypes.get_or(&class.name, || {
            let mut all = vec![class.clone()];
            for name in class.superclass.iter().chain(&class.interfaces) {
                let parent = self.find(name)?.ok_or_else(|| {
                    let (name, child) = (dotted(name), dotted(&class.name));
                    missing(format!("class `{name}`, a supertype of `{child}`, is not on the class path"))
                })?;
                for ancestor in self.supertypes(&parent)?.iter() {
                    if all.iter().all(|known| known.name != ancestor.name) {
                        all.push(ancestor.clone());
                    }
                }
            }
            Ok(all.into())
        })
    }

    /// The type itself and all its known subtypes, sorted by name.
    pub fn subtypes(&self, class: &Arc<Class>) -> Result<Arc<[Arc<Class>]>> {
        self.subtypes.get_or(&class.name, || {
            let mut pending = vec![class.name.clone()];
            if self.in_jdk(&class.name) && !class.access.is_final() {
                // The way down may lead through classes of the JDK. A subject that lacks a supertype fails by itself.
                let below = self.subjects.iter().filter(|sub| self.is_subclass(sub, &class.name).unwrap_or(false));
                pending.extend(below.map(|sub| sub.name.clone()));
            }
            let mut names = BTreeSet::new();
            while let Some(name) = pending.pop() {
                if names.insert(name.clone()) {
                    pending.extend(self.class_path.direct_subtypes(&name));
                }
            }
            names.iter().map(|name| self.class(name)).collect()
        })
    }

    pub fn is_subclass(&self, class: &Arc<Class>, ancestor: &str) -> Result<bool> {
        Ok(self.supertypes(class)?.iter().any(|known| &*known.name == ancestor))
    }

    pub fn is_subtype(&self, sub: &Type, sup: &Type) -> Result<bool> {
        Ok(sub == sup
            || match (sub, sup) {
                (Type::Class(sub), Type::Class(sup)) => self.is_subclass(&self.class(sub)?, sup)?,
                (Type::Array(sub), Type::Array(sup)) => self.is_subtype(sub, sup)?,
                (Type::Array(_), Type::Class(sup)) => {
                    [OBJECT, "java/lang/Cloneable", "java/io/Serializable"].contains(&&**sup)
                }
                _ => false,
            })
    }
}

fn missing(message: String) -> Obstacle {
    Obstacle::unsupported(message).help("add the jar or folder that has it to the class path (`--classpath`)")
}

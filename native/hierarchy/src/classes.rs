//! Classes and how they are related.

use crate::{Cause, Memo, Obstacle, Once, Result};
use byteback_classfile::{Class, Name, Type};
use byteback_classpath::{Attaching, ClassPath, Origin, note_outline};
use byteback_languages::{Dialect, in_any_language};
use byteback_reads::{Answer, Input, capture};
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

/// With the simple name of its class.
pub fn type_name(ty: &Type) -> String {
    match ty {
        Type::Class(name) => simple_name(name).to_owned(),
        Type::Array(element) => format!("{}[]", type_name(element)),
        primitive => primitive.to_string(),
    }
}

/// Whether this is `String` or a box: final, immutable, and never calling back into a user's code.
pub fn is_value_class(name: &str) -> bool {
    name.strip_prefix("java/lang/").is_some_and(|name| {
        ["String", "Boolean", "Byte", "Character", "Short", "Integer", "Long", "Float", "Double"].contains(&name)
    })
}

pub struct Hierarchy {
    pub class_path: ClassPath,
    subjects: Vec<Arc<Class>>,
    subject_names: FxHashSet<Name>,
    added_system_packages: Vec<String>,
    /// The classes that ship contracts, sorted, and the classes that those are for.
    pub shipped: Vec<Attaching>,
    specified: FxHashSet<Name>,
    supertypes: Memo<Name, Result<Arc<[Arc<Class>]>>>,
    subtypes: Memo<Name, Result<Arc<[Arc<Class>]>>>,
    below: Memo<Name, Arc<[Arc<Class>]>>,
    any_below: Memo<Name, bool>,
    unloadable: Once<Vec<Arc<Class>>>,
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
            below: Memo::default(),
            any_below: Memo::default(),
            unloadable: Once::default(),
        };
        // Whoever learns of a subject later notes that.
        let (subjects, _) = capture(|| {
            let inputs = hierarchy.class_path.inputs().iter().map(|class| &class.name);
            let inputs = inputs.filter(|name| !hierarchy.added_system_packages.iter().any(|p| name.starts_with(p)));
            let names: BTreeSet<&Name> = inputs.chain(system_classes).collect();
            names.into_iter().map(|name| hierarchy.class(name)).collect::<Result<Vec<_>>>()
        });
        hierarchy.subjects = subjects?;
        hierarchy.subject_names = hierarchy.subjects.iter().map(|class| class.name.clone()).collect();
        Ok(hierarchy)
    }

    /// The classes under verification, sorted. A result that goes through them all depends on every outline.
    pub fn subjects(&self) -> &[Arc<Class>] {
        Input::OUTLINES.note();
        &self.subjects
    }

    /// Those that are known to be the class or below it, sorted.
    pub fn subjects_below(&self, ancestor: &str) -> Arc<[Arc<Class>]> {
        self.below.ask("subjects below", self, ancestor, |this, ancestor| {
            this.subjects().iter().filter(|class| this.is_subclass(class, ancestor).unwrap_or(false)).cloned().collect()
        })
    }

    pub fn has_subject_below(&self, ancestor: &str) -> bool {
        self.any_below.ask("any subject below", self, ancestor, |this, name| !this.subjects_below(name).is_empty())
    }

    /// Those that lack a supertype, sorted.
    pub fn unloadable_subjects(&self) -> &[Arc<Class>] {
        self.unloadable.ask("unloadable subjects", self, |this| {
            this.subjects().iter().filter(|class| this.supertypes(class).is_err()).cloned().collect()
        })
    }

    /// Asks the question that had this answer in an earlier run, if it is one of those here.
    pub fn ask_again(&self, Answer { topic, key, .. }: &Answer) {
        match &**topic {
            "subjects below" => drop(self.subjects_below(key)),
            "any subject below" => _ = self.has_subject_below(key),
            "unloadable subjects" => _ = self.unloadable_subjects(),
            "hiding" => _ = self.class_path.warn_of_hiding(key),
            _ => {}
        }
    }

    pub fn find(&self, name: &str) -> Result<Option<Arc<Class>>> {
        let found = self.class_path.load(name).map_err(|error| Obstacle::new(Cause::Unreadable, error.0))?;
        Ok(found.map(|(class, _)| class))
    }

    pub fn class(&self, name: &str) -> Result<Arc<Class>> {
        self.find(name)?.ok_or_else(|| missing(format!("class `{}` is not on the class path", dotted(name))))
    }

    pub fn is_subject(&self, name: &str) -> bool {
        note_outline(name);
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
                pending.extend(self.subjects_below(&class.name).iter().map(|sub| sub.name.clone()));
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

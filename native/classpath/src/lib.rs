//! Finds classes in folders, jars and the JDK. Knows nothing of what contracts mean.
//!
//! A name means what it would to the JVM: the JDK's class, else the first among the inputs, then the dependencies.

#![allow(clippy::disallowed_methods, reason = "only `open` and `fingerprint` use other threads")]

mod cache;
mod container;
mod dependencies;
mod error;
pub mod files;
mod fingerprint;
#[cfg(test)]
#[path = "../../classfile/tests/support/fuzz.rs"]
mod fuzz;
mod index;
mod inputs;
mod jar;
mod jdk;
mod jimage;
mod manifest;
mod search_path;
mod shipped;

pub use error::Error;
pub use inputs::note_outline;
pub use search_path::expand_wildcards;
pub use shipped::{Attaching, SHIPPED, attached_to};

use byteback_classfile::{Class, Name, is_class_name};
use byteback_reads::{Input, Memo, capture};
use dependencies::Dependencies;
use error::Warnings;
use inputs::Inputs;
use jdk::Jdk;
use rayon::prelude::*;
use std::path::PathBuf;
use std::sync::Arc;

type Result<T, E = Error> = std::result::Result<T, E>;

/// The longest chain of supertypes, so that a walk up the hierarchy may be recursive.
pub const MAX_HIERARCHY_DEPTH: usize = 256;

#[derive(Clone, Debug, Default)]
pub struct Locations {
    /// Class folders, jars and class files to verify.
    pub inputs: Vec<PathBuf>,
    /// Class folders, jars and `folder/*`.
    pub dependencies: Vec<PathBuf>,
    /// `None` means `JAVA_HOME`, then the `java` on `PATH`.
    pub jdk: Option<PathBuf>,
    /// Where the indexes of jars are kept between runs.
    pub index_cache: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Input,
    Dependency,
    Jdk,
}

/// Shared by all threads. No method but `open` and `fingerprint` uses rayon, so the others may be called under a lock.
pub struct ClassPath {
    jdk: Jdk,
    inputs: Inputs,
    dependencies: Dependencies,
    loaded: Memo<Name, Option<Loaded>>,
    hiding: Memo<Name, bool>,
    warnings: Warnings,
    /// Those from before any class was loaded.
    first_warnings: Vec<String>,
}

#[derive(Clone)]
struct Loaded {
    class: Arc<Class>,
    origin: Origin,
    /// The length of its longest chain of supertypes.
    depth: usize,
}

impl ClassPath {
    pub fn open(locations: &Locations) -> Result<ClassPath, Error> {
        let (jdk, warnings, mut seen) = (Jdk::open(locations.jdk.as_deref())?, Warnings::default(), Default::default());
        jdk.warning().into_iter().for_each(|warning| warnings.add(warning));
        let inputs = Inputs::read(&locations.inputs, &jdk, &mut seen, &warnings)?;
        let paths = [inputs.referenced.clone(), expand_wildcards(&locations.dependencies)?].concat();
        let dependencies = Dependencies::index(&paths, jdk.release, locations.index_cache.as_deref(), seen, &warnings)?;
        let (loaded, first_warnings) = (Memo::default(), warnings.to_vec());
        let class_path =
            ClassPath { jdk, inputs, dependencies, loaded, hiding: Memo::default(), warnings, first_warnings };
        for class in class_path.inputs() {
            class_path.load(&class.name)?;
            // The folder of a single class file is often on the class path, for the classes beside it.
            let hidden = class_path.dependencies.owner(&class.name).map(|at| &class_path.dependencies.all[at].path);
            if let Some(hidden) = hidden.filter(|path| path.is_file()) {
                class_path.warnings.add(dependencies::hides(&"the inputs", hidden));
            }
        }
        Ok(class_path)
    }

    /// The classes of the inputs, sorted by name, without `module-info`.
    pub fn inputs(&self) -> &[Arc<Class>] {
        Input::OUTLINES.note();
        &self.inputs.classes
    }

    /// Loads a class once; `None` if it is nowhere. Its chain of supertypes has no cycle, but may have missing classes.
    pub fn load(&self, name: &str) -> Result<Option<(Arc<Class>, Origin)>, Error> {
        Ok(self.load_above(name, &mut Vec::new())?.map(|loaded| (loaded.class, loaded.origin)))
    }

    /// The classes among the inputs and dependencies that name `name` as their superclass or interface, sorted.
    ///
    /// A cycle among dependencies shows only when one of them is loaded, so a walk down must load or remember.
    pub fn direct_subtypes(&self, name: &str) -> Vec<Name> {
        self.with_dependencies(self.inputs.direct_subtypes(name).to_vec(), |index| index.direct_subtypes(name))
    }

    /// The classes among the inputs and dependencies that may carry `@Attach`, `@AttachLabel` or `@Invariant`, sorted.
    /// Those of [`Self::shipped_attaching`] are left out.
    pub fn annotated_types(&self) -> Vec<Name> {
        self.with_dependencies(self.inputs.annotated(), index::Index::annotated)
    }

    /// The classes in which a dependency ships contracts for libraries, sorted.
    pub fn shipped_attaching(&self) -> Vec<Attaching> {
        let mut found = Vec::new();
        for (position, dependency) in self.dependencies.all.iter().enumerate() {
            let is_visible = |each: &Attaching| {
                self.dependencies.owner(&each.class) == Some(position) && self.inputs.get(&each.class).is_none()
            };
            found.extend(dependency.index.attaching().filter(is_visible));
        }
        found.sort_by(|a, b| a.class.cmp(&b.class));
        found
    }

    /// The JDK's classes, sorted, for a run that selects system classes. `module` narrows them where there are modules.
    pub fn jdk_classes(&self, module: Option<&str>) -> Result<Vec<Name>, Error> {
        self.jdk.class_names(module)
    }

    /// Changes with all that [`Self::state`] leaves out: the other classes, the order of the search, and what is odd.
    /// `None` if a dependency is no longer as it was at the start.
    pub fn fingerprint(&self) -> Option<String> {
        let (jdk, inputs) = (self.jdk.stamp.as_ref()?, self.inputs.fingerprint());
        Some(format!("{jdk} {inputs} {} {:?}", self.dependencies.fingerprint()?, self.first_warnings))
    }

    /// What the inputs are in this run.
    pub fn state(&self) -> byteback_reads::Inputs {
        self.inputs.state()
    }

    /// Warns if the dependency that has the class hides another's, and tells whether it does. It is a question, so that
    /// a run that recalls a result asks it too.
    pub fn warn_of_hiding(&self, name: &str) -> bool {
        self.hiding.ask("hiding", self, name, |this, name| {
            this.dependencies.hiding(name).map(|warning| this.warnings.add(warning)).is_some()
        })
    }

    /// Whether a dependency has the class, as it has an input that was picked from among the classes of a folder.
    pub fn is_in_dependency(&self, name: &str) -> bool {
        self.dependencies.owner(name).is_some()
    }

    /// The `module-info` in the folder or jar that a class comes from. It is read anew each time.
    pub fn module_of(&self, name: &str) -> Result<Option<Class>, Error> {
        let bytes = match self.inputs.get(name) {
            Some(_) => self.inputs.modules.get(name).map(|bytes| bytes.to_vec()),
            None if self.jdk.contains(name) => None,
            None => self.dependencies.module_descriptor(name)?,
        };
        let file = || format!("the module-info.class beside {}", self.file_of(name).unwrap_or_default());
        bytes.map(|bytes| Class::parse_of_any_version(bytes, &file()).map_err(|error| Error(error.0))).transpose()
    }

    /// The file that a class comes from, for messages.
    pub fn file_of(&self, name: &str) -> Option<String> {
        if self.jdk.contains(name) {
            return Some(self.jdk.describe(name));
        }
        self.inputs.get(name).map(|(_, file)| file.clone()).or_else(|| self.dependencies.describe(name))
    }

    /// What was odd but no error, such as a class that hides another of its name. Loading may add to them.
    pub fn warnings(&self) -> Vec<String> {
        self.warnings.to_vec()
    }

    /// Adds the classes that `select` finds in the dependencies, unless they are hidden.
    fn with_dependencies<'a, Names: Iterator<Item = &'a str>>(
        &'a self,
        mut names: Vec<Name>,
        select: impl Fn(&'a index::Index) -> Names,
    ) -> Vec<Name> {
        for (position, dependency) in self.dependencies.all.iter().enumerate() {
            let is_visible = |name: &&str| {
                self.dependencies.owner(name) == Some(position)
                    && self.inputs.get(name).is_none()
                    && !self.jdk.contains(name)
            };
            names.extend(select(&dependency.index).filter(is_visible).map(Name::from));
        }
        names.sort();
        names.dedup();
        names
    }

    /// `subtypes` are the classes that wait for this one, each a subtype of the next.
    fn load_above(&self, name: &str, subtypes: &mut Vec<Name>) -> Result<Option<Loaded>> {
        if let Some(loaded) = self.loaded.get(name) {
            return Ok(loaded);
        }
        let (loaded, reads) = capture(|| -> Result<_> {
            let mut loaded = self.find(name)?;
            if let Some(Loaded { class, depth, .. }) = &mut loaded {
                *depth = self.load_supertypes(class, subtypes)?;
            }
            Ok(loaded)
        });
        reads.note();
        Ok(self.loaded.insert(name.into(), loaded?, &reads))
    }

    /// Returns the class's depth.
    fn load_supertypes(&self, class: &Class, subtypes: &mut Vec<Name>) -> Result<usize> {
        let error = |name: &str, problem: String| {
            Error::at(self.file_of(name).unwrap_or_default(), format!("`{}` {problem}", dotted(name)))
        };
        let too_deep = |name: &str| {
            error(name, format!("has a chain of supertypes over the limit of {MAX_HIERARCHY_DEPTH}; flatten it"))
        };
        if let Some(first) = subtypes.iter().position(|subtype| *subtype == class.name) {
            let cycle: Vec<_> = subtypes[first..].iter().chain([&class.name]).map(|name| dotted(name)).collect();
            let problem =
                format!("is its own supertype ({}); compile these classes again together", cycle.join(" -> "));
            return Err(error(&class.name, problem));
        }
        if subtypes.len() > MAX_HIERARCHY_DEPTH {
            return Err(too_deep(&subtypes[0]));
        }
        subtypes.push(class.name.clone());
        let mut depth = 0;
        for supertype in class.superclass.iter().chain(&class.interfaces) {
            depth = depth.max(self.load_above(supertype, subtypes)?.map_or(0, |loaded| loaded.depth) + 1);
        }
        subtypes.pop();
        if depth > MAX_HIERARCHY_DEPTH { Err(too_deep(&class.name)) } else { Ok(depth) }
    }

    fn find(&self, name: &str) -> Result<Option<Loaded>> {
        let found = |class, origin| Loaded { class, origin, depth: 0 };
        if !is_class_name(name) {
            return Ok(None);
        }
        // No input has the name of one of the JDK's classes.
        if let Some((class, _)) = self.inputs.get(name) {
            return Ok(Some(found(class.clone(), Origin::Input)));
        }
        if let Some(class) = self.jdk.load(name)? {
            return Ok(Some(found(Arc::new(class), Origin::Jdk)));
        }
        if self.dependencies.hiding(name).is_some() {
            self.warn_of_hiding(name);
        }
        Ok(self.dependencies.load(name)?.map(|class| found(Arc::new(class), Origin::Dependency)))
    }
}

fn dotted(name: &str) -> String {
    name.replace('/', ".")
}

/// Collects results so that the error reported is the first in order, not the first in time.
fn in_order<T: Send>(results: impl ParallelIterator<Item = Result<T>>) -> Result<Vec<T>> {
    results.collect::<Vec<_>>().into_iter().collect()
}

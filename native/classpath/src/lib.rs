//! Finds classes in folders, jars and the JDK. Knows nothing of what contracts mean.

use byteback_classfile::{Class, Name};
use std::path::PathBuf;
use std::sync::Arc;

/// Names the file or class, the cause and the remedy.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub String);

#[derive(Clone, Debug, Default)]
pub struct Locations {
    /// Class folders, jars and class files to verify.
    pub inputs: Vec<PathBuf>,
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

/// Shared by all threads. No method but `open` uses rayon, so the others may be called under a lock.
pub struct ClassPath {}

impl ClassPath {
    pub fn open(_locations: &Locations) -> Result<ClassPath, Error> {
        unimplemented!()
    }

    /// The classes of the inputs, sorted by name, without `module-info`.
    pub fn inputs(&self) -> &[Arc<Class>] {
        unimplemented!()
    }

    /// Loads a class once; `None` if it is nowhere. Its chain of supertypes has no cycle.
    pub fn load(&self, _name: &str) -> Result<Option<(Arc<Class>, Origin)>, Error> {
        unimplemented!()
    }

    /// The classes among the inputs and dependencies that name `name` as their superclass or interface, sorted.
    pub fn direct_subtypes(&self, _name: &str) -> Vec<Name> {
        unimplemented!()
    }

    /// The classes among the inputs and dependencies that may carry `@Attach`, `@AttachLabel` or `@Invariant`, sorted.
    pub fn annotated_types(&self) -> Vec<Name> {
        unimplemented!()
    }

    /// The JDK's classes, sorted, for a run that selects system classes. `module` narrows them where there are modules.
    pub fn jdk_classes(&self, _module: Option<&str>) -> Result<Vec<Name>, Error> {
        unimplemented!()
    }

    /// What was odd but no error, such as a class that hides another of its name.
    pub fn warnings(&self) -> Vec<String> {
        unimplemented!()
    }
}

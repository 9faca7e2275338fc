//! Reads the nullness that annotations and Kotlin's metadata declare, as types with a mark on each part. Knows no code.

mod inheritance;
mod injection;
mod kotlin;
mod library;
mod members;
mod reading;
mod scopes;
mod types;
mod variables;
mod vocabulary;

pub use inheritance::Parent;
pub use library::{Behaviour, Presence};
pub use types::*;

use byteback_classfile::{Class, Details, Name};
use byteback_hierarchy::{Cause, FieldId, Hierarchy, Memo, MethodId, Obstacle, Result};
use byteback_model::Semantics;
use std::sync::Arc;

/// The one place to ask. Each answer is worked out once.
pub struct Declarations {
    hierarchy: Arc<Hierarchy>,
    /// As internal names that end in a slash.
    marked_packages: Vec<String>,
    injected_by: Vec<String>,
    details: Memo<Name, Result<Arc<Details>>>,
    metadata: Memo<Name, Option<Arc<kotlin::Metadata>>>,
    defaults: Memo<Name, Result<scopes::Defaults>>,
    meanings: Memo<Name, vocabulary::Meaning>,
    parameters: Memo<Owner, Result<Arc<[variables::Parameter]>>>,
    shapes: Memo<Name, Result<Arc<Shape>>>,
    written: Memo<MethodId, Result<Arc<Header>>>,
    headers: Memo<MethodId, Result<Arc<Header>>>,
    fields: Memo<FieldId, Result<Arc<Declared>>>,
    injected: Memo<FieldId, bool>,
}

impl Declarations {
    pub fn new(hierarchy: Arc<Hierarchy>, semantics: &Semantics) -> Declarations {
        Declarations {
            hierarchy,
            marked_packages: semantics.null_marked.iter().map(|name| name.replace('.', "/") + "/").collect(),
            injected_by: semantics.injected_by.iter().map(|name| name.replace(['.', '$'], "/")).collect(),
            details: Memo::default(),
            metadata: Memo::default(),
            defaults: Memo::default(),
            meanings: Memo::default(),
            parameters: Memo::default(),
            shapes: Memo::default(),
            written: Memo::default(),
            headers: Memo::default(),
            fields: Memo::default(),
            injected: Memo::default(),
        }
    }

    pub fn details(&self, class: &Class) -> Result<Arc<Details>> {
        let read = || class.details().map(Arc::new).map_err(|error| Obstacle::new(Cause::Unreadable, error.0));
        self.details.get_or(&class.name, read)
    }

    /// The mark of what no annotation or scope speaks of.
    fn unannotated(&self, class: &Class) -> Mark {
        if self.hierarchy.is_subject(&class.name) { Mark::Unspecified } else { Mark::Assumed }
    }
}

//! Reads contracts from annotations, with inheritance and attachment. Knows neither Vimp nor Boogie.

mod annotations;
mod attachments;
mod declaration;
mod header;
mod inheritance;
mod library;
mod models;
mod precondition;
mod predicates;
mod restated;
mod shipped;

pub use annotations::{
    checks_in_place, chosen_arithmetic, implicit_checks, is_ignored, is_marked, is_marked_pure, is_model_class,
};
pub use declaration::{Declaration, Modifies, promise};
pub use inheritance::{Case, Contract, Inherited};
pub use library::{Deviant, Keeps, Library, is_by_text, is_detail, is_exact, is_of_runs};
pub use precondition::Precondition;
pub use predicates::{Predicate, did_you_mean};

use attachments::Attachments;
use byteback_classfile::{Class, Name};
use byteback_hierarchy::{FieldId, Hierarchy, Memo, MethodId, Result, SHIPPED};
use std::sync::Arc;

/// An `@Invariant` annotation.
pub struct ClassInvariant {
    pub class: Arc<Class>,
    pub name: Name,
    pub predicate: Result<Predicate>,
}

pub struct Contracts {
    hierarchy: Arc<Hierarchy>,
    attachments: Attachments,
    pub library: Library,
    pub invariants: Vec<ClassInvariant>,
    /// Attaching classes with their targets. See `restated`.
    restated: Vec<(Name, Name)>,
    companions: Vec<(&'static str, FieldId)>,
    stub_targets: Memo<MethodId, Result<Option<MethodId>>>,
    by_method: Memo<MethodId, Result<Arc<Contract>>>,
    by_ancestor: Memo<MethodId, Result<Arc<Contract>>>,
}

impl Contracts {
    pub fn new(hierarchy: Arc<Hierarchy>) -> Result<Contracts> {
        // Each run checks this anew, and keeps nothing of it.
        let check = |class| annotations::check_all_are_known(&hierarchy, class);
        byteback_reads::capture(|| hierarchy.subjects().iter().map(Arc::as_ref).try_for_each(check)).0?;
        let mut attachments = Attachments::default();
        let (mut invariants, mut restated, mut companions) = (Vec::new(), Vec::new(), Vec::new());
        let mut library = Library::new(&hierarchy)?;
        let shipped = if library.is_in_use() { &hierarchy.shipped[..] } else { &[] };
        for attaching in shipped {
            attachments.add_on_demand(attaching);
            if library::concerns_every_run(attaching) {
                library.add(&*hierarchy.class(&attaching.class)?, &attaching.target);
            }
        }
        for name in hierarchy.class_path.annotated_types() {
            let is_shipped = name.starts_with(SHIPPED);
            if is_shipped && !library.is_in_use() {
                continue;
            }
            let Some(class) = hierarchy.find(&name)? else { continue };
            let target = attachments.add(&class);
            if let Some(target) = target.as_ref().filter(|_| is_shipped) {
                library.add(&class, target);
            } else if let Some(target) =
                target.as_ref().filter(|it| restated::restates(&hierarchy, &library, &class, it))
            {
                restated.push((name.clone(), target.clone()));
            } else if let Some(target) = &target {
                companions.extend(restated::companions(&hierarchy, &library, &class, target));
            }
            for name in annotations::names(&class.annotations, "Invariant") {
                let predicate = predicates::for_invariant(&hierarchy, &class, &name);
                let class = target.as_deref().map_or(Ok(class.clone()), |target| hierarchy.class(target))?;
                invariants.push(ClassInvariant { class, name, predicate });
            }
        }
        Ok(Contracts {
            hierarchy,
            attachments,
            library,
            invariants,
            restated,
            companions,
            stub_targets: Memo::default(),
            by_method: Memo::default(),
            by_ancestor: Memo::default(),
        })
    }
}

//! What constructors and class initialisers leave in fields that never change afterwards.
//!
//! `docs/construction.md` has the argument.

mod confined;
mod facts;
mod makers;
mod promises;
mod receivers;
mod run;
mod specifications;
mod stored;
mod tables;
mod writers;

pub use confined::Confined;

use crate::Program;
use byteback_classfile::{Class, Name, Type};
use byteback_hierarchy::{FieldId, Memo, MethodId, Once};
use byteback_languages::desugared;
use byteback_vimp::{Expr, Region, Var};
use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// In a fact, the object whose field it is about. `Op::Apply` on this and an object numbers the objects that were made.
pub const OWNER: Var = Var(0);

#[derive(Clone)]
pub enum Content {
    /// A field or an element, with its keys.
    Value(Region, Vec<Expr>),
    /// The length of each of an array's rows, which are different arrays of this type.
    Rows(Expr, Type),
}

/// What is known of one field. Its variables stand for some values, the same in all facts of one snapshot.
pub struct Fact {
    pub value: Expr,
    /// The places behind the value that never change either, each with what it holds.
    pub cells: Vec<(Content, Expr)>,
    /// Like all the terms here, they read nothing but `static final` fields.
    pub conditions: Vec<Expr>,
    /// The value's class, if it is a new object.
    pub class: Option<Type>,
    /// The last instruction of the initialiser on which it rests.
    instruction: Option<usize>,
}

/// The settled fields of an object, or of a class, at a moment when other code gets to see them.
struct Snapshot {
    /// The only method that can see them so, if not all can.
    seen_by: Option<MethodId>,
    facts: BTreeMap<FieldId, Fact>,
}

/// What a class's constructors establish, or its initialiser.
#[derive(Default)]
pub struct Established {
    snapshots: Vec<Snapshot>,
    /// The pure methods whose contracts a specification may apply to a half-made instance.
    applied_early: BTreeSet<MethodId>,
    /// The constructors and library methods whose contracts the facts rest on.
    pub contracts: BTreeSet<MethodId>,
}

impl Established {
    /// For each snapshot that the method may see, in a fixed order, what it says of the field.
    pub fn cases(&self, method: &MethodId, field: &FieldId) -> Vec<Option<&Fact>> {
        // A method's proof may also be about its overrides and bridges.
        let is_like = |early: &MethodId| {
            early == method || early.is_virtual() && method.is_virtual() && early.name == method.name
        };
        if self.applied_early.iter().any(is_like) {
            return Vec::new();
        }
        let seen = self.snapshots.iter().filter(|snapshot| snapshot.seen_by.as_ref().is_none_or(is_like));
        seen.map(|snapshot| snapshot.facts.get(field)).collect()
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    instances: Memo<Name, Arc<Established>>,
    statics: Memo<Name, Arc<Established>>,
    settled: Memo<Name, Arc<writers::Settled>>,
    confined: Memo<FieldId, Option<Confined>>,
    generalised: Once<BTreeSet<MethodId>>,
}

impl Program {
    /// Whether only its own class's constructors or initialiser, and their private helpers, write the field.
    pub fn is_settled(&self, field: &FieldId) -> bool {
        self.settled(&field.class).fields.contains(field)
    }

    /// What holds of the instances of a class, those of its subclasses too.
    pub fn established_for_instances(&self, class: &Arc<Class>) -> Arc<Established> {
        self.established.instances.get_or(&class.name, || Arc::new(self.constructed(class).unwrap_or_default()))
    }

    /// What the initialiser leaves in a static field, if the method cannot run too early for that.
    pub fn established_for_static(&self, method: &MethodId, field: &FieldId) -> Option<Arc<Established>> {
        let class = &field.class;
        let initialised = || Arc::new(run::initialiser(self, class).unwrap_or_default());
        let established = self.established.statics.get_or(&class.name, initialised);
        let instruction = established.snapshots.first()?.facts.get(field)?.instruction;
        let is_early = self.initialiser(class).is_some_and(|own| {
            // The instructions of a body whose idioms were undone are not those of the class file.
            let is_rewritten = |code| matches!(desugared(class, &own, code, false), Cow::Owned(_));
            let last = instruction
                .map(|last| if own.code().ok().flatten().is_some_and(is_rewritten) { usize::MAX } else { last });
            own == *method || last.is_some_and(|last| self.may_run_before(method, &own, last))
        });
        (!is_early).then_some(established)
    }

    /// Whether the JVM may hand an instance to a user's `finalize`, as it does also if a constructor has thrown.
    fn may_be_finalised(&self, class: &str) -> bool {
        let finalises = |method: MethodId| {
            &*method.name == "finalize"
                && method.signature.parameters.is_empty()
                && !self.hierarchy.is_system(&method.class.name)
        };
        let above = self.hierarchy.class(class).and_then(|class| self.hierarchy.supertypes(&class));
        above.map_or(true, |above| above.iter().flat_map(MethodId::all).any(finalises))
    }

    fn constructed(&self, class: &Arc<Class>) -> Option<Established> {
        let hierarchy = &self.hierarchy;
        if hierarchy.is_system(&class.name) || class.access.is_interface() {
            return None;
        }
        let below = hierarchy.subtypes(class).ok()?;
        if below.iter().chain([class]).any(|each| self.may_be_finalised(&each.name)) {
            return None;
        }
        let mut all = Established::default();
        // A subclass's constructor has specifications too, which may look at the object before `super(...)` has run.
        let mut early: BTreeSet<_> = below.iter().flat_map(MethodId::all).filter(MethodId::is_constructor).collect();
        for outcome in self.run_makers(class)? {
            all.snapshots.extend(outcome.snapshots);
            all.contracts.extend(outcome.contracts);
            early.extend(outcome.early);
        }
        all.applied_early = self.applied_by(&early);
        Some(all)
    }
}

//! What each class invariant reads, so that every writer can be held to it.

mod entries;
mod ownership;
mod reader;
mod reliance;
mod writers;

pub use entries::Closing;

use crate::Program;
use byteback_classfile::{Class, Name};
use byteback_contracts::Predicate;
use byteback_hierarchy::{FieldId, Memo, MethodId, Once, Result};
use byteback_reads::digestible;
use byteback_vimp::{Callee, Region};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

pub struct ClassInvariant {
    pub class: Arc<Class>,
    pub name: Name,
    pub predicate: Result<Predicate>,
    pub reads: Footprint,
}

/// All that an invariant's value depends on.
#[derive(Default)]
pub struct Footprint {
    /// The instance's own fields.
    pub fields: BTreeSet<FieldId>,
    /// Those that hold an array or collection whose contents it reads, each with how many levels of them.
    pub owning: BTreeMap<FieldId, u8>,
    /// The regions of those contents.
    pub owned: BTreeSet<Region>,
    /// The final fields of other objects, and the static ones.
    pub finals: BTreeSet<FieldId>,
    /// Whether it tells the instance from others with the same fields, as `part.owner == this` does.
    pub has_identity: bool,
}

digestible!(ClassInvariant { class, name, predicate, reads });
digestible!(Footprint { fields, owning, owned, finals, has_identity });

impl Footprint {
    /// Whether a copy by `Object.clone` is as good as the original, and leaves the original alone.
    pub fn survives_cloning(&self) -> bool {
        self.owning.is_empty() && !self.has_identity
    }
}

impl ClassInvariant {
    pub fn reads_field(&self, region: &Region) -> bool {
        matches!(region, Region::Field(field) if self.reads.fields.contains(field))
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    analysed: Once<Vec<ClassInvariant>>,
    ownership: Once<BTreeMap<FieldId, ownership::Ownership>>,
    views_may_leak: Once<bool>,
    reliance: Memo<Callee, Arc<reliance::Reliance>>,
    called_when_made: Memo<Name, Result<Arc<[MethodId]>>>,
}

impl Program {
    pub fn invariants(&self) -> &[ClassInvariant] {
        self.class_invariants.analysed.ask("invariants", self, |this| {
            let analyse = |declared: &byteback_contracts::ClassInvariant| {
                let read = declared.predicate.clone().and_then(|predicate| {
                    let footprint = reader::footprint(this, declared, &predicate);
                    Ok((footprint.map_err(|obstacle| obstacle.at(predicate.method.position()))?, predicate))
                });
                let (reads, predicate) = match read {
                    Ok((reads, predicate)) => (reads, Ok(predicate)),
                    Err(obstacle) => (Footprint::default(), Err(obstacle)),
                };
                ClassInvariant { class: declared.class.clone(), name: declared.name.clone(), predicate, reads }
            };
            this.contracts.invariants.iter().map(analyse).collect()
        })
    }

    /// The indices of the invariants that all instances of a class have.
    pub fn invariants_of(&self, class: &Arc<Class>) -> Result<Vec<usize>> {
        let mut found = Vec::new();
        for (index, invariant) in self.invariants().iter().enumerate() {
            if self.hierarchy.is_subclass(class, &invariant.class.name)? {
                found.push(index);
            }
        }
        Ok(found)
    }

    pub fn invariants_where(&self, test: impl Fn(&ClassInvariant) -> bool) -> Vec<usize> {
        self.invariants().iter().enumerate().filter(|(_, each)| test(each)).map(|(index, _)| index).collect()
    }
}

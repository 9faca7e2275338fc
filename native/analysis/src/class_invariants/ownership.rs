//! The fields whose arrays and collections belong to their instances.

use crate::{LIST, Part, Program};
use byteback_classfile::{Class, Method, Type};
use byteback_hierarchy::{FieldId, MethodId, Result};
use byteback_vimp::{Callee, Region};
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Default)]
pub struct Ownership {
    /// 1 if only what the field holds is owned, 2 if its rows are too, and so on.
    levels: u8,
    /// Those that read inside it.
    pub invariants: Vec<usize>,
}

impl Program {
    fn owning_fields(&self) -> &BTreeMap<FieldId, Ownership> {
        self.class_invariants.ownership.get_or_init(|| {
            let mut all = BTreeMap::<FieldId, Ownership>::new();
            for (index, invariant) in self.invariants().iter().enumerate() {
                for (field, levels) in &invariant.reads.owning {
                    let ownership = all.entry(field.clone()).or_default();
                    ownership.levels = ownership.levels.max(*levels);
                    ownership.invariants.push(index);
                }
            }
            all
        })
    }

    pub fn has_owners(&self) -> bool {
        !self.owning_fields().is_empty()
    }

    pub fn ownership(&self, field: &FieldId) -> Option<&Ownership> {
        self.owning_fields().get(field)
    }

    /// Each level of each owning field, of any owner.
    pub(crate) fn all_parts(&self) -> impl Iterator<Item = Part> {
        let fields = self.owning_fields().iter();
        fields.flat_map(|(field, own)| (0..own.levels).map(|level| Part { field: field.clone(), level, owner: None }))
    }

    /// The invariants that a write to the part may break.
    pub fn invariants_over(&self, part: &Part) -> &[usize] {
        self.ownership(&part.field).map_or(&[], |ownership| &ownership.invariants)
    }

    /// Whether some invariant reads this region of what its instance owns.
    pub(crate) fn is_owned(&self, region: &Region) -> bool {
        self.invariants().iter().any(|invariant| invariant.reads.owned.contains(region))
    }

    fn levels_below(&self, part: &Part) -> u8 {
        self.ownership(&part.field).map_or(0, |ownership| ownership.levels - part.level - 1)
    }

    /// The part's elements, if they are owned too.
    pub(crate) fn rows_of(&self, part: &Part) -> Option<Part> {
        (self.levels_below(part) > 0).then(|| Part { level: part.level + 1, ..part.clone() })
    }

    /// Whether nothing can be written through a read-only view of the part. A concurrent set hands itself to the
    /// `containsAll` of the set that it is compared with, also from behind such a view.
    pub(crate) fn is_safe_behind_view(&self, part: &Part) -> bool {
        let is_list = part.level == 0 && matches!(&part.field.ty, Type::Class(name) if self.is_below(name, LIST));
        self.rows_of(part).is_none() && (is_list || !self.views_may_leak())
    }

    pub(crate) fn views_may_leak(&self) -> bool {
        *self.class_invariants.views_may_leak.ask("views leak", self, |this| {
            let is_compared = |class: &Arc<Class>| {
                let is_own = |above: &Arc<Class>| {
                    this.hierarchy.is_subject(&above.name) && above.methods.iter().any(|it| &*it.name == "containsAll")
                };
                this.is_below(&class.name, "java/util/Set")
                    && this.hierarchy.supertypes(class).map_or(true, |all| all.iter().any(is_own))
            };
            this.hierarchy.subjects().iter().any(is_compared) || this.may_unwrap_entries()
        })
    }

    /// Whether one part can take another's place, and still be written under its old name.
    pub(crate) fn may_move(&self, from: &Part, to: &Part) -> bool {
        from.owner.is_some()
            && from.owner == to.owner
            && self.levels_below(from) == self.levels_below(to)
            && self.invariants_over(from) == self.invariants_over(to)
    }

    /// Whether, in some class, the method stands for one that unverified code was compiled against.
    pub(crate) fn has_unverified_callers(&self, method: &MethodId) -> bool {
        let hierarchy = &self.hierarchy;
        let is_same = |other: &Method| other.name == method.name && other.signature == method.signature;
        let declares_it = |above: &Arc<Class>| {
            !hierarchy.is_subject(&above.name) && MethodId::find(above, is_same).is_some_and(|each| each.is_virtual())
        };
        let inherits_it =
            |class: &Arc<Class>| hierarchy.supertypes(class).map_or(true, |all| all.iter().any(declares_it));
        method.is_virtual() && hierarchy.subtypes(&method.class).map_or(true, |below| below.iter().any(inherits_it))
    }

    /// The bodies that a call of a user's method may run, as far as they can be seen.
    pub(crate) fn visible_implementations(&self, callee: &Callee) -> Result<Vec<MethodId>> {
        let (hierarchy, mut found) = (&self.hierarchy, Vec::new());
        if callee.dispatched && !hierarchy.is_system(&callee.class) {
            for class in hierarchy.subtypes(&hierarchy.class(&callee.class)?)?.iter() {
                found.extend(hierarchy.select(class, &callee.method)?.filter(|each| self.has_visible_body(each)));
            }
        }
        Ok(found)
    }
}

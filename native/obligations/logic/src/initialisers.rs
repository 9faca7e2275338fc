//! Which class initialisers are known to have begun, and which constants may not be set yet.

use crate::Logic;
use byteback_analysis::Begun;
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_proof::Blur;
use byteback_state::{Cell, Flag, HeapId};
use byteback_vimp::{Expr, Region};
use rustc_hash::FxHashMap;
use std::collections::BTreeMap;
use std::sync::Arc;

#[derive(Default)]
pub struct Initialisers {
    /// Each is set on the paths on which its initialiser has begun.
    flags: BTreeMap<MethodId, Flag>,
    /// Arguments of the method, each of which shows that the initialiser has begun unless it is null.
    witnesses: BTreeMap<MethodId, Vec<Expr>>,
    unset: FxHashMap<FieldId, bool>,
}

impl Logic<'_> {
    /// Notes that the initialisation of the class has begun, and so that of its superclasses.
    pub fn begin(&mut self, class: &Arc<Class>) {
        let program = self.program;
        for initialiser in program.initialisers_of(class).iter().filter(|each| program.begins_with(&each.class, class))
        {
            let flag =
                *self.initialisers.flags.entry(initialiser.clone()).or_insert_with(|| self.state.new_flag(false));
            self.state.raise_flag(flag, &Expr::bool(true));
        }
    }

    /// For an argument of the method under proof: an instance exists only once its class's initialisation has begun.
    pub fn witness(&mut self, argument: &Expr, ty: &Type) {
        let program = self.program;
        let Type::Class(name) = ty else { return };
        let Some(class) = program.hierarchy.class(name).ok().filter(|class| !class.access.is_interface()) else {
            return;
        };
        for initialiser in
            program.initialisers_of(&class).iter().filter(|each| program.begins_with(&each.class, &class))
        {
            self.initialisers.witnesses.entry(initialiser.clone()).or_default().push(argument.clone());
        }
    }

    pub fn begun(&mut self) -> Begun {
        let known: Vec<MethodId> =
            self.initialisers.flags.keys().chain(self.initialisers.witnesses.keys()).cloned().collect();
        known.into_iter().filter(|initialiser| self.has_begun(initialiser, self.state.heap())).collect()
    }

    fn has_begun(&mut self, initialiser: &MethodId, heap: HeapId) -> bool {
        let mut witnesses = self.initialisers.witnesses.get(initialiser).into_iter().flatten();
        witnesses.any(|witness| self.state.simplified(&witness.non_null()).is_true())
            || self
                .initialisers
                .flags
                .get(initialiser)
                .is_some_and(|flag| self.state.value_in(heap, &Cell::Flag(*flag)).is_true())
    }

    /// Whether the region is a static field that stands for an object which may not exist yet.
    pub(crate) fn may_lie_ahead(&mut self, region: &Region, heap: HeapId) -> bool {
        let (program, root) = (self.program, self.state.root());
        let Region::Static(field) = region else { return false };
        let is_in_own_class = root.initialised_class().is_some_and(|own| program.begins_with(&field.class, own));
        !is_in_own_class
            && program.may_hold_younger(field, root)
            && !program.initialiser(&field.class).is_some_and(|own| self.has_begun(&own, heap))
    }

    /// Whether the code under proof may run before the `static final` field is set.
    pub(crate) fn may_be_unset(&mut self, field: &FieldId) -> bool {
        if let Some(known) = self.initialisers.unset.get(field) {
            return *known;
        }
        let is_unset = self.program.may_run_before_set(self.state.root(), field);
        self.initialisers.unset.insert(field.clone(), is_unset);
        is_unset
    }

    /// Like [`Self::may_be_unset`] for several fields, and leaves a hint for the findings that follow.
    pub(crate) fn lacks_any(&mut self, fields: impl IntoIterator<Item = FieldId>) -> bool {
        let unset = fields.into_iter().find(|field| self.may_be_unset(field));
        let is_lacking = unset.is_some();
        unset.into_iter().for_each(|field| self.state.blur(Blur::Unset(field)));
        is_lacking
    }

    /// Whether an enum's `values()`, on which its switch tables rest too, may not work yet.
    pub fn lacks_values(&mut self, enumeration: &Arc<Class>) -> bool {
        self.lacks_any(self.program.fields_behind_values(enumeration))
    }
}

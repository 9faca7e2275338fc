//! Holds a constructor, or a class's initialiser, to setting each non-null field before anything can read it.
//!
//! All other code may then count on those fields.

mod walk;

use super::places;
use super::trace::{Spot, Trace};
use crate::{Program, is_compiler_helper};
use byteback_hierarchy::{FieldId, MethodId, Result, position};
use byteback_model::Finding;
use byteback_nullness::{Declarations, Mark};
use byteback_vimp::{Action, Expr, Region, Var};
use rustc_hash::FxHashSet;
use walk::{Fields, Walk};

#[derive(Default)]
pub(super) struct Early {
    pub has_fields: bool,
    /// The steps that read a field which may not be set yet.
    pub reads: FxHashSet<usize>,
    /// Each with the condition that would mend it, if a proof has any chance.
    pub owed: Vec<(Spot, Option<Expr>, Finding)>,
}

/// A field that allows null only for some type arguments must be set too.
fn must_be_set(declarations: &Declarations, field: &FieldId) -> Result<bool> {
    let is_promised = matches!(declarations.field(field)?.mark, Mark::NonNull | Mark::Parametric);
    Ok((is_promised || field.access.is_enum()) && field.constant.is_none() && !field.is_outer_instance())
}

impl Program {
    pub(super) fn half_made(&self, declarations: &Declarations, method: &MethodId, trace: &Trace) -> Result<Early> {
        let (mut early, mut fields) = (Early::default(), Vec::new());
        if !(method.is_constructor() && !is_compiler_helper(method) || method.is_initialiser()) {
            return Ok(early);
        }
        for field in FieldId::all(&method.class).filter(|field| field.access.is_static() == method.is_initialiser()) {
            fields.extend(must_be_set(declarations, &field)?.then_some(field));
        }
        early.has_fields = fields.iter().any(|field| !field.access.is_enum());
        if method.is_constructor() {
            early.owed.extend(self.leak_of_subclass(declarations, method, trace)?);
        }
        for fields in fields.chunks(Fields::BITS as usize) {
            self.check_own_fields(declarations, (method, trace), fields, &mut early);
        }
        Ok(early)
    }

    fn check_own_fields(
        &self,
        declarations: &Declarations,
        (method, trace): (&MethodId, &Trace),
        fields: &[FieldId],
        early: &mut Early,
    ) {
        let this = Vec::from_iter(method.has_receiver().then(|| trace.body.value(Var(0))));
        let (hazards, first_writes) = Walk::from_root(self, method, fields, trace);
        let mut reported: Fields = 0;
        for (index, unset, reader) in hazards {
            let step = &trace.steps[index];
            if reader.as_ref() == Some(method) && matches!(trace.action(step), Some(Action::Assign(..))) {
                early.reads.insert(index);
                continue;
            }
            let when = match &reader {
                Some(reader) => format!("when `{}` reads it", reader.qualified_name()),
                None if !trace.is_return(step) => "when `this` gets out".to_owned(),
                None if method.is_initialiser() => "when its class has been initialised".to_owned(),
                None => "when the constructor returns".to_owned(),
            };
            for (bit, field) in fields.iter().enumerate() {
                if (unset & !reported) >> bit & 1 == 0 || reader.is_none() && declarations.is_injected(field) {
                    continue;
                }
                let may_be_set = first_writes[bit].is_some_and(|first| first < index || !trace.body.loops.is_empty());
                let is_set = may_be_set.then(|| Expr::read(Region::of_field(field.clone()), this.clone()).non_null());
                reported |= Fields::from(!may_be_set) << bit;
                let at = position(&method.class, trace.line(step.spot));
                early.owed.push((step.spot, is_set, places::unset(at, field, &when)));
            }
        }
    }

    /// A constructor that lets `this` out answers for that once, and not each of its subclasses.
    fn leak_of_subclass(
        &self,
        declarations: &Declarations,
        constructor: &MethodId,
        trace: &Trace,
    ) -> Result<Option<(Spot, Option<Expr>, Finding)>> {
        let (class, mut fields) = (&constructor.class, Vec::new());
        let below = self.hierarchy.subtypes(class)?;
        let below = below.iter().filter(|it| it.name != class.name && self.hierarchy.is_subject(&it.name));
        for field in below.flat_map(FieldId::all).filter(|field| !field.access.is_static()) {
            fields.extend((must_be_set(declarations, &field)? && !declarations.is_injected(&field)).then_some(field));
        }
        Ok(fields.chunks(Fields::BITS as usize).find_map(|fields| {
            let mut hazards = Walk::from_root(self, constructor, fields, trace).0.into_iter();
            let (index, unset, _) =
                hazards.find(|(at, _, reader)| reader.is_none() && !trace.is_return(&trace.steps[*at]))?;
            let (spot, field) = (trace.steps[index].spot, &fields[unset.trailing_zeros() as usize]);
            Some((spot, None, places::unset(position(class, trace.line(spot)), field, "when `this` gets out")))
        }))
    }
}

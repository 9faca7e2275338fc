//! Reads and writes of fields.

use super::{Cell, Given, Typing};
use crate::initialisers::Earliness;
use crate::nullness::declared::Scope;
use crate::nullness::places::Place;
use crate::nullness::qualifiers::{CLEAN, Carrier, NULL, UNSPECIFIED};
use crate::nullness::shapes::{Range, Ty};
use crate::nullness::trace::{Step, Trace};
use byteback_classfile::Name;
use byteback_hierarchy::{FieldId, Result, dotted};
use byteback_nullness::{Declared, Form, Mark, Variable};

/// The step that gives a value. A method reference has none.
pub(super) type Giver<'t> = Option<(&'t Trace, &'t Step)>;

impl Typing<'_> {
    /// What the class's variables are in the object.
    pub(super) fn scope_in(&mut self, object: Option<&Given>, class: &Name) -> Result<Vec<(Variable, Range)>> {
        let shape = self.declarations.shape(class)?;
        let Some(object) = object.filter(|_| !shape.variables.is_empty()) else { return Ok(Vec::new()) };
        Ok(shape.variables.iter().cloned().zip(self.graph.view(object.ty.shape, class)?.iter().copied()).collect())
    }

    fn field_cell(&mut self, field: &FieldId) -> Option<Ty> {
        let is_captured = field.access.is_synthetic() && field.access.is_final() && !field.access.is_static();
        (is_captured && !field.is_outer_instance() && self.local_classes.contains(&field.class.name))
            .then(|| self.cell(Cell::Field(field.clone())))
    }

    fn declared_in(&mut self, field: &FieldId, object: Option<&Given>) -> Result<(Declared, Box<Scope>)> {
        let declared = Declared::clone(&*self.declarations.field(field)?);
        self.current().record.is_concerned |= declared.states_anything() && !field.is_outer_instance();
        // A local class has no arguments for the variables around it, which are the code's own.
        let is_generic = field.generic_signature.is_some() || field.is_outer_instance();
        Ok((declared, self.scope_in(object.filter(|_| is_generic), &field.class.name)?.into()))
    }

    pub(super) fn write_field(&mut self, field: &FieldId, object: Option<&Given>, value: &Given) -> Result<()> {
        let (declared, scope) = self.declared_in(field, object)?;
        self.note_handed_to(value, &declared);
        let sink = match self.field_cell(field) {
            Some(cell) => cell,
            None if field.is_outer_instance() => return Ok(()),
            None => self.graph.sink(&declared, &scope, Place::Field(field.clone()))?,
        };
        self.give(value, sink)
    }

    pub(super) fn read_field(
        &mut self,
        field: &FieldId,
        object: Option<&Given>,
        giver: Giver,
        is_early: bool,
    ) -> Result<Ty> {
        if let Some(cell) = self.field_cell(field) {
            return Ok(cell);
        }
        let (declared, scope) = self.declared_in(field, object)?;
        let mut ty = self.graph.source(&declared, &scope, Place::Field(field.clone()))?;
        let name = || format!("{}.{}", dotted(&field.class.name), field.name);
        let is_promised = matches!(declared.mark, Mark::NonNull | Mark::Parametric);
        if is_promised && !field.is_outer_instance() && self.program.hierarchy.is_subject(&field.class.name) {
            self.current().record.reliance.fields.insert(field.clone());
        }
        let is_constant = field.access.is_enum() && field.access.is_final() || field.constant.is_some();
        let earliness = match is_early {
            true => Earliness::Surely,
            false if is_promised || is_constant => self.earliness(field),
            false => Earliness::Never,
        };
        match earliness {
            Earliness::Surely if is_promised => ty.qualifier = self.graph.nullable(NULL, Place::Unset(field.clone())),
            Earliness::Surely | Earliness::Perhaps => {
                ty.qualifier = self.graph.nullable(UNSPECIFIED, Place::Unset(field.clone()));
            }
            Earliness::Never if is_constant => ty.qualifier = CLEAN,
            Earliness::Never if is_promised && self.declarations.is_injected(field) => {
                let is_assumed = self.assume(&mut ty, giver, Place::Field(field.clone()));
                self.current().record.assumed_set.extend(is_assumed.then(name));
            }
            Earliness::Never if declared.mark == Mark::Assumed => {
                let is_assumed = self.assume(&mut ty, giver, Place::Field(field.clone()));
                let is_own = !matches!(declared.form, Form::Variable(_)) && &*field.class.name != "java/lang/System";
                self.current().record.assumed_non_null.extend((is_assumed && is_own).then(name));
            }
            Earliness::Never => {}
        }
        Ok(self.recall(ty, giver))
    }

    /// Whether the current activation may read the field before its class's initialiser has set it.
    fn earliness(&mut self, field: &FieldId) -> Earliness {
        let (program, reader) = (self.program, self.current().record.method.clone());
        if !field.access.is_static()
            || field.constant.is_some()
            || !program.hierarchy.is_subject(&field.class.name)
            || self.declarations.is_injected(field)
            || reader.is_initialiser() && reader.class.name == field.class.name
        {
            return Earliness::Never;
        }
        program.earliness(&reader, field)
    }

    /// What the field was last seen to hold says more than its declaration.
    pub(super) fn recall(&mut self, ty: Ty, giver: Giver) -> Ty {
        match giver.and_then(|(_, step)| step.recalled) {
            Some(recalled) if ty.qualifier != CLEAN => Ty { qualifier: self.given(recalled, None).ty.qualifier, ..ty },
            _ => ty,
        }
    }

    /// Takes a value not to be null, unless the code tests it: that branch must not pass for dead. Gives whether it
    /// does.
    pub(super) fn assume(&mut self, ty: &mut Ty, giver: Giver, place: Place) -> bool {
        let Some((trace, value)) = giver.and_then(|(trace, step)| Some((trace, step.result?))) else { return true };
        if trace.values[value].is_tested {
            let unspecified = self.graph.nullable(UNSPECIFIED, place);
            ty.qualifier = self.graph.either(ty.qualifier, unspecified, Carrier::Value);
        }
        self.current().assumed.insert(value);
        !trace.values[value].is_tested
    }

    pub(super) fn note_handed_to(&mut self, given: &Given, declared: &Declared) {
        let value = given.used.filter(|_| declared.mark == Mark::Nullable).map(|used| used.value);
        self.current().doubted.extend(value);
    }
}

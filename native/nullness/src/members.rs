//! The types of fields and methods, as they are written.

use crate::reading::Reader;
use crate::scopes::{Defaults, Place};
use crate::{Behaviour, Declarations, Declared, Header, Mark, Owner, library};
use byteback_classfile::{Generic, Nesting, Target, Type};
use byteback_hierarchy::{FieldId, MethodId, Result};
use std::ops::Range;
use std::sync::Arc;

impl Declarations {
    pub fn field(&self, field: &FieldId) -> Result<Arc<Declared>> {
        self.fields.get_or(field, || self.read_field(field).map(Arc::new))
    }

    fn read_field(&self, field: &FieldId) -> Result<Declared> {
        if let Type::Class(outer) = &field.ty
            && field.is_outer_instance()
        {
            return self.own_type(&self.hierarchy.class(outer)?);
        }
        let (details, mut reader) =
            (self.details(&field.class)?, Reader::new(self, Owner::Class(field.class.clone()))?);
        if field.access.is_synthetic() {
            reader.defaults = Defaults::default();
        }
        let own = details.members.get(&(field.name.clone(), field.ty.descriptor().into()));
        let on_types = own.map_or(&[][..], |own| &own.types);
        let mut ty =
            reader.read_with(&field.generic_type(), on_types, Target::Value, &field.annotations, Place::Field)?;
        self.overlay_field(field, &mut ty)?;
        // A compiler fills these tables itself.
        if field.access.is_synthetic() && ["$VALUES", "$ENTRIES", "$$delegatedProperties"].contains(&&*field.name) {
            ty.mark = Mark::Refused;
            ty.parts_mut().into_iter().for_each(|part| part.mark = Mark::Refused);
        }
        if ty.is_reference() && !self.hierarchy.is_subject(&field.class.name) && field.access.is_enum() {
            ty.mark = Mark::Refused;
        }
        Ok(ty)
    }

    /// Whether the class is declared in code, so that it may have captured variables.
    pub fn is_local(&self, class: &byteback_classfile::Class) -> Result<bool> {
        Ok(class.name.contains('$') && matches!(self.details(class)?.nesting, Nesting::Local { .. }))
    }

    /// The parameters that the source has. A constructor may have an outer instance or an enum's name and number in
    /// front, and captured values behind. That of an anonymous class is all the compiler's.
    pub fn written_parameters(&self, method: &MethodId) -> Result<Range<usize>> {
        let (class, all) = (&method.class, &method.signature.parameters);
        if !method.is_constructor() {
            return Ok(0..all.len());
        }
        let captured = class.fields.iter().filter(|field| field.name.starts_with("val$")).count();
        let start = match &self.details(class)?.nesting {
            Nesting::Local { is_anonymous: true, .. } => all.len(),
            _ if class.access.is_enum() => 2,
            Nesting::Member { is_static, .. } => usize::from(!is_static),
            Nesting::Local { outer, .. } => {
                let is_in_instance = || matches!(self.around(class), Ok(Some(Owner::Method(it))) if it.has_receiver());
                let is_record = class.superclass.as_deref() == Some("java/lang/Record");
                let has_outer = FieldId::all(class).any(|field| field.is_outer_instance()) || is_in_instance();
                usize::from(has_outer && !is_record && all.first() == Some(&Type::Class(outer.clone())))
            }
            Nesting::TopLevel => 0,
        };
        let start = start.min(all.len());
        Ok(start..all.len().saturating_sub(captured).max(start))
    }

    /// Without what it inherits.
    pub(crate) fn as_written(&self, method: &MethodId) -> Result<Arc<Header>> {
        self.written.get_or(method, || self.read_method(method).map(Arc::new))
    }

    fn read_method(&self, method: &MethodId) -> Result<Header> {
        let (owner, details) = (Owner::Method(method.clone()), self.details(&method.class)?);
        let (mut reader, mut plain) = (Reader::new(self, owner.clone())?, Reader::new(self, owner.clone())?);
        plain.defaults = Defaults::default();
        if method.access.is_synthetic() {
            reader.defaults = Defaults::default();
        }
        let (generics, erased, written) =
            (method.generics(), &method.signature.parameters, self.written_parameters(method)?);
        let own = details.members.get(&(method.name.clone(), method.signature.descriptor.clone()));
        let on_parameters = own.map_or(&[][..], |own| &own.parameters);
        // A signature, and a table of annotations, has either all parameters or those of the source.
        let at = |count: usize, index: usize| if count == erased.len() { index } else { index - written.start };
        let agrees = |declared: &&Generic, erased: &Type| declared.erasure().is_none_or(|ty| ty == *erased);
        let parameter = |(index, erased): (usize, &Type)| {
            let raw = Generic::raw(erased);
            if !written.contains(&index) {
                return plain.read_with(&raw, &[], Target::Other, &[], Place::Parameter);
            }
            let ty = generics.parameters.get(at(generics.parameters.len(), index)).filter(|it| agrees(it, erased));
            let declared = on_parameters.get(at(on_parameters.len(), index)).map_or(&[][..], Vec::as_slice);
            reader.read(
                ty.unwrap_or(&raw),
                Target::Parameter((index - written.start) as u8),
                declared,
                Place::Parameter,
            )
        };
        let mut parameters: Vec<Declared> = erased.iter().enumerate().map(parameter).collect::<Result<_>>()?;
        if method.is_constructor()
            && let (Nesting::Member { is_static: false, outer }, Some(first)) =
                (&details.nesting, parameters.first_mut())
        {
            *first = Declared { mark: Mark::Refused, ..self.own_type(&self.hierarchy.class(outer)?)? };
        }
        let result = method.signature.result.as_ref().map(|erased| {
            let ty = generics.result.as_ref().filter(|it| agrees(it, erased)).cloned();
            reader.read(&ty.unwrap_or_else(|| Generic::raw(erased)), Target::Value, &method.annotations, Place::Result)
        });
        let (variables, result) = (self.own_variables(&owner)?, result.transpose()?);
        let mut header = Header { variables, parameters, result, behaviour: Behaviour::Plain };
        self.overlay_method(method, written, &mut header)?;
        if !self.hierarchy.is_subject(&method.class.name) {
            library::amend(&self.hierarchy, method, &mut header);
        }
        // Anybody may pass null to it, and the `equals` of a record has no place for an annotation.
        if (&*method.name, &*method.signature.descriptor) == ("equals", "(Ljava/lang/Object;)Z")
            && method.is_virtual()
            && header.parameters[0].mark == Mark::NonNull
        {
            header.parameters[0].mark = Mark::Nullable;
        }
        Ok(header)
    }
}

//! Lays Kotlin's types over those of the class file. Its annotations leave out private members and type arguments.

mod metadata;
mod wire;

pub(crate) use metadata::Metadata;

use crate::{Declarations, Declared, Form, Header, Mark, Owner, Variance};
use byteback_classfile::{Class, Language};
use byteback_hierarchy::{FieldId, MethodId, Result, is_value_class};
use metadata::{Function, Type, TypeParameter};
use std::ops::Range;
use std::sync::Arc;

/// Their fields have no signature. The last type argument is the property's type.
const DELEGATES: [&str; 3] =
    ["kotlin/Lazy", "kotlin/properties/ReadOnlyProperty", "kotlin/properties/ReadWriteProperty"];

fn function_for<'a>(metadata: &'a Metadata, method: &MethodId) -> Option<&'a Function> {
    metadata.functions.get(&(method.name.to_string(), method.signature.descriptor.to_string()))
}

/// False for a value class, of which the JVM sees only what is inside.
fn stands_for(kotlin: &Type, own: &Declared) -> bool {
    match &own.form {
        Form::Primitive => false,
        Form::Variable(_) => kotlin.descriptor.is_empty(),
        Form::Array(_) => kotlin.descriptor.starts_with('['),
        Form::Class(name, _) if kotlin.descriptor.len() == 1 => is_value_class(name) || &**name == "kotlin/Unit",
        Form::Class(name, _) => kotlin.descriptor == format!("L{name};"),
    }
}

impl Declarations {
    fn metadata_of(&self, class: &Class) -> Option<Arc<Metadata>> {
        (class.language == Language::Kotlin).then_some(())?;
        self.metadata.get_or(&class.name, || Metadata::of(class).map(Arc::new))
    }

    pub(crate) fn kotlin_parameters(&self, owner: &Owner) -> Option<Vec<TypeParameter>> {
        let metadata = self.metadata_of(owner.class())?;
        match owner {
            Owner::Class(_) => Some(metadata.variables.clone()),
            Owner::Method(method) => Some(function_for(&metadata, method)?.variables.clone()),
        }
    }

    fn overlay(&self, own: &mut Declared, kotlin: &Type) -> Result<()> {
        if !stands_for(kotlin, own) || kotlin.is_platform {
            return Ok(());
        }
        own.mark = match &own.form {
            _ if kotlin.is_nullable => Mark::Nullable,
            Form::Variable(it) if !kotlin.is_definite => {
                self.parameters_of(&it.owner)?[it.index].fixed.unwrap_or(Mark::Parametric)
            }
            _ => Mark::NonNull,
        };
        if let Form::Class(name, arguments) = &mut own.form
            && kotlin.is_read_only
        {
            let keys = usize::from(&**name == "java/util/Map");
            arguments.iter_mut().skip(keys).for_each(|argument| argument.variance = Variance::Out);
        }
        for (part, argument) in own.parts_mut().into_iter().zip(&kotlin.arguments) {
            match argument {
                Some(argument) => self.overlay(part, argument)?,
                None => part.mark = Mark::Nullable,
            }
        }
        Ok(())
    }

    /// A companion keeps its properties in static fields of the class around it.
    fn companion_with(&self, field: &FieldId) -> Option<Arc<Class>> {
        let name = format!("{}${}", field.class.name, self.metadata_of(&field.class)?.companion.as_ref()?);
        self.hierarchy.find(&name).ok()?.filter(|_| field.access.is_static())
    }

    fn property(&self, field: &FieldId) -> Option<(Type, bool)> {
        let find = |class: &Class| self.metadata_of(class)?.fields.get(&*field.name).cloned();
        find(&field.class).or_else(|| find(&*self.companion_with(field)?))
    }

    pub(crate) fn is_lateinit(&self, field: &FieldId) -> bool {
        self.property(field).is_some_and(|(_, is_lateinit)| is_lateinit)
    }

    pub(crate) fn overlay_field(&self, field: &FieldId, own: &mut Declared) -> Result<()> {
        if let Some(getter) = self.getter_behind(field) {
            own.mark = Mark::NonNull;
            if let Form::Class(class, arguments) = &mut own.form
                && DELEGATES.contains(&&**class)
                && let Some((last, result)) = arguments.last_mut().zip(self.as_written(&getter)?.result.clone())
                && result.is_reference()
            {
                last.ty = result;
            }
        }
        self.property(field).map_or(Ok(()), |(kotlin, _)| self.overlay(own, &kotlin))
    }

    /// The getter of the property whose delegate the field holds.
    fn getter_behind(&self, field: &FieldId) -> Option<MethodId> {
        let (companion, own) = (self.companion_with(field), Some(field.class.clone()));
        own.into_iter().chain(companion).find_map(|class| {
            let name = self.metadata_of(&class)?.delegates.get(&*field.name)?.clone();
            MethodId::find(&class, |each| *each.name == name && each.signature.parameters.is_empty())
        })
    }

    pub(crate) fn overlay_supertype(&self, class: &Class, own: &mut Declared) -> Result<()> {
        let Some(metadata) = self.metadata_of(class) else { return Ok(()) };
        metadata.supertypes.iter().try_for_each(|kotlin| self.overlay(own, kotlin))
    }

    pub(crate) fn overlay_method(&self, method: &MethodId, written: Range<usize>, own: &mut Header) -> Result<()> {
        let Some(metadata) = self.metadata_of(&method.class) else { return Ok(()) };
        let Some(kotlin) = function_for(&metadata, method) else { return Ok(()) };
        // A coroutine is resumed by a call with null for each parameter, and may give a token in the place of its
        // result.
        if kotlin.is_suspend {
            own.parameters.iter_mut().chain(&mut own.result).for_each(|ty| ty.mark = Mark::Unspecified);
        } else if written.len() == kotlin.parameters.len() {
            let types = own.parameters[written].iter_mut().zip(&kotlin.parameters);
            types.chain(own.result.iter_mut().zip(&kotlin.result)).try_for_each(|(own, it)| self.overlay(own, it))?;
        }
        Ok(())
    }
}

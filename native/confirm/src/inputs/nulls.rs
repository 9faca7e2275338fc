//! Where an input may be null. Under `--nullness` that is only where a declaration allows it.

use super::plan::{Form as Planned, Input};
use byteback_analysis::Program;
use byteback_classfile::{Class, ClassType, Generic, Name, Type};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_interpreter::{Machine, Mark as Moment, NULL, Run, Stop, Value};
use byteback_nullness::{Declared, Form, Mark};
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
pub struct Nulls {
    pub itself: bool,
    /// Its elements, or its keys and then its values.
    parts: [bool; 2],
    /// Whether a part of its type, at any depth, may be declared nullable.
    is_mixed: bool,
}

impl Nulls {
    pub const NOWHERE: Nulls = Nulls { itself: false, parts: [false; 2], is_mixed: false };
    const ANYWHERE: Nulls = Nulls { itself: true, parts: [true; 2], is_mixed: false };

    fn declared(ty: Option<&Declared>) -> Nulls {
        let Some(ty) = ty else { return Nulls::NOWHERE };
        let is_open = ty.mark == Mark::Unspecified && !matches!(ty.form, Form::Variable(_));
        let part = |index| ty.parts().nth(index).is_some_and(|part| part.mark == Mark::Nullable);
        Nulls { itself: ty.mark == Mark::Nullable || is_open, parts: [0, 1].map(part), is_mixed: is_mixed(ty) }
    }

    pub fn of_field(program: &Program, field: &FieldId) -> Nulls {
        program.declared_nullness().map_or(Nulls::ANYWHERE, |all| Nulls::declared(all.field(field).ok().as_deref()))
    }

    /// Of the result, without an index.
    pub fn of_method(program: &Program, method: &MethodId, parameter: Option<usize>) -> Nulls {
        let Some(declarations) = program.declared_nullness() else { return Nulls::ANYWHERE };
        let Ok(header) = declarations.header(method) else { return Nulls::NOWHERE };
        let declared = parameter.map_or(header.result.as_ref(), |index| header.parameters.get(index));
        // A result that nothing is said of is assumed not to be null.
        Nulls::declared(declared.filter(|ty| parameter.is_some() || ty.mark != Mark::Unspecified))
    }

    pub fn part(self, program: &Program, index: usize) -> Nulls {
        let declared =
            Nulls { itself: self.parts.get(index) == Some(&true), is_mixed: self.is_mixed, ..Nulls::NOWHERE };
        if program.semantics.nullness { declared } else { Nulls::ANYWHERE }
    }

    /// What both allow.
    pub fn and(self, other: Nulls) -> Nulls {
        let parts = [0, 1].map(|index| self.parts[index] && other.parts[index]);
        Nulls { itself: self.itself && other.itself, parts, is_mixed: self.is_mixed || other.is_mixed }
    }

    /// For a member of an instance of the class, whose type variables may stand for nullable types.
    pub fn within(self, program: &Program, instance: Nulls, class: &Name) -> Nulls {
        Nulls { is_mixed: self.is_mixed || instance.is_mixed || has_mixed_supertype(program, class), ..self }
    }

    /// Whether it may also be an input of another declaration, which may allow less.
    pub fn can_be_shared(self, program: &Program) -> bool {
        !program.semantics.nullness || !self.is_mixed
    }
}

fn is_mixed(ty: &Declared) -> bool {
    ty.parts().any(|part| part.has(&|mark| mark == Mark::Nullable))
}

fn has_mixed_supertype(program: &Program, class: &Name) -> bool {
    let (hierarchy, Some(declarations)) = (&program.hierarchy, program.declared_nullness()) else { return false };
    let is_plain = |it: &Arc<Class>| {
        hierarchy.in_jdk(&it.name) || declarations.shape(&it.name).is_ok_and(|it| !it.supertypes.iter().any(is_mixed))
    };
    !hierarchy.class(class).and_then(|it| hierarchy.supertypes(&it)).is_ok_and(|all| all.iter().all(is_plain))
}

/// Whether the type arguments of what `made` gives are known to have the nullness that `wanted` declares. They have if
/// neither has a nullable one, or if the maker leaves them to its caller.
pub fn has_marks_of(program: &Program, made: &Input, wanted: &Input) -> bool {
    let (Some(declarations), Some(class)) = (program.declared_nullness(), innermost(&wanted.ty)) else { return true };
    if class.arguments.is_empty() {
        return true;
    }
    let (own, is_plain, leaves_them) = match &made.form {
        Planned::Made(it) => {
            let maker = &it.call.method;
            let is_plain = declarations.header(maker).is_ok_and(|it| !it.result.as_ref().is_some_and(is_mixed));
            let is_own_constructor = maker.is_constructor() && maker.class.name == class.name;
            (
                Generic::Class((*it.ty).clone()),
                is_plain,
                is_own_constructor || program.hierarchy.in_jdk(&maker.class.name),
            )
        }
        Planned::Constant(field) => {
            (field.generic_type(), declarations.field(field).is_ok_and(|it| !is_mixed(&it)), false)
        }
        Planned::StandIn(interface, _) => (Generic::Class(ClassType::raw(interface)), true, *interface == class.name),
        Planned::Array(ty, _) => (Generic::raw(ty), true, wanted.ty.erasure().as_ref() == Some(ty)),
        _ => return true,
    };
    let is_plain_below = |own: &ClassType| own.name == class.name || !has_mixed_supertype(program, &own.name);
    leaves_them || is_plain && !wanted.nulls.is_mixed && innermost(&own).is_some_and(is_plain_below)
}

/// The class, or that of an array's elements.
fn innermost(ty: &Generic) -> Option<&ClassType> {
    match ty {
        Generic::Class(class) => Some(class),
        Generic::Array(element) => innermost(element),
        _ => None,
    }
}

/// Ends the run if an object that was made since lacks a value that `--nullness` counts on.
pub fn check_fields(machine: &mut Machine, start: Moment) -> Run<()> {
    let program = machine.program;
    let Some(declarations) = program.declared_nullness() else { return Ok(()) };
    for object in start.objects_until(machine.mark()) {
        let Type::Class(class) = machine.type_of(object).clone() else { continue };
        if !machine.is_plain(object) || program.hierarchy.is_system(&class) {
            continue;
        }
        for field in program.instance_fields(&program.hierarchy.class(&class)?)? {
            let is_due = || {
                declarations.is_injected(&field) || declarations.field(&field).is_ok_and(|it| it.mark == Mark::NonNull)
            };
            if machine.load_field(Value::Ref(object), &field)? == NULL && is_due() {
                return Err(Stop::Unknown);
            }
        }
    }
    Ok(())
}

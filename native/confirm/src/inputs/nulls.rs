//! Where an input may be null. Under `--nullness` that is only where a declaration allows it.

use byteback_analysis::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_interpreter::{Machine, Mark as Moment, NULL, Run, Stop, Value};
use byteback_nullness::{Declared, Form, Mark};

#[derive(Clone, Copy, PartialEq)]
pub struct Nulls {
    pub itself: bool,
    /// Its elements, or its keys and then its values.
    parts: [bool; 2],
}

impl Nulls {
    pub const NOWHERE: Nulls = Nulls { itself: false, parts: [false; 2] };
    const ANYWHERE: Nulls = Nulls { itself: true, parts: [true; 2] };

    fn declared(ty: Option<&Declared>) -> Nulls {
        let Some(ty) = ty else { return Nulls::NOWHERE };
        let is_open = ty.mark == Mark::Unspecified && !matches!(ty.form, Form::Variable(_));
        let part = |index| ty.parts().nth(index).is_some_and(|part| part.mark == Mark::Nullable);
        Nulls { itself: ty.mark == Mark::Nullable || is_open, parts: [0, 1].map(part) }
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
        let declared = Nulls { itself: self.parts.get(index) == Some(&true), ..Nulls::NOWHERE };
        if program.semantics.nullness { declared } else { Nulls::ANYWHERE }
    }

    /// Whether it may also be an input of another declaration, which may allow less.
    pub fn can_be_shared(self, program: &Program) -> bool {
        !program.semantics.nullness || self.parts == [false; 2]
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

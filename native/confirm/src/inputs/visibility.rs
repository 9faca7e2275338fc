//! Which members other code may use. A class file shows more as public than its source did.

use byteback_classfile::{Access, Class, Instruction, Method};
use byteback_hierarchy::{FieldId, Hierarchy, MethodId};
use byteback_languages::{Dialect, instructions};

/// Whether a plan may use the member. A test in its package could.
fn is_open(hierarchy: &Hierarchy, class: &Class, access: Access) -> bool {
    let is_named = class.inner.as_ref().is_none_or(|inner| {
        let outer = inner.member.as_ref().and_then(|(outer, _)| hierarchy.class(outer).ok());
        outer.is_some_and(|outer| outer.name.len() < class.name.len() && is_open(hierarchy, &outer, inner.access))
    });
    let is_shared = access.is_public() && class.access.is_public() && !hierarchy.is_system(&class.name);
    is_named && !access.is_synthetic() && (is_shared || hierarchy.is_subject(&class.name) && !access.is_private())
}

/// Kotlin hides a function from Java with a hyphen if it takes a value class, whose checks a plain value has not passed.
/// Scala opens what is private, and sets a trait's constants, under names with more dollar signs.
pub fn is_hidden(name: &str) -> bool {
    ["-", "$$", "$_setter_$", "$init$"].iter().any(|it| name.contains(it))
}

pub fn is_open_field(hierarchy: &Hierarchy, field: &FieldId) -> bool {
    is_open(hierarchy, &field.class, field.access) && !is_hidden(&field.name)
}

pub fn is_open_method(hierarchy: &Hierarchy, method: &MethodId) -> bool {
    is_open(hierarchy, &method.class, method.access) && !is_hidden(&method.name) && !may_be_private(hierarchy, method)
}

/// Whether the source declares it with these parameters. A local function also gets what it captures.
pub fn is_as_written(method: &MethodId) -> bool {
    let name = (Dialect::of(&method.class).source_name)(&method.name);
    !method.access.is_synthetic() && !is_hidden(&method.name) && !name.contains('$')
}

/// Whether it is a constructor that may be public only for its companion, which lets no arguments through unseen.
fn may_be_private(hierarchy: &Hierarchy, method: &MethodId) -> bool {
    let dialect = Dialect::of(&method.class);
    let companion = (method.is_constructor() && dialect.opens_private_constructors)
        .then(|| hierarchy.class(&(dialect.companion)(&method.class)?.holder).ok());
    let Some(companion) = companion.flatten() else { return false };
    let is_its_call = |it: &Instruction| {
        matches!(it, Instruction::Invoke(_, to)
            if to.class == method.class.name && to.name == method.name && to.signature == method.signature)
    };
    let passes_on = |caller: &MethodId| {
        is_open_method(hierarchy, caller)
            && caller.signature.parameters == method.signature.parameters
            && only_constructs(caller)
    };
    let callers: Vec<_> = MethodId::all(&companion).filter(|it| instructions(it).iter().any(is_its_call)).collect();
    !callers.is_empty() && !callers.iter().any(passes_on)
}

/// Whether it does nothing but hand its parameters to a constructor, in their order.
fn only_constructs(method: &Method) -> bool {
    let [Instruction::New(_), _, loads @ .., Instruction::Invoke(..), Instruction::Return(_)] = instructions(method)
    else {
        return false;
    };
    let slots: Option<Vec<u16>> =
        loads.iter().map(|it| if let Instruction::Load(_, slot @ 1..) = it { Some(*slot) } else { None }).collect();
    slots.is_some_and(|slots| slots.is_sorted_by(|one, next| one < next))
}

//! What a library method can get at when an initialiser calls it.

use crate::{Program, holds_no_objects};
use byteback_classfile::{Class, Method, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Result};
use byteback_vimp::{Callee, Op, Sort};
use std::sync::Arc;

/// What compilers put into initialisers, and what the lifter takes for an instruction.
const PLUMBING: [(&str, &str); 6] = [
    (OBJECT, "<init>"),
    (OBJECT, "getClass"),
    ("java/lang/Class", "desiredAssertionStatus"),
    ("java/lang/Enum", "<init>"),
    ("java/lang/Record", "<init>"),
    ("java/lang/System", "arraycopy"),
];

pub(super) enum LibraryCall {
    /// It touches only what it is handed and what it makes.
    Inert,
    /// It may also call the methods of what it is handed.
    CallsBack,
    /// It calls nothing back, but may give or write something older.
    Shares,
    Unknown,
}

impl Program {
    pub(super) fn library_call(&self, callee: &Callee) -> LibraryCall {
        let method = &callee.method;
        if PLUMBING.iter().any(|(class, name)| method.is(class, name)) {
            return LibraryCall::Inert;
        }
        let Ok(plan) = self.plan(callee, None) else { return LibraryCall::Unknown };
        let takes_only_values = method.argument_types().iter().all(holds_no_objects);
        // Through a `Class`, it may start an enum's initialiser.
        let takes_class = method.signature.parameters.contains(&Type::class("java/lang/Class"));
        let frame = match self.framing(&plan) {
            _ if takes_class => None,
            _ if !self.is_always_framed(&plan) || !takes_only_values && !plan.contract.is_shipped() => None,
            Some(declaration) => self.stated_frame(declaration).ok(),
            None => self.is_logic(&plan).then(Arc::default),
        };
        if self.contracts.library.is_self_contained(method) {
            if !self.contracts.library.is_self_contained_class(&method.class.name) && self.may_give_users_object(method)
            {
                return LibraryCall::Shares;
            }
            return if frame.is_some() || takes_only_values { LibraryCall::Inert } else { LibraryCall::CallsBack };
        }
        let Some(frame) = frame else { return LibraryCall::Unknown };
        let writes_arguments = frame
            .places
            .iter()
            .all(|place| place.object.as_ref().is_some_and(|object| matches!(object.op, Op::Var(_))));
        let gives_value = method.signature.result.as_ref().is_none_or(|ty| self.immutable_classes(ty).is_some());
        if writes_arguments && gives_value { LibraryCall::Inert } else { LibraryCall::Shares }
    }

    /// As a logger may be one of a user's subclass that was registered earlier.
    fn may_give_users_object(&self, method: &MethodId) -> bool {
        let Some(Type::Class(result)) = &method.signature.result else { return false };
        self.hierarchy.has_subject_below(result)
    }

    /// Whether a static field holds a library's constant through which an initialiser can change nothing unnoticed.
    pub(super) fn is_inert_constant(&self, field: &FieldId) -> bool {
        let (hierarchy, library, owner) = (&self.hierarchy, &self.contracts.library, &*field.class.name);
        let Type::Class(ty) = &field.ty else { return false };
        if !hierarchy.is_system(owner) || !self.is_fixed(field) {
            return false;
        }
        if library.is_self_contained_class(owner) || matches!(owner, "java/lang/System" | "java/lang/Void") {
            return true;
        }
        // A singleton, a companion or an enum's constant, whose state only methods that count as calls can get at.
        let is_own_type = ty.strip_prefix(owner).is_some_and(|rest| rest.is_empty() || rest.starts_with('$'));
        let is_hidden = |each: FieldId| {
            each.access.is_static()
                || !each.access.is_public()
                || each.access.is_final() && Sort::of(&each.ty) != Sort::Ref
        };
        let is_opaque = |above: &Arc<Class>| match &*above.name {
            OBJECT | "java/lang/Enum" | "java/lang/Comparable" => true,
            name if name.starts_with("java/") && library.is_self_contained_class(name) => false,
            _ => FieldId::all(above).all(is_hidden),
        };
        let supertypes = hierarchy.class(ty).and_then(|class| hierarchy.supertypes(&class));
        is_own_type && supertypes.is_ok_and(|all| all.iter().all(is_opaque))
    }

    /// The methods of an instance that code can call which knows only the types that are `outside`.
    pub(crate) fn callbacks(&self, class: &Arc<Class>, outside: impl Fn(&str) -> bool) -> Result<Vec<MethodId>> {
        let supertypes = self.hierarchy.supertypes(class)?;
        let (known, own): (Vec<_>, Vec<_>) = supertypes.iter().partition(|above| outside(&above.name));
        let overrides = |method: &MethodId| {
            let same = |other: &Method| other.name == method.name && other.signature == method.signature;
            method.is_virtual() && known.iter().any(|above| above.methods.iter().any(same))
        };
        Ok(own.into_iter().flat_map(MethodId::all).filter(overrides).collect())
    }
}

//! What a library method can get at when an initialiser calls it.

use crate::{Program, holds_no_objects};
use byteback_classfile::{Class, Method, Type};
use byteback_hierarchy::{MethodId, OBJECT, Result};
use byteback_vimp::{Callee, Op};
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

    /// The methods of an instance that code can call which knows only the types that are `outside`.
    pub(super) fn callbacks(&self, class: &Arc<Class>, outside: impl Fn(&str) -> bool) -> Result<Vec<MethodId>> {
        let supertypes = self.hierarchy.supertypes(class)?;
        let (known, own): (Vec<_>, Vec<_>) = supertypes.iter().partition(|above| outside(&above.name));
        let overrides = |method: &MethodId| {
            let same = |other: &Method| other.name == method.name && other.signature == method.signature;
            method.is_virtual() && known.iter().any(|above| above.methods.iter().any(same))
        };
        Ok(own.into_iter().flat_map(MethodId::all).filter(overrides).collect())
    }
}

//! The code of methods, as Vimp.

use crate::Program;
use byteback_contracts::is_marked_pure;
use byteback_hierarchy::{Memo, MethodId, Obstacle, Result};
use byteback_languages::desugared;
use byteback_vimp::{Body, Source, lift};
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Tables {
    spliced: Memo<MethodId, Result<Arc<Body>>>,
    lifted: Memo<MethodId, Result<Arc<Body>>>,
}

impl Program {
    /// A method's Vimp, which is kept for those who ask next.
    pub fn body(&self, method: &MethodId) -> Result<Arc<Body>> {
        self.bodies.spliced.get_or(method, || self.spliced(method, self.with_nullness(method)?))
    }

    /// The body with one statement for each step of the bytecode, and nothing from other methods.
    pub fn lifted(&self, method: &MethodId) -> Result<Arc<Body>> {
        self.bodies.lifted.get_or(method, || self.lift(method).map(Arc::new))
    }

    pub fn lift(&self, method: &MethodId) -> Result<Body> {
        let code = method.bytecode()?.ok_or_else(|| Obstacle::unsupported(format!("`{method:?}` has no code")))?;
        let source = Source {
            class: &method.class,
            code: &desugared(&method.class, method, code, is_marked_pure(method)),
            arguments: method.argument_types(),
            has_receiver: method.has_receiver(),
            result: method.signature.result.clone(),
            is_location: method.clause() == Some("modifies"),
            casts_succeed: method.access.is_bridge(),
            checked_arithmetic: self.checks_overflow(method),
        };
        Ok(Body { initialised: method.initialised_class().cloned(), ..lift(&self.hierarchy, &source)? })
    }

    /// Whether a method's code may be looked at. That of a third party may, unless a shipped contract stands for it.
    pub fn has_visible_body(&self, method: &MethodId) -> bool {
        let is_left_open = || {
            self.hierarchy.is_third_party(&method.class.name)
                && &*method.name != "<clinit>"
                && self.contracts.of(method).is_ok_and(|own| own.declarations().all(|each| !each.is_shipped()))
        };
        method.has_body() && (!self.hierarchy.is_system(&method.class.name) || is_left_open())
    }
}

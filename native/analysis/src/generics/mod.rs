//! What generic types say of the values in verified code. `docs/generics.md` has the argument.

mod containers;
mod declared;
mod doubts;
mod facts;
mod flow;
mod graph;
mod implementations;
mod members;
mod settling;
mod shapes;
mod variance;
mod walk;

use crate::Program;
use byteback_classfile::Name;
use byteback_hierarchy::{Memo, MethodId, Result};
use byteback_vimp::Body;
use facts::Facts;
use std::sync::{Arc, OnceLock};

#[derive(Default)]
pub(crate) struct Tables {
    shapes: Memo<Name, Option<Arc<shapes::Shape>>>,
    headers: Memo<MethodId, Arc<shapes::Header>>,
    facts: OnceLock<Facts>,
    typed: Memo<MethodId, Result<Arc<Body>>>,
}

impl Program {
    /// The lifted body, with what generic types make certain in it.
    pub(crate) fn typed(&self, method: &MethodId) -> Result<Arc<Body>> {
        self.generics.typed.get_or(method, || {
            let body = self.lifted(method)?;
            if !self.hierarchy.is_subject(&method.class.name) || !facts::may_gain(self, &body) {
                return Ok(body);
            }
            let known = self.generics.facts.get_or_init(|| settling::settle(self)).get(method);
            Ok(known.filter(|known| !known.is_empty()).map_or(body.clone(), |known| facts::stated(self, &body, known)))
        })
    }
}

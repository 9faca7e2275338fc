//! What generic types say of the values in verified code. `docs/generics.md` has the argument.

mod declared;
mod doubts;
mod facts;
mod flow;
mod graph;
mod hidden_flows;
mod implementations;
mod inference;
mod items;
mod members;
mod settling;
mod shapes;
mod units;
mod untyped;
mod variance;
mod walk;

use crate::Program;
use byteback_classfile::Name;
use byteback_hierarchy::{Memo, MethodId, Once, Result};
use byteback_vimp::Body;
use facts::{ENTRY, Fact, Facts, Known};
use std::collections::BTreeMap;
use std::sync::Arc;

type FactsInClass = BTreeMap<MethodId, Arc<Known>>;

#[derive(Default)]
pub(crate) struct Tables {
    shapes: Memo<Name, Option<Arc<shapes::Shape>>>,
    headers: Memo<MethodId, Arc<shapes::Header>>,
    facts: Once<Facts>,
    facts_by_class: Memo<Name, Arc<FactsInClass>>,
    unspliced: Memo<MethodId, Result<Arc<Body>>>,
}

impl Program {
    fn facts_of(&self, method: &MethodId) -> Option<Arc<Known>> {
        self.hierarchy.is_subject(&method.class.name).then_some(())?;
        self.facts_in(&method.class.name).get(method).cloned()
    }

    pub(crate) fn facts_in(&self, class: &str) -> Arc<FactsInClass> {
        self.generics.facts_by_class.ask("generic facts", self, class, |this, class| {
            let (all, class) =
                (this.generics.facts.get_or_init(|| settling::settle(this)), this.hierarchy.class(class));
            let known = |method: MethodId| all.get(&method).map(|known| (method, Arc::new(known.clone())));
            Arc::new(class.iter().flat_map(MethodId::all).filter_map(known).collect())
        })
    }

    /// Whether each argument in the method has the type that its receiver was declared or made to take.
    pub(crate) fn keeps_generic_types(&self, method: &MethodId) -> bool {
        self.facts_of(method).is_some_and(|known| known.contains(&(ENTRY, Fact::Regular)))
    }

    /// The body with every call as the code has it, and with what generic types make certain in it.
    pub fn unspliced(&self, method: &MethodId) -> Result<Arc<Body>> {
        self.generics.unspliced.get_or(method, || {
            let body = self.lifted(method)?;
            if !facts::may_gain(self, &body) {
                return Ok(body);
            }
            let known = self.facts_of(method);
            Ok(known.map_or(body.clone(), |known| facts::stated(self, &body, &known)))
        })
    }
}

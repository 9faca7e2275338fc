//! Which class invariants a specification counts on.

use crate::{Leaf, Program, predicate_callee};
use byteback_contracts::{Contract, Declaration};
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Callee, Op};
use rustc_hash::FxHashSet;
use std::collections::BTreeSet;
use std::sync::Arc;

/// Leaving something out here is safe: a proof is then denied that invariant, or that contract.
#[derive(Default)]
pub struct Reliance {
    pub invariants: BTreeSet<usize>,
    /// The pure methods whose postconditions it may use, and so whatever those count on.
    pub contracts: BTreeSet<MethodId>,
}

fn promises(contract: &Contract) -> bool {
    contract.declarations().any(|declaration| !declaration.is_shipped() && !declaration.ensures.is_empty())
}

impl Program {
    pub(crate) fn reliance_of(&self, callee: &Callee) -> Arc<Reliance> {
        self.class_invariants.reliance.get_or(callee, || Arc::new(self.find_reliance(callee).unwrap_or_default()))
    }

    /// The overrides that a constructor of the library's may run on the new object.
    pub(crate) fn overrides_called_by(&self, constructor: &MethodId) -> Result<Arc<[MethodId]>> {
        let (hierarchy, class) = (&self.hierarchy, &constructor.class);
        self.class_invariants.called_when_made.get_or(&class.name, || {
            let mut found = Vec::new();
            for (declaring, name) in &self.contracts.library.called_when_made {
                if hierarchy.is_subclass(class, declaring)? {
                    let below = hierarchy.subtypes(class)?;
                    let methods = below.iter().flat_map(MethodId::all);
                    found.extend(methods.filter(|method| method.name == *name && self.has_visible_body(method)));
                }
            }
            Ok(found.into())
        })
    }

    fn find_reliance(&self, root: &Callee) -> Result<Reliance> {
        let (mut found, mut pending, mut seen) = (Reliance::default(), vec![root.clone()], FxHashSet::default());
        while let Some(callee) = pending.pop() {
            if callee.method.is_shipped() || !seen.insert(callee.clone()) {
                continue;
            }
            for leaf in self.meaning(&callee)?.leaves() {
                let (method, contract) = match leaf {
                    Leaf::Opaque(opaque) => (&opaque.method, opaque.contract.clone()),
                    Leaf::Defined(method) => {
                        let logic = self.logic(method)?;
                        pending.extend(logic.calls.iter().map(|call| call.callee.clone()));
                        logic.value.visit(&mut |part| {
                            let Op::Read(region) = &part.op else { return };
                            found.invariants.extend(self.invariants_where(|each| each.reads_field(region)));
                        });
                        (method, self.contracts.of(method)?)
                    }
                };
                found.contracts.extend(promises(&contract).then(|| method.clone()));
                pending.extend(contract.declarations().flat_map(Declaration::predicates).map(predicate_callee));
            }
        }
        Ok(found)
    }
}

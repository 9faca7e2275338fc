//! Contracts that bind code which does not carry them, so that a call through another type never names them.

use super::Scan;
use crate::Program;
use crate::initialisers::lambdas::interfaces_of;
use byteback_classfile::{CallSite, Class, Name};
use byteback_hierarchy::{MethodId, Result};
use std::sync::Arc;

impl Scan<'_> {
    /// A lambda answers for its own method, and for those that it leaves to `Object`.
    pub(super) fn mark_lambda_promises(&mut self, site: &CallSite) -> Result<()> {
        for interface in interfaces_of(site) {
            let promises = self.program.promises_of(&self.program.hierarchy.class(interface)?)?;
            promises.iter().filter(|each| each.name == site.name || !each.has_body()).for_each(|each| self.mark(each));
        }
        Ok(())
    }

    /// What these classes implement by code that is not verified may run whenever an instance is at hand.
    pub(super) fn mark_adopted(&mut self, is_at_hand: impl Fn(&Name) -> bool) {
        let adopted = self.program.adopted_promises().iter().filter(|(class, _)| is_at_hand(class));
        adopted.for_each(|(_, promised)| self.mark(promised));
    }
}

impl Program {
    /// The methods of a type's interfaces that have contracts of the user's.
    fn promises_of(&self, class: &Arc<Class>) -> Result<Vec<MethodId>> {
        let supertypes = self.hierarchy.supertypes(class)?;
        let methods = supertypes.iter().filter(|above| above.access.is_interface()).flat_map(MethodId::all);
        let has_contract = |method: &MethodId| {
            self.contracts.of(method).map_or(true, |contract| contract.declarations().any(|each| !each.is_shipped()))
        };
        Ok(methods.filter(MethodId::is_virtual).filter(has_contract).collect())
    }

    pub(crate) fn adopted_promises(&self) -> &[(Name, MethodId)] {
        self.initialisers.adopted.ask("adopted", self, |this| {
            let (hierarchy, mut found) = (&this.hierarchy, Vec::new());
            for class in hierarchy.subjects().iter().filter(|class| !class.access.is_interface()) {
                // A class that lacks a supertype cannot be loaded, so it has no instances.
                for promised in this.promises_of(class).unwrap_or_default() {
                    let is_foreign = |selected: MethodId| !hierarchy.is_subject(&selected.class.name);
                    if hierarchy.select(class, &promised).map_or(true, |selected| selected.is_some_and(is_foreign)) {
                        found.push((class.name.clone(), promised));
                    }
                }
            }
            found
        })
    }
}

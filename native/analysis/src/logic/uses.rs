//! Which pure methods code may run, and which only specifications use.

use crate::Program;
use crate::mentions::methods_named;
use byteback_classfile::{MethodRef, Name, ghost_statements};
use byteback_contracts::{is_marked, is_marked_pure};
use byteback_hierarchy::{Memo, MethodId, Obstacle, Once, Result};
use byteback_vimp::Callee;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Default)]
pub(super) struct Tables {
    run_by_code: Once<FxHashSet<MethodId>>,
    run_in_class: Memo<Name, Arc<BTreeSet<MethodId>>>,
}

/// What a method calls or makes a handle on, outside its ghost statements.
fn named_in_code(method: &MethodId) -> Vec<&MethodRef> {
    let Some(code) = method.code().ok().flatten() else { return Vec::new() };
    let ghosts = ghost_statements(code).unwrap_or_default();
    let is_ghost = |index: usize| ghosts.iter().any(|ghost| (ghost.start..=ghost.call).contains(&index));
    let running = code.instructions.iter().enumerate().filter(|(index, _)| !is_ghost(*index));
    running.flat_map(|(_, instruction)| methods_named(instruction)).collect()
}

impl Program {
    /// Whether a pure method is logic and nothing else, so that what its code could throw or overflow is of no account.
    pub fn is_only_logic(&self, method: &MethodId) -> bool {
        is_marked_pure(method) && !self.run_by_code_in(&method.class.name).contains(method)
    }

    pub(crate) fn run_by_code_in(&self, class: &str) -> Arc<BTreeSet<MethodId>> {
        self.logic.uses.run_in_class.ask("run by code", self, class, |this, class| {
            let run = this.logic.uses.run_by_code.get_or_init(|| this.run_by_code());
            let class = this.hierarchy.class(class).ok();
            Arc::new(class.iter().flat_map(MethodId::all).filter(|method| run.contains(method)).collect())
        })
    }

    /// Every method may be run, except a pure one or a bridge to which nothing leads.
    fn run_by_code(&self) -> FxHashSet<MethodId> {
        let is_outside = |other: &MethodId| {
            self.is_code(other) || !self.hierarchy.is_subject(&other.class.name) && !is_marked(other, "Predicate")
        };
        let (mut pending, mut waiting) = (Vec::new(), FxHashMap::<Name, Vec<MethodId>>::default());
        for method in self.hierarchy.subjects().iter().flat_map(MethodId::all) {
            let is_passive = is_marked_pure(&method) || method.access.is_bridge();
            if is_passive && self.stands_in_for(&method, is_outside).is_ok_and(|other| other.is_none()) {
                waiting.entry(method.name.clone()).or_default().push(method);
            } else {
                pending.push(method);
            }
        }
        let mut run = FxHashSet::default();
        while let Some(caller) = pending.pop() {
            for named in named_in_code(&caller) {
                if let Some(methods) = waiting.get_mut(&named.name) {
                    pending.extend(methods.extract_if(.., |method| self.may_select(named, method)));
                }
            }
            run.extend(is_marked_pure(&caller).then_some(caller));
        }
        run
    }

    /// Whether nothing tells the callers of a method that it is pure. A shipped contract binds no override.
    fn is_code(&self, method: &MethodId) -> bool {
        let contract = self.contracts.at_call(method, &method.class);
        !method.access.is_bridge() && !contract.is_ok_and(|contract| contract.without_shipped().is_pure())
    }

    /// A method that passes the test and whose calls may run this one: in its own class, or in one that inherits it.
    pub(crate) fn stands_in_for(
        &self,
        method: &MethodId,
        test: impl Fn(&MethodId) -> bool,
    ) -> Result<Option<MethodId>> {
        let hierarchy = &self.hierarchy;
        if !method.is_virtual() {
            return Ok(None);
        }
        // A class that lacks a supertype cannot be loaded, so it has no instances.
        for class in hierarchy.subtypes(&method.class)?.iter().filter(|class| hierarchy.supertypes(class).is_ok()) {
            if hierarchy.select(class, method)?.as_ref() == Some(method) {
                let same = |other: &_| {
                    MethodId::find(other, |each| (&each.name, &each.signature) == (&method.name, &method.signature))
                };
                let supertypes = hierarchy.supertypes(class)?;
                if let Some(found) = supertypes.iter().filter_map(same).find(|other| other.is_virtual() && test(other))
                {
                    return Ok(Some(found));
                }
            }
        }
        Ok(None)
    }

    fn has_no_code(&self, method: &MethodId) -> bool {
        self.has_visible_body(method) && self.definition(method).is_ok_and(|definition| definition.is_logic_only)
    }

    /// Whether a call of a pure method may get to `old`, `isFresh` or a quantifier, which mean nothing when run.
    pub fn may_run_logic(&self, callee: &Callee) -> bool {
        if let Ok(meaning) = self.meaning(callee) {
            return meaning.defined().any(|method| self.definition(method).is_ok_and(|each| each.is_logic_only));
        }
        let hierarchy = &self.hierarchy;
        let below = hierarchy.class(&callee.class).and_then(|class| hierarchy.subtypes(&class));
        let selected = |class| hierarchy.select(class, &callee.method).ok().flatten();
        below.as_ref().map_or(true, |below| below.iter().filter_map(selected).any(|method| self.has_no_code(&method)))
    }

    /// Fails for a pure method or a bridge that cannot be run, if a caller may take it for ordinary code.
    pub fn check_can_stand_in(&self, method: &MethodId) -> Result<()> {
        let may_be_logic = method.access.is_bridge() || self.contracts.of(method).is_ok_and(|each| each.is_pure());
        if may_be_logic
            && self.has_no_code(method)
            && let Some(other) = self.stands_in_for(method, |other| self.is_code(other))?
        {
            let name = method.short_name();
            return Err(Obstacle::invalid(format!(
                "`{name}` uses `old` or a quantifier, so it cannot be run, but a call of `{other:?}` may run it"
            ))
            .help("write it as ordinary code, and state the quantifier in an `@Ensure`"));
        }
        Ok(())
    }
}

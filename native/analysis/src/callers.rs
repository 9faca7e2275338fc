//! The places from which a private method can be run, where those are all known.

use crate::mentions::methods_named;
use crate::{Program, is_generated};
use byteback_classfile::{Class, Instruction};
use byteback_hierarchy::MethodId;
use byteback_languages::instructions;
use std::collections::BTreeSet;
use std::sync::Arc;

/// Each root takes a proof, and each level makes that longer.
const MAX_ROOTS: usize = 24;
const MAX_LEVELS: usize = 4;

/// Every run of `method` comes from a call in one of the `roots`, through `path` alone.
#[derive(Clone)]
pub struct Callers {
    pub method: MethodId,
    /// The method, and those private methods above it whose callers are all known too.
    pub path: BTreeSet<MethodId>,
    pub roots: Vec<MethodId>,
}

impl Program {
    /// `None` unless the method has no contract, and is called, and only directly.
    pub fn callers_of(&self, method: &MethodId) -> Option<Callers> {
        let (mut path, mut roots) = (BTreeSet::from([method.clone()]), self.direct_callers(method)?);
        roots.remove(method);
        for _ in 1..MAX_LEVELS {
            for root in roots.clone() {
                let Some(above) = self.direct_callers(&root) else { continue };
                let wider: BTreeSet<_> =
                    roots.union(&above).filter(|each| **each != root && !path.contains(each)).cloned().collect();
                if (1..=MAX_ROOTS).contains(&wider.len()) {
                    path.insert(root);
                    roots = wider;
                }
            }
        }
        let roots = Vec::from_iter(roots);
        (1..=MAX_ROOTS).contains(&roots.len()).then(|| Callers { method: method.clone(), path, roots })
    }

    /// The subjects' methods with a call of the method, or a handle on it.
    pub fn callers_by_name(&self, method: &MethodId) -> Vec<MethodId> {
        let uses = |user: &&MethodId| instructions(user).iter().any(|each| self.names(each, method));
        self.users_of(if method.is_constructor() { &method.class.name } else { &method.name })
            .iter()
            .filter(uses)
            .cloned()
            .collect()
    }

    fn names(&self, instruction: &Instruction, method: &MethodId) -> bool {
        methods_named(instruction).iter().any(|named| self.may_select(named, method))
    }

    fn direct_callers(&self, method: &MethodId) -> Option<BTreeSet<MethodId>> {
        let contract = self.contracts.of(method).ok()?;
        // A framework may call what it finds annotated.
        let is_plain = method.annotations.is_empty() && contract.cases.is_empty() && !contract.is_pure();
        if !method.access.is_private() || is_generated(method) || !is_plain || !self.is_nest_verified(&method.class) {
            return None;
        }
        let callers = BTreeSet::from_iter(self.callers_by_name(method));
        let is_handle = |each: &Instruction| !matches!(each, Instruction::Invoke(..)) && self.names(each, method);
        if callers.iter().any(|user| instructions(user).iter().any(is_handle)) {
            return None;
        }
        // A ghost statement runs too, unless it is erased, and a caller's run passes over it.
        let calls_as_code = |user: &MethodId| {
            self.body(user).is_ok_and(|body| body.ghost_calls.iter().all(|call| call.callee.method != *method))
        };
        Some(callers).filter(|callers| !callers.is_empty() && callers.iter().all(calls_as_code))
    }

    /// Whether all the classes that may use the private members of this one are among the verified classes.
    fn is_nest_verified(&self, class: &Arc<Class>) -> bool {
        let host = class.nest_host.as_ref().map_or(Ok(class.clone()), |host| self.hierarchy.class(host));
        host.is_ok_and(|host| host.nest_members.iter().chain([&host.name]).all(|each| self.hierarchy.is_subject(each)))
    }
}

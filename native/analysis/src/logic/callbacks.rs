//! Pure methods that are logic, yet may have effects when they run.
//!
//! `Map.get` is a function in specifications, but it may call a user's `hashCode` or reorder the map.

use crate::Program;
use byteback_hierarchy::{Memo, MethodId};
use byteback_vimp::Callee;
use rustc_hash::FxHashSet;

#[derive(Default)]
pub(super) struct Tables {
    answers: Memo<Callee, bool>,
}

impl Program {
    /// Whether a call of a pure method may have effects for some arguments.
    pub fn may_have_effects(&self, callee: &Callee) -> bool {
        self.effects_by_contract(callee).unwrap_or_else(|| self.may_call_back(callee))
    }

    /// Whether a body behind the call makes a call that may have effects.
    pub fn may_call_back(&self, callee: &Callee) -> bool {
        self.logic.callbacks.answers.get_or(callee, || {
            let (mut pending, mut seen) = (vec![callee.clone()], FxHashSet::default());
            while let Some(callee) = pending.pop() {
                let Ok(meaning) = self.meaning(&callee) else { return true };
                let is_unseen = |method: &&MethodId| !method.is_shipped() && seen.insert((*method).clone());
                let mut calls: Vec<Callee> = meaning.stand_ins.iter().map(|(_, callee)| callee.clone()).collect();
                for method in meaning.defined().filter(is_unseen) {
                    let Ok(logic) = self.logic(method) else { return true };
                    calls.extend(logic.calls.iter().map(|call| call.callee.clone()));
                }
                for call in calls {
                    match self.effects_by_contract(&call) {
                        Some(true) => return true,
                        Some(false) => {}
                        None => pending.push(call),
                    }
                }
            }
            false
        })
    }

    /// `None` if it depends on the callee's body.
    fn effects_by_contract(&self, callee: &Callee) -> Option<bool> {
        let Ok(plan) = self.plan(callee, None) else { return Some(true) };
        match self.framing(&plan) {
            Some(declaration) => Some(!declaration.writes_nothing() || !self.is_always_framed(&plan)),
            None => (!plan.overriders.is_empty()).then_some(true),
        }
    }
}

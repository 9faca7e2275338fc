//! Which pure methods only specifications use.

use crate::Program;
use byteback_classfile::{Instruction, Name};
use byteback_contracts::is_marked_pure;
use byteback_hierarchy::MethodId;
use byteback_languages::{instructions, makes_lambda};
use byteback_vimp::{Action, Body, Callee};
use rustc_hash::FxHashSet;
use std::sync::OnceLock;

#[derive(Default)]
pub(super) struct Tables {
    called_from_code: OnceLock<FxHashSet<MethodId>>,
}

impl Program {
    /// Whether a pure method is logic and nothing else, so that what its code could throw or overflow is of no account.
    pub fn is_only_logic(&self, method: &MethodId) -> bool {
        is_marked_pure(method)
            && !self.logic.uses.called_from_code.get_or_init(|| self.pure_methods_in_code()).contains(method)
    }

    /// The pure methods that ordinary code among the subjects may run.
    fn pure_methods_in_code(&self) -> FxHashSet<MethodId> {
        let methods = || self.hierarchy.subjects.iter().flat_map(MethodId::all);
        let names: FxHashSet<Name> =
            methods().filter(|each| is_marked_pure(each)).map(|each| each.name.clone()).collect();
        let may_name_one = |instruction: &Instruction| match instruction {
            Instruction::Invoke(_, callee) => names.contains(&callee.name),
            Instruction::InvokeDynamic(site) => makes_lambda(site),
            _ => false,
        };
        let mut pending: Vec<MethodId> =
            methods().filter(|method| !is_marked_pure(method) && !method.access.is_bridge()).collect();
        let mut called = FxHashSet::default();
        while let Some(caller) = pending.pop() {
            let Some(Ok(body)) = instructions(&caller).iter().any(may_name_one).then(|| self.body(&caller)) else {
                continue;
            };
            let callees = self.callees(&caller, &body).into_iter().filter(|callee| names.contains(&callee.method.name));
            for meaning in callees.filter_map(|callee| self.meaning(&callee).ok()) {
                pending.extend(meaning.defined().filter(|target| called.insert((*target).clone())).cloned());
            }
        }
        called
    }

    /// What a body calls, or makes a method reference to.
    fn callees(&self, caller: &MethodId, body: &Body) -> Vec<Callee> {
        let mut callees = Vec::new();
        for statement in body.statements() {
            match &statement.action {
                Action::Call(_, callee, _) => callees.push(callee.clone()),
                Action::Lambda(_, lambda, _) => {
                    let adapters = self.lambda_adapters(&caller.class, statement.line, lambda).unwrap_or_default();
                    callees.extend(adapters.iter().flat_map(|adapter| self.callees(caller, &adapter.body)));
                }
                _ => {}
            }
        }
        callees
    }
}

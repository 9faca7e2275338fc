//! The calls from which a run may start.

use crate::Plan;
use crate::inputs::generate::Generator;
use crate::inputs::makers::makers_of;
use crate::inputs::visibility::{is_as_written, is_open_method};
use byteback_analysis::{Program, is_generated};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_vimp::Action;

const MAX_CALLERS: usize = 32;

pub enum Entry {
    Call(MethodId),
    /// A method that returns a lambda, and the method of its interface that is then called.
    Lambda(MethodId, MethodId),
}

impl Entry {
    pub fn plan(&self, generator: &mut Generator) -> Option<Plan> {
        match self {
            Entry::Call(method) => generator.plan(method),
            Entry::Lambda(maker, method) => {
                generator.plan(maker).and_then(|plan| generator.calling_result(plan, method))
            }
        }
    }
}

/// A private method without a contract promises nothing of calls that its class does not make.
pub fn entries_of(program: &Program, method: &MethodId) -> Vec<Entry> {
    let hierarchy = &program.hierarchy;
    let is_callable = |it: &MethodId| {
        let is_local = it.class.inner.as_ref().is_some_and(|inner| inner.member.is_none());
        !it.is_initialiser()
            && !(it.is_constructor() && (it.class.access.is_abstract() || it.class.access.is_enum() || is_local))
    };
    let has_contract = program.contracts.of(method).is_ok_and(|it| it.without_shipped().has_clauses());
    let is_entry = |it: &MethodId| {
        let is_stated = it == method && has_contract && is_as_written(it);
        let has_instances = || !it.has_receiver() || it.is_constructor() || !makers_of(program, &it.class).is_empty();
        is_callable(it) && has_instances() && !is_generated(it) && (is_stated || is_open_method(hierarchy, it))
    };
    let (mut met, mut entries, mut next) = (vec![method.clone()], Vec::new(), 0);
    while let Some(each) = met.get(next).cloned().filter(|_| next < MAX_CALLERS) {
        next += 1;
        if is_entry(&each) {
            entries.push(Entry::Call(each));
        } else {
            let callers = program.callers_by_name(&each).into_iter();
            met.extend(callers.filter(|caller| !met.contains(caller)).collect::<Vec<_>>());
        }
    }
    entries.extend(
        returned_lambda(program, method).filter(|_| is_entry(method)).map(|it| Entry::Lambda(method.clone(), it)),
    );
    entries
}

fn returned_lambda(program: &Program, method: &MethodId) -> Option<MethodId> {
    let Some(Type::Class(interface)) = &method.signature.result else { return None };
    let lambda = program.lifted(method).ok()?.statements().find_map(|statement| match &statement.action {
        Action::Lambda(_, lambda, _) if lambda.interfaces[0] == *interface => Some(lambda.clone()),
        _ => None,
    })?;
    let supertypes = program.hierarchy.supertypes(&program.hierarchy.class(interface).ok()?).ok()?;
    supertypes.iter().flat_map(MethodId::all).find(|it| it.name == lambda.name && it.signature == lambda.signatures[0])
}

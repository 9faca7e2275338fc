//! Counts the calls of library methods, and tells which of those have a contract.

use crate::selection::Task;
use byteback_analysis::{Program, is_lambda_body};
use byteback_classfile::{Dispatch, Instruction, MethodRef};
use byteback_contracts::Declaration;
use byteback_hierarchy::{MethodId, OBJECT, dotted};
use byteback_languages::instructions;
use byteback_vimp::Callee;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

/// Calls that mean an instruction to the verifier, so that they need no contract.
const BUILT_IN: [(&str, &str); 3] = [(OBJECT, "<init>"), (OBJECT, "getClass"), ("java/lang/System", "arraycopy")];

/// A line for each library method that the tasks or their classes' lambdas call, the most called first.
pub fn table(program: &Program, tasks: &[Task]) -> String {
    let lambdas = tasks.chunk_by(|a, b| a.class.name == b.class.name).flat_map(|tasks| MethodId::all(&tasks[0].class));
    let own = tasks.iter().map(|task| task.method.clone());
    let callers: BTreeSet<MethodId> = own.chain(lambdas.filter(is_lambda_body)).collect();
    let mut counts: BTreeMap<(String, bool), usize> = BTreeMap::new();
    for instruction in callers.iter().flat_map(|caller| instructions(caller)) {
        if let Instruction::Invoke(dispatch, named) = instruction
            && let Some(callee) = library_callee(program, *dispatch, named)
        {
            *counts.entry((name(program, &callee), is_covered(program, &callee))).or_default() += 1;
        }
    }
    let mut rows = Vec::from_iter(counts);
    rows.sort_by_key(|(_, count)| Reverse(*count));
    let line =
        |((name, is_covered), count)| format!("{count}\t{}\t{name}\n", if is_covered { "contract" } else { "none" });
    rows.into_iter().map(line).collect()
}

/// `None` also for a call that does not link, and for an array's `clone`.
fn library_callee(program: &Program, dispatch: Dispatch, named: &MethodRef) -> Option<Callee> {
    let hierarchy = &program.hierarchy;
    let method = hierarchy.resolve_method(&hierarchy.class(&named.class).ok()?, named).ok()?;
    let is_built_in = BUILT_IN.iter().any(|(class, name)| method.is(class, name));
    let dispatched = matches!(dispatch, Dispatch::Virtual | Dispatch::Interface) && method.is_virtual();
    (hierarchy.is_system(&method.class.name) && !is_built_in).then(|| Callee {
        method,
        class: named.class.clone(),
        dispatched,
    })
}

/// By the class that the call names, which is where a contract can be attached, unless that is no library's.
fn name(program: &Program, callee: &Callee) -> String {
    let declaring = &callee.method.class.name;
    let class = if program.hierarchy.is_system(&callee.class) { &callee.class } else { declaring };
    callee.method.to_string().replacen(&dotted(declaring), &dotted(class), 1)
}

/// Whether a contract says when the call returns, or what it writes, or a model takes its place.
fn is_covered(program: &Program, callee: &Callee) -> bool {
    let tells = |each: &Declaration| each.pure || each.modifies.is_some() || !each.returns.is_empty();
    program.model_for(callee).is_some()
        || program.plan(callee, None).is_ok_and(|plan| plan.contract.declarations().any(tells))
}

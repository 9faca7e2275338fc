//! Solves a question about methods whose answer for one depends on the answers for its callees.

use byteback_hierarchy::{Memo, MethodId};
use byteback_reads::{Reads, capture};
use petgraph::{algo::kosaraju_scc, graphmap::DiGraphMap};
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
use std::sync::Arc;

/// Tells what is known so far of a callee.
pub type Lookup<'a, T> = &'a mut dyn FnMut(&MethodId) -> Arc<T>;

/// The least solution for `root` and all that it asks about, which `solved` then keeps.
///
/// `improve` gets a method and its answer so far, the default at first, and gives one that includes it.
pub fn solve<T: Default + PartialEq>(
    solved: &Memo<MethodId, Arc<T>>,
    root: &MethodId,
    improve: impl Fn(&MethodId, &T, Lookup<T>) -> T,
) -> Arc<T> {
    if let Some(known) = solved.get(root) {
        return known;
    }
    let mut reads: FxHashMap<MethodId, Reads> = FxHashMap::default();
    let mut current: FxHashMap<MethodId, Arc<T>> = FxHashMap::from_iter([(root.clone(), Arc::default())]);
    let mut callers: FxHashMap<MethodId, FxHashSet<MethodId>> = FxHashMap::default();
    let mut pending = vec![root.clone()];
    while let Some(method) = pending.pop() {
        let so_far = current[&method].clone();
        let mut lookup = |callee: &MethodId| {
            solved.get(callee).unwrap_or_else(|| {
                callers.entry(callee.clone()).or_default().insert(method.clone());
                let first = || {
                    pending.push(callee.clone());
                    Arc::default()
                };
                current.entry(callee.clone()).or_insert_with(first).clone()
            })
        };
        let found = reads.entry(method.clone()).or_default().extend_by(|| improve(&method, &so_far, &mut lookup));
        if found != *so_far {
            pending.extend(callers.get(&method).into_iter().flatten().cloned());
            current.insert(method, Arc::new(found));
        }
    }
    add_reads_of_callees(&mut reads, &callers);
    reads[root].note();
    let solution = current[root].clone();
    for (method, answer) in current {
        let reads = &reads[&method];
        solved.insert(method, answer, reads);
    }
    solution
}

/// Each method gets those of all that it leads to, and not those of the root, which would tie it to far more code.
fn add_reads_of_callees(reads: &mut FxHashMap<MethodId, Reads>, callers: &FxHashMap<MethodId, FxHashSet<MethodId>>) {
    let calls = callers.iter().flat_map(|(callee, callers)| callers.iter().map(move |caller| (caller, callee)));
    let graph = DiGraphMap::<&MethodId, (), FxBuildHasher>::from_edges(calls);
    // A group comes after those that it calls.
    for group in kosaraju_scc(&graph) {
        let near = group.iter().flat_map(|member| graph.neighbors(member).chain([*member]));
        let ((), all) = capture(|| near.for_each(|method| reads[method].note()));
        reads.extend(group.into_iter().map(|member| (member.clone(), all.clone())));
    }
}

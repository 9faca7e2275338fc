//! Solves a question about methods whose answer for one depends on the answers for its callees.

use byteback_hierarchy::{Memo, MethodId};
use byteback_reads::scoped;
use rustc_hash::{FxHashMap, FxHashSet};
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
    solved.get(root).unwrap_or_else(|| scoped(|| solve_anew(solved, root, improve)))
}

fn solve_anew<T: Default + PartialEq>(
    solved: &Memo<MethodId, Arc<T>>,
    root: &MethodId,
    improve: impl Fn(&MethodId, &T, Lookup<T>) -> T,
) -> Arc<T> {
    let mut current: FxHashMap<MethodId, Arc<T>> = FxHashMap::from_iter([(root.clone(), Arc::default())]);
    let mut callers: FxHashMap<MethodId, FxHashSet<MethodId>> = FxHashMap::default();
    let mut pending = vec![root.clone()];
    while let Some(method) = pending.pop() {
        let so_far = current[&method].clone();
        let found = improve(&method, &so_far, &mut |callee| {
            solved.get(callee).unwrap_or_else(|| {
                callers.entry(callee.clone()).or_default().insert(method.clone());
                let first = || {
                    pending.push(callee.clone());
                    Arc::default()
                };
                current.entry(callee.clone()).or_insert_with(first).clone()
            })
        });
        if found != *so_far {
            pending.extend(callers.get(&method).into_iter().flatten().cloned());
            current.insert(method, Arc::new(found));
        }
    }
    let solution = current[root].clone();
    current.into_iter().for_each(|(method, answer)| drop(solved.insert(method, answer)));
    solution
}

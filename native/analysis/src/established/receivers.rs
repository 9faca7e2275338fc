//! Whether a method does something to its own receiver only.

use crate::Program;
use byteback_hierarchy::MethodId;
use byteback_vimp::{Action, BlockId, Body, Expr, Var};
use std::collections::{BTreeMap, BTreeSet};

/// The variables that surely hold the receiver.
type Copies = BTreeSet<Var>;

fn is_copy(value: &Expr, copies: &Copies) -> bool {
    value.as_var().is_some_and(|var| copies.contains(&var))
}

fn advance(action: &Action, copies: &mut Copies) {
    match action {
        Action::Assign(var, value) if is_copy(value, copies) => _ = copies.insert(*var),
        _ => action.assigned().iter().for_each(|var| _ = copies.remove(var)),
    }
}

fn on_entry_to_blocks(body: &Body) -> BTreeMap<BlockId, Copies> {
    let (mut entries, mut pending) = (BTreeMap::from([(0, Copies::from([Var(0)]))]), vec![0]);
    while let Some(id) = pending.pop() {
        let block = &body.blocks[id];
        let (mut copies, mut throughout) = (entries[&id].clone(), entries[&id].clone());
        for statement in &block.statements {
            advance(&statement.action, &mut copies);
            throughout.retain(|var| copies.contains(var));
        }
        throughout.remove(&body.caught);
        let handlers = block.handlers.iter().map(|handler| (handler.target, &throughout));
        for (target, arriving) in block.end.targets().into_iter().map(|target| (target, &copies)).chain(handlers) {
            let met = entries.get(&target).map_or_else(|| arriving.clone(), |known| known & arriving);
            if entries.insert(target, met.clone()) != Some(met) {
                pending.push(target);
            }
        }
    }
    entries
}

impl Program {
    /// Whether each object that `object_of` finds in the method's statements is the method's receiver.
    pub(super) fn is_always_receiver(&self, method: &MethodId, object_of: impl Fn(&Action) -> Option<Expr>) -> bool {
        let Ok(body) = self.unspliced(method) else { return false };
        on_entry_to_blocks(&body).into_iter().all(|(block, mut copies)| {
            body.blocks[block].statements.iter().all(|statement| {
                let is_receiver = object_of(&statement.action).is_none_or(|object| is_copy(&object, &copies));
                advance(&statement.action, &mut copies);
                is_receiver
            })
        })
    }
}

//! The order of a unit's blocks, and which variables a run may assign twice.

use crate::{BlockId, Command, Unit};

/// The reachable blocks, each before its successors.
pub fn topological(unit: &Unit) -> Vec<BlockId> {
    #[derive(Clone, Copy, PartialEq)]
    enum Mark {
        New,
        Open,
        Done,
    }
    let mut marks = vec![Mark::New; unit.blocks.len()];
    let mut order = Vec::with_capacity(unit.blocks.len());
    let mut path = Vec::new();
    if let Some(entry) = unit.blocks.first() {
        marks[0] = Mark::Open;
        path.push((BlockId(0), entry.successors.iter()));
    }
    while let Some((block, successors)) = path.last_mut() {
        if let Some(&next) = successors.next_back() {
            let mark = &mut marks[next.0 as usize];
            assert!(*mark != Mark::Open, "the blocks of {} form a cycle", unit.name);
            if *mark == Mark::New {
                *mark = Mark::Open;
                path.push((next, unit.blocks[next.0 as usize].successors.iter()));
            }
        } else {
            marks[block.0 as usize] = Mark::Done;
            order.push(*block);
            path.pop();
        }
    }
    order.reverse();
    order
}

/// For each variable, whether one of its assignments may lead to another. It errs towards `true`.
pub fn reassigned(unit: &Unit, order: &[BlockId]) -> Vec<bool> {
    let mut position = vec![0; unit.blocks.len()];
    for (index, block) in order.iter().enumerate() {
        position[block.0 as usize] = index;
    }
    // For each variable: the last block that assigned it, and the first that follows any of its assignments.
    let mut seen = vec![(usize::MAX, usize::MAX); unit.variables.len()];
    let mut reassigned = vec![false; unit.variables.len()];
    for (index, block) in order.iter().enumerate() {
        let block = &unit.blocks[block.0 as usize];
        let next = block.successors.iter().map(|next| position[next.0 as usize]).min().unwrap_or(usize::MAX);
        for command in &block.commands {
            if let Command::Assign(variable, _) = command {
                let (last, following) = seen[variable.0 as usize];
                reassigned[variable.0 as usize] |= last == index || following <= index;
                seen[variable.0 as usize] = (index, following.min(next));
            }
        }
    }
    reassigned
}

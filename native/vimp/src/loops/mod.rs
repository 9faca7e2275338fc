//! Finds loops, gives each a single head, and hands it its invariants.

mod guesses;
mod reshaped;

use crate::{Action, Block, BlockId, Body, End, Expr, Loop, LoopId, Sort, Statement, Var};
use byteback_classfile::{Class, GhostKind};
use byteback_hierarchy::{Obstacle, Result, position};
use byteback_languages::Dialect;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

/// Reverse postorder, and the target of a back edge if there is one.
pub(crate) fn depth_first_order(
    entry: BlockId,
    next: impl Fn(BlockId) -> Vec<BlockId>,
) -> (Vec<BlockId>, Option<BlockId>) {
    let (mut order, mut back_edge) = (Vec::new(), None);
    let mut finished = FxHashMap::from_iter([(entry, false)]);
    let mut path = vec![(entry, next(entry).into_iter())];
    while let Some((block, targets)) = path.last_mut() {
        match targets.next().map(|target| (target, finished.get(&target).copied())) {
            Some((target, None)) => {
                finished.insert(target, false);
                path.push((target, next(target).into_iter()));
            }
            Some((target, Some(false))) => back_edge = Some(target),
            Some((_, Some(true))) => {}
            None => {
                finished.insert(*block, true);
                order.push(*block);
                path.pop();
            }
        }
    }
    order.reverse();
    (order, back_edge)
}

pub(crate) fn predecessors(
    blocks: &[BlockId],
    next: impl Fn(BlockId) -> Vec<BlockId>,
) -> FxHashMap<BlockId, Vec<BlockId>> {
    let mut predecessors: FxHashMap<BlockId, Vec<BlockId>> = FxHashMap::default();
    for &block in blocks {
        for target in next(block) {
            let sources = predecessors.entry(target).or_default();
            if sources.last() != Some(&block) {
                sources.push(block);
            }
        }
    }
    predecessors
}

fn sort_blocks(body: &mut Body) -> bool {
    let (order, back_edge) = depth_first_order(0, |id| body.blocks[id].successors().collect());
    body.order = order;
    back_edge.is_some()
}

pub(crate) fn find(class: &Class, body: &mut Body) -> Result<()> {
    if sort_blocks(body) {
        end_blocks_at_handlers(body);
        sort_blocks(body);
        find_among(body, body.order.clone(), None);
        sort_blocks(body);
        for block in body.order.clone() {
            for id in body.loops_around(block).collect::<Vec<_>>() {
                body.loops[id].blocks.push(block);
            }
        }
    }
    take_invariants(class, body)?;
    for id in 0..body.loops.len() {
        let Loop { head, blocks, .. } = &body.loops[id];
        let statements = blocks.iter().flat_map(|block| &body.blocks[*block].statements);
        let assigned: BTreeSet<_> = statements.filter_map(|s| s.action.assigned()).chain([body.caught]).collect();
        let defined = body.blocks[*head].defined.iter().flatten();
        body.loops[id].assigned = defined.filter(|var| assigned.contains(var)).copied().collect();
        body.loops[id].guesses = guesses::counter_bounds(body, id);
        if Dialect::of(class).reshapes_loops {
            body.loops[id].last_round = reshaped::last_round(body, id);
        }
    }
    Ok(())
}

/// What follows a block's last chance to reach a handler may already be outside the loop.
fn end_blocks_at_handlers(body: &mut Body) {
    for id in body.order.clone() {
        let rest = body.blocks.len();
        let block = &mut body.blocks[id];
        if let Some(last) = block.statements.iter().rposition(|statement| statement.action.may_raise())
            && !block.handlers.is_empty()
            && !matches!(block.end, End::Throw(_))
        {
            let end = std::mem::replace(&mut block.end, End::Goto(rest));
            let rest = Block::new(block.statements.split_off(last + 1), end, block.line);
            body.blocks.push(rest);
        }
    }
}

/// The loops are the cycles among `blocks`. Without its head, a loop's blocks give the loops inside it.
fn find_among(body: &mut Body, mut blocks: Vec<BlockId>, parent: Option<LoopId>) {
    let head = parent.map(|parent| body.loops[parent].head);
    let mut graph = DiGraph::<BlockId, ()>::new();
    let nodes: FxHashMap<BlockId, NodeIndex> = blocks.iter().map(|id| (*id, graph.add_node(*id))).collect();
    for id in &blocks {
        for target in body.blocks[*id].successors().filter(|target| Some(*target) != head) {
            graph.extend_with_edges(nodes.get(&target).map(|target| (nodes[id], *target)));
        }
    }
    for component in petgraph::algo::kosaraju_scc(&graph) {
        if component.len() == 1 && !graph.contains_edge(component[0], component[0]) {
            continue;
        }
        let mut members: Vec<BlockId> = component.iter().map(|node| graph[*node]).collect();
        members.sort_unstable();
        let inside: FxHashSet<BlockId> = members.iter().copied().collect();
        let outside = blocks.iter().filter(|id| !inside.contains(id));
        let entries = outside.flat_map(|id| body.blocks[*id].successors()).filter(|target| inside.contains(target));
        let entries: Vec<BlockId> = entries.collect::<BTreeSet<_>>().into_iter().collect();
        let head =
            if let [only] = entries[..] { only } else { add_head(body, &entries, &mut members, &mut blocks, parent) };
        let id = body.loops.len();
        let (blocks, assigned, invariants, guesses) = Default::default();
        body.loops.push(Loop { head, parent, blocks, assigned, invariants, guesses, last_round: None });
        members.iter().for_each(|member| body.blocks[*member].innermost_loop = Some(id));
        find_among(body, members, Some(id));
    }
}

/// Leads all edges to the entries of an irreducible loop through a new head, which a variable tells where to go on.
fn add_head(
    body: &mut Body,
    entries: &[BlockId],
    members: &mut Vec<BlockId>,
    around: &mut Vec<BlockId>,
    parent: Option<LoopId>,
) -> BlockId {
    let (selector, head) = (body.add_variable(Sort::Int), body.blocks.len());
    let cases = entries.iter().enumerate().skip(1).map(|(index, entry)| (index as i32, *entry)).collect();
    let defined = entries.iter().flat_map(|entry| body.blocks[*entry].defined.iter().flatten().copied());
    let defined = Some(defined.chain([selector]).collect::<BTreeSet<_>>().into_iter().collect());
    let line = body.blocks[entries[0]].line;
    body.blocks
        .push(Block { defined, ..Block::new(Vec::new(), End::Switch(body.value(selector), cases, entries[0]), line) });
    let inside: FxHashSet<BlockId> = members.iter().copied().collect();
    members.push(head);
    for source in around.clone() {
        for (index, entry) in entries.iter().enumerate() {
            let step = body.blocks.len();
            let Block { end, handlers, .. } = &mut body.blocks[source];
            let edges = end.targets_mut().into_iter().chain(handlers.iter_mut().map(|handler| &mut handler.target));
            if edges.filter(|target| **target == *entry).map(|target| *target = step).count() > 0 {
                let choice =
                    Statement { action: Action::Assign(selector, Expr::int(index as i32)), line, instruction: 0 };
                body.blocks.push(Block { innermost_loop: parent, ..Block::new(vec![choice], End::Goto(head), line) });
                if inside.contains(&source) { members.push(step) } else { around.push(step) }
            }
        }
    }
    around.push(head);
    head
}

fn take_invariants(class: &Class, body: &mut Body) -> Result<()> {
    for id in body.order.clone() {
        let is_invariant =
            |statement: &mut Statement| matches!(statement.action, Action::Ghost(GhostKind::Invariant, _));
        let Some(owner) = body.blocks[id].innermost_loop else {
            for statement in &mut body.blocks[id].statements {
                if let Action::Ghost(kind @ GhostKind::Invariant, _) = &mut statement.action {
                    *kind = GhostKind::Assertion;
                    body.stray_invariants.push(statement.line);
                }
            }
            continue;
        };
        for mut invariant in body.blocks[id].statements.extract_if(.., is_invariant).collect::<Vec<_>>() {
            invariant = reshaped::without_temporaries(body, owner, id, invariant, Dialect::of(class).reshapes_loops);
            if !invariant.action.operands().iter().all(|condition| is_defined_at_head(body, owner, condition)) {
                return Err(Obstacle::invalid(
                    "the invariant reads a variable that has no value at the head of its loop",
                )
                .help("declare and initialise the variable before the loop")
                .at(position(class, invariant.line)));
            }
            let at_head = &body.blocks[body.loops[owner].head].booleans;
            let is_misread = |var: Var| body.blocks[id].booleans.contains(&var) && !at_head.contains(&var);
            if invariant
                .action
                .operands()
                .iter()
                .any(|condition| condition.any(|part| part.as_var().is_some_and(is_misread)))
            {
                return Err(Obstacle::invalid(
                    "the invariant comes after its variable was set to a constant, but is about the head of the loop",
                )
                .help("move it to the top of the loop's body")
                .at(position(class, invariant.line)));
            }
            body.loops[owner].invariants.push(invariant);
        }
    }
    Ok(())
}

fn is_defined_at_head(body: &Body, id: LoopId, expr: &Expr) -> bool {
    let defined = body.blocks[body.loops[id].head].defined.as_deref().unwrap_or_default();
    !expr.any(|part| part.as_var().is_some_and(|var| var.0 as usize >= body.parameters && !defined.contains(&var)))
}

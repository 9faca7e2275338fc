//! Finds loops, gives each a single head, and hands it its invariants and its measure.

mod guesses;
mod repeating;
mod reshaped;
mod stated;

pub use repeating::may_repeat;

use crate::{Action, Block, BlockId, Body, End, Expr, LoopId, Sort, Statement, Var};
use byteback_classfile::Class;
use byteback_hierarchy::Result;
use byteback_languages::Dialect;
use petgraph::graph::{DiGraph, NodeIndex};
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;

#[derive(Clone, Debug)]
pub struct Loop {
    pub head: BlockId,
    pub parent: Option<LoopId>,
    /// Those of inner loops too.
    pub blocks: Vec<BlockId>,
    /// The variables that it assigns and that are defined at its head.
    pub assigned: Vec<Var>,
    /// The `invariant` statements that belong to it, taken out of their blocks.
    pub invariants: Vec<Statement>,
    /// Its `decreases` statement, likewise.
    pub measure: Option<Statement>,
    /// Likely invariants, in which `old` of a variable is its value on entry to the loop.
    pub guesses: Vec<Expr>,
    pub last_round: Option<LastRound>,
}

impl Loop {
    /// The statements that speak of its head.
    pub fn stated(&self) -> impl Iterator<Item = &Statement> {
        self.invariants.iter().chain(&self.measure)
    }
}

/// Where a `for` over a closed range ends without a last step of its counter, which might overflow.
/// Its invariants are read there as if it had made that step, as a `for` in Java does.
#[derive(Clone, Debug)]
pub struct LastRound {
    pub block: BlockId,
    pub counter: Var,
    /// The counter plus the step.
    pub next: Expr,
}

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
    stated::take(class, body)?;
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
        body.loops.push(Loop { head, parent, blocks, assigned, invariants, measure: None, guesses, last_round: None });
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

fn is_defined_at_head(body: &Body, id: LoopId, expr: &Expr) -> bool {
    let defined = body.blocks[body.loops[id].head].defined.as_deref().unwrap_or_default();
    !expr.any(|part| part.as_var().is_some_and(|var| var.0 as usize >= body.parameters && !defined.contains(&var)))
}

//! Takes a path through a body. A loop is run round by round while no round forks, and is cut otherwise.

use super::path::Variables;
use super::{Path, Run, Site};
use byteback_hierarchy::MethodId;
use byteback_vimp::{Action, BlockId, Body, End, Expr, LoopId, Sort, Var};
use std::collections::BTreeMap;

/// The work that one run may take, and the rounds of one loop. An initialiser may have long tables to fill.
const MAX_STEPS: usize = 10_000;
const MAX_INITIALISER_STEPS: usize = 100_000;
const MAX_ROUNDS: usize = 1_100;

pub(super) struct Exits {
    pub returned: Option<(Path, Option<Expr>)>,
    /// The paths on which an exception leaves, if the caller may catch it.
    pub raised: Vec<Path>,
}

/// How the run stood when it last entered a loop.
#[derive(Clone, Copy, Default)]
struct Entry {
    forks: usize,
    rounds: usize,
    fence: (u32, usize),
}

struct Walk<'a> {
    method: &'a MethodId,
    body: &'a Body,
    /// The place of each block in the body's order.
    ranks: BTreeMap<BlockId, usize>,
    /// By rank.
    arrivals: BTreeMap<usize, Vec<(Path, Variables)>>,
    loops: Vec<Entry>,
    block: BlockId,
    /// Whether a caller has a handler around the call.
    is_guarded: bool,
    returns: Vec<(Path, Option<Expr>)>,
    raised: Vec<Path>,
}

impl Run<'_> {
    pub(super) fn is_out_of_time(&mut self) -> bool {
        let is_out = self.steps > if self.subject.is_some() { MAX_STEPS } else { MAX_INITIALISER_STEPS };
        if is_out {
            (self.lessons.is_hurried, self.is_lost) = (true, true);
        }
        is_out
    }

    pub(super) fn follow(&mut self, method: &MethodId, path: Path, args: Vec<Expr>, is_guarded: bool) -> Exits {
        let Ok(body) = self.program.check_switches_link(method).and_then(|()| self.program.unspliced(method)) else {
            self.is_lost = true;
            return Exits { returned: None, raised: Vec::new() };
        };
        let mut walk = Walk {
            method,
            body: &body,
            ranks: body.order.iter().copied().zip(0..).collect(),
            arrivals: BTreeMap::from([(0, vec![(path, (0..).map(Var).zip(args).collect())])]),
            loops: vec![Entry::default(); body.loops.len()],
            block: 0,
            is_guarded,
            returns: Vec::new(),
            raised: Vec::new(),
        };
        self.active.push(method.clone());
        let outer = self.fences.len();
        while let Some((rank, ways)) = walk.arrivals.pop_first().filter(|_| !self.is_out_of_time()) {
            walk.block = body.order[rank];
            let Some((path, mut variables)) = self.join(ways) else { continue };
            let around: Vec<LoopId> = body.loops_around(walk.block).filter(|id| self.is_cut(method, *id)).collect();
            if let Some(id) = around.first().filter(|id| body.loops[**id].head == walk.block) {
                walk.loops[*id].fence = (self.symbols, self.writes.len());
                self.forget_assigned(&body, *id, &mut variables);
            }
            self.fences.extend(around.iter().rev().map(|id| walk.loops[*id].fence));
            self.run_block(&mut walk, path, variables);
            self.fences.truncate(outer);
        }
        self.active.pop();
        Exits { returned: self.join_returns(walk.returns), raised: walk.raised }
    }

    fn is_cut(&self, method: &MethodId, id: LoopId) -> bool {
        self.lessons.is_hurried || self.lessons.cut.contains(&(method.clone(), id))
    }

    /// What the variables that a loop assigns hold now goes out of sight.
    fn forget_assigned(&mut self, body: &Body, id: LoopId, variables: &mut Variables) {
        for var in &body.loops[id].assigned {
            let unknown = self.symbol(body.value(*var).sort);
            if let Some(held) = variables.insert(*var, unknown) {
                self.limit(&held, 0);
                self.is_lost |= self.carries(&held);
            }
        }
    }

    fn run_block(&mut self, walk: &mut Walk, mut path: Path, mut variables: Variables) {
        let block = &walk.body.blocks[walk.block];
        let is_guarded = walk.is_guarded || !block.handlers.is_empty();
        for statement in &block.statements {
            if self.active.len() == 1 {
                self.instruction = statement.instruction;
                self.furthest = self.furthest.max(statement.instruction);
            }
            let value = if let Action::Call(_, callee, args) = &statement.action {
                let args: Vec<Expr> = args.iter().map(|arg| self.value(&mut path, &variables, arg)).collect();
                let is_factory = self.birth.is_some() && self.active.len() == 1;
                let makes_subject = is_factory && callee.method.is_constructor() && args[0].as_var() == self.subject;
                let exits = self.call(path, callee, args, is_guarded);
                exits.raised.into_iter().for_each(|raised| self.raise(walk, raised, &variables));
                let Some((returned, value)) = exits.returned else { return };
                path = returned;
                if makes_subject {
                    self.let_out(&mut path);
                }
                value
            } else {
                // A failed check has no effect. Any other statement may raise after all that it does.
                let is_check = matches!(statement.action, Action::Check(..));
                let before = (is_guarded && is_check).then(|| path.clone());
                let (method, instruction) = (walk.method.clone(), statement.instruction);
                let site = Site { method, instruction, outermost: self.instruction, dimension: 0 };
                let value = self.step(&mut path, &variables, &statement.action, site);
                if is_guarded && statement.action.may_raise() {
                    self.raise(walk, before.unwrap_or_else(|| path.clone()), &variables);
                }
                if path.conditions.last().is_some_and(|(condition, _)| condition.is_false()) {
                    return self.abandon_path();
                }
                value
            };
            variables.extend(statement.action.assigned().zip(value));
        }
        if self.active.len() == 1 && block.end.operand().is_some() {
            self.instruction = self.instruction_of_end(walk);
        }
        let operand = block.end.operand().map(|operand| self.value(&mut path, &variables, operand));
        match (&block.end, operand) {
            (End::Return(_), value) => walk.returns.push((path, value)),
            (End::Throw(_), exception) => {
                exception.iter().for_each(|exception| self.release(&mut path, exception));
                self.abandon_path();
                self.raise(walk, path, &variables);
            }
            (end, operand) => {
                let mut edges = end.edges(operand.as_ref());
                edges.retain(|(_, condition)| !condition.is_false());
                self.forks += usize::from(edges.len() > 1);
                let last = edges.pop();
                for (target, condition) in edges {
                    self.steps += (path.cells.len() + path.conditions.len()) / 8;
                    self.branch(walk, target, &condition, path.clone(), &variables);
                }
                last.into_iter().for_each(|(target, condition)| {
                    self.branch(walk, target, &condition, std::mem::take(&mut path), &variables);
                });
            }
        }
    }

    /// A block's end has no instruction of its own, so this is the next jump from the last one that is known.
    fn instruction_of_end(&self, walk: &Walk) -> usize {
        let code = byteback_languages::instructions(walk.method);
        let known = walk.body.blocks[walk.block].statements.last().map(|statement| statement.instruction);
        let jump = known.and_then(|from| (from..code.len()).find(|at| !code[*at].jump_targets().is_empty()));
        jump.unwrap_or(code.len())
    }

    fn branch(&mut self, walk: &mut Walk, target: BlockId, condition: &Expr, mut path: Path, variables: &Variables) {
        self.assume(&mut path, condition);
        self.arrive(walk, target, path, variables.clone());
    }

    /// Any handler may take the exception, or none.
    fn raise(&mut self, walk: &mut Walk, path: Path, variables: &Variables) {
        for handler in &walk.body.blocks[walk.block].handlers {
            let mut variables = variables.clone();
            variables.insert(walk.body.caught, self.symbol(Sort::Ref));
            self.forks += 1;
            self.steps += (path.cells.len() + path.conditions.len()) / 8;
            self.arrive(walk, handler.target, path.clone(), variables);
        }
        walk.raised.extend(walk.is_guarded.then_some(path));
    }

    fn arrive(&mut self, walk: &mut Walk, target: BlockId, path: Path, mut variables: Variables) {
        let body = walk.body;
        if let Some(defined) = &body.blocks[target].defined {
            variables
                .retain(|var, _| (var.0 as usize) < body.parameters || *var == body.caught || defined.contains(var));
        }
        if let Some(id) = body.blocks[target].innermost_loop.filter(|id| body.loops[*id].head == target) {
            if !body.loops_around(walk.block).any(|around| around == id) {
                walk.loops[id] = Entry { forks: self.forks, ..Entry::default() };
            } else {
                walk.loops[id].rounds += 1;
                if walk.loops[id].forks != self.forks || walk.loops[id].rounds > MAX_ROUNDS {
                    self.lessons.cut.insert((walk.method.clone(), id));
                }
                if self.is_cut(walk.method, id) {
                    self.abandon_path();
                    return self.forget_assigned(body, id, &mut variables);
                }
            }
        }
        walk.arrivals.entry(walk.ranks[&target]).or_default().push((path, variables));
    }
}

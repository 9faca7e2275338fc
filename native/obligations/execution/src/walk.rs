//! Runs a body on symbolic values, block by block.

use crate::exceptions::Origins;
use crate::unrolling::Unrolling;
use crate::{Event, Execution, Progress, Statement, loops};
use byteback_analysis::Subject;
use byteback_classfile::Class;
use byteback_hierarchy::{MethodId, Result, position};
use byteback_logic::{Scope, Variables, as_parameters};
use byteback_model::{Check, Position};
use byteback_state::Point;
use byteback_vimp::{Action, BlockId, Body, End, Expr, LoopId, Modelled, Var};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// A body, and how it came to be run.
pub struct Activation<'a> {
    pub class: &'a Arc<Class>,
    /// `None` for an adapter.
    pub method: Option<&'a MethodId>,
    pub body: &'a Body,
    /// Whether its ghost statements and prohibitions are this proof's business. An inlined callee has its own proof.
    pub is_own: bool,
    /// The call at which findings are placed, if not at the body's own lines.
    pub call_site: Option<Position>,
    pub implicit: &'a [Check],
}

impl Activation<'_> {
    /// Where a finding for one of the body's lines goes.
    pub fn position_of(&self, line: u32) -> Position {
        self.call_site.clone().unwrap_or_else(|| position(self.class, line))
    }

    pub fn subject(&self) -> Subject<'_> {
        Subject { class: self.class, method: self.method, body: self.body }
    }
}

pub enum Ending {
    Return(Option<Expr>, Position),
    Throw(Expr, Origins),
}

pub struct Exit {
    pub point: Point,
    pub ending: Ending,
}

pub struct Walk<'a> {
    pub activation: &'a Activation<'a>,
    arrivals: Vec<Vec<(Point, Variables)>>,
    pub loops: Vec<Option<loops::Cut>>,
    pub unrolling: Vec<Option<Unrolling>>,
    /// For each loop that must be shown to end, how things stood at its head in the present round.
    pub progress: Vec<Option<Progress>>,
    /// How many of the frame guesses are those of loops around the call.
    enclosing: usize,
    /// How many of the library's calls are under way around the call.
    depth: usize,
    pub exits: Vec<Exit>,
    pub block: BlockId,
    pub variables: Variables,
    pub line: u32,
    pub instruction: usize,
}

impl Walk<'_> {
    pub fn position_of(&self, line: u32) -> Position {
        self.activation.position_of(line)
    }

    pub fn position(&self) -> Position {
        self.position_of(self.line)
    }

    /// The method whose model the present block is from.
    pub fn modelled(&self) -> Option<&Modelled> {
        self.activation.body.blocks[self.block].modelled.as_ref()
    }

    /// How messages name that method.
    pub fn modelled_name(&self) -> Option<String> {
        self.modelled().map(|modelled| format!("`{}`", modelled.method.qualified_name()))
    }

    /// The loop whose head the block is, unless this is just another of its unrolled rounds.
    fn loop_to_enter(&self, block: BlockId) -> Option<LoopId> {
        let body = self.activation.body;
        let id = body.blocks[block].innermost_loop.filter(|id| body.loops[*id].head == block)?;
        (self.unrolling[id] != Some(Unrolling::UnderWay)).then_some(id)
    }

    pub fn is_unrolled(&self, id: LoopId) -> bool {
        self.unrolling[id].is_some()
    }

    /// Leaves the current path to be taken up at the block.
    pub fn wait_at(&mut self, block: BlockId, point: Point) {
        self.arrivals[block].push((point, std::mem::take(&mut self.variables)));
    }
}

impl Execution<'_> {
    pub(crate) fn run(&mut self, activation: &Activation, args: &[Expr]) -> Result<Vec<Exit>> {
        activation.method.map_or(Ok(()), |method| self.program.check_switches_link(method))?;
        let body = activation.body;
        let mut walk = Walk {
            activation,
            arrivals: vec![Vec::new(); body.blocks.len()],
            loops: body.loops.iter().map(|_| None).collect(),
            unrolling: vec![None; body.loops.len()],
            progress: body.loops.iter().map(|_| None).collect(),
            enclosing: self.frame_guesses.len(),
            depth: self.sites.within.len(),
            exits: Vec::new(),
            block: 0,
            variables: Variables::default(),
            line: 0,
            instruction: 0,
        };
        self.check_ghost_code(&walk)?;
        body.initialised.iter().for_each(|class| self.logic.begin(class));
        walk.arrivals[0].push((self.logic.state.here(), as_parameters(args)));
        self.run_blocks(&mut walk, &body.order)?;
        self.frame_guesses.truncate(walk.enclosing);
        self.sites.within.truncate(walk.depth);
        Ok(walk.exits)
    }

    pub(crate) fn run_blocks(&mut self, walk: &mut Walk, blocks: &[BlockId]) -> Result<()> {
        for &block in blocks {
            if let Some(id) = walk.loop_to_enter(block) {
                self.unroll(walk, id)?;
            }
            if self.arrive(walk, block) {
                self.run_block(walk).map_err(|obstacle| obstacle.at(walk.position()))?;
            }
        }
        Ok(())
    }

    /// Joins the paths that wait at the block. False if there are none.
    pub(crate) fn arrive(&mut self, walk: &mut Walk, block: BlockId) -> bool {
        let arrivals = std::mem::take(&mut walk.arrivals[block]);
        let has_any = !arrivals.is_empty();
        if has_any {
            (walk.block, walk.variables) = (block, self.join(arrivals));
        }
        has_any
    }

    /// A model, and the lambdas that it calls, share the instruction of the call that they stand for.
    fn note_library_call(&mut self, walk: &Walk, statement: &byteback_vimp::Statement) {
        let called = match (walk.modelled(), &statement.action) {
            (Some(modelled), _) => Some(&modelled.method),
            _ if statement.instruction == walk.instruction && self.sites.within.len() > walk.depth => return,
            (_, Action::Call(_, callee, _)) => Some(&callee.method),
            _ => None,
        };
        self.sites.within.truncate(walk.depth);
        let called = called.filter(|method| self.program.hierarchy.is_system(&method.class.name));
        self.sites.within.extend(called.map(|method| method.name.clone()));
    }

    fn run_block(&mut self, walk: &mut Walk) -> Result<()> {
        let body = walk.activation.body;
        let block = &body.blocks[walk.block];
        walk.line = block.statements.first().map_or(block.line, |first| first.line);
        if let Some(id) = walk.loop_to_enter(walk.block) {
            self.enter_loop(walk, id)?;
        }
        if let Some(id) = block.innermost_loop.filter(|id| body.loops[*id].head == walk.block) {
            self.start_round(walk, id)?;
        }
        block.modelled.iter().for_each(|modelled| self.logic.record_model(modelled));
        self.frame_guesses.truncate(walk.enclosing);
        self.frame_guesses.extend(body.loops_around(walk.block).filter_map(|id| walk.loops[id].as_ref()?.framed));
        for (index, statement) in block.statements.iter().enumerate() {
            self.note_library_call(walk, statement);
            (walk.line, walk.instruction) = (statement.line, statement.instruction);
            self.initialise(walk, &statement.action)?;
            self.announce(walk, index)?;
            if !self.step(walk, &statement.action)? {
                return Ok(());
            }
        }
        walk.line = block.line;
        self.announce(walk, block.statements.len())?;
        let end = body.end_of(walk.block);
        let operand = end.operand().map(|operand| self.value(walk, operand)).transpose()?;
        match (&*end, operand) {
            (End::If(_, then, otherwise), Some(condition)) => {
                self.choose(walk, [(condition.clone(), *then), (condition.not(), *otherwise)])
            }
            (End::Switch(_, cases, default), Some(key)) => {
                let mut targets: BTreeMap<BlockId, Expr> = Default::default();
                for (value, target) in cases {
                    let matches = targets.entry(*target).or_insert(Expr::bool(false));
                    *matches = matches.or(&key.same(&Expr::int(*value)));
                }
                let otherwise = Expr::all(targets.values().map(Expr::not));
                self.choose(
                    walk,
                    targets.into_iter().map(|(target, matches)| (matches, target)).chain([(otherwise, *default)]),
                )
            }
            (End::Throw(_), Some(exception)) => self.throw(walk, exception),
            (End::Goto(target), _) => self.follow(walk, *target, None),
            (_, result) => {
                walk.exits
                    .push(Exit { point: self.logic.state.here(), ending: Ending::Return(result, walk.position()) });
                Ok(())
            }
        }
    }

    fn announce(&mut self, walk: &Walk, index: usize) -> Result<()> {
        let Walk { activation, block, line, variables, .. } = walk;
        self.tell(&Event::Statement(&Statement { activation, spot: (*block, index), line: *line, variables }))
    }

    fn choose(&mut self, walk: &mut Walk, edges: impl IntoIterator<Item = (Expr, BlockId)>) -> Result<()> {
        let from = self.logic.state.here();
        for (condition, target) in edges {
            self.logic.state.resume(from);
            self.inlined.note_branch(self.logic.state.simplified(&condition).as_bool().is_some());
            if self.logic.state.branch(from, &condition) {
                if walk.is_decision(target) {
                    self.logic.state.guard(condition, false);
                }
                self.follow(walk, target, None)?;
            }
        }
        Ok(())
    }

    /// Takes an edge, which may leave loops or go round one. `caught` is the exception, on an edge to a handler.
    pub(crate) fn follow(&mut self, walk: &mut Walk, target: BlockId, caught: Option<Expr>) -> Result<()> {
        let body = walk.activation.body;
        self.leave_loops(walk, Some(target))?;
        let defined = body.blocks[target].defined.as_ref();
        let is_passed =
            |var: &Var| (var.0 as usize) < body.parameters || defined.is_none_or(|defined| defined.contains(var));
        let passed = walk.variables.iter().filter(|(var, _)| is_passed(var)).map(|(var, value)| (*var, value.clone()));
        let variables: Variables = passed.chain(caught.map(|caught| (body.caught, caught))).collect();
        match body.loops_around(walk.block).find(|id| body.loops[*id].head == target) {
            Some(id) if walk.unrolling[id] != Some(Unrolling::UnderWay) => {
                self.repeat_loop(walk, id, &variables)?;
                self.end_round(walk, id, &variables)
            }
            repeated => {
                repeated.into_iter().try_for_each(|id| self.end_round(walk, id, &variables))?;
                walk.arrivals[target].push((self.logic.state.here(), variables));
                Ok(())
            }
        }
    }

    fn join(&mut self, mut arrivals: Vec<(Point, Variables)>) -> Variables {
        self.logic.state.merge(&arrivals.iter().map(|(point, _)| *point).collect::<Vec<_>>());
        if arrivals.len() == 1 {
            return arrivals.remove(0).1;
        }
        let all: BTreeSet<Var> = arrivals.iter().flat_map(|(_, variables)| variables.keys().copied()).collect();
        let values = |var: Var| {
            arrivals.iter().filter_map(move |(point, variables)| Some((point.block, variables.get(&var)?.clone())))
        };
        all.into_iter().map(|var| (var, self.join_values(values(var).collect(), arrivals.len()))).collect()
    }

    /// One term for the values that come from the given blocks, out of `sources` in all.
    pub(crate) fn join_values(&mut self, values: Vec<(byteback_proof::BlockId, Expr)>, sources: usize) -> Expr {
        if values.len() == sources && values.iter().all(|(_, value)| *value == values[0].1) {
            return values[0].1.clone();
        }
        let conditions: Option<Vec<_>> =
            values.iter().map(|(block, value)| Some((*block, value.as_condition()?))).collect();
        if let Some(conditions) = conditions {
            return self.logic.state.phi("joined", conditions).to_int();
        }
        let joined = self.logic.state.phi("joined", values.clone());
        if values.len() == sources {
            self.join_origins(&joined, &values);
        }
        joined
    }

    /// An expression of the body, as it is now.
    pub(crate) fn value(&mut self, walk: &Walk, expr: &Expr) -> Result<Expr> {
        self.logic.evaluate(expr, &Scope::new(&walk.variables, self.logic.state.heap(), self.entry))
    }

    pub(crate) fn values(&mut self, walk: &Walk, exprs: &[Expr]) -> Result<Vec<Expr>> {
        exprs.iter().map(|expr| self.value(walk, expr).map(|value| self.logic.state.named("operand", value))).collect()
    }
}

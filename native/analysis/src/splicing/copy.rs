//! Copies a body block by block, and follows which of its variables stand for unmade objects.

use super::calls::Returned;
use super::objects::{ObjectId, Value};
use super::{Site, Splicer};
use byteback_classfile::{Class, GhostKind};
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Action, Block, BlockId, Body, End, Handler, LogicCall, Loop, Modelled, Statement, Var, Variable};
use std::collections::BTreeMap;
use std::sync::Arc;

pub type Held = BTreeMap<Var, ObjectId>;

#[derive(Clone)]
pub enum Role {
    /// The method that is being spliced.
    Host,
    /// One of its lambdas, or what the JVM makes to call one.
    Lambda,
    Model(Modelled),
}

/// One copy of a body.
pub struct Frame<'a> {
    pub class: &'a Arc<Class>,
    pub body: &'a Body,
    role: Role,
    /// The host's statement that it belongs to.
    pub site: Site,
    pub line: u32,
    /// What is added to the numbers of its variables.
    offset: u32,
    /// The handlers of the block that is being copied, and those around the call.
    handlers: Vec<Handler>,
    outer: Vec<Handler>,
    pub held: Held,
    /// For each block that a path leads to: its copy, and what is held on all those paths.
    arrivals: Vec<Option<(BlockId, Held)>>,
    /// The blocks that return, with their results.
    returns: Vec<(BlockId, Option<Value>)>,
}

impl<'a> Frame<'a> {
    fn new(class: &'a Arc<Class>, body: &'a Body, role: Role, offset: u32) -> Frame<'a> {
        let ((site, line), (handlers, outer, held, returns)) = Default::default();
        let arrivals = vec![None; body.blocks.len()];
        Frame { class, body, role, site, line, offset, handlers, outer, held, arrivals, returns }
    }

    pub fn is_host(&self) -> bool {
        matches!(self.role, Role::Host)
    }

    pub fn is_users(&self) -> bool {
        self.modelled().is_none()
    }

    pub fn modelled(&self) -> Option<&Modelled> {
        if let Role::Model(modelled) = &self.role { Some(modelled) } else { None }
    }

    pub fn own(&self, var: Var) -> Var {
        Var(var.0 + self.offset)
    }
}

impl Splicer<'_> {
    pub(super) fn copy_host(&mut self, method: &MethodId, body: &Body) -> Result<()> {
        self.copy(&mut Frame::new(&method.class, body, Role::Host, 0))
    }

    /// Copies a body in the place of a call.
    pub(super) fn copy_callee(
        &mut self,
        caller: &Frame,
        (class, body): (&Arc<Class>, &Body),
        role: Role,
        args: Vec<Value>,
    ) -> Result<Returned> {
        let mut frame = Frame::new(class, body, role, self.body.variables.len() as u32);
        (frame.site, frame.line, frame.outer) = (caller.site, caller.line, caller.handlers.clone());
        self.body.variables.extend(body.variables.iter().map(|each| Variable { sort: each.sort, slot: None }));
        self.body.has_checks |= frame.is_users() && body.has_checks;
        let calls = body.ghost_calls.iter().filter(|call| !call.callee.method.is_shipped());
        self.body.ghost_calls.extend(calls.map(|call| LogicCall { line: caller.line, ..call.clone() }));
        args.into_iter().zip(0..).for_each(|(arg, index)| self.assign(&mut frame, Var(index), arg));
        self.copy(&mut frame)?;
        let Some((_, first)) = frame.returns.first().cloned() else { return Ok(Returned::Never) };
        let is_one_object =
            frame.returns.iter().all(|(_, each)| matches!(each, Some(Value::Unmade(_))) && *each == first);
        let (after, mut result) = (self.add_block(caller), None);
        for (block, value) in std::mem::take(&mut frame.returns) {
            self.block = block;
            if let Some(value) = value.filter(|_| !is_one_object) {
                let value = self.real(&value);
                let var = *result.get_or_insert_with(|| self.body.add_variable(value.sort));
                self.emit(&frame, Action::Assign(var, value));
            }
            self.body.blocks[block].end = End::Goto(after);
        }
        self.block = after;
        Ok(if is_one_object { first } else { result.map(|var| Value::Real(self.body.value(var))) }.into())
    }

    fn add_block(&mut self, frame: &Frame) -> BlockId {
        let modelled = frame.modelled().cloned();
        self.body.blocks.push(Block { modelled, ..Block::new(Vec::new(), End::Return(None), frame.line) });
        self.body.blocks.len() - 1
    }

    pub(super) fn emit(&mut self, frame: &Frame, action: Action) {
        self.emit_at(frame, (frame.site, frame.line), action);
    }

    pub(super) fn emit_at(&mut self, frame: &Frame, (instruction, line): (Site, u32), action: Action) {
        let block = &mut self.body.blocks[self.block];
        if action.may_raise() {
            block.handlers.clone_from(&frame.handlers);
        }
        block.statements.push(Statement { action, line, instruction });
        self.statements += 1;
    }

    pub(super) fn assign(&mut self, frame: &mut Frame, var: Var, value: Value) {
        let stored = match value {
            Value::Real(value) => {
                frame.held.remove(&var);
                value
            }
            Value::Unmade(id) => {
                frame.held.insert(var, id);
                self.placeholder(id)
            }
        };
        self.emit(frame, Action::Assign(frame.own(var), stored));
    }

    fn copy(&mut self, frame: &mut Frame) -> Result<()> {
        let entry = self.arrive(frame, 0);
        self.body.blocks[self.block].end = End::Goto(entry);
        for &id in &frame.body.order {
            if let Some((copy, held)) = frame.arrivals[id].clone() {
                (self.block, frame.held) = (copy, held);
                self.copy_block(frame, id)?;
            }
        }
        Ok(())
    }

    /// The copy of a block that the present path goes on to. Where paths disagree on a variable, it needs real objects.
    fn arrive(&mut self, frame: &mut Frame, target: BlockId) -> BlockId {
        let (body, block) = (frame.body, &frame.body.blocks[target]);
        let mut held = frame.held.clone();
        held.retain(|var, _| {
            (var.0 as usize) < body.parameters || block.defined.as_ref().is_none_or(|all| all.contains(var))
        });
        let (copy, known) = frame.arrivals[target].take().unwrap_or_else(|| (self.add_block(frame), held.clone()));
        let headed = body.loops.iter().find(|each| each.head == target);
        let is_kept =
            |var: &Var| held.get(var) == known.get(var) && headed.is_none_or(|each| !each.assigned.contains(var));
        let (kept, lost): (Vec<_>, Vec<_>) = held.iter().chain(&known).partition(|(var, _)| is_kept(var));
        lost.into_iter().for_each(|(_, id)| drop(self.need(*id)));
        frame.arrivals[target] = Some((copy, kept.into_iter().map(|(var, id)| (*var, *id)).collect()));
        copy
    }

    /// Leads the exceptions of the present statement to its body's handlers, and then to those around the call.
    fn link_handlers(&mut self, frame: &mut Frame, id: BlockId) {
        let (body, thrown) = (frame.body, self.body.value(self.body.caught));
        let operand = frame.held.remove(&body.caught);
        let targets: Vec<_> = body.blocks[id].handlers.iter().map(|each| self.arrive(frame, each.target)).collect();
        frame.held.extend(operand.map(|operand| (body.caught, operand)));
        if !frame.handlers.is_empty() {
            return;
        }
        for (handler, target) in body.blocks[id].handlers.iter().zip(targets) {
            let (step, action) = (self.add_block(frame), Action::Assign(frame.own(body.caught), thrown.clone()));
            self.body.blocks[step].statements.push(Statement { action, line: frame.line, instruction: frame.site });
            self.body.blocks[step].end = End::Goto(target);
            frame.handlers.push(Handler { target: step, ..handler.clone() });
        }
        if frame.handlers.iter().all(|handler| handler.class.is_some()) {
            frame.handlers.extend(frame.outer.iter().cloned());
        }
    }

    fn copy_block(&mut self, frame: &mut Frame, id: BlockId) -> Result<()> {
        let block = &frame.body.blocks[id];
        frame.handlers.clear();
        self.body.blocks[self.block].is_shadow = block.is_shadow;
        if frame.is_host() {
            let copy = &mut self.body.blocks[self.block];
            (copy.defined, copy.booleans) = (block.defined.clone(), block.booleans.clone());
        }
        for stated in frame.body.loops.iter().filter(|each| each.head == id).flat_map(Loop::stated) {
            match &stated.action {
                Action::Ghost(GhostKind::Invariant, guess) if !frame.is_host() => {
                    let guess = self.expr(frame, guess);
                    self.guesses.push((self.block, guess));
                }
                _ => _ = self.copy_statement(frame, stated)?,
            }
        }
        for statement in &block.statements {
            if statement.action.may_raise() {
                self.link_handlers(frame, id);
            }
            if !self.copy_statement(frame, statement)? {
                // Nothing leads here.
                self.block = self.add_block(frame);
                return Ok(());
            }
        }
        if frame.is_users() {
            frame.line = block.line;
        }
        self.copy_end(frame, id);
        Ok(())
    }

    fn copy_end(&mut self, frame: &mut Frame, id: BlockId) {
        let mut end = match &frame.body.blocks[id].end {
            End::Return(result) if !frame.is_host() => {
                let result = result.as_ref().map(|result| self.value(frame, result));
                return frame.returns.push((self.block, result));
            }
            End::Return(result) => End::Return(result.as_ref().map(|result| self.expr(frame, result))),
            End::Goto(target) => End::Goto(*target),
            End::If(condition, then, otherwise) => match self.expr(frame, condition) {
                decided if let Some(holds) = decided.as_bool() => End::Goto(if holds { *then } else { *otherwise }),
                condition => End::If(condition, *then, *otherwise),
            },
            End::Switch(key, cases, default) => End::Switch(self.expr(frame, key), cases.clone(), *default),
            End::Throw(exception) => {
                self.link_handlers(frame, id);
                self.body.blocks[self.block].handlers.clone_from(&frame.handlers);
                End::Throw(self.expr(frame, exception))
            }
        };
        end.targets_mut().into_iter().for_each(|target| *target = self.arrive(frame, *target));
        let block = &mut self.body.blocks[self.block];
        (block.end, block.line) = (end, frame.line);
    }
}

//! Runs a body.

use crate::value::Known;
use crate::{Event, Frame, Machine, NULL, Object, Routine, Run, Scope, Stop, Value, library};
use byteback_classfile::Type;
use byteback_model::Check;
use byteback_vimp::{Action, BlockId, End, Expr, Op, Region, Var};

enum Next {
    Block(BlockId),
    Return(Value),
}

impl Frame<'_> {
    fn set(&mut self, var: Var, value: Value) {
        self.variables[var.0 as usize] = value;
    }
}

impl Machine<'_> {
    #[inline]
    fn tell(&mut self, frame: &Frame, event: Event) -> Run<()> {
        if frame.routine.is_library || self.specification.is_active {
            return Ok(());
        }
        self.watcher.clone().map_or(Ok(()), |watcher| watcher.observe(self, frame, event))
    }

    pub(crate) fn run(&mut self, routine: &Routine, mut variables: Vec<Value>) -> Run<Value> {
        let body = &*routine.body;
        if body.logic_only.is_some() || variables.len() != body.parameters {
            return Err(Stop::Unknown);
        }
        variables.resize(body.variables.len(), Value::Unknown);
        let mut frame = Frame { routine, variables, entry: self.heap.mark(), block: 0, statement: 0, line: 0 };
        self.tell(&frame, Event::Entry)?;
        let outcome = loop {
            let target = match self.run_block(&mut frame) {
                Ok(Next::Block(target)) => target,
                Ok(Next::Return(result)) => break Ok(result),
                Err(Stop::Throw(exception)) => match self.catch(&mut frame, exception)? {
                    Some(handler) => handler,
                    None => break Err(exception),
                },
                Err(stop) => return Err(stop),
            };
            if !routine.is_library {
                self.feedback.cover(&body.blocks[frame.block], target);
            }
            self.tell(&frame, Event::Edge(target))?;
            frame.block = target;
        };
        self.tell(&frame, Event::Exit(outcome))?;
        outcome.map_err(Stop::Throw)
    }

    fn catch(&mut self, frame: &mut Frame, exception: Object) -> Run<Option<BlockId>> {
        let routine = frame.routine;
        let block = &routine.body.blocks[frame.block];
        let callee = block.statements.get(frame.statement).and_then(|statement| match &statement.action {
            Action::Call(_, callee, _) => Some(&callee.method),
            _ => None,
        });
        if !routine.is_library {
            self.feedback.cover(block, usize::MAX - frame.statement);
        }
        self.tell(frame, Event::Raise(exception, callee))?;
        for handler in &block.handlers {
            let class = handler.class.clone().map(Type::Class);
            if class.map_or(Ok(true), |class| self.is_instance(Value::Ref(exception), &class)?.known())? {
                frame.set(routine.body.caught, Value::Ref(exception));
                return Ok(Some(handler.target));
            }
        }
        Ok(None)
    }

    fn run_block(&mut self, frame: &mut Frame) -> Run<Next> {
        let routine = frame.routine;
        let block = &routine.body.blocks[frame.block];
        self.spend(1 + block.statements.len())?;
        for (index, statement) in block.statements.iter().enumerate() {
            (frame.statement, frame.line) = (index, statement.line);
            self.step(frame, &statement.action)?;
        }
        (frame.statement, frame.line) = (block.statements.len(), block.line);
        let end = routine.body.end_of(frame.block);
        let operand = end.operand().map_or(Ok(Value::Unknown), |operand| self.value(frame, operand))?;
        Ok(Next::Block(match &*end {
            End::Goto(target) => *target,
            End::If(_, then, otherwise) => *if operand.truth().known()? { then } else { otherwise },
            End::Switch(_, cases, default) => {
                for (key, _) in cases.iter().filter(|_| !routine.is_library) {
                    self.feedback.compare(block, operand, Value::Int(*key));
                }
                let key = operand.integer().known()?;
                cases.iter().find(|case| i64::from(case.0) == key).map_or(*default, |case| case.1)
            }
            End::Return(_) => return Ok(Next::Return(operand)),
            End::Throw(_) => return Err(Stop::Throw(operand.object().known()?)),
        }))
    }

    #[inline]
    fn value(&mut self, frame: &Frame, expr: &Expr) -> Run<Value> {
        self.evaluate(expr, &Scope { is_library: frame.routine.is_library, ..frame.scope() })
    }

    fn values(&mut self, frame: &Frame, exprs: &[Expr]) -> Run<Vec<Value>> {
        exprs.iter().map(|expr| self.value(frame, expr)).collect()
    }

    fn step(&mut self, frame: &mut Frame, action: &Action) -> Run<()> {
        let value = match action {
            Action::Assign(_, expr) => self.value(frame, expr)?,
            Action::Check(check, holds) => {
                if self.value(frame, holds)?.truth().known()? {
                    return Ok(());
                }
                self.tell(frame, Event::Implicit(*check, holds))?;
                return self.throw(check.exception());
            }
            Action::Overflow(wraps) => {
                let wraps = self.value(frame, wraps)?.truth() == Some(true);
                return if wraps { self.tell(frame, Event::Overflow) } else { Ok(()) };
            }
            Action::Owed(holds, finding) => {
                // Other conditions only rule out that a null might turn up later.
                let is_of_value =
                    holds.op == Op::Not && holds.args[0].op == Op::Same && holds.args[0].args[1].op == Op::Null;
                let is_broken = is_of_value && self.value(frame, holds)?.truth() == Some(false);
                return if is_broken { self.tell(frame, Event::Null(finding)) } else { Ok(()) };
            }
            Action::Known(fact) if let Op::Concatenation(types) = &fact.op => {
                let parts = self.values(frame, &fact.args[1..])?;
                frame.set(fact.args[0].as_var().known()?, self.concatenate(&parts, types)?);
                return Ok(());
            }
            // Proofs leave the casts of a bridge to its callers.
            Action::Known(fits) if frame.routine.method.access.is_bridge() => {
                return if self.value(frame, fits)?.truth().known()? {
                    Ok(())
                } else {
                    self.throw(Check::Cast.exception())
                };
            }
            Action::Known(_) => return Ok(()),
            Action::Write(region, keys, value) => {
                let (keys, value) = (self.values(frame, keys)?, self.value(frame, value)?);
                self.tell(frame, Event::Write(region, &keys))?;
                return self.write(region, &keys, value);
            }
            Action::New(_, ty @ Type::Class(class), _) => {
                if !frame.routine.is_library {
                    self.initialise(&self.program.hierarchy.class(class)?)?;
                }
                Value::Ref(self.allocate(ty)?)
            }
            Action::New(_, ty, lengths) => {
                let lengths = self.values(frame, lengths)?;
                self.new_array(ty, &lengths)?
            }
            Action::CloneArray(_, _, array) => {
                let array = self.value(frame, array)?;
                library::copy_of(self, array)?
            }
            Action::CopyArray(_, args) => {
                let args = self.values(frame, args)?;
                library::copy_elements(self, &args)?
            }
            Action::Call(_, callee, args) => {
                let args = self.values(frame, args)?;
                self.tell(frame, Event::Call(callee, &args))?;
                self.call(callee, args)?
            }
            Action::Opaque { when, .. } if self.value(frame, when)?.truth() != Some(false) => {
                return Err(Stop::Unknown);
            }
            Action::Opaque { .. } | Action::Arbitrary(..) => Value::Unknown,
            Action::Lambda(_, lambda, captured) => {
                let captured = self.values(frame, captured)?;
                if !frame.routine.is_library {
                    self.initialise_interfaces(&lambda.interfaces)?;
                }
                self.new_lambda(lambda, &frame.routine.method, frame.line, captured)
            }
            Action::Ghost(kind, condition) => return self.tell(frame, Event::Ghost(*kind, condition)),
            Action::AssertFails => return self.tell(frame, Event::AssertFails),
        };
        action.assigned().into_iter().for_each(|var| frame.set(var, value));
        Ok(())
    }

    fn write(&mut self, region: &Region, keys: &[Value], value: Value) -> Run<()> {
        match region {
            Region::Static(field) | Region::Field(field) => {
                self.store(keys.first().copied().unwrap_or(NULL), field, value)
            }
            Region::Elements(_) => {
                let (array, index) = self.element_at(keys[0], keys[1]).known()?;
                self.heap.write(array, index, value);
                Ok(())
            }
        }
    }
}

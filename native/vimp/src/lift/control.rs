//! Jumps, handlers, subroutines and monitors.

use super::frame::{Abstract, Frame, Value, unbalanced_monitors};
use super::{Lifter, dynamic, malformed};
use crate::{BlockId, End, Expr, Handler, Sort};
use byteback_classfile::{Constant, Index, Instruction, Kind};
use byteback_hierarchy::{Result, THROWABLE};
use byteback_languages::{Dialect, in_any_language};

impl Lifter<'_> {
    fn frame(&self, stack: Vec<Abstract>) -> Frame {
        Frame { locals: self.locals.clone(), stack, locks: self.locks.clone() }
    }

    fn current_frame(&self) -> Frame {
        self.frame(self.stack.iter().map(|value| value.known.clone()).collect())
    }

    /// The stack must have been flushed.
    pub(super) fn edge(&mut self, target: Index) -> Result<BlockId> {
        self.reach(target, self.current_frame(), None)
    }

    pub(super) fn goto(&mut self, target: Index) -> Result<End> {
        self.flush(0);
        Ok(End::Goto(self.reach(target, self.current_frame(), self.restarted_case(target))?))
    }

    /// A failed guard jumps back to its pattern switch. A copy without the earlier cases keeps that from being a loop.
    fn restarted_case(&self, target: Index) -> Option<i32> {
        use Instruction::{Goto, InvokeDynamic, Load, Store, Switch};
        let before = self.code.instructions.get(self.index.checked_sub(2)?..=self.index)?;
        let [Instruction::Constant(Constant::Int(case)), Store(Kind::Int, stored), Goto(_)] = before else {
            return None;
        };
        let head = self.code.instructions.get(target..target + 4)?;
        let [Load(Kind::Reference, _), Load(Kind::Int, loaded), InvokeDynamic(site), Switch { .. }] = head else {
            return None;
        };
        let straight =
            ![self.index - 1, self.index, target + 1, target + 2, target + 3].iter().any(|i| self.leaders[*i]);
        (straight && stored == loaded && dynamic::is_switch(site)).then_some(*case)
    }

    /// Flushes the stack from under an operand that may be read from it.
    fn flush_under(&mut self, operand: Expr) -> Result<Expr> {
        self.stack.push(Value::of(operand));
        self.flush(1);
        Ok(self.pop_any()?.expr)
    }

    pub(super) fn branch(&mut self, condition: Expr, target: Index) -> Result<End> {
        let condition = self.flush_under(condition)?.same(&Expr::int(0)).not();
        Ok(End::If(condition, self.edge(target)?, self.edge(self.index + 1)?))
    }

    pub(super) fn switch(&mut self, cases: &[(i32, Index)], default: Index) -> Result<End> {
        let key = self.pop(Kind::Int)?.expr;
        let key = self.flush_under(key)?;
        let skipped = 0..self.restart.unwrap_or(0);
        let possible = cases.iter().filter(|(value, target)| *target != default && !skipped.contains(value));
        let cases = possible.map(|(value, target)| Ok((*value, self.edge(*target)?))).collect::<Result<_>>()?;
        Ok(End::Switch(key, cases, self.edge(default)?))
    }

    pub(super) fn enter_subroutine(&mut self, target: Index) -> Result<End> {
        let mut address = Value::of(Expr::null());
        address.known.address = Some(self.index + 1);
        self.stack.push(address);
        self.goto(target)
    }

    pub(super) fn leave_subroutine(&mut self, slot: u16) -> Result<End> {
        let address =
            self.load(Kind::Reference, slot)?.known.address.filter(|next| *next < self.code.instructions.len());
        let address = address.ok_or_else(|| malformed("`ret` has no return address"))?;
        self.locals[usize::from(slot)] = None;
        self.goto(address)
    }

    pub(super) fn leave_method(&mut self, kind: Option<Kind>) -> Result<End> {
        if !self.locks.is_empty() {
            return Err(unbalanced_monitors());
        }
        match (kind, &self.source.result) {
            (None, None) => Ok(End::Return(None)),
            (Some(kind), Some(ty)) if kind == ty.kind() => Ok(End::Return(Some(self.pop(kind)?.narrowed(ty)))),
            _ => Err(malformed("it returns the wrong type")),
        }
    }

    /// Leads the exceptions of the current instruction to the handlers that cover it.
    pub(super) fn link_handlers(&mut self) -> Result<()> {
        if self.in_ghost() {
            return Ok(());
        }
        let (code, index) = (self.code, self.index);
        self.block.handlers.clear();
        for handler in code.handlers.iter().filter(|handler| handler.range.contains(&index)) {
            let exception = Abstract { non_null: true, ..Abstract::of_sort(Sort::Ref) };
            let target = self.reach(handler.target, self.frame(vec![exception]), None)?;
            let class = handler.class.clone().filter(|class| &**class != THROWABLE);
            let is_matching = Dialect::of(self.source.class).catches_to_match;
            let passes_on =
                handler.class.is_none() || class.is_none() && (is_matching || self.closes_resource(handler.target));
            self.block.handlers.push(Handler { class: class.clone(), target, passes_on });
            if class.is_none() {
                return Ok(());
            }
        }
        if self.locks.is_empty() { Ok(()) } else { Err(unbalanced_monitors()) }
    }

    /// Whether a handler looks like those of try-with-resources. Only the lines of findings depend on it.
    fn closes_resource(&self, handler: Index) -> bool {
        self.code.instructions[handler..].iter().take(24).any(|instruction| match instruction {
            Instruction::Invoke(_, callee) => in_any_language(|marks| marks.resource_closers.contains(&&*callee.name)),
            _ => false,
        })
    }

    /// Monitors are followed by the local that holds the object, so that a release is known not to throw.
    pub(super) fn monitor(&mut self, enter: bool) -> Result<()> {
        let object = self.pop(Kind::Reference)?;
        let slot = match &self.code.instructions[..self.index] {
            [.., Instruction::Load(Kind::Reference, slot)] if !self.leaders[self.index] => *slot,
            [.., Instruction::Dup, Instruction::Store(Kind::Reference, slot)]
                if !self.leaders[self.index] && !self.leaders[self.index - 1] =>
            {
                *slot
            }
            _ => return Err(unbalanced_monitors()),
        };
        if enter {
            self.check_not_null(&object)?;
            self.locks.push(slot);
        } else if self.locks.pop() != Some(slot) {
            return Err(unbalanced_monitors());
        }
        Ok(())
    }
}

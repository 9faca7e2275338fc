//! The operand stack and the locals, while one block is lifted.

use super::frame::{Value, unbalanced_monitors};
use super::{Lifter, Place, malformed};
use crate::{Action, Expr, Sort, Var};
use byteback_classfile::{Kind, Type};
use byteback_hierarchy::Result;
use byteback_model::Check;

/// Larger operands get a variable, which bounds the depth of every expression in code.
const MAX_OPERAND_SIZE: u32 = 48;

impl Lifter<'_> {
    pub(super) fn push(&mut self, value: Value) {
        let value = if value.expr.size() > MAX_OPERAND_SIZE { self.saved(value) } else { value };
        self.stack.push(value);
    }

    pub(super) fn pop_any(&mut self) -> Result<Value> {
        self.stack.pop().ok_or_else(|| malformed("the stack is empty"))
    }

    pub(super) fn pop(&mut self, kind: Kind) -> Result<Value> {
        let value = self.pop_any()?;
        if value.expr.sort == kind.into() { Ok(value) } else { Err(malformed("an operand has the wrong type")) }
    }

    /// Pops the values that fill the top `slots` slots, and gives them bottom first.
    pub(super) fn pop_slots(&mut self, slots: u8) -> Result<Vec<Value>> {
        let (mut values, mut taken) = (Vec::new(), 0);
        while taken < slots {
            let value = self.pop_any()?;
            taken += if matches!(value.expr.sort, Sort::Long | Sort::Double) { 2 } else { 1 };
            values.insert(0, value);
        }
        if taken == slots { Ok(values) } else { Err(malformed("a `long` or `double` is split")) }
    }

    /// Copies the top `copied` slots to below the `skipped` slots under them.
    pub(super) fn duplicate(&mut self, copied: u8, skipped: u8) -> Result<()> {
        let top = self.pop_slots(copied)?;
        let below = self.pop_slots(skipped)?;
        self.stack.extend(top.iter().cloned().chain(below).chain(top.iter().cloned()));
        Ok(())
    }

    /// The value as it is now, in a variable of its own.
    pub(super) fn saved(&mut self, value: Value) -> Value {
        let var = self.body.add_variable(value.expr.sort);
        self.emit(Action::Assign(var, value.expr));
        Value::held_in(var, value.known)
    }

    /// Pushes a variable of the type, and gives it to the statement that is to assign it.
    pub(super) fn push_result(&mut self, ty: &Type) -> Var {
        let var = self.body.add_variable(Sort::of(ty));
        self.stack.push(Value::typed(self.body.value(var), ty));
        var
    }

    pub(super) fn push_non_null(&mut self, ty: &Type) -> Var {
        let var = self.body.add_variable(Sort::Ref);
        self.stack.push(Value::typed(self.body.value(var), ty).non_null());
        var
    }

    /// Operands that were loaded from the variable keep the value that they saw.
    fn assign(&mut self, var: Var, value: Expr) {
        for depth in 0..self.stack.len() {
            if self.stack[depth].expr.any(|part| part.as_var() == Some(var)) {
                self.stack[depth] = self.saved(self.stack[depth].clone());
            }
        }
        self.emit(Action::Assign(var, value));
    }

    pub(super) fn load(&mut self, kind: Kind, slot: u16) -> Result<Value> {
        let known = self.locals.get(usize::from(slot)).cloned().flatten().filter(|known| known.sort == kind.into());
        let known = known.ok_or_else(|| malformed("a local is read before it is written"))?;
        Ok(Value::held_in(self.variable(Place::Local(slot), known.sort), known))
    }

    pub(super) fn store(&mut self, slot: u16, value: Value) -> Result<()> {
        let wide = matches!(value.expr.sort, Sort::Long | Sort::Double);
        let index = usize::from(slot);
        if index + usize::from(wide) >= self.locals.len() {
            return Err(malformed("a local is out of range"));
        }
        if self.locks.contains(&slot) {
            return Err(unbalanced_monitors());
        }
        let var = self.variable(Place::Local(slot), value.expr.sort);
        self.assign(var, value.expr);
        self.locals[index] = Some(value.known);
        if wide {
            self.locals[index + 1] = None;
        }
        Ok(())
    }

    /// Moves the stack, but for the `kept` values on top, into the variables where the next block expects it.
    pub(super) fn flush(&mut self, kept: usize) {
        for depth in 0..self.stack.len().saturating_sub(kept) {
            let Value { expr, known } = self.stack[depth].clone();
            let var = self.variable(Place::Stack(depth), expr.sort);
            let settled = Value::held_in(var, known);
            if settled.expr != expr || settled.known.binder.is_some() {
                self.stack[depth].expr = Expr::null();
                self.assign(var, expr);
                self.stack[depth] = settled;
            }
        }
    }

    pub(super) fn check(&mut self, check: Check, holds: Expr) -> Result<()> {
        if self.in_ghost() {
            return Ok(());
        }
        self.body.has_checks = true;
        if holds.is_true() { Ok(()) } else { self.emit_raising(Action::Check(check, holds)) }
    }

    pub(super) fn check_not_null(&mut self, value: &Value) -> Result<()> {
        self.check(Check::Null, if value.known.non_null { Expr::bool(true) } else { value.expr.non_null() })
    }
}

//! Copies statements and expressions, with what unmade objects settle worked out.

use super::Splicer;
use super::copy::Frame;
use super::objects::{Kind, ObjectId, Value};
use byteback_classfile::{GhostKind, Type};
use byteback_contracts::is_model_class;
use byteback_hierarchy::Result;
use byteback_model::Check;
use byteback_vimp::{Action, Expr, Op, Region, Statement, Var};

impl Splicer<'_> {
    /// False if it never completes.
    pub(super) fn copy_statement(&mut self, frame: &mut Frame, statement: &Statement) -> Result<bool> {
        if frame.is_host() {
            frame.site = statement.instruction;
        }
        if frame.is_users() {
            frame.line = statement.line;
        }
        let (var, value) = match &statement.action {
            Action::Assign(var, read)
                if frame.is_host()
                    && !self.real.contains(&frame.site)
                    && let Op::Read(Region::Static(field)) = &read.op
                    && let Some(recipe) = self.program.recipe_for(field) =>
            {
                (*var, self.constant(frame, field, &recipe, read)?)
            }
            Action::Assign(var, value) => (*var, self.value(frame, value)),
            Action::Call(result, callee, args) => return self.copy_call(frame, *result, callee, args),
            Action::Lambda(var, lambda, captured) => {
                let captured = captured.iter().map(|each| self.value(frame, each)).collect();
                (*var, Value::Unmade(self.new_lambda(frame, lambda, captured)))
            }
            Action::New(var, Type::Class(name), _)
                if !frame.is_users()
                    && let Some(class) =
                        Some(self.program.hierarchy.class(name)?).filter(|each| is_model_class(each)) =>
            {
                (*var, Value::Unmade(self.new_instance(frame, class)?))
            }
            Action::Write(Region::Field(field), keys, value) if let Some(id) = self.unmade(frame, &keys[0]) => {
                let value = self.value(frame, value);
                self.write(frame, id, field, value);
                return Ok(true);
            }
            // It is no reason to make an object.
            Action::Known(fact) if fact.any(|part| self.unmade(frame, part).is_some()) => return Ok(true),
            other => {
                self.copy_plainly(frame, other.clone());
                return Ok(true);
            }
        };
        self.assign(frame, var, value);
        Ok(true)
    }

    fn copy_plainly(&mut self, frame: &mut Frame, mut action: Action) {
        if let Action::Check(check, holds) = &action {
            let (is_tested, mut tests_real) = (|var: &Var| *holds == frame.body.value(*var).non_null(), false);
            if *check == Check::Null
                && frame.held.iter().any(|(var, id)| is_tested(var) && !self.objects[*id].may_be_null)
            {
                return;
            }
            holds.visit(&mut |part| {
                tests_real |= matches!(&part.op, Op::InstanceOf(ty) if self.is_model_type(ty))
                    && self.unmade(frame, &part.args[0]).is_none();
            });
            // The model has no use for an object that was made elsewhere.
            self.needed.extend((tests_real && !frame.is_users()).then_some(frame.site));
        }
        action.operands_mut().into_iter().for_each(|operand| *operand = self.expr(frame, operand));
        match action {
            Action::Check(_, holds) if holds.is_true() => {}
            Action::Overflow(_) if !frame.is_users() => {}
            Action::Ghost(GhostKind::Assumption, fact) if !frame.is_users() => self.emit(frame, Action::Known(fact)),
            _ => self.emit_assigning(frame, action),
        }
    }

    /// For an action whose operands are the result's already, and whose variable is still the frame's.
    pub(super) fn emit_assigning(&mut self, frame: &mut Frame, mut action: Action) {
        if let Some(var) = action.assigned_mut() {
            frame.held.remove(var);
            *var = frame.own(*var);
        }
        self.emit(frame, action);
    }

    fn unmade(&self, frame: &Frame, expr: &Expr) -> Option<ObjectId> {
        match &expr.op {
            Op::Var(var) => frame.held.get(var).copied(),
            Op::Read(Region::Field(field)) => match self.read(self.unmade(frame, &expr.args[0])?, field)? {
                Value::Unmade(id) => Some(id),
                Value::Real(_) => None,
            },
            _ => None,
        }
    }

    pub(super) fn value(&mut self, frame: &Frame, expr: &Expr) -> Value {
        self.unmade(frame, expr).map_or_else(|| Value::Real(self.expr(frame, expr)), Value::Unmade)
    }

    /// In the variables of the result.
    pub(super) fn expr(&mut self, frame: &Frame, expr: &Expr) -> Expr {
        expr.replace(&mut |part| {
            if let Some(id) = self.unmade(frame, part) {
                return Some(self.need(id));
            }
            let operand = part.args.iter().find_map(|arg| self.unmade(frame, arg));
            let is_model_test = matches!(&part.op, Op::InstanceOf(ty) if self.is_model_type(ty));
            let operand = operand.filter(|id| is_model_test || !self.objects[*id].may_be_null);
            match &part.op {
                Op::Var(var) => Some(Expr::var(frame.own(*var), part.sort)),
                // Unknown code may give null for what a model makes an instance for.
                Op::Same if part.args.contains(&Expr::null()) => {
                    let is_lambda = matches!(self.objects[operand?].kind, Kind::Lambda(..));
                    (is_lambda || !frame.is_users()).then(|| Expr::bool(false))
                }
                _ if is_model_test && operand.is_none() && !frame.is_users() => Some(Expr::bool(false)),
                Op::InstanceOf(ty) => self.is_instance(operand?, ty).map(Expr::bool),
                Op::Read(Region::Field(field)) => self.read(operand?, field).map(|value| self.real(&value)),
                // These would speak of the start of the host.
                Op::Old | Op::IsFresh if !frame.is_host() => {
                    self.needed.insert(frame.site);
                    None
                }
                _ => None,
            }
        })
    }
}

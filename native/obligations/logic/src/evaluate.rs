//! The value of an expression.

use crate::{Logic, Scope};
use byteback_hierarchy::Result;
use byteback_proof::class_number;
use byteback_vimp::{ELEMENTS, Expr, Op, Sort};
use rustc_hash::FxHashMap;

impl Logic<'_> {
    pub fn evaluate(&mut self, expr: &Expr, scope: &Scope) -> Result<Expr> {
        self.evaluate_once(expr, scope, &mut FxHashMap::default())
    }

    fn evaluate_once(&mut self, expr: &Expr, scope: &Scope, done: &mut FxHashMap<Expr, Expr>) -> Result<Expr> {
        self.state.spend()?;
        match &expr.op {
            // Only an irreducible loop can lead to a variable that has no value, and then on no real path.
            Op::Var(var) => {
                return Ok(scope.variables.get(var).cloned().unwrap_or_else(|| self.state.scalar("unset", expr.sort)));
            }
            Op::Binder(..) => {
                return Ok(scope.binder(expr).map_or_else(|| Expr::default_of(expr.sort), |bound| bound.value.clone()));
            }
            // The `x` of `forall(c, x -> ...)` is the same object under `old`.
            Op::Call(callee)
                if callee.method.is(ELEMENTS, "element")
                    && let Some((heap, in_old)) = scope.binder(&expr.args[1]).map(|binder| binder.place)
                    && in_old != scope.in_old =>
            {
                return self.evaluate(expr, &Scope { heap, in_old, ..scope.clone() });
            }
            Op::Text(text) => return Ok(self.literal(text)),
            Op::ClassLiteral(ty) => {
                self.meet(ty);
                return self.class_object(Expr::leaf(Op::NumberOf(ty.clone()), Sort::Ref));
            }
            _ if expr.args.is_empty() && !matches!(expr.op, Op::Read(_) | Op::Call(_)) => return Ok(expr.clone()),
            _ => {}
        }
        if let Some(known) = done.get(expr) {
            return Ok(known.clone());
        }
        let value = match &expr.op {
            Op::Old => self.evaluate(&expr.args[0], &Scope { heap: scope.entry, in_old: true, ..scope.clone() })?,
            Op::Quantifier { universal } => self.quantify(*universal, &expr.args[0], &expr.args[1], scope)?,
            Op::Fold(kind) => self.fold(*kind, &expr.args, scope)?,
            _ => self.operate(expr, scope, done)?,
        };
        // A conditional inside a trigger would make the solver reject the trigger.
        let value = if scope.depth > 0 && value.sort != Sort::Bool { self.state.named("value", value) } else { value };
        if expr.size() > 3 {
            done.insert(expr.clone(), value.clone());
        }
        Ok(value)
    }

    fn operate(&mut self, expr: &Expr, scope: &Scope, done: &mut FxHashMap<Expr, Expr>) -> Result<Expr> {
        let mut args = Vec::with_capacity(expr.args.len());
        for arg in &expr.args {
            args.push(self.evaluate_once(arg, scope, done)?);
            // What is not needed is not evaluated, which is what ends a recursion on constants.
            match (&expr.op, args.as_slice()) {
                (Op::And, [first]) if first.is_false() => return Ok(first.clone()),
                (Op::Or, [first]) if first.is_true() => return Ok(first.clone()),
                (Op::IfThenElse, [first]) if let Some(holds) = first.as_bool() => {
                    return self.evaluate_once(&expr.args[if holds { 1 } else { 2 }], scope, done);
                }
                _ => {}
            }
        }
        match &expr.op {
            Op::Read(region) => self.read(region, args, scope),
            Op::Call(callee) => self.call_logic(callee, args, scope),
            Op::InstanceOf(ty) => {
                self.meet(ty);
                self.instance_in(&args[0], ty, scope.heap)
            }
            Op::Same if args[1].op == Op::Null && self.text_of(&args[0]).is_some() => Ok(Expr::bool(false)),
            Op::Length => self.length(&args[0]),
            Op::ClassOf => self.class_object(class_number(&args[0])),
            Op::IsFresh => Ok(self.state.newest(scope.entry).less(&args[0])),
            _ => Ok(expr.with_args(args)),
        }
    }
}

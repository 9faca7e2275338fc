//! Which calls are replaced, and by what.

use super::Splicer;
use super::any::ANY;
use super::copy::{Frame, Role};
use super::objects::{Kind, ObjectId, Value};
use crate::adapters::lambda_casts;
use crate::is_lambda_body;
use byteback_classfile::{Class, Type};
use byteback_contracts::{is_marked_pure, is_model_class};
use byteback_hierarchy::{MethodId, OBJECT, Result, SHIPPED};
use byteback_languages::in_any_language;
use byteback_model::Check;
use byteback_vimp::{Action, Body, Callee, Expr, Lambda, Modelled, Op, Sort, Statement, Var};
use std::sync::Arc;

/// Past these, a call is left alone.
const MAX_DEPTH: usize = 96;
const MAX_STATEMENTS: usize = 20_000;

/// How the code ends that takes the place of a call.
pub(super) enum Returned {
    Never,
    Nothing,
    Value(Value),
}

impl From<Option<Value>> for Returned {
    fn from(result: Option<Value>) -> Returned {
        result.map_or(Returned::Nothing, Returned::Value)
    }
}

impl Splicer<'_> {
    /// False if the call never returns.
    pub(super) fn copy_call(
        &mut self,
        frame: &mut Frame,
        result: Option<Var>,
        callee: &Callee,
        operands: &[Expr],
    ) -> Result<bool> {
        let args: Vec<Value> = operands.iter().map(|operand| self.value(frame, operand)).collect();
        let is_allowed = !frame.is_host() || !self.real.contains(&frame.site);
        match is_allowed.then(|| self.replace(frame, callee, &args)).transpose()?.flatten() {
            Some(Returned::Never) => return Ok(false),
            Some(Returned::Value(value)) if let Some(var) = result => self.assign(frame, var, value),
            Some(_) => {}
            None => {
                let args = args.iter().map(|arg| self.handed_on(frame, arg)).collect();
                self.emit_assigning(frame, Action::Call(result, callee.clone(), args));
            }
        }
        Ok(true)
    }

    /// `None` if the call stays as it is.
    pub(super) fn replace(&mut self, frame: &Frame, callee: &Callee, args: &[Value]) -> Result<Option<Returned>> {
        let method = &callee.method;
        if self.active.len() > MAX_DEPTH || self.statements > MAX_STATEMENTS {
            self.needed.extend((!frame.is_host()).then_some(frame.site));
            return Ok(None);
        }
        let first = if let Some(Value::Unmade(id)) = args.first() { Some(*id) } else { None };
        let receiver = first.filter(|_| callee.dispatched).map(|id| (id, self.objects[id].kind.clone()));
        match (receiver, frame.modelled()) {
            _ if first.is_some_and(|id| !self.objects[id].may_be_null)
                && in_any_language(|marks| (marks.is_null_test)(&method.class, method)) =>
            {
                Ok(Some(Returned::Value(args[0].clone())))
            }
            (Some((_, Kind::Instance(class, _))), _) => match self.implementation(&class, method, args)? {
                Some(own) => self.copy_model(frame, &own, method, args).map(Some),
                None => Ok(None),
            },
            (Some((id, Kind::Lambda(lambda, class))), _)
                if method.name == lambda.name
                    && method.signature == lambda.signatures[0]
                    && (!frame.is_users() || is_model_class(&class)) =>
            {
                self.copy_lambda(frame, id, (&lambda, &class), args).map(Some)
            }
            (Some((_, Kind::Lambda(lambda, _))), Some(_))
                if is_model_class(&method.class)
                    && let interface = self.program.hierarchy.class(&lambda.interfaces[0])?
                    && let Some(default) =
                        self.program.hierarchy.select(&interface, method)?.filter(|each| each.has_body()) =>
            {
                self.copy_model(frame, &default, method, args).map(Some)
            }
            (_, Some(modelled)) if &*method.class.name == ANY => {
                Ok(Some(self.any(frame, &modelled.method, method, args)?.into()))
            }
            // They have no code to run.
            (_, Some(_)) if is_marked_pure(method) && (method.is_shipped() || is_model_class(&method.class)) => {
                let sort = method.signature.result.as_ref().map_or(Sort::Bool, Sort::of);
                let args = args.iter().map(|arg| self.real(arg)).collect();
                Ok(Some(Returned::Value(Value::Real(Expr::new(Op::Call(callee.clone()), args, sort)))))
            }
            (_, Some(_)) if is_model_class(&method.class) && !callee.dispatched => {
                self.copy_model(frame, method, method, args).map(Some)
            }
            // The receiver is real, and so of no model's class.
            (_, Some(_)) if is_model_class(&method.class) => {
                self.needed.insert(frame.site);
                Ok(None)
            }
            (_, None)
                if !frame.is_host()
                    && let Some(body) = self.giving_unmade(callee)? =>
            {
                self.active.push(method.clone());
                let returned = self.copy_callee(frame, (&method.class, &body), Role::Lambda, args.to_vec());
                self.active.pop();
                returned.map(Some)
            }
            (_, modelled) => match self.program.model_for(callee) {
                Some(model) if self.active.last() != Some(&model) => {
                    self.copy_model(frame, &model, method, args).map(Some)
                }
                // A model falls back on the method that it stands for, which is then unknown code.
                Some(_) if modelled.is_some() && args.iter().any(|arg| self.is_models(arg)) => {
                    Ok(Some(self.call_unknown_code(frame, method, args).into()))
                }
                _ => Ok(None),
            },
        }
    }

    /// What a model's object runs for a call. For a library's method that is its own of the same name and parameters,
    /// where a model class may stand for any class.
    fn implementation(&self, class: &Arc<Class>, method: &MethodId, args: &[Value]) -> Result<Option<MethodId>> {
        let hierarchy = &self.program.hierarchy;
        if is_model_class(&method.class) {
            return hierarchy.select(class, method);
        }
        let takes = |((own, declared), arg): ((&Type, &Type), &Value)| match arg {
            _ if own == declared => true,
            Value::Unmade(id) => *own != Type::class(OBJECT) && self.is_instance(*id, own) == Some(true),
            Value::Real(_) => false,
        };
        let fits = |own: &MethodId| {
            let (parameters, sort) =
                (&own.signature.parameters, |each: &MethodId| each.signature.result.as_ref().map(Sort::of));
            (&own.name, parameters.len(), sort(own)) == (&method.name, args.len() - 1, sort(method))
                && own.is_virtual()
                && own.has_body()
                && parameters.iter().zip(&method.signature.parameters).zip(&args[1..]).all(takes)
        };
        let supertypes = hierarchy.supertypes(class)?;
        Ok(supertypes.iter().filter(|each| is_model_class(each)).flat_map(MethodId::all).find(fits))
    }

    /// The body of a lambda that may give what a model has made, as one for `flatMap` does.
    fn giving_unmade(&self, callee: &Callee) -> Result<Option<Arc<Body>>> {
        let (program, method) = (self.program, &callee.method);
        if callee.dispatched || !is_lambda_body(method) || self.active.contains(method) {
            return Ok(None);
        }
        let gives_one = |statement: &Statement| {
            let Action::Call(_, maker, _) = &statement.action else { return false };
            let made = program.model_for(maker).and_then(|model| model.signature.result.clone());
            maker.method.signature.result == method.signature.result && made.is_some_and(|ty| self.is_model_type(&ty))
        };
        let body = program.with_nullness(method)?;
        let is_plain = body.loops.is_empty() && body.logic_only.is_none() && body.stray_invariants.is_empty();
        Ok((is_plain && body.statements().any(gives_one) && program.check_switches_link(method).is_ok())
            .then_some(body))
    }

    /// `called` is the method that the code names.
    fn copy_model(&mut self, frame: &Frame, model: &MethodId, called: &MethodId, args: &[Value]) -> Result<Returned> {
        let own = || Modelled { method: called.clone(), is_shipped: model.is_shipped() };
        let is_inner = |outer: &&Modelled| is_model_class(&called.class) || outer.is_shipped && model.is_shipped();
        let role = Role::Model(frame.modelled().filter(is_inner).cloned().unwrap_or_else(own));
        let body = self.program.lifted(model)?;
        self.active.push(model.clone());
        let returned = self.copy_callee(frame, (&model.class, &body), role, args.to_vec());
        self.active.pop();
        returned
    }

    fn copy_lambda(
        &mut self,
        frame: &Frame,
        id: ObjectId,
        (lambda, class): (&Lambda, &Arc<Class>),
        args: &[Value],
    ) -> Result<Returned> {
        let adapter = self.program.main_adapter(class, frame.line, lambda)?;
        let role = match frame.modelled() {
            _ if !is_model_class(class) => Role::Lambda,
            Some(modelled) => Role::Model(modelled.clone()),
            None => {
                Role::Model(Modelled { method: adapter.method.clone(), is_shipped: class.name.starts_with(SHIPPED) })
            }
        };
        for (index, ty) in lambda_casts(lambda).into_iter().filter(|_| !lambda.is_well_typed) {
            let holds = match &args[index] {
                Value::Unmade(id) if self.is_instance(*id, &ty) == Some(true) => continue,
                arg => self.real(arg).null_or(&ty),
            };
            if !holds.is_true() {
                self.emit(frame, Action::Check(Check::Cast, holds));
            }
        }
        self.objects[id].is_called = true;
        let args = [args, &self.objects[id].parts].concat();
        self.active.push(adapter.method.clone());
        let returned = self.copy_callee(frame, (class, &adapter.body), role, args);
        self.active.pop();
        returned
    }
}

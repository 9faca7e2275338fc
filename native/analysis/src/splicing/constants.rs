//! Constants such as `static final Comparator<User> BY_AGE = Comparator.comparingInt(User::age)`.
//!
//! Such a field holds null or what its initialiser made, which has no state. So that is made again where it is read.

use super::Splicer;
use super::calls::Returned;
use super::copy::Frame;
use super::objects::{Kind, ObjectId, Value};
use crate::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, Result};
use byteback_vimp::{Action, Callee, Expr, Lambda, Region, Statement};
use std::sync::Arc;

pub enum Recipe {
    /// It captures nothing.
    Lambda(Arc<Lambda>),
    /// Of an interface's method that makes one of its functions out of others.
    Call(Callee, Vec<Recipe>),
}

impl Program {
    /// What the only write to a final static field stores, if that is a function without state.
    pub(super) fn recipe_for(&self, field: &FieldId) -> Option<Recipe> {
        let Type::Class(interface) = &field.ty else { return None };
        let is_function =
            self.hierarchy.is_system(interface) && self.hierarchy.class(interface).ok()?.access.is_interface();
        let initialiser = self.initialiser(&field.class).filter(|_| is_function && self.is_fixed(field))?;
        let body = self.has_visible_body(&initialiser).then(|| self.unspliced(&initialiser).ok())??;
        let mut writes = body.order.iter().flat_map(|block| {
            let statements = &body.blocks[*block].statements;
            statements.iter().enumerate().filter_map(move |(index, statement)| match &statement.action {
                Action::Write(Region::Static(written), _, value) if written == field => {
                    Some((&statements[..index], value))
                }
                _ => None,
            })
        });
        let (before, value) = writes.next().filter(|_| writes.next().is_none())?;
        self.recipe_in(before, value)
    }

    fn recipe_in(&self, before: &[Statement], value: &Expr) -> Option<Recipe> {
        let var = value.as_var()?;
        let index = before.iter().rposition(|statement| statement.action.assigned() == Some(var))?;
        match &before[index].action {
            Action::Assign(_, value) => self.recipe_in(&before[..index], value),
            Action::Lambda(_, lambda, captured) if captured.is_empty() => Some(Recipe::Lambda(lambda.clone())),
            Action::Call(_, callee, args)
                if self.model_for(callee)?.is_shipped()
                    && callee.method.signature.result == Some(Type::Class(callee.class.clone())) =>
            {
                let args = args.iter().map(|arg| self.recipe_in(&before[..index], arg));
                Some(Recipe::Call(callee.clone(), args.collect::<Option<_>>()?))
            }
            _ => None,
        }
    }
}

impl Splicer<'_> {
    /// The function in a constant, which stands for the value that is read unless that is null.
    pub(super) fn constant(&mut self, frame: &Frame, field: &FieldId, recipe: &Recipe, read: &Expr) -> Result<Value> {
        let read = self.saved(frame, Value::Real(read.clone()));
        let is_lambda = |this: &Self, id: &ObjectId| matches!(this.objects[*id].kind, Kind::Lambda(..));
        let Some(id) = self.follow(frame, field, recipe)?.filter(|id| is_lambda(self, id)) else {
            self.needed.insert(frame.site);
            return Ok(read);
        };
        let made = self.real(&read);
        self.objects[id].stand_for(made);
        Ok(Value::Unmade(id))
    }

    fn follow(&mut self, frame: &Frame, field: &FieldId, recipe: &Recipe) -> Result<Option<ObjectId>> {
        match recipe {
            Recipe::Lambda(lambda) => Ok(Some(self.lambda_made_elsewhere(frame, lambda, &field.class))),
            Recipe::Call(callee, parts) => {
                let mut args = Vec::new();
                for part in parts {
                    let Some(id) = self.follow(frame, field, part)? else { return Ok(None) };
                    args.push(Value::Unmade(id));
                }
                let made = self.replace(frame, callee, &args)?;
                Ok(if let Some(Returned::Value(Value::Unmade(id))) = made { Some(id) } else { None })
            }
        }
    }
}

//! Where the references in a body come from, whatever the order of its statements.

use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId, STRING};
use byteback_vimp::{Action, Body, Callee, Expr, Lambda, Op, Region};

pub(super) enum Origin<'a> {
    Argument(usize),
    Field(&'a FieldId),
    Result(&'a Callee),
    /// An object of exactly this type.
    Made(Type),
    Lambda(&'a Lambda),
    Unknown,
}

impl Origin<'_> {
    /// What the JVM guarantees of it.
    pub(super) fn ty(&self, method: &MethodId) -> Option<Type> {
        match self {
            Origin::Argument(index) => method.argument_types().get(*index).cloned(),
            Origin::Field(field) => Some(field.ty.clone()),
            Origin::Result(callee) => callee.method.signature.result.clone(),
            Origin::Made(ty) => Some(ty.clone()),
            Origin::Lambda(lambda) => Some(Type::Class(lambda.interfaces[0].clone())),
            Origin::Unknown => None,
        }
    }
}

/// `null` has none.
pub(super) fn origins<'a>(body: &'a Body, value: &'a Expr) -> Vec<Origin<'a>> {
    let (mut found, mut pending, mut followed) = (Vec::new(), vec![value], Vec::new());
    while let Some(value) = pending.pop() {
        match &value.op {
            Op::Null => {}
            Op::Text(_) => found.push(Origin::Made(Type::class(STRING))),
            Op::Read(Region::Field(field) | Region::Static(field)) => found.push(Origin::Field(field)),
            Op::Var(var) if followed.contains(var) => {}
            Op::Var(var) if *var != body.caught || (var.0 as usize) < body.parameters => {
                followed.push(*var);
                found.extend(Some(var.0 as usize).filter(|index| *index < body.parameters).map(Origin::Argument));
                let actions = body.statements().map(|statement| &statement.action);
                for action in actions.filter(|action| action.assigned() == Some(*var)) {
                    match action {
                        Action::Assign(_, value) => pending.push(value),
                        Action::New(_, ty, _) => found.push(Origin::Made(ty.clone())),
                        Action::Arbitrary(_, ty) if *ty == Type::class(STRING) => found.push(Origin::Made(ty.clone())),
                        Action::Lambda(_, lambda, _) => found.push(Origin::Lambda(lambda)),
                        Action::Call(_, callee, _) => found.push(Origin::Result(callee)),
                        _ => found.push(Origin::Unknown),
                    }
                }
            }
            _ => found.push(Origin::Unknown),
        }
    }
    found
}

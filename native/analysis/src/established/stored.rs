//! What the code before a statement makes plain about a value that it stores, with no solver.

use crate::Program;
use byteback_classfile::{Name, Type};
use byteback_hierarchy::{FieldId, MethodId, is_value_class};
use byteback_vimp::{Action, BlockId, Body, End, Expr, Op, Region};

/// A statement, by its block and its index there.
pub(crate) type Site = (BlockId, usize);

/// How far a chain of copies, or of blocks, is followed.
const MAX_STEPS: usize = 32;

pub(crate) fn sites(body: &Body) -> impl Iterator<Item = (Site, &Action)> {
    let of = |block: &BlockId| {
        let block = *block;
        body.blocks[block].statements.iter().enumerate().map(move |(index, each)| ((block, index), &each.action))
    };
    body.order.iter().flat_map(of)
}

/// What surely came before: a statement that completed, or a condition that held.
enum Past<'a> {
    Done(&'a Action),
    Held(Expr),
}

/// The latest first, as far as there is only one way here.
fn past(body: &Body, (mut block, mut end): Site) -> Vec<Past<'_>> {
    let mut found = Vec::new();
    for _ in 0..MAX_STEPS {
        let before = body.blocks[block].statements[..end].iter().rev();
        found.extend(before.map(|each| Past::Done(&each.action)));
        let mut ways = body.order.iter().filter(|from| body.blocks[**from].successors().any(|to| to == block));
        let (Some(&from), None, true) = (ways.next(), ways.next(), block != 0) else { break };
        let from_block = &body.blocks[from];
        if from_block.handlers.iter().any(|handler| handler.target == block) {
            break;
        }
        if let End::If(condition, then, otherwise) = &from_block.end
            && then != otherwise
        {
            found.push(Past::Held(if *then == block { condition.clone() } else { condition.not() }));
        }
        (block, end) = (from, from_block.statements.len());
    }
    found
}

/// The class of the value, if it is a new object.
pub(crate) fn new_class(body: &Body, site: Site, value: &Expr) -> Option<Name> {
    let mut var = value.as_var()?;
    for each in past(body, site) {
        match each {
            Past::Done(Action::New(made, Type::Class(class), _)) if *made == var => return Some(class.clone()),
            Past::Done(Action::Assign(copy, from)) if *copy == var => var = from.as_var()?,
            Past::Done(action) if action.assigned() == Some(var) => return None,
            _ => {}
        }
    }
    None
}

impl Program {
    /// Whether each constructor plainly stores an object in the final field.
    pub(crate) fn is_always_present(&self, field: &FieldId) -> bool {
        let sets_it = |constructor: MethodId| {
            let Ok(body) = self.lifted(&constructor) else { return false };
            let mut stores = sites(&body).filter_map(|(site, action)| match action {
                Action::Write(Region::Field(written), _, value) if written == field => Some((site, value)),
                _ => None,
            });
            let is_own = |action: &Action| matches!(action, Action::Call(_, callee, _) if callee.method.is(&field.class.name, "<init>"));
            let is_present = |(site, value)| self.is_plainly_present(&body, site, value);
            let first = stores.next().map_or_else(|| body.statements().any(|each| is_own(&each.action)), is_present);
            first && stores.all(is_present)
        };
        MethodId::all(&field.class).filter(MethodId::is_constructor).all(sets_it)
    }

    pub(crate) fn is_plainly_present(&self, body: &Body, site: Site, value: &Expr) -> bool {
        let is_made = |value: &Expr| matches!(value.op, Op::Text(_) | Op::ClassLiteral(_) | Op::Concatenation(_));
        let mut value = value.clone();
        for each in past(body, site) {
            let Some(var) = value.as_var() else { break };
            match each {
                Past::Held(condition) if condition == value.non_null() => return true,
                Past::Done(Action::Check(_, condition)) if *condition == value.non_null() => {
                    return true;
                }
                Past::Done(Action::New(made, ..)) if *made == var => return true,
                Past::Done(Action::Assign(copy, from)) if *copy == var => value = from.clone(),
                Past::Done(Action::Call(result, callee, args)) => {
                    let (method, is_result) = (&callee.method, *result == Some(var));
                    let is_test = method.is("java/util/Objects", "requireNonNull") || self.is_null_test(method);
                    let is_box = is_value_class(&method.class.name)
                        && &*method.name == "valueOf"
                        && !matches!(method.signature.parameters[..], [Type::Class(_), ..]);
                    if is_test && (is_result || args.first() == Some(&value)) || is_box && is_result {
                        return true;
                    } else if is_result {
                        return false;
                    }
                }
                Past::Done(action) if action.assigned() == Some(var) => return false,
                _ => {}
            }
        }
        is_made(&value)
    }
}

//! The indices at which a recursive pure method reads arrays, in terms of its parameters.

use super::Definition;
use super::recursion::guard_of;
use crate::Program;
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Expr, Op, Region};

/// A shared subterm is followed once for each way to it, so this bounds the work.
const MAX_SIZE: u32 = 500;

/// Values that matter only where the conditions hold.
pub struct Guarded {
    pub conditions: Vec<Expr>,
    /// `None` for one that depends on more than the parameters.
    pub values: Vec<Option<Expr>>,
}

/// One step of a recursion.
pub struct Subscripts {
    /// Each with the index as its value.
    pub reads: Vec<Guarded>,
    /// Each with the arguments as its values.
    pub calls: Vec<Guarded>,
}

fn depends_on_parameters_alone(expr: &Expr) -> bool {
    !expr.any(|part| {
        !matches!(
            part.op,
            Op::Var(_) | Op::Bool(_) | Op::Integer(_) | Op::Null | Op::Length | Op::Arithmetic(_) | Op::Negate
        ) && !matches!(part.op, Op::Not | Op::And | Op::Or | Op::IfThenElse | Op::Same | Op::Less | Op::LessOrEqual)
    })
}

/// What is plain in a condition that holds.
fn plain_part(condition: &Expr, holds: bool) -> Expr {
    match (&condition.op, condition.args.as_slice()) {
        _ if depends_on_parameters_alone(condition) => {
            if holds {
                condition.clone()
            } else {
                condition.not()
            }
        }
        (Op::Not, [inner]) => plain_part(inner, !holds),
        (Op::And | Op::Or, [left, right]) if (condition.op == Op::And) == holds => {
            plain_part(left, holds).and(&plain_part(right, holds))
        }
        _ => Expr::bool(true),
    }
}

fn guarded(conditions: &[Expr], values: &[Expr]) -> Guarded {
    Guarded {
        conditions: conditions.iter().map(|condition| plain_part(condition, true)).collect(),
        values: values.iter().map(|value| depends_on_parameters_alone(value).then(|| value.clone())).collect(),
    }
}

fn collect_reads(expr: &Expr, region: &Region, conditions: &[Expr], reads: &mut Vec<Guarded>) {
    if matches!(&expr.op, Op::Read(read) if read == region) {
        reads.push(guarded(conditions, &expr.args[1..]));
    }
    for (index, arg) in expr.args.iter().enumerate() {
        collect_reads(arg, region, &conditions.iter().cloned().chain(guard_of(expr, index)).collect::<Vec<_>>(), reads);
    }
}

impl Program {
    /// `None` unless the method calls itself directly, and nothing else that it calls reads such elements.
    pub fn subscripts(
        &self,
        method: &MethodId,
        definition: &Definition,
        region: &Region,
    ) -> Result<Option<Subscripts>> {
        let value = &definition.logic.value;
        let Some(recursion) = definition.recursion.as_ref().filter(|each| each.members.len() == 1) else {
            return Ok(None);
        };
        if !matches!(region, Region::Elements(_)) || value.size() > MAX_SIZE {
            return Ok(None);
        }
        for member in &definition.reached {
            let reads = self.logic(member)?.value.any(|part| matches!(&part.op, Op::Read(read) if read == region));
            let meanings = self.meanings_in(member)?;
            let mut hidden = meanings.iter().flat_map(|meaning| meaning.opaque()).flat_map(|opaque| &opaque.reads);
            if reads && member != method || hidden.any(|read| read.region() == Some(region)) {
                return Ok(None);
            }
        }
        let mut reads = Vec::new();
        collect_reads(value, region, &[], &mut reads);
        let calls = recursion.calls.iter().map(|call| guarded(&call.conditions, &call.args)).collect();
        Ok(Some(Subscripts { reads, calls }))
    }
}

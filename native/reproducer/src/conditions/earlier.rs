//! Finds what an `old` reads, where a few variables can keep that.

use byteback_vimp::{Expr, Op, Region};

/// Whether it can be read before the call without any risk of an exception. `given` variables are not null then.
fn is_safe(expr: &Expr, given: &[bool]) -> bool {
    let is_given = |part: &Expr| part.as_var().is_some_and(|var| given.get(var.0 as usize) == Some(&true));
    match &expr.op {
        Op::Read(Region::Field(_)) => is_given(&expr.args[0]),
        Op::Read(Region::Static(_)) => !given.is_empty(),
        Op::Call(callee) if callee.method.class.name.starts_with("java/util/") && &*callee.method.name == "size" => {
            is_given(&expr.args[0])
        }
        _ => is_given(expr),
    }
}

/// Each with whether it is an array whose elements count. `None` if the expression reads anything else.
pub fn parts_to_copy(expr: &Expr, given: &[bool]) -> Option<Vec<(Expr, bool)>> {
    let mut parts = match &expr.op {
        Op::Read(Region::Elements(_)) if is_safe(&expr.args[0], given) => vec![(expr.args[0].clone(), true)],
        Op::Read(_) | Op::Call(_) => return is_safe(expr, given).then(|| vec![(expr.clone(), false)]),
        Op::IsFresh => return None,
        _ => Vec::new(),
    };
    for arg in &expr.args {
        for part in parts_to_copy(arg, given)? {
            parts.extend(Some(part).filter(|part| !parts.contains(part)));
        }
    }
    Some(parts)
}

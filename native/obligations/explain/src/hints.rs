//! What can be read off a failure besides its causes.

use crate::names;
use crate::slice::Way;
use byteback_model::{Finding, FindingKind};
use byteback_proof::Proof;
use byteback_vimp::Op;

/// Counterexamples are as small as they can be, so a huge number is there because something wraps around.
pub fn wrap_around(finding: &Finding) -> Option<String> {
    let is_huge = |value: &str| match value.strip_suffix('L') {
        Some(long) => long.parse::<i64>().is_ok_and(|long| long.unsigned_abs() >= 1 << 62),
        None => value.parse::<i32>().is_ok_and(|int| int.unsigned_abs() >= 1 << 30),
    };
    // What calls give is not kept small.
    let (name, _) = finding.counterexample.iter().find(|(name, value)| !name.contains(')') && is_huge(value))?;
    (finding.kind != FindingKind::Overflow).then(|| {
        format!(
            "`{name}` is near the end of its range, where arithmetic wraps around; `--arithmetic checked` shows where"
        )
    })
}

/// Names the reference behind a `NullPointerException`.
pub fn null_reference(proof: &Proof, way: &Way, finding: &Finding) -> Option<String> {
    let is_strict = finding.kind == FindingKind::ImplicitException;
    let fails = if is_strict { way.goal.not() } else { way.thrower()?.condition.clone() };
    let is_test = fails.op == Op::Same && fails.args.iter().any(|arg| arg.op == Op::Null);
    let reference = fails.args.iter().find(|arg| is_test && arg.op != Op::Null)?;
    let name = match (names::of_local(proof, reference), names::of_term(proof, reference)) {
        (Some(local), Some(origin)) if local != origin => format!("`{local}`, from `{origin}`"),
        (local, origin) => format!("`{}`", local.or(origin)?),
    };
    finding.message.contains("NullPointerException").then(|| format!("the null reference is {name}"))
}

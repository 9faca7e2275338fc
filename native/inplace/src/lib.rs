//! Rewrites a class that uses `byteback.Spec`, so that later stages need not know how its contracts were written.
//!
//! Each condition of a header becomes a predicate, and the header leaves the code. The lambda of a quantifier, a fold or
//! a lemma is copied to where it is passed. Looks at one class at a time.

mod conditions;
mod draft;
mod erased;
mod header;
mod lambdas;
mod placement;

pub use erased::Erasure;

use byteback_classfile::{Class, Clauses, Code, Dispatch, FormatError, Instruction, Method, MethodRef, SPEC};
use byteback_languages::instructions;

/// Parses a class, and rewrites it if need be. Errors start with the name of the file.
pub fn parse(bytes: Vec<u8>, file: &str) -> Result<Class, FormatError> {
    let mut class = Class::parse_named(bytes, file)?;
    if class.uses_spec {
        rewrite(&mut class);
    }
    erased::restore_headers(&mut class, file)?;
    Ok(class)
}

/// What becomes of one method.
struct Rewritten {
    code: Code,
    header: Option<Clauses>,
    /// What the indices in the header refer to.
    conditions: Vec<Method>,
}

fn rewrite(class: &mut Class) {
    let rewritten: Vec<Option<Rewritten>> = class.methods.iter().map(|method| rewritten(class, method)).collect();
    let made_before = lambdas::made(class, |_, _| true);
    let mut headers = Vec::new();
    for (method, rewritten) in class.methods.iter_mut().zip(rewritten) {
        headers.push(rewritten.and_then(|Rewritten { code, header, conditions }| {
            method.replace_code(code);
            Some((header?, conditions))
        }));
    }
    let made_now = lambdas::made(class, |_, _| true);
    let mut is_kept = made_before.iter().zip(made_now).map(|(before, now)| !before || now).collect::<Vec<_>>();
    // A condition keeps a lambda that is not for a quantifier, and is refused for that.
    headers.iter().flatten().flat_map(|(_, conditions)| conditions).for_each(|condition| {
        lambdas::bodies_in(class, instructions(condition)).for_each(|body| is_kept[body] = true);
    });
    let methods = std::mem::take(&mut class.methods).into_iter().zip(headers).zip(is_kept);
    let (methods, headers): (Vec<_>, Vec<_>) =
        methods.filter_map(|(method, is_kept)| is_kept.then_some(method)).unzip();
    class.methods = methods;
    for (index, header) in headers.into_iter().enumerate() {
        if let Some((header, conditions)) = header {
            add_header(class, index, header, conditions);
        }
    }
}

fn rewritten(class: &Class, method: &Method) -> Option<Rewritten> {
    let code = method.code().ok()??;
    code.instructions.iter().find_map(spec_call)?;
    let rewritten = header::take(class, method, code);
    Some(Rewritten { code: lambdas::copied_in(class, rewritten.code), ..rewritten })
}

fn add_header(class: &mut Class, method: usize, mut header: Clauses, conditions: Vec<Method>) {
    header.conditions_mut().for_each(|index| *index += class.methods.len());
    class.methods[method].header = Some(Box::new(header));
    class.methods.extend(conditions);
}

fn spec_call(instruction: &Instruction) -> Option<&MethodRef> {
    match instruction {
        Instruction::Invoke(Dispatch::Static, method) if &*method.class == SPEC => Some(method),
        _ => None,
    }
}

//! What the eraser takes out of a class that uses `Spec`, and how the headers are read back.

use crate::{lambdas, placement};
use byteback_classfile::{Class, Clauses, EntangledGhost, Fault, FormatError, GhostStatement, ghost_statements};
use byteback_languages::only_reads_field;

/// What becomes of one method.
pub struct Erasure {
    /// The statements that go, headers included.
    pub ghosts: Result<Vec<GhostStatement>, EntangledGhost>,
    pub has_header: bool,
    /// Whether it is the body of a lambda that only those statements make.
    pub is_ghost: bool,
    /// Whether it takes the method, as it was compiled, to read the headers.
    pub serves_headers: bool,
}

impl Erasure {
    /// One for each method of a class that has not been rewritten.
    pub fn plan(class: &Class) -> Result<Vec<Erasure>, FormatError> {
        let mut all = Vec::new();
        for method in &class.methods {
            let code = method.code()?;
            let mut ghosts = code.map_or(Ok(Vec::new()), ghost_statements);
            let found = ghosts.as_deref().unwrap_or_default();
            let placement = code.filter(|_| class.uses_spec).map(|code| placement::find(class, method, code, found));
            let placement = placement.unwrap_or_default();
            for ghost in ghosts.iter_mut().flatten() {
                *ghost = *placement.clauses.iter().find(|clause| clause.call == ghost.call).unwrap_or(ghost);
            }
            let has_header = !placement.clauses.is_empty() || placement.misplaced.is_some();
            all.push(Erasure {
                ghosts,
                has_header,
                is_ghost: false,
                serves_headers: has_header || only_reads_field(method),
            });
        }
        if class.uses_spec {
            let runs =
                |method: usize, at| !all[method].ghosts.iter().flatten().any(|it| (it.start..=it.call).contains(&at));
            let made = lambdas::made(class, |_, _| true).into_iter().zip(lambdas::made(class, runs));
            for (method, (before, after)) in all.iter_mut().zip(made) {
                method.is_ghost = before && !after;
                method.serves_headers |= before;
            }
        }
        Ok(all)
    }
}

pub(crate) fn restore_headers(class: &mut Class, file: &str) -> Result<(), FormatError> {
    let Some(bytes) = class.erased_headers.take() else { return Ok(()) };
    let mut compiled = Class::parse_named(bytes, file)?;
    crate::rewrite(&mut compiled);
    let first_condition = compiled.methods.iter().position(|method| method.clause().is_some());
    let first_condition = first_condition.unwrap_or(compiled.methods.len());
    let (conditions, offset) = (compiled.methods.split_off(first_condition), class.methods.len());
    for method in compiled.methods {
        let Some(mut header) = method.header else { continue };
        header.conditions_mut().for_each(|index| *index = *index - first_condition + offset);
        let is_it =
            |other: &byteback_classfile::Method| other.name == method.name && other.signature == method.signature;
        match class.methods.iter_mut().find(|other| is_it(other) && compiled.name == class.name) {
            Some(erased) => erased.header = Some(header),
            None => lose_headers(class, &method.name),
        }
    }
    class.methods.extend(conditions.into_iter().filter(|_| compiled.name == class.name));
    Ok(())
}

/// Callers must not take a method whose header cannot be matched for one that asks nothing of them.
fn lose_headers(class: &mut Class, name: &str) {
    for method in class.methods.iter_mut().filter(|method| &*method.name == name) {
        let fault = Fault {
            line: 0,
            problem: format!("the header of `{name}` speaks of classes that were renamed after it was erased"),
            remedy: "verify against the jar from before it was shaded, or shade first and then erase".into(),
        };
        method.header.get_or_insert_with(|| Box::new(Clauses { fault: Some(fault), ..Clauses::default() }));
    }
}

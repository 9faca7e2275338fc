//! What a small method's return shows of its arguments, as that of `requireNonNull` or `isEmpty` does.

use super::joins::as_condition;
use super::{Source, Tracer};
use crate::Program;
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_languages::{instructions, only_reads_field};
use byteback_vimp::{Action, Callee, Expr, Op, Region, Sort, Var};
use rustc_hash::FxHashSet;
use std::sync::Arc;

pub(super) const MAX_DEPTH: usize = 3;
const MAX_INSTRUCTIONS: usize = 64;

/// Its facts are in the callee's parameters.
pub(in crate::nullness) struct Summary {
    /// What holds whenever it returns. `None` if it never does.
    pub(super) always: Option<Vec<Expr>>,
    /// What holds besides if it gives false, and if it gives true.
    pub(super) cases: Option<[Option<Vec<Expr>>; 2]>,
    pub(super) gives_object: bool,
    pub(super) getter_of: Option<FieldId>,
    /// Whether it may have written a field when it returns.
    pub(super) has_effects: bool,
}

impl Program {
    pub(super) fn null_summary(&self, callee: &Callee, depth: usize) -> Option<Arc<Summary>> {
        let target = self.certain_target(callee)?;
        self.nullness.summaries.get_or(&(target.clone(), depth), || self.summarise(&target, depth).map(Arc::new))
    }

    /// Whether the callee gives true only if its last argument is not null.
    pub(in crate::nullness) fn is_false_of_null(&self, callee: &Callee) -> bool {
        let Some(last) = callee.method.argument_types().len().checked_sub(1) else { return false };
        let (fact, summary) = (Expr::var(Var(last as u32), Sort::Ref).non_null(), self.null_summary(callee, MAX_DEPTH));
        summary.is_some_and(|it| it.cases.as_ref().is_some_and(|[_, held]| held.iter().all(|all| all.contains(&fact))))
    }

    fn summarise(&self, method: &MethodId, depth: usize) -> Option<Summary> {
        // The bodies of BBlib's methods are not what they mean.
        if instructions(method).len() > MAX_INSTRUCTIONS
            || !method.has_body()
            || method.class.name.starts_with("byteback/")
        {
            return None;
        }
        let body = self.lifted(method).ok()?;
        let tracer = Tracer::run(self, &body, &|_| false, depth);
        let is_of_parameters = |fact: &Expr| {
            !fact.any(|it| {
                it.as_var().is_some_and(|var| !matches!(tracer.values[var.0 as usize].source, Source::Parameter(_)))
            })
        };
        let stated = |facts: Option<FxHashSet<Expr>>| Some(facts?.into_iter().filter(is_of_parameters).collect());
        let returns = || tracer.returns.iter().map(|(path, result)| (path, result.as_ref()));
        let [_, always] = tracer.cases(returns().map(|(path, _)| (path, Expr::bool(true))).collect());
        let results = returns().map(|(path, result)| Some((path, as_condition(result?)?))).collect::<Option<Vec<_>>>();
        let read = body.statements().find_map(|statement| match &statement.action {
            Action::Assign(_, read) if let Op::Read(Region::Field(field) | Region::Static(field)) = &read.op => {
                Some(field)
            }
            _ => None,
        });
        let is_object = |(path, result): (_, Option<&Expr>)| tracer.use_of(path, result?).filter(|it| it.is_non_null);
        let besides = |facts: Option<FxHashSet<Expr>>| stated(facts.zip(always.as_ref()).map(|(own, all)| &own - all));
        Some(Summary {
            always: stated(always.clone()),
            cases: results
                .filter(|_| method.signature.result == Some(Type::Boolean))
                .map(|all| tracer.cases(all).map(besides)),
            gives_object: returns().all(|each| is_object(each).is_some()),
            // The collector clears a weak reference at any time.
            getter_of: read
                .filter(|_| only_reads_field(method) && !method.class.name.starts_with("java/lang/ref/"))
                .cloned(),
            has_effects: returns().any(|(path, _)| path.has_effects),
        })
    }
}

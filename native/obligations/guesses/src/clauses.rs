//! What contracts and calls say, as expressions in a method's own variables.

use crate::terms::{applied, conjuncts, mentions, parts_where};
use byteback_analysis::{Definition, Program, predicate_call};
use byteback_contracts::Predicate;
use byteback_hierarchy::MethodId;
use byteback_vimp::{Callee, Expr, Op, Sort, Var};
use std::sync::Arc;

/// Predicates that are nested more deeply stay calls.
const MAX_NESTING: usize = 4;
/// More than a method has instructions, which number its binders.
const BINDERS_PER_METHOD: usize = 1 << 16;

/// Stands for the result in a postcondition.
pub fn result_of(method: &MethodId) -> Option<Expr> {
    method.signature.result.as_ref().map(|ty| Expr::var(Var(u32::MAX), Sort::of(ty)))
}

pub fn parameters_of(method: &MethodId) -> Vec<Expr> {
    method.argument_types().iter().zip(0..).map(|(ty, index)| Expr::var(Var(index), Sort::of(ty))).collect()
}

/// The conjuncts of what the method ensures when it returns.
pub fn postconditions(program: &Program, method: &MethodId) -> Vec<Expr> {
    let contract = program.contracts.of(method).unwrap_or_default().without_shipped();
    let predicates = contract.declarations().flat_map(|declaration| &declaration.ensures);
    predicates.filter_map(|each| clause(program, method, each)).flat_map(|clause| conjuncts(&clause)).collect()
}

pub fn preconditions(program: &Program, method: &MethodId) -> Vec<Expr> {
    let contract = program.contracts.of(method).unwrap_or_default().without_shipped();
    let predicates = contract.precondition.0.iter().flatten();
    predicates.filter_map(|(each, _)| clause(program, method, each)).flat_map(|clause| conjuncts(&clause)).collect()
}

fn clause(program: &Program, method: &MethodId, predicate: &Predicate) -> Option<Expr> {
    let call = predicate_call(predicate, method, &parameters_of(method), result_of(method).as_ref());
    let definition = program.definition(&predicate.method).ok()?;
    Some(spelt_out(program, &applied(&definition.logic.value, &call.args), 1))
}

/// With the bodies of a user's pure methods in place of their calls, so that their quantifiers can be got at.
pub fn spelt_out(program: &Program, expr: &Expr, depth: usize) -> Expr {
    expr.replace(&mut |part| {
        let Op::Call(callee) = &part.op else { return None };
        let is_users = !callee.method.is_shipped() && program.has_visible_body(&callee.method);
        let definition = (is_users && depth < MAX_NESTING).then(|| program.definition(&callee.method).ok())??;
        let renamed = definition.recursion.is_none().then(|| &definition.logic.value)?.replace(&mut |inner| {
            let Op::Binder(id, class) = &inner.op else { return None };
            Some(Expr::leaf(Op::Binder(id + depth * BINDERS_PER_METHOD, class.clone()), inner.sort))
        });
        Some(spelt_out(program, &applied(&renamed, &part.args), depth + 1))
    })
}

/// Whether a specification could make the call, and needs no recursion to come to an end for that.
pub fn is_plain_logic(program: &Program, callee: &Callee) -> bool {
    let is_plain = |each: &Arc<Definition>| each.recursions.is_empty() && !each.is_logic_only;
    program.definitions_behind(callee).is_ok_and(|definitions| definitions.iter().all(is_plain))
}

/// What a call is likely to give, in terms of the state before it.
pub fn value_of(program: &Program, callee: &Callee, args: Vec<Expr>) -> Option<Expr> {
    let result = result_of(&callee.method)?;
    let call = Expr::new(Op::Call(callee.clone()), args, result.sort);
    if let Some(value) = program.getter_value(&call) {
        return Some(value);
    }
    if is_plain_logic(program, callee) {
        return Some(call);
    }
    let plan = program.plan(callee, None).ok()?;
    let predicates = plan.contract.declarations().flat_map(|declaration| &declaration.ensures);
    let clauses: Vec<Expr> = predicates.filter_map(|each| clause(program, &callee.method, each)).collect();
    let equations = parts_where(&clauses, |part| part.op == Op::Same && part.args[0] == result);
    let is_value = |value: &&Expr| !mentions(value, &result) && value.op != Op::Null && value.as_integer().is_none();
    let value = equations.iter().map(|equation| &equation.args[1]).find(is_value)?;
    Some(applied(&value.replace(&mut |part| (part.op == Op::Old).then(|| part.args[0].clone())), &call.args))
}

/// The receiver's `size()` or `length()`, if its class has one that specifications may call.
pub fn measure_of(program: &Program, callee: &Callee, receiver: &Expr) -> Option<Expr> {
    callee.method.has_receiver().then(|| size_of(program, &callee.class, receiver))?
}

/// The same for an object of the class.
pub fn size_of(program: &Program, class: &str, receiver: &Expr) -> Option<Expr> {
    let class = program.hierarchy.class(class).ok()?;
    let method = program.hierarchy.supertypes(&class).ok()?.iter().find_map(|each| {
        MethodId::find(each, |method| {
            matches!(&*method.name, "size" | "length") && &*method.signature.descriptor == "()I"
        })
    })?;
    let measure = Callee { class: class.name.clone(), ..Callee::dispatched(&method) };
    method.has_receiver().then(|| value_of(program, &measure, vec![receiver.clone()]))?
}

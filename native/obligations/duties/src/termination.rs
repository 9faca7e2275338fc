//! Proves that a recursion comes to an end, so that its equations cannot contradict themselves.

use byteback_analysis::{Program, Recursion, RecursiveCall};
use byteback_contracts::Predicate;
use byteback_execution::is_below;
use byteback_hierarchy::{MethodId, Result, position};
use byteback_logic::{Budget, Context, Invocation, Logic, Scope, as_parameters};
use byteback_model::{Arithmetic, Finding, FindingKind, Promise};
use byteback_proof::Proof;
use byteback_vimp::{Callee, Expr, Op, Sort};

const UNAIDED: &str = "a pure method's measure must decrease by its precondition and its own tests alone, without class \
                       invariants and whatever its recursive calls give";

/// The argument at the first index minus that at the second. A missing one counts as zero.
type Measure = (Option<usize>, Option<usize>);

fn measures(members: &[MethodId]) -> Vec<Measure> {
    let sort_at = |method: &MethodId, index: usize| method.argument_types().get(index).map(Sort::of);
    let is_integer = |index: &usize| members.iter().all(|member| sort_at(member, *index).is_some_and(Sort::is_integer));
    let operands: Vec<_> = (0..members[0].argument_types().len()).filter(is_integer).map(Some).chain([None]).collect();
    operands
        .iter()
        .flat_map(|first| operands.iter().map(move |second| (*first, *second)))
        .filter(|(first, second)| first != second)
        .collect()
}

/// The members' `decreases`, unless one is in terms of the recursion that it is to found.
fn stated_measures<'r>(program: &Program, recursion: &'r Recursion) -> Option<&'r [Vec<Predicate>]> {
    let is_apart = |part: &Predicate| {
        let definition = program.definition(&part.method);
        definition.is_ok_and(|definition| !recursion.members.iter().any(|member| definition.reaches(member)))
    };
    recursion.measures.as_deref().filter(|measures| measures.iter().flatten().all(is_apart))
}

/// That each member which the call may run has a smaller measure than the caller.
fn descends(
    logic: &mut Logic,
    recursion: &Recursion,
    measures: &[Vec<Predicate>],
    call: &RecursiveCall,
    before: &[Expr],
    after: &[Expr],
) -> Result<Expr> {
    let value_of = |logic: &mut Logic, method: &MethodId, args: &[Expr]| {
        let invocation =
            Invocation { budget: Budget { unfoldings: 0, contracts: 1 }, ..logic.invocation(method, args) };
        let parts = recursion.members.iter().zip(measures).filter(|(member, _)| *member == method);
        parts.flat_map(|(_, parts)| parts).map(|part| logic.holds(part, &invocation, None)).collect::<Result<Vec<_>>>()
    };
    let (own, mut all) = (value_of(logic, &call.caller, before)?, Expr::bool(true));
    for callee in &call.callees {
        all = all.and(&is_below(&value_of(logic, callee, after)?, &own));
    }
    Ok(all)
}

/// Each obligation says that one measure decreases at every call. One that holds is enough.
pub fn prove_termination(program: &Program, recursion: &Recursion, arithmetic: Arithmetic) -> Result<Proof> {
    let mut logic = Logic::new(program, &recursion.members[0], Context::new(true));
    logic.mute(true);
    logic.state.arithmetic = arithmetic;
    let measures = measures(&recursion.members);
    let stated = stated_measures(program, recursion);
    let mut decreases = vec![Expr::bool(true); measures.len() + usize::from(stated.is_some())];
    for call in &recursion.calls {
        let before: Vec<Expr> =
            call.caller.argument_types().iter().map(|ty| logic.state.scalar("argument", Sort::of(ty))).collect();
        let variables = as_parameters(&before);
        // The definitions that are in question must not help.
        let mut scope = Scope {
            budget: Budget { unfoldings: 0, contracts: 1 },
            ..Scope::new(&variables, logic.state.heap(), logic.state.heap())
        };
        let mut reached = logic.is_in_domain(&call.caller, &*program.definition(&call.caller)?, &before, &scope)?;
        program.definition(&call.caller)?.logic.value.visit(&mut |part| {
            if let Op::Binder(id, _) = part.op {
                let value = logic.state.scalar("bound", part.sort);
                reached = reached.and(&value.in_range(&part.sort.widest()));
                scope.bind(id, value);
            }
        });
        for condition in &call.conditions {
            reached = reached.and(&logic.evaluate(condition, &scope)?);
        }
        let after = call.args.iter().map(|arg| logic.evaluate(arg, &scope)).collect::<Result<Vec<_>>>()?;
        if let Some((stated, holds)) = stated.zip(decreases.last_mut()) {
            *holds = holds.and(&reached.implies(&descends(&mut logic, recursion, stated, call, &before, &after)?));
        }
        for ((first, second), holds) in measures.iter().zip(&mut decreases) {
            let operand =
                |args: &[Expr], index: &Option<usize>| index.map_or(Expr::int(0), |index| args[index].clone());
            let operands = vec![
                operand(&after, first),
                operand(&after, second),
                operand(&before, first),
                operand(&before, second),
            ];
            *holds = holds.and(&reached.implies(&Expr::new(Op::Decreases, operands, Sort::Bool)));
        }
    }
    for holds in decreases {
        let finding =
            Finding::new(FindingKind::Specification, recursion.members[0].position(), "a measure may not decrease");
        logic.state.ask(holds, finding);
    }
    logic.finish()
}

/// The finding for a member of a recursion whose `decreases` is not proved. It stands at the first recursive call.
pub fn unfounded(program: &Program, recursion: &Recursion, member: &MethodId) -> Finding {
    let leads_back = |callee: &Callee| {
        program.meaning(callee).is_ok_and(|meaning| meaning.defined().any(|to| recursion.members.contains(to)))
    };
    let definition = program.definition(member).ok();
    let call = definition.iter().flat_map(|each| &each.logic.calls).find(|call| leads_back(&call.callee));
    let at = call.map_or_else(|| member.position(), |call| position(&member.class, call.line));
    let message =
        format!("the measure of `{}` may be negative, or no smaller in a recursive call", member.short_name());
    Finding {
        subject: member.short_name(),
        label: "its recursion may make no progress".to_owned(),
        promise: program
            .stated_measure(member)
            .map(|parts| Promise::in_header(parts[0].method.position(), "decreases")),
        notes: vec![UNAIDED.to_owned()],
        ..Finding::new(FindingKind::Termination, at, message)
    }
}

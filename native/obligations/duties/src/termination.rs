//! Proves that a recursion comes to an end, so that its equations cannot contradict themselves.

use byteback_analysis::{Program, Recursion};
use byteback_hierarchy::{MethodId, Result};
use byteback_logic::{Budget, Context, Logic, Scope, as_parameters};
use byteback_model::{Arithmetic, Finding, FindingKind};
use byteback_proof::Proof;
use byteback_vimp::{Expr, Op, Sort};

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

/// Each obligation says that one measure decreases at every call. One that holds is enough.
pub fn prove_termination(program: &Program, recursion: &Recursion, arithmetic: Arithmetic) -> Result<Proof> {
    let mut logic = Logic::new(program, &recursion.members[0], Context::new(true));
    logic.mute(true);
    logic.state.arithmetic = arithmetic;
    let measures = measures(&recursion.members);
    let mut decreases = vec![Expr::bool(true); measures.len()];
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
                scope.binders.push((id, value));
            }
        });
        for condition in &call.conditions {
            reached = reached.and(&logic.evaluate(condition, &scope)?);
        }
        let after = call.args.iter().map(|arg| logic.evaluate(arg, &scope)).collect::<Result<Vec<_>>>()?;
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

//! Groups of pure methods that call each other.

use super::CallGraph;
use crate::Program;
use byteback_contracts::Predicate;
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_vimp::{Expr, Op, Var};
use petgraph::algo::kosaraju_scc;
use petgraph::graphmap::DiGraphMap;
use rustc_hash::FxBuildHasher;
use std::sync::Arc;

/// A shared subterm is followed once for each way to it, so this bounds the work.
const MAX_CALLS: usize = 500;

pub struct RecursiveCall {
    pub caller: MethodId,
    /// The members that it may be a call of.
    pub callees: Vec<MethodId>,
    /// Under which the caller's value depends on the call. They and `args` are in the caller's parameters.
    pub conditions: Vec<Expr>,
    pub args: Vec<Expr>,
    is_tail: bool,
}

pub struct Recursion {
    /// Sorted.
    pub members: Vec<MethodId>,
    pub calls: Vec<RecursiveCall>,
    /// The parts of each member's `decreases`, if all have one.
    pub measures: Option<Vec<Vec<Predicate>>>,
}

impl Recursion {
    /// Equations of tail calls always have a solution. All others need a proof that they come to an end, and so do
    /// those that claim to.
    pub fn is_tail(&self) -> bool {
        self.measures.is_none() && self.calls.iter().all(|call| call.is_tail)
    }

    /// Whether it is one method that always passes this parameter on.
    pub(super) fn keeps(&self, parameter: Var) -> bool {
        let passes_on =
            |call: &RecursiveCall| call.args.get(parameter.0 as usize).and_then(Expr::as_var) == Some(parameter);
        self.members.len() == 1 && self.calls.iter().all(passes_on)
    }
}

/// The condition under which an expression's value depends on this operand, if it does not always.
pub(super) fn guard_of(expr: &Expr, operand: usize) -> Option<Expr> {
    match (&expr.op, operand) {
        (Op::IfThenElse | Op::And, 1) => Some(expr.args[0].clone()),
        (Op::IfThenElse, 2) | (Op::Or, 1) => Some(expr.args[0].not()),
        _ => None,
    }
}

/// The groups of methods that lead back to themselves. Both they and their members are sorted.
pub(crate) fn cycles(graph: &CallGraph) -> Vec<Vec<MethodId>> {
    let calls = graph.iter().flat_map(|(caller, callees)| callees.iter().map(move |callee| (caller, callee)));
    let graph = DiGraphMap::<&MethodId, (), FxBuildHasher>::from_edges(calls);
    let is_cycle = |group: &Vec<&MethodId>| group.len() > 1 || graph.contains_edge(group[0], group[0]);
    let groups = kosaraju_scc(&graph).into_iter().filter(is_cycle);
    let mut cycles: Vec<Vec<MethodId>> = groups.map(|group| group.into_iter().cloned().collect()).collect();
    cycles.iter_mut().for_each(|members| members.sort());
    cycles.sort();
    cycles
}

impl Program {
    pub(super) fn recursions(&self, graph: &CallGraph) -> Result<Vec<Arc<Recursion>>> {
        let mut found = Vec::new();
        for members in cycles(graph) {
            let measures = members.iter().map(|member| self.stated_measure(member)).collect();
            let mut recursion = Recursion { members, calls: Vec::new(), measures };
            for caller in recursion.members.clone() {
                self.collect_calls(&mut recursion, &caller, &self.logic(&caller)?.value, &[], true)?;
            }
            found.push(Arc::new(recursion));
        }
        Ok(found)
    }

    pub(super) fn is_recursive(&self, recursion: &Recursion, expr: &Expr) -> bool {
        let Op::Call(callee) = &expr.op else { return false };
        self.meaning(callee).is_ok_and(|each| each.defined().any(|to| recursion.members.contains(to)))
    }

    fn collect_calls(
        &self,
        recursion: &mut Recursion,
        caller: &MethodId,
        expr: &Expr,
        conditions: &[Expr],
        is_tail: bool,
    ) -> Result<()> {
        let is_recursive = |part: &Expr| self.is_recursive(recursion, part);
        if !expr.any(is_recursive) {
            return Ok(());
        }
        if let (Op::Call(callee), true) = (&expr.op, is_recursive(expr)) {
            let callees =
                self.meaning(callee)?.defined().filter(|to| recursion.members.contains(to)).cloned().collect();
            recursion.calls.push(RecursiveCall {
                caller: caller.clone(),
                callees,
                conditions: conditions.to_vec(),
                args: expr.args.clone(),
                is_tail,
            });
        }
        if recursion.calls.len() > MAX_CALLS {
            let message = format!("`{}` has more than {MAX_CALLS} ways to a recursive call", caller.name);
            return Err(Obstacle::unsupported(message).help("split it").at(caller.position()));
        }
        for (index, arg) in expr.args.iter().enumerate() {
            let guard = guard_of(expr, index);
            let inner: Vec<Expr> = conditions.iter().cloned().chain(guard.clone()).collect();
            self.collect_calls(recursion, caller, arg, &inner, is_tail && guard.is_some())?;
        }
        Ok(())
    }
}

//! The parts of contracts that stay true for ever, since they read no field or element.

use crate::{CallPlan, Leaf, Program, predicate_call};
use byteback_contracts::{Precondition, Predicate};
use byteback_hierarchy::{MethodId, is_value_class};
use byteback_vimp::{Callee, Expr, Op, Region, Sort};
use std::cell::Cell;

/// How deep predicates may nest, and how large they may grow, before the rest is left out.
const MAX_NESTING: usize = 6;
const MAX_SIZE: u32 = 400;
const MAX_PARTS: usize = 1_000;

impl Program {
    /// Whether a call of the library gives a number or a boolean that depends on its arguments alone.
    pub(super) fn is_timeless(&self, callee: &Callee) -> bool {
        callee.method.signature.result.as_ref().is_some_and(|ty| Sort::of(ty) != Sort::Ref)
            && self.reads_nothing(callee)
    }

    fn reads_nothing(&self, callee: &Callee) -> bool {
        let reads_nothing = |leaf: &Leaf| match leaf {
            Leaf::Opaque(opaque) => opaque.reads.is_empty() && opaque.contract.is_shipped(),
            Leaf::Defined(method) => {
                method.is_shipped()
                    && self.definition(method).is_ok_and(|own| own.reads.is_empty() && !own.is_logic_only)
            }
        };
        self.meaning(callee).is_ok_and(|meaning| meaning.cases.is_empty() && reads_nothing(&meaning.otherwise))
    }

    /// What a library call gives when it returns, if that is a function of its arguments.
    pub(super) fn timeless_result(&self, plan: &CallPlan, args: &[Expr]) -> Option<Expr> {
        let (callee, result) = (&plan.callee, plan.callee.method.signature.result.as_ref()?);
        // `String.length` inherits a frame with a condition, which is for other character sequences.
        let is_on_values = || {
            is_value_class(&callee.method.class.name)
                && callee.method.signature.parameters.iter().all(|ty| Sort::of(ty) != Sort::Ref)
                && plan.contract.declarations().next().is_some_and(|own| own.pure && own.modifies.is_none())
        };
        let is_function = plan.contract.is_shipped()
            && self.is_logic(plan)
            && (self.framing(plan).is_none() && self.is_always_framed(plan) || is_on_values())
            && !self.depends_on_boxing(callee)
            && self.is_timeless(callee);
        is_function.then(|| Expr::new(Op::Call(callee.clone()), args.to_vec(), Sort::of(result)))
    }

    /// What follows from a library call's having returned.
    pub(super) fn promised(&self, plan: &CallPlan, args: &[Expr], result: Option<&Expr>) -> Vec<Expr> {
        let method = plan.method();
        if !self.hierarchy.is_system(&method.class.name) || !plan.overriders.is_empty() {
            return Vec::new();
        }
        let mut facts = Vec::new();
        for case in plan.contract.cases.iter().filter(|case| case.precondition.is_trivial() && case.subclass.is_none())
        {
            // What a user has attached to a method that others override binds those too, but is theirs to prove.
            if !case.declaration.is_shipped() && plan.callee.dispatched && plan.targets.known().is_none() {
                continue;
            }
            for when in case.declaration.raises.iter().filter_map(|(_, when)| when.as_ref()) {
                facts.push(self.weakened(&predicate_call(when, method, args, None).not(), true));
            }
            for predicate in &case.declaration.ensures {
                facts.push(self.weakened(&predicate_call(predicate, method, args, result), true));
            }
        }
        facts
    }

    pub(super) fn required(&self, precondition: &Precondition, method: &MethodId, args: &[Expr]) -> Expr {
        let all = |clauses: &Vec<(Predicate, MethodId)>| {
            Expr::all(clauses.iter().map(|(predicate, _)| predicate_call(predicate, method, args, None)))
        };
        self.weakened(&Expr::either(precondition.0.iter().map(all)), true)
    }

    /// A timeless condition that follows from this one, or that implies it if it is not `positive`.
    fn weakened(&self, condition: &Expr, positive: bool) -> Expr {
        self.weakened_within(condition, positive, MAX_NESTING, &Cell::new(MAX_PARTS))
    }

    /// `parts` is how many more may be looked at. Each conditional doubles its test, and each call its arguments.
    fn weakened_within(&self, condition: &Expr, positive: bool, nesting: usize, parts: &Cell<usize>) -> Expr {
        let weakened = |part: &Expr| self.weakened_within(part, positive, nesting, parts);
        parts.set(parts.get().saturating_sub(1));
        match (&condition.op, condition.args.as_slice()) {
            _ if parts.get() == 0 || condition.size() > MAX_SIZE => Expr::bool(positive),
            (Op::Not, [inner]) => self.weakened_within(inner, !positive, nesting, parts).not(),
            (Op::And, [left, right]) => weakened(left).and(&weakened(right)),
            (Op::Or, [left, right]) => weakened(left).or(&weakened(right)),
            (Op::IfThenElse, [test, then, otherwise]) => weakened(&test.and(then).or(&test.not().and(otherwise))),
            (Op::IsFresh, [object]) if positive => weakened(&object.non_null()),
            _ if !condition.any(|part| self.depends_on_state(part)) => condition.clone(),
            _ => match condition.replace(&mut |part| self.unfolded(part)) {
                unfolded if nesting > 0 && unfolded != *condition => {
                    self.weakened_within(&unfolded, positive, nesting - 1, parts)
                }
                _ => Expr::bool(positive),
            },
        }
    }

    fn depends_on_state(&self, part: &Expr) -> bool {
        match &part.op {
            // Plain predicates are unfolded, so that their parts can be told apart.
            Op::Call(callee) if callee.method.is_shipped() => callee.method.has_body() || !self.reads_nothing(callee),
            Op::Call(callee) => !self.is_timeless(callee),
            Op::Read(Region::Static(field)) => {
                !self.hierarchy.is_system(&field.class.name) || self.constant(field).is_none()
            }
            Op::Read(_) | Op::Old | Op::IsFresh | Op::Binder(..) | Op::Quantifier { .. } | Op::Fold(_) => true,
            _ => false,
        }
    }

    /// The definition of a call that has one certain body and no recursion.
    fn unfolded(&self, call: &Expr) -> Option<Expr> {
        let Op::Call(callee) = &call.op else { return None };
        let meaning = self.meaning(callee).ok().filter(|meaning| meaning.cases.is_empty())?;
        let Leaf::Defined(method) = &meaning.otherwise else { return None };
        let definition = self.definition(method).ok().filter(|definition| definition.recursion.is_none())?;
        // The logic gives this one a meaning of its own.
        (!method.is("byteback/specs/Values", "keepsContracts")).then_some(())?;
        Some(definition.logic.value.replace(&mut |part| call.args.get(part.as_var()?.0 as usize).cloned()))
    }
}

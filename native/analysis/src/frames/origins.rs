//! Which objects a reference may denote, in terms of the state at the start of a method or loop.

use crate::{CallPlan, Program};
use byteback_vimp::{Expr, Op, Region, Sort, Var};

/// Beyond these, "any object" is as useful, and the analysis must come to an end.
const MAX_PATHS: usize = 6;
const MAX_PATH_SIZE: u32 = 3;

#[derive(Clone, Default)]
pub(super) struct Origins {
    pub any: bool,
    /// Made since the start.
    pub fresh: bool,
    /// Variables and static fields, with fields read from them.
    pub paths: Vec<Expr>,
}

impl PartialEq for Origins {
    fn eq(&self, other: &Origins) -> bool {
        (self.any, self.fresh, self.paths.len()) == (other.any, other.fresh, other.paths.len())
            && self.paths.iter().all(|path| other.paths.contains(path))
    }
}

impl Origins {
    pub fn any() -> Origins {
        Origins { any: true, ..Origins::default() }
    }

    pub fn fresh() -> Origins {
        Origins { fresh: true, ..Origins::default() }
    }

    pub fn path(path: Expr) -> Origins {
        if path.size() > MAX_PATH_SIZE { Origins::any() } else { Origins { paths: vec![path], ..Origins::default() } }
    }

    pub fn may_be_old(&self) -> bool {
        self.any || !self.paths.is_empty()
    }

    pub fn include(&mut self, other: &Origins) {
        self.fresh |= other.fresh;
        for path in &other.paths {
            if !self.paths.contains(path) {
                self.paths.push(path.clone());
            }
        }
        if self.any || other.any || self.paths.len() > MAX_PATHS {
            *self = Origins::any();
        }
    }

    /// A field that is read holds what it held at the start or, if it is not rebound, something made since.
    pub fn of(expr: &Expr, variable: &impl Fn(Var) -> Origins) -> Origins {
        match (&expr.op, expr.args.as_slice()) {
            (Op::Var(var), _) => variable(*var),
            (Op::Null | Op::Binder(..), _) => Origins::default(),
            (Op::Read(Region::Static(_)), _) => Origins { fresh: true, ..Origins::path(expr.clone()) },
            (Op::Read(Region::Field(_)), [object]) => {
                let objects = Origins::of(object, variable);
                // A new object's field may have been set to anything, as may one reached through a field.
                let mut values = if objects.any || objects.fresh { Origins::any() } else { Origins::fresh() };
                objects
                    .paths
                    .iter()
                    .for_each(|path| values.include(&Origins::path(expr.with_args(vec![path.clone()]))));
                values
            }
            (Op::IfThenElse, [_, then, otherwise]) => {
                let mut either = Origins::of(then, variable);
                either.include(&Origins::of(otherwise, variable));
                either
            }
            _ => Origins::any(),
        }
    }

    /// From a callee's terms into its caller's.
    pub fn substituted(&self, args: &[Origins]) -> Origins {
        let mut result = Origins { paths: Vec::new(), ..self.clone() };
        let argument = |var: Var| args.get(var.0 as usize).cloned().unwrap_or_else(Origins::any);
        self.paths.iter().for_each(|path| result.include(&Origins::of(path, &argument)));
        result
    }
}

impl Program {
    /// What a postcondition plainly says of the result: that it is new, or the receiver.
    pub(super) fn promised_result(&self, plan: &CallPlan) -> Origins {
        let cases = plan.contract.cases.iter().filter(|case| case.precondition.is_trivial());
        for predicate in cases.flat_map(|case| &case.declaration.ensures).filter(|predicate| predicate.takes_result) {
            let Ok(logic) = self.logic(&predicate.method) else { continue };
            let result = (usize::from(predicate.method.has_receiver()) + predicate.parameters.len()) as u32;
            let is = |expr: &Expr, index: u32| expr.as_var() == Some(Var(index));
            let mut conjuncts = vec![&logic.value];
            while let Some(conjunct) = conjuncts.pop() {
                match (&conjunct.op, conjunct.args.as_slice()) {
                    (Op::And, both) => conjuncts.extend(both),
                    (Op::Or, [thrown, promise]) if *thrown == Expr::var(Var(result + 1), Sort::Ref).non_null() => {
                        conjuncts.push(promise);
                    }
                    (Op::IsFresh, [object]) if is(object, result) => return Origins::fresh(),
                    (Op::Same, [a, this] | [this, a])
                        if is(a, result)
                            && is(this, 0)
                            && predicate.method.has_receiver()
                            && predicate.companion.is_none() =>
                    {
                        return Origins::path(this.clone());
                    }
                    _ => {}
                }
            }
        }
        Origins::any()
    }
}

//! A call of a generic method may fail on its way to the implementation, in the cast of a bridge or a lambda.

use crate::Execution;
use crate::walk::Walk;
use byteback_analysis::{CallPlan, Targets};
use byteback_classfile::{Kind, Name, Type};
use byteback_hierarchy::Result;
use byteback_model::Check;
use byteback_proof::{Blur, Lost};
use byteback_vimp::{Callee, Expr, Sort};

impl Execution<'_> {
    /// `operands` are the arguments as the code has them, and `args` their values. False if no call gets through.
    pub(crate) fn pass_casts(
        &mut self,
        walk: &mut Walk,
        callee: &Callee,
        operands: &[Expr],
        args: &[Expr],
    ) -> Result<bool> {
        let takes_objects = callee.method.signature.parameters.iter().any(|ty| ty.kind() == Kind::Reference);
        if !takes_objects || !callee.method.is_virtual() {
            return Ok(true);
        }
        let exact = self.exact_receiver(callee, args);
        if !self.is_outcome_known(&*self.program.plan(callee, exact.as_ref())?) {
            return Ok(true);
        }
        let fit = match exact {
            Some(class) => {
                let casts = self.program.casts_in(&self.program.hierarchy.class(&class)?, &callee.method)?;
                self.logic.pass_casts(&casts, args, self.logic.state.heap())?
            }
            None => self.fit_any_receiver(walk, callee, operands, args)?,
        };
        if self.logic.state.simplified(&fit).is_true() {
            return Ok(true);
        }
        // Arguments that are not shown to fit may still do so.
        let (mark, by_chance) = (self.logic.state.mark(), self.logic.state.scalar("fit", Sort::Bool));
        self.logic.state.lose(&by_chance, Lost::Other);
        self.logic.state.blur_since(mark, Blur::Casts(callee.method.clone()), None);
        self.check(walk, Check::Cast, &fit.or(&by_chance))
    }

    /// Any other call may throw anything as it is. Shipped contracts leave out the classes that override them.
    fn is_outcome_known(&self, plan: &CallPlan) -> bool {
        let is_looked_into = matches!(plan.targets, Targets::One(_)) || self.program.semantics.strict;
        // The contract is then that of the bridge's target, in a library too.
        let skips_bridge = plan.method().signature != plan.callee.method.signature;
        plan.contract.declarations().any(|declaration| declaration.has_outcomes() && !declaration.is_shipped())
            || skips_bridge
            || is_looked_into
                && (!self.program.hierarchy.is_system(&plan.method().class.name)
                    || self.program.has_visible_body(plan.method()))
    }

    /// Each argument fits the receivers that can get here, or else all that the receiver might be.
    fn fit_any_receiver(&mut self, walk: &Walk, callee: &Callee, operands: &[Expr], args: &[Expr]) -> Result<Expr> {
        let (hidden, heap) = (self.program.hidden_casts(callee)?, self.logic.state.heap());
        let mut all = Expr::bool(true);
        for index in self.program.cast_arguments(callee, &hidden) {
            let of_argument = |(cast, _): &&(usize, Type)| *cast == index;
            let demand = self.program.demand(walk.activation.method, callee, operands, index);
            let demanded: Vec<_> = demand.types.iter().map(|ty| (index, ty.clone())).collect();
            let fits_traced = if demand.is_unchecked {
                args[index].is_null()
            } else {
                self.logic.pass_casts(&demanded, args, heap)?
            };
            let mut fits_any = Expr::bool(true);
            for (class, casts) in &hidden.by_class {
                let fits = self.logic.pass_casts(casts.iter().filter(of_argument), args, heap)?;
                fits_any = fits_any.and(&self.is_one_of(&args[0], std::slice::from_ref(class))?.implies(&fits));
            }
            let fits_lambdas = self.logic.pass_casts(hidden.by_lambdas.iter().filter(of_argument), args, heap)?;
            let fits_others = fits_traced.and(&fits_lambdas);
            if let Some(seen) = hidden.seen.as_ref().filter(|_| !fits_others.is_true()) {
                fits_any = fits_any.and(&self.is_one_of(&args[0], seen)?.or(&fits_others));
            }
            all = all.and(&if demand.has_gap { fits_any } else { fits_traced.or(&fits_any) });
        }
        Ok(all)
    }

    fn is_one_of(&mut self, object: &Expr, classes: &[Name]) -> Result<Expr> {
        let tests = classes.iter().map(|class| self.logic.instance_of(object, &Type::Class(class.clone())));
        Ok(Expr::either(tests.collect::<Result<Vec<_>>>()?))
    }
}

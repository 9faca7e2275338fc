//! Takes a virtual call once for each of a few classes that its receiver may have, and once for any other.

use crate::Execution;
use crate::walk::Walk;
use byteback_analysis::Targets;
use byteback_classfile::{Name, Type};
use byteback_hierarchy::Result;
use byteback_state::has_class;
use byteback_vimp::{Callee, Expr, Var};

const MAX_CLASSES: usize = 6;
const MAX_NESTING: usize = 2;

impl Execution<'_> {
    /// `operands` are the arguments as the code has them. False if the call never returns.
    pub(crate) fn dispatch(
        &mut self,
        walk: &mut Walk,
        result: Option<Var>,
        callee: &Callee,
        operands: &[Expr],
    ) -> Result<bool> {
        let args = self.values(walk, operands)?;
        let call = |this: &mut Self, walk: &mut Walk, args: &[Expr]| {
            let making = this.logic.begin_constructor(&callee.method, args);
            let returns = this.pass_casts(walk, callee, operands, args)? && this.call(walk, result, callee, args)?;
            making.into_iter().filter(|_| returns).for_each(|flag| this.logic.state.clear_flag(flag));
            Ok(returns)
        };
        let classes = self.likely_classes(walk, callee, &args)?;
        if classes.is_empty() {
            return call(self, walk, &args);
        }
        self.logic.state.ledger.has_inferred = true;
        self.split.push(callee.method.clone());
        let (from, variables) = (self.logic.state.here(), walk.variables.clone());
        let is_other = Expr::either(classes.iter().map(|class| has_class(&args[0], class))).not();
        let (mut ends, mut values) = (Vec::new(), Vec::new());
        for class in classes.iter().map(Some).chain([None]) {
            if !self.logic.state.branch(from, &class.map_or(is_other.clone(), |class| has_class(&args[0], class))) {
                continue;
            }
            let mut args = args.clone();
            if let Some(class) = class {
                // A name of its own, which has that class on every path.
                args[0] = self.logic.state.phi("receiver", vec![(self.logic.state.block(), args[0].clone())]);
                self.logic.state.assume_class(&args[0], class);
            }
            walk.variables = variables.clone();
            if call(self, walk, &args)? {
                ends.push(self.logic.state.here());
                values.extend(
                    result
                        .and_then(|var| walk.variables.get(&var))
                        .map(|value| (self.logic.state.block(), value.clone())),
                );
            }
        }
        self.split.pop();
        if ends.is_empty() {
            return Ok(false);
        }
        self.logic.state.merge(&ends);
        walk.variables = variables;
        if let Some(var) = result {
            let value = self.join_values(values, ends.len());
            walk.variables.insert(var, value);
        }
        Ok(true)
    }

    /// The visible classes of a receiver, if the call has neither a contract nor one certain target.
    fn likely_classes(&self, walk: &Walk, callee: &Callee, args: &[Expr]) -> Result<Vec<Type>> {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        let is_open =
            self.logic.state.looks_deeper() && callee.dispatched && self.exact_receiver(callee, args).is_none();
        if !is_open
            || !hierarchy.is_subject(&callee.class) && walk.modelled().is_none()
            || self.split.len() >= MAX_NESTING
            || self.split.contains(&callee.method)
        {
            return Ok(Vec::new());
        }
        let plan = program.plan(callee, None)?;
        if matches!(plan.targets, Targets::One(_)) || plan.contract.has_clauses() || plan.contract.is_pure() {
            return Ok(Vec::new());
        }
        let names = program.visible_receivers(callee)?;
        let is_telling = |name: &&Name| {
            let body = program.visible_target(callee, name).and_then(|target| program.body(&target).ok());
            body.is_some_and(|body| !program.runs_unknown_code(&body))
        };
        let names = if names.len() <= MAX_CLASSES { &names[..] } else { &[] };
        Ok(names.iter().filter(is_telling).cloned().map(Type::Class).collect())
    }
}

//! Quantifiers, and facts that are stated for all values.

use crate::{Logic, Scope};
use byteback_hierarchy::{Obstacle, Result};
use byteback_vimp::{Expr, Op, Sort};

/// Levels from here on are for the variables of facts that are stated for all arguments.
pub(crate) const FIRST_GENERAL_LEVEL: u8 = 24;

/// A body of plain arithmetic has no term by which a solver would instantiate it, so it gets the numbers that it
/// mentions, and their neighbours.
fn likely_instances(body: &Expr, level: u8, sort: Sort) -> Vec<Expr> {
    const MAX_NUMBERS: usize = 4;
    let may_match =
        |part: &Expr| !part.is_closed() && matches!(part.op, Op::Select | Op::Apply(_) | Op::Quantified { .. });
    if !sort.is_integer() || body.any(may_match) {
        return Vec::new();
    }
    let mut numbers = vec![Expr::default_of(sort)];
    body.visit(&mut |part| {
        for operand in
            part.args.iter().filter(|operand| !part.is_closed() && operand.is_closed() && operand.sort == sort)
        {
            numbers.extend((numbers.len() < MAX_NUMBERS && !numbers.contains(operand)).then(|| operand.clone()));
        }
    });
    let instance = |value: Expr| {
        body.replace(&mut |part| {
            if part.op == Op::Bound(level) { Some(value.clone()) } else { part.is_closed().then(|| part.clone()) }
        })
    };
    numbers.iter().flat_map(|number| [-1, 0, 1].map(|offset| number.plus(offset))).map(instance).collect()
}

impl Logic<'_> {
    pub(crate) fn quantify(&mut self, universal: bool, binder: &Expr, body: &Expr, scope: &Scope) -> Result<Expr> {
        let Op::Binder(id, class) = &binder.op else {
            return Err(Obstacle::invalid("a quantifier binds no `Binding`"));
        };
        if scope.depth >= FIRST_GENERAL_LEVEL {
            return Err(Obstacle::unsupported(format!("quantifiers nest more than {FIRST_GENERAL_LEVEL} deep")));
        }
        let variable = Expr::leaf(Op::Bound(scope.depth), binder.sort);
        let mut range = self.typed(&variable, &class.clone().unwrap_or(binder.sort.widest()), scope.heap)?;
        if binder.sort == Sort::Ref {
            self.generality.ranges_over_objects = true;
            range = range.and(&variable.at_most(&self.state.newest(scope.heap)));
        }
        let mut inner = Scope { depth: scope.depth + 1, ..scope.clone() };
        inner.bind(*id, variable);
        let mut body = self.evaluate(body, &inner)?;
        if binder.sort == Sort::Bool {
            let with = |value: bool| {
                body.replace(&mut |part| match &part.op {
                    _ if part.is_closed() => Some(part.clone()),
                    Op::Bound(level) if *level == scope.depth && part.sort == Sort::Bool => Some(Expr::bool(value)),
                    _ => None,
                })
            };
            return Ok(if universal { with(false).and(&with(true)) } else { with(false).or(&with(true)) });
        }
        let mut bound = vec![(scope.depth, binder.sort)];
        // One quantifier over several variables lets the solver find a trigger for all of them.
        if let Op::Quantified { universal: same, bound: more, .. } = &body.op
            && *same == universal
            && more.iter().all(|(level, _)| *level > scope.depth)
        {
            bound.extend(more);
            body = body.args[0].clone();
        }
        // Every type has a value, so a body that does not mention the variable stands for itself.
        if body.is_closed() {
            return Ok(body);
        }
        let body = if universal { range.implies(&body) } else { range.and(&body) };
        let instances = if bound.len() == 1 { likely_instances(&body, scope.depth, binder.sort) } else { Vec::new() };
        let quantified = Expr::test(Op::Quantified { universal, bound, weight: 1 }, &[&body]);
        // An inner one waits for the outermost, which may merge with it.
        let is_whole = scope.depth == 0 || quantified.is_closed();
        let quantified = if self.state.infers() && is_whole { self.with_views(&quantified) } else { quantified };
        let parts = instances.into_iter().chain([quantified]);
        Ok(if universal { Expr::all(parts) } else { Expr::either(parts) })
    }

    /// Assumes a fact about some terms. Terms with bound variables give way to variables of the fact's own.
    ///
    /// `state` gives, for the terms, the trigger and the fact.
    pub(crate) fn note_about(
        &mut self,
        terms: &[Expr],
        state: impl FnOnce(&mut Self, &[Expr]) -> Result<(Expr, Expr)>,
    ) -> Result<()> {
        let mut bound = Vec::new();
        let mut general = Vec::new();
        for term in terms {
            let level = FIRST_GENERAL_LEVEL + bound.len() as u8;
            if term.is_closed() {
                general.push(term.clone());
            } else if level < 64 {
                bound.push((level, term.sort));
                general.push(Expr::leaf(Op::Bound(level), term.sort));
            } else {
                return Ok(());
            }
        }
        if !bound.is_empty() {
            general = general.into_iter().map(|term| self.state.named("value", term)).collect();
        }
        let (trigger, fact) = state(self, &general)?;
        self.state.assume(fact.for_all(bound, &trigger));
        Ok(())
    }
}

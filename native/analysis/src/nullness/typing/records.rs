//! Turns the solved graph into what each body owes, and what a proof of it may take as known.

use super::fields::Giver;
use super::{Activation, Typing};
use crate::is_compiler_helper;
use crate::nullness::declared::Scope;
use crate::nullness::notes::{Fact, Record};
use crate::nullness::places::{Place, breach};
use crate::nullness::qualifiers::{NULL, Qualifiers};
use crate::nullness::shapes::{Site, Ty};
use crate::nullness::trace::{Source, Trace, Use};
use byteback_classfile::Type;
use byteback_hierarchy::{Result, is_value_class, position};
use byteback_nullness::{Declared, Mark, Presence};
use byteback_vimp::{Action, Op, Region, Sort, Var};
use rustc_hash::FxHashSet;

impl Typing<'_> {
    /// For a call that gives null if there is nothing to find.
    pub(super) fn weigh_presence(
        &mut self,
        presence: Presence,
        declared: &Declared,
        scope: &Scope,
        result: &mut Ty,
        giver: Giver,
    ) -> Result<()> {
        let Some((trace, step)) = giver else { return Ok(()) };
        let Some(Action::Call(_, callee, _)) = trace.action(step) else { return Ok(()) };
        let place = Place::Result(callee.method.clone());
        let found = self.graph.source(&Declared { mark: Mark::Assumed, ..declared.clone() }, scope, place)?.qualifier;
        self.current().finds.push((step.spot, presence, found));
        let key = step.operands.get(1).copied().flatten();
        if step.finds_key && key.is_some_and(|key| self.is_plain_key(trace, key)) {
            (result.qualifier, self.current().record.is_concerned) = (found, true);
        }
        Ok(())
    }

    /// Whether comparing the value runs no verified code. Other keys are left to a proof.
    fn is_plain_key(&mut self, trace: &Trace, key: Use) -> bool {
        let ty = match trace.values[key.value].source {
            // Without a handler, it is a constant and no exception.
            Source::Object => return trace.body.blocks.iter().all(|block| block.handlers.is_empty()),
            Source::Parameter(index) => self.current().record.method.argument_types().into_iter().nth(index),
            Source::Step(step) => match trace.action(&trace.steps[step]) {
                Some(Action::Call(_, callee, _)) => callee.method.signature.result.clone(),
                Some(Action::Assign(_, read)) if let Op::Read(region) = &read.op => Some(region.ty().clone()),
                _ => None,
            },
            _ => None,
        };
        let is_enum = |name: &str| self.program.hierarchy.class(name).is_ok_and(|class| class.access.is_enum());
        matches!(ty, Some(Type::Class(name)) if is_value_class(&name) || is_enum(&name))
    }

    pub(super) fn into_records(mut self) -> Vec<Record> {
        let qualifiers = &self.graph.qualifiers;
        let mut seen = FxHashSet::default();
        for found in qualifiers.breaches() {
            let Site { activation, spot, unless, parameter } = found.label.clone();
            let Activation { trace, record, .. } = &mut self.activations[activation];
            // Several overridden methods, or several parts of one type, may all say the same.
            let about = parameter.ok_or_else(|| found.origin.subject().replace("<>", ""));
            if unless.is_none() && !seen.insert((activation, spot, about)) {
                continue;
            }
            let at = trace
                .as_ref()
                .map_or_else(|| record.method.position(), |it| position(&record.method.class, it.line(spot)));
            let finding = breach(at, &found.origin, found.is_unspecified, &found.demand);
            match trace {
                Some(trace) => record.owe(&trace.body, spot, unless, finding),
                None => record.findings.push(finding),
            }
        }
        for activation in &mut self.activations {
            if let Some(trace) = activation.trace.clone() {
                activation.conclude(&trace, qualifiers);
            }
        }
        self.activations.into_iter().map(|activation| activation.record).collect()
    }
}

impl Activation {
    fn conclude(&mut self, trace: &Trace, qualifiers: &Qualifiers<Site>) {
        let is_clean = |value: usize| qualifiers.nulls(self.types[value].qualifier) == 0;
        let is_safe = |used: &Use| used.is_non_null || is_clean(used.value);
        let (record, body, mut known) = (&mut self.record, &trace.body, Vec::new());
        // A helper is given null for what has a default.
        if !is_compiler_helper(&record.method) {
            let parameters =
                (usize::from(record.method.has_receiver())..body.parameters).filter(|index| is_clean(*index));
            let values = parameters.map(|index| body.value(Var(index as u32))).filter(|value| value.sort == Sort::Ref);
            known.extend(values.map(|value| ((0, 0), Fact::Before(value))));
        }
        record.gives_no_null = true;
        for step in &trace.steps {
            let (action, last) = (trace.action(step), step.operands.last().copied().flatten());
            let is_check = matches!(action, Some(Action::Check(..)));
            for (used, written) in step.operands.iter().zip(trace.written(step)) {
                let Some(used) = used.filter(|used| is_safe(used) && written.as_var().is_some()) else { continue };
                // A proof knows the others from where they are made, but forgets variables in loops.
                let is_joined = matches!(trace.values[used.value].source, Source::Join(_));
                known.extend(
                    (is_check || is_joined || !is_clean(used.value)).then_some((step.spot, Fact::Before(written))),
                );
                record.is_concerned |= is_check && qualifiers.nulls(self.types[used.value].qualifier) & NULL != 0;
            }
            let is_doubted = |value: &usize| self.assumed.contains(value) && self.doubted.contains(value);
            if matches!(action, Some(Action::Assign(..) | Action::Call(..)))
                && step.result.is_some_and(|value| is_clean(value) && !is_doubted(&value))
            {
                known.push((step.spot, Fact::Result));
            }
            match action {
                _ if last.as_ref().is_none_or(is_safe) => {}
                None => record.gives_no_null &= !trace.is_return(step),
                // Nobody can have tested the fields of an object before it is made.
                Some(Action::Write(Region::Field(_), ..))
                    if record.method.is_constructor() && step.operands[0].is_some_and(|object| object.value == 0) => {}
                Some(Action::Write(Region::Static(field), ..))
                    if record.method.is_initialiser() && field.class.name == record.method.class.name => {}
                Some(Action::Write(Region::Field(field) | Region::Static(field), ..)) => {
                    record.clears.push(field.clone())
                }
                Some(_) => {}
            }
        }
        let found = self.finds.iter().filter(|(.., qualifier)| qualifiers.nulls(*qualifier) == 0);
        known.extend(found.map(|(spot, presence, _)| (*spot, Fact::Found(*presence))));
        record.known = if self.is_told { known } else { Vec::new() };
    }
}

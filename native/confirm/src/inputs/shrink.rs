//! Makes a plan simpler for as long as it still shows its finding.

use super::generate::{Generator, Wish};
use super::nulls::Nulls;
use super::plan::{Form, Input, Plan, Reply};
use super::primitives::{floating, number};
use byteback_classfile::{Generic, Type};
use byteback_interpreter::Value;

/// `shows` gives `None` once there is no fuel left.
pub fn shrink(generator: &mut Generator, mut plan: Plan, shows: &mut dyn FnMut(&mut Plan) -> Option<bool>) -> Plan {
    (generator.size, generator.seed) = (0, None);
    let mut adopt = |plan: &mut Plan, candidates: Vec<Plan>| {
        for mut candidate in candidates {
            if shows(&mut candidate)? {
                *plan = candidate;
                return Some(true);
            }
        }
        Some(false)
    };
    let mut pass = |plan: &mut Plan, fills_nulls: bool| {
        let mut has_changed = false;
        while adopt(plan, with_less_around(plan))? {}
        let mut at = 0;
        while let Some(input) = plan.inputs().get(at).copied() {
            let candidates =
                simpler(generator, input, fills_nulls).into_iter().map(|form| plan.with(input.id, form)).collect();
            let is_simpler = adopt(plan, candidates)?;
            has_changed |= is_simpler;
            at += usize::from(!is_simpler);
        }
        Some(has_changed)
    };
    // A null that is not the cause would make the reproducer fail for another reason once the bug is fixed.
    let _ = pass(&mut plan, false).and_then(|_| pass(&mut plan, true));
    plan
}

fn without_each<T: Clone>(all: &[T]) -> Vec<Vec<T>> {
    let halves =
        [&all[..all.len() / 2], &all[all.len() / 2..]].map(<[T]>::to_vec).into_iter().filter(|_| all.len() > 3);
    halves.chain((0..all.len().min(8)).rev().map(|at| [&all[..at], &all[at + 1..]].concat())).collect()
}

fn with_less_around(plan: &Plan) -> Vec<Plan> {
    let with_asserts = (!plan.has_asserts).then(|| Plan { has_asserts: true, ..plan.clone() });
    let fewer_steps = without_each(&plan.steps).into_iter().map(|steps| Plan { steps, ..plan.clone() });
    with_asserts.into_iter().chain(fewer_steps).collect()
}

fn simpler(generator: &mut Generator, input: &Input, fills_nulls: bool) -> Vec<Form> {
    match (&input.form, &*input.ty) {
        (Form::Primitive(value), Generic::Primitive(ty)) => {
            smaller(ty, *value).into_iter().map(Form::Primitive).collect()
        }
        (Form::Null | Form::Same(_), _) if fills_nulls => {
            generator.earlier.clear();
            let plain = generator.form(input.id, &Wish { nulls: input.nulls.and(Nulls::NOWHERE), ..Wish::like(input) });
            // Those of a linked structure would never end.
            Vec::from_iter(plain.filter(|form| !has_null(&Input { form: form.clone(), ..input.clone() })))
        }
        (Form::CopyOfText(text), _) => vec![Form::Text(text.clone())],
        (Form::Text(text), _) if text.len() > 1 => {
            without_each(text).into_iter().map(|it| Form::Text(it.into())).collect()
        }
        (Form::Array(ty, elements), _) => {
            without_each(elements).into_iter().map(|it| Form::Array(ty.clone(), it)).collect()
        }
        (Form::Made(made), _) => without_each(&made.steps)
            .into_iter()
            .map(|steps| Form::Made(super::plan::Made { steps, ..made.clone() }))
            .collect(),
        (Form::StandIn(interface, answers), _) => {
            let throwing =
                (0..answers.len()).filter(|at| matches!(answers[*at].reply, Reply::Throws) && answers.len() > 1);
            throwing.map(|at| Form::StandIn(interface.clone(), [&answers[..at], &answers[at + 1..]].concat())).collect()
        }
        _ => Vec::new(),
    }
}

fn has_null(input: &Input) -> bool {
    matches!(input.form, Form::Null) || input.parts().into_iter().any(has_null)
}

fn smaller(ty: &Type, value: Value) -> Vec<Value> {
    if let Some(value) = value.floating() {
        let rank = |it: f64| (!it.is_finite(), it.fract() != 0.0, it.abs().to_bits(), it.is_sign_negative());
        let candidates = [0.0, 1.0, -1.0, 0.5, value.trunc()].into_iter().filter(|it| rank(*it) < rank(value));
        return candidates.map(|it| floating(ty, it)).collect();
    }
    let value = i128::from(value.integer().unwrap_or(0));
    if *ty == Type::Char {
        return Vec::from_iter((value != 97).then(|| number(ty, 97)));
    }
    let near = (value.abs() <= 16).then_some(value - value.signum());
    let mut candidates = Vec::from_iter([0, 1, -1, 2, -value, value / 256, value / 2].into_iter().chain(near));
    candidates
        .retain(|it| (it.abs(), *it < 0) < (value.abs(), value < 0) && number(ty, *it).integer() == Some(*it as i64));
    candidates.sort_by_key(|it| (it.abs(), *it < 0));
    candidates.dedup();
    candidates.into_iter().map(|it| number(ty, it)).collect()
}

//! Changes a plan a little, so that its run may take another way.

use super::generate::{Generator, MAX_LENGTH, Wish};
use super::plan::{Form, Input, Plan};
use super::primitives::{floating, number};
use byteback_classfile::Generic;
use byteback_interpreter::Value;
use std::rc::Rc;

/// The number that an input is, or its length.
fn measure(input: &Input) -> Option<Value> {
    match &input.form {
        Form::Primitive(value) => Some(*value),
        Form::Text(text) | Form::CopyOfText(text) => Some(Value::Int(text.len() as i32)),
        Form::Array(_, elements) => Some(Value::Int(elements.len() as i32)),
        _ => None,
    }
}

impl Generator<'_> {
    /// `comparisons` are those that the plan's run made.
    pub fn mutant(&mut self, plan: &Plan, comparisons: &[(Value, Value)]) -> Option<Plan> {
        let inputs = plan.inputs();
        if let Some(compared) = self.random.choice(comparisons).filter(|_| self.random.bool()) {
            let (have, want) = if self.random.bool() { *compared } else { (compared.1, compared.0) };
            return self.towards(plan, &inputs, have, want);
        }
        let statics = self.known.fields.iter().filter(|field| field.access.is_static());
        if let Some(field) = self.random.choice(statics.cloned().collect::<Vec<_>>()).filter(|_| self.one_in(8)) {
            self.earlier.clear();
            return Some(Plan {
                steps: [plan.steps.clone(), vec![self.static_step(&field)?]].concat(),
                ..plan.clone()
            });
        }
        let at = self.random.usize(..inputs.len().max(1));
        let input = *inputs.get(at)?;
        self.remember(plan, &inputs[..at]);
        let form = if self.random.bool() { self.reshaped(input) } else { None };
        Some(plan.with(input.id, form.or_else(|| self.form(input.id, &Wish::like(input)))?))
    }

    /// Lets a new input be one of these.
    fn remember(&mut self, plan: &Plan, inputs: &[&Input]) {
        let is_of_library = |input: &&Input| matches!(&input.form, Form::Made(it) if self.program.hierarchy.is_system(&it.call.method.class.name));
        let makers = plan.inputs().into_iter().filter(is_of_library);
        let hidden: Vec<_> = makers
            .flat_map(|it| if let Form::Made(made) = &it.form { &made.call.args[..] } else { &[] })
            .map(|it| it.id)
            .collect();
        let typed = |input: &&Input| match &input.form {
            _ if hidden.contains(&input.id) || !input.nulls.can_be_shared(self.program) => None,
            Form::Made(_) | Form::Array(..) | Form::CopyOfText(_) | Form::StandIn(..) => {
                Some((input.id, Rc::new(input.own_type()), None))
            }
            _ => None,
        };
        self.earlier = inputs.iter().filter_map(typed).collect();
    }

    /// Moves a number so that one operand of a comparison may come to be the other, or next to it.
    fn towards(&mut self, plan: &Plan, inputs: &[&Input], have: Value, want: Value) -> Option<Plan> {
        let measured: Vec<_> = inputs.iter().filter_map(|input| Some((*input, measure(input)?))).collect();
        let equal: Vec<_> = measured.iter().filter(|(_, value)| value.bits() == have.bits()).copied().collect();
        let likely = if equal.is_empty() || self.one_in(4) { &measured } else { &equal };
        let (input, value) = *self.random.choice(likely)?;
        let (sign, slack) = (if self.one_in(4) { -1 } else { 1 }, self.random.i8(-1..=1));
        let exact = |value: Value| value.integer().map(i128::from);
        let moved = || Some(exact(value)? + (exact(want)? - exact(have)?) * i128::from(sign) + i128::from(slack));
        let form = match (&input.form, &*input.ty) {
            (Form::Primitive(_), Generic::Primitive(ty)) => Form::Primitive(match moved() {
                Some(moved) => number(ty, moved),
                None => {
                    let want = want.floating().or(want.integer().map(|it| it as f64))?;
                    floating(
                        ty,
                        [want.next_down(), want, want.next_up(), want + 1.0, want - 1.0][self.random.usize(..5)],
                    )
                }
            }),
            _ => self.resized(input, usize::try_from(moved()?).ok().filter(|length| *length <= MAX_LENGTH)?)?,
        };
        Some(plan.with(input.id, form))
    }

    fn resized(&mut self, input: &Input, length: usize) -> Option<Form> {
        match &input.form {
            Form::Text(text) | Form::CopyOfText(text) => {
                Some(Form::Text(text.iter().copied().chain(std::iter::repeat(u16::from(b'a'))).take(length).collect()))
            }
            Form::Array(ty, elements) => {
                let mut elements = elements[..length.min(elements.len())].to_vec();
                let Generic::Array(declared) = &*input.ty else { return None };
                let is_as_declared = input.ty.erasure().as_ref() == Some(ty);
                let each = elements
                    .first()
                    .map(Wish::like)
                    .or(is_as_declared.then(|| Wish::new((**declared).clone(), input.nulls.part(self.program, 0))));
                self.earlier.clear();
                while elements.len() < length {
                    elements.push(self.input(each.clone()?)?);
                }
                Some(Form::Array(ty.clone(), elements))
            }
            _ => None,
        }
    }

    /// With one part more or less, or its parts in order.
    fn reshaped(&mut self, input: &Input) -> Option<Form> {
        let mut form = input.form.clone();
        match &mut form {
            Form::Primitive(value) => {
                let Generic::Primitive(ty) = &*input.ty else { return None };
                *value = number(ty, i128::from(value.integer()?) + self.random.i128(-2..=2));
            }
            Form::Array(_, elements) if !elements.is_empty() && self.one_in(3) => {
                drop(elements.remove(self.random.usize(..elements.len())))
            }
            Form::Array(_, elements) if self.one_in(2) => {
                elements.sort_by_key(|it| measure(it).and_then(Value::integer))
            }
            Form::Array(_, elements) => return self.resized(input, elements.len() + 1),
            Form::Made(made) if !made.steps.is_empty() && self.one_in(4) => {
                drop(made.steps.remove(self.random.usize(..made.steps.len())))
            }
            Form::Made(made) => {
                self.depth += 1;
                let step = self.any_step(&made.ty, input.nulls);
                self.depth -= 1;
                made.steps.push(step?);
            }
            _ => return None,
        }
        Some(form)
    }
}

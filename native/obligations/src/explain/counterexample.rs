//! A solver's model, in source names and Java values.

use super::inputs::{Input, Inputs, SHOWN_ELEMENTS, Step};
use crate::state::class_number;
use byteback_classfile::Type;
use byteback_hierarchy::simple_name;
use byteback_vimp::Expr;
use rustc_hash::FxHashMap;

#[derive(Clone, Debug, PartialEq)]
pub enum Sample {
    Bool(bool),
    /// A number or a reference.
    Integer(i128),
    Floating(f64),
    /// What a class's number stands for: the class, or with `false` some subclass that the proof does not mention.
    Class(Type, bool),
}

pub type Model = FxHashMap<Expr, Sample>;

fn integer(model: &Model, term: &Expr) -> Option<i128> {
    match model.get(term) {
        Some(Sample::Integer(value)) => Some(*value),
        _ => term.as_integer().map(i128::from),
    }
}

fn type_name(ty: &Type) -> String {
    match ty {
        Type::Class(name) => simple_name(name).to_owned(),
        Type::Array(element) => format!("{}[]", type_name(element)),
        primitive => primitive.to_string(),
    }
}

fn primitive(sample: &Sample, ty: &Type) -> Option<String> {
    Some(match (sample, ty) {
        (Sample::Bool(value), _) => value.to_string(),
        (Sample::Integer(value), Type::Long) => format!("{value}L"),
        (Sample::Integer(value @ (0x27 | 0x5c)), Type::Char) => format!("'\\{}'", *value as u8 as char),
        (Sample::Integer(value @ 0x20..0x7f), Type::Char) => format!("'{}'", *value as u8 as char),
        // A Unicode escape for a line break would end the line in Java source.
        (Sample::Integer(value @ 0..0x20), Type::Char) => format!("'\\{value:o}'"),
        (Sample::Integer(value), Type::Char) => format!("'\\u{value:04x}'"),
        (Sample::Integer(value), _) => value.to_string(),
        (Sample::Floating(value), _) if !value.is_finite() => {
            let class = if *ty == Type::Float { "Float" } else { "Double" };
            let name = if value.is_nan() {
                "NaN"
            } else if *value > 0.0 {
                "POSITIVE_INFINITY"
            } else {
                "NEGATIVE_INFINITY"
            };
            format!("{class}.{name}")
        }
        (Sample::Floating(value), Type::Float) => format!("{:?}f", *value as f32),
        (Sample::Floating(value), _) => format!("{value:?}"),
        (Sample::Class(..), _) => return None,
    })
}

struct Writer<'a> {
    inputs: &'a Inputs,
    model: &'a Model,
    /// The name under which each object was first shown.
    objects: FxHashMap<i128, String>,
    /// The name of each input that has parts of its own to show.
    paths: Vec<Option<String>>,
    lines: Vec<(String, String)>,
}

impl Inputs {
    pub(super) fn counterexample(&self, shown: &[(String, Type, Expr)], model: &Model) -> Vec<(String, String)> {
        let constants = self.constants.iter().filter_map(|(name, value)| Some((integer(model, value)?, name.clone())));
        let objects = constants.chain([(0, "null".to_owned())]).collect();
        let mut writer = Writer { inputs: self, model, objects, paths: Vec::new(), lines: Vec::new() };
        (0..self.all.len()).for_each(|index| writer.input(index));
        for (name, ty, term) in shown {
            let is_taken = writer.lines.iter().any(|(known, _)| known == name);
            let name = if is_taken { format!("{name} (now)") } else { name.clone() };
            let value = writer.value(&name, ty, term, None);
            writer.lines.extend(value.map(|value| (name, value)));
        }
        writer.lines
    }
}

impl Writer<'_> {
    fn input(&mut self, index: usize) {
        let Input { step, ty, value, .. } = &self.inputs.all[index];
        let name = match step {
            Step::Root(name) => Some(name.clone()),
            Step::Field(owner, field) => self.paths[*owner].as_ref().map(|owner| format!("{owner}.{field}")),
            Step::Element(array, at) => {
                let length = integer(self.model, &self.inputs.all[*array].value.length());
                let at = integer(self.model, at).filter(|at| (0..length.unwrap_or(0)).contains(at));
                let is_listed =
                    length <= Some(SHOWN_ELEMENTS.into()) && primitive_sample(self.model, ty, value).is_some();
                self.paths[*array].as_ref().zip(at).filter(|_| !is_listed).map(|(array, at)| format!("{array}[{at}]"))
            }
        };
        let reference = integer(self.model, value).filter(|_| matches!(ty, Type::Class(_) | Type::Array(_)));
        let text = name.as_ref().and_then(|name| self.value(name, ty, value, Some(index)));
        // The parts of an object go under its first name.
        let first_name =
            reference.filter(|reference| *reference != 0).and_then(|reference| self.objects.get(&reference).cloned());
        self.paths.push(first_name.filter(|_| name.is_some()));
        if let Some((name, text)) = name.zip(text)
            && self.lines.iter().all(|(known, _)| *known != name)
            && (name != "this" || text != format!("new {}()", type_name(ty)))
        {
            self.lines.push((name, text));
        }
    }

    fn value(&mut self, name: &str, ty: &Type, term: &Expr, input: Option<usize>) -> Option<String> {
        if !matches!(ty, Type::Class(_) | Type::Array(_)) {
            return primitive_sample(self.model, ty, term);
        }
        let reference = integer(self.model, term)?;
        if let Some(known) = self.objects.get(&reference).filter(|known| *known != name) {
            return Some(known.clone());
        }
        self.objects.insert(reference, name.to_owned());
        let class = match self.model.get(&class_number(term)) {
            Some(Sample::Class(class, true)) => class,
            Some(Sample::Class(class @ Type::Class(_), false)) if class != ty => {
                return Some(format!("new {}() {{}}", type_name(class)));
            }
            _ => ty,
        };
        let Type::Array(element) = class else { return Some(format!("new {}()", type_name(class))) };
        let length = integer(self.model, &term.length()).unwrap_or(0);
        let element_at = |at: i128| {
            let step = Step::Element(input?, Expr::int(at as i32));
            primitive_sample(self.model, element, &self.inputs.all.iter().find(|input| input.step == step)?.value)
        };
        let listed: Option<Vec<String>> =
            (1..=i128::from(SHOWN_ELEMENTS)).contains(&length).then(|| (0..length).map(element_at).collect()).flatten();
        Some(match listed {
            Some(elements) => format!("new {} {{{}}}", type_name(class), elements.join(", ")),
            None => format!("new {}", type_name(class).replacen("[]", &format!("[{length}]"), 1)),
        })
    }
}

fn primitive_sample(model: &Model, ty: &Type, term: &Expr) -> Option<String> {
    primitive(model.get(term).filter(|_| !matches!(ty, Type::Class(_) | Type::Array(_)))?, ty)
}

//! A solver's model, in source names and Java values.

use byteback_classfile::Type;
use byteback_hierarchy::{OBJECT, simple_name};
use byteback_proof::{Input, Inputs, SHOWN_ELEMENTS, Shown, Step, class_number};
use byteback_vimp::{Expr, Sort};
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

const DEFAULTS: [&str; 7] = ["null", "false", "0", "0L", "'\\0'", "0.0f", "0.0"];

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
    /// The declared type that goes with that name.
    types: FxHashMap<String, &'a Type>,
    /// The name of each input that has parts of its own to show.
    paths: Vec<Option<String>>,
    lines: Vec<(String, String)>,
}

pub fn counterexample(inputs: &Inputs, shown: &Shown, model: &Model) -> Vec<(String, String)> {
    let constants = inputs.constants.iter().filter_map(|(name, value)| Some((integer(model, value)?, name.clone())));
    let objects = constants.chain([(0, "null".to_owned())]).collect();
    let mut writer =
        Writer { inputs, model, objects, types: FxHashMap::default(), paths: Vec::new(), lines: Vec::new() };
    (0..inputs.all.len()).for_each(|index| writer.input(index));
    for (name, ty, term) in shown {
        let is_taken = writer.lines.iter().any(|(known, _)| known == name);
        let name = if is_taken { format!("{name} (now)") } else { name.clone() };
        let value = writer.value(&name, ty, term, None);
        writer.lines.extend(value.map(|value| (name, value)));
    }
    writer.lines
}

impl Writer<'_> {
    /// The input's name, with a cast if it was first shown as something else.
    fn path_as(&self, input: usize, ty: &Type) -> Option<String> {
        let path = self.paths[input].as_ref()?;
        Some(if self.types.get(path).is_none_or(|shown| *shown == ty) {
            path.clone()
        } else {
            format!("(({}) {path})", type_name(ty))
        })
    }

    fn input(&mut self, index: usize) {
        let Input { step, ty, value, is_guessed, .. } = &self.inputs.all[index];
        let name = match step {
            Step::Root(name) => Some(name.clone()),
            Step::Cast(whole, _) => {
                let fits = self.model.get(&value.instance_of(ty)) == Some(&Sample::Bool(true));
                return self.paths.push(self.paths[*whole].clone().filter(|_| fits));
            }
            Step::Field(owner, field) => {
                let is_namesake = |other: &Input| match &other.step {
                    Step::Field(_, each) => each.name == field.name && each != field,
                    _ => false,
                };
                let declaring = Type::Class(field.class.name.clone());
                let ty = if self.inputs.all.iter().any(is_namesake) { &declaring } else { &self.inputs.all[*owner].ty };
                self.path_as(*owner, ty).map(|owner| format!("{owner}.{}", field.name))
            }
            Step::Element(array, at) => {
                let length = integer(self.model, &self.inputs.all[*array].value.length());
                let at = integer(self.model, at).filter(|at| (0..length.unwrap_or(0)).contains(at));
                let path = self.path_as(*array, &self.inputs.all[*array].ty);
                let is_listed = self
                    .lines
                    .iter()
                    .any(|(name, text)| Some(name) == self.paths[*array].as_ref() && text.ends_with('}'));
                path.zip(at).filter(|_| !is_listed).map(|(array, at)| format!("{array}[{at}]"))
            }
        };
        let reference = integer(self.model, value).filter(|_| matches!(ty, Type::Class(_) | Type::Array(_)));
        let text = name.as_ref().and_then(|name| self.value(name, ty, value, Some(index)));
        if let Some(name) = &name {
            self.types.entry(name.clone()).or_insert(ty);
        }
        // The parts of an object go under its first name.
        let first_name =
            reference.filter(|reference| *reference != 0).and_then(|reference| self.objects.get(&reference).cloned());
        self.paths.push(first_name.filter(|_| name.is_some()));
        if let Some((name, text)) = name.zip(text)
            && self.lines.iter().all(|(known, _)| *known != name)
            && !(*is_guessed && DEFAULTS.contains(&text.as_str()))
            && (name != "this" || self.inputs.is_for_subclass || text != format!("new {}()", type_name(ty)))
        {
            self.lines.push((name, text));
        }
    }

    /// Only the inputs that are declared as arrays have their lengths observed.
    fn length(&self, array: i128) -> i128 {
        let aliases =
            self.model.keys().filter(|term| term.sort == Sort::Ref && integer(self.model, term) == Some(array));
        aliases.filter_map(|term| integer(self.model, &term.length())).next().unwrap_or(0)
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
            Some(Sample::Class(class @ Type::Array(_), false)) => class,
            Some(Sample::Class(class, false)) => {
                // An unmentioned class may implement the declared interface.
                let class = if *class == Type::class(OBJECT) { ty } else { class };
                return Some(format!("new {}() {{}}", type_name(class)));
            }
            _ => ty,
        };
        let Type::Array(element) = class else { return Some(format!("new {}()", type_name(class))) };
        let length = self.length(reference);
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

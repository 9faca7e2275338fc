//! A solver's counterexample, as values to try first. It need not be a state that can be built.

use byteback_classfile::Type;
use byteback_explain::{Model, Sample};
use byteback_hierarchy::FieldId;
use byteback_interpreter::Value;
use byteback_proof::{Inputs, Step, class_number};
use byteback_vimp::{Expr, Sort};
use rustc_hash::FxHashMap;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Hint {
    Number(Value),
    Null,
    Object(i128),
}

#[derive(Default)]
pub(crate) struct Sketch {
    pub class: Option<Type>,
    pub length: Option<usize>,
    pub fields: Vec<(FieldId, Hint)>,
    pub elements: Vec<(usize, Hint)>,
}

#[derive(Default)]
pub struct Seed {
    /// The arguments and the static fields, by name.
    roots: Vec<(String, Hint)>,
    /// All that the model has, also for the results of calls.
    pub(crate) numbers: Vec<Value>,
    pub(crate) objects: FxHashMap<i128, Sketch>,
}

fn integer(model: &Model, term: &Expr) -> Option<i128> {
    if let Some(Sample::Integer(value)) = model.get(term) { Some(*value) } else { term.as_integer().map(i128::from) }
}

fn hint(model: &Model, term: &Expr) -> Option<Hint> {
    Some(match (model.get(term)?, term.sort) {
        (Sample::Integer(0), Sort::Ref) => Hint::Null,
        (Sample::Integer(object), Sort::Ref) => Hint::Object(*object),
        (Sample::Integer(value), Sort::Long) => Hint::Number(Value::Long(*value as i64)),
        (Sample::Integer(value), _) => Hint::Number(Value::Int(*value as i32)),
        (Sample::Bool(value), _) => Hint::Number((*value).into()),
        (Sample::Floating(value), Sort::Float) => Hint::Number(Value::Float(*value as f32)),
        (Sample::Floating(value), _) => Hint::Number(Value::Double(*value)),
        _ => return None,
    })
}

impl Seed {
    pub fn new(inputs: &Inputs, model: &Model) -> Seed {
        let (mut seed, size) = (Seed::default(), |term: &Expr| usize::try_from(integer(model, term)?).ok());
        for input in &inputs.all {
            let Some(value) = hint(model, &input.value) else { continue };
            let owner = |owner: &usize| integer(model, &inputs.all[*owner].value).unwrap_or(0);
            match &input.step {
                Step::Root(name) => seed.roots.push((name.clone(), value)),
                Step::Field(at, field) => {
                    seed.objects.entry(owner(at)).or_default().fields.push((field.clone(), value))
                }
                Step::Element(at, index) => {
                    seed.objects.entry(owner(at)).or_default().elements.extend(size(index).map(|index| (index, value)))
                }
                _ => {}
            }
            if let Hint::Object(object) = value {
                let sketch = seed.objects.entry(object).or_default();
                sketch.length = sketch.length.or(size(&input.value.length()));
                if let Some(Sample::Class(class, true)) = model.get(&class_number(&input.value)) {
                    sketch.class = Some(class.clone());
                }
            }
        }
        seed.numbers.extend(
            model.keys().filter_map(|it| if let Hint::Number(number) = hint(model, it)? { Some(number) } else { None }),
        );
        seed.numbers.sort_by_key(|number| (number.bits(), matches!(number, Value::Int(_) | Value::Float(_))));
        seed.numbers.dedup();
        seed
    }

    pub(crate) fn root(&self, name: &str) -> Option<Hint> {
        self.roots.iter().find(|(own, _)| own == name).map(|(_, hint)| *hint)
    }
}

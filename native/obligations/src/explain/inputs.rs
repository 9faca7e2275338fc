//! The parts of the state on entry that the code or its contract looks at.

use crate::Builder;
use crate::state::{HeapId, class_number};
use byteback_classfile::Type;
use byteback_vimp::{Expr, Op, Region, Sort};
use rustc_hash::FxHashMap;

/// More would not be read.
const MAX_INPUTS: usize = 40;
/// Arrays up to this length are shown whole.
pub(super) const SHOWN_ELEMENTS: i32 = 4;

#[derive(PartialEq)]
pub(super) enum Step {
    Root(String),
    Field(usize, String),
    Element(usize, Expr),
}

pub(super) struct Input {
    pub step: Step,
    pub ty: Type,
    /// In the heap on entry.
    pub value: Expr,
    pub is_indexed: bool,
}

#[derive(Default)]
pub struct Inputs {
    pub(super) all: Vec<Input>,
    /// Literals and constants, by which a reference can be named.
    pub(super) constants: Vec<(String, Expr)>,
    /// For a term of the proof, the input that it was read as.
    terms: FxHashMap<Expr, usize>,
}

impl Inputs {
    fn add(&mut self, step: Step, ty: &Type, value: Expr) -> usize {
        self.all.iter().position(|input| input.step == step).unwrap_or_else(|| {
            self.all.push(Input { step, ty: ty.clone(), value, is_indexed: false });
            self.all.len() - 1
        })
    }

    pub(crate) fn add_argument(&mut self, name: String, ty: &Type, value: &Expr) {
        let index = self.add(Step::Root(name), ty, value.clone());
        self.terms.insert(value.clone(), index);
    }

    pub(crate) fn is_argument(&self, value: &Expr) -> bool {
        self.terms.get(value).is_some_and(|index| self.all[*index].value == *value)
    }

    pub(crate) fn name_constant(&mut self, name: String, value: &Expr) {
        if self.constants.len() < MAX_INPUTS && self.constants.iter().all(|(_, known)| known != value) {
            self.constants.push((name, value.clone()));
        }
    }

    /// The terms whose values a counterexample needs.
    pub fn probes(&self) -> Vec<Expr> {
        let of_input = |input: &Input| {
            let length = matches!(input.ty, Type::Array(_)).then(|| input.value.length());
            let class = (input.value.sort == Sort::Ref).then(|| class_number(&input.value));
            [Some(input.value.clone()), length, class].into_iter().flatten()
        };
        self.all.iter().flat_map(of_input).chain(self.constants.iter().map(|(_, value)| value.clone())).collect()
    }

    /// What their types say of the probes, some of which the proof itself never reads.
    pub fn facts(&self) -> Vec<Expr> {
        let fact = |input: &Input| match (&input.ty, &input.step) {
            (Type::Array(_), _) => input.value.null_or(&input.ty).and(
                &input
                    .value
                    .length()
                    .within(&Expr::int(0), &Expr::int(i32::MAX))
                    .or(&input.value.length().same(&Expr::int(i32::MAX))),
            ),
            (Type::Class(_), Step::Element(array, _)) => {
                Expr::test(Op::ElementOf, &[&self.all[*array].value, &input.value])
            }
            (Type::Class(_), _) => input.value.null_or(&input.ty),
            (ty, _) => input.value.in_range(ty),
        };
        self.all.iter().map(fact).collect()
    }

    /// Conditions for a small counterexample, the best first.
    pub fn preferences(&self) -> Vec<Expr> {
        let bounded = |length: i32, size: Option<i64>| {
            Expr::all(self.all.iter().map(|input| {
                match (&input.ty, size) {
                    (Type::Array(_), _) => input.value.length().at_most(&Expr::int(length)),
                    (_, Some(size)) if input.value.sort.is_integer() => input
                        .value
                        .within(&Expr::integer(-size, input.value.sort), &Expr::integer(size + 1, input.value.sort)),
                    _ => Expr::bool(true),
                }
            }))
        };
        let mut preferences = vec![
            bounded(2, Some(2)),
            bounded(SHOWN_ELEMENTS, Some(20)),
            bounded(SHOWN_ELEMENTS, Some(1000)),
            bounded(SHOWN_ELEMENTS, None),
            bounded(1000, None),
        ];
        preferences.dedup();
        preferences.retain(|preference| !preference.is_true());
        preferences
    }
}

impl Builder<'_> {
    pub(crate) fn track_input(&mut self, region: &Region, keys: &[Expr], value: &Expr) {
        let inputs = &mut self.proof.inputs;
        let owner = keys.first().and_then(|object| inputs.terms.get(object).copied());
        let (step, ty) = match (region, owner) {
            _ if inputs.all.len() >= MAX_INPUTS => return,
            (Region::Static(field), _) if !field.access.is_synthetic() => {
                (Step::Root(format!("{field:?}")), field.ty.clone())
            }
            (Region::Field(field), Some(owner)) if !field.class.name.starts_with("byteback/specs/") => {
                (Step::Field(owner, field.name.to_string()), field.ty.clone())
            }
            (Region::Elements(_), Some(owner)) => {
                inputs.all[owner].is_indexed = true;
                let index = inputs.terms.get(&keys[1]).map(|index| inputs.all[*index].value.clone());
                let index = index.or(keys[1].as_integer().map(|_| keys[1].clone()));
                match (index, &inputs.all[owner].ty) {
                    (Some(index), Type::Array(element)) if Region::elements(element) == *region => {
                        (Step::Element(owner, index), (**element).clone())
                    }
                    _ => return,
                }
            }
            _ => return,
        };
        let index = self.add_input(region, step, &ty);
        if value.is_closed() {
            self.proof.inputs.terms.entry(value.clone()).or_insert(index);
        }
    }

    fn add_input(&mut self, region: &Region, step: Step, ty: &Type) -> usize {
        let map = self.region_in(HeapId::ENTRY, region);
        let inputs = &mut self.proof.inputs;
        let value = match &step {
            Step::Root(_) => map,
            Step::Field(owner, _) => map.select(&inputs.all[*owner].value),
            Step::Element(array, index) => map.select(&inputs.all[*array].value).select(index),
        };
        inputs.add(step, ty, value)
    }

    /// Adds the first elements of each array that is indexed.
    pub(crate) fn complete_inputs(&mut self) {
        for array in 0..self.proof.inputs.all.len() {
            if let Input { ty: Type::Array(element), is_indexed: true, .. } = &self.proof.inputs.all[array] {
                let element = element.clone();
                for index in 0..SHOWN_ELEMENTS {
                    self.add_input(&Region::elements(&element), Step::Element(array, Expr::int(index)), &element);
                }
            }
        }
    }
}

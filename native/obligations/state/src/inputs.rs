//! Finds the inputs behind what a proof reads.

use crate::{HeapId, State};
use byteback_analysis::is_model_field;
use byteback_classfile::{Name, Type};
use byteback_proof::{Inputs, MAX_INPUTS, SHOWN_ELEMENTS, Step};
use byteback_vimp::{Expr, Region, Sort};
use rustc_hash::FxHashMap;
use std::sync::Arc;

/// How many references are followed from an input in search of what else may have been read.
const GUESSED_DEPTH: usize = 3;

#[derive(Default)]
pub struct Tracker {
    found: Inputs,
    /// For a term of the proof, the input that it is on every path.
    terms: FxHashMap<Expr, usize>,
    /// What is read of objects that may be any input.
    strays: Vec<Region>,
}

impl State<'_> {
    pub fn add_argument(&mut self, name: String, ty: &Type, value: &Expr) {
        let index = self.inputs.found.add(Step::Root(name), ty, value.clone(), false);
        self.inputs.terms.insert(value.clone(), index);
    }

    pub fn is_argument(&self, value: &Expr) -> bool {
        self.inputs.terms.get(value).is_some_and(|index| self.inputs.found.all[*index].value == *value)
    }

    /// Gives a literal or a constant the name by which counterexamples show it.
    pub fn name_constant(&mut self, name: String, value: &Expr) {
        self.inputs.found.name_constant(name, value);
    }

    pub fn name_local(&mut self, name: &Name, value: &Expr) {
        let locals = &mut self.inputs.found.locals;
        if locals.last().is_none_or(|(last, _)| last != value) {
            locals.push((value.clone(), name.clone()));
        }
    }

    /// Notes a list's size in a heap, if that is an input's on entry.
    pub fn track_size(&mut self, list: &Expr, size: &Expr, heap: HeapId) {
        let Some((input, contents)) = self.inputs.terms.get(list).copied().zip(self.program.contents()) else { return };
        let is_new = size.is_closed() && self.inputs.found.sizes.iter().all(|(known, _)| *known != input);
        if is_new && self.heaps.is_as_on_entry(heap, contents) {
            self.inputs.found.sizes.push((input, size.clone()));
        }
    }

    pub fn track_input(&mut self, region: &Region, keys: &[Expr], value: &Expr, heap: HeapId) {
        let is_hidden = match region {
            Region::Static(field) => field.access.is_synthetic(),
            Region::Field(field) => is_model_field(field),
            Region::Elements(_) => false,
        };
        let is_new = keys.first().is_some_and(|object| self.exact_class(object).is_some());
        if is_hidden || self.inputs.found.all.len() >= MAX_INPUTS {
            return;
        }
        let inputs = &mut self.inputs;
        if value.as_var().is_some() && inputs.found.reads.len() < MAX_INPUTS {
            inputs.found.reads.push((value.clone(), region.clone(), keys.to_vec()));
        }
        let owner = keys.first().and_then(|object| inputs.terms.get(object).copied());
        let found = match (region, owner) {
            (Region::Static(field), _) => {
                let value = self.region_in(HeapId::ENTRY, region);
                Some(self.inputs.found.add(Step::Root(format!("{field:?}")), &field.ty, value, false))
            }
            (_, Some(owner)) => {
                let index = keys.get(1).and_then(|index| {
                    let input = inputs.terms.get(index).map(|input| inputs.found.all[*input].value.clone());
                    input.or(index.as_integer().map(|_| index.clone()))
                });
                self.add_part(owner, region, index, false)
            }
            // A new array may be a clone, which has the elements of an input.
            (Region::Field(_), None) if is_new => None,
            (_, None) => {
                inputs.strays.extend(Some(region.clone()).filter(|region| !inputs.strays.contains(region)));
                None
            }
        };
        // After a write, a reference may be another input.
        let is_certain =
            value.sort != Sort::Ref || self.region_in(heap, region) == self.region_in(HeapId::ENTRY, region);
        if let Some(index) = found.filter(|_| is_certain && value.is_closed()) {
            self.inputs.terms.entry(value.clone()).or_insert(index);
        }
    }

    /// The input as one that has the region, unless its type rules that out.
    fn as_owner_of(&mut self, input: usize, region: &Region) -> Option<usize> {
        let wanted = match region {
            Region::Field(field) => Type::Class(field.class.name.clone()),
            Region::Elements(_) => Type::Array(Arc::new(region.ty().clone())),
            Region::Static(_) => return None,
        };
        let (hierarchy, inputs) = (&self.program.hierarchy, &mut self.inputs.found);
        let (ty, value) = (&inputs.all[input].ty, inputs.all[input].value.clone());
        if value.sort != Sort::Ref {
            return None;
        }
        if matches!(ty, Type::Array(element) if Region::elements(element) == *region)
            || hierarchy.is_subtype(ty, &wanted).ok()?
        {
            return Some(input);
        }
        let may_be_one = hierarchy.is_subtype(&wanted, ty).ok()? && !matches!(inputs.all[input].step, Step::Cast(..));
        may_be_one.then(|| inputs.add(Step::Cast(input, wanted.clone()), &wanted, value, true))
    }

    fn add_part(&mut self, input: usize, region: &Region, index: Option<Expr>, is_guessed: bool) -> Option<usize> {
        let owner = self.as_owner_of(input, region)?;
        let whole = self.region_in(HeapId::ENTRY, region);
        let inputs = &mut self.inputs.found;
        let part = whole.select(&inputs.all[owner].value);
        match (region, inputs.all[owner].ty.clone()) {
            (Region::Field(field), _) => {
                Some(inputs.add(Step::Field(owner, field.clone()), &field.ty, part, is_guessed))
            }
            (_, Type::Array(element)) => {
                inputs.all[owner].is_indexed = true;
                index.map(|index| {
                    inputs.add(Step::Element(owner, index.clone()), &element, part.select(&index), is_guessed)
                })
            }
            _ => None,
        }
    }

    /// Adds what the stray reads may have reached, and the first elements of each array that is indexed.
    pub(crate) fn complete_inputs(&mut self) -> Inputs {
        let strays = std::mem::take(&mut self.inputs.strays);
        let mut level = 0..self.inputs.found.all.len();
        for _ in 0..GUESSED_DEPTH {
            for input in level.clone().take_while(|input| *input < MAX_INPUTS) {
                for region in &strays {
                    if self.inputs.found.all.len() < MAX_INPUTS {
                        self.add_part(input, region, None, true);
                    }
                }
                let known = &self.inputs.found.all[input];
                if let (Type::Array(element), true) = (&known.ty, known.is_indexed) {
                    let (region, is_guessed) = (
                        Region::elements(element),
                        known.is_guessed || matches!(**element, Type::Class(_) | Type::Array(_)),
                    );
                    for index in 0..SHOWN_ELEMENTS {
                        self.add_part(input, &region, Some(Expr::int(index)), is_guessed);
                    }
                }
            }
            level = level.end..self.inputs.found.all.len();
        }
        std::mem::take(&mut self.inputs.found)
    }
}

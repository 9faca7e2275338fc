//! The parts of the state on entry that the code or its contract looks at.

use crate::{Contents, Observers, class_number};
use byteback_classfile::{Name, Type};
use byteback_hierarchy::FieldId;
use byteback_vimp::{Expr, Op, Region, Sort};
use std::collections::{BTreeMap, BTreeSet};

/// Most have their default value, and are not shown.
pub const MAX_INPUTS: usize = 200;
/// Arrays up to this length are shown whole.
pub const SHOWN_ELEMENTS: i32 = 4;

#[derive(PartialEq)]
pub enum Step {
    Root(String),
    Field(usize, FieldId),
    Element(usize, Expr),
    /// The same object, as one of a narrower type. It has no parts if it is none.
    Cast(usize, Type),
}

pub struct Input {
    pub step: Step,
    pub ty: Type,
    /// In the heap on entry.
    pub value: Expr,
    pub is_indexed: bool,
    /// It is not known to be read, so it is shown only if it has not its default value.
    pub is_guessed: bool,
}

#[derive(Default)]
pub struct Inputs {
    pub all: Vec<Input>,
    /// Literals and constants, by which a reference can be named.
    pub constants: Vec<(String, Expr)>,
    /// The findings go to a method of a superclass, so the receiver's class is news.
    pub is_for_subclass: bool,
    pub observers: Observers,
    /// The size on entry of each list that is asked for it, by its index among the inputs.
    pub sizes: Vec<(usize, Expr)>,
    /// Those of the declared types that are interfaces.
    pub interfaces: BTreeSet<Type>,
    /// Those that are enums, each with the names of its constants.
    pub enums: BTreeMap<Type, Vec<String>>,
    /// The values that were read from the heap, each with its region and keys.
    pub reads: Vec<(Expr, Region, Vec<Expr>)>,
    /// The references that were dereferenced as local variables.
    pub locals: Vec<(Expr, Name)>,
}

impl Inputs {
    pub fn add(&mut self, step: Step, ty: &Type, value: Expr, is_guessed: bool) -> usize {
        self.all.iter().position(|input| input.step == step).unwrap_or_else(|| {
            self.all.push(Input { step, ty: ty.clone(), value, is_indexed: false, is_guessed });
            self.all.len() - 1
        })
    }

    pub fn name_constant(&mut self, name: String, value: &Expr) {
        if self.constants.len() < MAX_INPUTS && self.constants.iter().all(|(_, known)| known != value) {
            self.constants.push((name, value.clone()));
        }
    }

    /// The terms whose values a counterexample needs.
    pub fn probes(&self) -> Vec<Expr> {
        let of_input = |input: &Input| {
            let length = matches!(input.ty, Type::Array(_)).then(|| input.value.length());
            let class = (input.value.sort == Sort::Ref).then(|| class_number(&input.value));
            let fits = matches!(input.step, Step::Cast(..)).then(|| input.value.instance_of(&input.ty));
            [Some(input.value.clone()), length, class, fits].into_iter().flatten()
        };
        self.all.iter().flat_map(of_input).chain(self.constants.iter().map(|(_, value)| value.clone())).collect()
    }

    /// What their types say of the probes, some of which the proof itself never reads.
    pub fn facts(&self) -> Vec<Expr> {
        let fact = |input: &Input| {
            let (value, greatest) = (&input.value, Expr::int(i32::MAX));
            let typed = match &input.step {
                _ if value.sort != Sort::Ref => return value.in_range(&input.ty),
                Step::Element(array, _) => Expr::test(Op::ElementOf, &[&self.all[*array].value, value]),
                Step::Cast(..) => Expr::bool(true),
                _ => value.null_or(&input.ty),
            };
            match input.ty {
                Type::Array(_) => {
                    typed.and(&Expr::int(0).at_most(&value.length())).and(&value.length().at_most(&greatest))
                }
                _ => typed,
            }
        };
        self.all.iter().map(fact).collect()
    }

    /// The declared types of the references.
    pub fn types(&self) -> impl Iterator<Item = &Type> {
        self.all.iter().filter(|input| input.value.sort == Sort::Ref).map(|input| &input.ty)
    }

    /// That the inputs which may not even be read have their default values.
    fn are_guesses_blank(&self) -> Expr {
        let guessed = self.all.iter().filter(|input| input.is_guessed && !matches!(input.step, Step::Cast(..)));
        Expr::all(guessed.map(|input| input.value.same(&Expr::default_of(input.value.sort))))
    }

    /// Conditions for a small counterexample, the best first.
    pub fn preferences(&self, contents: &[Contents]) -> Vec<Expr> {
        let bounded = |length: i32, size: Option<i64>| {
            let held = Expr::all(contents.iter().map(|each| each.is_small(length, size)));
            held.and(&Expr::all(self.all.iter().map(|input| {
                match (&input.ty, size) {
                    (Type::Array(_), _) => input.value.length().at_most(&Expr::int(length)),
                    (_, Some(size)) if input.value.sort.is_integer() => input
                        .value
                        .within(&Expr::integer(-size, input.value.sort), &Expr::integer(size + 1, input.value.sort)),
                    _ => Expr::bool(true),
                }
            })))
        };
        let mut preferences = vec![
            bounded(2, Some(2)).and(&self.are_guesses_blank()),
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

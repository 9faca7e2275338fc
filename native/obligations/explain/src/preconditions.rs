//! Simple preconditions that would rule out a counterexample. Nothing here shows that they rule out all.

use crate::names;
use crate::slice::Way;
use crate::values::{Model, integer};
use byteback_classfile::Type;
use byteback_proof::{Contents, Input, ObligationId, Proof};
use byteback_vimp::{Expr, Sort, range};

/// For one obligation.
const MAX_CANDIDATES: usize = 6;

#[derive(Clone, PartialEq)]
pub struct Candidate {
    pub java: String,
    /// About the state on entry.
    pub condition: Expr,
}

impl Candidate {
    pub fn all<'a>(parts: impl Iterator<Item = &'a Candidate> + Clone) -> Candidate {
        let java = Vec::from_iter(parts.clone().map(|part| part.java.as_str())).join(" && ");
        Candidate { java, condition: Expr::all(parts.map(|part| part.condition.clone())) }
    }
}

/// A number on entry, with its value in the model.
struct Number {
    java: String,
    term: Expr,
    value: i128,
}

/// The length of an array, a string or a list, and how Java says that it is not empty.
fn extent(proof: &Proof, index: usize, name: &str) -> Option<(String, Expr, String)> {
    let Input { ty, value, .. } = &proof.inputs.all[index];
    if let Type::Array(_) = ty {
        return Some((format!("{name}.length"), value.length(), format!("{name}.length > 0")));
    }
    let (method, size) = match proof.inputs.observers.contents(value, ty, false) {
        Some(Contents::Text { length, .. }) => ("length", length?),
        _ => {
            let is_list =
                ["List", "ArrayList", "LinkedList"].iter().any(|list| *ty == Type::class(&format!("java/util/{list}")));
            ("size", proof.inputs.sizes.iter().find(|(list, _)| is_list && *list == index)?.1.clone())
        }
    };
    Some((format!("{name}.{method}()"), size, format!("{name}.{method}() > 0")))
}

/// The weakest come first. Each is false in the model, and is about inputs that the obligation depends on.
pub fn candidates(proof: &Proof, id: ObligationId, model: &Model) -> Vec<Candidate> {
    let slice = Way::new(proof, id, Some(model)).slice(true);
    let (mut present, mut filled, mut numbers, mut extents) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (index, input) in proof.inputs.all.iter().enumerate().filter(|(_, input)| slice.has_all_of(&input.value)) {
        // A compiler's own fields cannot be named.
        let name = names::of_input(&proof.inputs, index).filter(|name| !name.contains('$') && name != "this");
        let Some((java, value)) = name.zip(integer(model, &input.value)) else { continue };
        if matches!(input.ty, Type::Int | Type::Long | Type::Short | Type::Byte) {
            numbers.push((Number { java, term: input.value.clone(), value }, &input.ty));
        } else if input.value.sort == Sort::Ref && value == 0 {
            present.push(Candidate { java: format!("{java} != null"), condition: input.value.non_null() });
        } else if let Some((java, term, not_empty)) = extent(proof, index, &java)
            && let Some(value) = integer(model, &term)
        {
            filled.extend((value <= 0).then(|| Candidate { java: not_empty, condition: Expr::int(0).less(&term) }));
            extents.push(Number { java, term, value });
        }
    }
    let (mut unequal, mut signs, mut bounds) = (Vec::new(), Vec::new(), Vec::new());
    let mut natural = Vec::new();
    for (Number { java, term, value }, ty) in &numbers {
        let (zero, least) = (Expr::integer(0, term.sort), range(ty).map_or(i64::MIN, |(least, _)| least));
        let that = |test: &str, condition| Candidate { java: format!("{java} {test}"), condition };
        unequal.extend((*value == 0).then(|| that("!= 0", term.same(&zero).not())));
        if *value == least.into() && matches!(ty, Type::Int | Type::Long) {
            let test = if **ty == Type::Int { "!= Integer.MIN_VALUE" } else { "!= Long.MIN_VALUE" };
            unequal.push(that(test, term.same(&Expr::integer(least, term.sort)).not()));
        }
        natural.push(that(">= 0", zero.at_most(term)));
        signs.extend((*value < 0).then(|| that(">= 0", zero.at_most(term))));
        signs.extend((*value <= 0).then(|| that("> 0", zero.less(term))));
        for extent in extents.iter().filter(|extent| term.sort == Sort::Int && !(0..extent.value).contains(value)) {
            let java = format!("0 <= {java} && {java} < {}", extent.java);
            bounds.push(Candidate { java, condition: term.within(&zero, &extent.term) });
        }
    }
    let has_negative = numbers.iter().any(|(number, _)| number.value < 0);
    let natural =
        Vec::from_iter((has_negative && matches!(natural.len(), 2 | 3)).then(|| Candidate::all(natural.iter())));
    let mut all = [present, unequal, filled, signs].concat();
    all.truncate(MAX_CANDIDATES - bounds.len().min(MAX_CANDIDATES / 2));
    all.into_iter().chain(bounds).chain(natural).take(MAX_CANDIDATES).collect()
}

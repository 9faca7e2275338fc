//! The terms of a proof, as the source would spell them.

use byteback_hierarchy::{simple_name, type_name};
use byteback_proof::{Inputs, Proof, Returned, Step};
use byteback_vimp::{Expr, Op, Region};

/// How many calls and reads deep a name goes.
const MAX_DEPTH: usize = 3;
const UNNAMED: &str = "...";

/// A parameter, a static field, or a chain of fields from one of those.
pub fn of_input(inputs: &Inputs, index: usize) -> Option<String> {
    match &inputs.all[index].step {
        Step::Root(name) => Some(name.clone()),
        Step::Field(owner, field) => Some(format!("{}.{}", of_input(inputs, *owner)?, field.name)),
        Step::Element(..) | Step::Cast(..) => None,
    }
}

pub fn of_local(proof: &Proof, term: &Expr) -> Option<String> {
    proof.inputs.locals.iter().find(|(value, _)| value == term).map(|(_, name)| name.to_string())
}

/// Where the value is from.
pub fn of_term(proof: &Proof, term: &Expr) -> Option<String> {
    origin(proof, term, MAX_DEPTH)
}

fn origin(proof: &Proof, term: &Expr, depth: usize) -> Option<String> {
    let inputs = &proof.inputs;
    if let Some(input) = inputs.all.iter().position(|input| input.value == *term) {
        return of_input(inputs, input);
    }
    if let Some((name, _)) = inputs.constants.iter().find(|(_, value)| value == term) {
        return Some(name.clone());
    }
    let depth = depth.checked_sub(1)?;
    if let Some(returned) = proof.returned().find(|returned| returned.value == *term) {
        return Some(call(proof, returned, depth));
    }
    let (_, region, keys) = inputs.reads.iter().find(|(value, ..)| value == term)?;
    let key = |index: usize| operand(proof, keys.get(index)?, depth);
    match region {
        Region::Static(field) => Some(format!("{field:?}")),
        Region::Field(field) => Some(key(0).map_or(field.name.to_string(), |owner| format!("{owner}.{}", field.name))),
        Region::Elements(_) => Some(format!("{}[{}]", key(0)?, key(1).as_deref().unwrap_or(UNNAMED))),
    }
}

fn operand(proof: &Proof, term: &Expr, depth: usize) -> Option<String> {
    match term.op {
        Op::Null => Some("null".to_owned()),
        Op::Bool(value) => Some(value.to_string()),
        Op::Integer(value) => Some(value.to_string()),
        Op::Floating(bits) => Some(format!("{:?}", f64::from_bits(bits))),
        _ => of_local(proof, term).or_else(|| origin(proof, term, depth)),
    }
}

/// `prices.get(key)`.
pub fn of_call(proof: &Proof, returned: &Returned) -> String {
    call(proof, returned, MAX_DEPTH - 1)
}

fn call(proof: &Proof, Returned { method, args, .. }: &Returned, depth: usize) -> String {
    let mut names = args.iter().map(|arg| operand(proof, arg, depth));
    let receiver = if method.has_receiver() { names.next().flatten() } else { None };
    let names: Vec<_> = names.map(|name| name.unwrap_or(UNNAMED.to_owned())).collect();
    let receiver = receiver.unwrap_or(simple_name(&method.class.name).to_owned());
    format!("{receiver}.{}({})", method.short_name(), names.join(", "))
}

/// What a write changes.
pub fn of_place(proof: &Proof, region: &Region, object: Option<&Expr>) -> Option<String> {
    let object = object.and_then(|object| operand(proof, object, MAX_DEPTH));
    Some(match (region, object) {
        (Region::Field(field), object) if field.is_shipped() => {
            let whose = object.map_or("collections".to_owned(), |object| format!("`{object}`"));
            (&*field.name == "contents").then(|| format!("the contents of {whose}"))?
        }
        (Region::Field(field), Some(object)) => format!("`{object}.{}`", field.name),
        (Region::Field(field) | Region::Static(field), _) => format!("`{field:?}`"),
        (Region::Elements(_), Some(array)) => format!("the elements of `{array}`"),
        (Region::Elements(ty), None) => format!("the elements of `{}` arrays", type_name(ty)),
    })
}

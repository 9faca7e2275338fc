//! A solver's model, in source names and Java values.

use crate::contents::Reader;
use crate::names;
use crate::slice::Way;
use crate::values::{Model, Sample, integer, primitive_sample};
use byteback_classfile::Type;
use byteback_hierarchy::OBJECT;
use byteback_hierarchy::type_name;
use byteback_proof::{Input, Inputs, Proof, Returned, SHOWN_ELEMENTS, Shown, Step, class_number};
use byteback_vimp::{Expr, Sort};
use rustc_hash::FxHashMap;

/// How many results of calls are shown.
const MAX_RETURNED: usize = 4;
/// What these give can be seen in the contents of their receiver.
const MEASURES: [&str; 4] = ["length", "size", "isEmpty", "charAt"];
/// What the library's methods of these names give is of no interest.
const PLAIN_CALLS: [&str; 6] = ["iterator", "valueOf", "intValue", "longValue", "append", "requireNonNull"];
const DEFAULTS: [&str; 7] = ["null", "false", "0", "0L", "'\\0'", "0.0f", "0.0"];

struct Writer<'a> {
    proof: &'a Proof,
    inputs: &'a Inputs,
    reader: Reader<'a>,
    model: &'a Model,
    /// The name under which each object was first shown.
    objects: FxHashMap<i128, String>,
    /// The declared type that goes with that name.
    types: FxHashMap<String, &'a Type>,
    /// The name of each input that has parts of its own to show.
    paths: Vec<Option<String>>,
    lines: Vec<(String, String)>,
}

pub fn counterexample(proof: &Proof, shown: &Shown, way: &Way, model: &Model) -> Vec<(String, String)> {
    let slice = way.slice(true);
    let calls =
        slice.losses.iter().filter(|(loss, _)| !way.ends_in(loss)).filter_map(|(loss, _)| loss.returned.as_ref());
    let mut calls: Vec<_> = calls.filter(|call| slice.has_all_of(&call.value)).collect();
    calls.reverse();
    let (inputs, reader) = (&proof.inputs, Reader::new(proof, model, calls.clone()));
    let constants = inputs.constants.iter().filter_map(|(name, value)| Some((integer(model, value)?, name.clone())));
    let objects = constants.chain([(0, "null".to_owned())]).collect();
    let mut writer = Writer {
        proof,
        inputs,
        reader,
        model,
        objects,
        types: FxHashMap::default(),
        paths: Vec::new(),
        lines: Vec::new(),
    };
    (0..inputs.all.len()).for_each(|index| writer.input(index));
    calls.retain(|call| !PLAIN_CALLS.contains(&&*call.method.name) || !call.method.class.name.starts_with("java/"));
    calls[calls.len().saturating_sub(MAX_RETURNED)..].iter().for_each(|call| writer.call(call));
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

    fn call(&mut self, call: &Returned) {
        let receiver = call.args.first().and_then(|receiver| self.objects.get(&integer(self.model, receiver)?));
        let shown = self.lines.iter().find(|(name, _)| Some(name) == receiver).map(|(_, text)| text);
        if MEASURES.contains(&&*call.method.name) && shown.is_some_and(|text| text.contains('"') || text.contains("<>"))
        {
            return;
        }
        let name = names::of_call(self.proof, call);
        let earlier = self.lines.iter().filter(|(known, _)| known.starts_with(&name)).count();
        let name = if earlier == 0 { name } else { format!("{name} #{}", earlier + 1) };
        let Some(value) = self.value(&name, &call.ty, &call.value, None) else { return };
        // Of most of the library's objects there is nothing to see but the class.
        let is_blank = value.starts_with("new ") && (value.ends_with("()") || value.ends_with("{}"));
        if !(is_blank && call.method.class.name.starts_with("java/")) {
            self.lines.push((name, value));
        }
    }

    /// Nothing has tied it to a constant, so any that is not in use will do.
    fn constant_of(&mut self, ty: &Type, reference: i128) -> Option<String> {
        let constants = self.inputs.enums.get(ty)?;
        let unused = constants.iter().find(|name| self.objects.values().all(|known| known != *name));
        let name = unused.or(constants.first())?.clone();
        self.objects.insert(reference, name.clone());
        Some(name)
    }

    /// What stands for a class that the proof does not mention. Any such class may implement the declared interface.
    fn nearest<'t>(&self, above: &'t Type, declared: &'t Type, term: &Expr) -> &'t Type {
        let test = term.instance_of(above);
        let is_library = matches!(above, Type::Class(name) if name.starts_with("java/"));
        let is_tested = || !is_library && self.proof.terms().any(|each| each.any(|part| *part == test));
        let is_input = self.inputs.types().any(|ty| ty == declared);
        let is_by_chance = (!is_input || self.inputs.interfaces.contains(declared)) && !is_tested();
        if *above == Type::class(OBJECT) || is_by_chance { declared } else { above }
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
        if let Some(constant) = self.constant_of(ty, reference) {
            return Some(constant);
        }
        self.objects.insert(reference, name.to_owned());
        let class = match self.model.get(&class_number(term)) {
            Some(Sample::Class(class, true)) => class,
            Some(Sample::Class(class @ Type::Array(_), false)) => class,
            Some(Sample::Class(class, false)) => {
                return Some(format!("new {}() {{}}", type_name(self.nearest(class, ty, term))));
            }
            _ => ty,
        };
        let Type::Array(element) = class else {
            let held = self.reader.object(term, class, input.is_some(), &self.objects);
            return Some(held.unwrap_or_else(|| format!("new {}()", type_name(class))));
        };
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

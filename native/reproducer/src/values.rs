//! A run's values, as a counterexample shows them.

use crate::literals::{primitive, string};
use crate::names::Names;
use crate::statements::Java;
use byteback_analysis::Program;
use byteback_classfile::Type;
use byteback_confirm::{Shown, Witness};
use byteback_hierarchy::{MethodId, simple_name, type_name};

const MAX_LISTED: usize = 12;

pub fn counterexample(program: &Program, method: &MethodId, witness: &Witness) -> Vec<(String, String)> {
    let mut java = Java::new(Names::for_reader(program, &method.class));
    witness.values.iter().map(|(name, value)| (name.clone(), shown(&mut java, witness, value))).collect()
}

fn shown(java: &mut Java, witness: &Witness, value: &Shown) -> String {
    let mut each = |all: &[Shown]| all.iter().map(|it| shown(java, witness, it)).collect::<Vec<_>>();
    match value {
        Shown::Primitive(Type::Byte | Type::Short, value) => primitive(&Type::Int, *value, &mut str::to_owned),
        Shown::Primitive(ty, value) => primitive(ty, *value, &mut |class| simple_name(class).to_owned()),
        Shown::Null => "null".to_owned(),
        Shown::Text(text) => string(text),
        Shown::Named(name) => name.clone(),
        Shown::Array(ty, elements) if (1..=MAX_LISTED).contains(&elements.len()) => {
            format!("new {} {{{}}}", type_name(ty), each(elements).join(", "))
        }
        Shown::Array(ty, elements) => {
            format!("new {}", type_name(ty).replacen("[]", &format!("[{}]", elements.len()), 1))
        }
        Shown::Collection(ty, elements) => format!("{} [{}]", type_name(ty), each(elements).join(", ")),
        Shown::Map(ty, parts) => {
            let entries: Vec<String> = each(parts).chunks(2).map(|entry| entry.join(": ")).collect();
            format!("{} {{{}}}", type_name(ty), entries.join(", "))
        }
        Shown::Input(id) => {
            let call = witness.plan.inputs().into_iter().find_map(|input| match &input.form {
                byteback_confirm::Form::Made(made) if input.id == *id => Some(&made.call),
                _ => None,
            });
            call.map(|call| java.call_under_test(call).text).unwrap_or_default()
        }
        Shown::Object(ty, true) => format!("new {}()", type_name(ty)),
        Shown::Object(ty, false) => format!("new {}() {{}}", type_name(ty)),
    }
}

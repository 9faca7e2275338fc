//! The functions of BBlib that users' specifications call, for the objects of which their values are plain.

use crate::value::Known;
use crate::{Machine, Run, Stop, Value};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, STRING, is_value_class};
use byteback_vimp::ELEMENTS;

/// They take every change, and null.
const MODIFIABLE: [&str; 6] = ["ArrayList", "LinkedList", "HashSet", "LinkedHashSet", "HashMap", "LinkedHashMap"];

pub(crate) fn model_function(machine: &mut Machine, method: &MethodId, args: &[Value]) -> Run<Value> {
    match (&*method.class.name, &*method.name) {
        (ELEMENTS, "size" | "extent") => Ok(Value::Int(machine.contents(args[0])?.known()?.len() as i32)),
        (ELEMENTS, "element") => {
            let index = usize::try_from(args[1].integer().known()?).ok().known()?;
            machine.contents(args[0])?.known()?.get(index).copied().known()
        }
        (ELEMENTS, "identity") => identity(machine, args[0]),
        ("byteback/specs/Containers", "isModifiable") => {
            let class = machine.type_of(args[0].object().known()?).to_string();
            let is_known = class.strip_prefix("java.util.").is_some_and(|name| MODIFIABLE.contains(&name));
            is_known.then_some(true.into()).known()
        }
        _ => Err(Stop::Unknown),
    }
}

/// Equal boxes share one.
fn identity(machine: &mut Machine, value: Value) -> Run<Value> {
    let meaning = match value.object().map(|object| (object, machine.type_of(object).clone())) {
        Some((object, Type::Class(class))) if is_value_class(&class) && &*class != STRING => {
            let number = machine.load_field(value, &machine.field_named(&class, "value")?)?;
            vec![machine.heap.class_of(object) as i64, number.bits().known()?]
        }
        _ => vec![value.bits().known()?],
    };
    Ok(machine.specification.token(meaning))
}

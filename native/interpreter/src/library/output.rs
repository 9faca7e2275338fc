//! Text for people: formats, the standard streams and loggers. A run is one in which nothing is logged.

use super::Native;
use crate::value::Known;
use crate::{Machine, NULL, Run, Stop, Value};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, OBJECT, STRING};
use byteback_text::Value as Plain;

const LEVELS: [&str; 13] = [
    "trace", "debug", "info", "warn", "error", "fatal", "finest", "finer", "fine", "config", "warning", "severe", "log",
];
/// The classes that fit `%d`, `%f` and `%c`, in the order of the demands of a format.
const FORMATTED: [&[&str]; 3] = [&["Byte", "Short", "Integer", "Long"], &["Float", "Double"], &["Character"]];

pub(super) fn find(method: &MethodId) -> Option<Native> {
    let takes_format = method.argument_types().first() == Some(&Type::class(STRING));
    match (&*method.class.name, &*method.name) {
        (STRING, "format" | "formatted") if takes_format => Some(|machine, _, args| format(machine, args)),
        (STRING, "toLowerCase" | "toUpperCase") if method.signature.parameters.is_empty() => Some(change_case),
        _ => logger_factory(method),
    }
}

pub(super) fn logger_factory(method: &MethodId) -> Option<Native> {
    let is_factory = matches!(
        (&*method.class.name, &*method.name),
        ("java/util/logging/Logger" | "org/slf4j/LoggerFactory" | "org/apache/logging/log4j/LogManager", "getLogger")
            | ("org/apache/commons/logging/LogFactory", "getLog")
    );
    is_factory.then_some(|machine, method, args| {
        args.iter().all(|arg| arg.object().is_some()).then_some(()).known()?;
        Ok(machine.new_sink(method.signature.result.as_ref().known()?))
    })
}

/// Any method of a logger or a standard stream.
pub(crate) fn sink(machine: &mut Machine, method: &MethodId, args: &[Value]) -> Run<Value> {
    let (name, parameters) = (&*method.name, &method.signature.parameters[..]);
    let is_stream = *machine.type_of(args[0].object().known()?) == Type::class("java/io/PrintStream");
    match (name, parameters) {
        ("print" | "println", [ty]) if is_stream && *ty == Type::class(OBJECT) && args[1] != NULL => {
            machine.call_named(OBJECT, "toString", "()Ljava/lang/String;", &args[1..])?.object().known()?;
        }
        ("print" | "println" | "flush", _) if is_stream && !matches!(parameters, [Type::Array(_)]) => {}
        ("printf" | "format", [_, _]) if is_stream => return format(machine, &args[1..]).map(|_| args[0]),
        _ if !is_stream && LEVELS.contains(&name) && method.signature.result.is_none() => {
            // A logger may refuse null for a level or a supplier.
            let mut given = parameters.iter().zip(&args[1..]);
            given
                .all(|(ty, arg)| *arg != NULL || [STRING, OBJECT].map(Type::class).contains(ty))
                .then_some(())
                .known()?;
        }
        _ if !is_stream && name.starts_with("is") && method.signature.result == Some(Type::Boolean) => {}
        _ => return Err(Stop::Unknown),
    }
    Ok(Value::Unknown)
}

/// Only of a format that is certain to take its arguments. The characters depend on the locale.
fn format(machine: &mut Machine, args: &[Value]) -> Run<Value> {
    let text = Plain::Text(machine.text_of(args[0]).known()?.into());
    let ask = |name: &str, args: &[Plain]| match byteback_text::evaluate("byteback/specs/Formats", name, "", args) {
        Some(Plain::Integer(answer)) => Ok(answer as usize),
        _ => Err(Stop::Unknown),
    };
    let used = machine.elements(args[1]).known()?.get(..ask("arityOf", std::slice::from_ref(&text))?).known()?.to_vec();
    for (index, arg) in used.into_iter().enumerate().filter(|(_, arg)| *arg != NULL) {
        let demand = ask("demandOf", &[text.clone(), Plain::Integer(index as i64)])?;
        let class = machine.type_of(arg.object().known()?).to_string();
        let is_fitting = match demand.checked_sub(1) {
            Some(kind) => FORMATTED[kind].iter().any(|name| class.strip_prefix("java.lang.") == Some(name)),
            None => {
                let text =
                    machine.without_effects(|it| it.call_named(OBJECT, "toString", "()Ljava/lang/String;", &[arg]))?;
                text.object().is_some()
                    && machine.is_instance(arg, &Type::class("java/util/Formattable"))? == Some(false)
            }
        };
        is_fitting.then_some(()).known()?;
    }
    machine.some_text()
}

/// Of ASCII text. Only the letter I depends on the locale there.
fn change_case(machine: &mut Machine, method: &MethodId, args: &[Value]) -> Run<Value> {
    let text = String::from_utf16(&machine.text_of(args[0]).known()?).ok().filter(|text| text.is_ascii()).known()?;
    let (changed, special) =
        if &*method.name == "toLowerCase" { (text.to_lowercase(), 'I') } else { (text.to_uppercase(), 'i') };
    match text.contains(special) {
        true => machine.some_text(),
        false if changed == text => Ok(args[0]),
        false => machine.new_string(&changed.encode_utf16().collect::<Vec<_>>()),
    }
}

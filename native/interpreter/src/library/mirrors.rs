//! What plain code asks of a `Class`.

use super::{Native, SOME_TEXT};
use crate::value::Known;
use crate::{Machine, NULL, Run, Stop, Value};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;

const PRIMITIVES: [Type; 8] =
    [Type::Boolean, Type::Byte, Type::Char, Type::Short, Type::Int, Type::Long, Type::Float, Type::Double];

pub(super) fn find(method: &MethodId) -> Option<Native> {
    if method.is("java/lang/Enum", "valueOf") {
        return Some(constant_named);
    }
    Some(match Some(&*method.name).filter(|_| &*method.class.name == "java/lang/Class")? {
        "getPrimitiveClass" => |machine, _, args| {
            let name = String::from_utf16_lossy(&machine.text_of(args[0]).known()?);
            PRIMITIVES.iter().find(|ty| ty.to_string() == name).map_or(Ok(Value::Unknown), |ty| machine.mirror(ty))
        },
        "desiredAssertionStatus" => |machine, _, args| {
            let Type::Class(class) = machine.mirrored(args[0])? else { return Err(Stop::Unknown) };
            Ok((machine.has_asserts && !machine.program.hierarchy.in_jdk(&class)).into())
        },
        "getName" | "getSimpleName" | "getTypeName" | "toString" => SOME_TEXT,
        "isArray" => |machine, _, args| Ok(matches!(machine.mirrored(args[0])?, Type::Array(_)).into()),
        "isInstance" => |machine, _, args| Ok(machine.is_instance(args[1], &machine.mirrored(args[0])?)?.into()),
        "getComponentType" | "componentType" => |machine, _, args| match machine.mirrored(args[0])? {
            Type::Array(element) => machine.mirror(&element),
            _ => Ok(NULL),
        },
        "getSuperclass" => |machine, _, args| {
            let Type::Class(name) = machine.mirrored(args[0])? else { return Err(Stop::Unknown) };
            let class = machine.program.hierarchy.class(&name)?;
            let above = class.superclass.clone().filter(|_| !class.access.is_interface());
            above.map_or(Ok(NULL), |above| machine.mirror(&Type::Class(above)))
        },
        "getEnumConstantsShared" | "getEnumConstants" => |machine, _, args| constants(machine, args[0]),
        _ => return None,
    })
}

fn constants(machine: &mut Machine, mirror: Value) -> Run<Value> {
    let Type::Class(name) = machine.mirrored(mirror)? else { return Err(Stop::Unknown) };
    machine.program.hierarchy.class(&name)?.access.is_enum().then_some(()).known()?;
    machine.call_named(&name, "values", &format!("()[L{name};"), &[])
}

fn constant_named(machine: &mut Machine, _: &MethodId, args: &[Value]) -> Run<Value> {
    let all = constants(machine, args[0])?;
    machine.require(args[1])?;
    let (wanted, name) = (machine.text_of(args[1]).known()?, machine.field_named("java/lang/Enum", "name")?);
    for constant in machine.elements(all).known()?.to_vec() {
        let own = machine.load_field(constant, &name)?;
        if machine.text_of(own).known()? == wanted {
            return Ok(constant);
        }
    }
    machine.throw("java/lang/IllegalArgumentException")
}

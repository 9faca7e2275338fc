//! `Unsafe`, as atomics and concurrent maps use it on one thread: whole fields and elements, by their own types.

use super::{Native, UNKNOWN};
use crate::value::Known;
use crate::{Machine, Object, Run, Stop, Value};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_vimp::Sort;

pub(super) const UNSAFE: &str = "jdk/internal/misc/Unsafe";

pub(super) fn find(method: &MethodId) -> Option<Native> {
    let name = Some(&*method.name).filter(|_| &*method.class.name == UNSAFE)?;
    let parameters = &method.signature.parameters;
    let is_access =
        method.access.is_native() && parameters.get(1) == Some(&Type::Long) && Sort::of(&parameters[0]) == Sort::Ref;
    Some(match name {
        // The offset of an element is then its index.
        "arrayBaseOffset0" => |_, _, _| Ok(Value::Int(0)),
        "arrayIndexScale0" => |_, _, _| Ok(Value::Int(1)),
        "objectFieldOffset" if parameters.len() == 2 => field_offset,
        "storeFence" | "loadFence" | "fullFence" | "ensureClassInitialized" => UNKNOWN,
        _ if is_access && name.starts_with("get") && parameters.len() == 2 => |machine, method, args| {
            let (object, slot) = place(machine, args, method.signature.result.as_ref().known()?)?;
            Ok(machine.heap.slots(object)[slot])
        },
        _ if is_access && name.starts_with("put") && parameters.len() == 3 => |machine, method, args| {
            let (object, slot) = place(machine, args, &method.signature.parameters[2])?;
            machine.heap.write(object, slot, args[3]);
            Ok(Value::Unknown)
        },
        _ if is_access && name.starts_with("compareAndSet") => |machine, method, args| {
            let (object, slot) = place(machine, args, &method.signature.parameters[2])?;
            let is_expected = machine.heap.slots(object)[slot].bits().known()? == args[3].bits().known()?;
            if is_expected {
                machine.heap.write(object, slot, args[4]);
            }
            Ok(is_expected.into())
        },
        _ => return None,
    })
}

fn field_offset(machine: &mut Machine, _: &MethodId, args: &[Value]) -> Run<Value> {
    let Type::Class(class) = machine.mirrored(args[1])? else { return Err(Stop::Unknown) };
    let name = String::from_utf16_lossy(&machine.text_of(args[2]).known()?);
    machine.library.offsets.push(machine.field_named(&class, &name)?);
    Ok(Value::Long(machine.library.offsets.len() as i64 - 1))
}

fn place(machine: &mut Machine, args: &[Value], accessed: &Type) -> Run<(Object, usize)> {
    let fits = |ty: &Type| ty == accessed || Sort::of(ty) == Sort::Ref && Sort::of(accessed) == Sort::Ref;
    let object = args[1].object().filter(|object| machine.exists(*object)).known()?;
    if let Type::Array(element) = machine.type_of(object) {
        return machine.element_at(args[1], args[2]).filter(|_| fits(element)).known();
    }
    let field = machine.library.offsets.get(args[2].integer().known()? as usize).filter(|it| fits(&it.ty)).cloned();
    machine.locate(args[1], &field.known()?)?.known()
}

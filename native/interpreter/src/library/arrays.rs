//! Copying arrays, and making them by reflection.

use super::Native;
use crate::value::Known;
use crate::{Machine, NULL, Run, Stop, Value};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_vimp::Sort;

const STORE_FAILS: &str = "java/lang/ArrayStoreException";

pub(super) fn find(method: &MethodId) -> Option<Native> {
    Some(match (&*method.class.name, &*method.name) {
        ("java/lang/System", "arraycopy") => |machine, _, args| copy_elements(machine, args),
        ("java/lang/reflect/Array", "newInstance") if method.signature.parameters[1] == Type::Int => {
            |machine, _, args| new_instance(machine, args)
        }
        (super::memory::UNSAFE, "allocateUninitializedArray") => |machine, _, args| new_instance(machine, &args[1..]),
        ("jdk/internal/util/ArraysSupport", "mismatch") => |machine, _, args| mismatch(machine, args),
        // It reads several elements as one.
        ("jdk/internal/util/ArraysSupport", "vectorizedMismatch") => |_, _, _| Err(Stop::Unknown),
        _ => return None,
    })
}

fn new_instance(machine: &mut Machine, args: &[Value]) -> Run<Value> {
    let element = machine.mirrored(args[0])?;
    if args[1].integer().known()? < 0 {
        return machine.throw("java/lang/NegativeArraySizeException");
    }
    machine.new_array(&Type::Array(element.into()), &args[1..])
}

/// The first place at which two ranges differ, or -1. Their bounds have been checked.
fn mismatch(machine: &mut Machine, args: &[Value]) -> Run<Value> {
    let zero = Value::Int(0);
    let [one, from, other, to, length] = match *args {
        [one, other, length] => [one, zero, other, zero, length],
        _ => args.try_into().ok().known()?,
    };
    let length = usize::try_from(length.integer().known()?).ok().known()?;
    machine.spend(length / 2)?;
    let range = |array: Value, start: Value| {
        let elements = machine.elements(array).filter(|_| array.object().is_some_and(|it| machine.exists(it)))?;
        elements.get(usize::try_from(start.integer()?).ok()?..)?.get(..length)
    };
    for (index, (one, other)) in (0..).zip(range(one, from).known()?.iter().zip(range(other, to).known()?)) {
        if one.bits().known()? != other.bits().known()? {
            return Ok(Value::Int(index));
        }
    }
    Ok(Value::Int(-1))
}

/// `System.arraycopy`.
pub(crate) fn copy_elements(machine: &mut Machine, args: &[Value]) -> Run<Value> {
    let (source, target) = (machine.require(args[0])?, machine.require(args[2])?);
    let (Type::Array(from), Type::Array(to)) = (machine.type_of(source).clone(), machine.type_of(target).clone())
    else {
        return machine.throw(STORE_FAILS);
    };
    if from != to && (Sort::of(&from) != Sort::Ref || Sort::of(&to) != Sort::Ref) {
        return machine.throw(STORE_FAILS);
    }
    let [start, at, length] = [args[1], args[3], args[4]].map(Value::integer);
    let (start, at, length) = (start.known()?, at.known()?, length.known()?);
    let fits = |first: i64, array| first >= 0 && first + length <= machine.heap.slots(array).len() as i64;
    if length < 0 || !fits(start, source) || !fits(at, target) {
        return machine.throw("java/lang/ArrayIndexOutOfBoundsException");
    }
    machine.spend(length as usize / 2)?;
    machine.exists(source).then_some(()).known()?;
    let copied = machine.heap.slots(source)[start as usize..][..length as usize].to_vec();
    for (index, element) in (at as usize..).zip(copied) {
        if from != to && element != NULL && !machine.is_instance(element, &to)?.known()? {
            return machine.throw(STORE_FAILS);
        }
        machine.heap.write(target, index, element);
    }
    Ok(Value::Unknown)
}

//! The methods of `Object`, of exceptions and of records that have no bytecode.

use super::{Native, SOME_TEXT, UNKNOWN};
use crate::value::Known;
use crate::{Machine, NULL, Run, Value};
use byteback_classfile::{Constant, Handle, Instruction, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, THROWABLE};
use byteback_vimp::Sort;

const OBJECTS: &str = "java/util/Objects";

pub(super) fn find(method: &MethodId) -> Option<Native> {
    Some(match (&*method.class.name, &*method.name) {
        (OBJECT | "java/lang/Enum", "hashCode") | ("java/lang/System", "identityHashCode") => UNKNOWN,
        (OBJECT, "clone") => clone,
        (OBJECT, "toString") => |machine, method, args| {
            machine.call_named(OBJECT, "hashCode", "()I", args)?;
            SOME_TEXT(machine, method, args)
        },
        (THROWABLE, "fillInStackTrace") if method.access.is_native() => |machine, _, args| {
            machine.store(args[0], &machine.field_named(THROWABLE, "backtrace")?, Value::Unknown).map(|()| args[0])
        },
        ("java/lang/NullPointerException", "getExtendedNPEMessage") => UNKNOWN,
        _ => return None,
    })
}

fn clone(machine: &mut Machine, _: &MethodId, args: &[Value]) -> Run<Value> {
    if !machine.is_instance(args[0], &Type::class("java/lang/Cloneable"))?.known()? {
        return machine.throw("java/lang/CloneNotSupportedException");
    }
    copy_of(machine, args[0])
}

pub(crate) fn copy_of(machine: &mut Machine, original: Value) -> Run<Value> {
    let original = original.object().filter(|it| machine.is_plain(*it) && machine.exists(*it)).known()?;
    let slots = machine.heap.slots(original).to_vec();
    machine.spend(slots.len() / 8)?;
    Ok(Value::Ref(machine.heap.allocate(machine.heap.class_of(original), slots)))
}

/// The fields that a method of a record goes through, if the compiler left it to the JDK.
fn components(method: &MethodId) -> Option<Vec<FieldId>> {
    let code = method.code().ok()?.filter(|_| method.class.superclass.as_deref() == Some("java/lang/Record"))?;
    let [loads @ .., Instruction::InvokeDynamic(site), Instruction::Return(_)] = &code.instructions[..] else {
        return None;
    };
    let Handle::Invoke(_, bootstrap) = &site.bootstrap.method else { return None };
    let takes_arguments =
        loads.iter().zip(0..).all(|(it, slot)| matches!(it, Instruction::Load(_, own) if *own == slot));
    (&*bootstrap.class == "java/lang/runtime/ObjectMethods" && site.name == method.name && takes_arguments)
        .then_some(())?;
    let field = |getter: &Constant| match getter {
        Constant::MethodHandle(Handle::Field(field)) => FieldId::find(&method.class, |own| own.name == field.name),
        _ => None,
    };
    site.bootstrap.arguments.get(2..)?.iter().map(field).collect()
}

pub(super) fn record_method(method: &MethodId) -> Option<Native> {
    components(method)?;
    Some(match &*method.name {
        "equals" => record_equals,
        "hashCode" => record_hash,
        _ => record_text,
    })
}

fn record_equals(machine: &mut Machine, method: &MethodId, args: &[Value]) -> Run<Value> {
    let mut is_equal = machine.is_instance(args[1], &Type::Class(method.class.name.clone()))?.known()?;
    // JDKs differ in their order, so all are compared, and none may throw or have an effect.
    for field in components(method).known()?.iter().filter(move |_| is_equal) {
        let both = [machine.load_field(args[0], field)?, machine.load_field(args[1], field)?];
        is_equal &= match Sort::of(&field.ty) {
            Sort::Ref => {
                let descriptor = "(Ljava/lang/Object;Ljava/lang/Object;)Z";
                machine
                    .without_effects(|machine| machine.call_named(OBJECTS, "equals", descriptor, &both))?
                    .truth()
                    .known()?
            }
            _ => both[0].bits().known()? == both[1].bits().known()?,
        };
    }
    Ok(is_equal.into())
}

fn record_hash(machine: &mut Machine, method: &MethodId, args: &[Value]) -> Run<Value> {
    let mut hash = Some(0i32);
    for field in components(method).known()? {
        let (class, descriptor) = match &field.ty {
            Type::Boolean => ("java/lang/Boolean", "(Z)I"),
            Type::Long => ("java/lang/Long", "(J)I"),
            Type::Float => ("java/lang/Float", "(F)I"),
            Type::Double => ("java/lang/Double", "(D)I"),
            Type::Class(_) | Type::Array(_) => (OBJECTS, "(Ljava/lang/Object;)I"),
            _ => ("java/lang/Integer", "(I)I"),
        };
        let component = machine.load_field(args[0], &field)?;
        let part = machine.call_named(class, "hashCode", descriptor, &[component])?.integer();
        hash = hash.zip(part).map(|(hash, part)| hash.wrapping_mul(31).wrapping_add(part as i32));
    }
    Ok(hash.map_or(Value::Unknown, Value::Int))
}

fn record_text(machine: &mut Machine, method: &MethodId, args: &[Value]) -> Run<Value> {
    for field in components(method).known()?.iter().filter(|field| Sort::of(&field.ty) == Sort::Ref) {
        let component = machine.load_field(args[0], field)?;
        if component != NULL {
            machine.call_named(OBJECT, "toString", "()Ljava/lang/String;", &[component])?;
        }
    }
    machine.some_text()
}

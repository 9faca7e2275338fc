//! Kotlin's `use` leaves the closing to a library function. This puts the code of try-with-resources in its place.

use crate::rewriting::{append, cover_like};
use byteback_classfile::Instruction::{Goto, IfCompare, IfZero, Invoke, Load, Store};
use byteback_classfile::{Code, Dispatch, Handler, Index, Kind, MethodRef, Name, Relation, Signature, Type};
use std::borrow::Cow;
use std::sync::Arc;

const THROWABLE: &str = "java/lang/Throwable";
pub(super) const CLOSER: &str = "closeFinally";

pub(super) fn closed_in_place(code: &Code) -> Cow<'_, Code> {
    let mut rewritten = Cow::Borrowed(code);
    for (at, instruction) in code.instructions.iter().enumerate() {
        if let Invoke(Dispatch::Static, helper) = instruction
            && matches!(&*helper.class, "kotlin/io/CloseableKt" | "kotlin/jdk7/AutoCloseableKt")
            && &*helper.name == CLOSER
            && let [Type::Class(interface), _] = &helper.signature.parameters[..]
            && let Some(slots) = code.max_locals.checked_add(3)
        {
            append_closing(rewritten.to_mut(), at, interface, code.max_locals);
            rewritten.to_mut().max_locals = slots;
        }
    }
    rewritten
}

fn procedure(class: &str, name: &str, descriptor: &str, parameters: Vec<Type>) -> Arc<MethodRef> {
    let signature = Arc::new(Signature { descriptor: descriptor.into(), parameters, result: None });
    Arc::new(MethodRef { class: class.into(), name: name.into(), signature })
}

fn append_closing(code: &mut Code, at: Index, interface: &Name, free_slot: u16) {
    const OBJECT: Kind = Kind::Reference;
    let [resource, cause, failure] = [0, 1, 2].map(|offset| free_slot + offset);
    let (entry, line, after) = (code.instructions.len(), code.lines[at], at + 1);
    let close = [Load(OBJECT, resource), Invoke(Dispatch::Interface, procedure(interface, "close", "()V", Vec::new()))];
    let suppress = procedure(THROWABLE, "addSuppressed", "(Ljava/lang/Throwable;)V", vec![Type::class(THROWABLE)]);
    code.instructions[at] = Goto(entry);
    append(code, line, [Store(OBJECT, cause), Store(OBJECT, resource)]);
    append(code, line, [Load(OBJECT, resource), IfZero(Relation::Equal, OBJECT, after)]);
    let guarded = code.instructions.len() + 2 + close.len() + 1;
    append(code, line, [Load(OBJECT, cause), IfZero(Relation::NotEqual, OBJECT, guarded)]);
    for _ in 0..2 {
        append(code, line, close.iter().cloned().chain([Goto(after)]));
    }
    let handler = code.instructions.len();
    append(code, line, [Store(OBJECT, failure)]);
    append(code, line, [Load(OBJECT, cause), Load(OBJECT, failure), IfCompare(Relation::Equal, OBJECT, after)]);
    append(code, line, [Load(OBJECT, cause), Load(OBJECT, failure), Invoke(Dispatch::Virtual, suppress), Goto(after)]);
    code.handlers.push(Handler { range: guarded..handler, target: handler, class: Some(THROWABLE.into()) });
    cover_like(code, at, entry);
}

//! Spells the arguments of `modifies` as the entries of `@Modifies`.

use crate::conditions::Conditions;
use crate::lambdas::slots;
use byteback_classfile::{Constant, Dispatch, Fault, GhostStatement, Instruction, Kind, Name, Operator, SPEC, Type};
use byteback_languages::in_any_language;

/// What is on the stack.
struct Operand {
    text: String,
    is_location: bool,
}

pub(crate) fn named(conditions: &Conditions, clause: &GhostStatement) -> Result<Vec<Name>, Fault> {
    let mut stack = Vec::new();
    let code = conditions.arguments_of(clause, clause.call)?.instructions;
    let is_read = code.iter().all(|instruction| step(conditions, instruction, &mut stack).is_some());
    if is_read && stack.iter().all(|operand| operand.is_location) {
        return Ok(stack.into_iter().map(|operand| operand.text.into()).collect());
    }
    Err(conditions.fault(
        clause.call,
        "is given something that is no location",
        "pass a field, an element, `elementsOf(array)` or `contentsOf(collection)`",
    ))
}

fn step(conditions: &Conditions, instruction: &Instruction, stack: &mut Vec<Operand>) -> Option<()> {
    let mut pop = || stack.pop().map(|operand| operand.text);
    let (text, is_location) = match instruction {
        Instruction::Nop | Instruction::CheckCast(_) => return Some(()),
        Instruction::Invoke(Dispatch::Static, callee) if in_any_language(|marks| (marks.is_boxing)(callee)) => {
            return Some(());
        }
        Instruction::Load(_, slot) => (argument(conditions, *slot)?, false),
        Instruction::Constant(Constant::Int(number @ 0..)) => (number.to_string(), false),
        Instruction::GetField(field) => (format!("{}.{}", pop()?, field.name), true),
        Instruction::GetStatic(field) => (format!("{}.{}", field.class.replace('/', "."), field.name), true),
        Instruction::ArrayLength => (format!("{}.length", pop()?), false),
        Instruction::ArrayLoad(_) => (pop().zip(pop()).map(|(index, array)| format!("{array}[{index}]"))?, true),
        Instruction::Arithmetic(operator @ (Operator::Add | Operator::Subtract), Kind::Int) => {
            // An entry has no parentheses.
            let (right, left) = pop().filter(|right| !right.contains(['+', '-'])).zip(pop())?;
            (format!("{left}{}{right}", if *operator == Operator::Add { '+' } else { '-' }), false)
        }
        Instruction::Invoke(Dispatch::Static, callee) if &*callee.class == SPEC => {
            let text = match (&*callee.name, callee.signature.parameters.len()) {
                ("elementsOf", 1) => format!("{}[*]", pop()?),
                ("elementsOf", 3) => {
                    pop().zip(pop()).zip(pop()).map(|((to, from), array)| format!("{array}[{from}..{to}]"))?
                }
                ("contentsOf", 1) => format!("{}.contents", pop()?),
                _ => return None,
            };
            (text, true)
        }
        Instruction::Invoke(Dispatch::Virtual, getter) if getter.signature.parameters.is_empty() => {
            (format!("{}.{}", pop()?, property(&getter.name)), true)
        }
        _ => return None,
    };
    stack.push(Operand { text, is_location });
    Some(())
}

fn argument(conditions: &Conditions, slot: u16) -> Option<String> {
    let method = conditions.method;
    let Some(slot) = slot.checked_sub(u16::from(!method.access.is_static())) else { return Some("this".into()) };
    let kinds: Vec<Kind> = method.signature.parameters.iter().map(Type::kind).collect();
    let index = slots(&kinds).position(|(_, each)| each == slot)?;
    Some(method.parameter_names[index].as_ref().map_or(format!("arg{index}"), Name::to_string))
}

/// The field behind a getter, by its name: `count` for `getCount` and for `count`.
fn property(getter: &str) -> String {
    let mut rest = getter.strip_prefix("get").unwrap_or_default().chars();
    rest.next()
        .filter(|first| first.is_uppercase())
        .map_or(getter.into(), |first| first.to_lowercase().chain(rest).collect())
}

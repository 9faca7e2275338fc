//! Scala compiles `for` over a range or an array to a call of `foreach` with a lambda. This makes it a loop again.

use crate::code::declared;
use crate::lambdas::{body_of, is_lambda_body};
use crate::rewriting::{append, cover_like, retarget};
use byteback_classfile::Instruction::{self, Goto, IfCompare, Increment, Invoke, Load, Store};
use byteback_classfile::{
    ArrayKind, CallSite, Class, Code, Constant, Handler, Index, Kind, LocalName, Method, Relation,
};
use std::borrow::Cow;
use std::ops::Range;

const PREDEF: &str = "scala/Predef$";
const ARRAY_OPS: &str = "scala/collection/ArrayOps$";
/// Past this many instructions, the remaining loops stay calls.
const MAX_LENGTH: usize = 50_000;

#[derive(Clone, Copy, PartialEq)]
enum Bounds {
    Until,
    To,
    IndicesOfArray,
    /// The indices too, but the body is given the elements.
    ElementsOfArray,
}

/// The instructions from the one that makes the range or wraps the array to its `foreach`.
struct Foreach<'a> {
    instructions: Range<Index>,
    bounds: Bounds,
    step: i16,
    body: &'a Method,
    /// For each slot of the body's parameters but the last, the slot of the local that it captures.
    captured: Vec<u16>,
}

pub(super) fn as_loops<'a>(class: &Class, code: &'a Code) -> Cow<'a, Code> {
    let mut code = Cow::Borrowed(code);
    let mut at = 0;
    // The bodies that are appended on the way may hold loops too.
    while at < code.instructions.len() && code.instructions.len() < MAX_LENGTH {
        if let Some(foreach) = foreach_at(class, &code, at)
            && let Ok(Some(body)) = foreach.body.code()
            && can_move(body, &foreach, &code)
        {
            append_loop(code.to_mut(), &foreach, body);
        }
        at += 1;
    }
    code
}

fn is_call(instruction: &Instruction, classes: &[&str], names: &[&str]) -> bool {
    matches!(instruction, Invoke(_, to) if classes.contains(&&*to.class) && names.contains(&&*to.name))
}

fn foreach_at<'a>(class: &'a Class, code: &Code, at: Index) -> Option<Foreach<'a>> {
    const RANGES: [&str; 2] = ["scala/collection/immutable/Range", "scala/collection/immutable/Range$Inclusive"];
    let (Invoke(_, maker), rest) = code.instructions[at..].split_first()? else { return None };
    let (bounds, rest) = match (&*maker.class, &*maker.name, maker.signature.parameters.len()) {
        ("scala/runtime/RichInt$", "until$extension", 2) => (Bounds::Until, rest),
        ("scala/runtime/RichInt$", "to$extension", 2) => (Bounds::To, rest),
        (ARRAY_OPS, "indices$extension", 1) => (Bounds::IndicesOfArray, rest),
        (PREDEF, "intArrayOps", 1) => (Bounds::ElementsOfArray, without_temporary(rest)),
        _ => return None,
    };
    let (step, rest) = match rest {
        [Instruction::Constant(Constant::Int(-1)), by, rest @ ..] if is_call(by, &RANGES, &["by"]) => (-1, rest),
        _ => (1, rest),
    };
    let (loads, rest) = rest.split_at(rest.iter().position(|instruction| !matches!(instruction, Load(..)))?);
    let [Instruction::InvokeDynamic(site), call, after @ ..] = rest else { return None };
    let instructions = at..code.instructions.len() - after.len();
    let is_inside = |index: Index| at < index && index < instructions.end;
    let handler_edges = code.handlers.iter().flat_map(|each| [each.range.start, each.range.end, each.target]);
    let is_entered = code.instructions.iter().flat_map(Instruction::jump_targets).chain(handler_edges).any(is_inside);
    let body = lambda_body(class, site)?;
    let has_receiver = !body.access.is_static();
    let slots = |load: &Instruction| if let Load(kind, slot) = load { *slot..*slot + kind.slots() } else { 0..0 };
    let is_foreach = match bounds {
        Bounds::ElementsOfArray => step == 1 && is_call(call, &[ARRAY_OPS], &["foreach$extension"]),
        _ => is_call(call, &RANGES, &["foreach", "foreach$mVc$sp"]),
    };
    let is_foreach = is_foreach
        && !is_entered
        && site.signature.parameters.len() == loads.len()
        && usize::from(has_receiver) + body.signature.parameters.len() == loads.len() + 1
        && (!has_receiver || loads.first() == Some(&Load(Kind::Reference, 0)));
    is_foreach.then(|| Foreach { instructions, bounds, step, body, captured: loads.iter().flat_map(slots).collect() })
}

/// Scala 3 keeps the wrapped array in a local while it fetches the object that has the extension methods.
fn without_temporary(instructions: &[Instruction]) -> &[Instruction] {
    match instructions {
        [Store(_, stored), Instruction::GetStatic(object), Load(_, loaded), rest @ ..]
            if stored == loaded && &*object.class == ARRAY_OPS =>
        {
            rest
        }
        _ => instructions,
    }
}

/// The method of a lambda that takes an `int` without a box.
fn lambda_body<'a>(class: &'a Class, site: &CallSite) -> Option<&'a Method> {
    let takes_int = site.name.starts_with("apply$mc") && site.name.ends_with("I$sp");
    let body = body_of(site).filter(|body| takes_int && body.class == class.name)?;
    let method = declared(class, body)?;
    ((method.access.is_static() || method.access.is_private()) && is_lambda_body(class, method)).then_some(method)
}

/// The body will share its parameters with the loop, so it must not assign to them.
fn can_move(body: &Code, foreach: &Foreach, code: &Code) -> bool {
    let assigns_parameter = |instruction: &Instruction| match instruction {
        Store(_, slot) | Increment(slot, _) => usize::from(*slot) <= foreach.captured.len(),
        Instruction::Ret(_) => true,
        _ => false,
    };
    !body.instructions.iter().any(assigns_parameter)
        && usize::from(body.max_locals) > foreach.captured.len()
        && code.max_locals.checked_add(body.max_locals).is_some_and(|slots| slots < u16::MAX - 2)
}

fn append_loop(code: &mut Code, foreach: &Foreach, body: &Code) {
    let Range { start: at, end: after } = foreach.instructions;
    let (entry, line) = (code.instructions.len(), code.lines[at]);
    let [array, limit, counter] = [0, 1, 2].map(|offset| code.max_locals + offset);
    code.instructions[at] = Goto(entry);
    let has_elements = foreach.bounds == Bounds::ElementsOfArray;
    if has_elements {
        // Scala 2 has two objects below the array, and Scala 3 one.
        append(code, line, [Store(Kind::Reference, array)]);
        match code.instructions[at + 1].clone() {
            temporary @ Store(..) => append(code, line, [Load(Kind::Reference, array), temporary]),
            _ => append(code, line, [Instruction::Pop]),
        }
        append(code, line, [Load(Kind::Reference, array)]);
    }
    if has_elements || foreach.bounds == Bounds::IndicesOfArray {
        append(code, line, [Instruction::ArrayLength, Instruction::Constant(Constant::Int(0)), Instruction::Swap]);
    }
    // What lies below the bounds is an object whose method is no longer called.
    append(code, line, [Store(Kind::Int, limit), Store(Kind::Int, counter), Instruction::Pop]);
    let leave_if = |relation| [Load(Kind::Int, counter), Load(Kind::Int, limit), IfCompare(relation, Kind::Int, after)];
    let is_closed = foreach.bounds == Bounds::To;
    let test = code.instructions.len();
    let beyond = match (foreach.step > 0, is_closed) {
        (true, true) => Relation::Greater,
        (true, false) => Relation::GreaterOrEqual,
        (false, true) => Relation::Less,
        (false, false) => Relation::LessOrEqual,
    };
    append(code, line, leave_if(beyond));
    let first = code.instructions.len();
    // A loop at the start of the body must not share its head with this one.
    append(code, line, [Instruction::Nop]);
    if has_elements {
        let element = [Instruction::ArrayLoad(ArrayKind::Int), Store(Kind::Int, counter + 1)];
        append(code, line, [Load(Kind::Reference, array), Load(Kind::Int, counter)].into_iter().chain(element));
    }
    append_body(code, foreach, body, counter + u16::from(has_elements));
    if is_closed {
        // The counter cannot step past the largest `int`.
        append(code, line, leave_if(Relation::Equal));
    }
    append(code, line, [Increment(counter, foreach.step), Goto(if is_closed { first } else { test })]);
    cover_like(code, at, entry);
}

/// The lambda's last parameter gets the slot `variable`, and its own locals follow that.
fn append_body(code: &mut Code, foreach: &Foreach, body: &Code, variable: u16) {
    let shared = foreach.captured.len() as u16;
    let moved =
        |slot: u16| foreach.captured.get(usize::from(slot)).copied().unwrap_or_else(|| variable + (slot - shared));
    let first = code.instructions.len();
    let end = first + body.instructions.len();
    code.max_locals = variable + (body.max_locals - shared);
    code.instructions.extend(body.instructions.iter().cloned().map(|mut instruction| {
        retarget(&mut instruction, |target| first + target);
        match &mut instruction {
            Load(_, slot) | Store(_, slot) | Increment(slot, _) => *slot = moved(*slot),
            Instruction::Return(_) => return Goto(end),
            _ => {}
        }
        instruction
    }));
    code.lines.extend(&body.lines);
    if let Some(result) = &foreach.body.signature.result {
        let line = code.lines[end - 1];
        append(code, line, [if result.kind().slots() == 2 { Instruction::Pop2 } else { Instruction::Pop }]);
    }
    let shifted = |range: &Range<Index>| first + range.start..first + range.end;
    let handler = |own: &Handler| Handler { range: shifted(&own.range), target: first + own.target, ..own.clone() };
    code.handlers.extend(body.handlers.iter().map(handler));
    let name = |own: &LocalName| LocalName { range: shifted(&own.range), slot: moved(own.slot), ..own.clone() };
    code.local_names.extend(body.local_names.iter().filter(|own| own.slot < body.max_locals).map(name));
}

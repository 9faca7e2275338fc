//! Reads a method's header, and takes it out of the code.

use crate::conditions::Conditions;
use crate::draft::{FALSE, Piece, TRUE, edited, static_call};
use crate::placement::{self, Placement};
use crate::{Rewritten, spec_call};
use byteback_classfile::{
    Class, Clauses, Code, Constant, Fault, GhostKind, GhostStatement, Index, Instruction, Kind, Method, Name, Relation,
    SPEC, Type, ghost_statements, pushes_first_argument,
};
use byteback_languages::{append, call_of_itself, retarget};

const NULL_POINTER: &str = "java/lang/NullPointerException";

pub(crate) fn take(class: &Class, method: &Method, code: &Code) -> Rewritten {
    let ghosts = ghost_statements(code);
    let placement = placement::find(class, method, code, ghosts.as_deref().unwrap_or_default());
    if let Err(tangle) = ghosts
        && code.instructions.iter().any(|instruction| GhostKind::of(instruction) == Some(GhostKind::Clause))
    {
        let (line, remedy) =
            (class.source_line(code.lines[tangle.call]), "its header cannot be read until then".into());
        let header = Clauses {
            line: line.into(),
            fault: Some(Fault { line, problem: tangle.reason, remedy }),
            ..Clauses::default()
        };
        return Rewritten { code: code.clone(), header: Some(header), conditions: Vec::new() };
    }
    let Some(first) =
        placement.clauses.first().map(|clause| clause.call).or(placement.misplaced).or(placement.ambiguous)
    else {
        return Rewritten { code: code.clone(), header: None, conditions: Vec::new() };
    };
    let mut conditions = Conditions::new(class, method, code, &placement);
    let line = class.source_line(code.lines[first]);
    let (header, conditions) = match read(&mut conditions, &placement) {
        Ok(clauses) => (Clauses { line: line.into(), ..clauses }, conditions.made),
        Err(fault) => (Clauses { line: line.into(), fault: Some(fault), ..Clauses::default() }, Vec::new()),
    };
    Rewritten { code: without_header(class, method, code, &placement), header: Some(header), conditions }
}

fn read(conditions: &mut Conditions, placement: &Placement) -> Result<Clauses, Fault> {
    if let Some(call) = placement.misplaced {
        return Err(conditions.fault(
            call,
            "is not in the header",
            "move it to the start of a method's body, before all other statements; in a constructor `ensures` may also come last",
        ));
    }
    if let Some(call) = placement.ambiguous {
        return Err(conditions.fault(
            call,
            "may be the measure of a loop or of tail calls",
            "for a loop, put an `invariant` before it; for a recursion, make it the first statement, with a plain expression, \
             in a method without a `lazy val`",
        ));
    }
    let (code, mut clauses) = (conditions.code, Clauses::default());
    for clause in &placement.clauses {
        let Some(call) = spec_call(&code.instructions[clause.call]) else { continue };
        match &*call.name {
            "requires" => clauses.requires.push(conditions.on_entry(clause, false)?),
            "ensures" => clauses.ensures.push(conditions.on_return(clause)?),
            "raises" => clauses.raises.push((exception(conditions, clause)?, conditions.on_entry(clause, true)?)),
            "mayRaise" => clauses.may_raise.push((exception(conditions, clause)?, None)),
            "modifies" => clauses
                .modifies
                .get_or_insert_default()
                .extend(conditions.each_argument(clause, &call.signature.parameters)?),
            _ if clauses.measure.is_empty() => {
                clauses.measure = conditions.each_argument(clause, &call.signature.parameters)?
            }
            _ => return Err(conditions.fault(clause.call, "comes twice", "pass all parts of the measure to one call")),
        }
    }
    clauses.may_raise.extend(conditions.method.throws.iter().map(|class| (class.clone(), None)));
    if let Some(first) = placement.clauses.first().filter(|_| !placement.preamble.tested.is_empty()) {
        clauses.may_raise.push((NULL_POINTER.into(), Some(conditions.is_any_null(first.call))));
    }
    Ok(clauses)
}

/// The class literal that is a clause's first argument.
fn exception(conditions: &Conditions, clause: &GhostStatement) -> Result<Name, Fault> {
    let code = &conditions.code.instructions[clause.start..=clause.call];
    let mut literals = code.iter().enumerate().filter_map(|(at, instruction)| match instruction {
        Instruction::Constant(Constant::Class(Type::Class(class))) => Some((at, class)),
        _ => None,
    });
    match literals.next() {
        Some((at, class)) if pushes_first_argument(conditions.code, clause.start + at, clause.call) => {
            Ok(class.clone())
        }
        _ => Err(conditions.fault(
            clause.call,
            "does not name its exception",
            "pass a class literal, such as `IOException.class`",
        )),
    }
}

fn without_header(class: &Class, method: &Method, code: &Code, placement: &Placement) -> Code {
    let mut code = code.clone();
    if let Some(first) = placement.clauses.first().filter(|_| placement.is_looped) {
        // The contract of a method with tail calls is proved by induction, which takes the calls.
        for jump in first.call..code.instructions.len() {
            if code.instructions[jump].jump_targets().iter().any(|target| *target <= first.start) {
                let (call, line) = (code.instructions.len(), code.lines[jump]);
                retarget(&mut code.instructions[jump], |target| if target <= first.start { call } else { target });
                let mut tail = tail_call(class, method, placement).instructions;
                tail.iter_mut().for_each(|instruction| retarget(instruction, |target| call + target));
                append(&mut code, line, tail);
            }
        }
    }
    let is_in_header = |at: Index| placement.clauses.iter().any(|clause| (clause.start..=clause.call).contains(&at));
    edited(&code, |at| is_in_header(at).then(Piece::default))
}

/// A jump tests nothing for null, so a call stands for it only where its own tests pass.
fn tail_call(class: &Class, method: &Method, placement: &Placement) -> Piece {
    use Instruction::{Goto, IfZero, Load};
    let receiver = (!method.access.is_static()).then_some(0);
    let mut code = Piece::default();
    for slot in receiver.iter().chain(&placement.preamble.tested) {
        let test = [Load(Kind::Reference, *slot), IfZero(Relation::Equal, Kind::Reference, 4), TRUE, Goto(5), FALSE];
        code = code.then(Piece::on_line(0, test.into_iter().chain([static_call(SPEC, "assertion", "(Z)V")])));
    }
    let code = code.then(Piece::on_line(0, call_of_itself(class, method)));
    code.with_slots(|slot| placement.preamble.receiver_copy.filter(|_| slot == 0).unwrap_or(slot))
}

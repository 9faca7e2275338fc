//! Makes a method of each condition in a header.

use crate::draft::{FALSE, Piece, TRUE};
use crate::lambdas::{Copier, Lambda, copied_in, slots};
use crate::placement::Placement;
use crate::spec_call;
use byteback_classfile::{
    Access, Annotation, CONDITION_MARK, Class, Code, Condition, Fault, FieldRef, GhostStatement, Index, Instruction,
    Kind, LocalName, Method, MethodRef, Relation, Signature, Type, pushes_argument, read_slots, written_slots,
};
use byteback_languages::{declared, instructions, only_reads_field};
use std::sync::Arc;

/// Private and synthetic.
const ACCESS: u16 = 0x1002;
const STATIC: u16 = 0x8;
/// For the result, or for the arguments of `decreases` or `modifies`. They come right after the parameters.
const OWN_SLOTS: u16 = 6;

pub(crate) struct Conditions<'a> {
    class: &'a Class,
    pub method: &'a Method,
    pub code: &'a Code,
    placement: &'a Placement,
    /// How many slots the receiver and the parameters take.
    arguments: u16,
    pub made: Vec<Method>,
}

impl<'a> Conditions<'a> {
    pub fn new(class: &'a Class, method: &'a Method, code: &'a Code, placement: &'a Placement) -> Conditions<'a> {
        let arguments = method.signature.parameter_slots() + u16::from(!method.access.is_static());
        Conditions { class, method, code, placement, arguments, made: Vec::new() }
    }

    /// `problem` follows the name of the call.
    pub fn fault(&self, call: Index, problem: &str, remedy: &str) -> Fault {
        let problem = format!("`{}` {problem}", self.name(call));
        Fault { line: self.class.source_line(self.code.lines[call]), problem, remedy: remedy.into() }
    }

    fn name(&self, call: Index) -> &'a str {
        spec_call(&self.code.instructions[call]).map_or("", |call| &call.name)
    }

    /// The last argument of `requires` or `raises`. The compiler's tests for null come before any `raises`.
    pub fn on_entry(&mut self, clause: &GhostStatement, is_raises: bool) -> Result<Condition, Fault> {
        let line = self.code.lines[clause.call];
        let tests = if is_raises { self.unless_null(line, FALSE) } else { Piece::default() };
        let code = tests.then(self.entry_arguments(clause)?);
        Ok(self.add(self.name(clause.call), code, Type::Boolean, line))
    }

    pub fn is_any_null(&mut self, near: Index) -> Condition {
        let line = self.code.lines[near];
        self.add("mayRaise", self.unless_null(line, TRUE).then(Piece::on_line(line, [FALSE])), Type::Boolean, line)
    }

    /// Returns `otherwise` if a parameter that the compiler tests is null.
    fn unless_null(&self, line: u32, otherwise: Instruction) -> Piece {
        use Instruction::{IfZero, Load, Return};
        self.placement.preamble.tested.iter().fold(Piece::default(), |tests, slot| {
            let test = IfZero(Relation::NotEqual, Kind::Reference, 4);
            tests.then(Piece::on_line(
                line,
                [Load(Kind::Reference, *slot), test, otherwise.clone(), Return(Some(Kind::Int))],
            ))
        })
    }

    /// One method for each part of a measure, which gives it as a `long`, or for each location of a frame.
    pub fn each_argument(&mut self, clause: &GhostStatement, types: &[Type]) -> Result<Vec<Condition>, Fault> {
        let (line, name) = (self.code.lines[clause.call], self.name(clause.call));
        let all = self.entry_arguments(clause)?;
        let kinds: Vec<Kind> = types.iter().map(Type::kind).collect();
        let places: Vec<_> = slots(&kinds).map(|(kind, slot)| (kind, self.arguments.saturating_add(slot))).collect();
        if kinds.iter().map(|kind| kind.slots()).sum::<u16>() > OWN_SLOTS {
            return Err(self.fault(
                clause.call,
                "has too many arguments",
                "use the same version of BBlib and ByteBack",
            ));
        }
        let mut argument = |(&(kind, slot), ty): (&(Kind, u16), &Type)| {
            let stores = places.iter().rev().map(|(kind, slot)| Instruction::Store(*kind, *slot));
            let widened = (kind == Kind::Int).then_some(Instruction::Convert(Kind::Int, Type::Long));
            let chosen = Piece::on_line(line, stores.chain([Instruction::Load(kind, slot)]).chain(widened));
            self.add(name, all.clone().then(chosen), if kind == Kind::Int { Type::Long } else { ty.clone() }, line)
        };
        Ok(places.iter().zip(types).map(&mut argument).collect())
    }

    pub fn on_return(&mut self, clause: &GhostStatement) -> Result<Condition, Fault> {
        let (call, line) = (clause.call, self.code.lines[clause.call]);
        let no_lambda = || self.fault(call, "is not given a lambda", "write one in place, such as `(int r) -> r > 0`");
        let lambda = Lambda::passed_to(self.code, call).ok_or_else(no_lambda)?;
        let result = lambda.parameters.first().map(|taken| self.result(call, taken)).transpose()?;
        let load = result.iter().map(|ty| Instruction::Load(ty.kind(), self.arguments));
        let widened = (result == Some(Type::Float)).then_some(Instruction::Convert(Kind::Float, Type::Double));
        let mut copier = Copier::new(self.class, self.max_locals());
        let argument = Piece::on_line(line, load.chain(widened));
        let body = copier.applied(&lambda, argument, Some(&Type::Boolean), line).ok_or_else(no_lambda)?;
        let captured = self.arguments_of(clause, call - 1)?;
        // Java evaluates the receiver on entry, and a condition would on return.
        let is_parameter = matches!(
            captured.instructions[..],
            [] | [Instruction::Load(..)] | [Instruction::Load(..), Instruction::Dup, ..]
        );
        if lambda.body(self.class).is_none() && !is_parameter {
            return Err(self.fault(call, "is given a method of a computed object", "write a lambda instead"));
        }
        let code = captured.then(body);
        let code = code.then(Piece::on_line(line, [Instruction::Return(Some(Kind::Int))])).into_code(copier.max_locals);
        Ok(self.add_code("ensures", code, result, Type::Boolean))
    }

    /// The type as which a condition takes the result. Whether a class fits is left to those who know the hierarchy.
    fn result(&self, call: Index, taken: &Type) -> Result<Type, Fault> {
        let Some(result) = &self.method.signature.result else {
            return Err(self.fault(call, "takes a result, but the method has none", "write `ensures(() -> ...)`"));
        };
        let fitting = match result {
            Type::Byte | Type::Short | Type::Char => &Type::Int,
            Type::Float => &Type::Double,
            _ if result.kind() == Kind::Reference && taken.kind() == Kind::Reference => return Ok(taken.clone()),
            _ => result,
        };
        let problem = format!("takes a `{taken}`, but the method returns a `{result}`");
        let fault = || self.fault(call, &problem, &format!("write `ensures(({fitting} r) -> ...)`"));
        (taken == fitting).then(|| result.clone()).ok_or_else(fault)
    }

    /// The code of a clause's arguments, as they are on entry. A constructor's object has no state yet.
    fn entry_arguments(&self, clause: &GhostStatement) -> Result<Piece, Fault> {
        let mut piece = self.arguments_of(clause, clause.call)?;
        for at in (0..piece.instructions.len()).filter(|_| &*self.method.name == "<init>") {
            if piece.instructions[at] != Instruction::Load(Kind::Reference, 0) {
                continue;
            }
            let is_joined = piece.instructions.iter().any(|it| it.jump_targets().contains(&(at + 1)));
            let read = piece.instructions.get(at + 1).filter(|_| !is_joined);
            let parameter = read.and_then(|read| self.parameter_behind(read, clause.start));
            let field =
                read.and_then(|read| self.field_read_by(read, false)).filter(|_| self.name(clause.call) == "modifies");
            // A frame may name the object's own fields, but not read them.
            let is_location = field.is_some() && self.is_argument(clause.start + at + 1, clause.call);
            if !is_location {
                piece.instructions[at + 1] = parameter.ok_or_else(|| {
                    self.fault(
                        clause.call,
                        "reads the object that is being made",
                        "speak of the constructor's parameters",
                    )
                })?;
                piece.instructions[at] = Instruction::Nop;
            }
        }
        Ok(piece)
    }

    /// Whether what an instruction pushes goes to the call as it is, or in a box.
    fn is_argument(&self, push: Index, call: Index) -> bool {
        let is_box = |it: &MethodRef| {
            it.class.starts_with("java/lang/") && &*it.name == "valueOf"
                || &*it.class == "scala/runtime/BoxesRunTime" && it.name.starts_with("boxTo")
        };
        let is_boxed = matches!(&self.code.instructions[push + 1], Instruction::Invoke(_, callee) if is_box(callee));
        pushes_argument(self.code, push + usize::from(is_boxed), call)
    }

    /// In Kotlin and Scala, a constructor's parameter that is also a property is read from its field.
    fn parameter_behind(&self, read: &Instruction, before: Index) -> Option<Instruction> {
        use Instruction::{Load, PutField};
        let field = self.field_read_by(read, true)?;
        let code = &self.code.instructions[..before];
        let mut writes = (0..before).filter(|at| matches!(&code[*at], PutField(written) if written.name == field.name));
        let write = writes.next().filter(|write| writes.next().is_none() && code[*write] == PutField(field.clone()))?;
        let is_skipped = code[..write].iter().any(|it| it.jump_targets().iter().any(|target| *target + 1 >= write))
            || self.code.handlers.iter().any(|handler| handler.range.start <= write);
        let is_final = self.class.fields.iter().any(|own| own.name == field.name && own.access.is_final())
            && field.class == self.class.name;
        let is_namesake = |slot: &u16| self.code.local_names.iter().any(|it| it.slot == *slot && it.name == field.name);
        let is_kept = |slot: &u16| *slot < self.arguments && !code.iter().any(|it| written_slots(it).contains(slot));
        match code.get(write.checked_sub(2)?..)? {
            _ if is_skipped || !is_final && !(write..before).all(|at| self.runs_nothing(at)) => None,
            [Load(_, 0), load @ Load(_, slot), ..] if *slot > 0 && is_kept(slot) && (is_final || is_namesake(slot)) => {
                Some(load.clone())
            }
            _ => None,
        }
    }

    /// Whether an instruction before the header is known to run no code that could set a field of the new object.
    fn runs_nothing(&self, at: Index) -> bool {
        use Instruction::{Arithmetic, Constant, Convert, Dup, GetField, Invoke, Load, New, NewArray, Nop, PutField};
        let is_library = |class: &str| class.starts_with("java/");
        let is_plain = match &self.code.instructions[at] {
            Load(..) | Constant(_) | GetField(_) | PutField(_) | Arithmetic(..) | Convert(..) | Dup | NewArray(..)
            | Nop => true,
            New(class) => is_library(class),
            Invoke(_, callee) if &*callee.name == "<init>" => {
                is_library(&callee.class) && callee.signature.parameters.iter().all(|ty| ty.kind() != Kind::Reference)
            }
            _ => false,
        };
        is_plain || self.placement.clauses.iter().any(|clause| (clause.start..=clause.call).contains(&at))
    }

    /// The field of the method's class that an instruction reads, itself or through a plain getter. One that is to
    /// stand for a parameter must have no override.
    fn field_read_by<'b>(&'b self, read: &'b Instruction, is_parameter: bool) -> Option<&'b Arc<FieldRef>> {
        match read {
            Instruction::GetField(field) => Some(field),
            Instruction::Invoke(_, callee)
                if callee.class == self.class.name && callee.signature.parameters.is_empty() =>
            {
                let is_certain =
                    |it: &&Method| it.access.is_final() || it.access.is_private() || self.class.access.is_final();
                let getter = declared(self.class, callee).filter(|it| is_certain(it) || !is_parameter)?;
                self.field_read_by(instructions(getter).get(1).filter(|_| only_reads_field(getter))?, is_parameter)
            }
            _ => None,
        }
    }

    /// The clause's code up to `end`, which may read only what the method was given.
    fn arguments_of(&self, clause: &GhostStatement, end: Index) -> Result<Piece, Fault> {
        let tangled =
            || self.fault(clause.call, "is mixed with the code around it", "make the call a statement of its own");
        let piece = Piece::of(self.code, clause.start..end).ok_or_else(tangled)?;
        let writes = |code: &[Instruction], slot: u16| code.iter().any(|it| written_slots(it).contains(&slot));
        let copy = self.placement.preamble.receiver_copy.filter(|slot| !writes(&piece.instructions, *slot));
        let is_copy = |slot: u16| copy == Some(slot);
        let is_given = |slot: u16| slot < self.arguments && !writes(&self.code.instructions[..clause.start], slot);
        for (at, instruction) in piece.instructions.iter().enumerate() {
            if !read_slots(instruction)
                .all(|slot| is_given(slot) || is_copy(slot) || writes(&piece.instructions[..at], slot))
            {
                return Err(self.fault(
                    clause.call,
                    "reads a variable that the method has set",
                    "speak only of fields, and of parameters that keep their values",
                ));
            }
        }
        Ok(piece.with_slots(|slot| match slot {
            _ if is_copy(slot) => 0,
            _ if slot < self.arguments => slot,
            _ => slot.saturating_add(OWN_SLOTS).min(u16::MAX - 2),
        }))
    }

    fn max_locals(&self) -> u16 {
        self.code.max_locals.saturating_add(OWN_SLOTS)
    }

    /// `value` leaves the result on the stack.
    fn add(&mut self, clause: &str, value: Piece, result: Type, line: u32) -> Condition {
        let code = value.then(Piece::on_line(line, [Instruction::Return(Some(result.kind()))]));
        self.add_code(clause, copied_in(self.class, code.into_code(self.max_locals())), None, result)
    }

    fn add_code(&mut self, clause: &str, mut code: Code, extra: Option<Type>, result: Type) -> Condition {
        let is_parameter = |local: &&LocalName| local.slot < self.arguments && local.range.start == 0;
        let names = self.code.local_names.iter().filter(is_parameter);
        code.local_names = names.map(|it| LocalName { range: 0..code.instructions.len(), ..it.clone() }).collect();
        let parameters = self.method.signature.parameters.iter().cloned().chain(extra).collect();
        let name = match self.made.iter().filter(|other| other.clause() == Some(clause)).count() {
            0 => format!("{clause}{CONDITION_MARK}"),
            earlier => format!("{clause}{CONDITION_MARK} {}", earlier + 1),
        };
        let access = Access(ACCESS | self.method.access.0 & STATIC);
        let mut made = Method::made(name.into(), Signature::new(parameters, Some(result)), access, code);
        made.parameter_names.iter_mut().zip(&self.method.parameter_names).for_each(|(name, own)| name.clone_from(own));
        made.annotations
            .push(Annotation { class: "byteback/annotations/Contract$Predicate".into(), elements: Vec::new() });
        self.made.push(made);
        self.made.len() - 1
    }
}

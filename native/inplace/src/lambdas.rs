//! Copies the lambdas of specifications to where they are passed.
//!
//! `forall(from, to, k -> b)` becomes `forall(from, to, k = Binding.integer(), b)`. The operands before the lambda stay
//! on the stack, so the copy is part of the same ghost statement. What cannot be copied is left, and refused when lifted.

use crate::draft::{Piece, TRUE, edited, static_call};
use crate::spec_call;
use byteback_classfile::{
    CallSite, Class, Code, Constant, Dispatch, GhostKind, Handle, Index, Instruction, Kind, MethodRef, SPEC, Type,
    ghost_statements,
};
use byteback_languages::{Dialect, instructions, makes_lambda};
use std::sync::Arc;

const MAX_NESTING: usize = 32;
/// For one method. Lambdas that are made in several places could otherwise multiply.
const MAX_INSTRUCTIONS: usize = 100_000;

/// A lambda or method reference.
pub(crate) struct Lambda<'a> {
    captured: &'a [Type],
    /// What it takes, with the type arguments filled in.
    pub parameters: &'a [Type],
    dispatch: Dispatch,
    target: &'a Arc<MethodRef>,
}

impl<'a> Lambda<'a> {
    fn made_at(site: &'a CallSite) -> Option<Lambda<'a>> {
        match &site.bootstrap.arguments[..] {
            [_, Constant::MethodHandle(Handle::Invoke(dispatch, target)), Constant::MethodType(taken), ..]
                if makes_lambda(site) =>
            {
                let (captured, parameters) = (&site.signature.parameters, &taken.parameters);
                Some(Lambda { captured, parameters, dispatch: *dispatch, target })
            }
            _ => None,
        }
    }

    /// The one that is certain to be the last argument of the call.
    pub fn passed_to(code: &'a Code, call: Index) -> Option<Lambda<'a>> {
        let Instruction::InvokeDynamic(site) = &code.instructions[call.checked_sub(1)?] else { return None };
        let is_joined = code.instructions.iter().any(|instruction| instruction.jump_targets().contains(&call));
        Lambda::made_at(site).filter(|_| !is_joined)
    }

    /// The index of its body, unless it is a method reference.
    pub fn body(&self, class: &Class) -> Option<usize> {
        let target = Some(self.target).filter(|target| target.class == class.name)?;
        let index = class.methods.iter().position(|it| it.name == target.name && it.signature == target.signature)?;
        let body = &class.methods[index];
        let is_certain = body.access.is_static() || body.access.is_private();
        ((Dialect::of(class).has_lambda_name)(body) && is_certain).then_some(index)
    }
}

/// The indices of the bodies of the lambdas that the instructions make.
pub(crate) fn bodies_in<'a>(
    class: &Class,
    instructions: impl IntoIterator<Item = &'a Instruction>,
) -> impl Iterator<Item = usize> {
    instructions.into_iter().filter_map(|instruction| match instruction {
        Instruction::InvokeDynamic(site) => Lambda::made_at(site)?.body(class),
        Instruction::Invoke(dispatch, target) => {
            Lambda { captured: &[], parameters: &[], dispatch: *dispatch, target }.body(class)
        }
        _ => None,
    })
}

/// For each method, whether it is a lambda's body that other code leads to, by instructions that `count`.
pub(crate) fn made(class: &Class, count: impl Fn(usize, Index) -> bool) -> Vec<bool> {
    let is_body = |index: &usize| (Dialect::of(class).has_lambda_name)(&class.methods[*index]);
    let mut pending: Vec<usize> = (0..class.methods.len()).filter(|index| !is_body(index)).collect();
    let mut made = vec![false; class.methods.len()];
    while let Some(maker) = pending.pop() {
        let code = instructions(&class.methods[maker]).iter().enumerate();
        let bodies = bodies_in(class, code.filter(|(at, _)| count(maker, *at)).map(|(_, instruction)| instruction));
        pending.extend(bodies.filter(|body| !std::mem::replace(&mut made[*body], true)));
    }
    made
}

pub(crate) fn copied_in(class: &Class, code: Code) -> Code {
    Copier::new(class, code.max_locals).within(&code)
}

pub(crate) struct Copier<'a> {
    class: &'a Class,
    pub max_locals: u16,
    nesting: usize,
    copied: usize,
}

impl<'a> Copier<'a> {
    pub fn new(class: &'a Class, max_locals: u16) -> Copier<'a> {
        Copier { class, max_locals, nesting: 0, copied: 0 }
    }

    fn within(&mut self, code: &Code) -> Code {
        let mut replacements = vec![None; code.instructions.len()];
        let lemmas = ghost_statements(code).unwrap_or_default().into_iter().filter(|it| it.kind == GhostKind::Lemma);
        let lemmas: Vec<_> = lemmas.collect();
        for (call, instruction) in code.instructions.iter().enumerate() {
            let Some((method, lambda)) =
                spec_call(instruction).and_then(|it| Some((it, Lambda::passed_to(code, call)?)))
            else {
                continue;
            };
            let line = code.lines[call];
            if let Some(lemma) = lemmas.iter().find(|lemma| lemma.call == call) {
                let Some((captures, copy)) = Piece::of(code, lemma.start..call - 1).zip(self.lemma(&lambda, line))
                else {
                    continue;
                };
                replacements[lemma.start..=call].fill(Some(Piece::default()));
                replacements[lemma.start] = Some(Piece::on_line(line, [TRUE]).then(captures).then(copy));
            } else if let Some(copy) = self.quantifier(method, &lambda, line) {
                (replacements[call - 1], replacements[call]) = (Some(copy), Some(Piece::default()));
            }
        }
        let code = edited(code, |at| replacements[at].take());
        Code { max_locals: self.max_locals, ..code }
    }

    fn lemma(&mut self, lambda: &Lambda, line: u32) -> Option<Piece> {
        let call = self.applied(lambda, Piece::default(), None, line)?;
        Some(call.then(Piece::on_line(line, [static_call(SPEC, "lemma", "(Z)V")])))
    }

    fn quantifier(&mut self, method: &MethodRef, lambda: &Lambda, line: u32) -> Option<Piece> {
        use Instruction::{CheckCast, Dup, Dup2};
        let binder = static_call("byteback/annotations/Binding", "integer", "()I");
        let (argument, result, descriptor) = match (&*method.name, lambda.parameters) {
            ("forall" | "exists", [Type::Int]) => (vec![binder, Dup], Type::Boolean, "(IIIZ)Z"),
            ("count", [Type::Int]) => (vec![binder, Dup], Type::Boolean, "(IIIZ)I"),
            ("sum", [Type::Int]) => (vec![binder, Dup], Type::Long, "(IIIJ)J"),
            ("forall" | "exists", [element]) if element.kind() == Kind::Reference => {
                let at = static_call(SPEC, "element", "(Ljava/util/Collection;I)Ljava/lang/Object;");
                (vec![binder, Dup2, at, CheckCast(element.clone())], Type::Boolean, "(Ljava/util/Collection;IZ)Z")
            }
            _ => return None,
        };
        let body = self.applied(lambda, Piece::on_line(line, argument), Some(&result), line)?;
        Some(body.then(Piece::on_line(line, [static_call(SPEC, &method.name, descriptor)])))
    }

    /// Takes what the lambda captures off the stack, and leaves its result. `argument` pushes what it is applied to.
    pub fn applied(&mut self, lambda: &Lambda, argument: Piece, result: Option<&Type>, line: u32) -> Option<Piece> {
        let target = &lambda.target.signature;
        let receiver = (lambda.dispatch != Dispatch::Static).then(|| Type::Class(lambda.target.class.clone()));
        let taken: Vec<Kind> = receiver.iter().chain(&target.parameters).map(Type::kind).collect();
        let given = lambda.captured.iter().chain(lambda.parameters).map(Type::kind);
        given.eq(taken.iter().copied()).then_some(())?;
        let adapted = match (target.result.as_ref(), result) {
            (Some(given), None) => Some(discard(given)),
            (Some(given), Some(Type::Long)) if given.kind() == Kind::Int => {
                Some(Instruction::Convert(Kind::Int, Type::Long))
            }
            (given, wanted) if given == wanted => None,
            _ => return None,
        };
        let (first, body) = self.body(lambda, &taken, line)?;
        let mut stores = slots(&taken).map(|(kind, slot)| Instruction::Store(kind, first + slot)).collect::<Vec<_>>();
        let last = Piece::on_line(line, stores.split_off(lambda.captured.len()));
        let captured = Piece::on_line(line, stores.into_iter().rev());
        Some(captured.then(argument).then(last).then(body).then(Piece::on_line(line, adapted)))
    }

    /// The slot from which it reads its arguments, and code that leaves its result on the stack.
    fn body(&mut self, lambda: &Lambda, taken: &[Kind], line: u32) -> Option<(u16, Piece)> {
        let Some(index) = lambda.body(self.class) else {
            let first = self.reserve(taken.iter().map(|kind| kind.slots()).sum())?;
            let loads = slots(taken).map(|(kind, slot)| Instruction::Load(kind, first + slot));
            let call = Instruction::Invoke(lambda.dispatch, lambda.target.clone());
            return Some((first, Piece::on_line(line, loads.chain([call]))));
        };
        let code = self.class.methods[index].code().ok()??;
        self.copied += code.instructions.len();
        (self.nesting < MAX_NESTING && self.copied < MAX_INSTRUCTIONS).then_some(())?;
        let mut inner = Copier { max_locals: code.max_locals, nesting: self.nesting + 1, ..*self };
        let code = inner.within(code);
        self.copied = inner.copied;
        let (first, end) = (self.reserve(code.max_locals)?, code.instructions.len());
        let mut copy = Piece::of(&code, 0..end)?.with_slots(|slot| first + slot);
        let returns = copy.instructions.iter_mut().enumerate().filter(|(_, it)| matches!(it, Instruction::Return(_)));
        returns.for_each(|(at, it)| *it = if at + 1 == end { Instruction::Nop } else { Instruction::Goto(end) });
        // ecj returns from a lambda without a result with that of its last call still on the stack.
        let left = match &code.instructions[..] {
            [.., Instruction::Invoke(_, last), Instruction::Return(None)] => last.signature.result.as_ref(),
            _ => None,
        };
        Some((first, copy.then(Piece::on_line(line, left.map(discard)))))
    }

    fn reserve(&mut self, slots: u16) -> Option<u16> {
        let first = self.max_locals;
        self.max_locals = first.checked_add(slots)?;
        Some(first)
    }
}

fn discard(ty: &Type) -> Instruction {
    if ty.kind().slots() == 2 { Instruction::Pop2 } else { Instruction::Pop }
}

/// Each kind with the slot that it has after those before it.
pub(crate) fn slots(kinds: &[Kind]) -> impl Iterator<Item = (Kind, u16)> {
    kinds.iter().scan(0, |next, kind| Some((*kind, std::mem::replace(next, *next + kind.slots()))))
}

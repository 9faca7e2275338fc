//! Private copies of BBlib's operators, with which an erased class runs without BBlib.
//!
//! The eraser adds them. The parser hides them and reports their calls as calls of BBlib again, so a predicate means
//! the same before and after erasure. It does so only for a method that has the instructions which the eraser writes.

use crate::raw::{File, Member};
use crate::{Kind, MethodRef, SPEC, Signature, Type};

pub const PACKAGE: &str = "byteback/annotations/";
const PREFIX: &str = "byteback$";
/// Private, static and synthetic.
pub const ACCESS: u16 = 0x100A;
pub const MAX_STACK: u16 = 6;

const ICONST_0: u8 = 3;
const ILOAD: u8 = 21;
const ILOAD_0: u8 = 26;
const ALOAD_3: u8 = 45;
const LCMP: u8 = 148;
const FCMPL: u8 = 149;
const DCMPL: u8 = 151;
const IFEQ: u8 = 153;
const IFNE: u8 = 154;
const IF_ICMPEQ: u8 = 159;
const IF_ACMPEQ: u8 = 165;
const IF_ACMPNE: u8 = 166;
const IRETURN: u8 = 172;
const RETURN: u8 = 177;
const IFNULL: u8 = 198;
const IFNONNULL: u8 = 199;
const FALSE: [u8; 2] = [ICONST_0, IRETURN];
const TRUE: [u8; 2] = [ICONST_0 + 1, IRETURN];

/// `byteback$Operator$not` for `Operator.not`.
pub fn name(method: &MethodRef) -> Option<String> {
    Some(format!("{PREFIX}{}${}", simple_name(&method.class)?, method.name))
}

/// Of a class of BBlib's.
fn simple_name(class: &str) -> Option<&str> {
    if class == SPEC { Some("Spec") } else { class.strip_prefix(PACKAGE) }
}

/// What calls of a method with a stand-in's name mean.
pub(crate) enum Original {
    /// The method is a faithful copy of this one of BBlib's.
    Same(MethodRef),
    /// The method has been altered, and its code never said what it means: `old(x)` returns `x`. The name is one that
    /// BBlib lacks, so that a contract which calls it is refused.
    Lost(MethodRef),
}

/// `None` for an ordinary method.
pub(crate) fn original(file: &File, member: &Member) -> Option<Original> {
    file.utf8(member.name).ok().filter(|name| name.starts_with(PREFIX.as_bytes()))?;
    let name = file.text(member.name).ok()?;
    let (class, name) = name.strip_prefix(PREFIX)?.split_once('$')?;
    let signature = Signature::parse(&file.text(member.descriptor).ok()?).ok()?;
    let owner = if class == "Spec" { SPEC.into() } else { format!("{PACKAGE}{class}").into() };
    let method = MethodRef { class: owner, name: name.into(), signature };
    let is_faithful = || {
        let code = file.code_layout(&file.named(&member.attributes, "Code").next()?.body).ok()?;
        Some(member.access == ACCESS && steps(&file.bytes[code.bytecode])? == steps(&Body::of(&method)?.bytecode)?)
    };
    if is_faithful() == Some(true) {
        return Some(Original::Same(method));
    }
    let lost = MethodRef {
        class: format!("{PACKAGE}Special").into(),
        name: format!("{name} (altered since erasure)").into(),
        ..method
    };
    (class != "Operator").then_some(Original::Lost(lost))
}

/// Each opcode with its slot, or the number of its target. Tools that shade a jar shorten loads, and so move jumps.
fn steps(bytecode: &[u8]) -> Option<Vec<(u8, usize)>> {
    let (mut steps, mut starts, mut at) = (Vec::new(), Vec::new(), 0);
    while at < bytecode.len() {
        let (step, length) = match bytecode[at..] {
            [load @ ILOAD..ILOAD_0, slot, ..] => ((load, slot.into()), 2),
            [load @ ILOAD_0..=ALOAD_3, ..] => ((ILOAD + (load - ILOAD_0) / 4, usize::from(load - ILOAD_0) % 4), 1),
            [jump, high, low, ..] if is_jump(jump) => ((jump, at + usize::from(u16::from_be_bytes([high, low]))), 3),
            // One that has operands is in no stand-in, so it makes the lists differ however the rest is read.
            _ => ((bytecode[at], 0), 1),
        };
        steps.push(step);
        starts.push(at);
        at += length;
    }
    let numbered = |(opcode, operand)| {
        Some((opcode, if is_jump(opcode) { starts.binary_search(&operand).ok()? } else { operand }))
    };
    steps.into_iter().map(numbered).collect()
}

fn is_jump(opcode: u8) -> bool {
    matches!(opcode, IFEQ..=IF_ACMPNE | IFNULL | IFNONNULL)
}

/// The instruction that pushes zero, `false` or `null`.
pub fn default_value(kind: Kind) -> u8 {
    [ICONST_0, 9, 11, 14, 1][position(kind)]
}

/// Where the instruction for `kind` is in a family of opcodes.
fn position(kind: Kind) -> usize {
    match kind {
        Kind::Int => 0,
        Kind::Long => 1,
        Kind::Float => 2,
        Kind::Double => 3,
        Kind::Reference => 4,
    }
}

/// Code that needs no constant pool.
#[derive(Default)]
pub struct Body {
    pub bytecode: Vec<u8>,
    /// Ascending. At each, the stack is empty and the locals are the parameters.
    pub jump_targets: Vec<u32>,
}

impl Body {
    /// What `method` does when it runs; `None` if it is not one of BBlib's.
    pub fn of(method: &MethodRef) -> Option<Body> {
        let (parameters, result) = (&method.signature.parameters, &method.signature.result);
        let load = |number: usize| {
            let slot: u16 = parameters[..number].iter().map(|ty| ty.kind().slots()).sum();
            [ILOAD + position(parameters[number].kind()) as u8, slot as u8]
        };
        let leave = result.as_ref().map_or(RETURN, |ty| IRETURN + position(ty.kind()) as u8);
        let give = |number: usize| [load(number)[0], load(number)[1], leave];
        let kinds: Vec<_> = parameters.iter().map(Type::kind).collect();
        let body = Body::default();
        Some(match (simple_name(&method.class)?, &*method.name, &kinds[..]) {
            ("Contract", "assertion" | "assumption" | "invariant", [_]) => body.end(&[leave]),
            ("Binding", "integer" | "longInteger" | "real" | "bool" | "reference", []) => {
                body.end(&[default_value(result.as_ref()?.kind()), leave])
            }
            ("Quantifier", "forall" | "exists", [_, _]) => body.end(&give(1)),
            ("Special" | "Spec", "old", [_]) => body.end(&give(0)),
            ("Special", "conditional", [_, _, _]) => body.unless(&load(0), IFEQ, &give(1)).end(&give(2)),
            ("Special" | "Spec", "isFresh", [_]) => body.test(&load(0), IFNONNULL),
            ("Spec", "forall" | "exists" | "sum" | "count" | "isPermutationOfOld" | "elementsOf" | "contentsOf", _) => {
                body.end(&[default_value(result.as_ref()?.kind()), leave])
            }
            ("Operator", "isVoid", [_]) => body.test(&load(0), IFNULL),
            ("Operator", "not", [_]) => body.test(&load(0), IFEQ),
            ("Operator", "and", [_, _]) => body.unless(&load(0), IFNE, &FALSE).end(&give(1)),
            ("Operator", "or", [_, _]) => body.unless(&load(0), IFEQ, &TRUE).end(&give(1)),
            ("Operator" | "Spec", "implies", [_, _]) => body.unless(&load(0), IFNE, &TRUE).end(&give(1)),
            ("Operator", "identical", &[kind @ (Kind::Float | Kind::Double), _]) => {
                body.identical(kind, load(0), load(1))
            }
            ("Operator", name, &[kind, _]) => body.compare(name, kind, [load(0), load(1)].concat())?,
            _ => return None,
        })
    }

    fn compare(self, name: &str, kind: Kind, mut operands: Vec<u8>) -> Option<Body> {
        let name = if name == "iff" { "eq" } else { name };
        let relation = ["eq", "neq", "lt", "gte", "gt", "lte"].iter().position(|&it| it == name)? as u8;
        // NaN must come out as greater for "less than" to be false of it.
        let nan_is_greater = u8::from(matches!(name, "lt" | "lte"));
        operands.push(match kind {
            Kind::Int => return Some(self.test(&operands, IF_ICMPEQ + relation)),
            Kind::Reference => return (relation < 2).then(|| self.test(&operands, IF_ACMPEQ + relation)),
            Kind::Long => LCMP,
            Kind::Float => FCMPL + nan_is_greater,
            Kind::Double => DCMPL + nan_is_greater,
        });
        Some(self.test(&operands, IFEQ + relation))
    }

    /// Both are NaN, or they and their reciprocals are equal, which tells the two zeros apart.
    fn identical(self, kind: Kind, [load, a]: [u8; 2], [_, b]: [u8; 2]) -> Body {
        let (one, divide, nan_is_one) = if kind == Kind::Float { (12, 110, FCMPL + 1) } else { (15, 111, DCMPL + 1) };
        self.unless(&[load, a, load, a, nan_is_one], IFEQ, &[load, b, load, b, nan_is_one, IRETURN])
            .unless(&[load, a, load, b, nan_is_one], IFEQ, &FALSE)
            .test(&[one, load, a, divide, one, load, b, divide, nan_is_one], IFEQ)
    }

    /// Returns whether `jump` is taken.
    fn test(self, operands: &[u8], jump: u8) -> Body {
        self.unless(operands, jump, &FALSE).end(&TRUE)
    }

    /// Runs `exit` unless `jump` is taken.
    fn unless(mut self, operands: &[u8], jump: u8, exit: &[u8]) -> Body {
        self.bytecode.extend([operands, &[jump, 0, 3 + exit.len() as u8], exit].concat());
        self.jump_targets.push(self.bytecode.len() as u32);
        self
    }

    fn end(mut self, exit: &[u8]) -> Body {
        self.bytecode.extend(exit);
        self
    }
}

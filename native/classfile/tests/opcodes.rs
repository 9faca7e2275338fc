//! The decoder's tables against `javap`.

mod support;

use byteback_classfile::{ArrayKind, Class, Constant, Instruction, Kind, Operator, Relation, Type};
use std::process::Command;
use support::assembler::{Assembler, words};

fn letter(kind: Kind) -> char {
    if kind == Kind::Reference { 'a' } else { lower(kind).remove(0) }
}

fn lower(value: impl std::fmt::Debug) -> String {
    format!("{value:?}").to_lowercase()
}

fn suffix(relation: Relation) -> &'static str {
    match relation {
        Relation::Equal => "eq",
        Relation::NotEqual => "ne",
        Relation::Less => "lt",
        Relation::LessOrEqual => "le",
        Relation::Greater => "gt",
        Relation::GreaterOrEqual => "ge",
    }
}

/// As `javap` prints the instruction, without underscores and spaces. Every jump is to offset 0.
fn mnemonic(instruction: &Instruction) -> String {
    use Instruction as I;
    let element = |kind| if kind == ArrayKind::Reference { 'a' } else { lower(kind).remove(0) };
    match instruction.clone() {
        I::Constant(Constant::Null) => "aconstnull".into(),
        I::Constant(Constant::Int(-1)) => "iconstm1".into(),
        I::Constant(Constant::Int(value @ 0..=5)) => format!("iconst{value}"),
        I::Constant(Constant::Int(value @ -128..=127)) => format!("bipush{value}"),
        I::Constant(Constant::Int(value)) => format!("sipush{value}"),
        I::Constant(Constant::Long(value)) => format!("lconst{value}"),
        I::Constant(Constant::Float(value)) => format!("fconst{value}"),
        I::Constant(Constant::Double(value)) => format!("dconst{value}"),
        I::Load(kind, slot) => format!("{}load{slot}", letter(kind)),
        I::Store(kind, slot) => format!("{}store{slot}", letter(kind)),
        I::Increment(slot, step) => format!("iinc{slot},{step}"),
        I::ArrayLoad(kind) => format!("{}aload", element(kind)),
        I::ArrayStore(kind) => format!("{}astore", element(kind)),
        I::Arithmetic(Operator::ShiftLeft, kind) => format!("{}shl", letter(kind)),
        I::Arithmetic(Operator::ShiftRight, kind) => format!("{}shr", letter(kind)),
        I::Arithmetic(Operator::ShiftRightUnsigned, kind) => format!("{}ushr", letter(kind)),
        I::Arithmetic(operator, kind) => format!("{}{:.3}", letter(kind), lower(operator)),
        I::Negate(kind) => format!("{}neg", letter(kind)),
        I::Convert(from, to) => format!("{}2{:.1}", letter(from), to.to_string()),
        I::Compare { kind, unordered } => format!("{}cmp{}", letter(kind), ["l", "", "g"][(unordered + 1) as usize]),
        I::IfZero(Relation::Equal, Kind::Reference, 0) => "ifnull0".into(),
        I::IfZero(Relation::NotEqual, Kind::Reference, 0) => "ifnonnull0".into(),
        I::IfZero(relation, Kind::Int, 0) => format!("if{}0", suffix(relation)),
        I::IfCompare(relation, kind, 0) => format!("if{}cmp{}0", letter(kind), suffix(relation)),
        I::Return(kind) => kind.map(letter).into_iter().chain("return".chars()).collect(),
        I::NewArray(Type::Array(element), 1) => format!("newarray{element}"),
        I::Throw => "athrow".into(),
        other => lower(other).replace(['(', ')'], ""),
    }
}

#[test]
fn opcodes_mean_what_javap_says() {
    let mut bytecode: Vec<u8> = Vec::new();
    let mut count = 0;
    for opcode in (0..=199).filter(|opcode| !matches!(opcode, 18..=20 | 170..=171 | 178..=187 | 189 | 192..=193 | 197))
    {
        let back = (bytecode.len() as u16).wrapping_neg().to_be_bytes();
        let forms: Vec<Vec<u8>> = match opcode {
            16 => vec![vec![0x90]],
            17 => vec![vec![0x90, 1]],
            21..=25 | 54..=58 | 169 => vec![vec![200]],
            132 => vec![vec![200, 0x90]],
            153..=168 | 198..=199 => vec![back.into()],
            188 => (4..=11).map(|element| vec![element]).collect(),
            196 => vec![vec![22, 1, 2], vec![57, 1, 2], vec![132, 1, 2, 0x90, 1], vec![169, 1, 2]],
            _ => vec![vec![]],
        };
        count += forms.len();
        bytecode.extend(forms.iter().flat_map(|operands| [&[opcode], &operands[..]].concat()));
    }
    bytecode.push(191);
    let mut bytes = Assembler::plain("All").method("all", "()V", &bytecode, &[]).bytes();
    let sizes = bytes.windows(6).position(|window| window == words(&[8, 4, 0])).unwrap();
    bytes[sizes + 2] = 2;

    let folder = tempfile::tempdir().unwrap();
    support::write(&folder.path().join("All.class"), &bytes);
    let listing = support::run(Command::new("javap").arg("-c").arg(folder.path().join("All.class")));
    let expected = listing.lines().filter_map(|line| line.trim().split_once(": "));
    let expected: Vec<_> =
        expected.map(|(at, text)| (at.parse().unwrap(), text.replace("_w ", "").replace(['_', ' '], ""))).collect();
    let class = Class::parse(bytes).unwrap();
    let code = class.methods[0].code().unwrap().unwrap();
    assert_eq!(expected.len(), count + 1);
    assert_eq!(code.offsets.iter().copied().zip(code.instructions.iter().map(mnemonic)).collect::<Vec<_>>(), expected);
}

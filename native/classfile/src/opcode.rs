//! Decodes one instruction.

use crate::constants::Pool;
use crate::raw::{Reader, wrong_kind};
use crate::{ArrayKind, Constant, Dispatch, Index, Instruction, Kind, Operator, Relation, Result, Type, damaged};
use std::sync::Arc;

// Each table is in the order of the opcodes.
const KINDS: [Kind; 5] = [Kind::Int, Kind::Long, Kind::Float, Kind::Double, Kind::Reference];
const ARRAY_KINDS: [ArrayKind; 8] = {
    use ArrayKind::*;
    [Int, Long, Float, Double, Reference, ByteOrBoolean, Char, Short]
};
const RELATIONS: [Relation; 6] = {
    use Relation::*;
    [Equal, NotEqual, Less, GreaterOrEqual, Greater, LessOrEqual]
};
const NUMERIC: [Operator; 5] = {
    use Operator::*;
    [Add, Subtract, Multiply, Divide, Remainder]
};
const BITWISE: [Operator; 6] = {
    use Operator::*;
    [ShiftLeft, ShiftRight, ShiftRightUnsigned, And, Or, Xor]
};
static CONVERSIONS: [Type; 15] = {
    use Type::*;
    [Long, Float, Double, Int, Float, Double, Int, Long, Double, Int, Long, Float, Byte, Char, Short]
};
static PRIMITIVES: [Type; 8] = {
    use Type::*;
    [Boolean, Char, Float, Double, Byte, Short, Int, Long]
};

/// `reader` counts from the start of the bytecode. Jump targets come back as byte offsets.
pub(crate) fn decode(pool: &Pool, reader: &mut Reader) -> Result<Instruction> {
    use Instruction as I;
    let here = reader.position();
    let opcode = reader.u8()?;
    let from = |first: u8| usize::from(opcode - first);
    let near = |reader: &mut Reader| reader.u16().map(|delta| here.wrapping_add_signed((delta as i16).into()));
    Ok(match opcode {
        0 => I::Nop,
        1 => I::Constant(Constant::Null),
        2..=8 => I::Constant(Constant::Int(i32::from(opcode) - 3)),
        9..=10 => I::Constant(Constant::Long((opcode - 9).into())),
        11..=13 => I::Constant(Constant::Float((opcode - 11).into())),
        14..=15 => I::Constant(Constant::Double((opcode - 14).into())),
        16 => I::Constant(Constant::Int((reader.u8()? as i8).into())),
        17 => I::Constant(Constant::Int((reader.u16()? as i16).into())),
        18 => load_constant(pool, reader.u8()?.into(), 1)?,
        19 => load_constant(pool, reader.u16()?, 1)?,
        20 => load_constant(pool, reader.u16()?, 2)?,
        21..=25 => I::Load(KINDS[from(21)], reader.u8()?.into()),
        26..=45 => I::Load(KINDS[from(26) / 4], from(26) as u16 % 4),
        46..=53 => I::ArrayLoad(ARRAY_KINDS[from(46)]),
        54..=58 => I::Store(KINDS[from(54)], reader.u8()?.into()),
        59..=78 => I::Store(KINDS[from(59) / 4], from(59) as u16 % 4),
        79..=86 => I::ArrayStore(ARRAY_KINDS[from(79)]),
        87 => I::Pop,
        88 => I::Pop2,
        89 => I::Dup,
        90 => I::DupX1,
        91 => I::DupX2,
        92 => I::Dup2,
        93 => I::Dup2X1,
        94 => I::Dup2X2,
        95 => I::Swap,
        96..=115 => I::Arithmetic(NUMERIC[from(96) / 4], KINDS[from(96) % 4]),
        116..=119 => I::Negate(KINDS[from(116)]),
        120..=131 => I::Arithmetic(BITWISE[from(120) / 2], KINDS[from(120) % 2]),
        132 => I::Increment(reader.u8()?.into(), (reader.u8()? as i8).into()),
        133..=147 => I::Convert(KINDS[from(133) / 3 % 4], CONVERSIONS[from(133)].clone()),
        148 => I::Compare { kind: Kind::Long, unordered: 0 },
        149..=152 => I::Compare { kind: KINDS[2 + from(149) / 2], unordered: [-1, 1][from(149) % 2] },
        153..=158 => I::IfZero(RELATIONS[from(153)], Kind::Int, near(reader)?),
        159..=164 => I::IfCompare(RELATIONS[from(159)], Kind::Int, near(reader)?),
        165..=166 => I::IfCompare(RELATIONS[from(165)], Kind::Reference, near(reader)?),
        167 => I::Goto(near(reader)?),
        168 => I::Jsr(near(reader)?),
        169 => I::Ret(reader.u8()?.into()),
        170..=171 => switch(reader, here, opcode == 170)?,
        172..=176 => I::Return(Some(KINDS[from(172)])),
        177 => I::Return(None),
        178 => I::GetStatic(pool.field(reader.u16()?)?),
        179 => I::PutStatic(pool.field(reader.u16()?)?),
        180 => I::GetField(pool.field(reader.u16()?)?),
        181 => I::PutField(pool.field(reader.u16()?)?),
        182 => I::Invoke(Dispatch::Virtual, pool.method(reader.u16()?)?),
        183 => I::Invoke(Dispatch::Special, pool.method(reader.u16()?)?),
        184 => I::Invoke(Dispatch::Static, pool.method(reader.u16()?)?),
        // These two end in two bytes that say nothing new.
        185 => I::Invoke(Dispatch::Interface, pool.method((reader.u32()? >> 16) as u16)?),
        186 => I::InvokeDynamic(pool.call_site((reader.u32()? >> 16) as u16)?),
        187 => I::New(pool.class(reader.u16()?)?),
        188 => {
            let element = PRIMITIVES.get(usize::from(reader.u8()?.wrapping_sub(4)));
            I::NewArray(Type::Array(Arc::new(element.ok_or_else(|| damaged("an array has no type"))?.clone())), 1)
        }
        189 => I::NewArray(Type::Array(Arc::new(pool.reference_type(reader.u16()?)?)), 1),
        190 => I::ArrayLength,
        191 => I::Throw,
        192 => I::CheckCast(pool.reference_type(reader.u16()?)?),
        193 => I::InstanceOf(pool.reference_type(reader.u16()?)?),
        194 => I::MonitorEnter,
        195 => I::MonitorExit,
        196 => wide(reader)?,
        197 => multi_array(pool.reference_type(reader.u16()?)?, reader.u8()?)?,
        198..=199 => I::IfZero(RELATIONS[from(198)], Kind::Reference, near(reader)?),
        200 => I::Goto(far(reader, here)?),
        201 => I::Jsr(far(reader, here)?),
        _ => return Err(damaged(format!("there is no opcode {opcode}"))),
    })
}

fn far(reader: &mut Reader, here: usize) -> Result<Index> {
    reader.u32().map(|delta| here.wrapping_add_signed(delta as i32 as isize))
}

fn load_constant(pool: &Pool, index: u16, slots: u16) -> Result<Instruction> {
    let constant = pool.constant(index)?;
    if constant.kind().slots() == slots { Ok(Instruction::Constant(constant)) } else { Err(wrong_kind(index)) }
}

fn wide(reader: &mut Reader) -> Result<Instruction> {
    let (opcode, slot) = (reader.u8()?, reader.u16()?);
    Ok(match opcode {
        21..=25 => Instruction::Load(KINDS[usize::from(opcode - 21)], slot),
        54..=58 => Instruction::Store(KINDS[usize::from(opcode - 54)], slot),
        132 => Instruction::Increment(slot, reader.u16()? as i16),
        169 => Instruction::Ret(slot),
        _ => return Err(damaged(format!("opcode {opcode} has no wide form"))),
    })
}

fn multi_array(ty: Type, lengths: u8) -> Result<Instruction> {
    let element =
        (0..lengths).try_fold(&ty, |ty, _| if let Type::Array(element) = ty { Some(&**element) } else { None });
    if lengths == 0 || element.is_none() {
        return Err(damaged(format!("`{ty}` is made with {lengths} lengths")));
    }
    Ok(Instruction::NewArray(ty, lengths))
}

fn switch(reader: &mut Reader, here: usize, is_table: bool) -> Result<Instruction> {
    reader.take(3 - here % 4)?;
    let default = far(reader, here)?;
    let cases: Vec<_> = if is_table {
        let keys = reader.u32()? as i32..=reader.u32()? as i32;
        keys.map(|key| Ok((key, far(reader, here)?))).collect::<Result<_>>()?
    } else {
        (0..reader.u32()?).map(|_| Ok((reader.u32()? as i32, far(reader, here)?))).collect::<Result<_>>()?
    };
    if !cases.is_sorted_by(|a, b| a.0 < b.0) || is_table && cases.is_empty() {
        return Err(damaged("the cases of a switch are out of order"));
    }
    Ok(Instruction::Switch { cases, default })
}

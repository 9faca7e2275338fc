//! Expands a `StackMapTable` into full frames.

use crate::raw::Reader;
use crate::{FormatError, Kind, Method, Result, damaged};

/// A bound on the locals of all the frames of one method, which a small table can inflate to gigabytes.
const MAX_FRAME_ENTRIES: usize = 1 << 24;

/// A verification type. A `Long` or `Double` is one item that takes two slots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Item {
    Top,
    Int,
    Float,
    Double,
    Long,
    Null,
    UninitializedThis,
    /// A class in the constant pool.
    Object(u16),
    /// The byte offset of a `new`.
    Uninitialized(u16),
    /// A reference whose type the method's signature gives: the receiver is number 0, if there is one.
    Parameter(u16),
}

impl Item {
    pub fn slots(self) -> usize {
        if matches!(self, Item::Long | Item::Double) { 2 } else { 1 }
    }

    fn parse(reader: &mut Reader) -> Result<Item> {
        Ok(match reader.u8()? {
            0 => Item::Top,
            1 => Item::Int,
            2 => Item::Float,
            3 => Item::Double,
            4 => Item::Long,
            5 => Item::Null,
            6 => Item::UninitializedThis,
            7 => Item::Object(reader.u16()?),
            8 => Item::Uninitialized(reader.u16()?),
            unknown => return Err(damaged(format!("a stack map frame has the unknown type {unknown}"))),
        })
    }
}

#[derive(Clone, Debug)]
pub struct Frame {
    pub offset: u32,
    pub locals: Vec<Item>,
    pub stack: Vec<Item>,
}

/// The locals on entry to `method`.
pub fn initial_locals(method: &Method) -> Vec<Item> {
    let receiver = (!method.access.is_static()).then_some(Kind::Reference);
    let kinds = receiver.into_iter().chain(method.signature.parameters.iter().map(|ty| ty.kind()));
    let item = |(kind, number)| match kind {
        Kind::Int => Item::Int,
        Kind::Long => Item::Long,
        Kind::Float => Item::Float,
        Kind::Double => Item::Double,
        Kind::Reference if number == 0 && &*method.name == "<init>" => Item::UninitializedThis,
        Kind::Reference => Item::Parameter(number),
    };
    kinds.zip(0..).map(item).collect()
}

pub fn parse(mut reader: Reader, method: &Method) -> Result<Vec<Frame>> {
    let (mut locals, mut next_offset, mut entries) = (initial_locals(method), 0u32, 0);
    reader.list(|reader| {
        let form = reader.u8()?;
        let delta = match form {
            0..128 => u16::from(form % 64),
            128..247 => return Err(damaged(format!("a stack map frame has the unknown form {form}"))),
            _ => reader.u16()?,
        };
        let mut stack = Vec::new();
        match form {
            64..128 | 247 => stack.push(Item::parse(reader)?),
            248..=250 => {
                let kept = locals.len().checked_sub(usize::from(251 - form));
                locals.truncate(kept.ok_or_else(|| damaged("a stack map frame drops locals that are not there"))?);
            }
            252..=254 => {
                for _ in 251..form {
                    locals.push(Item::parse(reader)?);
                }
            }
            255 => (locals, stack) = (reader.list(Item::parse)?, reader.list(Item::parse)?),
            _ => {}
        }
        entries += locals.len();
        if entries > MAX_FRAME_ENTRIES {
            return Err(FormatError(format!(
                "its stack map frames hold more than the limit of {MAX_FRAME_ENTRIES} locals; split the method"
            )));
        }
        let offset = next_offset + u32::from(delta);
        next_offset = offset + 1;
        Ok(Frame { offset, locals: locals.clone(), stack })
    })
}

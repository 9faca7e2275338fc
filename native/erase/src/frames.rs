//! Writes stack map frames.

use crate::pool::{NewConstants, Result, entry, narrow, table, words};
use byteback_classfile::stack_map::{Frame, Item};
use byteback_classfile::{FormatError, Method, Type};

const SAME_FRAME_EXTENDED: u8 = 251;
const FULL_FRAME: u8 = 255;

/// The body of a `StackMapTable`. `parameters` has the types that [`Item::Parameter`] refers to.
pub(crate) fn encode(
    frames: &[Frame],
    initial: &[Item],
    parameters: &[Type],
    constants: &mut NewConstants,
) -> Result<Vec<u8>> {
    let (mut locals, mut next_offset, mut entries) = (initial, 0, Vec::new());
    for frame in frames {
        let delta = frame.offset.checked_sub(next_offset).ok_or_else(|| FormatError("two frames coincide".into()))?;
        let is_same = frame.locals == locals && frame.stack.is_empty();
        let mut entry =
            [vec![if is_same { SAME_FRAME_EXTENDED } else { FULL_FRAME }], words(&[narrow(delta as usize)?])].concat();
        for items in [&frame.locals, &frame.stack].into_iter().filter(|_| !is_same) {
            let items = items.iter().map(|&it| item(it, parameters, constants));
            entry.extend(table(&items.collect::<Result<Vec<_>>>()?)?);
        }
        entries.push(entry);
        (locals, next_offset) = (&frame.locals, frame.offset + 1);
    }
    table(&entries)
}

/// The types of the receiver, if there is one, and of the parameters.
pub(crate) fn parameter_types(class: &str, method: &Method) -> Vec<Type> {
    let receiver = (!method.access.is_static()).then(|| Type::class(class));
    receiver.into_iter().chain(method.signature.parameters.iter().cloned()).collect()
}

/// Makes the local that takes up `slot` unusable.
pub(crate) fn forget(frame: &mut Frame, slot: u16) {
    let mut end = 0;
    let position = frame.locals.iter().position(|item| {
        end += item.slots();
        end > slot.into()
    });
    if let Some(at) = position {
        let slots = frame.locals[at].slots();
        frame.locals.splice(at..=at, vec![Item::Top; slots]);
    }
}

fn item(item: Item, parameters: &[Type], constants: &mut NewConstants) -> Result<Vec<u8>> {
    let (tag, operand) = match item {
        Item::Top => (0, None),
        Item::Int => (1, None),
        Item::Float => (2, None),
        Item::Double => (3, None),
        Item::Long => (4, None),
        Item::Null => (5, None),
        Item::UninitializedThis => (6, None),
        Item::Object(class) => (7, Some(class)),
        Item::Parameter(number) => match &parameters[usize::from(number)] {
            Type::Class(name) => (7, Some(constants.class(name)?)),
            array => (7, Some(constants.class(&array.descriptor())?)),
        },
        Item::Uninitialized(offset) => (8, Some(offset)),
    };
    Ok(entry(tag, operand.as_slice()))
}

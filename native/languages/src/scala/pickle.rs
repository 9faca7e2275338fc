//! The signature that Scala 2 stores on a top-level class. Nothing else in a class file says that a trait is sealed.

use byteback_classfile::{Class, ElementValue};

const CLASS_SYMBOL: u8 = 6;
const SEALED: u64 = 1 << 4;
const MAX_NESTING: usize = 32;

/// The annotation holds seven bits in each character, plus one.
fn bytes_of(class: &Class) -> Option<Vec<u8>> {
    let is_signature = |name: &str| matches!(name, "scala/reflect/ScalaSignature" | "scala/reflect/ScalaLongSignature");
    let pieces = match class.annotations.iter().find(|each| is_signature(&each.class))?.element("bytes")? {
        ElementValue::Array(pieces) => pieces.as_slice(),
        whole => std::slice::from_ref(whole),
    };
    let (mut bytes, mut pending, mut bits) = (Vec::new(), 0u32, 0);
    for piece in pieces {
        let ElementValue::String(text) = piece else { return None };
        for unit in text.chars() {
            pending |= (u32::from(unit).wrapping_sub(1) & 0x7f) << bits;
            bits += 7;
            if bits >= 8 {
                bytes.push(pending as u8);
                (pending, bits) = (pending >> 8, bits - 8);
            }
        }
    }
    Some(bytes)
}

fn number(rest: &mut &[u8]) -> Option<u64> {
    let mut value = 0;
    loop {
        let byte = *rest.split_off_first()?;
        value = value << 7 | u64::from(byte & 0x7f);
        if byte < 0x80 {
            return Some(value);
        }
    }
}

type Entry<'a> = (u8, &'a [u8]);

fn entries(mut rest: &[u8]) -> Option<Vec<Entry<'_>>> {
    let (major, _minor, count) = (number(&mut rest)?, number(&mut rest)?, number(&mut rest)?);
    let entry = |_| {
        let (tag, length) = (*rest.split_off_first()?, number(&mut rest)?);
        Some((tag, rest.split_off(..usize::try_from(length).ok()?)?))
    };
    (major == 5).then(|| (0..count).map(entry).collect())?
}

/// A class's binary name without its package, and its flags.
fn class_symbol(all: &[Entry], (tag, mut data): Entry, depth: usize) -> Option<(String, u64)> {
    (tag == CLASS_SYMBOL && depth < MAX_NESTING).then_some(())?;
    let mut referred = || all.get(usize::try_from(number(&mut data)?).ok()?).copied();
    let (name, owner) = (str::from_utf8(referred()?.1).ok()?, referred()?);
    let outer = class_symbol(all, owner, depth + 1).map(|(outer, _)| outer + "$").unwrap_or_default();
    Some((outer + name, number(&mut data)?))
}

/// Whether the signature on `holder` says that the class with this binary name is sealed.
pub(super) fn declares_sealed(holder: &Class, name: &str) -> bool {
    let bytes = bytes_of(holder).unwrap_or_default();
    let (all, name) = (entries(&bytes).unwrap_or_default(), name.rsplit('/').next().unwrap_or(name));
    let mut symbols = all.iter().filter_map(|entry| class_symbol(&all, *entry, 0));
    symbols.any(|(own, flags)| own == name && flags & SEALED != 0)
}

//! The JVM's modified UTF-8.

use crate::{Name, Result, damaged};

pub(crate) fn decode_name(bytes: &[u8]) -> Result<Name> {
    match str::from_utf8(bytes) {
        Ok(text) => Ok(text.into()),
        Err(_) => String::from_utf16(&utf16(bytes)?).map(Name::from).map_err(|_| damaged("a name is not Unicode")),
    }
}

/// Decodes modified UTF-8, which encodes each UTF-16 unit by itself.
pub(crate) fn utf16(mut bytes: &[u8]) -> Result<Vec<u16>> {
    let mut units = Vec::with_capacity(bytes.len());
    let low = |byte: u8, bits: u8| u16::from(byte) & ((1 << bits) - 1);
    loop {
        let (unit, length) = match *bytes {
            [] => return Ok(units),
            [a @ 0x01..=0x7F, ..] => (a.into(), 1),
            [a @ 0xC0..=0xDF, b @ 0x80..=0xBF, ..] => (low(a, 5) << 6 | low(b, 6), 2),
            [a @ 0xE0..=0xEF, b @ 0x80..=0xBF, c @ 0x80..=0xBF, ..] => {
                (low(a, 4) << 12 | low(b, 6) << 6 | low(c, 6), 3)
            }
            _ => return Err(damaged("a text is not in modified UTF-8")),
        };
        units.push(unit);
        bytes = &bytes[length..];
    }
}

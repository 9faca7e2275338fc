//! Text as people save it, and text that is safe to show.

use std::borrow::Cow;

/// The file is neither UTF-8 nor UTF-16.
#[derive(Debug, PartialEq, Eq)]
pub struct UnknownEncoding {
    /// The line of the first byte that fits neither.
    pub line: usize,
}

impl std::fmt::Display for UnknownEncoding {
    fn fmt(&self, formatter: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(formatter, "line {} is neither UTF-8 nor UTF-16; save the file as UTF-8", self.line)
    }
}

/// Reads UTF-8 or UTF-16, with or without a byte-order mark. Every line of the result ends in `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, UnknownEncoding> {
    let text = match bytes {
        [0xFF, 0xFE, ..] | [1..=0xFF, 0, ..] => utf16(bytes, u16::from_le_bytes)?,
        [0xFE, 0xFF, ..] | [0, 1..=0xFF, ..] => utf16(bytes, u16::from_be_bytes)?,
        _ => String::from_utf8(bytes.to_vec()).map_err(|error| {
            let valid = &bytes[..error.utf8_error().valid_up_to()];
            UnknownEncoding { line: 1 + valid.iter().filter(|&&byte| byte == b'\n').count() }
        })?,
    };
    Ok(unix_lines(text.trim_start_matches('\u{FEFF}')))
}

/// For text that is only shown, where a wrong guess costs an accent: what is not Unicode is taken as Latin-1.
pub(crate) fn decode_or_latin1(bytes: &[u8]) -> String {
    decode(bytes).unwrap_or_else(|_| unix_lines(&bytes.iter().copied().map(char::from).collect::<String>()))
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, UnknownEncoding> {
    let (pairs, rest) = bytes.as_chunks::<2>();
    let text: String = char::decode_utf16(pairs.iter().copied().map(unit)).map_while(Result::ok).collect();
    let is_whole = rest.is_empty() && text.encode_utf16().count() == pairs.len() && !text.contains('\0');
    if is_whole { Ok(text) } else { Err(UnknownEncoding { line: 1 + text.trim_end().matches('\n').count() }) }
}

fn unix_lines(text: &str) -> String {
    text.replace("\r\n", "\n").replace('\r', "\n")
}

/// Replaces what would steer a terminal, or what XML cannot hold. Tabs and line feeds stay.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    let is_unprintable = |c: char| c.is_control() && !matches!(c, '\n' | '\t') || matches!(c, '\u{FFFE}' | '\u{FFFF}');
    if text.contains(is_unprintable) { text.replace(is_unprintable, "\u{FFFD}").into() } else { text.into() }
}

/// `1 method`, `2 methods`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

#[cfg(test)]
mod tests {
    use super::*;

    fn as_utf16(text: &str, bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(bytes).collect()
    }

    #[test]
    fn marks_encodings_and_line_ends_change_nothing() {
        for saved in ["a = 'é𝔸'\nb\n", "\u{FEFF}a = 'é𝔸'\r\nb\r\n", "a = 'é𝔸'\rb\r"] {
            for bytes in [saved.into(), as_utf16(saved, u16::to_le_bytes), as_utf16(saved, u16::to_be_bytes)] {
                assert_eq!(decode(&bytes).unwrap(), "a = 'é𝔸'\nb\n");
            }
        }
    }

    #[test]
    fn a_code_page_is_guessed_only_for_show() {
        assert_eq!(decode(b"a\ncaf\xE9"), Err(UnknownEncoding { line: 2 }));
        assert_eq!(decode_or_latin1(b"a\r\ncaf\xE9"), "a\ncafé");
    }

    #[test]
    fn cut_utf16_and_utf32_are_refused() {
        assert!(decode(b"\xFF\xFEa\0b").is_err());
        assert!(decode(b"\xFF\xFE\0\0a\0\0\0").is_err());
    }

    #[test]
    fn control_characters_are_not_shown() {
        assert_eq!(printable("a\x1b[2J\tb\n"), "a\u{FFFD}[2J\tb\n");
    }
}

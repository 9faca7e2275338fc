//! Names as Kotlin and Scala sources spell them.

use byteback_classfile::Language;
use std::borrow::Cow;

const SCALA_OPERATORS: [(&str, char); 18] = [
    ("amp", '&'),
    ("at", '@'),
    ("bang", '!'),
    ("bar", '|'),
    ("bslash", '\\'),
    ("colon", ':'),
    ("div", '/'),
    ("eq", '='),
    ("greater", '>'),
    ("hash", '#'),
    ("less", '<'),
    ("minus", '-'),
    ("percent", '%'),
    ("plus", '+'),
    ("qmark", '?'),
    ("tilde", '~'),
    ("times", '*'),
    ("up", '^'),
];
/// Of the hash that Kotlin appends to a function that takes or gives a value class.
const KOTLIN_HASH_LENGTH: usize = 7;

/// A method's name without its compiler's encoding.
pub(crate) fn in_source(name: &str, language: Language) -> Cow<'_, str> {
    match language {
        Language::Java => name.into(),
        Language::Kotlin => without_kotlin_suffixes(name).into(),
        Language::Scala if name.contains('$') => with_scala_symbols(name).into(),
        Language::Scala => name.into(),
    }
}

/// An `internal` member ends in its module's name.
fn without_kotlin_suffixes(name: &str) -> &str {
    let name = name.split_once('$').filter(|(own, _)| !["", "access"].contains(own)).map_or(name, |(own, _)| own);
    let is_suffix = |text: &str| text == "impl" || text.len() == KOTLIN_HASH_LENGTH && !text.contains(' ');
    name.split_once('-').filter(|(_, suffix)| is_suffix(suffix)).map_or(name, |(own, _)| own)
}

fn with_scala_symbols(name: &str) -> String {
    let mut parts = name.split('$');
    let mut decoded = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (symbol, rest) = scala_symbol(part).unwrap_or(('$', part));
        decoded.push(symbol);
        decoded.push_str(rest);
    }
    decoded
}

/// The character that the text after a `$` starts with, and the rest of that text.
fn scala_symbol(text: &str) -> Option<(char, &str)> {
    SCALA_OPERATORS.iter().find_map(|(code, symbol)| Some((*symbol, text.strip_prefix(code)?))).or_else(|| {
        let (digits, rest) = text.strip_prefix('u')?.split_at_checked(4)?;
        Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
    })
}

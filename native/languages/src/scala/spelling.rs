//! Names as Scala sources spell them.

use std::borrow::Cow;

const OPERATORS: [(&str, char); 18] = [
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

pub(super) fn in_source(name: &str) -> Cow<'_, str> {
    if name.contains('$') { with_symbols(name).into() } else { name.into() }
}

fn with_symbols(name: &str) -> String {
    let mut parts = name.split('$');
    let mut decoded = parts.next().unwrap_or_default().to_owned();
    for part in parts {
        let (symbol, rest) = symbol_at_start(part).unwrap_or(('$', part));
        decoded.push(symbol);
        decoded.push_str(rest);
    }
    decoded
}

/// The character that the text after a `$` starts with, and the rest of that text.
fn symbol_at_start(text: &str) -> Option<(char, &str)> {
    OPERATORS.iter().find_map(|(code, symbol)| Some((*symbol, text.strip_prefix(code)?))).or_else(|| {
        let (digits, rest) = text.strip_prefix('u')?.split_at_checked(4)?;
        Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, rest))
    })
}

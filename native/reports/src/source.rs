//! One source file of Java, Kotlin or Scala, understood just well enough to underline things in it.

use std::ops::Range;
use std::path::PathBuf;

pub(crate) struct Source {
    pub path: PathBuf,
    pub text: String,
    /// `text` with comments turned into spaces and the insides of literals into `_`, byte for byte.
    pub code: Vec<u8>,
    line_starts: Vec<usize>,
}

impl Source {
    pub fn new(path: PathBuf, text: String) -> Source {
        let line_starts = [0].into_iter().chain(text.match_indices('\n').map(|(offset, _)| offset + 1)).collect();
        Source { path, code: mask(&text), text, line_starts }
    }

    /// The code on a line, without indentation and comments. `None` if it has none: the source is not the class's.
    pub fn code_on(&self, line: u32) -> Option<Range<usize>> {
        let start = *self.line_starts.get((line as usize).checked_sub(1)?)?;
        let code = self.code[start..].split(|&byte| byte == b'\n').next()?;
        let first = code.iter().position(|byte| !byte.is_ascii_whitespace())?;
        Some(start + first..start + code.trim_ascii_end().len())
    }

    /// The line, and the column in characters, both from 1.
    pub fn place_of(&self, offset: usize) -> (usize, usize) {
        let line = self.line_starts.partition_point(|&start| start <= offset);
        (line, 1 + self.text[self.line_starts[line - 1]..offset].chars().count())
    }

    /// The declared package as folders: `bank/accounts`. Scala may spread it over several clauses.
    pub fn package_folders(&self) -> String {
        let code = String::from_utf8_lossy(&self.code);
        let clauses = code.lines().filter_map(|line| line.trim_start().strip_prefix("package "));
        let names = clauses.filter_map(|clause| clause.split([';', '{', ':']).next()).map(str::trim);
        names.filter(|name| !name.contains(' ')).collect::<Vec<_>>().join("/").replace('.', "/").replace('`', "")
    }
}

fn mask(text: &str) -> Vec<u8> {
    let mut code = text.as_bytes().to_vec();
    let mut at = 0;
    while at < code.len() {
        let rest = &text.as_bytes()[at..];
        let through = |from: usize, end: &[u8]| {
            rest[from..]
                .windows(end.len())
                .position(|window| window == end)
                .map_or(rest.len(), |n| from + n + end.len())
        };
        let (length, filler) = match rest {
            [b'/', b'/', ..] => (through(2, b"\n"), b' '),
            [b'/', b'*', ..] => (through(2, b"*/"), b' '),
            [b'"', b'"', b'"', ..] => (through(3, b"\"\"\""), b'_'),
            [b'"', ..] => (string_length(rest), b'_'),
            [b'\'', b'\\', _, b'\'', ..] => (4, b'_'),
            [b'\'', _, b'\'', ..] => (3, b'_'),
            _ => {
                at += 1;
                continue;
            }
        };
        code[at..at + length].iter_mut().filter(|byte| **byte != b'\n').for_each(|byte| *byte = filler);
        at += length;
    }
    code
}

fn string_length(literal: &[u8]) -> usize {
    let mut at = 1;
    while let Some(byte) = literal.get(at) {
        match byte {
            b'"' | b'\n' => return at + 1,
            b'\\' => at += 2,
            _ => at += 1,
        }
    }
    literal.len()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn source(text: &str) -> Source {
        Source::new(PathBuf::new(), text.into())
    }

    #[test]
    fn a_line_is_underlined_without_its_comments() {
        let source = source("\t/* é */ f(\"//é\\\"\", '\"'); // why\n  // nothing\n");
        let span = source.code_on(1).unwrap();
        assert_eq!(source.place_of(span.start), (1, 10));
        assert_eq!(&source.text[span], "f(\"//é\\\"\", '\"');");
        for line in [0, 2, 3, 4] {
            assert_eq!(source.code_on(line), None);
        }
    }

    #[test]
    fn packages_are_read_in_each_language() {
        assert_eq!(source("/* package no; */\npackage a.b;\n").package_folders(), "a/b");
        assert_eq!(source("@file:JvmName(\"X\")\npackage a.`in`\n").package_folders(), "a/in");
        assert_eq!(source("package a\npackage b\npackage object c {}").package_folders(), "a/b");
        assert_eq!(source("class A {}").package_folders(), "");
    }
}

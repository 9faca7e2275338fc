//! Finds a contract's annotation in the source, because class files keep no line for one.

use crate::source::Source;
use byteback_model::Promise;
use std::ops::Range;

/// `None` rather than a guess, where several annotations fit equally well.
pub(crate) fn locate(source: &Source, promise: &Promise) -> Option<Range<usize>> {
    if promise.is_in_header {
        return source.code_on(promise.near.line?);
    }
    let quoted = promise.predicate.as_ref().map(|predicate| format!("\"{predicate}\""));
    let names_the_predicate = |span: &Range<usize>| match &quoted {
        Some(quoted) => source.text[span.clone()].contains(quoted),
        None => promise.annotation == "Modifies" || !source.text[span.clone()].contains('"'),
    };
    let candidates: Vec<_> = (0..source.code.len())
        .filter(|&at| source.code[at] == b'@')
        .map(|at| read(&source.code, at))
        .filter(|(name, span)| *name == promise.annotation.as_bytes() && names_the_predicate(span))
        .map(|(_, span)| span)
        .collect();
    let on_member: Vec<_> = candidates.iter().filter(|span| annotates(source, span.end, &promise.member)).collect();
    match (&candidates[..], &on_member[..], promise.near.line) {
        ([only], _, _) => Some(only.clone()),
        (_, [only], _) => Some((*only).clone()),
        (_, _, Some(line)) => {
            on_member.into_iter().rfind(|span| source.place_of(span.start).0 <= line as usize).cloned()
        }
        _ => None,
    }
}

/// The simple name and the extent of the annotation whose `@` is at `start`.
fn read(code: &[u8], start: usize) -> (&[u8], Range<usize>) {
    let is_in_name = |byte: &&u8| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$' | b'.' | b':');
    let mut end = start + 1 + code[start + 1..].iter().take_while(is_in_name).count();
    let name = code[start + 1..end].rsplit(|byte| matches!(byte, b'.' | b':')).next().unwrap_or_default();
    if code[end..].trim_ascii_start().starts_with(b"(") {
        let mut depth = 0;
        let closing = code[end..].iter().position(|&byte| {
            depth += i64::from(byte == b'(') - i64::from(byte == b')');
            byte == b')' && depth == 0
        });
        end += closing.map_or(0, |offset| offset + 1);
    }
    (name, start..end)
}

/// Whether the declaration that follows `at`, after any other annotations, is that of `member`.
fn annotates(source: &Source, mut at: usize, member: &str) -> bool {
    let mut header = Vec::new();
    while let Some(&byte) = source.code.get(at).filter(|byte| !b"({=;".contains(byte)) {
        if byte == b'@' {
            at = read(&source.code, at).1.end;
        } else {
            header.push(byte);
            at += 1;
        }
    }
    let header = String::from_utf8_lossy(&header);
    let is_in_name = |c: char| c.is_alphanumeric() || matches!(c, '_' | '$');
    header.match_indices(member).any(|(start, _)| {
        !header[..start].ends_with(is_in_name) && !header[start + member.len()..].starts_with(is_in_name)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use byteback_model::Position;

    const SOURCE: &str = r#"class A {
    // @Ensure("p") int f(int x)
    @Ensure("p") @Return(when = "q")
    @Return
    int f(int x) { return x; }
    @Contract.Ensure(
        "p")
    int f(long x) { return 0; }
    @Ensure("p") abstract int ff();
    @Require("only") fun `a name`() = 1
}"#;

    fn line_of(annotation: &'static str, predicate: Option<&str>, member: &str, line: Option<u32>) -> Option<usize> {
        let source = Source::new("A.java".into(), SOURCE.into());
        let near = Position { file: "A.java".into(), line };
        let promise = Promise {
            near,
            member: member.into(),
            annotation,
            predicate: predicate.map(Into::into),
            is_in_header: false,
        };
        locate(&source, &promise).map(|span| source.place_of(span.start).0)
    }

    #[test]
    fn overloads_are_told_apart_by_their_lines() {
        assert_eq!(line_of("Ensure", Some("p"), "f", Some(5)), Some(3));
        assert_eq!(line_of("Ensure", Some("p"), "f", Some(8)), Some(6));
        assert_eq!(line_of("Ensure", Some("p"), "f", None), None);
    }

    #[test]
    fn a_method_without_lines_is_found_by_its_name() {
        assert_eq!(line_of("Ensure", Some("p"), "ff", None), Some(9));
        assert_eq!(line_of("Require", Some("only"), "a name", None), Some(10));
    }

    #[test]
    fn the_predicate_must_match() {
        assert_eq!(line_of("Return", None, "f", Some(5)), Some(4));
        assert_eq!(line_of("Return", Some("q"), "f", Some(5)), Some(3));
        assert_eq!(line_of("Ensure", Some("q"), "f", Some(5)), None);
    }
}

//! The oracle's scene `texts` holds the answers against the JVM. These tests are about where there is to be none.

use byteback_text::{Value, evaluate};

fn on_string(name: &str, args: &[&str]) -> Option<Value> {
    evaluate("java/lang/String", name, "", &args.iter().map(|arg| Value::text(arg)).collect::<Vec<_>>())
}

fn groups_in(regex: &str) -> Option<Value> {
    evaluate("byteback/specs/Regexes", "groupsIn", "", &[Value::text(regex)])
}

#[test]
fn what_depends_on_the_locale_or_on_unicode_has_no_answer() {
    assert_eq!(on_string("toUpperCase", &["ab"]), Some(Value::text("AB")));
    assert_eq!(on_string("toUpperCase", &["ai"]), None);
    assert_eq!(on_string("toLowerCase", &["\u{c9}"]), None);
    assert_eq!(on_string("isBlank", &["\u{180e}"]), None);
}

#[test]
fn work_is_bounded() {
    assert_eq!(on_string("matches", &["aaab", "(a|a)+b"]), Some(Value::Bool(true)));
    assert_eq!(on_string("matches", &[&"a".repeat(60), "(a|a)+b"]), None);
    assert_eq!(on_string("matches", &[&"a".repeat(4000), "a+"]), None);
    assert_eq!(on_string("concat", &[&"a".repeat(4000), &"a".repeat(4000)]), None);
    assert_eq!(groups_in(&format!("{}{}", "(".repeat(2000), ")".repeat(2000))), None);
}

#[test]
fn no_prefix_of_a_pattern_causes_a_panic() {
    let (regex, format) = ("(?<\u{e9}>[^\\u00e9-\\x7f]{1,2}+|\\p{L}(?i:x))", "%1$-08.2\u{e9} %%%n");
    for end in regex.char_indices().map(|(index, _)| index).skip(1) {
        assert_eq!(groups_in(&regex[..end]), None);
    }
    let arity = |end: usize| evaluate("byteback/specs/Formats", "arityOf", "", &[Value::text(&format[..end])]);
    assert!(format.char_indices().skip(1).all(|(end, _)| arity(end).is_none()));
}

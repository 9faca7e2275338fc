//! What each kind of finding means, taken from the manual so that the two cannot differ.

use byteback_model::FindingKind;

const MANUAL: &str = include_str!("../../../docs/findings.md");

fn lines(kind: FindingKind) -> impl Iterator<Item = &'static str> {
    let from_heading = MANUAL.lines().skip_while(move |line| line.strip_prefix("## ") != Some(kind.name()));
    from_heading.skip(1).skip_while(|line| line.is_empty()).take_while(|line| !line.starts_with("## "))
}

/// One sentence.
pub fn headline(kind: FindingKind) -> &'static str {
    lines(kind).next().unwrap_or_default()
}

/// The headline, then how such a finding is usually fixed. Markdown.
pub fn text(kind: FindingKind) -> String {
    lines(kind).collect::<Vec<_>>().join("\n").trim_end().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_manual_explains_every_kind_and_no_other() {
        let headings: Vec<_> = MANUAL.lines().filter_map(|line| line.strip_prefix("## ")).collect();
        assert_eq!(headings, FindingKind::ALL.map(FindingKind::name));
        for kind in FindingKind::ALL {
            assert!(headline(kind).ends_with('.'), "{kind:?}");
            assert!(text(kind).starts_with(&format!("{}\n\n", headline(kind))), "{kind:?}");
        }
    }
}

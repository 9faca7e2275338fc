//! Proofs word each finding as a doubt, which a real run turns into a fact.

/// Each doubt, and what it becomes once a run shows it. The first that fits is taken.
const CERTAINTIES: [(&str, &str); 16] = [
    ("may not be", "is not"),
    ("may not", "does not"),
    ("may be", "is"),
    ("may throw", "throws"),
    ("may return", "returns"),
    ("may write", "writes"),
    ("may fail", "fails"),
    ("may overflow", "overflows"),
    ("may wrap", "wraps"),
    ("may break", "breaks"),
    ("may make", "makes"),
    ("may find", "finds"),
    ("may pass", "passes"),
    ("may store", "stores"),
    ("may dereference", "dereferences"),
    ("may never end", "never ends"),
];

/// Names stand in backticks, and stay as they are.
pub fn as_fact(text: &str) -> String {
    let certain =
        |part: &str| CERTAINTIES.iter().fold(part.to_owned(), |part, (doubt, fact)| part.replace(doubt, fact));
    let parts =
        text.split('`').enumerate().map(|(index, part)| if index % 2 == 0 { certain(part) } else { part.into() });
    parts.collect::<Vec<_>>().join("`")
}

#[cfg(test)]
mod tests {
    use super::as_fact;

    #[test]
    fn doubts_become_facts_and_names_stay() {
        assert_eq!(
            as_fact("`it may fail` may not hold when `f` returns"),
            "`it may fail` does not hold when `f` returns"
        );
        assert_eq!(as_fact("`f` must return, but may throw `E`"), "`f` must return, but throws `E`");
        assert_eq!(as_fact("a divisor here may be zero"), "a divisor here is zero");
    }
}

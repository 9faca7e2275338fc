//! The methods that a test may need beside JUnit. `helpers.txt` has their text.

use crate::names::Names;

const TEXT: &str = include_str!("helpers.txt");

/// Those that the text names, by package.
const CLASSES: [(&str, &str); 8] = [
    (
        "java/lang",
        "Object Integer Number Boolean Character System Class Runnable String StringBuilder RuntimeException \
         IndexOutOfBoundsException UnsupportedOperationException Throwable Exception",
    ),
    ("java/util", "Map HashMap Set Collections IdentityHashMap List ArrayList Collection LinkedHashMap"),
    ("java/util/function", "IntPredicate Supplier Consumer"),
    ("java/util/stream", "Stream"),
    ("java/lang/reflect", "Array Proxy Field Modifier Constructor Method InvocationTargetException"),
    ("java/lang/invoke", "MethodHandles"),
    ("java/util/concurrent", "Callable"),
    ("java/util/concurrent/atomic", "AtomicInteger AtomicLong"),
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Helper {
    All,
    Any,
    Bag,
    Identity,
    Snapshot,
    StandIn,
    Type,
    Field,
    Get,
    Call,
    Unchecked,
}

impl Helper {
    pub fn name(self) -> &'static str {
        match self {
            Helper::All => "forall",
            Helper::Any => "exists",
            Helper::Bag => "bag",
            Helper::Identity => "identity",
            Helper::Snapshot => "EarlierState",
            Helper::StandIn => "standIn",
            Helper::Type => "type",
            Helper::Field => "field",
            Helper::Get => "get",
            Helper::Call => "call",
            Helper::Unchecked => "unchecked",
        }
    }

    pub fn needs(self) -> Option<Helper> {
        matches!(self, Helper::Snapshot | Helper::Type | Helper::Field | Helper::Get | Helper::Call)
            .then_some(Helper::Unchecked)
    }

    /// Its part of the text starts with `# name`. A class of the user's may hide one that it uses.
    pub fn source(self, names: &mut Names) -> String {
        let own =
            TEXT.split("# ").find_map(|part| part.strip_prefix(self.name())?.strip_prefix('\n')).unwrap_or_default();
        let named = |piece: &str| {
            let word = piece.trim_end_matches(|last: char| !last.is_ascii_alphanumeric());
            let package = CLASSES.iter().find(|(_, classes)| classes.split_whitespace().any(|class| class == word));
            package.map_or(piece.to_owned(), |(package, _)| {
                names.of_class(&format!("{package}/{word}")) + &piece[word.len()..]
            })
        };
        own.trim_end().split_inclusive(|each: char| !each.is_ascii_alphanumeric()).map(named).collect()
    }
}

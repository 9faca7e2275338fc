//! What a run found.

use crate::Cause;
use serde::{Deserialize, Deserializer, Serialize};
use std::collections::{BTreeMap, BTreeSet};
use std::time::Duration;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    Verified,
    Failed,
    Unknown,
    Unsupported,
    Invalid,
    Trusted,
    Trivial,
}

impl Verdict {
    pub const ALL: [Verdict; 7] = [
        Verdict::Verified,
        Verdict::Failed,
        Verdict::Unknown,
        Verdict::Unsupported,
        Verdict::Invalid,
        Verdict::Trusted,
        Verdict::Trivial,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Verdict::Verified => "verified",
            Verdict::Failed => "failed",
            Verdict::Unknown => "unknown",
            Verdict::Unsupported => "unsupported",
            Verdict::Invalid => "invalid",
            Verdict::Trusted => "trusted",
            Verdict::Trivial => "trivial",
        }
    }

    pub fn passes(self) -> bool {
        matches!(self, Verdict::Verified | Verdict::Trusted | Verdict::Trivial)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum FindingKind {
    Precondition,
    Postcondition,
    Raise,
    Return,
    Assertion,
    InvariantEntry,
    InvariantStep,
    InvariantExit,
    Termination,
    ClassInvariant,
    Frame,
    Overflow,
    ImplicitException,
    Nullness,
    Vacuous,
    Specification,
    Unsupported,
    Timeout,
}

impl FindingKind {
    pub const ALL: [FindingKind; 18] = [
        FindingKind::Precondition,
        FindingKind::Postcondition,
        FindingKind::Raise,
        FindingKind::Return,
        FindingKind::Assertion,
        FindingKind::InvariantEntry,
        FindingKind::InvariantStep,
        FindingKind::InvariantExit,
        FindingKind::Termination,
        FindingKind::ClassInvariant,
        FindingKind::Frame,
        FindingKind::Overflow,
        FindingKind::ImplicitException,
        FindingKind::Nullness,
        FindingKind::Vacuous,
        FindingKind::Specification,
        FindingKind::Unsupported,
        FindingKind::Timeout,
    ];

    pub fn name(self) -> &'static str {
        match self {
            FindingKind::Precondition => "precondition",
            FindingKind::Postcondition => "postcondition",
            FindingKind::Raise => "raise",
            FindingKind::Return => "return",
            FindingKind::Assertion => "assertion",
            FindingKind::InvariantEntry => "invariant-entry",
            FindingKind::InvariantStep => "invariant-step",
            FindingKind::InvariantExit => "invariant-exit",
            FindingKind::Termination => "termination",
            FindingKind::ClassInvariant => "class-invariant",
            FindingKind::Frame => "frame",
            FindingKind::Overflow => "overflow",
            FindingKind::ImplicitException => "implicit-exception",
            FindingKind::Nullness => "nullness",
            FindingKind::Vacuous => "vacuous",
            FindingKind::Specification => "specification",
            FindingKind::Unsupported => "unsupported",
            FindingKind::Timeout => "timeout",
        }
    }

    pub fn named(name: &str) -> Option<FindingKind> {
        FindingKind::ALL.into_iter().find(|kind| kind.name() == name)
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Position {
    /// The package's folders and the source file's name: `bank/Account.java`. Guessed without debug information.
    pub file: String,
    pub line: Option<u32>,
}

/// The annotation that a finding is about. Class files keep no line for one, so reports look for it in the source.
#[derive(Clone, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Promise {
    /// The first line of the annotated method's code, if it has any.
    pub near: Position,
    /// The annotated method's name, or the simple name of the class for a constructor or an `@Invariant`.
    pub member: String,
    /// `Ensure`, `Require`, `Raise`, `Return`, `Modifies` or `Invariant`.
    #[serde(deserialize_with = "annotation")]
    pub annotation: AnnotationName,
    pub predicate: Option<String>,
    /// Whether it is the call at `near` that stands for such an annotation.
    pub is_in_header: bool,
}

/// Under this name serde does not try to borrow it.
type AnnotationName = &'static str;

fn annotation<'de, D: Deserializer<'de>>(from: D) -> Result<AnnotationName, D::Error> {
    let name = String::deserialize(from)?;
    let known = ["Ensure", "Require", "Raise", "Return", "Modifies", "Invariant"].into_iter().find(|it| *it == name);
    known.ok_or_else(|| serde::de::Error::custom("an unknown annotation"))
}

impl Promise {
    pub fn in_header(near: Position, annotation: &'static str) -> Promise {
        Promise { near, member: String::new(), annotation, predicate: None, is_in_header: true }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Finding {
    pub kind: FindingKind,
    pub position: Position,
    /// One sentence, which may name lines.
    pub message: String,
    /// What it is about (a predicate, callee, field or exception), with no line in it: part of its fingerprint.
    pub subject: String,
    /// The names of the library's methods in whose calls it arises. A baseline may accept all that those can do.
    pub within: Vec<String>,
    /// A few words for the offending line: "this exit breaks it".
    pub label: String,
    pub promise: Option<Promise>,
    /// Another place that matters, such as the exit at which a loop invariant fails.
    pub related: Option<(Position, String)>,
    /// Source names and Java values.
    pub counterexample: Vec<(String, String)>,
    pub notes: Vec<String>,
    /// May run to several lines.
    pub help: Vec<String>,
    /// What the failed proof lacked. Reports leave them out once the finding is confirmed.
    pub causes: Vec<Cause>,
    /// A Java condition that is proved to rule the finding out, if the method requires it.
    pub precondition: Option<String>,
    /// Set if a real run is known to break the contract in this way. `counterexample` is then that run's.
    pub confirmation: Option<Confirmation>,
}

/// A real run that breaks a contract.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Confirmation {
    /// Java statements that build the input and make the call.
    pub run: Vec<String>,
    /// The branches and calls that lead to the finding, each with a few words: "the condition is false".
    pub path: Vec<(Position, String)>,
    /// What goes wrong, where the message cannot say it: "`order.customer` is null".
    pub cause: Option<String>,
    /// `None` unless they are asked for, and if erased classes cannot show what is broken.
    pub reproducer: Option<Reproducer>,
}

/// A JUnit test that fails while the finding stands.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Reproducer {
    /// The package's folders and the file's name.
    pub file: String,
    pub source: String,
}

impl Finding {
    pub fn new(kind: FindingKind, position: Position, message: impl Into<String>) -> Finding {
        Finding {
            kind,
            position,
            message: message.into(),
            subject: String::new(),
            within: Vec::new(),
            label: String::new(),
            promise: None,
            related: None,
            counterexample: Vec::new(),
            notes: Vec::new(),
            help: Vec::new(),
            causes: Vec::new(),
            precondition: None,
            confirmation: None,
        }
    }
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct MethodResult {
    /// The binary name: `bank.Account$Entry`.
    pub class: String,
    pub name: String,
    pub descriptor: String,
    /// The first line of its code.
    pub position: Position,
    pub verdict: Verdict,
    pub cached: bool,
    pub time: Duration,
    pub findings: Vec<Finding>,
    /// They do not fail a build.
    pub warnings: Vec<Finding>,
    /// The assumed contracts that its proof used, as `java.lang.Math.abs(int)`, sorted.
    pub trusted: Vec<String>,
    /// How many `assumption` statements its proof used.
    pub assumptions: usize,
    /// Whether its proof ignored an implicit exception, by `--implicit` or `@Implicit`.
    pub ignores_implicit: bool,
    /// Whether its proof assumed that nothing overflows, by `@Arithmetic`.
    pub is_unbounded: bool,
    /// The contracts and class invariants that its proof took from other proofs: keys of [`Guarantors`].
    pub rests_on: BTreeSet<String>,
    /// The classes whose initialisers its proof counted on, and that are not shown to succeed.
    pub initialisers: BTreeSet<String>,
    /// Under `--termination`, the callees that nothing shows to end.
    pub assumed_to_end: BTreeSet<String>,
    /// Under `--nullness`, the library's methods and fields that it takes to give no null, although nothing says so.
    pub assumed_non_null: BTreeSet<String>,
    /// Under `--nullness`, the fields that it takes a framework to have set.
    pub assumed_set: BTreeSet<String>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, Hash)]
pub enum Presence {
    Selected,
    OtherShard,
    /// By `--exclude` or `--include`.
    Excluded,
}

/// A method on whose proof others rest.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize, Hash)]
pub struct Guarantor {
    /// These three are as in a [`MethodResult`].
    pub class: String,
    pub name: String,
    pub descriptor: String,
    /// `bank.Money.abs(int)`.
    pub signature: String,
    pub presence: Presence,
}

/// For each contract and class invariant, the methods that answer for it.
pub type Guarantors = BTreeMap<String, Vec<Guarantor>>;

#[derive(Clone, Debug)]
pub struct RunResult {
    /// `boogie` or `builtin`.
    pub engine: &'static str,
    /// Sorted by class, name and descriptor.
    pub methods: Vec<MethodResult>,
    pub guarantors: Guarantors,
    pub warnings: Vec<String>,
}

//! Parsers for the values of options.

use byteback_model::Check;
use clap::builder::{OsStringValueParser, PossibleValuesParser, TypedValueParser};
use std::path::PathBuf;
use std::time::Duration;

/// Far above real use, and far below where adding it to a clock overflows.
const LONGEST_TIMEOUT: f64 = 1_000_000.0;

/// Paths separated as for `java`: by `:`, or `;` on Windows.
#[derive(Clone, Debug)]
pub struct PathList(pub Vec<PathBuf>);

impl PathList {
    pub fn split(list: impl AsRef<std::ffi::OsStr>) -> PathList {
        PathList(std::env::split_paths(&list).filter(|path| !path.as_os_str().is_empty()).collect())
    }
}

pub fn path_list() -> impl TypedValueParser<Value = PathList> {
    OsStringValueParser::new().map(PathList::split)
}

/// One word of `--implicit`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Implicit {
    All,
    None,
    Only(Check),
}

impl Implicit {
    pub const ALL: [Implicit; 8] = [
        Implicit::All,
        Implicit::None,
        Implicit::Only(Check::Null),
        Implicit::Only(Check::Bounds),
        Implicit::Only(Check::Divide),
        Implicit::Only(Check::Cast),
        Implicit::Only(Check::NegativeSize),
        Implicit::Only(Check::ArrayStore),
    ];

    pub fn name(self) -> &'static str {
        match self {
            Implicit::All => "all",
            Implicit::None => "none",
            Implicit::Only(check) => check.name(),
        }
    }
}

pub fn one_of<T: Copy + Send + Sync>(
    choices: &'static [T],
    name: fn(T) -> &'static str,
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().copied().map(name))
        .try_map(move |text| choices.iter().copied().find(|&choice| name(choice) == text).ok_or("no such choice"))
}

pub fn glob(text: &str) -> Result<String, String> {
    globset::Glob::new(text).map(|_| text.into()).map_err(|error| error.kind().to_string())
}

pub fn shard(text: &str) -> Result<(u32, u32), &'static str> {
    let numbers = text.split_once('/').and_then(|(k, n)| k.trim().parse().ok().zip(n.trim().parse().ok()));
    numbers.filter(|&(k, n)| 1 <= k && k <= n).ok_or("write K/N with K from 1 to N, such as 1/4")
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|seconds| (0.001..=LONGEST_TIMEOUT).contains(seconds));
    seconds.map(Duration::from_secs_f64).ok_or(format!("write a number of seconds from 0.001 to {LONGEST_TIMEOUT}"))
}

/// The name of a package or a class, with dots. A package's may end in `.*`.
pub fn qualified_name(text: &str) -> Result<String, String> {
    let name = text.strip_suffix(".*").unwrap_or(text);
    let is_part =
        |part: &str| !part.is_empty() && part.chars().all(|each| each.is_alphanumeric() || "_$".contains(each));
    if name.split('.').all(is_part) { Ok(name.to_owned()) } else { Err("write one name, such as `com.example`".into()) }
}

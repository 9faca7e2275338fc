//! Errors and warnings.

#![allow(clippy::disallowed_types, reason = "no result depends on the warnings")]

use byteback_classfile::FormatError;
use std::collections::BTreeSet;
use std::fmt::Display;
use std::io::{self, ErrorKind};
use std::path::Path;
use std::sync::{Mutex, PoisonError};

/// Names the file or class, the cause and the remedy.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub String);

impl From<FormatError> for Error {
    fn from(error: FormatError) -> Error {
        Error(error.0)
    }
}

impl Error {
    pub fn at(place: impl Display, problem: impl Display) -> Error {
        Error(format!("{place}: {problem}"))
    }

    pub fn unreadable(place: impl Display, cause: &io::Error) -> Error {
        let remedy = match cause.kind() {
            ErrorKind::PermissionDenied => "make it readable",
            ErrorKind::NotFound => "compile first, or correct the path",
            ErrorKind::FileTooLarge => "leave it out",
            _ => "build or download it again",
        };
        Error(format!("cannot read {place}: {cause}; {remedy}"))
    }

    pub fn not_a_jar(path: &Path, cause: impl Display) -> Error {
        Error::at(path.display(), format!("the jar is damaged ({cause}); build or download it again"))
    }
}

/// Sorted and without repeats, whichever thread came first.
#[derive(Default)]
pub(crate) struct Warnings(Mutex<BTreeSet<String>>);

impl Warnings {
    pub fn add(&self, warning: String) {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).insert(warning);
    }

    pub fn to_vec(&self) -> Vec<String> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).iter().cloned().collect()
    }
}

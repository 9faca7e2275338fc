//! Removes ghost code from class files, so that they run at full speed and without BBlib.

pub use byteback_classpath::Error;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    /// The classes that were changed.
    pub classes: usize,
    /// The ghost statements that were removed.
    pub statements: usize,
}

pub fn erase(input: &Path, _output: &Path, _classpath: &[PathBuf]) -> Result<Summary, Error> {
    Err(Error::at(input.display(), "this build of ByteBack cannot erase yet"))
}

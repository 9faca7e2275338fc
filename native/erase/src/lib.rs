//! Removes ghost code from class files, so that they run at full speed and without BBlib.
//!
//! Ghost statements go, with their arguments and lambdas. Predicates stay, and annotations and headers move to
//! attributes, so that other modules can verify against the result.
//! Calls of BBlib that are left go to private copies in the class itself.

mod class;
mod code;
mod contracts;
mod descriptor;
mod edits;
mod folder;
mod frames;
mod input;
mod jar;
mod pool;

pub use byteback_classpath::Error;
pub use class::{ErasedClass, erase_class};

use input::{Entry, Input};
use std::fmt::Display;
use std::io;
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Summary {
    /// The classes that were changed.
    pub classes: usize,
    /// The ghost statements that were removed.
    pub statements: usize,
}

/// Erases a folder, a jar or a class file into a folder, or into a jar if `output` ends in `.jar`. Copies other files.
///
/// It needs no class path, because stack map frames are carried over and not computed again.
pub fn erase(input: &Path, output: &Path) -> Result<Summary, Error> {
    let mut source = Input::open(input)?;
    let output = Output::new(output, input)?;
    let (mut entries, mut summary) = (source.entries()?, Summary::default());
    for entry in entries.iter_mut().filter(|entry| is_class(entry)) {
        let erased =
            erase_class(source.read_class(entry)?).map_err(|cause| Error::at(source.describe(entry), cause))?;
        if let Some(ErasedClass { bytes, statements }) = erased {
            summary = Summary { classes: summary.classes + 1, statements: summary.statements + statements };
            entry.erased = Some(bytes);
        }
    }
    if summary.classes > 0 && entries.iter().any(is_signature) {
        return Err(Error::at(
            input.display(),
            "it is signed, and erasing would break the signature; erase, then sign",
        ));
    }
    if output.path.extension().is_some_and(|extension| extension.eq_ignore_ascii_case("jar")) {
        jar::write(&mut source, &mut entries, &output)?;
    } else {
        folder::write(&mut source, &entries, &output)?;
    }
    Ok(summary)
}

/// macOS keeps metadata in files like `._Name.class`.
fn is_class(entry: &Entry) -> bool {
    entry.name.ends_with(".class") && !entry.name.rsplit('/').next().is_some_and(|name| name.starts_with("._"))
}

fn is_signature(entry: &Entry) -> bool {
    entry.name.strip_prefix("META-INF/").is_some_and(|name| name.ends_with(".SF") && !name.contains('/'))
}

struct Output {
    /// Absolute, and without links.
    path: PathBuf,
}

impl Output {
    fn new(output: &Path, input: &Path) -> Result<Output, Error> {
        let path = Output { path: output.into() }.check(resolve(output))?;
        let input = input.canonicalize().map_err(|cause| Error::unreadable(input.display(), &cause))?;
        if path.starts_with(&input) || input.is_dir() && input.starts_with(&path) {
            let problem =
                "the output overlaps the input, which must stay as it is to be verified; choose another output";
            return Err(Error::at(output.display(), problem));
        }
        Ok(Output { path })
    }

    /// A folder beside the output, from which a rename is atomic. It is deleted when dropped.
    fn staging(&self) -> Result<tempfile::TempDir, Error> {
        let parent = self.path.parent().unwrap_or(&self.path);
        self.check(std::fs::create_dir_all(parent))?;
        self.check(tempfile::Builder::new().prefix(".byteback-erasing-").tempdir_in(parent))
    }

    fn check<T>(&self, result: Result<T, impl Display>) -> Result<T, Error> {
        result.map_err(|cause| {
            Error(format!("cannot write {}: {cause}; choose a writable place with room", self.path.display()))
        })
    }
}

/// Like `canonicalize`, for a path whose last parts need not exist.
fn resolve(path: &Path) -> io::Result<PathBuf> {
    let path = std::path::absolute(path)?;
    match (path.canonicalize(), path.parent(), path.file_name()) {
        (Err(cause), Some(parent), Some(name)) if cause.kind() == io::ErrorKind::NotFound => {
            Ok(resolve(parent)?.join(name))
        }
        (resolved, ..) => resolved,
    }
}

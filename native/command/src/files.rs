//! Writes files so that a reader, or a run that is killed, sees the old content or the new and never a part.

use crate::Error;
use std::fs::{self, OpenOptions};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use tempfile::NamedTempFile;

pub struct OutputFile {
    /// "JSON report", "baseline".
    pub role: &'static str,
    pub path: PathBuf,
}

impl OutputFile {
    /// Finds out before the proofs, rather than after them, that the file cannot be written.
    pub fn prepare(&self) -> Result<(), Error> {
        // An option whose value was forgotten takes the next input for it.
        if self.path.extension().is_some_and(|extension| extension == "jar" || extension == "class") {
            let (role, path) = (self.role, self.path.display());
            return Err(Error(format!("`{path}` names compiled code; give the {role} a file of its own")));
        }
        let outcome = if self.is_stream() { Ok(()) } else { draft_beside(&self.target()).map(drop) };
        outcome.map_err(|error| self.explain(error))
    }

    pub fn write(&self, content: &str) -> Result<(), Error> {
        let stream = || OpenOptions::new().append(true).open(&self.path)?.write_all(content.as_bytes());
        let outcome = if self.is_stream() { stream() } else { replace(&self.target(), content) };
        outcome.map_err(|error| self.explain(error))
    }

    /// A pipe or a device, such as `/dev/stdout`, must be written to and not replaced.
    pub fn is_stream(&self) -> bool {
        let is_descriptor = ["/dev/stdout", "/dev/stderr", "/dev/fd"].iter().any(|name| self.path.starts_with(name));
        is_descriptor || fs::metadata(&self.path).is_ok_and(|found| !found.is_file() && !found.is_dir())
    }

    /// A symbolic link stays one.
    pub fn target(&self) -> PathBuf {
        self.path.canonicalize().unwrap_or_else(|_| self.path.clone())
    }

    fn explain(&self, error: io::Error) -> Error {
        let remedy = match error.kind() {
            io::ErrorKind::StorageFull | io::ErrorKind::QuotaExceeded | io::ErrorKind::FileTooLarge => "make room",
            _ => "name a file in a folder that can be written",
        };
        Error(format!("cannot write the {} `{}`: {error}; {remedy}", self.role, self.path.display()))
    }
}

fn replace(target: &Path, content: &str) -> io::Result<()> {
    let mut draft = draft_beside(target)?;
    draft.as_file_mut().write_all(content.as_bytes())?;
    draft.as_file().sync_data()?;
    if let Ok(old) = fs::metadata(target) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    draft.persist(target).map(drop).map_err(|failure| failure.error)
}

fn draft_beside(target: &Path) -> io::Result<NamedTempFile> {
    let folder = target.parent().filter(|_| !target.is_dir()).ok_or(io::ErrorKind::IsADirectory)?;
    fs::create_dir_all(folder).map_err(|error| match error.kind() {
        io::ErrorKind::AlreadyExists => io::ErrorKind::NotADirectory.into(),
        _ => error,
    })?;
    // Opened here so that it gets the usual permissions, not a temporary file's private ones.
    let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
    tempfile::Builder::new().prefix(".byteback-").make_in(folder, create)
}

//! Turns the paths that a user wrote into the files that they mean.

use crate::{Error, Result};
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum PathKind {
    Missing,
    Folder,
    Jar,
    ClassFile,
    /// Such as a POM or a native library, which build tools put on class paths.
    Other,
}

impl PathKind {
    pub fn of(path: &Path) -> Result<PathKind> {
        let kind = || {
            let metadata = fs::metadata(path)?;
            if !metadata.is_file() {
                return Ok(if metadata.is_dir() { Self::Folder } else { Self::Other });
            }
            if has_extension(path, "class") {
                return Ok(Self::ClassFile);
            }
            let is_jar = has_extension(path, "jar") || has_extension(path, "zip") || is_archive(path)?;
            io::Result::Ok(if is_jar { Self::Jar } else { Self::Other })
        };
        kind().or_else(|cause| match cause.kind() {
            io::ErrorKind::NotFound | io::ErrorKind::NotADirectory => Ok(Self::Missing),
            _ => Err(Error::unreadable(path.display(), &cause)),
        })
    }
}

/// An archive may follow a launcher script, so its first bytes do not settle it.
fn is_archive(path: &Path) -> io::Result<bool> {
    let mut start = Vec::new();
    File::open(path)?.take(4).read_to_end(&mut start)?;
    Ok(start == b"PK\x03\x04" || zip::ZipArchive::new(File::open(path)?).is_ok())
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|it| it.eq_ignore_ascii_case(extension))
}

/// Replaces `folder/*` by the jars in the folder, and an empty path by the current folder, as `java` does.
pub fn expand_wildcards(paths: &[PathBuf]) -> Result<Vec<PathBuf>> {
    let or_current = |path: &Path| if path.as_os_str().is_empty() { ".".into() } else { path.to_path_buf() };
    let mut expanded = Vec::new();
    for path in paths {
        match path.parent().filter(|_| path.ends_with("*")).map(or_current).filter(|folder| folder.is_dir()) {
            Some(folder) => {
                expanded.extend(jars_in(&folder).map_err(|cause| Error::unreadable(folder.display(), &cause))?)
            }
            None => expanded.push(or_current(path)),
        }
    }
    Ok(expanded)
}

pub(crate) fn jars_in(folder: &Path) -> io::Result<Vec<PathBuf>> {
    let mut jars = fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>()?;
    jars.retain(|path| has_extension(path, "jar"));
    jars.sort();
    Ok(jars)
}

/// The paths that have their place in the search order already.
#[derive(Default)]
pub(crate) struct Seen(HashSet<PathBuf>);

impl Seen {
    /// Whether this is the first time, under any name.
    pub fn insert(&mut self, path: &Path) -> bool {
        self.0.insert(canonical(path))
    }

    pub fn contains(&self, path: &Path) -> bool {
        self.0.contains(&canonical(path))
    }
}

pub(crate) fn canonical(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.into())
}

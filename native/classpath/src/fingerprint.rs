//! Hashes of what a class path holds.

use crate::cache::Key;
use crate::files;
use blake3::{Hash, Hasher};
use rayon::prelude::*;
use std::path::Path;
use std::time::SystemTime;

pub(crate) fn of_class(file: &str, bytes: &[u8]) -> Hash {
    Hasher::new().update(file.as_bytes()).update(&[0]).update(bytes).finalize()
}

pub(crate) fn combined(hashes: impl IntoIterator<Item = Hash>) -> Hash {
    let mut hasher = Hasher::new();
    hashes.into_iter().for_each(|hash| _ = hasher.update(hash.as_bytes()));
    hasher.finalize()
}

/// A dependency at one moment. Its classes are read later, as they are needed, so it must be the same then.
#[derive(PartialEq)]
pub(crate) struct Snapshot {
    pub content: Hash,
    /// Shows a change that has been undone.
    written: Vec<SystemTime>,
}

impl Snapshot {
    /// `None` if a file cannot be read.
    pub fn of(path: &Path, release: u16) -> Option<Snapshot> {
        if !path.is_dir() {
            return Snapshot::of_jar(path, &Key::of(path, release).ok()?);
        }
        let read = |name: &String| {
            let file = path.join(name);
            Some((of_class(name, &files::read_class_file(&file).ok()?), written(&file)?))
        };
        let names = files::list(path, |name| name.ends_with(".class")).ok()?;
        let (hashes, written): (Vec<_>, _) = names.par_iter().map(read).collect::<Option<_>>()?;
        Some(Snapshot { content: combined(hashes), written })
    }

    /// A jar counts by its directory, which has a checksum of each entry.
    pub fn of_jar(path: &Path, key: &Key) -> Option<Snapshot> {
        Some(Snapshot { content: key.0, written: vec![written(path)?] })
    }
}

fn written(file: &Path) -> Option<SystemTime> {
    file.metadata().ok()?.modified().ok()
}

//! One hash of all that a class path holds.

use crate::cache::Key;
use rayon::prelude::*;
use std::path::{Path, PathBuf};
use std::time::SystemTime;

/// A file's size and age, for one that is too large to read and that only an installer replaces.
pub fn stamp(path: &Path) -> Option<String> {
    let file = path.metadata().ok()?;
    Some(format!("{path:?} {} {:?}", file.len(), file.modified().ok()?))
}

/// `None` if a file cannot be read, or has been written since `opened`: its classes may then have been parsed as they
/// no longer are. A dependency jar counts by its directory, which has a checksum of each entry.
pub(crate) fn of(entry: &Path, is_input: bool, release: u16, opened: SystemTime) -> Option<blake3::Hash> {
    let walk = walkdir::WalkDir::new(entry).follow_links(true).sort_by_file_name();
    let files = walk.into_iter().map(|file| Some(file.ok()?.into_path())).collect::<Option<Vec<PathBuf>>>()?;
    let is_class = |file: &Path| file.extension().is_some_and(|extension| extension == "class");
    let hash = |file: &PathBuf| {
        let mut hasher = blake3::Hasher::new();
        hasher.update(file.strip_prefix(entry).ok()?.as_os_str().as_encoded_bytes()).update(&[0]);
        if is_input || is_class(file) {
            hasher.update_reader(std::fs::File::open(file).ok()?).ok()?;
        } else {
            hasher.update(Key::of(file, release).ok()?.as_bytes());
        }
        (file.metadata().ok()?.modified().ok()? < opened).then(|| *hasher.finalize().as_bytes())
    };
    let counted = files.par_iter().filter(|file| (*file == entry || is_class(file)) && file.is_file());
    Some(blake3::hash(counted.map(hash).collect::<Option<Vec<_>>>()?.as_flattened()))
}

//! Tells that a file has been replaced, without reading it.

use std::path::Path;

/// The real path, size and age of a file that is large and that only an installer replaces. `None` if it is gone.
pub fn stamp(path: &Path) -> Option<String> {
    let (path, file) = (path.canonicalize().ok()?, path.metadata().ok()?);
    Some(format!("{path:?} {} {:?}", file.len(), file.modified().ok()?))
}

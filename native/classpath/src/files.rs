//! Reads files within bounds.

use crate::{Error, Result};
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::path::Path;
use std::sync::Arc;

/// The most that one class file or manifest may unpack to.
pub const MAX_ENTRY_BYTES: u64 = 32 << 20;
/// The most that is unpacked from one jar.
pub const MAX_JAR_BYTES: u64 = 2 << 30;

/// Reads something that is said to be `size` bytes long, and never much more than that.
pub fn read_exactly(reader: impl Read, size: u64) -> io::Result<Vec<u8>> {
    if size > MAX_ENTRY_BYTES {
        let message = format!("it unpacks to {size} bytes, over the limit of {} MiB", MAX_ENTRY_BYTES >> 20);
        return Err(io::Error::new(io::ErrorKind::FileTooLarge, message));
    }
    let mut bytes = Vec::with_capacity(size as usize + 1);
    reader.take(size + 1).read_to_end(&mut bytes)?;
    if bytes.len() as u64 != size {
        return Err(io::Error::new(io::ErrorKind::InvalidData, format!("it is not {size} bytes long, as it claims")));
    }
    Ok(bytes)
}

pub fn read_class_file(path: &Path) -> Result<Vec<u8>> {
    let read = || {
        let file = File::open(path)?;
        read_exactly(&file, file.metadata()?.len())
    };
    read().map_err(|cause| Error::unreadable(path.display(), &cause))
}

/// The regular files under `root` whose names `wanted` accepts, as sorted relative paths with `/`. Follows links.
pub fn list(root: &Path, wanted: impl Fn(&str) -> bool) -> Result<Vec<String>> {
    let is_wanted = |path: &Path| path.file_name().is_some_and(|name| wanted(&name.to_string_lossy()));
    let mut files = Vec::new();
    for entry in walkdir::WalkDir::new(root).follow_links(true) {
        let entry = match entry {
            Ok(entry) => entry,
            Err(error) => match (error.path().unwrap_or(root), error.io_error()) {
                // A link back to a parent adds no file.
                (_, None) => continue,
                (path, Some(cause)) if cause.kind() == io::ErrorKind::NotFound && !is_wanted(path) => continue,
                (path, Some(cause)) => return Err(Error::unreadable(path.display(), cause)),
            },
        };
        if entry.file_type().is_file() && is_wanted(entry.path()) {
            let parts = entry.path().strip_prefix(root).into_iter().flatten().map(|part| part.to_str());
            let parts: Option<Vec<_>> = parts.collect();
            let not_unicode = || Error(format!("{}: the name is not Unicode; rename it", entry.path().display()));
            files.push(parts.ok_or_else(not_unicode)?.join("/"));
        }
    }
    files.sort();
    Ok(files)
}

/// An open file whose clones each have a position of their own, so that threads need no lock.
#[derive(Clone)]
pub(crate) struct SharedFile {
    file: Arc<File>,
    length: u64,
    position: u64,
}

impl SharedFile {
    pub fn open(path: &Path) -> io::Result<SharedFile> {
        let file = File::open(path)?;
        Ok(SharedFile { length: file.metadata()?.len(), file: Arc::new(file), position: 0 })
    }

    pub fn length(&self) -> u64 {
        self.length
    }

    pub fn at(&self, position: u64) -> SharedFile {
        SharedFile { position, ..self.clone() }
    }
}

impl Read for SharedFile {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        #[cfg(unix)]
        let count = std::os::unix::fs::FileExt::read_at(&*self.file, buffer, self.position)?;
        #[cfg(windows)]
        let count = std::os::windows::fs::FileExt::seek_read(&*self.file, buffer, self.position)?;
        self.position += count as u64;
        Ok(count)
    }
}

impl Seek for SharedFile {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        let position = match to {
            SeekFrom::Start(position) => Some(position),
            SeekFrom::End(delta) => self.length.checked_add_signed(delta),
            SeekFrom::Current(delta) => self.position.checked_add_signed(delta),
        };
        self.position = position.ok_or(io::ErrorKind::InvalidData)?;
        Ok(self.position)
    }
}

//! Keeps the indexes of jars between runs.
//!
//! A key is made from a jar's content, so a moved cache or a jar that was downloaded again still hits, and a jar that
//! was rewritten with the same size and time does not.

#![allow(clippy::disallowed_types, reason = "nothing that is kept here comes from the inputs")]

use crate::files::SharedFile;
use crate::index::Index;
use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, SystemTime};

/// Part of every key. Change it with the layout or the meaning of an index.
const FORMAT: &str = "byteback jar index 3";
const SUFFIX: &str = ".jar-index";
const MAX_BYTES: u64 = 128 << 20;
/// What even a tiny file takes on a disk.
const BLOCK_BYTES: u64 = 4096;
/// How stale the record of an entry's last use may be. Updating it on every run would cost a write for each jar.
const USE_RESOLUTION: Duration = Duration::from_secs(24 * 60 * 60);

pub(crate) struct Cache {
    folder: PathBuf,
    has_grown: AtomicBool,
    failure: OnceLock<io::Error>,
}

#[derive(PartialEq)]
pub(crate) struct Key(pub blake3::Hash);

impl Key {
    /// Hashes the jar's central directory, which has the name, size and checksum of every entry.
    pub fn of(jar: &Path, release: u16) -> io::Result<Key> {
        let file = SharedFile::open(jar)?;
        let mut hasher = blake3::Hasher::new();
        hasher.update(format!("{FORMAT}, Java {release}, {} bytes", file.length()).as_bytes());
        hasher.update_reader(file.at(directory_start(&file).unwrap_or(0)))?;
        Ok(Key(hasher.finalize()))
    }

    fn checksum(&self, index: &[u8]) -> [u8; 4] {
        let mut hasher = crc32fast::Hasher::new();
        hasher.update(self.0.as_bytes());
        hasher.update(index);
        hasher.finalize().to_le_bytes()
    }
}

/// `None` for the rare archive with a comment or in the 64-bit format, which is then hashed whole.
fn directory_start(file: &SharedFile) -> Option<u64> {
    const END_BYTES: usize = 22;
    let end_start = file.length().checked_sub(END_BYTES as u64)?;
    let mut end = [0; END_BYTES];
    file.at(end_start).read_exact(&mut end).ok()?;
    let start = end_start.checked_sub(u32::from_le_bytes(*end[12..].first_chunk()?).into())?;
    let mut first = [0; 4];
    file.at(start).read_exact(&mut first).ok()?;
    let is_plain = end.starts_with(b"PK\x05\x06") && end[10..12] != [0xFF; 2] && first == *b"PK\x01\x02";
    let offset = u32::from_le_bytes(*end[16..].first_chunk()?);
    (is_plain && start == u64::from(offset)).then_some(start)
}

impl Cache {
    pub fn new(folder: &Path) -> Cache {
        Cache { folder: folder.into(), has_grown: AtomicBool::new(false), failure: OnceLock::new() }
    }

    /// A damaged entry is a miss.
    pub fn get(&self, key: &Key) -> Option<Index> {
        let path = self.path(key);
        let metadata = fs::metadata(&path).ok().filter(|it| it.is_file() && it.len() <= MAX_BYTES)?;
        let bytes = fs::read(&path).ok()?;
        let (checksum, index) = bytes.split_first_chunk()?;
        if metadata.modified().is_ok_and(|time| time.elapsed().is_ok_and(|age| age > USE_RESOLUTION)) {
            // In a cache that is only readable, the entry just looks older than it is.
            let _ = File::options().write(true).open(&path).and_then(|file| file.set_modified(SystemTime::now()));
        }
        (*checksum == key.checksum(index)).then(|| Index::decode(index))?
    }

    pub fn put(&self, key: &Key, index: &Index) {
        let index = index.encode();
        let write = || {
            fs::create_dir_all(&self.folder)?;
            // With our suffix, what a killed run leaves is evicted in time. `File` lets other users read the entry.
            let mut builder = tempfile::Builder::new();
            let mut file = builder.suffix(SUFFIX).make_in(&self.folder, |path| File::create_new(path))?;
            file.write_all(&[&key.checksum(&index)[..], &index].concat())?;
            file.persist(self.path(key))?;
            io::Result::Ok(())
        };
        match write() {
            Ok(()) => self.has_grown.store(true, Ordering::Relaxed),
            Err(cause) => drop(self.failure.set(cause)),
        }
    }

    /// Evicts what is over the bound. Returns a warning if the cache could not be written.
    pub fn close(self) -> Option<String> {
        if self.has_grown.into_inner() {
            evict(&self.folder, MAX_BYTES);
        }
        let (folder, cause) = (self.folder.display(), self.failure.into_inner()?);
        Some(format!(
            "cannot keep the index of jars in {folder}: {cause}; runs are slower until the cache folder is writable"
        ))
    }

    fn path(&self, key: &Key) -> PathBuf {
        self.folder.join(format!("{}{SUFFIX}", &key.0.to_hex()[..40]))
    }
}

/// Deletes the entries that were used longest ago. Another build may be doing the same, so failures mean nothing.
fn evict(folder: &Path, max_bytes: u64) {
    let files = fs::read_dir(folder).into_iter().flatten().flatten();
    let ours = files.filter(|file| file.file_name().as_encoded_bytes().ends_with(SUFFIX.as_bytes()));
    let mut entries: Vec<_> = ours.filter_map(|file| Some((file.metadata().ok()?, file.path()))).collect();
    entries.sort_by_key(|(metadata, _)| std::cmp::Reverse(metadata.modified().ok()));
    let mut total = 0;
    for (metadata, path) in entries {
        total += metadata.len().max(BLOCK_BYTES);
        if total > max_bytes {
            let _ = fs::remove_file(path);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn evicts_the_oldest_entries_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let names = ["notes.txt", "old.jar-index", "newer.jar-index", "newest.jar-index"];
        for (age, name) in (1..).zip(names) {
            let file = File::create(folder.path().join(name)).unwrap();
            file.set_modified(SystemTime::UNIX_EPOCH + USE_RESOLUTION * age).unwrap();
        }
        evict(folder.path(), 2 * BLOCK_BYTES);
        assert_eq!(names.map(|name| folder.path().join(name).exists()), [true, false, true, true]);
    }
}

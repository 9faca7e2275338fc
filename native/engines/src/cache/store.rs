//! A bounded map from hashes to bytes, in a folder that several builds may share without locks.
//!
//! Entries are kept in packs. A pack never changes, appears by a rename, and is named by the hash of its content, so a
//! damaged one is known as such. When packs grow too many or too large, a writer merges those that it has read.

use super::record::Reader;
use rustc_hash::FxHashMap;
use std::cmp::Reverse;
use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, SystemTime};
use std::{fs, io};

pub type Key = [u8; 32];

const PACK: &str = "proofs";
const UNFINISHED: &str = "proofs-tmp";
const MOST_PACKS: usize = 32;
/// No writer needs this long, so an older unfinished pack is from a run that was killed.
const ABANDONED: Duration = Duration::from_secs(600);

pub struct Store {
    folder: PathBuf,
    most_bytes: usize,
    packs: Vec<PathBuf>,
    /// The content of all packs, oldest first, and then of the entries that are in none yet.
    bytes: Vec<u8>,
    saved: usize,
    entries: FxHashMap<Key, Entry>,
}

struct Entry {
    /// Its key, the length of its value, and its value.
    place: Range<usize>,
    used: bool,
}

const HEADER: usize = size_of::<Key>() + size_of::<u32>();

impl Store {
    pub fn open(folder: &Path, most_bytes: usize) -> io::Result<Self> {
        fs::create_dir_all(folder)?;
        let (packs, bytes, entries) = Default::default();
        let mut store = Store { folder: folder.into(), most_bytes, packs, bytes, saved: 0, entries };
        // A pack that vanishes before it is read has been merged into a newer one.
        if !store.read_packs()? {
            store.read_packs()?;
        }
        store.saved = store.bytes.len();
        Ok(store)
    }

    /// Says whether all that were listed could be read.
    fn read_packs(&mut self) -> io::Result<bool> {
        let mut listed = Vec::new();
        for entry in fs::read_dir(&self.folder)?.flatten() {
            let (path, written) = (entry.path(), entry.metadata().and_then(|file| file.modified()));
            let written = written.unwrap_or_else(|_| SystemTime::now());
            match path.extension().and_then(|extension| extension.to_str()) {
                Some(PACK) if !self.packs.contains(&path) => listed.push((written, path)),
                Some(UNFINISHED) if written.elapsed().is_ok_and(|age| age > ABANDONED) => discard(&path),
                _ => {}
            }
        }
        listed.sort();
        let mut complete = true;
        for (_, path) in listed {
            let too_large = path.metadata().is_ok_and(|file| file.len() > 2 * self.most_bytes as u64);
            match if too_large { Ok(Vec::new()) } else { fs::read(&path) } {
                Ok(content) if path == self.pack_path(&content) => {
                    self.index(&content, false);
                    self.packs.push(path);
                }
                Ok(_) => discard(&path),
                Err(_) => complete = false,
            }
        }
        Ok(complete)
    }

    fn index(&mut self, content: &[u8], used: bool) {
        let mut reader = Reader(content);
        let mut start = self.bytes.len();
        while let Some((key, length)) = reader.array().zip(reader.number())
            && let Some(value) = reader.slice(length as usize)
        {
            let end = start + HEADER + value.len();
            self.entries.insert(key, Entry { place: start..end, used });
            start = end;
        }
        self.bytes.extend(content);
    }

    pub fn get(&mut self, key: &Key) -> Option<&[u8]> {
        let entry = self.entries.get_mut(key)?;
        entry.used = true;
        Some(&self.bytes[entry.place.clone()][HEADER..])
    }

    pub fn insert(&mut self, key: Key, value: &[u8]) {
        if HEADER + value.len() <= self.most_bytes / 2 {
            self.index(&[&key[..], &(value.len() as u32).to_le_bytes(), value].concat(), true);
        }
    }

    pub fn save(&mut self) -> io::Result<()> {
        let crowded = self.packs.len() >= MOST_PACKS || self.bytes.len() > self.most_bytes;
        if self.saved == self.bytes.len() {
            Ok(())
        } else if crowded {
            self.merge()
        } else {
            self.packs.push(self.write(&self.bytes[self.saved..])?);
            self.saved = self.bytes.len();
            Ok(())
        }
    }

    /// Keeps what this run used and then the newest, leaving room so that the next run need not merge again.
    fn merge(&mut self) -> io::Result<()> {
        let mut kept: Vec<_> = self.entries.iter().collect();
        kept.sort_unstable_by_key(|(_, entry)| Reverse((entry.used, entry.place.start)));
        let mut size = 0;
        kept.retain(|(_, entry)| {
            size += entry.place.len();
            size <= self.most_bytes / 4 * 3
        });
        let (mut bytes, mut entries) = (Vec::new(), FxHashMap::default());
        for (key, Entry { place, used }) in kept.into_iter().rev() {
            entries.insert(*key, Entry { place: bytes.len()..bytes.len() + place.len(), used: *used });
            bytes.extend(&self.bytes[place.clone()]);
        }
        let merged = self.write(&bytes)?;
        self.packs.iter().filter(|pack| **pack != merged).for_each(|pack| discard(pack));
        (self.packs, self.saved, self.bytes, self.entries) = (vec![merged], bytes.len(), bytes, entries);
        Ok(())
    }

    fn write(&self, content: &[u8]) -> io::Result<PathBuf> {
        let path = self.pack_path(content);
        write_at_once(&path, content).map(|()| path)
    }

    fn pack_path(&self, content: &[u8]) -> PathBuf {
        self.folder.join(format!("{}.{PACK}", &blake3::hash(content).to_hex()[..32]))
    }
}

/// No reader sees a part of the content.
pub fn write_at_once(path: &Path, content: &[u8]) -> io::Result<()> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let count = COUNT.fetch_add(1, Ordering::Relaxed);
    let unfinished = path.with_extension(format!("{}-{count}.{UNFINISHED}", std::process::id()));
    // A clean build may have removed the folder.
    path.parent().map_or(Ok(()), fs::create_dir_all)?;
    let written = fs::write(&unfinished, content).and_then(|()| fs::rename(&unfinished, path));
    written.inspect_err(|_| discard(&unfinished))
}

/// Another build may have been quicker, or the folder may be read-only; neither does harm.
pub fn discard(path: &Path) {
    let _ = fs::remove_file(path);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_full_store_keeps_what_is_used_or_new() {
        let folder = tempfile::tempdir().unwrap();
        let open = || Store::open(folder.path(), 4000).unwrap();
        for run in 0..=200 {
            let mut store = open();
            store.insert([run; 32], &[run; 200]);
            assert_eq!(store.get(&[0; 32]), Some(&[0; 200][..]));
            store.save().unwrap();
            let sizes = fs::read_dir(folder.path()).unwrap().map(|entry| entry.unwrap().metadata().unwrap().len());
            assert!(sizes.sum::<u64>() <= 4000);
        }
        assert_eq!(open().get(&[200; 32]), Some(&[200; 200][..]));
        assert_eq!(open().get(&[1; 32]), None);
    }

    #[test]
    fn only_an_abandoned_write_is_cleared_away() {
        let folder = tempfile::tempdir().unwrap();
        let [old, new] = ["old", "new"].map(|name| folder.path().join(name).with_extension(UNFINISHED));
        fs::File::create(&old).unwrap().set_modified(SystemTime::now() - 2 * ABANDONED).unwrap();
        fs::File::create(&new).unwrap();
        Store::open(folder.path(), 4000).unwrap();
        assert!(!old.exists() && new.exists());
    }
}

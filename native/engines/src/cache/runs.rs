//! What was concluded in the last run of each project, one file for each, beside the packs of proofs.
//!
//! A file appears by a rename, and starts with a hash of its key and content, so a damaged one is known as such.

use super::store::{Key, discard, write_at_once};
use std::cmp::Reverse;
use std::fs;
use std::path::{Path, PathBuf};

const RUN: &str = "run";
const MOST_RUNS: usize = 64;
const MOST_BYTES: u64 = 64 << 20;

fn path(folder: &Path, key: &Key) -> PathBuf {
    folder.join(format!("{}.{RUN}", &blake3::Hash::from(*key).to_hex()[..32]))
}

pub fn read(folder: &Path, key: &Key) -> Option<Vec<u8>> {
    let path = path(folder, key);
    let mut content = if path.metadata().ok()?.len() > MOST_BYTES { Vec::new() } else { fs::read(&path).ok()? };
    if !content.split_first_chunk::<32>().is_some_and(|(hash, value)| blake3::keyed_hash(key, value) == *hash) {
        discard(&path);
        return None;
    }
    content.drain(..32);
    Some(content)
}

/// Past the limits, those that were written longest ago go. A failure costs only the next run's time.
pub fn write(folder: &Path, key: &Key, value: &[u8]) {
    let content = [blake3::keyed_hash(key, value).as_bytes(), value].concat();
    if content.len() as u64 > MOST_BYTES || write_at_once(&path(folder, key), &content).is_err() {
        return;
    }
    let paths = fs::read_dir(folder).into_iter().flatten().flatten().map(|entry| entry.path());
    let described = |path: PathBuf| {
        let file = path.metadata().ok()?;
        Some((Reverse(file.modified().ok()?), file.len(), path))
    };
    let mut runs: Vec<_> =
        paths.filter(|path| path.extension().is_some_and(|it| it == RUN)).filter_map(described).collect();
    runs.sort();
    let mut total = 0;
    for (newer, (_, size, path)) in runs.iter().enumerate() {
        total += size;
        if newer >= MOST_RUNS || total > MOST_BYTES {
            discard(path);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_replaces_the_last_of_its_key_and_the_oldest_others() {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        write(folder, &[0; 32], b"first");
        write(folder, &[0; 32], b"second");
        assert_eq!(read(folder, &[0; 32]).unwrap(), b"second");
        let oldest = fs::File::options().write(true).open(path(folder, &[0; 32])).unwrap();
        oldest.set_modified(std::time::UNIX_EPOCH).unwrap();
        (1..=MOST_RUNS as u8).for_each(|run| write(folder, &[run; 32], &[run]));
        assert_eq!((read(folder, &[0; 32]), fs::read_dir(folder).unwrap().count()), (None, MOST_RUNS));
    }

    #[test]
    fn a_damaged_or_misnamed_run_is_a_miss() {
        let folder = tempfile::tempdir().unwrap();
        let folder = folder.path();
        write(folder, &[0; 32], b"value");
        let whole = fs::read(path(folder, &[0; 32])).unwrap();
        for (key, content) in [([1; 32], &whole[..]), ([0; 32], &whole[..whole.len() - 1]), ([0; 32], &whole[..5])] {
            fs::write(path(folder, &key), content).unwrap();
            assert_eq!(read(folder, &key), None);
            assert!(!path(folder, &key).exists());
        }
    }
}

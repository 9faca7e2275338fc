//! Writes the output into a folder that may hold an earlier output, and files of others.

use crate::input::{Entry, Input};
use crate::{Error, Output};
use std::collections::{BTreeMap, BTreeSet};
use std::fs::{self, File};
use std::io;
use std::path::{Component, Path, PathBuf};

const RECORD_FORMAT: &str = "byteback erase record 1\n";

/// The name and hash of each file that an erasure wrote. It is kept beside the folder, so that it is not shipped.
type Record = BTreeSet<(String, String)>;

/// The folder is not touched until all the files are ready, and then each is replaced at once.
pub(crate) fn write(input: &mut Input, entries: &[Entry], output: &Output) -> Result<(), Error> {
    let staging = output.staging()?;
    let (staged, folder) = (staging.path().join("files"), &output.path);
    let files = stage(input, entries, &staged, output)?;
    let earlier = read_record(output);
    let is_ours = |name: &str, hash: String| earlier.contains(&(name.into(), hash));

    let mut changed = Vec::new();
    for (name, new) in &files {
        match hash(&folder.join(name)) {
            Ok(old) if old == *new => {}
            Ok(old) if is_ours(name, old.clone()) => changed.push(name),
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => changed.push(name),
            _ => {
                let problem =
                    "this is in the way, and no earlier erasure wrote it; remove it, or choose another folder";
                return Err(Error::at(folder.join(name).display(), problem));
            }
        }
    }

    // If the run is killed from here on, the next one knows both the old files and the new as its own.
    let record: Record = files.clone().into_iter().collect();
    output.check(write_record(record.union(&earlier), staging.path(), output))?;
    if !folder.exists() {
        output.check(fs::rename(&staged, folder))?;
        changed.clear();
    }
    for name in changed {
        output.check(create_parent(&folder.join(name)).and_then(|path| fs::rename(staged.join(name), path)))?;
    }
    for (name, _) in earlier.iter().filter(|(name, _)| !files.contains_key(name)) {
        if hash(&folder.join(name)).is_ok_and(|hash| is_ours(name, hash)) {
            output.check(remove(folder, name))?;
        }
    }
    output.check(write_record(record.iter(), staging.path(), output))
}

/// Returns the hash of each file.
fn stage(
    input: &mut Input,
    entries: &[Entry],
    staged: &Path,
    output: &Output,
) -> Result<BTreeMap<String, String>, Error> {
    output.check(fs::create_dir(staged))?;
    let mut files = BTreeMap::new();
    for entry in entries.iter().filter(|entry| !entry.name.ends_with('/')) {
        if !stays_inside(&entry.name) {
            return Err(Error::at(
                input.describe(entry),
                "the name leads out of the output folder; build the jar again",
            ));
        }
        let path = staged.join(&entry.name);
        let mut file = output.check(create_parent(&path).and_then(File::create_new))?;
        output.check(input.copy(entry, &mut file)?)?;
        files.insert(entry.name.clone(), output.check(hash(&path))?);
    }
    Ok(files)
}

fn stays_inside(name: &str) -> bool {
    Path::new(name).components().all(|part| matches!(part, Component::Normal(_)))
}

fn create_parent(path: &Path) -> io::Result<&Path> {
    path.parent().map_or(Ok(()), fs::create_dir_all).map(|()| path)
}

/// Also removes the folders that this leaves empty.
fn remove(folder: &Path, name: &str) -> io::Result<()> {
    fs::remove_file(folder.join(name))?;
    for (end, _) in name.rmatch_indices('/') {
        if fs::remove_dir(folder.join(&name[..end])).is_err() {
            break;
        }
    }
    Ok(())
}

fn hash(path: &Path) -> io::Result<String> {
    if !path.symlink_metadata()?.is_file() {
        return Err(io::ErrorKind::InvalidInput.into());
    }
    Ok(blake3::Hasher::new().update_reader(File::open(path)?)?.finalize().to_string())
}

fn record_path(output: &Output) -> PathBuf {
    let name = output.path.file_name().unwrap_or_default().to_string_lossy();
    output.path.with_file_name(format!(".{name}.byteback-erased"))
}

/// Without a readable record, nothing in the folder is ours.
fn read_record(output: &Output) -> Record {
    let text = fs::read_to_string(record_path(output)).unwrap_or_default();
    let files = text.strip_prefix(RECORD_FORMAT).unwrap_or_default().split('\0').filter_map(|it| it.split_once(' '));
    files.filter(|(_, name)| stays_inside(name)).map(|(hash, name)| (name.into(), hash.into())).collect()
}

fn write_record<'a>(
    files: impl Iterator<Item = &'a (String, String)>,
    staging: &Path,
    output: &Output,
) -> io::Result<()> {
    let text = files.fold(String::from(RECORD_FORMAT), |text, (name, hash)| text + hash + " " + name + "\0");
    fs::write(staging.join("record"), text)?;
    fs::rename(staging.join("record"), record_path(output))
}

//! The folder of reproducers. It may hold other files too, which are never changed.

use crate::Error;
use crate::files::OutputFile;
use byteback_model::{Reproducer, RunResult};
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Component, Path, PathBuf};
use walkdir::WalkDir;

const SUFFIX: &str = "Reproducer.java";
const FIRST_LINE: &str = "// Written by ByteBack.";

pub struct ReproducerFolder(PathBuf);

impl ReproducerFolder {
    /// Finds out before the proofs, rather than after them, that the folder cannot be written.
    pub fn open(path: PathBuf) -> Result<ReproducerFolder, Error> {
        match fs::create_dir_all(&path).and_then(|()| tempfile::tempfile_in(&path)) {
            Ok(_) => Ok(ReproducerFolder(path)),
            Err(error) => Err(Error(format!(
                "cannot write reproducers to `{}`: {error}; name a folder that can be written",
                path.display()
            ))),
        }
    }

    /// Writes the run's reproducers in place of the earlier ones. One that would replace a user's file becomes a warning.
    pub fn fill(&self, run: &mut RunResult) -> Result<(), Error> {
        let findings = run.methods.iter_mut().flat_map(|method| &mut method.findings);
        let mut wanted = Vec::new();
        for confirmation in findings.filter_map(|finding| finding.confirmation.as_mut()) {
            if let Some(refused) = confirmation.reproducer.take_if(|reproducer| !self.has_room_for(reproducer)) {
                run.warnings.push(format!(
                    "the reproducer `{}` is not written, since ByteBack does not own that file; move it away",
                    self.0.join(refused.file).display()
                ));
            }
            wanted.extend(&confirmation.reproducer);
        }
        self.replace(&wanted)
    }

    fn has_room_for(&self, reproducer: &Reproducer) -> bool {
        let is_inside = Path::new(&reproducer.file).components().all(|part| matches!(part, Component::Normal(_)));
        let path = self.0.join(&reproducer.file);
        is_inside && (path.symlink_metadata().is_err() || is_reproducer(&path))
    }

    fn replace(&self, wanted: &[&Reproducer]) -> Result<(), Error> {
        let kept: HashSet<PathBuf> = wanted.iter().map(|reproducer| self.0.join(&reproducer.file)).collect();
        let present = WalkDir::new(&self.0).into_iter().flatten().map(|entry| entry.into_path());
        for stale in present.filter(|path| !kept.contains(path) && is_reproducer(path)) {
            fs::remove_file(&stale).map_err(|error| {
                Error(format!("cannot remove the old reproducer `{}`: {error}; delete it", stale.display()))
            })?;
        }
        wanted.iter().try_for_each(|Reproducer { file, source }| {
            let path = self.0.join(file);
            // An unchanged file keeps its time, so that nothing is compiled again.
            let is_current = fs::read(&path).is_ok_and(|old| old == source.as_bytes());
            if is_current { Ok(()) } else { OutputFile { role: "reproducer", path }.write(source) }
        })
    }
}

/// Whether ByteBack wrote the file. It makes no links.
fn is_reproducer(path: &Path) -> bool {
    let mut start = String::new();
    path.to_string_lossy().ends_with(SUFFIX)
        && path.symlink_metadata().is_ok_and(|found| found.is_file())
        && File::open(path).and_then(|file| file.take(FIRST_LINE.len() as u64 + 1).read_to_string(&mut start)).is_ok()
        && start.trim_end_matches(['\r', '\n']) == FIRST_LINE
}

#[cfg(test)]
mod tests {
    use super::*;

    fn reproducer(file: &str) -> Reproducer {
        Reproducer { file: file.into(), source: format!("{FIRST_LINE}\nclass New {{}}\n") }
    }

    fn folder_with(files: &[(&str, &str)]) -> (tempfile::TempDir, ReproducerFolder) {
        let root = tempfile::tempdir().unwrap();
        fs::create_dir(root.path().join("a")).unwrap();
        files.iter().for_each(|(name, text)| fs::write(root.path().join(name), text).unwrap());
        let folder = ReproducerFolder::open(root.path().into()).unwrap();
        (root, folder)
    }

    #[test]
    fn only_stale_reproducers_are_removed() {
        let files = [
            ("a/OldReproducer.java", "// Written by ByteBack.\r\nclass Old {}"),
            ("a/MyReproducer.java", "class Mine {}\n// Written by ByteBack.\n"),
            ("a/EditedReproducer.java", "// Written by ByteBack. And by me.\n"),
            ("a/RenamedTest.java", "// Written by ByteBack.\n"),
        ];
        let (root, folder) = folder_with(&files);
        let new = reproducer("b/c/NewReproducer.java");
        folder.replace(&[&new]).unwrap();
        assert_eq!(files.map(|(name, _)| root.path().join(name).exists()), [false, true, true, true]);
        assert_eq!(fs::read_to_string(root.path().join(&new.file)).unwrap(), new.source);
    }

    #[test]
    fn a_reproducer_replaces_no_other_file_and_stays_inside() {
        let (_root, folder) =
            folder_with(&[("a/MyReproducer.java", "class Mine {}"), ("OldReproducer.java", FIRST_LINE)]);
        let files = ["a/MyReproducer.java", "../UpReproducer.java", "OldReproducer.java", "a/NewReproducer.java"];
        assert_eq!(files.map(|file| folder.has_room_for(&reproducer(file))), [false, false, true, true]);
    }
}

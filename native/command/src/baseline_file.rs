//! Reads and updates the baseline, which several modules and shards may share.

use crate::files::OutputFile;
use crate::{Error, settings};
use byteback_model::Selection;
use byteback_reports::Report;
use byteback_reports::baseline::{Baseline, Scope};
use globset::Glob;
use std::fs::File;
use std::io::ErrorKind;
use std::path::{Path, PathBuf};

pub struct BaselineFile {
    pub file: OutputFile,
    is_rewritten: bool,
    content: Baseline,
}

impl BaselineFile {
    /// Also reads a file that is to be rewritten, so that a wrong one is refused before the proofs and not lost.
    pub fn open(path: PathBuf, is_rewritten: bool) -> Result<BaselineFile, Error> {
        let file = OutputFile { role: "baseline", path };
        if is_rewritten {
            file.prepare()?;
        }
        Ok(BaselineFile { content: read(&file, is_rewritten)?, file, is_rewritten })
    }

    pub fn apply(&self, report: &mut Report, selection: &Selection) -> Result<(), Error> {
        let scope = Scope { module: &self.module(selection), covers: &coverage(selection) };
        if !self.is_rewritten {
            self.content.apply(report, &scope);
            return Ok(());
        }
        let _lock = lock_out_other_writers();
        let mut latest = read(&self.file, true)?;
        latest.record(report, &scope);
        self.file.write(&latest.to_string())?;
        latest.apply(report, &scope);
        Ok(())
    }

    /// The first input as seen from the baseline, which is the same in every checkout.
    fn module(&self, selection: &Selection) -> String {
        let real = |path: &Path| path.canonicalize().ok();
        let input = selection.inputs.first().and_then(|input| real(input));
        let folder = self.file.path.parent().and_then(real);
        let relative = input.zip(folder).and_then(|(input, folder)| pathdiff::diff_paths(input, folder));
        let parts: Vec<_> = relative.iter().flatten().map(|part| part.to_string_lossy()).collect();
        if parts.is_empty() { ".".into() } else { parts.join("/") }
    }
}

fn read(file: &OutputFile, is_rewritten: bool) -> Result<Baseline, Error> {
    let path = file.path.display();
    if is_rewritten && file.is_stream() {
        return Ok(Baseline::default());
    }
    match std::fs::read(&file.path) {
        Ok(bytes) => Baseline::parse(&bytes).map_err(|cause| Error(format!("{path}: {cause}"))),
        Err(error) if error.kind() != ErrorKind::NotFound => {
            Err(Error(format!("cannot read the baseline `{path}`: {error}")))
        }
        Err(_) if is_rewritten => Ok(Baseline::default()),
        Err(_) => Err(Error(format!("the baseline `{path}` does not exist; create it with --write-baseline"))),
    }
}

/// A shard cannot tell a deleted method from one of another shard.
fn coverage(selection: &Selection) -> impl Fn(&str) -> bool {
    let compile =
        |globs: &[String]| globs.iter().flat_map(|glob| Glob::new(glob)).map(|g| g.compile_matcher()).collect();
    let (include, exclude): (Vec<_>, Vec<_>) = (compile(&selection.include), compile(&selection.exclude));
    move |method| {
        selection.shard.is_none_or(|(_, parts)| parts == 1)
            && (include.is_empty() || include.iter().any(|glob| glob.is_match(method)))
            && !exclude.iter().any(|glob| glob.is_match(method))
    }
}

/// The baseline itself is replaced, so it cannot carry the lock, and a lock file beside it would litter the project.
fn lock_out_other_writers() -> Option<File> {
    settings::user_cache().into_iter().chain([std::env::temp_dir()]).find_map(|folder| {
        std::fs::create_dir_all(&folder).ok()?;
        let file = File::options().append(true).read(true).create(true).open(folder.join("byteback-baseline.lock"));
        file.ok().filter(|file| file.lock().is_ok())
    })
}

//! Finds the source files that class files name, and says how to show their paths.

#![allow(clippy::disallowed_types, reason = "no verdict is worked out here")]

use crate::source::Source;
use crate::text;
use std::cell::{OnceCell, RefCell};
use std::collections::HashMap;
use std::ffi::OsString;
use std::path::{Component, Path, PathBuf};
use std::rc::Rc;

/// Where Maven, Gradle and sbt keep a module's sources.
const USUAL_ROOTS: [&str; 4] = ["src/main/java", "src/main/kotlin", "src/main/scala", "src"];
/// How far above its classes a module's folder lies at most: `build/classes/java/main`.
const MODULE_DEPTH: usize = 4;

pub struct Sources {
    directory: PathBuf,
    repository: PathBuf,
    /// Searched to any depth, because Kotlin and Scala files need not lie in their package's folder.
    roots: Vec<PathBuf>,
    /// Only looked into, because they may be as large as a home folder.
    shallow_roots: Vec<PathBuf>,
    by_name: OnceCell<HashMap<OsString, Vec<PathBuf>>>,
    read: RefCell<HashMap<String, Option<Rc<Source>>>>,
}

impl Sources {
    /// Without a source path, looks in the usual places around the inputs and the working `directory`.
    pub fn new(directory: &Path, source_path: &[PathBuf], inputs: &[PathBuf]) -> Sources {
        let directory = real(directory);
        let (mut roots, mut shallow_roots) = (source_path.to_vec(), Vec::new());
        if source_path.is_empty() {
            let modules = inputs.iter().filter_map(|input| {
                input.ancestors().take(1 + MODULE_DEPTH).find(|folder| folder.join("src/main").is_dir())
            });
            roots.extend(modules.chain([&*directory]).flat_map(|module| USUAL_ROOTS.map(|root| module.join(root))));
            shallow_roots = inputs.iter().chain([&directory]).cloned().collect();
        }
        let repository = directory.ancestors().find(|folder| folder.join(".git").exists()).unwrap_or(&directory).into();
        Sources { directory, repository, roots, shallow_roots, by_name: OnceCell::new(), read: RefCell::default() }
    }

    /// `file` is a package's folders and a file's name: `bank/Account.java`.
    pub(crate) fn get(&self, file: &str) -> Option<Rc<Source>> {
        self.read.borrow_mut().entry(file.to_owned()).or_insert_with(|| self.find(file).map(Rc::new)).clone()
    }

    /// The path as seen from the working directory.
    pub(crate) fn local_path(&self, source: &Source) -> String {
        source.path.strip_prefix(&self.directory).unwrap_or(&source.path).display().to_string()
    }

    /// The path from the repository's root, with `/`; `file` itself if the repository has no such source.
    pub(crate) fn repository_path(&self, file: &str) -> String {
        let inside =
            self.get(file).and_then(|source| Some(source.path.strip_prefix(&self.repository).ok()?.to_owned()));
        inside.map_or(file.into(), |path| path.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"))
    }

    fn find(&self, file: &str) -> Option<Source> {
        // A class file may name any path, and what is found ends up in published reports.
        if !Path::new(file).components().all(|part| matches!(part, Component::Normal(_))) {
            return None;
        }
        let (package, name) = file.rsplit_once('/').unwrap_or(("", file));
        let declares_package = |source: &Source| source.package_folders() == package;
        let in_its_folder = || self.roots.iter().chain(&self.shallow_roots).find_map(|root| read(&root.join(file)));
        in_its_folder().or_else(|| {
            let elsewhere = self.by_name().get(&OsString::from(name)).into_iter().flatten().cloned();
            let candidates = elsewhere.chain(self.shallow_roots.iter().map(|root| root.join(name)));
            candidates.filter_map(|path| read(&path)).find(declares_package)
        })
    }

    fn by_name(&self) -> &HashMap<OsString, Vec<PathBuf>> {
        self.by_name.get_or_init(|| {
            let mut paths = HashMap::<_, Vec<_>>::new();
            for entry in self.roots.iter().flat_map(|root| walkdir::WalkDir::new(root).sort_by_file_name()).flatten() {
                paths.entry(entry.file_name().to_owned()).or_default().push(entry.into_path());
            }
            paths
        })
    }
}

fn read(path: &Path) -> Option<Source> {
    let bytes = path.is_file().then(|| std::fs::read(path).ok())??;
    Some(Source::new(real(path), text::printable(&text::decode_or_latin1(&bytes)).into_owned()))
}

fn real(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

//! The dependencies: all indexed at the start, and each opened when a class is first wanted from it.

#![allow(clippy::disallowed_types, reason = "nothing that is kept here comes from the inputs")]

use crate::cache::{Cache, Key};
use crate::container::Container;
use crate::fingerprint::Snapshot;
use crate::index::Index;
use crate::jar::unpack_small;
use crate::search_path::{self, PathKind, Seen};
use crate::{Error, Result, Warnings, dotted, fingerprint, in_order, manifest};
use byteback_classfile::Class;
use hashbrown::HashTable;
use rayon::prelude::*;
use std::collections::HashMap;
use std::hash::{BuildHasher, RandomState};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

pub(crate) struct Dependency {
    pub path: PathBuf,
    pub index: Index,
    /// Taken before the index was made.
    snapshot: Option<Snapshot>,
    container: OnceLock<Result<Container>>,
    /// All the class files, if this is a small jar of contracts.
    unpacked: OnceLock<Option<HashMap<String, Vec<u8>>>>,
}

pub(crate) struct Dependencies {
    /// In the order of the search.
    pub all: Vec<Dependency>,
    /// For each class, the first dependency that has it, and its number in that index.
    owners: HashTable<(u32, u32)>,
    hasher: RandomState,
    release: u16,
}

impl Dependencies {
    pub fn index(
        paths: &[PathBuf],
        release: u16,
        cache: Option<&Path>,
        mut seen: Seen,
        warnings: &Warnings,
    ) -> Result<Self> {
        let cache = cache.map(Cache::new);
        let index_all = |paths: &[PathBuf], seen: &Seen| {
            let new = paths.par_iter().filter(|path| !seen.contains(path));
            let indexed = in_order(new.map(|path| Dependency::index(path, release, cache.as_ref(), warnings)))?;
            Result::<_>::Ok(indexed.into_iter().flatten().rev())
        };
        // What a manifest names is searched right after its jar.
        let (mut all, mut pending) = (Vec::new(), index_all(paths, &seen)?.collect::<Vec<_>>());
        while let Some(dependency) = pending.pop() {
            if seen.insert(&dependency.path) {
                if !dependency.index.class_path.is_empty() {
                    let jar = search_path::canonical(&dependency.path);
                    pending.extend(index_all(&manifest::referenced_paths(&jar, &dependency.index.class_path), &seen)?);
                }
                all.push(dependency);
            }
        }
        cache.and_then(Cache::close).into_iter().for_each(|warning| warnings.add(warning));

        let hasher = RandomState::new();
        let mut owners = HashTable::with_capacity(all.iter().map(|it| it.index.classes().len()).sum());
        let name = |&(owner, class): &(u32, u32)| all[owner as usize].index.name(class);
        for (owner, dependency) in (0..).zip(&all) {
            for &class in dependency.index.classes() {
                let own = dependency.index.name(class);
                let entry = owners.entry(hasher.hash_one(own), |it| name(it) == own, |it| hasher.hash_one(name(it)));
                entry.or_insert((owner, class));
            }
        }
        Ok(Dependencies { all, owners, hasher, release })
    }

    /// The position of the first dependency that has the class.
    pub fn owner(&self, name: &str) -> Option<usize> {
        let is_it = |&(owner, class): &(u32, u32)| self.all[owner as usize].index.name(class) == name;
        self.owners.find(self.hasher.hash_one(name), is_it).map(|&(owner, _)| owner as usize)
    }

    /// A warning, if a later dependency has the class too.
    pub fn hiding(&self, name: &str) -> Option<String> {
        let owner = self.owner(name)?;
        let hidden = self.all[owner + 1..].iter().find(|other| other.index.contains(name))?;
        Some(hides(&self.all[owner].path.display(), &hidden.path))
    }

    pub fn load(&self, name: &str) -> Result<Option<Class>> {
        let Some(owner) = self.owner(name) else { return Ok(None) };
        let dependency = &self.all[owner];
        if let Some(bytes) = dependency.unpacked().and_then(|files| files.get(&format!("{name}.class"))) {
            // A failure is left to the reader below, which explains it.
            let file = format!("{}!/{name}.class", dependency.path.display());
            if let Some(class) = byteback_inplace::parse(bytes.clone(), &file).ok().filter(|class| &*class.name == name)
            {
                return Ok(Some(class));
            }
        }
        let container = dependency.container.get_or_init(|| Container::open(&dependency.path, self.release));
        let container = container.as_ref().map_err(Error::clone)?;
        let gone =
            || Error::at(dependency.path.display(), format!("`{}` left it during the run; run again", dotted(name)));
        container.load(&container.entry_of(name).ok_or_else(gone)?, name).map(Some)
    }

    /// The bytes of the `module-info.class` beside a class.
    pub fn module_descriptor(&self, name: &str) -> Result<Option<Vec<u8>>> {
        let Some(dependency) = self.owner(name).map(|owner| &self.all[owner]) else { return Ok(None) };
        let container = dependency.container.get_or_init(|| Container::open(&dependency.path, self.release));
        container.as_ref().map_err(Error::clone)?.module_descriptor()
    }

    /// `None` if one has changed since it was indexed.
    pub fn fingerprint(&self) -> Option<blake3::Hash> {
        let content = |dependency: &Dependency| {
            let now = Snapshot::of(&dependency.path, self.release)?;
            (dependency.snapshot.as_ref() == Some(&now)).then_some(now.content)
        };
        self.all.par_iter().map(content).collect::<Option<Vec<_>>>().map(fingerprint::combined)
    }

    pub fn describe(&self, name: &str) -> Option<String> {
        let dependency = &self.all[self.owner(name)?];
        Some(match dependency.container.get() {
            Some(Ok(container)) => container.describe(&container.entry_of(name)?),
            _ => dependency.path.display().to_string(),
        })
    }
}

/// Names no class, so that two versions of a library make one warning.
pub(crate) fn hides(first: &dyn std::fmt::Display, hidden: &Path) -> String {
    format!(
        "{} has classes that are also in {first}, where the JVM finds them first; remove one copy",
        hidden.display()
    )
}

impl Dependency {
    /// Every run loads most of a jar that attaches contracts, so a small one is read in one pass and closed.
    fn unpacked(&self) -> Option<&HashMap<String, Vec<u8>>> {
        let unpack = || self.index.annotated().next().and_then(|_| unpack_small(&self.path));
        self.unpacked.get_or_init(unpack).as_ref()
    }

    fn index(path: &Path, release: u16, cache: Option<&Cache>, warnings: &Warnings) -> Result<Option<Dependency>> {
        let build = || Index::build(&Container::open(path, release)?);
        let skip = |why: &str| {
            warnings.add(format!("the class path entry {} is ignored: {why}", path.display()));
            Ok(None)
        };
        let (snapshot, index) = match (PathKind::of(path)?, cache) {
            (PathKind::Missing, _) => return skip("it does not exist"),
            (PathKind::ClassFile, _) => return skip("it is a class file; name the folder at the root of its package"),
            (PathKind::Other, _) => return skip("it is neither a folder nor a jar"),
            (PathKind::Folder, _) | (PathKind::Jar, None) => (Snapshot::of(path, release), build()?),
            (PathKind::Jar, Some(cache)) => {
                let key = || Key::of(path, release).map_err(|cause| Error::unreadable(path.display(), &cause));
                let before = key()?;
                let snapshot = Snapshot::of_jar(path, &before);
                let index = match cache.get(&before) {
                    Some(index) => index,
                    None => {
                        let index = build()?;
                        // A jar that changed meanwhile must not leave its index under the old key.
                        if key()? == before {
                            cache.put(&before, &index);
                        }
                        index
                    }
                };
                (snapshot, index)
            }
        };
        Ok(Some(Dependency {
            path: path.into(),
            index,
            snapshot,
            container: OnceLock::new(),
            unpacked: OnceLock::new(),
        }))
    }
}

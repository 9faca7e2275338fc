//! The classes to verify, all parsed at the start.

use crate::container::Container;
use crate::jdk::Jdk;
use crate::search_path::{self, PathKind, Seen};
use crate::{Error, Result, Warnings, dotted, files, fingerprint, in_order, index, manifest};
use blake3::Hash;
use byteback_classfile::{Class, Name};
use byteback_reads::{Digest, Input, digest_of};
use rayon::prelude::*;
use std::collections::HashMap;
use std::collections::hash_map::Entry;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// Every proof asks about many of these, so an input among them counts for the whole run instead.
fn is_seldom_input(class: &str) -> bool {
    class.starts_with("java/") || class.starts_with("byteback/")
}

/// To be called by whatever tells whether the class is an input, or hands it out.
#[inline]
pub fn note_outline(class: &str) {
    if !is_seldom_input(class) {
        Input::outline(class).note();
    }
}

#[derive(Default)]
pub(crate) struct Inputs {
    /// Sorted by name.
    pub classes: Vec<Arc<Class>>,
    /// Each class, and the file that it is from.
    by_name: HashMap<Name, (Arc<Class>, String)>,
    subtypes: HashMap<Name, Vec<Name>>,
    /// For each class that has one beside it, the bytes of the `module-info.class`.
    pub modules: HashMap<Name, Arc<[u8]>>,
    /// What the manifests of the inputs add to the class path.
    pub referenced: Vec<PathBuf>,
    /// Of each class's file as it was parsed.
    hashes: Vec<(Name, Hash)>,
}

struct Parsed {
    class: Class,
    file: String,
    hash: Hash,
}

#[derive(Default)]
struct Contents {
    classes: Vec<Parsed>,
    referenced: Vec<PathBuf>,
    module: Option<Arc<[u8]>>,
}

impl Inputs {
    pub fn read(paths: &[PathBuf], jdk: &Jdk, seen: &mut Seen, warnings: &Warnings) -> Result<Inputs> {
        let mut paths = search_path::expand_wildcards(paths)?;
        paths.retain(|path| seen.insert(path));
        let mut inputs = Inputs::default();
        for contents in in_order(paths.par_iter().map(|path| read(path, jdk.release, warnings)))? {
            inputs.referenced.extend(contents.referenced);
            if let Some(Parsed { file, .. }) = contents.classes.iter().find(|parsed| parsed.class.is_erased) {
                warnings.add(format!(
                    "{file} has been erased, so its assertions and loop invariants are gone; verify the classes as \
                     they were compiled"
                ));
            }
            for Parsed { class, file, hash } in contents.classes {
                let hider = match inputs.by_name.entry(class.name.clone()) {
                    _ if jdk.contains(&class.name) => "the JDK".into(),
                    Entry::Occupied(first) => first.get().1.clone(),
                    Entry::Vacant(entry) => {
                        inputs.modules.extend(contents.module.clone().map(|module| (class.name.clone(), module)));
                        inputs.hashes.push((class.name.clone(), hash));
                        inputs.classes.push(entry.insert((Arc::new(class), file)).0.clone());
                        continue;
                    }
                };
                let name = dotted(&class.name);
                warnings
                    .add(format!("{file} is not verified: the JVM takes `{name}` from {hider}; remove the duplicate"));
            }
        }
        inputs.classes.sort_by(|a, b| a.name.cmp(&b.name));
        for class in &inputs.classes {
            for supertype in class.superclass.iter().chain(&class.interfaces) {
                inputs.subtypes.entry(supertype.clone()).or_default().push(class.name.clone());
            }
        }
        Ok(inputs)
    }

    pub fn get(&self, name: &str) -> Option<&(Arc<Class>, String)> {
        note_outline(name);
        self.by_name.get(name)
    }

    pub fn direct_subtypes(&self, name: &str) -> &[Name] {
        Input::subtypes(name).note();
        self.subtypes.get(name).map_or(&[], Vec::as_slice)
    }

    pub fn annotated(&self) -> Vec<Name> {
        Input::ANNOTATED.note();
        self.classes.iter().filter(|class| index::is_annotated(class)).map(|class| class.name.clone()).collect()
    }

    /// Of the classes whose outlines nothing notes.
    pub fn fingerprint(&self) -> Hash {
        let files = self.hashes.iter().filter(|(name, _)| is_seldom_input(name));
        fingerprint::combined(files.flat_map(|(name, hash)| [*hash, blake3::hash(&self.by_name[name].0.outline())]))
    }

    pub fn state(&self) -> byteback_reads::Inputs {
        let shortened = |hash: &Hash| -> Digest { std::array::from_fn(|index| hash.as_bytes()[index]) };
        let files = self.hashes.iter().map(|(name, hash)| (Input::file(name), shortened(hash)));
        let outlines = self.classes.iter().map(|class| (Input::outline(&class.name), class.outline()));
        let subtypes = self.subtypes.iter().map(|(name, below)| (Input::subtypes(name), digest_of(&(name, below))));
        let whole = [(Input::OUTLINES, digest_of(&self.classes)), (Input::ANNOTATED, digest_of(&self.annotated()))];
        files.chain(outlines).chain(subtypes).chain(whole).collect()
    }
}

fn read(path: &Path, release: u16, warnings: &Warnings) -> Result<Contents> {
    let place = path.display();
    match PathKind::of(path)? {
        PathKind::Missing => Err(Error(format!("{place} does not exist; compile first, or correct the path"))),
        PathKind::Other => {
            Err(Error(format!("{place} is not a class folder, a jar or a class file; name compiled code")))
        }
        PathKind::ClassFile => {
            let (bytes, file) = (files::read_class_file(path)?, place.to_string());
            let hash = fingerprint::of_class(&file, &bytes);
            let mut class = byteback_inplace::parse(bytes, &file)?;
            class.watch(&file);
            let classes = (&*class.name != "module-info").then_some(Parsed { class, file, hash });
            Ok(Contents { classes: classes.into_iter().collect(), ..Contents::default() })
        }
        PathKind::Folder | PathKind::Jar => {
            let container = Container::open(path, release)?;
            let listing = container.list()?;
            if listing.unused > 0 {
                warnings.add(format!(
                    "{place}: {} class file(s) are not verified, since Java {release} would not load them; those of a \
                     multi-release jar are chosen by the JDK's release",
                    listing.unused
                ));
            }
            if matches!(&container, Container::Jar(jar) if jar.has_duplicate_entries()) {
                warnings.add(format!("{place} has entries of the same name, and only the last counts; build it again"));
            }
            // An unreadable one fails only the runs that ask for it.
            let module: Option<Arc<[u8]>> = container.module_descriptor().unwrap_or(Some(Vec::new())).map(Arc::from);
            let classes = listing.entries.par_iter().map(|entry| {
                let (bytes, file) = (container.read(&entry.path)?, container.describe(&entry.path));
                let hash = fingerprint::of_class(&file, &bytes);
                let mut class = container.parse(&entry.path, &entry.class, bytes)?;
                class.watch((&file, &module));
                Ok(Parsed { class, file, hash })
            });
            let classes = in_order(classes)?;
            let referenced = manifest::referenced_paths(&search_path::canonical(path), container.class_path());
            Ok(Contents { classes, referenced, module })
        }
    }
}

//! A folder or a jar: a place where the JVM finds a class by its name.

use crate::jar::Jar;
use crate::{Error, Result, dotted, files};
use byteback_classfile::{Class, is_class_name};
use std::path::{Path, PathBuf};

pub(crate) enum Container {
    Folder(PathBuf),
    Jar(Jar),
}

/// A class file, and the name that the class must have for the JVM to find it there.
pub(crate) struct Entry {
    pub class: String,
    pub path: String,
}

#[derive(Default)]
pub(crate) struct Listing {
    pub entries: Vec<Entry>,
    /// Class files under `META-INF`, such as those for another Java release, that this JVM would not load.
    pub unused: usize,
}

impl Container {
    pub fn open(path: &Path, release: u16) -> Result<Container> {
        if path.is_dir() { Ok(Container::Folder(path.into())) } else { Jar::open(path, release).map(Container::Jar) }
    }

    pub fn list(&self) -> Result<Listing> {
        let is_class = |path: &str| path.ends_with(".class");
        let paths = match self {
            Self::Folder(root) => files::list(root, is_class)?,
            Self::Jar(jar) => {
                jar.check_size()?;
                jar.entries().filter(|path| is_class(path)).map(String::from).collect()
            }
        };
        let mut listing = Listing::default();
        for path in paths {
            let unversioned = if let Self::Jar(jar) = self { jar.unversioned(&path) } else { &path };
            let class = unversioned.strip_suffix(".class").unwrap_or(unversioned);
            let simple_name = class.rsplit('/').next().unwrap_or(class);
            // That also skips the `._Name.class` files in which macOS keeps metadata.
            if simple_name == "module-info" || !is_class_name(simple_name) {
                continue;
            }
            // Shading moves a library's versioned folders under a package.
            let is_metadata = class.starts_with("META-INF/") || class.contains("/META-INF/versions/");
            if is_metadata || self.entry_of(class).as_ref() != Some(&path) {
                listing.unused += 1;
            } else {
                listing.entries.push(Entry { class: class.into(), path });
            }
        }
        Ok(listing)
    }

    /// Where `class` is read from, given that it is here.
    pub fn entry_of(&self, class: &str) -> Option<String> {
        match self {
            Self::Folder(_) => Some(format!("{class}.class")),
            Self::Jar(jar) => jar.entry_of(class),
        }
    }

    pub fn read(&self, path: &str) -> Result<Vec<u8>> {
        match self {
            Self::Folder(root) => files::read_class_file(&root.join(path)),
            Self::Jar(jar) => jar.read(path),
        }
    }

    /// The bytes of its `module-info.class`, if it has one.
    pub fn module_descriptor(&self) -> Result<Option<Vec<u8>>> {
        let exists = |path: &String| !matches!(self, Self::Folder(root) if !root.join(path).is_file());
        self.entry_of("module-info").filter(exists).map(|path| self.read(&path)).transpose()
    }

    pub fn load(&self, path: &str, class: &str) -> Result<Class> {
        self.parse(path, class, self.read(path)?)
    }

    /// Parses what was read at `path`, which must hold `class`.
    pub fn parse(&self, path: &str, class: &str, bytes: Vec<u8>) -> Result<Class> {
        let parsed = byteback_inplace::parse(bytes, &self.describe(path))?;
        if &*parsed.name == class {
            return Ok(parsed);
        }
        let remedy = match (class.strip_suffix(&*parsed.name).filter(|root| root.ends_with('/')), self) {
            (Some(root), Self::Folder(_)) => format!("name the folder {} instead", self.describe(root)),
            (Some(root), Self::Jar(_)) => format!("unpack the jar and name its folder {root} instead"),
            (None, _) => "name the folder at the root of the packages, or move the file".into(),
        };
        let problem = format!("it holds `{}`, which the JVM would not find there", dotted(&parsed.name));
        Err(Error::at(self.describe(path), format!("{problem}; {remedy}")))
    }

    pub fn describe(&self, path: &str) -> String {
        match self {
            Self::Folder(root) => root.join(path).display().to_string(),
            Self::Jar(jar) => jar.describe(path),
        }
    }

    /// The manifest's `Class-Path`.
    pub fn class_path(&self) -> &str {
        if let Self::Jar(jar) = self { &jar.manifest.class_path } else { "" }
    }
}

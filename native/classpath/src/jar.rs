//! A jar as the JVM of one Java release sees it.

use crate::files::{MAX_JAR_BYTES, SharedFile, read_exactly};
use crate::manifest::Manifest;
use crate::{Error, Result};
use std::collections::{BTreeSet, HashMap};
use std::io;
use std::path::{Path, PathBuf};
use zip::{CompressionMethod, ZipArchive};

const VERSIONS: &str = "META-INF/versions/";

pub(crate) struct Jar {
    path: PathBuf,
    archive: ZipArchive<SharedFile>,
    pub manifest: Manifest,
    /// The versioned folders that apply, newest first.
    versions: Vec<u16>,
}

impl Jar {
    pub fn open(path: &Path, release: u16) -> Result<Jar> {
        let file = SharedFile::open(path).map_err(|cause| Error::unreadable(path.display(), &cause))?;
        let archive = ZipArchive::new(file).map_err(|cause| Error::not_a_jar(path, cause))?;
        let mut jar = Jar { path: path.into(), archive, manifest: Manifest::default(), versions: Vec::new() };
        let manifest = jar.entries().find(|entry| entry.eq_ignore_ascii_case("META-INF/MANIFEST.MF"));
        jar.manifest = Manifest::parse(&manifest.map(|entry| jar.read(entry)).transpose()?.unwrap_or_default());
        if jar.manifest.is_multi_release && release > 8 {
            let versions = jar.entries().filter_map(|entry| Some(split_version(entry)?.0));
            let versions: BTreeSet<_> = versions.filter(|version| (8..=release).contains(version)).collect();
            jar.versions = versions.into_iter().rev().collect();
        }
        Ok(jar)
    }

    /// Java reads names as UTF-8 whatever the archive's flags say.
    pub fn entries(&self) -> impl Iterator<Item = &str> + use<'_> {
        self.archive.file_names_raw().filter_map(|name| str::from_utf8(name).ok())
    }

    pub fn has_duplicate_entries(&self) -> bool {
        self.archive.has_duplicate_names()
    }

    /// The entry in which the JVM looks for a class.
    pub fn entry_of(&self, class: &str) -> Option<String> {
        let versioned = self.versions.iter().map(|version| format!("{VERSIONS}{version}/{class}.class"));
        versioned.chain([format!("{class}.class")]).find(|entry| self.position(entry).is_some())
    }

    /// The entry's path without the versioned folder that it is in, if that applies.
    pub fn unversioned<'a>(&self, entry: &'a str) -> &'a str {
        split_version(entry).filter(|(version, _)| self.versions.contains(version)).map_or(entry, |(_, rest)| rest)
    }

    /// Refuses a jar whose class files are too large in all, before any is unpacked.
    pub fn check_size(&self) -> Result<()> {
        let classes = self.entries().filter(|entry| entry.ends_with(".class"));
        let sizes = classes.filter_map(|entry| Some(self.archive.by_index_data(self.position(entry)?).ok()?.size()));
        match sizes.fold(0, u64::saturating_add) {
            ..=MAX_JAR_BYTES => Ok(()),
            total => Err(Error(format!(
                "{}: its classes unpack to {total} bytes, over the limit of {} GiB; split it or leave it out",
                self.path.display(),
                MAX_JAR_BYTES >> 30
            ))),
        }
    }

    pub fn read(&self, entry: &str) -> Result<Vec<u8>> {
        let read = || {
            let mut archive = self.archive.clone();
            let file = archive.by_index(self.position(entry).ok_or(io::ErrorKind::NotFound)?)?;
            let size = file.size();
            read_exactly(file, size)
        };
        read().map_err(|cause| Error::unreadable(self.describe(entry), &cause))
    }

    pub fn describe(&self, entry: &str) -> String {
        format!("{}!/{entry}", self.path.display())
    }

    fn position(&self, entry: &str) -> Option<usize> {
        self.archive.index_for_name_raw(entry.as_bytes())
    }
}

/// The class files of a small jar that has only one version of each; `None` for any other, or if it cannot be read.
pub(crate) fn unpack_small(path: &Path) -> Option<HashMap<String, Vec<u8>>> {
    // `jars` has no limit of its own. Deflate shrinks by a factor of 1,032 at most, which keeps this near 32 MiB.
    const MAX_PACKED_BYTES: u64 = 32 << 10;
    let file = SharedFile::open(path).ok().filter(|file| file.length() <= MAX_PACKED_BYTES)?;
    let (archive, mut room) = (ZipArchive::new(file).ok()?, MAX_PACKED_BYTES);
    if archive.has_duplicate_names() || archive.file_names_raw().any(|name| name.starts_with(VERSIONS.as_bytes())) {
        return None;
    }
    for position in 0..archive.len() {
        // Other methods shrink by far more, and entries may share their bytes.
        let entry = archive.by_index_data(position).ok()?;
        let is_bounded = matches!(entry.compression(), CompressionMethod::Stored | CompressionMethod::Deflated);
        room = room.checked_sub(entry.compressed_size()).filter(|_| is_bounded)?;
    }
    // It keeps what matches either filter, and an empty filter matches everything.
    let filter = jars::JarOptionBuilder::builder().target(VERSIONS).ext("class").build();
    jars::jar(path, filter).ok().map(|jar| jar.files)
}

fn split_version(entry: &str) -> Option<(u16, &str)> {
    let (version, rest) = entry.strip_prefix(VERSIONS)?.split_once('/')?;
    Some((version.parse().ok()?, rest))
}

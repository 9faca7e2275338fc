//! The files to erase or copy.

use crate::Error;
use byteback_classfile::Header;
use byteback_classpath::files::{self, MAX_JAR_BYTES};
use std::fs::File;
use std::io::{self, BufReader, Read, Write};
use std::path::{Path, PathBuf};
use zip::ZipArchive;

pub(crate) enum Input {
    Folder(PathBuf),
    Jar(PathBuf, ZipArchive<BufReader<File>>),
    ClassFile(PathBuf),
}

pub(crate) struct Entry {
    /// Relative, with `/`, which also ends the name of a folder.
    pub name: String,
    /// Among the input's entries.
    pub position: usize,
    /// What replaces the input's content.
    pub erased: Option<Vec<u8>>,
}

impl Input {
    pub fn open(path: &Path) -> Result<Input, Error> {
        let unreadable = |cause| Error::unreadable(path.display(), &cause);
        let metadata = path.metadata().map_err(unreadable)?;
        if metadata.is_dir() {
            return Ok(Input::Folder(path.into()));
        }
        match path.extension().map(|extension| extension.to_ascii_lowercase()) {
            Some(it) if metadata.is_file() && it == "class" => Ok(Input::ClassFile(path.into())),
            Some(it) if metadata.is_file() && (it == "jar" || it == "zip") => {
                let archive = ZipArchive::new(BufReader::new(File::open(path).map_err(unreadable)?));
                Ok(Input::Jar(path.into(), archive.map_err(|cause| Error::not_a_jar(path, cause))?))
            }
            _ => Err(Error(format!(
                "{} is not a class folder, a jar or a class file; name compiled code",
                path.display()
            ))),
        }
    }

    pub fn entries(&self) -> Result<Vec<Entry>, Error> {
        let names = match self {
            Self::Folder(root) => files::list(root, |_| true)?,
            Self::ClassFile(path) => {
                let header = Header::parse(files::read_class_file(path)?);
                vec![format!("{}.class", header.map_err(|cause| Error::at(path.display(), cause))?.name)]
            }
            Self::Jar(path, archive) => {
                let sizes = (0..archive.len()).filter_map(|at| Some(archive.by_index_data(at).ok()?.size()));
                if sizes.fold(0, u64::saturating_add) > MAX_JAR_BYTES {
                    let problem = format!("it unpacks to more than the limit of {} GiB; split it", MAX_JAR_BYTES >> 30);
                    return Err(Error::at(path.display(), problem));
                }
                let names = archive.file_names_raw().map(|name| str::from_utf8(name).map(String::from));
                names.collect::<Result<_, _>>().map_err(|_| Error::not_a_jar(path, "a name is not UTF-8"))?
            }
        };
        Ok(names.into_iter().zip(0..).map(|(name, position)| Entry { name, position, erased: None }).collect())
    }

    pub fn read_class(&mut self, entry: &Entry) -> Result<Vec<u8>, Error> {
        let bytes = self.reader(entry).and_then(|(reader, size)| files::read_exactly(reader, size));
        bytes.map_err(|cause| Error::unreadable(self.describe(entry), &cause))
    }

    /// Writes the entry's content. The outer error is the input's, and the inner one the writer's.
    pub fn copy(&mut self, entry: &Entry, writer: &mut impl Write) -> Result<io::Result<()>, Error> {
        if let Some(bytes) = &entry.erased {
            return Ok(writer.write_all(bytes));
        }
        let place = self.describe(entry);
        let unreadable = |cause| Error::unreadable(&place, &cause);
        let (mut reader, mut left) = self.reader(entry).map_err(unreadable)?;
        let mut buffer = [0; 1 << 14];
        loop {
            let count = reader.read(&mut buffer).map_err(unreadable)?;
            let too_long = || unreadable(io::Error::other("it is longer than it claims"));
            left = left.checked_sub(count as u64).ok_or_else(too_long)?;
            let written = writer.write_all(&buffer[..count]);
            if count == 0 || written.is_err() {
                return Ok(written);
            }
        }
    }

    pub fn describe(&self, entry: &Entry) -> String {
        match self {
            Self::Folder(root) => root.join(&entry.name).display().to_string(),
            Self::Jar(path, _) => format!("{}!/{}", path.display(), entry.name),
            Self::ClassFile(path) => path.display().to_string(),
        }
    }

    fn reader(&mut self, entry: &Entry) -> io::Result<(Box<dyn Read + '_>, u64)> {
        let file = match self {
            Self::Folder(root) => File::open(root.join(&entry.name))?,
            Self::ClassFile(path) => File::open(path)?,
            Self::Jar(_, archive) => {
                let file = archive.by_index(entry.position)?;
                let size = file.size();
                return Ok((Box::new(file), size));
            }
        };
        let size = file.metadata()?.len();
        Ok((Box::new(file), size))
    }
}

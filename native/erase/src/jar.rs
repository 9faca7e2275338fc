//! Writes the output as a jar.

use crate::input::{Entry, Input};
use crate::{Error, Output};
use std::collections::BTreeSet;
use std::fs::File;
use std::io::BufWriter;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, DateTime, ZipWriter};

/// The jar appears whole or not at all, and its bytes depend on nothing but the input's.
pub(crate) fn write(input: &mut Input, entries: &mut [Entry], output: &Output) -> Result<(), Error> {
    let staging = output.staging()?;
    let path = staging.path().join("jar");
    let mut writer = ZipWriter::new(BufWriter::new(output.check(File::create(&path))?));
    // A month after the earliest time, which no time zone then moves out of range.
    let time = DateTime::from_date_and_time(1980, 2, 1, 0, 0, 0).unwrap_or_default();
    let options = SimpleFileOptions::DEFAULT.compression_method(CompressionMethod::Deflated).last_modified_time(time);

    let is_from_jar = matches!(input, Input::Jar(..));
    if !is_from_jar {
        // Those who read a jar as a stream look for the manifest at its start.
        entries.sort_by_key(|entry| entry.name != "META-INF/MANIFEST.MF");
    }
    let mut folders = BTreeSet::new();
    for entry in entries.iter() {
        if let (Input::Jar(jar, archive), None) = (&mut *input, &entry.erased) {
            let file = archive.by_index_raw(entry.position).map_err(|cause| Error::not_a_jar(jar, cause))?;
            output.check(writer.raw_copy_file(file))?;
            continue;
        }
        // Frameworks that scan a package need its folder to be an entry.
        let parents = entry.name.match_indices('/').map(|(end, _)| &entry.name[..=end]);
        for folder in parents.filter(|&folder| !is_from_jar && folders.insert(folder)) {
            output.check(writer.add_directory(folder, options))?;
        }
        output.check(writer.start_file(&entry.name, options))?;
        output.check(input.copy(entry, &mut writer)?)?;
    }
    let file = output.check(output.check(writer.finish())?.into_inner())?;
    output.check(file.sync_all())?;
    drop(file);
    output.check(std::fs::rename(path, &output.path))
}

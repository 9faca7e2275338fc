//! From options to the driver's settings: defaults, absolute paths and the user's cache folder.

use crate::options::{CodeOptions, ProofOptions};
use crate::values::{Implicit, PathList};
use crate::{Error, Request};
use byteback_classpath::expand_wildcards;
use byteback_model::{Check, EngineSettings, Selection, Semantics, Settings};
use byteback_reports::Sources;
use std::io::Write;
use std::path::{Path, PathBuf};

/// Leaves the proof cache off: see [`proof_cache`].
pub fn build(code: &CodeOptions, proof: &ProofOptions, request: &Request) -> Result<Settings, Error> {
    if code.inputs.is_empty() && code.verify_system.is_empty() {
        return Err(Error("no input: name a class folder, a jar or a class file, such as `target/classes`".into()));
    }
    let classpath: Vec<_> = paths(&code.classpath, request).collect();
    let selection = Selection {
        inputs: code.inputs.iter().map(|input| request.resolve(input)).collect(),
        // Expanded here, so that the driver can tell whether BBlib is among them.
        classpath: expand_wildcards(&classpath).map_err(|error| Error(error.0))?,
        jdk: code.jdk.as_ref().map(|home| request.resolve(home)),
        include: code.include.clone(),
        exclude: code.exclude.clone(),
        system_classes: code.verify_system.clone(),
        shard: code.shard,
    };
    let semantics = Semantics {
        arithmetic: code.arithmetic,
        implicit: implicit(&code.implicit)?,
        strict: code.strict == Some(true),
        java_asserts: code.java_asserts == Some(true),
        termination: code.termination == Some(true),
        nullness: code.nullness == Some(true),
        null_marked: code.null_marked.clone(),
        injected_by: code.injected_by.clone(),
        system_packages: code.system_package.clone(),
    };
    let engine = EngineSettings {
        choice: proof.engine,
        boogie: proof.boogie.as_ref().map(|name| program(name, request)),
        z3: proof.z3.as_ref().map(|name| program(name, request)),
        executable: request.executable.clone(),
        timeout: proof.timeout,
        cache_dir: None,
    };
    let jobs = code.jobs.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from);
    let index_cache = user_cache().map(|cache| cache.join("indexes"));
    Ok(Settings {
        selection,
        semantics,
        engine,
        jobs,
        index_cache,
        confirms: proof.no_confirm != Some(true),
        reproducers: false,
    })
}

pub fn sources(code: &CodeOptions, settings: &Settings, request: &Request) -> Sources {
    let roots: Vec<_> = paths(&code.source_path, request).collect();
    Sources::new(&request.directory, &roots, &settings.selection.inputs)
}

/// A folder that the user named must work. Without the default one, as in a read-only home, a run is only slower.
pub fn proof_cache(
    proof: &ProofOptions,
    request: &Request,
    warnings: &mut Vec<String>,
) -> Result<Option<PathBuf>, Error> {
    let named = proof.cache_dir.as_ref().map(|folder| request.resolve(folder));
    let folder = named.clone().or_else(|| Some(user_cache()?.join("proofs")));
    let Some(folder) = folder.filter(|_| proof.no_cache != Some(true)) else { return Ok(None) };
    let probe = std::fs::create_dir_all(&folder).and_then(|()| tempfile::tempfile_in(&folder)?.write_all(b"room"));
    let Err(error) = probe else { return Ok(Some(folder)) };
    let (folder, remedy) = (folder.display(), "name another with --cache-dir, or pass --no-cache");
    let message = format!("cannot keep proofs in the cache folder `{folder}`: {error}; {remedy}");
    if named.is_some() {
        return Err(Error(message));
    }
    warnings.push(message);
    Ok(None)
}

pub fn user_cache() -> Option<PathBuf> {
    Some(dirs::cache_dir()?.join("byteback"))
}

fn paths(lists: &[PathList], request: &Request) -> impl Iterator<Item = PathBuf> {
    lists.iter().flat_map(|list| &list.0).map(|path| request.resolve(path))
}

/// A bare name that is no file here is left for the search of `PATH`.
fn program(name: &Path, request: &Request) -> PathBuf {
    let file = request.resolve(name);
    if name.components().count() == 1 && !file.is_file() { name.into() } else { file }
}

fn implicit(words: &[Implicit]) -> Result<Vec<Check>, Error> {
    if words.contains(&Implicit::None) && words.iter().any(|&word| word != Implicit::None) {
        return Err(Error("`implicit` has `none` beside other values; give `none` alone, or leave it out".into()));
    }
    let is_listed = |check: &Check| words.contains(&Implicit::All) || words.contains(&Implicit::Only(*check));
    Ok(Check::ALL.into_iter().filter(is_listed).collect())
}

//! Finds outside programs.

use crate::Error;
use std::env::consts::EXE_SUFFIX;
use std::path::{Path, PathBuf};

pub fn on_path(name: impl AsRef<Path>) -> Option<PathBuf> {
    let folders = std::env::var_os("PATH")?;
    let candidates = std::env::split_paths(&folders).filter(|folder| folder.is_absolute()).flat_map(|folder| {
        let plain = folder.join(&name);
        let mut suffixed = plain.clone().into_os_string();
        suffixed.push(EXE_SUFFIX);
        [suffixed.into(), plain]
    });
    candidates.into_iter().find(|path: &PathBuf| is_executable(path))
}

/// The program that an option names, as a file or as a command on the `PATH`.
pub fn named(option: &str, path: &Path) -> Result<PathBuf, Error> {
    let bare = path.components().count() == 1;
    let found =
        if is_executable(path) { std::path::absolute(path).ok() } else { bare.then(|| on_path(path)).flatten() };
    found.ok_or_else(|| {
        let fault = if path.exists() { "is not an executable file" } else { "does not exist" };
        Error(format!("`{}`, which `--{option}` names, {fault}; correct the option or leave it out", path.display()))
    })
}

#[cfg(unix)]
fn is_executable(path: &Path) -> bool {
    use std::os::unix::fs::PermissionsExt;
    path.metadata().is_ok_and(|file| file.is_file() && file.permissions().mode() & 0o111 != 0)
}

#[cfg(not(unix))]
fn is_executable(path: &Path) -> bool {
    path.is_file()
}

/// The start of a program's output, fit for one line of a message.
pub fn excerpt(output: &str) -> String {
    let words: Vec<_> = output.split(|c: char| c.is_whitespace() || c.is_control()).filter(|w| !w.is_empty()).collect();
    if words.is_empty() { "no output".into() } else { words.join(" ").chars().take(300).collect() }
}

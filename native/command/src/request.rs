//! What a caller asks for. The binary makes one from its arguments; the plugins send one as JSON.

use serde::Deserialize;
use std::ffi::OsString;
use std::path::{Path, PathBuf};

#[derive(Clone, Debug)]
pub struct Request {
    /// What relative paths start from.
    pub directory: PathBuf,
    /// The `byteback` binary, which serves as the solver's worker.
    pub executable: PathBuf,
    /// Those of the command line, without the program's name.
    pub arguments: Vec<OsString>,
    /// The caller holds the binary's standard input open, and its end means that the caller is gone.
    pub lifeline: bool,
    /// A long check is to print lines of progress.
    pub progress: bool,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Json {
    directory: PathBuf,
    executable: PathBuf,
    arguments: Vec<String>,
    #[serde(default)]
    lifeline: bool,
    #[serde(default)]
    progress: bool,
}

impl Request {
    pub fn from_json(json: &str) -> Result<Request, String> {
        let Json { directory, executable, arguments, lifeline, progress } =
            serde_json::from_str(json.trim_start_matches('\u{FEFF}')).map_err(|error| {
                format!("the request is malformed: {error}; use a plugin and a core of one version")
            })?;
        let directory = std::path::absolute(&directory)
            .ok()
            .filter(|absolute| absolute.is_dir())
            .ok_or_else(|| format!("the request's directory `{}` is not a folder", directory.display()))?;
        let arguments = arguments.into_iter().map(Into::into).collect();
        Ok(Request { executable: directory.join(executable), directory, arguments, lifeline, progress })
    }

    pub(crate) fn command_line(&self) -> impl Iterator<Item = OsString> {
        ["byteback".into()].into_iter().chain(self.arguments.iter().cloned())
    }

    pub(crate) fn resolve(&self, path: &Path) -> PathBuf {
        self.directory.join(path).components().collect()
    }
}

//! Where Z3 is, and what stands in for the shipped one where that does not load.

use super::solver::{Failure, Solver};
use crate::{Error, tools};
use byteback_model::{Cancellation, EngineSettings, stamp};
use std::env::consts::DLL_EXTENSION;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;

const LIBRARY_VARIABLE: &str = "BYTEBACK_Z3_LIBRARY";
const INSTALL: &str = "Install Z3 4.8.12 or later so that `z3` is on the PATH (`apt install z3`, `brew install z3` or \
                       `pip install z3-solver`)";

#[derive(Clone)]
pub enum Location {
    Library { worker: PathBuf, library: PathBuf },
    Executable(PathBuf),
}

/// The solver of a run. Which of two it is shows only when the first is started.
pub struct Choice {
    first: Location,
    /// Whether nobody asked for `first`, so that another may stand in.
    is_shipped: bool,
    stand_in: Option<Location>,
    /// Why `first` was given up, if it was. Set once, so that one run has one solver.
    settled: OnceLock<Option<String>>,
}

impl Choice {
    pub fn find(settings: &EngineSettings) -> Result<Self, Error> {
        Self::search(settings)?.ok_or_else(|| {
            let [place, _] = shipped_places(&worker(settings));
            Error(format!(
                "no solver was found. {INSTALL}, name its executable with `--z3`, or put its library at `{}` or name \
                 that in {LIBRARY_VARIABLE}",
                place.display()
            ))
        })
    }

    /// An error only if a Z3 is named that is not there.
    pub fn search(settings: &EngineSettings) -> Result<Option<Self>, Error> {
        let only = |first| Choice { first, is_shipped: false, stand_in: None, settled: OnceLock::new() };
        if let Some(z3) = &settings.z3 {
            return Ok(Some(only(Location::Executable(tools::named("z3", z3)?))));
        }
        let worker = worker(settings);
        if let Some(named) = std::env::var_os(LIBRARY_VARIABLE).filter(|named| !named.is_empty()) {
            let library = Path::new(&named).canonicalize().map_err(|error| {
                Error(format!("cannot open `{}`, which {LIBRARY_VARIABLE} names: {error}", named.display()))
            })?;
            return Ok(Some(only(Location::Library { worker, library })));
        }
        let on_path = tools::on_path("z3").map(Location::Executable);
        Ok(match shipped_places(&worker).into_iter().find(|place| place.is_file()) {
            Some(library) => {
                Some(Choice { is_shipped: true, stand_in: on_path, ..only(Location::Library { library, worker }) })
            }
            None => on_path.map(only),
        })
    }

    /// The solver for another program to start. A library is tried first, since it may not load.
    pub fn settle(&self, cancellation: &Cancellation) -> Result<&Location, Error> {
        if matches!(self.first, Location::Library { .. }) {
            self.start(cancellation)?;
        }
        let is_given_up = matches!(self.settled.get(), Some(Some(_)));
        Ok(self.stand_in.as_ref().filter(|_| is_given_up).unwrap_or(&self.first))
    }

    pub fn start(&self, cancellation: &Cancellation) -> Result<Solver, Error> {
        let mut first_try = None;
        let given_up = self.settled.get_or_init(|| match first_try.insert(self.first.start(cancellation)) {
            Err(Failure::Broken(cause)) if self.stand_in.is_some() => Some(self.first.complaint(cause)),
            _ => None,
        });
        let (location, started) = match (given_up, &self.stand_in) {
            (Some(_), Some(stand_in)) => (stand_in, stand_in.start(cancellation)),
            _ => (&self.first, first_try.unwrap_or_else(|| self.first.start(cancellation))),
        };
        started.map_err(|failure| match failure {
            Failure::Other(error) => error,
            Failure::Broken(cause) => {
                let complaints: Vec<_> = given_up.iter().cloned().chain([location.complaint(&cause)]).collect();
                let remedy = match self.is_shipped {
                    true => format!("{INSTALL}, or name one that works with `--z3`"),
                    false => "Name a Z3 that does with `--z3`".into(),
                };
                Error(format!("{}. {remedy}", complaints.join(". ")))
            }
        })
    }

    pub fn warning(&self) -> Option<String> {
        let (complaint, stand_in) = (self.settled.get()?.as_ref()?, self.stand_in.as_ref()?);
        Some(format!(
            "{complaint}. `{}` was used instead; name it with `--z3` to silence this",
            stand_in.file().display()
        ))
    }

    /// Changes when the files of either solver do.
    pub fn stamp(&self) -> String {
        format!("{:?} {:?}", stamp(self.first.file()), self.stand_in.as_ref().map(|it| stamp(it.file())))
    }
}

fn worker(settings: &EngineSettings) -> PathBuf {
    settings.executable.canonicalize().unwrap_or_else(|_| settings.executable.clone())
}

fn shipped_places(worker: &Path) -> [PathBuf; 2] {
    let (name, folder) = (format!("libz3.{DLL_EXTENSION}"), worker.parent().unwrap_or(worker));
    [folder.parent().unwrap_or(folder).join("lib").join(&name), folder.join(&name)]
}

impl Location {
    /// What is started to run it.
    pub fn program(&self) -> &Path {
        let (Location::Library { worker: program, .. } | Location::Executable(program)) = self;
        program
    }

    fn file(&self) -> &Path {
        let (Location::Library { library: file, .. } | Location::Executable(file)) = self;
        file
    }

    fn start(&self, cancellation: &Cancellation) -> Result<Solver, Failure> {
        let mut command = Command::new(self.program());
        match self {
            Location::Library { library, .. } => command.arg("z3-worker").arg(library),
            Location::Executable(_) => command.args(["-smt2", "-in"]),
        };
        Solver::start(command, cancellation)
    }

    fn complaint(&self, cause: &str) -> String {
        let need = if cause.contains("GLIBCXX_") || cause.contains("CXXABI_") {
            "it needs a newer C++ runtime (libstdc++) than this system has: "
        } else if cause.contains("GLIBC_") {
            "it needs a newer glibc than this system has: "
        } else if cfg!(windows) && cause.contains("os error 126") {
            "it needs the Microsoft Visual C++ Redistributable: "
        } else {
            ""
        };
        format!("Z3 (`{}`) does not work here: {need}{cause}", self.file().display())
    }
}

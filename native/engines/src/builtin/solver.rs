//! Where Z3 is, and the conversation with one process of it.

use super::worker::{END_OF_ANSWER, END_OF_REQUEST, RESET};
use crate::limits::Tuning;
use crate::process::{End, Process};
use crate::{Error, tools};
use byteback_model::{Cancellation, EngineSettings};
use std::env::consts::DLL_EXTENSION;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

const LIBRARY_VARIABLE: &str = "BYTEBACK_Z3_LIBRARY";
const LOG_VARIABLE: &str = "BYTEBACK_SMT_LOG";
const START_UP: Duration = Duration::from_secs(10);

pub enum Location {
    Library { worker: PathBuf, library: PathBuf },
    Executable(PathBuf),
}

impl Location {
    pub fn find(settings: &EngineSettings) -> Result<Self, Error> {
        if let Some(z3) = &settings.z3 {
            return tools::named("z3", z3).map(Location::Executable);
        }
        let worker = settings.executable.canonicalize().unwrap_or_else(|_| settings.executable.clone());
        if let Some(named) = std::env::var_os(LIBRARY_VARIABLE).filter(|named| !named.is_empty()) {
            let library = Path::new(&named).canonicalize().map_err(|error| {
                Error(format!("cannot open `{}`, which {LIBRARY_VARIABLE} names: {error}", named.display()))
            })?;
            return Ok(Location::Library { worker, library });
        }
        let (name, folder) = (format!("libz3.{DLL_EXTENSION}"), worker.parent().unwrap_or(&worker));
        let places = [folder.parent().unwrap_or(folder).join("lib").join(&name), folder.join(&name)];
        if let Some(library) = places.iter().find(|place| place.is_file()) {
            return Ok(Location::Library { library: library.clone(), worker });
        }
        tools::on_path("z3").map(Location::Executable).ok_or_else(|| {
            Error(format!(
                "no solver was found. Install Z3 4.8.12 or later so that `z3` is on the PATH (`apt install z3`, \
                 `brew install z3` or `pip install z3-solver`), name its executable with `--z3`, or put its library \
                 at `{}` or name that in {LIBRARY_VARIABLE}",
                places[0].display()
            ))
        })
    }

    pub fn file(&self) -> &Path {
        let (Location::Library { library: file, .. } | Location::Executable(file)) = self;
        file
    }

    fn command(&self) -> Command {
        let (Location::Library { worker: program, .. } | Location::Executable(program)) = self;
        let mut command = Command::new(program);
        match self {
            Location::Library { library, .. } => command.arg("z3-worker").arg(library),
            Location::Executable(_) => command.args(["-smt2", "-in"]),
        };
        command
    }
}

/// Why a solver is of no more use.
pub enum Fault {
    /// With its last words.
    Ended(End, String),
    Unexpected(String),
}

pub struct Solver {
    pub process: Process,
    pub version: String,
    /// Commands that go out with the next request.
    pending: String,
    log: Option<File>,
}

impl Solver {
    pub fn start(location: &Location, cancellation: &Cancellation) -> Result<Self, Error> {
        let broken = |cause: &str| {
            let file = location.file().display();
            Error(format!("Z3 (`{file}`) does not work here: {cause}. Name a Z3 that does with `--z3`"))
        };
        let command = location.command();
        let program = command.get_program().to_owned();
        let process = Process::spawn(command, cancellation)
            .map_err(|error| broken(&format!("cannot start `{}`: {error}", program.display())))?;
        let mut solver = Solver { process, version: String::new(), pending: String::new(), log: open_log()? };
        solver.process.allow(Some(START_UP));
        solver.version = match solver.ask("(get-info :version)") {
            Ok(answer) if answer.starts_with("(:version") => answer,
            Err(Fault::Ended(End::Cancelled, _)) => return Err(Error::cancelled()),
            Err(Fault::Ended(End::Deadline, _)) => return Err(broken("it does not answer")),
            Ok(said) | Err(Fault::Ended(_, said) | Fault::Unexpected(said)) => {
                return Err(broken(&tools::excerpt(&said)));
            }
        };
        solver.process.allow(None);
        Ok(solver)
    }

    /// Makes it forget all that it was told.
    pub fn reset(&mut self, tuning: Tuning) {
        // Options outlast a reset, and in the library some count only for the context that is made next.
        self.pending = tuning.options().map(|(name, value)| format!("(set-option :{name} {value})")).concat() + RESET;
    }

    /// For commands that have no answer.
    pub fn tell(&mut self, commands: &str) {
        self.pending += commands;
    }

    pub fn ask(&mut self, commands: &str) -> Result<String, Fault> {
        self.pending.extend([commands, "\n", END_OF_REQUEST]);
        if let Some(log) = &mut self.log {
            let written = log.write_all(self.pending.as_bytes());
            written.map_err(|error| Fault::Unexpected(format!("cannot write to {LOG_VARIABLE}: {error}")))?;
        }
        self.process.send(&self.pending);
        self.pending.clear();
        let mut answer = String::new();
        loop {
            match self.process.line() {
                Ok(line) if line == END_OF_ANSWER => return Ok(answer),
                Ok(line) if line.starts_with("WARNING:") => {}
                Ok(line) => answer.extend([&line, "\n"]),
                Err(end) => return Err(Fault::Ended(end, answer)),
            }
        }
    }
}

fn open_log() -> Result<Option<File>, Error> {
    static COUNT: AtomicUsize = AtomicUsize::new(0);
    let Some(folder) = std::env::var_os(LOG_VARIABLE).filter(|folder| !folder.is_empty()) else { return Ok(None) };
    let name = format!("{}-{}.smt2", std::process::id(), COUNT.fetch_add(1, Ordering::Relaxed));
    let file = std::fs::create_dir_all(&folder).and_then(|()| File::create(Path::new(&folder).join(name)));
    file.map(Some)
        .map_err(|error| Error(format!("cannot write in `{}`, which {LOG_VARIABLE} names: {error}", folder.display())))
}

//! The conversation with one process of Z3.

use super::worker::{END_OF_ANSWER, END_OF_REQUEST, RESET};
use crate::limits::Tuning;
use crate::process::{End, Process};
use crate::{Error, tools};
use byteback_model::Cancellation;
use std::fs::File;
use std::io::Write;
use std::path::Path;
use std::process::Command;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::Duration;

const LOG_VARIABLE: &str = "BYTEBACK_SMT_LOG";
const START_UP: Duration = Duration::from_secs(10);

/// Why a solver did not start.
pub enum Failure {
    /// The solver is to blame, for this cause.
    Broken(String),
    Other(Error),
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
    pub fn start(command: Command, cancellation: &Cancellation) -> Result<Self, Failure> {
        let program = command.get_program().to_owned();
        let process = Process::spawn(command, cancellation)
            .map_err(|error| Failure::Broken(format!("cannot start `{}`: {error}", program.display())))?;
        let log = open_log().map_err(Failure::Other)?;
        let mut solver = Solver { process, version: String::new(), pending: String::new(), log };
        solver.process.allow(Some(START_UP));
        solver.version = match solver.ask("(get-info :version)") {
            Ok(answer) if answer.starts_with("(:version") => answer,
            Err(Fault::Ended(End::Cancelled, _)) => return Err(Failure::Other(Error::cancelled())),
            Err(Fault::Ended(End::Deadline, _)) => return Err(Failure::Broken("it does not answer".into())),
            Ok(said) | Err(Fault::Ended(_, said) | Fault::Unexpected(said)) => {
                return Err(Failure::Broken(tools::excerpt(&said)));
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

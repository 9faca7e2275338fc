//! Where Boogie is, its command line, and one run of it.

use super::output::{INPUT, Output, VERSION};
use super::version::Version;
use super::z3_executable::LIBRARY_VARIABLE;
use crate::builtin::location::{Choice, Location};
use crate::limits::{Limits, Tuning};
use crate::process::{End, Process};
use crate::{Error, tools};
use byteback_model::{Cancellation, EngineSettings, stamp};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::OnceLock;
use std::time::Duration;

const START_UP: Duration = Duration::from_secs(10);
/// How long a program that has had its say may take to end. Mono now and then sleeps for up to a minute first.
const WIND_DOWN: Duration = Duration::from_millis(500);
/// How much input earns Boogie one more second to read it.
const BYTES_PER_SECOND: usize = 20_000;

/// How much a run is to find out about a procedure that fails.
#[derive(Clone, Copy, PartialEq)]
pub enum Detail {
    /// Boogie 2.4.1 starts its time limit again for each error that it may report, even on a goal that is too hard.
    FirstError,
    ErrorsWithModels(usize),
}

/// What one run of Boogie is asked for.
#[derive(Clone, Copy)]
pub struct Round {
    pub tuning: Tuning,
    pub detail: Detail,
}

pub struct Program {
    path: PathBuf,
    /// Without one, Boogie looks for its own.
    solver: Option<Choice>,
    z3: OnceLock<Result<Option<Location>, Error>>,
    pub limits: Limits,
    cancellation: Cancellation,
    version: OnceLock<Result<Version, Error>>,
}

impl Program {
    pub fn find(settings: &EngineSettings, cancellation: &Cancellation) -> Result<Self, Error> {
        let path = match &settings.boogie {
            Some(path) => tools::named("boogie", path)?,
            None => tools::on_path("boogie").ok_or_else(|| {
                Error(
                    "`boogie` is not on the PATH. Install it (`apt install boogie`, or `dotnet tool install --global \
                     Boogie`), name it with `--boogie`, or use `--engine builtin`, which needs nothing installed"
                        .into(),
                )
            })?,
        };
        let (solver, limits) = (Choice::search(settings)?, Limits::new(settings.timeout));
        let (z3, version) = Default::default();
        Ok(Program { path, solver, z3, limits, cancellation: cancellation.clone(), version })
    }

    pub fn broken(&self, cause: &str) -> Error {
        let path = self.path.display();
        Error(format!(
            "Boogie (`{path}`) does not work: {cause}. Name another with `--boogie`, or use `--engine builtin`"
        ))
    }

    fn z3(&self) -> Result<Option<&Location>, Error> {
        let settle = || self.solver.as_ref().map(|solver| solver.settle(&self.cancellation).cloned()).transpose();
        self.z3.get_or_init(settle).as_ref().map(Option::as_ref).map_err(Error::clone)
    }

    pub fn warning(&self) -> Option<String> {
        self.solver.as_ref()?.warning()
    }

    pub fn installation(&self) -> String {
        format!("{:?} {:?}", stamp(&self.path), self.solver.as_ref().map(Choice::stamp))
    }

    pub fn versions(&self) -> Result<String, Error> {
        let z3 = self.z3()?.map(|z3| self.ask(z3.program(), "--version")).transpose()?;
        Ok(format!("{} {z3:?}", self.version()?))
    }

    fn version(&self) -> Result<&Version, Error> {
        let ask = || {
            // Boogie 2.4.1 rejects the option, but gives its version first.
            let said = self.ask(&self.path, "/version")?;
            let version = said.split_once(VERSION).and_then(|(_, rest)| rest.split([',', '\n']).next());
            version
                .and_then(Version::parse)
                .ok_or_else(|| self.broken(&format!("it gave no version ({})", tools::excerpt(&said))))
        };
        self.version.get_or_init(ask).as_ref().map_err(Error::clone)
    }

    /// The attribute that gives one procedure so many of Z3's resources, unless the command line does.
    pub fn limit_attribute(&self, resources: u32) -> Result<String, Error> {
        if resources == self.limits.quick {
            return Ok(String::new());
        }
        Ok(format!("{{:rlimit {}}} ", self.version()?.rlimit(resources)))
    }

    fn ask(&self, program: &Path, argument: &str) -> Result<String, Error> {
        let mut process = self.spawn(program, [argument.into()])?;
        process.allow(Some(START_UP));
        process.close_input();
        let mut said = String::new();
        loop {
            match process.line() {
                Ok(line) => {
                    if line.starts_with(VERSION) && !said.contains(VERSION) {
                        process.allow(Some(WIND_DOWN));
                    }
                    said.extend([&line, "\n"]);
                }
                Err(End::Cancelled) => return Err(Error::cancelled()),
                Err(_) => return Ok(said),
            }
        }
    }

    fn spawn(&self, program: &Path, arguments: impl IntoIterator<Item = OsString>) -> Result<Process, Error> {
        if self.cancellation.is_cancelled() {
            return Err(Error::cancelled());
        }
        let mut command = Command::new(program);
        // A crash of Mono is to leave no dump in the user's project.
        command.args(arguments).current_dir(std::env::temp_dir());
        if let Some(Location::Library { library, .. }) = self.z3()? {
            command.env(LIBRARY_VARIABLE, library);
        }
        let process = Process::spawn(command, &self.cancellation);
        process.map_err(|error| self.broken(&format!("cannot start `{}`: {error}", program.display())))
    }

    /// Boogie's own limit on the wall clock, in whole seconds.
    pub fn time_limit(&self) -> Duration {
        Duration::from_secs(self.limits.wall_clock.as_secs())
    }

    fn arguments(&self, round: Round) -> Result<Vec<OsString>, Error> {
        let mut arguments: Vec<String> = ["/trace", "/errorTrace:0", "/typeEncoding:m"].map(String::from).into();
        let version = self.version()?;
        if version.is_before([3, 0, 0]) {
            arguments.push("/useArrayTheory".into());
        }
        let old = version.is_before([2, 5, 0]);
        arguments.extend(old.then(|| "/noinfer".into()));
        arguments.push(format!("/timeLimit:{}", self.time_limit().as_secs()));
        arguments.push(format!("/rlimit:{}", version.rlimit(self.limits.quick)));
        arguments.extend(round.tuning.options().map(|(name, value)| format!("/proverOpt:O:{name}={value}")));
        match round.detail {
            Detail::FirstError => arguments.push("/errorLimit:1".into()),
            Detail::ErrorsWithModels(most) => arguments.extend([format!("/errorLimit:{most}"), "/mv:-".into()]),
        }
        let mut arguments: Vec<_> = arguments.into_iter().map(OsString::from).collect();
        if let Some(z3) = self.z3()? {
            let mut argument = OsString::from(if old { "/z3exe:" } else { "/proverOpt:PROVER_PATH=" });
            argument.push(z3.program());
            arguments.push(argument);
        }
        arguments.push(INPUT.into());
        Ok(arguments)
    }

    /// Boogie's exit status tells nothing: 2.4.1 gives 0 whatever happened.
    pub fn run(&self, text: &str, procedures: usize, round: Round) -> Result<(Output, End), Error> {
        let mut process = self.spawn(&self.path, self.arguments(round)?)?;
        let for_one = self.limits.wall_clock + Duration::from_secs(2);
        process.allow(Some(START_UP + for_one + Duration::from_secs((text.len() / BYTES_PER_SECOND) as u64)));
        process.send(text);
        process.close_input();
        let mut output = Output::default();
        loop {
            let (reported, was_closed) = (output.reports.len(), output.verified.is_some());
            match process.line() {
                Ok(line) => output.read(&line),
                Err(End::Cancelled) => return Err(Error::cancelled()),
                Err(End::Deadline) if was_closed => return Ok((output, End::Exited)),
                Err(end) => return Ok((output, end)),
            }
            if output.reports.len() > procedures {
                return Ok((output, End::Flooded));
            } else if output.reports.len() > reported {
                process.allow(Some(for_one));
            } else if output.verified.is_some() && !was_closed {
                process.allow(Some(WIND_DOWN));
            }
        }
    }
}

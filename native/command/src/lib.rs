//! The one entry point behind the binary and the JNI library.
//!
//! It may run several times, and at once, inside a build tool's process. So it keeps no global state,
//! never changes the working directory, and prints only to the [`Console`] that it is given.

mod baseline_file;
mod check;
mod config;
mod console;
mod emit;
mod erase;
mod explain;
mod files;
mod options;
mod progress;
mod reproducers;
mod request;
mod settings;
mod values;

pub use console::Console;
pub use request::Request;

use byteback_model::Cancellation;
use clap::Parser;
use options::{Action, CommandLine};

/// Terms are many and small, and the system's allocator took a quarter of the core's time on them.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Status {
    Success = 0,
    /// A method is `failed`, `unknown`, `unsupported` or `invalid`.
    Findings = 1,
    /// The run could not be made.
    Error = 2,
    /// What a shell reports after Ctrl-C.
    Cancelled = 130,
}

/// Why a run could not be made: the cause and the remedy.
#[derive(Debug)]
struct Error(String);

impl From<clap::Error> for Error {
    fn from(error: clap::Error) -> Error {
        Error(error.to_string().trim_start_matches("error: ").trim_end().into())
    }
}

pub fn run(request: &Request, console: &mut Console, cancellation: &Cancellation) -> Status {
    let outcome = match CommandLine::try_parse_from(request.command_line()) {
        Ok(command_line) => dispatch(command_line.action, request, console, cancellation),
        Err(help) if !help.use_stderr() => {
            console.print(|out| writeln!(out, "{}", help.to_string().trim_end())).map(|()| Status::Success)
        }
        Err(help) if help.kind() == clap::error::ErrorKind::DisplayHelpOnMissingArgumentOrSubcommand => {
            Err(Error(format!("name a command\n\n{}", help.to_string().trim_end())))
        }
        Err(error) => Err(error.into()),
    };
    match outcome {
        Ok(status) => status,
        Err(_) if cancellation.is_cancelled() => console.fail(Status::Cancelled, "the run was cancelled"),
        Err(Error(message)) => console.fail(Status::Error, &message),
    }
}

fn dispatch(
    action: Action,
    request: &Request,
    console: &mut Console,
    cancellation: &Cancellation,
) -> Result<Status, Error> {
    match action {
        Action::Check(_) => check::run(&config::merge(request)?, request, console, cancellation),
        Action::Erase(options) => erase::run(&options, request, console),
        Action::Explain { kind } => explain::run(kind.as_deref(), console),
        Action::Emit(_) => emit::run(&config::merge(request)?, request, console, cancellation),
    }
}

/// Solvers that were stopped leave verdicts that mean nothing, so none may be reported.
fn unless_cancelled(cancellation: &Cancellation) -> Result<(), Error> {
    if cancellation.is_cancelled() { Err(Error("the run was cancelled".into())) } else { Ok(()) }
}

/// "did you mean", for the name that is closest to a misspelt one.
fn suggestion<'a>(misspelt: &str, names: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let misspelt = misspelt.to_lowercase();
    let scored = names.into_iter().map(|name| (strsim::jaro_winkler(&misspelt, name), name));
    let (_, name) = scored.filter(|(score, _)| *score > 0.8).max_by(|a, b| a.0.total_cmp(&b.0))?;
    Some(format!("did you mean `{name}`?"))
}

//! The `byteback` binary: what belongs to a process, around the entry point that it shares with the JNI library.

mod progress;
mod signals;

use byteback_command::{Console, Request, Status, run};
use byteback_engines::run_as_solver;
use byteback_model::Cancellation;
use std::ffi::OsString;
use std::io::{IsTerminal, Write};
use std::panic::{self, UnwindSafe};
use std::path::Path;
use std::process::ExitCode;

fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    if let Some(status) = run_as_solver(&arguments) {
        return status;
    }
    let status = guarded(|| serve(arguments)).unwrap_or_else(|message| {
        // If even this cannot be written, the status still tells.
        let _ = writeln!(std::io::stderr(), "error: {message}");
        Status::Error
    });
    ExitCode::from(status as u8)
}

/// Rust's own status for a panic is 101, which no caller expects.
fn guarded(run: impl FnOnce() -> Result<Status, String> + UnwindSafe) -> Result<Status, String> {
    panic::catch_unwind(run).unwrap_or_else(|_| {
        Err("ByteBack stopped on an internal error, so nothing is proved; please report the message above".into())
    })
}

fn serve(arguments: Vec<OsString>) -> Result<Status, String> {
    let cancellation = Cancellation::default();
    signals::cancel_on_interrupt(&cancellation).map_err(|error| format!("cannot handle signals: {error}"))?;
    let request = match &arguments[..] {
        [flag, file] if flag == "--request" => read_request(Path::new(file))?,
        _ => own_request(arguments)?,
    };
    if request.lifeline {
        signals::cancel_at_end_of_input(cancellation.clone());
    }
    let bar = progress::Bar::new();
    let is_terminal = std::io::stdout().is_terminal() && std::env::var_os("TERM").is_none_or(|term| term != "dumb");
    let mut console = Console {
        out: &mut bar.replaced_by(std::io::stdout()),
        err: &mut bar.replaced_by(std::io::stderr()),
        is_terminal,
        progress: &|done, total| bar.show(done, total),
    };
    Ok(run(&request, &mut console, &cancellation))
}

fn read_request(file: &Path) -> Result<Request, String> {
    let json = std::fs::read_to_string(file);
    Request::from_json(&json.map_err(|error| format!("cannot read the request `{}`: {error}", file.display()))?)
}

fn own_request(arguments: Vec<OsString>) -> Result<Request, String> {
    let directory = std::env::current_dir().map_err(|error| format!("cannot use the working directory: {error}"))?;
    // The solver lies beside the real binary, not beside a link to it.
    let executable =
        std::env::current_exe().and_then(|path| if path.is_symlink() { path.canonicalize() } else { Ok(path) });
    let executable = executable.map_err(|error| format!("cannot find the byteback binary: {error}"))?;
    Ok(Request { directory, executable, arguments, lifeline: false, progress: false })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_panic_is_an_error_and_never_a_pass() {
        assert!(guarded(|| panic!("a broken invariant")).unwrap_err().contains("internal error"));
        assert_eq!(guarded(|| Ok(Status::Findings)), Ok(Status::Findings));
    }
}

//! `byteback emit`: print a stage, and say which methods could not be taken that far.

use crate::options::{EmitOptions, ProofOptions};
use crate::{Console, Error, Request, Status, settings, unless_cancelled};
use byteback_driver::{Stage, emit, list_calls, list_inferred};
use byteback_model::{Cancellation, EngineChoice};
use byteback_reports::{Report, terminal};
use std::io::{self, BufWriter, ErrorKind, Write};

pub fn run(
    options: &EmitOptions,
    request: &Request,
    console: &mut Console,
    cancellation: &Cancellation,
) -> Result<Status, Error> {
    // A listing takes many small questions in a row, each of which would start Boogie anew.
    let proof = ProofOptions { engine: EngineChoice::Builtin, timeout: options.timeout, ..ProofOptions::default() };
    let settings = settings::build(&options.code, &proof, request)?;
    let stage = if options.vimp { Stage::Vimp } else { Stage::Boogie };
    let mut watched = Watched { out: console.out, cancellation, is_closed: false };
    let mut out = BufWriter::with_capacity(1 << 16, &mut watched);
    let outcome = if options.inferred {
        list_inferred(&settings, &mut out, cancellation)
    } else if options.calls {
        list_calls(&settings, &mut out)
    } else {
        emit(&settings, stage, &mut out)
    };
    let flushed = out.flush();
    drop(out);
    unless_cancelled(cancellation)?;
    if watched.is_closed {
        return Ok(Status::Success);
    }
    let report = Report::new(outcome.map_err(|error| Error(error.0))?, settings.semantics.clone());
    let sources = settings::sources(&options.code, &settings, request);
    flushed
        .and_then(|()| terminal::findings(&report, &sources, false, console.err))
        .and_then(|()| terminal::left_out(&report, console.err))
        .map_err(|error| Error(format!("cannot write the output: {error}")))?;
    Ok(if report.passes() { Status::Success } else { Status::Findings })
}

/// Stops the driver once the run is cancelled, and notes when the reader has gone, as `head` does.
struct Watched<'a> {
    out: &'a mut (dyn Write + Send),
    cancellation: &'a Cancellation,
    is_closed: bool,
}

impl Watched<'_> {
    fn noted<T>(&mut self, outcome: io::Result<T>) -> io::Result<T> {
        outcome.inspect_err(|error| self.is_closed |= error.kind() == ErrorKind::BrokenPipe)
    }
}

impl Write for Watched<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.cancellation.is_cancelled() {
            return Err(io::Error::other("the run was cancelled"));
        }
        let outcome = self.out.write(bytes);
        self.noted(outcome)
    }

    fn flush(&mut self) -> io::Result<()> {
        let outcome = self.out.flush();
        self.noted(outcome)
    }
}

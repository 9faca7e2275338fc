//! The far end of the conversation with Z3's library.

use crate::library::{Context, Fault, Z3, host};
use std::ffi::{CString, OsString};
use std::io::{self, BufRead, Write};
use std::path::Path;
use std::process::ExitCode;

/// Ends a request. Z3's own executable answers it as the worker does, so either can serve.
pub const END_OF_REQUEST: &str = "(echo \"done\")\n";
pub const END_OF_ANSWER: &str = "done";
/// Comes at most once in a request, after nothing but options.
pub const RESET: &str = "(reset)";

/// Answers SMT-LIB requests from standard input. The arguments are those after `z3-worker`: the path of Z3's library.
pub fn run_z3_worker(args: &[OsString]) -> ExitCode {
    let [library] = args else {
        eprintln!("usage: byteback z3-worker <Z3 library>; byteback starts it by itself");
        return ExitCode::from(2);
    };
    host(Path::new(library), serve)
}

fn serve(z3: &Z3) -> Result<(), Fault> {
    let (mut input, mut output) = (io::stdin().lock(), io::stdout().lock());
    let mut context = Context::new(z3)?;
    let mut request = String::new();
    while input.read_line(&mut request)? > 0 {
        let Some(mut commands) = request.strip_suffix(END_OF_REQUEST) else { continue };
        let mut answer = Vec::new();
        // The library's own reset keeps the terms and the count of resources, and both sway later proofs.
        if let Some((options, rest)) = commands.split_once(RESET) {
            answer = context.evaluate(&CString::new(options)?);
            (context, commands) = (Context::new(z3)?, rest);
        }
        answer.extend(context.evaluate(&CString::new(commands)?));
        output.write_all(&[&answer, END_OF_ANSWER.as_bytes(), b"\n"].concat())?;
        output.flush()?;
        request.clear();
    }
    Ok(())
}

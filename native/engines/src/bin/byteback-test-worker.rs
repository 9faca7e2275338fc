//! Stands in for the `byteback` binary as a solver in this crate's tests.

use byteback_engines::run_as_solver;
use std::process::ExitCode;

fn main() -> ExitCode {
    run_as_solver(&std::env::args_os().skip(1).collect::<Vec<_>>()).unwrap_or(ExitCode::FAILURE)
}

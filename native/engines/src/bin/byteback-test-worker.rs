//! Stands in for `byteback z3-worker` in this crate's tests.

use byteback_engines::run_z3_worker;
use std::process::ExitCode;

fn main() -> ExitCode {
    run_z3_worker(&std::env::args_os().skip(2).collect::<Vec<_>>())
}

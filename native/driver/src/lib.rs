//! Selects methods and schedules their proofs. Knows no output format.

use byteback_model::{Cancellation, RunResult, Settings};
use std::io::Write;

/// The run cannot be made. Names the cause and the remedy.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub String);

/// Told, from any thread, how many methods are done and how many there are.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

pub fn check(_settings: &Settings, _progress: Progress, _cancellation: &Cancellation) -> Result<RunResult, Error> {
    Err(Error("the pipeline is not connected yet".into()))
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Vimp,
    Boogie,
}

/// Prints a stage of the selected methods. Gives the methods that could not be taken that far.
pub fn emit(_settings: &Settings, _stage: Stage, _out: &mut (dyn Write + Send)) -> Result<RunResult, Error> {
    Err(Error("the pipeline is not connected yet".into()))
}

//! Turns verdicts into messages, reports and baselines. Knows no engine, and writes no file.

mod annotations;
pub mod baseline;
pub mod json;
mod message;
mod names;
mod report;
mod source;
mod sources;
mod summary;
pub mod terminal;
pub mod text;

pub use report::Report;
pub use sources::Sources;

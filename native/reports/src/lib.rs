//! Turns verdicts into messages, reports and baselines. Knows no engine, and writes no file.

mod annotations;
pub mod baseline;
pub mod explain;
pub mod github;
pub mod html;
pub mod json;
pub mod junit;
mod markup;
mod message;
mod names;
mod report;
pub mod sarif;
mod source;
mod sources;
mod summary;
pub mod terminal;
pub mod text;
mod totals;
mod unproved;
mod wording;

pub use report::Report;
pub use sources::Sources;

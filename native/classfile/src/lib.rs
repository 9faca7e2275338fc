//! Class files as plain data. Knows neither where they come from nor what contracts mean.

mod class;
mod code;
mod ghost;
mod types;

pub use class::*;
pub use code::*;
pub use ghost::*;
pub use types::*;

/// Why bytes are not a class file that we can read.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct FormatError(pub String);

//! Settings, findings and verdicts: the words that all stages share.

mod outcome;
mod settings;

pub use outcome::*;
pub use settings::*;

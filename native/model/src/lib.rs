//! Settings, findings and verdicts: the words that all stages share.

mod outcome;
mod settings;
mod stamp;

pub use outcome::*;
pub use settings::*;
pub use stamp::stamp;

//! Settings, findings and verdicts: the words that all stages share.

mod cause;
mod outcome;
mod settings;
mod stamp;

pub use cause::{Cause, CauseKind};
pub use outcome::*;
pub use settings::*;
pub use stamp::stamp;

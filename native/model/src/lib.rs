//! Settings, findings and verdicts: the words that all stages share.

mod cause;
mod doubts;
mod outcome;
mod settings;
mod stamp;

pub use cause::{Cause, CauseKind};
pub use doubts::as_fact;
pub use outcome::*;
pub use settings::*;
pub use stamp::stamp;

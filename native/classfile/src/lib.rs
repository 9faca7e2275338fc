//! Class files as plain data. Knows neither where they come from nor what contracts mean.

mod annotation;
mod class;
mod clauses;
mod code;
mod constants;
mod decode;
mod details;
mod flow;
mod generics;
mod ghost;
mod header;
mod opcode;
mod outline;
mod parse;
pub mod raw;
mod source_map;
pub mod stack_map;
pub mod stand_in;
mod text;
mod types;

pub use annotation::{CONTRACTS_FORMAT, GENERATED, HEADERS_FORMAT, MEMBER_CONTRACTS, TYPE_CONTRACTS};
pub use class::*;
pub use clauses::*;
pub use code::*;
pub use details::{Details, MemberDetails, Nesting, PathStep, Target, TypeAnnotation};
pub use flow::{live_before, pushes_argument, pushes_first_argument, read_slots, stack_depths, written_slots};
pub use generics::*;
pub use ghost::*;
pub use header::Header;
pub use outline::HeaderLine;
pub use types::*;

/// Why bytes are not a class file that we can read.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct FormatError(pub String);

type Result<T, E = FormatError> = std::result::Result<T, E>;

/// The newest Java whose class files are known to mean what this crate takes them to.
pub const NEWEST_RELEASE: u16 = 27;

/// The name of the empty attribute with which the eraser marks each class whose code it changes.
pub const ERASED_MARK: &str = "ByteBackErased";

/// How deep annotations, and dynamic constants, may nest.
pub const MAX_NESTING: usize = 64;

#[cold]
fn damaged(cause: impl std::fmt::Display) -> FormatError {
    FormatError(format!("the class file is damaged ({cause}); compile or download it again"))
}

#[cold]
fn too_deep(what: &str) -> FormatError {
    FormatError(format!("{what} nest deeper than the limit of {MAX_NESTING}; flatten them or leave the class out"))
}

//! Needs Boogie on the `PATH`, and Z3's library in `target/dist/lib`, where `ci/dist` puts it.

#![allow(clippy::disallowed_types, clippy::disallowed_methods, reason = "tests keep no verdicts")]
#![cfg(unix)]

mod agreement;
mod auto;
mod boogie_limits;
mod build;
mod cache;
mod environment;
mod faults;
mod random;
mod setup;

//! Needs Boogie on the `PATH`, and Z3's library in `target/dist/lib`, where `ci/dist` puts it.
#![cfg(unix)]

mod agreement;
mod auto;
mod build;
mod cache;
mod environment;
mod faults;
mod random;
mod setup;

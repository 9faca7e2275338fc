//! The binary as users run it. These tests need `javac`, `git` and `ci/dist`'s `target/dist/lib`.
//!
//! `INSTA_UPDATE=always cargo test -p byteback` rewrites the snapshots and the tutorial's output.

#[cfg(target_os = "linux")]
mod bad_input;
#[cfg(target_os = "linux")]
mod faults;
#[cfg(target_os = "linux")]
mod files;
mod findings;
mod gate;
#[cfg(target_os = "linux")]
mod limits;
mod project;
#[path = "../../../classfile/tests/support/mod.rs"]
mod support;
#[cfg(unix)]
mod tutorial;
mod usage;

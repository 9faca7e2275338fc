//! The binary as users run it. These tests need `javac`, `git` and `ci/dist`'s `target/dist/lib`.
//!
//! `INSTA_UPDATE=always cargo test -p byteback` rewrites the snapshots and the tutorial's output.

#[cfg(target_os = "linux")]
mod faults;
mod findings;
mod gate;
mod project;
#[cfg(unix)]
mod tutorial;
mod usage;

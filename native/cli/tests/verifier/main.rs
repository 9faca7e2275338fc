//! What the verifier selects, uses and proves again, seen through the binary. Needs `javac`, `jar` and `ci/dist`.

mod arithmetic;
mod caching;
mod dependencies;
mod editions;
mod edits;
mod erased;
mod explanations;
mod inference;
mod initialisers;
mod invariants;
mod nullness;
#[expect(dead_code, reason = "the tests of the command line use the rest")]
#[path = "../cli/project.rs"]
mod project;
mod reliance;
mod report;
mod selection;
mod stages;
mod stand_ins;
mod termination;

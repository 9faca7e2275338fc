//! Writes a real run as Java: its values, the statements that make it, and a JUnit test.
//!
//! The users' names and strings get into the text only as checked identifiers and escaped literals.

mod conditions;
mod helpers;
mod literals;
mod members;
mod names;
mod statements;
mod test;
mod values;

pub use test::reproducer;
pub use values::counterexample;

use byteback_analysis::Program;
use byteback_confirm::Witness;
use byteback_hierarchy::MethodId;

/// The statements that build the input and make the call, for a reader. They take no notice of what is private.
pub fn statements(program: &Program, method: &MethodId, witness: &Witness) -> Vec<String> {
    let mut java = statements::Java::new(names::Names::for_reader(program, &method.class));
    java.prepare(&witness.plan);
    let call = java.call_under_test(&witness.plan.call);
    java.lines.push(statements::Java::statement(&call));
    java.lines
}

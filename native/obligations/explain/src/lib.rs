//! Makes an obligation that was not proved into a finding that explains itself. Reads only the finished proof.

mod counterexample;
mod hints;

pub use counterexample::{Model, Sample};

use byteback_model::Finding;
use byteback_proof::{ObligationId, Proof};

pub fn finding(proof: &Proof, id: ObligationId, model: Option<&Model>) -> Finding {
    let obligation = &proof.obligations[id.0];
    let mut finding = obligation.finding.clone();
    if let Some(model) = model {
        finding.counterexample = counterexample::counterexample(&proof.inputs, &obligation.shown, model);
    }
    hints::add_hints(proof, obligation, &mut finding);
    finding
}

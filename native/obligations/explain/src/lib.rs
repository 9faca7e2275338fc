//! Makes an obligation that was not proved into a finding that explains itself. Reads only the finished proof.

mod attachment;
mod causes;
mod contents;
mod counterexample;
mod hints;
mod names;
mod preconditions;
mod slice;
mod values;

pub use preconditions::{Candidate, candidates};
pub use values::{Model, Sample};

use byteback_model::Finding;
use byteback_proof::{ObligationId, Proof};

pub fn finding(proof: &Proof, id: ObligationId, model: Option<&Model>) -> Finding {
    let (obligation, way) = (&proof.obligations[id.0], slice::Way::new(proof, id, model));
    let mut finding = obligation.finding.clone();
    if let Some(model) = model {
        finding.counterexample = counterexample::counterexample(proof, &obligation.shown, &way, model);
    }
    finding.notes.extend(hints::null_reference(proof, &way, &finding));
    finding.help.extend(hints::wrap_around(&finding));
    finding.causes = causes::causes(proof, obligation, &way, model, &finding);
    finding
}

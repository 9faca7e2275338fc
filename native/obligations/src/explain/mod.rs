//! Makes an obligation that was not proved into a finding that explains itself.

mod counterexample;
mod hints;
mod inputs;
mod reads;

pub use counterexample::{Model, Sample};
pub use hints::Blur;
pub use inputs::Inputs;

use crate::{ObligationId, Proof};
use byteback_model::Finding;

impl Proof {
    pub fn finding(&self, id: ObligationId, model: Option<&Model>) -> Finding {
        let obligation = &self.obligations[id.0];
        let mut finding = obligation.finding.clone();
        if let Some(model) = model {
            finding.counterexample = self.inputs.counterexample(&obligation.shown, model);
        }
        self.add_hints(obligation, &mut finding);
        finding
    }
}

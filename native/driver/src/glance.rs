//! Spares the costly attempts at a proof that real runs already refute. No inference could mend those findings.

use crate::allowance::likely_cost;
use crate::attempt::Attempt;
use byteback_analysis::Program;
use byteback_encode::Encoded;
use byteback_hierarchy::MethodId;
use byteback_model::Finding;

/// The solver answers a question with fewer commands for each claim sooner than a search ends.
const COSTLY: usize = 600;

pub struct Glance {
    is_allowed: bool,
    /// The findings that runs bear out. `None` until it has looked.
    real: Option<Vec<Finding>>,
}

fn are_one(one: &Finding, other: &Finding) -> bool {
    crate::ladder::are_about_the_same(one, other) && one.subject == other.subject
}

impl Glance {
    pub fn new(is_allowed: bool) -> Glance {
        Glance { is_allowed, real: None }
    }

    pub fn has_looked(&self) -> bool {
        self.real.is_some()
    }

    /// Looks for runs behind the attempt's failures, once, if the next question is worth sparing.
    pub fn look(&mut self, program: &Program, method: &MethodId, attempt: &Attempt, next: &Encoded) {
        let is_costly = likely_cost(&next.unit, next.claims.len()) > COSTLY || attempt.has_floats();
        if self.is_allowed && self.real.is_none() && is_costly && attempt.answer.undecided.is_none() {
            let findings: Vec<Finding> = attempt.failures().map(|(_, finding)| finding.clone()).collect();
            let are_real = byteback_confirm::glance(program, method, &findings);
            self.real =
                Some(findings.into_iter().zip(are_real).filter_map(|(it, is_real)| is_real.then_some(it)).collect());
        }
    }

    pub fn has_seen(&self, finding: &Finding) -> bool {
        self.real.iter().flatten().any(|real| are_one(real, finding))
    }

    /// Whether all that the attempt has not proved is known to be false.
    pub fn settles(&self, attempt: &Attempt) -> bool {
        attempt.answer.undecided.is_none() && attempt.failures().all(|(_, finding)| self.has_seen(finding))
    }
}

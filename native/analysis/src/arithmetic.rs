//! What numbers mean in each method.

use crate::{Program, is_lambda_body};
use byteback_contracts::chosen_arithmetic;
use byteback_hierarchy::MethodId;
use byteback_model::Arithmetic;

impl Program {
    /// The method's own choice, or else the run's.
    pub fn arithmetic_of(&self, method: &MethodId) -> Arithmetic {
        chosen_arithmetic(method).unwrap_or(self.semantics.arithmetic)
    }

    /// Whether wrapping around is a finding in the code. A compiler may give equal lambdas of two methods one body.
    pub(crate) fn checks_overflow(&self, code: &MethodId) -> bool {
        let is_checked = |method: &MethodId| self.arithmetic_of(method) == Arithmetic::Checked;
        if !is_lambda_body(code) || code.class.methods.iter().all(|method| chosen_arithmetic(method).is_none()) {
            return is_checked(code);
        }
        let makes_it = |maker: &MethodId| !is_lambda_body(maker) && self.lambdas_within(maker).contains(code);
        let makers: Vec<MethodId> = MethodId::all(&code.class).filter(makes_it).collect();
        makers.iter().any(is_checked) || makers.is_empty() && is_checked(code)
    }

    /// Whether the method, and not the whole run, has chosen to assume that nothing overflows.
    pub fn is_unbounded_by_choice(&self, method: &MethodId) -> bool {
        self.arithmetic_of(method) == Arithmetic::Unbounded && self.semantics.arithmetic != Arithmetic::Unbounded
    }
}

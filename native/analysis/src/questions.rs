//! The questions that take the whole program to answer. A result that asked one stands while the answer does.

use crate::{Family, Program};
use byteback_reads::Answer;

impl Program {
    /// Asks the question that had this answer in an earlier run. One that is not listed counts as changed.
    pub fn ask_again(&self, answer: &Answer) {
        let key = &answer.key;
        match &*answer.topic {
            "adopted" => _ = self.adopted_promises(),
            "behind unknown" => _ = self.behind_unknown(),
            "deviants" => _ = self.deviants_in_use(),
            "enums" => _ = self.enums(),
            "escaping subjects" => _ = self.escaping_subjects(key),
            "fragile entries" => _ = self.has_fragile_entries(),
            "generalised" => _ = self.generalised(),
            "generic facts" => _ = self.facts_in(key),
            "interns" => _ = self.interns_strings(),
            "invariants" => _ = self.invariants(),
            "lambdas below" => _ = self.lambdas_below(key),
            "lambdas named" => _ = self.lambdas_named(key),
            "makers" => _ = self.makers_in(key),
            "other suspects" => _ = self.suspects(Family::Others),
            "overrides exceptions" => _ = self.overrides_exceptions(),
            "run by code" => _ = self.run_by_code_in(key),
            "suspect lists" => _ = self.suspects(Family::Lists),
            "unusual map" => _ = self.has_only_ordinary_maps(),
            "unwraps entries" => _ = self.may_unwrap_entries(),
            "users" => _ = self.users_of(key),
            "views" => _ = self.makes_views_of(key),
            "views leak" => _ = self.views_may_leak(),
            _ => self.hierarchy.ask_again(answer),
        }
    }
}

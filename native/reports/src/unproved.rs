//! The proofs that a run's verdicts rest on, and that it has not got.

use crate::Report;
use byteback_model::{Guarantor, Presence};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Reason {
    /// By `--exclude` or `--include`.
    Excluded,
    Baselined,
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
pub(crate) struct Unproved {
    pub method: String,
    pub reason: Reason,
    /// The contract or class invariant that the method answers for.
    pub claim: String,
}

impl Report {
    /// Counts, for each method, the guarantors that pass the test among the contracts that it assumes.
    pub(crate) fn assume(&mut self, reason: Reason, is_unproved: impl Fn(&Guarantor) -> bool) {
        let claims = self.run.guarantors.iter();
        let lacking: BTreeMap<&String, Vec<&Guarantor>> =
            claims.map(|(claim, all)| (claim, all.iter().filter(|each| is_unproved(each)).collect())).collect();
        for (index, method) in self.run.methods.iter_mut().enumerate() {
            for claim in &method.rests_on {
                let is_other = |other: &&&Guarantor| {
                    (&other.class, &other.name, &other.descriptor) != (&method.class, &method.name, &method.descriptor)
                };
                for guarantor in lacking.get(claim).into_iter().flatten().filter(is_other) {
                    let unproved = Unproved { method: guarantor.signature.clone(), reason, claim: claim.clone() };
                    self.unproved.entry(index).or_default().insert(unproved);
                    method.trusted.push(guarantor.signature.clone());
                }
            }
            method.trusted.sort();
            method.trusted.dedup();
        }
    }

    pub(crate) fn unproved(&self) -> BTreeSet<&Unproved> {
        self.unproved.values().flatten().collect()
    }

    /// How many of the methods that this run rests on are for other shards to prove.
    pub(crate) fn left_to_other_shards(&self) -> usize {
        let guarantors = self.run.guarantors.values().flatten();
        guarantors.filter(|each| each.presence == Presence::OtherShard).collect::<BTreeSet<_>>().len()
    }

    /// Under `--termination`, the callees that nothing shows to end.
    pub(crate) fn assumed_to_end(&self) -> BTreeSet<&str> {
        self.run.methods.iter().flat_map(|method| &method.assumed_to_end).map(String::as_str).collect()
    }

    /// Under `--nullness`, the library's members that are taken to give no null.
    pub(crate) fn assumed_non_null(&self) -> BTreeSet<&str> {
        self.run.methods.iter().flat_map(|method| &method.assumed_non_null).map(String::as_str).collect()
    }

    /// Under `--nullness`, the fields that a framework is taken to set.
    pub(crate) fn assumed_set(&self) -> BTreeSet<&str> {
        self.run.methods.iter().flat_map(|method| &method.assumed_set).map(String::as_str).collect()
    }

    /// The classes whose initialisers some proof counted on, and that are not shown to succeed.
    pub(crate) fn initialisers(&self) -> BTreeSet<&str> {
        self.run.methods.iter().flat_map(|method| &method.initialisers).map(String::as_str).collect()
    }
}

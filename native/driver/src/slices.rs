//! Asks about a long proof of a method without a contract in slices: its plain obligations together, and each of the others
//! with what it depends on.

use crate::slicing::{Index, Slice, Summary};
use byteback_proof::{ObligationId, Proof};
use std::collections::VecDeque;

/// A shorter proof costs less as a whole.
const LEAST_SIZE: usize = 150;
/// The most terms of the cones that are asked about together, if they are plain and if they have details.
const MAX_TERMS: [usize; 2] = [600, 300];

/// Some obligations, and what they depend on.
pub struct Portion {
    pub goals: Vec<ObligationId>,
    pub slice: Slice,
    /// Whether its goals are among those that were to come first.
    pub is_urgent: bool,
}

/// Gives no portion if the proof is to be asked about as a whole. The `urgent` obligations come first, and by themselves.
pub fn portions(proof: &Proof, urgent: &[ObligationId]) -> (Vec<Summary>, VecDeque<Portion>) {
    let Some(index) = Index::new(proof) else { return Default::default() };
    let cones: Vec<_> = (0..proof.obligations.len()).map(ObligationId).map(|id| (id, index.cone(id))).collect();
    let kinds = [(true, false), (true, true), (false, false), (false, true)];
    let mut portions = VecDeque::new();
    for (is_urgent, has_details) in kinds.into_iter().filter(|_| is_long(proof)) {
        let mut alike = cones
            .iter()
            .filter(|(id, cone)| (urgent.contains(id), cone.summary.has_details) == (is_urgent, has_details))
            .peekable();
        while let Some((id, cone)) = alike.next() {
            let (mut goals, mut group, mut terms) = (vec![*id], vec![cone], cone.summary.terms);
            while let Some((id, cone)) =
                alike.next_if(|(_, cone)| terms + cone.summary.terms <= MAX_TERMS[usize::from(has_details)])
            {
                terms += cone.summary.terms;
                goals.push(*id);
                group.push(cone);
            }
            portions.push_back(Portion { slice: Slice::new(&index, &group, &goals, false), goals, is_urgent });
        }
    }
    (cones.iter().map(|(_, cone)| cone.summary).collect(), portions)
}

/// What suffices for counterexamples to the obligations.
pub fn outline(proof: &Proof, failed: &[ObligationId]) -> Option<Slice> {
    let index = is_long(proof).then(|| Index::new(proof))??;
    let cones: Vec<_> = failed.iter().map(|id| index.outline(*id)).collect();
    Some(Slice::new(&index, &cones.iter().collect::<Vec<_>>(), failed, true))
}

fn is_long(proof: &Proof) -> bool {
    proof.commands().count() >= LEAST_SIZE
}

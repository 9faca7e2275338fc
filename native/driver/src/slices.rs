//! Asks about a long proof of a method without a contract in slices: a few obligations at a time, with what they depend on.

use crate::slicing::{Cone, Index, Slice, Summary};
use byteback_proof::{ObligationId, Proof};
use std::collections::VecDeque;

/// A shorter proof costs less as a whole.
const LEAST_SIZE: usize = 150;
/// The most facts and definitions, and the most goals, that are asked about together.
const MAX_SIZE: usize = 400;
const MAX_GOALS: usize = 24;

/// Some obligations, and what they depend on.
pub struct Portion {
    pub goals: Vec<ObligationId>,
    pub slice: Slice,
    /// Whether its goals are among those that were to come first.
    pub is_urgent: bool,
}

/// How to ask about a long proof.
#[derive(Clone, Copy)]
pub enum Cut<'a> {
    Whole,
    /// These obligations come first. If none of them is proved, the others need not be asked about.
    Slices(&'a [ObligationId]),
}

impl Cut<'_> {
    pub fn urgent(&self) -> &[ObligationId] {
        if let Cut::Slices(urgent) = self { urgent } else { &[] }
    }
}

/// Gives no portion if the proof is to be asked about as a whole.
pub fn portions(proof: &Proof, cut: Cut) -> (Vec<Summary>, VecDeque<Portion>) {
    let Some(index) = Index::new(proof) else { return Default::default() };
    let cones: Vec<_> = (0..proof.obligations.len()).map(ObligationId).map(|id| (id, index.cone(id))).collect();
    let kinds = [(true, false), (true, true), (false, false), (false, true)];
    let mut portions = VecDeque::new();
    for (is_urgent, has_details) in kinds.into_iter().filter(|_| is_long(proof) && matches!(cut, Cut::Slices(_))) {
        let mut alike = cones
            .iter()
            .filter(|(id, cone)| (cut.urgent().contains(id), cone.summary.has_details) == (is_urgent, has_details))
            .peekable();
        while let Some((id, cone)) = alike.next() {
            let (mut goals, mut union) = (vec![*id], cone.clone());
            while let Some((id, cone)) =
                alike.next_if(|(_, cone)| goals.len() < MAX_GOALS && union.size_with(cone) <= MAX_SIZE)
            {
                union.add(cone);
                goals.push(*id);
            }
            portions.push_back(Portion { slice: Slice::new(&index, &union, &goals, false), goals, is_urgent });
        }
    }
    (cones.iter().map(|(_, cone)| cone.summary).collect(), portions)
}

/// What suffices for counterexamples to the obligations.
pub fn outline(proof: &Proof, failed: &[ObligationId]) -> Option<Slice> {
    let index = is_long(proof).then(|| Index::new(proof))??;
    let mut union = Cone::default();
    failed.iter().for_each(|id| union.add(&index.outline(*id)));
    Some(Slice::new(&index, &union, failed, true))
}

fn is_long(proof: &Proof) -> bool {
    proof.commands().count() >= LEAST_SIZE
}

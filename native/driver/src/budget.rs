//! Shares a method's timeout among its questions. It counts the solver's resources and never time, so that load changes
//! no verdict.

use byteback_model::FindingKind;
use byteback_proof::{Proof, Zeal};

/// What a command costs: for the solver to read it and think for as long, and for the proof to be built.
const ASKING: u64 = 200;
const BUILDING: u64 = 100;
/// What each aim but the verdict gets for a method without a contract: this part of the whole, and at least so much.
/// Precision gets three times that, since it is asked for only where it may verify the method.
const MODEST_SHARE: (u32, u32) = (40, 300_000);

pub fn zeal_for(plain: &Proof, is_for_nullness: bool) -> Zeal {
    use FindingKind::{ImplicitException, Nullness, Overflow};
    let mut kinds = plain.obligations.iter().map(|obligation| obligation.finding.kind);
    match is_for_nullness {
        true => Zeal::Brief,
        _ if plain.ledger.precondition.is_some() || plain.ledger.assumptions > 0 => Zeal::Full,
        _ if kinds.all(|kind| matches!(kind, ImplicitException | Overflow | Nullness)) => Zeal::Modest,
        _ => Zeal::Full,
    }
}

/// What a question is for.
#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    /// The first proof, without which there is no verdict.
    Verdict,
    /// The same with more exact numbers, after it has failed.
    Precision,
    Inference,
    Explanation,
}

pub struct Budget {
    left: u32,
    /// What is left for each aim.
    shares: [u32; 4],
    zeal: Zeal,
}

impl Budget {
    pub fn new(whole: u32, zeal: Zeal) -> Budget {
        let share = if zeal == Zeal::Full { whole } else { (whole / MODEST_SHARE.0).max(MODEST_SHARE.1) };
        Budget { left: whole, shares: [whole, share.saturating_mul(3), share, share], zeal }
    }

    /// No question gets all that is left, since another way of asking may do better.
    pub fn limit(&self, aim: Aim) -> u32 {
        let most = match aim {
            _ if self.zeal != Zeal::Full => self.left / 3,
            // Inference adds the library's exact contracts, which may make the same question easy.
            Aim::Precision => self.left / 5 * 2,
            _ => self.left / 4 * 3,
        };
        self.shares[aim as usize].min(most)
    }

    /// Whether a question with so many commands is worth putting.
    pub fn covers(&self, aim: Aim, commands: usize) -> bool {
        let is_modest_retry = aim == Aim::Precision && self.zeal != Zeal::Full;
        (commands as u64 + 10) * ASKING * if is_modest_retry { 4 } else { 1 } <= self.limit(aim).into()
    }

    /// For a method that inference may well verify.
    pub fn raise_for_inference(&mut self) {
        self.shares[Aim::Inference as usize] = self.shares[Aim::Inference as usize].saturating_mul(6);
    }

    /// Where the solver gives up on inference, a method without a contract gets no more of it.
    pub fn note_giving_up(&mut self, aim: Aim) {
        if aim == Aim::Inference && self.zeal == Zeal::Modest {
            self.shares[aim as usize] = 0;
        }
    }

    pub fn spend(&mut self, aim: Aim, spent: u32) {
        self.left = self.left.saturating_sub(spent);
        self.shares[aim as usize] = self.shares[aim as usize].saturating_sub(spent);
    }

    /// A further proof for inference, unless too little is left for one that has at least so many commands.
    pub fn build(&mut self, commands: usize, build: impl FnOnce() -> Option<Proof>) -> Option<Proof> {
        let proof = self.covers(Aim::Inference, commands).then(build)??;
        self.spend(Aim::Inference, u32::try_from(proof.commands().count() as u64 * BUILDING).unwrap_or(u32::MAX));
        Some(proof)
    }
}

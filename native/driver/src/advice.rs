//! Proves which simple precondition would rule out each finding of a method, in two questions: which candidates make
//! the obligations hold, and whether a caller can meet those that were chosen.

use crate::attempt::Attempt;
use byteback_analysis::Program;
use byteback_encode::{Claim, Encoded};
use byteback_engines::Outcome;
use byteback_explain::{Candidate, candidates};
use byteback_hierarchy::MethodId;
use byteback_model::FindingKind;
use byteback_proof::{Block, Blur, Command, Loss, Milestone, ObligationId, Proof, Shape, Variable};
use byteback_vimp::{Expr, Sort, Var};

/// Each costs the solver one short search.
const MAX_CLAIMS: usize = 16;
/// Longer proofs get no advice, so that it stays cheap.
const MAX_COMMANDS: usize = 3000;

pub struct Advice {
    /// What is asked next: each candidate with the obligation that it is for.
    claims: Vec<(ObligationId, Candidate)>,
    /// Whether the candidates are proved to suffice, and it remains to see whether they can be met.
    is_chosen: bool,
}

/// Whether the two are reported as one.
fn are_one(proof: &Proof, one: ObligationId, other: ObligationId) -> bool {
    let [one, other] = [one, other].map(|id| &proof.obligations[id.0].finding);
    (one.kind, &one.position, &one.message) == (other.kind, &other.position, &other.message)
}

impl Advice {
    /// `attempt` has its counterexamples.
    pub fn new(program: &Program, method: &MethodId, attempt: &Attempt) -> Advice {
        let proof = &attempt.proof;
        let calls_itself = |loss: &Loss| matches!(&loss.blur, Blur::Contract(callee) | Blur::NotInlined(callee, _) if callee == method);
        // An override must not require more, a recursive call would owe it too, and unproved guesses must not count.
        let is_possible = !attempt.models.is_empty()
            && attempt.answer.undecided.is_none()
            && !proof.losses.iter().any(calls_itself)
            && !method.is_initialiser()
            && !method.access.is_synthetic()
            && program.hierarchy.overridden(method).is_ok_and(|all| all.is_empty())
            && proof.commands().count() <= MAX_COMMANDS;
        // To rule out the case in which an exception is promised would only void the promise.
        let is_open = |id: &ObligationId| {
            let obligation = &proof.obligations[id.0];
            !obligation.is_deferred && !matches!(obligation.finding.kind, FindingKind::Raise | FindingKind::Frame)
        };
        let models = attempt.models.iter().filter(|(id, _)| is_possible && is_open(id));
        let claims = models.flat_map(|(id, model)| candidates(proof, *id, model).into_iter().map(|each| (*id, each)));
        Advice { claims: claims.take(MAX_CLAIMS).collect(), is_chosen: false }
    }

    pub fn question(&self, program: &Program, attempt: &Attempt) -> Option<Encoded> {
        let proof = (!self.claims.is_empty()).then(|| self.proof(&attempt.proof, attempt.blocks()))?;
        let mut question = attempt.about(program, &proof).ok()?;
        question.unit.is_tentative = true;
        Some(question)
    }

    /// The proof with the claims for its only obligations, numbered by their places.
    fn proof(&self, whole: &Proof, blocks: &[Block]) -> Proof {
        // What is asserted is then assumed, so a free number keeps the claims apart.
        let which = Expr::var(Var(whole.variables.len() as u32), Sort::Int);
        let claims = |goal: &Expr, about: Option<ObligationId>| {
            let all = self.claims.iter().enumerate().filter(|(_, (id, _))| about.is_none_or(|about| about == *id));
            let claim = |(index, (_, candidate)): (usize, &(_, Candidate))| {
                let given = which.same(&Expr::int(index as i32)).and(&candidate.condition);
                Command::Assert(ObligationId(index), given.implies(goal))
            };
            all.map(claim).collect::<Vec<_>>()
        };
        let command = |command: &Command| match command {
            Command::Reach(Milestone::Entry) if self.is_chosen => claims(&Expr::bool(false), None),
            Command::Assert(id, goal) if !self.is_chosen => {
                [claims(goal, Some(*id)), vec![Command::Assume(goal.clone())]].concat()
            }
            Command::Assert(_, goal) => vec![Command::Assume(goal.clone())],
            other => vec![other.clone()],
        };
        let block = |block: &Block| {
            let is_entry = block.commands.iter().any(|each| matches!(each, Command::Reach(Milestone::Entry)));
            let successors = if is_entry && self.is_chosen { Vec::new() } else { block.successors.clone() };
            Block { commands: block.commands.iter().flat_map(command).collect(), successors }
        };
        let mut variables = whole.variables.clone();
        variables.push(Variable { name: "which".to_owned(), sort: Sort::Int, shape: Shape::Scalar });
        Proof {
            name: whole.name.clone(),
            arithmetic: whole.arithmetic,
            variables,
            functions: whole.functions.clone(),
            blocks: blocks.iter().map(block).collect(),
            guesses: whole.guesses,
            ..Proof::default()
        }
    }

    pub fn accept(&mut self, attempt: &mut Attempt, question: &Encoded, outcome: &Outcome) {
        let fails = |index: usize| {
            let mut failed = outcome.failures.iter().map(|failure| question.claims[failure.assertion.0 as usize]);
            failed.any(|claim| matches!(claim, Claim::Obligation(id) if id.0 == index))
        };
        let claims = std::mem::take(&mut self.claims).into_iter().enumerate();
        if self.is_chosen {
            // The claim was that no run meets it.
            for (_, (id, candidate)) in claims.filter(|(index, _)| fails(*index)) {
                attempt.proof.obligations[id.0].finding.precondition = Some(candidate.java);
            }
        } else if outcome.undecided.is_none() {
            let proved: Vec<_> = claims.filter(|(index, _)| !fails(*index)).map(|(_, claim)| claim).collect();
            let chosen = |id: &ObligationId| Some((*id, choose(attempt, &proved, *id)?));
            self.claims = attempt.answer.failed.iter().filter_map(chosen).collect();
            self.is_chosen = true;
        }
    }
}

/// What suffices for all the obligations that are reported as one with this.
fn choose(attempt: &Attempt, proved: &[(ObligationId, Candidate)], id: ObligationId) -> Option<Candidate> {
    let mut parts = Vec::new();
    for each in attempt.answer.failed.iter().filter(|each| are_one(&attempt.proof, id, **each)) {
        let (_, first) = proved.iter().find(|(about, _)| about == each)?;
        parts.extend((!parts.contains(&first)).then_some(first));
    }
    Some(Candidate::all(parts.into_iter()))
}

//! Proves what a private method fails by itself under what each of its callers gives it.

use crate::attempt::Attempt;
use crate::budget::Budget;
use crate::ladder::{Ladder, are_about_the_same};
use byteback_analysis::{Callers, Program};
use byteback_duties::prove_in_caller;
use byteback_encode::Encoded;
use byteback_engines::Outcome;
use byteback_hierarchy::MethodId;
use byteback_model::{Finding, FindingKind};
use byteback_proof::{Effort, Ledger, ObligationId, Proof, Zeal};

/// Only the method in focus has these in a caller's run.
fn is_of_a_statement(finding: &Finding) -> bool {
    use FindingKind::*;
    matches!(
        finding.kind,
        Assertion | ImplicitException | Overflow | InvariantEntry | InvariantStep | InvariantExit | Termination
    )
}

pub struct InCallers {
    callers: Callers,
    /// How many of the roots have been started.
    started: usize,
    current: Option<Ladder>,
    /// The failures that no caller has borne out so far.
    excused: Vec<(ObligationId, Finding)>,
    /// Those that one has, each with that caller.
    borne_out: Vec<(ObligationId, MethodId)>,
    ledger: Ledger,
    zeal: Zeal,
    /// How many commands the method's own proof has.
    size: usize,
}

impl InCallers {
    /// `own` is the finished attempt on the method by itself.
    pub fn new(program: &Program, method: &MethodId, own: &Attempt, zeal: Zeal) -> Option<InCallers> {
        let is_repeated = |finding: &Finding| is_of_a_statement(finding) || finding.kind == FindingKind::Precondition;
        let failures =
            own.failures().filter(|(id, finding)| is_repeated(finding) && !own.proof.obligations[id.0].is_deferred);
        let excused: Vec<_> = failures.map(|(id, finding)| (id, finding.clone())).collect();
        let callers = (!excused.is_empty() && own.answer.undecided.is_none()).then(|| program.callers_of(method))??;
        Some(InCallers {
            callers,
            started: 0,
            current: None,
            excused,
            borne_out: Vec::new(),
            ledger: Ledger::default(),
            zeal,
            size: own.proof.commands().count(),
        })
    }

    /// The next question for the engine, if there is one. `is_founded` tells whether a proof's recursions end.
    pub fn question(
        &mut self,
        program: &Program,
        budget: &mut Budget,
        is_founded: &dyn Fn(&Proof) -> bool,
    ) -> Option<Encoded> {
        while !self.excused.is_empty() {
            let root = self.callers.roots.get(self.started - usize::from(self.current.is_some()))?;
            let mut prove = |effort| {
                budget.build(self.size, || {
                    prove_in_caller(program, root, &self.callers, effort, self.zeal).ok().filter(is_founded)
                })
            };
            let ladder = self.current.take().or_else(|| {
                self.started += 1;
                Some(Ladder::new(prove(Effort::Knowing)?, Effort::Knowing, self.zeal))
            });
            match ladder.map(|mut ladder| (ladder.question(program, &mut prove), ladder)) {
                Some((Ok(Some(question)), ladder)) => {
                    self.current = Some(ladder);
                    return Some(question);
                }
                Some((Ok(None), ladder)) => self.hear(ladder.best),
                Some((Err(_), _)) | None => self.excused.clear(),
            }
        }
        None
    }

    pub fn accept(&mut self, question: &Encoded, outcome: &Outcome) {
        self.current.iter_mut().for_each(|ladder| ladder.accept(question, outcome));
    }

    /// Excuses nothing.
    pub fn stop(&mut self) {
        self.excused.clear();
    }

    /// What follows a failed obligation counts on it, so one that may be the caller's own spoils the run.
    fn hear(&mut self, caller: Attempt) {
        if caller.answer.undecided.is_some() || caller.failures().any(|(_, finding)| !is_of_a_statement(finding)) {
            self.excused.clear();
        }
        let fails = |(_, own): &mut (ObligationId, Finding)| {
            caller.failures().any(|(_, finding)| are_about_the_same(own, finding))
        };
        let root = &self.callers.roots[self.started - 1];
        self.borne_out.extend(self.excused.extract_if(.., fails).map(|(id, _)| (id, root.clone())));
        self.ledger.include(caller.proof.ledger);
    }

    /// Once there are no more questions, takes the failures that every caller rules out off the method's own attempt.
    pub fn settle(self, own: &mut Attempt) {
        for (id, caller) in self.borne_out {
            let note = format!("it is not ruled out by what `{}` passes", caller.qualified_name());
            own.proof.obligations[id.0].finding.notes.push(note);
        }
        if !self.excused.is_empty() {
            own.answer.failed.retain(|failed| self.excused.iter().all(|(id, _)| id != failed));
            own.proof.ledger.include(self.ledger);
        }
    }
}

//! The engine that runs Boogie over batches: for verdicts, for the details of what failed, and again over what stays open.

mod batch;
mod goal;
mod output;
mod program;
mod screen;
mod version;
mod z3_executable;

pub use screen::Screen;
pub use z3_executable::run_as_z3;

use crate::limits::{Limits, Tuning};
use crate::{Attempt, Error, Failure, Prover, has_cover, value};
use batch::Reply;
use byteback_boogie::{AssertionId, Printed, Unit, Variant, print_variant};
use byteback_model::{Cancellation, EngineSettings};
use goal::Goal;
use output::{Counterexample, Report, Verdict};
use program::{Detail, Program, Round};
use std::collections::BTreeSet;
use std::ops::Range;

/// The preferences that one run of Boogie tries. Most failures meet an early one, and need no later run.
const PREFERENCE_STAGES: [Range<usize>; 3] = [0..1, 1..3, 3..usize::MAX];

pub struct Boogie(Program);

impl Boogie {
    pub fn new(settings: &EngineSettings, cancellation: &Cancellation) -> Result<Self, Error> {
        Program::find(settings, cancellation).map(Boogie)
    }

    fn quick(&self) -> Result<String, Error> {
        self.0.limit_attribute(self.0.limits.quick)
    }

    /// Boogie may report a goal that ran out of time as an ordinary error, so the clock decides.
    fn in_time(&self, reply: Reply) -> Reply {
        let late =
            |report: &Report| report.verdict != Verdict::Verified && report.time >= self.0.time_limit().mul_f32(0.98);
        reply.and_then(|report| if late(&report) { Err(self.0.limits.out_of_time()) } else { Ok(report) })
    }

    /// Asks whether the assertions that have not failed so far hold.
    fn verdicts(&self, goals: &mut [&mut Goal], tuning: Tuning, resources: u32) -> Result<(), Error> {
        self.verdicts_by(batch::verify, goals, Round { tuning, resources, detail: Detail::FirstError })
    }

    fn verdicts_by(&self, verify: batch::Verify, goals: &mut [&mut Goal], round: Round) -> Result<(), Error> {
        if goals.is_empty() {
            return Ok(());
        }
        let may_be_vacuous = |goal: &Goal| goal.attempt.outcome.failures.is_empty() && has_cover(goal.unit);
        let covered: Vec<_> = (0..goals.len()).filter(|index| may_be_vacuous(goals[*index])).collect();
        let cover = Variant { only: Some(&[]), cover: true, attributes: &self.quick()?, ..Variant::default() };
        let proofs = goals.iter().enumerate().map(|(index, goal)| goal.print_unrefuted(&format!("u{index}")));
        let covers = covered.iter().map(|index| print_variant(goals[*index].unit, &format!("c{index}"), cover));
        let procedures: Vec<_> = proofs.chain(covers).collect();
        let mut replies = verify(&self.0, &procedures, round)?.into_iter();

        for (goal, (procedure, reply)) in goals.iter_mut().zip(procedures.iter().zip(&mut replies)) {
            let known = goal.attempt.outcome.failures.len();
            goal.attempt.outcome.undecided = None;
            self.record(goal, procedure, reply);
            goal.has_new_failure = goal.attempt.outcome.failures.len() > known;
        }
        for (index, reply) in covered.into_iter().zip(replies) {
            let attempt = &mut goals[index].attempt;
            if attempt.outcome.failures.is_empty() && attempt.outcome.undecided.is_none() {
                match self.in_time(reply) {
                    Ok(report) => attempt.outcome.uncovered = report.verdict == Verdict::Verified,
                    Err(reason) => attempt.interrupt(reason),
                }
            }
        }
        Ok(())
    }

    /// Looks for the other failures of units that have one, and for their models.
    fn details(&self, goals: &mut [&mut Goal], tuning: Tuning) -> Result<(), Error> {
        if goals.is_empty() {
            return Ok(());
        }
        // For each goal, the assertions whose models meet a preference of an earlier stage.
        let mut settled = vec![BTreeSet::new(); goals.len()];
        for stage in PREFERENCE_STAGES {
            let (mut procedures, mut questions, quick) = (Vec::new(), Vec::new(), self.quick()?);
            for (index, Goal { unit, attempt, .. }) in goals.iter().map(|goal| &**goal).enumerate() {
                let is_wanted = attempt.outcome.failures.iter().any(|each| !settled[index].contains(&each.assertion));
                let preferences = (0..unit.preferences.len()).filter(|rank| is_wanted && stage.contains(rank));
                for preference in (stage.start == 0).then_some(None).into_iter().chain(preferences.map(Some)) {
                    let attributes = preference.map_or("", |_| &quick);
                    let variant = Variant { preference, attributes, ..Variant::default() };
                    procedures.push(print_variant(unit, &format!("d{}", procedures.len()), variant));
                    questions.push((index, preference));
                }
            }
            let most = procedures.iter().map(|procedure| procedure.assertions.len()).max().unwrap_or(1);
            // Boogie's limit is for all the errors of a procedure together.
            let round = Round { tuning, resources: 2 * self.0.limits.long, detail: Detail::ErrorsWithModels(most) };
            let replies = batch::verify(&self.0, &procedures, round)?;
            for ((procedure, reply), (index, preference)) in procedures.iter().zip(replies).zip(questions) {
                match preference {
                    None => self.record(goals[index], procedure, reply),
                    Some(_) => self.improve(goals[index], procedure, reply, &mut settled[index]),
                }
            }
        }
        Ok(())
    }

    /// Takes the models of a run with a preference, for the known failures that have none as good.
    fn improve(&self, goal: &mut Goal, procedure: &Printed, reply: Reply, settled: &mut BTreeSet<AssertionId>) {
        let reports = self.in_time(reply).into_iter().filter(|report| report.verdict == Verdict::Errors);
        let found = reports.flat_map(|report| report.errors).filter_map(|error| failure(goal.unit, procedure, &error));
        for better in found.filter(|better| !better.model.is_empty()) {
            let known = goal.attempt.outcome.failures.iter_mut().find(|known| known.assertion == better.assertion);
            if let Some(known) = known.filter(|known| settled.insert(known.assertion)) {
                *known = better;
            }
        }
    }

    fn record(&self, goal: &mut Goal, procedure: &Printed, reply: Reply) {
        let Goal { unit, attempt, .. } = goal;
        attempt.outcome.time += reply.as_ref().map(|report| report.time).unwrap_or_default();
        let report = match self.in_time(reply) {
            Ok(report) => report,
            Err(reason) => return attempt.interrupt(reason),
        };
        if report.verdict == Verdict::Verified {
            return;
        }
        // An error at no place is what Boogie 2.4.1 makes of some searches that the limit cut short.
        if report.verdict != Verdict::Errors || report.errors.is_empty() {
            return attempt.outcome.undecided = Some(self.0.limits.out_of_resources());
        }
        let found: Option<Vec<_>> = report.errors.iter().map(|error| failure(unit, procedure, error)).collect();
        let Some(mut found) = found else {
            return attempt.interrupt("Boogie reported an error that belongs to no assertion".into());
        };
        found.append(&mut attempt.outcome.failures);
        found.sort_by_key(|failure| failure.assertion);
        found.dedup_by_key(|failure| failure.assertion);
        attempt.outcome.failures = found;
        // A list of errors that the limit cut short looks like a whole one, so it proves nothing of the other assertions.
        goal.attempt.outcome.undecided = (!goal.unrefuted().is_empty()).then(|| self.0.limits.out_of_resources());
    }
}

fn failure(unit: &Unit, procedure: &Printed, error: &Counterexample) -> Option<Failure> {
    let index = procedure.assertions.binary_search_by_key(&error.line, |(line, _)| *line).ok()?;
    let model = procedure.observed.iter().filter_map(|(variable, name)| {
        let ty = &unit.variables[variable.0 as usize].ty;
        let value = match error.model.as_ref()?.iter().find(|(known, _)| known == name) {
            Some((_, text)) => value::parse(ty, &value::words(text).collect::<Vec<_>>()),
            None => value::zero(ty),
        };
        Some((*variable, value?))
    });
    Some(Failure { assertion: procedure.assertions[index].1, model: model.collect() })
}

impl Prover for Boogie {
    fn name(&self) -> &'static str {
        "boogie"
    }

    /// Starting Boogie costs as much as thirty small proofs.
    fn batch_size(&self) -> usize {
        250
    }

    fn options(&self) -> String {
        self.0.limits.describe()
    }

    fn installation(&self) -> String {
        self.0.installation()
    }

    fn version(&self) -> Result<String, Error> {
        self.0.versions()
    }

    fn warning(&self) -> Option<String> {
        self.0.warning()
    }

    fn attempt(&self, units: &[&Unit]) -> Result<Vec<Attempt>, Error> {
        let mut goals: Vec<_> = units.iter().map(|unit| Goal::new(unit, &self.0.limits)).collect();
        let Limits { quick, long, .. } = self.0.limits;
        let rounds = [
            (Tuning::Paths, quick, None),
            (Tuning::Numbers, quick, Some(true)),
            (Tuning::Numbers, long, Some(false)),
            (Tuning::Paths, long, Some(false)),
        ];
        for (tuning, resources, for_tentative) in rounds {
            let mut asked: Vec<_> = goals.iter_mut().filter(|goal| goal.is_open() && goal.suits(tuning)).collect();
            asked.retain(|goal| for_tentative.is_none_or(|wanted| goal.unit.is_tentative == wanted));
            self.verdicts(&mut asked, tuning, resources)?;
            asked.retain(|goal| goal.has_new_failure);
            let mut lacking: Vec<_> =
                asked.iter_mut().map(|goal| &mut **goal).filter(|it| it.lacks_details()).collect();
            self.details(&mut lacking, tuning)?;
            asked.retain(|goal| goal.is_open());
            self.verdicts(&mut asked, tuning, long)?;
        }
        Ok(goals.into_iter().map(|goal| goal.attempt).collect())
    }
}

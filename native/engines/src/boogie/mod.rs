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

use crate::limits::Tuning;
use crate::{Attempt, Error, Failure, Prover, has_cover, value};
use batch::{Reply, Verify};
use byteback_boogie::{AssertionId, Printed, Unit, Variant, print_variant};
use byteback_model::{Cancellation, EngineSettings};
use goal::{Effort, Goal};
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

    fn limit(&self, goal: &Goal, effort: Effort) -> Result<String, Error> {
        self.0.limit_attribute(goal.allowance(effort))
    }

    /// Boogie may report a goal that ran out of time as an ordinary error, so the clock decides.
    fn in_time(&self, reply: Reply) -> Reply {
        let late =
            |report: &Report| report.verdict != Verdict::Verified && report.time >= self.0.time_limit().mul_f32(0.98);
        reply.and_then(|report| if late(&report) { Err(self.0.limits.out_of_time()) } else { Ok(report) })
    }

    /// Asks whether the assertions that have not failed so far hold.
    fn verdicts(&self, verify: Verify, goals: &mut [&mut Goal], tuning: Tuning, effort: Effort) -> Result<(), Error> {
        if goals.is_empty() {
            return Ok(());
        }
        let may_be_vacuous = |goal: &Goal| goal.attempt.outcome.failures.is_empty() && has_cover(goal.unit);
        let covered: Vec<_> = (0..goals.len()).filter(|index| may_be_vacuous(goals[*index])).collect();
        let mut procedures = Vec::new();
        for (index, goal) in goals.iter().enumerate() {
            procedures.push(goal.print_unrefuted(&format!("u{index}"), &self.limit(goal, effort)?));
        }
        for index in &covered {
            let attributes = &self.limit(goals[*index], Effort::Quick)?;
            let cover = Variant { only: Some(&[]), cover: true, attributes, ..Variant::default() };
            procedures.push(print_variant(goals[*index].unit, &format!("c{index}"), cover));
        }
        let mut replies = verify(&self.0, &procedures, Round { tuning, detail: Detail::FirstError })?.into_iter();

        for (goal, (procedure, reply)) in goals.iter_mut().zip(procedures.iter().zip(&mut replies)) {
            let known = goal.attempt.outcome.failures.len();
            goal.attempt.outcome.undecided = None;
            goal.charge(effort, &reply);
            self.record(goal, procedure, reply);
            goal.has_new_failure = goal.attempt.outcome.failures.len() > known;
        }
        for (index, reply) in covered.into_iter().zip(replies) {
            let goal = &mut goals[index];
            if goal.attempt.outcome.failures.is_empty() && goal.attempt.outcome.undecided.is_none() {
                goal.charge(Effort::Quick, &reply);
                let attempt = &mut goal.attempt;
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
            let (mut procedures, mut questions) = (Vec::new(), Vec::new());
            for (index, goal) in goals.iter().enumerate().filter(|(_, goal)| goal.is_affordable()) {
                let Goal { unit, attempt, .. } = &**goal;
                let is_wanted = attempt.outcome.failures.iter().any(|each| !settled[index].contains(&each.assertion));
                let preferences = (0..unit.preferences.len()).filter(|rank| is_wanted && stage.contains(rank));
                for preference in (stage.start == 0).then_some(None).into_iter().chain(preferences.map(Some)) {
                    let effort = preference.map_or(Effort::AllErrors, |_| Effort::Quick);
                    let attributes = &self.limit(goal, effort)?;
                    let variant = Variant { preference, attributes, ..Variant::default() };
                    procedures.push(print_variant(unit, &format!("d{}", procedures.len()), variant));
                    questions.push((index, preference, effort));
                }
            }
            let most = procedures.iter().map(|procedure| procedure.assertions.len()).max().unwrap_or(1);
            let round = Round { tuning, detail: Detail::ErrorsWithModels(most) };
            let replies = batch::verify(&self.0, &procedures, round)?;
            for ((procedure, reply), (index, preference, effort)) in procedures.iter().zip(replies).zip(questions) {
                goals[index].charge(effort, &reply);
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
        let rounds = [
            (Tuning::Paths, Effort::Quick, None),
            (Tuning::Numbers, Effort::Quick, Some(true)),
            (Tuning::Numbers, Effort::Long, Some(false)),
            (Tuning::Paths, Effort::Long, Some(false)),
        ];
        for (tuning, effort, for_tentative) in rounds {
            let mut asked: Vec<_> = goals.iter_mut().filter(|goal| goal.is_open() && goal.suits(tuning)).collect();
            asked.retain(|goal| for_tentative.is_none_or(|wanted| goal.unit.is_tentative == wanted));
            self.verdicts(batch::verify, &mut asked, tuning, effort)?;
            asked.retain(|goal| goal.has_new_failure);
            let mut lacking: Vec<_> =
                asked.iter_mut().map(|goal| &mut **goal).filter(|it| it.lacks_details()).collect();
            self.details(&mut lacking, tuning)?;
            asked.retain(|goal| goal.is_open());
            self.verdicts(batch::verify, &mut asked, tuning, Effort::Long)?;
        }
        Ok(goals.into_iter().map(|goal| goal.attempt).collect())
    }
}

//! The engine that runs Boogie: once over a batch for verdicts, and once more over what failed for the details.

mod batch;
mod output;
mod program;

use crate::limits::Z3_OPTIONS;
use crate::{Attempt, Error, Failure, Prover, value};
use batch::Reply;
use byteback_boogie::{Command, Printed, Unit, Variant, print, print_variant};
use byteback_model::{Cancellation, EngineSettings};
use output::{Counterexample, Report, Verdict};
use program::{Detail, Program};

pub struct Boogie(Program);

impl Boogie {
    pub fn new(settings: &EngineSettings, cancellation: &Cancellation) -> Result<Self, Error> {
        Program::find(settings, cancellation).map(Boogie)
    }

    fn quick(&self) -> String {
        format!("{{:rlimit {}}} ", self.0.limits.quick)
    }

    /// Boogie may report a goal that ran out of time as an ordinary error, so the clock decides.
    fn in_time(&self, reply: Reply) -> Reply {
        let late =
            |report: &Report| report.verdict != Verdict::Verified && report.time >= self.0.time_limit().mul_f32(0.98);
        reply.and_then(|report| if late(&report) { Err(self.0.limits.out_of_time()) } else { Ok(report) })
    }

    fn verdicts(&self, units: &[&Unit]) -> Result<Vec<Attempt>, Error> {
        let has_cover =
            |unit: &Unit| unit.blocks.iter().flat_map(|block| &block.commands).any(|c| matches!(c, Command::Cover));
        let covered: Vec<_> = (0..units.len()).filter(|index| has_cover(units[*index])).collect();
        let cover = Variant { only: Some(&[]), cover: true, attributes: &self.quick(), ..Variant::default() };
        let proofs = units.iter().enumerate().map(|(index, unit)| print(unit, &format!("u{index}")));
        let covers = covered.iter().map(|index| print_variant(units[*index], &format!("c{index}"), cover));
        let procedures: Vec<_> = proofs.chain(covers).collect();
        let mut replies = batch::verify(&self.0, &procedures, Detail::FirstError)?.into_iter();

        let mut attempts = vec![Attempt::default(); units.len()];
        for ((attempt, unit), (procedure, reply)) in
            attempts.iter_mut().zip(units).zip(procedures.iter().zip(&mut replies))
        {
            self.record(attempt, unit, procedure, reply);
        }
        for (index, reply) in covered.into_iter().zip(replies) {
            let attempt = &mut attempts[index];
            if attempt.outcome.failures.is_empty() && attempt.outcome.undecided.is_none() {
                match self.in_time(reply) {
                    Ok(report) => attempt.outcome.uncovered = report.verdict == Verdict::Verified,
                    Err(reason) => attempt.interrupt(reason),
                }
            }
        }
        Ok(attempts)
    }

    /// Finds the other failures of the units that have one, and their models.
    fn details(&self, units: &[&Unit], attempts: &mut [Attempt]) -> Result<(), Error> {
        let (mut procedures, mut questions, quick) = (Vec::new(), Vec::new(), self.quick());
        for (index, unit) in units.iter().enumerate().filter(|(index, _)| !attempts[*index].outcome.failures.is_empty())
        {
            // The most wanted preference comes last, so that its models stay.
            for preference in [None].into_iter().chain((0..unit.preferences.len()).rev().map(Some)) {
                let variant =
                    Variant { preference, attributes: preference.map_or("", |_| &quick), ..Variant::default() };
                procedures.push(print_variant(unit, &format!("d{}", procedures.len()), variant));
                questions.push((index, preference));
            }
        }
        let most = procedures.iter().map(|procedure| procedure.assertions.len()).max().unwrap_or(1);
        let replies = batch::verify(&self.0, &procedures, Detail::ErrorsWithModels(most))?;
        for ((procedure, reply), (index, preference)) in procedures.iter().zip(replies).zip(questions) {
            if preference.is_none() {
                self.record(&mut attempts[index], units[index], procedure, reply);
                continue;
            }
            let errors = self.in_time(reply).into_iter().filter(|report| report.verdict == Verdict::Errors);
            for better in
                errors.flat_map(|report| report.errors).filter_map(|error| failure(units[index], procedure, &error))
            {
                let mut known = attempts[index].outcome.failures.iter_mut();
                if let Some(known) = known.find(|known| known.assertion == better.assertion && !better.model.is_empty())
                {
                    *known = better;
                }
            }
        }
        Ok(())
    }

    fn record(&self, attempt: &mut Attempt, unit: &Unit, procedure: &Printed, reply: Reply) {
        attempt.outcome.time += reply.as_ref().map(|report| report.time).unwrap_or_default();
        let report = match self.in_time(reply) {
            Ok(report) => report,
            Err(reason) => return attempt.interrupt(reason),
        };
        if report.verdict == Verdict::Verified {
            return;
        }
        if report.verdict != Verdict::Errors {
            return attempt.outcome.undecided = Some(self.0.limits.out_of_resources());
        }
        let found: Option<Vec<_>> = report.errors.iter().map(|error| failure(unit, procedure, error)).collect();
        let Some(mut found) = found.filter(|found| !found.is_empty()) else {
            return attempt.interrupt("Boogie reported an error that belongs to no assertion".into());
        };
        found.append(&mut attempt.outcome.failures);
        found.sort_by_key(|failure| failure.assertion);
        found.dedup_by_key(|failure| failure.assertion);
        attempt.outcome.failures = found;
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
        format!("{Z3_OPTIONS:?} {:?}", self.0.limits)
    }

    fn installation(&self) -> String {
        self.0.installation()
    }

    fn version(&self) -> Result<String, Error> {
        self.0.versions()
    }

    fn attempt(&self, units: &[&Unit]) -> Result<Vec<Attempt>, Error> {
        let mut attempts = self.verdicts(units)?;
        self.details(units, &mut attempts)?;
        Ok(attempts)
    }
}

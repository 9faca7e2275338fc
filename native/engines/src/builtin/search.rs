//! Finds every failing assertion of one unit, trying the cheapest strategy first.

use super::condition::Condition;
use super::session::{Answer, Session, Strategy};
use super::solver::Fault;
use crate::limits::{Limits, Tuning};
use crate::{Failure, Outcome, Value, has_cover, value};
use byteback_boogie::{Unit, VariableId};
use std::ops::Range;

const ANY_FAILURE: &str = "(not cover)";
/// A fresh context costs about as much as reading so many bytes, and makes the solver's work the same in every run.
const MAX_SHARED_BYTES: usize = 12_000;
/// What the first try allows a long unit. Under the quick limit, most would have to start again.
const RESOURCES_PER_BYTE: usize = 20;

pub struct Search<'a> {
    pub unit: &'a Unit,
    pub condition: &'a Condition,
    pub limits: Limits,
    pub session: &'a mut Session,
    /// Holds what was found so far, even if the solver then dies.
    pub outcome: &'a mut Outcome,
}

/// A run that breaks the assertion with this number.
struct Counterexample {
    number: usize,
    model: Vec<(VariableId, Value)>,
}

impl Search<'_> {
    pub fn run(&mut self) -> Result<(), Fault> {
        self.session.begin(&self.condition.script, self.limits.whole);
        let result = if self.unit.observed.is_empty() { self.prove() } else { self.explain() };
        self.outcome.failures.sort_by_key(|failure| failure.assertion);
        result?;
        if has_cover(self.unit) && self.outcome.failures.is_empty() && self.outcome.undecided.is_none() {
            self.outcome.uncovered =
                self.session.check(self.first_strategy(self.limits.quick), "cover")? == Answer::Unsat;
        }
        Ok(())
    }

    fn first_strategy(&self, limit: u32) -> Strategy {
        // What earlier units have left in the context sways matching, and a guess gets no long try to make up for that.
        let is_small = self.condition.script.len() <= MAX_SHARED_BYTES;
        let is_shared = is_small && !(self.unit.is_tentative && self.condition.quantified);
        if is_shared { Strategy::Shared(limit) } else { Strategy::Fresh(Tuning::Paths, limit) }
    }

    fn strategies(&self) -> Vec<Strategy> {
        use {Strategy::Fresh, Strategy::Tactic, Tuning::Numbers, Tuning::Paths};
        let Limits { quick, long, .. } = self.limits;
        let by_size = u32::try_from(self.condition.script.len() * RESOURCES_PER_BYTE).unwrap_or(u32::MAX);
        let first = [self.first_strategy(by_size.min(long).max(quick)), Fresh(Numbers, quick)];
        if self.unit.is_tentative {
            return first.into();
        }
        // Z3's tactics are for bits, floats and products, and do nothing for matching.
        let then = match self.condition.quantified {
            true => [Fresh(Numbers, long), Fresh(Paths, long), Tactic(long)],
            false => [Tactic(long), Fresh(Numbers, long), Fresh(Paths, long)],
        };
        [&first[..], &then].concat()
    }

    fn prove(&mut self) -> Result<(), Fault> {
        let mut strategies = self.strategies().into_iter().peekable();
        let mut open = vec![true; self.condition.assertions.len()];
        while let Some(&strategy) = strategies.peek().filter(|_| open.contains(&true)) {
            let answer = self.session.check(strategy, ANY_FAILURE)?;
            if answer == Answer::Unsat {
                break;
            }
            match self.counterexample(answer)?.filter(|found| open.get(found.number) == Some(&true)) {
                Some(found) => {
                    open[found.number] = false;
                    self.session.exclude(&self.condition.fails(found.number));
                    self.report(found);
                }
                None => drop(strategies.next()),
            }
        }
        if strategies.peek().is_none() {
            self.outcome.undecided = Some(self.limits.out_of_resources());
        }
        Ok(())
    }

    /// Asks about each assertion by itself, since most are known to fail.
    fn explain(&mut self) -> Result<(), Fault> {
        let mut strategies = self.strategies();
        for number in 0..self.condition.assertions.len() {
            let fails = self.condition.fails(number);
            // Most failures meet the first preference, which then takes one question.
            let mut found = self.preferred(strategies[0], &fails, 0..1)?;
            while found.is_none() {
                let answer = self.session.check(strategies[0], &fails)?;
                found = self.counterexample(answer)?;
                if found.is_some() {
                    found = self.preferred(strategies[0], &fails, 1..usize::MAX)?.or(found);
                } else if answer == Answer::Unsat {
                    break;
                } else if strategies.len() > 1 {
                    strategies.remove(0);
                    found = self.preferred(strategies[0], &fails, 0..1)?;
                } else {
                    self.outcome.undecided = Some(self.limits.out_of_resources());
                    return Ok(());
                }
            }
            found.into_iter().for_each(|found| self.report(Counterexample { number, ..found }));
        }
        Ok(())
    }

    fn preferred(
        &mut self,
        strategy: Strategy,
        fails: &str,
        ranks: Range<usize>,
    ) -> Result<Option<Counterexample>, Fault> {
        for rank in ranks.start..ranks.end.min(self.unit.preferences.len()) {
            let answer = self.session.check(strategy.within(self.limits.quick), &format!("{fails} p{rank}"))?;
            if let Some(found) = self.counterexample(answer)? {
                return Ok(Some(found));
            }
        }
        Ok(None)
    }

    fn report(&mut self, found: Counterexample) {
        self.outcome.failures.push(Failure { assertion: self.condition.assertions[found.number], model: found.model });
    }

    /// Reads the model behind the last answer, if there is one.
    fn counterexample(&mut self, answer: Answer) -> Result<Option<Counterexample>, Fault> {
        // Without quantifiers Z3 can find a real model of a false goal, so giving up tells nothing.
        let candidate = answer == Answer::Incomplete && self.condition.quantified;
        if answer != Answer::Sat && !candidate {
            return Ok(None);
        }
        let bits = (0..self.condition.bits()).map(|bit| format!("w{bit}"));
        let observed = self.unit.observed.iter().map(|variable| format!("v{}", variable.0));
        let names: Vec<_> = ["cover".into()].into_iter().chain(bits).chain(observed).collect();
        let said = self.session.solver.ask(&format!("(get-value ({}))", names.join(" ")))?;
        let words: Vec<_> = value::words(&said).collect();
        let is_name = |word: &&str| *word == "cover" || word.starts_with(['v', 'w']);
        let values: Vec<_> = words.split(is_name).skip(1).collect();
        if !said.starts_with("((cover") || values.len() != names.len() {
            return if candidate { Ok(None) } else { Err(Fault::Unexpected(said)) };
        }
        let (bits, observed) = values[1..].split_at(self.condition.bits() as usize);
        let number = bits.iter().rev().fold(0, |number, bit| 2 * number + usize::from(*bit == ["true"]));
        let model = self.unit.observed.iter().zip(observed).filter_map(|(variable, words)| {
            Some((*variable, value::parse(&self.unit.variables[variable.0 as usize].ty, words)?))
        });
        Ok(Some(Counterexample { number, model: model.collect() }))
    }
}

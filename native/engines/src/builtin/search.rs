//! Finds every failing assertion of one unit, trying the cheapest strategy first.

use super::condition::Condition;
use super::session::{Answer, Session, Strategy};
use super::solver::Fault;
use crate::limits::{Limits, Tuning};
use crate::{Failure, Outcome, Value, has_cover, value};
use byteback_boogie::{Unit, VariableId};

const ANY_FAILURE: &str = "(not cover)";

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
    /// The solver could not refute it, but does not vouch for it.
    candidate: bool,
}

impl Search<'_> {
    pub fn run(&mut self) -> Result<(), Fault> {
        self.session.begin(&self.condition.script);
        let Limits { quick, long, .. } = self.limits;
        // A guess gets no long try to make up for what earlier units have left in the shared context.
        let strategies = if self.unit.is_tentative {
            vec![Strategy::Fresh(Tuning::Paths, quick), Strategy::Fresh(Tuning::Numbers, quick)]
        } else {
            vec![
                Strategy::Shared,
                Strategy::Fresh(Tuning::Numbers, quick),
                Strategy::Tactic(long),
                Strategy::Fresh(Tuning::Numbers, long),
                Strategy::Fresh(Tuning::Paths, long),
            ]
        };
        let mut strategies = strategies.into_iter().peekable();
        let mut open = vec![true; self.condition.assertions.len()];
        while let Some(&strategy) = strategies.peek().filter(|_| open.contains(&true)) {
            let answer = self.session.check(strategy, ANY_FAILURE)?;
            if answer == Answer::Unsat {
                break;
            }
            match self.counterexample(answer)?.filter(|found| open.get(found.number) == Some(&true)) {
                Some(found) => {
                    open[found.number] = false;
                    self.settle(strategy, found)?;
                }
                None => drop(strategies.next()),
            }
        }
        if strategies.peek().is_none() {
            self.outcome.undecided = Some(self.limits.out_of_resources());
        } else if has_cover(self.unit) && self.outcome.failures.is_empty() {
            self.outcome.uncovered = self.session.check(Strategy::Shared, "cover")? == Answer::Unsat;
        }
        Ok(())
    }

    /// Reports the assertion with its best counterexample, unless a second try proves it, and stops looking for it.
    fn settle(&mut self, mut strategy: Strategy, mut found: Counterexample) -> Result<(), Fault> {
        let (fails, assertion) = (self.condition.fails(found.number), self.condition.assertions[found.number]);
        let mut proved = false;
        if found.candidate && !self.unit.is_tentative {
            let second = Strategy::Tactic(self.limits.quick);
            match self.session.check(second, &fails)? {
                Answer::Unsat => proved = true,
                Answer::Sat => {
                    (strategy, found) =
                        self.counterexample(Answer::Sat)?.map_or((strategy, found), |better| (second, better))
                }
                Answer::Incomplete | Answer::OutOfResources => {}
            }
        }
        if !proved {
            let index = self.outcome.failures.partition_point(|failure| failure.assertion < assertion);
            self.outcome.failures.insert(index, Failure { assertion, model: found.model });
            if let Some(model) = self.preferred(strategy, &fails, found.candidate)? {
                self.outcome.failures[index].model = model;
            }
        }
        self.session.assert(&format!("(not (and {fails}))"));
        Ok(())
    }

    fn preferred(
        &mut self,
        strategy: Strategy,
        fails: &str,
        candidate: bool,
    ) -> Result<Option<Vec<(VariableId, Value)>>, Fault> {
        let strategy = match strategy {
            Strategy::Tactic(_) => Strategy::Tactic(self.limits.quick),
            Strategy::Fresh(tuning, _) => Strategy::Fresh(tuning, self.limits.quick),
            Strategy::Shared => Strategy::Shared,
        };
        for index in 0..self.unit.preferences.len() {
            let answer = self.session.check(strategy, &format!("{fails} p{index}"))?;
            if let Some(found) = self.counterexample(answer)?.filter(|found| candidate || !found.candidate) {
                return Ok(Some(found.model));
            }
        }
        Ok(None)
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
        Ok(Some(Counterexample { number, model: model.collect(), candidate }))
    }
}

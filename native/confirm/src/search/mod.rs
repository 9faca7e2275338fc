//! Tries plans until each finding is borne out or the fuel is gone. It counts steps and never time, so that load changes
//! no report.

mod entries;
mod portrait;

use crate::inputs::generate::Generator;
use crate::inputs::shrink::shrink;
use crate::monitor::{Hit, Monitor};
use crate::{Plan, Seed, Witness, trial};
use byteback_analysis::Program;
use byteback_hierarchy::MethodId;
use byteback_interpreter::{Machine, Stop, Value};
use byteback_model::{Arithmetic, Finding, FindingKind};
use std::rc::Rc;

/// For the search, and again for making the plans that it finds simple.
const FUEL: usize = 600_000;
/// The same in a glance or a brief search.
const LITTLE_FUEL: usize = 100_000;
/// For one run at first. Each run that has too little doubles it.
const FUEL_OF_RUN: (usize, usize) = (4_000, 64_000);
/// What a run costs besides its steps, and each input that is made for it.
const OVERHEAD: (usize, usize) = (100, 20);
/// How many runs in a row may do nothing new.
const PATIENCE: usize = 400;
/// How many more runs look for a way to break something that a test can see.
const RUNS_FOR_A_CHECK: usize = 60;
const MAX_NUMBERS: usize = 64;

/// A plan that did something new, with the comparisons that it made.
type Promising = (Plan, Vec<(Value, Value)>);

struct Runner<'a> {
    machine: Machine<'a>,
    monitor: Rc<Monitor>,
    fuel: usize,
    fuel_of_run: usize,
}

impl Runner<'_> {
    /// `None` once the fuel is gone.
    fn run(&mut self, plan: &mut Plan, ready: trial::Ready) -> Option<Vec<Hit>> {
        self.fuel = self.fuel.checked_sub(OVERHEAD.0)?;
        self.machine.fuel = self.fuel_of_run;
        self.machine.feedback.comparisons.clear();
        let outcome = trial::run(&mut self.machine, &self.monitor, plan, ready);
        self.fuel = self.fuel.saturating_sub(self.fuel_of_run - self.machine.fuel);
        let hits = self.monitor.hits();
        if matches!(outcome, Err(Stop::Exhausted)) && hits.is_empty() {
            self.fuel_of_run = (2 * self.fuel_of_run).min(FUEL_OF_RUN.1);
        }
        Some(hits)
    }
}

fn can_be_run(finding: &Finding) -> bool {
    !matches!(
        finding.kind,
        FindingKind::Vacuous | FindingKind::Specification | FindingKind::Unsupported | FindingKind::Timeout
    )
}

/// What a method's proofs leave for the search.
#[derive(Default)]
pub struct Leads {
    pub seeds: Vec<Seed>,
    /// Has it find again what [`glance`] did.
    pub was_glanced: bool,
    /// For a method without a contract, of which a code base has thousands.
    pub is_brief: bool,
}

/// For each finding, a plan and whether a test can see what that breaks.
type Found = Vec<Option<(Plan, bool)>>;

/// Starts a search, with a short one that has no seeds if it `glances`.
fn start<'a>(
    program: &'a Program,
    method: &MethodId,
    findings: &[Finding],
    glances: bool,
) -> (Runner<'a>, Generator<'a>, Found) {
    let monitor = Rc::new(Monitor::new(program, method, findings));
    let mut machine = Machine::new(program);
    machine.watcher = Some(monitor.clone());
    machine.is_unbounded = program.arithmetic_of(method) == Arithmetic::Unbounded;
    let mut runner = Runner { machine, monitor, fuel: LITTLE_FUEL, fuel_of_run: FUEL_OF_RUN.0 };
    let (mut generator, mut found) = (Generator::new(program), vec![None; findings.len()]);
    if glances {
        explore(&mut runner, &mut generator, method, findings, &[], &mut found);
    }
    (runner, generator, found)
}

/// Which of the findings a short search bears out.
pub fn glance(program: &Program, method: &MethodId, findings: &[Finding]) -> Vec<bool> {
    start(program, method, findings, true).2.iter().map(Option::is_some).collect()
}

/// For each of the method's findings, a run that bears it out if one is found.
pub fn search(
    program: &Program,
    method: &MethodId,
    findings: &[Finding],
    Leads { seeds, was_glanced, is_brief }: &Leads,
) -> Vec<Option<Witness>> {
    let (mut runner, mut generator, mut found) = start(program, method, findings, *was_glanced);
    runner.fuel = if *is_brief { LITTLE_FUEL } else { FUEL };
    generator.known.numbers.extend(seeds.iter().flat_map(|seed| &seed.numbers).take(MAX_NUMBERS / 4));
    explore(&mut runner, &mut generator, method, findings, seeds, &mut found);
    let share = FUEL / found.iter().flatten().count().max(1);
    let finish = |(index, found): (usize, Option<(Plan, bool)>)| {
        let (plan, has_check) = found?;
        runner.fuel = share;
        let plan = shrink(&mut generator, plan, &mut |plan| {
            let hits = runner.run(plan, &mut |_, _| Ok(()))?;
            Some(hits.iter().any(|hit| hit.finding == index && hit.check.is_some() >= has_check))
        });
        portrait::witness(&mut runner, plan, index)
    };
    found.into_iter().enumerate().map(finish).collect()
}

fn explore<'a>(
    runner: &mut Runner,
    generator: &mut Generator<'a>,
    method: &MethodId,
    findings: &[Finding],
    seeds: &'a [Seed],
    found: &mut Found,
) {
    let entries = entries::entries_of(generator.program, method);
    let (mut corpus, mut last_news, mut last_hit): (Vec<Promising>, _, _) = (Vec::new(), 0, 0);
    for round in (0..).take_while(|_| !entries.is_empty()) {
        let is_open = |(finding, found): (&Finding, &Option<(Plan, bool)>)| match found {
            Some((_, has_check)) => !has_check && round < last_hit + RUNS_FOR_A_CHECK,
            None => can_be_run(finding),
        };
        if round > last_news + PATIENCE || !findings.iter().zip(&*found).any(is_open) {
            break;
        }
        // Each seed comes twice, since only a run tells which static fields to set.
        let seed = if round < 2 * seeds.len() {
            seeds.get(round / 2)
        } else {
            generator.random.choice(seeds).filter(|_| round % 8 == 0)
        };
        (generator.seed, generator.size) =
            (seed, if round < 2 * seeds.len() { round % 2 } else { 1 + round % (2 + round / 20).min(7) });
        let made = generator.made();
        let parent =
            corpus.get(corpus.len().saturating_sub(1 + generator.random.usize(..=corpus.len()) / (1 + round % 2)));
        let plan = match parent.filter(|_| seed.is_none() && !generator.one_in(3)) {
            Some((plan, comparisons)) => {
                generator.mutant(plan, comparisons).and_then(|plan| match generator.one_in(3) {
                    true => generator.mutant(&plan, comparisons),
                    false => Some(plan),
                })
            }
            None => entries[round % entries.len()].plan(generator),
        };
        runner.fuel = runner.fuel.saturating_sub(OVERHEAD.1 * (generator.made() - made));
        let Some(mut plan) = plan else { continue };
        let coverage = runner.machine.feedback.coverage();
        let Some(hits) = runner.run(&mut plan, &mut |_, _| Ok(())) else { break };
        for hit in &hits {
            if found[hit.finding].as_ref().is_none_or(|(_, has_check)| !has_check && hit.check.is_some()) {
                (found[hit.finding], last_hit) = (Some((plan.clone(), hit.check.is_some())), round);
            }
        }
        if runner.machine.feedback.coverage() > coverage || corpus.is_empty() {
            learn(generator, &runner.machine);
            corpus.push((plan, runner.machine.feedback.comparisons.clone()));
            last_news = round;
        }
    }
}

fn learn(generator: &mut Generator, machine: &Machine) {
    let (known, feedback) = (&mut generator.known, &machine.feedback);
    for number in feedback.comparisons.iter().flat_map(|(left, right)| [*left, *right]) {
        if known.numbers.len() < MAX_NUMBERS && !known.numbers.contains(&number) {
            known.numbers.push(number);
        }
    }
    known.texts.clone_from(&feedback.texts);
    known.types.clone_from(&feedback.types);
    known.fields.clone_from(&feedback.fields);
}

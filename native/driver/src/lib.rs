//! Selects methods and schedules their proofs. Knows no output format.

mod advice;
mod allowance;
mod attempt;
mod callers;
mod confirming;
mod emit;
mod glance;
mod grounds;
mod inquiry;
mod ladder;
mod library_calls;
mod paring;
mod recall;
mod schedule;
mod selection;
mod sieve;
mod triage;
mod verdict;

pub use emit::Stage;

use byteback_analysis::Program;
use byteback_hierarchy::Obstacle;
use byteback_model::{Cancellation, Guarantors, RunResult, Settings, Verdict};
use confirming::Confirmer;
use grounds::Grounds;
use recall::Record;
use std::io::Write;

/// The run cannot be made. Names the cause and the remedy.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(pub String);

impl From<Obstacle> for Error {
    fn from(obstacle: Obstacle) -> Error {
        Error(obstacle.help.map_or(obstacle.message.clone(), |help| format!("{}; {help}", obstacle.message)))
    }
}

/// Told, from any thread, how many methods are done and how many there are.
pub type Progress<'a> = &'a (dyn Fn(usize, usize) + Sync);

pub fn check(settings: &Settings, progress: Progress, cancellation: &Cancellation) -> Result<RunResult, Error> {
    in_pool(settings, |program| {
        let engine = byteback_engines::start(&settings.engine, cancellation).map_err(|error| Error(error.0))?;
        let tasks = selection::tasks(program, &settings.selection)?;
        let key = recall::key(program, settings);
        let record = key.and_then(|key| Record::decode(&engine.recall(&key)?, tasks.selected.len()));
        let grounds =
            Grounds::new(program, &tasks, record.iter().flat_map(|record| record.guarantors.clone()).collect());
        let confirmed_key = key.map(|key| recall::key_of_confirmed(&key, engine.name(), settings));
        let confirmed = confirmed_key.and_then(|key| engine.recall(&key));
        let (is_known, confirmer) = (confirmed.is_some(), Confirmer::new(settings.reproducers, confirmed));
        let mut run = schedule::Run::new(program, &grounds, &*engine, settings.engine.timeout, progress, cancellation);
        run.confirmer = settings.confirms.then_some(&confirmer);
        let methods = run.check(&tasks.selected, record.as_ref().unwrap_or(&Record::default()))?;
        // Dependencies are read during the run, so they must still be what the key was made of.
        let is_unchanged = || recall::key(program, settings) == key;
        if let Some((key, bytes)) = confirmed_key.zip(confirmer.encode()).filter(|_| !is_known && is_unchanged()) {
            engine.remember(&key, &bytes);
        }
        let guarantors = grounds.table(&methods);
        let result = |methods, guarantors, mut warnings: Vec<String>| {
            warnings.extend(engine.warning());
            RunResult { engine: engine.name(), methods, guarantors, warnings }
        };
        if let Some(record) = record {
            return Ok(result(methods, guarantors, record.warnings));
        }
        let warnings = warnings(program);
        if let Some(key) = key.filter(|_| is_unchanged()) {
            engine.remember(&key, &Record::of(&methods, &guarantors, &warnings).encode());
        }
        Ok(result(methods, guarantors, warnings))
    })
}

/// Prints a stage of the selected methods. Gives the methods that could not be taken that far.
pub fn emit(settings: &Settings, stage: Stage, out: &mut (dyn Write + Send)) -> Result<RunResult, Error> {
    in_pool(settings, |program| {
        let methods = emit::print(program, &selection::tasks(program, &settings.selection)?.selected, stage, out)?;
        Ok(RunResult { engine: "none", methods, guarantors: Guarantors::new(), warnings: warnings(program) })
    })
}

/// Prints the library methods that the selected methods call, and whether each has a contract.
pub fn list_calls(settings: &Settings, out: &mut (dyn Write + Send)) -> Result<RunResult, Error> {
    in_pool(settings, |program| {
        let table = library_calls::table(program, &selection::tasks(program, &settings.selection)?.selected);
        out.write_all(table.as_bytes()).map_err(|error| Error(format!("cannot write the output: {error}")))?;
        Ok(RunResult {
            engine: "none",
            methods: Vec::new(),
            guarantors: Guarantors::new(),
            warnings: warnings(program),
        })
    })
}

/// Proves the selected methods, and prints what their proofs inferred and needed. Gives those that have no proof.
pub fn list_inferred(
    settings: &Settings,
    out: &mut (dyn Write + Send),
    cancellation: &Cancellation,
) -> Result<RunResult, Error> {
    in_pool(settings, |program| {
        let engine = byteback_engines::start(&settings.engine, cancellation).map_err(|error| Error(error.0))?;
        let tasks = selection::tasks(program, &settings.selection)?;
        let grounds = Grounds::new(program, &tasks, Guarantors::new());
        let mut run =
            schedule::Run::new(program, &grounds, &*engine, settings.engine.timeout, &|_, _| {}, cancellation);
        run.listings = Some(Default::default());
        let mut methods = run.check(&tasks.selected, &Record::default())?;
        let listings = tasks.selected.iter().filter_map(|task| run.listings.as_ref()?.get(&task.method));
        let written = out.write_all(listings.collect::<String>().as_bytes());
        written.map_err(|error| Error(format!("cannot write the output: {error}")))?;
        methods.retain(|method| matches!(method.verdict, Verdict::Invalid | Verdict::Unsupported | Verdict::Unknown));
        Ok(RunResult { engine: engine.name(), methods, guarantors: Guarantors::new(), warnings: warnings(program) })
    })
}

/// A pool of the run's own, so that a host process keeps no threads of ours.
fn in_pool(
    settings: &Settings,
    work: impl FnOnce(&Program) -> Result<RunResult, Error> + Send,
) -> Result<RunResult, Error> {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(settings.jobs).stack_size(byteback_analysis::STACK_BYTES).build();
    let pool =
        pool.map_err(|error| Error(format!("cannot start {} threads: {error}; lower `--jobs`", settings.jobs)))?;
    pool.install(|| work(&selection::open(settings)?))
}

fn warnings(program: &Program) -> Vec<String> {
    let about_library =
        [Vec::from_iter(program.contracts.library.warning()), program.contracts.warnings_of_restated()].concat();
    let about_contracts = [
        about_library,
        program.contracts.unmatched_in_dependencies(),
        program.unseen_overrides(),
        program.nullness_warnings(),
    ]
    .concat();
    // Asked last, since the others may load classes that it has something to say about.
    [program.hierarchy.class_path.warnings(), about_contracts].concat()
}

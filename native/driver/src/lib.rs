//! Selects methods and schedules their proofs. Knows no output format.

mod advice;
mod allowance;
mod answer;
mod attempt;
mod budget;
mod callers;
mod claims;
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
mod slices;
mod slicing;
mod triage;
mod verdict;
mod writers;

pub use emit::Stage;

use byteback_analysis::Program;
use byteback_hierarchy::Obstacle;
use byteback_model::{Cancellation, Guarantors, RunResult, Settings, Verdict};
use byteback_reads::Reads;
use confirming::Confirmer;
use grounds::Grounds;
use recall::{Recalled, Summary};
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
    in_pool(settings, |program, opening| {
        let tasks = selection::tasks(program, &settings.selection)?;
        let engine = byteback_engines::start_for(tasks.selected.len(), &settings.engine, cancellation);
        let engine = engine.map_err(|error| Error(error.0))?;
        let (key, inputs) = (recall::key(program, settings), program.hierarchy.class_path.state());
        let grounds = Grounds::new(program, &tasks);
        let recalled = key.and_then(|key| Recalled::decode(&engine.recall(&key)?, &inputs, &tasks.selected, &grounds));
        let Recalled { results, summary } = recalled.unwrap_or_else(|| Recalled::nothing(&tasks.selected));
        let confirmer = Confirmer { wants_tests: settings.reproducers };
        let mut run = schedule::Run::new(program, &grounds, &*engine, settings.engine.timeout, progress, cancellation);
        run.confirmer = settings.confirms.then_some(&confirmer);
        let worked = run.check(&tasks.selected, results)?;
        let Summary { guarantors, mut warnings } = summary.unwrap_or_else(|| {
            let guarantors = grounds.table(worked.iter().map(|(method, _)| method));
            let summary = Summary { guarantors, warnings: warnings(program) };
            // Dependencies are read during the run, so they must still be what the key was made of.
            if let Some(key) = key.filter(|_| recall::key(program, settings) == key)
                && let Some(bytes) = recall::encode(inputs, opening, &tasks.selected, &worked, &grounds, &summary)
            {
                engine.remember(&key, &bytes);
            }
            summary
        });
        warnings.extend(engine.warning());
        let methods = worked.into_iter().map(|(method, _)| method).collect();
        Ok(RunResult { engine: engine.name(), methods, guarantors, warnings })
    })
}

/// Prints a stage of the selected methods. Gives the methods that could not be taken that far.
pub fn emit(settings: &Settings, stage: Stage, out: &mut (dyn Write + Send)) -> Result<RunResult, Error> {
    in_pool(settings, |program, _| {
        let methods = emit::print(program, &selection::tasks(program, &settings.selection)?.selected, stage, out)?;
        Ok(RunResult { engine: "none", methods, guarantors: Guarantors::new(), warnings: warnings(program) })
    })
}

/// Prints the library methods that the selected methods call, and whether each has a contract.
pub fn list_calls(settings: &Settings, out: &mut (dyn Write + Send)) -> Result<RunResult, Error> {
    in_pool(settings, |program, _| {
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
    in_pool(settings, |program, _| {
        let engine = byteback_engines::start(&settings.engine, cancellation).map_err(|error| Error(error.0))?;
        let tasks = selection::tasks(program, &settings.selection)?;
        let grounds = Grounds::new(program, &tasks);
        let mut run =
            schedule::Run::new(program, &grounds, &*engine, settings.engine.timeout, &|_, _| {}, cancellation);
        run.listings = Some(Default::default());
        let worked = run.check(&tasks.selected, Recalled::nothing(&tasks.selected).results)?;
        let mut methods: Vec<_> = worked.into_iter().map(|(method, _)| method).collect();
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
    work: impl FnOnce(&Program, &Reads) -> Result<RunResult, Error> + Send,
) -> Result<RunResult, Error> {
    let pool =
        rayon::ThreadPoolBuilder::new().num_threads(settings.jobs).stack_size(byteback_analysis::STACK_BYTES).build();
    let pool =
        pool.map_err(|error| Error(format!("cannot start {} threads: {error}; lower `--jobs`", settings.jobs)))?;
    pool.install(|| selection::open(settings).and_then(|(program, opening)| work(&program, &opening)))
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

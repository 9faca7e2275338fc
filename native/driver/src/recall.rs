//! Remembers each method's result with what it was computed from, so that a run works out only what an edit touches.

use crate::grounds::Grounds;
use crate::selection::Task;
use crate::writers::Found;
use byteback_analysis::Program;
use byteback_model::{EngineSettings, Guarantors, MethodResult, Settings, Verdict, stamp};
use byteback_reads::{Answer, Digest, Graph, Input, Inputs, Node, Reads, Writer, capture, digest_of};
use rayon::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use std::time::Duration;

/// A task's entry of the report, and what that was computed from.
pub type Worked = (MethodResult, Reads);

/// Of all that bears on a run beside its [`Inputs`]. `None` if the run is not to be remembered.
pub fn key(program: &Program, settings: &Settings) -> Option<[u8; 32]> {
    settings.engine.cache_dir.as_ref()?;
    let (tool, classes) = (stamp(&settings.engine.executable)?, program.hierarchy.class_path.fingerprint()?);
    let engine = EngineSettings { cache_dir: None, ..settings.engine.clone() };
    let settings = Settings { engine, jobs: 1, index_cache: None, ..settings.clone() };
    Some(blake3::hash(format!("{tool} {classes} {settings:?}").as_bytes()).into())
}

/// What is said of the run as a whole.
#[derive(Serialize, Deserialize)]
pub struct Summary {
    pub guarantors: Guarantors,
    pub warnings: Vec<String>,
}

/// Its parameters let it be written from borrowed parts.
#[derive(Serialize, Deserialize)]
struct Record<Result, Writers, Whole> {
    inputs: Inputs,
    graph: Graph,
    /// What was read to open the program, on which every result depends.
    opening: Node,
    /// Each with the digest of its task.
    results: Vec<(Digest, Node, Result)>,
    writers: Vec<(Node, Writers)>,
    summary: Whole,
}

pub struct Recalled {
    /// For each task, the result that still holds.
    pub results: Vec<Option<Worked>>,
    /// Set if nothing at all has changed.
    pub summary: Option<Summary>,
}

impl Recalled {
    pub fn nothing(tasks: &[Task]) -> Recalled {
        Recalled { results: tasks.iter().map(|_| None).collect(), summary: None }
    }

    #[allow(clippy::disallowed_methods, reason = "each question captures its own reads")]
    pub fn decode(bytes: &[u8], inputs: &Inputs, tasks: &[Task], grounds: &Grounds) -> Option<Recalled> {
        let record: Record<MethodResult, Found, Summary> = postcard::from_bytes(bytes).ok()?;
        let changed = inputs.changed_since(&record.inputs);
        let is_unchanged = !changed.contains(&Input::EVERYTHING);
        let indices: FxHashMap<Digest, usize> =
            tasks.par_iter().map(digest_of).enumerate().map(|(a, b)| (b, a)).collect();
        // A result that came of chance is worked out again, and then the run's summary needs the answers.
        let is_whole = is_unchanged && !record.graph.has_read(Input::CHANCE);
        let standing = |roots: Vec<Node>| {
            let holds = |answer: &&Answer| is_whole || capture(|| grounds.ask_again(answer)).1.are(answer);
            let open = record.graph.open_answers(roots.into_iter(), &changed);
            let held: FxHashSet<&Answer> = open.into_par_iter().filter(holds).collect();
            record.graph.standing(&changed, |answer| held.contains(answer))
        };
        // These come first, since the results' questions go by them.
        let first = standing(record.writers.iter().map(|(node, _)| *node).chain([record.opening]).collect());
        first.get(record.opening as usize)?.as_ref()?;
        let writers =
            record.writers.into_iter().filter_map(|(node, found)| Some((found, first.get(node as usize)?.clone()?)));
        grounds.writers.recall(writers.collect());
        let kept = record.results.iter().filter(|(task, ..)| indices.contains_key(task));
        let standing = standing(kept.map(|(_, node, _)| *node).collect());
        let mut results = Recalled::nothing(tasks).results;
        for (task, node, result) in record.results {
            if let Some((index, reads)) = indices.get(&task).zip(standing.get(node as usize)?.clone()) {
                let cached = result.cached || result.verdict == Verdict::Verified || !result.time.is_zero();
                results[*index] = Some((MethodResult { cached, time: Duration::ZERO, ..result }, reads));
            }
        }
        if is_whole && results.iter().any(Option::is_none) {
            return None;
        }
        Some(Recalled { results, summary: is_whole.then_some(record.summary) })
    }
}

#[allow(clippy::disallowed_methods, reason = "no verdict is worked out here")]
pub fn encode(
    inputs: Inputs,
    opening: &Reads,
    tasks: &[Task],
    all: &[Worked],
    grounds: &Grounds,
    summary: &Summary,
) -> Option<Vec<u8>> {
    let (found, mut writer) = (grounds.writers.all_found(), Writer::default());
    let writers = found.iter().map(|(found, reads)| (writer.add(reads), found)).collect();
    let opening = writer.add(opening);
    let digests: Vec<Digest> = tasks.par_iter().map(digest_of).collect();
    let results =
        digests.into_iter().zip(all).map(|(task, (result, reads))| (task, writer.add(reads), result)).collect();
    postcard::to_stdvec(&Record { inputs, graph: writer.finish(), opening, results, writers, summary }).ok()
}

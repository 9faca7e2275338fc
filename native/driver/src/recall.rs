//! Remembers which methods passed, under a hash of the whole run, so that an unchanged run builds no proofs.
//!
//! After any change this misses, and the proof cache takes over method by method.

use crate::selection::Task;
use crate::verdict::Entry;
use byteback_analysis::Program;
use byteback_hierarchy::position;
use byteback_model::{Guarantors, MethodResult, Settings, Verdict, stamp};
use serde::{Deserialize, Serialize};
use std::collections::BTreeSet;

const PASSING: [Verdict; 3] = [Verdict::Verified, Verdict::Trusted, Verdict::Trivial];

/// The verdict's index in `PASSING`, and then as in a [`MethodResult`]: the line, `assumptions`, `ignores_implicit`,
/// `is_unbounded` and `trusted`, and last `rests_on`, `initialisers` and the three `assumed_` sets.
#[derive(Clone, Serialize, Deserialize)]
struct Pass(usize, Option<u32>, usize, bool, bool, Vec<String>, [BTreeSet<String>; 5]);

#[derive(Default, Serialize, Deserialize)]
pub struct Record {
    /// One for each task. A method with findings or warnings is worked out again.
    passes: Vec<Option<Pass>>,
    pub guarantors: Guarantors,
    pub warnings: Vec<String>,
}

/// `None` if the run is not to be remembered.
pub fn key(program: &Program, settings: &Settings) -> Option<[u8; 32]> {
    settings.engine.cache_dir.as_ref()?;
    let (tool, classes) = (stamp(&settings.engine.executable)?, program.hierarchy.class_path.fingerprint()?);
    Some(blake3::hash(format!("{tool} {classes} {:?} {:?}", settings.selection, settings.semantics).as_bytes()).into())
}

/// The key under which the run's confirmed findings are kept.
pub fn key_of_confirmed(run: &[u8; 32], engine: &str, settings: &Settings) -> [u8; 32] {
    let about = format!("confirmed {engine} {:?} {}", settings.engine.timeout, settings.reproducers);
    blake3::keyed_hash(run, about.as_bytes()).into()
}

impl Record {
    pub fn of(methods: &[MethodResult], guarantors: &Guarantors, warnings: &[String]) -> Record {
        let pass = |method: &MethodResult| {
            let verdict =
                PASSING.iter().position(|passing| *passing == method.verdict && method.warnings.is_empty())?;
            let MethodResult { assumptions, ignores_implicit, is_unbounded, .. } = *method;
            let (line, trusted) = (method.position.line, method.trusted.clone());
            let MethodResult { rests_on, initialisers, assumed_to_end, assumed_non_null, assumed_set, .. } = method;
            let names = [rests_on, initialisers, assumed_to_end, assumed_non_null, assumed_set].map(BTreeSet::clone);
            Some(Pass(verdict, line, assumptions, ignores_implicit, is_unbounded, trusted, names))
        };
        Record {
            passes: methods.iter().map(pass).collect(),
            guarantors: guarantors.clone(),
            warnings: warnings.to_vec(),
        }
    }

    pub fn decode(bytes: &[u8], tasks: usize) -> Option<Record> {
        serde_json::from_slice(bytes).ok().filter(|record: &Record| record.passes.len() == tasks)
    }

    pub fn encode(&self) -> Vec<u8> {
        serde_json::to_vec(self).unwrap_or_default()
    }

    /// The finished entry for the task at an index, if it passed.
    pub fn entry(&self, index: usize, task: &Task) -> Option<Entry> {
        let Pass(verdict, line, assumptions, ignores_implicit, is_unbounded, trusted, names) =
            self.passes.get(index)?.clone()?;
        let [rests_on, initialisers, assumed_to_end, assumed_non_null, assumed_set] = names;
        let Entry(blank) = Entry::at(task, position(&task.class, line.unwrap_or(0)));
        let verdict = *PASSING.get(verdict)?;
        let cached = verdict == Verdict::Verified;
        Some(Entry(MethodResult {
            verdict,
            cached,
            assumptions,
            ignores_implicit,
            is_unbounded,
            trusted,
            rests_on,
            initialisers,
            assumed_to_end,
            assumed_non_null,
            assumed_set,
            ..blank
        }))
    }
}

//! Which tasks answer for each class invariant. That takes a look into every body, so it is kept between runs by class.

use crate::selection::{Part, Task, Tasks};
use crate::triage;
use byteback_analysis::Program;
use byteback_reads::{Digest, Memo, Once, Reads, capture, digest_of};
use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

/// What is found for one invariant among the tasks of one class.
#[derive(Serialize, Deserialize)]
pub struct Found {
    invariant: usize,
    tasks: Digest,
    /// Indices into those tasks.
    writers: Vec<usize>,
}

pub struct Writers<'a> {
    program: &'a Program,
    tasks: &'a Tasks,
    groups: Once<Vec<(Digest, &'a [Task])>>,
    found: Memo<(usize, Digest), Vec<usize>>,
}

impl<'a> Writers<'a> {
    pub fn new(program: &'a Program, tasks: &'a Tasks) -> Self {
        Writers { program, tasks, groups: Once::default(), found: Memo::default() }
    }

    pub fn of(&self, invariant: usize) -> Vec<&'a Task> {
        let answers =
            |part: &Part| matches!(part, Part::Method(method) if triage::answers_for(self.program, method, invariant));
        let mut all = Vec::new();
        for (digest, tasks) in self.groups() {
            let writers = self.found.get_or(&(invariant, *digest), || {
                // The index means the same only while the invariants do.
                self.program.invariants();
                (0..tasks.len()).filter(|index| tasks[*index].parts.iter().any(answers)).collect()
            });
            all.extend(writers.into_iter().map(|index| &tasks[index]));
        }
        all
    }

    /// Takes over what an earlier run found, and whose reads stand.
    pub fn recall(&self, standing: Vec<(Found, Reads)>) {
        if standing.is_empty() {
            return;
        }
        let groups: FxHashSet<&Digest> = self.groups().iter().map(|(digest, _)| digest).collect();
        for (Found { invariant, tasks, writers }, reads) in standing {
            if groups.contains(&tasks) {
                self.found.insert((invariant, tasks), writers, &reads);
            }
        }
    }

    pub fn all_found(&self) -> Vec<(Found, Reads)> {
        let with_reads = |(invariant, tasks)| {
            let (writers, reads) = capture(|| self.found.get(&(invariant, tasks)));
            Some((Found { invariant, tasks, writers: writers? }, reads))
        };
        self.found.keys().into_iter().filter_map(with_reads).collect()
    }

    fn groups(&self) -> &[(Digest, &'a [Task])] {
        self.groups.get_or_init(|| self.tasks.by_class().map(|tasks| (digest_of(tasks), tasks)).collect())
    }
}

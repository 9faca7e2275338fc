//! The reads of many results, as they are kept between runs.

use crate::{Answer, Input, Reads};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// A list as short as this is copied into those that have it, so that equal reads mostly become one node.
const SHORT: usize = 24;

/// An index into a [`Graph`].
pub type Node = u32;

/// Each node comes after its parts.
#[derive(Default, Serialize, Deserialize)]
pub struct Graph(Vec<Kept>);

#[derive(Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
enum Kept {
    Input(Input),
    Answer(Arc<Answer>),
    All(Vec<Node>),
}

impl Graph {
    pub fn has_read(&self, input: Input) -> bool {
        self.0.contains(&Kept::Input(input))
    }

    /// The answers on which it depends whether the roots still hold. A root that read a changed input needs none.
    pub fn open_answers(&self, roots: impl Iterator<Item = Node>, changed: &FxHashSet<Input>) -> Vec<&Answer> {
        let (standing, mut is_needed) = (self.standing(changed, |_| true), vec![false; self.0.len()]);
        let stands = |root: &Node| standing.get(*root as usize).is_some_and(Option::is_some);
        roots.filter(stands).for_each(|root| is_needed[root as usize] = true);
        let mut open = Vec::new();
        for (index, kept) in self.0.iter().enumerate().rev() {
            match kept {
                Kept::Answer(answer) if is_needed[index] => open.push(&**answer),
                Kept::All(parts) if is_needed[index] => parts.iter().for_each(|part| is_needed[*part as usize] = true),
                _ => {}
            }
        }
        open
    }

    /// The reads of each node, if they are all as they were.
    pub fn standing(&self, changed: &FxHashSet<Input>, holds: impl Fn(&Answer) -> bool) -> Vec<Option<Reads>> {
        let mut all: Vec<Option<Reads>> = Vec::with_capacity(self.0.len());
        for kept in &self.0 {
            all.push(match kept {
                Kept::Input(input) => (!changed.contains(input)).then_some(Reads::Input(*input)),
                Kept::Answer(answer) => holds(answer).then(|| Reads::Answer(answer.clone())),
                Kept::All(parts) => {
                    parts.iter().map(|part| all.get(*part as usize)?.clone()).collect::<Option<_>>().map(Reads::All)
                }
            });
        }
        all
    }
}

/// Builds a [`Graph`]. It borrows the reads, since it knows them by their addresses.
#[derive(Default)]
pub struct Writer<'a> {
    graph: Graph,
    by_identity: FxHashMap<u64, (Node, &'a Reads)>,
    by_content: FxHashMap<Kept, Node>,
}

impl<'a> Writer<'a> {
    pub fn add(&mut self, reads: &'a Reads) -> Node {
        if let Some((node, _)) = self.by_identity.get(&reads.identity()) {
            return *node;
        }
        let kept = match reads {
            Reads::Nothing => Kept::All(Vec::new()),
            Reads::Input(input) => Kept::Input(*input),
            Reads::Answer(answer) => Kept::Answer(answer.clone()),
            Reads::All(all) => Kept::All(self.parts(all)),
        };
        let Graph(nodes) = &mut self.graph;
        let node = *self.by_content.entry(kept).or_insert_with_key(|kept| {
            nodes.push(kept.clone());
            nodes.len() as Node - 1
        });
        self.by_identity.insert(reads.identity(), (node, reads));
        node
    }

    pub fn finish(self) -> Graph {
        self.graph
    }

    fn parts(&mut self, all: &'a [Reads]) -> Vec<Node> {
        let mut parts = Vec::new();
        for part in all {
            let node = self.add(part);
            match &self.graph.0[node as usize] {
                Kept::All(inner) if inner.len() <= SHORT => parts.extend(inner),
                _ => parts.push(node),
            }
        }
        parts.sort_unstable();
        parts.dedup();
        parts
    }
}

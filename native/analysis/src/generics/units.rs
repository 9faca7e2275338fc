//! Checks pieces of code against the doubts so far, on as many threads as the run has.

use super::doubts::{Doubt, Doubts, Slot};
use super::facts::Known;
use super::graph::{Graph, JUNK, NOTHING};
use super::inference::Inference;
use crate::{Program, STACK_BYTES};
use byteback_classfile::{Class, Language, Name};
use byteback_hierarchy::MethodId;
use byteback_reads::Once;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::thread;

/// Fewer units are not worth a thread.
const PER_THREAD: usize = 64;
const FIRST_WITH_NESTS: u16 = 55;

pub(super) fn nest_of(class: &Class) -> Name {
    let name = class.nest_host.as_ref().unwrap_or(&class.name);
    // Other class files tell it only by their names.
    if class.language == Language::Java && class.major_version >= FIRST_WITH_NESTS {
        return name.clone();
    }
    let simple = name.rfind('/').map_or(0, |slash| slash + 1);
    let end = name[simple..].match_indices('$').map(|(at, _)| simple + at).find(|at| *at > simple);
    end.map_or_else(|| name.clone(), |end| name[..end].into())
}

/// What is checked in one graph.
#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Unit {
    Method(MethodId),
    /// In a class: a declaration, and the method that runs in its place.
    Override(Name, MethodId, MethodId),
    /// A lambda's body or a helper, as code that is not understood may call it.
    Abandoned(MethodId),
}

#[derive(Default)]
pub(super) struct Checked {
    /// For each run through a body.
    pub facts: Vec<(MethodId, Known)>,
    /// The slots whose doubts it depends on.
    pub asked: Vec<Slot>,
    pub raised: Vec<Doubt>,
}

/// `None` for a unit that is not understood.
///
/// The run's own workers may all be waiting for the result, and one that waited in its pool could take up a proof that
/// asks for it too. So these are other threads.
#[allow(clippy::disallowed_methods, reason = "each result brings its reads")]
pub(super) fn check_all(program: &Program, doubts: &Doubts, units: &[&Unit]) -> Vec<Option<Checked>> {
    let (next, results) = (AtomicUsize::new(0), Vec::from_iter(units.iter().map(|_| Once::default())));
    let work = || {
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        for index in indices.take_while(|index| *index < units.len()) {
            results[index].get_or_init(|| check(program, doubts, units[index]));
        }
    };
    thread::scope(|scope| {
        for _ in 1..rayon::current_num_threads().min(units.len() / PER_THREAD) {
            // The others do the work of one that cannot be started.
            drop(thread::Builder::new().stack_size(STACK_BYTES).spawn_scoped(scope, work));
        }
        work();
    });
    // This also notes here what the other threads have read.
    results.into_iter().map(|result| result.into_inner().flatten()).collect()
}

fn check(program: &Program, doubts: &Doubts, unit: &Unit) -> Option<Checked> {
    let class = match unit {
        Unit::Method(method) | Unit::Abandoned(method) => method.class.clone(),
        Unit::Override(name, ..) => program.hierarchy.class(name).ok()?,
    };
    let mut inference = Inference::new(Graph::new(program, doubts, nest_of(&class))?);
    match unit {
        Unit::Method(method) => inference.check_method(method),
        Unit::Override(_, declared, own) => inference.check_override(&class, declared, own),
        Unit::Abandoned(method) => {
            let result = inference.run(method, &vec![JUNK; method.argument_types().len()]);
            inference.graph.flow(result, NOTHING);
        }
    }
    let Inference { mut graph, questions, entries, .. } = inference;
    graph.solve();
    let mut answers = |questions: Vec<_>| {
        questions.iter().filter_map(|(site, question)| Some((*site, graph.answer(question)?))).collect()
    };
    let facts = questions.into_iter().map(|(method, questions)| (method, answers(questions))).collect();
    let Graph { mut asked, mut raised, is_lost, writes, nest, is_irregular, served, .. } = graph;
    raised.extend(served.into_iter().filter(|_| is_irregular).map(|class| Doubt::Polluted(Slot::Clients(class))));
    if writes {
        raised.extend(entries.into_iter().map(|entry| Doubt::Polluted(Slot::Writes(entry))));
        raised.extend([Doubt::Writer(nest), Doubt::Polluted(Slot::AnyWrite)]);
    }
    asked.dedup();
    (!is_lost).then_some(Checked { facts, asked, raised })
}

//! Looks for real runs behind a failed method's findings, and puts what it finds into them.

use crate::inquiry::Inquiry;
use crate::selection::{Part, Task};
use byteback_analysis::Program;
use byteback_confirm::{Seed, Witness, search};
use byteback_hierarchy::{MethodId, simple_name};
use byteback_model::{Confirmation, Finding, as_fact};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::sync::{Mutex, PoisonError};

const NO_REPRODUCER: &str = "there is no reproducer, since a test of the erased classes cannot observe this";

/// What a method's proofs leave for the search.
#[derive(Default)]
pub struct Leads {
    seeds: Vec<Seed>,
    was_glanced: bool,
}

impl Leads {
    pub fn add(&mut self, inquiry: &Inquiry) {
        let best = &inquiry.own.best;
        self.seeds.extend(best.models.values().map(|model| Seed::new(&best.proof.inputs, model)));
        self.was_glanced |= inquiry.glance.has_looked();
    }
}

pub struct Confirmer {
    wants_tests: bool,
    /// By method, also where nothing was found. An unchanged run starts with what the last one had.
    known: Mutex<BTreeMap<String, Vec<Confirmed>>>,
}

impl Confirmer {
    pub fn new(wants_tests: bool, remembered: Option<Vec<u8>>) -> Confirmer {
        let known = remembered.and_then(|bytes| serde_json::from_slice(&bytes).ok()).unwrap_or_default();
        Confirmer { wants_tests, known: Mutex::new(known) }
    }

    /// `None` if no method has failed.
    pub fn encode(self) -> Option<Vec<u8>> {
        let known = self.known.into_inner().ok().filter(|known| !known.is_empty())?;
        serde_json::to_vec(&known).ok()
    }

    pub fn confirm(&self, program: &Program, task: &Task, findings: &mut [Finding], leads: &Leads) {
        if !task.parts.iter().any(|part| matches!(part, Part::Method(method) if *method == task.method)) {
            return;
        }
        let (key, lock) = (format!("{:?}", task.key()), || self.known.lock().unwrap_or_else(PoisonError::into_inner));
        let known = lock().get(&key).cloned();
        let all = known.unwrap_or_else(|| confirm(program, task, findings, leads, self.wants_tests));
        apply(&all, findings);
        lock().insert(key, all);
    }
}

/// What a real run adds to a finding.
#[derive(Clone, Serialize, Deserialize)]
struct Confirmed {
    /// The finding, which another engine may not have.
    about: (Option<u32>, String),
    confirmation: Confirmation,
    counterexample: Vec<(String, String)>,
    notes: Vec<String>,
}

fn identity(finding: &Finding) -> (Option<u32>, String) {
    (finding.position.line, finding.message.clone())
}

/// Letters and digits that tell the method's tests from all others in its package, also where case does not count.
fn test_name(method: &MethodId, number: usize) -> String {
    let capitalised = |text: &str| {
        let mut letters = text.chars().filter(char::is_ascii_alphanumeric).skip_while(char::is_ascii_digit).take(60);
        letters.next().map(|first| first.to_ascii_uppercase()).into_iter().chain(letters).collect::<String>()
    };
    let (class, name) = (method.class.name.rsplit('/').next().unwrap_or_default(), &method.name);
    let digest =
        blake3::hash(format!("{} {name} {} {number}", method.class.name, method.signature.descriptor).as_bytes());
    format!("{}{}_{}", capitalised(class), capitalised(name), &digest.to_hex()[..6])
}

fn confirm(program: &Program, task: &Task, findings: &[Finding], leads: &Leads, wants_tests: bool) -> Vec<Confirmed> {
    let method = &task.method;
    let describe = |(number, (finding, witness)): (usize, (&Finding, Option<Witness>))| {
        let witness = witness?;
        let message = format!("{}: {}", simple_name(&method.class.name), as_fact(&finding.message));
        let test = || byteback_reproducer::reproducer(program, method, &witness, &test_name(method, number), &message);
        let reproducer = wants_tests.then(test).flatten();
        let stand_ins = witness.stood_in.iter().map(|callee| {
            format!("the run has its own `{callee:?}`; if no implementation may behave so, say that in its contract")
        });
        Some(Confirmed {
            about: identity(finding),
            counterexample: byteback_reproducer::counterexample(program, method, &witness),
            notes: stand_ins.chain((wants_tests && reproducer.is_none()).then(|| NO_REPRODUCER.to_owned())).collect(),
            confirmation: Confirmation {
                run: byteback_reproducer::statements(program, method, &witness),
                path: witness.path,
                cause: witness.cause,
                reproducer,
            },
        })
    };
    findings
        .iter()
        .zip(search(program, method, findings, &leads.seeds, leads.was_glanced))
        .enumerate()
        .filter_map(describe)
        .collect()
}

fn apply(all: &[Confirmed], findings: &mut [Finding]) {
    for finding in findings {
        if let Some(confirmed) = all.iter().find(|each| each.about == identity(finding)).cloned() {
            finding.confirmation = Some(confirmed.confirmation);
            (finding.counterexample, finding.notes) = (confirmed.counterexample, confirmed.notes);
        }
    }
}

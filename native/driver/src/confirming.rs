//! Looks for real runs behind a failed method's findings, and puts what it finds into them.

use crate::inquiry::Inquiry;
use crate::selection::{Part, Task};
use byteback_analysis::Program;
use byteback_confirm::{Seed, Witness, search};
use byteback_hierarchy::{MethodId, simple_name};
use byteback_model::{Confirmation, Finding, as_fact};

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

/// What a real run adds to a finding.
#[derive(Clone)]
struct Confirmed {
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

pub struct Confirmer {
    pub wants_tests: bool,
}

pub fn confirm(program: &Program, task: &Task, findings: &mut [Finding], leads: &Leads, confirmer: &Confirmer) {
    let (method, wants_tests) = (&task.method, confirmer.wants_tests);
    if !task.parts.iter().any(|part| matches!(part, Part::Method(own) if own == method)) {
        return;
    }
    let witnesses = search(program, method, findings, &leads.seeds, leads.was_glanced);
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
    let all: Vec<Confirmed> = findings.iter().zip(witnesses).enumerate().filter_map(describe).collect();
    apply(&all, findings);
}

fn apply(all: &[Confirmed], findings: &mut [Finding]) {
    for finding in findings {
        if let Some(confirmed) = all.iter().find(|each| each.about == identity(finding)).cloned() {
            finding.confirmation = Some(confirmed.confirmation);
            (finding.counterexample, finding.notes) = (confirmed.counterexample, confirmed.notes);
        }
    }
}

//! Looks for real runs behind a failed method's findings, and puts what it finds into them.

use crate::inquiry::Inquiry;
use crate::selection::{Part, Task};
use byteback_analysis::Program;
use byteback_confirm::{Leads, Seed, search};
use byteback_hierarchy::{MethodId, simple_name};
use byteback_model::{Confirmation, Finding, as_fact};
use byteback_proof::Zeal;

const NO_REPRODUCER: &str = "there is no reproducer, since a test of the erased classes cannot observe this";

pub fn add_leads(leads: &mut Leads, inquiry: &Inquiry) {
    let best = &inquiry.own.best;
    leads.seeds.extend(best.models.values().map(|model| Seed::new(&best.proof.inputs, model)));
    leads.was_glanced |= inquiry.glance.has_looked();
    leads.is_brief = inquiry.zeal != Zeal::Full;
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
    let witnesses = search(program, method, findings, leads);
    for (number, (finding, witness)) in findings.iter_mut().zip(witnesses).enumerate() {
        let Some(witness) = witness else { continue };
        let message = format!("{}: {}", simple_name(&method.class.name), as_fact(&finding.message));
        let test = || byteback_reproducer::reproducer(program, method, &witness, &test_name(method, number), &message);
        let reproducer = wants_tests.then(test).flatten();
        let stand_ins = witness.stood_in.iter().map(|callee| {
            format!("the run has its own `{callee:?}`; if no implementation may behave so, say that in its contract")
        });
        finding.notes =
            stand_ins.chain((wants_tests && reproducer.is_none()).then(|| NO_REPRODUCER.to_owned())).collect();
        finding.counterexample = byteback_reproducer::counterexample(program, method, &witness);
        let run = byteback_reproducer::statements(program, method, &witness);
        finding.confirmation = Some(Confirmation { run, path: witness.path, cause: witness.cause, reproducer });
    }
}

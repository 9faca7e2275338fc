//! What a finding says, which depends on whether a real run confirms it. Proofs word everything as a doubt.

use byteback_model::{Cause, Finding, FindingKind, Position, as_fact};

/// Of a longer path, a message has the start and the end.
const MAX_STEPS: usize = 12;

/// The confirmed come first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Certainty {
    Confirmed,
    /// No proof was tried, or none ended.
    Other,
    NotProved,
}

impl Certainty {
    pub fn of(finding: &Finding) -> Certainty {
        use FindingKind::*;
        match finding.kind {
            _ if finding.confirmation.is_some() => Certainty::Confirmed,
            Vacuous | Specification | Unsupported | Timeout => Certainty::Other,
            _ => Certainty::NotProved,
        }
    }

    pub fn name(self) -> Option<&'static str> {
        match self {
            Certainty::Confirmed => Some("confirmed"),
            Certainty::NotProved => Some("not proved"),
            Certainty::Other => None,
        }
    }
}

fn stated(finding: &Finding, message: &str) -> String {
    match Certainty::of(finding) {
        Certainty::Confirmed => format!("confirmed: {}", as_fact(message)),
        Certainty::NotProved if message.contains(" may ") => format!("not proved: {message}"),
        // Before a plain statement, the words would seem to deny it.
        Certainty::NotProved => format!("{message} (contract not proved)"),
        Certainty::Other => message.to_owned(),
    }
}

pub(crate) fn headline(finding: &Finding) -> String {
    stated(finding, &finding.message)
}

/// The headline for a place that has just named the kind.
pub(crate) fn after_kind(finding: &Finding) -> String {
    let shortened = finding.message.strip_prefix(finding.kind.name()).filter(|rest| rest.starts_with(" `"));
    stated(finding, shortened.map_or(&finding.message, str::trim_start))
}

pub(crate) fn label(finding: &Finding) -> String {
    if finding.confirmation.is_some() { as_fact(&finding.label) } else { finding.label.clone() }
}

/// A real run needs no excuse.
pub(crate) fn causes(finding: &Finding) -> &[Cause] {
    if finding.confirmation.is_some() { &[] } else { &finding.causes }
}

pub(crate) fn suggestion(finding: &Finding) -> Option<String> {
    let condition = finding.precondition.as_ref()?;
    Some(format!("the precondition `{condition}` is proved to rule this out; require it if every caller can meet it"))
}

fn path(finding: &Finding, steps: &[(Position, String)]) -> String {
    let step = |(Position { file, line }, words): &(Position, String)| match line {
        Some(line) if *file == finding.position.file => format!("line {line}: {words}"),
        Some(line) => format!("{file}:{line}: {words}"),
        None => format!("{file}: {words}"),
    };
    let mut lines: Vec<_> = steps.iter().map(step).collect();
    if lines.len() > MAX_STEPS + 1 {
        let left_out = MAX_STEPS / 2..lines.len() - MAX_STEPS / 2;
        lines.splice(left_out.clone(), [format!("... {} more steps", left_out.len())]);
    }
    lines.join("\n")
}

/// All that follows the excerpt, each with its heading. `reproducer` is the file that has the finding's test.
pub(crate) fn details(finding: &Finding, reproducer: Option<String>) -> Vec<(&'static str, String)> {
    let values: Vec<_> = finding.counterexample.iter().map(|(name, value)| format!("{name} = {value}")).collect();
    let mut details = vec![("counterexample", values.join(", "))];
    if let Some(confirmation) = &finding.confirmation {
        details.push(("run", confirmation.run.join("\n")));
        details.push(("path", path(finding, &confirmation.path)));
        details.extend(confirmation.cause.clone().map(|cause| ("cause", cause)));
    }
    details.extend(finding.notes.iter().map(|note| ("note", note.clone())));
    for cause in causes(finding) {
        details.extend([("cause", cause.message.clone()), ("help", cause.remedy.clone())]);
    }
    details.extend(suggestion(finding).into_iter().chain(finding.help.iter().cloned()).map(|help| ("help", help)));
    details.extend(reproducer.map(|file| ("reproducer", file)));
    details.retain(|(_, text)| !text.is_empty());
    details
}

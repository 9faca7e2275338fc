//! What a run prints: its warnings, its new findings and the summary.

use crate::report::{Item, Standing};
use crate::text::{counted, printable};
use crate::wording::Certainty;
use crate::{Report, Sources, message, names, summary, totals};
use std::cmp::Reverse;
use std::collections::HashSet;
use std::io::{self, Write};
use std::time::Duration;

/// How many findings are shown in full.
const MAX_SHOWN: usize = 25;
/// How many classes the others are listed by.
const MAX_CLASSES: usize = 20;
const MAX_SLOWEST: usize = 5;
/// A method that took less is not worth a line, even among the slowest.
const SLOW: Duration = Duration::from_millis(100);

/// The findings and warnings that the baseline does not accept: the confirmed first, and those of a file together.
pub fn findings(report: &Report, sources: &Sources, colour: bool, out: &mut dyn Write) -> io::Result<()> {
    let mut items = report.items();
    items.retain(|item| item.standing != Standing::Baselined);
    items.sort_by_key(|item| (item.standing == Standing::Warning, Certainty::of(item.finding)));
    let (shown, others) = items.split_at(items.len().min(MAX_SHOWN));
    let mut advised = HashSet::new();
    for &item in shown {
        let mut details = item.details();
        for (_, help) in details.iter_mut().filter(|(heading, text)| *heading == "help" && text.contains('\n')) {
            if !advised.insert(help.clone()) {
                *help = "as shown above".to_owned();
            }
        }
        writeln!(out, "{}\n", message::render_with(item, details, sources, colour))?;
    }
    if !others.is_empty() {
        by_class(others, out)?;
    }
    for method in report.run.methods.iter().filter(|method| !method.verdict.passes() && method.findings.is_empty()) {
        writeln!(out, "error: `{}` is {}\n", printable(&names::qualified(method)), method.verdict.name())?;
    }
    for warning in &report.run.warnings {
        writeln!(out, "warning: {}", printable(warning))?;
    }
    if !report.fixed.is_empty() {
        // Writing it now would accept the new findings too.
        let when = if report.passes() { "" } else { "once the new ones are fixed too, " };
        writeln!(out, "warning: the baseline accepts findings that are fixed; {when}drop them with --write-baseline:")?;
        report.fixed.iter().try_for_each(|line| writeln!(out, "    {line}"))?;
    }
    Ok(())
}

fn by_class(items: &[Item], out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{} not shown:", counted(items.len(), "more finding"))?;
    let mut classes = totals::tally(items.iter().map(|item| &item.method.class));
    let with_bugs: HashSet<_> =
        items.iter().filter(|item| item.is_confirmed()).map(|item| &item.method.class).collect();
    classes.sort_by_key(|(class, _)| !with_bugs.contains(class));
    for (class, _) in classes.iter().take(MAX_CLASSES) {
        let own = items.iter().filter(|item| item.method.class == **class);
        let confirmed = own.clone().filter(|item| item.is_confirmed()).count();
        let confirmed = if confirmed > 0 { format!(" ({confirmed} confirmed)") } else { String::new() };
        let kinds = totals::listed(own.map(|item| item.finding.kind.name()));
        writeln!(out, "    {}: {kinds}{confirmed}", printable(class))?;
    }
    if classes.len() > MAX_CLASSES {
        writeln!(out, "    and in {} more", classes.len() - MAX_CLASSES)?;
    }
    writeln!(out, "The reports (`--html`, `--json`, `--sarif`) have them all; `--include` selects a class.\n")
}

pub fn summary(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "byteback: {}", summary::verdicts(report))?;
    let assumptions = summary::assumptions(report);
    if !assumptions.is_empty() {
        writeln!(out, "byteback: assumed: {}", assumptions.join("; "))?;
    }
    summary::baseline(report).into_iter().try_for_each(|line| writeln!(out, "byteback: baseline: {line}"))?;
    totals::lines(report).into_iter().try_for_each(|line| writeln!(out, "byteback: {line}"))
}

/// Closes a run that took long.
pub fn slowest(report: &Report, time: Duration, out: &mut dyn Write) -> io::Result<()> {
    let mut slow: Vec<_> = report.run.methods.iter().filter(|method| !method.cached && method.time >= SLOW).collect();
    if slow.is_empty() {
        return Ok(());
    }
    slow.sort_by_key(|method| Reverse(method.time));
    writeln!(out, "byteback: took {} s; the slowest methods, by their time in the solver:", time.as_secs())?;
    slow.into_iter().take(MAX_SLOWEST).try_for_each(|method| {
        let (seconds, name) = (method.time.as_secs_f64(), names::qualified(method));
        writeln!(out, "{seconds:8.1} s  {} ({})", printable(&name), method.verdict.name())
    })
}

/// Closes `emit`, if some methods could not be taken as far as the stage asked for.
pub fn left_out(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    match report.run.methods.iter().filter(|method| !method.verdict.passes()).count() {
        0 => Ok(()),
        count => writeln!(out, "byteback: {} left out", counted(count, "method")),
    }
}

//! What a run prints: its warnings, its new findings and the summary.

use crate::report::Standing;
use crate::text::{counted, printable};
use crate::{Report, Sources, message, names, summary};
use std::io::{self, Write};

/// Every finding and warning that the baseline does not accept.
pub fn findings(report: &Report, sources: &Sources, colour: bool, out: &mut dyn Write) -> io::Result<()> {
    for item in report.items().into_iter().filter(|item| item.standing != Standing::Baselined) {
        writeln!(out, "{}\n", message::render(item, sources, colour))?;
    }
    for method in report.run.methods.iter().filter(|method| !method.verdict.passes() && method.findings.is_empty()) {
        writeln!(out, "error: `{}` is {}\n", printable(&names::qualified(method)), method.verdict.name())?;
    }
    for warning in &report.run.warnings {
        writeln!(out, "warning: {}", printable(warning))?;
    }
    if !report.fixed.is_empty() {
        writeln!(out, "warning: the baseline accepts findings that are fixed; drop them with --write-baseline:")?;
        report.fixed.iter().try_for_each(|line| writeln!(out, "    {line}"))?;
    }
    Ok(())
}

pub fn summary(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "byteback: {}", summary::verdicts(report))?;
    let assumptions = summary::assumptions(report);
    if !assumptions.is_empty() {
        writeln!(out, "byteback: assumed: {}", assumptions.join("; "))?;
    }
    summary::baseline(report).into_iter().try_for_each(|line| writeln!(out, "byteback: baseline: {line}"))
}

/// Closes `emit`, if some methods could not be taken as far as the stage asked for.
pub fn left_out(report: &Report, out: &mut dyn Write) -> io::Result<()> {
    match report.run.methods.iter().filter(|method| !method.verdict.passes()).count() {
        0 => Ok(()),
        count => writeln!(out, "byteback: {} left out", counted(count, "method")),
    }
}

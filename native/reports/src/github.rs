//! Workflow commands, which GitHub Actions shows beside the lines of a pull request.

use crate::report::Standing;
use crate::text::printable;
use crate::wording::Certainty;
use crate::{Report, Sources, message, names};
use std::io::{self, Write};

pub fn annotations(report: &Report, sources: &Sources, out: &mut dyn Write) -> io::Result<()> {
    for item in report.items() {
        let level = match item.standing {
            Standing::New => "error",
            Standing::Warning => "warning",
            Standing::Baselined => continue,
        };
        let position = &item.finding.position;
        let file = property(&sources.repository_path(&position.file));
        let line = position.line.map(|line| format!(",line={line}")).unwrap_or_default();
        let certainty = Certainty::of(item.finding).name().map(|name| format!(" ({name})")).unwrap_or_default();
        let (kind, method) = (item.finding.kind.name(), names::qualified(item.method));
        let title = property(&format!("ByteBack: {kind} in {method}{certainty}"));
        writeln!(out, "::{level} file={file}{line},title={title}::{}", data(&message::without_excerpts(item)))?;
    }
    Ok(())
}

fn data(text: &str) -> String {
    printable(text).replace('%', "%25").replace('\n', "%0A")
}

fn property(text: &str) -> String {
    data(text).replace(':', "%3A").replace(',', "%2C")
}

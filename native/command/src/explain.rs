//! `byteback explain`: what a kind of finding means, or the list of kinds.

use crate::{Console, Error, Status, suggestion};
use byteback_model::FindingKind;
use byteback_reports::explain;

pub fn run(name: Option<&str>, console: &mut Console) -> Result<Status, Error> {
    let text = match name {
        Some(name) => explain::text(FindingKind::named(name).ok_or_else(|| unknown(name))?),
        None => FindingKind::ALL.map(|kind| format!("{:<19} {}", kind.name(), explain::headline(kind))).join("\n"),
    };
    console.print(|out| writeln!(out, "{text}")).map(|()| Status::Success)
}

fn unknown(name: &str) -> Error {
    let remedy = suggestion(name, FindingKind::ALL.map(FindingKind::name));
    let remedy = remedy.unwrap_or("`byteback explain` lists the kinds".into());
    Error(format!("`{name}` is no kind of finding; {remedy}"))
}

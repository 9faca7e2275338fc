//! The baseline as sorted text: one finding a line and no totals, so that branches merge.

use super::{Baseline, Key};
use crate::text;
use byteback_model::FindingKind;
use std::fmt;

const VERSION: &str = "1";
const HEADER: &str = "\
# Findings that ByteBack accepts. Update this file with --write-baseline.
# method | descriptor | kind | subject | count";

impl Baseline {
    /// An error names the line, the cause and the remedy.
    pub fn parse(bytes: &[u8]) -> Result<Baseline, String> {
        let text = text::decode(bytes).map_err(|error| error.to_string())?;
        let lines = text.lines().map(str::trim).zip(1..);
        let mut lines = lines.filter(|(line, _)| !line.is_empty() && !line.starts_with('#'));
        if let Some((line, number)) = lines.next() {
            check_version(line).map_err(|cause| format!("line {number}: {cause}"))?;
        }
        let mut baseline = Baseline { comment: leading_comment(&text), ..Baseline::default() };
        let mut module = String::new();
        for (line, number) in lines {
            let located = |cause: String| format!("line {number}: {cause}");
            if let Some(name) = line.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')) {
                module = unescape(name).map_err(located)?;
            } else {
                let (key, count) = parse_entry(line).map_err(located)?;
                // A merge may keep a line of each branch; adding them up would accept findings that nobody saw.
                let known = baseline.modules.entry(module.clone()).or_default().entry(key).or_default();
                *known = count.max(*known);
            }
        }
        Ok(baseline)
    }
}

impl fmt::Display for Baseline {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        writeln!(formatter, "{}\nformat {VERSION}", self.comment.as_deref().unwrap_or(HEADER))?;
        for (module, entries) in &self.modules {
            let mut lines: Vec<_> = entries.iter().map(|(key, &count)| line(key, count)).collect();
            lines.sort();
            writeln!(formatter, "\n[{}]\n{}", escape(module), lines.join("\n"))?;
        }
        Ok(())
    }
}

/// `None` if there is no comment but the one that is written by default.
fn leading_comment(text: &str) -> Option<String> {
    let lines = text.lines().take_while(|line| line.trim().is_empty() || line.trim().starts_with('#'));
    let comment = lines.collect::<Vec<_>>().join("\n");
    let [own, default] = [&comment, HEADER].map(|text| text.split_whitespace().collect::<String>());
    (!own.is_empty() && own != default).then_some(comment)
}

pub(super) fn line(key: &Key, count: usize) -> String {
    [&key.method, &key.descriptor, key.kind.name(), &key.subject, &count.to_string()].map(escape).join(" | ")
}

fn check_version(line: &str) -> Result<(), String> {
    match line.split_whitespace().collect::<Vec<_>>()[..] {
        ["format", VERSION] => Ok(()),
        ["format", other] => Err(format!("this ByteBack reads format {VERSION}, not {other}; use a newer ByteBack")),
        _ => Err(format!("a baseline begins with `format {VERSION}`; check that this is the right file")),
    }
}

fn parse_entry(line: &str) -> Result<(Key, usize), String> {
    if ["<<<<<<<", "=======", ">>>>>>>", "|||||||"].iter().any(|marker| line.starts_with(marker)) {
        return Err("a merge conflict is unresolved; delete the markers and keep the lines of both sides".into());
    }
    let fields = line.split('|').map(unescape).collect::<Result<Vec<_>, _>>()?;
    let Ok([method, descriptor, kind, subject, count]) = <[String; 5]>::try_from(fields) else {
        return Err("expected `method | descriptor | kind | subject | count`; correct or delete the line".into());
    };
    let kind = FindingKind::named(&kind).ok_or(format!("`{kind}` is no kind of finding; see `byteback explain`"))?;
    let count = count.parse().map_err(|_| format!("the count `{count}` is not a whole number"))?;
    Ok((Key { method, descriptor, kind, subject }, count))
}

/// Percent-encodes what would break a line apart, look like a comment or a conflict, or be trimmed.
fn escape(field: &str) -> String {
    let mut escaped = String::new();
    for (offset, c) in field.char_indices() {
        let at_edge = offset == 0 || offset + c.len_utf8() == field.len();
        if matches!(c, '|' | '%') || c.is_control() || at_edge && c.is_whitespace() || offset == 0 && "#<=>".contains(c)
        {
            escaped.extend(c.to_string().bytes().map(|byte| format!("%{byte:02X}")));
        } else {
            escaped.push(c);
        }
    }
    escaped
}

fn unescape(field: &str) -> Result<String, String> {
    let decoded = percent_encoding::percent_decode_str(field.trim()).decode_utf8();
    decoded
        .map(Into::into)
        .map_err(|_| format!("`{}` has a wrong `%` escape; correct or delete the line", field.trim()))
}

//! Maps the line numbers that Kotlin invents for inlined code back to the source (JSR 45).

use std::ops::Range;

/// The first mapping that holds a line decides.
#[derive(Debug, Default)]
pub(crate) struct SourceMap(Vec<Mapping>);

#[derive(Debug)]
struct Mapping {
    lines: Range<u32>,
    source: Source,
}

#[derive(Debug)]
enum Source {
    CallAt(u32),
    /// Lines of the class's own file, from this one on.
    From(u32),
    OtherFile,
}

impl SourceMap {
    /// This is debug information, so what is not understood is skipped.
    pub fn parse(text: &str) -> SourceMap {
        let (mut calls, mut plain) = (Vec::new(), Vec::new());
        let (mut stratum, mut in_lines, mut file) = ("", false, 1);
        for line in text.lines() {
            if let Some(section) = line.strip_prefix('*') {
                stratum = section.strip_prefix("S ").unwrap_or(stratum);
                in_lines = section == "L";
            } else if in_lines && let Some((start, lines)) = line_info(line, &mut file) {
                let source = |own| if file == 1 { own } else { Source::OtherFile };
                match stratum {
                    "KotlinDebug" | "ScalaDebug" => {
                        calls.push(Mapping { lines, source: source(Source::CallAt(start)) })
                    }
                    "Kotlin" | "Scala" => plain.push(Mapping { lines, source: source(Source::From(start)) }),
                    _ => {}
                }
            }
        }
        calls.append(&mut plain);
        SourceMap(calls)
    }

    pub fn source_line(&self, line: u32) -> u32 {
        let Some(mapping) = self.0.iter().find(|mapping| mapping.lines.contains(&line)) else { return line };
        match mapping.source {
            Source::CallAt(call) => call,
            Source::From(start) => start.saturating_add(line - mapping.lines.start),
            Source::OtherFile => 0,
        }
    }
}

/// Parses `start[#file][,count]:first[,step]`. Without a file, that of the line before holds.
fn line_info(line: &str, file: &mut u32) -> Option<(u32, Range<u32>)> {
    fn split(text: &str, separator: char, default: u32) -> Option<(&str, u32)> {
        text.split_once(separator).map_or(Some((text, default)), |(head, number)| Some((head, number.parse().ok()?)))
    }
    let (input, output) = line.split_once(':')?;
    let (input, count) = split(input, ',', 1)?;
    let (start, own_file) = split(input, '#', *file)?;
    let (first, step) = split(output, ',', 1)?;
    let first: u32 = first.parse().ok()?;
    *file = own_file;
    Some((start.parse().ok()?, first..first.checked_add(count.checked_mul(step)?)?))
}

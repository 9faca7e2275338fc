//! A source file with its findings in place, and the lines far from any folded away.

use super::{badge, code, prose};
use crate::markup::escape;
use crate::message::Place;
use crate::report::{Item, Standing};
use crate::source::Source;
use crate::text::counted;
use crate::wording::Certainty;
use crate::{Sources, names, wording};
use std::collections::{BTreeMap, BTreeSet};

/// How many lines stay in view on each side of one that matters.
const CONTEXT: usize = 4;

/// The `items` are those of one file.
pub(super) fn render(items: &[Item], sources: &Sources) -> String {
    let file = &items[0].finding.position.file;
    let mut without_line = String::new();
    let mut by_line = BTreeMap::<usize, String>::new();
    let mut related = BTreeSet::new();
    for &item in items {
        match Place::of(item.finding, sources).line_in_source() {
            Some(line) => *by_line.entry(line).or_default() += &card(item, sources),
            None => without_line += &card(item, sources),
        }
        let others = Place::others_of(item.finding, sources);
        related.extend(others.iter().filter(|place| place.position.file == *file).filter_map(Place::line_in_source));
    }
    let lines = sources.get(file).map(|source| lines(&source, &by_line, &related)).unwrap_or_default();
    format!("<article><h3>{}</h3>\n{without_line}{lines}</article>\n", code(&sources.repository_path(file)))
}

fn lines(source: &Source, cards: &BTreeMap<usize, String>, related: &BTreeSet<usize>) -> String {
    let is_in_view = |number: usize| {
        let around = number.saturating_sub(CONTEXT)..=number + CONTEXT;
        cards.range(around.clone()).next().is_some() || related.range(around).next().is_some()
    };
    let line = |&(text, number): &(&str, usize)| {
        let card = cards.get(&number).map_or("", String::as_str);
        let class = match (card.is_empty(), related.contains(&number)) {
            (false, _) => "line offending",
            (true, true) => "line related",
            (true, false) => "line",
        };
        format!("<div class=\"{class}\" data-line=\"{number}\"><code>{}</code></div>\n{card}", escape(text))
    };
    let numbered: Vec<_> = source.text.lines().zip(1..).collect();
    let stretches = numbered.chunk_by(|a, b| is_in_view(a.1) == is_in_view(b.1)).map(|stretch| {
        let html: String = stretch.iter().map(line).collect();
        if is_in_view(stretch[0].1) || stretch.len() <= CONTEXT {
            html
        } else {
            format!("<details class=\"fold\"><summary>{}</summary>\n{html}</details>\n", counted(stretch.len(), "line"))
        }
    });
    stretches.collect()
}

fn card(item: Item, sources: &Sources) -> String {
    let Item { method, finding, standing, .. } = item;
    let (class, prefix) = match standing {
        Standing::New if Certainty::of(finding) == Certainty::NotProved => ("unproved", ""),
        Standing::New => ("failed", ""),
        Standing::Warning => ("warning", "warning: "),
        Standing::Baselined => ("baselined", "baselined: "),
    };
    let line = finding.position.line.map(|line| format!(", line {line}")).unwrap_or_default();
    let mut details = vec![("in", code(&names::qualified(method)) + &line)];
    let others = Place::others_of(finding, sources).into_iter();
    details.extend(others.map(|place| ("see", format!("{}: {}", escape(&place.in_words()), prose(&place.label)))));
    details.extend(item.details().into_iter().map(|(heading, text)| {
        (heading, if matches!(heading, "counterexample" | "run" | "reproducer") { code(&text) } else { prose(&text) })
    }));
    let details: String = details.iter().map(|(heading, html)| format!("<dt>{heading}</dt><dd>{html}</dd>")).collect();
    let (id, kind) = (item.fingerprint(), badge(class, &format!("{prefix}{}", finding.kind.name())));
    let headline = prose(&wording::after_kind(finding));
    format!("<div class=\"notice {class}\" id=\"{id}\">{kind} {headline}<dl>{details}</dl></div>\n")
}

//! One finding as a message with source excerpts, for the terminal and for the reports that quote it.

use crate::report::{Item, Standing};
use crate::source::Source;
use crate::text::printable;
use crate::{Sources, annotations, names, wording};
use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};
use byteback_model::{Finding, FindingKind, Position, Promise};
use std::ops::Range;
use std::rc::Rc;

/// Where something is: a stretch of the source if that was found, else what the class file says.
pub(crate) struct Place<'a> {
    pub position: &'a Position,
    pub excerpt: Option<(Rc<Source>, Range<usize>)>,
    pub label: String,
}

impl<'a> Place<'a> {
    pub fn of(finding: &'a Finding, sources: &Sources) -> Place<'a> {
        Place::on_line(&finding.position, &wording::label(finding), sources)
    }

    /// The other places that matter: the contract, if its annotation is found, and the related line.
    pub fn others_of(finding: &'a Finding, sources: &Sources) -> Vec<Place<'a>> {
        let promise = finding.promise.as_ref().and_then(|promise| Place::of_promise(promise, finding.kind, sources));
        let related = finding.related.as_ref().map(|(position, label)| Place::on_line(position, label, sources));
        promise.into_iter().chain(related).collect()
    }

    pub fn on_line(position: &'a Position, label: &str, sources: &Sources) -> Place<'a> {
        let source = sources.get(&position.file);
        let span = source.as_ref().zip(position.line).and_then(|(source, line)| source.code_on(line));
        Place { position, excerpt: source.zip(span), label: label.to_owned() }
    }

    fn of_promise(promise: &'a Promise, kind: FindingKind, sources: &Sources) -> Option<Place<'a>> {
        let source = sources.get(&promise.near.file)?;
        let span = annotations::locate(&source, promise)?;
        let label = match (kind, promise.annotation) {
            (FindingKind::Specification, _) => "in this contract",
            (_, "Require") => "required here",
            _ => "promised here",
        };
        Some(Place { position: &promise.near, excerpt: Some((source, span)), label: label.to_owned() })
    }

    pub fn line_in_source(&self) -> Option<usize> {
        self.excerpt.as_ref().map(|(source, span)| source.place_of(span.start).0)
    }

    /// `bank/Account.java:31`.
    pub fn in_words(&self) -> String {
        let Position { file, line } = self.position;
        let line = self.line_in_source().or(line.map(|line| line as usize));
        line.map_or_else(|| file.clone(), |line| format!("{file}:{line}"))
    }
}

pub(crate) fn render(item: Item, sources: &Sources, colour: bool) -> String {
    render_with(item, item.details(), sources, colour)
}

pub(crate) fn render_with(item: Item, details: Vec<(&'static str, String)>, sources: &Sources, colour: bool) -> String {
    let Item { method, finding, standing, .. } = item;
    let level = match standing {
        Standing::New => Level::ERROR,
        Standing::Warning => Level::WARNING,
        Standing::Baselined => Level::WARNING.with_name("baselined"),
    };
    let headline = wording::after_kind(finding);
    let mut group = Group::with_title(level.primary_title(printable(&headline)).id(finding.kind.name()));
    let mut footers = Vec::new();
    let (primary, others) = (Place::of(finding, sources), Place::others_of(finding, sources));
    if primary.excerpt.is_none() {
        let shown = sources.get(&finding.position.file).map(|source| sources.local_path(&source));
        let origin = Origin::path(printable(shown.as_ref().unwrap_or(&finding.position.file)).into_owned());
        group =
            group.element(finding.position.line.into_iter().fold(origin, |origin, line| origin.line(line as usize)));
        footers.push(("note", format!("in `{}`", names::qualified(method))));
    }
    let unseen = others.iter().filter(|place| place.excerpt.is_none());
    footers.extend(unseen.map(|place| ("note", format!("{}: {}", place.in_words(), place.label))));
    footers.extend(details);
    let footers = footers.iter().map(|(name, text)| Level::NOTE.with_name(*name).message(printable(text)));
    let group = group.elements(snippets(&primary, &others, sources)).elements(footers);
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    renderer.render(&[group])
}

/// One for each file, that of the finding first.
fn snippets<'a>(
    primary: &'a Place,
    others: &'a [Place],
    sources: &Sources,
) -> Vec<Snippet<'a, annotate_snippets::Annotation<'a>>> {
    let places = others.iter().map(|place| (place, AnnotationKind::Context));
    let mut files: Vec<(&Rc<Source>, Vec<_>)> = Vec::new();
    for (place, kind) in [(primary, AnnotationKind::Primary)].into_iter().chain(places) {
        let Some((source, span)) = &place.excerpt else { continue };
        let label = (!place.label.is_empty()).then(|| printable(&place.label).into_owned());
        let annotation = kind.span(span.clone()).label(label);
        match files.iter_mut().find(|(known, _)| Rc::ptr_eq(known, source)) {
            Some((_, annotations)) => annotations.push(annotation),
            None => files.push((source, vec![annotation])),
        }
    }
    let snippet = |source: &'a Source| Snippet::source(&source.text).path(sources.local_path(source));
    files.into_iter().map(|(source, annotations)| snippet(source).annotations(annotations)).collect()
}

/// For viewers that show the source themselves.
pub(crate) fn without_excerpts(item: Item) -> String {
    let details = item.details().into_iter().map(|(heading, text)| format!("\n{heading}: {text}"));
    [wording::headline(item.finding)].into_iter().chain(details).collect()
}

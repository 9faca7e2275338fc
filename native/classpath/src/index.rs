//! What must be known of every dependency, used or not: its classes, their supertypes, and which may carry contracts.

use crate::container::{Container, Entry};
use crate::{Attaching, Error, Result, SHIPPED, in_order};
use byteback_classfile::{Class, Header, Name, TYPE_CONTRACTS};
use rayon::prelude::*;

/// Covers `Contract$AttachLabel` and the container of a repeated `@Invariant` too.
const TYPE_ANNOTATIONS: [&[u8]; 2] =
    [b"Lbyteback/annotations/Contract$Attach", b"Lbyteback/annotations/Contract$Invariant"];

/// Flat tables, so that reading one back allocates next to nothing. A number is a position in the sorted names.
#[derive(Debug, Default, PartialEq)]
pub(crate) struct Index {
    /// The manifest's `Class-Path`.
    pub class_path: String,
    text: String,
    /// Where each name ends in `text`.
    ends: Vec<u32>,
    classes: Vec<u32>,
    /// Without those that are described in `attaching`.
    annotated: Vec<u32>,
    /// A line for each [`Attaching`].
    attaching: String,
    /// Ascending, and as long as `subtypes`: together they are the edges of the hierarchy.
    supertypes: Vec<u32>,
    subtypes: Vec<u32>,
}

struct Summary {
    name: Name,
    supertypes: Vec<Name>,
    is_annotated: bool,
    attaching: Option<Attaching>,
}

impl Index {
    pub fn build(container: &Container) -> Result<Index> {
        let entries = container.list()?.entries;
        let summaries = in_order(entries.par_iter().map(|entry| summarize(container, entry)))?;
        let summaries: Vec<_> = summaries.into_iter().flatten().collect();

        let mut names: Vec<&str> =
            summaries.iter().flat_map(|it| it.supertypes.iter().chain([&it.name])).map(|it| &**it).collect();
        names.sort_unstable();
        names.dedup();
        let number = |name: &str| names.partition_point(|&other| other < name) as u32;
        let mut index = Index { class_path: container.class_path().into(), ..Index::default() };
        for name in &names {
            index.text.push_str(name);
            index.ends.push(index.text.len() as u32);
        }
        let mut edges = Vec::new();
        for summary in &summaries {
            let class = number(&summary.name);
            index.classes.push(class);
            match &summary.attaching {
                Some(attaching) => index.attaching += &attaching.to_line(),
                None => index.annotated.extend(summary.is_annotated.then_some(class)),
            }
            edges.extend(summary.supertypes.iter().map(|supertype| (number(supertype), class)));
        }
        index.classes.sort_unstable();
        index.classes.dedup();
        edges.sort_unstable();
        (index.supertypes, index.subtypes) = edges.into_iter().unzip();
        Ok(index)
    }

    pub fn name(&self, number: u32) -> &str {
        let start = number.checked_sub(1).map_or(0, |before| self.ends[before as usize]);
        &self.text[start as usize..self.ends[number as usize] as usize]
    }

    pub fn classes(&self) -> &[u32] {
        &self.classes
    }

    pub fn contains(&self, name: &str) -> bool {
        self.classes.binary_search_by(|&class| self.name(class).cmp(name)).is_ok()
    }

    pub fn annotated(&self) -> impl Iterator<Item = &str> {
        self.annotated.iter().map(|&class| self.name(class))
    }

    pub fn attaching(&self) -> impl Iterator<Item = Attaching> {
        self.attaching.lines().filter_map(Attaching::from_line)
    }

    pub fn direct_subtypes(&self, name: &str) -> impl Iterator<Item = &str> {
        let start = self.supertypes.partition_point(|&supertype| self.name(supertype) < name);
        let end = self.supertypes.partition_point(|&supertype| self.name(supertype) <= name);
        self.subtypes[start..end.max(start)].iter().map(|&class| self.name(class))
    }

    /// Eight parts, each with its length in bytes before it.
    pub fn encode(&self) -> Vec<u8> {
        let texts = [&self.class_path, &self.text, &self.attaching].map(|text| text.as_bytes().to_vec());
        let tables = [&self.ends, &self.classes, &self.annotated, &self.supertypes, &self.subtypes];
        let tables = tables.map(|table| table.iter().flat_map(|number| number.to_le_bytes()).collect::<Vec<_>>());
        let mut bytes = Vec::new();
        for part in texts.iter().chain(&tables) {
            bytes.extend((part.len() as u32).to_le_bytes());
            bytes.extend(part);
        }
        bytes
    }

    pub fn decode(mut bytes: &[u8]) -> Option<Index> {
        let mut part = || {
            let (length, rest) = bytes.split_first_chunk()?;
            let (part, rest) = rest.split_at_checked(u32::from_le_bytes(*length) as usize)?;
            bytes = rest;
            Some(part)
        };
        let mut string = || Some(str::from_utf8(part()?).ok()?.to_owned());
        let (class_path, text, attaching) = (string()?, string()?, string()?);
        let mut table = || Some(part()?.as_chunks().0.iter().map(|&number| u32::from_le_bytes(number)).collect());
        let (ends, classes, annotated, supertypes, subtypes) = (table()?, table()?, table()?, table()?, table()?);
        Some(Index { class_path, text, ends, classes, annotated, attaching, supertypes, subtypes })
            .filter(Index::is_in_range)
    }

    fn is_in_range(&self) -> bool {
        let tables = [&self.classes, &self.annotated, &self.supertypes, &self.subtypes];
        self.ends.is_sorted()
            && self.ends.iter().all(|&end| self.text.is_char_boundary(end as usize))
            && self.supertypes.len() == self.subtypes.len()
            && tables.iter().all(|table| table.iter().all(|&number| (number as usize) < self.ends.len()))
    }
}

/// `None` for a class that is not where its name says, which the JVM cannot load.
fn summarize(container: &Container, entry: &Entry) -> Result<Option<Summary>> {
    let bytes = container.read(&entry.path)?;
    // One that cannot be parsed counts as annotated, and is reported when it is loaded.
    let shipped = entry.class.starts_with(SHIPPED).then(|| container.parse(&entry.path, &entry.class, bytes.clone()));
    let attaching = shipped.and_then(|class| Attaching::of(&class.ok()?));
    let header = Header::parse(bytes);
    let header = header.map_err(|cause| Error::at(container.describe(&entry.path), cause))?;
    let is_annotated = header.texts().any(|text| is_type_annotation(text) || text == TYPE_CONTRACTS.as_bytes());
    Ok((*header.name == entry.class).then_some(Summary {
        name: header.name,
        supertypes: header.supertypes,
        is_annotated,
        attaching,
    }))
}

fn is_type_annotation(descriptor: &[u8]) -> bool {
    TYPE_ANNOTATIONS.iter().any(|prefix| descriptor.starts_with(prefix))
}

/// The same test for a class that is parsed already.
pub(crate) fn is_annotated(class: &Class) -> bool {
    class.annotations.iter().any(|annotation| is_type_annotation(format!("L{}", annotation.class).as_bytes()))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fuzz::{mutate, survives};

    #[test]
    fn damage_that_gets_past_the_checksum_never_panics() {
        let (text, ends, classes) = ("AÉObject".into(), vec![1, 3, 9], vec![0, 1]);
        let index = Index { text, ends, classes, supertypes: vec![0, 2], subtypes: vec![1, 0], ..Index::default() };
        let ask = |index: Index| (index.contains("É"), index.direct_subtypes("A").chain(index.annotated()).count());
        let bytes = index.encode();
        assert_eq!(Index::decode(&bytes).map(ask), Some((true, 1)));
        survives(5000, |random| Index::decode(&mutate(&bytes, random)).map(ask).is_some());
    }
}

//! The classes in which BBlib attaches contracts to libraries, described so that a run need load only those it uses.

use byteback_classfile::{Class, ElementValue, Name, Type};
use std::collections::BTreeSet;

/// Where BBlib keeps the contracts that it ships.
pub const SHIPPED: &str = "byteback/specs/";

/// A class under [`SHIPPED`] that has `@Attach` or `@AttachLabel`.
#[derive(Clone, Debug, PartialEq)]
pub struct Attaching {
    pub class: Name,
    pub target: Name,
    /// Each of these two has its names between spaces.
    annotations: String,
    methods: String,
}

impl Attaching {
    pub(crate) fn of(class: &Class) -> Option<Attaching> {
        let annotated = class.methods.iter().filter(|method| !method.annotations.is_empty());
        Some(Attaching {
            class: class.name.clone(),
            target: attached_to(class)?,
            annotations: spaced(class.annotations.iter().map(|annotation| &*annotation.class)),
            methods: spaced(annotated.map(|method| method.name.strip_suffix('_').unwrap_or(&method.name))),
        })
    }

    /// The types of the annotations on the class itself.
    pub fn annotations(&self) -> impl Iterator<Item = &str> {
        self.annotations.split(' ')
    }

    /// The names of its annotated methods, less an underscore at the end.
    pub fn methods(&self) -> impl Iterator<Item = &str> {
        self.methods.split(' ')
    }

    pub(crate) fn to_line(&self) -> String {
        format!("{}\t{}\t{}\t{}\n", self.class, self.target, self.annotations, self.methods)
    }

    pub(crate) fn from_line(line: &str) -> Option<Attaching> {
        let mut parts = line.split('\t');
        let (class, target) = (parts.next()?.into(), parts.next()?.into());
        Some(Attaching { class, target, annotations: parts.next()?.into(), methods: parts.next()?.into() })
    }
}

fn spaced<'a>(names: impl Iterator<Item = &'a str>) -> String {
    Vec::from_iter(BTreeSet::from_iter(names)).join(" ")
}

/// The class that a class names in its `@Attach`, or else in its `@AttachLabel`.
pub fn attached_to(class: &Class) -> Option<Name> {
    let annotation = |name: &str| {
        class.annotations.iter().find(|each| each.class.strip_prefix("byteback/annotations/Contract$") == Some(name))
    };
    match annotation("Attach").and_then(|attach| attach.element("value")) {
        Some(ElementValue::Class(Type::Class(name))) => Some(name.clone()),
        Some(ElementValue::Class(other)) => Some(other.to_string().into()),
        _ => Some(match annotation("AttachLabel")?.element("value") {
            Some(ElementValue::String(label)) => internal_name(label),
            _ => "".into(),
        }),
    }
}

/// From a binary name, or a descriptor such as `Ljava/lang/Thread;`.
fn internal_name(label: &str) -> Name {
    let name = label.strip_prefix('L').and_then(|rest| rest.strip_suffix(';')).unwrap_or(label);
    name.replace('.', "/").into()
}

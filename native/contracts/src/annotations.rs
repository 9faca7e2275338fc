//! BBlib's annotations as the compilers store them.

use byteback_classfile::{Annotation, ElementValue, Method, Name};
use byteback_model::Check;

const PREFIX: &str = "byteback/annotations/Contract$";
const CLAUSES: [&str; 7] = ["Require", "Ensure", "Raise", "Return", "Modifies", "Trusted", "Lemma"];

/// Each use of an annotation, whether it stands alone, several times over (Scala 2), or in a container.
pub fn all<'a>(annotations: &'a [Annotation], name: &str) -> Vec<&'a Annotation> {
    all_within(PREFIX, annotations, name)
}

/// The same for the annotation types whose names start with `prefix`.
pub fn all_within<'a>(prefix: &str, annotations: &'a [Annotation], name: &str) -> Vec<&'a Annotation> {
    let mut found = Vec::new();
    for annotation in annotations {
        let Some(own_name) = annotation.class.strip_prefix(prefix) else { continue };
        if own_name == name {
            found.push(annotation);
        } else if let Some(ElementValue::Array(contained)) = annotation.element("value") {
            found.extend(contained.iter().filter_map(|element| match element {
                ElementValue::Annotation(inner) if inner.class.strip_prefix(prefix) == Some(name) => Some(inner),
                _ => None,
            }));
        }
    }
    found
}

pub fn is_marked(method: &Method, name: &str) -> bool {
    !all(&method.annotations, name).is_empty()
}

/// `@Pure` or `@Predicate`.
pub fn is_marked_pure(method: &Method) -> bool {
    is_marked(method, "Pure") || is_marked(method, "Predicate")
}

pub fn has_clauses(method: &Method) -> bool {
    CLAUSES.iter().any(|name| is_marked(method, name))
}

/// A string element. BBlib's default for each is the empty string.
pub fn text(annotation: &Annotation, element: &str) -> Option<Name> {
    match annotation.element(element) {
        Some(ElementValue::String(text)) if !text.is_empty() => Some(text.clone()),
        _ => None,
    }
}

/// The predicate that each use of an annotation names.
pub fn names(annotations: &[Annotation], name: &str) -> Vec<Name> {
    all(annotations, name).into_iter().map(|annotation| text(annotation, "value").unwrap_or_default()).collect()
}

/// The strings or enum constants in an element.
pub fn list(annotation: &Annotation, element: &str) -> Vec<Name> {
    let elements = match annotation.element(element) {
        Some(ElementValue::Array(elements)) => elements.as_slice(),
        Some(single) => std::slice::from_ref(single),
        None => &[],
    };
    let name = |element: &ElementValue| match element {
        ElementValue::String(name) | ElementValue::Enum(name) => Some(name.clone()),
        _ => None,
    };
    elements.iter().filter_map(name).collect()
}

/// The checks that `@Implicit` lists, if the method has one.
pub fn implicit_checks(method: &Method) -> Option<Vec<Check>> {
    let listed = list(all(&method.annotations, "Implicit").first()?, "value");
    let names = ["NULL", "BOUNDS", "DIVIDE", "CAST", "NEGATIVE_SIZE", "ARRAY_STORE"];
    let checks = Check::ALL.into_iter().zip(names);
    Some(checks.filter(|(_, name)| listed.iter().any(|entry| &**entry == *name)).map(|(check, _)| check).collect())
}

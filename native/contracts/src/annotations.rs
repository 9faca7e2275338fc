//! BBlib's annotations as the compilers store them.

use byteback_classfile::{Annotation, Class, ElementValue, Method, Name};
use byteback_hierarchy::{Hierarchy, MethodId, Obstacle, Result, SHIPPED, dotted};
use byteback_model::{Arithmetic, Check};

const PREFIX: &str = "byteback/annotations/Contract$";
const CLAUSES: [&str; 7] = ["Require", "Ensure", "Raise", "Return", "Modifies", "Trusted", "Lemma"];
/// With `CLAUSES`, all that this crate reads. The containers for repeated ones end in `$List`.
const OTHERS: [&str; 16] = [
    "Predicate",
    "Pure",
    "Reads",
    "Implicit",
    "Arithmetic",
    "Invariant",
    "Attach",
    "AttachLabel",
    "Ignore",
    "Inlined",
    "ModelNPE",
    "ModelIOBE",
    "Requires",
    "Ensures",
    "Raises",
    "Returns",
];

/// Refuses a class with an annotation that looks like a contract and is not read, since its methods would pass.
pub fn check_all_are_known(hierarchy: &Hierarchy, class: &Class) -> Result<()> {
    let is_known = |name: &str| match name.strip_prefix(PREFIX).map(|name| name.strip_suffix("$List").unwrap_or(name)) {
        Some(name) => CLAUSES.contains(&name) || OTHERS.contains(&name),
        None => !name.starts_with("byteback/") || name.starts_with(SHIPPED),
    };
    let on_methods = class.methods.iter().flat_map(|method| &method.annotations);
    let on_fields = class.fields.iter().flat_map(|field| &field.annotations);
    let mut annotations = class.annotations.iter().chain(on_methods).chain(on_fields);
    let Some(unknown) = annotations.find(|annotation| !is_known(&annotation.class)) else { return Ok(()) };
    let (package, name) = unknown.class.rsplit_once('/').unwrap_or_default();
    let (package, name) = (dotted(package), name.replace('$', "."));
    let file = hierarchy.class_path.file_of(&class.name).unwrap_or_default();
    Err(Obstacle::invalid(format!(
        "{file}: it has `@{name}` from the package `{package}`, which this ByteBack does not know and cannot check"
    ))
    .help("write the contracts with `byteback.annotations`, from the `io.byteback:bblib` of this version"))
}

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
    method.header.is_some() || CLAUSES.iter().any(|name| is_marked(method, name))
}

/// `@Ignore` on a class spares what has no source, and the definitions that other classes' contracts may need.
pub fn is_ignored(method: &MethodId) -> bool {
    let is_spared = || method.access.is_synthetic() || is_marked_pure(method) && !has_clauses(method);
    let is_left_out = !all(&method.class.annotations, "Ignore").is_empty() || is_model_class(&method.class);
    is_marked(method, "Ignore") || is_left_out && !is_spared()
}

/// Whether its code never runs, and only takes the place of calls in proofs.
pub fn is_model_class(class: &Class) -> bool {
    !all(&class.annotations, "Inlined").is_empty()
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

/// What a method's `@Arithmetic` says.
pub fn chosen_arithmetic(method: &Method) -> Option<Arithmetic> {
    let name = list(all(&method.annotations, "Arithmetic").first()?, "value").pop()?;
    Arithmetic::ALL.into_iter().find(|mode| mode.name().eq_ignore_ascii_case(&name))
}

/// The checks that are modelled in a method: those that its `@Implicit` lists, or else the run's, and those it demands.
pub fn implicit_checks(method: &MethodId, of_run: &[Check]) -> Vec<Check> {
    let listed = all(&method.annotations, "Implicit").first().map(|implicit| list(implicit, "value"));
    let is_chosen = |check: &Check, name: &str| match &listed {
        Some(listed) => listed.iter().any(|entry| &**entry == name),
        None => of_run.contains(check),
    };
    let (names, demanded) =
        (["NULL", "BOUNDS", "DIVIDE", "CAST", "NEGATIVE_SIZE", "ARRAY_STORE"], demanded_checks(method));
    let checks = Check::ALL.into_iter().zip(names);
    checks.filter(|(check, name)| is_chosen(check, name) || demanded.contains(check)).map(|(check, _)| check).collect()
}

/// The checks of a method whose body is run for the proof of another: its own, and all of the run's.
pub fn checks_in_place(method: &MethodId, of_run: &[Check]) -> Vec<Check> {
    let own = implicit_checks(method, of_run);
    Check::ALL.into_iter().filter(|check| own.contains(check) || of_run.contains(check)).collect()
}

/// The checks that `@ModelNPE` and `@ModelIOBE` turn on, from the method or its class.
fn demanded_checks(method: &MethodId) -> Vec<Check> {
    let is_on = |name| is_marked(method, name) || !all(&method.class.annotations, name).is_empty();
    let checks = [("ModelNPE", Check::Null), ("ModelIOBE", Check::Bounds)];
    checks.into_iter().filter(|(name, _)| is_on(name)).map(|(_, check)| check).collect()
}

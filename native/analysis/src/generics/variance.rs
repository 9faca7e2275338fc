//! What is true of the libraries' generic types, although their `Signature` attributes do not say it.

use byteback_classfile::Language;
use byteback_hierarchy::MethodId;

pub(super) const NOTHING: &str = "scala/runtime/Nothing$";

const READ_ONLY: [&str; 12] = [
    "java/lang/Class",
    "java/lang/reflect/Constructor",
    "java/util/Optional",
    "java/util/concurrent/Callable",
    "java/util/function/Supplier",
    "java/util/stream/Stream",
    "kotlin/Pair",
    "kotlin/Triple",
    "scala/Option",
    "scala/Some",
    "scala/collection/immutable/List",
    "scala/collection/immutable/Vector",
];

const COVARIANT: [&str; 19] = [
    "Option",
    "Some",
    "util/Either",
    "util/Left",
    "util/Right",
    "util/Try",
    "util/Success",
    "util/Failure",
    "collection/IterableOnce",
    "collection/Iterable",
    "collection/Iterator",
    "collection/Seq",
    "collection/immutable/Iterable",
    "collection/immutable/Seq",
    "collection/immutable/IndexedSeq",
    "collection/immutable/LinearSeq",
    "collection/immutable/List",
    "collection/immutable/$colon$colon",
    "collection/immutable/Vector",
];

/// The generic methods of Scala's library whose variables have no lower bounds.
const UNBOUNDED: [&str; 10] =
    ["apply", "empty", "map", "flatMap", "foreach", "fold", "foldLeft", "collect", "zip", "andThen"];

#[derive(PartialEq)]
pub(super) enum Variance {
    Invariant,
    Covariant,
    Contravariant,
}

/// Whether the library has no way to put a value into an instance, whatever it is cast to.
pub(super) fn is_read_only(class: &str) -> bool {
    READ_ONLY.contains(&class) || class.starts_with("scala/Tuple")
}

/// Of one of the `count` parameters of a class.
pub(super) fn variance(class: &str, index: usize, count: usize) -> Variance {
    let Some(name) = class.strip_prefix("scala/") else { return Variance::Invariant };
    let is_numbered = |prefix| name.strip_prefix(prefix).is_some_and(|arity: &str| arity.parse::<u8>().is_ok());
    match () {
        _ if is_numbered("Function") && index + 1 < count => Variance::Contravariant,
        _ if is_numbered("Function") || is_numbered("Tuple") || COVARIANT.contains(&name) => Variance::Covariant,
        _ if name == "collection/immutable/Map" && index == 1 => Variance::Covariant,
        _ => Variance::Invariant,
    }
}

/// Whether a variable of the method may be declared as `B >: A`, which a signature writes as a plain `B`.
pub(super) fn may_hide_lower_bounds(method: &MethodId) -> bool {
    let is_known = method.class.name.starts_with("scala/") && UNBOUNDED.contains(&&*method.name);
    // That of a collection has one, unlike that of an `Option`.
    let widens = &*method.name == "fold" && method.class.name.starts_with("scala/collection/");
    method.class.language == Language::Scala && (!is_known || widens)
}

//! What each annotation means.

use crate::scopes::{Defaults, Place};
use crate::{Declarations, Mark};
use byteback_classfile::{Annotation, ElementValue};
use byteback_hierarchy::simple_name;

/// These mean the same in any package, since they promise nothing.
const NULLABLE: [&str; 6] =
    ["Nullable", "CheckForNull", "NullableDecl", "RecentlyNullable", "MonotonicNonNull", "PolyNull"];

/// Bean Validation's `@NotNull` is not among them: it says what a validator is to check.
const NON_NULL: [&str; 19] = [
    "android/annotation/NonNull",
    "android/support/annotation/NonNull",
    "androidx/annotation/NonNull",
    "androidx/annotation/RecentlyNonNull",
    "com/android/annotations/NonNull",
    "edu/umd/cs/findbugs/annotations/NonNull",
    "io/micrometer/common/lang/NonNull",
    "io/reactivex/annotations/NonNull",
    "io/reactivex/rxjava3/annotations/NonNull",
    "jakarta/annotation/Nonnull",
    "javax/annotation/Nonnull",
    "lombok/NonNull",
    "org/checkerframework/checker/nullness/compatqual/NonNullDecl",
    "org/checkerframework/checker/nullness/qual/NonNull",
    "org/eclipse/jdt/annotation/NonNull",
    "org/jetbrains/annotations/NotNull",
    "org/jspecify/annotations/NonNull",
    "org/springframework/lang/NonNull",
    "reactor/util/annotation/NonNull",
];

/// What an annotation's own class says, by JSR-305's meta-annotations.
#[derive(Clone, Copy, Default)]
pub(crate) struct Meaning {
    nickname_for: Option<Mark>,
    defaults: Defaults,
}

fn constants<'a>(annotation: &'a Annotation, element: &str) -> Vec<&'a str> {
    let values = match annotation.element(element) {
        Some(ElementValue::Array(all)) => &all[..],
        other => other.map_or(&[][..], std::slice::from_ref),
    };
    values.iter().filter_map(|value| if let ElementValue::Enum(name) = value { Some(&**name) } else { None }).collect()
}

fn mark_by_name(annotation: &Annotation) -> Option<Mark> {
    match (&*annotation.class, constants(annotation, "when").first()) {
        ("javax/annotation/Nonnull", Some(&"MAYBE" | &"NEVER")) => Some(Mark::Nullable),
        ("javax/annotation/Nonnull", Some(&"UNKNOWN")) => Some(Mark::Unspecified),
        ("org/jetbrains/annotations/UnknownNullability", _) => Some(Mark::Unspecified),
        (name, _) if NON_NULL.contains(&name) => Some(Mark::NonNull),
        (name, _) => NULLABLE.contains(&simple_name(name)).then_some(Mark::Nullable),
    }
}

/// Checker's `@DefaultQualifier`.
fn default_qualifier(annotation: &Annotation) -> Defaults {
    let Some(ElementValue::Class(byteback_classfile::Type::Class(class))) = annotation.element("value") else {
        return Defaults::default();
    };
    let mark = mark_by_name(&Annotation { class: class.clone(), elements: Vec::new() });
    let locations = constants(annotation, "locations");
    let is_everywhere = locations.is_empty() || locations.iter().any(|each| ["ALL", "OTHERWISE"].contains(each));
    let places = locations.into_iter().filter_map(Place::named);
    Defaults::at(if is_everywhere { Place::USES.to_vec() } else { places.collect() }, mark)
}

impl Declarations {
    /// Where they disagree, null is allowed.
    pub(crate) fn mark_of<'a>(&self, annotations: impl IntoIterator<Item = &'a Annotation>) -> Option<Mark> {
        let marks = annotations.into_iter().filter_map(|each| mark_by_name(each).or(self.meaning(each).nickname_for));
        marks.min_by_key(|mark| [Mark::Nullable, Mark::Unspecified].iter().position(|it| it == mark).unwrap_or(2))
    }

    /// What the annotations of a module, package, class or method say of all that is in it.
    pub(crate) fn defaults_of(&self, annotations: &[Annotation]) -> Defaults {
        let has = |name: &str| annotations.iter().any(|each| &*each.class == name);
        let jspecify = match (has("org/jspecify/annotations/NullMarked"), has("org/jspecify/annotations/NullUnmarked"))
        {
            (true, false) => Defaults::marked(),
            (false, true) => Defaults::at(Place::ALL, Some(Mark::Unspecified)),
            _ => Defaults::default(),
        };
        annotations.iter().fold(jspecify, |so_far, each| so_far.or(self.defaults_by(each)))
    }

    fn defaults_by(&self, annotation: &Annotation) -> Defaults {
        let non_null = |places: &[Place]| Defaults::at(places.to_vec(), Some(Mark::NonNull));
        match &*annotation.class {
            "org/jetbrains/annotations/NotNullByDefault" => Defaults::marked(),
            "javax/annotation/ParametersAreNonnullByDefault" => non_null(&[Place::Parameter]),
            "javax/annotation/ParametersAreNullableByDefault" => Defaults::at([Place::Parameter], Some(Mark::Nullable)),
            "org/springframework/lang/NonNullApi" => non_null(&[Place::Parameter, Place::Result]),
            "org/springframework/lang/NonNullFields" => non_null(&[Place::Field]),
            "org/checkerframework/framework/qual/DefaultQualifier" => default_qualifier(annotation),
            "org/checkerframework/framework/qual/DefaultQualifier$List" => {
                let Some(ElementValue::Array(all)) = annotation.element("value") else { return Defaults::default() };
                all.iter().fold(Defaults::default(), |so_far, each| match each {
                    ElementValue::Annotation(each) => so_far.or(default_qualifier(each)),
                    _ => so_far,
                })
            }
            _ => self.meaning(annotation).defaults,
        }
    }

    fn meaning(&self, annotation: &Annotation) -> Meaning {
        if ["java/", "jdk/", "kotlin/", "byteback/"].iter().any(|package| annotation.class.starts_with(package)) {
            return Meaning::default();
        }
        self.meanings.get_or(&annotation.class, || {
            let Ok(Some(class)) = self.hierarchy.find(&annotation.class) else { return Meaning::default() };
            let meta = |name: &str| class.annotations.iter().find(|each| &*each.class == name);
            let mark = class.annotations.iter().find_map(mark_by_name);
            let places = meta("javax/annotation/meta/TypeQualifierDefault").map(|each| constants(each, "value"));
            Meaning {
                nickname_for: meta("javax/annotation/meta/TypeQualifierNickname").and(mark),
                defaults: Defaults::at(places.into_iter().flatten().filter_map(Place::named), mark),
            }
        })
    }
}

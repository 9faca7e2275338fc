//! Where nulls come from and where they may not go, and how findings say so.

use byteback_hierarchy::{FieldId, MethodId};
use byteback_model::{Finding, FindingKind, Position};
use std::fmt;
use std::rc::Rc;

pub(super) enum Place {
    Literal,
    /// By its index in the descriptor.
    Parameter(MethodId, usize),
    Result(MethodId),
    Field(FieldId),
    /// A field that construction may not have set yet.
    Unset(FieldId),
    /// A type argument or the elements of another.
    Part(Rc<Place>),
    Supertype(String),
    NewArray,
    Cast,
    Dereference,
    Unknown,
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Place::Literal => f.write_str("the literal `null`"),
            Place::Parameter(method, index) => match method.parameter_names.get(*index).cloned().flatten() {
                Some(name) => write!(f, "the parameter `{name}` of `{}`", method.qualified_name()),
                None => write!(f, "parameter {} of `{}`", index + 1, method.qualified_name()),
            },
            Place::Result(method) => write!(f, "the result of `{}`", method.qualified_name()),
            Place::Field(field) => write!(f, "the field `{field:?}`"),
            Place::Unset(field) => write!(f, "the field `{field:?}` (which may not be set yet)"),
            Place::Part(whole) => write!(f, "an element or type argument of {whole}"),
            Place::Supertype(class) => write!(f, "a supertype of `{class}`"),
            Place::NewArray => f.write_str("an element of a new array"),
            Place::Cast => f.write_str("an element or type argument behind an unchecked cast"),
            Place::Dereference => f.write_str("a dereference"),
            Place::Unknown => f.write_str("a value of unknown origin"),
        }
    }
}

impl Place {
    /// With no wording, and nothing that a compiler's options change.
    pub fn subject(&self) -> String {
        match self {
            Place::Literal => "null".to_owned(),
            Place::Parameter(method, index) => format!("{method:?}#{index}"),
            Place::Result(method) => format!("{method:?}()"),
            Place::Field(field) | Place::Unset(field) => format!("{field:?}"),
            Place::Part(whole) => format!("{}<>", whole.subject()),
            Place::Supertype(class) => class.clone(),
            Place::NewArray => "new[]".to_owned(),
            Place::Cast => "cast".to_owned(),
            Place::Dereference => "use".to_owned(),
            Place::Unknown => "unknown".to_owned(),
        }
    }

    fn remedy(&self, is_unspecified: bool) -> &'static str {
        match self {
            Place::Unset(_) => "set the field before anything can read it",
            Place::NewArray => {
                "fill the array from first to last before it is handed on, or make its elements `@Nullable`"
            }
            Place::Cast => {
                "such a cast says nothing of null: copy the elements, testing each, or allow null where they go"
            }
            _ if is_unspecified => "nothing says that it is not null: annotate it, or put its code under `@NullMarked`",
            _ => "test it first, or allow null where it goes; `Objects.requireNonNull` checks it when the code runs",
        }
    }
}

pub(super) fn breach(at: Position, origin: &Place, is_unspecified: bool, demand: &Place) -> Finding {
    let (message, label) = match (origin, demand) {
        (Place::Literal, Place::Dereference) => ("`null` may be dereferenced".to_owned(), "this may be null"),
        (_, Place::Dereference) => (format!("{origin} may be null, and is dereferenced"), "this may be null"),
        (Place::Literal, _) => {
            (format!("this may pass `null` to {demand}, which does not allow it"), "null is not allowed here")
        }
        _ => (format!("{origin} may be null, which {demand} does not allow"), "null is not allowed here"),
    };
    Finding {
        subject: format!("{} {}", origin.subject(), demand.subject()),
        label: label.to_owned(),
        help: vec![origin.remedy(is_unspecified).to_owned()],
        ..Finding::new(FindingKind::Nullness, at, message)
    }
}

/// `when` goes on from "may be null".
pub(super) fn unset(at: Position, field: &FieldId, when: &str) -> Finding {
    Finding {
        subject: format!("{field:?} unset"),
        label: "it is not set here".to_owned(),
        help: vec!["set it earlier, make it `@Nullable`, or name what injects it with `--injected-by`".to_owned()],
        ..Finding::new(FindingKind::Nullness, at, format!("the non-null field `{field:?}` may be null {when}"))
    }
}

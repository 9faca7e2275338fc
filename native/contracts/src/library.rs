//! What the shipped contracts say of libraries beyond their methods: the annotations of `byteback.specs.Facts`.

use crate::annotations::{all_within, list, text};
use byteback_classfile::{Annotation, Class, ElementValue, MethodRef, Name, Type};
use byteback_hierarchy::{Attaching, Hierarchy, MethodId, Result, STRING};
use std::sync::Arc;

const PREFIX: &str = "byteback/specs/Facts$";
const LOCALE: &str = "java/util/Locale";
const MODEL: &str = "byteback/specs/Model";
/// Raise it, here and on `Model`, when contracts and verifiers from before and after a change must not be mixed.
/// The first edition has no mark.
const EDITION: &str = "4";

pub(crate) fn facts<'a>(annotations: &'a [Annotation], name: &str) -> Vec<&'a Annotation> {
    all_within(PREFIX, annotations, name)
}

/// Whether a class has facts that must be known from the start. Those in `ON_DEMAND` are asked for by their target.
pub(crate) fn concerns_every_run(attaching: &Attaching) -> bool {
    const ON_DEMAND: [&str; 3] = ["Constants", "Interwoven", "UnlessExtended"];
    attaching.annotations().filter_map(|name| name.strip_prefix(PREFIX)).any(|fact| !ON_DEMAND.contains(&fact))
}

pub(crate) fn has_fact(attaching: &Attaching, fact: &str) -> bool {
    attaching.annotations().any(|name| name.strip_prefix(PREFIX) == Some(fact))
}

fn internal(name: Name) -> Name {
    name.replace('.', "/").into()
}

pub(crate) fn is_lookup(stub: &MethodId) -> bool {
    stub.is_shipped() && !facts(&stub.annotations, "Lookup").is_empty()
}

pub(crate) fn key(stub: &MethodId) -> Option<usize> {
    match facts(&stub.annotations, "Keyed").first().filter(|_| stub.is_shipped())?.element("value")? {
        ElementValue::Int(index) => usize::try_from(*index).ok(),
        _ => None,
    }
}

pub fn is_by_text(stub: &MethodId) -> bool {
    stub.is_shipped() && !facts(&stub.annotations, "ByText").is_empty()
}

pub fn is_detail(predicate: &MethodId) -> bool {
    predicate.is_shipped() && !facts(&predicate.annotations, "Detail").is_empty()
}

/// Whether only a proof that infers is to assume the postcondition.
pub fn is_exact(predicate: &MethodId) -> bool {
    predicate.is_shipped() && !facts(&predicate.annotations, "Exact").is_empty()
}

/// Whether the postcondition holds only of a call that has really been made.
pub fn is_of_runs(predicate: &MethodId) -> bool {
    predicate.is_shipped() && !facts(&predicate.annotations, "OfRuns").is_empty()
}

pub(crate) fn makes_anew(stub: &MethodId) -> bool {
    stub.is_shipped() && !facts(&stub.annotations, "Anew").is_empty()
}

pub(crate) fn makes_suspect(stub: &MethodId) -> bool {
    stub.is_shipped() && !facts(&stub.annotations, "Suspect").is_empty()
}

/// What a library method may hold on to, of the arrays and collections that it is given. See `Facts.Keeps`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Keeps {
    Elements,
    View,
    ReadOnlyView,
    EntryView,
}

pub(crate) fn keeps(stub: &MethodId) -> Option<Keeps> {
    let stated = list(facts(&stub.annotations, "Keeps").first().filter(|_| stub.is_shipped())?, "value");
    match &**stated.first()? {
        "ELEMENTS" => Some(Keeps::Elements),
        "VIEW" => Some(Keeps::View),
        "READ_ONLY_VIEW" => Some(Keeps::ReadOnlyView),
        "ENTRY_VIEW" => Some(Keeps::EntryView),
        _ => None,
    }
}

/// A library class that breaks the contracts of its superclass.
pub struct Deviant {
    pub class: Name,
    made_by: Option<Name>,
    not_in: Vec<Name>,
    giving: Option<Type>,
}

impl Deviant {
    /// Whether a call may give an instance, although it does not name the class.
    pub fn may_come_from(&self, callee: &MethodRef) -> bool {
        self.made_by.as_ref() == Some(&callee.name)
            && !self.not_in.contains(&callee.class)
            && (self.giving.is_none() || self.giving == callee.signature.result)
    }
}

#[derive(Default)]
pub struct Library {
    /// Declares the fields by which shipped contracts speak of a library object's state.
    pub model: Option<Arc<Class>>,
    /// The class path has shipped contracts of another edition, which are not used.
    pub is_set_aside: bool,
    pub deviants: Vec<Deviant>,
    /// The types whose methods call one another in ways that no contract states.
    pub interwoven: Vec<Name>,
    /// Classes, each with the name of a method of the new object that its constructors may call.
    pub called_when_made: Vec<(Name, Name)>,
    /// Types, each with the class that stands for the library's views of a user's override of it.
    pub wrapped: Vec<(Name, Name)>,
    /// The classes whose shipped contracts give way to a user's account of their state.
    pub(crate) stateful: Vec<Name>,
    modelled_packages: Vec<Name>,
    /// The classes that can be keys, each with whether its natural order can be used too.
    plain_values: Vec<(Name, bool)>,
    self_contained: Vec<Name>,
    forgetful: Vec<Name>,
}

impl Library {
    pub(crate) fn new(hierarchy: &Hierarchy) -> Result<Library> {
        let Some(model) = hierarchy.find(MODEL)? else { return Ok(Library::default()) };
        let edition = facts(&model.annotations, "Edition").first().and_then(|edition| text(edition, "value"));
        let is_set_aside = edition.as_deref() != Some(EDITION);
        let models = if is_set_aside { Vec::new() } else { facts(&model.annotations, "Models") };
        let contained = if is_set_aside { Vec::new() } else { facts(&model.annotations, "SelfContained") };
        let values = if is_set_aside { Vec::new() } else { facts(&model.annotations, "PlainValues") };
        let stateful = if is_set_aside { Vec::new() } else { facts(&model.annotations, "Stateful") };
        let listed = |key: &'static str| values.iter().flat_map(move |each| list(each, key)).map(internal);
        Ok(Library {
            plain_values: listed("value").map(|it| (it, false)).chain(listed("ordered").map(|it| (it, true))).collect(),
            self_contained: contained
                .iter()
                .flat_map(|each| [list(each, "value"), list(each, "methods")].concat())
                .map(internal)
                .collect(),
            forgetful: contained.iter().flat_map(|each| list(each, "forgetful")).map(internal).collect(),
            is_set_aside,
            stateful: stateful.iter().flat_map(|each| list(each, "value")).map(internal).collect(),
            interwoven: (hierarchy.shipped.iter().filter(|each| !is_set_aside && has_fact(each, "Interwoven")))
                .map(|each| each.target.clone())
                .collect(),
            modelled_packages: models.iter().flat_map(|each| list(each, "value")).map(internal).collect(),
            model: Some(model.clone()),
            ..Library::default()
        })
    }

    /// Whether shipped contracts are there to be used.
    pub fn is_in_use(&self) -> bool {
        self.model.is_some() && !self.is_set_aside
    }

    /// Takes the facts on a shipped class that attaches to `target`.
    pub(crate) fn add(&mut self, class: &Class, target: &Name) {
        self.interwoven.extend(facts(&class.annotations, "Interwoven").first().map(|_| target.clone()));
        let called = facts(&class.annotations, "CallsWhenMade").into_iter().flat_map(|fact| list(fact, "value"));
        self.called_when_made.extend(called.map(|name| (target.clone(), name)));
        let views = facts(&class.annotations, "Wrapped").into_iter().filter_map(|fact| text(fact, "value"));
        self.wrapped.extend(views.map(|view| (target.clone(), internal(view))));
        self.deviants.extend(facts(&class.annotations, "Deviant").into_iter().map(|deviant| Deviant {
            class: internal(text(deviant, "value").unwrap_or_default()),
            made_by: text(deviant, "madeBy"),
            giving: text(deviant, "giving").map(|class| Type::Class(internal(class))),
            not_in: list(deviant, "notIn").into_iter().map(internal).collect(),
        }));
    }

    pub fn deviant(&self, class: &str) -> Option<&Deviant> {
        self.deviants.iter().find(|deviant| &*deviant.class == class)
    }

    /// Whether the fields of [`Self::model`] stand for the state of the class's instances.
    pub fn models(&self, class: &str) -> bool {
        is_within(class, &self.modelled_packages)
    }

    /// If the library's class can be a key: whether its natural order can be used too.
    pub fn plain_value(&self, class: &str) -> Option<bool> {
        self.plain_values.iter().find(|(name, _)| &**name == class).map(|(_, is_ordered)| *is_ordered)
    }

    /// A pure method of the model, by which the verifier asks about a collection.
    pub fn model_method(&self, name: &str) -> Option<MethodId> {
        MethodId::find(self.model.as_ref().filter(|_| self.is_in_use())?, |method| &*method.name == name)
    }

    /// The pure method that tells whether an item has the declared type of a collection's keys or elements.
    pub fn suits(&self, hierarchy: &Hierarchy) -> Option<MethodId> {
        let containers = hierarchy.class("byteback/specs/Containers").ok().filter(|_| self.is_in_use())?;
        MethodId::find(&containers, |method| &*method.name == "suits")
    }

    /// Whether the method touches, and calls back, only what it is handed and what it makes.
    pub fn is_self_contained(&self, method: &MethodId) -> bool {
        let member = format!("{}/{}", method.class.name, method.name);
        self.self_contained.iter().any(|name| **name == member) || self.is_self_contained_class(&method.class.name)
    }

    /// Whether the method may give a string or a locale that other code has handed to the library.
    pub fn recalls(&self, method: &MethodId) -> bool {
        let class = &*method.class.name;
        matches!(&method.signature.result, Some(Type::Class(result)) if [STRING, LOCALE].contains(&&**result))
            && !self.forgetful.iter().any(|name| &**name == class)
            && !is_within(class, &self.forgetful)
    }

    /// Whether all the methods of a class are self-contained.
    pub fn is_self_contained_class(&self, class: &str) -> bool {
        let outermost = class.split('$').next().unwrap_or(class);
        self.self_contained.iter().any(|name| &**name == outermost) || is_within(class, &self.self_contained)
    }

    pub fn warning(&self) -> Option<String> {
        self.is_set_aside.then(|| {
            "the BBlib on the class path is from another release of ByteBack, so library calls have no contracts; \
             use the `bblib.jar` of this release"
                .to_owned()
        })
    }
}

fn is_within(class: &str, packages: &[Name]) -> bool {
    packages.iter().any(|package| class.strip_prefix(&**package).is_some_and(|rest| rest.starts_with('/')))
}

//! The contract that is written on one method or stub.

use crate::annotations::{all, has_clauses, is_ignored, is_marked, is_marked_pure, list, names, text};
use crate::library::{self, Keeps};
use crate::predicates::{Predicate, for_method};
use byteback_classfile::{Annotation, ElementValue, Name, Type};
use byteback_hierarchy::{Cause, Hierarchy, MethodId, Obstacle, Result};
use byteback_model::Promise;

#[derive(Clone, Debug)]
pub struct Modifies {
    pub entries: Vec<Name>,
    /// From a header. Each method reads one.
    pub locations: Vec<MethodId>,
    pub when: Option<Predicate>,
}

impl Modifies {
    pub fn is_empty(&self) -> bool {
        self.entries.is_empty() && self.locations.is_empty()
    }
}

#[derive(Clone, Debug)]
pub struct Declaration {
    /// The method or stub that carries the annotations.
    pub source: MethodId,
    pub requires: Vec<Predicate>,
    pub ensures: Vec<Predicate>,
    pub raises: Vec<(Type, Option<Predicate>)>,
    pub returns: Vec<Option<Predicate>>,
    /// What a header lets the method throw besides `raises`, perhaps on a condition.
    pub(crate) may_raise: Vec<(Type, Option<Predicate>)>,
    /// All that may be thrown, if a header limits that and `returns` cannot say it.
    pub throws_only: Option<Vec<(Type, Option<Predicate>)>>,
    /// The parts of a header's `decreases`. Each gives a `long`.
    pub measure: Vec<Predicate>,
    pub modifies: Option<Modifies>,
    pub reads: Option<Vec<Name>>,
    /// `@Pure` or `@Predicate`.
    pub pure: bool,
    pub trusted: bool,
    /// What is wrong with the first `@Ensure`, `@Raise` or `@Return` that had to be left out.
    pub(crate) fault: Option<Obstacle>,
    /// Its result is never its first parameter, unless the receiver held that already.
    pub is_lookup: bool,
    /// It is a function in specifications, although each call may make a new object.
    pub makes_anew: bool,
    pub keeps: Option<Keeps>,
    /// The parameter that it looks for among the receiver's keys or elements.
    pub key: Option<usize>,
}

impl Declaration {
    pub(crate) fn read(hierarchy: &Hierarchy, source: &MethodId) -> Result<Option<Declaration>> {
        let (pure, is_ignored) = (is_marked_pure(source), is_ignored(source));
        // Compilers copy a method's annotations to its bridges and forwarders.
        let is_copy = || source.access.is_bridge() || source.is_forwarder() && !hierarchy.is_system(&source.class.name);
        let keeps = library::keeps(source);
        if !pure && !is_ignored && !has_clauses(source) && keeps.is_none() || is_copy() {
            return Ok(None);
        }
        let annotations = &source.annotations;
        let predicate = |annotation: &'static str, name: &str| {
            for_method(hierarchy, source, name, annotation == "Ensure").map_err(|obstacle| Obstacle {
                promise: Some(Box::new(source.promise(annotation, Some(name)))),
                ..obstacle
            })
        };
        let predicates = |annotation: &'static str| {
            names(annotations, annotation).into_iter().map(move |name| predicate(annotation, &name))
        };
        let when = |kind: &'static str, annotation: &Annotation| {
            text(annotation, "when").map(|name| predicate(kind, &name)).transpose()
        };
        let raise = |annotation: &Annotation| match annotation.element("exception") {
            Some(ElementValue::Class(exception)) => Ok((exception.clone(), when("Raise", annotation)?)),
            _ => Err(Obstacle::invalid("`@Raise` names no exception").help("write `@Raise(exception = E.class)`")),
        };
        let modifies = |annotation: &&Annotation| {
            Ok(Modifies {
                entries: list(annotation, "value"),
                locations: Vec::new(),
                when: when("Modifies", annotation)?,
            })
        };
        let returns = all(annotations, "Return").into_iter().map(|annotation| when("Return", annotation));
        let mut fault = None;
        let mut declaration = Declaration {
            source: source.clone(),
            requires: predicates("Require").collect::<Result<_>>()?,
            ensures: well_formed(predicates("Ensure"), &mut fault)?,
            raises: well_formed(all(annotations, "Raise").into_iter().map(raise), &mut fault)?,
            returns: well_formed(returns, &mut fault)?,
            may_raise: Vec::new(),
            throws_only: None,
            measure: Vec::new(),
            modifies: all(annotations, "Modifies").first().map(modifies).transpose()?,
            reads: all(annotations, "Reads").first().map(|annotation| list(annotation, "value")),
            pure,
            trusted: is_marked(source, "Trusted") || is_marked(source, "Lemma") || is_ignored,
            fault,
            is_lookup: library::is_lookup(source),
            makes_anew: library::makes_anew(source),
            keeps,
            key: library::key(source),
        };
        source.header.iter().try_for_each(|header| declaration.add_header(hierarchy, header))?;
        Ok(Some(declaration))
    }

    /// Without the promises that name a predicate which is not `usable`. That only weakens the declaration.
    pub(crate) fn with_outcomes(&self, usable: &impl Fn(&Predicate) -> bool) -> Declaration {
        let mut weaker = self.clone();
        weaker.ensures.retain(usable);
        weaker.raises.retain(|(_, when)| when.as_ref().is_none_or(usable));
        weaker.returns.retain(|when| when.as_ref().is_none_or(usable));
        weaker.throws_only.take_if(|allowed| !allowed.iter().flat_map(|(_, when)| when).all(usable));
        weaker.measure.retain(|_| self.measure.iter().all(usable));
        weaker
    }

    pub fn is_shipped(&self) -> bool {
        self.source.is_shipped()
    }

    /// Whether it gives or makes a collection that is not to be trusted. See `Facts.Suspect`.
    pub fn makes_suspect(&self) -> bool {
        library::makes_suspect(&self.source)
    }

    /// Whether it says more than that the method is pure.
    pub fn has_clauses(&self) -> bool {
        self.trusted || self.modifies.is_some() || !self.requires.is_empty() || self.has_outcomes()
    }

    /// Whether it states an empty frame, which may have a condition.
    pub fn writes_nothing(&self) -> bool {
        self.modifies.as_ref().is_some_and(Modifies::is_empty)
    }

    pub fn has_outcomes(&self) -> bool {
        !(self.ensures.is_empty() && self.raises.is_empty() && self.returns.is_empty() && self.throws_only.is_none())
    }

    pub fn predicates(&self) -> impl Iterator<Item = &Predicate> {
        let conditions =
            self.raises.iter().chain(self.throws_only.iter().flatten()).map(|(_, when)| when).chain(&self.returns);
        let conditions = conditions.chain(self.modifies.iter().map(|modifies| &modifies.when));
        self.requires.iter().chain(&self.ensures).chain(&self.measure).chain(conditions.flatten())
    }
}

/// Leaves out the ill-formed clauses, and keeps the first one's fault.
fn well_formed<T>(clauses: impl Iterator<Item = Result<T>>, fault: &mut Option<Obstacle>) -> Result<Vec<T>> {
    let mut kept = Vec::new();
    for clause in clauses {
        match clause {
            Err(obstacle) if obstacle.cause == Cause::Invalid => _ = fault.get_or_insert(obstacle),
            clause => kept.push(clause?),
        }
    }
    Ok(kept)
}

/// The annotation of `source` that a finding points at.
pub fn promise(source: &MethodId, annotation: &'static str, predicate: Option<&Predicate>) -> Promise {
    if let Some(condition) = predicate.filter(|predicate| predicate.is_from_header()) {
        return Promise::in_header(condition.method.position(), annotation);
    }
    source.promise(annotation, predicate.map(|predicate| predicate.method.source_name()).as_deref())
}

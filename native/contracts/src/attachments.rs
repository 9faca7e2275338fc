//! `@Attach`: contracts that are written on stubs in another class.

use crate::Contracts;
use crate::annotations::{has_clauses, is_marked, is_model_class};
use crate::library::keeps;
use crate::predicates::did_you_mean;
use byteback_classfile::{Class, Kind, Name, Type};
use byteback_hierarchy::{Attaching, MethodId, OBJECT, Obstacle, Result, attached_to, dotted};
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Attachments {
    /// From an attaching class to its target.
    targets: FxHashMap<Name, Name>,
    /// From a target to the `@Inlined` classes that attach to it. This and `stubs` leave out what is loaded on demand.
    models: FxHashMap<Name, Vec<Arc<Class>>>,
    /// Annotated stubs by their names.
    stubs: FxHashMap<Name, Vec<MethodId>>,
}

impl Attachments {
    /// Gives the target, if the class attaches to one.
    pub fn add(&mut self, class: &Arc<Class>) -> Option<Name> {
        let target = attached_to(class)?;
        self.targets.insert(class.name.clone(), target.clone());
        if is_model_class(class) {
            self.models.entry(target.clone()).or_default().push(class.clone());
        }
        for stub in MethodId::all(class).filter(says_something) {
            self.stubs.entry(plain_name(&stub).into()).or_default().push(stub);
        }
        Some(target)
    }

    pub fn add_on_demand(&mut self, attaching: &Attaching) {
        self.targets.insert(attaching.class.clone(), attaching.target.clone());
    }
}

pub(crate) fn says_something(stub: &MethodId) -> bool {
    (has_clauses(stub) || is_marked(stub, "Pure") || keeps(stub).is_some()) && !stub.access.is_bridge()
}

/// A stub for a method whose name is a keyword, such as Scala's `assert`, ends in an underscore.
pub(crate) fn plain_name(method: &MethodId) -> &str {
    method.name.strip_suffix('_').unwrap_or(&method.name)
}

impl Contracts {
    /// The class that an attaching class speaks for.
    pub fn attached_class(&self, class: &Class) -> Option<&Name> {
        self.attachments.targets.get(&class.name)
    }

    /// The `@Inlined` classes that attach to a class.
    pub(crate) fn model_classes(&self, target: &str) -> Vec<Arc<Class>> {
        let own = self.attachments.models.get(target).into_iter().flatten().cloned();
        self.shipped_models(target).chain(own).collect()
    }

    /// The method that a stub stands for. `None` for a predicate or helper, and for a method that is no stub.
    pub fn stub_target(&self, stub: &MethodId) -> Result<Option<MethodId>> {
        let Some(target) = self.attached_class(&stub.class) else { return Ok(None) };
        self.stub_targets.get_or(stub, || {
            let class = self.hierarchy.find(target)?;
            let found = match &class {
                Some(class) if !is_marked(stub, "Predicate") => self.matching_method(class, stub)?,
                _ => None,
            };
            if found.is_some() || stub.is_shipped() || !has_clauses(stub) || stub.access.is_bridge() {
                return Ok(found);
            }
            let name = stub.short_name();
            let suggestion = class.as_ref().and_then(|class| {
                did_you_mean(&stub.name, class.methods.iter().map(|m| &*m.name).filter(|other| *other != &*stub.name))
            });
            let help = match class {
                Some(_) => "give the stub the name, the types and the `static` of the method that it stands for",
                None => "that class is not on the class path: add it, or correct its name",
            };
            Err(Obstacle::invalid(format!("the contract of `{name}` matches no method of `{}`", dotted(target)))
                .help(suggestion.as_deref().unwrap_or(help)))
        })
    }

    fn matching_method(&self, class: &Arc<Class>, stub: &MethodId) -> Result<Option<MethodId>> {
        let supertypes = self.hierarchy.supertypes(class)?;
        let searched = if stub.is_constructor() { &supertypes[..1] } else { &supertypes[..] };
        let result_fits = |method: &MethodId| match (&stub.signature.result, &method.signature.result) {
            (Some(written), Some(real)) if real.kind() == Kind::Reference => written.kind() == Kind::Reference,
            (written, real) => written == real,
        };
        let candidates: Vec<MethodId> = (searched.iter().flat_map(MethodId::all))
            .filter(|method| {
                (method.name == stub.name || &*method.name == plain_name(stub))
                    && method.has_receiver() == stub.has_receiver()
            })
            .filter(|method| {
                method.signature.parameters.len() == stub.signature.parameters.len() && result_fits(method)
            })
            .collect();
        let exact = candidates.iter().filter(|method| method.signature.parameters == stub.signature.parameters);
        let nearest = exact.clone().next();
        if let Some(nearest) = nearest {
            let written = exact.clone().find(|m| m.class.name == nearest.class.name && !m.access.is_bridge());
            return Ok(Some(written.unwrap_or(nearest).clone()));
        }
        // `Object` stands in for a type that the stub's author cannot name.
        let stands_for = |(written, real): (&Type, &Type)| {
            let (written, real) = match (written, real) {
                // Shipped stubs tell an overload for one object from that for an array.
                (Type::Array(written), Type::Array(real)) if stub.is_shipped() => (&**written, &**real),
                (_, Type::Array(_)) if stub.is_shipped() => return false,
                both => both,
            };
            written == real || *written == Type::class(OBJECT) && real.kind() == Kind::Reference
        };
        let mut loose = candidates.iter().filter(|method| {
            !method.access.is_bridge()
                && stub.signature.parameters.iter().zip(&method.signature.parameters).all(stands_for)
        });
        let first = loose.next();
        Ok(first.filter(|first| loose.all(|other| other.signature.parameters == first.signature.parameters)).cloned())
    }

    /// Whether a user's contract may be attached to the method.
    pub fn has_stubs(&self, method: &MethodId) -> bool {
        self.stubs_for(method).map_or(true, |stubs| stubs.iter().any(|(stub, _)| !stub.is_shipped()))
    }

    /// The stubs that stand for `method`, each with the subclass that it was attached to, if that only inherits it.
    pub(crate) fn stubs_for(&self, method: &MethodId) -> Result<Vec<(MethodId, Option<Name>)>> {
        let mut found = Vec::new();
        let shipped = self.shipped_stubs_named_as(method)?;
        for stub in shipped.iter().chain(self.attachments.stubs.get(plain_name(method)).into_iter().flatten()) {
            let target = &self.attachments.targets[&stub.class.name];
            let inherited = *target != method.class.name;
            let wanted = stub.signature.parameters.len() == method.signature.parameters.len()
                && !(inherited && method.is_constructor())
                && (!stub.is_shipped()
                    || self.hierarchy.is_system(&method.class.name)
                        && !self.is_voided(stub)
                        && !self.yields_to_users(target));
            // A stub that matches nothing is reported for itself.
            if wanted && self.stub_target(stub).ok().flatten().as_ref() == Some(method) {
                found.push((stub.clone(), (inherited && method.has_receiver()).then(|| target.clone())));
            }
        }
        if found.iter().any(|(stub, _)| !stub.is_shipped()) {
            found.retain(|(stub, _)| !stub.is_shipped());
        }
        Ok(found)
    }

    /// Why stubs outside the verified classes attach to nothing.
    pub fn unmatched_in_dependencies(&self) -> Vec<String> {
        let stubs = self.attachments.stubs.values().flatten();
        let stubs = stubs.filter(|stub| !stub.is_shipped() && !self.hierarchy.is_subject(&stub.class.name));
        let mut messages: Vec<String> = stubs
            .filter_map(|stub| {
                Some(format!("in {}, {}", dotted(&stub.class.name), self.stub_target(stub).err()?.message))
            })
            .collect();
        messages.sort();
        messages
    }
}

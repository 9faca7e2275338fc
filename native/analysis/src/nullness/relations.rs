//! Which methods a call or a lambda has to do with.

use crate::mentions::methods_named;
use crate::{Program, Targets};
use byteback_classfile::Class;
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Result};
use byteback_languages::instructions;
use byteback_vimp::{Callee, Lambda};
use std::sync::Arc;

impl Program {
    pub(super) fn certain_target(&self, callee: &Callee) -> Option<MethodId> {
        if !callee.dispatched {
            return Some(callee.method.clone());
        }
        self.nullness.targets.get_or(callee, || {
            let targets = self.targets(callee, &self.hierarchy.class(&callee.class).ok()?, false).ok()?;
            if let Targets::One(target) = targets { Some(target) } else { None }
        })
    }

    /// The other verified methods that a call may run.
    pub(super) fn overrides_behind(&self, callee: &Callee) -> Arc<[MethodId]> {
        if !callee.dispatched || !callee.method.is_overridable() {
            return Arc::default();
        }
        self.nullness.overrides.get_or(callee, || {
            let hierarchy = &self.hierarchy;
            let below = hierarchy.subjects_below(&callee.class);
            let selected = below.iter().filter_map(|class| hierarchy.select(class, &callee.method).ok()?);
            let mut found: Vec<_> =
                selected.map(|each| hierarchy.bridge_target(&each).ok().flatten().unwrap_or(each)).collect();
            found.retain(|each| *each != callee.method && hierarchy.is_subject(&each.class.name));
            found.sort();
            found.dedup();
            found.into()
        })
    }

    /// Whether verified code neither is nor makes a map that may lose a key, or tell equal keys apart.
    pub(crate) fn has_only_ordinary_maps(&self) -> bool {
        !*self.nullness.has_unusual_map.ask("unusual map", self, Self::has_unusual_map)
    }

    fn has_unusual_map(&self) -> bool {
        let is_map = |class: &Arc<Class>| self.hierarchy.is_subclass(class, "java/util/Map").unwrap_or(true);
        let makes_one = |user: &MethodId| {
            let mut named = instructions(user).iter().flat_map(methods_named);
            named.any(|it| {
                ["java/util/IdentityHashMap", "java/util/WeakHashMap"].contains(&&*it.class)
                    || it.class.ends_with("Map") && &*it.signature.descriptor == "(Ljava/util/Comparator;)V"
            })
        };
        self.hierarchy.subjects().iter().any(is_map) || self.users_of("<init>").iter().any(makes_one)
    }

    /// Whether code in the field's package makes handles through which a field can be written.
    pub(super) fn may_have_handle(&self, field: &FieldId) -> bool {
        let package = |class: &Class| class.name[..class.name.rfind('/').unwrap_or(0)].to_owned();
        let finders = ["findSetter", "findStaticSetter", "findStaticVarHandle", "findVarHandle"];
        finders
            .iter()
            .flat_map(|name| self.users_of(name).to_vec())
            .any(|user| package(&user.class) == package(&field.class))
    }

    /// The methods of its interfaces that a lambda implements.
    pub(super) fn methods_of_lambda(&self, lambda: &Lambda) -> Result<Vec<MethodId>> {
        let mut found = Vec::new();
        for interface in &lambda.interfaces {
            for ancestor in self.hierarchy.supertypes(&self.hierarchy.class(interface)?)?.iter() {
                let is_it = |each: &MethodId| each.name == lambda.name && lambda.signatures.contains(&each.signature);
                found.extend(
                    MethodId::all(ancestor).filter(|each| is_it(each) && each.is_virtual() && !each.access.is_bridge()),
                );
            }
        }
        Ok(found)
    }

    /// Whether verified code calls the method that the lambda implements.
    pub(super) fn is_called_by_subjects(&self, lambda: &Lambda) -> bool {
        let calls_it = |user: &MethodId| {
            let named = instructions(user).iter().flat_map(methods_named);
            named.filter(|it| it.name == lambda.name).any(|it| lambda.signatures.contains(&it.signature))
        };
        self.users_of(&lambda.name).iter().any(calls_it)
    }

    /// Each method of an interface, with the inherited method that implements it only from this class on.
    pub(super) fn adopted_for_nullness(&self, class: &Arc<Class>) -> Result<Vec<(MethodId, MethodId)>> {
        let (hierarchy, mut adopted) = (&self.hierarchy, Vec::new());
        if class.interfaces.is_empty() || class.superclass.as_deref() == Some(OBJECT) && class.interfaces.len() < 2 {
            return Ok(adopted);
        }
        let superclass = hierarchy.class(class.superclass.as_deref().unwrap_or(OBJECT))?;
        for interface in hierarchy.supertypes(class)?.iter().filter(|each| each.access.is_interface()) {
            if hierarchy.is_subclass(&superclass, &interface.name)? {
                continue;
            }
            for promised in MethodId::all(interface).filter(|each| each.is_virtual() && !each.access.is_bridge()) {
                let Some(selected) = hierarchy.select(class, &promised)? else { continue };
                let inherited = hierarchy.bridge_target(&selected)?.unwrap_or(selected);
                if !hierarchy.is_subclass(&inherited.class, &interface.name)? && &*inherited.class.name != OBJECT {
                    adopted.push((promised, inherited));
                }
            }
        }
        Ok(adopted)
    }

    /// Those that an instance of the class, or of a subclass, may have.
    pub(super) fn finalizers_of(&self, class: &Arc<Class>) -> Vec<MethodId> {
        let (above, below) = (self.hierarchy.supertypes(class), self.hierarchy.subtypes(class));
        let all =
            above.iter().chain(&below).flat_map(|all| all.iter()).filter(|each| self.hierarchy.is_subject(&each.name));
        all.filter_map(|each| MethodId::find(each, |it| &*it.name == "finalize" && &*it.signature.descriptor == "()V"))
            .collect()
    }

    /// Whether a user has attached a contract to a library's method, which then says all that is known of it.
    pub(super) fn has_users_stub(&self, method: &MethodId) -> bool {
        self.contracts.of(method).is_ok_and(|contract| contract.without_shipped().has_clauses())
    }

    pub(super) fn has_shipped_contract(&self, callee: &Callee) -> bool {
        let contract =
            self.hierarchy.class(&callee.class).and_then(|class| self.contracts.at_call(&callee.method, &class));
        contract.is_ok_and(|contract| !contract.cases.is_empty()) || self.model_for(callee).is_some()
    }
}

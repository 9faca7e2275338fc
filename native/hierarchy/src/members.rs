//! Resolution, selection and overriding, as in chapter 5.4 of the JVM specification.

use crate::{FieldId, Hierarchy, MethodId, Obstacle, Result, dotted};
use byteback_classfile::{Class, Dispatch, FieldRef, Instruction, MethodRef};
use std::sync::Arc;

fn declared(class: &Arc<Class>, name: &str, descriptor: &str) -> Option<MethodId> {
    MethodId::find(class, |method| &*method.name == name && &*method.signature.descriptor == descriptor)
}

fn package(class: &Class) -> &str {
    class.name.rsplit_once('/').map_or("", |(package, _)| package)
}

fn stale(member: String) -> Obstacle {
    Obstacle::unsupported(format!("{member} does not exist"))
        .help("verify with the JDK and the class path that the code was compiled against")
}

impl Hierarchy {
    pub fn resolve_field(&self, field: &FieldRef) -> Result<FieldId> {
        self.field_in(&self.class(&field.class)?, field)?
            .ok_or_else(|| stale(format!("field `{}.{}`", dotted(&field.class), field.name)))
    }

    fn field_in(&self, class: &Arc<Class>, wanted: &FieldRef) -> Result<Option<FieldId>> {
        if let Some(field) = FieldId::find(class, |field| field.name == wanted.name && field.ty == wanted.ty) {
            return Ok(Some(field));
        }
        for parent in class.interfaces.iter().chain(&class.superclass) {
            if let Some(field) = self.field_in(&self.class(parent)?, wanted)? {
                return Ok(Some(field));
            }
        }
        Ok(None)
    }

    /// The method that a reference names, looked up from `class`.
    pub fn resolve_method(&self, class: &Arc<Class>, method: &MethodRef) -> Result<MethodId> {
        let (name, descriptor) = (&*method.name, &*method.signature.descriptor);
        let not_found = || stale(format!("method `{}.{name}{descriptor}`", dotted(&class.name)));
        if let Some(found) = declared(class, name, descriptor) {
            return Ok(found);
        }
        if name == "<init>" {
            return Err(not_found());
        }
        let supertypes = self.supertypes(class)?;
        let in_classes = supertypes
            .iter()
            .filter(|ancestor| !ancestor.access.is_interface())
            .filter_map(|ancestor| declared(ancestor, name, descriptor))
            .find(|found| !class.access.is_interface() || found.access.is_public());
        if let Some(found) = in_classes {
            return Ok(found);
        }
        let candidates = self.most_specific_in_interfaces(class, name, descriptor)?;
        candidates.iter().find(|found| found.has_body()).or(candidates.first()).cloned().ok_or_else(not_found)
    }

    fn most_specific_in_interfaces(&self, class: &Arc<Class>, name: &str, descriptor: &str) -> Result<Vec<MethodId>> {
        let supertypes = self.supertypes(class)?;
        let interfaces = supertypes.iter().filter(|ancestor| ancestor.access.is_interface());
        let found = interfaces.filter_map(|interface| declared(interface, name, descriptor));
        self.most_specific(found.filter(MethodId::is_virtual).collect())
    }

    /// Drops each method for which another is declared in a subtype of its class.
    pub fn most_specific(&self, methods: Vec<MethodId>) -> Result<Vec<MethodId>> {
        let mut kept = Vec::new();
        for method in &methods {
            let mut hidden = false;
            for other in methods.iter().filter(|other| other.class.name != method.class.name) {
                hidden |= self.is_subclass(&other.class, &method.class.name)?;
            }
            if !hidden {
                kept.push(method.clone());
            }
        }
        Ok(kept)
    }

    /// The method that runs when `resolved` is called on an instance of exactly `class`. `None` if the call fails.
    pub fn select(&self, class: &Arc<Class>, resolved: &MethodId) -> Result<Option<MethodId>> {
        if !resolved.is_virtual() {
            return Ok(Some(resolved.clone()));
        }
        let (name, descriptor) = (&*resolved.name, &*resolved.signature.descriptor);
        for ancestor in self.supertypes(class)?.iter().filter(|ancestor| !ancestor.access.is_interface()) {
            if let Some(found) = declared(ancestor, name, descriptor)
                && (found == *resolved || self.can_override(&found, resolved)?)
            {
                return Ok((!found.access.is_abstract()).then_some(found));
            }
        }
        let mut defaults = self.most_specific_in_interfaces(class, name, descriptor)?;
        defaults.retain(|found| !found.access.is_abstract());
        Ok(if defaults.len() == 1 { defaults.pop() } else { None })
    }

    /// For two methods of one name and descriptor. A package-private one may be reached through a third.
    fn can_override(&self, lower: &MethodId, upper: &MethodId) -> Result<bool> {
        if !lower.is_virtual() || !upper.is_virtual() {
            return Ok(false);
        }
        let visible = |lower: &MethodId, upper: &MethodId| {
            upper.access.is_public() || upper.access.is_protected() || package(&lower.class) == package(&upper.class)
        };
        if visible(lower, upper) {
            return Ok(true);
        }
        let supertypes = self.supertypes(&lower.class)?;
        for between in supertypes.iter().skip(1).take_while(|ancestor| ancestor.name != upper.class.name) {
            if let Some(middle) = declared(between, &upper.name, &upper.signature.descriptor)
                && visible(lower, &middle)
                && self.can_override(&middle, upper)?
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// All methods of the same descriptor that `method` overrides in the supertypes of its class.
    pub fn overridden(&self, method: &MethodId) -> Result<Vec<MethodId>> {
        let mut all = Vec::new();
        if method.is_virtual() {
            for ancestor in self.supertypes(&method.class)?.iter().skip(1) {
                if let Some(found) = declared(ancestor, &method.name, &method.signature.descriptor)
                    && self.can_override(method, &found)?
                {
                    all.push(found);
                }
            }
        }
        Ok(all)
    }

    /// The method that a bridge passes its call on to.
    pub fn bridge_target(&self, bridge: &MethodId) -> Result<Option<MethodId>> {
        let Some(code) = bridge.bytecode()?.filter(|_| bridge.access.is_bridge()) else { return Ok(None) };
        let call = code.instructions.iter().find_map(|instruction| match instruction {
            Instruction::Invoke(dispatch, callee) if *dispatch != Dispatch::Static && callee.name == bridge.name => {
                Some(callee)
            }
            _ => None,
        });
        call.map(|callee| self.resolve_method(&self.class(&callee.class)?, callee)).transpose()
    }

    /// The target of a bridge that does no more than cast its arguments, so that one contract fits both.
    pub fn plain_bridge_target(&self, bridge: &MethodId) -> Result<Option<MethodId>> {
        let Some(target) = self.bridge_target(bridge)? else { return Ok(None) };
        let Some(code) = bridge.bytecode()? else { return Ok(None) };
        let (mut next_slot, mut calls) = (0, 0);
        let in_order = code.instructions.iter().all(|instruction| match instruction {
            Instruction::Load(kind, slot) => {
                std::mem::replace(&mut next_slot, slot.saturating_add(kind.slots())) == *slot && calls == 0
            }
            Instruction::Invoke(dispatch, _) => {
                calls += 1;
                matches!(dispatch, Dispatch::Virtual | Dispatch::Interface)
            }
            // A cast of the result that may fail needs a proof.
            Instruction::CheckCast(ty) => {
                let result = target.signature.result.as_ref();
                calls == 0 || result.is_some_and(|result| self.is_subtype(result, ty).unwrap_or(false))
            }
            instruction => matches!(instruction, Instruction::Return(_)),
        });
        let kinds = |method: &MethodId| {
            let parameters: Vec<_> = method.signature.parameters.iter().map(|ty| ty.kind()).collect();
            (parameters, method.signature.result.as_ref().map(|ty| ty.kind()))
        };
        let plain = in_order && calls == 1 && code.handlers.is_empty() && kinds(bridge) == kinds(&target);
        Ok((plain && target.class.name == bridge.class.name && !target.access.is_bridge()).then_some(target))
    }
}

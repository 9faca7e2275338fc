//! `@Inlined`: code that stands for a method in the proofs of its callers.

use crate::annotations::is_marked_pure;
use crate::{Contracts, Declaration};
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{MethodId, Obstacle, Result, dotted};
use std::sync::Arc;

/// A model is static, and takes the receiver first.
fn stands_for(model: &MethodId, attached: &Class, method: &MethodId) -> bool {
    let receiver = method.has_receiver().then(|| Type::Class(attached.name.clone()));
    let kind = |each: &MethodId| each.signature.result.as_ref().map(|ty| (ty.kind(), *ty == Type::Boolean));
    is_offered(model)
        && model.name == method.name
        && model.signature.parameters.iter().eq(receiver.iter().chain(&method.signature.parameters))
        && kind(model) == kind(method)
        && (method.has_receiver() || attached.name == method.class.name)
}

/// Private and pure methods only help the others.
fn is_offered(model: &MethodId) -> bool {
    let is_helper = model.access.is_private() || model.access.is_synthetic() || is_marked_pure(model);
    model.access.is_static() && model.has_body() && !model.is_initialiser() && !is_helper
}

impl Contracts {
    /// The model for a call of `method` on a receiver that is declared as `named`. A user's comes before a shipped one,
    /// and none applies to a method that has a user's contract.
    pub fn model_of(&self, method: &MethodId, named: &Arc<Class>) -> Result<Option<MethodId>> {
        if self.hierarchy.is_subject(&method.class.name) {
            return Ok(None);
        }
        let mut found = Vec::new();
        for attached in self.hierarchy.supertypes(named)?.iter() {
            let models = self.model_classes(&attached.name);
            found.extend(models.iter().flat_map(MethodId::all).filter(|model| stands_for(model, attached, method)));
        }
        found.retain(|model| !model.is_shipped() || self.hierarchy.is_system(&method.class.name));
        let Some(model) = found.into_iter().min_by_key(MethodId::is_shipped) else { return Ok(None) };
        Ok(self.at_call(method, named)?.declarations().all(Declaration::is_shipped).then_some(model))
    }

    /// Fails for a method of an `@Inlined` class that looks like a model and stands for nothing.
    pub fn check_model(&self, model: &MethodId) -> Result<()> {
        let Some(target) = self.attached_class(&model.class).filter(|_| is_offered(model)) else { return Ok(()) };
        if let Some(attached) = self.hierarchy.find(target)? {
            let supertypes = self.hierarchy.supertypes(&attached)?;
            let mut methods =
                supertypes.iter().flat_map(MethodId::all).filter(|each| stands_for(model, &attached, each));
            if methods.any(|method| !self.hierarchy.is_subject(&method.class.name)) {
                return Ok(());
            }
        }
        let message =
            format!("the model `{}` matches no unverified method of `{}`", model.short_name(), dotted(target));
        Err(Obstacle::invalid(message).help(
            "give it that method's name and types, with the receiver first; or make it private, if it is a helper",
        ))
    }
}

//! Ways into the code that no ordinary proof stands at.

use crate::roles::offers_defaults;
use crate::{Concern, Part, Program, Route, Spot, Subject, is_generated};
use byteback_classfile::Class;
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Action, Body, Callee};
use std::sync::Arc;

/// A caller that runs a private method in place may know what a call in it runs, and so need not close for that call.
/// It proves the invariants again, but none of the method's other obligations.
#[derive(Clone, Copy, PartialEq)]
pub enum Closing {
    /// No proof counts on it.
    Never,
    /// Callers close it first, even those that run the method in place.
    ByEveryCaller,
    /// Only the method's own proof may count on it, since that has nothing but the invariants to prove.
    UnlessRunInPlace,
}

impl Program {
    /// Whether a method that would need no proof, such as a bridge or a predicate, may harm an invariant when code that
    /// is not verified calls it.
    pub fn is_unsafe_entry(&self, method: &MethodId) -> bool {
        let is_entry = !is_generated(method) || offers_defaults(method);
        let is_given = |(_, concern): (Spot, &Concern)| match concern {
            Concern::Lost(_, Route::Returned) => true,
            Concern::Lost(..) | Concern::Shared(..) => is_entry,
            Concern::HandedOn(reach) => is_entry && !reach.parts.is_empty(),
            Concern::Written(..) | Concern::Disturbed(..) => false,
        };
        let gives = |body: Arc<Body>| Ok(self.aliasing(Subject::of(method, &body))?.concerns().any(is_given));
        let inherits_one =
            || method.is_constructor() && self.inherited_leaks(&method.class).is_ok_and(|all| !all.is_empty());
        self.has_visible_body(method)
            && (self.has_owners() && self.body(method).and_then(gives).unwrap_or(false)
                || offers_defaults(method) && self.may_harm_any(method)
                || inherits_one())
    }

    /// Whether the method may harm some invariant. Any lambda that it makes may.
    pub fn may_harm_any(&self, method: &MethodId) -> bool {
        let makes_lambda = |body: Arc<Body>| body.statements().any(|each| matches!(each.action, Action::Lambda(..)));
        let mut all = 0..self.invariants().len();
        !all.is_empty() && self.body(method).map_or(true, makes_lambda) || all.any(|each| self.may_harm(method, each))
    }

    /// A dependency's methods that return a part, and that this class makes stand for those of an unverified interface.
    pub fn inherited_leaks(&self, class: &Arc<Class>) -> Result<Vec<(MethodId, Part)>> {
        let (hierarchy, mut found) = (&self.hierarchy, Vec::new());
        if !self.has_owners() {
            return Ok(found);
        }
        let supertypes = hierarchy.supertypes(class)?;
        let interfaces =
            supertypes.iter().filter(|each| each.access.is_interface() && !hierarchy.is_subject(&each.name));
        for promised in interfaces.flat_map(MethodId::all).filter(MethodId::is_virtual) {
            if let Some(inherited) = hierarchy.select(class, &promised)?
                && self.has_visible_body(&inherited)
                && !hierarchy.is_subject(&inherited.class.name)
                && !hierarchy.is_subclass(&inherited.class, &promised.class.name)?
            {
                found.extend(self.parts_returned_by(&inherited).into_iter().map(|part| (inherited.clone(), part)));
            }
        }
        Ok(found)
    }

    /// How a private method comes to have its receiver closed, once it has called unknown code.
    pub fn receiver_after_unknown_code(&self, helper: &MethodId) -> Result<Closing> {
        // Unknown code in an initialiser does not count, since a caller may know that the initialiser has run.
        if !self.effects(helper).frame.everything {
            return Ok(Closing::Never);
        }
        let plan = self.plan(&Callee::direct(helper), None)?;
        let Some(body) = self.body_in_place(&plan) else { return Ok(Closing::ByEveryCaller) };
        Ok(if !self.has_obligations(&helper.class, &body)? && !self.may_let_out(Subject::of(helper, &body))? {
            Closing::UnlessRunInPlace
        } else if self.inlinable(&plan).is_some() {
            Closing::Never
        } else {
            Closing::ByEveryCaller
        })
    }
}

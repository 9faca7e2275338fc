//! The casts that bridges and lambdas apply to the arguments of a generic method.
//!
//! Their own proofs take these to succeed, so each call answers for them.

mod declared;
mod origins;
mod receivers;

pub use receivers::Demand;

use crate::Program;
use crate::adapters::lambda_casts;
use byteback_classfile::{Class, Name, Type};
use byteback_hierarchy::{Memo, MethodId, OBJECT, Result};
use byteback_vimp::{Callee, argument_casts};
use std::collections::BTreeSet;
use std::sync::Arc;

/// Arguments, by their index with the receiver as 0, and the types that they are cast to.
pub type Casts = BTreeSet<(usize, Type)>;

/// What the implementations that can be seen do with the arguments of a call.
#[derive(Default)]
pub struct HiddenCasts {
    /// The types whose bridges cast.
    pub by_class: Vec<(Name, Casts)>,
    pub by_lambdas: Casts,
    /// The types whose instances are no lambdas and have no unseen code for the call. `None` if that goes for all.
    pub seen: Option<Vec<Name>>,
}

impl HiddenCasts {
    pub fn all(&self) -> impl Iterator<Item = &(usize, Type)> {
        self.by_class.iter().flat_map(|(_, casts)| casts).chain(&self.by_lambdas)
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    hidden: Memo<Callee, Result<Arc<HiddenCasts>>>,
}

/// Leaves out those that the method's own parameter types make certain.
fn narrowing(method: &MethodId, casts: impl IntoIterator<Item = (usize, Type)>) -> Casts {
    let types = method.argument_types();
    let narrows = |(index, ty): &(usize, Type)| {
        *index > 0 && types.get(*index).is_some_and(|declared| declared != ty) && *ty != Type::class(OBJECT)
    };
    casts.into_iter().filter(narrows).collect()
}

/// None unless the method is a bridge.
pub fn bridge_casts(method: &MethodId) -> Casts {
    let code = method.access.is_bridge().then(|| method.code().ok().flatten()).flatten();
    let casts = code.map(|code| argument_casts(&code.instructions, &method.argument_types())).unwrap_or_default();
    narrowing(method, casts.into_iter().map(|cast| (cast.argument, cast.ty)))
}

impl Program {
    /// For a receiver of exactly this class. One bridge may lead to another.
    pub fn casts_in(&self, class: &Arc<Class>, method: &MethodId) -> Result<Casts> {
        let (mut casts, mut passed, mut next) = (Casts::new(), Vec::new(), Some(method.clone()));
        while let Some(named) = next
            && let Some(selected) = self.hierarchy.select(class, &named)?.filter(|each| !passed.contains(each))
        {
            casts.extend(bridge_casts(&selected));
            next = self.hierarchy.bridge_target(&selected)?;
            passed.push(selected);
        }
        Ok(casts)
    }

    pub fn hidden_casts(&self, callee: &Callee) -> Result<Arc<HiddenCasts>> {
        self.casts.hidden.get_or(callee, || {
            let (hierarchy, method) = (&self.hierarchy, &callee.method);
            if !callee.dispatched {
                let own = Some((callee.class.clone(), bridge_casts(method))).filter(|(_, casts)| !casts.is_empty());
                return Ok(Arc::new(HiddenCasts { by_class: own.into_iter().collect(), ..HiddenCasts::default() }));
            }
            let named = hierarchy.class(&callee.class)?;
            let (mut by_class, mut seen) = (Vec::new(), Vec::new());
            // A class that lacks a supertype cannot be loaded, so it has no instances.
            for class in hierarchy.subtypes(&named)?.iter().filter(|class| hierarchy.supertypes(class).is_ok()) {
                let casts = self.casts_in(class, method)?;
                by_class.extend((!casts.is_empty()).then(|| (class.name.clone(), casts)));
                seen.extend(hierarchy.is_closed(class).then(|| class.name.clone()));
            }
            let lambdas = self.lambdas_behind(callee);
            let by_lambdas = narrowing(method, lambdas.iter().map(Arc::as_ref).flat_map(lambda_casts));
            Ok(Arc::new(HiddenCasts { by_class, by_lambdas, seen: (!hierarchy.is_closed(&named)).then_some(seen) }))
        })
    }
}

//! What methods and loops may write.

mod flow;
mod initialisers;
mod locations;
mod origins;
mod stated;

pub use initialisers::Begun;

use crate::fixpoint::solve;
use crate::{CallPlan, Program, holds_no_objects};
use byteback_classfile::Class;
use byteback_contracts::Declaration;
use byteback_hierarchy::{FieldId, Memo, MethodId, Result};
use byteback_vimp::{Body, Expr, LoopId, Region, Sort, Var};
use initialisers::Started;
use origins::Origins;
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq)]
pub struct Place {
    pub region: Region,
    /// In the variables and the heap at the start of the method or loop. `None` is every object, or a static field.
    pub object: Option<Expr>,
    /// The indices from the first up to the second.
    pub range: Option<(Expr, Expr)>,
}

/// Objects that the code makes itself are left out.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Frame {
    /// All that is not final, beside `places`.
    pub everything: bool,
    pub places: Vec<Place>,
}

#[derive(Clone, Default, PartialEq)]
pub struct Effects {
    pub frame: Frame,
    /// The class invariants that the code may count on.
    pub relies_on: BTreeSet<usize>,
    /// Those that it may count on for its receiver, beyond what a constructor or private method does itself.
    pub exposes: BTreeSet<usize>,
    pub started: Started,
    /// The methods for whose code a user's `@Modifies` or `@Pure` stands in.
    pub framed_by: BTreeSet<MethodId>,
    /// The regions in which it may store an object that it did not make.
    rebinds: BTreeSet<Region>,
    result: Origins,
}

impl Effects {
    pub fn unknown(program: &Program) -> Effects {
        let all: BTreeSet<usize> = (0..program.invariants().len()).collect();
        let frame = Frame { everything: true, places: Vec::new() };
        Effects { frame, relies_on: all.clone(), exposes: all, result: Origins::any(), ..Effects::default() }
    }

    fn include(&mut self, other: &Effects) {
        self.frame.everything |= other.frame.everything;
        other.frame.places.iter().for_each(|place| self.frame.add(place.clone()));
        self.relies_on.extend(&other.relies_on);
        self.exposes.extend(&other.exposes);
        self.rebinds.extend(other.rebinds.iter().cloned());
        self.started.include(&other.started);
        self.framed_by.extend(other.framed_by.iter().cloned());
        self.result.include(&other.result);
    }
}

impl Frame {
    fn add(&mut self, place: Place) {
        let covers = |known: &Place| known.region == place.region && known.object.is_none() || *known == place;
        if !self.places.iter().any(covers) {
            self.places.retain(|known| known.region != place.region || place.object.is_some());
            self.places.push(place);
        }
    }
}

type Lookup<'a> = crate::fixpoint::Lookup<'a, Effects>;

#[derive(Default)]
pub(crate) struct Tables {
    effects: Memo<MethodId, Arc<Effects>>,
    framed_effects: Memo<MethodId, Arc<Effects>>,
    stated: stated::Tables,
}

impl Program {
    /// The declaration whose `@Modifies` bounds a call, if its `when` holds and the receiver is no overrider.
    pub fn framing<'a>(&self, plan: &'a CallPlan) -> Option<&'a Declaration> {
        let assumed = plan.contract.cases.iter().filter(|case| {
            case.precondition.is_trivial()
                || case.precondition == plan.precondition
                || self.is_checked(plan, &case.declaration)
        });
        assumed.map(|case| &*case.declaration).find(|declaration| declaration.modifies.is_some())
    }

    /// A frame that the callee is verified against holds on every run. One that is assumed, or that comes from another
    /// of the receiver's interfaces, holds only under its own precondition.
    fn is_checked(&self, plan: &CallPlan, declaration: &Declaration) -> bool {
        let owes_it = |method: &MethodId| {
            self.contracts
                .of(method)
                .is_ok_and(|owed| owed.declarations().any(|each| each.source == declaration.source))
        };
        !declaration.trusted
            && !self.hierarchy.is_system(&declaration.source.class.name)
            && (owes_it(plan.method()) || owes_it(&plan.callee.method))
    }

    /// The effects of a call, in the callee's parameters. With `framed`, the conditions of its stated frame are met.
    pub fn call_effects(&self, plan: &CallPlan, framed: bool) -> Result<Effects> {
        self.call_effects_after(&Begun::new(), plan, framed)
    }

    pub fn call_effects_after(&self, begun: &Begun, plan: &CallPlan, framed: bool) -> Result<Effects> {
        Ok(self.with_initialisers(self.effects_by(plan, framed, &mut |method| self.effects(method))?, begun))
    }

    /// With `framed`, no unknown code runs in the loop, and every call meets the conditions of its stated frame. That
    /// goes for the calls that its callees make, too.
    pub fn loop_effects(&self, begun: &Begun, body: &Body, id: LoopId, framed: bool) -> Result<Effects> {
        let effects = flow::in_loop(self, body, id, framed, &mut |method| self.effects_if(method, framed))?;
        Ok(self.with_initialisers(effects, begun))
    }

    /// Whether a loop's frame counts on conditions in the callee's body, which only a run of that body can check.
    pub fn is_framed_inside(&self, plan: &CallPlan) -> Result<bool> {
        // Equal frames are not enough: the writes of the initialisers that it starts come on top.
        let effects = |framed| self.effects_by(plan, true, &mut |method| self.effects_if(method, framed));
        Ok(effects(true)? != effects(false)?)
    }

    fn effects_by(&self, plan: &CallPlan, framed: bool, lookup: Lookup) -> Result<Effects> {
        let mut of_bodies = || match plan.targets.known() {
            Some(targets) => targets.iter().fold(Effects::default(), |mut all, target| {
                if !all.frame.everything {
                    all.include(&lookup(target));
                }
                all
            }),
            None => Effects::unknown(self),
        };
        let stated = match self.framing(plan) {
            _ if plan.switch_table.is_some() => Some(Arc::default()),
            _ if !framed => None,
            Some(declaration) => Some(self.stated_frame(declaration)?),
            None => self.is_logic(plan).then(Arc::default),
        };
        let mut effects = match &stated {
            None => of_bodies(),
            Some(frame) => {
                // Even code that writes nothing may count on an invariant, unless a library's calls nothing back.
                let is_inert = self.invariants().is_empty()
                    || plan.contract.is_shipped()
                    || plan.switch_table.is_some()
                    || self.takes_only_values(plan.method());
                let rebinds = frame.places.iter().map(|place| place.region.clone()).collect();
                let relying = if is_inert { Effects::default() } else { of_bodies() };
                Effects { frame: (**frame).clone(), rebinds, result: self.promised_result(plan), ..relying }
            }
        };
        if plan.method().is_constructor() && plan.contract.is_shipped() && !self.invariants().is_empty() {
            for method in self.overrides_called_by(plan.method())?.iter() {
                let Effects { relies_on, started, .. } = &*lookup(method);
                effects.relies_on.extend(relies_on);
                effects.exposes.extend(relies_on);
                effects.started.include(started);
            }
        }
        if stated.is_some() {
            effects.started.put_in_frame();
            effects.framed_by.clear();
            if let Some(declaration) = self.framing(plan) {
                effects.framed_by.extend((!declaration.is_shipped()).then(|| plan.method().clone()));
            } else if plan.switch_table.is_none() {
                effects.started.add(self, self.started_behind(&plan.callee).iter().cloned());
                let behind = self.callees_behind(&plan.callee);
                let methods = behind.iter().map(|callee| &callee.method);
                effects.framed_by.extend(methods.filter(|method| self.promises_no_effects(method)).cloned());
            }
        }
        if plan.method().is_constructor() && (stated.is_some() || effects.frame.everything) {
            let supertypes = self.hierarchy.supertypes(&plan.method().class)?;
            let is_seen = |field: &FieldId| {
                field.access.is_public() || field.access.is_protected() || !self.hierarchy.is_system(&field.class.name)
            };
            for field in
                supertypes.iter().flat_map(FieldId::all).filter(|field| !field.access.is_static() && is_seen(field))
            {
                let region = Region::Field(field);
                effects.rebinds.insert(region.clone());
                effects.frame.add(Place { region, object: Some(Expr::var(Var(0), Sort::Ref)), range: None });
            }
        }
        Ok(effects)
    }

    /// Whether it takes a proof, and not just a look at its definition, to know that a pure method has no effects.
    fn promises_no_effects(&self, method: &MethodId) -> bool {
        let promises = |each: &Declaration| !each.is_shipped() && (each.modifies.is_some() || !method.has_body());
        self.contracts.of(method).is_ok_and(|contract| contract.declarations().any(promises))
    }

    /// Whether the callee is pure and well-formed, so that it has no effects but those of what it may call back.
    pub fn is_logic(&self, plan: &CallPlan) -> bool {
        plan.contract.is_pure() && self.definitions_behind(&plan.callee).is_ok()
    }

    /// For a model's call that has no frame and may run unknown code: the visible bodies that it may run. Models fall
    /// back on such calls, so a loop guesses that no other code is run there.
    pub fn likely_targets(&self, plan: &CallPlan) -> Result<Option<Vec<MethodId>>> {
        let is_seen = |targets: &[MethodId]| targets.iter().all(|target| self.has_visible_body(target));
        if self.framing(plan).is_some() || self.is_logic(plan) || plan.targets.known().is_some_and(is_seen) {
            return Ok(None);
        }
        let classes = self.visible_receivers(&plan.callee)?;
        let own = classes.iter().filter(|class| self.hierarchy.is_subject(class));
        Ok(Some(own.filter_map(|class| self.visible_target(&plan.callee, class)).collect()))
    }

    fn takes_only_values(&self, method: &MethodId) -> bool {
        self.hierarchy.is_system(&method.class.name) && method.argument_types().iter().all(holds_no_objects)
    }

    /// Whether the frame that a call states holds whatever its arguments are.
    pub fn is_always_framed(&self, plan: &CallPlan) -> bool {
        let is_conditional = match self.framing(plan) {
            Some(declaration) => declaration.modifies.as_ref().is_some_and(|modifies| modifies.when.is_some()),
            None => self.is_logic(plan) && self.may_call_back(&plan.callee),
        };
        plan.overriders.is_empty() && !is_conditional
    }

    /// The instance fields of a class and its superclasses, as far as their code is visible.
    pub fn instance_fields(&self, class: &Arc<Class>) -> Result<Vec<FieldId>> {
        let supertypes = self.hierarchy.supertypes(class)?;
        let visible = supertypes.iter().filter(|ancestor| !self.hierarchy.is_system(&ancestor.name));
        Ok(visible.flat_map(FieldId::all).filter(|field| !field.access.is_static()).collect())
    }

    /// What a method's own code does: the least solution for it and all that it calls.
    pub fn effects(&self, root: &MethodId) -> Arc<Effects> {
        self.effects_if(root, false)
    }

    fn effects_if(&self, root: &MethodId, framed: bool) -> Arc<Effects> {
        let table = if framed { &self.frames.framed_effects } else { &self.frames.effects };
        solve(table, root, |method, so_far, lookup| {
            let mut found =
                if so_far.frame.everything { so_far.clone() } else { self.own_effects(method, framed, lookup) };
            found.include(so_far);
            if found.frame.everything {
                found = Effects::unknown(self);
            }
            // The order of discovery must not show in a proof, which is a key of the cache.
            let places = &mut found.frame.places;
            places.sort_by_cached_key(|place| (place.region.clone(), place.object.as_ref().map(Expr::to_string)));
            found
        })
    }

    fn own_effects(&self, method: &MethodId, framed: bool, lookup: Lookup) -> Effects {
        let analysed =
            self.has_visible_body(method).then(|| flow::in_method(self, method, &*self.body(method)?, framed, lookup));
        analysed.and_then(Result::ok).unwrap_or_else(|| Effects::unknown(self))
    }
}

//! A method's whole contract: what is written on it, attached to it and inherited by it.

use crate::{Contracts, Declaration, Precondition, Predicate};
use byteback_classfile::{Class, Name};
use byteback_hierarchy::{MethodId, OBJECT, Result};
use std::sync::Arc;

/// One declaration's promises, which hold if its precondition did.
#[derive(Clone, Debug)]
pub struct Case {
    pub declaration: Arc<Declaration>,
    pub precondition: Precondition,
    /// Set if it binds only the instances of a subclass.
    pub subclass: Option<Name>,
}

/// What the callers of an overridden method have proved.
#[derive(Clone, Debug)]
pub struct Inherited {
    pub method: MethodId,
    pub precondition: Precondition,
    pub subclass: Option<Name>,
}

#[derive(Clone, Debug, Default)]
pub struct Contract {
    /// The most specific first.
    pub cases: Vec<Case>,
    /// What callers prove and the body assumes.
    pub precondition: Precondition,
    /// Each of these must imply `precondition`.
    pub inherited: Vec<Inherited>,
    pub trusted: bool,
}

impl Contract {
    pub fn is_pure(&self) -> bool {
        self.declarations().any(|declaration| declaration.pure)
    }

    pub fn has_clauses(&self) -> bool {
        self.declarations().any(Declaration::has_clauses)
    }

    pub fn is_shipped(&self) -> bool {
        !self.cases.is_empty() && self.declarations().all(Declaration::is_shipped)
    }

    pub fn declarations(&self) -> impl Iterator<Item = &Declaration> {
        self.cases.iter().map(|case| &*case.declaration)
    }

    /// Without the shipped cases, which no user's code is held to.
    pub fn without_shipped(&self) -> Contract {
        let mut contract = self.clone();
        contract.cases.retain(|case| !case.declaration.is_shipped());
        contract
    }

    /// Without what its shipped cases say by predicates that are not `usable`.
    pub fn with_usable_shipped(&self, usable: impl Fn(&Predicate) -> bool) -> Contract {
        let mut contract = self.clone();
        contract.cases.retain(|Case { declaration, .. }| {
            !declaration.is_shipped() || declaration.modifies.iter().flat_map(|frame| &frame.when).all(&usable)
        });
        for case in contract.cases.iter_mut().filter(|case| case.declaration.is_shipped()) {
            case.declaration = Arc::new(case.declaration.with_outcomes(&usable));
        }
        contract
    }

    fn inherit(&mut self, from: &Contract, subclass: Option<&Name>, shipped_too: bool) {
        for case in from.cases.iter().filter(|case| shipped_too || !case.declaration.is_shipped()) {
            let subclass = subclass.or(case.subclass.as_ref()).cloned();
            let known = |other: &Case| {
                other.declaration.source == case.declaration.source
                    && (other.subclass.is_none() || other.subclass == subclass)
            };
            if !self.cases.iter().any(known) {
                self.cases.push(Case { subclass, ..case.clone() });
            }
        }
    }
}

impl Contracts {
    /// All that the method's body answers for.
    pub fn of(&self, method: &MethodId) -> Result<Arc<Contract>> {
        let contract = self.despite_faults(method)?;
        let fault = contract.declarations().find_map(|declaration| declaration.fault.clone());
        fault.map_or(Ok(contract), Err)
    }

    fn despite_faults(&self, method: &MethodId) -> Result<Arc<Contract>> {
        self.by_method.get_or(method, || self.assemble(method, true).map(Arc::new))
    }

    /// What a method hands down: nothing that it owes to subclasses, which could lead in a circle.
    fn handed_down(&self, method: &MethodId) -> Result<Arc<Contract>> {
        self.by_ancestor.get_or(method, || self.assemble(method, false).map(Arc::new))
    }

    /// What a call on a receiver of class `receiver` must prove and may assume.
    pub fn at_call(&self, method: &MethodId, receiver: &Arc<Class>) -> Result<Arc<Contract>> {
        self.for_receiver(self.of(method)?, method, receiver)
    }

    /// As `at_call`, without the promises that are ill-formed or not `usable`, so that one slip fails one method.
    /// A fault in a precondition or a frame is still an error, since the promises may rest on those.
    pub fn well_formed_at_call(
        &self,
        method: &MethodId,
        receiver: &Arc<Class>,
        usable: impl Fn(&Predicate) -> bool,
    ) -> Result<Contract> {
        let mut contract = (*self.for_receiver(self.despite_faults(method)?, method, receiver)?).clone();
        for case in &mut contract.cases {
            case.declaration = Arc::new(case.declaration.with_outcomes(&usable));
        }
        Ok(contract)
    }

    fn for_receiver(&self, whole: Arc<Contract>, method: &MethodId, receiver: &Arc<Class>) -> Result<Arc<Contract>> {
        let contract = self.with_siblings(whole, method, receiver)?;
        // What `Object` declares, such as `getClass`, does not depend on the state.
        let is_set_aside = self.is_restated(&receiver.name) && !method.is_shipped() && &*method.class.name != OBJECT;
        Ok(if is_set_aside { Arc::new(contract.without_shipped()) } else { contract })
    }

    fn with_siblings(&self, whole: Arc<Contract>, method: &MethodId, receiver: &Arc<Class>) -> Result<Arc<Contract>> {
        let siblings = self.siblings(method, receiver)?;
        if siblings.is_empty() && whole.cases.iter().all(|case| case.subclass.is_none()) {
            return Ok(whole);
        }
        let mut contract = (*whole).clone();
        for sibling in &siblings {
            contract.inherit(&*self.of(sibling)?, None, true);
        }
        let mut cases = Vec::new();
        for case in contract.cases {
            if case.subclass.as_ref().map_or(Ok(true), |subclass| self.hierarchy.is_subclass(receiver, subclass))? {
                cases.push(Case { subclass: None, ..case });
            }
        }
        if whole.cases.iter().all(|case| case.subclass.is_some()) {
            contract.precondition = Precondition::any(cases.iter().map(|case| &case.precondition));
        }
        Ok(Arc::new(Contract { cases, ..contract }))
    }

    /// Interface methods that a call on `receiver` also runs, although the resolved method does not override them.
    fn siblings(&self, method: &MethodId, receiver: &Arc<Class>) -> Result<Vec<MethodId>> {
        if !method.is_virtual() || receiver.name == method.class.name {
            return Ok(Vec::new());
        }
        let mut found = self.implemented_only_in(receiver, method)?;
        if !self.hierarchy.is_system(&receiver.name) {
            found.retain(|sibling| self.of(sibling).is_ok_and(|contract| !contract.is_shipped()));
        }
        Ok(found)
    }

    /// The methods of `method`'s signature in those interfaces of `subclass` that `method`'s own class lacks.
    pub fn implemented_only_in(&self, subclass: &Arc<Class>, method: &MethodId) -> Result<Vec<MethodId>> {
        let mut found = Vec::new();
        for interface in self.hierarchy.supertypes(subclass)?.iter().filter(|class| class.access.is_interface()) {
            let same =
                MethodId::find(interface, |other| other.name == method.name && other.signature == method.signature);
            if let Some(same) = same.filter(MethodId::is_virtual)
                && !self.hierarchy.is_subclass(&method.class, &interface.name)?
            {
                found.push(same);
            }
        }
        self.hierarchy.most_specific(found)
    }

    /// Whether a method's own proof covers the interfaces that it implements only in subclasses.
    pub fn answers_for_subclasses(&self, method: &MethodId) -> bool {
        method.has_body() && self.hierarchy.is_subject(&method.class.name)
    }

    fn assemble(&self, method: &MethodId, with_subclasses: bool) -> Result<Contract> {
        let hierarchy = &self.hierarchy;
        let mut contract = Contract::default();
        let mut own = Vec::new();
        let mut for_subclasses = Vec::new();
        for (source, subclass) in [(method.clone(), None)].into_iter().chain(self.stubs_for(method)?) {
            let declaration = match Declaration::read(hierarchy, &source) {
                Err(_) | Ok(Some(Declaration { fault: Some(_), .. })) if source.is_shipped() && source != *method => {
                    continue;
                }
                declaration => declaration?.map(Arc::new),
            };
            match subclass {
                None => own.extend(declaration),
                Some(_) => for_subclasses.extend(declaration.map(|declaration| Case {
                    precondition: Precondition::of(std::slice::from_ref(&declaration)),
                    declaration,
                    subclass,
                })),
            }
        }
        let mut parents = Vec::new();
        for (parent, subclass) in self.parents(method, with_subclasses)? {
            let inherited = self.handed_down(&parent)?;
            contract.inherited.push(Inherited {
                method: parent,
                precondition: inherited.precondition.clone(),
                subclass,
            });
            parents.push(inherited);
        }
        for declaration in own.iter_mut().filter(|declaration| declaration.source.header.is_some()) {
            let direct = contract.inherited.iter().zip(&parents).filter(|(parent, _)| parent.subclass.is_none());
            Arc::make_mut(declaration).limit_exceptions(direct.flat_map(|(_, parent)| parent.declarations()));
        }
        contract.precondition = Precondition::of(&own);
        if contract.precondition.is_trivial() {
            let direct = contract.inherited.iter().filter(|parent| parent.subclass.is_none());
            contract.precondition = Precondition::any(direct.map(|parent| &parent.precondition));
        }
        contract.trusted = own.iter().any(|declaration| declaration.trusted);
        let own_case = |declaration| Case { declaration, precondition: contract.precondition.clone(), subclass: None };
        contract.cases = for_subclasses.into_iter().chain(own.into_iter().map(own_case)).collect();
        let shipped_too = hierarchy.is_system(&method.class.name) && !self.is_restated(&method.class.name);
        for (parent, inherited) in contract.inherited.clone().iter().zip(parents) {
            contract.inherit(&inherited, parent.subclass.as_ref(), shipped_too);
        }
        let precondition = &contract.precondition;
        contract.inherited.retain(|parent| {
            !precondition.is_trivial() && !parent.precondition.0.iter().all(|each| precondition.0.contains(each))
        });
        Ok(contract)
    }

    /// The methods that `method` overrides directly: also through its bridges, or only in a subclass.
    fn parents(&self, method: &MethodId, with_subclasses: bool) -> Result<Vec<(MethodId, Option<Name>)>> {
        let hierarchy = &self.hierarchy;
        if !method.is_virtual() {
            return Ok(Vec::new());
        }
        let mut faces = vec![method.clone()];
        if method.class.methods.iter().any(|other| other.access.is_bridge() && other.name == method.name) {
            for bridge in MethodId::all(&method.class).filter(|other| other.name == method.name) {
                if hierarchy.plain_bridge_target(&bridge)?.as_ref() == Some(method) {
                    faces.push(bridge);
                }
            }
        }
        let mut parents = Vec::new();
        for face in &faces {
            for parent in hierarchy.most_specific(hierarchy.overridden(face)?)? {
                // A bridge stands for its target, which has all the bridge's contracts and its own.
                let parent = (hierarchy.plain_bridge_target(&parent)?.unwrap_or(parent), None);
                if !parents.contains(&parent) {
                    parents.push(parent);
                }
            }
        }
        if !with_subclasses || !self.answers_for_subclasses(method) {
            return Ok(parents);
        }
        for subclass in hierarchy.subtypes(&method.class)?.iter().filter(|class| !class.interfaces.is_empty()) {
            for face in faces.iter().filter(|_| subclass.name != method.class.name && !subclass.access.is_interface()) {
                // A subclass that lacks a supertype cannot be loaded, so it has no instances.
                let adopted = self.implemented_only_in(subclass, face).unwrap_or_default();
                if !adopted.is_empty() && hierarchy.select(subclass, face)?.as_ref() == Some(face) {
                    parents.extend(adopted.into_iter().map(|parent| (parent, Some(subclass.name.clone()))));
                }
            }
        }
        Ok(parents)
    }
}

//! Which body a call in a specification stands for, by the receiver's class.

use super::Dependency;
use crate::Program;
use crate::roles::is_generated_getter;
use byteback_classfile::{Class, Name, Type};
use byteback_contracts::{Contract, Declaration, is_marked_pure};
use byteback_hierarchy::{Memo, MethodId, Obstacle, Result, is_value_class, simple_name};
use byteback_languages::only_reads_field;
use byteback_vimp::Callee;
use std::sync::Arc;

/// A pure method without a body to look at: all that is known of it is its contract.
pub struct Opaque {
    pub method: MethodId,
    pub reads: Vec<Dependency>,
    pub contract: Arc<Contract>,
    /// Whether it is one function with the methods that it overrides, as `size` is in all of a library's collections.
    /// Among a user's classes a [`Meaning`] tells the overrides apart, and `super` can name another.
    pub is_shared: bool,
}

impl Opaque {
    /// Whether it stands for a user's override of a library method, of which no contract speaks.
    pub fn is_override(&self) -> bool {
        self.contract.cases.is_empty()
    }
}

#[derive(Clone)]
pub enum Leaf {
    Defined(MethodId),
    Opaque(Arc<Opaque>),
}

impl Leaf {
    /// A library's method, for a receiver to which its shipped contract does not apply.
    fn of_overrider(method: &MethodId) -> Leaf {
        let (reads, contract) = (vec![Dependency::Everything], Arc::default());
        Leaf::Opaque(Arc::new(Opaque { method: method.clone(), reads, contract, is_shared: true }))
    }

    fn is_like(&self, other: &Leaf) -> bool {
        match (self, other) {
            (Leaf::Defined(mine), Leaf::Defined(theirs)) => mine == theirs,
            (Leaf::Opaque(mine), Leaf::Opaque(theirs)) => Arc::ptr_eq(mine, theirs),
            _ => false,
        }
    }
}

pub struct Meaning {
    /// The first whose class the receiver is an instance of applies.
    pub cases: Vec<(Name, Leaf)>,
    pub otherwise: Leaf,
    /// The types that answer the call with a method whose body does not count, such as one that they inherit from a
    /// library. What running it does is in that method's own contract.
    pub stand_ins: Vec<(Name, Callee)>,
}

impl Meaning {
    pub fn leaves(&self) -> impl Iterator<Item = &Leaf> {
        self.cases.iter().map(|(_, leaf)| leaf).chain([&self.otherwise])
    }

    pub fn defined(&self) -> impl Iterator<Item = &MethodId> {
        self.leaves().filter_map(|leaf| if let Leaf::Defined(method) = leaf { Some(method) } else { None })
    }

    pub fn opaque(&self) -> impl Iterator<Item = &Opaque> {
        self.leaves().filter_map(|leaf| if let Leaf::Opaque(opaque) = leaf { Some(&**opaque) } else { None })
    }
}

#[derive(Default)]
pub(super) struct Tables {
    meanings: Memo<Callee, Result<Arc<Meaning>>>,
}

impl Program {
    /// Fails unless the callee may be called from a specification.
    pub fn meaning(&self, callee: &Callee) -> Result<Arc<Meaning>> {
        self.logic.dispatch.meanings.get_or(callee, || match self.behind_stub(callee)? {
            Some(target) => self.meaning(&target),
            None => self.dispatch(callee).map(Arc::new),
        })
    }

    fn behind_stub(&self, callee: &Callee) -> Result<Option<Callee>> {
        let Some(target) = self.contracts.stub_target(&callee.method)? else { return Ok(None) };
        let class = self.contracts.attached_class(&callee.method.class).unwrap_or(&target.class.name).clone();
        Ok((target != callee.method).then(|| Callee { class, ..Callee::dispatched(&target) }))
    }

    fn pure_contract(&self, callee: &Callee) -> Result<Arc<Contract>> {
        let method = &callee.method;
        let contract = self.contracts.at_call(method, &self.hierarchy.class(&callee.class)?)?;
        // Nothing would hold a lambda, or an unseen class, to the body of an interface's method that is not pure.
        let is_open = method.class.access.is_interface() && method.is_overridable();
        let is_generated = self.has_visible_body(method)
            && !is_open
            && (method.access.is_synthetic()
                || is_generated_getter(method)
                || method.is_forwarder()
                || self.is_plain_getter(callee));
        if (contract.is_pure() || is_generated) && method.signature.result.is_some() {
            return Ok(contract);
        }
        let help = if self.hierarchy.is_system(&method.class.name) {
            "if it has no effects, and gives the same result each time, say so on a `@Pure` stub in an `@Attach` class"
        } else if only_reads_field(method) {
            "it only returns a field, but an override may do more: annotate it with `@Pure`"
        } else {
            "annotate it with `@Pure`"
        };
        Err(Obstacle::invalid(format!("a specification calls `{}`, which is not pure", method.qualified_name()))
            .help(help))
    }

    /// Whether every body that the call may run only returns a field. A bridge's target answers for itself.
    fn is_plain_getter(&self, callee: &Callee) -> bool {
        let (hierarchy, method) = (&self.hierarchy, &callee.method);
        let is_plain = |own: &MethodId| self.has_visible_body(own) && (only_reads_field(own) || own.access.is_bridge());
        let keeps_it_plain =
            |class: &Arc<Class>| hierarchy.select(class, method).is_ok_and(|own| own.as_ref().is_none_or(is_plain));
        only_reads_field(method)
            && (!callee.dispatched
                || (hierarchy.class(&callee.class).and_then(|named| hierarchy.subtypes(&named)))
                    .is_ok_and(|below| below.iter().all(keeps_it_plain)))
    }

    fn dispatch(&self, callee: &Callee) -> Result<Meaning> {
        let (hierarchy, method) = (&self.hierarchy, &callee.method);
        let contract = self.pure_contract(callee)?;
        // The body of a shipped pure stub defines its target, which keeps quantifiers in the model's own terms.
        let stub = contract.declarations().find(|each| each.pure && each.is_shipped()).map(|each| &each.source);
        let otherwise = match stub.filter(|stub| stub.has_body()) {
            Some(stub) => Leaf::Defined(stub.clone()),
            None => self.leaf(method, contract.clone())?,
        };
        if !callee.dispatched || method.access.is_final() {
            return Ok(Meaning { cases: Vec::new(), otherwise, stand_ins: Vec::new() });
        }
        let named = hierarchy.class(&callee.class)?;
        if contract.is_shipped() {
            let unknown = Leaf::of_overrider(method);
            let cases = self.overriders(&named)?.iter().map(|class| (class.clone(), unknown.clone())).collect();
            return Ok(Meaning { cases, otherwise, stand_ins: Vec::new() });
        }
        let mut below: Vec<(usize, Arc<Class>, Leaf)> = Vec::new();
        let mut stand_ins = Vec::new();
        for class in hierarchy.subtypes(&named)?.iter() {
            let leaf = match hierarchy.select(class, method)? {
                Some(selected)
                    if hierarchy.is_system(&selected.class.name) && !self.contracts.of(&selected)?.is_pure() =>
                {
                    let (class, method) = (simple_name(&class.name), method.qualified_name());
                    return Err(Obstacle::invalid(format!(
                        "`{class}` implements `{method}` by `{selected:?}`, which is not pure"
                    )));
                }
                Some(selected) if selected != *method => {
                    let leaf = self.leaf_in(class, &selected)?;
                    if matches!(leaf, Leaf::Opaque(_)) {
                        stand_ins.push((class.name.clone(), Callee::direct(&selected)));
                    }
                    leaf
                }
                None if method.has_body() => Leaf::Opaque(Arc::new(self.opaque(method, contract.clone())?)),
                _ => otherwise.clone(),
            };
            below.push((hierarchy.supertypes(class)?.len(), class.clone(), leaf));
        }
        below.sort_by_key(|(depth, class, _)| (class.access.is_interface(), std::cmp::Reverse(*depth)));
        let is_inherited = |class: &Class, leaf: &Leaf| {
            below.iter().any(|(_, parent, inherited)| {
                Some(&parent.name) == class.superclass.as_ref() && inherited.is_like(leaf)
            })
        };
        let mut cases: Vec<(Name, Leaf)> = (below.iter().filter(|(_, class, leaf)| !is_inherited(class, leaf)))
            .map(|(_, class, leaf)| (class.name.clone(), leaf.clone()))
            .collect();
        while cases.pop_if(|(_, leaf)| leaf.is_like(&otherwise)).is_some() {}
        Ok(Meaning { cases, otherwise, stand_ins })
    }

    /// For a class that inherits or declares `selected`.
    fn leaf_in(&self, class: &Arc<Class>, selected: &MethodId) -> Result<Leaf> {
        let is_shipped = self.contracts.of(selected)?.declarations().any(Declaration::is_shipped);
        if is_shipped && self.overriders(class)?.contains(&class.name) {
            return Ok(Leaf::of_overrider(selected));
        }
        self.leaf(selected, self.contracts.at_call(selected, class)?)
    }

    fn leaf(&self, method: &MethodId, contract: Arc<Contract>) -> Result<Leaf> {
        let is_logic = || {
            let is_pure = |callee: &Callee| {
                self.pure_contract(self.behind_stub(callee).ok().flatten().as_ref().unwrap_or(callee)).is_ok()
            };
            self.logic(method).is_ok_and(|logic| logic.calls.iter().all(|call| is_pure(&call.callee)))
        };
        // In a system package, only what is marked as a specification has a body that counts.
        let is_specification = method.has_body() && is_marked_pure(method);
        Ok(if (self.has_visible_body(method) || is_specification) && (!contract.trusted || is_logic()) {
            Leaf::Defined(method.clone())
        } else {
            Leaf::Opaque(Arc::new(self.opaque(method, contract)?))
        })
    }

    fn opaque(&self, method: &MethodId, contract: Arc<Contract>) -> Result<Opaque> {
        let is_value = |ty: &Type| match ty {
            Type::Class(name) => is_value_class(name),
            ty => !matches!(ty, Type::Array(_)),
        };
        // Nothing holds a user's override to `@Reads`, so it counts only where there can be none to verify.
        let has_lambdas = || !self.lambdas_behind(&Callee::dispatched(method)).is_empty();
        let is_believed = || {
            self.hierarchy.is_system(&method.class.name) && !has_lambdas()
                || method.access.is_native()
                || contract.trusted
        };
        let reads = match contract.declarations().find(|declaration| declaration.reads.is_some()) {
            Some(declaration) if declaration.is_shipped() || declaration.trusted || is_believed() => {
                self.stated_reads(declaration)?
            }
            _ if self.hierarchy.is_system(&method.class.name) && method.argument_types().iter().all(is_value) => {
                Vec::new()
            }
            _ => vec![Dependency::Everything],
        };
        let is_shared =
            method.is_overridable() && (method.access.is_abstract() || self.hierarchy.is_system(&method.class.name));
        Ok(Opaque { method: method.clone(), reads, contract, is_shared })
    }
}

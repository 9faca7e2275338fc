//! The classes to whose instances shipped contracts do not apply.

use crate::{COLLECTION, LIST, MAP, Program};
use byteback_classfile::{Class, Constant, Dispatch, Handle, Instruction, Method, MethodRef, Name, Type};
use byteback_contracts::{Declaration, Deviant, Library};
use byteback_hierarchy::{Memo, MethodId, Once, Result, THROWABLE};
use byteback_languages::instructions;
use rustc_hash::FxHashSet;
use std::sync::Arc;

/// What a method calls, itself or through a method reference.
fn calls_in(method: &MethodId) -> impl Iterator<Item = (Dispatch, &MethodRef)> {
    instructions(method).iter().filter_map(|instruction| match instruction {
        Instruction::Invoke(dispatch, callee) => Some((*dispatch, &**callee)),
        Instruction::InvokeDynamic(site) => match site.bootstrap.arguments.get(1)? {
            Constant::MethodHandle(Handle::Invoke(dispatch, callee)) => Some((*dispatch, callee)),
            Constant::MethodHandle(Handle::New(constructor)) => Some((Dispatch::Special, constructor)),
            _ => None,
        },
        _ => None,
    })
}

/// The deviants that a method makes, or names in the type of a parameter, field, result or cast.
fn deviants_in<'a>(library: &'a Library, method: &'a MethodId) -> impl Iterator<Item = &'a Name> {
    let names = instructions(method).iter().filter_map(|instruction| match instruction {
        Instruction::New(made) => Some(&**made),
        Instruction::GetField(field) | Instruction::GetStatic(field) => class_in(&field.ty),
        Instruction::CheckCast(ty) => class_in(ty),
        _ => None,
    });
    let called =
        calls_in(method).flat_map(|(_, to)| [Some(&*to.class), to.signature.result.as_ref().and_then(class_in)]);
    let named = names.chain(called.flatten()).chain(method.signature.parameters.iter().filter_map(class_in));
    let is_made = |deviant: &&Deviant| calls_in(method).any(|(_, to)| deviant.may_come_from(to));
    let made = library.deviants.iter().filter(is_made);
    named.filter_map(|name| library.deviant(name)).chain(made).map(|deviant| &deviant.class)
}

fn class_in(ty: &Type) -> Option<&str> {
    match ty {
        Type::Class(name) => Some(name),
        Type::Array(element) => class_in(element),
        _ => None,
    }
}

#[derive(Default)]
pub(crate) struct Tables {
    below: Memo<Name, Result<Arc<[Name]>>>,
    escaping: Memo<Name, Arc<[Name]>>,
    viewed: Memo<Name, bool>,
    of_exceptions: Once<bool>,
    deviants_in_use: Once<FxHashSet<Name>>,
}

impl Program {
    /// Whether shipped contracts apply to every instance of exactly this class.
    pub(crate) fn is_plain_library_class(&self, class: &str) -> bool {
        self.hierarchy.is_system(class)
            && self.contracts.library.deviant(class).is_none()
            && !self.contracts.is_restated(class)
    }

    /// Whether it is a constructor that copies a collection by methods which a subclass may override.
    pub(crate) fn fills_through_overrides(&self, method: &MethodId) -> bool {
        let calls_any = |(class, _): &(Name, Name)| *class == method.class.name;
        method.is_constructor()
            && self.contracts.library.called_when_made.iter().any(calls_any)
            && method.signature.parameters.iter().any(|ty| self.is_container_type(ty))
    }

    /// Below a class: the subjects that change what shipped contracts rest on, the deviants that they mention,
    /// and the classes whose state a user's stubs describe.
    pub fn overriders(&self, class: &Arc<Class>) -> Result<Arc<[Name]>> {
        self.overriders.below.get_or(&class.name, || {
            let hierarchy = &self.hierarchy;
            let is_below = |other: &&Arc<Class>| hierarchy.is_subclass(other, &class.name).unwrap_or(false);
            let mut found = self.escaping_subjects(&class.name).to_vec();
            found.extend(self.views_of_overriders(class, &found)?);
            found.extend(self.deviants_below(class)?);
            let restated = self.contracts.restated_classes().filter_map(|name| hierarchy.class(name).ok());
            found.extend(restated.filter(|each| is_below(&each)).map(|each| each.name.clone()));
            Ok(found.into())
        })
    }

    pub(crate) fn escaping_subjects(&self, ancestor: &str) -> Arc<[Name]> {
        self.overriders.escaping.ask("escaping subjects", self, ancestor, |this, ancestor| {
            let below = this.hierarchy.subjects_below(ancestor);
            let escaping = below.iter().filter(|subject| this.escapes_shipped(subject).unwrap_or(true));
            escaping.map(|subject| subject.name.clone()).collect()
        })
    }

    /// Whether a verified exception overrides a method that a library may call to print it.
    pub fn overrides_exceptions(&self) -> bool {
        *self.overriders.of_exceptions.ask("overrides exceptions", self, Self::find_overridden_exception)
    }

    fn find_overridden_exception(&self) -> bool {
        let hierarchy = &self.hierarchy;
        let is_library_class =
            |name: &str| hierarchy.is_system(name) && hierarchy.class(name).is_ok_and(|it| !it.access.is_interface());
        let overrides = |subject: &Arc<Class>| {
            let is_called = |method: &MethodId| method.has_body() && &*method.name != "fillInStackTrace";
            hierarchy.is_subclass(subject, THROWABLE).unwrap_or(false)
                && self.callbacks(subject, is_library_class).map_or(true, |all| all.iter().any(is_called))
        };
        hierarchy.subjects().iter().any(overrides)
    }

    /// The stand-ins, below a class, for the views that verified code may make of the overriders.
    fn views_of_overriders(&self, class: &Arc<Class>, overriders: &[Name]) -> Result<Vec<Name>> {
        let (hierarchy, mut found) = (&self.hierarchy, Vec::new());
        for (wrapped, view) in &self.contracts.library.wrapped {
            if overriders.iter().any(|name| self.may_be_below(name, wrapped))
                && hierarchy.is_subclass(&hierarchy.class(view)?, &class.name)?
                && self.makes_views_of(wrapped)
            {
                found.push(view.clone());
            }
        }
        Ok(found)
    }

    pub(crate) fn may_be_below(&self, class: &str, ancestor: &str) -> bool {
        self.hierarchy.class(class).and_then(|class| self.hierarchy.is_subclass(&class, ancestor)).unwrap_or(true)
    }

    pub(crate) fn makes_views_of(&self, wrapped: &str) -> bool {
        self.overriders.viewed.ask("views", self, wrapped, |this, wrapped| {
            let (hierarchy, ty) = (&this.hierarchy, Type::class(wrapped));
            let makes_view = |(dispatch, callee): (Dispatch, &MethodRef)| match dispatch {
                _ if callee.signature.result.as_ref() != Some(&ty) => false,
                Dispatch::Static => hierarchy.is_system(&callee.class) && callee.signature.parameters.contains(&ty),
                _ => this.may_be_below(&callee.class, wrapped),
            };
            hierarchy.subjects().iter().flat_map(MethodId::all).any(|method| calls_in(&method).any(makes_view))
        })
    }

    fn deviants_below(&self, class: &Arc<Class>) -> Result<Vec<Name>> {
        let (hierarchy, library) = (&self.hierarchy, &self.contracts.library);
        let mut found = Vec::new();
        for deviant in &library.deviants {
            let is_below = |other: Arc<Class>| hierarchy.is_subclass(&other, &class.name).unwrap_or(false);
            if hierarchy.find(&deviant.class)?.is_some_and(is_below) && self.deviants_in_use().contains(&deviant.class)
            {
                found.push(deviant.class.clone());
            }
        }
        found.sort();
        // A subject that extends a deviant has its faults.
        let inherits_faults =
            hierarchy.supertypes(class)?.iter().skip(1).any(|above| library.deviant(&above.name).is_some());
        found.extend(inherits_faults.then(|| class.name.clone()));
        Ok(found)
    }

    /// Reads the code of every subject.
    pub(crate) fn deviants_in_use(&self) -> &FxHashSet<Name> {
        self.overriders.deviants_in_use.ask("deviants", self, |this| {
            let mut found = FxHashSet::default();
            for method in this.hierarchy.subjects().iter().flat_map(MethodId::all) {
                found.extend(deviants_in(&this.contracts.library, &method).cloned());
            }
            found
        })
    }

    fn escapes_shipped(&self, subject: &Arc<Class>) -> Result<bool> {
        let supertypes = self.hierarchy.supertypes(subject)?;
        let (library, own): (Vec<_>, Vec<_>) = supertypes.iter().partition(|each| self.hierarchy.is_system(&each.name));
        let overrides = |method: &MethodId| {
            let same = |other: &Method| other.name == method.name && other.signature == method.signature;
            let mut overridden = library.iter().filter_map(|ancestor| MethodId::find(ancestor, same));
            method.is_virtual() && overridden.any(|each| self.backs_shipped(&each))
        };
        let is = |ancestor| supertypes.iter().any(|each| &*each.name == ancestor);
        if is(COLLECTION) && is(MAP) || is(LIST) && is("java/util/Set") {
            return Ok(true);
        }
        let is_interwoven = self.is_interwoven(subject);
        // A class that only implements an interface by what it inherits changes nothing.
        let is_promise = |method: &MethodId| {
            method.access.is_abstract() && method.class.access.is_interface() && !subject.access.is_abstract()
        };
        let mut methods = own.into_iter().flat_map(MethodId::all).filter(|method| !is_promise(method));
        Ok(methods.any(|method| overrides(&method) || is_interwoven && self.reaches_inside(&method)))
    }

    /// Whether overriding the method may change what some method with a shipped contract does.
    fn backs_shipped(&self, method: &MethodId) -> bool {
        self.is_interwoven(&method.class)
            || self.contracts.of(method).is_ok_and(|contract| contract.declarations().any(Declaration::is_shipped))
    }

    /// Whether it uses a protected field such as `modCount`, which no shipped contract speaks of.
    fn reaches_inside(&self, method: &MethodId) -> bool {
        instructions(method).iter().any(|instruction| {
            let (Instruction::GetField(field) | Instruction::PutField(field)) = instruction else { return false };
            let owner = self.hierarchy.resolve_field(field).map(|field| field.class);
            owner.is_ok_and(|owner| self.hierarchy.is_system(&owner.name) && self.is_interwoven(&owner))
        })
    }

    fn is_interwoven(&self, class: &Arc<Class>) -> bool {
        let is_of = |ancestor: &Name| self.hierarchy.is_subclass(class, ancestor).unwrap_or(true);
        self.contracts.library.interwoven.iter().any(is_of)
    }
}

//! Class initialisers: where they may start, what they can get at, and what runs before they are done.
//!
//! `docs/initialisers.md` has the argument.

mod lambdas;
mod library;
mod order;
mod scan;
mod triggers;

pub(crate) use order::Earliness;

use crate::{Constant, Program};
use byteback_classfile::{Class, Handle, Instruction, MethodRef, Name, Type};
use byteback_hierarchy::{FieldId, Memo, MethodId, OBJECT, Once, STRING, is_value_class};
use byteback_languages::instructions;
use byteback_vimp::Sort;
use rustc_hash::FxHashSet;
use scan::{Reach, Scan};
use std::sync::Arc;

/// How far an initialiser reaches, together with those that it starts.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Extent {
    /// It only sets up its class's statics and objects that it makes.
    Own,
    /// It also writes other classes' statics of primitive type.
    Counters,
    /// It may get hold of an older object that can change, or run unknown code.
    Open,
}

#[derive(Default)]
pub(crate) struct Tables {
    reaches: Memo<Name, Arc<Reach>>,
    extents: Memo<Name, Extent>,
    recalling: Memo<Name, bool>,
    interns_strings: Once<bool>,
    adopted: Once<Vec<(Name, MethodId)>>,
    lambdas: lambdas::Tables,
    order: order::Tables,
    triggers: triggers::Tables,
}

impl Program {
    /// A class's initialiser, if it has one that is visible.
    pub fn initialiser(&self, class: &Arc<Class>) -> Option<MethodId> {
        MethodId::all(class).find(MethodId::is_initialiser).filter(|method| self.has_visible_body(method))
    }

    /// What an initialiser runs by itself. It is complete unless it is open.
    fn reach_of(&self, initialiser: &MethodId) -> Arc<Reach> {
        self.initialisers.reaches.get_or(&initialiser.class.name, || Arc::new(Scan::alone(self, initialiser)))
    }

    pub(crate) fn extent(&self, initialiser: &MethodId) -> Extent {
        self.initialisers.extents.get_or(&initialiser.class.name, || {
            if self.reaches_from(initialiser).any(|reach| reach.is_open) {
                Extent::Open
            } else if self.reaches_from(initialiser).any(|reach| !reach.writes.is_empty()) {
                Extent::Counters
            } else {
                Extent::Own
            }
        })
    }

    /// Its own, and those of the initialisers that it may start.
    fn reaches_from(&self, initialiser: &MethodId) -> impl Iterator<Item = Arc<Reach>> {
        let (mut pending, mut seen) = (vec![initialiser.clone()], FxHashSet::default());
        std::iter::from_fn(move || {
            let reach = self.reach_of(&pending.pop()?);
            pending.extend(reach.started.iter().filter(|started| seen.insert((*started).clone())).cloned());
            Some(reach)
        })
    }

    /// For an initialiser that is not open: the statics of other classes that it writes, and what it starts.
    pub(crate) fn outward(&self, initialiser: &MethodId) -> (Vec<FieldId>, Vec<MethodId>) {
        let reach = self.reach_of(initialiser);
        (reach.writes.iter().cloned().collect(), reach.started.iter().cloned().collect())
    }

    /// Whether the initialiser may leave in the field, or behind it, an object that was made just before it ran.
    /// Until it has run, the field's value then cannot pass for one that has always been there.
    /// `root` is the method under proof. If that is an initialiser too, it may have put the object into a constant.
    pub fn may_hold_younger(&self, field: &FieldId, root: &MethodId) -> bool {
        let holds_no_references = |constant: Constant| match constant {
            Constant::Made { ty: Some(Type::Array(element)), .. } => Sort::of(&element) != Sort::Ref,
            Constant::Made { ty: Some(Type::Class(class)), .. } => self
                .hierarchy
                .class(&class)
                .is_ok_and(|class| self.all_fields(&class, |field| Sort::of(&field.ty) != Sort::Ref)),
            Constant::Made { .. } => false,
            Constant::Value(_) | Constant::NonNull | Constant::SwitchTable(_) => true,
        };
        let recalls = |first: &MethodId| {
            self.initialisers.recalling.get_or(&first.class.name, || self.reaches_from(first).any(|it| it.recalls))
        };
        let leads_back = |first: &MethodId| {
            root.is_initialiser()
                && root.class.name != field.class.name
                && self.reaches_from(first).any(|reach| reach.started.contains(root))
        };
        let may_get_one = |first: &MethodId| self.extent(first) == Extent::Open || recalls(first) || leads_back(first);
        Sort::of(&field.ty) == Sort::Ref
            && (self.initialisers_of(&field.class).iter().any(may_get_one) || self.interns_strings())
            && !self.constant(field).is_some_and(holds_no_references)
    }

    /// Whether the subjects call `String.intern`, after which a literal may turn out to be a string that they made.
    pub(crate) fn interns_strings(&self) -> bool {
        *self.initialisers.interns_strings.ask("interns", self, Self::find_interning)
    }

    fn find_interning(&self) -> bool {
        let is_intern = |method: &MethodRef| &*method.class == STRING && &*method.name == "intern";
        let interns = |instruction: &Instruction| match instruction {
            Instruction::Invoke(_, callee) => is_intern(callee),
            Instruction::InvokeDynamic(site) => {
                matches!(lambdas::implementation(site), Some(Handle::Invoke(_, callee)) if is_intern(callee))
            }
            _ => false,
        };
        self.hierarchy.subjects().iter().flat_map(MethodId::all).any(|each| instructions(&each).iter().any(interns))
    }

    /// The classes of the values of a type, if nothing that can change is reached from any of them.
    fn immutable_classes(&self, ty: &Type) -> Option<Arc<[Arc<Class>]>> {
        let is_value = |ty: &Type| match ty {
            Type::Class(name) => is_value_class(name),
            ty => Sort::of(ty) != Sort::Ref,
        };
        let Type::Class(name) = ty else { return is_value(ty).then(Arc::default) };
        if is_value(ty) {
            return Some(Arc::default());
        }
        let class = self.hierarchy.class(name).ok().filter(|class| self.hierarchy.is_closed(class))?;
        let is_immutable =
            |class: &Arc<Class>| self.all_fields(class, |field| self.is_fixed(field) && is_value(&field.ty));
        self.hierarchy.subtypes(&class).ok().filter(|classes| classes.iter().all(is_immutable))
    }

    /// Whether an instance's state is all in visible fields, each of which passes the test.
    fn all_fields(&self, class: &Arc<Class>, test: impl Fn(&FieldId) -> bool) -> bool {
        let passes = |above: &Arc<Class>| match &*above.name {
            OBJECT | "java/lang/Enum" | "java/lang/Record" => true,
            name if self.hierarchy.is_system(name) => above.access.is_interface(),
            _ => FieldId::all(above).all(|field| field.access.is_static() || test(&field)),
        };
        self.hierarchy.supertypes(class).is_ok_and(|all| all.iter().all(passes))
    }
}

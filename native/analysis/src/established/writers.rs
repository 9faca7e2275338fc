//! Which fields only construction writes, and which methods take part in that.

use crate::Program;
use crate::mentions::methods_named;
use byteback_classfile::{Class, Constant, FieldRef, Handle, Instruction, MethodRef};
use byteback_hierarchy::{FieldId, MethodId, simple_name};
use byteback_languages::instructions;
use byteback_vimp::{Action, Region};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// Annotations that make no framework write a field.
const PASSIVE_ANNOTATIONS: [&str; 5] = ["NotNull", "NonNull", "Nonnull", "Nullable", "Deprecated"];

#[derive(Default)]
pub(super) struct Settled {
    pub fields: BTreeSet<FieldId>,
    /// Those of them that no reflection in the nest may get at.
    pub hidden: BTreeSet<FieldId>,
    /// For an array, how many of its dimensions no other code can write.
    pub depths: BTreeMap<FieldId, u8>,
    /// The methods that may write any of these. A run must follow each call of one.
    pub builders: BTreeSet<MethodId>,
}

pub(super) fn names(reference: &MethodRef, method: &MethodId) -> bool {
    (&reference.name, &reference.signature) == (&method.name, &method.signature)
}

/// Whether the method may get at a field other than by an instruction.
fn is_reflective(method: &MethodId) -> bool {
    let reflects = |callee: &&MethodRef| {
        ["java/lang/invoke/", "java/lang/reflect/Field"].iter().any(|prefix| callee.class.starts_with(prefix))
            || ["FieldUpdater", "/Unsafe"].iter().any(|suffix| callee.class.ends_with(suffix))
    };
    let is_handle =
        |constant: &Constant| matches!(constant, Constant::MethodHandle(Handle::Field(_)) | Constant::Dynamic(_));
    let may_reflect = |instruction: &Instruction| match instruction {
        Instruction::Invoke(_, callee) => reflects(&&**callee),
        Instruction::Constant(constant) => is_handle(constant),
        Instruction::InvokeDynamic(site) => match &site.bootstrap.method {
            Handle::Invoke(_, bootstrap) if bootstrap.class.starts_with("java/lang/runtime/") => false,
            _ => site.bootstrap.arguments.iter().any(is_handle) || methods_named(instruction).iter().any(reflects),
        },
        _ => false,
    };
    method.access.is_native() || instructions(method).iter().any(may_reflect)
}

impl Program {
    pub(super) fn settled(&self, class: &Arc<Class>) -> Arc<Settled> {
        self.established.settled.get_or(&class.name, || Arc::new(self.find_settled(class).unwrap_or_default()))
    }

    pub(super) fn is_hidden(&self, field: &FieldId) -> bool {
        self.settled(&field.class).hidden.contains(field)
    }

    /// The methods that can use a class's private members, if all of them can be read.
    pub(super) fn nest(&self, class: &Arc<Class>) -> Option<Vec<MethodId>> {
        let host = class.nest_host.as_ref().map_or(Some(class.clone()), |host| self.hierarchy.class(host).ok())?;
        let members = host.nest_members.iter().map(|name| self.hierarchy.class(name).ok());
        let classes: Vec<_> = members.chain([Some(host.clone())]).collect::<Option<_>>()?;
        let methods: Vec<_> = classes.iter().flat_map(MethodId::all).collect();
        let is_member = classes.iter().any(|member| member.name == class.name);
        (is_member && methods.iter().all(|method| method.code().is_ok())).then_some(methods)
    }

    fn find_settled(&self, class: &Arc<Class>) -> Option<Settled> {
        if self.hierarchy.is_system(&class.name) || class.methods.iter().any(|method| method.code().is_err()) {
            return None;
        }
        let nest = self.nest(class);
        let is_private_safe = nest.as_ref().is_some_and(|nest| !nest.iter().any(is_reflective));
        let is_nest_known = nest.is_some();
        let users = nest.unwrap_or_else(|| MethodId::all(class).collect());
        let mut settled = Settled::default();
        // Facts about the compiler's own flags and switch tables would only send proofs to a solver again.
        let is_plumbing =
            |field: &FieldId| field.access.is_static() && field.access.is_synthetic() && !field.access.is_private();
        for field in FieldId::all(class).filter(|field| field.constant.is_none() && !is_plumbing(field)) {
            let is_passive =
                field.annotations.iter().all(|each| PASSIVE_ANNOTATIONS.contains(&simple_name(&each.class)));
            let is_hidden = field.access.is_private() && is_private_safe;
            let is_closed = field.access.is_final() || is_hidden && is_passive && !field.access.is_volatile();
            let writes = |instruction: &Instruction| match instruction {
                Instruction::PutField(to) | Instruction::PutStatic(to) => self.may_name(to, &field),
                _ => false,
            };
            let writers: Vec<_> = users.iter().filter(|user| instructions(user).iter().any(writes)).cloned().collect();
            // An instance field that nothing writes is there for a framework to fill.
            if !is_closed || writers.is_empty() && !field.access.is_static() {
                continue;
            }
            let Some(builders) = self.builders(&field, writers, is_nest_known.then_some(&users)) else { continue };
            settled.builders.extend(builders);
            if is_hidden {
                settled.hidden.extend(is_passive.then(|| field.clone()));
                // A constructor might write another instance's array.
                let builders = |writers: Vec<MethodId>| {
                    (field.access.is_static() || writers.is_empty())
                        .then(|| self.builders(&field, writers, Some(&users)))?
                };
                let mut depths = self.writers_by_depth(&field, &users).into_iter();
                let protected = depths.find_map(|(depth, writers)| Some((depth, builders(writers)?)));
                if let Some((depth, builders)) = protected {
                    settled.depths.insert(field.clone(), depth);
                    settled.builders.extend(builders);
                }
            }
            settled.fields.insert(field);
        }
        Some(settled)
    }

    /// What cannot be looked up may.
    pub(super) fn may_name(&self, reference: &FieldRef, field: &FieldId) -> bool {
        reference.name == field.name && self.hierarchy.resolve_field(reference).map_or(true, |named| named == *field)
    }

    /// The writers and all that call them, if that is only construction of the object or class whose field it is.
    fn builders(
        &self,
        field: &FieldId,
        mut pending: Vec<MethodId>,
        nest: Option<&Vec<MethodId>>,
    ) -> Option<BTreeSet<MethodId>> {
        let (mut builders, is_static) = (BTreeSet::new(), field.access.is_static());
        while let Some(method) = pending.pop() {
            if !builders.insert(method.clone()) {
                continue;
            }
            if method.class.name != field.class.name || method.has_receiver() == is_static {
                return None;
            }
            let is_written = |action: &Action| match action {
                Action::Write(Region::Field(written), keys, _) if written == field => Some(keys[0].clone()),
                _ => None,
            };
            if !is_static && !self.is_always_receiver(&method, is_written) {
                return None;
            }
            if method.is_constructor() || method.is_initialiser() {
                continue;
            }
            // A framework may call an annotated method by reflection.
            if !method.access.is_private() || method.annotations.iter().any(|each| !each.class.starts_with("byteback/"))
            {
                return None;
            }
            let count = pending.len();
            for user in nest? {
                for instruction in instructions(user) {
                    if methods_named(instruction).iter().any(|callee| self.may_select(callee, &method)) {
                        let is_call = matches!(instruction, Instruction::Invoke(..));
                        (is_call && (is_static || self.calls_on_itself(user, &method))).then_some(())?;
                        pending.push(user.clone());
                    }
                }
            }
            // One that nothing calls, such as `readObject`, is called by reflection if at all.
            (pending.len() > count).then_some(())?;
        }
        Some(builders)
    }

    pub(super) fn calls_on_itself(&self, caller: &MethodId, method: &MethodId) -> bool {
        let has_handle = |instruction: &Instruction| {
            !matches!(instruction, Instruction::Invoke(..))
                && methods_named(instruction).iter().any(|callee| names(callee, method))
        };
        caller.has_receiver()
            && !instructions(caller).iter().any(has_handle)
            && self.is_always_receiver(caller, |action| match action {
                Action::Call(_, callee, args) if callee.method == *method => Some(args[0].clone()),
                _ => None,
            })
    }
}

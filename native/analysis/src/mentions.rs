//! Where the subjects name a member or make a lambda, going by their instructions alone.

use crate::Program;
use byteback_classfile::{Constant, Handle, Instruction, MethodRef, Name, Type};
use byteback_hierarchy::{Memo, MethodId, Once};
use byteback_languages::instructions;
use byteback_vimp::{Callee, Lambda};
use rustc_hash::FxHashMap;
use std::sync::Arc;

#[derive(Default)]
pub(crate) struct Tables {
    users: Once<FxHashMap<Name, Vec<MethodId>>>,
    users_by_name: Memo<Name, Arc<[MethodId]>>,
    lambdas: Once<FxHashMap<Name, Vec<Arc<Lambda>>>>,
    lambdas_by_name: Memo<Name, Arc<[Arc<Lambda>]>>,
    unwraps_entries: Once<bool>,
}

/// The methods that an instruction calls, or makes a handle on.
pub(crate) fn methods_named(instruction: &Instruction) -> Vec<&MethodRef> {
    fn handled(constant: &Constant) -> Option<&MethodRef> {
        match constant {
            Constant::MethodHandle(Handle::Invoke(_, method) | Handle::New(method)) => Some(method),
            _ => None,
        }
    }
    match instruction {
        Instruction::Invoke(_, method) => vec![method],
        Instruction::InvokeDynamic(site) => site.bootstrap.arguments.iter().filter_map(handled).collect(),
        Instruction::Constant(constant) => handled(constant).into_iter().collect(),
        _ => Vec::new(),
    }
}

impl Program {
    /// The subjects' methods that name a method, or write a field, of this name, or name a constructor of the class.
    pub(crate) fn users_of(&self, name: &str) -> Arc<[MethodId]> {
        self.mentions
            .users_by_name
            .ask("users", self, name, |this, name| this.users().get(name).into_iter().flatten().cloned().collect())
    }

    fn users(&self) -> &FxHashMap<Name, Vec<MethodId>> {
        self.mentions.users.get_or_init(|| {
            let mut index: FxHashMap<Name, Vec<MethodId>> = FxHashMap::default();
            for user in self.hierarchy.subjects().iter().flat_map(MethodId::all) {
                for instruction in instructions(&user) {
                    let names = match instruction {
                        Instruction::PutField(field) | Instruction::PutStatic(field) => vec![&field.name],
                        _ => {
                            let named = methods_named(instruction);
                            let made = named.iter().filter(|it| &*it.name == "<init>").map(|it| &it.class);
                            made.chain(named.iter().map(|method| &method.name)).collect()
                        }
                    };
                    for name in names {
                        let users = index.entry(name.clone()).or_default();
                        users.extend((users.last() != Some(&user)).then(|| user.clone()));
                    }
                }
            }
            index
        })
    }

    /// Whether the subjects may call `toArray(generator)` on the entries of a read-only map, which gives the real ones.
    pub(crate) fn may_unwrap_entries(&self) -> bool {
        *self.mentions.unwraps_entries.ask("unwraps entries", self, Self::find_unwrapping)
    }

    fn find_unwrapping(&self) -> bool {
        let unwraps = |named: &MethodRef| {
            &*named.name == "toArray"
                && named.signature.parameters == [Type::class("java/util/function/IntFunction")]
                && !self.is_below(&named.class, "java/util/List")
                && !named.class.starts_with("java/util/stream/")
        };
        let calls_it = |user: &MethodId| instructions(user).iter().flat_map(methods_named).any(unwraps);
        !self.users_of("entrySet").is_empty() && self.users_of("toArray").iter().any(calls_it)
    }

    /// Whether a call of `named` may run the method. What cannot be looked up may.
    pub(crate) fn may_select(&self, named: &MethodRef, method: &MethodId) -> bool {
        let hierarchy = &self.hierarchy;
        let is_named = |class| hierarchy.is_subclass(class, &named.class).unwrap_or(true);
        let is_inherited = || {
            let Ok(below) = hierarchy.subtypes(&method.class) else { return true };
            below.iter().any(|class| hierarchy.is_subclass(class, &named.class).unwrap_or(true))
        };
        (&named.name, &named.signature) == (&method.name, &method.signature)
            && if method.is_constructor() {
                named.class == method.class.name
            } else {
                is_named(&method.class) || is_inherited()
            }
    }

    /// The subjects' lambdas that a call may run.
    pub fn lambdas_behind(&self, callee: &Callee) -> Vec<Arc<Lambda>> {
        if !callee.dispatched || !callee.method.class.access.is_interface() {
            return Vec::new();
        }
        self.lambdas_named(&callee.method.name).iter().filter(|lambda| self.may_run(callee, lambda)).cloned().collect()
    }

    /// Those that implement a method of this name.
    pub(crate) fn lambdas_named(&self, name: &str) -> Arc<[Arc<Lambda>]> {
        self.mentions.lambdas_by_name.ask("lambdas named", self, name, |this, name| {
            this.lambdas().get(name).into_iter().flatten().cloned().collect()
        })
    }

    fn lambdas(&self) -> &FxHashMap<Name, Vec<Arc<Lambda>>> {
        self.mentions.lambdas.get_or_init(|| {
            let mut index: FxHashMap<Name, Vec<Arc<Lambda>>> = FxHashMap::default();
            for maker in self.hierarchy.subjects().iter().flat_map(MethodId::all) {
                for instruction in instructions(&maker) {
                    if let Instruction::InvokeDynamic(site) = instruction
                        && let Some(lambda) = Lambda::made_at(site)
                    {
                        index.entry(lambda.name.clone()).or_default().push(Arc::new(lambda));
                    }
                }
            }
            index
        })
    }

    pub(crate) fn may_run(&self, callee: &Callee, lambda: &Lambda) -> bool {
        let (hierarchy, method) = (&self.hierarchy, &callee.method);
        let leads_there = |interface: &Name| {
            let interface = hierarchy.class(interface)?;
            let is_bridged =
                || hierarchy.select(&interface, method).map(|own| own.is_some_and(|own| own.access.is_bridge()));
            byteback_hierarchy::Result::Ok(
                hierarchy.is_subclass(&interface, &callee.class)?
                    && (lambda.signatures.contains(&method.signature) || is_bridged()?),
            )
        };
        lambda.name == method.name
            && lambda.instantiated.parameters.len() == method.signature.parameters.len()
            && lambda.interfaces.iter().any(|interface| leads_there(interface).unwrap_or(true))
    }
}

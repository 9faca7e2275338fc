//! The lambdas and method references that code makes, as its instructions tell.

use crate::{Program, is_lambda_body};
use byteback_classfile::{CallSite, Constant, Handle, Instruction, Name, Type};
use byteback_hierarchy::{Memo, MethodId, Once};
use byteback_languages::{instructions, makes_lambda};
use std::sync::Arc;

/// A lambda, with the method that makes it.
type Made = (MethodId, Arc<CallSite>);

#[derive(Default)]
pub(super) struct Tables {
    in_subjects: Once<Vec<Made>>,
    by_interface: Memo<Name, Arc<[Made]>>,
    within: Memo<MethodId, Arc<[MethodId]>>,
}

pub(super) fn implementation(site: &CallSite) -> Option<&Handle> {
    if let Some(Constant::MethodHandle(handle)) = site.bootstrap.arguments.get(1) { Some(handle) } else { None }
}

/// The functional interface, then any marker interfaces.
pub(super) fn interfaces_of(site: &CallSite) -> impl Iterator<Item = &Name> {
    let markers = site.bootstrap.arguments.iter().filter_map(|argument| match argument {
        Constant::Class(marker) => Some(marker),
        _ => None,
    });
    site.signature
        .result
        .iter()
        .chain(markers)
        .filter_map(|ty| if let Type::Class(name) = ty { Some(name) } else { None })
}

fn sites_in(method: &MethodId) -> impl Iterator<Item = &Arc<CallSite>> {
    instructions(method).iter().filter_map(|instruction| match instruction {
        Instruction::InvokeDynamic(site) if makes_lambda(site) => Some(site),
        _ => None,
    })
}

pub(super) fn makes_lambdas(method: &MethodId) -> bool {
    sites_in(method).next().is_some()
}

impl Program {
    pub(super) fn lambdas_in_subjects(&self) -> &[Made] {
        self.initialisers.lambdas.in_subjects.get_or_init(|| {
            let made_by =
                |maker: MethodId| sites_in(&maker).map(|site| (maker.clone(), site.clone())).collect::<Vec<_>>();
            self.hierarchy.subjects().iter().flat_map(MethodId::all).flat_map(made_by).collect()
        })
    }

    fn implementing_method(&self, site: &CallSite) -> Option<MethodId> {
        let (Handle::Invoke(_, method) | Handle::New(method)) = implementation(site)? else { return None };
        self.hierarchy.resolve_method(&self.hierarchy.class(&method.class).ok()?, method).ok()
    }

    /// What the lambdas run that a method makes, and those that they make. They are all proved with the method.
    pub fn lambdas_within(&self, method: &MethodId) -> Arc<[MethodId]> {
        self.initialisers.lambdas.within.get_or(method, || {
            let (mut pending, mut found) = (vec![method.clone()], Vec::new());
            while let Some(maker) = pending.pop() {
                for body in sites_in(&maker).filter_map(|site| self.implementing_method(site)) {
                    if !found.contains(&body) {
                        pending.extend(is_lambda_body(&body).then(|| body.clone()));
                        found.push(body);
                    }
                }
            }
            found.into()
        })
    }

    /// For each of the subjects' lambdas that may implement the method: what makes it, and what it runs.
    pub(super) fn lambdas_for(&self, method: &MethodId) -> Vec<(MethodId, MethodId)> {
        let sites = self.lambdas_having(method);
        let sites = sites.iter().filter(|(_, site)| site.name == method.name);
        sites.filter_map(|(maker, site)| Some((maker.clone(), self.implementing_method(site)?))).collect()
    }

    /// The subjects' methods that make a lambda which implements the method, inherits it from `Object`, or has a further
    /// interface that might replace it.
    pub fn makers_of_lambdas_for(&self, method: &MethodId) -> Vec<MethodId> {
        let answers =
            |site: &CallSite| site.name == method.name || !method.has_body() || interfaces_of(site).nth(1).is_some();
        self.lambdas_having(method).iter().filter(|(_, site)| answers(site)).map(|(maker, _)| maker.clone()).collect()
    }

    fn lambdas_having(&self, method: &MethodId) -> Arc<[Made]> {
        let is_inherited = method.class.access.is_interface() && method.is_virtual();
        if is_inherited { self.lambdas_below(&method.class.name) } else { Arc::default() }
    }

    pub(crate) fn lambdas_below(&self, interface: &str) -> Arc<[Made]> {
        self.initialisers.lambdas.by_interface.ask("lambdas below", self, interface, |this, interface| {
            let is_below = |name: &Name| this.may_be_below(name, interface);
            this.lambdas_in_subjects().iter().filter(|(_, site)| interfaces_of(site).any(is_below)).cloned().collect()
        })
    }
}

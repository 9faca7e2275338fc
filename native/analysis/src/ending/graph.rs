//! Which bodies a method may run, and which of them may lead back to it. The use of a lemma counts as a call.

use crate::logic::{CallGraph, cycles};
use crate::mentions::methods_named;
use crate::{CallPlan, Program};
use byteback_classfile::{Dispatch, GhostKind, Instruction, MethodRef};
use byteback_hierarchy::{Memo, MethodId, Result};
use byteback_languages::instructions;
use byteback_reads::capture;
use byteback_vimp::{Action, Callee, Op};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// A visible body that a call may run.
#[derive(Clone, PartialEq)]
pub struct Link {
    pub method: MethodId,
    /// Whether it gets the call's own arguments, which is not so behind a lambda.
    pub is_direct: bool,
}

#[derive(Default)]
pub(super) struct Calls {
    pub bodies: BTreeSet<MethodId>,
    /// The methods that are called, and may run code that is not visible.
    pub unseen: BTreeSet<MethodId>,
    /// The names of what it runs besides, such as a method handle.
    pub opaque: BTreeSet<String>,
    pub has_lemma: bool,
}

type Cycle = Arc<[MethodId]>;

#[derive(Default)]
pub(crate) struct Tables {
    open: Memo<Callee, Arc<[Link]>>,
    calls: Memo<MethodId, Arc<Calls>>,
    cycles: Memo<MethodId, Arc<[MethodId]>>,
    called_back: Memo<MethodId, bool>,
    pub(super) lemmas: Memo<Vec<MethodId>, Result<Arc<super::Lemma>>>,
}

impl Program {
    pub fn links(&self, plan: &CallPlan) -> Arc<[Link]> {
        let Some(targets) = plan.targets.known() else {
            return self.ending.open.get_or(&plan.callee, || self.open_links(&plan.callee).into());
        };
        let visible = targets.iter().filter(|target| self.has_visible_body(target));
        visible.map(|target| Link { method: target.clone(), is_direct: true }).collect()
    }

    /// The verified classes' own implementations. A method reference dispatches in its turn.
    fn open_links(&self, named: &Callee) -> Vec<Link> {
        let (hierarchy, mut links) = (&self.hierarchy, Vec::new());
        let (mut callees, mut next) = (vec![named.clone()], 0);
        while let Some(callee) = callees.get(next).cloned() {
            let mut below = Vec::new();
            if callee.dispatched {
                below = [&hierarchy.subjects_below(&callee.class), hierarchy.unloadable_subjects()].concat();
                below.sort_by(|one, other| one.name.cmp(&other.name));
            }
            let selected = below.iter().filter_map(|class| {
                let selected = hierarchy.select(class, &callee.method).ok()??;
                let behind = hierarchy.plain_bridge_target(&selected).ok().flatten();
                behind.and_then(|target| hierarchy.select(class, &target).ok()?).or(Some(selected))
            });
            for method in selected.chain([callee.method.clone()]).filter(|method| self.has_visible_body(method)) {
                let link = Link { method, is_direct: next == 0 };
                links.extend((!links.contains(&link)).then_some(link));
            }
            for lambda in self.lambdas_behind(&callee) {
                let run = self.resolved(&lambda.implementation, lambda.dispatch != Some(Dispatch::Special));
                callees.extend(run.filter(|run| self.has_handle(&run.method) && !callees[1..].contains(run)));
            }
            // Behind a reference to a class's method, a dependency's overrides are known too.
            if let Some(targets) =
                self.plan(&callee, None).ok().filter(|_| next > 0).as_ref().and_then(|it| it.targets.known())
            {
                let visible = targets.iter().filter(|target| self.has_visible_body(target));
                links.extend(visible.map(|target| Link { method: target.clone(), is_direct: false }));
            }
            next += 1;
        }
        links
    }

    pub(super) fn resolved(&self, named: &MethodRef, dispatches: bool) -> Option<Callee> {
        let method = self.hierarchy.resolve_method(&self.hierarchy.class(&named.class).ok()?, named).ok()?;
        Some(Callee { class: named.class.clone(), dispatched: dispatches && method.is_virtual(), method })
    }

    /// Whether a lambda that runs the method may exist as an object. One that is spliced into its maker does not.
    fn has_handle(&self, method: &MethodId) -> bool {
        let names_it = |named: &MethodRef| self.may_select(named, method);
        let makes_one = |maker: &MethodId| match self.body(maker) {
            Ok(body) => body
                .statements()
                .any(|each| matches!(&each.action, Action::Lambda(_, lambda, _) if names_it(&lambda.implementation))),
            Err(_) => true,
        };
        let is_handle = |each: &Instruction| {
            !matches!(each, Instruction::Invoke(..)) && methods_named(each).into_iter().any(names_it)
        };
        self.callers_by_name(method).iter().any(|user| instructions(user).iter().any(is_handle) && makes_one(user))
    }

    pub(super) fn calls_of(&self, method: &MethodId) -> Arc<Calls> {
        self.ending.calls.get_or(method, || {
            let (mut calls, mut callees) = (Calls::default(), Vec::new());
            match self.body(method) {
                Ok(body) => {
                    for statement in body.real_statements() {
                        match &statement.action {
                            Action::Call(_, callee, _) => callees.push(callee.clone()),
                            Action::Ghost(GhostKind::Lemma, call) if let Op::Call(callee) = &call.op => {
                                calls.has_lemma = true;
                                callees.push(callee.clone());
                            }
                            Action::Opaque { name, when, .. } if !when.is_false() => {
                                _ = calls.opaque.insert(name.replace('`', ""))
                            }
                            _ => {}
                        }
                    }
                    let modelled = body.loops.iter().filter_map(|each| body.blocks[each.head].modelled.as_ref());
                    calls.unseen.extend(modelled.map(|modelled| modelled.method.clone()));
                }
                Err(_) => {
                    let named = instructions(method).iter().flat_map(methods_named);
                    callees
                        .extend(named.flat_map(|named| [true, false].map(|each| self.resolved(named, each))).flatten());
                }
            }
            for callee in callees {
                let Ok(plan) = self.plan(&callee, None) else {
                    calls.bodies.extend(self.open_links(&callee).into_iter().map(|link| link.method));
                    calls.unseen.insert(callee.method);
                    continue;
                };
                calls.bodies.extend(self.links(&plan).iter().map(|link| link.method.clone()));
                match plan.targets.known() {
                    Some(targets) => {
                        calls.unseen.extend(targets.iter().filter(|each| !self.has_visible_body(each)).cloned())
                    }
                    None => _ = calls.unseen.insert(callee.method),
                }
            }
            Arc::new(calls)
        })
    }

    /// The methods that this one may lead to and that may lead back to it, sorted. Empty unless it is recursive.
    pub fn cycle_of(&self, root: &MethodId) -> Arc<[MethodId]> {
        let ((cycle, found), reads) = capture(|| self.search_cycles(root));
        reads.note();
        found.into_iter().for_each(|(method, cycle)| drop(self.ending.cycles.insert(method, cycle, &reads)));
        cycle
    }

    /// That of the root, and those of the methods on the way.
    fn search_cycles(&self, root: &MethodId) -> (Cycle, Vec<(MethodId, Cycle)>) {
        let known = &self.ending.cycles;
        let (mut graph, mut pending, mut settled) = (CallGraph::new(), vec![root.clone()], BTreeSet::new());
        while let Some(method) = pending.pop() {
            match known.get(&method) {
                Some(cycle) if method == *root || cycle.contains(root) => return (cycle, Vec::new()),
                // No other cycle leads through it.
                Some(cycle) => settled.extend(cycle.iter().cloned()),
                None if graph.contains_key(&method) => {}
                None => {
                    let callees = Vec::from_iter(self.calls_of(&method).bodies.iter().cloned());
                    pending.extend(callees.iter().cloned());
                    graph.insert(method, callees);
                }
            }
        }
        let cycles: Vec<Arc<[MethodId]>> = cycles(&graph).into_iter().map(Arc::from).collect();
        let by_member: BTreeMap<_, _> = cycles.iter().flat_map(|all| all.iter().map(move |each| (each, all))).collect();
        let cycle_of = |method| by_member.get(method).map(|cycle| Arc::clone(cycle)).unwrap_or_default();
        let unsettled = graph.keys().filter(|method| !settled.contains(*method));
        (cycle_of(root), unsettled.map(|method| (method.clone(), cycle_of(method))).collect())
    }

    /// Whether code that is not visible may lead to the method, through a lambda or an override.
    pub fn may_be_called_back(&self, root: &MethodId) -> bool {
        self.ending.called_back.get_or(root, || {
            let is_foreign = |other: &MethodId| !self.hierarchy.is_subject(&other.class.name);
            let (mut pending, mut seen) = (vec![root.clone()], BTreeSet::from([root.clone()]));
            while let Some(method) = pending.pop() {
                if self.has_handle(&method) || !matches!(self.stands_in_for(&method, is_foreign), Ok(None)) {
                    return true;
                }
                pending.extend(self.callers_by_name(&method).into_iter().filter(|caller| seen.insert(caller.clone())));
            }
            false
        })
    }
}

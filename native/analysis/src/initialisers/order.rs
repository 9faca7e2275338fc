//! Which code can run before an initialiser has set a `static final` field.

use super::lambdas::makes_lambdas;
use super::scan::{Moment, Reach, Scan};
use crate::switch_tables::holds_switch_table;
use crate::{Program, holds_no_objects};
use byteback_classfile::{Code, Instruction, Name};
use byteback_contracts::Contract;
use byteback_hierarchy::{FieldId, Memo, MethodId, Obstacle, Once, Result, simple_name};
use byteback_languages::{instructions, makes_lambda};
use byteback_vimp::enums_in_labels;
use rustc_hash::FxHashMap;
use std::collections::BTreeSet;
use std::sync::Arc;

struct Order {
    /// For each final field that the initialiser writes, the moment after which it does so no more.
    set: FxHashMap<Name, Moment>,
    reach: Reach,
}

/// Whether a method may read a static field before its class's initialiser has set it.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Earliness {
    Never,
    /// Only if unknown code calls it back, to which the initialiser has no verified object to give.
    Perhaps,
    /// The initialiser's own calls may lead to it, or nothing sets the field.
    Surely,
}

#[derive(Default)]
pub(super) struct Tables {
    orders: Memo<Name, Option<Arc<Order>>>,
    whole: Memo<Name, Option<Arc<Order>>>,
    behind_unknown: Once<FxHashMap<MethodId, Moment>>,
}

/// The last instruction that may run before the one at `index` does.
fn last_before(code: &Code, index: usize) -> usize {
    let leads_back = |from: usize, last: usize| {
        code.instructions[from].jump_targets().iter().any(|target| *target <= last)
            || matches!(code.instructions[from], Instruction::Ret(_))
            || code.handlers.iter().any(|handler| handler.range.contains(&from) && handler.target <= last)
    };
    let mut last = index;
    while let Some(from) = (last + 1..code.instructions.len()).rfind(|from| leads_back(*from, last)) {
        last = from;
    }
    last
}

/// The last instruction that may run although the one at `index` has not, be it on a path that never returns.
fn last_without(code: &Code, index: usize) -> usize {
    let (mut reached, mut pending) = (BTreeSet::new(), vec![0]);
    while let Some(at) = pending.pop() {
        let Some(instruction) = code.instructions.get(at).filter(|_| at != index && reached.insert(at)) else {
            continue;
        };
        pending.extend(instruction.jump_targets());
        pending.extend((instruction.falls_through() || matches!(instruction, Instruction::Jsr(_))).then_some(at + 1));
        pending
            .extend(code.handlers.iter().filter(|handler| handler.range.contains(&at)).map(|handler| handler.target));
    }
    reached.last().copied().unwrap_or(0)
}

impl Program {
    /// Whether the method, or a lambda in it, may run while the field's class is being initialised and has yet to set
    /// it. The field is static and final.
    pub fn may_run_before_set(&self, method: &MethodId, field: &FieldId) -> bool {
        let Some(initialiser) = self.initialiser(&field.class) else { return false };
        let Some(order) = self.initialisers.order.orders.get_or(&field.class.name, || self.order(&initialiser, false))
        else {
            return true;
        };
        order.set.get(&field.name).is_some_and(|set| self.may_run_by(method, &order, *set))
    }

    /// For the method's own code, and a static field that need not be final.
    pub(crate) fn earliness(&self, method: &MethodId, field: &FieldId) -> Earliness {
        let Some(initialiser) = self.initialiser(&field.class) else { return Earliness::Surely };
        let (tables, is_final) = (&self.initialisers.order, field.access.is_final());
        let orders = if is_final { &tables.orders } else { &tables.whole };
        let order = orders.get_or(&field.class.name, || self.order(&initialiser, !is_final));
        let (Some(order), Ok(Some(code))) = (order, initialiser.code()) else { return Earliness::Surely };
        let writes = |each: &Instruction| matches!(each, Instruction::PutStatic(to) if to.name == field.name);
        let set =
            order.set.get(&field.name).copied().unwrap_or_else(|| match code.instructions.iter().rposition(writes) {
                Some(index) => last_before(code, index).max(last_without(code, index)) + 1,
                None => code.instructions.len(),
            });
        if order.reach.methods.get(method).is_some_and(|first| *first <= set) {
            return Earliness::Surely;
        }
        let calls_unknown_code = order.reach.unknown_from.is_some_and(|first| first <= set);
        if !calls_unknown_code || !self.behind_unknown().contains_key(method) {
            return Earliness::Never;
        }
        let is_others = |class: &Name| self.hierarchy.is_subject(class) && *class != field.class.name;
        let gets_object = |each: &Instruction| match each {
            Instruction::New(class) => is_others(class) || *class == field.class.name && !field.class.access.is_enum(),
            Instruction::GetStatic(read) => is_others(&read.class) && !holds_no_objects(&read.ty),
            Instruction::InvokeDynamic(site) => makes_lambda(site),
            _ => false,
        };
        let reached = order.reach.methods.iter().filter(|(each, first)| **first <= set && !each.is_initialiser());
        let mut early = code.instructions.iter().take(set).chain(reached.flat_map(|(each, _)| instructions(each)));
        if early.any(gets_object) { Earliness::Surely } else { Earliness::Perhaps }
    }

    /// Fails if a pattern switch of the method may look an enum's constants up before `values()` works. The JDK then
    /// throws, or remembers for good that the label matches nothing, so no later call of the method is as written either.
    pub fn check_switches_link(&self, method: &MethodId) -> Result<()> {
        for instruction in instructions(method) {
            let Instruction::InvokeDynamic(site) = instruction else { continue };
            for name in enums_in_labels(site) {
                let fields = self.fields_behind_values(&self.hierarchy.class(&name)?);
                if fields.iter().any(|field| self.may_run_before_set(method, field)) {
                    let (user, enumeration) = (method.qualified_name(), simple_name(&name));
                    return Err(Obstacle::unsupported(format!(
                        "a `switch` in `{user}` may run before `{enumeration}` has all its constants"
                    ))
                    .help("compare with `==`: the JVM may remember for good that such a label matches nothing"));
                }
            }
        }
        Ok(())
    }

    /// Whether the method itself may call an enum's `values()` before that works, as what fills a switch table may.
    pub fn may_lack_values(&self, method: &MethodId) -> bool {
        instructions(method).iter().any(|instruction| match instruction {
            Instruction::Invoke(_, callee) if &*callee.name == "values" => {
                self.hierarchy.class(&callee.class).map_or(true, |class| {
                    self.fields_behind_values(&class).iter().any(|field| self.may_run_before_set(method, field))
                })
            }
            _ => false,
        })
    }

    /// Whether the method, or a lambda in it, may run before the initialiser is done with the instruction at the index.
    pub(crate) fn may_run_before(&self, method: &MethodId, initialiser: &MethodId, index: usize) -> bool {
        let whole = self.initialisers.order.whole.get_or(&initialiser.class.name, || self.order(initialiser, true));
        let (Some(order), Ok(Some(code))) = (whole, initialiser.code()) else { return true };
        self.may_run_by(method, &order, last_before(code, index.min(code.instructions.len() - 1)) + 1)
    }

    fn may_run_by(&self, method: &MethodId, order: &Order, set: Moment) -> bool {
        let behind = order.reach.unknown_from.is_some_and(|first| first <= set).then(|| self.behind_unknown());
        let early = || {
            let reached = order.reach.methods.iter().filter(|(_, first)| **first <= set);
            reached.chain(behind.into_iter().flatten()).map(|(method, _)| method)
        };
        let is_early = |method: &MethodId| order.reach.methods.get(method).is_some_and(|first| *first <= set);
        is_early(method)
            // A specification may use a lambda's contract without running it.
            || makes_lambdas(method) && self.lambdas_within(method).iter().any(is_early)
            // A lambda that an earlier call made is reached only through unknown code.
            || behind.is_some_and(|behind| behind.contains_key(method) || makes_lambdas(method))
            || self.answers_for_others(method) && early().any(|other| self.may_implement(other, method))
    }

    /// Whether a proof under the method's name may be about calls that run another body: that an inherited precondition
    /// implies its own, or that a method which a class adopts keeps its contract.
    fn answers_for_others(&self, method: &MethodId) -> bool {
        let is_promised = method.class.access.is_interface();
        let answers = |contract: Arc<Contract>| !contract.inherited.is_empty() || is_promised && contract.has_clauses();
        method.is_overridable() && self.contracts.of(method).map_or(true, answers)
    }

    fn may_implement(&self, other: &MethodId, method: &MethodId) -> bool {
        other.name == method.name
            && other.is_virtual()
            && other.signature.parameters.len() == method.signature.parameters.len()
            && (method.class.access.is_interface()
                || self.hierarchy.is_subclass(&other.class, &method.class.name).unwrap_or(true))
    }

    /// Unless it is to be whole, it ends with the last write of a final field.
    fn order(&self, initialiser: &MethodId, is_whole: bool) -> Option<Arc<Order>> {
        let (class, code) = (&initialiser.class, initialiser.code().ok()??);
        let has_jumps =
            !code.handlers.is_empty() || code.instructions.iter().any(|each| !each.jump_targets().is_empty());
        let mut set = FxHashMap::default();
        for (index, instruction) in code.instructions.iter().enumerate() {
            let Instruction::PutStatic(written) = instruction else { continue };
            let field = self.hierarchy.resolve_field(written).ok()?;
            if field.class.name == class.name && field.access.is_final() {
                let written = if has_jumps { last_before(code, index).max(last_without(code, index)) } else { index };
                // A switch table is filled after it is set.
                let last = if holds_switch_table(&field) { code.instructions.len() - 1 } else { written };
                set.insert(field.name.clone(), last + 1);
            }
        }
        let mut scan = Scan::new(self, Some(initialiser), true);
        scan.settle();
        let end = if is_whole { code.instructions.len() } else { set.values().copied().max().unwrap_or(0) };
        for instruction in &code.instructions[..end] {
            scan.now += 1;
            scan.step(class, instruction);
            scan.settle();
        }
        Some(Arc::new(Order { set, reach: scan.reach }))
    }

    /// What unknown code may run: the subjects' lambdas, their overrides of other code's methods, the initialisers of
    /// their enums, whose constants a library gets through a `Class`, and all from there.
    pub(crate) fn behind_unknown(&self) -> &FxHashMap<MethodId, Moment> {
        self.initialisers.order.behind_unknown.ask("behind unknown", self, Self::scan_behind_unknown)
    }

    fn scan_behind_unknown(&self) -> FxHashMap<MethodId, Moment> {
        let mut scan = Scan::new(self, None, true);
        for class in self.hierarchy.subjects() {
            let callbacks = self.callbacks(class, |name| !self.hierarchy.is_subject(name));
            callbacks.unwrap_or_else(|_| MethodId::all(class).collect()).iter().for_each(|each| scan.run(each));
            if class.access.is_enum() {
                scan.trigger(class);
            }
        }
        self.lambdas_in_subjects().iter().for_each(|(_, site)| scan.run_lambda(site));
        scan.settle();
        scan.reach.methods
    }
}

//! Checks all the verified code, and again what depends on a new doubt.

use super::doubts::{Doubt, Doubts, Slot};
use super::facts::{Facts, Known};
use super::units::{Unit, check_all, nest_of};
use crate::mentions::methods_named;
use crate::{Program, constrains_outcome};
use byteback_classfile::{Class, Instruction, Name};
use byteback_contracts::is_marked_pure;
use byteback_hierarchy::{MethodId, OBJECT};
use byteback_languages::instructions;
use byteback_vimp::Lambda;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::sync::Arc;

/// How many units are checked against the same doubts. It is fixed, so that no result depends on the number of threads.
const BATCH: usize = 2048;

struct Settling<'a> {
    program: &'a Program,
    doubts: Doubts,
    units: Vec<Unit>,
    numbers: FxHashMap<Unit, usize>,
    /// Those of each unit's last check, for each run through a body.
    facts: Vec<Vec<(MethodId, Known)>>,
    dependents: FxHashMap<Slot, FxHashSet<usize>>,
    pending: BTreeSet<usize>,
    lost: FxHashSet<MethodId>,
}

pub(super) fn settle(program: &Program) -> Facts {
    let (doubts, units, numbers, facts, dependents, pending, lost) = Default::default();
    let mut settling = Settling { program, doubts, units, numbers, facts, dependents, pending, lost };
    program.hierarchy.subjects().iter().for_each(|class| settling.add_class(class));
    // In sweeps, so that a unit is checked once for many new doubts.
    let mut next = 0;
    while let Some(first) = settling.pending.range(next..).next().or(settling.pending.first()).copied() {
        let batch: Vec<usize> = settling.pending.range(first..).take(BATCH).copied().collect();
        next = batch.last().map_or(0, |last| last + 1);
        settling.check(&batch);
    }
    let mut all = Facts::default();
    for (method, facts) in settling.facts.into_iter().flatten() {
        if !settling.lost.contains(&method) && !method.access.is_bridge() {
            all.entry(method).and_modify(|known| known.retain(|fact| facts.contains(fact))).or_insert(facts);
        }
    }
    all
}

impl Settling<'_> {
    fn add(&mut self, unit: Unit) {
        self.numbers.entry(unit.clone()).or_insert_with(|| {
            self.pending.insert(self.units.len());
            self.units.push(unit);
            self.facts.push(Vec::new());
            self.units.len() - 1
        });
    }

    fn add_class(&mut self, class: &Arc<Class>) {
        let program = self.program;
        for method in MethodId::all(class).filter(|method| method.has_body() && &*method.name != "$deserializeLambda$")
        {
            if program.has_own_types(&method) && !(method.has_receiver() && program.is_anonymous(class)) {
                self.add(Unit::Method(method.clone()));
            }
            // Its contract is an axiom, which specifications apply to anything.
            let may_be_pure = is_marked_pure(&method) || method.is_virtual();
            if may_be_pure
                && program.contracts.of(&method).is_ok_and(|each| each.is_pure() && constrains_outcome(&each))
            {
                (0..method.argument_types().len())
                    .for_each(|at| self.raise(Doubt::Polluted(Slot::Argument(method.clone(), at))));
            }
            // Whatever gets a handle on a method may call it in any way.
            for instruction in instructions(&method) {
                match instruction {
                    Instruction::InvokeDynamic(site) if Lambda::made_at(site).is_some() => {}
                    Instruction::InvokeDynamic(_) | Instruction::Constant(_) => self.abandon_targets(instruction),
                    _ => {}
                }
            }
        }
        for (declared, own) in program.overrides_in(class) {
            self.add(Unit::Override(class.name.clone(), declared, own));
        }
    }

    fn raise(&mut self, doubt: Doubt) {
        for slot in self.doubts.add(self.program, doubt) {
            self.pending.extend(self.dependents.get(&slot).into_iter().flatten());
        }
    }

    fn check(&mut self, batch: &[usize]) {
        let units: Vec<&Unit> = batch.iter().map(|number| &self.units[*number]).collect();
        let (results, mut raised, mut lost) = (check_all(self.program, &self.doubts, &units), Vec::new(), Vec::new());
        for (&number, checked) in batch.iter().zip(results) {
            self.pending.remove(&number);
            lost.extend(checked.is_none().then(|| self.units[number].clone()));
            let checked = checked.unwrap_or_default();
            self.facts[number] = checked.facts;
            raised.extend(checked.raised);
            for slot in checked.asked {
                self.dependents.entry(slot).or_default().insert(number);
            }
        }
        // Only now, since a doubt may concern any unit of the batch.
        raised.into_iter().for_each(|doubt| self.raise(doubt));
        lost.iter().for_each(|unit| self.give_up(unit));
    }

    /// Doubts all that the code could touch, going by its instructions.
    fn give_up(&mut self, unit: &Unit) {
        let method = match unit {
            Unit::Method(method) | Unit::Abandoned(method) => method,
            Unit::Override(class, declared, own) => {
                self.raise(Doubt::Polluted(Slot::Instances(class.clone())));
                self.doubt_header(declared);
                own
            }
        };
        self.doubt_header(method);
        if !self.lost.insert(method.clone()) {
            return;
        }
        self.raise(Doubt::Exposed(nest_of(&method.class), OBJECT.into()));
        self.raise(Doubt::Writer(nest_of(&method.class)));
        self.raise(Doubt::Polluted(Slot::AnyWrite));
        for instruction in instructions(method) {
            match instruction {
                Instruction::GetField(named)
                | Instruction::PutField(named)
                | Instruction::GetStatic(named)
                | Instruction::PutStatic(named) => {
                    let field = self.program.hierarchy.resolve_field(named).ok();
                    field.into_iter().for_each(|field| self.doubt_wholly(Slot::Field(field)));
                }
                Instruction::New(class) => self.abandon_instances(class),
                Instruction::InvokeDynamic(site) if let Some(lambda) = Lambda::made_at(site) => {
                    let implemented = self.program.implemented_by(&lambda).into_iter().flatten();
                    implemented.for_each(|declared| self.doubt_header(&declared));
                    lambda.interfaces.iter().for_each(|interface| self.abandon_instances(interface));
                    self.abandon_targets(instruction);
                }
                _ => self.abandon_targets(instruction),
            }
        }
    }

    fn abandon_instances(&mut self, name: &Name) {
        let anonymous = self.program.hierarchy.class(name).ok().filter(|class| self.program.is_anonymous(class));
        for method in anonymous.iter().flat_map(MethodId::all).filter(|method| method.has_body()) {
            self.doubt_header(&method);
            self.add(Unit::Abandoned(method));
        }
        for class in self.program.shape(name).into_iter().flat_map(|shape| shape.ancestors.to_vec()) {
            self.raise(Doubt::Polluted(Slot::ClassBounds(class.name.clone())));
            self.raise(Doubt::Polluted(Slot::Supertypes(class.name.clone())));
            self.raise(Doubt::Polluted(Slot::Clients(class.name.clone())));
            self.raise(Doubt::Polluted(Slot::Lambdas(class.name.clone())));
        }
    }

    fn abandon_targets(&mut self, instruction: &Instruction) {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        for named in methods_named(instruction) {
            // A call that does not link runs nothing.
            let Ok(target) = hierarchy.class(&named.class).and_then(|class| hierarchy.resolve_method(&class, named))
            else {
                continue;
            };
            if program.is_transparent(&target) {
                self.add(Unit::Abandoned(target));
            } else {
                self.doubt_header(&program.bridged(&target).unwrap_or(target));
            }
        }
    }

    fn doubt_wholly(&mut self, slot: Slot) {
        self.raise(Doubt::Mistyped(slot.clone()));
        self.raise(Doubt::Spoiling(slot));
    }

    fn doubt_header(&mut self, method: &MethodId) {
        if !self.program.hierarchy.is_subject(&method.class.name) {
            self.doubt_wholly(Slot::Members(method.class.name.clone()));
            if self.program.header(method).result.as_ref().is_some_and(|ty| self.program.is_untyped(ty)) {
                self.raise(Doubt::Spoiling(Slot::Kept));
            }
        }
        self.raise(Doubt::Polluted(Slot::Clients(method.class.name.clone())));
        let arguments = (0..method.argument_types().len()).map(|index| Slot::Argument(method.clone(), index));
        for slot in arguments.chain([
            Slot::Result(method.clone()),
            Slot::MethodBounds(method.clone()),
            Slot::Writes(method.clone()),
        ]) {
            self.doubt_wholly(slot);
        }
    }
}

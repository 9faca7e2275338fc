//! Which declared types the verified code may break. Each piece of code is checked until no doubt is new.

use super::facts::Facts;
use super::graph::{Graph, JUNK, NOTHING};
use super::shapes::arguments_of;
use super::walk::Inference;
use crate::mentions::methods_named;
use crate::{Program, constrains_outcome};
use byteback_classfile::{Class, Generic, Instruction, Name, TypeArgument};
use byteback_contracts::is_marked_pure;
use byteback_hierarchy::{FieldId, MethodId, OBJECT};
use byteback_languages::instructions;
use byteback_vimp::Lambda;
use rustc_hash::{FxHashMap, FxHashSet};
use std::collections::BTreeSet;
use std::sync::Arc;

/// A declaration that says something of types.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Slot {
    /// With the receiver as 0.
    Argument(MethodId, usize),
    Result(MethodId),
    Field(FieldId),
    MethodBounds(MethodId),
    ClassBounds(Name),
    /// The arguments that a class chooses for its supertypes.
    Supertypes(Name),
    /// That the methods of a class keep to its type arguments.
    Instances(Name),
    /// All the members of an unverified class.
    Members(Name),
    /// Every type in a top-level class and those within it.
    Nest(Name),
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Doubt {
    /// What comes out of the slot may lack its type.
    Polluted(Slot),
    /// Some code pollutes what it takes out of the slot.
    Spoiling(Slot),
    /// Code of the nest pollutes an object with this type argument, to which it may have other references.
    Exposed(Name, Name),
}

#[derive(Default)]
pub(super) struct Doubts {
    polluted: FxHashSet<Slot>,
    spoiling: FxHashSet<Slot>,
    exposed: FxHashMap<Name, Vec<Name>>,
}

impl Doubts {
    pub fn is_polluted(&self, slot: &Slot) -> bool {
        !self.polluted.is_empty() && self.polluted.contains(slot)
    }

    pub fn is_spoiling(&self, slot: &Slot) -> bool {
        !self.spoiling.is_empty() && self.spoiling.contains(slot)
    }

    pub fn exposed_in(&self, nest: &Name) -> Vec<Name> {
        self.exposed.get(nest).cloned().unwrap_or_default()
    }

    /// Gives the slots of which this is news.
    fn add(&mut self, program: &Program, doubt: Doubt) -> Vec<Slot> {
        match doubt {
            // A caller may hold the instance by any of its supertypes.
            Doubt::Polluted(Slot::Instances(name)) => {
                let ancestors = program.shape(&name).into_iter().flat_map(|shape| shape.ancestors.to_vec());
                let verified = ancestors.filter(|class| program.hierarchy.is_subject(&class.name));
                let slots = verified.map(|class| Slot::Instances(class.name.clone()));
                slots.filter(|slot| self.polluted.insert(slot.clone())).collect()
            }
            Doubt::Polluted(slot) => self.polluted.insert(slot.clone()).then_some(slot).into_iter().collect(),
            Doubt::Spoiling(slot) => {
                self.polluted.insert(slot.clone());
                self.spoiling.insert(slot.clone()).then_some(slot).into_iter().collect()
            }
            Doubt::Exposed(nest, class) => {
                let known = self.exposed.entry(nest.clone()).or_default();
                let is_new = !known.iter().any(|each| *each == class || &**each == OBJECT);
                known.extend(is_new.then_some(class));
                is_new.then_some(Slot::Nest(nest)).into_iter().collect()
            }
        }
    }
}

/// The type arguments that an object of the type may be known by elsewhere. A raw type promises nothing of them.
pub(super) fn exposures(ty: &Generic) -> Vec<Name> {
    match ty {
        Generic::Primitive(_) => Vec::new(),
        Generic::Variable(_) => vec![OBJECT.into()],
        Generic::Array(element) => exposures(element),
        Generic::Class(class) if &*class.name == OBJECT || class.arguments.contains(&TypeArgument::Any) => {
            vec![OBJECT.into()]
        }
        Generic::Class(class) => {
            let own = |ty: &Generic| if let Generic::Class(class) = ty { class.name.clone() } else { OBJECT.into() };
            arguments_of(class).flat_map(|argument| exposures(argument).into_iter().chain([own(argument)])).collect()
        }
    }
}

fn nest_of(class: &Class) -> Name {
    let name = class.nest_host.as_ref().unwrap_or(&class.name);
    let simple = name.rfind('/').map_or(0, |slash| slash + 1);
    let end = name[simple..].match_indices('$').map(|(at, _)| simple + at).find(|at| *at > simple);
    end.map_or_else(|| name.clone(), |end| name[..end].into())
}

/// What is checked in one graph.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Unit {
    Method(MethodId),
    /// In a class: a declaration, and the method that runs in its place.
    Override(Name, MethodId, MethodId),
    /// A lambda's body or a helper, as code that is not understood may call it.
    Abandoned(MethodId),
}

struct Settling<'a> {
    program: &'a Program,
    doubts: Doubts,
    units: Vec<Unit>,
    numbers: FxHashMap<Unit, usize>,
    /// Those of each unit's last check, for each run through a body.
    facts: Vec<Vec<(MethodId, BTreeSet<(super::facts::Site, super::facts::Fact)>)>>,
    dependents: FxHashMap<Slot, Vec<usize>>,
    pending: BTreeSet<usize>,
    lost: FxHashSet<MethodId>,
}

pub(super) fn settle(program: &Program) -> Facts {
    let (doubts, units, numbers, facts, dependents, pending, lost) = Default::default();
    let mut settling = Settling { program, doubts, units, numbers, facts, dependents, pending, lost };
    program.hierarchy.subjects.iter().for_each(|class| settling.add_class(class));
    while let Some(number) = settling.pending.pop_first() {
        settling.check(number);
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
            if !program.is_transparent(&method) && program.bridged(&method).is_none() {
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

    fn check(&mut self, number: usize) {
        let (program, unit) = (self.program, self.units[number].clone());
        let class = match &unit {
            Unit::Method(method) | Unit::Abandoned(method) => Some(method.class.clone()),
            Unit::Override(name, ..) => program.hierarchy.class(name).ok(),
        };
        let Some((class, graph)) =
            class.and_then(|class| Some((class.clone(), Graph::new(program, &self.doubts, nest_of(&class))?)))
        else {
            return self.give_up(&unit);
        };
        let mut inference = Inference::new(graph);
        match &unit {
            Unit::Method(method) => inference.check_method(method),
            Unit::Override(_, declared, own) => inference.check_override(&class, declared, own),
            Unit::Abandoned(method) => {
                let result = inference.run(method, &vec![JUNK; method.argument_types().len()]);
                inference.graph.flow(result, NOTHING);
            }
        }
        let Inference { mut graph, questions, .. } = inference;
        graph.solve();
        let mut answers = |questions: Vec<_>| {
            questions.iter().filter_map(|(site, question)| Some((*site, graph.answer(question)?))).collect()
        };
        self.facts[number] = questions.into_iter().map(|(method, questions)| (method, answers(questions))).collect();
        let Graph { asked, raised, is_lost, .. } = graph;
        if is_lost {
            self.facts[number].clear();
            return self.give_up(&unit);
        }
        for slot in asked {
            let dependents = self.dependents.entry(slot).or_default();
            dependents.extend((dependents.last() != Some(&number)).then_some(number));
        }
        raised.into_iter().for_each(|doubt| self.raise(doubt));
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
        for instruction in instructions(method) {
            match instruction {
                Instruction::GetField(named)
                | Instruction::PutField(named)
                | Instruction::GetStatic(named)
                | Instruction::PutStatic(named) => {
                    let field = self.program.hierarchy.resolve_field(named).ok();
                    field.into_iter().for_each(|field| self.raise(Doubt::Spoiling(Slot::Field(field))));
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
        for class in self.program.shape(name).into_iter().flat_map(|shape| shape.ancestors.to_vec()) {
            self.raise(Doubt::Polluted(Slot::ClassBounds(class.name.clone())));
            self.raise(Doubt::Polluted(Slot::Supertypes(class.name.clone())));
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

    fn doubt_header(&mut self, method: &MethodId) {
        let arguments = (0..method.argument_types().len()).map(|index| Slot::Argument(method.clone(), index));
        for slot in arguments.chain([Slot::Result(method.clone()), Slot::MethodBounds(method.clone())]) {
            self.raise(Doubt::Spoiling(slot));
        }
    }
}

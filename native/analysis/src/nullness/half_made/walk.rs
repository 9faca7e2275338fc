//! Follows an object under construction through its constructor and all that gets hold of it there.

use crate::nullness::trace::{Source, Step, Trace};
use crate::{Program, Targets, holds_no_objects};
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_vimp::{Action, Callee, Lambda, Op, Region};
use rustc_hash::{FxHashMap, FxHashSet};

/// Past these, the object counts as having got out.
const MAX_DEPTH: usize = 12;
const MAX_VISITS: usize = 400;

/// One bit for each field.
pub(super) type Fields = u128;

/// A step, the fields that it may get at too early, and the method that reads them. Without one, any code may.
pub(super) type Hazard = (usize, Fields, Option<MethodId>);

/// What a value has to do with the object under construction.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
enum Hold {
    None,
    This,
    /// A new object whose constructor is running, and has been given a way to it.
    Wrapper,
    /// It may be that object, or lead to it.
    Near,
}

#[derive(Clone)]
struct Outcome {
    unset: Fields,
    result: Hold,
    hazards: Vec<Hazard>,
}

pub(super) struct Walk<'a> {
    program: &'a Program,
    root: &'a MethodId,
    fields: &'a [FieldId],
    /// The object's own fields that may lead back to it.
    holding: FxHashSet<FieldId>,
    seen: FxHashMap<(MethodId, Vec<Hold>, Fields), Outcome>,
    depth: usize,
    /// The root's step that is under way.
    step: usize,
    first_writes: Vec<Option<usize>>,
}

impl Walk<'_> {
    /// Also gives, for each field, the first step that may write it.
    pub fn from_root(
        program: &Program,
        root: &MethodId,
        fields: &[FieldId],
        trace: &Trace,
    ) -> (Vec<Hazard>, Vec<Option<usize>>) {
        let (holding, seen) = Default::default();
        let mut walk =
            Walk { program, root, fields, holding, seen, depth: 0, step: 0, first_writes: vec![None; fields.len()] };
        let (args, all) =
            (Vec::from_iter(root.has_receiver().then_some(Hold::This)), Fields::MAX >> (128 - fields.len()));
        loop {
            let holding = walk.holding.len();
            let mut hazards = walk.through(root, trace, &args, all).hazards;
            // A finalizer also gets the object of a constructor that has thrown.
            let finalizers = if root.has_receiver() { program.finalizers_of(&root.class) } else { Vec::new() };
            for finalizer in finalizers {
                hazards.extend(walk.enter(&finalizer, &args, all).hazards.into_iter().map(|(_, it, by)| (0, it, by)));
            }
            if walk.holding.len() == holding {
                return (hazards, walk.first_writes);
            }
            walk.seen.clear();
        }
    }

    fn bit(&self, field: &FieldId) -> Fields {
        self.fields.iter().position(|each| each == field).map_or(0, |index| 1 << index)
    }

    fn enter(&mut self, method: &MethodId, args: &[Hold], unset: Fields) -> Outcome {
        let key = (method.clone(), args.to_vec(), unset);
        if let Some(known) = self.seen.get(&key) {
            return known.clone();
        }
        let harmless = Outcome { unset, result: Hold::None, hazards: Vec::new() };
        let body = self.program.lifted(method).ok().filter(|_| self.depth < MAX_DEPTH && self.seen.len() < MAX_VISITS);
        let Some(body) = body else {
            let keeps_it = ["fillInStackTrace", "hashCode", "identityHashCode"].contains(&&*method.name)
                && method.access.is_native();
            let gets_out = !keeps_it && args.iter().any(|arg| *arg != Hold::None);
            return Outcome { hazards: Vec::from_iter(gets_out.then_some((0, unset, None))), ..harmless };
        };
        // A recursion does nothing that its first round does not.
        self.seen.insert(key.clone(), Outcome { result: Hold::Near, ..harmless });
        self.depth += 1;
        let outcome = self.through(method, &self.program.trace(body, &|_| false), args, unset);
        self.depth -= 1;
        self.seen.insert(key, outcome.clone());
        outcome
    }

    fn through(&mut self, method: &MethodId, trace: &Trace, args: &[Hold], unset: Fields) -> Outcome {
        let mut holds: Vec<Hold> =
            (0..trace.values.len()).map(|at| args.get(at).copied().unwrap_or(Hold::None)).collect();
        loop {
            let (before, mut outcome) = (holds.clone(), Outcome { unset: 0, result: Hold::None, hazards: Vec::new() });
            // Fields are only ever set, so a loop leaves no more of them unset than its entry does.
            let mut entries: Vec<Fields> = vec![0; trace.body.blocks.len()];
            entries[0] = unset;
            for (index, step) in trace.steps.iter().enumerate() {
                let (block, mut now) = (&trace.body.blocks[step.spot.0], entries[step.spot.0]);
                block.handlers.iter().for_each(|handler| entries[handler.target] |= now);
                self.step = if self.depth == 0 { index } else { self.step };
                if let Some(Action::Write(Region::Field(field) | Region::Static(field), ..)) = trace.action(step)
                    && let Some(at) = self.fields.iter().position(|each| each == field)
                {
                    self.first_writes[at].get_or_insert(self.step);
                }
                let hazards = self.step(method, trace, step, &mut holds, &mut now);
                outcome.hazards.extend(hazards.into_iter().filter(|(it, _)| *it != 0).map(|(it, by)| (index, it, by)));
                entries[step.spot.0] = now;
                if trace.is_return(step) {
                    outcome.unset |= now;
                    let result = step.operands.iter().flatten().any(|used| holds[used.value] != Hold::None);
                    outcome.result = if result { Hold::Near } else { outcome.result };
                    outcome.hazards.extend((self.depth == 0 && now != 0).then_some((index, now, None)));
                } else if trace.action(step).is_none() {
                    block.end.targets().into_iter().for_each(|target| entries[target] |= now);
                }
            }
            for (id, value) in trace.values.iter().enumerate() {
                if matches!(&value.source, Source::Join(parts) if parts.iter().any(|it| holds[it.value] != Hold::None))
                {
                    holds[id] = Hold::Near;
                }
            }
            if holds == before {
                return outcome;
            }
        }
    }

    fn step(
        &mut self,
        method: &MethodId,
        trace: &Trace,
        step: &Step,
        holds: &mut [Hold],
        unset: &mut Fields,
    ) -> Vec<(Fields, Option<MethodId>)> {
        let mut args: Vec<Hold> =
            step.operands.iter().map(|used| used.map_or(Hold::None, |it| holds[it.value])).collect();
        let (first, is_held) = (args.first().copied().unwrap_or(Hold::None), args.iter().any(|arg| *arg != Hold::None));
        let (mut result, mut hazards) = (Hold::None, Vec::new());
        let gets_out = vec![(if is_held { *unset } else { 0 }, None)];
        match trace.action(step) {
            Some(Action::Assign(_, read)) => match &read.op {
                // Other methods that read a static field too early are told so themselves.
                Op::Read(Region::Static(field)) if self.depth == 0 => {
                    hazards.push((*unset & self.bit(field), Some(method.clone())))
                }
                Op::Read(Region::Field(field)) if is_held => {
                    hazards.push((*unset & self.bit(field), Some(method.clone())));
                    let leads_back =
                        if first == Hold::This { self.holding.contains(field) } else { !holds_no_objects(&field.ty) };
                    result = if leads_back { Hold::Near } else { Hold::None };
                }
                _ => result = if is_held { Hold::Near } else { Hold::None },
            },
            Some(Action::Write(Region::Static(field), ..)) if !is_held => *unset &= !self.bit(field),
            Some(Action::Write(Region::Field(field), ..)) if first == Hold::This => {
                *unset &= !self.bit(field);
                self.holding.extend((args[1] != Hold::None).then(|| field.clone()));
            }
            Some(Action::Write(Region::Field(_), ..)) if first == Hold::Wrapper => {}
            Some(Action::Write(..)) if args.last() == Some(&Hold::None) => {}
            Some(Action::Call(_, callee, _)) if *unset != 0 && (is_held || self.may_set_statics(callee)) => {
                if callee.method.is_constructor() && first != Hold::This && is_held {
                    step.operands[0]
                        .iter()
                        .filter(|_| first == Hold::None)
                        .for_each(|made| holds[made.value] = Hold::Near);
                    args[0] = Hold::Wrapper;
                }
                let mut outcome = self.call(callee, &args, *unset);
                // A verified superclass answers for letting it out.
                let is_super_call = callee.method.is_constructor() && first == Hold::This;
                if is_super_call && self.program.hierarchy.is_subject(&callee.method.class.name) {
                    outcome.hazards.retain(|(.., reader)| reader.is_some());
                }
                hazards.extend(outcome.hazards.into_iter().map(|(_, fields, reader)| (fields, reader)));
                (*unset, result) = (outcome.unset, outcome.result);
            }
            Some(Action::Lambda(_, lambda, _)) if is_held && !self.is_harmless(lambda, &args, *unset) => {
                result = Hold::Near
            }
            Some(Action::Lambda(..) | Action::Check(..) | Action::Call(..)) => {}
            None if trace.is_return(step) => {}
            _ => hazards = gets_out,
        }
        step.result.iter().for_each(|value| holds[*value] = holds[*value].max(result));
        hazards
    }

    fn may_set_statics(&self, callee: &Callee) -> bool {
        self.root.is_initialiser() && !callee.dispatched && callee.method.class.name == self.root.class.name
    }

    fn call(&mut self, callee: &Callee, args: &[Hold], unset: Fields) -> Outcome {
        let method = &callee.method;
        // That constructor has its own verdict, but may leave a way to the object in its fields.
        if args.first() == Some(&Hold::This) && method.is_constructor() && method.class.name == self.root.class.name {
            self.enter(method, args, unset);
            return Outcome { unset: self.left_by_constructors() & unset, result: Hold::None, hazards: Vec::new() };
        }
        let class = if callee.dispatched && args[0] == Hold::This {
            Ok(self.root.class.clone())
        } else {
            self.program.hierarchy.class(&callee.class)
        };
        let targets = class.and_then(|class| self.program.targets(callee, &class, false)).unwrap_or(Targets::Unknown);
        let Some(targets) = targets.known() else {
            // An abstract class that has no subclass has no instances.
            let is_unmade = args.first() == Some(&Hold::This)
                && self
                    .program
                    .visible_receivers(&Callee { class: self.root.class.name.clone(), ..callee.clone() })
                    .is_ok_and(|all| all.is_empty());
            let target = (is_unmade && method.has_body()).then(|| self.enter(method, args, unset));
            return target.unwrap_or(Outcome {
                unset,
                result: Hold::None,
                hazards: Vec::from_iter((!is_unmade).then_some((0, unset, None))),
            });
        };
        let none = Outcome { unset: 0, result: Hold::None, hazards: Vec::new() };
        targets.iter().fold(none, |all, target| {
            let own = self.enter(target, args, unset);
            Outcome {
                unset: all.unset | own.unset,
                result: all.result.max(own.result),
                hazards: [all.hazards, own.hazards].concat(),
            }
        })
    }

    fn left_by_constructors(&self) -> Fields {
        let of_subclasses = self.fields.iter().filter(|field| field.class.name != self.root.class.name);
        self.injected() | of_subclasses.map(|field| self.bit(field)).sum::<Fields>()
    }

    fn injected(&self) -> Fields {
        let declarations = self.program.nullness.declarations.as_ref();
        self.fields
            .iter()
            .filter(|field| declarations.is_some_and(|it| it.is_injected(field)))
            .map(|it| self.bit(it))
            .sum()
    }

    /// Whether the lambda may be run at once, by any code, and leads that code no nearer to the object.
    fn is_harmless(&mut self, lambda: &Lambda, captured: &[Hold], unset: Fields) -> bool {
        let (hierarchy, named) = (&self.program.hierarchy, &lambda.implementation);
        let method = hierarchy.class(&named.class).and_then(|class| hierarchy.resolve_method(&class, named));
        let Some(method) = method.ok().filter(|_| lambda.dispatch.is_some()) else { return false };
        let callee = Callee { class: named.class.clone(), ..Callee::dispatched(&method) };
        let outcome = self.call(&callee, captured, unset & !self.injected());
        let gives_nothing = method.signature.result.as_ref().is_none_or(|ty: &Type| holds_no_objects(ty));
        outcome.hazards.is_empty() && (gives_nothing || outcome.result == Hold::None)
    }
}

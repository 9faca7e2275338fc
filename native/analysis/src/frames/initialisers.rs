//! What the class initialisers write that code may start.
//!
//! The effects of code only name them, since the proof that uses those effects may know that they have run.

use super::{Effects, Place, flow};
use crate::Program;
use crate::initialisers::Extent;
use byteback_hierarchy::MethodId;
use byteback_vimp::{Expr, Op, Region};
use std::collections::BTreeSet;

/// The initialisers that reach out, and that code may start.
#[derive(Clone, Default, PartialEq)]
pub struct Started {
    /// Their writes come on top of the frame.
    pub unframed: BTreeSet<MethodId>,
    /// A stated frame includes their writes, but they may still count on class invariants.
    framed: BTreeSet<MethodId>,
}

impl Started {
    pub(super) fn include(&mut self, other: &Started) {
        self.unframed.extend(other.unframed.iter().cloned());
        self.framed.extend(other.framed.iter().cloned());
    }

    pub(super) fn add(&mut self, program: &Program, started: impl IntoIterator<Item = MethodId>) {
        self.unframed.extend(started.into_iter().filter(|initialiser| program.reaches_out(initialiser)));
    }

    pub(super) fn put_in_frame(&mut self) {
        self.framed.append(&mut self.unframed);
    }
}

/// The initialisers that are known to have begun, and so do not start again.
pub type Begun = BTreeSet<MethodId>;

impl Program {
    /// What the initialisers do, with those that they start.
    pub fn initialiser_effects(&self, started: impl IntoIterator<Item = MethodId>, begun: &Begun) -> Effects {
        let mut effects = Effects::default();
        effects.started.add(self, started);
        self.with_initialisers(effects, begun)
    }

    /// Adds what the initialisers do that the effects name. Those that write something stay named.
    pub(super) fn with_initialisers(&self, mut effects: Effects, begun: &Begun) -> Effects {
        let Started { unframed, framed } = std::mem::take(&mut effects.started);
        let (writing, relying) = (self.all_started(unframed, begun, false), self.all_started(framed, begun, true));
        for (_, own) in writing.iter().chain(&relying) {
            let started = self.all_started(own.started.framed.clone(), begun, true);
            for relied in started.iter().map(|(_, each)| each).chain([own]) {
                effects.relies_on.extend(&relied.relies_on);
                effects.exposes.extend(&relied.relies_on);
            }
        }
        if writing.is_empty() {
            return effects;
        }
        let is_rebound = |region: &Region| writing.iter().any(|(_, each)| each.rebinds.contains(region));
        for (initialiser, own) in &writing {
            let is_own =
                |region: &Region| matches!(region, Region::Static(field) if field.class.name == initialiser.class.name);
            let reads_own = |part: &Expr| matches!(&part.op, Op::Read(region) if is_own(region));
            // Its statics start as null, so one that never gets an older object holds what the initialiser made.
            let is_made =
                |object: &Expr| matches!(&object.op, Op::Read(region) if is_own(region) && !is_rebound(region));
            let is_set_up = |place: &&Place| is_own(&place.region) || place.object.as_ref().is_some_and(is_made);
            let mut writes = own.frame.everything;
            for place in own.frame.places.iter().filter(|place| !is_set_up(place)) {
                effects
                    .frame
                    .add(Place { object: place.object.clone().filter(|path| !path.any(reads_own)), ..place.clone() });
                writes = true;
            }
            effects.frame.everything |= own.frame.everything;
            effects.rebinds.extend(own.rebinds.iter().filter(|region| !is_own(region)).cloned());
            effects.framed_by.extend(own.framed_by.iter().cloned());
            effects.started.unframed.extend(writes.then(|| initialiser.clone()));
        }
        flow::stabilised(self, effects)
    }

    /// The initialisers and those that they start, each with its own effects.
    fn all_started(&self, first: BTreeSet<MethodId>, begun: &Begun, framed_too: bool) -> Vec<(MethodId, Effects)> {
        let (mut pending, mut seen, mut found) = (Vec::from_iter(first), BTreeSet::new(), Vec::new());
        while let Some(initialiser) = pending.pop() {
            if !begun.contains(&initialiser) && seen.insert(initialiser.clone()) {
                let own = self.own_initialiser_effects(&initialiser);
                let framed = own.started.framed.iter().filter(|_| framed_too);
                pending.extend(own.started.unframed.iter().chain(framed).cloned());
                found.push((initialiser, own));
            }
        }
        found
    }

    fn own_initialiser_effects(&self, initialiser: &MethodId) -> Effects {
        if self.extent(initialiser) == Extent::Open {
            return (*self.effects(initialiser)).clone();
        }
        let (mut effects, (written, started)) = (Effects::default(), self.outward(initialiser));
        for field in written {
            effects.frame.add(Place { region: Region::Static(field), object: None, range: None });
        }
        effects.started.add(self, started);
        effects
    }
}

//! Which instances are taken to hold their class invariants, and assuming that of them.
//!
//! An invariant is assumed when one of its fields is touched, under the conditions that `docs/class-invariants.md`
//! lists: the instance is neither open nor doubted, and the code under proof is known to count on the invariant.

use crate::{Budget, Invocation, Logic};
use byteback_classfile::Type;
use byteback_hierarchy::{FieldId, MethodId, Result};
use byteback_state::{Cell, Flag, HeapId};
use byteback_vimp::{Expr, Region, Sort};
use std::collections::BTreeSet;

/// An instance that the code has had to do with.
#[derive(Clone)]
pub struct Watched {
    pub invariant: usize,
    pub object: Expr,
    /// The code may have broken the invariant, and owes it.
    pub open: Flag,
    /// The code has had in hand what the instance owns.
    pub seen: Flag,
}

/// While the flag is set, the invariants are neither assumed of the object nor owed.
struct Doubt {
    object: Expr,
    invariants: Vec<usize>,
    flag: Flag,
}

#[derive(Default)]
pub struct Instances {
    watched: Vec<Watched>,
    doubts: Vec<Doubt>,
    /// The invariants that callers have closed for this code. `None` is all.
    granted: Option<BTreeSet<usize>>,
    /// Set in inlined code that restores the invariants by its own proof, and while an invariant is evaluated.
    is_muted: bool,
    has_any_exception: bool,
}

/// Whether invariants may be assumed of all objects at once, which only the whole proof can tell.
#[derive(Default)]
pub struct Generality {
    is_allowed: Option<Expr>,
    /// A specification ranges over all objects, half-made and abandoned ones too.
    pub(crate) ranges_over_objects: bool,
}

impl Logic<'_> {
    pub fn is_watching(&self) -> bool {
        !self.context.instances.is_muted && !self.program.invariants().is_empty()
    }

    /// Gives the earlier setting.
    pub fn mute(&mut self, is_muted: bool) -> bool {
        std::mem::replace(&mut self.context.instances.is_muted, is_muted)
    }

    /// No other invariant is assumed from now on.
    pub fn count_only_on(&mut self, invariants: BTreeSet<usize>) {
        self.context.instances.granted = Some(invariants);
    }

    /// Whether all that the proof of a pure method's contract counted on holds now.
    pub(crate) fn keeps_invariants_for(&mut self, method: &MethodId) -> bool {
        let Instances { has_any_exception, is_muted, .. } = self.context.instances;
        let program = self.program;
        let mut needs_only_granted =
            || program.effects(method).relies_on.iter().all(|invariant| self.is_granted(*invariant));
        !has_any_exception && !is_muted && (program.invariants().is_empty() || needs_only_granted())
    }

    fn is_granted(&mut self, invariant: usize) -> bool {
        let granted = self.context.instances.granted.as_ref();
        granted.is_none_or(|granted| granted.contains(&invariant)) && self.unset_for(invariant).is_none()
    }

    pub fn all_watched(&self) -> Vec<Watched> {
        self.context.instances.watched.clone()
    }

    fn find_watched(&self, invariant: usize, object: &Expr) -> Option<Watched> {
        self.context
            .instances
            .watched
            .iter()
            .find(|each| each.invariant == invariant && each.object == *object)
            .cloned()
    }

    fn watch(&mut self, invariant: usize, object: &Expr, is_open_at_first: bool) -> Watched {
        self.find_watched(invariant, object).unwrap_or_else(|| {
            let (open, seen) = (self.state.new_flag(is_open_at_first), self.state.new_flag(is_open_at_first));
            let watched = Watched { invariant, object: object.clone(), open, seen };
            self.context.instances.watched.push(watched.clone());
            watched
        })
    }

    /// For the object under construction, which is open in the heap on entry too.
    pub fn open_from_the_start(&mut self, invariant: usize, object: &Expr) {
        self.watch(invariant, object, true);
        self.context.instances.has_any_exception = true;
    }

    /// Before a write to the object, on the runs that meet the condition.
    pub fn open(&mut self, invariant: usize, object: &Expr, condition: &Expr) -> Result<()> {
        self.rely_on(invariant, object, self.state.heap())?;
        let watched = self.watch(invariant, object, false);
        self.state.raise_flag(watched.open, condition);
        self.state.raise_flag(watched.seen, condition);
        self.context.instances.has_any_exception = true;
        Ok(())
    }

    /// The code no longer owes the invariant of this object, because a callee has taken that over.
    pub fn release(&mut self, invariant: usize, object: &Expr) {
        self.find_watched(invariant, object).into_iter().for_each(|watched| self.state.clear_flag(watched.open));
    }

    /// The doubt lasts until the flag that this gives is cleared.
    pub fn doubt(&mut self, object: &Expr, invariants: Vec<usize>, from_the_start: bool) -> Flag {
        let (flag, instances) = (self.state.new_flag(from_the_start), &mut self.context.instances);
        instances.doubts.push(Doubt { object: object.clone(), invariants, flag });
        instances.has_any_exception = true;
        self.state.raise_flag(flag, &Expr::bool(true));
        flag
    }

    pub fn see(&mut self, invariant: usize, object: &Expr) {
        if !self.program.invariants()[invariant].reads.owning.is_empty() {
            let seen = self.watch(invariant, object, false).seen;
            self.state.raise_flag(seen, &Expr::bool(true));
        }
    }

    /// That an object holds the invariant, if it is an instance of the invariant's class.
    pub fn invariant_holds(&mut self, index: usize, object: &Expr) -> Result<Expr> {
        self.invariant_holds_in(index, object, self.state.heap())
    }

    fn invariant_holds_in(&mut self, index: usize, object: &Expr, heap: HeapId) -> Result<Expr> {
        let invariant = &self.program.invariants()[index];
        let Ok(predicate) = &invariant.predicate else { return Ok(Expr::bool(true)) };
        let is_instance = self.instance_in(object, &Type::Class(invariant.class.name.clone()), heap)?;
        let invocation =
            Invocation { has_receiver: true, args: vec![object.clone()], entry: heap, budget: Budget::FULL };
        let was_muted = self.mute(true);
        let holds = self.holds(predicate, &invocation, None);
        self.mute(was_muted);
        Ok(is_instance.implies(&holds?))
    }

    fn is_excepted(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Expr {
        let Instances { watched, doubts, .. } = &self.context.instances;
        let open = watched.iter().filter(|each| each.invariant == invariant).map(|each| (each.open, &each.object));
        let doubted = doubts.iter().filter(|each| each.invariants.contains(&invariant));
        let flagged = open.chain(doubted.map(|each| (each.flag, &each.object)));
        Expr::either(flagged.map(|(flag, other)| self.state.value_in(heap, &Cell::Flag(flag)).and(&other.same(object))))
    }

    /// A `static final` field that the invariant reads, and that the code under proof may find unset.
    pub fn unset_for(&mut self, invariant: usize) -> Option<FieldId> {
        let finals = &self.program.invariants()[invariant].reads.finals;
        finals.iter().find(|field| field.access.is_static() && self.may_be_unset(field)).cloned()
    }

    /// That invariants may be assumed of the terms, which with bound variables stand for any objects.
    fn may_speak_of(&mut self, terms: &[Expr]) -> Expr {
        if terms.iter().all(|term| term.is_closed() || term.sort != Sort::Ref) {
            return Expr::bool(true);
        }
        self.generality.is_allowed.get_or_insert_with(|| self.state.scalar("general", Sort::Bool)).clone()
    }

    /// The same for a pure method's contract, which says of its arguments what was proved from their invariants.
    pub(crate) fn may_carry_invariants(&mut self, method: &MethodId, args: &[Expr]) -> Expr {
        let program = self.program;
        let is_proved_here = !program.invariants().is_empty() && !program.restores_nothing(method);
        if is_proved_here && !program.effects(method).relies_on.is_empty() {
            self.may_speak_of(args)
        } else {
            Expr::bool(true)
        }
    }

    pub fn rely_on(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Result<()> {
        if !self.is_granted(invariant) {
            return Ok(());
        }
        self.state.ledger.invariants.insert(invariant);
        let is_allowed = self.may_speak_of(std::slice::from_ref(object));
        let field = self.program.invariants()[invariant].reads.fields.first().cloned().map(Region::Field);
        self.note_about(std::slice::from_ref(object), |this, object| {
            let object = &object[0];
            let trigger = field.map_or(object.length(), |field| this.state.region_in(heap, &field).select(object));
            let exists = object.at_most(&this.state.newest(heap));
            let applies = Expr::all([is_allowed, this.is_excepted(invariant, object, heap).not(), exists]);
            let holds =
                if applies.is_false() { Expr::bool(true) } else { this.invariant_holds_in(invariant, object, heap)? };
            Ok((trigger, applies.implies(&holds)))
        })
    }

    /// For an object whose constructor has just returned, which no caller can have open.
    pub fn assume_established(&mut self, invariant: usize, object: &Expr) -> Result<()> {
        let holds = self.invariant_holds(invariant, object)?;
        self.state.assume(holds);
        self.see(invariant, object);
        Ok(())
    }

    /// Before a read of the object's field.
    pub(crate) fn rely_on_invariants(&mut self, region: &Region, object: &Expr, heap: HeapId) -> Result<()> {
        for invariant in self.program.invariants_where(|each| self.is_watching() && each.reads_field(region)) {
            self.rely_on(invariant, object, heap)?;
            if object.is_closed() && heap == self.state.heap() {
                self.see(invariant, object);
            }
        }
        Ok(())
    }

    pub(crate) fn settle_generality(&mut self) {
        let is_allowed = self.generality.is_allowed.take().filter(|_| !self.generality.ranges_over_objects);
        is_allowed.into_iter().for_each(|is_allowed| self.state.assume_everywhere(is_allowed));
    }
}

//! Which instances are open, that is, may be broken. Any other is taken to hold its class invariants whenever one of
//! their fields is touched.

use crate::{Budget, Invocation, Logic};
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_state::{Cell, Flag, HeapId};
use byteback_vimp::{Expr, Region};

#[derive(Clone)]
pub struct Watched {
    pub invariant: usize,
    pub object: Expr,
    pub open: Flag,
    /// The code has had the instance in hand, so it may hold the arrays that the instance owns.
    pub seen: Flag,
}

#[derive(Default)]
pub struct Instances {
    watched: Vec<Watched>,
    /// An object of which nothing may be assumed while the flag is set, but for the listed invariants.
    doubted: Option<(Expr, Flag, Vec<usize>)>,
    /// Set in inlined code that restores the invariants by its own proof, and while an invariant is evaluated.
    is_muted: bool,
    ever_opened: bool,
}

impl Instances {
    /// Whether every instance has held its invariants all along.
    pub(crate) fn is_quiet(&self) -> bool {
        !self.ever_opened && !self.is_muted
    }
}

impl Logic<'_> {
    pub fn is_watching(&self) -> bool {
        !self.context.instances.is_muted && !self.program.invariants().is_empty()
    }

    /// Gives the earlier setting.
    pub fn mute(&mut self, is_muted: bool) -> bool {
        std::mem::replace(&mut self.context.instances.is_muted, is_muted)
    }

    pub fn all_watched(&self) -> Vec<Watched> {
        self.context.instances.watched.clone()
    }

    pub fn watched(&mut self, invariant: usize, object: &Expr) -> Watched {
        let all = &mut self.context.instances.watched;
        all.iter().find(|each| each.invariant == invariant && each.object == *object).cloned().unwrap_or_else(|| {
            let (open, seen) = (self.state.new_flag(), self.state.new_flag());
            all.push(Watched { invariant, object: object.clone(), open, seen });
            all[all.len() - 1].clone()
        })
    }

    /// Assumes no invariant of the object but the excepted ones, until the flag that this gives is cleared.
    pub fn doubt(&mut self, object: &Expr, excepted: Vec<usize>) -> Flag {
        let (flag, instances) = (self.state.new_flag(), &mut self.context.instances);
        instances.doubted = Some((object.clone(), flag, excepted));
        instances.ever_opened = !self.program.invariants().is_empty();
        self.state.raise_flag(flag, &Expr::bool(true));
        flag
    }

    pub fn open(&mut self, invariant: usize, object: &Expr, condition: &Expr) -> Result<()> {
        self.rely_on(invariant, object, self.state.heap())?;
        self.open_unseen(invariant, object, condition);
        Ok(())
    }

    pub fn open_unseen(&mut self, invariant: usize, object: &Expr, condition: &Expr) {
        let watched = self.watched(invariant, object);
        self.state.raise_flag(watched.open, condition);
        self.state.raise_flag(watched.seen, condition);
        self.context.instances.ever_opened = true;
    }

    /// That an object holds the invariant, if it is an instance of the invariant's class.
    pub fn invariant_holds(&mut self, index: usize, object: &Expr, heap: HeapId) -> Result<Expr> {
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

    fn is_open(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Expr {
        let Instances { watched, doubted, .. } = &self.context.instances;
        let watched = watched.iter().filter(|each| each.invariant == invariant).map(|each| (each.open, &each.object));
        let doubted = doubted.iter().filter(|(.., excepted)| !excepted.contains(&invariant));
        let flagged = watched.chain(doubted.map(|(object, flag, _)| (*flag, object)));
        Expr::either(flagged.map(|(flag, other)| self.state.value_in(heap, &Cell::Flag(flag)).and(&other.same(object))))
    }

    pub fn rely_on(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Result<()> {
        let field = self.program.invariants()[invariant].fields.first().map(|field| Region::Field(field.clone()));
        self.note_about(std::slice::from_ref(object), |this, object| {
            let object = &object[0];
            let trigger = field.map_or(object.length(), |field| this.state.region_in(heap, &field).select(object));
            let is_closed = this.is_open(invariant, object, heap).not().and(&object.at_most(&this.state.newest(heap)));
            let holds =
                if is_closed.is_false() { Expr::bool(true) } else { this.invariant_holds(invariant, object, heap)? };
            Ok((trigger, is_closed.implies(&holds)))
        })
    }

    /// Before a read of the object's field.
    pub(crate) fn rely_on_invariants(&mut self, region: &Region, object: &Expr, heap: HeapId) -> Result<()> {
        for (index, invariant) in self.program.invariants().iter().enumerate() {
            if self.is_watching() && invariant.reads_field(region) {
                self.rely_on(index, object, heap)?;
                if object.is_closed() && heap == self.state.heap() {
                    self.see(index, object);
                }
            }
        }
        Ok(())
    }

    pub fn see(&mut self, invariant: usize, object: &Expr) {
        if !self.program.invariants()[invariant].owned.is_empty() {
            let seen = self.watched(invariant, object).seen;
            self.state.raise_flag(seen, &Expr::bool(true));
        }
    }
}

//! Class invariants: which instances are open, that is, may be broken, and where they must be closed again.
//!
//! An instance that is not open is taken to hold its invariants whenever one of their fields is touched.

mod calls;
mod closing;
mod loops;

pub use loops::LoopWatch;

use crate::Builder;
use crate::specs::{Budget, Invocation};
use crate::state::{Cell, Flag, HeapId};
use byteback_analysis::ClassInvariant;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result};
use byteback_vimp::{Expr, Region};

#[derive(Clone)]
struct Watched {
    invariant: usize,
    object: Expr,
    open: Flag,
    /// The code has had the instance in hand, so it may hold the arrays that the instance owns.
    seen: Flag,
}

/// The receiver of a constructor or private method, which may come and go with its invariants broken.
#[derive(Clone)]
struct Exempt {
    object: Expr,
    /// Set while nothing may be assumed of it, but for the invariants in `established`.
    doubted: Flag,
    /// For a constructor: the invariants that it proves, and whether other code may have got hold of the object.
    established: Vec<usize>,
    escaped: Option<Flag>,
}

#[derive(Default)]
pub struct Watch {
    watched: Vec<Watched>,
    exempt: Option<Exempt>,
    /// Set in inlined code that restores the invariants by its own proof, and while an invariant is evaluated.
    pub is_muted: bool,
    ever_opened: bool,
}

impl Watch {
    /// Whether every instance has held its invariants all along.
    pub fn is_quiet(&self) -> bool {
        !self.ever_opened && !self.is_muted
    }

    pub fn constructed(&self) -> Option<&Expr> {
        self.exempt.as_ref().filter(|exempt| exempt.escaped.is_some()).map(|exempt| &exempt.object)
    }
}

fn is_helper(method: &MethodId) -> bool {
    method.has_receiver() && method.access.is_private() && !method.is_constructor()
}

impl Builder<'_> {
    fn is_watching(&self) -> bool {
        !self.duty.watch.is_muted && !self.program.invariants().is_empty()
    }

    fn watched(&mut self, invariant: usize, object: &Expr) -> Watched {
        let known =
            self.duty.watch.watched.iter().find(|each| each.invariant == invariant && each.object == *object).cloned();
        known.unwrap_or_else(|| {
            let watched =
                Watched { invariant, object: object.clone(), open: self.heaps.new_flag(), seen: self.heaps.new_flag() };
            self.duty.watch.watched.push(watched.clone());
            watched
        })
    }

    fn raise_flag(&mut self, flag: Flag, condition: &Expr) {
        let before = self.flag(flag);
        if before.or(condition) != before {
            self.set(Cell::Flag(flag), before.or(condition));
        }
    }

    fn open(&mut self, invariant: usize, object: &Expr, condition: &Expr) -> Result<()> {
        self.rely_on(invariant, object, self.heap)?;
        self.open_unseen(invariant, object, condition);
        Ok(())
    }

    fn open_unseen(&mut self, invariant: usize, object: &Expr, condition: &Expr) {
        let watched = self.watched(invariant, object);
        self.raise_flag(watched.open, condition);
        self.raise_flag(watched.seen, condition);
        self.duty.watch.ever_opened = true;
    }

    /// That an object holds the invariant, if it is an instance of the invariant's class.
    fn invariant_holds(&mut self, index: usize, object: &Expr, heap: HeapId) -> Result<Expr> {
        let invariant = &self.program.invariants()[index];
        let Ok(predicate) = &invariant.predicate else { return Ok(Expr::bool(true)) };
        let is_instance = self.instance_of(object, &Type::Class(invariant.class.name.clone()), heap)?;
        let invocation =
            Invocation { has_receiver: true, args: vec![object.clone()], entry: heap, budget: Budget::FULL };
        let was_muted = std::mem::replace(&mut self.duty.watch.is_muted, true);
        let holds = self.holds(predicate, &invocation, None);
        self.duty.watch.is_muted = was_muted;
        Ok(is_instance.implies(&holds?))
    }

    fn is_open(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Expr {
        let watched = self
            .duty
            .watch
            .watched
            .iter()
            .filter(|each| each.invariant == invariant)
            .map(|each| (each.open, each.object.clone()));
        let doubted = self.duty.watch.exempt.iter().filter(|exempt| !exempt.established.contains(&invariant));
        let flagged: Vec<(Flag, Expr)> =
            watched.chain(doubted.map(|exempt| (exempt.doubted, exempt.object.clone()))).collect();
        Expr::either(
            flagged.into_iter().map(|(flag, other)| self.value_in(heap, &Cell::Flag(flag)).and(&other.same(object))),
        )
    }

    fn rely_on(&mut self, invariant: usize, object: &Expr, heap: HeapId) -> Result<()> {
        let field = self.program.invariants()[invariant].fields.first().map(|field| Region::Field(field.clone()));
        self.note_about(std::slice::from_ref(object), |this, object| {
            let object = &object[0];
            let trigger = field.map_or(object.length(), |field| this.region_in(heap, &field).select(object));
            let is_closed = this.is_open(invariant, object, heap).not().and(&object.at_most(&this.newest(heap)));
            let holds =
                if is_closed.is_false() { Expr::bool(true) } else { this.invariant_holds(invariant, object, heap)? };
            Ok((trigger, is_closed.implies(&holds)))
        })
    }

    fn invariants_where(&self, test: impl Fn(&ClassInvariant) -> bool) -> Vec<usize> {
        self.program.invariants().iter().enumerate().filter(|(_, each)| test(each)).map(|(index, _)| index).collect()
    }

    /// Before a read of the object's field.
    pub(crate) fn rely_on_invariants(&mut self, region: &Region, object: &Expr, heap: HeapId) -> Result<()> {
        for invariant in self.invariants_where(|each| self.is_watching() && each.reads_field(region)) {
            self.rely_on(invariant, object, heap)?;
            if object.is_closed() && heap == self.heap {
                self.see(invariant, object);
            }
        }
        Ok(())
    }

    fn see(&mut self, invariant: usize, object: &Expr) {
        if !self.program.invariants()[invariant].owned.is_empty() {
            let seen = self.watched(invariant, object).seen;
            self.raise_flag(seen, &Expr::bool(true));
        }
    }

    pub(crate) fn before_write(&mut self, region: &Region, object: Option<&Expr>) -> Result<()> {
        if !self.is_watching() {
            return Ok(());
        }
        let exempt = self.duty.watch.exempt.as_ref().map(|exempt| exempt.object.clone());
        for invariant in self.invariants_where(|each| each.reads_field(region)) {
            if let Some(object) = object.or(exempt.as_ref()) {
                self.open(invariant, object, &Expr::bool(true))?;
            }
        }
        for watched in self.duty.watch.watched.clone() {
            if self.program.invariants()[watched.invariant].owned.contains(region) {
                let seen = self.flag(watched.seen);
                self.open(watched.invariant, &watched.object, &seen)?;
            }
        }
        Ok(())
    }

    pub(super) fn watch_own_instance(&mut self, method: &MethodId, args: &[Expr]) -> Result<()> {
        let Some(this) = args.first().filter(|_| method.has_receiver()) else { return Ok(()) };
        let own = self.program.invariants_of(&method.class)?;
        self.proof.has_obligations |= !own.is_empty() && !is_helper(method);
        if method.is_constructor() || is_helper(method) {
            let (doubted, escaped) = (self.heaps.new_flag(), method.is_constructor().then(|| self.heaps.new_flag()));
            let established = if method.is_constructor() { own.clone() } else { Vec::new() };
            self.duty.watch.exempt = Some(Exempt { object: this.clone(), doubted, established, escaped });
            self.duty.watch.ever_opened = !self.program.invariants().is_empty();
            self.raise_flag(doubted, &Expr::bool(true));
        }
        for invariant in own {
            self.see(invariant, this);
            if method.is_constructor() {
                self.open_unseen(invariant, this, &Expr::bool(true));
            } else {
                self.rely_on(invariant, this, self.heap)?;
            }
        }
        Ok(())
    }
}

//! A recursive pure method has one value in two heaps that agree on all that it can read.
//!
//! It can read the objects at some paths from its arguments, and perhaps all that these lead to. The latter are among
//! the objects up to some age, if the start is and if none of those refers to a younger one. The solver proves these
//! conditions, so a fact made here holds of any two heaps, on any path.

use crate::fences;
use crate::quantifiers::FIRST_GENERAL_LEVEL;
use crate::{Budget, Logic, Scope, as_parameters};
use byteback_analysis::{Definition, Dependency, Footprint, Origin};
use byteback_hierarchy::{MethodId, Result};
use byteback_state::{Cell, HeapId, Scoped};
use byteback_vimp::{Expr, Op, Region, Sort};
use rustc_hash::FxHashMap;
use std::rc::Rc;

/// A state is related to the first in which the method was applied, and to so many of the latest.
const MAX_RELATED: usize = 6;
/// How many of the latest allocations are tried as the age beyond which a method reads nothing.
const MAX_AGES: usize = 3;

/// A heap in which a method was applied.
struct Application {
    heap: HeapId,
    /// For any arguments.
    value: Expr,
    /// The objects at the footprint's paths.
    objects: FxHashMap<Expr, Expr>,
}

#[derive(Default)]
pub(crate) struct Applications {
    of: FxHashMap<MethodId, (Rc<Footprint>, Vec<Rc<Application>>)>,
    /// The values that are already related to the others, each with the newest object of its heap.
    related: Scoped<(Expr, Expr), ()>,
}

fn holds_references(region: &Region) -> bool {
    region.sort() == Sort::Ref && !matches!(region, Region::Static(_))
}

fn starts(footprint: &Footprint) -> impl Iterator<Item = &Expr> {
    footprint.values().flatten().filter_map(|origin| if let Origin::Beyond(path) = origin { Some(path) } else { None })
}

/// That two arrays differ only at indices where the condition holds.
fn agree_or(condition: &Expr, before: &Expr, after: &Expr) -> Expr {
    let index = fences::index();
    let agree = condition.or(&before.select(&index).same(&after.select(&index)));
    agree.for_all(vec![(0, Sort::Int)], &after.select(&index))
}

impl Logic<'_> {
    pub(crate) fn relate_to_other_heaps(
        &mut self,
        method: &MethodId,
        definition: &Definition,
        heap: HeapId,
    ) -> Result<()> {
        let types = method.argument_types();
        if definition.reads.is_empty() || types.len() > usize::from(64 - FIRST_GENERAL_LEVEL) {
            return Ok(());
        }
        let bound: Vec<(u8, Sort)> = (FIRST_GENERAL_LEVEL..).zip(types.iter().map(Sort::of)).collect();
        let args: Vec<Expr> = bound.iter().map(|(level, sort)| Expr::leaf(Op::Bound(*level), *sort)).collect();
        let value = self.apply_recursive(method, definition, &args, heap);
        let key = (value.clone(), self.state.newest(heap));
        if self.state.recall(&self.applications.related, &key).is_some() {
            return Ok(());
        }
        self.applications.related.insert(self.state.block(), key, ());
        let (footprint, mut known) = match self.applications.of.get(method) {
            Some(both) => both.clone(),
            None => (Rc::new(self.program.footprint(method, definition)?), Vec::new()),
        };
        let new = Rc::new(Application { heap, value, objects: self.objects_of(&footprint, &args, heap)? });
        known.retain(|each| each.heap != heap);
        let mut unread = FxHashMap::default();
        for region in footprint.keys() {
            let map = self.state.region_in(heap, region);
            if known.iter().any(|each| self.state.region_in(each.heap, region) != map)
                && let Some(subscripts) = self.program.subscripts(method, definition, region)?
            {
                unread.insert(region, self.is_fenced_off(&subscripts, &args)?);
            }
        }
        let unrelated = 1..known.len().saturating_sub(MAX_RELATED);
        for (_, other) in known.iter().enumerate().filter(|(index, _)| !unrelated.contains(index)) {
            let (early, late) = if other.heap < heap { (other, &new) } else { (&new, other) };
            let agree = self.agree_where_read(definition, &footprint, &unread, early, late.heap);
            let fact = agree.implies(&early.value.same(&late.value));
            if !fact.is_true() {
                self.state.ledger.has_inferred = true;
                let op = Op::Quantified { universal: true, bound: bound.clone(), weight: 1 };
                self.state.assume(if fact.is_closed() {
                    fact
                } else {
                    Expr::test(op, &[&fact, &early.value, &late.value])
                });
            }
        }
        known.push(new);
        self.applications.of.insert(method.clone(), (footprint, known));
        Ok(())
    }

    /// Evaluates the paths, and assumes that what lies beyond them exists.
    fn objects_of(&mut self, footprint: &Footprint, args: &[Expr], heap: HeapId) -> Result<FxHashMap<Expr, Expr>> {
        let variables = as_parameters(args);
        let scope = Scope { budget: Budget::NONE, ..Scope::new(&variables, heap, heap) };
        let mut objects = FxHashMap::default();
        for origin in footprint.values().flatten() {
            if let Origin::At(path) | Origin::Beyond(path) = origin {
                objects.insert(path.clone(), self.evaluate(path, &scope)?);
            }
        }
        for region in footprint.keys().filter(|region| holds_references(region) && starts(footprint).next().is_some()) {
            self.state.close_region(heap, region);
            let fact = self.state.holds_only_existing(heap, region);
            self.state.assume(fact);
        }
        Ok(objects)
    }

    /// `unread` says, of some regions of elements, at which indices the method does not read them.
    fn agree_where_read(
        &mut self,
        definition: &Definition,
        footprint: &Footprint,
        unread: &FxHashMap<&Region, Expr>,
        early: &Application,
        late: HeapId,
    ) -> Expr {
        let (mut agree, mut beyond) = (Expr::bool(true), Vec::new());
        for dependency in &definition.reads {
            let (cell, origins) = match dependency {
                Dependency::Whole(region) | Dependency::At(region, _) => {
                    (Cell::Region(region.clone()), footprint.get(region))
                }
                Dependency::Objects => (Cell::Newest, None),
                Dependency::Everything => (Cell::World, None),
            };
            let (before, after) = (self.state.value_in(early.heap, &cell), self.state.value_in(late, &cell));
            for origin in origins.map_or(&[Origin::Anywhere][..], Vec::as_slice).iter().filter(|_| before != after) {
                match origin {
                    Origin::At(path) => {
                        let (before, after) = (before.select(&early.objects[path]), after.select(&early.objects[path]));
                        agree = agree.and(&match dependency.region().and_then(|region| unread.get(region)) {
                            Some(is_unread) => agree_or(is_unread, &before, &after),
                            None => before.same(&after),
                        });
                    }
                    Origin::Beyond(_) => beyond.push((before.clone(), after.clone())),
                    Origin::Anywhere => agree = agree.and(&before.same(&after)),
                }
            }
        }
        beyond.dedup();
        if beyond.is_empty() {
            return agree;
        }
        let recent = self.state.before_allocations(early.heap).into_iter().take(MAX_AGES);
        let mut ages: Vec<Expr> =
            [early.heap].into_iter().chain(recent).chain([HeapId::ENTRY]).map(|heap| self.state.newest(heap)).collect();
        ages.dedup();
        agree.and(&Expr::either(ages.iter().map(|age| self.agree_up_to(age, footprint, early, &beyond))))
    }

    /// That the method stays among the objects up to `age`, and that each pair of maps agrees on those. A new variable
    /// stands for an object that refutes this, if there is one.
    fn agree_up_to(&mut self, age: &Expr, footprint: &Footprint, early: &Application, maps: &[(Expr, Expr)]) -> Expr {
        let object = self.state.scalar("witness", Sort::Ref);
        let mut holds =
            Expr::all(maps.iter().map(|(before, after)| before.select(&object).same(&after.select(&object))));
        for region in footprint.keys().filter(|region| holds_references(region)) {
            let mut held = self.state.region_in(early.heap, region).select(&object);
            if matches!(region, Region::Elements(_)) {
                held = held.select(&self.state.scalar("witness", Sort::Int));
            }
            holds = holds.and(&held.at_most(age));
        }
        let starts_within = Expr::all(starts(footprint).map(|path| early.objects[path].at_most(age)));
        starts_within.and(&object.at_most(age).implies(&holds))
    }
}

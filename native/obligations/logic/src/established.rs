//! Gives, at a read, what construction has established. `docs/construction.md` has the argument.

use crate::facts::Owner;
use crate::{Logic, Scope, as_parameters};
use byteback_analysis::{Content, Established};
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{FieldId, Result};
use byteback_state::{HeapId, Scoped};
use byteback_vimp::{Expr, Op, Region, Sort, Var};
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

/// Past these, only the subclasses around the method under proof are looked at, and none of an enum's constants.
const MAX_SUBCLASSES: usize = 8;
const MAX_CONSTANTS: usize = 256;
/// A table is stated anew after each write to an array of its type. Past so many places in all, a proof gets no more.
const MAX_PLACES: usize = 10_000;

#[derive(Default)]
pub struct Given {
    /// For each region, the static fields read so far whose facts speak of it.
    tables: BTreeMap<Region, BTreeSet<FieldId>>,
    /// The field, its object, and the heap for which a fact is assumed already.
    assumed: Scoped<(FieldId, Option<Expr>, HeapId), ()>,
    /// Whether a fact is being evaluated, whose own reads must lead to no further ones.
    is_busy: bool,
    /// Whether any object may be half made.
    is_doubting: bool,
    /// How many places the facts so far have spoken of.
    places: usize,
}

impl Given {
    /// How many of these further places the proof can take in, which it then does.
    pub(crate) fn take_room(&mut self, places: usize) -> usize {
        let taken = places.min(MAX_PLACES - self.places);
        self.places += taken;
        taken
    }
}

impl Logic<'_> {
    /// While it is set, no facts about instances are given. Gives the earlier setting.
    pub fn doubt_construction(&mut self, is_doubting: bool) -> bool {
        std::mem::replace(&mut self.given.is_doubting, is_doubting)
    }

    /// `value` is what the read gives.
    pub(crate) fn give_established(
        &mut self,
        region: &Region,
        keys: &[Expr],
        value: &Expr,
        heap: HeapId,
    ) -> Result<()> {
        if !self.state.infers() || std::mem::replace(&mut self.given.is_busy, true) {
            return Ok(());
        }
        let mut statics = self.given.tables.get(region).cloned().unwrap_or_default();
        match region {
            Region::Static(field) => _ = statics.insert(field.clone()),
            Region::Field(field) if self.program.is_settled(field) => {
                let constants = self.program.enum_constants(&field.class).filter(|all| all.len() <= MAX_CONSTANTS);
                statics.extend(constants.into_iter().flatten());
                if value.is_closed() && self.is_first_time(field, Some(&keys[0]), heap) {
                    self.give_for_instance(field, &keys[0], value, heap)?;
                }
            }
            _ => {}
        }
        if let Region::Field(field) | Region::Static(field) = region {
            self.give_confined(field, keys.first(), value, heap)?;
        }
        for field in statics {
            if self.is_first_time(&field, None, heap) {
                self.give_for_static(&field, heap)?;
            }
        }
        self.given.is_busy = false;
        Ok(())
    }

    /// For a value that code has just read: one whose class is known to the proof, if construction fixes that.
    pub fn with_established_class(&mut self, region: &Region, value: Expr) -> Expr {
        let class = (self.state.infers() && value.sort == Sort::Ref).then(|| self.established_class(region)).flatten();
        let Some(class @ Type::Class(_)) = class else { return value };
        // The term for the read may also stand where its object is null.
        let copy = self.state.phi("exact", vec![(self.state.block(), value)]);
        self.state.assume_class(&copy, &class);
        self.state.ledger.has_inferred = true;
        copy
    }

    fn established_class(&mut self, region: &Region) -> Option<Type> {
        let (program, root) = (self.program, self.state.root().clone());
        let (established, field) = match region {
            Region::Static(field) if program.is_settled(field) => {
                (program.established_for_static(&root, field)?, field)
            }
            Region::Field(field)
                if program.is_settled(field)
                    && self.may_count_on_instances()
                    && self.half_made(&field.class, self.state.heap()).ok()?.is_empty() =>
            {
                (program.established_for_instances(&field.class), field)
            }
            _ => return None,
        };
        let cases = established.cases(&root, field);
        let class = (*cases.first()?)?.class.as_ref()?;
        let is_certain = cases.iter().all(|fact| fact.is_some_and(|fact| fact.class.as_ref() == Some(class)));
        is_certain.then(|| class.clone())
    }

    fn is_first_time(&mut self, field: &FieldId, object: Option<&Expr>, heap: HeapId) -> bool {
        let key = (field.clone(), object.cloned(), heap);
        let is_first = self.state.recall(&self.given.assumed, &key).is_none();
        if is_first {
            self.given.assumed.insert(self.state.block(), key, ());
        }
        is_first
    }

    /// A pure lambda's contract, like some pure methods', is stated for all objects, half-made ones too.
    fn may_count_on_instances(&self) -> bool {
        let root = self.state.root();
        let is_in_lambda = self.context.is_pure && !self.program.contracts.of(root).is_ok_and(|own| own.is_pure());
        !is_in_lambda && !self.given.is_doubting && !self.program.is_generalised(root)
    }

    fn give_for_static(&mut self, field: &FieldId, heap: HeapId) -> Result<()> {
        let (program, root) = (self.program, self.state.root().clone());
        let established = program.is_settled(field).then(|| program.established_for_static(&root, field)).flatten();
        let Some(established) = established else { return Ok(()) };
        let [Some(fact)] = established.cases(&root, field)[..] else { return Ok(()) };
        for (content, _) in &fact.cells {
            let region = match content {
                Content::Value(region, _) => region.clone(),
                Content::Rows(_, row) => Region::elements(row),
            };
            self.given.tables.entry(region).or_default().insert(field.clone());
        }
        let stored = self.state.region_in(heap, &Region::Static(field.clone()));
        let owner = Owner { object: Expr::null(), key: format!("static {}", field.class.name) };
        let holds = self.fits(fact, &owner, &stored, heap)?;
        self.state.ledger.initialisers.extend(program.initialiser(&field.class));
        self.count_on(&established, holds)
    }

    fn give_for_instance(&mut self, field: &FieldId, object: &Expr, value: &Expr, heap: HeapId) -> Result<()> {
        if !self.may_count_on_instances() {
            return Ok(());
        }
        let root = self.state.root().clone();
        for class in self.classes_with(field)? {
            let established = self.program.established_for_instances(&class);
            let cases = established.cases(&root, field);
            if cases.iter().all(Option::is_none) {
                continue;
            }
            let owner = Owner { object: object.clone(), key: format!("instance {}", class.name) };
            let chosen = self.state.apply_to(&format!("snapshot {}", owner.key), object, Sort::Int);
            let mut either = Expr::bool(false);
            for (fact, number) in cases.iter().zip(0..) {
                let fits = fact.map_or(Ok(Expr::bool(true)), |fact| self.fits(fact, &owner, value, heap))?;
                either = either.or(&if cases.len() == 1 { fits } else { chosen.same(&Expr::int(number)).and(&fits) });
            }
            let mut is_made = self.instance_in(object, &Type::Class(class.name.clone()), heap)?;
            for (other, is_half_made) in self.half_made(&class, heap)? {
                is_made = is_made.and(&is_half_made.and(&object.same(&other)).not());
            }
            self.count_on(&established, is_made.implies(&either))?;
        }
        Ok(())
    }

    /// The field's class, and subclasses whose constructors may say more of it. An enum's constants do that for theirs.
    fn classes_with(&self, field: &FieldId) -> Result<Vec<Arc<Class>>> {
        let hierarchy = &self.program.hierarchy;
        let mut classes = hierarchy.subtypes(&field.class).map_or_else(|_| Vec::new(), |below| below.to_vec());
        classes.retain(|class| class.name != field.class.name && !class.access.is_enum());
        if classes.len() > MAX_SUBCLASSES {
            let around = hierarchy.supertypes(&self.state.root().class)?;
            classes.retain(|class| around.iter().any(|each| each.name == class.name));
        }
        classes.insert(0, field.class.clone());
        Ok(classes)
    }

    /// What all the code of its nest keeps true of the collection in a private field.
    fn give_confined(&mut self, field: &FieldId, owner: Option<&Expr>, value: &Expr, heap: HeapId) -> Result<()> {
        let program = self.program;
        let confined = (value.is_closed() && value.sort == Sort::Ref).then(|| program.confined(field)).flatten();
        let Some(confined) = confined.filter(|_| self.is_first_time(field, Some(value), heap)) else { return Ok(()) };
        let (it, mut facts) = (Expr::var(Var(0), Sort::Ref), Vec::new());
        let no_null = if confined.is_map { "hasNoNullValue" } else { "hasNoNull" };
        facts.extend(program.holding(no_null, std::slice::from_ref(&it)).filter(|_| confined.has_no_null));
        if let Some(class) = confined.class.filter(|class| confined.is_map && program.is_container(class)) {
            let class = Expr::leaf(Op::ClassLiteral(Type::Class(class)), Sort::Ref);
            facts.extend(program.holding("hasValuesOf", &[it.clone(), class]));
        }
        // A pure method may be given the collection itself.
        let is_pure = self.context.is_pure || program.contracts.of(self.state.root())?.is_pure();
        let given: Vec<Expr> = self.exposure.arguments.iter().filter(|_| !is_pure).cloned().collect();
        for other in (1..=given.len() as u32).map(|index| Expr::var(Var(index), Sort::Ref)) {
            facts.push(other.same(&it).not());
            facts.extend(program.holding("isApart", &[other, it.clone()]).filter(|_| confined.is_unseen));
        }
        let variables = as_parameters(&[std::slice::from_ref(value), &given].concat());
        let holds = self.evaluate(&Expr::all(facts), &Scope::new(&variables, heap, heap))?;
        let mut is_made = value.non_null();
        // A specification may read the field of an object that has none, or that is yet to be made.
        if let Some(owner) = owner {
            let has_it = self.instance_in(owner, &Type::Class(field.class.name.clone()), heap)?;
            is_made = Expr::all([is_made, has_it, owner.at_most(&self.state.newest(heap))]);
        }
        self.count_on(&Established::default(), is_made.implies(&holds))
    }

    fn count_on(&mut self, established: &Established, fact: Expr) -> Result<()> {
        if self.state.simplified(&fact).is_true() {
            return Ok(());
        }
        for method in &established.contracts {
            self.record_trust(method, &*self.program.contracts.of(method)?);
            if !self.program.hierarchy.is_system(&method.class.name) {
                // A constructor's precondition, which no call may be able to meet.
                self.state.ledger.called_rightly.insert(method.clone());
                self.context.is_suspect = true;
            }
        }
        self.state.ledger.has_inferred = true;
        // The fact may make plain what the first proof failed on.
        self.state.ledger.has_obligations = true;
        self.state.assume(fact);
        Ok(())
    }
}

//! Reads of the heap, with what their types say of the values.

use crate::{Budget, Logic, Scope, Variables};
use byteback_analysis::{Frame, Place};
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_state::HeapId;
use byteback_vimp::{Callee, Expr, Op, Region, Sort};

impl Logic<'_> {
    pub(crate) fn read(&mut self, region: &Region, mut keys: Vec<Expr>, scope: &Scope) -> Result<Expr> {
        let heap = scope.heap;
        if let Some(object) = keys.first_mut() {
            *object = self.as_seen_from(object, scope);
        }
        let map = self.state.region_in(heap, region);
        let name = match region {
            Region::Static(field) | Region::Field(field) => &field.name,
            Region::Elements(_) => "element",
        };
        let value = self.state.named(name, keys.iter().fold(map.clone(), |map, key| map.select(key)));
        let exists = value.sort == Sort::Ref && !self.may_lie_ahead(region, heap);
        if exists && keys.first().is_none_or(|object| self.existing.contains(&(heap, object.clone()))) {
            self.existing.insert((heap, value.clone()));
        }
        self.give_established(region, &keys, &value, heap)?;
        self.describe_stored(region, &value)?;
        if let Region::Static(field) = region
            && let Some(constant) = self.constant(field, &value, heap)?
        {
            // Only the reference is constant.
            if matches!(field.ty, Type::Array(_)) {
                self.state.track_input(region, &keys, &value, heap);
            }
            return Ok(constant);
        }
        self.state.track_input(region, &keys, &value, heap);
        if let Some(object) = keys.first() {
            self.rely_on_invariants(region, object, heap)?;
        }
        if exists && !self.may_lie_ahead(region, HeapId::ENTRY) {
            self.state.close_region(heap, region);
        }
        if let Some(stored) = self.state.stored_at(&map, &keys) {
            self.state.ledger.has_inferred |= self.state.exact_class(&stored).is_some();
            return Ok(stored);
        }
        self.note_about(&keys, |this, keys| {
            let read = keys.iter().fold(map, |map, key| map.select(key));
            let value = if value.is_closed() { &value } else { &read };
            let mut fact = match keys {
                [array, _] if value.sort == Sort::Ref => Expr::test(Op::ElementOf, &[array, value]),
                _ => this.typed(value, region.ty(), heap)?,
            };
            if exists {
                let newest = this.state.newest(heap);
                let owner_exists = keys.first().map_or(Expr::bool(true), |object| object.at_most(&newest));
                fact = fact.and(&owner_exists.implies(&value.at_most(&newest)));
            }
            Ok((read, fact))
        })?;
        Ok(value)
    }

    /// Under `old`, an object that did not exist yet is like null: its state is unspecified. The maps cannot be asked,
    /// since they hold what it comes to hold later.
    pub(crate) fn as_seen_from(&mut self, object: &Expr, scope: &Scope) -> Expr {
        if !scope.in_old
            || object.sort != Sort::Ref
            || self.constants.is_literal(object)
            || self.existing.contains(&(scope.heap, object.clone()))
        {
            return object.clone();
        }
        let existed = object.at_most(&self.state.newest(scope.heap));
        self.state.named("old", existed.choose(object, &Expr::null()))
    }

    /// A frame's places as they are now.
    pub fn places(&mut self, frame: &Frame, variables: &Variables) -> Result<Vec<Place>> {
        let scope = Scope { budget: Budget::NONE, ..Scope::new(variables, self.state.heap(), self.state.heap()) };
        let mut places = Vec::new();
        for Place { region, object, range } in &frame.places {
            let mut value = |expr: &Expr| self.evaluate(expr, &scope).map(|value| self.state.named("place", value));
            let object = object.as_ref().map(&mut value).transpose()?;
            let range = range.as_ref().map(|(from, to)| Ok((value(from)?, value(to)?))).transpose()?;
            places.push(Place { region: region.clone(), object, range });
        }
        Ok(places)
    }

    /// That the value is `null`, an empty array, or a collection that can never change.
    pub fn never_changes(&mut self, value: &Expr, ty: &Type) -> Result<Expr> {
        let is_constant = match (ty, self.program.contracts.library.model_method("neverChanges")) {
            (Type::Array(_), _) => self.length(value)?.same(&Expr::int(0)),
            (_, Some(test)) => {
                let (variables, heap) = (Variables::default(), self.state.heap());
                self.call_logic(&Callee::direct(&test), vec![value.clone()], &Scope::new(&variables, heap, heap))?
            }
            (_, None) => Expr::bool(false),
        };
        Ok(value.is_null().or(&is_constant))
    }

    pub fn length(&mut self, array: &Expr) -> Result<Expr> {
        self.note_about(std::slice::from_ref(array), |_, array| {
            let length = array[0].length();
            let fact = Expr::int(0).at_most(&length).and(&length.at_most(&Expr::int(i32::MAX)));
            Ok((length, fact))
        })?;
        Ok(if self.state.infers() { self.state.pinned(array.length()) } else { array.length() })
    }
}

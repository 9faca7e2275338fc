//! Reads of the heap, with what their types say of the values.

use super::Scope;
use crate::Builder;
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_vimp::{Expr, Op, Region, Sort};

impl Builder<'_> {
    pub(crate) fn read(&mut self, region: &Region, mut keys: Vec<Expr>, scope: &Scope) -> Result<Expr> {
        let heap = scope.heap;
        if let Some(object) = keys.first_mut() {
            *object = self.as_seen_from(object, scope);
        }
        let map = self.region_in(heap, region);
        let name = match region {
            Region::Static(field) | Region::Field(field) => &field.name,
            Region::Elements(_) => "element",
        };
        let value = self.graph.named(name, keys.iter().fold(map.clone(), |map, key| map.select(key)));
        if value.sort == Sort::Ref && keys.first().is_none_or(|object| self.elders.contains(&(heap, object.clone()))) {
            self.elders.insert((heap, value.clone()));
        }
        if let Region::Static(field) = region
            && let Some(constant) = self.constant(field, &value, heap)?
        {
            // Only the reference is constant.
            if matches!(field.ty, Type::Array(_)) {
                self.track_input(region, &keys, &value, heap);
            }
            return Ok(constant);
        }
        self.track_input(region, &keys, &value, heap);
        if let Some(object) = keys.first() {
            self.rely_on_invariants(region, object, heap)?;
        }
        if value.sort == Sort::Ref {
            self.close_region(heap, region);
        }
        self.note_about(&keys, |this, keys| {
            let read = keys.iter().fold(map, |map, key| map.select(key));
            let value = if value.is_closed() { &value } else { &read };
            let mut fact = match keys {
                [array, _] if value.sort == Sort::Ref => Expr::test(Op::ElementOf, &[array, value]),
                _ => this.typed(value, region.ty(), heap)?,
            };
            if value.sort == Sort::Ref {
                let newest = this.newest(heap);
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
            || self.symbols.literals.iter().any(|(_, literal)| literal == object)
            || self.elders.contains(&(scope.heap, object.clone()))
        {
            return object.clone();
        }
        let existed = object.at_most(&self.newest(scope.heap));
        self.graph.named("old", existed.choose(object, &Expr::null()))
    }

    pub(crate) fn length(&mut self, array: &Expr) -> Result<Expr> {
        self.note_about(std::slice::from_ref(array), |_, array| {
            let length = array[0].length();
            let fact = Expr::int(0).at_most(&length).and(&length.at_most(&Expr::int(i32::MAX)));
            Ok((length, fact))
        })?;
        Ok(array.length())
    }
}

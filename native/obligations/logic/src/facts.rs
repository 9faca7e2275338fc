//! What a fact of construction says, in the proof's own terms.

use crate::{Logic, Scope, Variables};
use byteback_analysis::{Content, Fact, OWNER};
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_proof::Shape;
use byteback_state::{HeapId, has_class};
use byteback_vimp::{Expr, Op, Region, Sort};

/// The object that facts are about, with the name of its class's symbols. Null for static fields.
pub struct Owner {
    pub object: Expr,
    pub key: String,
}

impl Logic<'_> {
    /// That a field with this value is as the fact says. Each symbol is a function of the owner, whatever the heap.
    pub(crate) fn fits(&mut self, fact: &Fact, owner: &Owner, value: &Expr, heap: HeapId) -> Result<Expr> {
        let cells = &fact.cells[..self.given.take_room(fact.cells.len())];
        let (mut variables, mut parts) = (Variables::from_iter([(OWNER, owner.object.clone())]), Vec::new());
        let mut term = |this: &mut Self, term: &Expr| this.term(term, owner, &mut variables, heap);
        parts.extend(term(self, &fact.value)?.map(|held| value.same(&held)));
        for condition in &fact.conditions {
            parts.extend(term(self, condition)?);
        }
        for (content, held) in cells {
            let Some(held) = term(self, held)? else { continue };
            match content {
                Content::Value(region, keys) => {
                    let keys = keys.iter().map(|key| term(self, key)).collect::<Result<Option<Vec<_>>>>()?;
                    let map = self.state.region_in(heap, region);
                    parts.extend(keys.map(|keys| keys.iter().fold(map, |map, key| map.select(key)).same(&held)));
                }
                Content::Rows(array, ty) => {
                    parts.extend(term(self, array)?.map(|array| self.has_rows(&array, ty, &held, heap)));
                }
            }
        }
        // A balanced tree, since later passes recurse into it.
        while parts.len() > 1 {
            parts = parts.chunks(2).map(|pair| Expr::all(pair.iter().cloned())).collect();
        }
        Ok(Expr::all(parts))
    }

    fn has_rows(&mut self, array: &Expr, ty: &Type, length: &Expr, heap: HeapId) -> Expr {
        // A trigger must hold no conditional.
        let (array, index) = (self.state.named("table", array.clone()), Expr::leaf(Op::Bound(0), Sort::Int));
        let row = self.state.region_in(heap, &Region::elements(ty)).select(&array).select(&index);
        let place = self.state.apply_to("rowIndex", &row, Sort::Int).same(&index);
        let is_row = Expr::all([has_class(&row, ty), row.length().same(length), place]);
        index.within(&Expr::int(0), &array.length()).implies(&is_row).for_all(vec![(0, Sort::Int)], &row)
    }

    /// `None` if it reads a constant that this code may find unset.
    fn term(&mut self, term: &Expr, owner: &Owner, variables: &mut Variables, heap: HeapId) -> Result<Option<Expr>> {
        if term.any(|part| matches!(&part.op, Op::Read(Region::Static(field)) if self.may_be_unset(field))) {
            return Ok(None);
        }
        term.visit(&mut |part| {
            if let Some(var) = part.as_var().filter(|var| !variables.contains_key(var)) {
                let key = format!("given{} {:?} {}", var.0, part.sort, owner.key);
                let symbol = self.state.apply_to(&key, &owner.object, part.sort);
                variables.insert(var, symbol);
            }
        });
        let term = term.replace(&mut |part| {
            let args = || part.args.iter().map(|arg| (arg.clone(), Shape::Scalar)).collect();
            matches!(part.op, Op::Apply(_))
                .then(|| self.state.apply(&format!("madeAs {}", owner.key), args(), Sort::Int))
        });
        self.evaluate(&term, &Scope::new(variables, heap, heap)).map(Some)
    }
}

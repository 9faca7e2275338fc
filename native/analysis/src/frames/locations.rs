//! The arguments of a header's `modifies`.

use super::Place;
use crate::Program;
use byteback_hierarchy::{MethodId, Obstacle, Result};
use byteback_languages::in_any_language;
use byteback_vimp::{Expr, Op, Region};

impl Program {
    /// What the method, which was made from one argument, reads.
    pub(super) fn location(&self, reader: &MethodId) -> Result<Place> {
        let value = self.logic(reader)?.value.replace(&mut |part| self.getter_value(part));
        let is_box = |callee: &MethodId| in_any_language(|marks| (marks.is_boxing)(&callee.class, callee));
        let read =
            if matches!(&value.op, Op::Call(callee) if is_box(&callee.method)) { &value.args[0] } else { &value };
        self.place_of(read).filter(|_| read.args.iter().all(is_path)).ok_or_else(|| {
            Obstacle::invalid("`modifies` is given something that is no location")
                .help("pass a field, an element, `elementsOf(array)` or `contentsOf(collection)`, and call only plain getters")
                .at(reader.position())
        })
    }

    fn place_of(&self, read: &Expr) -> Option<Place> {
        let (region, range) = match (&read.op, read.args.as_slice()) {
            (Op::Read(region), [_, index]) => (region.clone(), Some((index.clone(), index.plus(1)))),
            (Op::Read(region), _) => (region.clone(), None),
            (Op::Span(Some(element)), [_, from, to]) => (Region::elements(element), Some((from.clone(), to.clone()))),
            (Op::Span(Some(element)), _) => (Region::elements(element), None),
            (Op::Span(None), _) => (self.contents()?, None),
            _ => return None,
        };
        Some(Place { region, object: read.args.first().cloned(), range })
    }
}

/// Whether it is computed from the arguments and the heap alone.
fn is_path(expr: &Expr) -> bool {
    let is_step = |op: &Op| {
        matches!(op, Op::Var(_) | Op::Read(_) | Op::Length | Op::Integer(_) | Op::Arithmetic(_) | Op::Convert(_))
    };
    !expr.any(|part| !is_step(&part.op))
}

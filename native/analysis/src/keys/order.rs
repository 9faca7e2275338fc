//! Checks a written `compareTo`, which a hash table calls where many keys collide.
//!
//! It passes if nothing can throw or be written, and it goes by the first of some final fields that differs.

use super::run::{Pair, Run, Value, combinations, fields_read};
use crate::Program;
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{FieldId, MethodId};
use byteback_vimp::Sort;
use std::sync::Arc;

const COMPARABLE: &str = "java/lang/Comparable";

/// Whether the signs are those of an order that goes by the open fields one after another, each up or down.
fn is_lexicographic(mut runs: Vec<(Vec<Pair>, i64)>, fields: usize) -> bool {
    let direction = |pair: Pair| i64::from(pair == Pair::Greater) - i64::from(pair == Pair::Less);
    while runs.iter().any(|(_, sign)| *sign != 0) {
        let decides = |field: &usize| {
            let mut ways = runs.iter().filter(|(pairs, _)| direction(pairs[*field]) != 0);
            let mut next = || ways.next().map(|(pairs, sign)| sign * direction(pairs[*field]));
            next().is_some_and(|first| first != 0 && std::iter::from_fn(next).all(|way| way == first))
        };
        let Some(field) = (0..fields).find(decides) else { return false };
        runs.retain(|(pairs, _)| direction(pairs[field]) == 0);
    }
    true
}

impl Program {
    /// The fields by which the instances of just this class are ordered. There are none if it is not comparable.
    pub(super) fn ordering_fields(&self, class: &Arc<Class>) -> Option<Vec<FieldId>> {
        let hierarchy = &self.hierarchy;
        if class.access.is_abstract() || !hierarchy.is_subclass(class, COMPARABLE).ok()? {
            return Some(Vec::new());
        }
        let declared = MethodId::find(&hierarchy.class(COMPARABLE).ok()?, |method| &*method.name == "compareTo")?;
        let bridge = hierarchy.select(class, &declared).ok()??;
        let method = hierarchy.select(class, &hierarchy.bridge_target(&bridge).ok()??).ok()??;
        // A run takes the method's class for that of the instances.
        (method.class.name == class.name).then_some(())?;
        let body = (self.has_visible_body(&method) && self.may_run_at_any_time(&method))
            .then(|| self.lifted(&method).ok())??;
        let fields = fields_read(&body);
        let choices = |field: &FieldId| {
            let is_ordered = match &field.ty {
                Type::Class(name) => self.is_ordered_class(name) && self.is_always_present(field),
                ty => Sort::of(ty) != Sort::Ref,
            };
            let is_steady = field.access.is_final() && self.is_set_before_it_gets_out(field).unwrap_or(false);
            let pairs = [Pair::Same, Pair::Less, Pair::Greater].into_iter();
            (is_ordered && is_steady).then(|| pairs.chain(self.may_have_equals(field).then_some(Pair::Equal)).collect())
        };
        let sign = |pairs: &[Pair], other| match Run::new(&method, &body, &fields, pairs).result(&[Value::This, other])
        {
            Some(Value::Number(number) | Value::Signed(number)) => Some(number.signum()),
            _ => None,
        };
        let run = |pairs: Vec<Pair>| {
            let found = sign(&pairs, Value::Twin).filter(|_| sign(&pairs, Value::This) == Some(0))?;
            Some((pairs, found))
        };
        let all = combinations(fields.iter().map(choices).collect::<Option<Vec<_>>>()?)?;
        is_lexicographic(all.into_iter().map(run).collect::<Option<_>>()?, fields.len()).then_some(fields)
    }
}

//! Checks a written `equals` and `hashCode` on every way in which two instances can relate.
//!
//! They pass if nothing can throw or be written, `equals` holds just where some final fields are all equal, and
//! `hashCode` looks only at those.

use super::run::{Pair, Run, Value, combinations, fields_read, truth};
use crate::Program;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_vimp::Sort;

impl Program {
    /// The fields by which the methods of a class without subclasses compare, provided that those fields' own do well.
    pub(super) fn compared_fields(&self, equals: &MethodId, hash: &MethodId) -> Option<Vec<FieldId>> {
        let visible = |method: &MethodId| self.has_visible_body(method).then(|| self.lifted(method).ok())?;
        let (comparing, hashing) = (visible(equals)?, visible(hash)?);
        let fields = fields_read(&comparing);
        fields.iter().all(|field| field.access.is_final() && field.class.name == equals.class.name).then_some(())?;
        let choices = |field: &FieldId| {
            let mut pairs = vec![Pair::Same, Pair::Differ];
            if Sort::of(&field.ty) == Sort::Ref {
                pairs.extend(self.may_have_equals(field).then_some(Pair::Equal));
                if !self.is_always_present(field) {
                    pairs.extend([Pair::BothNull, Pair::MineNull, Pair::TheirsNull]);
                }
            }
            pairs
        };
        let passes = |pairs: &Vec<Pair>| {
            let are_equal = pairs.iter().all(|pair| matches!(pair, Pair::Same | Pair::Equal | Pair::BothNull));
            let others =
                [(Value::Twin, are_equal), (Value::This, true), (Value::Null, false), (Value::Stranger, false)];
            let answers = |(other, answer): (Value, bool)| {
                Run::new(equals, &comparing, &fields, pairs).result(&[Value::This, other]) == Some(truth(answer))
            };
            let mut hasher = Run::new(hash, &hashing, &fields, pairs);
            let digest = hasher.result(&[Value::This]);
            others.into_iter().all(answers) && digest.is_some_and(|digest| hasher.is_digest(digest))
        };
        let all = combinations(fields.iter().map(choices))?;
        (equals.class.name == hash.class.name && all.iter().all(passes)).then_some(fields)
    }
}

//! How often a loop goes round, where constants decide that.

use crate::round::Round;
use byteback_vimp::Expr;

impl Round<'_> {
    /// `known` gives the constant that a term is when the loop starts. `None` if there may be more than `most` rounds.
    pub fn trips(&self, most: usize, known: &mut impl FnMut(&Expr) -> Option<Expr>) -> Option<usize> {
        let mut known = |term: &Expr| {
            let origin = self.sketch.origins.iter().find(|(var, origin)| var == term && self.is_fixed(origin));
            known(term).or_else(|| known(&origin?.1))
        };
        let mut fill_in = |expr: &Expr| {
            let is_number = |part: &Expr| part.sort.is_integer() && part.as_integer().is_none();
            expr.replace(&mut |part| (is_number(part) && self.is_fixed(part)).then(|| known(part))?)
        };
        let conditions: Vec<Expr> = self.sketch.back.conditions.iter().map(&mut fill_in).collect();
        let updates: Vec<_> =
            self.integers().filter_map(|each| Some((&each.term, fill_in(each.next.as_ref()?)))).collect();
        let mut values: Vec<Option<Expr>> = updates.iter().map(|(term, _)| known(term)).collect();
        for trips in 0..=most {
            let now = |expr: &Expr| {
                expr.replace(&mut |part| values[updates.iter().position(|(term, _)| *term == part)?].clone())
            };
            if conditions.iter().any(|condition| now(condition).is_false()) {
                return Some(trips);
            }
            values =
                updates.iter().map(|(_, next)| Some(now(next)).filter(|next| next.as_integer().is_some())).collect();
        }
        None
    }
}

//! Guesses why a loop or a recursion ends: the numbers that might only ever move one way.
//!
//! If none of them ever moves back, and one moves on each time, they run out of room. That covers counters, ranges
//! that shrink from either side, and halving, and needs no formula for the measure.

use crate::clauses::{is_plain_logic, parameters_of, size_of};
use crate::round::Round;
use crate::terms::{alike, distinct, is_comparison, mentions, minus, parts_where};
use byteback_analysis::{Frame, Program};
use byteback_classfile::Type;
use byteback_hierarchy::MethodId;
use byteback_model::Arithmetic;
use byteback_vimp::{Expr, Op, Region};

/// A solver is asked about each.
const MAX_COURSES: usize = 40;

#[derive(Clone, Copy, PartialEq)]
pub enum Trend {
    /// These three come to an end only because the type does.
    Up,
    Down,
    DownUnsigned,
    TowardsZero,
    /// It counts only while the number is not negative.
    DownToZero,
}

#[derive(Clone, PartialEq)]
pub struct Course {
    pub term: Expr,
    pub trend: Trend,
}

impl Trend {
    /// That the number has not moved back, and that it has moved on. No run has endless steps that do the first
    /// and, again and again, the second.
    pub fn compare(self, before: &Expr, after: &Expr) -> (Expr, Expr) {
        let zero = Expr::integer(0, before.sort);
        // Unlike the absolute value, this cannot wrap around.
        let negative = |number: &Expr| number.less(&zero).choose(number, &minus(&zero, number));
        match self {
            Trend::Up => (before.at_most(after), before.less(after)),
            Trend::Down => (after.at_most(before), after.less(before)),
            Trend::DownUnsigned => {
                let (was_high, is_high) = (before.less(&zero), after.less(&zero));
                let has_fallen = was_high.same(&is_high).choose(&after.less(before), &was_high);
                (has_fallen.or(&after.same(before)), has_fallen)
            }
            Trend::TowardsZero => Trend::Up.compare(&negative(before), &negative(after)),
            Trend::DownToZero => (after.at_most(before), after.less(before).and(&zero.at_most(before))),
        }
    }
}

/// `numbers` come with the least and the most that a step adds, where that is known. `gaps` are between pairs.
fn courses(numbers: Vec<(Expr, Option<(i64, i64)>)>, gaps: &[(Expr, Expr)], arithmetic: Arithmetic) -> Vec<Course> {
    // What grows would stop only when memory runs out, and so would a counter that chases it.
    let changing: Vec<Expr> = numbers.iter().map(|(term, _)| term.clone()).filter(is_size).collect();
    let is_chased = |term: &Expr| {
        let meet = |one: &Expr, other: &Expr| mentions(one, term) && changing.iter().any(|size| mentions(other, size));
        gaps.iter().any(|(left, right)| meet(left, right) || meet(right, left))
    };
    let mut all = Vec::new();
    for (term, steps) in numbers {
        let trends: &[Trend] = match steps {
            _ if arithmetic == Arithmetic::Unbounded => &[Trend::DownToZero, Trend::TowardsZero],
            Some((0, 0)) => &[],
            _ if is_size(&term) || is_chased(&term) => &[Trend::DownToZero],
            Some((0.., _)) => &[Trend::Up],
            Some((_, ..=0)) => &[Trend::Down],
            _ => &[Trend::Up, Trend::Down, Trend::TowardsZero, Trend::DownUnsigned],
        };
        all.extend(trends.iter().map(|trend| Course { term: term.clone(), trend: *trend }));
    }
    let has_size = |side: &Expr| changing.iter().any(|size| mentions(side, size));
    for (left, right) in gaps {
        if arithmetic != Arithmetic::Unbounded && !has_size(left) && !has_size(right) {
            continue;
        }
        let (left, right) = alike(left, right);
        all.extend([minus(&right, &left), minus(&left, &right)].map(|term| Course { term, trend: Trend::DownToZero }));
    }
    distinct(all).into_iter().take(MAX_COURSES).collect()
}

fn is_size(term: &Expr) -> bool {
    matches!(&term.op, Op::Call(callee) if callee.method.is_shipped() || matches!(&*callee.method.name, "size" | "length"))
}

fn is_plain(program: &Program, term: &Expr) -> bool {
    !term.any(|part| matches!(&part.op, Op::Call(callee) if !is_plain_logic(program, callee)))
}

impl Round<'_> {
    /// In the variables at the head.
    pub fn courses(&self, arithmetic: Arithmetic) -> Vec<Course> {
        let is_usable = |term: &Expr| term.sort.is_integer() && self.is_at_head(term) && is_plain(self.program, term);
        let tests = parts_where(&self.sketch.back.conditions, is_comparison);
        let mut gaps: Vec<(Expr, Expr)> =
            tests.iter().map(|test| (test.args[0].clone(), test.args[1].clone())).collect();
        let mut numbers: Vec<_> = self.integers().map(|each| (each.term.clone(), each.steps)).collect();
        let variables = self.body.loops[self.id].assigned.iter().map(|var| self.body.value(*var));
        let sizes =
            parts_where(&tests, |part| matches!(part.op, Op::Length | Op::Call(_) | Op::Read(Region::Field(_))));
        for term in variables.chain(sizes).chain(self.sketch.measures.iter().cloned()) {
            if self.may_change(&term) && numbers.iter().all(|(known, _)| *known != term) {
                numbers.push((term, None));
            }
        }
        for (position, _) in &numbers {
            if let (Op::Read(Region::Field(_)), [iterator]) = (&position.op, position.args.as_slice()) {
                let length = self.program.holding("lengthOfWalk", std::slice::from_ref(iterator));
                gaps.extend(length.filter(|_| is_position(position)).map(|length| (position.clone(), length)));
            }
        }
        numbers.retain(|(term, _)| is_usable(term));
        gaps.retain(|(left, right)| is_usable(left) && is_usable(right));
        courses(numbers, &gaps, arithmetic)
    }
}

fn is_position(term: &Expr) -> bool {
    matches!(&term.op, Op::Read(Region::Field(field)) if field.is_shipped() && &*field.name == "position")
}

/// In the method's parameters. `frame` is what it may write.
pub fn courses_of_recursion(
    program: &Program,
    method: &MethodId,
    frame: &Frame,
    arithmetic: Arithmetic,
) -> Vec<Course> {
    let (parameters, mut terms) = (parameters_of(method), Vec::new());
    for (parameter, ty) in parameters.iter().zip(method.argument_types()) {
        terms.extend(match ty {
            Type::Array(_) => Some(parameter.length()),
            Type::Class(class) => size_of(program, &class, parameter),
            _ => Some(parameter.clone()),
        });
    }
    for place in &frame.places {
        terms.extend(match (&place.region, &place.object) {
            (Region::Static(_), _) => Some(Expr::read(place.region.clone(), Vec::new())),
            (Region::Field(_), Some(object)) => Some(Expr::read(place.region.clone(), vec![object.clone()])),
            _ => None,
        });
    }
    terms.retain(|term| term.sort.is_integer() && is_plain(program, term));
    let pairs = terms
        .iter()
        .enumerate()
        .flat_map(|(index, left)| terms[..index].iter().map(|right| (left.clone(), right.clone())));
    courses(terms.iter().map(|term| (term.clone(), None)).collect(), &pairs.collect::<Vec<_>>(), arithmetic)
}

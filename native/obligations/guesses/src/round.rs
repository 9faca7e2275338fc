//! One round of a loop: what moves, by how much, and what stays.

use crate::clauses::{postconditions, preconditions, result_of};
use crate::sketch::{Sketch, sketch};
use crate::terms::{distinct, is_comparison, mentions, parts_where, substituted};
use byteback_analysis::{Frame, Program, is_model_field};
use byteback_classfile::Operator;
use byteback_hierarchy::MethodId;
use byteback_vimp::{Body, Expr, LoopId, Op, Region, Sort};

/// Guesses relate these in pairs.
const MAX_MOVING: usize = 8;
const MAX_GUESS_SIZE: u32 = 200;

/// A variable, a field or a size that the loop changes.
pub(crate) struct Moving {
    pub term: Expr,
    /// Its value after the round, if that is known at all.
    pub next: Option<Expr>,
    /// The least and the most that a round adds, if it only adds constants.
    pub steps: Option<(i64, i64)>,
}

impl Moving {
    /// What each round adds, if that is always the same.
    pub fn stride(&self) -> Option<i64> {
        self.steps.filter(|(least, most)| least == most && *most != 0).map(|(_, most)| most)
    }

    /// The values that a round may leave, each on some path.
    pub fn outcomes(&self) -> Vec<Expr> {
        distinct(self.next.iter().flat_map(alternatives))
    }
}

fn alternatives(value: &Expr) -> Vec<Expr> {
    if value.op == Op::IfThenElse {
        value.args[1..].iter().flat_map(alternatives).collect()
    } else {
        vec![value.clone()]
    }
}

/// The bounds of `value - base`. Without a base, those of the value itself.
pub(crate) fn offset(value: &Expr, base: Option<&Expr>) -> Option<(i64, i64)> {
    let sum = |(a, b): (i64, i64), (c, d): (i64, i64)| a.checked_add(c).zip(b.checked_add(d));
    match (&value.op, value.args.as_slice()) {
        _ if Some(value) == base => Some((0, 0)),
        (Op::Integer(constant), _) if base.is_none() => Some((*constant, *constant)),
        (Op::FromBool, _) if base.is_none() => Some((0, 1)),
        (Op::Convert(_), [operand]) => offset(operand, base),
        (Op::IfThenElse, [_, then, otherwise]) => {
            offset(then, base).zip(offset(otherwise, base)).map(|((a, b), (c, d))| (a.min(c), b.max(d)))
        }
        (Op::Arithmetic(Operator::Add), [left, right]) => {
            let (moved, amount) =
                if base.is_none_or(|base| mentions(left, base)) { (left, right) } else { (right, left) };
            sum(offset(moved, base)?, offset(amount, None)?)
        }
        (Op::Arithmetic(Operator::Subtract), [left, right]) => {
            let (least, most) = offset(right, None)?;
            sum(offset(left, base)?, most.checked_neg().zip(least.checked_neg())?)
        }
        _ => None,
    }
}

pub struct Round<'a> {
    pub(crate) program: &'a Program,
    pub(crate) method: Option<MethodId>,
    pub(crate) body: &'a Body,
    pub(crate) id: LoopId,
    pub(crate) frame: &'a Frame,
    pub(crate) sketch: Sketch,
    pub(crate) moving: Vec<Moving>,
    /// What is to be proved after the loop, and in it.
    pub(crate) goals: Vec<Expr>,
    /// The conjuncts of the method's precondition.
    pub(crate) given: Vec<Expr>,
}

impl<'a> Round<'a> {
    /// `frame` is what the loop may write.
    pub fn new(program: &'a Program, method: Option<&MethodId>, body: &'a Body, id: LoopId, frame: &'a Frame) -> Self {
        let sketch = sketch(program, body, id);
        let (mut goals, mut given) = (Vec::new(), Vec::new());
        if let Some(method) = method {
            for promise in postconditions(program, method) {
                match result_of(method).filter(|result| mentions(&promise, result)) {
                    Some(result) => {
                        let values = sketch.results.iter().filter(|value| value.sort == result.sort);
                        goals.extend(values.flat_map(alternatives).map(|value| substituted(&promise, &result, &value)));
                    }
                    None => goals.push(promise),
                }
            }
            given = preconditions(program, method);
        }
        goals.extend(sketch.claims.iter().cloned());
        let mut round = Round {
            program,
            method: method.cloned(),
            body,
            id,
            frame,
            sketch,
            moving: Vec::new(),
            goals: distinct(goals),
            given,
        };
        round.moving = round.find_moving();
        round
    }

    fn find_moving(&self) -> Vec<Moving> {
        let Sketch { head, back, writes, measures, terms, .. } = &self.sketch;
        let variables: Vec<Expr> = self.body.loops[self.id].assigned.iter().map(|var| self.body.value(*var)).collect();
        let written: Vec<(&Region, Option<Expr>)> = self
            .frame
            .places
            .iter()
            .map(|place| (&place.region, place.object.as_ref().map(|it| head.value(it))))
            .collect();
        let fields = written.iter().filter_map(|(region, object)| match region {
            Region::Static(_) => Some(Expr::read((*region).clone(), Vec::new())),
            Region::Field(field) if !is_model_field(field) || region.sort() == Sort::Int => {
                Some(Expr::read((*region).clone(), vec![object.clone()?]))
            }
            _ => None,
        });
        let fields = fields.chain(writes.iter().map(|write| write.place.clone()).filter(|place| place.args.len() < 2));
        let is_filled = |size: &&Expr| {
            matches!(size.op, Op::Call(_)) && written.iter().any(|(_, object)| object.as_ref() == size.args.first())
        };
        let in_goals = parts_where(&self.goals, |part| part.sort == Sort::Int && part.args.len() == 1);
        let sizes = measures.iter().chain(&in_goals).filter(is_filled).cloned();
        let stays_put = |place: &Expr| self.is_at_head(place) && !variables.iter().any(|var| mentions(place, var));
        let mut all = distinct(variables.iter().cloned().chain(fields.chain(sizes).filter(stays_put)));
        all.extend(parts_where(terms.iter().chain(&self.goals), |part| {
            part.op == Op::Length && all.contains(&part.args[0])
        }));
        let describe = |term: Expr| {
            let next = Some(back.value(&term)).filter(|next| *next != term || term.as_var().is_some());
            // A library's object counts what it has given.
            let is_position = matches!(&term.op, Op::Read(Region::Field(field)) if is_model_field(field));
            let steps = next.as_ref().filter(|_| term.sort.is_integer()).and_then(|next| offset(next, Some(&term)));
            Moving { term, next, steps: steps.or(is_position.then_some((1, 1))) }
        };
        all.into_iter().take(MAX_MOVING).map(describe).collect()
    }

    /// Whether each of its variables has a value at the head.
    pub(crate) fn is_at_head(&self, expr: &Expr) -> bool {
        let defined = self.body.blocks[self.body.loops[self.id].head].defined.as_deref().unwrap_or_default();
        !expr.any(|part| {
            part.as_var().is_some_and(|var| var.0 as usize >= self.body.parameters && !defined.contains(&var))
        })
    }

    pub(crate) fn is_statable(&self, guess: &Expr) -> bool {
        let mixes_sorts = |part: &Expr| is_comparison(part) && part.args[0].sort != part.args[1].sort;
        guess.as_bool().is_none()
            && !guess.any(mixes_sorts)
            && guess.size() <= MAX_GUESS_SIZE
            && self.is_at_head(guess)
            && self.may_change(guess)
    }

    /// Whether the loop may change its value.
    pub fn may_change(&self, expr: &Expr) -> bool {
        let writes_anything = self.frame.everything || !self.frame.places.is_empty();
        expr.any(|part| match &part.op {
            Op::Var(var) => self.body.loops[self.id].assigned.contains(var),
            Op::Read(region) => self.frame.everything || self.writes(region),
            Op::Call(_) => writes_anything,
            _ => false,
        })
    }

    pub(crate) fn writes(&self, region: &Region) -> bool {
        self.frame.places.iter().any(|place| place.region == *region)
    }

    pub(crate) fn is_fixed(&self, expr: &Expr) -> bool {
        self.is_at_head(expr) && !self.moving.iter().any(|each| mentions(expr, &each.term))
    }

    pub(crate) fn integers(&self) -> impl Iterator<Item = &Moving> + Clone {
        self.moving.iter().filter(|each| each.term.sort.is_integer())
    }

    /// Each with its stride.
    pub(crate) fn counters(&self) -> impl Iterator<Item = (&Expr, i64)> + Clone {
        self.moving.iter().filter_map(|each| Some((&each.term, each.stride()?)))
    }

    /// The value that a counter has when the loop's own test ends it, and what the test compares it with.
    pub(crate) fn end_of(&self, counter: &Expr, stride: i64) -> Option<(Expr, Expr)> {
        self.sketch.back.conditions.iter().find_map(|condition| {
            let test = if condition.op == Op::Not { &condition.args[0] } else { condition };
            let [left, right] = test.args.as_slice().first_chunk().filter(|_| is_comparison(test))?;
            let (moved, limit) = if mentions(left, counter) { (left, right) } else { (right, left) };
            let (ahead, _) =
                offset(moved, Some(counter)).filter(|_| self.is_fixed(limit) && limit.sort == counter.sort)?;
            let beyond = if test.op == Op::LessOrEqual { stride.signum() } else { 0 };
            Some((limit.plus(beyond.checked_sub(ahead)?), limit.clone()))
        })
    }
}

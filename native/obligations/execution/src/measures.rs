//! Shows that a loop ends, by its `decreases` or else by guesses.

use crate::Execution;
use crate::walk::Walk;
use byteback_classfile::Type;
use byteback_guesses::{Course, Round};
use byteback_hierarchy::Result;
use byteback_logic::{Scope, Variables};
use byteback_model::{Finding, FindingKind};
use byteback_proof::{GuessId, Shown};
use byteback_vimp::{Expr, LoopId, Sort, may_repeat};

/// How things stood at the start of a round or a call.
pub enum Progress {
    /// The value of each part of a measure.
    Stated(Vec<Expr>),
    /// Each course with the value of its term, and the guess that it never turns back.
    Guessed(Vec<(Course, Expr, GuessId)>),
}

/// That one measure is below another: at the first part in which they differ, the earlier is not negative and the
/// later is smaller. A part that a measure lacks is above every number.
pub fn is_below(later: &[Expr], earlier: &[Expr]) -> Expr {
    let wide = |part: &Expr| if part.sort == Sort::Int { part.convert(&Type::Long) } else { part.clone() };
    later.iter().zip(earlier).rfold(Expr::bool(later.len() > earlier.len()), |rest, (later, earlier)| {
        let (later, earlier) =
            if later.sort == earlier.sort { (later.clone(), earlier.clone()) } else { (wide(later), wide(earlier)) };
        let has_shrunk = Expr::integer(0, earlier.sort).at_most(&earlier).and(&later.less(&earlier));
        has_shrunk.or(&later.same(&earlier).and(&rest))
    })
}

impl Execution<'_> {
    fn value_in(&mut self, variables: &Variables, expr: &Expr) -> Result<Expr> {
        let value = self.logic.evaluate(expr, &Scope::new(variables, self.logic.state.heap(), self.entry))?;
        Ok(self.logic.state.named("measure", value))
    }

    /// Notes where each course stands now.
    pub fn follow_courses(&mut self, courses: Vec<Course>, variables: &Variables) -> Result<Progress> {
        let follow = |course: Course| {
            let value = self.value_in(variables, &course.term)?;
            Ok((course, value, self.logic.state.new_guess()))
        };
        courses.into_iter().map(follow).collect::<Result<_>>().map(Progress::Guessed)
    }

    /// That one of the courses has moved on, of those that never turn back. Nothing is asked unless `counts` holds.
    pub fn has_advanced(
        &mut self,
        courses: &[(Course, Expr, GuessId)],
        variables: &Variables,
        counts: &Expr,
    ) -> Result<Expr> {
        let mut has_advanced = Expr::bool(false);
        for (course, before, guess) in courses {
            let (is_steady, has_moved) = course.trend.compare(before, &self.value_in(variables, &course.term)?);
            let state = &mut self.logic.state;
            state.check_guess(*guess, &counts.implies(&is_steady));
            // Nothing is known of it once the guess is dropped.
            let is_kept = state.scalar("kept", Sort::Bool);
            state.assume_guess(*guess, is_kept.clone());
            has_advanced = has_advanced.or(&is_kept.and(&has_moved));
        }
        Ok(has_advanced)
    }

    /// At the head, for each round that is unrolled and for the one that stands for all others.
    pub(crate) fn start_round(&mut self, walk: &mut Walk, id: LoopId) -> Result<()> {
        let (activation, this) = (walk.activation, &walk.activation.body.loops[id]);
        // A model's loop stands for the work of a library method, which is listed as assumed to end.
        let must_guess = self.must_end && walk.loops[id].is_some() && walk.modelled().is_none();
        walk.progress[id] = match &this.measure {
            _ if !activation.is_own => None,
            Some(statement) => {
                let parts = statement.action.operands().into_iter().flat_map(|measure| &measure.args[1..]);
                Some(Progress::Stated(parts.map(|part| self.value_in(&walk.variables, part)).collect::<Result<_>>()?))
            }
            None if must_guess => {
                let frame = self.program.loop_effects(&self.logic.begun(), activation.body, id, true)?.frame;
                let round = Round::new(self.program, activation.method, activation.body, id, &frame);
                Some(self.follow_courses(round.courses(self.logic.state.arithmetic), &walk.variables)?)
            }
            None => None,
        };
        Ok(())
    }

    /// At a back edge. A round owes nothing if the loop is left before the next has begun.
    pub(crate) fn end_round(&mut self, walk: &Walk, id: LoopId, variables: &Variables) -> Result<()> {
        let (body, class) = (walk.activation.body, walk.activation.class);
        match (&walk.progress[id], &body.loops[id].measure) {
            (Some(Progress::Stated(before)), Some(statement)) => {
                let operands = statement.action.operands().into_iter().flat_map(|measure| &measure.args);
                let values: Vec<_> = operands.map(|each| self.value_in(variables, each)).collect::<Result<_>>()?;
                let holds = values[0].implies(&is_below(&values[1..], before));
                self.logic.state.assert_aside(&holds, shown_measures(before, &values[1..]), || Finding {
                    subject: "loop".to_owned(),
                    label: "this may be negative, or no smaller in the next round".to_owned(),
                    ..Finding::new(
                        FindingKind::Termination,
                        walk.position_of(statement.line),
                        "the loop's measure may not decrease",
                    )
                });
            }
            (Some(Progress::Guessed(courses)), _) => {
                let repeats = self.value_in(variables, &may_repeat(class, body, id, None))?;
                let holds = repeats.implies(&self.has_advanced(courses, variables, &repeats)?);
                let head = &body.blocks[body.loops[id].head];
                let at = walk.position_of(head.statements.first().map_or(head.line, |first| first.line));
                self.logic.state.assert_aside(&holds, Vec::new(), || Finding {
                    subject: "loop".to_owned(),
                    label: "no number is known to move one way in each round".to_owned(),
                    help: vec!["if it does end, start its body with `decreases`".to_owned()],
                    ..Finding::new(FindingKind::Termination, at, "the loop may never end")
                });
            }
            _ => {}
        }
        Ok(())
    }
}

/// For a counterexample.
pub fn shown_measures(earlier: &[Expr], later: &[Expr]) -> Shown {
    let mut all = Shown::new();
    for (name, parts) in [("measure", earlier), ("next measure", later)] {
        for (part, number) in parts.iter().zip(1..) {
            let name = if parts.len() > 1 { format!("{name} {number}") } else { name.to_owned() };
            all.push((name, part.sort.widest(), part.clone()));
        }
    }
    all
}

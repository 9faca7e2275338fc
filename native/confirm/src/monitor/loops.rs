//! The invariants and measures of loops.
//!
//! Nested loops of the source that start at one instruction are one loop here. Only a head with a single way back to it
//! is known to be one loop's, since `continue outer` compiles to the same jump as `continue`.

use super::clauses::{Truth, both, either};
use super::{Monitor, Place, story};
use byteback_classfile::Type;
use byteback_interpreter::{Frame, Machine, Run, Value};
use byteback_languages::instructions;
use byteback_model::FindingKind::{self, InvariantEntry, InvariantExit, InvariantStep, Termination};
use byteback_vimp::{BlockId, Body, End, LoopId, Statement};

/// At the first part in which they differ, the earlier is not negative and the later is smaller.
pub fn is_below(later: &[Value], earlier: &[Value]) -> Truth {
    later.iter().zip(earlier).rfold(Some(false), |rest, (later, earlier)| {
        let (later, earlier) = later.integer().zip(earlier.integer())?;
        either(Some(0 <= earlier && later < earlier), both(Some(later == earlier), rest))
    })
}

pub fn shown(earlier: &[Value], later: &[Value]) -> Vec<(String, Type, Value)> {
    let mut all = Vec::new();
    for (name, parts) in [("measure", earlier), ("next measure", later)] {
        for (part, number) in parts.iter().zip(1..) {
            let name = if parts.len() > 1 { format!("{name} {number}") } else { name.to_owned() };
            all.push((name, if matches!(part, Value::Long(_)) { Type::Long } else { Type::Int }, *part));
        }
    }
    all
}

fn has_one_back_edge(body: &Body, id: LoopId) -> bool {
    let this = &body.loops[id];
    this.blocks.iter().flat_map(|block| body.blocks[*block].successors()).filter(|to| *to == this.head).count() == 1
}

/// Whether each round gets past the statement's place in the code, so that no inner loop with this head ends before it.
/// Each arrival at the head then enters or repeats the statement's own loop.
fn is_of_innermost(frame: &Frame, id: LoopId, statement: &Statement) -> bool {
    let (body, this) = (&frame.routine.body, &frame.routine.body.loops[id]);
    let later = statement.instruction + 1..instructions(&frame.routine.method).len();
    let head = &body.blocks[this.head];
    // Such a head may stand for the several entries of an irreducible loop.
    if head.statements.is_empty() && matches!(head.end, End::Switch(..)) {
        return false;
    }
    let (mut met, mut next) = (vec![this.head], 0);
    while let Some(block) = met.get(next).map(|it| &body.blocks[*it]) {
        next += 1;
        if block.statements.iter().any(|it| later.contains(&it.instruction)) {
            continue;
        }
        for target in block.successors().filter(|it| this.blocks.contains(it)) {
            if target == this.head {
                return false;
            }
            met.extend((!met.contains(&target)).then_some(target));
        }
    }
    true
}

impl Monitor {
    /// Without a target, an exception leaves the body.
    pub(super) fn follow_edge(&self, machine: &mut Machine, frame: &Frame, target: Option<BlockId>) -> Run<()> {
        let body = &frame.routine.body;
        if body.loops.is_empty() || !self.has_findings(&[InvariantEntry, InvariantStep, InvariantExit, Termination]) {
            return Ok(());
        }
        let Some(place) = self.own_place(frame) else { return Ok(()) };
        let is_around = |block: BlockId, id: LoopId| body.loops_around(block).any(|around| around == id);
        for id in body.loops_around(frame.block).take_while(|id| target.is_none_or(|target| !is_around(target, *id))) {
            self.check_loop_invariants(machine, frame, id, InvariantExit, &place)?;
        }
        let entered =
            target.and_then(|target| body.blocks[target].innermost_loop.filter(|id| body.loops[*id].head == target));
        let Some(id) = entered else { return Ok(()) };
        let is_repeated = is_around(frame.block, id);
        self.check_loop_invariants(
            machine,
            frame,
            id,
            if is_repeated { InvariantStep } else { InvariantEntry },
            &place,
        )?;
        self.check_measure(machine, frame, id, is_repeated, &place)
    }

    fn check_loop_invariants(
        &self,
        machine: &mut Machine,
        frame: &Frame,
        id: LoopId,
        kind: FindingKind,
        place: &Place,
    ) -> Run<()> {
        let this = &frame.routine.body.loops[id];
        let last_round = this.last_round.as_ref().filter(|last| kind == InvariantExit && last.block == frame.block);
        for invariant in &this.invariants {
            let Some(finding) = self.find(kind, &Place { line: invariant.line, ..place.clone() }, |_| true) else {
                continue;
            };
            for condition in invariant.action.operands() {
                let condition = &last_round.map_or_else(|| condition.clone(), |last| last.after_step(condition));
                if machine.specified(condition, &frame.scope())?.truth() == Some(false) {
                    let is_due = kind == InvariantEntry
                        || has_one_back_edge(&frame.routine.body, id)
                        || kind == InvariantStep && is_of_innermost(frame, id, invariant);
                    self.hit(is_due.then_some(finding), None, |hit| hit.values = story::locals_in(frame, condition));
                }
            }
        }
        Ok(())
    }

    fn check_measure(
        &self,
        machine: &mut Machine,
        frame: &Frame,
        id: LoopId,
        is_repeated: bool,
        place: &Place,
    ) -> Run<()> {
        let Some(statement) = &frame.routine.body.loops[id].measure else { return Ok(()) };
        let finding =
            self.find(Termination, &Place { line: statement.line, ..place.clone() }, |it| it.subject == "loop");
        let operands =
            statement.action.operands().into_iter().flat_map(|measure| &measure.args).filter(|_| finding.is_some());
        let values = operands.map(|each| machine.specified(each, &frame.scope())).collect::<Run<Vec<_>>>()?;
        let Some((goes_on, next)) = values.split_first() else { return Ok(()) };
        let mut state = self.state.borrow_mut();
        let earlier =
            state.stack.last_mut().and_then(|it| it.measures.insert(id, next.to_vec())).filter(|_| is_repeated);
        drop(state);
        if let Some(earlier) = earlier.filter(|it| goes_on.truth() == Some(true) && is_below(next, it) == Some(false)) {
            let finding = finding.filter(|_| has_one_back_edge(&frame.routine.body, id));
            self.hit(finding, None, |hit| hit.values = shown(&earlier, next));
        }
        Ok(())
    }
}

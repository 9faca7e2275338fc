//! Takes the holdings through a body.

use super::holdings::Holdings;
use super::origins::{Argument, Origin, Origins, Part, as_parameter, only};
use super::summary::{Summary, new_at};
use super::{Aliasing, Concern, Route, Spot, Step, Subject};
use crate::fixpoint::Lookup;
use crate::{Program, is_model_field};
use byteback_classfile::Type;
use byteback_hierarchy::Result;
use byteback_vimp::{Action, BlockId, End, Expr, Region, Sort, Var};
use rustc_hash::FxHashMap;

/// A result that is nested more deeply counts as kept.
const MAX_RESULT_LEVELS: usize = 4;

pub struct Flow<'a, 'b> {
    pub program: &'a Program,
    pub subject: Subject<'a>,
    pub lookup: Lookup<'b, Summary>,
    pub now: Holdings,
    pub spot: Spot,
    pub step: Step,
    pub summary: Summary,
    entries: FxHashMap<BlockId, Holdings>,
    has_changed: bool,
}

pub fn analyse(program: &Program, subject: Subject, lookup: Lookup<Summary>) -> Result<(Aliasing, Summary)> {
    let (body, (now, spot, step, summary)) = (subject.body, Default::default());
    let parameters =
        (0..body.parameters).map(|index| (Var(index as u32), only(Origin::Argument(Argument::itself(index)))));
    let variables = parameters.filter(|(var, _)| body.value(*var).sort == Sort::Ref).collect();
    let entries = FxHashMap::from_iter([(0, Holdings { variables, ..Holdings::default() })]);
    let mut flow = Flow { program, subject, lookup, now, spot, step, summary, entries, has_changed: true };
    let mut aliasing = Aliasing::default();
    while std::mem::take(&mut flow.has_changed) {
        body.order.iter().try_for_each(|block| flow.run_block(*block, &mut aliasing))?;
        flow.has_changed &= !body.loops.is_empty();
    }
    Ok((aliasing, flow.summary))
}

impl Flow<'_, '_> {
    fn run_block(&mut self, id: BlockId, aliasing: &mut Aliasing) -> Result<()> {
        let block = &self.subject.body.blocks[id];
        self.now = self.entries.get(&id).cloned().unwrap_or_default();
        for index in 0..=block.statements.len() {
            self.spot = (id, index);
            match block.statements.get(index) {
                Some(statement) => self.run(&statement.action)?,
                None => self.end(&block.end),
            }
            let has_kept_receiver = self.now.has_kept_receiver;
            aliasing.steps.insert(self.spot, Step { has_kept_receiver, ..std::mem::take(&mut self.step) });
        }
        Ok(())
    }

    fn enter(&mut self, block: BlockId, holdings: &Holdings) {
        let body = self.subject.body;
        let defined = body.blocks[block].defined.as_ref();
        let is_defined = |var: Var| (var.0 as usize) < body.parameters || defined.is_none_or(|all| all.contains(&var));
        let entry = self.entries.entry(block).or_default();
        let before = entry.clone();
        entry.include(holdings, |var| is_defined(var) || var == body.caught);
        self.has_changed |= before != *entry;
    }

    fn enter_handlers(&mut self) {
        let body = self.subject.body;
        for handler in &body.blocks[self.spot.0].handlers {
            let mut holdings = self.now.clone();
            holdings.variables.insert(body.caught, only(Origin::Other));
            self.enter(handler.target, &holdings);
        }
    }

    pub fn origins(&self, expr: &Expr) -> Origins {
        self.now.of(self.program, expr)
    }

    pub fn elements(&self, containers: &Origins) -> Origins {
        self.now.elements(self.program, containers)
    }

    fn run(&mut self, action: &Action) -> Result<()> {
        // A callee may throw before it has done anything, or after it has done all.
        if action.may_raise() {
            self.enter_handlers();
        }
        let result = self.result_of(action)?;
        if action.may_raise() {
            self.enter_handlers();
        }
        if let Some(var) = action.assigned().filter(|var| self.subject.body.value(*var).sort == Sort::Ref) {
            self.now.variables.insert(var, result);
        }
        Ok(())
    }

    fn result_of(&mut self, action: &Action) -> Result<Origins> {
        let made = |level: usize| Origin::New((self.spot, level as u8));
        match action {
            Action::Assign(_, value) => return Ok(self.origins(value)),
            Action::New(_, Type::Class(class), _) if !self.program.hierarchy.is_system(class) => {}
            Action::New(_, _, lengths) => {
                let rows: Vec<Origin> = (0..lengths.len().max(1)).map(made).collect();
                (1..rows.len())
                    .for_each(|level| self.now.put((self.spot, level as u8 - 1), &only(rows[level].clone())));
                return Ok(only(rows[0].clone()));
            }
            Action::CloneArray(_, element, original) => {
                let copy = made(0);
                if Sort::of(element) == Sort::Ref {
                    self.now.put((self.spot, 0), &self.elements(&self.origins(original)));
                }
                return Ok(only(copy));
            }
            Action::Write(region, keys, value) => self.assign(region, keys.first(), value),
            Action::CopyArray(element, args) => {
                self.write_region(&Region::elements(element), &args[2]);
                if Sort::of(element) == Sort::Ref {
                    self.store(&self.origins(&args[2]), &self.elements(&self.origins(&args[0])), None);
                }
            }
            Action::Call(_, callee, args) => return self.call(callee, args),
            Action::Opaque { args, .. } => {
                self.note_arguments(args);
                args.iter().for_each(|arg| self.hand_on(&self.origins(arg)));
            }
            Action::Lambda(_, _, captured) => {
                captured.iter().for_each(|value| self.keep(&self.origins(value), &Route::Captured));
            }
            Action::Arbitrary(..) | Action::Check(..) | Action::Overflow(_) | Action::Owed(..) | Action::Known(_) => {}
            Action::Ghost(..) | Action::AssertFails => {}
        }
        Ok(only(Origin::Other))
    }

    fn assign(&mut self, region: &Region, object: Option<&Expr>, value: &Expr) {
        let values = self.origins(value);
        match (region, object) {
            (Region::Elements(_), Some(array)) => {
                self.write_region(region, array);
                if value.sort == Sort::Ref {
                    self.store(&self.origins(array), &values, Some(value));
                }
            }
            (Region::Field(field), Some(object)) if is_model_field(field) => self.write_region(region, object),
            (Region::Field(field), Some(object)) if self.program.ownership(field).is_some() => {
                let part = Part { field: field.clone(), level: 0, owner: as_parameter(&self.origins(object)) };
                self.adopt(&values, &part, Some(value));
            }
            _ => self.keep(&values, &Route::Stored),
        }
    }

    fn end(&mut self, end: &End) {
        match end {
            End::Return(Some(result)) if result.sort == Sort::Ref => self.give(result),
            End::Throw(exception) => {
                self.keep(&self.origins(exception), &Route::Stored);
                self.enter_handlers();
            }
            end => end.targets().into_iter().for_each(|target| self.enter(target, &self.now.clone())),
        }
    }

    fn give(&mut self, result: &Expr) {
        let parts = self.now.reach(self.program, &self.origins(result)).parts;
        if !parts.is_empty() && self.subject.method.is_none_or(|method| self.program.has_unverified_callers(method)) {
            self.step.concerns.extend(parts.into_iter().map(|part| Concern::Lost(part, Route::Returned)));
        }
        let levels = self.by_level(self.origins(result)).unwrap_or_else(|| {
            self.keep(&self.origins(result), &Route::Stored);
            vec![self.origins(result)]
        });
        self.summary.may_give(&levels);
    }

    /// A result as a summary has it, unless some new container is at two levels of it.
    fn by_level(&self, mut values: Origins) -> Option<Vec<Origins>> {
        let (mut levels, mut seen) = (Vec::new(), Origins::new());
        while !values.is_empty() {
            let (new, mut level): (Origins, Origins) =
                values.into_iter().partition(|each| matches!(each, Origin::New(_)));
            if !seen.is_disjoint(&new) || levels.len() == MAX_RESULT_LEVELS {
                return None;
            }
            level.extend((!new.is_empty()).then(|| new_at(levels.len())));
            levels.push(level);
            values = self.elements(&new);
            seen.extend(new);
        }
        Some(levels)
    }
}

//! What the statements do to the arrays and collections that instances own.

use super::leaks::{report_loss, report_sharing, type_of};
use byteback_analysis::{Aliasing, Concern, Part, Reach, Route};
use byteback_classfile::Type;
use byteback_execution::{Call, Statement};
use byteback_hierarchy::{FieldId, Result};
use byteback_logic::{Logic, Scope};
use byteback_state::Scoped;
use byteback_vimp::{Expr, Region, Var};
use std::collections::BTreeSet;
use std::sync::Arc;

#[derive(Default)]
pub struct Confinement {
    own: Running,
    /// The bodies that are inlined around the current statement, the outermost first.
    inlined: Vec<Running>,
    /// For a reference that may be in this field, the term that stands for its owner among the objects up to the newest.
    owners: Scoped<(Expr, FieldId, Expr), Expr>,
}

/// A body, and what its current statement is about to do.
#[derive(Default)]
struct Running {
    aliasing: Option<Arc<Aliasing>>,
    /// What each parameter may be or hold, in terms of the code under proof. `None` for that code itself.
    parameters: Option<Vec<Reach>>,
    /// The same for each argument of the statement.
    arguments: Vec<Reach>,
    /// The invariants that it may break, each with the instance.
    written: Vec<(usize, Expr)>,
    disturbed: Vec<(usize, Expr)>,
    handed_on: BTreeSet<Part>,
}

impl Running {
    fn in_outer_terms(&self, reach: &Reach) -> Reach {
        let Some(parameters) = &self.parameters else { return reach.clone() };
        let mut outer = Reach { parts: reach.parts.clone(), ..Reach::default() };
        for given in reach.parameters.iter().filter_map(|index| parameters.get(*index)) {
            outer.parameters.extend(&given.parameters);
            outer.parts.extend(given.parts.iter().cloned());
        }
        outer
    }
}

impl Confinement {
    fn running(&self) -> &Running {
        self.inlined.last().unwrap_or(&self.own)
    }

    fn running_mut(&mut self) -> &mut Running {
        self.inlined.last_mut().unwrap_or(&mut self.own)
    }

    /// The current statement's callee is inlined.
    pub fn enter(&mut self) {
        let parameters = Some(self.running().arguments.clone());
        self.inlined.push(Running { parameters, ..Running::default() });
    }

    pub fn leave(&mut self) {
        self.inlined.pop();
    }

    /// Gives whether the body's first parameter may have been kept, by the end of the statement.
    pub fn before_statement(&mut self, logic: &mut Logic, statement: &Statement) -> Result<bool> {
        let Running { aliasing, parameters, .. } = std::mem::take(self.running_mut());
        let aliasing = aliasing.map_or_else(|| logic.program.aliasing(statement.activation.subject()), Ok)?;
        let mut now = Running { aliasing: Some(aliasing.clone()), parameters, ..Running::default() };
        let step = aliasing.at(statement.spot);
        now.arguments = step.iter().flat_map(|step| &step.arguments).map(|each| now.in_outer_terms(each)).collect();
        for concern in step.iter().flat_map(|step| &step.concerns) {
            self.take_up(logic, statement, concern, &mut now)?;
        }
        *self.running_mut() = now;
        Ok(step.is_some_and(|step| step.has_kept_receiver))
    }

    fn take_up(
        &mut self,
        logic: &mut Logic,
        statement: &Statement,
        concern: &Concern,
        now: &mut Running,
    ) -> Result<()> {
        let (is_own, at) = (statement.activation.is_own, || statement.activation.position_of(statement.line));
        match concern {
            Concern::Written(part, operand) | Concern::Disturbed(part, operand) if logic.is_watching() => {
                let owner = self.owner_of(logic, statement, part, operand)?;
                let list = if matches!(concern, Concern::Written(..)) { &mut now.written } else { &mut now.disturbed };
                list.extend(logic.program.invariants_over(part).iter().map(|invariant| (*invariant, owner.clone())));
            }
            // An inlined callee answers for its own parts, and its caller for those that it has lent.
            Concern::HandedOn(reach) => {
                let parts = if is_own { reach.parts.clone() } else { BTreeSet::new() };
                let parts = now.in_outer_terms(&Reach { parts, parameters: reach.parameters.clone() }).parts;
                now.handed_on.extend(parts);
            }
            Concern::Lost(part, route) if is_own => {
                // A bridge has only the line of its class.
                let bridge = statement.activation.method.filter(|method| method.access.is_bridge());
                let target = bridge.map(|bridge| logic.program.hierarchy.bridge_target(bridge)).transpose()?.flatten();
                report_loss(logic, part, route, &target.map_or_else(at, |target| target.position()));
            }
            Concern::Shared(part, operand) if is_own => {
                let value = operand.as_ref().map(|operand| evaluate(logic, statement, operand)).transpose()?;
                let is_harmless = value.as_ref().map(|value| logic.never_changes(value, type_of(part))).transpose()?;
                let method = statement.activation.method.filter(|method| !method.access.is_private());
                let is_parameter = method.is_some() && value.is_some_and(|value| logic.state.is_argument(&value));
                report_sharing(logic, part, &is_harmless.unwrap_or(Expr::bool(false)), is_parameter, &at());
            }
            Concern::Written(..) | Concern::Disturbed(..) | Concern::Lost(..) | Concern::Shared(..) => {}
        }
        Ok(())
    }

    /// A part has one owner at most. Where none of the instances at hand holds it, the term may be any instance, so
    /// what is proved of it is proved of the real one.
    fn owner_of(&mut self, logic: &mut Logic, statement: &Statement, part: &Part, operand: &Expr) -> Result<Expr> {
        if let Some(owner) = part.owner.and_then(|index| statement.variables.get(&Var(index as u32))) {
            return Ok(owner.clone());
        }
        let newest = logic.state.newest(logic.state.heap());
        let key = (evaluate(logic, statement, operand)?, part.field.clone(), newest.clone());
        if let Some(known) = logic.state.recall(&self.owners, &key) {
            return Ok(known.clone());
        }
        let (class, heap) = (Type::Class(part.field.class.name.clone()), logic.state.heap());
        let mut owner = logic.arbitrary("owner", &class)?;
        let held = logic.state.region_in(heap, &Region::Field(part.field.clone()));
        let invariant = logic.program.invariants_over(part)[0];
        for seen in logic.all_watched().iter().filter(|each| each.invariant == invariant).map(|each| &each.object) {
            let holds_it =
                Expr::all([logic.instance_of(seen, &class)?, seen.at_most(&newest), held.select(seen).same(&key.0)]);
            owner = holds_it.choose(seen, &owner);
        }
        let owner = logic.state.named("owner", owner);
        self.owners.insert(logic.state.block(), key, owner.clone());
        Ok(owner)
    }

    /// Before the current statement writes.
    pub fn open_written(&self, logic: &mut Logic) -> Result<()> {
        let mut written = self.running().written.iter();
        written.try_for_each(|(invariant, owner)| logic.open(*invariant, owner, &Expr::bool(true)))
    }

    /// The invariants that the current statement's callee may break by writing its arguments, each with the instance.
    pub fn lent(&self, is_unframed: bool) -> Vec<(usize, Expr)> {
        let now = self.running();
        now.written.iter().chain(now.disturbed.iter().filter(|_| is_unframed)).cloned().collect()
    }

    /// Whether the current statement may give the receiver of the code under proof to its callee.
    pub fn may_pass_receiver(&self) -> bool {
        self.running().arguments.iter().any(|argument| argument.parameters.contains(&0))
    }

    /// On a path on which the callee keeps to no frame.
    pub fn check_handed_on(&self, logic: &mut Logic, call: &Call) {
        for part in &self.running().handed_on {
            report_loss(logic, part, &Route::Kept(call.name.to_owned()), call.at);
        }
    }
}

fn evaluate(logic: &mut Logic, statement: &Statement, operand: &Expr) -> Result<Expr> {
    let heap = logic.state.heap();
    logic.evaluate(operand, &Scope::new(statement.variables, heap, heap))
}

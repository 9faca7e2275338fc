//! The obligations that an open instance holds its invariant again.

use super::ClassInvariants;
use byteback_execution::Way;
use byteback_hierarchy::{MethodId, Result, position, simple_name};
use byteback_logic::{Logic, Watched};
use byteback_model::{Finding, FindingKind, Position, Promise};
use byteback_vimp::Expr;

impl ClassInvariants {
    fn finding_for(&self, logic: &mut Logic, index: usize, at: &Position, moment: &str) -> Finding {
        let invariant = &logic.program.invariants()[index];
        let class = simple_name(&invariant.class.name);
        let near =
            MethodId::all(&invariant.class).map(|method| method.position()).filter(|start| start.line.is_some()).min();
        let near = near.unwrap_or_else(|| position(&invariant.class, 0));
        Finding {
            subject: format!("{class} {}", invariant.name),
            promise: Some(Promise {
                near,
                member: class.to_owned(),
                annotation: "Invariant",
                predicate: Some(invariant.name.to_string()),
            }),
            ..Finding::new(
                FindingKind::ClassInvariant,
                at.clone(),
                format!("class invariant `{}` of `{class}` may not hold {moment}", invariant.name),
            )
        }
    }

    pub(super) fn assert_closed(
        &self,
        logic: &mut Logic,
        watched: &Watched,
        is_owed: &Expr,
        at: &Position,
        moment: &str,
        label: &str,
    ) -> Result<()> {
        if !logic.state.simplified(is_owed).is_false() {
            let holds =
                is_owed.implies(&logic.invariant_holds(watched.invariant, &watched.object, logic.state.heap())?);
            let finding = Finding { label: label.to_owned(), ..self.finding_for(logic, watched.invariant, at, moment) };
            logic.state.assert(&holds, Vec::new(), || finding);
        }
        Ok(())
    }

    pub(super) fn restore_invariants(&self, logic: &mut Logic, ways: &[Way]) -> Result<()> {
        for watched in logic.all_watched() {
            let mut is_owed = logic.state.flag(watched.open);
            if let Some(exempt) = &self.exempt
                && (ways[0].thrown.is_some() || !exempt.established.contains(&watched.invariant))
            {
                is_owed = is_owed.and(&watched.object.same(&exempt.object).not());
            }
            if !is_owed.is_false() {
                let holds =
                    is_owed.implies(&logic.invariant_holds(watched.invariant, &watched.object, logic.state.heap())?);
                let findings: Vec<Finding> = ways
                    .iter()
                    .map(|way| {
                        self.finding_for(
                            logic,
                            watched.invariant,
                            &way.position,
                            &format!("when {} {}", self.debtor.name, way.action()),
                        )
                    })
                    .collect();
                for (way, finding) in ways.iter().zip(findings) {
                    let label = way.finding(finding.kind, "", String::new()).label;
                    logic.state.assert_aside(&way.taken.implies(&holds), Vec::new(), || Finding { label, ..finding });
                }
            }
        }
        Ok(())
    }
}

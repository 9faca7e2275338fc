//! The obligations that an open instance holds its invariant again.

use super::Watched;
use crate::Builder;
use crate::duties::exits::Way;
use byteback_hierarchy::{MethodId, Result, position, simple_name};
use byteback_model::{Finding, FindingKind, Position, Promise};
use byteback_vimp::Expr;

impl Builder<'_> {
    fn finding_for(&self, index: usize, at: &Position, moment: &str) -> Finding {
        let invariant = &self.program.invariants()[index];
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
        &mut self,
        watched: &Watched,
        is_owed: &Expr,
        at: &Position,
        moment: &str,
        label: &str,
    ) -> Result<()> {
        if !self.graph.simplified(is_owed).is_false() {
            let holds = is_owed.implies(&self.invariant_holds(watched.invariant, &watched.object, self.heap)?);
            let finding = Finding { label: label.to_owned(), ..self.finding_for(watched.invariant, at, moment) };
            self.assert(&holds, Vec::new(), || finding);
        }
        Ok(())
    }

    pub(crate) fn restore_invariants(&mut self, ways: &[Way]) -> Result<()> {
        for watched in self.duty.watch.watched.clone() {
            let mut is_owed = self.flag(watched.open);
            if let Some(exempt) = &self.duty.watch.exempt
                && (ways[0].thrown.is_some() || !exempt.established.contains(&watched.invariant))
            {
                is_owed = is_owed.and(&watched.object.same(&exempt.object).not());
            }
            if !is_owed.is_false() {
                let holds = is_owed.implies(&self.invariant_holds(watched.invariant, &watched.object, self.heap)?);
                let findings: Vec<Finding> = ways
                    .iter()
                    .map(|way| {
                        self.finding_for(
                            watched.invariant,
                            &way.position,
                            &format!("when {} {}", self.duty.name, way.action()),
                        )
                    })
                    .collect();
                for (way, finding) in ways.iter().zip(findings) {
                    let label = way.finding(finding.kind, "", String::new()).label;
                    self.assert_aside(&way.taken.implies(&holds), Vec::new(), || Finding { label, ..finding })?;
                }
            }
        }
        Ok(())
    }
}

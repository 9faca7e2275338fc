//! What has been found of one body, and how the body comes to say it to a proof.

use super::trace::Spot;
use crate::Program;
use byteback_hierarchy::{FieldId, MethodId};
use byteback_model::Finding;
use byteback_nullness::Presence;
use byteback_vimp::{Action, Block, Body, Callee, Expr, Op, Sort, Statement};
use std::collections::BTreeSet;
use std::sync::Arc;

/// Something that is not null at a statement.
#[derive(Clone, PartialEq)]
pub(super) enum Fact {
    Before(Expr),
    Result,
    /// The result, if the test held of the receiver.
    Found(Presence),
}

/// The declarations that other methods prove, and that this one counts on.
#[derive(Clone, Default)]
pub struct Reliance {
    pub parameters: BTreeSet<MethodId>,
    pub results: BTreeSet<MethodId>,
    pub fields: BTreeSet<FieldId>,
}

pub(super) struct Record {
    pub method: MethodId,
    /// The method in whose report it goes: itself, unless it is the body of a lambda.
    pub owner: MethodId,
    pub known: Vec<(Spot, Fact)>,
    /// What only a proof can settle.
    pub owed: Vec<(Spot, Expr, Finding)>,
    /// What no proof can mend.
    pub findings: Vec<Finding>,
    /// Whether any nullness is declared of it or of what it uses.
    pub is_concerned: bool,
    pub assumed_non_null: BTreeSet<String>,
    pub assumed_set: BTreeSet<String>,
    pub reliance: Reliance,
    pub gives_no_null: bool,
    /// The fields into which it may put null.
    pub clears: Vec<FieldId>,
}

impl Record {
    pub fn new(method: &MethodId, owner: &MethodId) -> Record {
        let (known, owed, findings, is_concerned, assumed_non_null, assumed_set, reliance, gives_no_null, clears) =
            Default::default();
        let (method, owner) = (method.clone(), owner.clone());
        Record {
            method,
            owner,
            known,
            owed,
            findings,
            is_concerned,
            assumed_non_null,
            assumed_set,
            reliance,
            gives_no_null,
            clears,
        }
    }

    /// No proof goes through the code of a lemma.
    pub fn owe(&mut self, body: &Body, spot: Spot, holds: Option<Expr>, finding: Finding) {
        match holds.filter(|_| !body.blocks[spot.0].is_shadow) {
            Some(holds) if self.owed.iter().any(|(at, known, _)| (at, known) == (&spot, &holds)) => {}
            Some(holds) => self.owed.push((spot, holds, finding)),
            None => self.findings.push(finding),
        }
    }
}

/// Where a statement of the lifted body is in one that has more `Known` statements.
fn index_in(lifted: &[Statement], index: usize, grown: &[Statement]) -> usize {
    let is_real = |statement: &Statement| !matches!(statement.action, Action::Known(_));
    let rank = lifted[..index].iter().filter(|each| is_real(each)).count();
    (0..grown.len()).filter(|at| is_real(&grown[*at])).nth(rank).unwrap_or(grown.len())
}

impl Program {
    /// `records` are those of each time that the body was typed. It owes what any says, and knows what all do.
    pub(super) fn with_notes(&self, lifted: &Body, plain: Arc<Body>, records: &[&Record]) -> Arc<Body> {
        let Some((first, others)) = records.split_first() else { return plain };
        let known = first.known.iter().filter(|note| others.iter().all(|other| other.known.contains(note)));
        let place = |(block, index): Spot| {
            (block, index_in(&lifted.blocks[block].statements, index, &plain.blocks[block].statements))
        };
        let mut body = Body::clone(&plain);
        // Each with the statement that it is for, and whether it follows that.
        let mut added: Vec<(Spot, bool, Action)> = Vec::new();
        for (spot, fact) in known {
            let at = place(*spot);
            let action = plain.blocks[at.0].statements.get(at.1).map(|statement| &statement.action);
            let result = action.and_then(Action::assigned).map(|var| plain.value(var).non_null());
            match (fact, action, result) {
                (Fact::Before(value), ..) => added.push((at, false, Action::Known(value.non_null()))),
                (Fact::Result, _, Some(holds)) => added.push((at, true, Action::Known(holds))),
                (Fact::Found(presence), Some(Action::Call(_, callee, args)), Some(holds)) => {
                    let Some(test) = self.presence_test(*presence, callee, args) else { continue };
                    let was_there = body.add_variable(Sort::Bool);
                    added.push((at, false, Action::Assign(was_there, test)));
                    added.push((at, true, Action::Known(body.value(was_there).implies(&holds))));
                }
                _ => {}
            }
        }
        for (spot, holds, finding) in records.iter().flat_map(|record| &record.owed) {
            added.push((place(*spot), false, Action::Owed(holds.clone(), Arc::new(finding.clone()))));
        }
        // From the end, so that no statement moves before its turn.
        added.sort_by_key(|(at, follows, _)| (*at, *follows));
        for ((block, index), follows, action) in added.into_iter().rev() {
            let Block { statements, line, .. } = &plain.blocks[block];
            let beside = statements.get(index).or(statements.last());
            let line = statements.get(index).map_or(*line, |statement| statement.line);
            let statement = Statement { action, line, instruction: beside.map_or(0, |it| it.instruction) };
            body.blocks[block].statements.insert(index + usize::from(follows), statement);
        }
        Arc::new(body)
    }

    fn presence_test(&self, presence: Presence, callee: &Callee, args: &[Expr]) -> Option<Expr> {
        let (name, count) = match presence {
            Presence::ContainsKey => ("containsKey", 2),
            Presence::NotEmpty => ("isEmpty", 1),
            Presence::IsArray => ("isArray", 1),
        };
        let supertypes = self.hierarchy.supertypes(&self.hierarchy.class(&callee.class).ok()?).ok()?;
        let is_test =
            |each: &byteback_classfile::Method| &*each.name == name && each.signature.parameters.len() + 1 == count;
        let method = supertypes.iter().find_map(|class| MethodId::find(class, is_test))?;
        let test = Callee { dispatched: method.is_virtual(), method, class: callee.class.clone() };
        self.definitions_behind(&test).ok()?;
        let holds = Expr::new(Op::Call(test), args.get(..count)?.to_vec(), Sort::Bool);
        Some(if presence == Presence::NotEmpty { holds.not() } else { holds })
    }
}

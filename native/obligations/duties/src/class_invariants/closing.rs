//! The obligations that an open instance holds its invariant again.

use super::{ClassInvariants, Exempt, Role};
use byteback_analysis::Program;
use byteback_execution::Departure;
use byteback_hierarchy::{MethodId, Result, position, simple_name};
use byteback_logic::Logic;
use byteback_model::{Finding, FindingKind, Position, Promise};
use byteback_vimp::Expr;

const OUT_BEFORE_THROW: &str = "let `this` out only when the object is complete. If the initialiser of a field does that, \
                                set the field at the end of the constructor instead";

/// A finding that points at the invariant. Its message is the invariant's name and then `claim`.
pub fn finding(program: &Program, index: usize, at: &Position, claim: &str) -> Finding {
    let invariant = &program.invariants()[index];
    let (name, class) = (&invariant.name, simple_name(&invariant.class.name));
    let starts = MethodId::all(&invariant.class).map(|method| method.position());
    let near = starts.filter(|start| start.line.is_some()).min().unwrap_or_else(|| position(&invariant.class, 0));
    let promise = Promise {
        near,
        member: class.to_owned(),
        annotation: "Invariant",
        predicate: Some(name.to_string()),
        is_in_header: false,
    };
    Finding {
        subject: format!("{class} {name}"),
        promise: Some(promise),
        ..Finding::new(
            FindingKind::ClassInvariant,
            at.clone(),
            format!("class invariant `{name}` of `{class}` {claim}"),
        )
    }
}

/// That an object holds an invariant, on the runs that meet a condition.
pub struct Owed<'a> {
    pub invariant: usize,
    pub object: &'a Expr,
    pub when: &'a Expr,
}

impl Owed<'_> {
    /// What is proved of a constant that is not set yet says nothing of its later value, so that is a finding.
    fn is_too_early(&self, logic: &mut Logic, at: &Position) -> bool {
        let (program, Some(field)) = (logic.program, logic.unset_for(self.invariant)) else { return false };
        logic.state.assert_aside(&self.when.not(), Vec::new(), || Finding {
            label: "an initialiser may run this too early".to_owned(),
            help: vec![format!("set `{}` before the initialiser makes or changes an instance", field.name)],
            ..finding(program, self.invariant, at, &format!("reads `{field:?}`, which may not be set yet"))
        });
        true
    }

    pub fn assert(&self, logic: &mut Logic, at: &Position, moment: &str, label: &str) -> Result<()> {
        if !logic.state.simplified(self.when).is_false() && !self.is_too_early(logic, at) {
            let (program, holds) =
                (logic.program, self.when.implies(&logic.invariant_holds(self.invariant, self.object)?));
            logic.state.assert(&holds, Vec::new(), || Finding {
                label: label.to_owned(),
                ..finding(program, self.invariant, at, &format!("may not hold {moment}"))
            });
        }
        Ok(())
    }
}

impl ClassInvariants {
    pub(super) fn close_all(&self, logic: &mut Logic, exit: &Departure) -> Result<()> {
        for watched in logic.all_watched() {
            let (mut is_owed, mut got_out) = (logic.state.flag(watched.open), None);
            if let Some(Exempt { object, role }) = &self.exempt {
                let owes_own = match role {
                    Role::Constructor { established, is_out, first_out }
                        if established.contains(&watched.invariant) =>
                    {
                        got_out = first_out.as_ref().filter(|_| exit.is_exceptional() && watched.object == *object);
                        Expr::bool(!exit.is_exceptional()).or(&logic.state.flag(*is_out))
                    }
                    _ => Expr::bool(false),
                };
                is_owed = is_owed.and(&owes_own.or(&watched.object.same(object).not()));
            }
            let owed = Owed { invariant: watched.invariant, object: &watched.object, when: &is_owed };
            if is_owed.is_false() || owed.is_too_early(logic, &self.debtor.method.position()) {
                continue;
            }
            let holds = is_owed.implies(&logic.invariant_holds(watched.invariant, &watched.object)?);
            for way in &exit.ways {
                let program = logic.program;
                logic.state.assert_aside(&way.taken.implies(&holds), Vec::new(), || {
                    let claim = format!("may not hold when {} {}", self.debtor.name, way.action());
                    Finding {
                        within: exit.modelled.clone(),
                        label: way.label(),
                        related: got_out.map(|at| (at.clone(), "other code may get hold of `this` here".to_owned())),
                        help: got_out.iter().map(|_| OUT_BEFORE_THROW.to_owned()).collect(),
                        ..finding(program, watched.invariant, &way.position, &claim)
                    }
                });
            }
        }
        Ok(())
    }
}

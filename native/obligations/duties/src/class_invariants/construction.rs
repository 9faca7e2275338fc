//! Objects that do not hold their invariants yet.

use super::closing::finding;
use super::leaks::{report_cloning, report_inherited_leak};
use super::{ClassInvariants, Exempt, Role};
use byteback_analysis::is_model_field;
use byteback_classfile::{Class, Type};
use byteback_execution::{Call, Statement};
use byteback_hierarchy::{FieldId, MethodId, Result};
use byteback_logic::Logic;
use byteback_model::{Finding, Position};
use byteback_vimp::{Action, Expr, Region};
use std::sync::Arc;

impl ClassInvariants {
    /// The invariants of subclasses are their own constructors' business.
    pub(super) fn start_construction(&mut self, logic: &mut Logic, this: Expr, established: Vec<usize>) -> Result<()> {
        let program = logic.program;
        let others = (0..program.invariants().len()).filter(|index| !established.contains(index));
        logic.doubt(&this, others.collect(), true);
        for &index in &established {
            logic.open_from_the_start(index, &this);
            // A verified class reports this at the write.
            let finals = program.invariants()[index].reads.finals.iter().filter(|field| !field.access.is_static());
            for field in finals.filter(|field| !program.hierarchy.is_subject(&field.class.name)) {
                if !is_model_field(field) && !program.is_set_before_it_gets_out(field)? {
                    report_late_write(logic, index, field, &self.debtor.method.position());
                }
            }
        }
        for (getter, part) in program.inherited_leaks(&self.debtor.method.class)? {
            report_inherited_leak(logic, &getter, &part, &self.debtor.method.position());
        }
        let role = Role::Constructor { established, is_out: logic.state.new_flag(false), first_out: None };
        self.exempt = Some(Exempt { object: this, role });
        Ok(())
    }

    pub(super) fn before_statement(&mut self, logic: &mut Logic, statement: &Statement) -> Result<()> {
        let Statement { activation, spot: (block, index), line, .. } = *statement;
        let (program, at) = (logic.program, || activation.position_of(line));
        let action = activation.body.blocks[block].statements.get(index).map(|each| &each.action);
        if let Some(Action::Call(_, callee, _)) = action.filter(|_| activation.is_own) {
            program
                .broken_by_cloning(activation.class, callee)?
                .into_iter()
                .for_each(|each| report_cloning(logic, each, &at()));
        }
        let Some(Exempt { role: Role::Constructor { is_out, first_out, .. }, .. }) = &mut self.exempt else {
            return if program.has_owners() {
                self.confinement.before_statement(logic, statement).map(drop)
            } else {
                Ok(())
            };
        };
        if self.confinement.before_statement(logic, statement)? && self.inlined.is_empty() {
            logic.state.raise_flag(*is_out, &Expr::bool(true));
            first_out.get_or_insert_with(at);
            if let Some(Action::Write(Region::Field(field), ..)) = action {
                let readers = program.invariants_where(|each| each.reads.finals.contains(field));
                readers.into_iter().for_each(|invariant| report_late_write(logic, invariant, field, &at()));
            }
        }
        Ok(())
    }

    pub(super) fn allocated(&mut self, logic: &mut Logic, object: &Expr, class: &Arc<Class>) -> Result<()> {
        let invariants = logic.program.invariants_of(class)?;
        if !invariants.is_empty() {
            self.unconstructed.push((object.clone(), logic.doubt(object, invariants, false)));
        }
        Ok(())
    }

    /// A constructor that returns has established its class's invariants. One that throws has either done so too, or
    /// has kept the object to itself.
    pub(super) fn after_constructor(
        &self,
        logic: &mut Logic,
        constructor: &MethodId,
        object: &Expr,
        has_returned: bool,
    ) -> Result<()> {
        let invariants = logic.program.invariants_of(&constructor.class)?;
        if invariants.is_empty() {
            return Ok(());
        }
        let is_watching = logic.is_watching();
        invariants.iter().filter(|_| is_watching).for_each(|invariant| logic.release(*invariant, object));
        if !has_returned {
            logic.doubt(object, invariants, false);
            return Ok(());
        }
        if logic.state.exact_class(object) == Some(&Type::Class(constructor.class.name.clone())) {
            let doubts = self.unconstructed.iter().filter(|(each, _)| each == object);
            doubts.for_each(|(_, doubted)| logic.state.clear_flag(*doubted));
        }
        for invariant in invariants.into_iter().filter(|_| is_watching) {
            logic.assume_established(invariant, object)?;
        }
        Ok(())
    }
}

/// A constructor that was verified without an invariant sets its final fields without opening the object for that one.
pub(super) fn check_inherited_finals(logic: &mut Logic, constructor: &MethodId, call: &Call) -> Result<()> {
    let (program, hierarchy) = (logic.program, &logic.program.hierarchy);
    if hierarchy.is_subject(&constructor.class.name) {
        return Ok(());
    }
    for &index in
        call.effects.exposes.iter().filter(|each| hierarchy.is_subject(&program.invariants()[**each].class.name))
    {
        for field in &program.invariants()[index].reads.fields {
            if hierarchy.is_subclass(&constructor.class, &field.class.name)? {
                let finding = Finding {
                    label: "it may run code that counts on the invariant".to_owned(),
                    help: vec!["verify the superclass in the same run".to_owned()],
                    ..finding(program, index, call.at, &format!("reads `{field:?}`, which {} sets unseen", call.name))
                };
                logic.state.assert_aside(&Expr::bool(false), Vec::new(), || finding);
            }
        }
    }
    Ok(())
}

fn report_late_write(logic: &mut Logic, invariant: usize, field: &FieldId, at: &Position) {
    let finding = Finding {
        label: "another object may have read it by now".to_owned(),
        help: vec![format!("set `{}` before the constructor lets `this` out", field.name)],
        ..finding(logic.program, invariant, at, &format!("reads `{field:?}`, which is set after its object gets out"))
    };
    logic.state.assert_aside(&Expr::bool(false), Vec::new(), || finding);
}

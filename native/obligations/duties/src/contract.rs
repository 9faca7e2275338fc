//! The clauses of a contract: `@Require` on entry, and `@Return`, `@Raise` and `@Ensure` at each exit.

use crate::method::Debtor;
use byteback_classfile::Type;
use byteback_contracts::{Case, Declaration, Predicate, promise};
use byteback_execution::{Departure, Duty, Event, Execution, Way};
use byteback_hierarchy::{Result, simple_name};
use byteback_logic::Logic;
use byteback_model::{Finding, FindingKind};
use byteback_vimp::Expr;
use std::rc::Rc;
use std::sync::Arc;

const NO_RESULT: &str = "`@Ensure` also holds when a method throws, and then the result is unspecified: rule the \
                         exception out, or give the predicate a last parameter `Throwable e` and test `isVoid(e)`";

const NOT_ALLOWED: &str = "a method with a header throws only what `raises`, `mayRaise` or its `throws` clause allows: \
                           rule the exception out with `requires`, or allow it";

pub struct Promises {
    debtor: Rc<Debtor>,
    cases: Vec<OwedCase>,
}

/// A case of the contract, with its conditions as they were on entry.
struct OwedCase {
    declaration: Arc<Declaration>,
    applies: Expr,
    must_return: Vec<Expr>,
    must_raise: Vec<Expr>,
}

/// Takes the precondition to hold, and owes nothing.
pub struct Precondition(pub Rc<Debtor>);

impl Duty for Precondition {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        let (logic, Debtor { method, contract, invocation, .. }) = (&mut execution.logic, &*self.0);
        if matches!(event, Event::Called) && !contract.precondition.is_trivial() {
            let precondition = logic.precondition(&contract.precondition, invocation)?;
            logic.state.assume(precondition);
            logic.state.ledger.called_rightly.insert(method.clone());
            // Its own proof shows that callers of what it overrides meet it too.
            logic.state.ledger.contracts.insert(method.clone());
        }
        Ok(())
    }
}

impl Duty for Promises {
    fn observe(&mut self, execution: &mut Execution, event: &Event) -> Result<()> {
        let (logic, Debtor { contract, invocation, .. }) = (&mut execution.logic, &*self.debtor);
        match event {
            Event::Called => {
                self.check_inherited_preconditions(logic)?;
                let precondition = logic.precondition(&contract.precondition, invocation)?;
                logic.state.assume(precondition);
            }
            Event::Entry => {
                self.cases = contract.cases.iter().map(|case| self.owed_case(logic, case)).collect::<Result<_>>()?;
            }
            Event::Exit(exit) => {
                self.cases.iter().try_for_each(|case| self.check_outcome(logic, case, exit))?;
                self.cases.iter().try_for_each(|case| self.check_postconditions(logic, case, exit))?;
            }
            _ => {}
        }
        Ok(())
    }
}

impl Promises {
    pub fn new(debtor: Rc<Debtor>) -> Promises {
        Promises { debtor, cases: Vec::new() }
    }

    fn check_inherited_preconditions(&self, logic: &mut Logic) -> Result<()> {
        let Debtor { name, method, contract, invocation, is_adapter } = &*self.debtor;
        for inherited in contract.inherited.iter().filter(|_| !is_adapter) {
            let binds = logic.is_instance(invocation, inherited.subclass.as_ref())?;
            let granted = binds.and(&logic.precondition(&inherited.precondition, invocation)?);
            let implied = granted.implies(&logic.precondition(&contract.precondition, invocation)?);
            let clause = contract.precondition.0.iter().flatten().next();
            let overridden = format!("{:?}", inherited.method);
            let message =
                format!("the precondition of {name} is stronger than that of `{overridden}`, which it overrides");
            logic.state.assert_aside(&implied, Vec::new(), || Finding {
                subject: overridden,
                label: "callers of the overridden method need not meet it".to_owned(),
                promise: clause.map(|(predicate, source)| promise(source, "Require", Some(predicate))),
                ..Finding::new(FindingKind::Precondition, method.position(), message)
            });
        }
        Ok(())
    }

    fn owed_case(&self, logic: &mut Logic, case: &Case) -> Result<OwedCase> {
        let (declaration, invocation) = (case.declaration.clone(), &self.debtor.invocation);
        let applies = logic.case_applies(case, invocation)?;
        let mut on_entry = |when: &Option<Predicate>| {
            let holds = applies.and(&logic.condition(when.as_ref(), invocation)?);
            Ok(logic.state.named("when", holds))
        };
        let must_return = declaration.returns.iter().map(&mut on_entry).collect::<Result<_>>()?;
        let must_raise = declaration.raises.iter().map(|(_, when)| on_entry(when)).collect::<Result<_>>()?;
        Ok(OwedCase { applies: logic.state.named("applies", applies), declaration, must_return, must_raise })
    }

    fn check_outcome(&self, logic: &mut Logic, case: &OwedCase, exit: &Departure) -> Result<()> {
        let (declaration, name) = (&case.declaration, &self.debtor.name);
        let has_returned = Expr::bool(!exit.is_exceptional());
        for (when, must_return) in declaration.returns.iter().map(Option::as_ref).zip(&case.must_return) {
            assert_each_way(logic, must_return.implies(&has_returned), exit, |way| {
                let message = format!("{name} must return{}, but may throw {}", on_condition(when), way.exception());
                Finding {
                    promise: Some(promise(&declaration.source, "Return", when)),
                    help: Vec::from_iter(declaration.source.header.as_ref().map(|_| NOT_ALLOWED.to_owned())),
                    ..way.finding(FindingKind::Return, name_of(when), message)
                }
            });
        }
        if exit.is_exceptional() && declaration.throws_only.is_some() {
            let is_allowed = logic.is_allowed(declaration, &self.debtor.invocation, &exit.outcome.exception)?;
            // Where an exception is due, another has its own finding.
            let is_due = Expr::either(case.must_raise.iter().cloned());
            assert_each_way(logic, case.applies.implies(&is_due.or(&is_allowed)), exit, |way| {
                let message = format!("{name} may throw {}, which its header does not allow here", way.exception());
                Finding {
                    promise: Some(promise(&declaration.source, "Return", None)),
                    help: vec![NOT_ALLOWED.to_owned()],
                    ..way.finding(FindingKind::Return, "", message)
                }
            });
        }
        for ((class, when), must_raise) in declaration.raises.iter().zip(&case.must_raise) {
            let is_promised = logic.instance_of(&exit.outcome.exception, class)?;
            let (class, when) = (if let Type::Class(class) = class { simple_name(class) } else { "" }, when.as_ref());
            assert_each_way(logic, must_raise.implies(&is_promised), exit, |way| {
                let instead =
                    if way.thrown.is_some() { format!("throw {}", way.exception()) } else { "return".to_owned() };
                let message = format!("{name} must throw `{class}`{}, but may {instead}", on_condition(when));
                let subject = format!("{class} {}", name_of(when));
                Finding {
                    promise: Some(promise(&declaration.source, "Raise", when)),
                    ..way.finding(FindingKind::Raise, subject.trim(), message)
                }
            });
        }
        Ok(())
    }

    fn check_postconditions(&self, logic: &mut Logic, case: &OwedCase, exit: &Departure) -> Result<()> {
        let Debtor { name, invocation, .. } = &*self.debtor;
        for predicate in &case.declaration.ensures {
            let lacks_result = exit.is_exceptional() && predicate.takes_result;
            let mut applies = case.applies.clone();
            if lacks_result {
                // An exception that `@Return` forbids has its own finding; that it leaves no result is no news.
                let must_return = self.cases.iter().flat_map(|case| case.must_return.iter().cloned());
                applies = applies.and(&Expr::either(must_return).not());
            }
            if exit.is_exceptional() && predicate.is_from_header() || logic.state.simplified(&applies).is_false() {
                continue;
            }
            let holds = applies.implies(&logic.holds(predicate, invocation, Some(&exit.outcome))?);
            assert_each_way(logic, holds, exit, |way| {
                let message =
                    format!("postcondition {} may not hold when {name} {}", predicate.mention(), way.action());
                let mut finding = way.finding(FindingKind::Postcondition, &predicate.method.name, message);
                finding.promise = Some(promise(&case.declaration.source, "Ensure", Some(predicate)));
                if lacks_result && !predicate.takes_exception {
                    finding.help.push(NO_RESULT.to_owned());
                }
                finding
            });
        }
        Ok(())
    }
}

fn assert_each_way(logic: &mut Logic, holds: Expr, exit: &Departure, finding: impl Fn(&Way) -> Finding) {
    let state = &mut logic.state;
    let holds = if exit.ways.len() > 1 { state.named("holds", state.simplified(&holds)) } else { holds };
    for way in &exit.ways {
        state.assert_aside(&way.taken.implies(&holds), exit.shown.clone(), || finding(way));
    }
}

fn name_of(when: Option<&Predicate>) -> &str {
    when.map_or("", |predicate| &predicate.method.name)
}

fn on_condition(when: Option<&Predicate>) -> String {
    when.map_or(String::new(), |predicate| {
        format!(" when {}{} holds", if predicate.is_from_header() { "the condition " } else { "" }, predicate.mention())
    })
}

//! The clauses of a contract, on concrete values. `None` is a condition that is neither known to hold nor to fail.

use byteback_analysis::predicate_callee;
use byteback_classfile::Type;
use byteback_contracts::{Contract, Declaration, Precondition, Predicate};
use byteback_hierarchy::MethodId;
use byteback_interpreter::{Machine, Mark, NULL, Object, Run, Value};
use std::sync::Arc;

pub type Truth = Option<bool>;
pub type Outcome = Result<Value, Object>;

pub fn both(one: Truth, other: Truth) -> Truth {
    if one == Some(false) || other == Some(false) { Some(false) } else { one.and(other) }
}

pub fn either(one: Truth, other: Truth) -> Truth {
    both(one.map(|it| !it), other.map(|it| !it)).map(|it| !it)
}

fn implies(one: Truth, other: Truth) -> Truth {
    either(one.map(|it| !it), other)
}

/// A call that has started.
#[derive(Clone)]
pub struct Invocation {
    pub method: MethodId,
    pub args: Vec<Value>,
    pub entry: Mark,
}

impl Invocation {
    pub fn new(method: &MethodId, args: &[Value], entry: Mark) -> Invocation {
        let count = method.signature.parameters.len() + usize::from(method.has_receiver());
        Invocation { method: method.clone(), args: args[..count].to_vec(), entry }
    }

    pub fn value(&self, machine: &mut Machine, predicate: &Predicate, outcome: Option<Outcome>) -> Run<Value> {
        let companion =
            predicate.companion.as_ref().map(|field| machine.aside(|it| it.load_static(field))).transpose()?;
        let result = outcome.map(|outcome| outcome.unwrap_or(Value::Unknown));
        let exception = outcome.and_then(Result::err).map_or(NULL, Value::Ref);
        let args = predicate.arguments(companion, self.method.has_receiver(), &self.args, result.as_ref(), &exception);
        machine.apply(&predicate_callee(predicate), args, Some(self.entry))
    }

    /// Whether a test gets the predicate's value too. Java throws at an undefined part, and a test takes every object
    /// for fresh that its `roots` did not lead to.
    pub fn is_testable(
        &self,
        machine: &mut Machine,
        predicate: &Predicate,
        outcome: Option<Outcome>,
        roots: &[Value],
    ) -> bool {
        let Ok(grounds) = machine.grounds_of(|it| self.value(it, predicate, outcome)) else { return false };
        !grounds.skips_undefined
            && (grounds.stale.is_empty()
                || machine
                    .reached_from(roots, self.entry)
                    .is_ok_and(|all| grounds.stale.iter().all(|it| all.contains(it))))
    }

    /// A `when`, which holds if there is none.
    pub fn condition(&self, machine: &mut Machine, when: Option<&Predicate>) -> Run<Truth> {
        when.map_or(Ok(Some(true)), |predicate| Ok(self.value(machine, predicate, None)?.truth()))
    }

    pub fn meets(&self, machine: &mut Machine, precondition: &Precondition) -> Run<Truth> {
        let mut any = Some(false);
        for alternative in &precondition.0 {
            let mut all = Some(true);
            for (predicate, _) in alternative {
                all = if all == Some(false) { all } else { both(all, self.condition(machine, Some(predicate))?) };
            }
            any = either(any, all);
        }
        Ok(any)
    }

    pub fn is_on(&self, machine: &mut Machine, subclass: Option<&byteback_classfile::Name>) -> Run<Truth> {
        subclass.map_or(Ok(Some(true)), |class| machine.is_instance(self.args[0], &Type::Class(class.clone())))
    }
}

#[derive(Clone)]
pub enum Clause {
    Returns(Option<Predicate>),
    /// A header's limit, with each exception that it may allow.
    ThrowsOnly(Vec<(Type, Truth)>),
    Raises(Type, Option<Predicate>),
    Ensures(Predicate),
}

/// A clause, with whether it applied on entry.
pub struct Owed {
    pub declaration: Arc<Declaration>,
    pub clause: Clause,
    applies: Truth,
}

pub struct Duties {
    pub invocation: Invocation,
    owed: Vec<Owed>,
    pub frames: Vec<super::frames::StatedFrame>,
    /// That of its `decreases`.
    pub measure: Vec<Value>,
}

impl Duties {
    pub fn on_entry(
        machine: &mut Machine,
        method: &MethodId,
        contract: &Contract,
        args: &[Value],
        entry: Mark,
    ) -> Run<Duties> {
        let (invocation, mut owed) = (Invocation::new(method, args, entry), Vec::new());
        for case in &contract.cases {
            let declaration = &case.declaration;
            let is_met = invocation.meets(machine, &case.precondition)?;
            let applies = both(invocation.is_on(machine, case.subclass.as_ref())?, is_met);
            let mut add = |clause, when| {
                owed.push(Owed { declaration: declaration.clone(), clause, applies: both(applies, when) })
            };
            for when in &declaration.returns {
                add(Clause::Returns(when.clone()), invocation.condition(machine, when.as_ref())?);
            }
            let mut is_due = Some(false);
            for (class, when) in &declaration.raises {
                let holds = invocation.condition(machine, when.as_ref())?;
                is_due = either(is_due, holds);
                add(Clause::Raises(class.clone(), when.clone()), holds);
            }
            if let Some(allowed) = &declaration.throws_only {
                let each = allowed
                    .iter()
                    .map(|(class, when)| Ok((class.clone(), invocation.condition(machine, when.as_ref())?)));
                add(Clause::ThrowsOnly(each.collect::<Run<_>>()?), is_due.map(|it| !it));
            }
            declaration.ensures.iter().for_each(|predicate| add(Clause::Ensures(predicate.clone()), Some(true)));
        }
        Ok(Duties { invocation, owed, frames: Vec::new(), measure: Vec::new() })
    }

    /// Each clause, with whether the outcome keeps it.
    pub fn judge(&self, machine: &mut Machine, outcome: Outcome) -> Run<Vec<(&Owed, Truth)>> {
        let (exception, mut judged) = (outcome.err().map_or(NULL, Value::Ref), Vec::new());
        for owed in self.owed.iter().filter(|owed| owed.applies != Some(false)) {
            let holds = match &owed.clause {
                Clause::Returns(_) => Some(outcome.is_ok()),
                Clause::Raises(class, _) => machine.is_instance(exception, class)?,
                Clause::ThrowsOnly(allowed) => {
                    let mut is_allowed = Some(outcome.is_ok());
                    for (class, when) in allowed {
                        is_allowed = either(is_allowed, both(*when, machine.is_instance(exception, class)?));
                    }
                    is_allowed
                }
                Clause::Ensures(predicate) if outcome.is_err() && predicate.is_from_header() => Some(true),
                Clause::Ensures(predicate) => self.invocation.value(machine, predicate, Some(outcome))?.truth(),
            };
            judged.push((owed, implies(owed.applies, holds)));
        }
        Ok(judged)
    }
}

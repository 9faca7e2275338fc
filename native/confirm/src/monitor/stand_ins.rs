//! A stand-in's answer counts only if some implementation that keeps all of its interface's contracts could give it.

use super::Monitor;
use super::clauses::{Duties, Outcome};
use crate::Reply;
use byteback_analysis::Program;
use byteback_classfile::{Name, Type};
use byteback_contracts::Contract;
use byteback_hierarchy::MethodId;
use byteback_interpreter::{Machine, Run, Stop, Value};
use byteback_vimp::Op;
use std::rc::Rc;

/// A method whose contract limits what others may answer, whether or not it is called.
pub struct Law {
    method: MethodId,
    /// The names of those. `None` if they are not known.
    binds: Option<Vec<Name>>,
}

fn declared_for(program: &Program, interface: &Name) -> Run<Vec<MethodId>> {
    let hierarchy = &program.hierarchy;
    let supertypes = hierarchy.supertypes(&hierarchy.class(interface)?)?;
    let interfaces = supertypes.iter().filter(|it| it.access.is_interface());
    Ok(interfaces.flat_map(MethodId::all).filter(|it| it.is_virtual()).collect())
}

/// The names of the abstract methods that may decide whether the contract can be kept.
fn bound_by(program: &Program, contract: &Contract) -> Option<Vec<Name>> {
    let mut met: Vec<MethodId> = Vec::new();
    // The conditions of exits can contradict each other only if one of them demands an exception.
    let must_raise = contract.declarations().any(|it| !it.raises.is_empty());
    for declaration in contract.declarations() {
        let raising = declaration.raises.iter().chain(declaration.throws_only.iter().flatten()).map(|(_, when)| when);
        let conditions = raising.chain(&declaration.returns).flatten().filter(|_| must_raise);
        met.extend(declaration.ensures.iter().chain(conditions).map(|it| it.method.clone()));
    }
    let (mut names, mut next) = (Vec::new(), 0);
    while let Some(method) = met.get(next).cloned() {
        next += 1;
        if !method.has_body() {
            names.push(method.name.clone());
        } else if !program.hierarchy.is_system(&method.class.name) && !method.is_shipped() {
            program.definition(&method).ok()?.logic.value.visit(&mut |part| match &part.op {
                Op::Call(callee) if !met.contains(&callee.method) => met.push(callee.method.clone()),
                _ => {}
            });
        }
    }
    Some(names)
}

/// Those that bind the method, or the method of one that does, and so on.
fn laws_binding<'a>(laws: &'a [Law], method: &Name) -> Vec<&'a Law> {
    let (mut binding, mut rest): (Vec<&Law>, Vec<&Law>) = (Vec::new(), laws.iter().collect());
    let (mut bound, mut next) = (Some(method), 0);
    while let Some(name) = bound {
        binding.extend(rest.extract_if(.., |law| law.binds.as_ref().is_none_or(|all| all.contains(name))));
        bound = binding.get(next).map(|law| &law.method.name);
        next += 1;
    }
    binding
}

impl Monitor {
    pub(super) fn answer_for(
        &self,
        machine: &mut Machine,
        stand_in: usize,
        method: &MethodId,
        args: &[Value],
    ) -> Run<Value> {
        let Some(Type::Class(interface)) = args[0].object().map(|it| machine.type_of(it).clone()) else {
            return Err(Stop::Unknown);
        };
        let laws = self.laws_of(machine.program, &interface)?;
        // Only a method without parameters can be tried on all of its inputs.
        let can_be_tried = |law: &&Law| law.method.signature.parameters.is_empty() && !law.method.has_body();
        let binding = laws_binding(&laws, &method.name);
        let is_due = !binding.is_empty() && !self.state.borrow().on_trial.contains(&stand_in);
        if !binding.iter().all(can_be_tried) {
            return Err(Stop::Unknown);
        }
        if is_due {
            self.state.borrow_mut().on_trial.push(stand_in);
            let mut each = laws.iter().filter(can_be_tried);
            let tried =
                each.try_for_each(|law| self.reply(machine, stand_in, &interface, &law.method, &args[..1]).map(drop));
            self.state.borrow_mut().on_trial.pop();
            tried?;
        }
        let (own, outcome) = self.reply(machine, stand_in, &interface, method, args)?;
        let stood_in = &mut self.state.borrow_mut().stood_in;
        if !stood_in.contains(&own) {
            stood_in.push(own);
        }
        outcome.map_err(Stop::Throw)
    }

    fn laws_of(&self, program: &Program, interface: &Name) -> Run<Rc<[Law]>> {
        if let Some(known) = self.laws.borrow().get(interface) {
            return Ok(known.clone());
        }
        let mut laws = Vec::new();
        // A default method under test is itself to blame for what it makes of the answers.
        for method in declared_for(program, interface)?.into_iter().filter(|it| *it != self.subject) {
            let binds = bound_by(program, &program.contracts.of(&method)?.without_shipped());
            laws.extend(binds.as_ref().is_none_or(|all| !all.is_empty()).then_some(Law { method, binds }));
        }
        Ok(self.laws.borrow_mut().entry(interface.clone()).or_insert(laws.into()).clone())
    }

    /// Ends the run unless the reply keeps the contract of each declaration of the method.
    fn reply(
        &self,
        machine: &mut Machine,
        stand_in: usize,
        interface: &Name,
        method: &MethodId,
        args: &[Value],
    ) -> Run<(MethodId, Outcome)> {
        let is_it = |own: &MethodId| own.name == method.name && own.signature == method.signature;
        let found = self.state.borrow().stand_ins[stand_in].iter().find(|(own, _)| is_it(own)).cloned();
        let (own, reply) = found.ok_or(Stop::Unknown)?;
        let (program, entry) = (machine.program, machine.mark());
        let outcome = match reply {
            Reply::Returns(value) => Ok(value),
            Reply::Throws => match machine.throw::<()>("java/lang/RuntimeException") {
                Err(Stop::Throw(exception)) => Err(exception),
                other => return other.and(Err(Stop::Unknown)),
            },
        };
        for declared in declared_for(program, interface)?.iter().filter(|it| is_it(it)) {
            let contract = program.contracts.of(declared)?;
            let duties = Duties::on_entry(machine, declared, &contract.without_shipped(), args, entry)?;
            let is_kept = duties.judge(machine, outcome)?.iter().all(|(_, holds)| *holds == Some(true));
            if !is_kept || contract.is_pure() && outcome.is_err() {
                return Err(Stop::Unknown);
            }
        }
        Ok((own, outcome))
    }
}

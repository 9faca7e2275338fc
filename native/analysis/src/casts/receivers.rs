//! Follows the receiver of a generic call back to where it was made, to learn what it casts an argument to.
//!
//! Verified code may get round a generic type without a trace in its class file. So a declared type is believed only
//! of what other code passes in, and all that verified code puts in a parameter or field is followed further.

use super::declared::{Takes, argument_type, hides_variable, is_generic};
use super::origins::{Origin, origins};
use crate::adapters::lambda_casts;
use crate::mentions::methods_named;
use crate::{Program, is_lambda_body};
use byteback_classfile::{ClassType, Generic, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT};
use byteback_languages::instructions;
use byteback_vimp::{Action, Body, Callee, End, Expr, Region};
use std::collections::BTreeSet;

/// Past this, the rest counts as not followed.
const MAX_SLOTS: usize = 200;

/// What the receivers of a call ask of one argument.
#[derive(Default)]
pub struct Demand {
    /// It must be null or of all these types.
    pub types: BTreeSet<Type>,
    /// Unseen code may supply a receiver whose type does not say what it takes.
    pub is_unchecked: bool,
    /// Some receiver was not followed to its origin.
    pub has_gap: bool,
}

/// A place that a receiver passes through.
#[derive(Clone, PartialEq)]
enum Slot {
    /// With the argument of the same call that is passed to the receiver, if there is one.
    Argument(MethodId, usize, Option<usize>),
    Field(FieldId),
    Result(MethodId),
}

/// The types that the passed value is known to have, wherever the receiver comes by this way.
type Known = BTreeSet<Type>;

struct Trace<'a> {
    program: &'a Program,
    callee: &'a Callee,
    index: usize,
    are_types_honest: bool,
    slots: Vec<(Slot, Known)>,
    demand: Demand,
}

/// Specifications pass anything to a pure method.
fn is_code(program: &Program, method: &MethodId) -> bool {
    program.contracts.of(method).is_ok_and(|contract| !contract.is_pure())
}

impl Program {
    /// For a call that `method` makes with these operands, and the argument at an index.
    pub fn demand(&self, method: Option<&MethodId>, callee: &Callee, operands: &[Expr], index: usize) -> Demand {
        let are_types_honest = self.are_types_honest(callee, index);
        let mut trace =
            Trace { program: self, callee, index, are_types_honest, slots: Vec::new(), demand: Demand::default() };
        // A type such as `Names extends Sink<String>` leaves its instances no choice.
        let named = Generic::Class(ClassType::raw(&callee.class));
        if let Some(Takes::Only(ty)) = self.takes(&named, &callee.method, index)
            && are_types_honest
            && is_generic(&callee.method, index)
            && let Some(ty) = ty.erasure()
        {
            trace.ask(ty, &Known::new());
            return trace.demand;
        }
        match method.and_then(|method| Some((method, self.body(method).ok()?))) {
            Some((method, body)) => trace.follow(method, &body, &operands[0], Some(&operands[index]), &Known::new()),
            None => trace.demand.has_gap = true,
        }
        let mut next = 0;
        while let Some((slot, known)) = trace.slots.get(next).cloned() {
            trace.demand.has_gap |= trace.visit(&slot, &known).is_none();
            next += 1;
        }
        let Demand { types, is_unchecked, has_gap } = &trace.demand;
        let is_open = *has_gap || *is_unchecked || !types.is_empty();
        let is_checked = |method: &&MethodId| is_code(self, method) && self.hierarchy.is_subject(&method.class.name);
        let Some(method) = method.filter(|_| is_open).filter(is_checked) else { return trace.demand };
        let is_variable = matches!(argument_type(&callee.method, index), Some(Generic::Variable(_)));
        let is_typed = is_variable && self.keeps_generic_types(method);
        if are_types_honest && is_typed {
            return Demand::default();
        }
        // Neither the receiver nor the types tell what an unseen implementation takes.
        trace.demand.is_unchecked |= trace.demand.has_gap && !is_typed && is_generic(&callee.method, index);
        trace.demand
    }

    /// The arguments of a call that an implementation, seen or not, may cast.
    pub fn cast_arguments(&self, callee: &Callee, hidden: &super::HiddenCasts) -> BTreeSet<usize> {
        let all = 1..=callee.method.signature.parameters.len();
        let open = all.filter(|index| hidden.seen.is_some() && is_generic(&callee.method, *index));
        hidden.all().map(|(index, _)| *index).chain(open).collect()
    }
}

impl Trace<'_> {
    fn ask(&mut self, ty: Type, known: &Known) {
        let is_met = known.iter().any(|known| self.program.hierarchy.is_subtype(known, &ty).unwrap_or(false));
        if !is_met && ty != Type::class(OBJECT) {
            self.demand.types.insert(ty);
        }
    }

    fn follow(&mut self, method: &MethodId, body: &Body, receiver: &Expr, passed: Option<&Expr>, known: &Known) {
        let (mut known, mut partner) = (known.clone(), None);
        match passed.map(|passed| origins(body, passed)).as_deref() {
            // Every cast lets null through.
            Some([]) => return,
            Some([first, others @ ..]) => {
                let is_common = |ty: &Type| others.iter().all(|other| other.ty(method).as_ref() == Some(ty));
                known.extend(first.ty(method).filter(is_common));
                if let (Origin::Argument(index), []) = (first, others) {
                    partner = Some(*index);
                }
            }
            None => {}
        }
        for origin in origins(body, receiver) {
            self.demand.has_gap |= self.reach(method, &origin, partner, &known).is_none();
        }
    }

    /// `None`, here and below, if a receiver cannot be followed.
    fn reach(&mut self, method: &MethodId, origin: &Origin, partner: Option<usize>, known: &Known) -> Option<()> {
        let (program, callee) = (self.program, self.callee);
        let casts = match origin {
            Origin::Argument(index) => return self.enter(Slot::Argument(method.clone(), *index, partner), known),
            Origin::Field(field) => return self.enter(Slot::Field((*field).clone()), known),
            Origin::Result(maker) => {
                let plan = program.plan(maker, None).ok()?;
                return plan.targets.known()?.iter().try_for_each(|each| self.enter(Slot::Result(each.clone()), known));
            }
            Origin::Made(Type::Class(class)) => {
                program.casts_in(&program.hierarchy.class(class).ok()?, &callee.method).ok()?
            }
            Origin::Lambda(lambda) if program.may_run(callee, lambda) => lambda_casts(lambda),
            // It may still inherit a default method's bridge.
            Origin::Lambda(lambda) => {
                let casts = |name: &str| program.casts_in(&program.hierarchy.class(name).ok()?, &callee.method).ok();
                let all: Option<Vec<_>> = lambda.interfaces.iter().map(|name| casts(name)).collect();
                all?.into_iter().flatten().collect()
            }
            Origin::Made(_) | Origin::Unknown => return None,
        };
        let index = self.index;
        casts.into_iter().filter(|(cast, _)| *cast == index).for_each(|(_, ty)| self.ask(ty, known));
        Some(())
    }

    fn enter(&mut self, slot: Slot, known: &Known) -> Option<()> {
        let entry = (slot, known.clone());
        if !self.slots.contains(&entry) {
            (self.slots.len() < MAX_SLOTS).then(|| self.slots.push(entry))?;
        }
        Some(())
    }

    fn visit(&mut self, slot: &Slot, known: &Known) -> Option<()> {
        let (program, hierarchy) = (self.program, &self.program.hierarchy);
        match slot {
            Slot::Result(method) => {
                let body = program.has_visible_body(method).then(|| program.body(method).ok())??;
                for block in &body.order {
                    if let End::Return(Some(result)) = &body.blocks[*block].end {
                        self.follow(method, &body, result, None, known);
                    }
                }
                Some(())
            }
            Slot::Field(field) => {
                if !field.access.is_private() && !field.access.is_final() {
                    self.believe(&Some(field.generic_type()).filter(|_| !field.access.is_synthetic())?, None, known)?;
                }
                hierarchy.is_subject(&field.class.name).then(|| self.follow_writes(field, known))?
            }
            Slot::Argument(method, index, partner) => {
                if !method.access.is_private() && !is_lambda_body(method) {
                    // A library hands on whatever verified code gave it, through a raw type too.
                    let caller = program.stands_in_for(method, |other| !hierarchy.is_subject(&other.class.name));
                    let is_callback = !matches!(caller, Ok(None));
                    let is_this = *index == 0 && method.has_receiver();
                    self.demand.has_gap |= is_callback && !is_this;
                    let is_unrelated = is_this && (is_callback || hides_variable(method));
                    let partner = partner.filter(|_| !is_unrelated).and_then(|partner| argument_type(method, partner));
                    self.believe(&argument_type(method, *index)?, partner.as_ref(), known)?;
                }
                (is_code(program, method) && hierarchy.is_subject(&method.class.name)).then_some(())?;
                self.follow_calls(method, *index, *partner, known)
            }
        }
    }

    /// For what unseen code supplies. `passed` is the declared type of a value that it supplies with the receiver.
    fn believe(&mut self, receiver: &Generic, passed: Option<&Generic>, known: &Known) -> Option<()> {
        self.demand.has_gap |= !self.are_types_honest;
        match self.program.takes(receiver, &self.callee.method, self.index)? {
            Takes::Nothing => self.demand.is_unchecked = true,
            Takes::Only(ty) if ty.erasure().is_none() && Some(&ty) == passed => {}
            Takes::Only(ty) => self.ask(ty.erasure()?, known),
        }
        Some(())
    }

    fn follow_writes(&mut self, field: &FieldId, known: &Known) -> Option<()> {
        for writer in self.program.users_of(&field.name).iter() {
            let body = self.program.body(writer).ok()?;
            for statement in body.statements() {
                if let Action::Write(Region::Field(written) | Region::Static(written), _, value) = &statement.action
                    && written == field
                {
                    self.follow(writer, &body, value, None, known);
                }
            }
        }
        Some(())
    }

    fn follow_calls(&mut self, method: &MethodId, index: usize, partner: Option<usize>, known: &Known) -> Option<()> {
        let program = self.program;
        for caller in program.users_of(&method.name).iter() {
            let names_it = |each| methods_named(each).iter().any(|named| program.may_select(named, method));
            let code = instructions(caller).iter().enumerate();
            for (position, _) in code.filter(|(_, instruction)| names_it(instruction)) {
                let body = program.body(caller).ok()?;
                let mut is_found = false;
                for statement in body.statements().filter(|statement| statement.instruction == position) {
                    let operands = match &statement.action {
                        Action::Call(_, _, operands) => operands,
                        Action::Lambda(_, lambda, captured) if lambda.dispatch.is_some() => captured,
                        _ => continue,
                    };
                    let passed = partner.and_then(|partner| operands.get(partner));
                    self.follow(caller, &body, operands.get(index)?, passed, known);
                    is_found = true;
                }
                is_found.then_some(())?;
            }
        }
        Some(())
    }
}

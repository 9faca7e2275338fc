//! Calls: arguments go to the callee's parameters, and its result comes back.

use super::fields::Giver;
use super::{Given, MAX_NESTING, Typing};
use crate::nullness::Depth;
use crate::nullness::declared::{Scope, USED};
use crate::nullness::helpers::{Behind, Target};
use crate::nullness::places::Place;
use crate::nullness::qualifiers::{CLEAN, Carrier, NULL};
use crate::nullness::shapes::{NOTHING, Ty};
use crate::nullness::trace::Source;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result};
use byteback_nullness::{Behaviour, Declared, Form, Mark, Owner};
use byteback_vimp::Callee;
use std::rc::Rc;

impl Typing<'_> {
    /// `args` has the receiver, if there is one. An argument that is missing is no reference, or is left to its
    /// default.
    pub(super) fn call(&mut self, callee: &Callee, args: &[Option<Given>], giver: Giver) -> Result<Ty> {
        let bridged = self.program.hierarchy.plain_bridge_target(&callee.method)?;
        let method = bridged.as_ref().unwrap_or(&callee.method);
        if let Some(behind) = self.program.behind(method).filter(|_| self.nesting < MAX_NESTING) {
            self.nesting += 1;
            let result = self.call_through(&behind, args, giver);
            self.nesting -= 1;
            return result;
        }
        if method.is_constructor() {
            self.enter_local_class(method)?;
        }
        let header = self.declarations.header(method)?;
        let (receiver, parameters) = args.split_at(usize::from(method.has_receiver()).min(args.len()));
        let receiver = receiver.first().and_then(Option::as_ref);
        if let Some(result) = self.call_on_arrays(method, &header, args, giver)? {
            return Ok(result);
        }
        let is_declared = header.parameters.iter().chain(&header.result).any(Declared::states_anything);
        self.current().record.is_concerned |= is_declared && !self.program.hierarchy.is_system(&method.class.name);
        let is_generic = method.generic_signature.is_some() || method.is_constructor() || method.is_virtual();
        let mut scope = self.scope_in(receiver.filter(|_| is_generic), &method.class.name)?;
        scope.extend(header.variables.iter().map(|variable| (variable.clone(), self.graph.open())));
        let mut passed_on = CLEAN;
        for (index, (given, declared)) in parameters.iter().zip(&header.parameters).enumerate() {
            let Some(given) = given else { continue };
            let sink = self.parameter(callee, (method, index), declared, &scope)?;
            self.note_handed_to(given, declared);
            self.give(given, sink)?;
            self.demand_for_overrides(callee, index, declared, given)?;
            if header.behaviour == Behaviour::PassesOn && index + 1 == parameters.len() {
                passed_on = self.last_part(given, declared)?;
            }
        }
        if let (Behaviour::StartsEmpty, Some((_, first))) = (header.behaviour, scope.first())
            && self.starts_empty(method, receiver)
        {
            let null = self.graph.nullable(NULL, Place::Result(method.clone()));
            self.graph.link(null, first.sink.qualifier, Carrier::Value, None);
        }
        let Some(declared) = header.result.as_ref().filter(|result| result.is_reference()) else { return Ok(NOTHING) };
        let mut result = self.graph.source(declared, &scope, Place::Result(method.clone()))?;
        if declared.has(&|mark| mark == Mark::NonNull) && self.program.hierarchy.is_subject(&method.class.name) {
            self.current().record.reliance.results.insert(method.clone());
        }
        match header.behaviour {
            _ if method.is("java/lang/ThreadLocal", "initialValue") && !callee.dispatched => {
                return Ok(Ty { qualifier: self.graph.nullable(NULL, Place::Result(method.clone())), ..result });
            }
            Behaviour::Finds(presence) => self.weigh_presence(presence, declared, &scope, &mut result, giver)?,
            Behaviour::PassesOn => result.qualifier = self.graph.either(result.qualifier, passed_on, Carrier::Value),
            Behaviour::Filters if self.rejects_null(parameters, giver) => {
                return self.without_nulls(declared, &scope, method);
            }
            _ => {}
        }
        self.weigh_result(callee, declared, &mut result, giver)?;
        Ok(self.recall(result, giver))
    }

    fn parameter(
        &mut self,
        callee: &Callee,
        (method, index): (&MethodId, usize),
        declared: &Declared,
        scope: &Scope,
    ) -> Result<Ty> {
        if let Some(cell) = self.parameter_cell(method, index)? {
            return Ok(cell);
        }
        let place = Place::Parameter(method.clone(), index);
        let may_bring_null = declared.parts().any(|part| match declared.form {
            Form::Array(_) => part.has(&|mark| matches!(mark, Mark::Nullable | Mark::Unspecified)),
            _ => part.mark == Mark::Unspecified,
        });
        if may_bring_null && self.program.only_reads(callee, index + usize::from(method.has_receiver())) {
            return self.graph.read_only_sink(declared, scope, place);
        }
        self.graph.sink(declared, scope, place)
    }

    /// The argument itself, or what it gives if it is a function.
    fn last_part(&mut self, given: &Given, declared: &Declared) -> Result<usize> {
        match &declared.form {
            Form::Class(class, arguments) if !arguments.is_empty() => {
                Ok(self.graph.view(given.ty.shape, class)?.last().map_or(CLEAN, |range| range.source.qualifier))
            }
            _ => Ok(given.ty.qualifier),
        }
    }

    /// A subclass of `ThreadLocal` that has an `initialValue` answers for that, and an array that is copied is full.
    fn starts_empty(&mut self, method: &MethodId, receiver: Option<&Given>) -> bool {
        let own = self.current().record.method.clone();
        let is_on_this = own.is_constructor() && receiver.and_then(|it| it.used).is_some_and(|used| used.value == 0);
        let is_first_value = |each: &MethodId| &*each.name == "initialValue" && each.signature.parameters.is_empty();
        let has_own =
            &*method.class.name == "java/lang/ThreadLocal" && MethodId::all(&own.class).any(|it| is_first_value(&it));
        !(is_on_this && has_own || matches!(method.signature.parameters[..], [Type::Array(_)]))
    }

    /// An override may forbid the null of which the method that is named says nothing.
    fn demand_for_overrides(
        &mut self,
        callee: &Callee,
        index: usize,
        declared: &Declared,
        given: &Given,
    ) -> Result<()> {
        let is_library = declared.mark == Mark::Assumed && !matches!(declared.form, Form::Variable(_));
        if given.ty.qualifier == CLEAN || !is_library && declared.mark != Mark::Unspecified {
            return Ok(());
        }
        for other in self.program.overrides_behind(callee).iter() {
            if self.declarations.header(other)?.parameters.get(index).is_some_and(|own| own.mark == Mark::NonNull) {
                let place = Rc::new(Place::Parameter(other.clone(), index));
                let sink = self.graph.qualifiers.sink(if is_library { [0; 2] } else { USED }, &place);
                self.demand(given, sink);
                break;
            }
        }
        Ok(())
    }

    /// Settles a result of which the callee's declaration says nothing.
    fn weigh_result(&mut self, callee: &Callee, declared: &Declared, result: &mut Ty, giver: Giver) -> Result<()> {
        let (program, method, is_deep) = (self.program, &callee.method, self.depth == Depth::Deep);
        let place = || Place::Result(method.clone());
        // What a class's variable stands for, its subclasses and lambdas are held to.
        let is_variable = matches!(&declared.form, Form::Variable(it) if matches!(it.owner, Owner::Class(_)));
        if !matches!(declared.mark, Mark::Assumed | Mark::Unspecified) {
            return Ok(());
        }
        let mut is_open = program.has_users_stub(method) || !is_variable && !program.lambdas_behind(callee).is_empty();
        let is_lenient = self.declarations.header(method)?.behaviour == Behaviour::PassesOn;
        for other in program.overrides_behind(callee).iter().filter(|_| !is_variable || is_lenient) {
            match self.declarations.header(other)?.result.as_ref().map(|result| result.mark) {
                Some(Mark::Nullable) => {
                    result.qualifier = self.graph.nullable(NULL, Place::Result(other.clone()));
                    return Ok(());
                }
                Some(Mark::Parametric) => is_open |= !matches!(declared.form, Form::Variable(_)),
                Some(Mark::Unspecified) => is_open |= !(is_deep && program.gives_no_null(other)),
                _ => {}
            }
        }
        if declared.mark == Mark::Unspecified {
            let is_clean =
                is_deep && program.certain_target(callee).is_some_and(|target| program.gives_no_null(&target));
            result.qualifier = if is_clean { CLEAN } else { result.qualifier };
        } else if is_open {
            let unspecified = self.unspecified(place()).qualifier;
            result.qualifier = self.graph.either(result.qualifier, unspecified, Carrier::Value);
        } else if self.assume(result, giver, place()) && !program.has_shipped_contract(callee) {
            self.current().record.assumed_non_null.insert(method.to_string());
        }
        Ok(())
    }

    /// A compiler's helper has no types of its own, so a call of it is typed as what it does.
    fn call_through(&mut self, behind: &Behind, args: &[Option<Given>], giver: Giver) -> Result<Ty> {
        let is_null = |given: &Given| {
            giver
                .zip(given.used)
                .is_some_and(|((trace, _), used)| matches!(trace.values[used.value].source, Source::Null))
        };
        let passed = |from: &Option<(usize, bool)>| {
            let (index, has_default) = (*from)?;
            args.get(index)?.clone().filter(|given| !(has_default && is_null(given)))
        };
        let args: Vec<Option<Given>> = behind.operands.iter().map(passed).collect();
        let object = args.first().and_then(Option::as_ref).filter(|_| behind.has_object());
        object.into_iter().for_each(|object| self.dereference(object));
        match (&behind.target, args.last()) {
            (Target::Call(callee), _) => self.call(callee, &args, giver),
            (Target::Read(field), _) => self.read_field(field, object, giver, false),
            (Target::Write(field), Some(Some(value))) => self.write_field(field, object, value).map(|()| value.ty),
            (Target::Write(_), _) => Ok(self.unspecified(Place::Unknown)),
        }
    }

    /// Within a helper, each argument has the type that its callers have been held to.
    pub(super) fn type_helper_arguments(&mut self, helper: &MethodId, arguments: &mut [Ty]) -> Result<()> {
        let Some(behind) = self.program.behind(helper) else { return Ok(()) };
        let (class, types) = match &behind.target {
            Target::Call(callee) => {
                (&callee.method.class, self.declarations.header(&callee.method)?.parameters.clone())
            }
            Target::Read(field) => (&field.class, Vec::new()),
            Target::Write(field) => (&field.class, vec![Declared::clone(&*self.declarations.field(field)?)]),
        };
        let object = behind.has_object().then(|| self.declarations.own_type(class)).transpose()?;
        let is_passed_on =
            matches!(&behind.target, Target::Call(callee) if self.program.behind(&callee.method).is_some());
        for (from, ty) in behind.operands.iter().zip(object.iter().chain(&types)) {
            let Some((index, _)) = *from else { continue };
            arguments[index] = if is_passed_on { NOTHING } else { self.graph.source(ty, &[], Place::Unknown)? };
        }
        Ok(())
    }
}

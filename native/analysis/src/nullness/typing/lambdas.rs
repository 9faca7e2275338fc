//! Lambdas, method references and local classes, which take their types from where they are made.

use super::fields::Giver;
use super::{Given, Typing};
use crate::nullness::declared::{Scope, USED};
use crate::nullness::places::Place;
use crate::nullness::qualifiers::Carrier;
use crate::nullness::shapes::{NOTHING, Ty};
use crate::nullness::trace::Source;
use crate::{constrains_outcome, is_lambda_body};
use byteback_classfile::{Dispatch, Kind, Type};
use byteback_hierarchy::{MethodId, OBJECT, Result};
use byteback_nullness::{Declared, Form, Mark};
use byteback_vimp::{Action, Callee, Lambda};
use std::rc::Rc;

fn is_reference(ty: &Type) -> bool {
    ty.kind() == Kind::Reference
}

impl Typing<'_> {
    /// Takes the class of a constructor into the unit, if it is declared in code.
    pub(super) fn enter_local_class(&mut self, constructor: &MethodId) -> Result<()> {
        let class = &constructor.class;
        if self.program.is_local_subject(class) && self.local_classes.insert(class.name.clone()) {
            MethodId::all(class).filter(|each| !is_lambda_body(each)).try_for_each(|method| self.method(&method))?;
        }
        Ok(())
    }

    fn implementation(&self, lambda: &Lambda) -> Result<Callee> {
        let (hierarchy, named) = (&self.program.hierarchy, &lambda.implementation);
        let class = hierarchy.class(if named.class.starts_with('[') { OBJECT } else { &named.class })?;
        let method = hierarchy.resolve_method(&class, named)?;
        let dispatched =
            matches!(lambda.dispatch, Some(Dispatch::Virtual | Dispatch::Interface)) && method.is_virtual();
        Ok(Callee { method, class: class.name.clone(), dispatched })
    }

    pub(super) fn lambda(&mut self, lambda: &Lambda, captured: &[Option<Given>]) -> Result<Ty> {
        let object = self.new_object(&lambda.interfaces[0])?;
        captured.iter().flatten().try_for_each(|each| self.release(each))?;
        let count = lambda.instantiated.parameters.len();
        let (mut parameters, mut results): (Vec<Ty>, _) =
            ((0..count).map(|_| self.graph.unknown()).collect(), Vec::new());
        let (mut is_told, mut unannotated) = (true, Vec::new());
        for method in self.program.methods_of_lambda(lambda)? {
            let header = self.declarations.header(&method)?;
            let scope = self.scope_in(Some(&Given::of(object)), &method.class.name)?;
            self.current().record.is_concerned |=
                header.parameters.iter().chain(&header.result).any(Declared::states_anything);
            is_told &= !self.program.contracts.of(&method).is_ok_and(|it| it.is_pure() && constrains_outcome(&it));
            for (index, (declared, parameter)) in header.parameters.iter().zip(&parameters).enumerate() {
                let source = self.graph.source(declared, &scope, Place::Parameter(method.clone(), index))?;
                self.graph.pass(source, *parameter)?;
                unannotated.extend(
                    (declared.mark == Mark::Assumed && !matches!(declared.form, Form::Variable(_))).then_some(index),
                );
            }
            if let Some(declared) = header.result.as_ref().filter(|it| it.is_reference()) {
                // Its verified callers dereference such a result freely.
                let is_used = declared.mark == Mark::Assumed
                    && !matches!(declared.form, Form::Variable(_))
                    && self.program.is_called_by_subjects(lambda);
                let declared =
                    Declared { mark: if is_used { Mark::Refused } else { declared.mark }, ..declared.clone() };
                results.push(self.graph.sink(&declared, &scope, Place::Result(method.clone()))?);
            }
        }
        // Verified code may pass null through a library's interface that says nothing of it.
        for index in unannotated.into_iter().filter(|_| self.program.is_called_by_subjects(lambda)) {
            let unspecified = self.unspecified(Place::Unknown).qualifier;
            parameters[index].qualifier = self.graph.either(parameters[index].qualifier, unspecified, Carrier::Value);
        }
        let callee = self.implementation(lambda)?;
        let passed = parameters.into_iter().zip(&lambda.signatures[0].parameters);
        let passed = passed.map(|(ty, erased)| is_reference(erased).then(|| Given::of(ty)));
        let args: Vec<Option<Given>> =
            captured.iter().map(|each| Some(Given::of(each.as_ref()?.ty))).chain(passed).collect();
        self.run_lambda(lambda, &callee, args, &results, is_told).map(|()| object)
    }

    fn run_lambda(
        &mut self,
        lambda: &Lambda,
        callee: &Callee,
        mut args: Vec<Option<Given>>,
        results: &[Ty],
        is_told: bool,
    ) -> Result<()> {
        let method = &callee.method;
        let made = lambda.dispatch.is_none().then(|| self.new_object(&method.class.name)).transpose()?;
        made.into_iter().for_each(|object| args.insert(0, Some(Given::of(object))));
        // A receiver is dereferenced, and so is a box that the JVM opens.
        for (index, (arg, ty)) in args.iter_mut().zip(method.argument_types()).enumerate() {
            let is_used = index == 0 && method.has_receiver() || !is_reference(&ty);
            arg.iter().filter(|_| is_used).for_each(|arg| self.dereference(arg));
            *arg = arg.take().filter(|_| is_reference(&ty));
        }
        let is_unboxed = lambda.signatures[0].result.as_ref().is_some_and(|ty| !is_reference(ty));
        let unboxing = is_unboxed
            .then(|| Ty { qualifier: self.graph.qualifiers.sink(USED, &Rc::new(Place::Dereference)), ..NOTHING });
        let results = &[results, unboxing.as_slice()].concat();
        if is_lambda_body(method) {
            let (owner, is_told) = (self.current().record.owner.clone(), is_told && self.current().is_told);
            let arguments: Vec<Ty> = args.iter().map(|arg| arg.as_ref().map_or(NOTHING, |arg| arg.ty)).collect();
            let is_librarys = !self.program.hierarchy.is_subject(&lambda.interfaces[0]);
            return self.within(method, &owner, |this| {
                this.current().is_told = is_told;
                this.current().from_library = lambda.captured.len()..if is_librarys { arguments.len() } else { 0 };
                this.body(method, &arguments, results)
            });
        }
        let result = self.call(callee, &args, None)?;
        results.iter().try_for_each(|sink| self.give(&Given::of(made.unwrap_or(result)), *sink))
    }

    /// What a function runs, if it is a lambda or method reference of the same body.
    pub(super) fn made_in_place(&self, function: &Given, giver: Giver) -> Option<Callee> {
        let (trace, _) = giver?;
        let Source::Step(step) = trace.values[function.used?.value].source else { return None };
        let Action::Lambda(_, lambda, _) = trace.action(&trace.steps[step])? else { return None };
        self.implementation(lambda).ok()
    }

    /// Whether the argument is a predicate that holds of no null.
    pub(super) fn rejects_null(&self, args: &[Option<Given>], giver: Giver) -> bool {
        let predicate = args.first().and_then(|arg| self.made_in_place(arg.as_ref()?, giver));
        predicate.is_some_and(|it| it.method.is("java/lang/Class", "isInstance") || self.program.is_false_of_null(&it))
    }

    /// The declared type, with new arguments for its class's variables that get no null from the old.
    pub(super) fn without_nulls(&mut self, declared: &Declared, scope: &Scope, method: &MethodId) -> Result<Ty> {
        let mut cleaned = Vec::new();
        for (variable, old) in scope {
            let new = self.graph.open();
            self.graph.flow(old.source.shape, new.sink.shape)?;
            cleaned.push((variable.clone(), new));
        }
        self.graph.source(declared, &cleaned, Place::Result(method.clone()))
    }
}

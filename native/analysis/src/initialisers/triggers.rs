//! The statements at which the JVM may start an initialiser (JVMS 5.5).

use super::Extent;
use crate::Program;
use byteback_classfile::{Class, Name, Type};
use byteback_hierarchy::{Memo, MethodId, Once, Result};
use byteback_vimp::{Action, Body, Callee, Expr, Op, Region};
use std::sync::Arc;

#[derive(Default)]
pub(super) struct Tables {
    enums: Once<Vec<Arc<Class>>>,
    by_class: Memo<Name, Arc<[MethodId]>>,
    bodies: Memo<Callee, Arc<[MethodId]>>,
    callees: Memo<Callee, Arc<[Callee]>>,
    behind: Memo<Callee, Arc<[MethodId]>>,
}

impl Program {
    /// The visible initialisers that the first use of a class runs. Those of its supertypes come first.
    pub fn initialisers_of(&self, class: &Arc<Class>) -> Arc<[MethodId]> {
        self.initialisers.triggers.by_class.get_or(&class.name, || {
            if class.access.is_interface() {
                return self.initialiser(class).into_iter().collect();
            }
            self.initialisers_above(class).into()
        })
    }

    /// Those that come with an instance of the type. A type that lacks a supertype fails wherever it is used.
    pub(super) fn initialisers_above(&self, class: &Arc<Class>) -> Vec<MethodId> {
        let has_default = |interface| MethodId::all(interface).any(|each| each.has_receiver() && each.has_body());
        let supertypes = self.hierarchy.supertypes(class).unwrap_or_else(|_| Arc::from([class.clone()]));
        let initialised = supertypes.iter().rev().filter(|above| !above.access.is_interface() || has_default(above));
        initialised.filter_map(|above| self.initialiser(above)).collect()
    }

    /// Whether the initialisation of `class` has begun once that of `known` has.
    pub fn begins_with(&self, class: &Class, known: &Arc<Class>) -> bool {
        class.name == known.name
            || !class.access.is_interface() && self.hierarchy.is_subclass(known, &class.name).unwrap_or(false)
    }

    /// The class whose initialisation has surely begun after the statement.
    pub fn used_class(&self, action: &Action) -> Result<Option<Arc<Class>>> {
        Ok(match action {
            Action::New(_, Type::Class(class), _) => Some(self.hierarchy.class(class)?),
            Action::Write(Region::Static(field), ..) => Some(field.class.clone()),
            Action::Assign(_, value) if let Op::Read(Region::Static(field)) = &value.op => Some(field.class.clone()),
            Action::Call(_, callee, _) if !callee.method.has_receiver() => Some(callee.method.class.clone()),
            _ => None,
        })
    }

    /// The initialisers that a statement of the body may start, apart from those that a callee's body does.
    pub fn started_by(&self, body: &Body, action: &Action) -> Result<Vec<MethodId>> {
        let mut started = self.started_directly(body, action)?;
        if let Action::Ghost(_, condition) = action {
            condition.visit(&mut |part| {
                if let Op::Call(callee) = &part.op {
                    started.extend(self.started_behind(callee).iter().cloned());
                }
            });
        }
        started.retain(|initialiser| !self.has_begun_in(body, &initialiser.class));
        Ok(started)
    }

    fn has_begun_in(&self, body: &Body, class: &Class) -> bool {
        body.initialised.as_ref().is_some_and(|own| self.begins_with(class, own))
    }

    fn started_directly(&self, body: &Body, action: &Action) -> Result<Vec<MethodId>> {
        let mut classes = Vec::from_iter(self.used_class(action)?);
        let mut started = Vec::new();
        match action {
            Action::Call(_, callee, args) => classes.extend(self.enums_used_by(callee, args)?),
            Action::Lambda(_, lambda, _) => {
                for interface in &lambda.interfaces {
                    started.extend(self.initialisers_above(&self.hierarchy.class(interface)?));
                }
            }
            // It runs like other code unless it is erased.
            Action::Ghost(_, condition) => condition.visit(&mut |part| match &part.op {
                Op::Read(Region::Static(field)) => classes.push(field.class.clone()),
                Op::Call(callee) if !callee.method.has_receiver() => classes.push(callee.method.class.clone()),
                _ => {}
            }),
            _ => {}
        }
        for class in classes.iter().filter(|class| !self.has_begun_in(body, class)) {
            started.extend(self.initialisers_of(class).iter().cloned());
        }
        Ok(started)
    }

    /// The enums whose constants a callee asks for, although it is known only by its result.
    fn enums_used_by(&self, callee: &Callee, args: &[Expr]) -> Result<Vec<Arc<Class>>> {
        if let Some(table) = self.switch_table_of_method(&callee.method) {
            return Ok(vec![table.enumeration.clone()]);
        }
        Ok(match args.first().filter(|_| callee.method.is("java/lang/Enum", "valueOf")).map(|class| &class.op) {
            Some(Op::ClassLiteral(Type::Class(class))) => vec![self.hierarchy.class(class)?],
            Some(_) => self.enums().to_vec(),
            None => Vec::new(),
        })
    }

    pub(crate) fn enums(&self) -> &[Arc<Class>] {
        self.initialisers.triggers.enums.ask("enums", self, |this| {
            this.hierarchy.subjects().iter().filter(|class| class.access.is_enum()).cloned().collect()
        })
    }

    /// Whether an initialiser may do more than set up its own class.
    pub fn reaches_out(&self, initialiser: &MethodId) -> bool {
        self.extent(initialiser) != Extent::Own
    }

    /// The initialisers that reach out, and that running a pure callee may start.
    pub fn started_behind(&self, callee: &Callee) -> Arc<[MethodId]> {
        self.initialisers.triggers.behind.get_or(callee, || {
            let mut started = Vec::new();
            for (maker, body) in self.lambdas_reached_by(callee) {
                let has_begun = maker.initialised_class().is_some_and(|own| self.begins_with(&body.class, own));
                if !body.has_receiver() && !has_begun {
                    started.extend(self.initialisers_of(&body.class).iter().cloned());
                }
            }
            for body in self.bodies_behind(callee).iter().flat_map(|method| self.body(method)) {
                started.extend(body.statements().flat_map(|each| self.started_directly(&body, &each.action)).flatten());
            }
            started.retain(|initialiser| self.reaches_out(initialiser));
            started.into()
        })
    }

    /// The lambdas that a pure callee, or one that it calls, may turn out to be.
    fn lambdas_reached_by(&self, callee: &Callee) -> Vec<(MethodId, MethodId)> {
        self.callees_behind(callee).iter().flat_map(|callee| self.pure_lambdas(callee)).collect()
    }

    /// A pure callee, and those that running it may call.
    pub(crate) fn callees_behind(&self, callee: &Callee) -> Arc<[Callee]> {
        self.initialisers.triggers.callees.get_or(callee, || {
            let logics = self.bodies_behind(callee).iter().flat_map(|body| self.logic(body)).collect::<Vec<_>>();
            logics.iter().flat_map(|logic| &logic.calls).map(|call| &call.callee).chain([callee]).cloned().collect()
        })
    }

    fn pure_lambdas(&self, callee: &Callee) -> Vec<(MethodId, MethodId)> {
        // A shipped contract binds no lambda.
        let is_shipped = || self.contracts.of(&callee.method).is_ok_and(|contract| contract.is_shipped());
        if callee.dispatched && !is_shipped() { self.lambdas_for(&callee.method) } else { Vec::new() }
    }

    /// The users' methods that a call of a pure method may run.
    pub(crate) fn bodies_behind(&self, callee: &Callee) -> Arc<[MethodId]> {
        self.initialisers.triggers.bodies.get_or(callee, || {
            let (mut pending, mut found) = (vec![callee.clone()], Vec::new());
            while let Some(callee) = pending.pop() {
                let meaning = self.meaning(&callee);
                let defined = meaning.iter().flat_map(|meaning| meaning.defined()).map(|body| (body.clone(), false));
                let referred = self.pure_lambdas(&callee).into_iter().map(|(_, body)| (body, true));
                for (body, is_referred) in defined.chain(referred) {
                    if !body.is_shipped() && !found.contains(&body) {
                        let logic = self.logic(&body);
                        pending.extend(logic.iter().flat_map(|logic| &logic.calls).map(|call| call.callee.clone()));
                        // A method reference dispatches in its turn.
                        pending.extend(is_referred.then(|| Callee::dispatched(&body)));
                        found.push(body);
                    }
                }
            }
            found.into()
        })
    }
}

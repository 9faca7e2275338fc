//! The methods that a lambda's object has besides its own: those of `Object`, and its interfaces' defaults.

use crate::{Adapter, Program};
use byteback_classfile::{Class, Type};
use byteback_hierarchy::{MethodId, OBJECT, Obstacle, Result, simple_name};
use byteback_vimp::{Action, Body, Expr, Lambda, Sort, Statement, Var};
use std::sync::Arc;

const USE_A_CLASS: &str = "implement the interface with a class";

/// Puts what `Object`'s method does in the place of a call of it: no lambda has a `hashCode` of its own to call back.
fn as_in_object(body: &mut Body) {
    for block in 0..body.blocks.len() {
        let mut statements = Vec::new();
        for statement in std::mem::take(&mut body.blocks[block].statements) {
            let actions = match &statement.action {
                Action::Call(Some(result), callee, args) => result_of(body, *result, &callee.method, args),
                other => vec![other.clone()],
            };
            statements.extend(actions.into_iter().map(|action| Statement { action, ..statement }));
        }
        body.blocks[block].statements = statements;
    }
}

fn result_of(body: &Body, result: Var, method: &MethodId, args: &[Expr]) -> Vec<Action> {
    let (value, ty) = (body.value(result), method.signature.result.clone().unwrap_or(Type::Int));
    match args {
        [this, other] => vec![Action::Assign(result, this.same(other))],
        _ if value.sort == Sort::Ref => vec![Action::Arbitrary(result, ty), Action::Known(value.non_null())],
        _ => vec![Action::Arbitrary(result, ty)],
    }
}

impl Program {
    /// An adapter for each contract that `Object` must keep for the lambda. Fails if nothing answers for another.
    pub(crate) fn inherited_by_lambda(&self, class: &Arc<Class>, line: u32, lambda: &Lambda) -> Result<Vec<Adapter>> {
        let (hierarchy, mut methods) = (&self.hierarchy, Vec::new());
        for interface in &lambda.interfaces {
            let interface = hierarchy.class(interface)?;
            if !self.invariants_of(&interface)?.is_empty() {
                let message =
                    format!("no constructor proves the invariant of `{}` for a lambda", simple_name(&interface.name));
                return Err(Obstacle::invalid(message).help(USE_A_CLASS));
            }
            let supertypes = hierarchy.supertypes(&interface)?;
            let interfaces = supertypes.iter().filter(|ancestor| ancestor.access.is_interface());
            methods.extend(interfaces.flat_map(MethodId::all).filter(MethodId::is_virtual));
        }
        methods.sort_by(|a, b| (&a.name, &a.signature.descriptor, a).cmp(&(&b.name, &b.signature.descriptor, b)));
        methods.dedup();
        let (object, mut adapters) = (hierarchy.class(OBJECT)?, Vec::new());
        for same in methods.chunk_by(|a, b| (&a.name, &a.signature) == (&b.name, &b.signature)) {
            let (first, rivals) = (&same[0], hierarchy.most_specific(same.to_vec())?);
            let is_own = first.name == lambda.name && lambda.signatures.contains(&first.signature);
            let of_object = MethodId::find(&object, |each| {
                each.access.is_public() && (&each.name, &each.signature) == (&first.name, &first.signature)
            });
            self.check_interfaces_agree(lambda, same, &rivals)?;
            // A default method is verified against all that it overrides.
            if !is_own && of_object.is_none() && matches!(&rivals[..], [only] if only.has_body()) {
                continue;
            }
            for promised in rivals {
                let contract = self.contracts.of(&promised)?.without_shipped();
                // Specifications take the body of a pure default method for the one that runs.
                let hides_definition = promised.has_body() && !promised.access.is_bridge() && contract.is_pure();
                match &of_object {
                    _ if contract.cases.is_empty() || is_own && !hides_definition => {}
                    Some(inherited) if !is_own && !hides_definition => {
                        let mut adapter = self.forwarding_adapter(class, line, promised, inherited)?;
                        as_in_object(&mut adapter.body);
                        adapters.push(adapter);
                    }
                    _ => {
                        let message = format!("it is not known what implements `{promised:?}` in a lambda");
                        return Err(Obstacle::unsupported(message).help(USE_A_CLASS));
                    }
                }
            }
        }
        Ok(adapters)
    }

    /// A lambda's class is not in the hierarchy, so a call through one of its interfaces finds only the default methods
    /// of that one. `rivals` are the most specific of the `same` methods in all of them.
    fn check_interfaces_agree(&self, lambda: &Lambda, same: &[MethodId], rivals: &[MethodId]) -> Result<()> {
        for name in &lambda.interfaces {
            let supertypes = self.hierarchy.supertypes(&self.hierarchy.class(name)?)?;
            let is_known = |method: &&MethodId| supertypes.iter().any(|above| above.name == method.class.name);
            let known = self.hierarchy.most_specific(same.iter().filter(is_known).cloned().collect())?;
            let agrees = known.is_empty()
                || known.iter().filter(|each| each.has_body()).eq(rivals.iter().filter(|each| each.has_body()));
            if !agrees {
                let (interface, method) = (simple_name(name), &same[0].name);
                let message = format!("another of a lambda's interfaces replaces the `{method}` of `{interface}`");
                return Err(Obstacle::unsupported(message).help("declare one interface that extends them all"));
            }
        }
        Ok(())
    }
}

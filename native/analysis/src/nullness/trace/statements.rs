//! What each statement does to a path.

use super::facts::{Held, MAX_FIELDS, Path};
use super::{Source, Spot, Step, Tracer, Use, operands_of};
use crate::holds_no_objects;
use byteback_classfile::{Kind, Type};
use byteback_hierarchy::{FieldId, is_value_class};
use byteback_model::Check;
use byteback_vimp::{Action, Block, Callee, Expr, Op, Region, Sort};

/// Whether it is where Kotlin goes if a `lateinit` property is not set. That is no doubt of the programmer's.
pub(super) fn reports_lateinit(block: &Block) -> bool {
    let reports = |callee: &Callee| &*callee.method.name == "throwUninitializedPropertyAccessException";
    block.statements.iter().any(|each| matches!(&each.action, Action::Call(_, callee, _) if reports(callee)))
}

impl Tracer<'_> {
    pub(super) fn makes_object(&self, (block, index): Spot) -> bool {
        matches!(
            self.body.blocks[block].statements[index].action,
            Action::New(..) | Action::CloneArray(..) | Action::Lambda(..)
        )
    }

    /// False if it never completes.
    pub(super) fn statement(&mut self, path: &mut Path, spot: Spot, action: &Action) -> bool {
        match action {
            Action::Assign(var, value) if !matches!(value.op, Op::Read(_)) => {
                let value = self.evaluate(path, value);
                path.variables.insert(*var, value);
                return true;
            }
            Action::Known(fact) if !matches!(fact.op, Op::Concatenation(_)) => {
                let fact = self.evaluate(path, fact);
                return self.learn(path, &fact);
            }
            Action::Check(check, _) if *check != Check::Null => return true,
            Action::Known(_) | Action::Overflow(_) | Action::Owed(..) | Action::Ghost(..) | Action::AssertFails => {
                return true;
            }
            _ => {}
        }
        let args: Vec<Expr> = operands_of(action).iter().map(|operand| self.evaluate(path, operand)).collect();
        let operands = args.iter().map(|arg| self.use_of(path, arg)).collect();
        let is_snug = matches!(action, Action::Call(_, callee, _) if self.is_snug(path, &callee.method, &args));
        let finds_key = matches!(action, Action::Call(_, callee, _) if self.finds_key(path, callee, &args));
        let mut result =
            action.assigned().map(|var| self.add(Source::Step(self.steps.len()), self.body.value(var).sort));
        let id = result.as_ref().filter(|it| it.sort == Sort::Ref).and_then(Expr::as_var).map(|var| var.0 as usize);
        self.steps.push(Step { spot, operands, result: id, recalled: None, is_snug, finds_key });
        match (action, &mut result) {
            (Action::Check(..), _) => return self.learn(path, &args[0].non_null()),
            (Action::Assign(_, read), Some(result)) => {
                if let Op::Read(Region::Field(field) | Region::Static(field)) = &read.op {
                    self.read(path, field, args.first(), result);
                }
            }
            (Action::Write(Region::Field(field) | Region::Static(field), ..), _) => self.write(path, field, &args),
            (Action::Write(..), _) => self.store(path, &args[0], &args[1], &Expr::int(1)),
            (Action::CopyArray(..), _) => self.store(path, &args[2], &args[3], &args[4]),
            (Action::New(_, Type::Array(element), _), _) if element.kind() == Kind::Reference && args.len() == 1 => {
                id.into_iter().for_each(|array| self.note_new_array(path, array, &args[0]));
            }
            (Action::New(_, Type::Class(class), _), _) => self.may_initialise(path, class),
            (Action::Call(_, callee, _), result) => {
                id.into_iter().for_each(|copy| self.note_longer_copy(path, &callee.method, &args, copy));
                let keys = path.keys.clone();
                let returns = self.call(path, callee, &args, result.as_mut());
                result.iter().for_each(|result| self.note_keys(path, keys.clone(), callee, &args, result));
                path.variables.extend(action.assigned().zip(result.take()));
                return returns;
            }
            (Action::Lambda(_, lambda, _), _) => lambda.interfaces.iter().for_each(|it| self.may_initialise(path, it)),
            (Action::Opaque { .. }, _) => self.let_anything_happen(path),
            _ => {}
        }
        path.variables.extend(action.assigned().zip(result));
        true
    }

    /// A key may be compared by the elements of an array.
    fn store(&self, path: &mut Path, array: &Expr, index: &Expr, count: &Expr) {
        (path.keys, path.has_effects) = (Vec::new(), true);
        self.note_stored(path, array, index, count);
    }

    fn may_initialise(&self, path: &mut Path, class: &str) {
        let hierarchy = &self.program.hierarchy;
        if hierarchy.is_system(class) || self.body.initialised.as_ref().is_some_and(|own| &*own.name == class) {
            return;
        }
        let supertypes = hierarchy.class(class).and_then(|class| hierarchy.supertypes(&class));
        if !supertypes.is_ok_and(|all| all.iter().all(|each| self.program.initialiser(each).is_none())) {
            self.let_anything_happen(path);
        }
    }

    fn read(&mut self, path: &mut Path, field: &FieldId, object: Option<&Expr>, result: &mut Expr) {
        if object.is_none() {
            self.may_initialise(path, &field.class.name);
        }
        let key = (field.clone(), object.and_then(|object| self.identity(object)));
        if let Some(held) = path.fields.get(&key).cloned() {
            let recalled = self.use_of(path, &held.value).map(|held| Use { has_holes: false, ..held });
            self.steps.last_mut().into_iter().for_each(|step| step.recalled = recalled);
            match recalled.zip(result.as_var()) {
                Some((old, new)) if held.is_same => {
                    self.values[new.0 as usize].same_as = self.values[old.value].same_as
                }
                Some((old, _)) if old.is_non_null => _ = self.learn(path, &result.non_null()),
                None if held.is_same => *result = held.value,
                _ => {}
            }
        } else if path.fields.len() >= MAX_FIELDS {
            return;
        }
        path.fields.insert(key, Held { value: result.clone(), is_same: true });
    }

    fn write(&mut self, path: &mut Path, field: &FieldId, args: &[Expr]) {
        let Some((value, object)) = args.split_last() else { return };
        if object.is_empty() {
            self.may_initialise(path, &field.class.name);
        }
        // Another name may stand for the same object.
        let is_non_null = self.use_of(path, value).is_some_and(|value| value.is_non_null);
        path.fields.retain(|(other, _), held| {
            held.is_same &= other != field;
            other != field || is_non_null
        });
        path.has_effects = true;
        path.keys.clear();
        let key = (field.clone(), object.first().and_then(|object| self.identity(object)));
        if path.fields.len() < MAX_FIELDS || path.fields.contains_key(&key) {
            path.fields.insert(key, Held { value: value.clone(), is_same: true });
        }
    }

    /// False if it never returns.
    fn call(&mut self, path: &mut Path, callee: &Callee, args: &[Expr], result: Option<&mut Expr>) -> bool {
        let method = &callee.method;
        self.note_filling_call(path, method, args);
        if !method.has_receiver() {
            self.may_initialise(path, &method.class.name);
        }
        let summary = self.depth.checked_sub(1).and_then(|depth| self.program.null_summary(callee, depth));
        let is_of_values =
            is_value_class(&method.class.name) && method.signature.parameters.iter().all(holds_no_objects);
        if !is_of_values && summary.as_ref().is_none_or(|summary| summary.has_effects) {
            self.let_anything_happen(path);
        }
        let Some(summary) = summary else { return true };
        let given = |fact: &Expr| fact.replace(&mut |part| part.as_var().map(|var| args[var.0 as usize].clone()));
        let Some(always) = &summary.always else { return false };
        if let Some(result) = result {
            if let Some(field) = &summary.getter_of {
                self.read(path, field, args.first().filter(|_| !field.access.is_static()), result);
            } else if let Some((flag, cases)) = result.as_var().zip(summary.cases.as_ref()) {
                let cases = cases.clone().map(|facts| Some(facts?.iter().map(given).collect::<Vec<_>>()));
                // Only a static method is likely to be there for the sake of the test.
                let tests = cases.iter().flatten().flatten().filter(|_| !method.has_receiver());
                tests.for_each(|fact| self.note_tested(fact));
                self.implied.insert(flag, cases);
            } else if summary.gives_object {
                self.learn(path, &result.non_null());
            }
        }
        always.iter().all(|fact| self.learn(path, &given(fact)))
    }
}

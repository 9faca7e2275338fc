//! The functions of `byteback.specs.Values` that the verifier defines: which objects are harmless as keys and to print.
//!
//! Each is a function of the object's class. A proof is told its value for the classes that it has come across.

use crate::{Logic, Scope};
use byteback_analysis::Equality;
use byteback_classfile::{Class, Name, Type};
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Result, STRING};
use byteback_proof::{Shape, class_number};
use byteback_state::has_class;
use byteback_vimp::{Callee, Expr, Op, Region, Sort};
use std::sync::Arc;

pub(crate) const VALUES: &str = "byteback/specs/Values";
/// Each makes every lookup larger, and leaving one out only loses knowledge.
const MAX_CLASSES: usize = 12;

/// The classes of objects that the proof has come across, the latest last.
#[derive(Default)]
pub(crate) struct Met(Vec<Name>);

impl Logic<'_> {
    pub fn meet(&mut self, ty: &Type) {
        let (program, met) = (self.program, &mut self.met.0);
        if let Type::Class(name) = ty
            && met.last() != Some(name)
            && (program.contracts.library.plain_value(name).is_some() || !program.hierarchy.is_system(name))
        {
            met.retain(|known| known != name);
            met.push(name.clone());
        }
    }

    pub(crate) fn value_function(&mut self, method: &MethodId, object: &Expr, scope: &Scope) -> Result<Option<Expr>> {
        let program = self.program;
        let equality = |class: &Name| program.equality_of(class);
        Ok(Some(match &*method.name {
            "hasIdentity" => self.by_class("hasIdentity", object, |it| equality(it) == Some(Equality::Identity))?,
            "isValue" => self.is_value(object)?,
            "isOrderedValue" => self.by_class("isOrderedValue", object, |it| {
                matches!(equality(it), Some(Equality::Value { is_ordered: true, .. }))
            })?,
            "printsHarmlessly" => self.by_class("printsHarmlessly", object, |it| program.prints_harmlessly(it))?,
            "isEnumType" => self.is_enum_type(object)?,
            "canonical" => self.representative(method, object, scope)?,
            _ => return Ok(None),
        }))
    }

    /// The library calls `values`, which runs the initialiser. That must be over, or have no effects.
    fn is_enum_type(&mut self, class: &Expr) -> Result<Expr> {
        let program = self.program;
        let is_harmless = |enumeration: &Arc<Class>| {
            enumeration.access.is_enum()
                && enumeration.superclass.as_deref() == Some("java/lang/Enum")
                && !program.initialisers_of(enumeration).iter().any(|each| program.reaches_out(each))
        };
        for name in self.recent(|name| program.hierarchy.class(name).is_ok_and(|each| is_harmless(&each))) {
            if self.lacks_values(&program.hierarchy.class(&name)?) {
                continue;
            }
            let literal =
                self.state.apply_to("classObject", &Expr::leaf(Op::NumberOf(Type::Class(name)), Sort::Ref), Sort::Ref);
            let is_one = self.state.apply_to("isEnumType", &literal, Sort::Bool);
            self.state.assume(is_one);
        }
        Ok(self.state.apply_to("isEnumType", class, Sort::Bool))
    }

    fn recent(&self, test: impl Fn(&Name) -> bool) -> Vec<Name> {
        self.met.0.iter().rev().filter(|class| test(class)).take(MAX_CLASSES).cloned().collect()
    }

    fn is_value(&mut self, object: &Expr) -> Result<Expr> {
        let program = self.program;
        let equality = |class: &Name| program.equality_of(class);
        let is_value = self.by_class("isValue", object, |it| matches!(equality(it), Some(Equality::Value { .. })))?;
        let others = self.recent(|class| equality(class) == Some(Equality::Identity));
        if !others.is_empty() {
            self.note_once("isValue", object, |object, is_one| {
                Expr::either(others.iter().map(|it| object.instance_of(&Type::Class(it.clone()))))
                    .implies(&is_one.not())
            })?;
        }
        Ok(is_value)
    }

    /// `holds` speaks for a class and all its subclasses.
    fn by_class(&mut self, key: &str, object: &Expr, holds: impl Fn(&Name) -> bool) -> Result<Expr> {
        let exact = self.state.exact_class(object).cloned();
        exact.iter().for_each(|class| self.meet(class));
        let classes = self.recent(holds);
        if !classes.is_empty() {
            self.note_once(key, object, |object, is_one| {
                Expr::either(classes.iter().map(|class| object.instance_of(&Type::Class(class.clone()))))
                    .implies(is_one)
            })?;
        }
        Ok(object.non_null().and(&self.state.apply_to(key, &class_number(object), Sort::Bool)))
    }

    /// Assumes a fact about an object and the function's value for its class.
    fn note_once(&mut self, key: &str, object: &Expr, fact: impl FnOnce(&Expr, &Expr) -> Expr) -> Result<()> {
        self.note_about(std::slice::from_ref(object), |this, objects| {
            let value = this.state.apply_to(key, &class_number(&objects[0]), Sort::Bool);
            let fact = fact(&objects[0], &value);
            Ok((value, if this.is_news(&fact) { fact } else { Expr::bool(true) }))
        })
    }

    fn is_news(&mut self, fact: &Expr) -> bool {
        let key = (fact.clone(), byteback_state::HeapId::ENTRY);
        let is_news = self.state.recall(&self.noted, &key).is_none();
        if is_news {
            self.noted.insert(self.state.block(), key, 0);
        }
        is_news
    }

    fn representative(&mut self, method: &MethodId, object: &Expr, scope: &Scope) -> Result<Expr> {
        self.note_about(std::slice::from_ref(object), |this, objects| {
            let value = this.state.apply_to("canonical", &objects[0], Sort::Ref);
            let is_other = [STRING, "java/lang/Enum"].map(|class| value.instance_of(&Type::class(class)));
            let is_other = Expr::either(is_other).or(&has_class(&value, &Type::class(OBJECT)));
            let is_value = this.state.apply_to("isValue", &class_number(&value), Sort::Bool);
            let fact = Expr::all([value.non_null(), is_other.not(), is_value]);
            Ok((value, if this.is_news(&fact) { fact } else { Expr::bool(true) }))
        })?;
        let (program, value) = (self.program, self.state.apply_to("canonical", object, Sort::Ref));
        if object.is_closed() && scope.budget.contracts > 0 && !scope.in_old {
            for class in
                self.recent(|it| matches!(program.equality_of(it), Some(Equality::Value { fields: Some(_), .. })))
            {
                let Some(Equality::Value { fields: Some(fields), .. }) = program.equality_of(&class) else { continue };
                let is_one = self.instance_of(object, &Type::Class(class.clone()))?;
                if !is_one.is_false() && self.is_news(&is_one.and(&value.non_null())) {
                    let fact = self.has_parts(method, &class, &fields, object, scope)?;
                    let exists = object.at_most(&self.state.newest(scope.heap));
                    self.state.assume(is_one.and(&exists).implies(&fact));
                }
            }
        }
        Ok(value)
    }

    /// That two instances are equal just if their fields are.
    fn has_parts(
        &mut self,
        asked: &MethodId,
        class: &Name,
        fields: &[FieldId],
        object: &Expr,
        scope: &Scope,
    ) -> Result<Expr> {
        let key = MethodId::find(&asked.class, |method| &*method.name == "key");
        let is_exact = |field: &FieldId| !Sort::of(&field.ty).is_floating() && !matches!(field.ty, Type::Array(_));
        let Some(key) = key.filter(|_| fields.iter().all(is_exact)) else { return Ok(Expr::bool(true)) };
        let mut inner = scope.clone();
        inner.budget.contracts -= 1;
        let (value, mut parts) = (self.state.apply_to("canonical", object, Sort::Ref), Vec::new());
        for field in fields {
            let part = self.read(&Region::Field(field.clone()), vec![object.clone()], &inner)?;
            parts.push(if part.sort == Sort::Ref {
                self.call_logic(&Callee::direct(&key), vec![part], &inner)?
            } else {
                part
            });
        }
        let args = parts.iter().map(|part| (part.clone(), Shape::Scalar)).collect();
        let mut fact = value.same(&self.state.apply(&format!("valueOf {class}"), args, Sort::Ref));
        for (index, part) in parts.iter().enumerate() {
            fact = fact.and(&self.state.apply_to(&format!("part{index} {class}"), &value, part.sort).same(part));
        }
        Ok(fact.and(&has_class(&value, &Type::Class(class.clone()))))
    }
}

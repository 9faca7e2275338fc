//! The objects that exist only while a body is spliced.

use super::any::ANY_LAMBDA;
use super::copy::Frame;
use super::{Site, Splicer};
use byteback_classfile::{Class, Type};
use byteback_contracts::is_model_class;
use byteback_hierarchy::{FieldId, Result};
use byteback_vimp::{Action, Expr, Lambda, Sort};
use std::sync::Arc;

pub type ObjectId = usize;

#[derive(Clone, PartialEq)]
pub enum Value {
    /// In the variables of the result.
    Real(Expr),
    Unmade(ObjectId),
}

#[derive(Clone)]
pub enum Kind {
    /// Of a model class, with the field that each part stands for.
    Instance(Arc<Class>, Vec<FieldId>),
    /// With the class that makes it. Its parts are what it captures.
    Lambda(Arc<Lambda>, Arc<Class>),
}

pub struct Object {
    pub kind: Kind,
    pub parts: Vec<Value>,
    /// The statement of the host that it comes from, and that statement's line.
    site: (Site, u32),
    /// It is a lambda that the user wrote, so it can be made at any point.
    pub is_users: bool,
    /// The variable that holds it, if it is made as usual too.
    made: Option<Expr>,
    /// It comes from a constant, which may not be set yet.
    pub may_be_null: bool,
    pub is_called: bool,
    /// The final fields that have been set.
    settled: Vec<usize>,
}

impl Object {
    /// The variables for its fields that are not final.
    pub fn changing(&self) -> impl Iterator<Item = (&FieldId, &Expr)> {
        let fields = if let Kind::Instance(_, fields) = &self.kind { &fields[..] } else { &[] };
        fields
            .iter()
            .zip(&self.parts)
            .filter(|(field, _)| !field.access.is_final())
            .filter_map(|(field, part)| if let Value::Real(variable) = part { Some((field, variable)) } else { None })
    }

    pub fn stand_for(&mut self, constant: Expr) {
        (self.made, self.may_be_null, self.is_users) = (Some(constant), true, true);
    }

    pub fn flags(&self) -> impl Iterator<Item = Expr> {
        self.changing().map(|(_, variable)| variable.clone()).filter(|variable| variable.sort == Sort::Bool)
    }
}

impl Splicer<'_> {
    fn add_object(&mut self, frame: &Frame, kind: Kind, parts: Vec<Value>) -> ObjectId {
        let (site, is_users) = ((frame.site, frame.line), frame.is_users());
        let (made, may_be_null, is_called, settled) = Default::default();
        self.objects.push(Object { kind, parts, site, is_users, made, may_be_null, is_called, settled });
        self.objects.len() - 1
    }

    /// A variable of its own with the value as it is now.
    pub(super) fn saved(&mut self, frame: &Frame, value: Value) -> Value {
        let Value::Real(value) = value else { return value };
        let var = self.body.add_variable(value.sort);
        self.emit(frame, Action::Assign(var, value));
        Value::Real(self.body.value(var))
    }

    pub(super) fn new_instance(&mut self, frame: &Frame, class: Arc<Class>) -> Result<ObjectId> {
        let supertypes = self.program.hierarchy.supertypes(&class)?;
        let fields: Vec<_> = supertypes.iter().flat_map(FieldId::all).filter(|each| !each.access.is_static()).collect();
        let defaults = fields.iter().map(|field| Value::Real(Expr::default_of(Sort::of(&field.ty))));
        let parts = defaults.map(|default| self.saved(frame, default)).collect();
        Ok(self.add_object(frame, Kind::Instance(class, fields), parts))
    }

    pub(super) fn new_lambda(&mut self, frame: &Frame, lambda: &Arc<Lambda>, captured: Vec<Value>) -> ObjectId {
        // What the user's lambda captures must be real, since its body is a method like any other.
        let captured = captured.into_iter().map(|value| {
            let value = if frame.is_users() { Value::Real(self.real(&value)) } else { value };
            self.saved(frame, value)
        });
        let parts = captured.collect();
        let id = self.add_object(frame, Kind::Lambda(lambda.clone(), frame.class.clone()), parts);
        if frame.is_users() && (!self.is_plain(lambda) || !frame.is_host() || self.real.contains(&frame.site)) {
            self.objects[id].made = Some(self.make(frame, id));
        }
        id
    }

    /// It has been verified there, and cannot be made again.
    pub(super) fn lambda_made_elsewhere(
        &mut self,
        frame: &Frame,
        lambda: &Arc<Lambda>,
        maker: &Arc<Class>,
    ) -> ObjectId {
        let id = self.add_object(frame, Kind::Lambda(lambda.clone(), maker.clone()), Vec::new());
        self.objects[id].is_users = false;
        id
    }

    /// Makes a lambda of the user's here.
    fn make(&mut self, frame: &Frame, id: ObjectId) -> Expr {
        let Object { kind, parts, site, .. } = &self.objects[id];
        let (kind, parts, site, var) = (kind.clone(), parts.clone(), *site, self.body.add_variable(Sort::Ref));
        if let Kind::Lambda(lambda, _) = kind {
            let captured = parts.iter().map(|part| self.real(part)).collect();
            self.emit_at(frame, site, Action::Lambda(var, lambda, captured));
        }
        self.body.value(var)
    }

    /// The value for code that is not spliced. A model hands on a user's lambda only on its rare paths, so it is made,
    /// and proved for all arguments, just there.
    pub(super) fn handed_on(&mut self, frame: &Frame, value: &Value) -> Expr {
        match *value {
            Value::Unmade(id) if self.objects[id].is_users && self.objects[id].made.is_none() && !frame.is_users() => {
                self.make(frame, id)
            }
            _ => self.real(value),
        }
    }

    /// The value as an object that has been there all along, which may take another attempt.
    pub(super) fn real(&mut self, value: &Value) -> Expr {
        match value {
            Value::Real(value) => value.clone(),
            Value::Unmade(id) => self.need(*id),
        }
    }

    pub(super) fn need(&mut self, id: ObjectId) -> Expr {
        let Object { made, site, .. } = &self.objects[id];
        self.needed.extend(made.is_none().then_some(site.0));
        made.clone().unwrap_or_else(Expr::null)
    }

    /// Whether a model made it, so that there is no way to make it for real.
    pub(super) fn is_models(&self, value: &Value) -> bool {
        matches!(value, Value::Unmade(id) if !self.objects[*id].is_users)
    }

    /// What a variable holds while it stands for the object.
    pub(super) fn placeholder(&self, id: ObjectId) -> Expr {
        self.objects[id].made.clone().unwrap_or_else(Expr::null)
    }

    /// A lambda that no model calls still has a body to be proved.
    pub(super) fn need_unused_lambdas(&mut self) {
        for id in 0..self.objects.len() {
            if self.objects[id].is_users && !self.objects[id].is_called {
                self.need(id);
            }
        }
    }

    pub(super) fn read(&self, id: ObjectId, field: &FieldId) -> Option<Value> {
        Some(self.objects[id].parts[self.index_of(id, field)?].clone())
    }

    fn index_of(&self, id: ObjectId, field: &FieldId) -> Option<usize> {
        let Kind::Instance(_, fields) = &self.objects[id].kind else { return None };
        fields.iter().position(|each| each == field)
    }

    /// Only a final field that is set in one place can hold another unmade object.
    pub(super) fn write(&mut self, frame: &Frame, id: ObjectId, field: &FieldId, value: Value) {
        let Some(index) = self.index_of(id, field) else { return drop(self.need(id)) };
        let is_first = field.access.is_final() && !self.objects[id].settled.contains(&index);
        self.objects[id].settled.push(index);
        match (self.objects[id].parts[index].clone(), &value) {
            (_, Value::Unmade(_)) if is_first => self.objects[id].parts[index] = value,
            (Value::Real(variable), _) if let Some(var) = variable.as_var() => {
                let value = self.real(&value);
                self.emit(frame, Action::Assign(var, value));
            }
            _ => drop(self.need(id)),
        }
    }

    /// Whether no real object is an instance of the type.
    pub(super) fn is_model_type(&self, ty: &Type) -> bool {
        let is_one = |name| self.program.hierarchy.class(name).is_ok_and(|class| is_model_class(&class));
        matches!(ty, Type::Class(name) if &**name == ANY_LAMBDA || is_one(name))
    }

    /// Whether the object is an instance of the type, if that is known. A model's stands for one of any real class.
    pub(super) fn is_instance(&self, id: ObjectId, ty: &Type) -> Option<bool> {
        let hierarchy = &self.program.hierarchy;
        let class = match &self.objects[id].kind {
            Kind::Lambda(lambda, _) if *ty == Type::class(ANY_LAMBDA) => return Some(self.is_plain(lambda)),
            Kind::Lambda(lambda, _) => &lambda.interfaces[0],
            Kind::Instance(class, _) => &class.name,
        };
        hierarchy.is_subtype(&Type::Class(class.clone()), ty).ok().filter(|is_one| *is_one || self.is_model_type(ty))
    }

    /// A user's interface may have an initialiser, contracts, and default methods of its own.
    fn is_plain(&self, lambda: &Lambda) -> bool {
        lambda.interfaces.iter().all(|name| self.program.hierarchy.is_system(name))
    }
}

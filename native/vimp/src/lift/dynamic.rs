//! `invokedynamic`: the bootstraps that compilers use. Any other is a call of unknown code.

use super::Lifter;
use super::frame::Value;
use crate::{Action, Expr, Lambda, Op, Region, Sort};
use byteback_classfile::{Bootstrap, CallSite, Constant, Dispatch, FieldRef, Handle, MethodRef, Signature, Type};
use byteback_hierarchy::{FieldId, Result, STRING, is_value_class};
use byteback_languages::makes_lambda;
use std::sync::Arc;

fn bootstrap_name(bootstrap: &Bootstrap) -> (&str, &str) {
    match &bootstrap.method {
        Handle::Invoke(_, method) | Handle::New(method) => (&method.class, &method.name),
        Handle::Field(field) => (&field.class, &field.name),
    }
}

pub fn is_switch(site: &CallSite) -> bool {
    matches!(bootstrap_name(&site.bootstrap), ("java/lang/runtime/SwitchBootstraps", "typeSwitch" | "enumSwitch"))
}

/// The enums of which a pattern switch names constants. None for another call site.
pub fn enums_in_labels(site: &CallSite) -> Vec<String> {
    let labels = site.bootstrap.arguments.iter().filter(|_| is_switch(site));
    labels.filter_map(|label| Some(enum_label(site, label)?.0)).collect()
}

/// The class and the name of the constant, if the label is an enum's.
fn enum_label<'a>(site: &CallSite, label: &'a Constant) -> Option<(String, &'a [u16])> {
    match (label, site.signature.parameters.first()) {
        (Constant::String(name), Some(Type::Class(class))) if &*site.name == "enumSwitch" => {
            Some((class.to_string(), name))
        }
        (Constant::Dynamic(description), _) if description.ty == Type::class("java/lang/Enum$EnumDesc") => {
            let [Constant::MethodHandle(_), Constant::Dynamic(class), Constant::String(name)] =
                description.bootstrap.arguments.as_slice()
            else {
                return None;
            };
            let Some(Constant::String(class)) = class.bootstrap.arguments.last() else { return None };
            Some((String::from_utf16_lossy(class).replace('.', "/"), name))
        }
        _ => None,
    }
}

/// Whether printing, hashing or comparing a value of the type may run a user's code.
pub(super) fn calls_back(ty: &Type) -> bool {
    match ty {
        Type::Class(name) => !is_value_class(name),
        _ => false,
    }
}

/// The method that gives a box's value as an `int`.
fn unboxer(class: &str) -> Option<(&'static str, &'static str)> {
    match class {
        "java/lang/Integer" => Some(("intValue", "()I")),
        "java/lang/Character" => Some(("charValue", "()C")),
        "java/lang/Short" => Some(("shortValue", "()S")),
        "java/lang/Byte" => Some(("byteValue", "()B")),
        _ => None,
    }
}

impl Lifter<'_> {
    pub(super) fn invoke_dynamic(&mut self, site: &CallSite) -> Result<()> {
        let args = self.pop_arguments(&site.signature.parameters)?;
        let (class, name) = bootstrap_name(&site.bootstrap);
        let lifted = match (class, name, args.as_slice()) {
            ("java/lang/invoke/LambdaMetafactory", "metafactory" | "altMetafactory", _) => lambda(site).map(|lambda| {
                let var = self.push_non_null(&Type::Class(lambda.interfaces[0].clone()));
                self.emit(Action::Lambda(var, Arc::new(lambda), args.clone()));
                Ok(())
            }),
            ("java/lang/invoke/StringConcatFactory", "makeConcat" | "makeConcatWithConstants", _) => {
                Some(self.concatenate(site, &args))
            }
            ("java/lang/runtime/ObjectMethods", "bootstrap", [_, ..]) => self.record_method(site, &args),
            (_, _, [selector, restart]) if is_switch(site) && selector.sort == Sort::Ref => {
                Some(self.match_case(site, selector, restart))
            }
            _ => None,
        };
        lifted.unwrap_or_else(|| {
            self.opaque(format!("the `invokedynamic` bootstrap `{name}`"), args, site.signature.result.as_ref())
        })
    }

    fn record_method(&mut self, site: &CallSite, args: &[Expr]) -> Option<Result<()>> {
        let [Constant::Class(record), _, getters @ ..] = site.bootstrap.arguments.as_slice() else { return None };
        let field = |getter: &Constant| match getter {
            Constant::MethodHandle(Handle::Field(field)) => Some(field.clone()),
            _ => None,
        };
        let fields: Vec<Arc<FieldRef>> = getters.iter().map(field).collect::<Option<_>>()?;
        match (&*site.name, args) {
            ("equals", [this, other]) => Some(self.record_equals(record, &fields, this, other)),
            ("toString" | "hashCode", [this]) => Some(self.record_digest(&site.name, &fields, this)),
            _ => None,
        }
    }

    fn component(&mut self, field: &FieldRef, record: &Expr) -> Result<Expr> {
        let read = Expr::read(Region::Field(self.hierarchy.resolve_field(field)?), vec![record.clone()]);
        Ok(self.saved(Value::of(read)).expr)
    }

    fn record_digest(&mut self, method: &str, fields: &[Arc<FieldRef>], this: &Expr) -> Result<()> {
        for field in fields.iter().filter(|field| calls_back(&field.ty)) {
            let component = self.component(field, this)?;
            let name = format!("`{method}` of `{}`", field.name);
            self.emit_raising(Action::Opaque {
                result: None,
                name,
                when: component.non_null(),
                args: vec![component],
            })?;
        }
        if method == "toString" {
            return self.some_object(STRING);
        }
        let hash = self.push_result(&Type::Int);
        self.emit(Action::Arbitrary(hash, Type::Int));
        Ok(())
    }

    /// The order in which components are compared is not specified, so any `equals` may run.
    fn record_equals(&mut self, record: &Type, fields: &[Arc<FieldRef>], this: &Expr, other: &Expr) -> Result<()> {
        let comparable = other.instance_of(record);
        let mut equal = comparable.clone();
        for field in fields {
            let (mine, theirs) = (self.component(field, this)?, self.component(field, other)?);
            let mut component_equal = mine.same(&theirs);
            if matches!(field.ty, Type::Class(_)) {
                let asked = Expr::all([comparable.clone(), component_equal.not(), mine.non_null()]);
                if calls_back(&field.ty) {
                    let name = format!("`equals` of `{}`", field.name);
                    self.emit_raising(Action::Opaque {
                        result: None,
                        name,
                        when: asked.clone(),
                        args: vec![mine, theirs],
                    })?;
                }
                let answer = self.body.add_variable(Sort::Bool);
                self.emit(Action::Arbitrary(answer, Type::Boolean));
                component_equal = component_equal.or(&asked.and(&self.body.value(answer)));
            }
            equal = self.saved(Value::of(equal.and(&component_equal))).narrowed(&Type::Boolean);
        }
        self.push(Value::of(equal));
        Ok(())
    }

    /// The index of the first label from `restart` on that matches, or their number, or -1 for null.
    fn match_case(&mut self, site: &CallSite, selector: &Expr, restart: &Expr) -> Result<()> {
        let labels = &site.bootstrap.arguments;
        let count = Expr::int(labels.len() as i32);
        // Compilers only ever store the number of a case there.
        self.emit(Action::Known(restart.within(&Expr::int(0), &count.plus(1))));
        let mut case = count;
        for (index, label) in labels.iter().enumerate().rev() {
            let index = Expr::int(index as i32);
            let matches = restart.at_most(&index).and(&self.label_matches(site, label, selector)?);
            case = self.saved(Value::of(matches.choose(&index, &case))).expr;
        }
        self.push(Value::of(selector.is_null().choose(&Expr::int(-1), &case)));
        Ok(())
    }

    fn label_matches(&mut self, site: &CallSite, label: &Constant, selector: &Expr) -> Result<Expr> {
        if let Constant::Class(ty @ (Type::Class(_) | Type::Array(_))) = label {
            return Ok(selector.instance_of(ty));
        }
        if let Some((class, name)) = enum_label(site, label)
            && let Some(constant) = self.enum_constant(&class, name)?
        {
            // Testing the class brings in that an enum has no other instances.
            let is_instance = selector.instance_of(&constant.ty);
            let constant = self.saved(Value::of(Expr::read(Region::Static(constant), Vec::new())));
            return Ok(is_instance.and(&selector.same(&constant.expr)));
        }
        if let (Constant::Int(value), Some(Type::Class(class))) = (label, site.signature.parameters.first())
            && let Some((name, descriptor)) = unboxer(class)
        {
            let signature = Signature::parse(descriptor).map_err(|error| super::malformed(&error.0))?;
            let callee =
                self.resolve(Dispatch::Virtual, &MethodRef { class: class.clone(), name: name.into(), signature })?;
            return Ok(Expr::new(Op::Call(callee), vec![selector.clone()], Sort::Int).same(&Expr::int(*value)));
        }
        let guess = self.body.add_variable(Sort::Bool);
        self.emit(Action::Arbitrary(guess, Type::Boolean));
        let guess = self.body.value(guess);
        Ok(match label {
            Constant::String(text) if &*site.name == "typeSwitch" => {
                let identical = selector.same(&Expr::leaf(Op::Text(text.clone()), Sort::Ref));
                identical.or(&guess.and(&selector.instance_of(&Type::class(STRING))))
            }
            _ => guess,
        })
    }

    fn enum_constant(&self, class: &str, name: &[u16]) -> Result<Option<FieldId>> {
        let name = String::from_utf16_lossy(name);
        Ok(FieldId::find(&self.hierarchy.class(class)?, |field| field.access.is_enum() && *field.name == name))
    }
}

impl Lambda {
    pub fn made_at(site: &CallSite) -> Option<Lambda> {
        makes_lambda(site).then(|| lambda(site))?
    }
}

fn lambda(site: &CallSite) -> Option<Lambda> {
    let [Constant::MethodType(erased), Constant::MethodHandle(handle), Constant::MethodType(instantiated), extra @ ..] =
        site.bootstrap.arguments.as_slice()
    else {
        return None;
    };
    let (dispatch, implementation) = match handle {
        Handle::Invoke(dispatch, method) => (Some(*dispatch), method.clone()),
        Handle::New(constructor) => (None, constructor.clone()),
        Handle::Field(_) => return None,
    };
    let Some(Type::Class(interface)) = &site.signature.result else { return None };
    let mut lambda = Lambda {
        interfaces: vec![interface.clone()],
        name: site.name.clone(),
        signatures: vec![erased.clone()],
        instantiated: instantiated.clone(),
        captured: site.signature.parameters.clone(),
        implementation,
        dispatch,
        is_serializable: matches!(extra.first(), Some(Constant::Int(flags)) if flags & 1 == 1),
        is_well_typed: false,
    };
    for argument in extra {
        match argument {
            Constant::Class(Type::Class(marker)) => lambda.interfaces.push(marker.clone()),
            Constant::MethodType(bridge) => lambda.signatures.push(bridge.clone()),
            _ => {}
        }
    }
    Some(lambda)
}

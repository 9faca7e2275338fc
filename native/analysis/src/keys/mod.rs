//! The classes whose `equals`, `hashCode`, `compareTo` and `toString` are known to be harmless, so that libraries may run them.

mod order;
mod run;
mod written;

use crate::Program;
use byteback_classfile::{Class, Constant, Dispatch, Handle, Instruction, Kind, Name, Type};
use byteback_hierarchy::{FieldId, Memo, MethodId, OBJECT, STRING, is_value_class};
use byteback_languages::instructions;
use std::sync::Arc;

const ENUM: &str = "java/lang/Enum";
/// Components that nest deeper, as those of a recursive record do, are not looked into.
const MAX_DEPTH: usize = 4;

/// How all the instances of a class compare.
#[derive(Clone, Debug, PartialEq)]
pub enum Equality {
    Identity,
    /// Harmlessly, and always with the same answer. A class of the user's compares just the given fields.
    Value {
        fields: Option<Vec<FieldId>>,
        is_ordered: bool,
    },
}

#[derive(Default)]
pub(crate) struct Tables {
    equalities: Memo<Name, Option<Equality>>,
    printing: Memo<Name, bool>,
}

fn bootstrap_of(instruction: &Instruction) -> Option<&str> {
    let Instruction::InvokeDynamic(site) = instruction else { return None };
    if let Handle::Invoke(_, method) = &site.bootstrap.method { Some(&method.class) } else { None }
}

/// The fields that a record's method works on, if the compiler wrote it.
fn components(method: &MethodId) -> Option<Vec<FieldId>> {
    let (Instruction::Return(_), [loads @ .., made]) = instructions(method).split_last()? else { return None };
    let is_load = |(slot, each): (usize, &Instruction)| *each == Instruction::Load(Kind::Reference, slot as u16);
    let Instruction::InvokeDynamic(site) = made else { return None };
    let is_generated = bootstrap_of(made) == Some("java/lang/runtime/ObjectMethods") && site.name == method.name;
    let field = |getter: &Constant| match getter {
        Constant::MethodHandle(Handle::Field(named)) if named.class == method.class.name => {
            FieldId::find(&method.class, |field| field.name == named.name && field.access.is_final())
        }
        _ => None,
    };
    let getters = site.bootstrap.arguments.get(2..).filter(|_| is_generated && loads.iter().enumerate().all(is_load));
    getters?.iter().map(field).collect()
}

impl Program {
    /// `None` unless it is known, and the same for every subclass.
    pub fn equality_of(&self, class: &Name) -> Option<Equality> {
        self.keys.equalities.get_or(class, || self.find_equality(class, 0))
    }

    /// Whether `toString` gives a string, and does nothing else, in the class and every subclass.
    pub fn prints_harmlessly(&self, class: &Name) -> bool {
        self.keys.printing.get_or(class, || self.is_printable(&Type::Class(class.clone()), 0))
    }

    /// The classes that an instance of a class of the user's may have.
    fn classes_below(&self, name: &str) -> Option<Arc<[Arc<Class>]>> {
        let class = self.hierarchy.class(name).ok()?;
        let is_listed = !self.hierarchy.is_system(name) && self.hierarchy.is_closed(&class);
        is_listed.then(|| self.hierarchy.subtypes(&class).ok())?
    }

    fn object_method(&self, class: &Arc<Class>, name: &str) -> Option<MethodId> {
        let declared = MethodId::find(&self.hierarchy.class(OBJECT).ok()?, |method| &*method.name == name)?;
        self.hierarchy.select(class, &declared).ok()?.filter(|method| self.may_run_at_any_time(method))
    }

    /// A library runs the method while instances are being changed, so its contract must not rest on class invariants.
    fn may_run_at_any_time(&self, method: &MethodId) -> bool {
        self.contracts.invariants.is_empty()
            || self.contracts.of(method).is_ok_and(|contract| !contract.without_shipped().has_clauses())
    }

    /// For a library's class that no verified one extends: whether it is a plain value, and if so, an ordered one.
    fn listed_value(&self, name: &str) -> Option<bool> {
        let is_ordered = self.contracts.library.plain_value(name)?;
        let class = self.hierarchy.class(name).ok()?;
        (class.access.is_final() || self.hierarchy.subtypes(&class).ok()?.len() == 1).then_some(is_ordered)
    }

    /// Whether any two instances of the class can be compared harmlessly, in a way that agrees with `equals`.
    pub(crate) fn is_ordered_class(&self, name: &str) -> bool {
        is_value_class(name) || name != ENUM && self.is_below(name, ENUM) || self.listed_value(name) == Some(true)
    }

    /// Whether two different objects in the field may be equal.
    fn may_have_equals(&self, field: &FieldId) -> bool {
        field.ty.kind() == Kind::Reference && !matches!(&field.ty, Type::Class(name) if self.is_below(name, ENUM))
    }

    fn find_equality(&self, name: &str, depth: usize) -> Option<Equality> {
        if let Some(is_ordered) = self.listed_value(name) {
            return Some(Equality::Value { fields: None, is_ordered });
        }
        let classes = self.classes_below(name).filter(|_| depth < MAX_DEPTH)?;
        let inherits = |class: &Arc<Class>, name| self.object_method(class, name).is_some_and(|it| it.is(OBJECT, name));
        if classes.iter().all(|class| inherits(class, "equals") && inherits(class, "hashCode")) {
            return classes.iter().all(|class| self.ordering_fields(class).is_some()).then_some(Equality::Identity);
        }
        let [class] = &*classes else { return None };
        let (equals, hash) = (self.object_method(class, "equals")?, self.object_method(class, "hashCode")?);
        let (fields, hashed) = match components(&equals).zip(components(&hash)) {
            None if equals.class.name == class.name => (self.compared_fields(&equals, &hash)?, Vec::new()),
            generated => generated?,
        };
        let is_plain = |field: &FieldId| match &field.ty {
            Type::Class(name) => {
                is_value_class(name) || self.is_below(name, ENUM) || self.find_equality(name, depth + 1).is_some()
            }
            _ => true,
        };
        let is_steady = fields.iter().all(|field| self.is_set_before_it_gets_out(field).unwrap_or(false));
        let used = [hashed, self.ordering_fields(class)?].concat();
        (is_steady && fields.iter().all(is_plain) && used.iter().all(|field| fields.contains(field)))
            .then_some(Equality::Value { fields: Some(fields), is_ordered: false })
    }

    fn is_printable(&self, ty: &Type, depth: usize) -> bool {
        let Type::Class(name) = ty else { return true };
        if is_value_class(name) || self.listed_value(name).is_some() {
            return true;
        }
        let is_harmless = |class: &Arc<Class>| match self.object_method(class, "toString") {
            Some(method) if method.is(OBJECT, "toString") => self.find_equality(&class.name, depth).is_some(),
            Some(method) if method.is(ENUM, "toString") => true,
            Some(method) => match components(&method) {
                Some(fields) => fields.iter().all(|field| self.is_printable(&field.ty, depth + 1)),
                None => self.has_visible_body(&method) && self.only_concatenates(&method, depth + 1),
            },
            None => false,
        };
        depth < MAX_DEPTH && self.classes_below(name).is_some_and(|classes| classes.iter().all(is_harmless))
    }

    /// Whether the method gives a constant, or a concatenation of constants and printable fields of its receiver.
    fn only_concatenates(&self, method: &MethodId, depth: usize) -> bool {
        let is_concatenation = |each| bootstrap_of(each) == Some("java/lang/invoke/StringConcatFactory");
        let mut rest = instructions(method);
        loop {
            rest = match rest {
                [Instruction::Constant(Constant::String(_)), Instruction::Return(_)] => return true,
                [last, Instruction::Return(_)] => return is_concatenation(last),
                [Instruction::Load(_, 0), Instruction::GetField(field), rest @ ..]
                    if self.is_printable(&field.ty, depth) =>
                {
                    rest
                }
                [Instruction::Invoke(Dispatch::Static, callee), rest @ ..]
                    if (&*callee.class, &*callee.name) == (STRING, "valueOf")
                        && callee.signature.parameters == [Type::class(OBJECT)] =>
                {
                    rest
                }
                _ => return false,
            };
        }
    }
}

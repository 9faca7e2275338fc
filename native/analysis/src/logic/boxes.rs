//! Pure methods that box a number, or make a string or another value, such as a `BigDecimal`.
//!
//! In specifications equal numbers give the same box, and equal calls the same value, but a run may make a new one
//! each time.

use crate::Program;
use byteback_classfile::{Kind, Type};
use byteback_contracts::{Declaration, is_by_text};
use byteback_hierarchy::{MethodId, is_value_class};
use byteback_vimp::{Callee, Expr, Op, Sort};

impl Program {
    /// Whether a body behind the call returns a box that it makes, or compares one by identity.
    pub fn depends_on_boxing(&self, callee: &Callee) -> bool {
        let Ok(meaning) = self.meaning(callee) else { return true };
        self.is_boxing(callee) || meaning.defined().any(|method| self.body_depends_on_boxing(method))
    }

    pub fn body_depends_on_boxing(&self, method: &MethodId) -> bool {
        let Ok(definition) = self.definition(method) else { return true };
        let shows_one = |member: &MethodId| self.logic(member).map_or(true, |logic| self.shows_box(&logic.value));
        let mut own = definition.reached.iter().filter(|member| !member.is_shipped());
        *definition.depends_on_boxing.get_or_init(|| own.any(shows_one))
    }

    /// The library tells boxes by their values, and a test for null or for a class tells nothing of identity.
    fn shows_box(&self, value: &Expr) -> bool {
        let is_blind = |user: &Expr| match &user.op {
            Op::Call(callee) => self.hierarchy.is_system(&callee.method.class.name),
            Op::Same => user.args[1].op == Op::Null,
            op => matches!(op, Op::InstanceOf(_)),
        };
        self.may_be_new_box(value)
            || value.any(|user| !is_blind(user) && user.args.iter().any(|operand| self.may_be_new_box(operand)))
    }

    fn may_be_new_box(&self, value: &Expr) -> bool {
        let Op::Call(callee) = &value.op else { return false };
        // A method may give an argument back, but a lookup gives back neither its receiver nor the key.
        let mut passed = value.args.iter().skip(if self.is_declared(callee, |each| each.is_lookup) { 2 } else { 0 });
        value.sort == Sort::Ref && (self.is_boxing(callee) || passed.any(|each| self.may_be_new_box(each)))
    }

    pub(super) fn is_declared(&self, callee: &Callee, test: impl Fn(&Declaration) -> bool) -> bool {
        let contract =
            self.hierarchy.class(&callee.class).and_then(|class| self.contracts.at_call(&callee.method, &class));
        contract.is_ok_and(|contract| contract.declarations().any(test))
    }

    /// Whether a library's method may make the string or the value that it gives.
    pub(super) fn makes_value(&self, callee: &Callee) -> bool {
        self.makes_string(callee) || self.is_declared(callee, |each| each.makes_anew)
    }

    fn makes_string(&self, callee: &Callee) -> bool {
        let method = &callee.method;
        method.signature.result.as_ref().is_some_and(|ty| ty.kind() == Kind::Reference)
            && !method.is_shipped()
            && self.hierarchy.is_system(&method.class.name)
            && self.contracts.of(method).is_ok_and(|own| own.declarations().any(|each| is_by_text(&each.source)))
    }

    /// There is only one box for each `boolean` and `byte`.
    fn is_boxing(&self, callee: &Callee) -> bool {
        let signature = &callee.method.signature;
        let has_many_boxes = |ty: &Type| ty.kind() != Kind::Reference && !matches!(ty, Type::Boolean | Type::Byte);
        self.makes_value(callee)
            || matches!(&signature.parameters[..], [ty] if has_many_boxes(ty))
                && self.hierarchy.is_system(&callee.method.class.name)
                && matches!(&signature.result, Some(Type::Class(name)) if is_value_class(name))
                && self.plan(callee, None).map_or(true, |plan| self.framing(&plan).is_some())
    }
}

//! The identity of what a specification makes. To a proof a box is a function of its value; a JVM may make a new one.

use crate::{Machine, Mark, Object, Value};
use byteback_analysis::Program;
use byteback_classfile::{Instruction, Kind, Type};
use byteback_hierarchy::MethodId;
use byteback_languages::instructions;

/// Whether it may compare the results of two calls that each make an object. Its logic may take them for one term.
pub(crate) fn compares_new_objects(program: &Program, method: &MethodId) -> bool {
    let lambdas = program.lambdas_within(method);
    let code = || lambdas.iter().chain([method]).flat_map(|each| instructions(each));
    let compares = |it: &Instruction| match it {
        Instruction::IfCompare(_, kind, _) => *kind == Kind::Reference,
        Instruction::Invoke(_, callee) => &*callee.name == "identical",
        _ => false,
    };
    // Only the library's classes are made in specifications. Its collections give what they hold.
    let may_make = |it: &&Instruction| {
        matches!(it, Instruction::Invoke(_, callee)
            if matches!(&callee.signature.result, Some(Type::Class(given)) if program.hierarchy.is_system(given))
                && !callee.class.starts_with("byteback/")
                && !(callee.class.starts_with("java/util/") && &*callee.name == "get"))
    };
    code().any(compares) && code().filter(may_make).count() > 1
}

impl Machine<'_> {
    fn is_made_by_specification(&self, object: Object) -> bool {
        self.specification.is_active && !self.specification.start.knows(object)
    }

    /// Whether two objects may be one to a specification.
    pub(crate) fn may_be_one_value(&self, one: Value, other: Value) -> bool {
        one.object().zip(other.object()).is_some_and(|(one, other)| {
            self.is_made_by_specification(one.max(other)) && self.heap.class_of(one) == self.heap.class_of(other)
        })
    }

    pub(crate) fn is_fresh(&mut self, object: Object, entry: Option<Mark>) -> Option<bool> {
        let is_old = entry.filter(|_| !self.is_made_by_specification(object))?.knows(object);
        self.specification.grounds.stale.extend(is_old.then_some(object));
        Some(!is_old)
    }
}

//! Which code may write what a class invariant reads.

use super::ClassInvariant;
use crate::{Program, is_compiler_helper};
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, is_value_class};
use byteback_vimp::{Action, Body, Callee, Expr, LoopId, Op, Region, Sort, Var};
use rustc_hash::FxHashSet;

impl Program {
    /// Whether the type may be one of the library's collections, or a view or iterator of one.
    pub fn is_collection(&self, ty: &Type) -> bool {
        let library = &self.contracts.library;
        match ty {
            Type::Class(name) if library.is_in_use() => library.is_collection(name),
            // Nothing tells which of the library's classes hold state for others.
            Type::Class(name) => self.hierarchy.is_system(name) && !is_value_class(name),
            _ => false,
        }
    }

    /// Whether a method, with the private ones that it calls, may change what an invariant reads.
    pub fn may_leave_broken(&self, helper: &MethodId, invariant: &ClassInvariant) -> bool {
        let mut seen = FxHashSet::default();
        let mut pending = vec![helper.clone()];
        while let Some(method) = pending.pop() {
            let Ok(body) = self.body(&method) else { return true };
            for statement in body.statements() {
                match &statement.action {
                    Action::Write(region, ..) if invariant.reads_field(region) => return true,
                    Action::Assign(_, value) if value.sort == Sort::Ref && !invariant.owned.is_empty() => {
                        let frame = &self.effects(helper).frame;
                        let writes_owned = frame.everything
                            || frame.places.iter().any(|place| invariant.owned.contains(&place.region));
                        if writes_owned && matches!(&value.op, Op::Read(region) if invariant.reads_field(region)) {
                            return true;
                        }
                    }
                    // Any other method of the class may hand out an owned array.
                    Action::Call(_, Callee { method: callee, .. }, _)
                        if (callee.access.is_private()
                            || is_compiler_helper(callee)
                            || !invariant.owned.is_empty())
                            && self.has_visible_body(callee)
                            && seen.insert(callee.clone()) =>
                    {
                        pending.push(callee.clone());
                    }
                    _ => {}
                }
            }
        }
        false
    }

    /// The variables in which a loop may carry what an instance owns to its next iteration or beyond its end.
    pub fn carriers(&self, body: &Body, id: LoopId, invariant: &ClassInvariant) -> Vec<Var> {
        let this = &body.loops[id];
        let actions = || this.blocks.iter().flat_map(|block| &body.blocks[*block].statements).map(|each| &each.action);
        let may_be_owned = |ty: &Type| matches!(ty, Type::Array(_)) || self.is_collection(ty);
        let owned_types = || invariant.fields.iter().map(|field| &field.ty).filter(|ty| may_be_owned(ty));
        let mut holders = FxHashSet::default();
        loop {
            let is_held = |value: &Expr| value.as_var().is_some_and(|var| holders.contains(&var));
            let takes_one = |action: &&Action| match action {
                Action::Assign(_, value) => match &value.op {
                    Op::Read(Region::Field(field)) => invariant.fields.contains(field) && may_be_owned(&field.ty),
                    Op::Read(region) => value.args.first().is_some_and(is_held) && invariant.owned.contains(region),
                    _ => is_held(value),
                },
                Action::Call(_, Callee { method, .. }, args) => method.signature.result.as_ref().is_some_and(|ty| {
                    let is_getter = method.class.name == invariant.class.name && owned_types().any(|owned| owned == ty);
                    is_getter || may_be_owned(ty) && args.iter().any(is_held)
                }),
                _ => false,
            };
            let found: FxHashSet<Var> = actions().filter(takes_one).filter_map(Action::assigned).collect();
            if found.len() == holders.len() {
                let is_carrier = |var: &Var| holders.contains(var) && body.value(*var).sort == Sort::Ref;
                return this.assigned.iter().copied().filter(is_carrier).collect();
            }
            holders = found;
        }
    }
}

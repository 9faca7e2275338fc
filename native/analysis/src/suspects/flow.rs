//! Follows suspects through one body, and notes where they leave it.

use super::search::Search;
use super::{Holder, Target};
use byteback_classfile::{MethodRef, Type};
use byteback_contracts::Keeps;
use byteback_hierarchy::MethodId;
use byteback_languages::instructions;
use byteback_vimp::{Action, Body, Callee, End, Expr, Lambda, Op, Region, Sort, Var};
use rustc_hash::FxHashSet;

impl Search<'_> {
    pub fn follow(&mut self, method: &MethodId, body: &Body) {
        self.found.methods.insert(method.clone());
        let is_given = |index: &usize| self.holds(&Holder::Parameter(Target::of(method), *index));
        let mut held: FxHashSet<Var> = (0..body.parameters).filter(is_given).map(|index| Var(index as u32)).collect();
        if instructions(method).iter().any(|instruction| self.uncovers(instruction)) {
            // Which variable is cast is not looked into, so only the parameters of collection types are spared.
            let types = method.argument_types();
            let is_open = |index: &usize| types.get(*index).is_none_or(|ty| !self.program.is_container_type(ty));
            let cast = (0..body.variables.len()).filter(is_open).map(|index| Var(index as u32));
            let uncovered: Vec<Var> = cast.filter(|var| is_untyped(body, *var)).collect();
            held.extend(uncovered);
        }
        let mut size = None;
        while size.replace(held.len()) != Some(held.len()) {
            body.statements().for_each(|statement| self.step(method, body, &statement.action, &mut held));
        }
        for block in &body.blocks {
            if let (End::Return(Some(value)), Some(ty)) = (&block.end, &method.signature.result)
                && self.is_suspect(value, &held)
            {
                self.store(Holder::Result(Target::of(method)), ty);
            }
        }
    }

    fn is_suspect(&self, value: &Expr, held: &FxHashSet<Var>) -> bool {
        value.sort == Sort::Ref
            && match &value.op {
                Op::Var(var) => held.contains(var),
                Op::Read(region) => {
                    self.found.may_be_in(region) || self.holds(&Holder::Anywhere) && self.hides(region.ty())
                }
                _ => value.args.iter().any(|arg| self.is_suspect(arg, held)),
            }
    }

    fn step(&mut self, method: &MethodId, body: &Body, action: &Action, held: &mut FxHashSet<Var>) {
        let is_handed = action.operands().into_iter().any(|operand| self.is_suspect(operand, held));
        match action {
            Action::Assign(var, _) if is_handed => _ = held.insert(*var),
            Action::Write(region, _, value) if self.is_suspect(value, held) => match region {
                Region::Field(field) | Region::Static(field) => self.store(Holder::Field(field.clone()), &field.ty),
                Region::Elements(_) => _ = self.found.holders.insert(Holder::Anywhere),
            },
            Action::Call(var, callee, args) => {
                let called = &callee.method;
                let (name, signature) = (called.name.clone(), called.signature.clone());
                let is_made = self.gives(&MethodRef { class: callee.class.clone(), name, signature });
                if is_made && called.is_constructor() {
                    let made = origins(body, &args[0]);
                    let may_be_own = method.is_constructor() && method.class.superclass.as_ref() == Some(&callee.class);
                    // A subclass's instances are not followed.
                    self.found.is_everywhere |= made.is_empty() || may_be_own && made.contains(&Var(0));
                    held.extend(made);
                }
                let is_shown = is_handed && self.hand_over(callee, args, held);
                held.extend(var.filter(|_| is_made || is_shown));
            }
            Action::Lambda(_, lambda, _) => self.connect(lambda, is_handed),
            Action::Opaque { result, .. } if is_handed => held.extend(result.as_ref().map(|result| result.0)),
            _ => {}
        }
    }

    /// Gives whether the result may be a view of the suspects among the arguments.
    fn hand_over(&mut self, callee: &Callee, args: &[Expr], held: &FxHashSet<Var>) -> bool {
        let (program, called) = (self.program, &callee.method);
        let plan = program.plan(callee, None).ok();
        let keeps = plan.and_then(|plan| plan.contract.declarations().find_map(|each| each.keeps));
        let is_view = keeps.is_some_and(|keeps| keeps != Keeps::Elements);
        for (index, (arg, ty)) in args.iter().zip(called.argument_types()).enumerate() {
            let is_kept = index >= usize::from(called.has_receiver() || is_view);
            if is_kept && self.is_suspect(arg, held) {
                self.store(Holder::Parameter(Target::of(called), index), &ty);
            }
        }
        is_view || keeps.is_none() && self.may_show(&called.class.name, &called.name, &called.signature)
    }

    fn connect(&mut self, lambda: &Lambda, has_captured: bool) {
        let code = &lambda.implementation;
        let is_given = has_captured
            || self.is_called_with_one(lambda)
            || self.holds(&Holder::Anywhere) && lambda.instantiated.parameters.iter().any(|ty| self.fits(ty));
        let Some(target) = self.target(code) else { return };
        for (index, ty) in code.signature.parameters.iter().enumerate().filter(|_| is_given) {
            // The implementation may or may not have a receiver.
            (index..=index + 1).for_each(|index| self.store(Holder::Parameter(target.clone(), index), ty));
        }
        let is_shown = is_given && self.may_show(&code.class, &code.name, &code.signature);
        if self.gives(code) || is_shown || self.holds(&Holder::Anywhere) && self.casts_result(lambda) {
            self.found.holders.insert(Holder::Anywhere);
            self.found.holders.extend(Target::all_of(lambda).map(Holder::Result));
        }
    }
}

/// The variable and all that it may be a copy of. A branch among a constructor's arguments copies the new object.
fn origins(body: &Body, value: &Expr) -> FxHashSet<Var> {
    let (mut found, mut size) = (FxHashSet::from_iter(value.as_var()), None);
    while size.replace(found.len()) != Some(found.len()) {
        for statement in body.statements() {
            if let Action::Assign(copy, from) = &statement.action
                && found.contains(copy)
            {
                found.extend(from.as_var());
            }
        }
    }
    found
}

/// Whether the variable is a parameter or the result of a call, of a type that says too little.
fn is_untyped(body: &Body, var: Var) -> bool {
    let is_its_call = |action: &Action| match action {
        Action::Call(Some(result), callee, _) if *result == var => {
            let says_enough = |name: &str| name.starts_with("java/util/") && name != "java/util/RandomAccess";
            !matches!(&callee.method.signature.result, Some(Type::Class(name)) if says_enough(name))
        }
        _ => false,
    };
    body.variables[var.0 as usize].sort == Sort::Ref
        && ((var.0 as usize) < body.parameters || body.statements().any(|statement| is_its_call(&statement.action)))
}

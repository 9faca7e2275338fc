//! Applies a callee's summary to the caller's holdings.

use super::flow::Flow;
use super::origins::{Argument, Depth, Origin, Origins, Part, as_parameter, only};
use super::summary::{Summary, Use};
use super::{Concern, Route};
use crate::CallPlan;
use crate::roles::has_only_known_callers;
use byteback_classfile::Type;
use byteback_hierarchy::{MethodId, Result, is_value_class};
use byteback_vimp::{Callee, Expr};

impl Flow<'_, '_> {
    pub fn note_arguments(&mut self, args: &[Expr]) {
        self.step.arguments = args.iter().map(|arg| self.now.reach(self.program, &self.origins(arg))).collect();
    }

    pub fn call(&mut self, callee: &Callee, args: &[Expr]) -> Result<Origins> {
        let (program, plan) = (self.program, self.program.plan(callee, None)?);
        self.note_arguments(args);
        // BBlib's model is logic, and cannot be run.
        if callee.method.is_shipped() {
            return Ok(only(Origin::Other));
        }
        let may_give_one = program.has_owners() && self.may_be_container(callee.method.signature.result.as_ref())?;
        let may_adopt = program.has_owners() && has_only_known_callers(&callee.method);
        let is_given_one = args.iter().flat_map(|arg| self.origins(arg)).any(|origin| origin != Origin::Other);
        if !may_give_one && !may_adopt && !is_given_one {
            return Ok(only(Origin::Other));
        }
        let summary = self.summary_of(&plan, args, may_give_one)?;
        self.apply(&summary, args, &format!("`{}`", plan.method().qualified_name()));
        Ok(self.result(&summary, args))
    }

    fn may_be_container(&self, ty: Option<&Type>) -> Result<bool> {
        let Some(Type::Class(name)) = ty else { return Ok(matches!(ty, Some(Type::Array(_)))) };
        let hierarchy = &self.program.hierarchy;
        Ok(!is_value_class(name) && (hierarchy.is_system(name) || hierarchy.class(name)?.access.is_interface()))
    }

    fn summary_of(&mut self, plan: &CallPlan, args: &[Expr], may_give_one: bool) -> Result<Summary> {
        let (program, mut all) = (self.program, Summary::default());
        let is_visible = |targets: &&[MethodId]| targets.iter().all(|target| program.has_visible_body(target));
        if let Some(targets) = plan.targets.known().filter(is_visible) {
            targets.iter().for_each(|target| all.include(&(self.lookup)(target)));
            return Ok(all);
        }
        let is_new = |receiver: &Expr| self.origins(receiver).iter().all(|origin| matches!(origin, Origin::New(_)));
        all = program.summary_by_contract(plan, plan.method().has_receiver() && is_new(&args[0]))?;
        // An implementation may return what its instance owns, unless it overrides a method that is not verified.
        for target in if may_give_one { program.visible_implementations(&plan.callee)? } else { Vec::new() } {
            all.may_give(&(self.lookup)(&target).result);
        }
        Ok(all)
    }

    fn passed(&self, argument: Argument, args: &[Expr]) -> Origins {
        let itself = args.get(argument.index).map(|arg| self.origins(arg)).unwrap_or_default();
        match argument.depth {
            Depth::Itself => itself,
            Depth::Elements => self.elements(&itself),
            Depth::Deeper => self.now.closure(self.program, &self.elements(&self.elements(&itself))),
        }
    }

    /// The callee's steps may come in any order, so what it adopts is adopted after all else has been done to it.
    fn apply(&mut self, summary: &Summary, args: &[Expr], name: &str) {
        for (target, values) in &summary.stores {
            self.store(&self.origins(&args[*target]), &self.substituted(values, args), None);
        }
        for (argument, usage) in &summary.uses {
            let values = self.passed(*argument, args);
            match usage {
                Use::Kept => self.keep(&values, &Route::Kept(name.to_owned())),
                Use::HandedOn => self.hand_on(&values),
                Use::Filled | Use::Disturbed => self.fill(&values, usage, name),
                Use::Asked => self.ask(&values),
                Use::Written | Use::Adopted(_) => {}
            }
        }
        self.apply_writes(summary, args, name);
        for (argument, usage) in &summary.uses {
            if let Use::Adopted(part) = usage {
                self.keep(&self.also_passed_otherwise(argument.index, args), &Route::Kept(name.to_owned()));
                let part = self.in_own_terms(part, args);
                self.adopt(&self.passed(*argument, args), &part, args.get(argument.index));
            }
        }
    }

    /// What is not owned yet in one argument, and can be reached from another too. The callee would go on using it
    /// by that other name, as something that nobody owns.
    fn also_passed_otherwise(&self, index: usize, args: &[Expr]) -> Origins {
        let within = |arg: &Expr| self.now.closure(self.program, &self.origins(arg));
        let others = args.iter().enumerate().filter(|(other, _)| *other != index).flat_map(|(_, arg)| within(arg));
        let own = within(&args[index]);
        others.filter(|each| own.contains(each) && matches!(each, Origin::New(_) | Origin::Argument(_))).collect()
    }

    fn ask(&mut self, values: &Origins) {
        for value in values {
            if let Origin::Argument(argument) = value {
                self.note_use(*argument, Use::Asked);
            }
        }
    }

    fn fill(&mut self, containers: &Origins, usage: &Use, name: &str) {
        for container in containers {
            match container {
                Origin::New(site) => self.now.put(*site, &only(Origin::Other)),
                Origin::Argument(argument) => self.note_use(*argument, usage.clone()),
                Origin::Owned(part) if *usage == Use::Filled && self.program.rows_of(part).is_some() => {
                    self.step.concerns.push(Concern::Lost(part.clone(), Route::Filled(name.to_owned())));
                }
                Origin::Owned(_) | Origin::Other => {}
            }
        }
    }

    fn apply_writes(&mut self, summary: &Summary, args: &[Expr], name: &str) {
        let writes = summary.uses.iter().filter(|(_, usage)| matches!(usage, Use::Written | Use::Disturbed));
        for (argument, usage) in writes {
            let operand = &args[argument.index];
            // A new container may hold the parts of many owners, which one write could not open.
            let holders = self.origins(operand).into_iter().filter(|each| matches!(each, Origin::New(_)));
            let held = self.now.reach(self.program, &holders.collect()).parts;
            let lost = held.into_iter().filter(|_| argument.depth != Depth::Itself);
            self.step.concerns.extend(lost.map(|part| Concern::Lost(part, Route::Kept(name.to_owned()))));
            self.write(&self.passed(*argument, args), operand, usage.clone());
        }
    }

    fn in_own_terms(&self, part: &Part, args: &[Expr]) -> Part {
        Part { owner: part.owner.and_then(|index| as_parameter(&self.origins(args.get(index)?))), ..part.clone() }
    }

    fn substituted(&self, values: &Origins, args: &[Expr]) -> Origins {
        let in_caller = |value: &Origin| match value {
            Origin::Argument(argument) => self.passed(*argument, args),
            Origin::New((_, level)) => only(Origin::New((self.spot, *level))),
            Origin::Owned(part) => only(Origin::Owned(self.in_own_terms(part, args))),
            Origin::Other => only(Origin::Other),
        };
        values.iter().flat_map(in_caller).collect()
    }

    fn result(&mut self, summary: &Summary, args: &[Expr]) -> Origins {
        let levels: Vec<Origins> = summary.result.iter().map(|level| self.substituted(level, args)).collect();
        levels.iter().skip(1).zip(0..).for_each(|(held, level)| self.now.put((self.spot, level), held));
        let shown = |value: Origin| match &value {
            Origin::Owned(part) if summary.is_read_only && self.program.is_safe_behind_view(part) => Origin::Other,
            _ => value,
        };
        levels.into_iter().next().unwrap_or_default().into_iter().map(shown).collect()
    }
}

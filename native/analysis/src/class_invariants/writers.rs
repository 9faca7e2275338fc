//! Which code may write what a class invariant reads.

use crate::{Concern, Part, Program, Spot, Subject, is_generated, is_helper};
use byteback_classfile::Class;
use byteback_hierarchy::{FieldId, MethodId, OBJECT, Result};
use byteback_vimp::{Action, BlockId, Body, Callee, Op, Region};
use rustc_hash::FxHashSet;
use std::sync::Arc;

#[derive(Clone, Copy, PartialEq)]
enum PartWrites {
    Counted,
    Ignored,
}

impl Program {
    /// Whether a private method or a constructor may leave its receiver open.
    pub fn may_leave_broken(&self, helper: &MethodId, invariant: usize) -> bool {
        let opens = |body: Arc<Body>| self.may_open(Subject::of(helper, &body), &body.order, invariant);
        self.body(helper).and_then(opens).unwrap_or(true)
    }

    /// Whether the blocks may open an instance, themselves or through callees that need not close it.
    pub fn may_open(&self, subject: Subject, blocks: &[BlockId], invariant: usize) -> Result<bool> {
        let mut blocks = Some(blocks);
        self.holds_of_any(subject, |each, helpers| {
            self.opens_directly(each, blocks.take().unwrap_or(&each.body.order), invariant, helpers)
        })
    }

    /// Tests the body first, and then each of the methods that the tests ask for.
    fn holds_of_any(
        &self,
        subject: Subject,
        mut test: impl FnMut(Subject, &mut Vec<MethodId>) -> Result<bool>,
    ) -> Result<bool> {
        let (mut pending, mut seen) = (Vec::new(), FxHashSet::default());
        let mut holds = test(subject, &mut pending)?;
        while let Some(method) = pending.pop().filter(|_| !holds) {
            if seen.insert(method.clone()) {
                holds = test(Subject::of(&method, &*self.body(&method)?), &mut pending)?;
            }
        }
        Ok(holds)
    }

    fn opens_directly(
        &self,
        subject: Subject,
        blocks: &[BlockId],
        index: usize,
        helpers: &mut Vec<MethodId>,
    ) -> Result<bool> {
        let invariant = &self.invariants()[index];
        for statement in blocks.iter().flat_map(|block| &subject.body.blocks[*block].statements) {
            match &statement.action {
                Action::Write(region, ..) if invariant.reads_field(region) => return Ok(true),
                Action::Call(_, callee, _) => {
                    let plan = self.plan(callee, None)?;
                    let method = plan.method();
                    let is_chained = |own: &MethodId| {
                        own.is_constructor()
                            && method.is_constructor()
                            && self.has_visible_body(method)
                            && (own.class.name == method.class.name
                                || own.class.superclass.as_ref() == Some(&method.class.name))
                    };
                    if is_helper(method) || is_generated(method) || subject.method.is_some_and(is_chained) {
                        helpers.push(method.clone());
                    } else if self.restores_nothing(method) {
                        let places = self.call_effects(&plan, true)?.frame.places;
                        if places.iter().any(|place| invariant.reads_field(&place.region)) {
                            return Ok(true);
                        }
                    }
                }
                _ => {}
            }
        }
        let writes_part = |((block, _), concern): (Spot, &Concern)| match concern {
            Concern::Written(part, _) => blocks.contains(&block) && self.invariants_over(part).contains(&index),
            _ => false,
        };
        Ok(!invariant.reads.owning.is_empty() && self.aliasing(subject)?.concerns().any(writes_part))
    }

    /// Whether the method has no proof that would make it close what it writes.
    pub fn restores_nothing(&self, method: &MethodId) -> bool {
        self.hierarchy.is_system(&method.class.name) || method.access.is_native()
    }

    /// Whether a body comes near what some class invariant reads.
    pub fn may_break_invariants(&self, subject: Subject) -> Result<bool> {
        if self.invariants().is_empty() {
            return Ok(false);
        }
        for statement in subject.body.statements() {
            let found = match &statement.action {
                Action::Write(region, ..) => self.invariants().iter().any(|each| each.reads_field(region)),
                Action::Assign(_, value) => {
                    matches!(&value.op, Op::Read(Region::Field(field)) if self.ownership(field).is_some())
                }
                Action::Call(_, callee, _) => self.call_may_break_invariants(callee)?,
                _ => false,
            };
            if found {
                return Ok(true);
            }
        }
        self.may_endanger(subject, &|_| true, PartWrites::Counted)
    }

    fn call_may_break_invariants(&self, callee: &Callee) -> Result<bool> {
        let plan = self.plan(callee, None)?;
        let effects = self.call_effects(&plan, true)?;
        let is_read = |region: &Region| self.invariants().iter().any(|each| each.reads_field(region));
        Ok(if self.hierarchy.is_system(&plan.method().class.name) {
            effects.frame.places.iter().any(|place| is_read(&place.region))
        } else {
            !effects.relies_on.is_empty()
        })
    }

    /// Whether each constructor sets the final field before other code can get hold of the object.
    pub fn is_set_before_it_gets_out(&self, field: &FieldId) -> Result<bool> {
        for constructor in MethodId::all(&field.class).filter(MethodId::is_constructor) {
            let body = self.body(&constructor)?;
            let aliasing = self.aliasing(Subject::of(&constructor, &body))?;
            for &block in &body.order {
                for (index, statement) in body.blocks[block].statements.iter().enumerate() {
                    if matches!(&statement.action, Action::Write(Region::Field(written), ..) if written == field)
                        && aliasing.at((block, index)).is_some_and(|step| step.has_kept_receiver)
                    {
                        return Ok(false);
                    }
                }
            }
        }
        Ok(true)
    }

    /// If the callee is `Object.clone`: the invariants that its receiver may have, and that do not survive that.
    pub fn broken_by_cloning(&self, caller: &Arc<Class>, callee: &Callee) -> Result<Vec<usize>> {
        let (hierarchy, mut found) = (&self.hierarchy, Vec::new());
        let all = self.invariants().iter().enumerate().filter(|_| callee.method.is(OBJECT, "clone"));
        // It is protected, so its receiver is of the caller's class.
        for (index, invariant) in all.filter(|(_, each)| !each.reads.survives_cloning()) {
            let has_it = |class: &Arc<Class>| hierarchy.is_subclass(class, &invariant.class.name).unwrap_or(true);
            found.extend(hierarchy.subtypes(caller)?.iter().any(has_it).then_some(index));
        }
        Ok(found)
    }

    /// Whether the method may open an instance of the invariant, or let out or clone what it reads.
    pub fn may_harm(&self, method: &MethodId, invariant: usize) -> bool {
        let endangers = |body: Arc<Body>| {
            self.may_endanger(Subject::of(method, &body), &|each| each == invariant, PartWrites::Counted)
        };
        self.may_leave_broken(method, invariant) || self.body(method).and_then(endangers).unwrap_or(true)
    }

    /// Whether a body may have a finding about an invariant that only its own proof reports. A caller that runs it in
    /// place answers for nothing but its writes.
    pub(super) fn may_let_out(&self, subject: Subject) -> Result<bool> {
        self.may_endanger(subject, &|_| true, PartWrites::Ignored)
    }

    /// Whether a body, with the callees that have no proof of their own, may harm one of the invariants that are meant,
    /// other than by a write to its instance's fields.
    fn may_endanger(&self, subject: Subject, is_meant: &dyn Fn(usize) -> bool, writes: PartWrites) -> Result<bool> {
        self.holds_of_any(subject, |subject, generated| {
            for statement in subject.body.statements() {
                let found = match &statement.action {
                    Action::Write(Region::Field(field), ..) => {
                        self.invariants_where(|each| each.reads.finals.contains(field))
                    }
                    Action::Call(_, callee, _) => {
                        let method = self.plan(callee, None)?.method().clone();
                        generated.extend((self.has_visible_body(&method) && is_generated(&method)).then_some(method));
                        self.broken_by_cloning(subject.class, callee)?
                    }
                    _ => Vec::new(),
                };
                if found.into_iter().any(is_meant) {
                    return Ok(true);
                }
            }
            let is_read = |part: &Part| self.invariants_over(part).iter().copied().any(is_meant);
            let is_about_one = |(spot, concern): (Spot, &Concern)| match concern {
                Concern::Written(..) | Concern::Disturbed(..) if writes == PartWrites::Ignored => false,
                Concern::Disturbed(part, _) => is_read(part) && !self.only_asks_library(subject.body, spot),
                Concern::Written(part, _) | Concern::Lost(part, _) | Concern::Shared(part, _) => is_read(part),
                Concern::HandedOn(reach) => reach.parts.iter().any(is_read),
            };
            Ok(self.has_owners() && self.aliasing(subject)?.concerns().any(is_about_one))
        })
    }

    /// Whether the statement calls a pure method of the library's, which changes no collection of the library's.
    fn only_asks_library(&self, body: &Body, (block, index): Spot) -> bool {
        let Action::Call(_, callee, _) = &body.blocks[block].statements[index].action else { return false };
        self.plan(callee, None).is_ok_and(|plan| plan.contract.is_shipped() && plan.contract.is_pure())
    }
}
